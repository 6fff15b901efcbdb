from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from shosa.edition.code import DesignCode
from shosa.edition.loader import DEFAULT_EDITION, load
from shosa.errors import InputError, Place, Problem, error
from shosa.job.checking import check_job
from shosa.job.model import Job
from shosa.job.reader import read_job
from shosa.job.source import JobSource
from shosa.revision.compare import Comparison, Side, names_of
from shosa.text import _
from shosa_app import options
from shosa_app.jobs import JobArgument, job_argument
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, write_files


@click.command("compare")
@job_argument
@click.option(
    "-e",
    "--edition",
    "editions",
    multiple=True,
    metavar="EDITION",
    help="An edition to compare. Repeat it; a single one is set beside the job's own.",
)
@options.outputs_option(help="Write .html, .pdf, .docx or .csv. May be repeated.")
@options.accept_option
@options.json_option
def command(
    job: JobArgument, editions: tuple[str, ...], outputs: tuple[Path, ...], accept_unverified: bool, as_json: bool
) -> int:
    """Check a job under several editions, and set the results side by side."""
    from shosa_renderers.comparison import render

    if not editions:
        raise error(_("name the editions to compare, as in: -e jsce-draft -e jshb-2017"), Place("--edition"))
    check_targets(outputs, [*DOCUMENT_FORMATS, ".csv"], job.inputs)
    source = job.source()
    codes = [(typed, load(typed)) for typed in editions]
    if len(editions) == 1:
        named = source.content["edition"]
        own = str(named.data or DEFAULT_EDITION)
        codes.insert(0, (own, source.edition(own, named.place)))
    names, jobs = names_of(codes), _read_under(source, codes)
    comparison = Comparison(tuple(Side(name, check_job(one)) for name, one in zip(names, jobs, strict=True)))
    write_files({path: render(comparison, path.suffix.lower(), options.report_language()) for path in outputs})
    if as_json:
        options.print_json(comparison.as_dict())
    else:
        from shosa_renderers.terminal.compare import print_comparison

        print_comparison(comparison)
        options.wrote(*outputs)
    return options.exit_status(comparison.verdict, comparison.provisional, accept_unverified)


def _read_under(source: JobSource, editions: Sequence[tuple[str, DesignCode]]) -> list[Job]:
    """A problem that only some of the editions find is reported with their names."""
    jobs = []
    found: dict[Problem, list[str]] = {}
    for edition, code in editions:
        try:
            jobs.append(read_job(source, code.beside(*(other for _typed, other in editions))))
        except InputError as caught:
            for problem in caught.problems:
                found.setdefault(problem, []).append(edition)
    if found:
        raise InputError(
            *(one if len(names) == len(editions) > 1 else _under(names, one) for one, names in found.items())
        )
    return jobs


def _under(editions: Sequence[str], problem: Problem) -> Problem:
    message = _("under {editions}: {message}", editions=", ".join(editions), message=problem.message)
    return Problem(problem.place, message)
