"""Whether two formulas or conditions say the same. Only what SymPy proves counts; anything else is a change."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.rules import Constant, Expression
from shosa.edition.validator import Validator
from shosa.errors import Problems
from shosa.formula.functions import FUNCTIONS, Units
from shosa.formula.lists import offsets
from shosa.formula.tree import Apply, Name, Node, Number, Pi, Reduce, String, rewrite, spell, walk
from shosa.formula.units import ONE, in_base
from shosa.revision.lint.spelling import spelt
from shosa.revision.lint.symbolic import SymbolicCall
from shosa.revision.lint.terms import Fixed, Tabulated, Term, TooLarge, Unknown, cone

if TYPE_CHECKING:
    from sympy import Expr

MOST_NODES = 600


@dataclass(frozen=True, eq=False)
class ClauseText:
    """One edition's text of a clause."""

    code: DesignCode
    clause: Clause
    #: The names that the other text knows too. A step with any other name is written out where it is used.
    common: frozenset[str]

    @cached_property
    def symbolic(self) -> SymbolicCall:
        return SymbolicCall(Validator(self.code, Problems()), self.clause)

    def opened(self, node: Node) -> Node:
        budget = [MOST_NODES]

        def written_out(part: Node) -> Node | None:
            budget[0] -= 1
            if not isinstance(part, Name) or part.path[0] in self.common or budget[0] < 0:
                return None
            step = self.clause.steps.get(str(part.path[0]))
            if step and isinstance(step.rule, Expression) and len(part.path) == 1:
                return rewrite(step.rule.formula.tree, written_out)
            if step and isinstance(step.rule, Constant) and isinstance(step.rule.value, float):
                return Number(repr(in_base(step.rule.value, step.unit or ONE)))
            return None

        return rewrite(node, written_out)

    def positive(self, name: Name) -> bool:
        """True if the clause's bounds leave the value no other sign."""
        try:
            term = self.symbolic.named(name.path)
        except (KeyError, TooLarge, RecursionError):
            return False
        return term is not None and _positive(term)


def _positive(root: Term) -> bool:
    known: dict[Term, bool] = {}
    for term in cone(root):
        signs = [known[operand] for operand in term.operands]
        match term:
            case Fixed(value=value):
                known[term] = not value <= 0
            case Unknown(span=span, choices=choices):
                known[term] = min(choices) > 0 if choices else (span.low, not span.low_included) > (0, False)
            case Tabulated(rows=rows):
                known[term] = all(cell > 0 for _keys, cell in rows)
            case Term("cases" | "optional"):
                known[term] = all(signs[1::2])
            case Term(other):
                known[term] = other == "pi" or (other in FUNCTIONS and FUNCTIONS[other].positive(signs))
    return known[root]


@dataclass(frozen=True, eq=False)
class Algebra:
    old: ClauseText
    new: ClauseText
    words: dict[str, int] = field(default_factory=dict)

    def same(self, first: Node, second: Node) -> bool:
        """For two numbers, whose steps have been opened."""
        from shosa.revision import algebra

        def prove() -> bool:
            one, other = self.expression(first), self.expression(second)
            return _agree(one, other) and algebra.equal(one, other)

        return bool(algebra.attempt(prove))

    def orientation(self, first: tuple[Node, Node], second: tuple[Node, Node]) -> int:
        """1 if two comparisons always lean the same way, -1 if always the opposite way, and else 0."""
        texts = [tuple(map(spelt, sides)) for sides in (first, second)]
        if set(texts[0]) == set(texts[1]):
            return 1 if texts[0] == texts[1] else -1
        if not _names(first) & _names(second):
            return 0
        import sympy

        from shosa.revision import algebra

        def prove() -> int:
            one, other = (self.expression(left) - self.expression(right) for left, right in (first, second))
            ratio = sympy.cancel(one / other)
            return 1 if ratio.is_positive else -1 if ratio.is_negative else 0

        return algebra.attempt(prove) or 0

    def offset(self, first: tuple[Node, Node], second: tuple[Node, Node]) -> int:
        """The sign of the first comparison's lean less the second's, if that is known: R − 0.2 is above R − 1."""
        if spelt(first[0]) != spelt(second[0]) or not all(isinstance(s[1], Number | String) for s in (first, second)):
            return 0
        one, other = (self._number(sides[1]) for sides in (first, second))
        return (one < other) - (one > other)

    def _number(self, node: Node) -> float:
        assert isinstance(node, Number | String)
        return float(node.text) if isinstance(node, Number) else self.words.setdefault(node.text, len(self.words))

    def expression(self, node: Node) -> Expr:
        import sympy

        from shosa.revision import algebra

        match node:
            case Number():
                return sympy.Rational(Fraction(node.text) * node.unit.scale)
            case Pi():
                return sympy.pi
            case Name() if self.old.positive(node) and self.new.positive(node):
                return sympy.Symbol(spelt(node), positive=True)
            case Reduce(test=None) if offsets(node) == {0}:
                body = rewrite(node.body, lambda part: _as_item(part, node))
                over = sympy.Symbol(spell(node.over))
                return sympy.Function(node.operator + "_over")(sympy.expand(self.expression(body)), over)
            case Apply(operator) if node.function.units is not Units.LOGIC:
                return algebra.applied(operator, [self.expression(operand) for operand in node.operands])
        return sympy.Symbol(spelt(node), real=True)


def _as_item(part: Node, reduce: Reduce) -> Node | None:
    return (
        Name((*reduce.over, 0, *part.path[1:])) if isinstance(part, Name) and part.path[0] == reduce.variable else None
    )


def _names(sides: Iterable[Node]) -> set[Node]:
    return {node for side in sides for node in walk(side) if isinstance(node, Name)}


def _agree(first: Expr, second: Expr) -> bool:
    """False if they differ at one arbitrary point, which is much quicker to see than that a proof fails."""
    symbols = sorted(first.free_symbols | second.free_symbols, key=str)
    point = {symbol: 0.61 + 0.173 * index for index, symbol in enumerate(symbols)}
    try:
        one, other = (complex(expression.evalf(subs=point)) for expression in (first, second))
    except TypeError:
        return True
    return not abs(one - other) > 1e-9 * max(abs(one), abs(other)) + 1e-12
