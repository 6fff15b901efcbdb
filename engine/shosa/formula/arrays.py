"""Arrays with an entry for each row, and logic on masks of rows.

One truth value often stands for all rows. NumPy takes many times as long to combine that with an array as to combine
two arrays, so these functions do not ask it to.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Indices = NDArray[np.integer]
#: A number, a word or a truth value, or an array of them. The edition's validator knows which, and mypy cannot.
Data = Any
#: One truth value for all rows, or an array with one for each.
Mask = Any
#: On arrays of no more rows than this, as a small job has, the time of a NumPy function is nearly all in calling it.
SHORT = 32


def both(one: Mask, other: Mask) -> Mask:
    if not isinstance(one, np.ndarray):
        return other if one else one
    return np.logical_and(one, other) if isinstance(other, np.ndarray) else one if other else other


def either(one: Mask, other: Mask) -> Mask:
    if not isinstance(one, np.ndarray):
        return one or other
    return np.logical_or(one, other) if isinstance(other, np.ndarray) else other or one


def some(rows: Mask) -> bool:
    if not isinstance(rows, np.ndarray):
        return bool(rows)
    return bool(np.count_nonzero(rows) if rows.size <= SHORT else rows.any())


def every(rows: Mask) -> bool:
    if not isinstance(rows, np.ndarray):
        return bool(rows)
    return bool(np.count_nonzero(rows) == rows.size if rows.size <= SHORT else rows.all())


def in_rows(data: Data, rows: Indices | None) -> Data:
    """Of an array, these rows or all. One value stands for any rows."""
    return data.take(rows) if rows is not None and isinstance(data, np.ndarray) and data.ndim else data
