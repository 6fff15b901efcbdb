"""What a report needs beyond the row that governs each check: the other sign, and the forces along a member."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from shosa.edition.clause import Check, Clause, Input
from shosa.formula.arrays import Floats, Indices
from shosa.formula.units import ONE, unit
from shosa.job.batches import Batch, batches
from shosa.job.design_rows import DesignRows, Workload, workloads
from shosa.job.force_cases import OwnCases
from shosa.job.loads.force_rows import ELEMENT, POSITION
from shosa.job.loads.points import Points
from shosa.job.model import ForceCase, Job, Member
from shosa.job.rows import RowCheck, check_rows
from shosa.job.situations import Situation
from shosa.job.tally import Runs, Tally
from shosa.job.verdicts import CheckResult, MemberResult

#: Members whose rows of forces are gone through together.
_AT_ONCE = 500


@dataclass(frozen=True)
class Envelope:
    """One force in one situation, with a value for each station. NaN where there is none."""

    force: Input
    situation: Situation | None
    most: Floats
    least: Floats
    #: The size of a positive and of a negative force at which the ratio of a check of it would be one.
    upper: Floats
    lower: Floats

    @property
    def ratio(self) -> float:
        return float(np.fmax.reduce(np.fmax(self.most / self.upper, -self.least / self.lower), initial=0))


@dataclass
class Extremes:
    member: Member
    #: The member's checks, each beside its worst row of the other sign, if its force reverses.
    checks: list[CheckResult]
    #: The element and the position of each station, in the order of the elements and then of the table.
    stations: list[tuple[str, str]] = field(default_factory=list)
    envelopes: list[Envelope] = field(default_factory=list)

    @property
    def result(self) -> MemberResult:
        return MemberResult(self.member, tuple(self.checks))


def is_moment(force: Input) -> bool:
    return (force.unit or ONE).dimension == unit("N*mm").dimension


def checked_force(clause: Clause, check: Check) -> Input | None:
    """The force that a check sets against a resistance of its own."""
    return clause.inputs.get(check.covers[0]) if check.covers and (check.demand or check.stress) else None


def extremes(job: Job, results: Sequence[MemberResult]) -> dict[Member, Extremes]:
    found = {result.member: Extremes(result.member, list(result.checks)) for result in results}
    varied = [member for member in found if member.share or len(member.cases) > 1]
    groups = (varied[start : start + _AT_ONCE] for start in range(0, len(varied), _AT_ONCE))
    for batch in (batch for group in groups for batch in batches(job.code, group)):
        survey = _Survey(job, batch)
        for number, result in survey.signed():
            _add_other_sign(found[batch.members[number]].checks, result)
        for number, pieces in survey.pieces.items():
            assert job.points
            own = found[batch.members[number]]
            own.stations, own.envelopes = _along(job.points, pieces)
    return found


@dataclass(frozen=True)
class _Piece:
    """Part of a member's envelope, with a value for each of some points."""

    points: Indices
    envelope: Envelope


class _Survey:
    def __init__(self, job: Job, batch: Batch) -> None:
        self.batch = batch
        self.loads = [load for load in workloads(job, batch.kind, batch.members) if load.source.state.of_strength]
        #: By check, its force, and whether that is positive.
        self.tallies: dict[tuple[str, str, bool], Tally] = {}
        self.pieces: dict[int, list[_Piece]] = defaultdict(list)
        for number, load in enumerate(self.loads):
            for block in load.blocks():
                self._add(number, load, block)

    def _add(self, number: int, load: Workload, block: DesignRows) -> None:
        source, runs = load.source, Runs.of(block.owners)
        checks: dict[Input, list[RowCheck]] = defaultdict(list)
        for rows in check_rows(self.batch, block.owners, block.forces, source.state, block.valid, block.situation):
            force = checked_force(source.clause, source.clause.checks[rows.id]) if rows.clause else None
            if force and force.name in block.forces:
                checks[force].append(rows)
        for force, own in checks.items():
            data = block.forces[force.name]
            for rows in own if force.axial or is_moment(force) else ():
                for positive, acts in ((True, data > 0), (False, data < 0)):
                    key, signed = (rows.id, force.name, positive), replace(rows, applies=rows.applies & acts)
                    tally = self.tallies.setdefault(key, Tally(rows, len(self.batch.members)))
                    tally.add(signed, block, runs, number, load.doubts)
            if not isinstance(source, OwnCases):
                lines = _lines(np.where(block.kept, data, np.nan), own)
                for member, start, size in zip(runs.members.tolist(), runs.starts, runs.sizes, strict=True):
                    part = slice(start, start + size)
                    envelope = Envelope(force, block.situation, *(line[part] for line in lines))
                    self.pieces[member].append(_Piece(block.points[part], envelope))

    def signed(self) -> Iterator[tuple[int, tuple[str, CheckResult]]]:
        def case(member: int, load: int, point: int, combination: int) -> ForceCase:
            return self.loads[load].source.case(point, combination, self.batch.members[member].id)

        for (_check, force, _positive), tally in self.tallies.items():
            yield from ((member, (force, result)) for member, result in tally.results(case))


def _lines(forces: Floats, checks: list[RowCheck]) -> list[Floats]:
    """For each point: the most, the least, and the lowest resistance to either sign."""
    with np.errstate(all="ignore"):
        bearable = np.fmin.reduce(
            [(check.demand if check.outcomes[1] else abs(forces)) / check.ratio for check in checks]
        )
    sides = (np.where(acts, bearable, np.nan) for acts in (forces > 0, forces < 0))
    return [np.fmax.reduce(forces), np.fmin.reduce(forces), *map(np.fmin.reduce, sides)]


def _add_other_sign(checks: list[CheckResult], signed: tuple[str, CheckResult]) -> None:
    force, result = signed
    same = [index for index, check in enumerate(checks) if check.id == result.id]
    if len(same) == 1 and _acting(checks[same[0]], force) * _acting(result, force) < 0:
        checks.insert(same[0] + (_acting(result, force) < 0), result)


def _acting(check: CheckResult, force: str) -> float:
    entry = check.case.forces.get(force) if check.case else None
    return float(np.sign(entry.data)) if entry else 0.0


def _along(points: Points, pieces: list[_Piece]) -> tuple[list[tuple[str, str]], list[Envelope]]:
    labels = points.rows.labels
    rows = points.first.take(np.concatenate([piece.points for piece in pieces]))
    elements, positions = (labels[key].codes.take(rows).astype(np.int64) for key in (ELEMENT, POSITION))
    _keys, first, station_of = np.unique(
        elements * len(labels[POSITION].texts) + positions, return_index=True, return_inverse=True
    )
    met = {element: rank for rank, element in enumerate(dict.fromkeys(elements[np.sort(first)].tolist()))}
    order = sorted(range(len(first)), key=lambda station: (met[elements[first[station]]], rows[first[station]]))
    places = np.split(np.argsort(order)[station_of], np.cumsum([len(piece.points) for piece in pieces])[:-1])
    whole: dict[tuple[Input, str], Envelope] = {}
    for part, at in zip((piece.envelope for piece in pieces), places, strict=True):
        key = (part.force, part.situation.id if part.situation else "")
        into = whole.setdefault(key, Envelope(part.force, part.situation, *np.full((4, len(order)), np.nan)))
        np.fmax.at(into.most, at, part.most)
        np.fmin.at(into.least, at, part.least)
        np.fmin.at(into.upper, at, part.upper)
        np.fmin.at(into.lower, at, part.lower)
    stations = [(labels[ELEMENT][row], labels[POSITION][row]) for row in rows[first[order]].tolist()]
    return stations, list(whole.values())
