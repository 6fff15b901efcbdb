from __future__ import annotations

from pathlib import Path

import click

from shosa.edition.loader import load
from shosa.errors import Place, error
from shosa.job.reader import read_job
from shosa.text import _, language
from shosa_app import options
from shosa_app.jobs import JobArgument, dialect_option, forces_option, members_option
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, write_document

MOST_MEMBERS = 200


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--job", type=options.FILE, metavar="JOB", help="Also show whose ratio moves in this job, and why.")
@forces_option
@members_option
@dialect_option
@options.outputs_option(help="Write the comparison as .html, .pdf or .docx. May be repeated.")
@options.accept_option
@options.json_option
def command(
    old: str,
    new: str,
    job: Path | None,
    forces: tuple[Path, ...],
    members: tuple[Path, ...],
    dialect: str | None,
    outputs: tuple[Path, ...],
    accept_unverified: bool,
    as_json: bool,
) -> int:
    """Set two editions side by side: changed formulas, values and table rows.

    OLD and NEW are built-in editions or folders. With --job, the exit status is that of the job under NEW.
    """
    from shosa.revision.diff.editions import diff_editions
    from shosa.revision.diff.effects import job_effect
    from shosa_renderers.reports.diff.report import diff_listing, diff_report
    from shosa_renderers.terminal.document import print_blocks

    if (forces or members) and not job:
        raise error(_("a table needs the job that it belongs to. Add --job."), Place(str((*forces, *members)[0])))
    given = JobArgument(job, forces, members, dialect) if job else None
    check_targets(outputs, DOCUMENT_FORMATS, given.inputs if given else ())
    diff, effect = diff_editions(load(old), load(new)), None
    if given:
        source = given.source()
        effect = job_effect(diff, lambda code: read_job(source, code.beside(diff.old, diff.new)))
    if outputs:
        write_document(diff_report(diff, effect, options.report_language()), outputs)
    if as_json:
        options.print_json({**diff.as_dict(), "job": effect and effect.as_dict()})
    else:
        print_blocks(diff_listing(diff, effect, language.get(), MOST_MEMBERS))
        options.wrote(*outputs)
    return (
        options.exit_status(effect.new.verdict, effect.new.provisional, accept_unverified) if effect else options.PASSED
    )
