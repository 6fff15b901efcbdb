"""Computes what a call is asked for: its inputs, its steps and its limits."""

from __future__ import annotations

from functools import cached_property, partial

from shosa.edition.clause import Clause, Declaration, Input, Step, label_of
from shosa.edition.rules import Rule
from shosa.errors import error
from shosa.evaluation.bounds import breaches
from shosa.evaluation.call_views import absent, noted
from shosa.evaluation.evaluator import evaluator, given, supplied_arguments
from shosa.evaluation.notes import Note, refusing
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import CallValues, Evaluated, Scope, Shared, TestedLimit, Value
from shosa.formula.arrays import some
from shosa.text import _

MOST_VALUES = 50_000


class ClauseScope(Scope):
    def get(self, name: str) -> Evaluated:
        if name not in self.exported:
            if name in self.clause.declarations:
                found = self.own(name)
            elif self.clause.includes:
                included = self.own(self.clause.includes)
                found = included.get(name) if isinstance(included, CallValues) else included
            else:
                message = _("{title} does not give {name}", title=self.clause.title, name=name)
                blank = evaluator(self, Declaration(name=name, source=self.clause.source)).blank()
                found = absent(blank, Note("refused", self.clause.id, name, message))
            self.exported[name] = noted(found, self.limit_notes)
        return self.exported[name]

    def own(self, name: str) -> Evaluated:
        if name not in self.known:
            declared = self.clause.declarations.get(name)
            if declared is None:
                return self.run.shared_value(name)
            self.run.values += 1
            if self.run.values > MOST_VALUES:
                raise error(
                    _("the clauses need more than the limit of {most} values", most=f"{MOST_VALUES:,}"), declared.place
                )
            try:
                self.known[name] = self._input(declared) if isinstance(declared, Input) else self._step(name)
            except RecursionError:
                raise error(_("the steps depend on each other too deeply"), declared.place) from None
        return self.known[name]

    def compute(self, rule: Rule, name: str = "") -> Evaluated:
        return evaluator(self, Declaration(name=name, source=self.clause.source)).evaluate(rule)

    def _input(self, declared: Input) -> Evaluated:
        found = self.argument(declared.name)
        if found is None and declared.default is None:
            message = _('"{key}" is needed here ({what})', key=declared.name, what=label_of(declared))
            return absent(evaluator(self, declared).blank(), Note("missing", self.clause.id, declared.name, message))
        if found is None:
            assert declared.default
            found = evaluator(self, declared).evaluate(declared.default)
            if isinstance(found, Value):
                found.default = True
        if not (declared.bounds or declared.choices):
            return found
        measured = evaluator(self, declared).count(len(found)) if isinstance(found, tuple) else found
        if isinstance(measured, Value) and not measured.absent:
            for breach, rows in breaches(declared, measured.data):
                message = _("{name} ({what}) {breach}", name=declared.name, what=label_of(declared), breach=breach)
                measured.notes = refusing(measured.notes, Note("refused", self.clause.id, declared.name, message), rows)
            return measured if measured.notes else found
        return found

    def _step(self, name: str) -> Evaluated:
        step: Step = self.clause.steps[name]
        if self.run.code.overrides and (entry := self.run.code.overrides.get((self.clause.id, name))):
            return given(self, step, entry)
        found = evaluator(self, step).evaluate(step.rule)
        if step.adjustable and isinstance(found, Value):
            found.default = True
        return found

    @cached_property
    def guards(self) -> tuple[TestedLimit, ...]:
        guards = []
        for limit in self.clause.limits:
            tester = evaluator(self, Declaration(name=limit.blame or "", source=limit.source))
            applies = tester.condition(limit.when) if limit.when else None
            needed = applies is None or (not applies.absent and some(applies.data))
            guards.append(TestedLimit(limit, applies, tester.condition(limit.require) if needed else None))
        return tuple(guards)


class Run(Shared):
    """One evaluation."""

    scope_type: type[Scope] = ClauseScope

    def start(self, clause: Clause, inputs: Supplied | None = None, **passed: Evaluated) -> Scope:
        arguments = {name: partial(_passed, one) for name, one in passed.items()}
        return self.scope_type(self, clause, {**supplied_arguments(inputs), **arguments})


def _passed(found: Evaluated, callee: Scope, declared: Input) -> Evaluated:
    return evaluator(callee, declared).repeat(found)
