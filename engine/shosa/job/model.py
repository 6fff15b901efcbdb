"""A job as it was read."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from typing import ClassVar

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode, Entered, MemberKind
from shosa.errors import Place, Problem
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Scope
from shosa.files.tree import Cursor
from shosa.formula.arrays import Floats
from shosa.job.loads.plan import Plan
from shosa.job.loads.points import Points
from shosa.job.loads.reader import Listed, Load
from shosa.job.loads.rules import ULTIMATE, CombinationRules, State
from shosa.job.situations import Situation, as_inputs
from shosa.job.source import JobSource
from shosa.job.tables.use import TableUse
from shosa.text import Text, _

NOTHING = Cursor(None)


@dataclass(frozen=True, eq=False)
class Effect:
    """One term of a combination, at one position."""

    load: Load
    #: The load's name, with the side of its envelope.
    name: str
    #: What the edition's patterns picked the load by. Empty if it has none.
    kind: str
    role: str
    factor: float
    #: The part of the load that acts, without partial factors.
    share: float
    #: Characteristic values.
    forces: Mapping[str, Entered]


class ForceCase:
    """Design forces that act together. Axial forces are positive in compression, and neglected ones are left out.

    The cases of a table fill in their attributes when first asked, since few of them are ever printed.
    """

    state: State = ULTIMATE
    #: Empty unless the forces are a combination of loads.
    terms: tuple[Effect, ...] = ()
    #: None if its checks know of no situations.
    situation: Situation | None = None

    def __init__(
        self,
        label: Text | None,
        forces: Mapping[str, Entered],
        position: str = "",
        state: State = ULTIMATE,
        situation: Situation | None = None,
    ) -> None:
        #: None for a member's only set of forces.
        self.label = label
        self.forces, self.position, self.state, self.situation = forces, position, state, situation

    @property
    def title(self) -> Text | None:
        """The label, with the situation."""
        label, situation = self.label, self.situation
        if label and situation:
            return _("{case} ({situation})", case=label, situation=situation.name)
        return situation.name if situation else label

    def clause(self, code: DesignCode, kind: MemberKind) -> Clause:
        return self.state.clause(code, kind)

    def start(self, checks: Clause, member: Scope) -> Scope:
        """The traced call of the checks clause for these forces. A further limit state has its own clause."""
        inputs = Supplied({**self.forces, **as_inputs(self.situation)})
        return member.run.start(self.state.checks or checks, inputs, member=member)


@dataclass(frozen=True, eq=False)
class Share:
    """A member's part of the job's `points`."""

    #: Where each of its runs of points starts and stops.
    spans: tuple[tuple[int, int], ...]
    #: The forces that are given there.
    names: frozenset[str]
    #: Why its moment may have either sign, if it may.
    moment_doubt: Text | None = None


@dataclass(frozen=True, eq=False)
class Member:
    id: str
    kind: MemberKind
    inputs: Supplied
    #: The design forces that stand with the member itself.
    cases: tuple[ForceCase, ...]
    place: Place
    note: str = ""
    #: Its names in force tables. Without any, that is its id.
    elements: tuple[str, ...] = ()
    share: Share | None = None
    #: What is missing from its forces. With any, it is never OK.
    gaps: tuple[Text, ...] = ()
    #: The member as the job, or its row of a table, gives it.
    content: Cursor = NOTHING
    #: If it was read as one of a cohort, that and its row there. A copy with other inputs has none.
    cohort: ClassVar[Cohort | None] = None
    row: ClassVar[int] = 0

    @property
    def outline(self) -> Supplied:
        """Inputs with the same keys as its own, for whoever does not need the values."""
        return self.cohort.inputs if self.cohort else self.inputs

    def with_forces(self, share: Share | None, gaps: tuple[Text, ...]) -> Member:
        """Unlike `replace`, this leaves it in its cohort."""
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), share=share, gaps=gaps)
        return copy


@dataclass(frozen=True, eq=False)
class Cohort:
    """Members of a table that differ only in their values. The arrays have a row for each."""

    #: One that is like them all.
    first: Member
    inputs: Supplied
    #: Of each member's one set of design forces, if they have any.
    forces: Mapping[str, Floats]
    #: Reads one row by itself, with the place and the spelling of each value.
    read: Callable[[int], Member]


class _CohortMember(Member):
    """Few members of a large table are ever printed, so each is read by itself only when that is asked for."""

    @cached_property
    def alone(self) -> Member:
        assert self.cohort
        return self.cohort.read(self.row)

    @cached_property
    def cases(self) -> tuple[ForceCase, ...]:
        assert self.cohort
        return tuple(_CohortCase(self, like) for like in self.cohort.first.cases)

    @cached_property
    def inputs(self) -> Supplied:
        return self.alone.inputs

    @cached_property
    def place(self) -> Place:
        return self.alone.place

    @cached_property
    def content(self) -> Cursor:
        return self.alone.content


class _CohortCase(ForceCase):
    def __init__(self, member: _CohortMember, like: ForceCase) -> None:
        self.member, self.like, self.label, self.position = member, like, like.label, like.position

    @property
    def forces(self) -> Mapping[str, Entered]:  # type: ignore[override]
        return self.member.alone.cases[0].forces

    @property
    def situation(self) -> Situation | None:  # type: ignore[override]
        stated = self.like.situation and self.like.situation.place
        return (self.member.alone.cases[0] if stated else self.like).situation


def cohort_members(cohort: Cohort, ids: Sequence[str], **more: Iterable[object]) -> list[Member]:
    """One for each row. `more` gives other fields, for as many members as it has values."""
    # What they share stands in a class of their own, but for the cohort, which a copy must not have.
    alike = type(_CohortMember.__name__, (_CohortMember,), {"kind": cohort.first.kind, "gaps": cohort.first.gaps})
    fields = {"id": ids, "row": range(len(ids)), "cohort": repeat(cohort), **more}
    # CPython makes room in an object for the attributes that its class has seen. Past those, each would need a dict.
    first: Member = object.__new__(alike)
    for name in fields:
        object.__setattr__(first, name, None)
    members: list[Member] = list(map(object.__new__, repeat(alike, len(ids))))
    for name, values in fields.items():
        # As a frozen dataclass sets its fields, but with no Python between one member and the next.
        deque(map(object.__setattr__, members, repeat(name), values), maxlen=0)
    return members


@dataclass(frozen=True, eq=False, kw_only=True)
class Job:
    source: JobSource
    #: The edition, with the job's readings and factors in force.
    code: DesignCode
    #: Those of title, project, author, checker, date and notes that the job gives.
    cover: Mapping[str, str]
    #: compression-positive or tension-positive.
    axial: str | None
    neglect: tuple[str, ...]
    members: tuple[Member, ...]
    warnings: tuple[Problem, ...]
    rules: CombinationRules | None = None
    loads: tuple[Load, ...] = ()
    listed: tuple[Listed, ...] = ()
    #: The effects of the loads, or without loads the design forces of the tables.
    points: Points | None = None
    tables: tuple[TableUse, ...] = ()
    #: What each text in the tables' column of situations stands for.
    row_situations: tuple[Situation | None, ...] = ()
    #: The name of each shared force diagram, with the ids of its members from left to right.
    diagrams: tuple[tuple[str, tuple[str, ...]], ...] = ()

    @cached_property
    def plan(self) -> Plan:
        variants = list(self.points.numbers) if self.points else []
        place = self.source.content["combinations" if self.listed else "loads"].place
        return Plan(self.code, self.rules, self.loads, self.listed, variants, place)
