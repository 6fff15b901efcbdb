"""A clause's curve, found by evaluating the clause over an array of one input."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shosa.edition.clause import Curve
from shosa.edition.code import Entered
from shosa.evaluation.notes import refused
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Scope, Value
from shosa.formula.arrays import Floats

#: The input starts at these multiples of its own value. Nothing says whether x rises with it, or how fast.
_MULTIPLES = 2.0 ** np.concatenate((np.arange(-40, -3), np.arange(-3, 3, 1 / 8), np.arange(3, 41)))
#: As shares of the plot's width or height: the longest interval, the shortest, and the largest kink left alone.
_COARSE, _FINE, _KINK = 1 / 60, 2e-5, 3e-4
_ROUNDS, _MOST_POINTS = 12, 5000


@dataclass(frozen=True, eq=False)
class Sweep:
    """In base units, in the order of the input. Where the clause refuses, y is NaN."""

    x: Floats
    y: Floats
    #: The range of x. The curve runs on a little past each end that it reaches, to be cut there.
    low: float
    high: float


def varied(scope: Scope, name: str, values: Floats) -> Scope:
    """The same call with an array, in base units, for one input. The other inputs keep their values."""
    others = {other: scope.own(other) for other in scope.clause.inputs if other != name and scope.given(other)}
    return Run(scope.run.code).start(scope.clause, Supplied({name: Entered(values)}), **others)


def sweep(scope: Scope, curve: Curve) -> Sweep | None:
    """The curve through this call's own point, as far as `upto` or a little past that point.

    Points crowd in on each kink, step and limit of validity, so none is smoothed over. None if there is no curve.
    """
    start, own = (_numbers(scope, name, 1)[0] for name in (curve.vary, curve.x))
    if np.isnan(start):
        return None
    upto = curve.upto * scope.value(curve.x).unit.factor
    low, high = 1.1 * own if own < 0 else 0.0, 1.1 * own if own > upto else upto
    if not low < high:
        return None
    with np.errstate(all="ignore"):
        reach = (abs(start) or 1.0) * _MULTIPLES
        inputs = reach if start > 0 else np.concatenate((-reach[::-1], [0.0], reach))
        for remaining in reversed(range(_ROUNDS)):
            call = varied(scope, curve.vary, inputs)
            x, y = (_numbers(call, name, len(inputs)) for name in (curve.x, curve.y))
            across = (x - low) / (high - low)
            parts = _parts(inputs, across, y)
            if not remaining or (parts == 1).all() or parts.sum() > _MOST_POINTS:
                break
            edges = np.concatenate(([0], np.cumsum(parts)))
            inputs = np.interp(np.arange(edges[-1] + 1), edges, inputs)
        shown = _in_view(across)
    kept = np.append(shown, False) | np.append(False, shown)
    y = np.where(kept & ~np.isnan(x), y, np.nan)
    # One point of each stretch that is out of view stays, as a gap.
    kept[1:] |= kept[:-1]
    return Sweep(x[kept], y[kept], low, high) if np.count_nonzero(~np.isnan(y)) > 1 else None


def _numbers(scope: Scope, name: str, count: int) -> Floats:
    value = scope.get(name)
    if not isinstance(value, Value) or np.asarray(value.data).dtype != np.float64:
        return np.full(count, np.nan)
    return np.broadcast_to(np.where(refused(value.notes), np.nan, value.data), count)


def _in_view(across: Floats) -> NDArray[np.bool_]:
    """For each interval between two points."""
    return (np.fmin(across[:-1], across[1:]) <= 1) & (np.fmax(across[:-1], across[1:]) >= 0)


def _parts(inputs: Floats, across: Floats, y: Floats) -> NDArray[np.int64]:
    """Into how many parts to divide each interval."""
    missing = np.isnan(across + y)
    height = np.abs(y[~missing & (across >= 0) & (across <= 1)]).max(initial=0) or 1.0
    dx, dy = np.diff(across), np.diff(y) / height
    # How far each point lies above or below the line between its neighbours.
    kinks = np.abs((dy[:-1] * dx[1:] - dy[1:] * dx[:-1]) / (dx[:-1] + dx[1:])) > _KINK
    bent = (np.append(kinks, False) | np.append(False, kinks)) & (np.abs(dx) > _FINE)
    spread = np.abs(np.diff(inputs)) / np.maximum(np.abs(inputs[:-1]), np.abs(inputs[1:]))
    edge = (missing[:-1] != missing[1:]) & (spread > _FINE)
    even = np.ceil(np.clip(np.nan_to_num(np.abs(dx)) / _COARSE, 1, 32))
    parts = np.where(edge, 16, np.where(even > 1, even, np.where(bent, np.where(np.abs(dx) < _COARSE / 4, 32, 8), 1)))
    # Where x itself jumps, dividing would never end.
    return np.where(_in_view(across) & (spread > 1e-7), parts, 1).astype(np.int64)
