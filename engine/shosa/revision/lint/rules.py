"""Proofreads the cases and tables of one clause."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from shosa.edition.clause import Declaration
from shosa.edition.rules import ByReading, Call, Cases, Each, Lookup, Rule, parts
from shosa.errors import Place
from shosa.revision.lint.boundaries import Passage, passages
from shosa.revision.lint.cases import check_cases
from shosa.revision.lint.findings import Boundary, Finding
from shosa.revision.lint.jumps import judge_jumps
from shosa.revision.lint.names import named_outside_steps
from shosa.revision.lint.needs import StepNeeds
from shosa.revision.lint.symbolic import SymbolicCall
from shosa.revision.lint.tables import TableRead, check_cover, check_points, check_rows
from shosa.revision.lint.terms import Term, TooLarge
from shosa.text import _


def check_rules(call: SymbolicCall, exported: set[str]) -> tuple[list[Finding], list[Boundary]]:
    """`exported` holds the names that other clauses read."""
    clause, reader = call.clause, _Proofreader(call.clause.id)
    shared = clause.steps if clause.id in call.validator.code.shared else ()
    needs = StepNeeds(call, {*exported, *shared, *named_outside_steps(clause)})
    stated: list[tuple[str, Rule, Declaration | None, Rule | None]] = []
    for name, declared in clause.inputs.items():
        stated += [
            (name, rule, declared, None) for rule in (declared.default, *(f.call for f in declared.forms)) if rule
        ]
    stated += [(name, step.rule, step, None) for name, step in clause.steps.items()]
    for check in clause.checks.values():
        stated += [(check.id, step.rule, step, check.when) for step in check.steps]
    for name, rule, to, when in stated:
        with reader.within_means(name, rule.place):
            if _branches(rule):
                outer = (call.term(when),) if when else needs.conditions(name) if name in clause.steps else ()
                reader.read(call, name, rule, to, outer)
    for table in clause.tables.values():
        reader.findings += check_rows(call, table)
        # Each column is mostly read with the same keys and conditions.
        uses = [use for name, use in dict.fromkeys(reader.uses) if name == table.name]
        with reader.within_means(table.name, table.place):
            reader.findings += [*check_points(call, table, uses), *check_cover(call, table.outline, uses)]
    reader.findings += judge_jumps(clause, reader.measured)
    return reader.findings, [one.boundary(clause.id) for one in reader.measured]


def _branches(rule: Rule) -> bool:
    return any(isinstance(part, Cases | Lookup) for part in parts(rule))


@dataclass
class _Proofreader:
    clause: str
    findings: list[Finding] = field(default_factory=list)
    measured: list[Passage] = field(default_factory=list)
    uses: list[tuple[str, TableRead]] = field(default_factory=list)

    @contextmanager
    def within_means(self, name: str, place: Place) -> Iterator[None]:
        try:
            yield
        except (TooLarge, RecursionError):
            message = _("{name} is too large to be searched for gaps, overlaps and jumps", name=name)
            self.findings.append(Finding("undecided", self.clause, place, message))

    def read(self, call: SymbolicCall, name: str, rule: Rule, to: Declaration | None, outer: tuple[Term, ...]) -> None:
        for at in call.reached(rule, outer):
            if isinstance(inner := at.rule, Cases):
                self.findings += check_cases(call, name, at)
            if isinstance(inner, Cases | ByReading):
                continue
            if isinstance(inner, Lookup):
                self.uses.append((inner.table, TableRead(tuple(map(call.term, inner.children)), at.conditions)))
            children: list[tuple[Rule, Declaration | None]] = [(child, to) for child in inner.children]
            if isinstance(inner, Call):
                inputs = call.validator.code.clauses[inner.clause].inputs
                children = [(argument, inputs[key]) for key, argument in inner.arguments.items()]
            for child, declared in children:
                if _branches(child):
                    reader = call.bind(inner) if isinstance(inner, Each) else call
                    self.read(reader, name, child, declared, at.conditions)
        self.measured += passages(call, name, rule, to, outer)
