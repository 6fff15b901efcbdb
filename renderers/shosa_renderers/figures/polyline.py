"""A series of points as an SVG path: thinned to what print can show, cut at the frame, and open at each NaN."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from shosa.formula.arrays import Floats
from shosa_renderers.figures.svg import Box

#: In points. Of the points that follow each other within one such column, only the ends and the extremes show.
_COLUMN = 0.5
_MOST = 4000


def thinned(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Keeps every peak and every gap."""
    if len(x) > _MOST / 4:
        x, y = _extremes(x, y, np.floor(x / _COLUMN))
    if len(x) > 2 * _MOST:
        # A series that keeps turning back, such as a hysteresis loop, stays in no column for long.
        x, y = _extremes(x, y, np.arange(len(x), dtype=np.float64) * _MOST // len(x))
    return x, y


def _extremes(x: Floats, y: Floats, groups: Floats) -> tuple[Floats, Floats]:
    missing = np.isnan(x) | np.isnan(y)
    groups = np.where(missing, np.inf, groups)
    opens = np.concatenate(([True], groups[1:] != groups[:-1]))
    starts, run = np.flatnonzero(opens), np.cumsum(opens) - 1
    keep = opens | np.append(opens[1:], True)
    for values in (x, y):
        for extreme in (np.minimum, np.maximum):
            hits = np.flatnonzero(values == extreme.reduceat(values, starts)[run])
            keep[hits[np.diff(run[hits], prepend=-1) != 0]] = True
    return x[keep], y[keep]


def clipped(x: Floats, y: Floats, frame: Box) -> Floats:
    """The line's segments, as far as they lie in the frame."""
    return crossing(np.column_stack((x[:-1], y[:-1], x[1:], y[1:])), frame)


def crossing(segments: Floats, frame: Box) -> Floats:
    """The parts of segments, which are rows of x1, y1, x2, y2, that lie in the frame."""
    start, change = segments[:, :2].T, (segments[:, 2:] - segments[:, :2]).T
    # A line along the frame's edge is inside.
    low, high = np.array([[frame.left], [frame.top]]) - 0.01, np.array([[frame.right], [frame.bottom]]) + 0.01
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        one, other = (low - start) / change, (high - start) / change
    enters = np.maximum(np.minimum(one, other).max(axis=0), 0)
    leaves = np.minimum(np.maximum(one, other).min(axis=0), 1)
    shown = enters <= leaves
    start, change = start[:, shown], change[:, shown]
    return np.concatenate((start + change * enters[shown], start + change * leaves[shown])).T


def path(segments: Floats) -> str:
    if not len(segments):
        return ""
    breaks = np.flatnonzero(np.abs(segments[1:, :2] - segments[:-1, 2:]).max(axis=1) > 1e-3) + 1
    pieces = []
    for first, last in pairwise([0, *breaks.tolist(), len(segments)]):
        points = np.concatenate((segments[first : first + 1, :2], segments[first:last, 2:]))
        pieces.append("M" + " ".join(f"{x:.2f} {y:.2f}" for x, y in points.tolist()))
    return "".join(pieces)


def lone(x: Floats, y: Floats) -> Iterator[tuple[float, float]]:
    """Points with a gap on both sides, which no segment shows."""
    there = np.concatenate(([False], ~(np.isnan(x) | np.isnan(y)), [False]))
    alone = there[1:-1] & ~there[:-2] & ~there[2:]
    return zip(x[alone].tolist(), y[alone].tolist(), strict=True)
