"""The sheets of a workbook, in the xlsx format or the older xls."""

from __future__ import annotations

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.parsers.expat import ExpatError

from shosa.errors import InputError, Place, error
from shosa.tables.cells import RawCell
from shosa.tables.grid_sheet import XLS, GridSheet, put
from shosa.tables.limits import MOST_CELLS, MOST_UNPACKED_BYTES
from shosa.tables.sheet_xml import inspect
from shosa.text import _

_DAMAGE = (LookupError, EOFError, OSError, RuntimeError, ValueError, OverflowError)


def workbook_sheets(content: bytes, file: str, only: str | None = None) -> Iterator[GridSheet]:
    """One at a time, to spare memory. With `only`, the others come without their cells."""
    try:
        yield from (_xls_sheets if content.startswith(XLS) else _xlsx_sheets)(content, file, only)
    except InputError as caught:
        raise error(caught.problems[0].message, Place(file)) from None


def _xlsx_sheets(content: bytes, file: str, only: str | None) -> Iterator[GridSheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(item.file_size for item in archive.infolist()) > MOST_UNPACKED_BYTES:
            size = f"{MOST_UNPACKED_BYTES // 10**6:,}"
            raise error(_("the workbook unpacks to more than the limit of {size} MB. Save it as CSV.", size=size))
        index = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        stale = any(item.get("fullCalcOnLoad") in ("1", "true") for item in index.iterfind("{*}calcPr"))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name, part, hidden in _parts(archive, index):
            if only is not None and name != only:
                yield GridSheet(file, name, [], hidden)
                continue
            found = inspect(archive.read(part), stale)
            _refuse_vast(found.rows * found.columns, name)
            sheet = book.get_sheet_by_name(name)
            cells: list[list[RawCell]] = sheet.to_python(skip_empty_area=False)
            for (row, column), mark in found.marks.items():
                put(cells, row, column, mark)
            corners = sheet.merged_cell_ranges or ()
            merged = [(range(top, bottom + 1), range(left, right + 1)) for (top, left), (bottom, right) in corners]
            yield GridSheet(file, name, cells, hidden, merged)
    except InputError:
        raise
    except (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, ExpatError, *_DAMAGE):
        raise error(_("the file is damaged, or is not an xlsx workbook")) from None


def _parts(archive: zipfile.ZipFile, index: ElementTree.Element) -> Iterator[tuple[str, str, bool]]:
    """Each worksheet's name, its file in the archive, and whether it is hidden."""
    links = {link.get("Id"): link for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
    for sheet in index.iterfind("{*}sheets/{*}sheet"):
        link = links[next((value for key, value in sheet.items() if key.endswith("}id")), None)]
        if link.attrib["Type"].endswith("/worksheet"):
            target = link.attrib["Target"]
            part = target[1:] if target.startswith("/") else f"xl/{target}"
            yield sheet.attrib["name"], part, sheet.get("state", "visible") != "visible"


def _refuse_vast(cells: int, name: str) -> None:
    """One stray cell far from the table would have the whole rectangle up to it filled in memory."""
    if cells > MOST_CELLS:
        message = _(
            'the sheet "{name}" spans more cells than the limit of {most}. Delete what lies outside the table.',
            name=name,
            most=f"{MOST_CELLS:,}",
        )
        raise error(message)


def _xls_sheets(content: bytes, file: str, only: str | None) -> Iterator[GridSheet]:
    """Through xlrd, since calamine gives an error cell as an empty one."""
    import xlrd
    from xlrd.biffh import XLRDError
    from xlrd.compdoc import CompDocError

    def value(cell: xlrd.sheet.Cell) -> RawCell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(int(cell.value), "#N/A")
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(float(cell.value), book.datemode).date()
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
        for sheet in book.sheets():
            rows = sheet.get_rows() if only in (None, sheet.name) else ()
            merged = [(range(top, bottom), range(left, right)) for top, bottom, left, right in sheet.merged_cells]
            yield GridSheet(file, sheet.name, [list(map(value, row)) for row in rows], bool(sheet.visibility), merged)
    except (XLRDError, CompDocError, struct.error, AssertionError, TypeError, *_DAMAGE):
        raise error(_("the workbook is damaged, or has a password. Save it without one.")) from None
