from __future__ import annotations

from pathlib import Path

import click

from shosa.errors import Place, Problems, error
from shosa.formula.units import ONE, quantity
from shosa.text import _
from shosa_app import options
from shosa_app.jobs import JobArgument, job_argument
from shosa_app.progress import progress_bar
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, write_document


@click.command("reliability")
@job_argument
@options.edition_option
@click.option("--only", metavar="ID", multiple=True, help="Analyse only this member. May be repeated.")
@click.option("--samples", metavar="COUNT", help="Monte Carlo samples for each member: 1e6 by default, 0 for none.")
@click.option("--seed", type=click.IntRange(min=0), metavar="NUMBER", help="The seed of the samples: 1 by default.")
@click.option("--target", metavar="BETA", help="A member whose reliability index is below this is NG.")
@click.option("--curve", is_flag=True, help="Also give the index along the strength curve. Reports always do.")
@options.outputs_option(help="Write the report as .html, .pdf or .docx. May be repeated.")
@options.accept_option
@options.json_option
def command(
    job: JobArgument,
    edition: str | None,
    only: tuple[str, ...],
    samples: str | None,
    seed: int | None,
    target: str | None,
    curve: bool,
    outputs: tuple[Path, ...],
    accept_unverified: bool,
    as_json: bool,
) -> int:
    """Find each member's reliability index and probability of failure."""
    from shosa.safety.reliability.analysis import MOST_SAMPLES, SAMPLES, SEED, Settings, analyse

    check_targets(outputs, DOCUMENT_FORMATS, job.inputs)
    count = SAMPLES if samples is None else _number(samples, "--samples", MOST_SAMPLES)
    if count != int(count):
        raise error(
            _("expected {wanted}, found {found}", wanted=_("a whole number"), found=samples), Place("--samples")
        )
    index = None if target is None else _number(target, "--target", 10)
    settings = Settings(int(count), SEED if seed is None else seed, index, curve or bool(outputs), only)
    with progress_bar(_("Analysing the members")) as bar:
        result = analyse(job.read(edition), settings, bar)
    if outputs:
        from shosa_renderers.reports.reliability import reliability_report

        write_document(reliability_report(result, options.report_language()), outputs)
    if as_json:
        options.print_json(result.as_dict())
    else:
        from shosa_renderers.terminal.reliability import print_reliability

        print_reliability(result, curve)
        options.wrote(*outputs)
    return options.exit_status(result.verdict, result.provisional, accept_unverified)


def _number(written: str, option: str, most: int) -> float:
    problems, number = Problems(), 0.0
    with problems.collect(Place(option)):
        number = quantity(written, ONE)
        if not 0 <= number <= most:
            raise error(_("must be from 0 to {most:,}", most=most))
    problems.raise_any()
    return number
