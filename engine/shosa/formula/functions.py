"""Every operator, function and comparison of formulas, with all its forms. A new function is one entry here."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from functools import reduce
from typing import Any

import numpy as np

from shosa.formula import intervals as iv
from shosa.formula.arrays import Data, Mask, both, either


class Units(Enum):
    """What a function takes, and the dimension that it then gives."""

    PURE = auto()
    #: Quantities of one dimension, and it gives that.
    SAME = auto()
    #: Quantities of one dimension, and it gives a pure number that is the same in any unit.
    ANY = auto()
    PRODUCT = auto()
    QUOTIENT = auto()
    ROOT = auto()
    POWER = auto()
    LOGIC = auto()
    #: A condition, and two quantities of one dimension.
    CHOICE = auto()
    #: A quantity and a unit, and it gives the bare number; and the way back.
    TO_NUMBER = auto()
    TO_QUANTITY = auto()


#: How tightly an operator binds.
Rank = IntEnum("Rank", "OR AND NOT COMPARISON SUM PRODUCT NEGATION POWER CALL")


@dataclass(frozen=True)
class Function:
    name: str
    #: Of NumPy numbers or arrays.
    kernel: Callable[..., Data]
    #: The name of SymPy's function, or a function of the `sympy` module and the operands.
    sympy: str | Callable[..., Any]
    #: On the page, with {} for the operands.
    printed: str
    excel: str
    units: Units = Units.PURE
    #: From intervals of the operands, one of the result. Without it no combination is ruled out where it is used.
    bounds: Callable[..., iv.Interval] | None = None
    #: From whether each operand is known to be positive, whether the result is.
    positive: Callable[[list[bool]], bool] = lambda _operands: False
    rank: Rank = Rank.CALL
    #: If true it takes two operands or more, and the kernel goes through them from the left.
    chains: bool = False

    def __call__(self, *operands: Data) -> Data:
        return reduce(self.kernel, operands) if self.chains else self.kernel(*operands)

    def symbolic(self, operands: Iterable[Any]) -> Any:
        import sympy

        return getattr(sympy, self.sympy)(*operands) if isinstance(self.sympy, str) else self.sympy(sympy, *operands)


def _gamma(x: float) -> float:
    try:
        return math.gamma(x)
    except (ValueError, OverflowError):
        return math.nan


def _piecewise(sympy: Any, test: Any, one: Any, other: Any) -> Any:
    return sympy.Piecewise((one, test), (other, True))


_AND, _OR = iv.ordered(np.logical_and), iv.ordered(np.logical_or)
_OPERATORS = (
    Function("+", operator.add, "Add", "+", "+", Units.SAME, iv.add, all, Rank.SUM, chains=True),
    Function("-", operator.sub, lambda _s, a, b: a - b, "−", "-", Units.SAME, iv.subtract, rank=Rank.SUM),
    Function("*", operator.mul, "Mul", "·", "*", Units.PRODUCT, iv.multiply, all, Rank.PRODUCT),
    Function("/", operator.truediv, lambda _s, a, b: a / b, "/", "/", Units.QUOTIENT, iv.divide, all, Rank.PRODUCT),
    Function("**", operator.pow, "Pow", "^", "^", Units.POWER, iv.power, operator.itemgetter(0), Rank.POWER),
    Function("neg", operator.neg, lambda _s, a: -a, "−", "-", Units.SAME, iv.negative, rank=Rank.NEGATION),
    Function("and", both, "And", "and", "AND({})", Units.LOGIC, _AND, rank=Rank.AND, chains=True),
    Function("or", either, "Or", "or", "OR({})", Units.LOGIC, _OR, rank=Rank.OR, chains=True),
    Function("not", np.logical_not, "Not", "not", "NOT({})", Units.LOGIC, iv.negation, rank=Rank.NOT),
)
#: Nobody writes these: filters and empirical formulas are made of them.
_MADE = (
    Function("if", lambda *x: np.where(*x)[()], _piecewise, "if({})", "IF({})", Units.CHOICE, iv.choice),
    Function("in", operator.truediv, lambda _s, a, b: a / b, "", "", Units.TO_NUMBER, iv.divide, all),
    Function("as", operator.mul, "Mul", "", "", Units.TO_QUANTITY, iv.multiply, all),
)
_CALLED = (
    Function("sqrt", np.sqrt, "sqrt", "√{}", "SQRT({})", Units.ROOT, iv.root, all),
    Function("abs", np.abs, "Abs", "|{}|", "ABS({})", Units.SAME, iv.absolute, all),
    Function("sign", np.sign, "sign", "sgn({})", "SIGN({})", Units.ANY, iv.ordered(np.sign), all),
    Function("min", np.minimum, "Min", "min({})", "MIN({})", Units.SAME, iv.ordered(np.minimum), all, chains=True),
    Function("max", np.maximum, "Max", "max({})", "MAX({})", Units.SAME, iv.ordered(np.maximum), any, chains=True),
    Function("exp", np.exp, "exp", "exp({})", "EXP({})", Units.PURE, iv.rising(np.exp), lambda _operands: True),
    Function("log", np.log, "log", "ln({})", "LN({})", Units.PURE, iv.rising(np.log)),
    Function("log10", np.log10, lambda s, a: s.log(a, 10), "log₁₀({})", "LOG10({})"),
    Function("sin", np.sin, "sin", "sin({})", "SIN({})"),
    Function("cos", np.cos, "cos", "cos({})", "COS({})"),
    Function("tan", np.tan, "tan", "tan({})", "TAN({})"),
    Function("asin", np.arcsin, "asin", "arcsin({})", "ASIN({})"),
    Function("acos", np.arccos, "acos", "arccos({})", "ACOS({})"),
    Function("atan", np.arctan, "atan", "arctan({})", "ATAN({})"),
    Function("sinh", np.sinh, "sinh", "sinh({})", "SINH({})"),
    Function("cosh", np.cosh, "cosh", "cosh({})", "COSH({})"),
    Function("tanh", np.tanh, "tanh", "tanh({})", "TANH({})"),
    # Excel's own FLOOR and CEILING treat negative numbers differently from version to version.
    Function("floor", np.floor, "floor", "⌊{}⌋", "INT({})"),
    Function("ceiling", np.ceil, "ceiling", "⌈{}⌉", "(-INT(-({})))"),
    Function("gamma", lambda a: np.vectorize(_gamma, otypes=[float])(a)[()], "gamma", "Γ({})", "_xlfn.GAMMA({})"),
)
FUNCTIONS = {function.name: function for function in (*_OPERATORS, *_MADE, *_CALLED)}
#: Those that a formula calls by name.
CALLABLE = tuple(function.name for function in _CALLED)


@dataclass(frozen=True)
class Relation:
    name: str
    kernel: Callable[[Data, Data], Mask]
    sympy: str
    printed: str
    japanese: str
    excel: str
    opposite: str


RELATIONS = {
    relation.name: relation
    for relation in (
        Relation("<", operator.lt, "Lt", "<", "<", "<", ">="),
        Relation("<=", operator.le, "Le", "≤", "≦", "<=", ">"),
        Relation(">", operator.gt, "Gt", ">", ">", ">", "<="),
        Relation(">=", operator.ge, "Ge", "≥", "≧", ">=", "<"),
        Relation("==", operator.eq, "Eq", "=", "=", "=", "!="),
        Relation("!=", operator.ne, "Ne", "≠", "≠", "<>", "=="),
    )
}
