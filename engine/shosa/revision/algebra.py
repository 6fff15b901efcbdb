"""SymPy under a guard: it has no time limit of its own, and a clause can hold a formula that it never finishes."""

from __future__ import annotations

import inspect
import sys
import time
from collections.abc import Callable, Sequence
from functools import cache
from types import FrameType
from typing import TypeVar

import sympy
from sympy.polys.polyerrors import BasePolynomialError

from shosa.formula.functions import FUNCTIONS

T = TypeVar("T")

#: Function calls are counted, not seconds, so that a slow machine gives the same answer as a fast one.
MOST_CALLS = 500_000
#: Of processor time, for the rare calls that are each slow.
MOST_SECONDS = 10
MOST_BITS = 4000
MOST_EXPONENT = 200

#: How SymPy says that it has no method, or that a formula has no real value.
_GIVING_UP = (NotImplementedError, BasePolynomialError, RecursionError, ArithmeticError, ValueError)


class TooHard(BaseException):
    """Not an Exception, because SymPy catches those and carries on."""


def attempt(work: Callable[[], T]) -> T | None:
    """The result, or None if SymPy gives up or takes too long. Any other error is a bug, and is raised."""
    _warm_up()
    left, deadline = MOST_CALLS, time.process_time() + MOST_SECONDS

    def count(frame: FrameType, _event: str, _argument: object) -> None:
        nonlocal left
        left = -1 if left % 64 == 0 and time.process_time() > deadline else left - 1
        # Python drops what a generator raises as it is closed, and would stop counting.
        if left < 0 and not frame.f_code.co_flags & inspect.CO_GENERATOR:
            raise TooHard

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        return work()
    except (TooHard, *_GIVING_UP):
        return None
    finally:
        sys.settrace(previous)


@cache
def _warm_up() -> None:
    """`simplify` imports much on first use, and an import must never be interrupted."""
    x = sympy.Symbol("x")
    sympy.simplify(sympy.sqrt(x**2 + 1) / (x + 1) + sympy.sin(x))


def applied(operator: str, operands: Sequence[sympy.Expr]) -> sympy.Expr:
    """An operator of the formula language. Refuses numbers so long that one operation on them could take hours."""
    if operator in ("**", "gamma"):
        base, exponent = operands[0], operands[-1]
        size = max((_height(number) for number in exponent.atoms(sympy.Rational)), default=1)
        if size > MOST_EXPONENT or size * _bits(base) > MOST_BITS:
            if operator == "gamma" or not exponent.is_Rational or abs(exponent) > MOST_EXPONENT:
                raise TooHard
            # SymPy would take 0.7**0.8601 as a root of 7**8601. What holds for any exponent holds for this one.
            return base ** (sympy.sign(exponent) * sympy.Symbol(str(abs(exponent)), positive=True))
    result = FUNCTIONS[operator].symbolic(operands)
    exponents = (number for power in result.atoms(sympy.Pow) for number in power.exp.atoms(sympy.Rational))
    if _bits(result) > MOST_BITS or any(_height(number) > 5 * MOST_EXPONENT for number in exponents):
        raise TooHard
    return result


def _height(number: sympy.Rational) -> int:
    return int(max(abs(number.p), number.q))


def _bits(expression: sympy.Expr) -> int:
    return max((_height(number).bit_length() for number in expression.atoms(sympy.Rational)), default=1)


def equal(first: sympy.Expr, second: sympy.Expr) -> bool:
    """True only if it is proved."""
    difference = first - second
    return bool(
        difference == 0
        or (second != 0 and sympy.factor_terms(first / second) == 1)
        or (second != 0 and sympy.expand(sympy.log(sympy.factor_terms(first / second))) == 0)
        or sympy.simplify(difference) == 0
        or (second != 0 and sympy.simplify(sympy.factor(first) / sympy.factor(second)) == 1)
    )
