"""Compiles a formula's tree to a float64 function of numbers or NumPy arrays.

The function does the arithmetic that the clause shows, in the order shown, out of a fixed set of operations: no source
code is generated. SymPy's `lambdify` gives the same values (a test holds the two together), but regroups the terms, and
importing SymPy would double the time that a small job takes.
"""

from __future__ import annotations

import itertools
import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from shosa.formula.arrays import Data, every
from shosa.formula.functions import FUNCTIONS, RELATIONS, Units
from shosa.formula.tree import Apply, Compare, IsGiven, Name, Node, Number, Pi, Reduce, String, walk

#: Long arrays go through a formula this many rows at a time, so that its intermediate results stay in the cache.
BLOCK = 50_000

_Part = Callable[[Sequence[Data]], Data]


def kernel(tree: Node, leaves: Sequence[Name | IsGiven]) -> Callable[..., Data]:
    """A function of `leaves`, in order. Sums over lists must have been written out.

    Given a list as `not_finite`, it adds its result to that unless every row is finite.
    """
    whole = _compile(tree, {leaf: index for index, leaf in enumerate(leaves)})
    if is_logic(tree):
        return lambda *values, not_finite=None: whole(values)

    def run(*values: Data, not_finite: list[Data] | None = None) -> Data:
        if not _long(values):
            result = whole(values)
            if not_finite is not None and not _finite(result):
                not_finite.append(result)
            return result
        finite = True

        def watched(block: Sequence[Data]) -> Data:
            # Looked at while the block is still in the cache.
            nonlocal finite
            result = whole(block)
            finite = finite and _finite(result)
            return result

        result = in_blocks(watched, values)
        if not finite and not_finite is not None:
            not_finite.append(result)
        return result

    return run


def is_logic(tree: Node) -> bool:
    """Whether it is a test without arithmetic, and so can neither overflow nor divide by zero."""
    functions = (part.function for part in walk(tree) if isinstance(part, Apply))
    return isinstance(tree, Compare | Apply) and all(function.units is Units.LOGIC for function in functions)


def _finite(result: Data) -> bool:
    if isinstance(result, float):
        return math.isfinite(result)
    return not (isinstance(result, np.ndarray) and result.dtype == np.float64) or every(np.isfinite(result))


def _long(values: Sequence[Data]) -> int:
    """The size of an array among these that is worth cutting into blocks, or zero."""
    for value in values:
        if isinstance(value, np.ndarray) and value.size > 2 * BLOCK:
            return value.size
    return 0


def in_blocks(function: _Part, values: Sequence[Data]) -> Data:
    """`function(values)` for a function that works row by row."""
    size, arrays = _long(values), [isinstance(value, np.ndarray) for value in values]
    if not size or any(value.shape != (size,) for value in itertools.compress(values, arrays)):
        return function(values)
    result = None
    for start in range(0, size, BLOCK):
        rows = slice(start, start + BLOCK)
        block = function([value[rows] if array else value for value, array in zip(values, arrays, strict=True)])
        result = np.empty(size, block.dtype) if result is None else result
        result[rows] = block
    return result


def _compile(node: Node, places: dict[Name | IsGiven, int]) -> _Part:
    match node:
        case Name() | IsGiven():
            return operator.itemgetter(places[node])
        case Number() | Pi() | String():
            constant = (
                node.text if isinstance(node, String) else np.float64(math.pi if isinstance(node, Pi) else node.value)
            )
            return lambda values: constant
        case Compare():
            sides = itertools.pairwise(_compile(operand, places) for operand in node.operands)
            tests = [_applied(RELATIONS[sign].kernel, pair) for sign, pair in zip(node.operators, sides, strict=True)]
            return _chained(FUNCTIONS["and"].kernel, tests)
        case Apply("**", (base, Number("2"))):
            return _applied(np.square, [_compile(base, places)])
        case Apply():
            operands = [_compile(operand, places) for operand in node.operands]
            return (_chained if node.function.chains else _applied)(node.function.kernel, operands)
        case Reduce():
            raise TypeError(node)


def _applied(function: Callable[..., Data], operands: Sequence[_Part]) -> _Part:
    match operands:
        case [only]:
            return lambda values: function(only(values))
        case [left, right]:
            return lambda values: function(left(values), right(values))
    return lambda values: function(*[operand(values) for operand in operands])


def _chained(function: Callable[..., Data], operands: Sequence[_Part]) -> _Part:
    """From the left. Each operand is used as soon as it is computed, while it is still in the cache."""
    if len(operands) < 3:
        return _applied(function, operands) if operands[1:] else operands[0]
    return lambda values: reduce(function, (operand(values) for operand in operands))
