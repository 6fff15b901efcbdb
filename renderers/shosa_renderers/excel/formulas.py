"""A formula's tree in Excel's syntax."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise
from typing import assert_never

import numpy as np

from shosa.formula.functions import RELATIONS, Function, Rank, Units
from shosa.formula.tree import Apply, Compare, IsGiven, Name, Node, Number, Pi, Reduce, String

#: How tightly an expression binds. Excel's minus binds tighter than its ^, so a negation ranks lowest of all
#: arithmetic here, and always gets brackets.
COMPARISON, NEGATION, SUM, PRODUCT, POWER, ATOM = range(6)
#: Excel's own limits on one formula.
MOST_CHARACTERS, MOST_NESTING, MOST_ARGUMENTS, MOST_IN_QUOTES = 8192, 64, 255, 255

UNSCALED = Fraction(1)
_QUOTED = re.compile(r'"(?:[^"]|"")*"')


@dataclass(frozen=True, slots=True)
class Expr:
    text: str
    rank: int = ATOM
    #: The text times this is the value in N and mm. A cell in kN has 1000. A Fraction is slow to hash.
    scale: Fraction = field(default=UNSCALED, hash=False)
    is_word: bool = False
    #: The word or truth value, if nothing on the sheet can change it.
    known: str | bool | None = None

    def within(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"

    def at(self, scale: Fraction) -> Expr:
        """The same amount, in a unit of another size."""
        if self.scale == scale:
            return self
        if self.text == "0":
            return replace(self, scale=scale)
        factor = self.scale / scale
        step = f"*{_digits(float(factor))}" if factor > 1 else f"/{_digits(float(1 / factor))}"
        return Expr(self.within(PRODUCT) + step, PRODUCT, scale)


def literal(data: str | float | np.bool_, scale: Fraction = UNSCALED) -> Expr:
    """A constant. A number is given in N and mm, and written in a unit of size `scale`."""
    if isinstance(data, str):
        return Expr(quoted(data), is_word=True, known=str(data))
    if isinstance(data, bool | np.bool_):
        return Expr("TRUE" if data else "FALSE", known=bool(data))
    return Expr(_digits(float(data) / float(scale)), NEGATION if data < 0 else ATOM, scale)


def quoted(text: str) -> str:
    return '"' + re.sub(r"[\x00-\x1f]", " ", text).replace('"', '""') + '"'


def _digits(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0").upper()


def call(function: str, *arguments: str) -> str:
    return f"{function}({','.join(arguments)})"


def translate(node: Node, leaf: Callable[[Name | IsGiven], Expr]) -> Expr:
    """Sums over lists must have been written out."""
    match node:
        case Number():
            return literal(node.value, node.unit.scale)
        case String():
            return literal(node.text)
        case Pi():
            return Expr("PI()")
        case Name() | IsGiven():
            return leaf(node)
        case Compare():
            sides = pairwise([translate(side, leaf) for side in node.operands])
            return all_of(compared(a, operator, b) for operator, (a, b) in zip(node.operators, sides, strict=True))
        case Apply():
            return _applied(node.function, [translate(operand, leaf) for operand in node.operands])
        case Reduce():
            raise TypeError(node)


def _applied(function: Function, operands: list[Expr]) -> Expr:
    scale = UNSCALED
    match function.units:
        case Units.LOGIC:
            return {"and": all_of, "or": any_of}[function.name](operands) if function.chains else negated(operands[0])
        case Units.CHOICE:
            return either(*operands)
        case Units.TO_NUMBER:
            return replace(operands[0].at(operands[1].scale), scale=UNSCALED)
        case Units.TO_QUANTITY:
            return replace(operands[0].at(UNSCALED), scale=operands[1].scale)
        case Units.SAME | Units.ANY:
            operands = alike(operands)
            scale = operands[0].scale if function.units is Units.SAME else scale
        case Units.PRODUCT:
            scale = operands[0].scale * operands[1].scale
        case Units.QUOTIENT:
            scale = operands[0].scale / operands[1].scale
        case Units.PURE | Units.ROOT | Units.POWER:
            operands = [operand.at(UNSCALED) for operand in operands]
        case _:
            assert_never(function.units)
    if function.rank is Rank.CALL:
        return Expr(function.excel.format(",".join(operand.text for operand in operands)), ATOM, scale)
    if function.rank is Rank.NEGATION:
        return Expr(function.excel + operands[0].within(ATOM), NEGATION, scale)
    rank = {Rank.SUM: SUM, Rank.PRODUCT: PRODUCT, Rank.POWER: POWER}[function.rank]
    # Excel reads a^b^c from the left.
    first = operands[0].within(ATOM if rank == POWER else rank)
    return Expr(function.excel.join([first, *(operand.within(rank + 1) for operand in operands[1:])]), rank, scale)


def alike(amounts: Sequence[Expr]) -> list[Expr]:
    """In one unit: the one that they share, or else N and mm."""
    scales = [amount.scale for amount in amounts if amount.text != "0" and not amount.is_word]
    scale = scales[0] if scales and scales.count(scales[0]) == len(scales) else UNSCALED
    return [amount if amount.is_word else amount.at(scale) for amount in amounts]


def compared(left: Expr, operator: str, right: Expr) -> Expr:
    if left.known is not None and right.known is not None:
        return literal((left.known == right.known) == (operator == "=="))
    if left.is_word or right.is_word:
        # Excel's = ignores letter case.
        same = Expr(call("EXACT", left.text, right.text))
        return same if operator == "==" else negated(same)
    left, right = alike([left, right])
    return Expr(left.within(NEGATION) + RELATIONS[operator].excel + right.within(NEGATION), COMPARISON)


def negated(condition: Expr) -> Expr:
    return Expr(call("NOT", condition.text)) if condition.known is None else literal(not condition.known)


def all_of(conditions: Iterable[Expr]) -> Expr:
    return _joined("AND", conditions, deciding=False)


def any_of(conditions: Iterable[Expr]) -> Expr:
    return _joined("OR", conditions, deciding=True)


def _joined(function: str, conditions: Iterable[Expr], deciding: bool) -> Expr:
    given = list(dict.fromkeys(conditions))
    if any(condition.known is deciding for condition in given):
        return literal(deciding)
    if not (live := [condition for condition in given if condition.known is None]):
        return literal(not deciding)
    return live[0] if len(live) == 1 else Expr(call(function, *(condition.text for condition in live)))


def either(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    if condition.known is not None or then == otherwise:
        return otherwise if condition.known is False else then
    then, otherwise = alike([then, otherwise])
    scale = otherwise.scale if then.is_word else then.scale
    return Expr(call("IF", condition.text, then.text, otherwise.text), ATOM, scale, then.is_word and otherwise.is_word)


def fits(formula: str) -> bool:
    """Whether Excel would accept a formula of this size. It refuses the whole file for one that is too large."""
    if len(formula) < MOST_NESTING:
        return True
    if len(formula) >= MOST_CHARACTERS or any(len(text) - 2 > MOST_IN_QUOTES for text in _QUOTED.findall(formula)):
        return False
    if formula.count("(") <= MOST_NESTING and formula.count(",") < MOST_ARGUMENTS:
        return True
    commas = [0]
    for sign in re.findall("[(),]", _QUOTED.sub("", formula)):
        if sign == "(":
            commas.append(0)
        elif sign == ")":
            commas.pop()
        else:
            commas[-1] += 1
        if len(commas) - 1 > MOST_NESTING or commas[-1] >= MOST_ARGUMENTS:
            return False
    return True
