"""Finds keys for which a table has no row, or more than one, and rows that break the table's own declarations."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.edition.clause import BOUNDS, ClauseTable, Range
from shosa.errors import unknown
from shosa.formula.units import ONE
from shosa.revision.lint.findings import Finding
from shosa.revision.lint.search import Search
from shosa.revision.lint.spelling import interval
from shosa.revision.lint.symbolic import OTHER_WORD, SymbolicCall, row_keys
from shosa.revision.lint.terms import NUMBER, WORD, Fixed, RowRanges, Tabulated, Term, Terms, TooLarge, Unknown
from shosa.text import _

MOST_CELLS = 200_000
MOST_REPORTED = 10
MOST_TRIED = 40

#: A range of each of the first keys, or of all. The others may have any value.
Region = tuple[Range, ...]


@dataclass(frozen=True)
class TableRead:
    """One look-up: its keys in the table's order, and the conditions under which it is made."""

    keys: tuple[Term, ...]
    conditions: tuple[Term, ...]


def check_rows(call: SymbolicCall, table: ClauseTable) -> Iterator[Finding]:
    for row, at in zip(table.rows, call.clause.content["tables"][table.name]["rows"], strict=True):
        for name, declared in (*table.keys.items(), *table.columns.items()):
            cell = row.keys[name] if name in table.keys else (row.cells[name],)
            messages = []
            if isinstance(cell, Range):
                if any(set(pair) <= set(at[name].data) for pair in (BOUNDS[:2], BOUNDS[2:])):
                    messages.append(_("this range of {name} has two bounds at one end", name=name))
                elif cell.empty:
                    messages.append(_("no value of {name} lies in this range", name=name))
            elif declared.choices:
                strays = (value for value in cell if value not in declared.choices)
                messages += [unknown(_("choice"), str(value), map(str, declared.choices)) for value in strays]
            yield from (Finding("table-row", call.clause.id, at[name].place, message) for message in messages)


def check_points(call: SymbolicCall, table: ClauseTable, uses: Sequence[TableRead]) -> Iterator[Finding]:
    """A key with rows for single numbers refuses all that lies between them."""
    for index, name in enumerate(table.keys):
        cells = [row.keys[name] for row in table.outline.rows]
        if all(isinstance(cell, tuple) for cell in cells) and any(_glides(use.keys[index]) for use in uses):
            message = _(
                "the table {table} has rows for single values of {name}, which can lie between them. "
                'Give that key "interpolate: true" or ranges, or give the input "choices".',
                table=table.name,
                name=name,
            )
            yield Finding("table-hole", call.clause.id, table.keys[name].place, message)


def _glides(term: Term) -> bool:
    """Whether it can be any number of some stretch."""
    if isinstance(term, Unknown):
        return term.sort == NUMBER and not term.choices and term.span.low < term.span.high
    if term.sort != NUMBER or isinstance(term, Tabulated) or term.operator in ("floor", "ceiling"):
        return False
    return any(map(_glides, term.operands))


def check_cover(call: SymbolicCall, table: ClauseTable, uses: Sequence[TableRead]) -> Iterator[Finding]:
    """A hole counts only if valid inputs lead to it. Past its first or last range a table simply ends."""
    clause, rows = call.clause.id, row_keys(call.terms, table)
    names = list(table.keys)
    ranged = [any(isinstance(row.keys[name], Range) for row in table.rows) for name in names]
    order = sorted(range(len(names)), key=lambda index: ranged[index])
    listed = [None if ranged[index] else _listed(call.terms, index, rows, uses) for index in order]
    overlaps: dict[tuple[int, ...], Region] = {}
    missing: dict[str, list[Region]] = {"table-hole": [], "table-end": []}
    cells = _cells([[row[index] for index in order] for row in rows], list(range(len(rows))), listed)
    for count, (cell, matches, outer) in enumerate(cells):
        if count > MOST_CELLS:
            raise TooLarge
        if len(matches) > 1:
            overlaps.setdefault(tuple(matches[:2]), cell)
        elif not matches:
            missing["table-end" if outer else "table-hole"].append(cell)

    def where(cell: Region) -> str:
        spans = sorted(zip(order, cell, strict=False), key=lambda pair: pair[0])
        return ", ".join(filter(None, (_worded(call.terms, table, names[index], span) for index, span in spans)))

    for (first, second), cell in itertools.islice(overlaps.items(), MOST_REPORTED):
        message = _(
            "rows {first} and {second} of the table {table} both hold for {where}",
            first=first + 1,
            second=second + 1,
            table=table.name,
            where=where(cell),
        )
        yield Finding("table-overlap", clause, table.rows[second].place, message)

    def reachable(kind: str, most: int) -> list[Region]:
        possible = [cell for cell in missing[kind] if not uses or any(_may(use, order, cell) for use in uses)]
        found = (c for c in possible[:MOST_TRIED] if not uses or any(_leads(call, use, order, c) for use in uses))
        shown = list(itertools.islice(found, most))
        if not shown and kind == "table-hole" and len(possible) > MOST_TRIED:
            raise TooLarge
        return shown

    for cell in reachable("table-hole", MOST_REPORTED):
        message = _("the table {table} has no row for {where}", table=table.name, where=where(cell))
        yield Finding("table-hole", clause, table.place, message)
    for cell in reachable("table-end", 1) if uses else ():
        message = _(
            "the table {table} ends short of the inputs allowed: it refuses {where}",
            table=table.name,
            where=where(cell),
        )
        yield Finding("table-end", clause, table.place, message)


def _listed(terms: Terms, index: int, rows: Sequence[RowRanges], uses: Sequence[TableRead]) -> list[float]:
    """The values that a key without ranges can have: those of its rows, and the choices of whatever it is read with."""
    values = {span.low for row in rows for span in row[index]}
    for key in (use.keys[index] for use in uses):
        values.update(_choices(key, key.sort))
        # Free text is meant to be refused where no row has it.
        values -= {terms.code(OTHER_WORD)} if key.sort == WORD else set()
    return sorted(value for value in values if not math.isnan(value))


def _choices(term: Term, sort: str) -> Iterator[float]:
    """The stated values of that sort which a term is, or passes on."""
    if term.operator in ("cases", "optional"):
        yield from (value for outcome in term.operands[1::2] for value in _choices(outcome, sort))
    elif term.sort == sort:
        yield from term.choices if isinstance(term, Unknown) else ()
        yield from [float(term.value)] if isinstance(term, Fixed) else ()
        yield from (float(cell) for _keys, cell in term.rows) if isinstance(term, Tabulated) else ()


def _cells(
    rows: Sequence[Sequence[Sequence[Range]]], among: list[int], listed: Sequence[list[float] | None], cell: Region = ()
) -> Iterator[tuple[Region, list[int], bool]]:
    """Divides the keys into cells, each with the rows that match it, and whether it lies past the last range."""
    depth = len(cell)
    if (values := listed[depth]) is not None:
        matching: dict[float, list[int]] = {value: [] for value in values}
        for row in among:
            for value in {span.low for span in rows[row][depth]} & matching.keys():
                matching[value].append(row)
        pieces = [(Range(value, True, value, True), matches) for value, matches in matching.items()]
    else:
        pieces = _pieces([(row, span) for row in among for span in rows[row][depth]])
    for index, (span, matches) in enumerate(pieces):
        if matches and depth + 1 < len(listed):
            yield from _cells(rows, matches, listed, (*cell, span))
        else:
            yield (*cell, span), matches, values is None and index in (0, len(pieces) - 1)


def _pieces(spans: Sequence[tuple[int, Range]]) -> list[tuple[Range, list[int]]]:
    """The number line, cut wherever the rows that match change."""
    edges = sorted({end for _row, span in spans for end in (span.low, span.high)} | {-math.inf, math.inf})
    # Odd places are the stretches between edges, and even ones the edges themselves.
    place = {edge: 2 * index for index, edge in enumerate(edges)}
    matches: list[list[int]] = [[] for _place in range(2 * len(edges) - 1)]
    for row, span in spans:
        for index in range(place[span.low] + (not span.low_included), place[span.high] + span.high_included):
            matches[index] += [row] if matches[index][-1:] != [row] else []
    pieces: list[tuple[Range, list[int]]] = []
    for index in range(1, len(matches) - 1):
        span = Range(edges[index // 2], index % 2 == 0, edges[(index + 1) // 2], index % 2 == 0)
        if pieces and pieces[-1][1] == matches[index]:
            span = replace(pieces.pop()[0], high=span.high, high_included=span.high_included)
        pieces.append((span, matches[index]))
    return pieces


def _may(use: TableRead, order: Sequence[int], cell: Region) -> bool:
    """False if the bounds or choices of an input rule the cell out, which spares a search."""
    for index, span in zip(order, cell, strict=False):
        if isinstance(key := use.keys[index], Unknown):
            own = key.span
            low, open_low = max((own.low, not own.low_included), (span.low, not span.low_included))
            if Range(low, not open_low, *min((own.high, own.high_included), (span.high, span.high_included))).empty:
                return False
    return True


def _leads(call: SymbolicCall, use: TableRead, order: Sequence[int], cell: Region) -> bool:
    terms, keys, conditions = call.terms, use.keys, list(use.conditions)
    for index, span in zip(order, cell, strict=False):
        ends = [(">=" if span.low_included else ">", span.low), ("<=" if span.high_included else "<", span.high)]
        for sign, end in [("==", span.low)] if span.low == span.high else ends:
            conditions += [terms.make(sign, keys[index], terms.constant(end))] if math.isfinite(end) else []
    search = Search(conditions, call.breaches)
    values = search.values(search.explore(conditions), *conditions)
    return bool(np.all([values[condition] == 1 for condition in conditions], axis=0).any())


def _worded(terms: Terms, table: ClauseTable, name: str, span: Range) -> str:
    cells = (row.keys[name] for row in table.rows)
    if any(isinstance(value, str) for cell in cells if isinstance(cell, tuple) for value in cell):
        return f'{name} = "{terms.words[int(span.low)]}"'
    return interval(name, span, table.keys[name].unit or ONE)
