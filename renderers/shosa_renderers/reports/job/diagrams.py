"""The chapter of force diagrams (断面力図), for members whose forces come by position."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from shosa.edition.code import DesignCode, Entered
from shosa.formula.arrays import Floats
from shosa.formula.units import ONE, unit
from shosa.job.envelopes import Envelope, Extremes, extremes, is_moment
from shosa.job.model import Job, Member
from shosa.job.results import JobResult
from shosa.job.verdicts import MemberResult
from shosa.text import _
from shosa_renderers.document.model import Block, Figure, Heading, Paragraph
from shosa_renderers.document.notation import Notation
from shosa_renderers.figures.envelope import MemberEnvelope, Panel, side_by_side, stacked

#: A diagram has the forces with the highest ratios.
MOST_PANELS = 3
#: Of the members that share no diagram, the worst have one.
MOST_ALONE = 200


@dataclass(frozen=True)
class _Placed:
    own: Extremes
    #: The stations from left to right, and the place of each from 0 to 1.
    order: list[int]
    x: Floats


def diagrams(result: JobResult, found: Mapping[Member, Extremes], notation: Notation, number: int) -> Iterator[Block]:
    say, job = notation.say, result.job
    members, figures, lacking = {member.id: own for member, own in found.items()}, list[Figure](), list[str]()
    for name, ids in job.diagrams:
        line = [members[id] for id in ids]
        lacking += [own.member.id for own in line if not own.envelopes]
        if any(own.envelopes for own in line):
            caption = say(_("Figure {number} {title}", number=f"{number}.{len(figures) + 1}", title=name))
            figures.append(_shared(job.code, line, caption, notation))
    shared = {id for _name, ids in job.diagrams for id in ids}
    alone = [one for one in result.members if one.id not in shared and len(found[one.member].stations) > 1]
    worst = set(sorted(alone, key=lambda one: -(one.ratio or 0))[:MOST_ALONE])
    figures += [_alone(job.code, found[one.member], notation) for one in alone if one in worst]
    if not figures and not lacking:
        return
    yield Heading(1, str(number), say(_("Force diagrams")), "diagrams")
    note = _(
        "Solid lines are the envelope of the design forces, for up to {most} forces with the highest ratios. A dashed "
        "line is the force that alone would bring its ratio to 1; a value in brackets is off the scale. Moments are "
        "drawn positive downward.",
        most=MOST_PANELS,
    )
    rest = _(" Of {all} members, the {most} with the highest ratios are drawn.", all=len(alone), most=MOST_ALONE)
    yield Paragraph((say(note) + say(rest) * (len(alone) > MOST_ALONE),), "note")
    if lacking:
        gaps = _("These members are left blank, because no table gives their forces by position: {members}.")
        yield Paragraph((say(gaps.filled(members=notation.listing(lacking))),), "caution")
    yield from figures


def member_diagram(job: Job, result: MemberResult, lang: str = "ja") -> Figure | None:
    """None unless the member's forces come by position."""
    own = extremes(job, [result])[result.member]
    return _alone(job.code, own, Notation(lang)) if len(own.stations) > 1 else None


def _alone(code: DesignCode, own: Extremes, notation: Notation) -> Figure:
    placed = _placed(own, 0.0, 1.0)
    stations = [own.stations[index] for index in placed.order]
    ticks = [(float(x), position) for x, (_element, position) in zip(placed.x, stations, strict=True)]
    if len(elements := dict.fromkeys(element for element, _position in stations)) > 1:
        ticks = [(float(placed.x[[one == name for one, _at in stations]].mean()), name) for name in elements]
    return side_by_side(own.member.id, list(_panels(code, [placed], notation)), ticks, MOST_PANELS)


def _shared(code: DesignCode, line: Sequence[Extremes], caption: str, notation: Notation) -> Figure:
    lengths = np.array(_measured(line) or [_length(code, own.member) for own in line])
    joints = np.concatenate([[0], np.cumsum(lengths) / lengths.sum()]).tolist()
    placed = [_placed(own, *joints[index : index + 2]) for index, own in enumerate(line) if own.envelopes]
    names = [((joints[index] + joints[index + 1]) / 2, own.member.id) for index, own in enumerate(line)]
    return stacked(caption, list(_panels(code, placed, notation)), names, joints)


def _measured(line: Sequence[Extremes]) -> list[float]:
    """Each member's length, if the positions are distances along the whole line. Else empty."""
    try:
        ranges = [[float(position) for _element, position in own.stations] for own in line]
    except ValueError:
        return []
    ends = [end for at in ranges if at for end in (min(at), max(at))]
    lengths = np.diff(ends)
    follow = len(ends) == 2 * len(line) and np.isfinite(ends).all() and (lengths >= 0).all() and lengths[::2].all()
    return list(lengths[::2]) if follow else []


def _length(code: DesignCode, member: Member) -> float:
    """The first length that a member must have, or else one for all."""
    for name, declared in code.clauses[member.kind.clause].inputs.items():
        entry = member.inputs.entries.get(name)
        if (
            declared.required
            and isinstance(entry, Entered)
            and (declared.unit or ONE).dimension == unit("mm").dimension
        ):
            return float(entry.data)
    return 1.0


def _placed(own: Extremes, start: float, end: float) -> _Placed:
    """Positions that are numbers stand to scale, and words at equal steps. A lone station fills its element."""
    order, places, reached = list[int](), list[float](), 0.0
    for _element, group in groupby(range(len(own.stations)), lambda index: own.stations[index][0]):
        indices = list(group)
        try:
            at = np.array([float(own.stations[index][1]) for index in indices])
        except ValueError:
            at = np.linspace(0, 1, len(indices))
        if not (np.isfinite(at).all() and np.ptp(at)):
            indices, at = [indices[0], *indices], np.linspace(0, 1, len(indices) + 1)
        order += [indices[rank] for rank in np.argsort(at, kind="stable")]
        places += (reached + np.sort(at) - at.min()).tolist()
        reached = places[-1]
    return _Placed(own, order, start + np.array(places) / reached * (end - start))


def _panels(code: DesignCode, members: Sequence[_Placed], notation: Notation) -> Iterator[Panel]:
    """Each force in the situation where its ratio is highest."""
    worst: dict[str, Envelope] = {}
    for envelope in sorted((one for placed in members for one in placed.own.envelopes), key=lambda one: -one.ratio):
        worst.setdefault(envelope.force.name, envelope)
    names = [name for kind in code.kinds.values() for name in code.forces(kind)]
    for chosen in sorted(
        list(worst.values())[:MOST_PANELS], key=lambda one: (*names, one.force.name).index(one.force.name)
    ):
        force, shown = chosen.force, code.practical(chosen.force.unit or ONE)
        stretches = [
            MemberEnvelope(placed.x, *(line[placed.order] / shown.factor for line in _lines(one)))
            for placed in members
            for one in placed.own.envelopes
            if one.force.name == force.name and _situation(one) == _situation(chosen)
        ]
        situation = f" {notation.say(chosen.situation.name)}" if chosen.situation else ""
        yield Panel((notation.symbol(force), f" ({shown.pretty}){situation}"), stretches, is_moment(force))


def _situation(envelope: Envelope) -> str:
    return envelope.situation.id if envelope.situation else ""


def _lines(envelope: Envelope) -> Iterator[Floats]:
    """A resistance that is the same wherever its force acts is drawn over the whole member."""
    yield from (envelope.most, envelope.least)
    for limit in (envelope.upper, envelope.lower):
        known = limit[np.isfinite(limit)]
        yield np.full_like(limit, known[0]) if len(known) and np.allclose(known, known[0]) else limit
