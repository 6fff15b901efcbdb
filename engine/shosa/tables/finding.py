"""Finds the headed tables in a file. What the headings mean is the caller's business."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, takewhile

from shosa.errors import Place, error, unknown
from shosa.tables import exports
from shosa.tables.cells import ColumnHeading, RawCell, heading, is_unit, key_of, looks_numeric, plain_number, text_of
from shosa.tables.dialect import Dialect
from shosa.tables.grid_sheet import GridSheet, is_workbook
from shosa.tables.heading_units import is_force_unit, partings, respelt
from shosa.tables.limits import MOST_COLUMNS, MOST_TITLE_ROWS
from shosa.tables.listings import listed_tables
from shosa.tables.table import Sheet, SheetTable, place_in
from shosa.tables.text_sheet import DELIMITERS, TextSheet, text_sheet
from shosa.text import _

#: Ends the title of a table that is too wide for its page, and so has its columns printed a few at a time.
_PART = re.compile(r"(?i)(.*?),? part (\d+) of (\d+)")


@dataclass(frozen=True, eq=False)
class Wanted:
    """What a reader knows of the tables that it is looking for."""

    is_header: Callable[[list[ColumnHeading]], bool]
    #: Whether a heading is known as it stands. One that is not may be a known name beside a unit.
    is_known: Callable[[ColumnHeading], bool] = lambda _heading: True
    dialects: Sequence[Dialect] = ()

    @cached_property
    def marks(self) -> list[str]:
        return [one.title for one in self.dialects if one.title]

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {word: unit for one in self.dialects for word, unit in one.unit_spellings.items()}

    def headings(self, cells: Sequence[RawCell]) -> list[ColumnHeading]:
        return [self._with_unit(heading(column, cell)) for column, cell in enumerate(cells[:MOST_COLUMNS])]

    def _with_unit(self, at: ColumnHeading) -> ColumnHeading:
        if at.unit:
            return replace(at, unit=respelt(at.unit, self.spellings))
        parted = next(filter(self.is_known, partings(at, self.spellings)), at)
        return at if parted is at or self.is_known(at) else parted

    def is_listed(self, caption: str) -> bool:
        return any(key_of(caption).startswith(one.tables) for one in self.dialects)


def find_tables(
    content: bytes, file: str, wanted: Wanted, sheet: str | None = None
) -> tuple[list[SheetTable], list[str]]:
    """The tables; and the names of the other visible sheets that hold numbers, but for a program's titled ones."""
    found: list[tuple[str, SheetTable]] = []
    others, names = [], []
    for one in _sheets(content, file, wanted, sheet):
        caption = exports.caption_of(one.top(MOST_TITLE_ROWS), wanted.marks)
        if isinstance(one, TextSheet):
            table = _in_text(one, wanted)
        else:
            names.append(one.name)
            if sheet not in (None, one.name):
                continue
            table = _headed(one, wanted) or (_carried_on(one, found[-1][1]) if found and not caption else None)
            if not (table or caption or one.hidden) and _holds_numbers(one):
                others.append(one.name)
        if table:
            found.append((caption, table))
    if sheet is not None and names and sheet not in names:
        raise error(unknown(_("sheet"), sheet, names), Place(file))
    if any(wanted.is_listed(caption) for caption, _table in found):
        found = [(caption, table) for caption, table in found if not caption or wanted.is_listed(caption)]
    return list(_whole(found)), others


def _sheets(content: bytes, file: str, wanted: Wanted, only: str | None) -> Iterator[Sheet]:
    if is_workbook(content):
        # Only now, since a job with no workbook starts sooner without the readers of zip and XML.
        from shosa.tables.workbook import workbook_sheets

        for sheet in workbook_sheets(content, file, only):
            yield from exports.grid_sections(sheet, wanted.marks)
        return
    text = text_sheet(content, file)
    if exports.is_json(text.content):
        yield from exports.json_sheets(text.content, file, [one.json for one in wanted.dialects if one.json])
        return
    for listing in (one.listing for one in wanted.dialects if one.listing):
        # A title above a plain table may have the same words, but no line of units goes with it.
        if all(mark.encode() in text.content for mark in (listing.starts, listing.units)):
            yield from listed_tables(text, listing)
            return
    keys = frozenset(key for one in wanted.dialects for key in one.unit_keys)
    yield from exports.text_sections(replace(text, facts=exports.paired_facts(text.content, keys)), wanted.marks)


def _in_text(sheet: TextSheet, wanted: Wanted) -> SheetTable | None:
    for delimiter in DELIMITERS:
        if table := _headed(replace(sheet, delimiter=delimiter), wanted):
            return table
    other: Sheet | None = exports.spaced_sheet(sheet, lambda cells: wanted.is_header(wanted.headings(cells)))
    other = other or (exports.paired_sheet(sheet) if wanted.marks else None)
    return _headed(other, wanted) if other else None


def _holds_numbers(sheet: GridSheet) -> bool:
    return any(math.isfinite(plain_number(cell)) for cells in sheet.cells for cell in cells)


def _headed(sheet: Sheet, wanted: Wanted) -> SheetTable | None:
    top = sheet.top(MOST_TITLE_ROWS + 12)
    for index, cells in enumerate(top[: MOST_TITLE_ROWS + 1]):
        headings = wanted.headings(sheet.as_seen(index) if isinstance(sheet, GridSheet) else cells)
        if not (any(at.text for at in headings) and wanted.is_header(headings)):
            continue
        row = sheet.above + index + 1
        if any(map(text_of, cells[MOST_COLUMNS:])):
            message = _("more columns than the limit of {most}", most=MOST_COLUMNS)
            raise error(message, place_in(sheet.file, sheet.name, row))
        units = _units(top[index + 1 : index + 12], wanted)
        headings = [replace(at, unit=at.unit or units.get(at.column, "")) for at in headings]
        table = SheetTable(sheet, tuple(headings), row, index + 1 + bool(units), _title(top[:index]))
        if isinstance(sheet, TextSheet):
            sheet.refuse_doubtful_points(table.skipped)
        else:
            sheet.fill_merged(table.skipped, {at.column for at in headings if at.text})
        return table
    return None


def _units(below: list[list[RawCell]], wanted: Wanted) -> dict[int, str]:
    """What a row of units under the headings states. Nothing if it is any other row.

    Only cells above numbers count, since a member or a load may well be named A, L or W.
    """
    texts = [re.sub(r"^[(\[（]|[)\]）]$", "", text_of(cell)) for cell in (below[0] if below else ())]
    numeric = {column for cells in below[1:] for column, cell in enumerate(cells) if looks_numeric(text_of(cell))}
    units = {
        column: respelt(text, wanted.spellings)
        for column, text in enumerate(texts)
        if column in numeric and text not in ("", "-")
    }
    # A column that a user added may have a number there.
    numbers = sum(map(looks_numeric, texts))
    if numbers and sum(map(is_force_unit, units.values())) <= max(numbers, 2):
        return {}
    return units if any(map(is_unit, units.values())) else {}


def _carried_on(sheet: GridSheet, before: SheetTable) -> SheetTable | None:
    """A sheet without headings carries on the table before it, if its first row is made like that one's last."""

    def is_row(cells: list[RawCell]) -> bool:
        """Rather than a blank line, a title or a page number."""
        return sum(bool(text_of(cell)) for cell in cells) > 1

    def numeric(rows: Sequence[list[RawCell]]) -> dict[int, bool]:
        cells: list[RawCell] = next(filter(is_row, rows), [])
        return {column: type(cell) is float for column, cell in enumerate(cells) if text_of(cell)}

    assert isinstance(before.sheet, GridSheet)
    first, last = numeric(sheet.cells), numeric(before.sheet.cells[before.skipped :][::-1])
    shared = first.keys() & last.keys()
    alike = len(shared) > 1 and max(first) == max(last) and all(first[column] == last[column] for column in shared)
    if sheet.hidden or not alike or not any(first.values()):
        return None
    above = list(takewhile(lambda cells: not is_row(cells), sheet.cells))
    sheet.fill_merged(len(above), {at.column for at in before.headings if at.text})
    return replace(before, sheet=sheet, row=0, skipped=len(above), title=f"{before.title}\n{_title(above)}")


def _title(rows: list[list[RawCell]]) -> str:
    return "\n".join(" ".join(filter(None, map(text_of, cells))) for cells in rows)


def _whole(found: Sequence[tuple[str, SheetTable]]) -> Iterator[SheetTable]:
    """Tables that were printed a few columns at a time, put together again."""
    for name, group in groupby(found, lambda pair: part[1] if (part := _PART.fullmatch(pair[0])) else None):
        if name is None:
            yield from (table for _caption, table in group)
        else:
            yield _side_by_side([list(pages) for _caption, pages in groupby(group, lambda pair: pair[0])])


def _side_by_side(parts: Sequence[Sequence[tuple[str, SheetTable]]]) -> SheetTable:
    caption, first = parts[0][0]
    mismatch = error(
        _("the parts of this table are missing or do not match. Export it with all its columns side by side."),
        first.place(first.row),
    )
    if len(parts) < min(int(caption.rpartition(" ")[2]), 2):
        raise mismatch
    headings = {at.key: at for _caption, table in (pages[0] for pages in parts) for at in table.headings}
    rows: dict[int, dict[str, str]] = {row: {} for _caption, table in parts[0] for row, _cells in table.records()}
    for pages in parts:
        own = [(table, cells) for _caption, table in pages for _row, cells in table.records()]
        if len(own) != len(rows):
            raise mismatch
        for row, (table, cells) in zip(rows.values(), own, strict=True):
            # The head of a page has one cell, and differs from part to part.
            pairs = [(at.key, cells[at.column]) for at in table.headings if any(cells[1:])]
            if any(row.setdefault(key, cell) != cell for key, cell in pairs):
                raise mismatch
    lines = range(first.row + 1, max(rows, default=0) + 1)
    body: list[list[RawCell]] = [[rows.get(line, {}).get(key, "") for key in headings] for line in lines]
    sheet = GridSheet(first.sheet.file, first.sheet.name, [[at.text for at in headings.values()], *body])
    columns = tuple(replace(at, column=column) for column, at in enumerate(headings.values()))
    return SheetTable(replace(sheet, above=first.row - 1), columns, first.row, 1, first.title)
