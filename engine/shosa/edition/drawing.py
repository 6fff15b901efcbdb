"""A clause's drawing. Every figure in it is a formula, and y points up."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from shosa.edition import rule_reader as read
from shosa.edition.rules import Expression
from shosa.files.tree import Cursor
from shosa.text import Text

Lengths = tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class Measure:
    """A dimension line for the value `of`, between two points (x1, y1, x2, y2), set off to one side."""

    of: str
    between: Lengths
    side: str


@dataclass(frozen=True, eq=False)
class Ribs:
    """`count` rectangles, each `pitch` (dx, dy) on from the one before."""

    count: Expression
    first: Lengths
    pitch: Lengths


@dataclass(frozen=True, eq=False)
class CentreLine:
    """A chain line, named at the end that `angle` points to."""

    name: str
    through: Lengths
    angle: Expression


@dataclass(frozen=True, eq=False)
class Plates:
    """Like plates of a built-up shape, with their (width, thickness)."""

    name: Text
    count: Expression
    size: Lengths


@dataclass(frozen=True, eq=False)
class Drawing:
    #: Each is (x, y, width, height), from its lower left corner.
    rectangles: tuple[Lengths, ...]
    #: Each is (x, y, dx, dy): it fills the corner at (x, y), with legs of the signed lengths dx and dy.
    fillets: tuple[Lengths, ...]
    #: Each is its corners: (x, y), or (x, y, radius) if rounded. An outline or a circle inside another is a hole.
    outlines: tuple[tuple[Lengths, ...], ...]
    #: Each is (x, y, radius).
    circles: tuple[Lengths, ...]
    ribs: tuple[Ribs, ...]
    axes: tuple[CentreLine, ...]
    measures: tuple[Measure, ...]
    plates: tuple[Plates, ...]

    def lengths(self) -> Iterator[Expression]:
        for group in (*self.rectangles, *self.fillets, *self.circles):
            yield from group
        yield from (length for outline in self.outlines for corner in outline for length in corner)
        yield from (length for ribs in self.ribs for length in (*ribs.first, *ribs.pitch))
        yield from (length for axis in self.axes for length in axis.through)
        yield from (length for measure in self.measures for length in measure.between)
        yield from (length for plates in self.plates for length in plates.size)

    def numbers(self) -> Iterator[Expression]:
        yield from (ribs.count for ribs in self.ribs)
        yield from (axis.angle for axis in self.axes)
        yield from (plates.count for plates in self.plates)


def read_drawing(at: Cursor) -> Drawing:
    return Drawing(
        rectangles=tuple(map(_lengths, at["rectangles"])),
        fillets=tuple(map(_lengths, at["fillets"])),
        outlines=tuple(tuple(map(_lengths, outline)) for outline in at["outlines"]),
        circles=tuple(map(_lengths, at["circles"])),
        ribs=tuple(
            Ribs(read.expression(item["count"]), _lengths(item["first"]), _lengths(item["pitch"]))
            for item in at["ribs"]
        ),
        axes=tuple(
            CentreLine(item["name"].data, _lengths(item["through"]), read.expression(item["angle"]))
            for item in at["axes"]
        ),
        measures=tuple(
            Measure(item["of"].data, _lengths(item["between"]), item["side"].data) for item in at["measures"]
        ),
        plates=tuple(
            Plates(read.text(item["name"]), read.expression(item["count"]), _lengths(item["size"]))
            for item in at["plates"]
        ),
    )


def _lengths(at: Cursor) -> Lengths:
    return tuple(map(read.expression, at))
