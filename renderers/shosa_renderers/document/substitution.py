"""Puts numbers into a formula so that a checker's calculator gives the printed result."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

import numpy as np

from shosa.edition.code import DesignCode
from shosa.evaluation.value import Computed, Value
from shosa.formula.arrays import Data
from shosa.formula.empirical import as_printed, given_in, taken_in
from shosa.formula.formula import Formula, of_tree
from shosa.formula.functions import Units
from shosa.formula.lists import passing
from shosa.formula.parse import constant
from shosa.formula.tree import Apply, IsGiven, Name, Node, Number, children, rewrite
from shosa.formula.units import Unit
from shosa_renderers.document.noise import denoised
from shosa_renderers.document.notation import as_rounded
from shosa_renderers.document.numbers import ALL_FIGURES, FIGURES, ratio_text, rounded


@dataclass(frozen=True)
class Substitution:
    #: The unit in which each operand is put in, and the one in which the result then comes out.
    units: Mapping[Name | IsGiven, Unit]
    unit: Unit
    #: The significant figures of the operands.
    figures: int


def shown(how: Computed) -> Node:
    """The formula term by term, without the items that a filter leaves out."""
    return passing(how.written_out.tree, how.part) if how.formula.lists else how.written_out.tree


def effective(how: Computed) -> Node:
    """As `shown`, without the terms that are zero, and with each number once among those of a min or a max."""

    def number(node: Node) -> object:
        data = how.operands[node].value.data if isinstance(node, Name) else None
        return node.value if isinstance(node, Number) else data if isinstance(data, float) else node

    def vanishes(node: Node) -> bool:
        if not isinstance(node, Apply):
            return number(node) == 0
        if node.operator == "*":
            return any(map(vanishes, node.operands))
        if node.operator == "**":
            return vanishes(node.operands[0]) and not vanishes(node.operands[1])
        of = node.operands[:1] if node.operator == "/" else node.operands
        return node.operator in ("+", "-", "/", "neg", "abs", "sqrt") and all(map(vanishes, of))

    def shorter(node: Node) -> Node | None:
        if not isinstance(node, Apply) or node.operator not in ("+", "-", "min", "max"):
            return None
        first, *others = (rewrite(operand, shorter) for operand in node.operands)
        if node.operator in ("min", "max"):
            kept = list({number(operand): operand for operand in (first, *others)}.values())
        else:
            kept = [operand for operand in others if not vanishes(operand)]
            kept = kept if node.operator == "+" and kept and vanishes(first) else [first, *kept]
        return Apply(node.operator, tuple(kept)) if kept[1:] else kept[0]

    return rewrite(shown(how), shorter)


def is_idle(tree: Node) -> bool:
    """One number, or its size."""
    return (
        is_idle(tree.operands[0])
        if isinstance(tree, Apply) and tree.operator == "abs"
        else isinstance(tree, Name | Number)
    )


@np.errstate(all="ignore")
def substitution(value: Value, is_ratio: bool = False) -> Substitution:
    """`value` is Computed. Numbers go in without units, in the handiest units that keep each term true."""
    how, code = value.how, value.scope.run.code
    assert isinstance(how, Computed)
    formula = of_tree(shown(how)) if how.formula.lists else how.written_out
    own = tuple(how.operands[leaf].value.unit for leaf in formula.leaves)
    printed, units, unit = _in_handy_units(code, formula, own, value.unit)
    for figures in range(FIGURES, ALL_FIGURES + 1):
        redone = printed.kernel(*[_put_in(how.operands[leaf].value, units[leaf], figures) for leaf in printed.leaves])
        if _agrees(redone, value, unit, is_ratio):
            break
    return Substitution(units, unit, figures)


@lru_cache(maxsize=4096)
def _in_handy_units(
    code: DesignCode, formula: Formula, operands: tuple[Unit, ...], result: Unit
) -> tuple[Formula, Mapping[Name | IsGiven, Unit], Unit]:
    """The formula as it is printed, and the units of its operands and its result. They hold for member after member."""
    tree = formula.tree
    systems: tuple[Callable[[Unit], Unit], ...] = (code.practical, lambda unit: unit, lambda unit: unit.base)
    for system in systems:
        units = dict(zip(formula.leaves, map(system, operands), strict=True)) | taken_in(tree)
        unit = given if (given := given_in(tree)).text else system(result)
        scale = _scale(tree, units)
        if scale is None or math.isclose(scale, unit.factor):
            break
    return of_tree(as_printed(tree)), units, unit


def _scale(node: Node, units: Mapping[Name | IsGiven, Unit]) -> float | None:
    """The size of the unit in which a formula comes out. None if any will do, and NaN if its terms' units differ."""
    if isinstance(node, Name):
        return units[node].factor
    if isinstance(node, Number):
        return node.unit.factor if node.value else None
    scales = [_scale(child, units) for child in children(node)]
    sizes = [1.0 if scale is None else scale for scale in scales]
    match node.function.units if isinstance(node, Apply) else Units.ANY:
        case Units.SAME:
            return _shared(*scales)
        case Units.PRODUCT | Units.TO_QUANTITY:
            return sizes[0] * sizes[1]
        case Units.QUOTIENT | Units.TO_NUMBER:
            return sizes[0] / sizes[1]
        case Units.ROOT:
            return math.sqrt(sizes[0])
        case Units.POWER if (exponent := constant(children(node)[1])) is not None:
            return float(np.power(sizes[0], exponent))
        case Units.ANY:
            return math.nan if math.isnan(_shared(*scales) or 1) else 1.0
    return _shared(1.0, *scales)


def _shared(*scales: float | None) -> float | None:
    sizes = [scale for scale in scales if scale is not None]
    return next(iter(sizes), None) if all(math.isclose(size, sizes[0]) for size in sizes) else math.nan


def _put_in(value: Value, unit: Unit, figures: int) -> Data:
    return np.float64(as_rounded(value, unit, figures)) if isinstance(value.data, float) else value.data


def _agrees(redone: Data, value: Value, unit: Unit, is_ratio: bool) -> bool:
    if not isinstance(value.data, float):
        return bool(redone == value.data)
    if not math.isfinite(redone):
        return False
    if value.data and not denoised(value):
        return True
    if is_ratio:
        return ratio_text(float(redone)) == ratio_text(value.data)
    printed = rounded(value.data / unit.factor)
    last_digit = Decimal(1).scaleb(min(printed.adjusted() - FIGURES + 1, 0 if printed.adjusted() < 6 else 99))
    return abs(Decimal(float(redone)) - printed) <= (last_digit if printed else 0)
