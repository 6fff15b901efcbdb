"""What a reliability analysis gives."""

from __future__ import annotations

import math
from dataclasses import dataclass

from shosa.formula.arrays import Floats
from shosa.job.model import Job
from shosa.job.verdicts import NG, NOT_CHECKED, OK, MemberResult, worst
from shosa.safety.reliability.along import Evenness
from shosa.safety.reliability.distributions import probability
from shosa.safety.reliability.governing import Mode
from shosa.safety.reliability.moments import Moments
from shosa.safety.reliability.sampling import CONFIDENCE, Sample
from shosa.safety.reliability.variables import Variable
from shosa.text import Text, _

#: FORM is an approximation. If the sample puts the index lower by more than this, the sample's counts.
MOST_OPTIMISM = 0.1
FORM, MONTE_CARLO = "form", "monte_carlo"


@dataclass(frozen=True, eq=False)
class MemberReliability:
    #: The ordinary check, with its factors.
    design: MemberResult
    #: None if the member was not analysed.
    mode: Mode | None = None
    moments: Moments | None = None
    sample: Sample | None = None
    evenness: Evenness | None = None
    remarks: tuple[Text, ...] = ()
    #: Set if nothing fails within this distance of the means.
    beyond: float | None = None

    @property
    def id(self) -> str:
        return self.design.id

    @property
    def form_beta(self) -> float | None:
        return self.mode.point.beta if self.mode and self.mode.point else None

    @property
    def method(self) -> str | None:
        """The one whose index stands for the member."""
        form, sample = self.form_beta, self.sample
        if sample and sample.beta is not None and (form is None or sample.beta_interval[1] < form - MOST_OPTIMISM):
            return MONTE_CARLO
        if form is None or (sample and sample.beta_interval[1] < form - MOST_OPTIMISM):
            return None
        return FORM

    @property
    def beta(self) -> float | None:
        if self.method == MONTE_CARLO and self.sample:
            return self.sample.beta
        return self.form_beta if self.method else None

    @property
    def shares(self) -> Floats | None:
        if self.method == MONTE_CARLO and self.sample:
            return self.sample.shares
        return self.mode.point.alpha**2 if self.method and self.mode and self.mode.point else None

    @property
    def check_label(self) -> Text | None:
        if not self.mode:
            return None
        checks = self.mode.state.code.clauses[self.design.member.kind.checks].checks
        return checks[self.mode.check].label if self.mode.check in checks else _("a force that no check covers")

    @property
    def provisional(self) -> bool:
        variables = self.mode.state.variables if self.mode else ()
        return self.design.provisional or any(variable.provisional for variable in variables)

    def verdict(self, target: float | None) -> str:
        """Without a target, OK says that the design check passes and that there is an index."""
        if target is None and self.design.verdict == NG:
            return NG
        if self.beta is not None:
            return NG if target is not None and self.beta < target else OK
        if target is not None and self.sample and self.sample.beta_interval[1] < target:
            return NG
        return OK if self.beyond else NOT_CHECKED

    def as_dict(self, target: float | None) -> dict[str, object]:
        loading = self.mode.state.loading if self.mode else None
        return {
            "id": self.id,
            "beta": self.beta,
            "pf": None if self.beta is None else probability(self.beta),
            "method": self.method,
            "shares": self._named(self.shares),
            "verdict": None if target is None else self.verdict(target),
            "provisional": self.provisional,
            "ratio": self.design.ratio,
            "check": self.mode.check if self.mode else None,
            "load": loading.label.to("en") if loading and loading.label else None,
            "position": loading.position or None if loading else None,
            **({"situation": loading.situation.id} if loading and loading.situation else {}),
            "second_moment": self._moments(),
            FORM: self._form(),
            MONTE_CARLO: self._sample(),
            "curve": self.evenness.as_dict() if self.evenness else None,
            "remarks": [str(remark) for remark in self.remarks],
        }

    def _named(self, numbers: Floats | None) -> dict[str, float] | None:
        if numbers is None or not self.mode:
            return None
        return dict(zip((variable.key for variable in self.mode.state.random), numbers.tolist(), strict=True))

    def _moments(self) -> dict[str, object] | None:
        if not (moments := self.moments):
            return None
        numbers = {name: float(moments.scope.value(name).data) for name in moments.scope.clause.inputs}
        return {"beta": moments.beta, "pf": probability(moments.beta), **numbers, "shares": self._named(moments.shares)}

    def _form(self) -> dict[str, object] | None:
        if not self.mode:
            return None
        if not (point := self.mode.point):
            return {"converged": False, "beta": None, "pf": None, "shares": None, "design_point": None}
        x = self.mode.state.multipliers(point.u[None, :])
        return {
            "converged": True,
            "beta": point.beta,
            "pf": probability(point.beta),
            "shares": self._named(point.alpha**2),
            "design_point": {variable.key: float(value[0]) for variable, value in x.items()},
        }

    def _sample(self) -> dict[str, object] | None:
        if not (sample := self.sample):
            return None
        enough = sample.beta is not None
        return {
            "enough_failures": enough,
            "beta": sample.beta,
            "pf": sample.probability if enough else None,
            "samples": sample.size,
            "seed": sample.seed,
            "failures": sample.failures,
            "refused": sample.refused,
            "confidence": CONFIDENCE,
            "pf_interval": list(sample.interval),
            "beta_interval": [end if math.isfinite(end) else None for end in sample.beta_interval],
            "shares": self._named(sample.shares) if enough else None,
        }


@dataclass(frozen=True, eq=False)
class Reliability:
    job: Job
    variables: tuple[Variable, ...]
    members: tuple[MemberReliability, ...]
    target: float | None
    warnings: tuple[Text, ...]

    @property
    def verdict(self) -> str:
        return worst(member.verdict(self.target) for member in self.members)

    @property
    def provisional(self) -> bool:
        return any(member.provisional for member in self.members)

    def as_dict(self) -> dict[str, object]:
        """What `reliability --json` prints."""
        return {
            "edition": self.job.code.name,
            "target": self.target,
            "provisional": self.provisional,
            "variables": [variable.as_dict() for variable in self.variables],
            "members": [member.as_dict(self.target) for member in self.members],
            "warnings": [str(warning) for warning in self.warnings],
        }
