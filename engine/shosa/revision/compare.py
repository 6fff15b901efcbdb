"""One job under several editions."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from shosa.edition.clause import Step
from shosa.edition.code import DesignCode
from shosa.edition.rule_reader import optional_text
from shosa.errors import Place, error
from shosa.evaluation.supplied import contents
from shosa.evaluation.value import Value
from shosa.job.results import JobResult
from shosa.job.tracing import trace_member
from shosa.job.verdicts import NG, OK, CheckResult, MemberResult, worst
from shosa.text import Text, _

#: Factors are read from traces, which cost far more than checking, so a large job is sampled.
MOST_TRACED = 100


@dataclass(frozen=True, eq=False)
class Side:
    """The job's result under one edition."""

    name: str
    result: JobResult

    @property
    def code(self) -> DesignCode:
        return self.result.job.code

    @property
    def safety(self) -> Text | None:
        return optional_text(self.code.content["safety"])

    @cached_property
    def _distinct(self) -> list[MemberResult]:
        found: dict[Hashable, MemberResult] = {}
        for member in self.result.members:
            found.setdefault((contents(member.member.inputs), *(check.id for check in member.checks)), member)
        return list(found.values())

    @property
    def sampled(self) -> bool:
        return len(self._distinct) > MOST_TRACED

    @cached_property
    def factors(self) -> Mapping[str, tuple[Value, ...]]:
        """The partial factors that the checks used, by name, each with its different values in rising order."""
        found: dict[str, dict[float, Value]] = {}
        traces = (trace_member(self.result.job, member) for member in self._distinct[:MOST_TRACED])
        for value in (value for trace in traces for value in trace.values()):
            if isinstance(value.declaration, Step) and value.declaration.partial_factor and not value.absent:
                found.setdefault(value.name, {}).setdefault(float(value.data), value)
        return {name: tuple(values[number] for number in sorted(values)) for name, values in found.items()}


@dataclass(frozen=True, eq=False)
class Compared:
    """One member, with its result under each edition in turn."""

    results: tuple[MemberResult, ...]

    @property
    def id(self) -> str:
        return self.results[0].id

    @property
    def differs(self) -> bool:
        return len({result.verdict for result in self.results}) > 1

    @property
    def disputed(self) -> bool:
        """True if one edition passes the member and another fails it."""
        return {OK, NG} <= {result.verdict for result in self.results}

    @property
    def checks(self) -> list[tuple[CheckResult | None, ...]]:
        """Each check that any edition makes, with None under those that have no such check."""
        by_id = [{check.id: check for check in result.checks} for result in self.results]
        ids = dict.fromkeys(id for checks in by_id for id in checks)
        return [tuple(checks.get(id) for checks in by_id) for id in ids]


@dataclass(frozen=True, eq=False)
class Comparison:
    sides: tuple[Side, ...]

    @cached_property
    def members(self) -> tuple[Compared, ...]:
        by_id = [{member.id: member for member in side.result.members} for side in self.sides]
        return tuple(Compared(tuple(members[id] for members in by_id)) for id in by_id[0])

    @property
    def verdict(self) -> str:
        return worst(side.result.verdict for side in self.sides)

    @property
    def provisional(self) -> bool:
        return any(side.result.provisional for side in self.sides)

    @property
    def formats_differ(self) -> bool:
        """True unless every edition states one and the same safety format."""
        formats = {side.safety for side in self.sides}
        return len(formats) > 1 or None in formats

    def as_dict(self) -> dict[str, object]:
        return {"editions": {side.name: side.result.as_dict() for side in self.sides}}


def names_of(editions: Sequence[tuple[str, DesignCode]]) -> list[str]:
    """What to call editions, each given as it was typed: by its own name, unless another has that name too."""
    own = [code.name for _typed, code in editions]
    folders = [code.folder and code.folder.resolve() for _typed, code in editions]
    for index, (typed, _code) in enumerate(editions):
        if folders[index] in folders[:index]:
            raise error(_("this is given twice"), Place("--edition", field=typed))
    return [name if own.count(name) == 1 else typed for name, (typed, _code) in zip(own, editions, strict=True)]
