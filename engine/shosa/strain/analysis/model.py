"""What the solver is asked, and what it answers. Lengths are in mm and forces in N."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import inf, pi
from typing import Literal

ModelKind = Literal["fibre", "shell", "plate"]
#: The files by which a run is asked and answers, and its exit status if the solver does not load.
QUESTION, RESPONSE, NO_SOLVER = "model.json", "response.json", 69


@dataclass(frozen=True)
class Model:
    """A pinned box with its plates' centre lines as its outline. It bows across the flanges.

    The kind `plate` is one half-wave of a flange alone, simply supported.
    """

    kind: ModelKind
    width: float
    depth: float
    flange: float
    web: float
    length: float
    modulus: float
    poisson: float
    strength: float
    #: The slope past yield, over the modulus.
    hardening: float
    #: The deflection at midspan.
    bow: float
    #: Residual stresses over the strength: compression in mid-plate, and the tension at the corners that balances it.
    compression: float
    tension: float
    #: Shell elements across a plate, an even number. A fibre section has as many strips.
    across: int
    #: Shells only: a plate's deflection over its width, its half-wave, and the share of the peak load at which to stop.
    imperfection: float = 0.0
    half_wave: float = 0.0
    stop: float = 0.0
    #: Fibres only: the length at midspan over which strain is averaged, and its number of elements.
    segment: float = 0.0
    elements: int = 0

    @property
    def area(self) -> float:
        flange = self.width * self.flange
        return flange if self.kind == "plate" else 2 * (flange + self.depth * self.web)

    @property
    def yield_load(self) -> float:
        return self.area * self.strength

    @property
    def yield_strain(self) -> float:
        return self.strength / self.modulus

    @property
    def linear_strain(self) -> float:
        """About where the straight path ends, by yield or by elastic buckling. It only sizes the steps."""
        column = (pi * self.depth / self.length) ** 2 / 6
        plate = (pi * min(self.flange / self.width, self.web / self.depth)) ** 2 / 3
        return min(self.yield_strain, column if self.kind != "plate" else inf, plate if self.kind != "fibre" else inf)

    def strips(self) -> tuple[list[float], list[float]]:
        """The lines that divide a plate, from -0.5 to 0.5 of its width, and the residual stress between each two.

        Tension is positive. The strips at the edges are the zone in tension, unless that would make slivers of them:
        then they carry its force over a greater width.
        """
        zone = max(self.compression / (self.compression + self.tension) / 2, 0.5 / self.across)
        outer = max(round(zone * self.across), 1)
        inner = self.across - 2 * outer
        edge = [zone * i / outer - 0.5 for i in range(outer)]
        lines = [*edge, *((1 - 2 * zone) * (i / inner - 0.5) for i in range(inner + 1)), *(-x for x in reversed(edge))]
        middle = -self.compression * self.strength
        tension = [middle * (1 - 0.5 / zone)] * outer
        return lines, [*tension, *[middle] * inner, *tension]


@dataclass(frozen=True)
class Response:
    """The points of one push, positive in compression."""

    #: `finished`, or `diverged` if no step would converge from the last point.
    ending: str
    shortening: list[float]
    load: list[float]
    #: Fibres only: the segment's average strain, at the middle of the more compressed flange and on the axis.
    flange: list[float] = field(default_factory=list)
    axis: list[float] = field(default_factory=list)
    #: Shells only: x, y and z of each node of the mesh at the last point, less those of a perfect box.
    deflections: list[list[float]] = field(default_factory=list)
    #: Processor time.
    seconds: float = 0.0
