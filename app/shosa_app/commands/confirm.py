from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import click

from shosa.edition.code import DesignCode
from shosa.edition.confirmations import Confirmation
from shosa.edition.loader import HEAD, built_in, load
from shosa.edition.provisions import Provision
from shosa.errors import InputError, Place, error
from shosa.files.encoding import read_bytes
from shosa.job.checking import check_job
from shosa.job.reader import read_job
from shosa.revision.confirm import confirmation, unverified
from shosa.revision.confirm_sheet import read_answers
from shosa.tables.limits import MOST_BYTES
from shosa.text import Text, _, language
from shosa_app import options
from shosa_app.jobs import JobArgument, dialect_option, forces_option, members_option
from shosa_renderers.document.notation import Notation
from shosa_renderers.edition_folder import check_folder, keep_confirmations
from shosa_renderers.excel.confirm_sheet import ENDINGS, confirm_sheet
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, render_document, write_files
from shosa_renderers.reports.confirm import provision_blocks, provision_entry, unverified_report
from shosa_renderers.terminal.console import printable
from shosa_renderers.terminal.document import print_blocks


@click.command("confirm")
@click.argument("edition")
@click.option("--job", type=options.FILE, metavar="JOB", help="Only what makes this job's result provisional.")
@forces_option
@members_option
@dialect_option
@options.outputs_option(help="Write the list as .html, .pdf or .docx, or as an .xlsx or .csv sheet to fill in.")
@click.option(
    "--write",
    "folder",
    type=options.FILE,
    metavar="DIR",
    help="Ask about each, and keep the answers as an edition in DIR.",
)
@click.option("--sheet", type=options.FILE, metavar="TABLE", help="With --write: take the answers from this sheet.")
@click.option("--by", metavar="NAME", default="", help="Who compares them with the book.")
@options.json_option
def command(
    edition: str,
    job: Path | None,
    forces: tuple[Path, ...],
    members: tuple[Path, ...],
    dialect: str | None,
    outputs: tuple[Path, ...],
    folder: Path | None,
    sheet: Path | None,
    by: str,
    as_json: bool,
) -> int:
    """List an edition's unverified values, and confirm or correct each against your copy of the standard."""
    if (forces or members) and not job:
        raise error(_("a table needs the job that it belongs to. Add --job."), Place(str((*forces, *members)[0])))
    if sheet and not folder:
        raise error(_("--sheet needs --write DIR, where the answers are kept"))
    if as_json and folder and not sheet:
        raise error(_("--json cannot ask questions. Give the answers with --sheet."))
    given = JobArgument(job, forces, members, dialect) if job else None
    check_targets(
        outputs, (*DOCUMENT_FORMATS, *ENDINGS), [*(given.inputs if given else ()), *([sheet] if sheet else ())]
    )
    sheets = [path for path in outputs if path.suffix.lower() in ENDINGS]
    for path in filter(Path.exists, sheets):
        # It may hold a day's answers.
        raise error(_("this file exists already, and is left as it is. Choose another name."), Place(str(path)))

    def waiting(code: DesignCode) -> list[Provision]:
        return unverified(code, check_job(read_job(given.source(), code)) if given else None)

    code, made = _resumed(load(edition), folder), []
    if folder:
        if sheet:
            if made := read_answers(code, read_bytes(sheet, MOST_BYTES), str(sheet), by):
                keep_confirmations(code, folder, made)
        else:
            made = list(_ask(code, waiting(code), folder, by))
        code = load(folder) if made else code
    found, lang = waiting(code), options.report_language()
    write_files({path: _rendered(code, found, path.suffix.lower(), lang) for path in outputs})
    if as_json:
        entries = [provision_entry(code, one, Notation(language.get(), linked=False)) for one in found]
        options.print_json({"edition": code.name, "unverified": entries, "confirmed": [one.as_dict() for one in made]})
        return options.PASSED
    if folder:
        options.say(_("Confirmed now: {made}. Still unverified: {count}.", made=len(made), count=len(found)))
    elif not outputs:
        print_blocks(unverified_report(code, found, language.get()).blocks)
    options.wrote(*outputs, folder if made else None)
    tables = [
        *(part for path in forces for part in ("--forces", path)),
        *(part for path in members for part in ("--members", path)),
    ]
    if folder and made:
        if any(one.corrections for one in made):
            _suggest("lint", folder)
        _suggest("check", job or "JOB", *tables, "-e", folder)
    elif found and not folder:
        own = "office" if edition in built_in() else edition
        answers = ("--sheet", sheets[0]) if sheets else ()
        _suggest("confirm", edition, *(("--job", job) if job else ()), *tables, "--write", own, *answers)
    return options.PASSED


def _suggest(*words: str | Path) -> None:
    quoted = (f'"{word}"' if " " in str(word) else str(word) for word in words)
    options.say(_("Next: {command}", command=" ".join(("shosa", *quoted))))


def _resumed(code: DesignCode, folder: Path | None) -> DesignCode:
    """The edition in the folder, if there is one already: work goes on from where it stopped."""
    if folder is None:
        return code
    if not (folder / HEAD).is_file():
        check_folder(folder)
        return code
    if folder.resolve() in (path.resolve() for path in built_in().values()):
        raise error(_("a built-in edition is never changed. Name a folder of your own."), Place(str(folder)))
    own = load(folder)
    if code.name not in (own.name, *own.bases):
        raise error(_("the edition in this folder does not extend {edition}", edition=code.name), Place(str(folder)))
    return own


def _ask(code: DesignCode, found: Sequence[Provision], folder: Path, by: str) -> Iterator[Confirmation]:
    """Each answer is kept at once, so stopping loses none."""
    notation = Notation(language.get(), linked=False)
    with suppress(click.Abort):
        while found and not by.strip():
            by = _prompt(_("Your name"))
        for number, provision in enumerate(found, 1):
            click.echo()
            print_blocks(provision_blocks(code, provision, number, notation))
            while (answer := _choice(number, len(found))) in ("y", "c"):
                try:
                    one = _answered(provision, by, correcting=answer == "c")
                    keep_confirmations(code, folder, [one])
                except InputError as caught:
                    options.say(caught.problems[0].message, err=True)
                    continue
                yield one
                break
            if answer == "q":
                break
    click.echo()


def _choice(number: int, count: int) -> str:
    question = _(
        "({number}/{count}) Does the book say this? y: yes, c: correct it, Enter: skip, q: stop",
        number=number,
        count=count,
    )
    while (answer := unicodedata.normalize("NFKC", _prompt(question)).lower()) not in ("y", "c", "q", ""):
        pass
    return answer


def _answered(provision: Provision, by: str, correcting: bool) -> Confirmation:
    typed = {}
    for name, (_path, figure) in provision.figures.items() if correcting else ():
        if text := _prompt(_("  {name} (Enter keeps {figure})", name=name, figure=figure)):
            typed[name] = text
    one = confirmation(provision, by, _prompt(_("  Page of the book")), typed)
    if correcting and not one.corrections:
        raise error(_("nothing was corrected. For a change of form, revise the clause in a file of its own."))
    return one


def _prompt(question: Text) -> str:
    return str(click.prompt(printable(question), default="", show_default=False)).strip()


def _rendered(code: DesignCode, found: Sequence[Provision], ending: str, lang: str) -> bytes:
    if ending in ENDINGS:
        return confirm_sheet(code, found, ending, lang)
    return render_document(unverified_report(code, found, lang), ending)
