"""Text to tree, through Python's `ast` and a short whitelist. Nothing in a formula is ever executed as code."""

from __future__ import annotations

import ast
import math
import re
import warnings

import numpy as np

from shosa.errors import error, unknown
from shosa.formula.functions import CALLABLE, FUNCTIONS, Rank
from shosa.formula.lists import NEIGHBOURS
from shosa.formula.tree import Apply, Compare, IsGiven, Name, NamePath, Node, Number, Pi, Reduce, String, children, walk
from shosa.text import _

MOST_CHARACTERS = 1000
MOST_NESTING = 40
MOST_EXPONENT = 64
MOST_OPERANDS = 20

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.BitAnd: "and",
    ast.BitOr: "or",
    ast.And: "and",
    ast.Or: "or",
    ast.USub: "neg",
    ast.Not: "not",
    ast.Invert: "not",
}
_COMPARISONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_SYMPY_SPELLINGS = {"Abs": "abs", "Min": "min", "Max": "max", "ln": "log"}
_SYMPY_RELATIONS = {"Eq": "==", "Ne": "!="}
_COUNTING = _("write a count as count(plates), or as count(p for p in plates if p.t > t_0)")
_DECIMAL = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?")


def parse(text: str) -> Node:
    source = " ".join(text.split())
    if len(source) > MOST_CHARACTERS:
        raise error(_("the formula is longer than the limit of {most} characters", most=MOST_CHARACTERS))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            parsed = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = _("Check the brackets, write every product with *, and avoid the names lambda, in, is and class.")
        raise error(_('cannot read the formula "{text}". {hint}', text=source[:200], hint=hint)) from None
    tree = _Reader(source).node(parsed.body, 0)
    _limit_exponents(tree, 1.0)
    return tree


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source.encode()

    def text(self, part: ast.expr) -> str:
        return self.source[part.col_offset : part.end_col_offset].decode()

    def nodes(self, parts: list[ast.expr], depth: int) -> tuple[Node, ...]:
        return tuple(self.node(part, depth + 1) for part in parts)

    def node(self, part: ast.expr, depth: int) -> Node:
        if depth > MOST_NESTING:
            raise error(_("nested deeper than the limit of {most} levels", most=MOST_NESTING))
        match part:
            case ast.Constant(value=str() as word):
                return String(word)
            case ast.Constant() if _DECIMAL.fullmatch(self.text(part)) and math.isfinite(float(self.text(part))):
                return Number(self.text(part))
            case ast.Name(id="pi"):
                return Pi()
            case ast.Name() | ast.Attribute() | ast.Call(func=ast.Name(id="previous" | "next")):
                return Name(self.path(part))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.node(part.operand, depth + 1)
            case ast.UnaryOp():
                return Apply(_OPERATORS[type(part.op)], self.nodes([part.operand], depth))
            case ast.BinOp(op=ast.BitXor()):
                raise error(_("write a power with **, not ^"))
            case ast.BinOp() if type(part.op) in _OPERATORS:
                return Apply(_OPERATORS[type(part.op)], self.nodes([part.left, part.right], depth))
            case ast.BoolOp():
                return Apply(_OPERATORS[type(part.op)], self.nodes(part.values, depth))
            case ast.Compare() if all(type(op) in _COMPARISONS for op in part.ops):
                operators = tuple(_COMPARISONS[type(op)] for op in part.ops)
                return Compare(operators, self.nodes([part.left, *part.comparators], depth))
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self.call(_SYMPY_SPELLINGS.get(name, name), part, depth)
        raise error(_('"{text}" is not allowed in a formula', text=self.text(part)[:100]))

    def path(self, part: ast.expr) -> NamePath:
        if isinstance(part, ast.Name) and not part.id.startswith("_"):
            return (part.id,)
        if isinstance(part, ast.Attribute) and not part.attr.startswith("_"):
            return (*self.path(part.value), part.attr)
        match part:
            case ast.Call(func=ast.Name(id=word), args=[ast.Name(id=item)], keywords=[]) if word in NEIGHBOURS:
                return (f"{word}({item})",)
        raise error(_('"{text}" is not allowed in a formula', text=self.text(part)[:100]))

    def call(self, name: str, part: ast.Call, depth: int) -> Node:
        match name, part.args:
            case "given", [ast.Name(id=optional)]:
                return IsGiven(optional)
            case "sum" | "min" | "max" | "count", [ast.GeneratorExp() as terms]:
                return self.over_list(name, terms, depth)
            case "count", [ast.Name() | ast.Attribute() as items]:
                return Reduce(name, Number("1"), "", self.path(items))
            case "Eq" | "Ne", operands if len(operands) == 2:
                return Compare((_SYMPY_RELATIONS[name],), self.nodes(part.args, depth))
            case "And" | "Or" | "Not", operands if operands and (len(operands) == 1) == (name == "Not"):
                return Apply(name.lower(), self.nodes(part.args, depth))
            case "sum", _:
                raise error(_("write a sum over a list as sum(p.b*p.t for p in plates)"))
            case "count", _:
                raise error(_COUNTING)
        if name not in CALLABLE:
            raise error(unknown(_("function"), name, [*CALLABLE, "sum", "count", "given", *NEIGHBOURS]))
        fewest, most = (2, MOST_OPERANDS) if FUNCTIONS[name].chains else (1, 1)
        if not fewest <= len(part.args) <= most:
            raise error(_("{name}() cannot take {count} values", name=name, count=len(part.args)))
        return Apply(name, self.nodes(part.args, depth))

    def over_list(self, name: str, terms: ast.GeneratorExp, depth: int) -> Reduce:
        loop = terms.generators[0]
        body, *tests = self.nodes([terms.elt, *loop.ifs], depth)
        if len(terms.generators) > 1 or any(isinstance(node, Reduce) for part in (body, *tests) for node in walk(part)):
            raise error(_("a sum over a list cannot hold another. Give the inner one a step of its own."))
        if not isinstance(loop.target, ast.Name) or loop.is_async:
            raise error(_("write a sum over a list as sum(p.b*p.t for p in plates)"))
        if name == "count" and body != Name((loop.target.id,)):
            raise error(_COUNTING)
        test = Apply("and", tuple(tests)) if len(tests) > 1 else next(iter(tests), None)
        return Reduce(name, Number("1") if name == "count" else body, loop.target.id, self.path(loop.iter), test)


def constant(node: Node) -> float | None:
    """The value of plain arithmetic on literals, such as an exponent of 1/3."""
    if isinstance(node, Number):
        return float(node.text)
    if not isinstance(node, Apply) or not Rank.SUM <= node.function.rank < Rank.CALL:
        return None
    operands = [constant(operand) for operand in node.operands]
    with np.errstate(all="ignore"):
        return None if None in operands else float(node.function(*map(np.float64, operands)))


def _limit_exponents(node: Node, outer: float) -> None:
    """Exact arithmetic on 9**9**9 would never end, so powers of powers count as their product."""
    if isinstance(node, Apply) and node.operator == "**":
        outer *= max(abs(constant(node.operands[1]) or 1.0), 1.0)
        if not outer <= MOST_EXPONENT:
            raise error(_("an exponent is larger than the limit of {most}", most=MOST_EXPONENT))
    for child in children(node):
        _limit_exponents(child, outer)
