"""Checks each segment's greatest average compression against its ultimate strain."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import ROUND_CEILING, Context, Decimal
from functools import cached_property

import numpy as np

from shosa.edition.code import Entered
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Evaluated, Scope, Value
from shosa.formula.arrays import Floats
from shosa.job.batches import member_scope
from shosa.job.verdicts import NG, NOT_CHECKED, OK, passes, worst
from shosa.strain.analysis.cases import FLANGE
from shosa.strain.analysis.running import Runner
from shosa.strain.histories import Average
from shosa.strain.limits import Limits, find_limits
from shosa.strain.reader import Segment, StrainJob
from shosa.text import Text, _

_FIGURES = 6


@dataclass(frozen=True, eq=False)
class StrainResult:
    segment: Segment
    #: The ground motion and fibre with the most compression.
    governing: Average
    #: Its strain, positive in compression.
    compression: Floats
    #: The calls of the member's clause and of the check's.
    member: Scope
    scope: Scope
    #: Under a limit from the table or from analyses: their strains, and the call of the clause that picks one.
    limits: Limits = field(default_factory=Limits)
    picked: Scope | None = None

    @property
    def id(self) -> str:
        return self.segment.member.id

    @property
    def time(self) -> float:
        return float(self.governing.history.time[self.compression.argmax()])

    def own(self, name: str) -> Value:
        """Even if a limit of the check withholds the verdict."""
        value = self.scope.own(name)
        assert isinstance(value, Value)
        return value

    def number(self, name: str) -> float | None:
        return None if self.own(name).refusal else float(self.own(name).data)

    @cached_property
    def judged(self) -> Value:
        return self.scope.value("ratio")

    @property
    def reason(self) -> Text | None:
        refusal = self.own("ratio").refusal or self.judged.refusal
        if self.picked and not refusal and passes(self.judged.data):
            refusal = self.picked.value("eps_u").refusal
        return self.limits.failure or (refusal.message if refusal else None)

    @property
    def verdict(self) -> str:
        return NOT_CHECKED if self.reason else OK if passes(self.judged.data) else NG

    @property
    def provisional(self) -> bool:
        return self.number("ratio") is not None and self.judged.provisional

    @property
    def warnings(self) -> list[Text]:
        found = [note.message for note in self.judged.notes if note.kind == "warning"]
        if self.compression.max() <= 0:
            found.append(_("the segment is never in compression. Check the sign of strain that the job states."))
        found += dict.fromkeys(warning for analysis in self.limits.analyses for warning in analysis.warnings)
        return [*found, *(self.segment.procedure.warnings if self.segment.procedure else ())]

    def as_dict(self) -> dict[str, object]:
        procedure = self.segment.procedure
        known = {name: thing for name in self.member.clause.steps if isinstance(thing := self.member.get(name), Value)}
        return {
            "id": self.id,
            "verdict": self.verdict,
            "strain": self.number("eps_a"),
            "ultimate_strain": self.number("eps_u"),
            "ratio": self.number("ratio"),
            "limit": self.segment.limit,
            "strain_at": self.segment.strain_at,
            "provisional": self.provisional,
            "time": self.time,
            "load": self.governing.load or None,
            "fibre": self.governing.fibre or None,
            "values": {name: np.asarray(value.data).tolist() for name, value in known.items() if not value.refusal},
            "curves": procedure.as_dict() if procedure else None,
            "analyses": [analysis.as_dict(self.segment.strain_at or FLANGE) for analysis in self.limits.analyses],
            "reason": str(self.reason) if self.reason else None,
            "warnings": [str(warning) for warning in self.warnings],
        }


@dataclass(frozen=True, eq=False)
class StrainResults:
    job: StrainJob
    members: tuple[StrainResult, ...]

    @property
    def verdict(self) -> str:
        return worst(member.verdict for member in self.members)

    @property
    def provisional(self) -> bool:
        return any(member.provisional for member in self.members)

    def as_dict(self) -> dict[str, object]:
        """What `strain --json` prints. Strains are positive in compression."""
        return {
            "edition": self.job.rules.code.name,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "members": [member.as_dict() for member in self.members],
        }


def check_strains(job: StrainJob, runner: Runner | None = None) -> StrainResults:
    members = {segment: member_scope(job.rules.code, segment.member) for segment in job.segments}
    limits = find_limits(job.rules, members, runner or Runner())
    return StrainResults(job, tuple(_check(job, one, member, limits.get(one)) for one, member in members.items()))


def _check(job: StrainJob, segment: Segment, member: Scope, limits: Limits | None) -> StrainResult:
    sign = -1.0 if job.sign == "tension-positive" else 1.0
    governing = max(segment.averages, key=lambda average: (sign * average.history.strain).max())
    compression = sign * governing.history.strain + 0.0
    # Rounded up, because a report prints a given value in full.
    peak = Context(prec=_FIGURES, rounding=ROUND_CEILING).plus(Decimal(f"{max(compression.max(), 0.0):.12g}"))
    given = {"eps_a": Entered(np.float64(float(peak)))}
    if lengths := [length for length in segment.elements.values() if length]:
        given["L_sum"] = Entered(np.float64(sum(lengths)))
    found: dict[str, Evaluated] = {}
    picked = None
    if limits:
        stated = {"strain_at": Entered(segment.strain_at)} if segment.strain_at else {}
        picked = member.run.start(job.rules.named("analysed"), Supplied(given | stated), **limits.values)
        # Without that clause's limits, which withhold only an OK.
        found["eps_ua"] = picked.own("eps_u")
    elif segment.limit == "curves" and segment.procedure:
        found["eps_ua"] = segment.procedure.strain
    scope = member.run.start(job.rules.check, Supplied(given), member=member, **found)
    return StrainResult(segment, governing, compression, member, scope, limits or Limits(), picked)
