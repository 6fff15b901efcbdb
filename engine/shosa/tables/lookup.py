"""Finds the columns that a study needs among a table's headings."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from shosa.errors import Place, error
from shosa.tables.cells import ColumnHeading, key_of
from shosa.tables.finding import Wanted, find_tables
from shosa.tables.table import SheetTable
from shosa.text import _

#: What a column may be called. Messages show the first two.
Names = tuple[str, ...]


def has(headings: Sequence[ColumnHeading], names: Names) -> bool:
    return any(heading.key in map(key_of, names) for heading in headings)


def column(table: SheetTable, names: Names) -> ColumnHeading | None:
    found = [heading for heading in table.headings if heading.key in map(key_of, names)]
    if len(found) > 1:
        message = _(
            'the columns "{one}" and "{other}" mean the same. Keep one.', one=found[0].text, other=found[1].text
        )
        raise error(message, table.place(table.row, found[1]))
    return found[0] if found else None


def needed(table: SheetTable, names: Names) -> ColumnHeading:
    if found := column(table, names):
        return found
    raise error(_("the table has no column {names}", names=spelt(names)), table.place(table.row))


def tables_with(
    content: bytes, file: str, wanted: Sequence[Names], is_header: Callable[[list[ColumnHeading]], bool] | None = None
) -> list[SheetTable]:
    """The tables whose headings include all that are `wanted`."""
    is_header = is_header or (lambda row: all(has(row, names) for names in wanted))
    tables, _others = find_tables(content, file, Wanted(is_header))
    if not tables:
        message = _("no row of headings has the columns {names}", names=", ".join(map(spelt, wanted)))
        raise error(message, Place(file))
    return tables


def spelt(names: Names) -> str:
    return " / ".join(f'"{name}"' for name in names[:2])
