"""Envelopes, and results that have no sign.

A plain envelope gives the most and the least of each force, but not which of them act together. So its corners are
checked too: each force at either end of its range. A result with no sign is the envelope from minus it to plus it.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.edition.code import SITUATION
from shosa.errors import Place
from shosa.formula.arrays import Bools, Indices
from shosa.job.loads.force_rows import COMPONENT, LABELS, LOAD, ForceRows, ForceSheet
from shosa.job.loads.reader import Load, envelope_of
from shosa.job.loads.stations import occurrences, position_codes
from shosa.job.loads.terms import Variant
from shosa.tables.columns import TextColumn, distinct, words_of
from shosa.tables.load_names import ALL, BOTH_WAYS, MAX, MIN, UNSIGNED, load_name
from shosa.tables.vocabulary import vocabulary
from shosa.text import Text, _


def both_ways(part: ForceSheet, loads: Sequence[Load]) -> Iterator[ForceSheet]:
    """The rows that have no sign become an envelope: they are its maximum, and come again reversed as its minimum."""
    named = part.labels.get(LOAD)
    # A job that names the side "all" as a load says that there is no other, and that side may have lost its sign.
    alone = {base for base, side in (envelope_of(load.name) for load in loads) if side == ALL}
    unsigned = {}
    for text in named.texts if named else ():
        name = load_name(text)
        if name.type == UNSIGNED and not name.side:
            unsigned[text] = text.removesuffix(f"({BOTH_WAYS})")
        elif name.side == ALL and envelope_of(text)[0] in alone:
            unsigned[text] = name.base
    if not named or not unsigned:
        yield part
        return
    flags = named.among(unsigned)
    if not flags.all():
        yield part.taken(np.flatnonzero(~flags))
    own = part.taken(np.flatnonzero(flags))
    for side, rows in ((MAX, own), (MIN, own.reversed(own.forces))):
        sided = TextColumn(own.labels[LOAD].codes, [f"{unsigned[text]}({side})" for text in own.labels[LOAD].texts])
        yield replace(rows, labels={**own.labels, LOAD: sided}, concurrent=False)


def corners_of(rows: ForceRows, variants: Sequence[Variant], index: Indices) -> Iterator[Variant]:
    """Of the loads' plain envelopes. All have the same corners, so that a combination takes its loads to one."""
    plain = {(one.load, one.side): number for number, one in enumerate(variants) if not one.component}
    loose = np.array([not part.concurrent for part in rows.parts])
    pairs, varying = [], set()
    for load in dict.fromkeys(load for load, side in plain if side == MAX and (load, MIN) in plain):
        upper, lower = index[plain[load, MAX]], index[plain[load, MIN]]
        both = (upper >= 0) & (lower >= 0)
        upper, lower = upper[both], lower[both]
        if loose.take(rows.part_of.take(upper)).any():
            pairs.append((variants[plain[load, MAX]], variants[plain[load, MIN]]))
            varying |= {name for name in rows.strength if (rows.forces[name][upper] != rows.forces[name][lower]).any()}
    names = [name for name in rows.forces if name in varying]
    for sides, signs in itertools.product(pairs if len(names) > 1 else (), itertools.product("+-", repeat=len(names))):
        label = " ".join(name + sign for name, sign in zip(names, signs, strict=True))
        greatest = frozenset(name for name, sign in zip(names, signs, strict=True) if sign == "+")
        yield Variant(sides[0].load, f"{sides[0].load.name}({label})", sides=sides, greatest=greatest)


@dataclass(frozen=True, eq=False)
class DesignEnvelopes:
    """Design forces after their envelopes are seen to."""

    rows: ForceRows
    #: The rows to check, and the element of each.
    owned: Indices
    elements: Indices
    #: For each element that lacks a side, what is missing.
    gaps: Mapping[int, Text]


def design_envelopes(rows: ForceRows, owned: Indices, elements: Indices) -> DesignEnvelopes:
    named = rows.labels[LOAD]
    names = [envelope_of(text) for text in named.texts]
    if not any(side for _base, side in names):
        return DesignEnvelopes(rows, owned, elements, {})
    sides = np.array([("", MAX, MIN, ALL).index(side) for _base, side in names], dtype=np.int8)
    sided = np.flatnonzero(sides.take(named.codes.take(owned)))
    own, by = owned.take(sided), rows.labels[COMPONENT]
    side, plain = sides.take(named.codes.take(own)), by.among({"", "-"}).take(own)
    bases = words_of(base for base, _side in names).codes.take(named.codes.take(own))
    group: Indices = elements.take(sided)
    for codes in (bases, position_codes(rows).take(own), rows.labels[SITUATION].codes.take(own), plain):
        keys, group = distinct(group.astype(np.int64) * (int(codes.max(initial=0)) + 1) + codes)
    whole = np.logical_and.reduce([np.bincount(group[side == one], minlength=len(keys)) > 0 for one in (1, 2)])
    whole = whole.take(group)
    lacking, first = np.unique(elements.take(sided[~whole]), return_index=True)
    gaps = dict(zip(lacking.tolist(), map(_one_sided, (named[row] for row in own[~whole][first])), strict=True))
    # Beside both sides, the larger of them adds nothing, and may have lost its sign.
    kept = np.ones(len(owned), dtype=bool)
    kept[sided[whole & (side == 3)]] = False
    loose = np.array([not part.concurrent for part in rows.parts]).take(rows.part_of.take(own))
    upper, lower = _pairs(group, side, np.flatnonzero(whole & plain & loose & (side < 3)))
    corners, pair = _corners(rows, own.take(upper), own.take(lower))
    if corners is None:
        return DesignEnvelopes(rows, owned[kept], elements[kept], gaps)
    added = np.arange(rows.starts[-1], rows.starts[-1] + corners.count, dtype=np.int32)
    at = elements.take(sided.take(upper.take(pair)))
    return DesignEnvelopes(
        rows.followed_by(corners), np.concatenate([owned[kept], added]), np.concatenate([elements[kept], at]), gaps
    )


def _one_sided(text: str) -> Text:
    return _(
        "the envelope of {name} needs both its maximum and its minimum at every position, or a reversal would go "
        'unseen. Export both, or list it under "skip_loads", or under "unsigned_loads" to have it act both ways.',
        name=text,
    )


def _pairs(group: Indices, side: Indices, rows: Indices) -> tuple[Indices, Indices]:
    """Of these rows, each maximum with its minimum. Where a group has several, they pair off in their order."""
    group, side = group.take(rows).astype(np.int64), side.take(rows)
    turn = occurrences(group * 2 + side - 1)
    keys, pair = distinct(group * (int(turn.max(initial=0)) + 1) + turn)
    found = np.full((2, len(keys)), -1, dtype=np.int32)
    found[side - 1, pair] = rows
    upper, lower = found[:, (found >= 0).all(axis=0)]
    return upper, lower


def _corners(rows: ForceRows, upper: Indices, lower: Indices) -> tuple[ForceSheet | None, Indices]:
    """The corners that are not rows already, and the pair that each is of.

    A force whose sign does not matter is at its worst where it is largest, so it need not double their number.
    """
    signed = [name for name in vocabulary().signed if name in rows.forces]
    values = {name: (column.take(upper), column.take(lower)) for name, column in rows.forces.items()}
    larger = {name: np.abs(least) > np.abs(most) for name, (most, least) in values.items() if name not in signed}
    differs = {name: values[name][0] != values[name][1] for name in signed}
    sizes = {name: np.abs(values[name][0]) != np.abs(values[name][1]) for name in larger}
    corners = list(itertools.product((False, True), repeat=len(signed)))
    pairs, from_lower = [], {name: list[Bools]() for name in rows.forces}
    for corner in corners:
        low = larger | {name: np.full(len(upper), flag) for name, flag in zip(signed, corner, strict=True)}
        new = np.ones(len(upper), dtype=bool)
        for side in (False, True):
            new &= np.logical_or.reduce([(low[name] != side) & (differs | sizes)[name] for name in rows.forces])
        for name in signed:
            new &= differs[name] | ~low[name]
        pairs.append(np.flatnonzero(new).astype(np.int32))
        for name in rows.forces:
            from_lower[name].append(low[name][new])
    pair = np.concatenate(pairs)
    if not len(pair):
        return None, pair
    above, below = upper.take(pair), lower.take(pair)
    lowered = {name: np.concatenate(flags) for name, flags in from_lower.items()}
    forces = {name: column.take(np.where(lowered[name], below, above)) for name, column in rows.forces.items()}
    labels = {label: TextColumn(rows.labels[label].codes.take(above), rows.labels[label].texts) for label in LABELS}
    which = np.repeat(np.arange(len(corners), dtype=np.int32), list(map(len, pairs)))
    marks = [
        ", ".join(f"{name} {MIN if low else MAX}" for name, low in zip(signed, one, strict=True)) for one in corners
    ]
    texts = [f"{load_name(text).base}({mark or MAX})" for text in labels[LOAD].texts for mark in marks]
    labels[LOAD] = TextColumn(labels[LOAD].codes * len(corners) + which, texts)
    origins = replace(rows, forces={})

    def origin(row: int, name: str, data: float) -> tuple[Place, str]:
        return origins.origin(int((below if name in lowered and lowered[name][row] else above)[row]), name, data)

    doubt = next((part.moment_doubt for part in rows.parts if part.moment_doubt), None)
    return ForceSheet(len(pair), labels, forces, frozenset(forces), origin, moment_doubt=doubt), pair
