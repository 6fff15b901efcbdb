"""Applies a batch's checks to rows of forces, as arrays."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from types import EllipsisType

import numpy as np

from shosa.edition.clause import Check, Clause, Form, Step, label_of
from shosa.edition.code import Entered
from shosa.edition.forms import refusal
from shosa.edition.rules import Expression, parts
from shosa.evaluation.call_views import absent, spread
from shosa.evaluation.evaluator import evaluator
from shosa.evaluation.notes import Note, Notes, merged, refused, refusing, within
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import CallValues, Scope, Value
from shosa.formula.arrays import Bools, Floats, Indices, Mask, both, either, some
from shosa.formula.tree import Name
from shosa.job.batches import Batch
from shosa.job.loads.rules import ULTIMATE, State
from shosa.job.situations import Situation, as_inputs
from shosa.text import Text, _


@dataclass(frozen=True, eq=False)
class RowCheck:
    """One check over all rows. A value is NaN in the rows where the check does not apply or is refused."""

    id: str
    label: Text
    clause: str
    applies: Bools
    notes: Notes
    #: The ratio, demand and resistance, then any stress and limit. Rows that have none hold what the formulas gave.
    outcomes: tuple[Value | None, ...] = (None, None, None)

    @cached_property
    def ratio(self) -> Floats:
        return self._shown(self.outcomes[0], self.notes, ...)

    @cached_property
    def demand(self) -> Floats:
        return self._shown(self.outcomes[1], None, ...)

    @cached_property
    def resistance(self) -> Floats:
        return self._shown(self.outcomes[2], None, ...)

    def at(self, rows: tuple[Indices, Indices]) -> list[Floats]:
        """The outcomes in these rows alone."""
        ratio, *others = self.outcomes
        return [self._shown(ratio, self.notes, rows), *(self._shown(value, None, rows) for value in others)]

    def _shown(self, value: Value | None, notes: Notes | None, rows: tuple[Indices, Indices] | EllipsisType) -> Floats:
        def picked(data: Floats | float) -> Floats:
            return np.broadcast_to(data, self.applies.shape)[rows]

        if value is None:
            return picked(np.nan)
        known = self.applies[rows]
        if (refusals := refused(notes or value.notes)) is not False:
            known = known & np.logical_not(picked(refusals))
        return picked(value.data) if known.all() else np.where(known, picked(value.data), np.nan)


def check_rows(
    batch: Batch,
    members: Indices,
    forces: Mapping[str, Floats],
    state: State = ULTIMATE,
    valid: Mask = True,
    situation: Situation | None = None,
) -> list[RowCheck]:
    """Row i holds `forces[name][..., i]` for `batch.members[members[i]]`. Checks that no row needs are left out.

    A force that no check covers comes back as a refused check of its own name. Rows that are not `valid` are
    passed over.
    """
    code = batch.scope.run.code
    shape = np.broadcast_shapes(np.shape(members), *(np.shape(data) for data in forces.values()))
    batch.scope.run.values = 0
    inputs = Supplied({name: Entered(data) for name, data in forces.items()} | as_inputs(situation))
    scope = batch.scope.run.start(state.clause(code, batch.kind), inputs, member=spread(batch.scope, members))
    uncovered = {name: both(data != 0, valid) for name, data in forces.items()}
    found = []
    for check in scope.clause.checks.values():
        when = condition(scope, check)
        # Where it cannot be told whether a check applies, it counts as needed and refused.
        needed = both(either(refused(when.notes), when.data), valid)
        if some(needed) and (applies := np.broadcast_to(needed, shape)).size:
            found.append(_applied(scope, check, when, applies))
            for name in uncovered.keys() & covered(scope.clause, check):
                uncovered[name] = both(uncovered[name], np.logical_not(needed))
    for name, rows in uncovered.items():
        if some(rows):
            message = _("edition {edition} has no check for this {name}", edition=code.name, name=name)
            if name in state.undeclared:
                message = state.no_place_for(name)
            notes = {Note("refused", scope.clause.id, name, message): rows}
            label = label_of(state.undeclared.get(name) or scope.clause.inputs[name])
            found.append(RowCheck(name, label, "", np.broadcast_to(rows, shape), notes))
    scope.release()
    return found


@lru_cache(maxsize=1024)
def covered(clause: Clause, check: Check) -> frozenset[str]:
    """The forces that a check is said to cover, as far as its condition or its ratio does read them."""
    read: set[str] = set()
    rules = [check.when, check.ratio.rule]
    while rules:
        for formula in (part.formula for part in parts(rules.pop()) if isinstance(part, Expression)):
            leaves = formula.written_out(lambda _path: 1).leaves
            for name in {str(leaf.path[0]) for leaf in leaves if isinstance(leaf, Name)} - read:
                read.add(name)
                rules += [clause.steps[name].rule] if name in clause.steps else []
    return frozenset(read).intersection(check.covers)


def condition(scope: Scope, check: Check) -> Value:
    return evaluator(scope, check.ratio).condition(check.when)


def outcome(scope: Scope, step: Step) -> Value:
    """The value of one of a check's steps."""
    if note := _without_clause(scope, step):
        return absent(evaluator(scope, step).blank(), note)
    value = evaluator(scope, step).evaluate(step.rule)
    assert isinstance(value, Value)
    return value


def _without_clause(scope: Scope, step: Step) -> Note | None:
    """The refusal, if the member is given in a form for which the edition does not have this step's check."""
    member = scope.own("member")
    if not isinstance(member, CallValues) or not member.scope:
        return None
    check, doubtful = _forms_without(scope.clause, step, member.scope.clause)
    for name, form in doubtful:
        record = member.scope.own(name)
        callee = record.scope.clause if isinstance(record, CallValues) and record.scope else None
        if callee and form.call.clause == callee.id:
            return Note("refused", scope.clause.id, name, refusal(form, callee.title, scope.run.code.name, check.label))
    return None


@lru_cache(maxsize=1024)
def _forms_without(checks: Clause, step: Step, member: Clause) -> tuple[Check, list[tuple[str, Form]]]:
    """The step's check, and the forms of the member's inputs that do not have it."""
    check = next(check for check in checks.checks.values() if step in check.steps)
    forms = ((name, form) for name, declared in member.inputs.items() if declared.by for form in declared.forms)
    return check, [(name, form) for name, form in forms if form.checks is not None and check.id not in form.checks]


def _applied(scope: Scope, check: Check, when: Value, applies: Mask) -> RowCheck:
    ratio = outcome(scope, check.ratio)
    demand, resistance = (outcome(scope, step) if step else None for step in (check.demand, check.resistance))
    stresses = [outcome(scope, step) for step in (check.stress, check.limit) if step]
    values = (resistance, demand, *stresses, ratio)
    notes = merged([scope.limit_notes, when.notes, *(value.notes for value in values if value)])
    if note := _without_clause(scope, check.ratio):
        notes = {note: True}
    if some(negative := ratio.data < 0):
        notes = refusing(notes, Note("refused", scope.clause.id, check.id, _("the ratio came out negative")), negative)
    return RowCheck(
        check.id, check.label, check.clause, applies, within(notes, applies), (ratio, demand, resistance, *stresses)
    )
