"""Lines and points on two axes, as a Figure. Series differ in dashes and marks too, so a photocopy still reads.

plot(
    "Column curves",
    Axis(("Slenderness ", Letter("λ", bar=True)), low=0),
    Axis("Strength (kN)", low=0),
    [Series(x, y, "jsce-draft"), Series(tests_x, tests_y, "Tests", line=False, marks=True)],
    points=[Point(0.6, 5600, "U3")],
    references=[Reference(y=3200, label="Demand")],
)
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shosa.formula.arrays import Floats
from shosa_renderers.document.model import Figure
from shosa_renderers.figures import polyline
from shosa_renderers.figures.lettering import SIZE, Label, shortened, text, width, wrapped
from shosa_renderers.figures.placing import Placer
from shosa_renderers.figures.scales import Axis, Scale, drawable, fit
from shosa_renderers.figures.svg import POINTS_PER_MM, Box, figure, segment, stroke

#: Okabe and Ito's colours, which colour-blind readers can tell apart. The three lists differ in length, so that
#: styles do not come round again together.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#000", "#cc79a7", "#e69f00", "#56b4e9")
_DASHES = ("", "6 2.5", "1.3 1.8", "7 2 1.3 2", "3 2", "7 2 1.3 2 1.3 2", "11 3", "11 2 4 2")
_MARKS = (
    "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0z",
    "m0-2.4l2.2 3.9h-4.4z",
    "m-1.8-1.8h3.6v3.6h-3.6z",
    "m0-2.5l2.5 2.5l-2.5 2.5l-2.5-2.5z",
    "m-1.9-1.9l3.8 3.8m0-3.8l-3.8 3.8",
    "m0 2.4l2.2-3.9h-4.4z",
)
_GREY = "#555"
_KEY = 26
_ROW = 13


@dataclass(frozen=True)
class Series:
    x: ArrayLike
    #: A NaN leaves a gap.
    y: ArrayLike
    #: Without one, the series is not in the legend.
    label: Label = ""
    line: bool = True
    #: A mark at each point. With `line=False`, a scatter plot.
    marks: bool = False
    #: Which colour, dashes and mark. By default, its place in the list.
    style: int | None = None


@dataclass(frozen=True)
class Marker:
    x: float
    y: float
    label: Label = ""
    #: Thin lines from the point to both axes.
    guides: bool = False


@dataclass(frozen=True)
class Reference:
    """A vertical line at `x`, or a horizontal one at `y`."""

    x: float | None = None
    y: float | None = None
    label: Label = ""


@dataclass(frozen=True)
class _Frame:
    box: Box
    x: Scale
    y: Scale
    #: The lines of each axis's title.
    x_title: list[Label]
    y_title: list[Label]

    def across(self, values: ArrayLike) -> Floats:
        return self.box.left + self.x.share(values) * (self.box.right - self.box.left)

    def down(self, values: ArrayLike) -> Floats:
        return self.box.bottom - self.y.share(values) * (self.box.bottom - self.box.top)

    def holds(self, x: float, y: float) -> bool:
        box = self.box
        return box.left - 0.01 <= x <= box.right + 0.01 and box.top - 0.01 <= y <= box.bottom + 0.01


def plot(
    caption: str,
    x: Axis,
    y: Axis,
    series: Sequence[Series] = (),
    *,
    points: Sequence[Marker] = (),
    references: Sequence[Reference] = (),
    width_mm: float = 130,
    height_mm: float = 75,
) -> Figure:
    """The legend goes below, where it hides nothing, and adds to the height."""
    across, down = width_mm * POINTS_PER_MM, height_mm * POINTS_PER_MM
    pairs = [np.broadcast_arrays(drawable(one.x, x.log), drawable(one.y, y.log)) for one in series]
    singles: list[Marker | Reference] = [*points, *references]
    xs = np.concatenate([*(a[~np.isnan(b)] for a, b in pairs), [one.x for one in singles if one.x is not None]])
    ys = np.concatenate([*(b[~np.isnan(a)] for a, b in pairs), [one.y for one in singles if one.y is not None]])
    frame = _frame(x, y, xs, ys, across, down)
    box, placer = frame.box, Placer(frame.box)
    parts = _axes(frame)
    styles = [index if one.style is None else one.style for index, one in enumerate(series)]
    for one, (a, b), style in zip(series, pairs, styles, strict=True):
        parts += _series(one, frame.across(a), frame.down(b), style, frame, placer)
    parts += _annotations(points, references, frame, placer)
    entries = [(one, style) for one, style in zip(series, styles, strict=True) if one.label]
    legend, height = _legend(entries, (box.left + box.right) / 2, across, down)
    return figure(parts + legend, Box(0, 0, across, down + height), caption)


def _frame(x: Axis, y: Axis, xs: Floats, ys: Floats, across: float, down: float) -> _Frame:
    x_title = wrapped(x.title, across - 70)
    bottom = down - 18 - _ROW * len(x_title)
    y_title = wrapped(y.title, bottom)
    up = fit(y, ys, max(2, int(bottom / 20)))
    left = max((width(label) for _, label in up.ticks), default=0) + 10 + _ROW * len(y_title)
    for most in range(max(2, int((across - left) / 30)), 1, -1):
        along = fit(x, xs, most)
        widest = max((width(label) for _, label in along.ticks), default=0)
        if (widest + 10) * len(along.ticks) <= across - left:
            break
    box = Box(max(left, widest / 2 + 1), 7, across - max(8, widest / 2 + 2), bottom)
    return _Frame(box, along, up, x_title, y_title)


def _axes(frame: _Frame) -> list[str]:
    box, grid, marks, labels = frame.box, "", "", []
    for x, (_, label) in zip(frame.across([at for at, _ in frame.x.ticks]), frame.x.ticks, strict=True):
        grid += f"M{x:.1f} {box.top:.1f}V{box.bottom:.1f}"
        marks += f"M{x:.1f} {box.bottom:.1f}v-3"
        labels.append(text(label, x, box.bottom + 11.5, "middle"))
    for y, (_, label) in zip(frame.down([at for at, _ in frame.y.ticks]), frame.y.ticks, strict=True):
        grid += f"M{box.left:.1f} {y:.1f}H{box.right:.1f}"
        marks += f"M{box.left:.1f} {y:.1f}h3"
        labels.append(text(label, box.left - 4, y + 3, "end"))
    middle, level = (box.left + box.right) / 2, (box.top + box.bottom) / 2
    return [
        stroke(grid, "#ddd", 0.4),
        stroke(marks),
        box.rect('fill="none" stroke="#000" stroke-width=".6"'),
        *labels,
        *(text(line, middle, box.bottom + 26 + _ROW * row, "middle") for row, line in enumerate(frame.x_title)),
        *(text(line, 11 + _ROW * row, level, "middle", upward=True) for row, line in enumerate(frame.y_title)),
    ]


def _series(series: Series, x: Floats, y: Floats, style: int, frame: _Frame, placer: Placer) -> list[str]:
    parts = []
    if series.line:
        kept = polyline.thinned(x, y)
        segments = polyline.clipped(*kept, frame.box)
        placer.avoid(segments)
        parts.append(_line(polyline.path(segments), style))
    spots = zip(x.tolist(), y.tolist(), strict=True) if series.marks else polyline.lone(*kept) if series.line else ()
    # Marks that fall on one spot are drawn once.
    shown = dict.fromkeys((round(a * 2) / 2, round(b * 2) / 2) for a, b in spots if frame.holds(a, b))
    placer.avoid(np.array([(a, b, a, b) for a, b in shown]))
    return [*parts, _marks(shown, style)]


def _line(path: str, style: int) -> str:
    return stroke(path, _COLOURS[style % len(_COLOURS)], 1.2, _DASHES[style % len(_DASHES)])


def _marks(spots: Iterable[tuple[float, float]], style: int) -> str:
    shape = _MARKS[style % len(_MARKS)]
    return stroke("".join(f"M{x:.1f} {y:.1f}{shape}" for x, y in spots), _COLOURS[style % len(_COLOURS)], 0.7)


def _annotations(points: Sequence[Marker], references: Sequence[Reference], frame: _Frame, placer: Placer) -> list[str]:
    box = frame.box
    rules: list[tuple[tuple[float, float, float, float], Label]] = []
    for one in references:
        if one.x is not None and frame.holds(x := float(frame.across(one.x)[0]), box.top):
            rules.append(((x, box.top, x, box.bottom), one.label))
        if one.y is not None and frame.holds(box.left, y := float(frame.down(one.y)[0])):
            rules.append(((box.right, y, box.left, y), one.label))
    spots = [(one, float(frame.across(one.x)[0]), float(frame.down(one.y)[0])) for one in points]
    spots = [spot for spot in spots if frame.holds(*spot[1:])]
    guides = [line for one, x, y in spots if one.guides for line in ((box.left, y, x, y), (x, box.bottom, x, y))]
    placer.avoid(np.array([*(line for line, _ in rules), *guides]))
    for _, x, y in spots:
        placer.reserve(Box(x - 3, y - 3, x + 3, y + 3))
    return [
        stroke("".join(segment(*line) for line, _ in rules), _GREY, 0.7, "4 2"),
        stroke("".join(segment(*line) for line in guides), _GREY, 0.5, "1.5 1.5"),
        *(placer.near(one.label, x, y) for one, x, y in spots if one.label),
        *(placer.along(label, *line) for line, label in rules if label),
        *(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.8" stroke="#fff" stroke-width=".6"/>' for _, x, y in spots),
    ]


def _legend(entries: list[tuple[Series, int]], middle: float, across: float, top: float) -> tuple[list[str], float]:
    """In as many equal columns as fit."""
    if not entries:
        return [], 0
    labels = [shortened(one.label, across - _KEY - 16) for one, _ in entries]
    for count in range(len(entries), 0, -1):
        columns = [max(map(width, labels[index::count])) + _KEY + 16 for index in range(count)]
        if sum(columns) <= across:
            break
    left = max(2, min(middle - sum(columns) / 2 + 6, across - sum(columns)))
    parts = []
    for index, ((one, style), label) in enumerate(zip(entries, labels, strict=True)):
        x, y = left + sum(columns[: index % count]), top + 7 + index // count * _ROW
        parts.append(_line(segment(x, y, x + _KEY, y), style) if one.line else "")
        parts.append(_marks([(x + _KEY / 2, y)], style) if one.marks else "")
        parts.append(text(label, x + _KEY + 4, y + SIZE * 0.36))
    return parts, -(-len(entries) // count) * _ROW + 2
