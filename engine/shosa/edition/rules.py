"""The ways in which a clause can say what a value is. This is the whole language, apart from formulas.

Every rule gives the rules inside it as `children`, on which `parts` and `outcomes` build. Code that must tell the kinds
apart does so in a `match` without a fallback, so that mypy names each place that a new kind has to reach.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from shosa.errors import Place
from shosa.formula.formula import Formula
from shosa.formula.tree import Name, NamePath
from shosa.text import Text


@dataclass(frozen=True, eq=False)
class Constant:
    #: A number is in the declared unit, and keeps its spelling.
    value: float | str | bool
    place: Place
    children = ()


@dataclass(frozen=True, eq=False)
class Expression:
    formula: Formula
    place: Place
    children = ()

    @property
    def path(self) -> NamePath:
        """The name, if that is all that the formula is. Else empty."""
        return self.formula.tree.path if isinstance(self.formula.tree, Name) else ()


@dataclass(frozen=True, eq=False)
class Refuse:
    """The edition gives no value here."""

    reason: Text
    place: Place
    children = ()


@dataclass(frozen=True, eq=False)
class Branch:
    #: None for the last resort.
    when: Expression | None
    rule: Rule
    place: Place
    basis: str | None = None
    note: Text | None = None
    warn: Text | None = None


@dataclass(frozen=True, eq=False)
class Cases:
    """The first branch whose condition holds."""

    branches: tuple[Branch, ...]
    place: Place

    @property
    def children(self) -> Iterable[Rule]:
        return (part for branch in self.branches for part in (branch.when, branch.rule) if part)


@dataclass(frozen=True, eq=False)
class ByReading:
    reading: str
    choices: Mapping[str, Rule]
    place: Place

    @property
    def children(self) -> Iterable[Rule]:
        return self.choices.values()


@dataclass(frozen=True, eq=False)
class Lookup:
    table: str
    column: str
    keys: Mapping[str, Expression]
    place: Place

    @property
    def children(self) -> Iterable[Rule]:
        return self.keys.values()


@dataclass(frozen=True, eq=False)
class Call:
    clause: str
    arguments: Mapping[str, Rule]
    place: Place
    label: Text | None = None
    #: Added to the symbols of the called clause's values, to tell two calls apart.
    subscript: str = ""

    @property
    def children(self) -> Iterable[Rule]:
        return self.arguments.values()


@dataclass(frozen=True, eq=False)
class Items:
    calls: tuple[Call, ...]
    place: Place

    @property
    def children(self) -> Iterable[Rule]:
        return self.calls


@dataclass(frozen=True, eq=False)
class Each:
    """One call for each item of a list."""

    variable: str
    over: Expression
    call: Call
    place: Place

    @property
    def children(self) -> Iterable[Rule]:
        return self.over, self.call


@dataclass(frozen=True, eq=False)
class Iterate:
    """The value of the step `name` that the step `result`, which rests on it, gives back."""

    name: str
    result: Expression
    start: Rule
    tolerance: Rule
    most_rounds: int
    place: Place

    @property
    def children(self) -> Iterable[Rule]:
        return self.result, self.start, self.tolerance


#: A rule that does not choose among others.
Direct = Constant | Expression | Refuse | Lookup | Call | Items | Each | Iterate
Rule = Direct | Cases | ByReading

#: The keys of each kind of rule in a clause file: the one that opens it, then those that may go with it.
KEYS: Mapping[type[Rule], tuple[str, ...]] = {
    Constant: ("value",),
    Expression: ("expr",),
    Refuse: ("refuse",),
    Cases: ("cases",),
    ByReading: ("reading", "readings"),
    Lookup: ("table", "column", "with"),
    # With `each`, it is read as Each.
    Call: ("call", "with", "each", "in"),
    Items: ("items",),
    Iterate: ("iterate", "start", "tolerance", "most_rounds"),
}
#: The keys that state a rule, as against describing the value.
RULE_KEYS = frozenset(key for keys in KEYS.values() for key in keys)


def parts(rule: Rule) -> Iterator[Rule]:
    """The rule and every rule inside it, conditions and arguments included."""
    yield rule
    for child in rule.children:
        yield from parts(child)


@dataclass(frozen=True)
class Way:
    """The way to one outcome of a rule."""

    #: As one would state them: each a formula, a reading with its choice, or None for "otherwise".
    conditions: tuple[Expression | tuple[str, str] | None, ...] = ()
    #: The branches on the way, outermost first.
    branches: tuple[Branch, ...] = ()


def outcomes(rule: Rule, way: Way | None = None) -> Iterator[tuple[Direct, Way]]:
    """What a rule comes to in each of its cases and under each of its readings, in order."""
    way = way or Way()
    if isinstance(rule, Cases):
        for branch in rule.branches:
            yield from outcomes(branch.rule, Way((*filter(None, way.conditions), branch.when), (*way.branches, branch)))
    elif isinstance(rule, ByReading):
        for choice, chosen in rule.choices.items():
            yield from outcomes(chosen, Way((*way.conditions, (rule.reading, choice)), way.branches))
    else:
        yield rule, way
