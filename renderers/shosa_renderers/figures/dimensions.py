"""Dimension lines around a shape. Lengths are in points, with y downward."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from shosa_renderers.document.maths import Letter
from shosa_renderers.figures.lettering import SIZE, Alignment, Label, text, width
from shosa_renderers.figures.outlines import Spot
from shosa_renderers.figures.svg import Box, around, segment, stroke

_ARROW, _TAIL = 5.0, 9.0
#: From the shape to the first dimension line, and from one to the next.
_OFFSET = 14.0
_LIFT = 3.2


@dataclass(frozen=True)
class _Dimension:
    svg: str
    #: What the line and the label cover.
    boxes: tuple[Box, Box]


class Canvas:
    def __init__(self, solids: Sequence[Box]) -> None:
        self.shape = around(solids)
        self.taken = list(solids)
        self.parts: list[str] = []

    def axis(self, through: Spot, angle: float, name: str) -> None:
        """A chain line to a little beyond the shape, with its name at the end that `angle` points to."""
        (x, y), dx, dy = through, math.cos(angle), -math.sin(angle)
        ahead, behind = (self._reach(through, sign * dx, sign * dy) + _ARROW for sign in (1, -1))
        line = segment(x - behind * dx, y - behind * dy, x + ahead * dx, y + ahead * dy)
        x, y = x + (ahead + _ARROW) * dx, y + (ahead + _ARROW) * dy
        self.parts += [stroke(line, weight=0.3, dashes="8 2 1 2"), text(Letter(name), x, y + SIZE * 0.3, "middle")]
        self.taken.append(Box(x - SIZE / 2, y - SIZE / 2, x + SIZE / 2, y + SIZE / 2))

    def _reach(self, start: Spot, dx: float, dy: float) -> float:
        """How far it is, in that direction, to the edge of the box around the shape."""
        edges = (self.shape.right if dx > 0 else self.shape.left, self.shape.bottom if dy > 0 else self.shape.top)
        return min((edge - at) / way for edge, at, way in zip(edges, start, (dx, dy), strict=True) if abs(way) > 1e-6)

    def dimension(self, one: Spot, other: Spot, side: str, label: Label) -> None:
        if side == "inside":
            options = (_dimension(one, other, label, way, level) for level in (False, True) for way in (1, -1))
        else:
            options = (self._outside(one, other, side, label, lane * _OFFSET) for lane in range(1, 7))
        covered: dict[_Dimension, float] = {}
        for option in options:
            covered[option] = sum(box.overlap(taken) for box in option.boxes for taken in self.taken)
            if not covered[option]:
                break
        best = min(covered, key=covered.__getitem__)
        self.parts.append(best.svg)
        self.taken += best.boxes

    def _outside(self, one: Spot, other: Spot, side: str, label: Label, offset: float) -> _Dimension:
        shape, sign = self.shape, -1 if side in ("left", "top") else 1
        level = {"left": shape.left, "right": shape.right, "top": shape.top, "bottom": shape.bottom}[side]
        # At the bottom the label stands between the line and the shape.
        level += sign * (offset + (9 if side == "bottom" else 0))
        if side in ("left", "right"):
            line = _dimension((level, one[1]), (level, other[1]), label, sign)
            extensions = "".join(segment(x + 2.5 * sign, y, level + 2 * sign, y) for x, y in (one, other))
        else:
            line = _dimension((one[0], level), (other[0], level), label, 1)
            extensions = "".join(segment(x, y + 2.5 * sign, x, level + 2 * sign) for x, y in (one, other))
        return _Dimension(stroke(extensions, weight=0.3) + line.svg, line.boxes)


def _dimension(one: Spot, other: Spot, label: Label, direction: int, level: bool = False) -> _Dimension:
    """A label that does not fit along the line goes to the right of it if `direction` is 1, or else to the left.

    There it stands on the line's extension or, if `level`, at its end.
    """
    (x1, y1), (x2, y2) = sorted((one, other))
    length, span = math.hypot(x2 - x1, y2 - y1), width(label)
    ux, uy = ((x2 - x1) / length, (y2 - y1) / length) if length else (1.0, 0.0)
    x, y = (x1 + x2) / 2, (y1 + y2) / 2
    narrow = length < 3 * _ARROW
    # Arrows that have no room between the ends point at them from outside.
    before = after = _TAIL if narrow else 0.0
    head = -_ARROW if narrow else _ARROW
    arrows = _arrow(x1, y1, ux * head, uy * head) + _arrow(x2, y2, -ux * head, -uy * head)
    anchor: Alignment = "start" if direction > 0 else "end"
    if abs(ux) < 1e-6 and length > span + 4:
        base = x - _LIFT if direction < 0 else x + SIZE + 1
        words = text(label, base, y, "middle", upward=True)
        box = Box(base - SIZE, y - span / 2, base + 2, y + span / 2)
    else:
        if abs(uy) > 1e-6:
            x, y = x + direction * 5, y + SIZE * 0.35
        elif length > span + 4:
            anchor, y = "middle", y - _LIFT
        elif level:
            x, y = x + direction * (length / 2 + after + 2), y + SIZE * 0.35
        else:
            x, y = x + direction * (length / 2 + _ARROW + 2), y - _LIFT
            before, after = (before, span + _ARROW + 3) if direction > 0 else (span + _ARROW + 3, after)
        left = x - span * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        words, box = text(label, x, y, anchor), Box(left, y - SIZE, left + span, y + 2)
    ends = (x1 - ux * before, y1 - uy * before, x2 + ux * after, y2 + uy * after)
    line = Box(ends[0] - 1.5, min(ends[1::2]) - 1.5, ends[2] + 1.5, max(ends[1::2]) + 1.5)
    return _Dimension(f'{stroke(segment(*ends), weight=0.35)}<path d="{arrows}"/>{words}', (line, box))


def _arrow(x: float, y: float, dx: float, dy: float) -> str:
    """Its tip is at (x, y), and the middle of its base is (dx, dy) from there."""
    return f"M{x:.2f} {y:.2f}l{dx - dy / 4:.2f} {dy + dx / 4:.2f}l{dy / 2:.2f} {-dx / 2:.2f}z"
