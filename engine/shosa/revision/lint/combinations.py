"""Proofreads how forces reach the checks: the rules for combining loads, the limit states and the situations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from shosa.edition.clause import Clause
from shosa.edition.code import SITUATION, DesignCode, Entered
from shosa.errors import InputError, Problems
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader, Supplied
from shosa.job.loads.rules import EFFECT, FACTOR, KIND, SIGN, ULTIMATE, CombinationRules, read_rules
from shosa.job.rows import condition, covered, outcome
from shosa.job.situations import in_force
from shosa.revision.lint.findings import Finding
from shosa.revision.lint.loading import finding_of
from shosa.text import _


@dataclass
class CombinationReview:
    #: The (clause, name) pairs and the readings that the engine reads to combine loads.
    read: set[tuple[str, str]] = field(default_factory=set)
    readings: frozenset[str] = frozenset()
    #: Why the rules cannot be read at all.
    faults: list[Finding] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def check_combinations(code: DesignCode) -> CombinationReview:
    found = CombinationReview()
    for clause in (clause for clause in code.clauses.values() if clause.checks):
        found.findings += [*_unread_forces(clause), *_default_situation(code, clause)]
    try:
        rules = read_rules(code)
    except InputError as caught:
        found.faults = [finding_of(problem, "") for problem in caught.problems]
        return found
    if rules is None:
        return found
    # A factor that does not read the sign would leave a load acting one way only.
    found.read = {(rules.load.id, name) for name in (*rules.given, FACTOR, KIND, rules.by) if name != SIGN}
    found.read.add((rules.sum.id, EFFECT))
    found.readings = rules.readings
    for state in rules.states.values():
        if checks := state.checks:
            member = checks.inputs["member"].forms[0].call.clause
            found.read |= {(checks.id, "member"), *([(member, state.limit.name)] if state.limit else [])}
            place = checks.content["inputs"].place
            found.findings += [
                Finding("force", checks.id, place, state.no_place_for(name)) for name in state.undeclared
            ]
    found.findings += _kinds_left_out(code, rules)
    return found


def _unread_forces(clause: Clause) -> Iterator[Finding]:
    for check in clause.checks.values():
        for name in (name for name in check.covers if name not in covered(clause, check)):
            message = _("the check {check} is said to cover {force}, but never reads it", check=check.id, force=name)
            yield Finding("force", clause.id, clause.content["checks"][check.id]["covers"].place, message)


def _kinds_left_out(code: DesignCode, rules: CombinationRules) -> Iterator[Finding]:
    """A pattern with a lead arises only in a job that has a load to lead it."""
    if not rules.states[ULTIMATE.id].patterns:
        return
    patterns = [
        one for state in rules.states.values() if state.of_strength and state.automatic for one in state.patterns
    ]
    for kind in map(str, rules.load.declarations[rules.by].choices):
        having = [one for one in patterns if one.roles(kind)]
        if not having:
            message = _("no pattern has a load of the kind {kind}, so members under one are NOT CHECKED", kind=kind)
        elif all(one.lead and kind not in one.lead for one in having):
            message = _(
                "a load of the kind {kind} acts only beside one that leads. Without that, members are NOT CHECKED.",
                kind=kind,
            )
        else:
            continue
        yield Finding("uncombined", rules.load.id, code.content["combinations"]["ultimate"].place, message)


def _default_situation(code: DesignCode, clause: Clause) -> Iterator[Finding]:
    """In the clause's examples, no situation may give a check a larger ratio than the default does."""
    if not (default := in_force(clause, None)):
        return
    declared = clause.inputs[SITUATION]
    for example in clause.content["examples"]:
        problems = Problems()
        given = InputReader(code, problems).read(clause, example["given"])
        if problems.found:
            continue
        ratios = {str(id): _ratios(code, clause, given, str(id)) for id in declared.choices}
        for id, own in ratios.items():
            for check in own.keys() & ratios[default.id].keys():
                if own[check] > ratios[default.id][check] * (1 + 1e-9):
                    message = _(
                        "the default must be the situation with the lowest resistance, but the check {check} has a "
                        "larger ratio in {other} than in {default}",
                        check=check,
                        other=id,
                        default=default.id,
                    )
                    yield Finding("situation", clause.id, declared.place, message)


def _ratios(code: DesignCode, clause: Clause, given: Supplied, situation: str) -> dict[str, float]:
    scope = Run(code).start(clause, Supplied({**given.entries, SITUATION: Entered(situation)}))
    applying = (check for check in clause.checks.values() if not (when := condition(scope, check)).absent and when.data)
    ratios = {check.id: outcome(scope, check.ratio) for check in applying}
    return {id: float(ratio.data) for id, ratio in ratios.items() if not ratio.refusal}
