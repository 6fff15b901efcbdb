"""Tells a value that is only the rounding error of a zero, as 0.1 + 0.2 − 0.3 is, from one that is really small."""

from __future__ import annotations

import numpy as np

from shosa.evaluation.trace import outcome_of
from shosa.evaluation.value import Computed, Same, Value
from shosa.formula.functions import Units
from shosa.formula.tree import Apply, Name, Node

#: How far rounding can have moved an operand, relative to its size.
ROUNDING = 1e-14


def denoised(value: Value) -> float:
    """The value's number, or zero if it would be zero in exact arithmetic."""
    number = float(value.data)
    # No terms that a structure has could leave more than this, so most values need no look.
    if not number or abs(number) > 1e-9 * 1e3**value.unit.dimension.degree:
        return number
    how = outcome_of(value).how
    if isinstance(how, Same):
        return denoised(how.value)
    with np.errstate(all="ignore"):
        return 0.0 if isinstance(how, Computed) and not _flushed(how.written_out.tree, how) else number


def _flushed(node: Node, how: Computed) -> np.float64:
    """A result whose very sign turns on the last digits of an operand counts as zero."""
    if isinstance(node, Name) and isinstance(how.operands[node].value.data, float):
        return np.float64(denoised(how.operands[node].value))
    if not isinstance(node, Apply) or node.function.units is Units.LOGIC:
        return np.float64(how.part(node))
    operands = [_flushed(operand, how) for operand in node.operands]
    largest = int(np.argmax(np.abs(operands)))

    def moved(by: float) -> np.float64:
        return np.float64(node.function(*operands[:largest], operands[largest] * (1 + by), *operands[largest + 1 :]))

    # A pole changes sign too, but not through zero.
    cancels = np.sign(moved(-ROUNDING)) * np.sign(moved(ROUNDING)) < 0 and abs(moved(0)) < abs(moved(ROUNDING))
    return np.float64(0) if cancels else moved(0)
