"""Which rows of design forces each member is checked under."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shosa.edition.clause import Clause, Input
from shosa.edition.code import MemberKind, effects_of
from shosa.evaluation.notes import Note
from shosa.formula.arrays import Bools, Floats, Indices, Mask
from shosa.job.force_cases import CaseSource, Combined, OwnCases, TableRows
from shosa.job.loads.rules import ULTIMATE, State, states_of
from shosa.job.model import ForceCase, Job, Member
from shosa.job.situations import Situation
from shosa.tables.vocabulary import vocabulary
from shosa.text import Text, _

#: Rows of forces that are checked at once: enough to outweigh the walk through the clauses, and no more.
BLOCK_ROWS = 100_000
#: With many combinations, a block takes only some of them, so that its rows stay long.
LEAST_POINTS = 2048
NO_COMBINATION = _("the loads make no combination for this limit state")


@dataclass(frozen=True, eq=False)
class DesignRows:
    #: For each point, its number in the source and its member.
    points: Indices
    owners: Indices
    #: These two have a row for each combination, and a column for each point or one for all.
    combinations: Indices
    forces: dict[str, Floats]
    #: Where the forces exist and need checking. True for everywhere.
    valid: Mask
    situation: Situation | None
    #: For each point, the place of its row under the source's first combination among the rows of the workload.
    #: Of rows that tie, the earliest governs, in whichever order blocks are checked.
    order: Indices

    @property
    def kept(self) -> Bools:
        return np.broadcast_to(self.valid, next(iter(self.forces.values())).shape)

    def column(self, name: str) -> Floats:
        """One force in all valid rows."""
        return self.forces[name][self.kept] if name in self.forces else np.zeros(np.count_nonzero(self.kept))


@dataclass(frozen=True, eq=False)
class Workload:
    """Members that take the same forces from one source, in one limit state."""

    source: CaseSource
    #: Each run of points: its member's number, where it starts and where it stops. In the order of the members.
    spans: Sequence[tuple[int, int, int]]
    #: The effects that only this state uses, unless it is the ultimate one.
    own: frozenset[str] = frozenset()
    #: Whether the members set a limit for this state. If not, `own` call for one wherever they are not zero.
    asked: bool = True
    #: Why its members cannot pass, whatever their forces.
    refusals: tuple[Text, ...] = ()
    #: If this repeats another workload with the moment reversed, why.
    mirrored: Text | None = None

    @cached_property
    def members(self) -> list[int]:
        return list(dict.fromkeys(owner for owner, _start, _stop in self.spans))

    @property
    def size(self) -> int:
        return self.source.count * sum(stop - start for _owner, start, stop in self.spans)

    @property
    def doubts(self) -> tuple[Note, ...]:
        """The unverified values in the factors on the loads, and a sign that is not certain."""
        notes = self.source.combinations.notes if isinstance(self.source, Combined) else ()
        unsure = [Note("warning", "", vocabulary().moment, self.mirrored)] if self.mirrored else []
        return (*(note for note in notes if not note.refuses), *unsure)

    def omissions(self) -> Iterator[tuple[int, Text]]:
        """Members to which one load gives an effect of this state's own, while another load leaves it out."""
        if not self.asked or not isinstance(self.source, Combined):
            return
        for load, name, points in self.source.omitted(sorted(self.own)):
            message = _('load {load} gives no "{name}". If it has no such effect, give 0.', load=load.name, name=name)
            yield from ((owner, message) for owner, start, stop in self.spans if points[start:stop].any())

    def stretches(self) -> Iterator[Stretch]:
        """All its rows, a situation at a time."""
        members, starts, stops = np.array(self.spans, dtype=np.intp).T
        sizes = stops - starts
        owners = np.repeat(members, sizes)
        places = np.arange(len(owners))
        points = np.repeat(stops - np.cumsum(sizes), sizes) + places
        for number, (situation, chosen, combinations) in enumerate(self.source.by_situation(points)):
            order = (places[chosen] + number * len(places)) * self.source.count
            yield Stretch(self, situation, points[chosen], owners[chosen], order, combinations)

    def blocks(self) -> Iterator[DesignRows]:
        return (block for stretch in self.stretches() for block in stretch.blocks())


@dataclass(frozen=True, eq=False)
class Stretch:
    """Some of a workload's points under some of its combinations, all of one situation. See DesignRows."""

    load: Workload
    situation: Situation | None
    points: Indices
    owners: Indices
    order: Indices
    combinations: range

    def part(self, points: slice | Indices) -> Stretch:
        return replace(self, points=self.points[points], owners=self.owners[points], order=self.order[points])

    def blocks(self) -> Iterator[DesignRows]:
        width = min(max(BLOCK_ROWS // max(len(self.combinations), 1), LEAST_POINTS), len(self.points))
        height = max(BLOCK_ROWS // width, 1)
        for start in range(0, len(self.points), width):
            part = self.part(slice(start, start + width))
            for first in self.combinations[::height]:
                yield part.block(np.arange(first, min(first + height, self.combinations.stop))[:, None])

    def block(self, combinations: Indices) -> DesignRows:
        forces, valid = self.load.source.block(self.points, combinations)
        if not self.load.asked:
            valid = valid & np.any([forces[name] != 0 for name in self.load.own], axis=0)
        if self.load.mirrored:
            valid = valid & (forces[vocabulary().moment] != 0)
        return DesignRows(self.points, self.owners, combinations, forces, valid, self.situation, self.order)


def workloads(job: Job, kind: MemberKind, members: Sequence[Member]) -> Iterator[Workload]:
    ultimate = job.code.forces(kind)
    for state in states_of(job.rules, kind):
        clause = state.clause(job.code, kind)
        # A force that the state has no place for goes along, so that it comes back as not checked.
        effects = {**effects_of(clause), **state.undeclared}
        # Design forces hold the factors of the ultimate state, so another state takes only what is its alone.
        alone = frozenset(effects if state.checks is None else effects.keys() - ultimate.keys())
        shared = frozenset(effects) if job.loads else alone
        cases: list[ForceCase] = []
        groups: dict[tuple[bool, frozenset[str], bool], list[tuple[int, int, int]]] = defaultdict(list)
        for number, member in enumerate(members):
            asked = state.automatic or state.demanded_by(member.outline)
            if member.cases and (own := [case for case in member.cases if not alone.isdisjoint(case.forces)]):
                names = alone & {name for case in own for name in case.forces}
                groups[True, names, asked].append((number, len(cases), len(cases) + len(own)))
                cases += own
            if (share := member.share) and not share.names.isdisjoint(shared if asked else alone):
                groups[False, shared & share.names, asked] += [(number, *span) for span in share.spans]
        for (in_job, names, asked), spans in groups.items():
            forces = {name: declared for name, declared in effects.items() if name in names}
            source = OwnCases(state, clause, forces, cases) if in_job else _source(job, state, clause, forces)
            own_effects = names & alone if state.checks else frozenset()
            refusals = _refusals(job, kind, source, own_effects) if isinstance(source, Combined) else ()
            yield (load := Workload(source, spans, own_effects, asked, refusals))
            yield from _mirrors(load, members)


def _mirrors(load: Workload, members: Sequence[Member]) -> Iterator[Workload]:
    """The same with the moment reversed, for the members whose tables leave its sign in doubt."""
    source = load.source
    if isinstance(source, OwnCases) or not source.state.of_strength or vocabulary().moment not in source.forces:
        return
    groups: dict[Text, list[tuple[int, int, int]]] = defaultdict(list)
    for span in load.spans:
        if (share := members[span[0]].share) and share.moment_doubt:
            groups[share.moment_doubt].append(span)
    for doubt, spans in groups.items():
        yield replace(
            load, source=replace(source, points=source.points.mirror), spans=spans, refusals=(), mirrored=doubt
        )


def _source(job: Job, state: State, clause: Clause, forces: Mapping[str, Input]) -> CaseSource:
    assert job.points
    if not job.loads:
        return TableRows(state, clause, forces, job.points, job.row_situations)
    return Combined(state, clause, forces, job.points, job.plan, job.plan.combinations(state))


def _refusals(job: Job, kind: MemberKind, source: Combined, own: frozenset[str]) -> tuple[Text, ...]:
    state = source.state
    found = [note.message for note in source.combinations.notes if note.refuses]
    if state.checks is None:
        found += job.plan.left_out(one for one in states_of(job.rules, kind) if one.automatic and one.of_strength)
    # A state of strength, such as one for earthquakes, does not arise in a job that has none of its loads.
    if not (found or source.count) and (own or state.checks is None or not state.automatic):
        found.append(NO_COMBINATION)
    return tuple(found)


def _ultimate(job: Job, member: Member) -> Iterator[Workload]:
    return (load for load in workloads(job, member.kind, [member]) if load.source.state.id == ULTIMATE.id)


def design_rows(job: Job, member: Member) -> Iterator[tuple[Situation | None, dict[str, Floats]]]:
    """For each situation, a member's ultimate design forces, with a row for every combination at every position."""
    found: dict[str, list[DesignRows]] = defaultdict(list)
    for block in (block for load in _ultimate(job, member) for block in load.blocks()):
        found[block.situation.id if block.situation else ""].append(block)
    for blocks in found.values():
        names = dict.fromkeys(name for block in blocks for name in block.forces)
        yield blocks[0].situation, {name: np.concatenate([one.column(name) for one in blocks]) for name in names}


def member_combinations(job: Job, member: Member) -> Iterator[ForceCase]:
    """The same rows as `design_rows`, as cases."""
    for load in _ultimate(job, member):
        for block in load.blocks():
            for row, column in np.argwhere(block.kept).tolist():
                yield load.source.case(int(block.points[column]), block.combinations.item(row), member.id)
