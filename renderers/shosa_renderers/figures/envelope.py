"""Force diagrams (断面力図): the envelope of a force along one member or several, beside the resistance."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from shosa.formula.arrays import Floats
from shosa_renderers.document.model import Figure
from shosa_renderers.document.numbers import number_text
from shosa_renderers.figures.lettering import Label, shortened, text, width
from shosa_renderers.figures.svg import POINTS_PER_MM, Box, figure, segment, stroke

_ACROSS = 170 * POINTS_PER_MM
_SIZE = 6.5
_FORCE, _RESISTANCE, _GREY = "#1d3f6e", "#c05000", "#777"
#: A resistance more than so many times the largest force is off the scale, and is given as a number only.
#: Its line then stands at the second multiple.
_FURTHEST, _OFF_SCALE = 3.0, 1.6
#: The heights of a panel's title and of a line of labels, and the room at either side of a panel.
_TITLE, _ROW, _MARGIN = 9.0, 8.5, 10.0


@dataclass(frozen=True)
class MemberEnvelope:
    """One member's part of a panel. Resistances are sizes, and NaN where there is none."""

    #: From 0 to 1 over the whole diagram.
    x: Floats
    most: Floats
    least: Floats
    upper: Floats
    lower: Floats


@dataclass(frozen=True)
class Panel:
    title: Label
    stretches: Sequence[MemberEnvelope]
    #: A moment is drawn on the side that it stretches.
    downward: bool


#: Each label under a diagram, after its place from 0 to 1.
Ticks = Sequence[tuple[float, str]]


def side_by_side(name: str, panels: Sequence[Panel], ticks: Ticks, columns: int) -> Figure:
    """A low strip for one member."""
    left, height = 44.0, 82.0
    across = (_ACROSS - left) / columns
    parts = [
        text(shortened(name, left), 0, height / 2, size=8),
        stroke(segment(0, height, _ACROSS, height), "#ccc", 0.4),
    ]
    for index, panel in enumerate(panels):
        box = Box(left + index * across + _MARGIN, _TITLE, left + (index + 1) * across - _MARGIN, height - _ROW - 2)
        parts += [*_panel(panel, box), *_labels(ticks, box, box.bottom + _ROW - 1)]
    return figure(parts, Box(0, 0, _ACROSS, height + 0.5), "")


def stacked(caption: str, panels: Sequence[Panel], names: Ticks, joints: Sequence[float]) -> Figure:
    """Several members end to end, with a panel for each force."""
    height, parts = 98.0, list[str]()
    for index, panel in enumerate(panels):
        box = Box(_MARGIN, index * height + _TITLE, _ACROSS - _MARGIN, (index + 1) * height - _ROW - 4)
        lines = "".join(segment(x, box.top + 2, x, box.bottom + _ROW) for x in _across(np.array(joints), box))
        parts += [stroke(lines, "#bbb", 0.4), *_panel(panel, box), *_labels(names, box, box.bottom + _ROW)]
    return figure(parts, Box(0, 0, _ACROSS, len(panels) * height), caption)


def _across(shares: Floats, box: Box) -> Floats:
    return np.asarray(box.left + shares * (box.right - box.left), dtype=np.float64)


def _panel(panel: Panel, box: Box) -> Iterator[str]:
    forces = np.concatenate([line for one in panel.stretches for line in (one.most, one.least)])
    furthest = _FURTHEST * float(np.fmax.reduce(np.abs(forces), initial=0)) or 1.0
    limits = np.concatenate([line for one in panel.stretches for line in (one.upper, -one.lower)])
    within = np.abs(limits[np.abs(limits) <= furthest]).max(initial=furthest / _FURTHEST * _OFF_SCALE)
    shown = np.concatenate([forces[np.isfinite(forces)], np.clip(limits[np.isfinite(limits)], -within, within)])
    sign = -1 if panel.downward else 1
    low, high = (sign * shown).min(initial=0), (sign * shown).max(initial=0)

    def down(values: Floats) -> Floats:
        scale: float = (box.bottom - box.top - 2 * _ROW) / ((high - low) or 1)
        return box.bottom - _ROW - (sign * values - float(low)) * scale

    zero = float(down(np.zeros(1))[0])
    labels = _Labels(box)
    yield text(panel.title, box.left, box.top - 1.5, size=_SIZE + 0.5)
    for one in panel.stretches:
        x, known = _across(one.x, box), np.isfinite(one.most)
        band = _path(
            np.concatenate([x[known], x[known][::-1]]),
            down(np.concatenate([np.fmax(one.most[known], 0), np.fmin(one.least[known], 0)[::-1]])),
        )
        yield f'<path d="{band}z" fill="#dbe4f0"/>' if band else ""
        yield stroke(_path(x, down(one.most)) + _path(x, down(one.least)), _FORCE, 0.8)
    for one in panel.stretches:
        x = _across(one.x, box)
        for limit, side in ((one.upper, 1), (-one.lower, -1)):
            if np.isfinite(limit).any():
                y, at = down(np.clip(limit, -within, within)), int(np.nanargmin(np.abs(limit)))
                beyond = abs(limit[at]) > furthest
                yield stroke(_path(x, y), _RESISTANCE, 0.8, "1 3" if beyond else "4 1.5")
                words = f"({_number(limit[at])})" if beyond else _number(limit[at])
                yield labels.put(words, (x[0] + x[-1]) / 2, y[at], side * sign, _RESISTANCE)
    for one in sorted(panel.stretches, key=lambda one: -np.fmax.reduce(np.abs([one.most, one.least]), axis=None)):
        for line, side in ((one.most, 1), (one.least, -1)):
            if (side * line > furthest / 300).any():
                at = int(np.nanargmax(side * line))
                yield labels.put(_number(line[at]), _across(one.x, box)[at], down(line)[at], side * sign, _FORCE)
    yield stroke(segment(box.left, zero, box.right, zero), weight=0.5)


class _Labels:
    """Numbers beside their lines. One that finds no free place is left out."""

    def __init__(self, box: Box) -> None:
        self.box, self.taken = box, list[Box]()

    def put(self, words: str, x: float, y: float, upward: int, colour: str) -> str:
        half = width(words, _SIZE) / 2
        x = min(max(x, self.box.left + half), self.box.right - half)
        for shift, side in ((0, upward), (0, -upward), (2.4 * half, upward), (-2.4 * half, upward)):
            base = y - 1.8 if side > 0 else y + _SIZE - 0.3
            place = Box(x + shift - half - 1, base - _SIZE + 1, x + shift + half + 1, base + 0.5)
            if not any(place.overlap(other) for other in self.taken):
                self.taken.append(place)
                return f'<g fill="{colour}">{text(words, x + shift, base, "middle", size=_SIZE)}</g>'
        return ""


def _labels(ticks: Ticks, box: Box, base: float) -> Iterator[str]:
    """Those that have room, from the left."""
    end = -np.inf
    for share, words in ticks:
        x, half = float(_across(np.array(share), box)), width(words, _SIZE) / 2
        if x - half > end:
            end = x + half + 2
            yield f'<g fill="{_GREY}">{text(words, x, base + 1, "middle", size=_SIZE)}</g>'


def _path(x: Floats, y: Floats) -> str:
    points = [f"{a:.1f} {b:.1f}" for a, b in zip(x.tolist(), y.tolist(), strict=True) if np.isfinite(b)]
    return "M" + "L".join(points) if points else ""


def _number(value: float) -> str:
    return number_text(float(value)).replace("-", "−")
