"""A formula as a SymPy expression, for analysis."""

from __future__ import annotations

import itertools
from fractions import Fraction

import sympy

from shosa.formula.functions import RELATIONS
from shosa.formula.tree import Apply, Compare, IsGiven, Name, Node, Number, Pi, Reduce, String, spell


def expression(node: Node) -> sympy.Expr:
    """Names become symbols named as `spell` gives them, text a symbol in quotes, and numbers are exact."""
    match node:
        case Number():
            return sympy.Rational(Fraction(node.text) * node.unit.scale)
        case String():
            return sympy.Symbol(repr(node.text))
        case Pi():
            return sympy.pi
        case Name():
            return sympy.Symbol(spell(node.path))
        case IsGiven():
            return sympy.Symbol(f"given({node.name})")
        case Reduce():
            test = [expression(node.test)] if node.test else []
            return sympy.Function(f"{node.operator}_over")(expression(node.body), sympy.Symbol(spell(node.over)), *test)
        case Compare():
            sides = itertools.pairwise(map(expression, node.operands))
            signs = (getattr(sympy, RELATIONS[sign].sympy) for sign in node.operators)
            return sympy.And(*(sign(*pair) for sign, pair in zip(signs, sides, strict=True)))
        case Apply():
            return node.function.symbolic(map(expression, node.operands))
