"""A table's file with other rows in it. Titles, headings, other sheets, the delimiter and the encoding are kept."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from shosa.tables.cells import RawCell
from shosa.tables.grid_sheet import GridSheet, is_workbook, put
from shosa.tables.table import SheetTable
from shosa.tables.text_sheet import TextSheet, text_sheet
from shosa.tables.workbook import workbook_sheets

#: A number that a spreadsheet gives back with the same digits.
_NUMBER = re.compile(r"0|-?[1-9]\d{0,14}|-?(0|[1-9]\d{0,8})\.\d{0,5}[1-9]")
_FORMULA = re.compile(r"[=@].*|[-+](?![\d.,]*([eE][-+]?\d+)?( ?[^\W\d][\w*·/]*)?$).*", re.S)


@dataclass(frozen=True)
class NewRows:
    cells: Sequence[Sequence[str]]
    #: The headings of further columns.
    headings: Sequence[str] = ()


def is_formula(text: str) -> bool:
    """Whether a spreadsheet that opens a CSV file would compute this cell."""
    return bool(_FORMULA.fullmatch(text))


def can_rewrite(content: bytes, tables: Sequence[SheetTable]) -> bool:
    """Not if a table is one section of a program's listing."""
    if not is_workbook(content):
        sheet = tables[0].sheet
        return len(tables) == 1 and isinstance(sheet, TextSheet) and sheet.content == text_sheet(content, "").content
    lengths = {sheet.name: len(sheet.cells) for sheet in workbook_sheets(content, "")}
    return all(isinstance(one.sheet, GridSheet) and len(one.sheet.cells) == lengths[one.sheet.name] for one in tables)


def rewritten(content: bytes, bodies: Mapping[SheetTable, NewRows]) -> bytes:
    """A workbook comes back as xlsx, with values in place of its formulas and without its formats."""
    if is_workbook(content):
        return _workbook(content, {table.sheet.name: (table, body) for table, body in bodies.items()})
    ((table, body),) = bodies.items()
    assert isinstance(table.sheet, TextSheet)
    stream, ending = io.StringIO(), "\r\n" if b"\r\n" in table.sheet.content else "\n"
    csv.writer(stream, delimiter=table.sheet.delimiter, lineterminator=ending).writerows(
        [*_head(table, body), *body.cells]
    )
    with suppress(UnicodeEncodeError):
        return stream.getvalue().encode(_encoding(content))
    return stream.getvalue().encode("utf-8-sig")


def _head(table: SheetTable, body: NewRows) -> list[list[RawCell]]:
    cells = [list(row) for row in table.sheet.top(table.skipped)]
    for column, heading in enumerate(body.headings if table.row else (), len(table.headings)):
        put(cells, table.row - 1, column, heading)
    return cells


def _encoding(content: bytes) -> str:
    if content.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if b"\0" in content[:4096]:
        return "utf-16"
    try:
        return "ascii" if content.decode().isascii() else "utf-8"
    except UnicodeDecodeError:
        return "cp932"


def _workbook(content: bytes, bodies: Mapping[str, tuple[SheetTable, NewRows]]) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(output, options | {"default_date_format": "yyyy-mm-dd"}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        for old in workbook_sheets(content, ""):
            sheet, cells, merged = book.add_worksheet(old.name), old.cells, old.merged
            if old.name in bodies:
                table, body = bodies[old.name]
                rows = ([float(text) if _NUMBER.fullmatch(text) else text for text in row] for row in body.cells)
                cells, merged = [*_head(table, body), *rows], [one for one in merged if one[0].stop <= table.skipped]
            for down, across in (one for one in merged if len(one[0]) * len(one[1]) > 1):
                sheet.merge_range(down[0], across[0], down[-1], across[-1], "")
            for number, row in enumerate(cells):
                sheet.write_row(number, 0, row)
            if old.hidden:
                sheet.hide()
            sheet.autofit()
    return output.getvalue()
