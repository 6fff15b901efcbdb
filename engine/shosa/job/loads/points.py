"""Sorts rows of forces into points: the places in a member at which forces act together."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shosa.errors import MOST_SHOWN, Problems, error, unknown
from shosa.formula.arrays import Bools, Indices
from shosa.job.loads.envelopes import corners_of
from shosa.job.loads.force_rows import COMPONENT, ELEMENT, IN_JOB, LOAD, POSITION, ForceRows
from shosa.job.loads.reader import Load, envelope_of
from shosa.job.loads.stations import MOST_AT_A_STATION, position_codes, turns_at_stations
from shosa.job.loads.terms import Variant
from shosa.tables.cells import folded
from shosa.tables.columns import TextColumn, distinct
from shosa.tables.load_names import ALL, MAX, MIN, load_name
from shosa.tables.vocabulary import vocabulary
from shosa.text import Text, _, joined

#: Points times loads. A table that leaves most of them out could otherwise fill the memory.
MOST_CELLS = 100_000_000
_SIDES = frozenset({MAX, MIN})


@dataclass(frozen=True, eq=False)
class Points:
    rows: ForceRows
    #: For each variant and point, the row that gives its forces, or -1. Of design forces each row is a point.
    index: Indices
    #: None for design forces.
    variants: tuple[Variant, ...] | None
    #: One row of each point.
    first: Indices
    #: The points of element e are those from `edges[e]` up to `edges[e + 1]`.
    edges: Sequence[int]
    #: Of the variants that are plain envelopes.
    corners: tuple[Variant, ...] = ()
    #: Whether these are the `mirror` of the job's points.
    mirrored: bool = False

    @cached_property
    def mirror(self) -> Points:
        """With the other sign for the moment, wherever that is in doubt."""
        return replace(self, rows=self.rows.mirrored(vocabulary().moment), mirrored=True)

    @cached_property
    def numbers(self) -> dict[Variant, int]:
        return {variant: number for number, variant in enumerate((*(self.variants or ()), *self.corners))}

    def rows_giving(self, name: str, points: Indices) -> Indices:
        """For each of `numbers` and each of these points, the row that gives this force, or -1."""
        index: Indices = self.index.take(points, axis=1)
        if not self.corners:
            return index
        column, extremes = self.rows.forces[name], {}
        for sides in dict.fromkeys(corner.sides for corner in self.corners if corner.sides):
            one, other = (index[self.numbers[side]] for side in sides)
            ordered = np.where(column.take(one) < column.take(other), [one, other], [other, one])
            extremes[sides] = np.where((one >= 0) & (other >= 0), ordered, -1)
        own = [extremes[corner.sides][int(name in corner.greatest)] for corner in self.corners if corner.sides]
        return np.concatenate([index, own])

    def position(self, point: int, member: str) -> str:
        row, labels = self.first.item(point), self.rows.labels
        return _position(labels[ELEMENT][row], labels[POSITION][row], member)

    def positions(self, points: Indices, members: Sequence[str]) -> list[str]:
        rows, labels = self.first.take(points), self.rows.labels
        return list(map(_position, labels[ELEMENT].at(rows), labels[POSITION].at(rows), members))

    def lacking(self) -> dict[Load, Bools]:
        """For each load that some point lacks, those points. An envelope counts only with all of its rows."""
        present = self.index >= 0
        found = {load: np.ones(present.shape[1], dtype=bool) for load in _one_sided(self.variants or ())}
        if present.all():
            return found
        families: dict[Load, dict[tuple[bool, bool], list[int]]] = {}
        for number, variant in enumerate(self.variants or ()):
            families.setdefault(variant.load, {}).setdefault((bool(variant.side), bool(variant.component)), []).append(
                number
            )
        for load, own in families.items():
            some, whole = (
                np.array([test(present[rows], axis=0) for rows in own.values()]) for test in (np.any, np.all)
            )
            if (points := ~whole.any(axis=0) | (some & ~whole).any(axis=0)).any():
                found.setdefault(load, points)
        return found


def _position(element: str, position: str, member: str) -> str:
    own = element == member or element.startswith(IN_JOB) or folded(element) == folded(member)
    return position if own else f"{element} {position}".strip()


def _one_sided(variants: Sequence[Variant]) -> dict[Load, set[str]]:
    """The envelopes that lack their maximum or minimum, and so hide a reversal, with the sides that they do have."""
    # Rows by component and rows without are envelopes of their own, which cannot lend each other a side.
    sides: dict[tuple[Load, bool], set[str]] = {}
    for variant in (variant for variant in variants if variant.side):
        sides.setdefault((variant.load, bool(variant.component)), set()).add(variant.side)
    return {load: own for (load, _by_component), own in sides.items() if not own >= _SIDES}


def design_points(rows: ForceRows, owned: Indices, elements: Indices, count: int) -> Points:
    """`owned` lists the rows that belong to a member, and `elements` numbers the element of each, up to `count`."""
    if (elements[1:] < elements[:-1]).any():
        owned = owned[np.argsort(elements, kind="stable")]
    edges = np.concatenate([[0], np.cumsum(np.bincount(elements, minlength=count))])
    return Points(rows, owned[None, :], None, owned, edges.tolist())


def loaded_points(
    rows: ForceRows,
    owned: Indices,
    elements: Indices,
    count: int,
    loads: Sequence[Load],
    problems: Problems,
    warnings: Problems,
) -> Points:
    variants, variant_of = _variants(rows, owned, loads, problems)
    if (variant_of < 0).any():
        owned, elements, variant_of = (column[variant_of >= 0] for column in (owned, elements, variant_of))
    positions = position_codes(rows).take(owned)
    width = int(positions.max(initial=0)) + 1
    keys, point_of = distinct(elements.astype(np.int64) * width + positions)
    index = _index(rows, owned, variant_of, point_of, (len(variants), len(keys)))
    if np.count_nonzero(index >= 0) < len(owned):
        turns = turns_at_stations(rows, owned, variant_of.astype(np.int64) * len(keys) + point_of)
        stations, point_of = distinct(point_of.astype(np.int64) * MOST_AT_A_STATION + turns)
        keys = keys.take(stations // MOST_AT_A_STATION)
        index = _index(rows, owned, variant_of, point_of, (len(variants), len(keys)))
        if np.count_nonzero(index >= 0) < len(owned):
            _report_repeats(rows, owned, index[variant_of, point_of], problems)
        for turn in range(1, MOST_AT_A_STATION):
            # A load with fewer rows at the station is the same on both sides of it.
            later = np.flatnonzero(stations % MOST_AT_A_STATION == turn)
            index[:, later] = np.where(index[:, later] < 0, index[:, later - 1], index[:, later])
    first = index.max(axis=0)
    variants, index = _without_larger_sides(rows, *_without_copies(rows, variants, index))
    corners = tuple(corners_of(rows, variants, index))
    _review_envelopes(rows, variants, index, warnings)
    edges = np.searchsorted(keys, np.arange(count + 1) * width).tolist()
    return Points(rows, index, tuple(variants), first, edges, corners)


def _index(rows: ForceRows, owned: Indices, variant_of: Indices, point_of: Indices, shape: tuple[int, int]) -> Indices:
    if shape[0] * shape[1] > MOST_CELLS:
        message = _("positions times loads come to more than the limit of {most}", most=f"{MOST_CELLS:,}")
        raise error(message, rows.place(0, LOAD))
    index = np.full(shape, -1, dtype=np.int32)
    index[variant_of, point_of] = owned
    return index


def _without_larger_sides(rows: ForceRows, variants: list[Variant], index: Indices) -> tuple[list[Variant], Indices]:
    """Beside both sides of a table's envelope, the larger of them adds nothing, and may have lost its sign."""
    sides = {(variant.load, variant.side, variant.component) for variant in variants}
    kept = [
        number
        for number, one in enumerate(variants)
        if one.side != ALL
        or not all((one.load, side, one.component) in sides for side in _SIDES)
        or not rows.parts[rows.part_of[index[number].max()]].table
    ]
    return (variants, index) if len(kept) == len(variants) else ([variants[number] for number in kept], index[kept])


def _review_envelopes(rows: ForceRows, variants: Sequence[Variant], index: Indices, warnings: Problems) -> None:
    for load, sides in _one_sided(variants).items():
        message = _(
            'the forces give only the side "{side}" of the envelope of {name}. Give both max and min. If one side is '
            'all that acts, name the load so under "loads".',
            side=", ".join(sorted(sides)),
            name=load.name,
        )
        warnings.add(load.place, message)
    parts = {one: rows.parts[rows.part_of[index[number].max()]] for number, one in enumerate(variants) if one.side}
    plain = dict.fromkeys(
        one.load for one, part in parts.items() if part.concurrent and not (one.component or part.table)
    )
    if plain and sum(bool(column.any()) for column in rows.forces.values()) > 1:
        message = _(
            "the forces in each row of the envelope of {name} are taken to act together. Other pairs, such as the "
            "least of one with the most of another, are not checked. Concurrent forces with a component column are.",
            name=", ".join(load.name for load in plain),
        )
        warnings.add(next(iter(plain)).place, message)


def _variants(
    rows: ForceRows, owned: Indices, loads: Sequence[Load], problems: Problems
) -> tuple[list[Variant], Indices]:
    """The variants, in the order of the loads; and which each row gives, or -1 if its load is unknown."""
    named, components = rows.labels[LOAD], rows.labels[COMPONENT]
    width = max(len(components.texts), 1)
    keys, key_of = distinct(named.codes.take(owned).astype(np.int64) * width + components.codes.take(owned))
    by_name = {(*envelope_of(load.name), type): load for load in loads for type in (None, load_name(load.name).type)}
    types: dict[Load, tuple[str, str]] = {}
    known: dict[tuple[Load, str, str], Variant] = {}
    found: list[Variant | None] = []
    for number, key in enumerate(keys.tolist()):
        text, component = named.texts[key // width], components.texts[key % width].strip("-")
        load, side = _load_named(text, by_name)
        if load is None:
            if len(problems.found) <= MOST_SHOWN:
                problems.add(rows.place(int(owned[np.argmax(key_of == number)]), LOAD), _unknown_load(text, loads))
            found.append(None)
            continue
        if (type := load_name(text).type) and types.setdefault(load, (type, text))[0] != type:
            message = _(
                '"{one}" and "{other}" are different loads. Name each of them in full under "loads".',
                one=types[load][1],
                other=text,
            )
            problems.add(rows.place(int(owned[np.argmax(key_of == number)]), LOAD), message)
        name = f"{load.name}({side})" if side and folded(text).isascii() else text if side else load.name
        variant = Variant(load, f"{name}[{component}]" if component else name, side, component)
        found.append(known.setdefault((load, side, folded(component)), variant))
    variants = []
    for load in loads:
        variants += [variant for variant in known.values() if variant.load is load] or [Variant(load, load.name)]
    numbers: dict[Variant | None, int] = {None: -1} | {variant: number for number, variant in enumerate(variants)}
    return variants, np.array([numbers[variant] for variant in found], dtype=np.int32).take(key_of)


def _load_named(text: str, loads: dict[tuple[str, str, str | None], Load]) -> tuple[Load | None, str]:
    """Also gives the side of its envelope that the text names, unless the load is that side."""
    base, side = envelope_of(text)
    for own, type in itertools.product((side, "", ALL), (load_name(text).type, None)):
        if (load := loads.get((base, own, type))) and (side or not own):
            return load, "" if own == side else side
    return None, ""


def _unknown_load(text: str, loads: Sequence[Load]) -> Text:
    if not text:
        return _("the load is not named")
    hint = _('Every load must stand under "loads", or under the table\'s "skip_loads".')
    return joined([unknown(_("load"), text, (load.name for load in loads)), hint])


def _report_repeats(rows: ForceRows, owned: Indices, kept: Indices, problems: Problems) -> None:
    """A row that only repeats another does no harm."""
    differs = np.zeros(len(owned), dtype=bool)
    for column in rows.forces.values():
        differs |= column.take(owned) != column.take(kept)
    for number in np.flatnonzero(differs)[: MOST_SHOWN + 1].tolist():
        message = _(
            "this member, load and position have other forces at {place}. If they are two positions, "
            "name them in a position column.",
            place=str(rows.place(int(owned[number]), LOAD)),
        )
        problems.add(rows.place(int(kept[number]), LOAD), message)


def _without_copies(rows: ForceRows, variants: list[Variant], index: Indices) -> tuple[list[Variant], Indices]:
    """In a table by component, a load that is no envelope has the same row for every component."""

    def same(one: int, other: int) -> bool:
        present = index[one] >= 0
        return np.array_equal(present, index[other] >= 0) and all(
            np.array_equal(column.take(index[one][present]), column.take(index[other][present]))
            for column in rows.forces.values()
        )

    groups: dict[object, list[int]] = {}
    for number, variant in enumerate(variants):
        groups.setdefault((variant.load, variant.side) if variant.component else variant, []).append(number)
    kept = {}
    for first, *others in groups.values():
        variant = variants[first]
        if others and all(same(first, other) for other in others):
            name = variant.name.removesuffix(f"[{variant.component}]")
            kept[first] = Variant(variant.load, name, variant.side, variant.component)
        else:
            kept |= {number: variants[number] for number in (first, *others)}
    return (variants, index) if len(kept) == len(variants) else (list(kept.values()), index[list(kept)])


def first_row(words: TextColumn, code: int) -> int:
    return int(np.argmax(words.codes == code))
