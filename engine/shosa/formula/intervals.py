"""Interval arithmetic on arrays: from bounds on the operands, bounds on what the float64 kernel gives.

IEEE rounding never reverses an order, so for + - * / and sqrt the kernel's results at the ends are the bounds. Those
of other functions are widened by more than a library's error. NaN stands for no bound, and is passed on.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from shosa.formula.arrays import Data

#: Numbers or truth values. A known value may also be a word.
Ends = NDArray[Any]
SLACK = 1e-13


class Interval(NamedTuple):
    """Of a truth value, `low` is whether it must hold and `high` whether it may. A known value is one array twice."""

    low: Ends
    high: Ends


UNBOUNDED = Interval(np.array(np.nan), np.array(np.nan))


def exactly(data: Data) -> Interval:
    return Interval(data, data)


def hull(parts: Sequence[tuple[Interval, NDArray[np.bool_]]]) -> Interval:
    """Around intervals that each count in some rows only. Words have no bounds."""
    if len(parts) == 1:
        return parts[0][0]
    kinds = {np.asarray(one.low).dtype.kind for one, _rows in parts}
    if kinds == {"b"}:
        must = reduce(np.logical_and, (one.low | np.logical_not(rows) for one, rows in parts))
        return Interval(must, reduce(np.logical_or, (one.high & rows for one, rows in parts)))
    if kinds != {"f"}:
        return UNBOUNDED
    lows, highs = [], []
    for one, rows in parts:
        # Where rows alternate, np.where takes several times as long. A NaN becomes infinite, which is no bound either.
        reach = (rows - 0.5) * np.inf
        lows.append(np.fmax(one.low, -reach))
        highs.append(np.fmin(one.high, reach))
    return Interval(reduce(np.minimum, lows), reduce(np.maximum, highs))


def add(a: Interval, b: Interval) -> Interval:
    return Interval(a.low + b.low, a.high + b.high)


def subtract(a: Interval, b: Interval) -> Interval:
    return Interval(a.low - b.high, a.high - b.low)


def negative(a: Interval) -> Interval:
    return Interval(-a.high, -a.low)


def absolute(a: Interval) -> Interval:
    return Interval(np.maximum(np.maximum(a.low, -a.high), 0.0), np.maximum(-a.low, a.high))


def multiply(a: Interval, b: Interval) -> Interval:
    for one, other in ((a, b), (b, a)):
        if other.low is other.high and np.min(other.low) >= 0:
            return Interval(one.low * other.low, one.high * other.low)
    return _at_corners(np.multiply, a, b)


def divide(a: Interval, b: Interval) -> Interval:
    if not (np.min(b.low) > 0 and np.max(b.high) < np.inf):
        b = _only(b, ((b.low > 0) | (b.high < 0)) & is_finite(b))
    elif b.low is b.high:
        return Interval(a.low / b.low, a.high / b.low)
    return _at_corners(np.divide, a, b)


def square(a: Interval) -> Interval:
    return Interval(*map(np.square, absolute(a)))


def power(a: Interval, b: Interval) -> Interval:
    """Bounded where the base is not negative. It then rises or falls steadily with either operand."""
    defined = (a.low > 0) | ((a.low == 0) & (b.low > 0))
    return _only(_widened(_at_corners(np.power, a, b)), defined & is_finite(a) & is_finite(b))


def root(a: Interval) -> Interval:
    return Interval(np.sqrt(a.low), np.sqrt(a.high))


def ordered(kernel: Callable[..., Ends]) -> Callable[..., Interval]:
    """For an exact function that never falls as an operand rises."""

    def bounds(*operands: Interval) -> Interval:
        # It may turn an overflow into a finite number, as it would not the NaN that can lie within.
        finite = [_only(one, is_finite(one)) if is_number(one) else one for one in operands]
        return Interval(kernel(*(one.low for one in finite)), kernel(*(one.high for one in finite)))

    return bounds


def rising(kernel: Callable[..., Ends]) -> Callable[..., Interval]:
    """The same for a function that a library only approximates."""
    return lambda a: _widened(ordered(kernel)(a))


def negation(a: Interval) -> Interval:
    return Interval(np.logical_not(a.high), np.logical_not(a.low))


def choice(test: Interval, a: Interval, b: Interval) -> Interval:
    def end(either: Callable[[Ends, Ends], Ends], one: Ends, other: Ends) -> Ends:
        return np.where(test.low, one, np.where(test.high, either(one, other), other))

    return Interval(end(np.minimum, a.low, b.low), end(np.maximum, a.high, b.high))


def compare(sign: str, a: Interval, b: Interval) -> Interval:
    match sign:
        case "<":
            return Interval(a.high < b.low, a.low < b.high)
        case "<=":
            return Interval(a.high <= b.low, a.low <= b.high)
        case ">" | ">=":
            return compare(sign.replace(">", "<"), b, a)
        case "==":
            return Interval((a.low >= b.high) & (a.high <= b.low), (a.low <= b.high) & (a.high >= b.low))
    return negation(compare("==", a, b))


def narrowed(sign: str, a: Interval, b: Interval) -> Interval:
    """What is left of `a` where it stands in this relation to `b`. Where it cannot, that is meaningless."""
    low, high = a
    if sign in (">", ">=", "=="):
        low = np.maximum(low, np.nextafter(b.low, np.inf) if sign == ">" else b.low)
    if sign in ("<", "<=", "=="):
        high = np.minimum(high, np.nextafter(b.high, -np.inf) if sign == "<" else b.high)
    return Interval(low, high)


def is_number(a: Interval) -> bool:
    return np.asarray(a.low).dtype.kind == "f"


def is_finite(a: Interval) -> NDArray[np.bool_]:
    return np.isfinite(a.low) if a.low is a.high else np.isfinite(a.low) & np.isfinite(a.high)


def _only(a: Interval, rows: NDArray[np.bool_]) -> Interval:
    return a if rows.all() else Interval(np.where(rows, a.low, np.nan), np.where(rows, a.high, np.nan))


def _widened(a: Interval) -> Interval:
    return Interval(a.low - SLACK * np.abs(a.low), a.high + SLACK * np.abs(a.high))


def _at_corners(kernel: Callable[[Ends, Ends], Ends], a: Interval, b: Interval) -> Interval:
    corners = [kernel(x, y) for x in a[: 1 if a.low is a.high else 2] for y in b[: 1 if b.low is b.high else 2]]
    low = high = corners[0]
    for corner in corners[1:]:
        low, high = np.minimum(low, corner), np.maximum(high, corner)
    return Interval(low, high)
