"""Bounds on what a formula's kernel gives, from bounds on its leaves."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from shosa.formula import intervals
from shosa.formula.formula import of_tree
from shosa.formula.functions import FUNCTIONS
from shosa.formula.intervals import UNBOUNDED, Interval, exactly
from shosa.formula.tree import Apply, Compare, IsGiven, Name, Node, Number

Leaves = Mapping[Name | IsGiven, Interval]


class _NoBounds(Exception):
    """A function has none, or an operand."""


def over_intervals(tree: Node, leaves: Leaves) -> tuple[Interval, NDArray[np.bool_]]:
    """Also gives the rows in which the result and the arithmetic that it compares are sure to be finite."""
    watched: list[Interval] = []
    try:
        watched.append(result := _bounds(tree, leaves, watched))
    except _NoBounds:
        return UNBOUNDED, np.array(False)
    numbers = filter(intervals.is_number, watched)
    return result, reduce(np.logical_and, map(intervals.is_finite, numbers), np.array(True))


def _bounds(node: Node, leaves: Leaves, watched: list[Interval]) -> Interval:
    if isinstance(node, Name | IsGiven):
        if leaves[node] is UNBOUNDED:
            raise _NoBounds
        return leaves[node]
    if isinstance(node, Compare):
        sides = [_bounds(side, leaves, watched) for side in node.operands]
        watched += [one for one, side in zip(sides, node.operands, strict=True) if isinstance(side, Apply)]
        pairs = zip(node.operators, itertools.pairwise(sides), strict=True)
        return _applied("and", [intervals.compare(sign, *pair) for sign, pair in pairs])
    if not isinstance(node, Apply):
        return exactly(of_tree(node).kernel())
    if node.operator == "**" and node.operands[1] == Number("2"):
        return intervals.square(_bounds(node.operands[0], leaves, watched))
    operands = (_bounds(operand, leaves, watched) for operand in node.operands)
    if node.function.chains:
        return reduce(lambda *pair: _applied(node.operator, pair), operands)
    return _applied(node.operator, list(operands))


def _applied(operator: str, operands: Sequence[Interval]) -> Interval:
    function = FUNCTIONS[operator]
    if all(one.low is one.high for one in operands):
        return exactly(function(*(one.low for one in operands)))
    if not function.bounds:
        raise _NoBounds
    return reduce(function.bounds, operands) if function.chains else function.bounds(*operands)
