"""Values as terms: one graph of operations over what is free to vary, in which equal parts are one node."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeVar

from shosa.edition.clause import Range
from shosa.formula.units import ONE, Unit

NUMBER, WORD, TRUTH = "number", "word", "truth"
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
ANYWHERE = Range(-math.inf, True, math.inf, True)
MOST_TERMS = 20_000

#: For each key of a table, the ranges that one row matches, in base units. A single value is a range of no length.
RowRanges = tuple[tuple[Range, ...], ...]


class TooLarge(Exception):
    """The analysis would take more work than it is allowed."""


@dataclass(frozen=True, eq=False)
class Term:
    """`operator` is one of the formula language, `pi`, the name of a kind of term below, or one of these:

    optional  the second operand where the first is true, and refused elsewhere
    cases     the operands are conditions and outcomes in turn
    """

    operator: str
    operands: tuple[Term, ...]
    sort: str
    #: Greater than that of any operand.
    number: int
    variables: frozenset[Unknown] = field(repr=False)

    @property
    def free(self) -> list[Unknown]:
        """The variables that it depends on."""
        return [self] if isinstance(self, Unknown) else sorted(self.variables, key=lambda term: term.number)

    @property
    def continuous(self) -> list[Unknown]:
        return [term for term in self.free if not term.choices]


@dataclass(frozen=True, eq=False)
class Fixed(Term):
    #: NaN for a refusal.
    value: Fraction | float


@dataclass(frozen=True, eq=False)
class Unknown(Term):
    name: str
    #: In base units.
    span: Range
    #: If it has any, it takes no other value. Words and truths are numbered.
    choices: tuple[float, ...]
    #: A value near which to try it.
    typical: float | None
    #: True for a value of a record or a list, which may be tied to the others in ways that are not followed.
    opaque: bool


@dataclass(frozen=True, eq=False)
class Tabulated(Term):
    """The operands are the keys."""

    #: Each row's ranges for each key, and its cell.
    rows: tuple[tuple[RowRanges, Fraction | float], ...]


T = TypeVar("T", bound=Term)


class Terms:
    def __init__(self) -> None:
        self.known: dict[Hashable, Term] = {}
        self.words: list[str] = []
        #: Each way in which the two sides of a comparison were written.
        self.written: dict[Term, list[tuple[str, str]]] = {}
        self.units: dict[Term, Unit] = {}
        self.true = self._one(Fixed, "fixed", (), TRUTH, Fraction(1))
        self.false = self._one(Fixed, "fixed", (), TRUTH, Fraction(0))
        self.refused = self._one(Fixed, "fixed", (), NUMBER, math.nan)

    def _one(self, kind: type[T], operator: str, operands: tuple[Term, ...], sort: str, *fields: Hashable) -> T:
        """The one term of its kind that has these parts."""
        key = (operator, operands, sort, fields)
        if not isinstance(term := self.known.get(key), kind):
            if len(self.known) > MOST_TERMS:
                raise TooLarge
            variables = frozenset(variable for operand in operands for variable in operand.free)
            term = self.known[key] = kind(operator, operands, sort, len(self.known), variables, *fields)
        return term

    def make(self, operator: str, *operands: Term, sort: str = NUMBER) -> Term:
        return self._one(Term, operator, operands, TRUTH if operator in (*COMPARISONS, "and", "or", "not") else sort)

    def unknown(
        self,
        name: str,
        choices: Iterable[float],
        sort: str = NUMBER,
        span: Range = ANYWHERE,
        typical: float | None = None,
        opaque: bool = False,
    ) -> Unknown:
        return self._one(Unknown, "unknown", (), sort, name, span, tuple(choices), typical, opaque)

    def tabulated(self, keys: Iterable[Term], ranges: Iterable[RowRanges], cells: Sequence[Fixed]) -> Tabulated:
        rows = tuple(zip(ranges, (cell.value for cell in cells), strict=True))
        return self._one(Tabulated, "tabulated", tuple(keys), cells[0].sort, rows)

    def code(self, word: str) -> float:
        if word not in self.words:
            self.words.append(word)
        return float(self.words.index(word))

    def constant(self, value: float | str | bool, unit: Unit = ONE) -> Fixed:
        if isinstance(value, bool):
            return self.true if value else self.false
        if isinstance(value, str):
            return self._one(Fixed, "fixed", (), WORD, Fraction(self.code(value)))
        if not math.isfinite(value):
            return self.refused
        return self._one(Fixed, "fixed", (), NUMBER, Fraction(repr(float(value))) * unit.scale)

    def cases(self, pairs: Iterable[tuple[Term, Term]]) -> Term:
        operands = [term for pair in pairs for term in pair]
        sort = next((outcome.sort for outcome in operands[1::2] if outcome is not self.refused), NUMBER)
        return self.make("cases", *operands, sort=sort)

    def every(self, conditions: Iterable[Term]) -> Term:
        return self.make("and", self.true, *conditions)

    def in_turn(self, conditions: Sequence[Term]) -> Term:
        """Like `every`, but a condition may be refused where one before it does not hold."""
        holds: Term = self.true
        for condition in reversed(conditions):
            holds = self.cases([(condition, holds), (self.true, self.false)])
        return holds

    def compare(self, operator: str, left: Term, right: Term, written: tuple[str, str]) -> Term:
        term = self.make(operator, left, right)
        self.written.setdefault(term, []).append(written)
        return term


def cone(*roots: Term, stop: Term | None = None) -> list[Term]:
    """These terms and all that they rest on, each after its operands. What lies under `stop` is left out."""
    found, waiting = set(roots), list(roots)
    while waiting:
        term = waiting.pop()
        fresh = set() if term is stop else set(term.operands) - found
        found |= fresh
        waiting += fresh
    return sorted(found, key=lambda term: term.number)


def deciding(*conditions: Term) -> list[Term]:
    """The comparisons and true-or-false variables that conditions turn on, also through a class that cases assign."""
    found: dict[Term, None] = {}
    waiting = list(reversed(conditions))
    while waiting:
        term = waiting.pop()
        if term not in found:
            found[term] = None
            if term.operator == "cases" and term.sort == NUMBER:
                waiting += reversed(term.operands[::2])
            elif term.operator not in ORDERINGS and term.sort != NUMBER:
                waiting += reversed(term.operands)
    return [one for one in found if one.operator in COMPARISONS or (isinstance(one, Unknown) and one.sort == TRUTH)]
