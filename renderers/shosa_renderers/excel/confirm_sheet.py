"""The sheet in which a user confirms or corrects unverified provisions: a row for each of their figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from shosa.edition.code import DesignCode
from shosa.edition.provisions import Provision
from shosa.revision.confirm_sheet import ANSWER, BY, CONFIRM, CORRECT, CORRECTION, KEY, PAGE, WRITTEN, row_key
from shosa.text import _
from shosa_renderers.csv_text import csv_bytes
from shosa_renderers.document.model import Calculation, Line, Paragraph, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.excel.book import Book, Symbols, height_for
from shosa_renderers.plain_text import line_text
from shosa_renderers.reports.confirm import title, typeset, where

ENDINGS = (".xlsx", ".csv")
#: Each column's heading and width.
_COLUMNS = {
    _("No."): 5,
    _("Value or formula"): 30,
    _("Where to look"): 26,
    _("As Shosa has it"): 46,
    ANSWER: 9,
    PAGE: 8,
    BY: 12,
    _("Figure", context="of a provision"): 14,
    WRITTEN: 30,
    CORRECTION: 30,
    KEY: 0,
}
_SHOWN, _ANSWER, _CORRECTION, _FIRST_ROW = 3, 4, 9, 3


def confirm_sheet(code: DesignCode, found: Sequence[Provision], ending: str, lang: str) -> bytes:
    notation = Notation(lang, linked=False)
    headings = [notation.say(heading) for heading in _COLUMNS]
    groups = [list(_rows(code, one, number, notation)) for number, one in enumerate(found, 1)]
    if ending == ".csv":
        return csv_bytes([headings, *(row for group in groups for row in group)])
    name = notation.say(_("Unverified values of {edition}", edition=code.name))
    book = Book(lang, name, name)
    sheet = book.sheet(notation.say(_("Unverified values")), tuple(_COLUMNS.values()))
    guide = _(
        'Compare each with the book. Answer "{confirm}", or "{correct}" and what the book says instead, with the page '
        "and your name. What you leave empty stays unverified.",
        confirm=CONFIRM,
        correct=CORRECT,
    )
    book.put(sheet, 0, 0, name, "title")
    book.put(sheet, 1, 0, notation.say(guide), "note")
    for column, heading in enumerate(headings):
        book.put(sheet, _FIRST_ROW - 1, column, heading, "columns wrap")
    sheet.freeze_panes(_FIRST_ROW, 2)
    choices = {"validate": "list", "source": [notation.say(CONFIRM), notation.say(CORRECT)]}
    row = _FIRST_ROW
    for group in groups:
        sheet.data_validation(row, _ANSWER, row, _ANSWER, choices)
        for cells in group:
            first = cells is group[0]
            for column, text in enumerate(cells):
                filled = (first and _ANSWER <= column <= _ANSWER + 2) or (column == _CORRECTION and cells[column - 1])
                style = "input wrap" if filled else "line wrap" if cells is group[-1] else "wrap"
                book.put(sheet, row, column, Symbols(text) if column == _SHOWN else text, style, "@")
            sheet.set_row(
                row, max(height_for(text, width) for text, width in zip(cells, _COLUMNS.values(), strict=True) if width)
            )
            row += 1
    return book.content()


def _rows(code: DesignCode, provision: Provision, number: int, notation: Notation) -> Iterator[list[str]]:
    shown = "\n".join(map(line_text, _lines(code, provision, notation)))
    what = title(code, provision.clause, provision.path, notation)
    about = [str(number), what, where(code, provision, notation), shown]
    for name, (_path, figure) in provision.figures.items() or [("", ((), ""))]:
        yield [*about, "", "", "", name, str(figure), "", row_key(provision, name)]
        about = [""] * len(about)


def _lines(code: DesignCode, provision: Provision, notation: Notation) -> Iterator[Line]:
    for block in typeset(code, provision, notation):
        if isinstance(block, Calculation):
            conditions = (part for line in block.conditions for part in ("   ", *line))
            yield (block.symbol, " = ", *block.forms, *conditions)
        elif isinstance(block, Table):
            yield from ((*column.title, ": ", *cell) for column, cell in zip(block.columns, block.rows[0], strict=True))
        elif isinstance(block, Paragraph):
            yield block.line
