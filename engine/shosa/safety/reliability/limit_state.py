"""A member's checks as functions of its random variables. The clauses do all of the mechanics."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from shosa.edition.code import DesignCode, Entered
from shosa.errors import error
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import CallValues, Scope, Value
from shosa.formula.arrays import Data, Floats
from shosa.job.batches import Batch, member_scope
from shosa.job.model import Member
from shosa.job.rows import RowCheck, check_rows
from shosa.safety.reliability.distributions import FIXED
from shosa.safety.reliability.form import Ratio
from shosa.safety.reliability.loadings import Loading
from shosa.safety.reliability.variables import RESISTANCE, Variable
from shosa.text import _

Multipliers = Mapping[Variable, Floats]


@dataclass(frozen=True)
class Nominal:
    """The value that a variable multiplies: a step, which is overridden, or an input, which is given anew."""

    value: float
    step: tuple[str, str] | None = None
    path: tuple[str, ...] = ()


def nominal_of(variable: Variable, scope: Scope) -> Nominal:
    for name in variable.of:
        if found := _find(scope, tuple(name.split("."))):
            return found
    message = _(
        '"{name}" is no number that this member has. Name one of its keys, such as length or section.tw, a step of '
        "clause {clause}, a shared value such as E, or resistance.",
        name=", ".join(variable.of),
        clause=scope.clause.id,
    )
    raise error(message, variable.place)


def _find(scope: Scope, path: tuple[str, ...]) -> Nominal | None:
    *records, name = path
    # Only through inputs: a step of any other call may stand for several values, such as one for each axis.
    for part in records:
        record = scope.own(part) if part in scope.clause.inputs else None
        if not isinstance(record, CallValues) or not record.scope:
            return None
        scope = record.scope
    owner = scope.clause if name in scope.clause.declarations or records else scope.run.code.shared_names.get(name)
    if not owner or name not in owner.declarations:
        return None
    value = scope.own(name)
    if not isinstance(value, Value) or value.refusal or not isinstance(value.data, float):
        return None
    return Nominal(value.data, (owner.id, name)) if name in owner.steps else Nominal(value.data, path=path)


def with_entry(inputs: Supplied, path: Sequence[str], data: Data) -> Supplied:
    inner = inputs.entries.get(path[0])
    part = with_entry(inner, path[1:], data) if isinstance(inner, Supplied) else Entered(data)
    return replace(inputs, entries={**inputs.entries, path[0]: part})


def forces_of(loading: Loading, loads: Mapping[str | None, Floats]) -> dict[str, Floats]:
    forces: dict[str, Floats] = {}
    for term in loading.terms:
        for name, force in term.forces:
            forces[name] = forces[name] + force * loads[term.load] if name in forces else force * loads[term.load]
    return forces


def checks_met(code: DesignCode, member: Member, loading: Loading) -> list[str]:
    """The checks that apply under the loads together, or under any that comes to outweigh the others."""
    names = list(dict.fromkeys(term.load for term in loading.terms))
    rows = np.concatenate([np.ones((1, len(names))), np.eye(len(names))])
    batch = Batch(member.kind, (member,), member.inputs, member_scope(code, member))
    forces = forces_of(loading, dict(zip(names, rows.T, strict=True)))
    return [check.id for check in check_rows(batch, np.zeros(len(rows), np.intp), forces, situation=loading.situation)]


@dataclass(frozen=True, eq=False)
class LimitState:
    #: With its partial factors at 1.
    code: DesignCode
    member: Member
    loading: Loading
    #: The checks that are expected to apply.
    checks: tuple[str, ...]
    of_member: tuple[Variable, ...]
    loads: Mapping[str | None, Variable]
    without: Collection[str] = ()

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        return (*self.of_member, *self.loads.values())

    @cached_property
    def random(self) -> tuple[Variable, ...]:
        """One for each axis of the standard normal space."""
        return tuple(variable for variable in self.variables if variable.law.kind != FIXED)

    @cached_property
    def nominals(self) -> dict[Variable, Nominal]:
        scope = member_scope(self.code, self.member)
        return {variable: nominal_of(variable, scope) for variable in self.of_member if variable.of != (RESISTANCE,)}

    def on_resistance(self, check: str) -> tuple[Variable, ...]:
        own = (variable for variable in self.of_member if variable.of == (RESISTANCE,))
        return tuple(variable for variable in own if not variable.checks or check in variable.checks)

    def multipliers(self, points: Floats) -> dict[Variable, Floats]:
        axes, still = dict(zip(self.random, points.T, strict=True)), np.broadcast_to(0.0, len(points))
        return {variable: variable.law.from_normal(axes.get(variable, still)) for variable in self.variables}

    def rows(self, x: Multipliers, only: str | None = None) -> dict[str, tuple[RowCheck, Floats]]:
        """Each check that some row needs, with its ratio: zero where it does not apply, infinite where refused.

        A resistance that is x times as large is met as forces that are x times as small. That holds for every check,
        also for those that combine forces and have no resistance of their own.
        """
        batch = self._batch(x)
        forces = forces_of(self.loading, {name: x[variable] for name, variable in self.loads.items()})
        count, found = len(next(iter(x.values()))), {}
        groups = list(dict.fromkeys(self.on_resistance(check) for check in ([only] if only else self.checks)))
        for group in groups:
            strength = reduce(np.multiply, (x[variable] for variable in group)) if group else None
            # A normal variable can leave no resistance at all, which must not turn the forces round.
            spent = np.any([x[variable] <= 0 for variable in group], axis=0)
            with np.errstate(all="ignore"):
                met = forces if strength is None else {name: force / np.abs(strength) for name, force in forces.items()}
                checks = check_rows(batch, np.arange(count), met, situation=self.loading.situation)
            for check in checks:
                own = self.on_resistance(check.id)
                if check.id not in self.without and group == (own if own in groups else groups[0]):
                    ratio = check.ratio
                    if np.isnan(ratio).any() or spent.any():
                        ratio = np.where(check.applies, np.where(np.isnan(ratio) | spent, np.inf, ratio), 0.0)
                    found[check.id] = (check, ratio)
        return found

    def ratios(self, points: Floats, only: str | None = None) -> dict[str, Floats]:
        return {id: ratio for id, (_check, ratio) in self.rows(self.multipliers(points), only).items()}

    def ratio(self, check: str) -> Ratio:
        return lambda points: self.ratios(points, check).get(check, np.zeros(len(points)))

    def worst(self, points: Floats) -> Floats:
        """The member fails if any check does."""
        ratios = list(self.ratios(points).values())
        return reduce(np.maximum, ratios) if ratios else np.zeros(len(points))

    def _batch(self, x: Multipliers) -> Batch:
        values: dict[Nominal, Floats] = {}
        for variable, nominal in self.nominals.items():
            values[nominal] = values.get(nominal, nominal.value) * x[variable]
        overrides, inputs = dict(self.code.overrides), self.member.inputs
        for nominal, data in values.items():
            if nominal.step:
                overrides[nominal.step] = Entered(data)
            else:
                inputs = with_entry(inputs, nominal.path, data)
        scope = Run(replace(self.code, overrides=overrides)).start(self.code.clauses[self.member.kind.clause], inputs)
        return Batch(self.member.kind, (self.member,), inputs, scope)
