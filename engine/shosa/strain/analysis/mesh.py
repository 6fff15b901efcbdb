"""Where the nodes of a shell model stand. x runs from midspan to the pin, y is the way of the bow, and z is across."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, cos, pi

from shosa.strain.analysis.model import Model

Coordinates = tuple[float, float, float]
#: Within so many widths of midspan the elements are square. Beyond, they are twice as long.
_FINE = 1.5


@dataclass(frozen=True)
class Strip:
    """A row of elements along the member, between two neighbours of the outline."""

    thickness: float
    residual_stress: float


@dataclass(frozen=True)
class Mesh:
    """A quarter, by symmetry about midspan and about the plane of the bow."""

    stations: list[float]
    #: y and z, from the middle of the more compressed flange to the middle of the other.
    outline: list[tuple[float, float]]
    strips: list[Strip]
    #: y and z of the plates' imperfection at midspan, for each point of the outline.
    wave: list[tuple[float, float]]

    def perfect(self) -> list[Coordinates]:
        """Station by station, and round the outline at each."""
        return [(x, y, z) for x in self.stations for y, z in self.outline]


def mesh_of(model: Model) -> Mesh:
    count, half, (lines, stresses) = model.across, model.across // 2, model.strips()
    b, h = model.width, model.depth
    flange = [(b * line, model.imperfection * b * cos(pi * line)) for line in lines[half:]]
    outline, wave = [(-h / 2, z) for z, _w in flange], [(w, 0.0) for _z, w in flange]
    strips = [Strip(model.flange, stress) for stress in stresses[half:]]
    if model.kind == "plate":
        return Mesh(_divided(0, model.half_wave / 2, b / count), outline, strips, wave)
    # At midspan the flanges dish inwards and the webs bulge, so that the corners stay square.
    outline += [(h * line, b / 2) for line in lines[1:-1]]
    wave += [(0.0, model.imperfection * h * cos(pi * line)) for line in lines[1:-1]]
    outline += [(h / 2, z) for z, _w in reversed(flange)]
    wave += [(-w, 0.0) for _z, w in reversed(flange)]
    strips += [*(Strip(model.web, stress) for stress in stresses), *reversed(strips)]
    size, end = max(b, h) / count, model.length / 2
    fine = _FINE * max(b, h)
    if end < fine + size:
        return Mesh(_divided(0, end, size), outline, strips, wave)
    return Mesh(_divided(0, fine, size) + _divided(fine, end, 2 * size)[1:], outline, strips, wave)


def imperfect(model: Model, mesh: Mesh) -> list[Coordinates]:
    """The nodes as they are built, in the order of `Mesh.perfect`."""
    return [
        (x, y + bow_at(model, x) + dy * cos(pi * x / model.half_wave), z + dz * cos(pi * x / model.half_wave))
        for x in mesh.stations
        for (y, z), (dy, dz) in zip(mesh.outline, mesh.wave, strict=True)
    ]


def bow_at(model: Model, x: float) -> float:
    return model.bow * cos(pi * x / model.length)


def beam_stations(model: Model) -> list[float]:
    """From pin to pin, with the segment's elements in the middle. The rest do not change with their number."""
    edge = model.segment / 2
    side = _divided(edge, model.length / 2, max(model.depth / 4, model.length / 80))
    inner = [model.segment * i / model.elements - edge for i in range(1, model.elements)]
    return [*(-x for x in reversed(side)), *inner, *side]


def _divided(start: float, end: float, longest: float) -> list[float]:
    count = max(ceil((end - start) / longest - 1e-6), 1)
    return [start + (end - start) * i / count for i in range(count + 1)]
