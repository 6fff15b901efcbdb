"""What a formula needs to know of a value: how to write it, and how to tell whether it may be used.

Beside each value stands its state, which the sheet computes as the engine computes notes: the worst of the states
that it rests on, along the branches now taken. So a change that leaves a clause's range ends in NOT CHECKED.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import chain, islice

import numpy as np
from numpy.typing import NDArray

from shosa.edition.clause import ClauseTable, Grid, Input, Range, TableRow
from shosa.evaluation.bounds import NOISE
from shosa.evaluation.notes import Notes
from shosa.evaluation.value import LookedUp
from shosa.formula.units import ONE, Unit, in_base
from shosa_renderers.excel.formulas import Expr, all_of, any_of, call, compared, either, literal

FINE, WARNED, PROVISIONAL, REFUSED = range(4)
#: Stands for a value that there is not.
DASH = "—"
#: A table with more rows than this is not written out whole in a formula.
MOST_LIVE_ROWS = 12
#: The columns of a member's sheet that formulas refer to.
VALUE, STATE, ORIGINAL = "D", "G", "I"

BOUND_SIGNS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
_SLACK = {"at_least": -NOISE, "at_most": NOISE}
_REFERENCE = re.compile("\0([A-Z])([0-9]+)\0")

#: Formulas for states, of which the worst counts.
States = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class LiveValue:
    expr: Expr
    states: States = ()

    def resting_on(self, *more: Iterable[str]) -> LiveValue:
        return LiveValue(self.expr, together(self.states, *more))


ALWAYS = LiveValue(literal(True))
NOTHING = LiveValue(Expr(f'"{DASH}"', is_word=True), (str(REFUSED),))


def reference(column: str, line: int) -> str:
    """A cell of a line whose row is not yet known. It is never shorter than the address that replaces it."""
    return f"\0{column}{line:03}\0"


def is_reference(expr: Expr) -> bool:
    return bool(_REFERENCE.fullmatch(expr.text))


def addressed(formula: str, rows: Mapping[int, int]) -> str:
    return _REFERENCE.sub(lambda match: f"{match[1]}{rows[int(match[2])]}", formula)


def together(*states: Iterable[str]) -> States:
    found = dict.fromkeys(chain(*states))
    found.pop(str(FINE), None)
    return tuple(found)


def worst(*states: Iterable[str]) -> str:
    found = together(*states)
    if str(REFUSED) in found:
        return str(REFUSED)
    return call("MAX", *found) if len(found) > 1 else found[0] if found else str(FINE)


def unless(condition: Expr, state: int = REFUSED) -> States:
    return together([either(condition, Expr(str(FINE)), Expr(str(state))).text])


def branch(condition: LiveValue, then: LiveValue, otherwise: LiveValue) -> LiveValue:
    if condition.expr.known is not None:
        return (then if condition.expr.known else otherwise).resting_on(condition.states)
    common = [state for state in then.states if state in otherwise.states]
    sides = (Expr(worst(state for state in side.states if state not in common)) for side in (then, otherwise))
    states = together(condition.states, common, [either(condition.expr, *sides).text])
    return LiveValue(either(condition.expr, then.expr, otherwise.expr), states)


def state_of(notes: Notes) -> int:
    """The state that the engine found, which is stored for viewers that do not recalculate."""
    levels = {"refused": REFUSED, "missing": REFUSED, "unverified": PROVISIONAL, "warning": WARNED}
    return max((levels.get(note.kind, FINE) for note in notes), default=FINE)


def allowed(declared: Input, given: Expr, now: str | float) -> Expr:
    """Whether an input is within its bounds and choices. Of many choices, only the present one is allowed."""
    unit, tests = declared.unit or ONE, []
    for name, written in declared.bounds:
        bound = in_base(written, unit)
        tests.append(compared(given, BOUND_SIGNS[name], literal(bound + _SLACK.get(name, 0) * abs(bound), given.scale)))
    if declared.choices:
        many = len(declared.choices) > MOST_LIVE_ROWS and now in declared.choices and isinstance(now, str)
        tests.append(_matches(given, (now,) if many else tuple(declared.choices), unit))
    return all_of(tests)


def _matches(key: Expr, cell: tuple[str | float, ...] | Range, unit: Unit) -> Expr:
    def test(operator: str, item: str | float) -> Expr:
        return compared(
            key, operator, literal(item) if isinstance(item, str) else literal(in_base(item, unit), key.scale)
        )

    if not isinstance(cell, Range):
        return any_of(test("==", choice) for choice in cell)
    ends = ((">=" if cell.low_included else ">", cell.low), ("<=" if cell.high_included else "<", cell.high))
    return all_of(test(operator, end) for operator, end in ends if abs(end) != float("inf"))


def looked_up(found: LookedUp, keys: Mapping[str, LiveValue], unit: Unit) -> tuple[LiveValue, list[str]]:
    """The look-up, and the keys that had to be held to their present values to keep the formula short."""
    table = found.table
    if found.corner:
        return _point(found, keys, unit), []
    words = [name for name, key in found.keys.items() if isinstance(key.data, str)]
    for held in ([], words, list(keys)):
        now = {
            name: literal(found.keys[name].data, keys[name].expr.scale) for name in held if not found.keys[name].absent
        }
        reached = _open_rows(table, {name: now.get(name, key.expr) for name, key in keys.items()})
        if len(held) == len(keys):
            reached = ((row, literal(True)) for row, _test in reached if row is found.row)
        if len(rows := list(islice(reached, MOST_LIVE_ROWS + 1))) <= MOST_LIVE_ROWS:
            break

    def cell(row: TableRow) -> LiveValue:
        data = row.cells[found.column]
        expr = literal(data) if isinstance(data, str) else literal(in_base(data, table.unit(found.column)), unit.scale)
        return LiveValue(expr, (str(PROVISIONAL),) if row.source.basis == "unverified" else ())

    unchanged = all_of(compared(keys[name].expr, "==", value) for name, value in now.items())
    term = branch(LiveValue(unchanged), _one_of([(test, cell(row)) for row, test in rows]), NOTHING)
    frozen = [name for name in now if keys[name].expr.known is None]
    return term.resting_on(*(key.states for key in keys.values())), frozen


def _point(found: LookedUp, keys: Mapping[str, LiveValue], unit: Unit) -> LiveValue:
    """One of the points around the keys, from whichever grid holds them."""
    table, exprs = found.table, {name: key.expr for name, key in keys.items()}

    def array(texts: NDArray[np.str_]) -> str:
        return "{" + ";".join(",".join(line) for line in np.atleast_2d(texts)) + "}"

    def digits(name: str, cells: Iterable[str | float], scale: Fraction) -> NDArray[np.str_]:
        return np.array([literal(in_base(float(cell), table.unit(name)), scale).text for cell in cells])

    def of_grid(grid: Grid) -> LiveValue:
        rows = [table.rows[number - 1] for number in grid.numbers]
        shape = [len(axis) for axis in grid.axes.values()]
        corner = tuple(slice(side, size - 1 + side) for side, size in zip(found.corner, shape, strict=True))
        places = [
            call("MATCH", exprs[name].text, array(digits(name, axis[:-1], exprs[name].scale)), "1")
            for name, axis in grid.axes.items()
        ]

        def picked(texts: NDArray[np.str_]) -> str:
            return call("INDEX", array(texts.reshape(shape)[corner]), *["1"] * (len(places) == 1), *places)

        doubts = [PROVISIONAL if row.source.basis == "unverified" else FINE for row in rows]
        cells = digits(found.column, (row.cell(found.column) for row in rows), unit.scale)
        states = (picked(np.array(doubts, str)),) if any(doubts) else ()
        return LiveValue(Expr(picked(cells), scale=unit.scale), states)

    grids, tests = {grid.span: grid for grid in table.grids}, list(_open_rows(table.outline, exprs))
    return _one_of([(test, of_grid(grids[row])) for row, test in tests]).resting_on(*(k.states for k in keys.values()))


def _one_of(options: Sequence[tuple[Expr, LiveValue]]) -> LiveValue:
    """Rows that overlap are a fault of the table, which the engine refuses too."""
    first = reduce(lambda rest, pair: branch(LiveValue(pair[0]), pair[1], rest), reversed(options), NOTHING)
    count = "+".join(f"IF({test.text},1,0)" for test, _value in options)
    return first.resting_on(unless(Expr(f"{count}=1")) if len(options) > 1 else ())


def _open_rows(table: ClauseTable, keys: Mapping[str, Expr]) -> Iterator[tuple[TableRow, Expr]]:
    """The rows that these keys can match, each with its test."""
    for row in table.rows:
        test = all_of(_matches(key, row.keys[name], table.unit(name)) for name, key in keys.items())
        if test.known is not False:
            yield row, test
