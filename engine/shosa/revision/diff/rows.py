"""Pairs the rows of a table with those of its revision."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from shosa.edition.clause import ClauseTable, Range, TableRow
from shosa.formula.units import ONE, in_base
from shosa.revision.diff.statements import Fact, of_row, plain
from shosa.revision.lint.spelling import amount, interval

MOST_KEYS = 200_000

#: For each key of the table, one value or range, in base units.
RowKey = tuple[tuple[str, Range | str | float], ...]


def matched_rows(
    old: ClauseTable | None, new: ClauseTable
) -> Iterator[tuple[str, dict[str, Fact] | None, dict[str, Fact] | None]]:
    """Each old row beside its new one, under the name of the keys that they share."""
    olds, news = _by_key(old) if old else {}, _by_key(new)
    left = {key: row for key, row in olds.items() if key not in news}
    groups: dict[tuple[TableRow | None, TableRow | None, bool], list[tuple[RowKey, RowKey]]] = {}
    for key, row in news.items():
        # A row whose range has moved stands beside one that it overlaps.
        near = key if key in olds else next((other for other in left if _overlapping(key, other)), None)
        partner = (left.pop(near, None) or olds[near]) if near else None
        groups.setdefault((partner, row, near not in (key, None)), []).append((near or key, key))
    for key, row in left.items():
        groups.setdefault((row, None, False), []).append((key, key))
    for (first, second, moved), keys in groups.items():
        names = _named(old or new, [key for key, _new in keys]), _named(new, [key for _old, key in keys])
        before, after = (
            {**({"keys": plain(name)} if moved else {}), **of_row(table, row)} if table and row else None
            for table, row, name in zip((old, new), (first, second), names, strict=True)
        )
        yield names[bool(second)], before, after


def _by_key(table: ClauseTable) -> dict[RowKey, TableRow]:
    """A row that lists several values counts as one row for each, so that splitting it changes nothing."""
    found: dict[RowKey, TableRow] = {}
    for row in table.rows:
        options = [[(name, value) for value in _values(table, row, name)] for name in sorted(table.keys)]
        keys = list(itertools.islice(itertools.product(*options), max(MOST_KEYS // len(table.rows), 1) + 1))
        if len(keys) > MOST_KEYS // len(table.rows):
            keys = [tuple((option[0][0], " | ".join(str(value) for _name, value in option)) for option in options)]
        for key in keys:
            # A repeated row makes the table refuse that key, which is a change too.
            found[(*key, ("row", "repeated")) if key in found else key] = row
    return found


def _values(table: ClauseTable, row: TableRow, name: str) -> list[Range | str | float]:
    cell, unit = row.keys[name], table.keys[name].unit or ONE
    if isinstance(cell, Range):
        return [cell.in_base(unit)]
    return [in_base(one, unit) if isinstance(one, float) else str(one) for one in dict.fromkeys(cell)]


def _overlapping(first: RowKey, second: RowKey) -> bool:
    one, other = dict(first), dict(second)
    return one.keys() == other.keys() and all(
        max(a.low, b.low) < min(a.high, b.high) if isinstance(a, Range) and isinstance(b, Range) else a == b
        for a, b in ((one[name], other[name]) for name in one)
    )


def _named(table: ClauseTable, keys: Sequence[RowKey]) -> str:
    parts = []
    for name, declared in table.keys.items():
        values = list(dict.fromkeys(value for key in keys for other, value in key if other == name))
        unit = declared.unit or ONE
        parts += [interval(name, value, unit) for value in values if isinstance(value, Range)]
        listed = [one if isinstance(one, str) else amount(one, unit) for one in values if not isinstance(one, Range)]
        parts += [f"{name} = {' | '.join(listed)}"] if listed else []
    return ", ".join(filter(None, parts))
