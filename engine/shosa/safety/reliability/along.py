"""The reliability index along a strength curve: of the same member, longer or shorter, and always just adequate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.edition.clause import Check, Curve
from shosa.edition.code import DesignCode, Entered
from shosa.evaluation.notes import refused
from shosa.evaluation.value import CallValues, Value
from shosa.formula.arrays import Floats
from shosa.job.batches import member_scope
from shosa.job.model import ForceCase, Member
from shosa.job.rows import outcome
from shosa.job.verdicts import CheckResult
from shosa.safety.reliability.governing import governing_mode
from shosa.safety.reliability.limit_state import LimitState, with_entry

POINTS = 20
_SCALES = np.geomspace(1e-3, 1e3, 600)


@dataclass(frozen=True, eq=False)
class Evenness:
    check: CheckResult
    curve: Curve
    #: The member's own place on the curve.
    own: Value
    x: Floats
    #: NaN where the clauses refuse, or the search does not converge.
    beta: Floats

    def as_dict(self) -> dict[str, object]:
        return {
            "check": self.check.id,
            "x_name": self.curve.x,
            "x_of_member": float(self.own.data),
            "x": self.x.tolist(),
            "beta": [None if np.isnan(beta) else beta for beta in self.beta.tolist()],
        }


def evenness(code: DesignCode, state: LimitState, result: CheckResult, keys: Sequence[str]) -> Evenness | None:
    """`code` has its factors. At each point the forces are scaled so that this check's ratio is exactly 1."""
    member, check = state.member, code.clauses[state.member.kind.checks].checks[result.id]
    assert result.case
    forces = {name: one for name, one in result.case.forces.items() if name in check.covers}
    case = ForceCase(None, forces, situation=result.case.situation)
    record, _ratio = _design(code, member, case, check)
    if not record or not record.scope or not (curve := record.scope.clause.curve):
        return None
    reached, _ratio = _design(code, _stretched(member, keys, _SCALES), case, check)
    x = reached.get(curve.x) if reached else None
    if not isinstance(x, Value) or not np.ndim(x.data):
        return None
    kept = np.broadcast_to(np.logical_not(refused(x.notes)), x.data.shape)
    places = np.linspace(0, curve.upto * x.unit.factor, POINTS + 1)[1:]
    if kept.sum() < 2 or not (places := places[(places >= x.data[kept].min()) & (places <= x.data[kept].max())]).size:
        return None
    order = np.argsort(x.data[kept])
    betas = []
    for scale in np.interp(places, x.data[kept][order], _SCALES[kept][order]):
        other = _stretched(member, keys, scale)
        _record, ratio = _design(code, other, case, check)
        mode = None
        if not ratio.refusal and ratio.data > 0:
            loading = state.loading.scaled(1 / ratio.data, check.covers)
            mode = governing_mode([replace(state, member=other, loading=loading)], check.id)
        betas.append(mode.point.beta if mode and mode.point else np.nan)
    found = np.array(betas)
    return None if np.isnan(found).all() else Evenness(result, curve, record.scope.value(curve.x), places, found)


def _stretched(member: Member, keys: Sequence[str], scale: Floats) -> Member:
    inputs = member.inputs
    for key in keys:
        if isinstance(entry := inputs.entries.get(key), Entered):
            inputs = with_entry(inputs, [key], entry.data * scale)
    return replace(member, inputs=inputs)


def _design(code: DesignCode, member: Member, case: ForceCase, check: Check) -> tuple[CallValues | None, Value]:
    scope = case.start(code.clauses[member.kind.checks], member_scope(code, member))
    record = scope.compute(check.curve) if check.curve else None
    return record if isinstance(record, CallValues) else None, outcome(scope, check.ratio)
