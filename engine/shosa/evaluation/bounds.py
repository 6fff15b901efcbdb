"""Whether a value is one that its input allows."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np

from shosa.edition.clause import Input
from shosa.formula.arrays import SHORT, Data, Mask, every
from shosa.formula.units import ONE, in_base
from shosa.text import Text, _

#: A value that is computed to be exactly at an inclusive bound may miss it by this much.
NOISE = 1e-12


class _Bound(NamedTuple):
    holds: Callable[[Data, float], Mask]
    #: Of an array, the number that comes nearest to breaking it.
    extreme: Callable[[Data], float]
    message: Text
    #: How far past the edge a value may lie, relative to the edge.
    slack: float = 0.0


_BOUNDS = {
    "above": _Bound(operator.gt, np.ndarray.min, _("must be above {bound}")),
    "at_least": _Bound(operator.ge, np.ndarray.min, _("must be at least {bound}"), -NOISE),
    "below": _Bound(operator.lt, np.ndarray.max, _("must be below {bound}")),
    "at_most": _Bound(operator.le, np.ndarray.max, _("must be at most {bound}"), NOISE),
}


def breaches(declared: Input, data: Data) -> list[tuple[Text, Mask]]:
    """Each rule that the data breaks, with the rows that break it."""
    found = []
    for bound, edge, written in _edges(declared):
        # One pass that allocates nothing settles the usual case. A NaN fails it.
        if isinstance(data, np.ndarray) and data.size > SHORT and bound.holds(bound.extreme(data), edge):
            continue
        if not every(kept := bound.holds(data, edge)):
            found.append((bound.message.filled(bound=written), np.logical_not(kept)))
    if declared.choices and not _plainly_among(data, declared):
        unit = declared.unit or ONE
        allowed = (choice if isinstance(choice, str) else in_base(choice, unit) for choice in declared.choices)
        if not every(kept := reduce(operator.or_, (data == choice for choice in allowed))):
            message = _("must be one of {choices}", choices=", ".join(map(str, declared.choices)))
            found.append((message, np.logical_not(kept)))
    return found


@lru_cache(maxsize=4096)
def _edges(declared: Input) -> list[tuple[_Bound, float, str]]:
    """Each bound with its edge, in base units and as it is written."""
    unit = declared.unit or ONE
    bounds = ((_BOUNDS[name], in_base(edge, unit), f"{edge} {unit.text}".strip()) for name, edge in declared.bounds)
    return [(bound, edge + bound.slack * abs(edge), written) for bound, edge, written in bounds]


def _plainly_among(data: Data, declared: Input) -> bool:
    """For a word, and for words with many choices, one pass settles the usual case."""
    if isinstance(data, str):
        return data in declared.choices
    many = isinstance(data, np.ndarray) and data.dtype.kind == "U" and len(declared.choices) > 16
    return many and set(data.ravel().tolist()).issubset(declared.choices)
