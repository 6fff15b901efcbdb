"""A clause's drawing, to scale, with dimension lines."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from shosa.edition.drawing import Drawing
from shosa.edition.rules import Expression
from shosa.evaluation.value import CallValues, Scope, Value
from shosa.text import Text
from shosa_renderers.document.model import Figure
from shosa_renderers.figures.dimensions import Canvas
from shosa_renderers.figures.outlines import Spot, circle, rounded
from shosa_renderers.figures.quantities import equation
from shosa_renderers.figures.svg import POINTS_PER_MM, Box, around, figure, stroke

_MARGIN = 4
_MOST_RIBS = 200


def section_figure(
    scope: Scope, caption: str, room_mm: tuple[float, float] = (85, 49), brief: bool = False
) -> Figure | None:
    """None if neither the clause nor one that it includes has a drawing, or if a length of it is refused.

    `room_mm` is the most that the shape itself takes, across and down. `brief` labels it with bare numbers.
    """
    found = _drawing(scope)
    return _drawn(*found, caption, room_mm, brief) if found else None


def composition(scope: Scope) -> list[tuple[Text, int, float, float]]:
    """The name, count, width and thickness of each kind of plate that a built-up shape has."""
    if not (found := _drawing(scope)):
        return []
    sizes = ((one.name, _numbers(found[0], [one.count, *one.size])) for one in found[1].plates)
    return [(name, round(count), width, thickness) for name, (count, width, thickness) in sizes if count > 0]


def _drawing(scope: Scope) -> tuple[Scope, Drawing] | None:
    if scope.clause.drawing:
        return scope, scope.clause.drawing
    included = scope.own(scope.clause.includes) if scope.clause.includes else None
    return _drawing(included.scope) if isinstance(included, CallValues) and included.scope else None


def _drawn(scope: Scope, drawing: Drawing, caption: str, room_mm: tuple[float, float], brief: bool) -> Figure | None:
    rectangles = [*(_numbers(scope, one) for one in drawing.rectangles), *_ribs(scope, drawing)]
    fillets = [_numbers(scope, one) for one in drawing.fillets]
    outlined = [[_numbers(scope, corner) for corner in outline] for outline in drawing.outlines]
    if not all(math.isfinite(sum(corner)) for corners in outlined for corner in corners):
        return None
    lines = [rounded(corners) for corners in outlined]
    lines += [circle(*_numbers(scope, one)) for one in drawing.circles]
    spots = [spot for line in lines for spot in line]
    spots += [spot for x, y, across, up in rectangles + fillets for spot in ((x, y), (x + across, y + up))]
    if not spots or not all(math.isfinite(x + y) for x, y in spots):
        return None
    extent = around(_box(spot, spot) for spot in spots)
    if extent.right == extent.left or extent.top == extent.bottom:
        return None
    scale = POINTS_PER_MM * min(room_mm[0] / (extent.right - extent.left), room_mm[1] / (extent.bottom - extent.top))

    def at(x: float, y: float) -> Spot:
        return (x - extent.left) * scale, (extent.bottom - y) * scale

    solids = [_box(at(x, y), at(x + across, y + up)) for x, y, across, up in rectangles]
    plates = "".join(f"M{b.left:.2f} {b.top:.2f}H{b.right:.2f}V{b.bottom:.2f}H{b.left:.2f}z" for b in solids)
    plates += "".join(_fillet(*at(x, y), dx * scale, -dy * scale) for x, y, dx, dy in fillets if dx and dy)
    lines = [[at(*spot) for spot in line] for line in lines]
    outlines = "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in line) + "z" for line in lines)
    sheet = Canvas([*solids, *(_box(*ends) for line in lines for ends in pairwise([*line, line[0]]))])
    for axis in drawing.axes:
        x, y, angle = _numbers(scope, [*axis.through, axis.angle])
        if math.isfinite(x + y + angle):
            sheet.axis(at(x, y), angle, axis.name)
    # Those inside go last, to where the others have left room.
    for measure in sorted(drawing.measures, key=lambda measure: measure.side == "inside"):
        x1, y1, x2, y2 = _numbers(scope, measure.between)
        value = scope.value(measure.of)
        if math.isfinite(x1 + y1 + x2 + y2) and not value.absent and (x1, y1) != (x2, y2):
            label = f"{value.data / value.unit.factor:g}" if brief else equation(value, "en")
            sheet.dimension(at(x1, y1), at(x2, y2), measure.side, label)
    # The fill covers the inner half of the stroke, and with it the joints between the parts.
    shape = [stroke(plates + outlines, weight=0.9)]
    for path, rule in ((plates, ""), (outlines, ' fill-rule="evenodd"')):
        shape += [f'<path d="{path}" fill="#b8c2cc"{rule}/>'] if path else []
    return figure([*shape, *sheet.parts], _view(sheet), caption)


def _ribs(scope: Scope, drawing: Drawing) -> Iterator[list[float]]:
    for ribs in drawing.ribs:
        count, x, y, across, up, dx, dy = _numbers(scope, [ribs.count, *ribs.first, *ribs.pitch])
        for number in range(round(min(count, _MOST_RIBS)) if count > 0 else 0):
            yield [x + number * dx, y + number * dy, across, up]


def _numbers(scope: Scope, expressions: Sequence[Expression]) -> list[float]:
    values = (scope.compute(expression) for expression in expressions)
    return [float(value.data) if isinstance(value, Value) and not value.absent else math.nan for value in values]


def _box(one: Spot, other: Spot) -> Box:
    (left, right), (top, bottom) = (sorted(pair) for pair in zip(one, other, strict=True))
    return Box(left, top, right, bottom)


def _fillet(x: float, y: float, dx: float, dy: float) -> str:
    """Clockwise, like the rectangles, so that an overlap leaves no hole."""
    ends = [(x + dx, y), (x, y + dy)]
    (x1, y1), (x2, y2) = ends if dx * dy > 0 else ends[::-1]
    return f"M{x:.2f} {y:.2f}L{x1:.2f} {y1:.2f}A{abs(dx):.2f} {abs(dy):.2f} 0 0 0 {x2:.2f} {y2:.2f}z"


def _view(sheet: Canvas) -> Box:
    """With the shape in the middle, above its caption."""
    shape, used = sheet.shape, around(sheet.taken)
    side = max(shape.left - used.left, used.right - shape.right) + _MARGIN
    return Box(shape.left - side, used.top - _MARGIN, shape.right + side, used.bottom + _MARGIN)
