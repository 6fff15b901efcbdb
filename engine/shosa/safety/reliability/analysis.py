"""Analyses a job's members by second moments, by FORM and by Monte Carlo."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.errors import error
from shosa.job.checking import check_job
from shosa.job.model import Job
from shosa.job.tracing import find_member
from shosa.job.verdicts import NG, NOT_CHECKED, MemberResult, passes
from shosa.safety.reliability.along import Evenness, evenness
from shosa.safety.reliability.distributions import FIXED, probability
from shosa.safety.reliability.form import RADII
from shosa.safety.reliability.governing import governing_mode
from shosa.safety.reliability.limit_state import LimitState, checks_met
from shosa.safety.reliability.loadings import Loading, loading_of, loadings, ultimate_checks
from shosa.safety.reliability.moments import second_moments
from shosa.safety.reliability.results import FORM, MemberReliability, Reliability
from shosa.safety.reliability.sampling import FEWEST_FAILURES, simulate
from shosa.safety.reliability.variables import Statistics
from shosa.safety.unfactored import unfactored
from shosa.text import Text, _

SAMPLES, SEED = 1_000_000, 1
MOST_SAMPLES = 10_000_000_000


@dataclass(frozen=True)
class Settings:
    #: Zero leaves Monte Carlo out.
    samples: int = SAMPLES
    seed: int = SEED
    target: float | None = None
    curves: bool = False
    #: The ids of the members. Empty for all.
    members: Sequence[str] = ()


def analyse(job: Job, settings: Settings, progress: Callable[[int, int], None] | None = None) -> Reliability:
    checked = check_job(job)
    members = list(dict.fromkeys(find_member(checked, id) for id in settings.members)) or checked.members
    study = _Study(job, settings)
    states = {member: study.states(member) for member in members}
    variables = dict.fromkeys(one for own in states.values() for state in own for one in state.variables)
    if variables:
        study.statistics.ask_for(variables)
    warnings = [warning.text for warning in checked.warnings]
    if fixed := ", ".join(variable.name for variable in variables if variable.law.kind == FIXED):
        warnings.append(_("these are taken not to scatter, so the indices may be too high: {names}", names=fixed))
    if not study.moments_clause:
        warnings.append(_("edition {edition} names no second-moment clause", edition=job.code.name))
    found = []
    for member, own in states.items():
        found.append(study.member(member, own))
        if progress:
            progress(len(found), len(states))
    in_order = sorted(variables, key=lambda variable: not variable.of)
    return Reliability(job, tuple(in_order), tuple(found), settings.target, tuple(warnings))


class _Study:
    def __init__(self, job: Job, settings: Settings) -> None:
        self.job, self.settings, self.bare = job, settings, unfactored(job.code)
        self.rules = job.code.content["studies"]["reliability"]
        self.without = frozenset(self.rules["without"].data or ())
        self.statistics = Statistics(job.code, job.source.content["statistics"], [load.name for load in job.loads])
        self.moments_clause = _moments_clause(job.code)

    def unchecked(self, result: MemberResult) -> Text | None:
        """An index would hide a way to fail that nobody has looked at."""
        doubts = (check for check in ultimate_checks(result) if check.verdict == NOT_CHECKED or check.reason)
        return next((check.reason or check.label for check in doubts), None)

    def states(self, result: MemberResult) -> list[LimitState]:
        if self.unchecked(result):
            return []
        return [self.state(result, loading) for loading in loadings(self.job, result)]

    def state(self, result: MemberResult, loading: Loading, only: str | None = None) -> LimitState:
        met = [only] if only else checks_met(self.bare, result.member, loading)
        checks = tuple(id for id in met if id not in self.without)
        own = tuple(one for one in self.statistics.of_member if not one.checks or set(one.checks) & set(checks))
        loads = {term.load: self.statistics.of_load(term.load, term.kind) for term in loading.terms}
        return LimitState(self.bare, result.member, loading, checks, own, loads, self.without)

    def member(self, result: MemberResult, states: Sequence[LimitState]) -> MemberReliability:
        if not states:
            reason = self.unchecked(result) or _("all forces are zero")
            return MemberReliability(result, remarks=(_("not analysed: {reason}", reason=reason),))
        certain = [state for state in states if not state.random]
        if len(certain) == len(states):
            message = _("nothing that member {id} depends on scatters, so it has no reliability index", id=result.id)
            raise error(message, self.job.source.content["statistics"].place)
        if not all(passes(state.worst(np.zeros((1, 0)))[0]) for state in certain):
            return MemberReliability(result, remarks=(_("it fails for certain, under loads that do not scatter"),))
        if not (mode := governing_mode([state for state in states if state.random])):
            remark = _("nothing fails within {reach:g} standard deviations of the means", reach=RADII[-1])
            return MemberReliability(result, remarks=(remark,), beyond=float(RADII[-1]))
        state, settings = mode.state, self.settings
        found = MemberReliability(
            result,
            mode,
            second_moments(state, mode.check, self.moments_clause) if self.moments_clause else None,
            simulate(state.worst, len(state.random), settings.samples, settings.seed) if settings.samples else None,
            self.evenness(result) if settings.curves else None,
        )
        return replace(found, remarks=tuple(self.remarks(found)))

    def evenness(self, result: MemberResult) -> Evenness | None:
        """Along the curve of the most heavily used check that has one."""
        checks = self.job.code.clauses[result.member.kind.checks].checks
        curved = (one for one in result.checks if one.id in checks and checks[one.id].curve and one.ratio)
        if not (check := max(curved, key=lambda one: one.ratio or 0, default=None)) or not check.case:
            return None
        state = self.state(result, loading_of(check.case), check.id)
        return evenness(self.job.code, state, check, self.rules["along"].data or ()) if state.random else None

    def remarks(self, found: MemberReliability) -> Iterator[Text]:
        sample, form = found.sample, found.form_beta
        if found.design.verdict == NG:
            yield _("the design check is NG")
        if form is None:
            yield _(
                "the FORM search did not converge. The limit state may have a step or a limit of validity near the "
                "design point."
            )
        elif found.method != FORM:
            yield _("Monte Carlo finds more failures than FORM accounts for, so FORM's index is not used")
        if self.moments_clause and not found.moments:
            yield _("the second-moment format gives no index: the governing check does not apply at the means")
        if sample and sample.failures < FEWEST_FAILURES:
            yield _(
                "too few failures for Monte Carlo ({failures} in {size:,}): it shows only that β > {low:.2f}",
                failures=sample.failures,
                size=sample.size,
                low=math.floor(sample.beta_interval[0] * 100) / 100,
            )
            if form is not None and MOST_SAMPLES * probability(form) > 2 * FEWEST_FAILURES:
                enough = 10 ** math.ceil(math.log10(2 * FEWEST_FAILURES / probability(form)))
                yield _("--samples {enough} should give enough failures", enough=f"1e{len(str(enough)) - 1}")
        elif sample and sample.beta is None:
            yield _("nearly every sample fails, so Monte Carlo gives no index")
        if sample and sample.refused:
            yield _("{count:,} samples lay outside the clauses' range, and count as failures", count=sample.refused)
        yield from (_("warning: {message}", message=warning) for warning in found.design.warnings)


def _moments_clause(code: DesignCode) -> Clause | None:
    at = code.content["studies"]["reliability"]["second_moment"]
    if at.data is None:
        return None
    clause = code.clause(str(at.data), at.place)
    if set(clause.inputs) != {"R_m", "S_m", "V_R", "V_S"} or "index" not in clause.steps:
        raise at.error(
            _("this clause needs the inputs {inputs} and the steps {steps}", inputs="R_m, S_m, V_R, V_S", steps="index")
        )
    return clause
