"""Looks rows up in a clause's table, by key and by range."""

from __future__ import annotations

import operator
from collections.abc import Mapping, Sequence
from functools import lru_cache, partial, reduce

import numpy as np

from shosa.edition.clause import ClauseTable, Declaration, Range, Source
from shosa.evaluation.call_views import picked, unverified
from shosa.evaluation.notes import Note, merged, refusing, within
from shosa.evaluation.value import LookedUp, Value
from shosa.formula.arrays import SHORT, Data, Indices, Mask, every
from shosa.formula.kernel import in_blocks
from shosa.formula.units import ONE, Unit, in_base
from shosa.text import _

#: Rows of a table, counted from 1: one, or an array with one for each row of the keys.
RowNumbers = int | Indices
NO_ROW = 0


def row_numbers(table: ClauseTable, keys: Mapping[str, Value]) -> RowNumbers:
    """The row that matches, counted from 1. NO_ROW if none does, or if several do."""
    if any(key.absent for key in keys.values()):
        return NO_ROW
    if any(isinstance(key.data, np.ndarray) for key in keys.values()):
        # The smallest integers that will do, since a table may be searched for a million rows at once.
        small = np.uint8 if len(table.rows) < 256 else np.uint16
        if (rows := np.broadcast(*(key.data for key in keys.values()))).size <= SHORT:
            each: Indices = np.array([_row_number(table, tuple(keys), *row) for row in rows], small)
            return each.reshape(rows.shape)
        columns, words = zip(*(_numbered(key.data) for key in keys.values()), strict=True)
        search = partial(_search, table, dict(zip(keys, words, strict=True)), integer=small)
        numbers: Indices = in_blocks(search, columns)
        return numbers
    return _row_number(table, tuple(keys), *(key.data for key in keys.values()))


@lru_cache(maxsize=4096)
def _row_number(table: ClauseTable, names: tuple[str, ...], *data: Data) -> int:
    """Member after member asks for the same steel or the same curve."""
    return int(_search(table, dict.fromkeys(names), data, int))


def _numbered(data: Data) -> tuple[Data, dict[str, int] | None]:
    """An array of words as numbers, which compare much sooner, with the number of each word. Other data as it is."""
    if not isinstance(data, np.ndarray) or data.dtype.kind != "U":
        return data, None
    texts = data.ravel().tolist()
    words = {text: number for number, text in enumerate(set(texts))}
    return np.fromiter(map(words.__getitem__, texts), np.int32, len(texts)).reshape(data.shape), words


def _search(
    table: ClauseTable, names: Mapping[str, Mapping[str, int] | None], data: Sequence[Data], integer: type
) -> Data:
    """`names` has the numbers of the words, for each key that is given as those."""
    numbers: Data = 0 if integer is int else np.zeros(np.broadcast(*data).shape, integer)
    matches = numbers
    for number, row in enumerate(table.rows, 1):
        match: Mask = None
        for name, key in zip(names, data, strict=True):
            cell, words = row.keys[name], names[name]
            if words is None or isinstance(cell, Range):
                holds = _matches(cell, key, table.keys[name])
            else:
                holds = reduce(operator.or_, [key == words[str(word)] for word in cell if word in words] or [False])
            if holds is False:
                break
            match = holds if match is None else match & holds
        else:
            match = match.view(np.uint8) if isinstance(match, np.ndarray) else match
            numbers, matches = numbers + match * integer(number), matches + match
    return numbers * (matches == 1)


def _matches(cell: tuple[str | float, ...] | Range, data: Data, declared: Declaration) -> Mask:
    unit = declared.unit or ONE
    if isinstance(cell, Range):
        return cell.in_base(unit).holds(data)
    return reduce(
        operator.or_, [data == (choice if isinstance(choice, str) else in_base(choice, unit)) for choice in cell]
    )


def look_up(
    table: ClauseTable,
    column: str,
    keys: Mapping[str, Value],
    numbers: RowNumbers,
    blank: Value,
    corner: tuple[int, ...] = (),
) -> Value:
    unit = table.unit(column)
    notes = merged([blank.notes, *(key.notes for key in keys.values())])
    if not every(numbers):
        notes = refusing(notes, _no_row(table, keys, blank), numbers == NO_ROW)
    for number, source in _doubtful(table, numbers):
        notes = merged([notes, within({unverified(blank.clause.id, blank.name, source): True}, numbers == number)])
    row = table.rows[numbers - 1] if not isinstance(numbers, np.ndarray) and numbers else None
    if isinstance(numbers, np.ndarray) and len(set(cells := [row.cell(column) for row in table.rows])) > 1:
        data = picked([_in_base(cell, unit) for cell in (cells[0], *cells)], numbers)
    else:
        data = _in_base((row or table.rows[0]).cell(column), unit)
    value = blank.holding(data, LookedUp(table, column, keys, row, corner), notes, blank.declaration.unit or unit)
    if row:
        cite(value, row.source)
    return value


def _doubtful(table: ClauseTable, numbers: RowNumbers) -> list[tuple[int, Source]]:
    """Those of these rows that are unverified."""
    if not isinstance(numbers, np.ndarray):
        found = [numbers]
    elif any(row.source.basis == "unverified" for row in table.rows):
        found = np.flatnonzero(np.bincount(numbers.ravel())).tolist()
    else:
        return []
    sources = ((number, table.rows[number - 1].source) for number in found if number != NO_ROW)
    return [(number, source) for number, source in sources if source.basis == "unverified"]


def cite(value: Value, source: Source) -> None:
    """A value has the source of the table that it was read from, unless it is a supplement."""
    if value.source.basis != "derived" or value.source == value.clause.source:
        value.source = source


def _in_base(cell: str | float, unit: Unit) -> Data:
    return cell if isinstance(cell, str) else np.float64(in_base(cell, unit))


def _no_row(table: ClauseTable, keys: Mapping[str, Value], blank: Value) -> Note:
    def shown(name: str, key: Value) -> str:
        if np.ndim(key.data):
            return name
        unit = table.keys[name].unit or ONE
        return (
            f"{name} = {key.data if isinstance(key.data, str) else f'{key.data / unit.factor:g}'} {unit.text}".strip()
        )

    wording = (
        _('the table "{table}" does not reach {keys}, and is never extrapolated (see: shosa show {clause})')
        if table.grids
        else _('the table "{table}" has no row, or more than one, for {keys} (see: shosa show {clause})')
    )
    message = wording.filled(
        table=table.title,
        keys=", ".join(shown(name, key) for name, key in keys.items()),
        clause=blank.clause.id,
    )
    return Note("refused", blank.clause.id, blank.name, message)
