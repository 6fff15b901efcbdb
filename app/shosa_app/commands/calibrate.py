from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import click

from shosa.edition.loader import built_in
from shosa.errors import Place, error
from shosa.files.encoding import read_bytes
from shosa.job.verdicts import OK
from shosa.safety.calibration.derive import TARGET, Calibration, Statistic, calibrate
from shosa.safety.calibration.specimens import MOST_BYTES, compare_tests
from shosa.text import _
from shosa_app import options
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, write_document


@click.command("calibrate")
@options.edition_option
@options.reading_option
@click.option("--beta", metavar="NUMBER", help="The target reliability index.")
@click.option(
    "--set",
    "settings",
    metavar="[CLAUSE:]NAME=VALUE",
    multiple=True,
    help="Another value for a statistic, for every factor or for one clause's. May be repeated.",
)
@click.option("--tests", type=options.FILE, metavar="TABLE", help="Test results to set against a clause's prediction.")
@click.option("--clause", metavar="CLAUSE", help="The clause that the tests belong to.")
@click.option("--write", "folder", type=options.FILE, metavar="DIR", help="Write a new edition with the new factors.")
@options.outputs_option(help="Write the derivation as .html, .pdf or .docx. May be repeated.")
@options.accept_option
@options.json_option
def command(
    edition: str | None,
    readings: tuple[str, ...],
    beta: str | None,
    settings: tuple[str, ...],
    tests: Path | None,
    clause: str | None,
    folder: Path | None,
    outputs: tuple[Path, ...],
    accept_unverified: bool,
    as_json: bool,
) -> int:
    """Derive the partial factors from their statistics, or new ones from yours."""
    check_targets(outputs, DOCUMENT_FORMATS, [tests] if tests else [])
    if (tests is None) != (clause is None):
        raise error(_("--tests and --clause go together"))
    code = options.open_edition(edition, readings)
    experiments = []
    if tests and clause:
        experiments = compare_tests(code, clause, read_bytes(tests, MOST_BYTES), str(tests), Place(field="--clause"))
    result = calibrate(code, list(_statistics(beta, settings)), experiments)
    files = _edition_files(result, folder) if folder else {}
    if outputs:
        from shosa_renderers.reports.calibration import calibration_report

        write_document(calibration_report(result, options.report_language()), outputs)
    if folder:
        from shosa_renderers.edition_folder import write_edition

        write_edition(folder, files)
    if as_json:
        options.print_json(result.as_dict())
    else:
        from shosa_renderers.terminal.calibration import print_calibration

        print_calibration(result)
        options.wrote(*outputs)
        if folder:
            options.say(_("Wrote the edition {folder}. Use it with: shosa check JOB -e {folder}", folder=str(folder)))
    return options.exit_status(OK, result.provisional, accept_unverified)


def _statistics(beta: str | None, settings: tuple[str, ...]) -> Iterator[Statistic]:
    given = options.pairs([*settings, *([f"{TARGET}={beta}"] if beta is not None else [])])
    for key, written in given.items():
        where, _colon, name = key.replace("：", ":").rpartition(":")
        yield Statistic(name, written, Place("--beta" if key == TARGET and beta is not None else "--set"), where)


def _edition_files(result: Calibration, folder: Path) -> dict[str, str]:
    from shosa.edition.starter import reference
    from shosa.safety.calibration.revision import edition_files
    from shosa_renderers.edition_folder import check_folder

    check_folder(folder)
    name = folder.resolve().name
    if name in built_in():
        raise error(_("{name} is the name of a built-in edition. Choose another.", name=name), Place(str(folder)))
    return edition_files(result, name, reference(result.code, folder))
