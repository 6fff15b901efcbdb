"""The terms of a combination, and their sum, as the edition's clauses give them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from shosa.edition.clause import Input
from shosa.edition.code import Entered
from shosa.edition.rules import Call
from shosa.errors import Place
from shosa.evaluation.evaluator import evaluator
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import CallValues, Evaluated, Given, Scope, Shared, Value
from shosa.formula.units import ONE
from shosa.job.loads.reader import Load
from shosa.job.loads.rules import EFFECT, FACTOR, LISTED, REVERSED, ROLE, SIGN, TERMS, CombinationRules
from shosa.text import _


@dataclass(frozen=True, eq=False)
class Variant:
    """One of the forms in which a load acts, never two at once: the load itself, or one side of its envelope."""

    load: Load
    name: str
    #: max, min or all, for an envelope.
    side: str = ""
    #: The force that this row of an envelope makes extreme, the others being those that act with it.
    component: str = ""
    #: For a corner of a plain envelope: its two sides, and the forces that are at their greatest and not their least.
    sides: tuple[Variant, Variant] | None = None
    greatest: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class FactoredLoad:
    variant: Variant
    role: str
    #: The load clause's factor for this role.
    factor: Value
    listed: Entered | None = None


def load_call(
    run: Shared, rules: CombinationRules, load: Load, role: str, listed: Entered | None = None, name: str = ""
) -> Scope:
    name, parent = name or load.name, run.start(rules.sum)
    label = _("Load {name}", name=name)
    place, plain = Place(field="combinations"), role.removesuffix(REVERSED)
    sign = 1 if plain == role else -1
    entries = {
        **load.inputs.entries,
        **({ROLE: Entered(plain, place, plain)} if role else {}),
        **({SIGN: Entered(sign, place, str(sign))} if SIGN in rules.given else {}),
        **({LISTED: listed} if listed else {}),
    }
    call = Call(rules.load.id, {}, load.place, label, name)
    return evaluator(parent, rules.sum.inputs[TERMS]).call(call, name, Supplied(entries, load.place))


class Acting(CallValues):
    """A call of the load clause, with one of the load's effects as its `S`. All forces share the call."""

    def __init__(self, call: Scope, values: Mapping[str, Value]) -> None:
        self.call, self.values, self.subscript, self.label = call, values, call.subscript, call.label

    def get(self, name: str) -> Evaluated:
        return self.values[name] if name in self.values else self.call.get(name)

    @property
    def scope(self) -> Scope:
        return self.call


def acting(call: Scope, force: Input, effect: Entered, factor: Value | None = None) -> Acting:
    label = call.clause.inputs[EFFECT].label
    symbol = (force.symbol or force.name).removeprefix("Δ")
    symbol += "k" if "_" in symbol else "_k"
    declared = replace(force, name=f"{force.name}_k", label=label, default=None, symbol=symbol)
    how = Given(effect.place, effect.written)
    value = Value(declared, call, call.clause, force.source, effect.data, force.unit or ONE, how, {})
    return Acting(call, {EFFECT: value, **({FACTOR: factor} if factor else {})})


def total(run: Shared, rules: CombinationRules, force: Input, terms: Sequence[Acting]) -> Value:
    """The sum clause's step, under the name and in the unit of one force."""
    step = rules.sum.steps[EFFECT]
    named = replace(step, name=force.name, label=force.label, symbol=force.symbol, unit=force.unit, like=None)
    value = evaluator(run.start(rules.sum, None, **{TERMS: tuple(terms)}), named).evaluate(step.rule)
    assert isinstance(value, Value)
    return value
