from __future__ import annotations

from pathlib import Path

import click

from shosa.edition.loader import load
from shosa.errors import error
from shosa.files.encoding import read_bytes
from shosa.job.source import from_path
from shosa.job.verdicts import OK
from shosa.strain import curves as procedures
from shosa.strain.checking import check_strains
from shosa.strain.reader import named_files, read_strain_job
from shosa.strain.rules import strain_rules
from shosa.text import _
from shosa_app import options
from shosa_app.solver import runner, runner_options
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, write_document


@click.command("strain")
@click.argument("job", type=options.FILE, required=False)
@options.edition_option
@click.option(
    "--histories",
    type=options.FILE,
    metavar="TABLE",
    multiple=True,
    help="Strain histories, in place of the job's. May be repeated.",
)
@click.option(
    "--curves",
    type=options.FILE,
    nargs=2,
    metavar="LOADS STRAINS",
    help="Only find the ultimate strain, from the analyses with and without local buckling.",
)
@options.outputs_option(help="Write the report as .html, .pdf or .docx. May be repeated.")
@runner_options
@options.accept_option
@options.json_option
def command(
    job: Path | None,
    edition: str | None,
    histories: tuple[Path, ...],
    curves: tuple[Path, Path] | None,
    outputs: tuple[Path, ...],
    jobs: int | None,
    timeout: float,
    accept_unverified: bool,
    as_json: bool,
) -> int:
    """Check strain histories against the ultimate strain, or find that from two curves."""
    check_targets(outputs, DOCUMENT_FORMATS, [*([job] if job else []), *histories, *(curves or ())])
    if curves and not job and not histories:
        return options.exit_status(OK, _find(curves, edition, outputs, as_json), accept_unverified)
    if curves or not job:
        raise error(_("give either a strain job, or --curves with two tables"))
    source = from_path(job)
    read = read_strain_job(source, load(edition) if edition else None, histories)
    check_targets(outputs, DOCUMENT_FORMATS, named_files(source))
    with runner(jobs, timeout) as solver:
        result = check_strains(read, solver)
    if outputs:
        from shosa_renderers.reports.strain import strain_report

        write_document(strain_report(result, options.report_language()), outputs)
    if as_json:
        options.print_json(result.as_dict())
    else:
        from shosa_renderers.terminal.strain import print_strains

        print_strains(result)
        options.wrote(*outputs)
    return options.exit_status(result.verdict, result.provisional, accept_unverified)


def _find(curves: tuple[Path, Path], edition: str | None, outputs: tuple[Path, ...], as_json: bool) -> bool:
    rules = strain_rules(options.open_edition(edition))
    loads, strains = ((read_bytes(path, procedures.MOST_BYTES), str(path)) for path in curves)
    found = procedures.ultimate_strain(
        rules, procedures.read_loads(rules, *loads), procedures.read_strains(rules, *strains)
    )
    if outputs:
        from shosa_renderers.reports.strain import procedure_report

        write_document(procedure_report(found, options.report_language()), outputs)
    if as_json:
        options.print_json({"edition": rules.code.name, **found.as_dict()})
    else:
        from shosa_renderers.terminal.strain import print_procedure

        print_procedure(found)
        options.wrote(*outputs)
    return found.strain.provisional
