"""Interpolates linearly in a table. The points used are values of the trace, and the result is a formula of them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from shosa.edition.clause import ClauseTable, Declaration, marked
from shosa.evaluation.tables import NO_ROW, RowNumbers, cite, look_up
from shosa.evaluation.value import Computed, Derivation, LookedUp, Value, applied
from shosa.formula.formula import Formula
from shosa.formula.parse import parse
from shosa.formula.tree import Name
from shosa.formula.units import in_base
from shosa.text import _

_TEXT = "y1 + (y2 - y1)*(x - x1)/(x2 - x1)"
#: Not from the cache of formulas, so that no clause's own formula is taken for it.
LINE = Formula(_TEXT, parse(_TEXT))


def interpolate(table: ClauseTable, column: str, keys: Mapping[str, Value], grids: RowNumbers, blank: Value) -> Value:
    """`grids` says which of the table's grids holds the keys. Over two keys, the first is interpolated first."""
    names, own = table.interpolated, blank.declaration
    result = own if own.label or own.symbol or own.name == column else table.columns[column]

    def point(name: str, declared: Declaration, corner: tuple[int, ...]) -> Value:
        value = look_up(table, name, keys, _rows(table, keys, grids, corner), blank, corner)
        value.declaration, value.unit = declared, table.unit(name)
        return value

    def axis(name: str) -> Declaration:
        """A key without words of its own takes those of the value of its name."""
        namesake = keys[name].origin.declaration
        return namesake if namesake.name == name and not table.keys[name].label else table.keys[name]

    ends = {
        (name, side): point(name, _at(axis(name), (side,)), tuple(side * (other == name) for other in names))
        for name in names
        for side in (0, 1)
    }

    def between(sides: tuple[int, ...]) -> Value:
        """The value with the last keys held at these sides of their intervals."""
        if len(sides) == len(names):
            return point(column, _at(result, sides), sides)
        name = names[-1 - len(sides)]
        values = {"x": keys[name], "x1": ends[name, 0], "x2": ends[name, 1]}
        values |= {"y1": between((0, *sides)), "y2": between((1, *sides))}
        value = applied(LINE, values, blank, own.unit or table.unit(column))
        value.declaration = _at(result, sides) if sides else own
        cite(value, table.source)
        return value

    return between(())


def interpolated_in(how: Derivation) -> ClauseTable | None:
    """The table, if this is an interpolation."""
    point = how.operands[Name(("x1",))].value.how if isinstance(how, Computed) and how.formula is LINE else None
    return point.table if isinstance(point, LookedUp) else None


def _rows(table: ClauseTable, keys: Mapping[str, Value], grids: RowNumbers, corner: Sequence[int]) -> RowNumbers:
    """The row at this corner of the cell that the keys lie in."""
    rows = np.full(np.shape(grids), NO_ROW)
    for number, grid in enumerate(table.grids, 1):
        if np.any(inside := grids == number):
            index = np.zeros_like(rows)
            for (name, axis), side in zip(grid.axes.items(), corner, strict=True):
                inner = [in_base(value, table.unit(name)) for value in axis[1:-1]]
                index = index * len(axis) + np.searchsorted(inner, keys[name].data, side="right") + side
            rows = np.where(inside, np.take(grid.numbers, index), rows)
    return rows if rows.ndim else int(rows)


def _at(declared: Declaration, sides: tuple[int, ...]) -> Declaration:
    """How a value is called at one point: C_1, C_2, or over two keys C_11 to C_22."""
    return marked(declared, "".join(str(side + 1) for side in sides), _("{name} at point {mark}"))
