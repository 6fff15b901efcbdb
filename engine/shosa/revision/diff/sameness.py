"""Whether two rules give the same value: also with their cases reordered, nested or worded the other way round."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from shosa.edition.clause import Declaration
from shosa.edition.rules import ByReading, Call, Cases, Constant, Each, Expression, Items, Iterate, Lookup, Refuse, Rule
from shosa.formula.functions import RELATIONS
from shosa.formula.tree import Apply, Compare, Node, Number, String
from shosa.formula.units import ONE, in_base
from shosa.revision.diff.formulas import Algebra, ClauseText
from shosa.revision.diff.statements import marks_of
from shosa.revision.lint.spelling import spelt

#: Past this many ways in which the comparisons can come out, cases count as the same only branch by branch.
MOST_OUTCOMES = 20_000

#: From -1, 0 or 1 for each distinct comparison, whether a condition holds.
Test = Callable[[Sequence[int]], bool]
#: The old and the new declaration, whose units the two rules' constants are in.
Declared = tuple[Declaration | None, Declaration | None]


@dataclass
class _Logic:
    """The comparisons of some conditions, of which those that say the same are one."""

    algebra: Algebra
    atoms: list[tuple[Node, Node] | Node] = field(default_factory=list)

    def test(self, node: Node) -> Test:
        match node:
            case Apply("and" | "or" | "not" as word, operands):
                parts = [self.test(operand) for operand in operands]
                return lambda signs: (all if word == "and" else any)(part(signs) for part in parts) != (word == "not")
            case Compare(operators, operands):
                pairs = [
                    (RELATIONS[sign].kernel, *self._atom(two))
                    for sign, two in zip(operators, itertools.pairwise(operands), strict=True)
                ]
                return lambda signs: all(holds(way * signs[index], 0) for holds, index, way in pairs)
        self.atoms += [] if node in self.atoms else [node]
        index = self.atoms.index(node)
        return lambda signs: signs[index] > 0

    def _atom(self, sides: tuple[Node, Node]) -> tuple[int, int]:
        if isinstance(sides[0], Number | String) and not isinstance(sides[1], Number | String):
            index, way = self._atom((sides[1], sides[0]))
            return index, -way
        for index, atom in enumerate(self.atoms):
            if isinstance(atom, tuple) and (way := self.algebra.orientation(atom, sides)):
                return index, way
        self.atoms.append(sides)
        return len(self.atoms) - 1, 1

    def outcomes(self) -> list[tuple[int, ...]] | None:
        """Each way in which the comparisons can come out together. None if there are too many."""
        found: list[tuple[int, ...]] = [()]
        for index, atom in enumerate(self.atoms):
            above = [
                self.algebra.offset(earlier, atom) if isinstance(earlier, tuple) and isinstance(atom, tuple) else 0
                for earlier in self.atoms[:index]
            ]
            found = [
                (*signs, sign)
                for signs in found
                for sign in ((-1, 0, 1) if isinstance(atom, tuple) else (-1, 1))
                if all(
                    not way or way * (other - sign) > 0 or other == sign != 0
                    for way, other in zip(above, signs, strict=True)
                )
            ]
            if len(found) > MOST_OUTCOMES:
                return None
        return found


@dataclass(frozen=True)
class _Leaf:
    rule: Rule | None
    #: The branches' own bases and warnings, which reach the results.
    marks: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Sameness:
    algebra: Algebra

    def rules(self, first: Rule, second: Rule, declared: Declared = (None, None)) -> bool:
        inner = partial(self.rules, declared=declared)
        if isinstance(first, Cases) or isinstance(second, Cases):
            return self._cases(first, second, inner)
        match first:
            case Constant() | Expression():
                return self._formulas(*map(_formula, (first, second), declared, (self.algebra.old, self.algebra.new)))
            case Refuse():
                return isinstance(second, Refuse)
            case ByReading():
                return (
                    isinstance(second, ByReading)
                    and first.reading == second.reading
                    and _all(first.choices, second.choices, lambda _choice, a, b: inner(a, b))
                )
            case Lookup():
                return (
                    isinstance(second, Lookup)
                    and (first.table, first.column) == (second.table, second.column)
                    and _all(first.keys, second.keys, lambda _key, a, b: self.rules(a, b))
                )
            case Call():
                if not isinstance(second, Call) or first.clause != second.clause:
                    return False
                olds, news = (side.code.clauses[first.clause].inputs for side in (self.algebra.old, self.algebra.new))
                return _all(first.arguments, second.arguments, lambda k, a, b: self.rules(a, b, (olds[k], news[k])))
            case Items():
                return isinstance(second, Items) and _in_turn(first, second, inner)
            case Iterate():
                alike = isinstance(second, Iterate) and first.most_rounds == second.most_rounds
                return alike and _in_turn(first, second, inner)
            case Each():
                return isinstance(second, Each) and first.variable == second.variable and _in_turn(first, second, inner)

    def _formulas(self, one: Node | bool | None, other: Node | bool | None) -> bool:
        if isinstance(one, bool | None) or isinstance(other, bool | None):
            return one is other is not None
        if spelt(one) == spelt(other):
            return True
        if not any(isinstance(node, Compare) or _is_logic(node) for node in (one, other)):
            return self.algebra.same(one, other)
        logic = _Logic(self.algebra)
        tests = logic.test(one), logic.test(other)
        outcomes = logic.outcomes()
        return outcomes is not None and all(tests[0](signs) == tests[1](signs) for signs in outcomes)

    def _cases(self, first: Rule, second: Rule, same: Callable[[Rule, Rule], bool]) -> bool:
        if isinstance(first, Cases) and isinstance(second, Cases) and len(first.branches) == len(second.branches):
            pairs = list(zip(first.branches, second.branches, strict=True))
            if all(same(a.when, b.when) if a.when and b.when else a.when is b.when for a, b in pairs):
                return all(
                    (a.basis, bool(a.warn)) == (b.basis, bool(b.warn)) and same(a.rule, b.rule) for a, b in pairs
                )
        logic = _Logic(self.algebra)
        leaves = [
            list(_leaves(rule, side, logic)) for rule, side in ((first, self.algebra.old), (second, self.algebra.new))
        ]
        if (outcomes := logic.outcomes()) is None:
            return False
        met = {
            tuple(next(leaf for tests, leaf in side if all(test(signs) for test in tests)) for side in leaves)
            for signs in outcomes
        }
        return all(
            a.marks == b.marks and (same(a.rule, b.rule) if a.rule and b.rule else a.rule is b.rule) for a, b in met
        )


def _leaves(
    rule: Rule, side: ClauseText, logic: _Logic, tests: tuple[Test, ...] = (), marks: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[Test, ...], _Leaf]]:
    """In order, so that the first whose tests hold is the one taken. A refusal or a gap has no rule."""
    for branch in rule.branches if isinstance(rule, Cases) else ():
        own = (logic.test(side.opened(branch.when.formula.tree)),) if branch.when else ()
        yield from _leaves(branch.rule, side, logic, (*tests, *own), (*marks, *marks_of(branch)))
    yield tests, _Leaf(None) if isinstance(rule, Cases | Refuse) else _Leaf(rule, marks)


def _is_logic(node: Node) -> bool:
    return isinstance(node, Apply) and node.operator in ("and", "or", "not")


def _in_turn(old: Rule, new: Rule, same: Callable[[Rule, Rule], bool]) -> bool:
    return all(a and b and same(a, b) for a, b in itertools.zip_longest(old.children, new.children))


def _all(old: Mapping[str, Rule], new: Mapping[str, Rule], same: Callable[[str, Rule, Rule], bool]) -> bool:
    return old.keys() == new.keys() and all(same(key, old[key], new[key]) for key in old)


def _formula(rule: Rule, declared: Declaration | None, side: ClauseText) -> Node | bool | None:
    """None for a rule that is not a formula or a constant."""
    match rule:
        case Expression(formula):
            return side.opened(formula.tree)
        case Constant(value=bool() as truth):
            return truth
        case Constant(value=str() as word):
            return String(word)
        case Constant(value=float() as number):
            return Number(repr(in_base(number, (declared and declared.unit) or ONE)))
    return None
