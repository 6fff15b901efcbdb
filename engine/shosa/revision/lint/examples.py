"""Runs an edition's examples, and names the branches that none of them reaches."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.rules import Branch, ByReading, Cases, Rule
from shosa.edition.settings import with_settings
from shosa.errors import InputError, Problem, Problems
from shosa.evaluation.call_views import Choice, View
from shosa.evaluation.examples import run_examples
from shosa.evaluation.result import scope_of
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader
from shosa.evaluation.value import Chosen, Evaluated, Iterated, Option, Read, Same, Scope, Trial, Value
from shosa.files.tree import Cursor
from shosa.revision.lint.findings import Finding, inherited
from shosa.text import Text, _


def check_examples(code: DesignCode) -> Iterator[Finding]:
    # An example states its own readings, and means the defaults otherwise.
    code, reached, outdated = replace(code, chosen={}), _Coverage(), list[str]()
    for clause in code.clauses.values():
        problems: list[Problem] = []
        for outcome in run_examples(code, clause):
            problems += outcome.problems
            example = outcome.example
            if scope := (
                _refused(code, clause, example) if outcome.evaluation is None else scope_of(outcome.evaluation)
            ):
                reached.add(scope)
            if not example["expect"].data and not example["refused"].data:
                message = _('this example checks nothing: give it "expect" or "refused"')
                yield Finding("example", clause.id, example.place, message)
        if problems and inherited(code, clause.content["examples"].place):
            outdated.append(clause.id)
        else:
            yield from (Finding("example", clause.id, problem.place, problem.message) for problem in problems)
    if outdated:
        message = _(
            "examples that were written for {base} give other values here, in: {clauses}",
            base=code.bases[0],
            clauses=", ".join(outdated),
        )
        yield Finding("inherited-example", "", code.content.place, message)
    for clause in code.clauses.values():
        yield from _unreached(clause, reached)


def _refused(code: DesignCode, clause: Clause, example: Cursor) -> Scope | None:
    """The call that an example makes, as far as it gets."""
    problems = Problems()
    code = with_settings(code, example["readings"], example["factors"], problems, Problems())
    inputs = InputReader(code, problems).read(clause, example["given"])
    if problems.found:
        return None
    scope = Run(code).start(clause, inputs)
    with suppress(InputError):
        for name in clause.declarations:
            scope.get(name)
    return scope


@dataclass
class _Coverage:
    clauses: set[str] = field(default_factory=set)
    branches: set[Branch] = field(default_factory=set)
    choices: set[tuple[str, str]] = field(default_factory=set)

    def add(self, scope: Scope) -> None:
        self.choices |= {(name, scope.run.code.choice(name)) for name in scope.run.used & set(scope.run.code.readings)}
        seen: dict[int, Evaluated] = {}
        waiting: list[Evaluated] = [scope]
        while waiting:
            if id(found := waiting.pop()) not in seen:
                seen[id(found)] = found
                waiting += self._inner(found)

    def _inner(self, found: Evaluated) -> list[Evaluated]:
        options: tuple[Option, ...] = ()
        match found:
            case tuple():
                return list(found)
            case Scope():
                self.clauses |= {found.clause.id} if found.known else set()
                return [*found.known.values(), *found.run.shared.values()]
            case View():
                return [found.inner]
            case Value(how=Same() | Read() as how):
                return [how.value]
            case Value(how=Iterated() as iterated):
                return [one.trial.scope for one in iterated.rounds]
            case Value(how=Trial() as trial):
                return [trial.start]
            case Choice():
                options = tuple(found.options)
            case Value(how=Chosen() as chosen):
                options = chosen.options
        for option in options:
            condition = option.condition
            if condition and condition.absent:
                break
            if condition is None or np.any(condition.data):
                self.branches.add(option.branch)
                return [option.outcome]
        return []


def _unreached(clause: Clause, reached: _Coverage) -> Iterator[Finding]:
    if clause.id not in reached.clauses:
        if clause.steps:
            yield Finding("unreached", clause.id, clause.content.place, _("no example reaches this clause"))
        return
    rules = {name: declared.default for name, declared in clause.inputs.items() if declared.default}
    for name, rule in (rules | {name: step.rule for name, step in clause.steps.items()}).items():
        for part, message in _missed(name, rule, reached):
            yield Finding("unreached", clause.id, part.place, message)


def _missed(name: str, rule: Rule, reached: _Coverage) -> Iterator[tuple[Branch | Rule, Text]]:
    """Only the outermost of branches that lie inside each other."""
    inner: list[Rule] = []
    match rule:
        case Cases():
            for branch in rule.branches:
                if branch in reached.branches:
                    inner.append(branch.rule)
                elif branch.when:
                    when = branch.when.formula.text
                    yield branch, _('no example reaches the case "{when}" of {step}', when=when, step=name)
                else:
                    yield branch, _("no example reaches the last case of {step}", step=name)
        case ByReading():
            for choice, part in rule.choices.items():
                if (rule.reading, choice) in reached.choices:
                    inner.append(part)
                else:
                    yield (
                        part,
                        _("no example takes the reading {reading}={choice}", reading=rule.reading, choice=choice),
                    )
        case _:
            inner = list(rule.children)
    for part in inner:
        yield from _missed(name, part, reached)
