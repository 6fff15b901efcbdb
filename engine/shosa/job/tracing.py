"""Evaluates one member again, alone, under its governing forces. Only what is printed or explained needs this."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from shosa.edition.clause import Check
from shosa.errors import error, unknown
from shosa.evaluation.trace import in_order, outcome_of
from shosa.evaluation.value import CallValues, Scope, Value
from shosa.files.yaml_reader import narrow
from shosa.job.batches import member_scope
from shosa.job.model import ForceCase, Job
from shosa.job.results import JobResult
from shosa.job.rows import condition, outcome
from shosa.job.verdicts import CheckResult, MemberResult
from shosa.text import Text, _, joined


@dataclass(frozen=True, eq=False)
class CheckTrace:
    """All but `result` is None where the edition has no such check."""

    result: CheckResult
    check: Check | None = None
    #: The call of the checks clause under the governing forces. Checks with the same forces share it.
    scope: Scope | None = None
    applies: Value | None = None
    resistance: Value | None = None
    demand: Value | None = None
    limit: Value | None = None
    stress: Value | None = None
    ratio: Value | None = None

    @property
    def parts(self) -> dict[str, Value]:
        """The values that the check states, by their keys, with the ratio last."""
        values = {"resistance": self.resistance, "demand": self.demand, "limit": self.limit, "stress": self.stress}
        return {key: value for key, value in {**values, "ratio": self.ratio}.items() if value}

    @property
    def compared(self) -> tuple[Value | None, Value | None]:
        """The stress and its limit, or else the demand and the resistance."""
        return (self.stress, self.limit) if self.stress else (self.demand, self.resistance)

    @property
    def values(self) -> list[Value]:
        """What a report derives."""
        return [value for value in (*reversed(self.compared), self.ratio) if value]

    @cached_property
    def loaded(self) -> bool:
        """False for a check of proportions and the like, whose ratio no force enters. It has no governing case."""
        if not self.scope or not self.ratio or self.ratio.absent:
            return True
        pending, seen = [self.ratio], set[Value]()
        while pending:
            value = pending.pop()
            if value.scope is self.scope and value.name in value.scope.clause.inputs and isinstance(value.data, float):
                return True
            # A force that only picks a branch does not count.
            pending += (sources := set(outcome_of(value).how.sources) - seen)
            seen |= sources
        return False

    @property
    def curve(self) -> Scope | None:
        """The call whose strength curve goes with this check."""
        record = self.scope.compute(self.check.curve) if self.scope and self.check and self.check.curve else None
        return record.scope if isinstance(record, CallValues) else None


@dataclass(frozen=True, eq=False)
class MemberTrace:
    result: MemberResult
    #: The call of the member clause.
    scope: Scope
    checks: tuple[CheckTrace, ...]

    def values(self) -> list[Value]:
        """Every value that the checks rest on, each after its sources."""
        return in_order(value for check in self.checks for value in check.parts.values())

    @property
    def headings(self) -> tuple[Text, Text]:
        """For the two columns of what the checks compare."""
        pairs = [("stress", "limit")] * any(check.stress for check in self.checks)
        if not pairs or any(any(check.compared) and not check.stress for check in self.checks):
            pairs.append(("demand", "resistance"))
        terms = self.scope.run.code.terms
        first, second = (joined((terms[key] for key in keys), " / ", "／") for keys in zip(*pairs, strict=True))
        return first, second


def trace_member(job: Job, result: MemberResult, scope: Scope | None = None) -> MemberTrace:
    """Pass the `scope` of an earlier member with the same inputs to share its derivation."""
    scope = scope or member_scope(job.code, result.member)
    scope.run.values = 0
    calls: dict[ForceCase, Scope] = {}
    traces = []
    for found in result.checks:
        clause = found.case.clause(job.code, result.member.kind) if found.case else None
        check = clause.checks.get(found.id) if clause and found.clause else None
        if clause is None or check is None or found.case is None:
            traces.append(CheckTrace(found))
            continue
        if found.case not in calls:
            calls[found.case] = found.case.start(clause, scope)
        call = calls[found.case]
        values = {step.name: outcome(call, step) for step in check.steps}
        traces.append(CheckTrace(found, check, call, condition(call, check), **values))
    return MemberTrace(result, scope, tuple(traces))


def find_member(result: JobResult, id: str) -> MemberResult:
    members = {member.id: member for member in result.members}
    if (wanted := narrow(id).strip()) not in members:
        raise error(unknown(_("member"), id, members))
    return members[wanted]
