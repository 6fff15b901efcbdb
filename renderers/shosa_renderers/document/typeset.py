"""Lays a formula's tree out as mathematics, in symbols or in numbers."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from unicodedata import normalize

from shosa.formula.empirical import as_printed, given_in, taken_in
from shosa.formula.functions import RELATIONS
from shosa.formula.tree import Apply, Compare, IsGiven, Name, Node, Number, Pi, Reduce, String, children
from shosa.formula.units import Unit
from shosa.text import _
from shosa_renderers.document.maths import (
    Digits,
    Fence,
    Fraction,
    Letter,
    MathRow,
    Maths,
    Root,
    Script,
    Sign,
    Words,
    plain,
    row,
)
from shosa_renderers.document.numbers import parts

_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega
    Gamma Delta Theta Lambda Sigma Phi Psi Omega ell"""
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψωΓΔΘΛΣΦΨΩℓ", strict=True))
_CALL = re.compile(r"(.*?)([₀-₉]*)(.)\{\}(.)")
LOGIC = {"and": _(" and "), "or": _(" or ")}
MINUS, TIMES, DOT = Sign("−", tight=True), Sign("×"), Sign("·")
BAR = "\u0304"


@lru_cache(maxsize=4096)
def symbol_text(name: str) -> str | None:
    """The symbol that a name stands for: gamma_b is γ_b, lambda_bar is λ̄. None for a name that is a word."""
    head, *rest = name.split("_")
    if head not in _GREEK and len(head) > 1:
        if not re.fullmatch(r"[A-Z][a-z0-9]{1,2}", head):
            return None
        head, rest = head[0], [head[1:], *rest]
    subscripts = [_GREEK.get(part, part) for part in rest if part != "bar"]
    return _GREEK.get(head, head) + BAR * ("bar" in rest) + ("_" + ",".join(subscripts) if subscripts else "")


@lru_cache(maxsize=4096)
def symbol(text: str, subscripts: tuple[str, ...] = ()) -> Maths:
    """A symbol as clauses write it, such as λ̄_b0 or η′_Mx."""
    head, _underscore, sub = text.partition("_")
    letter = Letter(head.replace(BAR, "").rstrip("′'"), bar=BAR in head)
    lower = ",".join(part for part in (sub, *subscripts) if part)
    prime = Sign("′", tight=True) if head.endswith(("′", "'")) else None
    return Script(letter, Words(lower) if lower else None, prime) if lower or prime else letter


@lru_cache(maxsize=1024)
def with_symbols(prose: str) -> tuple[str | Maths, ...]:
    """A clause's own prose, with symbols such as Q_c and λ̄ set as mathematics. Not for users' text."""
    pieces = re.split(
        r"(?<![\w`.-](?<![^\x00-\x7f]))([A-ZΑ-Ωα-ωf]\u0304?_[A-Za-z0-9]{1,3}|[A-Zα-ω]\u0304)(?![A-Za-z_])",
        prose.replace("\u0304₀", "\u0304_0"),
    )
    return tuple(symbol(piece) if index % 2 else piece for index, piece in enumerate(pieces) if piece)


def numeral(number: Decimal | str) -> Maths:
    """A rounded number, or one spelt as in a clause."""
    return _numeral(str(number), isinstance(number, str))


@lru_cache(maxsize=4096)
def _numeral(text: str, as_spelt: bool) -> Maths:
    if as_spelt:
        digits, _e, exponent = text.lower().lstrip("+").partition("e")
        power = int(exponent or 0)
    else:
        digits, power = parts(Decimal(text))
    body: Maths = Digits(digits.lstrip("-"))
    if power:
        body = row(body, Sign("×", tight=True), Script(Digits("10"), sup=numeral(str(power))))
    return row(MINUS, body) if digits.startswith("-") else body


def with_unit(number: Maths, unit: Unit) -> Maths:
    return row(number, Words(f" {unit.pretty}")) if unit.text else number


def relation(operator: str, lang: str) -> Sign:
    return Sign(RELATIONS[operator].japanese if lang == "ja" else RELATIONS[operator].printed)


def negated(node: Node) -> Node:
    """The opposite condition, without a `not` where one can be avoided."""
    match node:
        case Compare((operator,), operands):
            return Compare((RELATIONS[operator].opposite,), operands)
        case Compare(operators, operands):
            pairs = (Compare((operator,), operands[index : index + 2]) for index, operator in enumerate(operators))
            return Apply("or", tuple(map(negated, pairs)))
        case Apply("not", (inner,)):
            return inner
        case Apply("and" | "or" as operator, operands):
            return Apply("or" if operator == "and" else "and", tuple(map(negated, operands)))
    return Apply("not", (node,))


def typeset(
    node: Node,
    leaf: Callable[[Name | IsGiven], Maths],
    lang: str,
    numbers: bool = False,
    wording: Callable[[Name, str], str] | None = None,
) -> Maths:
    """`leaf` gives each name's symbol, or with `numbers` its value. `wording` words a text compared to a name."""
    return _Setter(leaf, lang, numbers, wording).set(as_printed(node))


def stated_units(node: Node, leaf: Callable[[Name], Maths]) -> str:
    """Such as "N/mm²; l_b: mm, A_f: mm²": the units of an empirical formula's result and values. Else empty."""
    taken = dict.fromkeys(f"{plain(leaf(name))}: {unit.pretty}" for name, unit in taken_in(node).items())
    return "; ".join(filter(None, [given_in(node).pretty, ", ".join(taken)]))


def _negative(maths: Maths) -> bool:
    return isinstance(maths, MathRow) and maths.parts[0] == MINUS


def _is(node: Node, *operators: str) -> bool:
    return isinstance(node, Apply) and node.operator in operators


def _first(maths: Maths) -> Maths:
    return (
        _first(maths.parts[0])
        if isinstance(maths, MathRow)
        else _first(maths.base)
        if isinstance(maths, Script)
        else maths
    )


@dataclass(slots=True)
class _Setter:
    leaf: Callable[[Name | IsGiven], Maths]
    lang: str
    numbers: bool
    wording: Callable[[Name, str], str] | None

    def set(self, node: Node) -> Maths:
        match node:
            case Name():
                return self.leaf(node)
            case Apply():
                return self.operation(node)
            case Number():
                return numeral(node.text)
            case Pi():
                return Letter("π")
            case String():
                return Words(node.text)
            case IsGiven():
                return row(self.leaf(node), Words(_(" is given").to(self.lang)))
            case Reduce():
                head = Sign("Σ", tight=True) if node.operator == "sum" else Words(node.operator)
                body = self.leaf(Name(node.over)) if node.operator == "count" else self.set(node.body)
                return row(head, Fence(row(body, Sign(":"), self.set(node.test)) if node.test else body))
            case Compare():
                return self.comparison(node)

    def comparison(self, node: Compare) -> Maths:
        name = next((operand for operand in node.operands if isinstance(operand, Name)), None)
        sides = [
            Words(self.wording(name, side.text))
            if isinstance(side, String) and name and self.wording
            else self.set(side)
            for side in node.operands
        ]
        signs = (relation(operator, self.lang) for operator in node.operators)
        return row(sides[0], *(part for pair in zip(signs, sides[1:], strict=True) for part in pair))

    def term(self, node: Node, *bracketed: str, leading: bool = False) -> Maths:
        """An operand, in brackets if it is one of these operations, or is negative and does not lead."""
        maths = self.set(node)
        if isinstance(node, Apply) and node.operator in bracketed:
            return Fence(maths)
        return Fence(maths) if _negative(maths) and (isinstance(node, Name) or not leading) else maths

    def operation(self, node: Apply) -> Maths:
        first, last = node.operands[0], node.operands[-1]
        match node.operator:
            case "+" | "-":
                bracketed = ("+", "-") if node.operator == "-" else ()
                rest = ((Sign(node.function.printed), self.term(term, *bracketed)) for term in node.operands[1:])
                return row(self.term(first, leading=True), *chain.from_iterable(rest))
            case "neg":
                return row(MINUS, self.term(first, "+", "-"))
            case "*":
                return self.product(first, last)
            case "/":
                return Fraction(self.storey(first), self.storey(last))
            case "**":
                base, exponent = self.set(first), self.set(last)
                if isinstance(first, Name) and isinstance(base, Script) and base.sup is None:
                    return Script(base.base, base.sub, exponent)
                return Script(base if isinstance(base, Letter | Digits | Words | Fence) else Fence(base), sup=exponent)
            case "sqrt":
                return Root(self.set(first))
            case "not":
                if isinstance(first, IsGiven):
                    return row(self.leaf(first), Words(_(" is not given").to(self.lang)))
                inner = self.set(first) if isinstance(first, Name) else Fence(self.set(first))
                before, after = _("not {condition}").to(self.lang).split("{condition}")
                return row(Words(before), inner, *[Words(after)] * bool(after))
            case "and" | "or":
                return self.separated(node, Words(LOGIC[node.operator].to(self.lang)), "and", "or")
        form = _CALL.fullmatch(node.function.printed)
        assert form
        name, index, left, right = form.groups()
        fence = Fence(self.separated(node, Sign(",")) if node.operands[1:] else self.set(first), left, right)
        head = Script(Words(name), Digits(normalize("NFKC", index))) if index else Words(name)
        return row(head, fence) if name else fence

    def storey(self, node: Node) -> Maths:
        """A numerator or denominator. A plain quotient in it takes a slash, so that fractions do not pile up."""
        if _is(node, "/") and not any(isinstance(part, Apply) for part in children(node)):
            above, below = map(self.set, children(node))
            if not isinstance(below, MathRow):
                return row(above, Sign("/", tight=True), below)
        return self.set(node)

    def separated(self, node: Apply, separator: Maths, *bracketed: str) -> Maths:
        operands = (Fence(self.set(part)) if _is(part, *bracketed) else self.set(part) for part in node.operands)
        return row(*[part for operand in operands for part in (separator, operand)][1:])

    def product(self, first: Node, last: Node) -> Maths:
        left, right = self.term(first, "+", "-", leading=True), self.term(last, "+", "-")
        if self.numbers or isinstance(start := _first(right), Digits):
            return row(left, TIMES, right)
        if isinstance(first, Number) and isinstance(left, Digits) and isinstance(start, Letter | Fence | Root):
            return row(left, right)
        return row(left, DOT, right)
