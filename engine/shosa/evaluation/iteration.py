"""Finds a value by successive substitution. Each row of an array stops where it would stop alone."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from shosa.edition.clause import label_of
from shosa.edition.rules import Iterate
from shosa.evaluation.notes import Note, merged, refused, refusing
from shosa.evaluation.value import Evaluated, Iterated, Round, Scope, Trial, Value, applied
from shosa.formula.formula import formula
from shosa.formula.functions import FUNCTIONS
from shosa.formula.units import ONE
from shosa.text import _

_SETTLED = formula("abs(result - trial) <= tolerance")


class _Assuming(dict[str, Evaluated]):
    """What a round knows: its trial, and whatever does not rest on that, which it shares with the call around it."""

    def __init__(self, trial: Value, outer: Scope) -> None:
        super().__init__({trial.name: trial})
        self.outer = outer
        self.assumed: set[str] = {trial.name, *(outer.known.assumed if isinstance(outer.known, _Assuming) else ())}
        self.varying = {name for name, read in outer.clause.rests_on.items() if trial.name in read} - self.assumed

    def __contains__(self, name: object) -> bool:
        return name not in self.varying or super().__contains__(name)

    def __missing__(self, name: str) -> Evaluated:
        return self.outer.own(name)


def iterate(rule: Iterate, start: Value, tolerance: Value, blank: Value) -> Value:
    def after(before: Round | None) -> Round:
        number, data, notes = 1, start.data, start.notes
        if before:
            number = before.number + 1
            data = FUNCTIONS["if"](before.settled.data, before.trial.data, before.result.data)
            # A warning that an early guess drew says nothing of the answer.
            notes = {note: rows for note, rows in before.settled.notes.items() if note.refuses}
        label = _("{name}, round {number} of the iteration", name=label_of(blank.declaration), number=number)
        trial = blank.holding(data, Trial(start, before), notes)
        outer = blank.scope
        trial.scope = type(outer)(outer.run, outer.clause, outer.arguments, outer, f"{rule.name}[{number}]", label)
        trial.scope.known = _Assuming(trial, outer)
        result = trial.scope.own(rule.result.formula.text)
        assert isinstance(result, Value)
        settled = applied(_SETTLED, {"trial": trial, "result": result, "tolerance": tolerance}, blank, ONE)
        return Round(number, trial, result, replace(settled, scope=trial.scope))

    rounds = [last := after(None)]
    while last.number < rule.most_rounds and not np.all(last.settled.data | refused(last.settled.notes)):
        rounds.append(last := after(last))
    message = _("{name} does not converge within {count} rounds", name=rule.name, count=rule.most_rounds)
    notes = merged([blank.notes, last.settled.notes])
    notes = refusing(notes, Note("refused", blank.clause.id, rule.name, message), np.logical_not(last.settled.data))
    return blank.holding(last.result.data, Iterated(rule, rounds, after), notes)
