"""The means and coefficients of variation of one check, for the edition's second-moment clause."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from shosa.edition.clause import Clause
from shosa.edition.code import Entered
from shosa.errors import NOWHERE
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Given, Scope, Value
from shosa.formula.arrays import Floats
from shosa.job.batches import member_scope
from shosa.job.model import ForceCase
from shosa.job.rows import outcome
from shosa.safety.reliability.limit_state import LimitState

_NUDGE = 1e-5
#: They are printed in full, so that a reader's calculator gives the same index.
_FIGURES = 6


@dataclass(frozen=True, eq=False)
class Moments:
    #: The call of the second-moment clause.
    scope: Scope
    shares: Floats
    #: True if the check has no resistance and force of its own, so that 1 and its ratio stand for them.
    relative: bool

    @property
    def index(self) -> Value:
        return self.scope.value("index")

    @property
    def beta(self) -> float:
        return float(self.index.data)


def second_moments(state: LimitState, id: str, clause: Clause) -> Moments | None:
    """The check is made linear about the means. None if it does not apply there."""
    size = len(state.random)
    nudges = 1 + _NUDGE * np.concatenate([np.zeros((1, size)), np.eye(size), -np.eye(size)])
    axes = dict(zip(state.random, nudges.T, strict=True))
    x = {variable: variable.law.mean * axes.get(variable, np.ones(len(nudges))) for variable in state.variables}
    row, ratios = state.rows(x, id).get(id, (None, np.zeros(1)))
    if not row or not (np.isfinite(ratios) & (ratios > 0)).all():
        return None
    logs = np.log(ratios)
    scatter = (logs[1 : size + 1] - logs[size + 1 :]) / (2 * _NUDGE) * [variable.law.cov for variable in state.random]
    if not (total := float(scatter @ scatter)) > 0:
        return None
    is_load = np.array([not variable.of for variable in state.random])
    relative = not math.isclose(row.demand[0] / row.resistance[0], ratios[0], rel_tol=1e-9)
    strength = math.prod(variable.law.mean for variable in state.on_resistance(id))
    means = (1.0, ratios[0]) if relative else (row.resistance[0] * strength, row.demand[0] * strength)
    covs = (np.linalg.norm(scatter[~is_load]), np.linalg.norm(scatter[is_load]))
    numbers = dict(
        zip(("R_m", "S_m", "V_R", "V_S"), (np.float64(f"{n:.{_FIGURES}g}") for n in (*means, *covs)), strict=True)
    )
    run, passed = Run(state.code), {}
    if not relative:
        # Values of the check's own kind, so that they carry its unit.
        like = _demand(state, id)
        passed = {
            name: replace(like, declaration=clause.inputs[name], data=numbers.pop(name)) for name in ("R_m", "S_m")
        }
    scope = run.start(clause, Supplied({name: Entered(data) for name, data in numbers.items()}), **passed)
    return None if scope.value("index").refusal else Moments(scope, scatter**2 / total, relative)


def _demand(state: LimitState, id: str) -> Value:
    clause, member = state.code.clauses[state.member.kind.checks], member_scope(state.code, state.member)
    step = clause.checks[id].demand
    assert step
    forces = {name: Entered(force) for term in state.loading.terms for name, force in term.forces}
    demand = outcome(ForceCase(None, forces, situation=state.loading.situation).start(clause, member), step)
    return replace(demand, how=Given(NOWHERE, ""), notes={})
