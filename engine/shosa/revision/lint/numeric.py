"""Evaluates terms at many points at once. NaN stands for a refusal, and one and zero for true and false."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any

import numpy as np

from shosa.formula.arrays import Floats
from shosa.formula.functions import FUNCTIONS, RELATIONS
from shosa.revision.lint.terms import COMPARISONS, Fixed, Tabulated, Term

#: Values this close count as equal, so that a point which was put on a boundary is on it.
CLOSE = 1e-12

TermSamples = dict[Term, Floats]

#: Logic in which a refusal spreads, and the operators that only terms have.
_OWN: dict[str, Callable[..., Any]] = {
    "and": FUNCTIONS["min"],
    "or": FUNCTIONS["max"],
    "not": lambda value: 1 - value,
    "pi": lambda: np.float64(math.pi),
    "optional": lambda given, value: np.where(given == 1, value, np.nan),
}


def computed(order: Iterable[Term], known: TermSamples) -> TermSamples:
    """`known` holds the variables at least, and `order` has each term after its operands."""
    values = dict(known)
    with np.errstate(all="ignore"):
        for term in order:
            if term not in values:
                values[term] = _value(term, values)
    return values


def _value(term: Term, values: TermSamples) -> Any:
    operands = [values[operand] for operand in term.operands]
    if isinstance(term, Fixed):
        return np.float64(term.value)
    if term.operator in COMPARISONS:
        sign = side(term, values)
        return np.where(np.isnan(sign), np.nan, RELATIONS[term.operator].kernel(sign, 0))
    if term.operator == "cases":
        value: float | Floats = np.nan
        for holds, outcome in zip(operands[-2::-2], operands[::-2], strict=True):
            value = np.where(holds == 1, outcome, np.where(holds == 0, value, np.nan))
        return value
    if isinstance(term, Tabulated):
        value = np.nan
        for keys, cell in term.rows:
            matches = (
                reduce(np.logical_or, (span.holds(key) for span in spans))
                for spans, key in zip(keys, operands, strict=True)
            )
            value = np.where(reduce(np.logical_and, matches), float(cell), value)
        return value
    return (_OWN.get(term.operator) or FUNCTIONS[term.operator])(*operands)


def side(comparison: Term, values: TermSamples) -> Floats:
    """-1, 0 or 1 as the left side of a comparison is below, at or above the right."""
    left, right = comparison.operands
    # In `x - y > 0` the rounding error is that of x and y.
    summands = (part for term in (left, right) if term.operator in ("+", "-") for part in term.operands)
    with np.errstate(all="ignore"):
        scale = reduce(np.maximum, (np.abs(values[term]) for term in (left, right, *summands)))
        difference = values[left] - values[right]
        return np.where(np.isfinite(difference), np.sign(difference) * (np.abs(difference) > CLOSE * scale), np.nan)
