"""Finds room in a plot for a label, clear of the lines and of the labels placed before it."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from shosa.formula.arrays import Floats
from shosa_renderers.figures.lettering import SIZE, Alignment, Label, shortened, text, width
from shosa_renderers.figures.polyline import crossing
from shosa_renderers.figures.svg import Box, segment, stroke

_HEIGHT = SIZE * 1.3
#: Right or left, and down or up, in order of preference.
_SIDES = ((1, -1), (-1, 1), (-1, -1), (1, 1), (1, 0), (-1, 0), (0, -1), (0, 1))
_CLOSE = 4


class Placer:
    def __init__(self, frame: Box) -> None:
        self._frame = frame
        self._segments = np.empty((0, 4))
        self._taken: list[Box] = []

    def avoid(self, segments: Floats) -> None:
        """Rows of x1, y1, x2, y2."""
        self._segments = np.concatenate((self._segments, segments.reshape(-1, 4)))

    def reserve(self, box: Box) -> None:
        self._taken.append(box)

    def near(self, label: Label, x: float, y: float) -> str:
        """Beside the point, or further off with a leader."""
        label = self._fitted(label)
        box = self._best(_beside(x, y, width(label), side, gap) for gap in (_CLOSE, 12, 24, 40) for side in _SIDES)
        end = min(max(x, box.left), box.right), min(max(y, box.top), box.bottom)
        far = max(abs(end[0] - x), abs(end[1] - y)) > _CLOSE + 1
        return (stroke(segment(x, y, *end), weight=0.4) if far else "") + _written(label, box, x)

    def along(self, label: Label, x1: float, y1: float, x2: float, y2: float) -> str:
        """On either side of a horizontal or vertical line, as near its start as there is room."""
        label = self._fitted(label)
        sides = ((-1, -1), (-1, 1), (1, -1), (1, 1))
        stops = [(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share) for share in (0, 1, 0.15, 0.85, 0.3, 0.7, 0.5)]
        box = self._best(_beside(x, y, width(label), side, 2) for x, y in stops for side in sides)
        return _written(label, box, x1)

    def _fitted(self, label: Label) -> Label:
        return shortened(label, self._frame.right - self._frame.left - 12)

    def _best(self, candidates: Iterable[Box]) -> Box:
        frame, best, least = self._frame, self._frame, np.inf
        for wanted in candidates:
            right = max(frame.left + 2 - wanted.left, 0) or min(frame.right - 2 - wanted.right, 0)
            down = max(frame.top + 1 - wanted.top, 0) or min(frame.bottom - 1 - wanted.bottom, 0)
            box = Box(wanted.left + right, wanted.top + down, wanted.right + right, wanted.bottom + down)
            cost = sum(map(box.overlap, self._taken)) * 10 + (abs(right) + abs(down)) / 100
            if cost < least:
                cost += len(crossing(self._segments, box)) ** 0.5
            if cost < least:
                best, least = box, cost
            if not least:
                break
        self._taken.append(best)
        return best


def _beside(x: float, y: float, span: float, side: tuple[int, int], gap: float) -> Box:
    middle, level = x + side[0] * (gap + span / 2), y + side[1] * (gap + _HEIGHT / 2)
    return Box(middle - span / 2, level - _HEIGHT / 2, middle + span / 2, level + _HEIGHT / 2)


def _written(label: Label, box: Box, towards: float) -> str:
    """Anchored on the side that faces what it names."""
    anchor: Alignment = "start" if towards <= box.left else "end" if towards >= box.right else "middle"
    x = {"start": box.left, "end": box.right, "middle": (box.left + box.right) / 2}[anchor]
    return box.rect('fill="#fff" fill-opacity=".8"') + text(label, x, box.bottom - SIZE * 0.3, anchor)
