"""What must be said about a value: that it is refused, warned of, or rests on something unverified.

Nothing is raised during evaluation. A note travels with every value computed from the one that it concerns, with a
mask of the rows that it holds for, so that a branch which a row does not take cannot spoil that row.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from shosa.formula.arrays import Mask, both, either, some
from shosa.text import Text


@dataclass(frozen=True)
class Note:
    #: refused, missing (a refusal for want of an optional input), warning or unverified.
    kind: str
    clause: str
    #: The value or input concerned.
    name: str
    message: Text
    #: For an unverified one, the part of the clause that has that basis.
    provision: str = field(default="", kw_only=True)

    @property
    def refuses(self) -> bool:
        return self.kind in ("refused", "missing")


#: Each mask is True for every row, or an array with at least one true.
Notes = Mapping[Note, Mask]
NONE: Notes = {}


def merged(all_notes: Iterable[Notes]) -> Notes:
    result = NONE
    for notes in all_notes:
        if notes and result and notes is not result:
            result = {**result, **{note: either(result.get(note, False), mask) for note, mask in notes.items()}}
        elif notes:
            result = notes
    return result


def within(notes: Notes, rows: Mask) -> Notes:
    """The notes as far as they concern these rows."""
    if rows is True or not notes:
        return notes
    masks = ((note, both(mask, rows)) for note, mask in notes.items())
    return {note: mask if getattr(mask, "ndim", 0) else True for note, mask in masks if some(mask)}


def refused(notes: Notes) -> Mask:
    """The rows that have no value. False if there are none."""
    rows: Mask = False
    for note, mask in notes.items():
        if note.refuses:
            if mask is True:
                return True
            rows = either(rows, mask)
    return rows


def refusing(notes: Notes, note: Note, rows: Mask) -> Notes:
    """Add a refusal for those rows that have none yet, so that each row keeps its first cause."""
    return merged([notes, within({note: True}, both(rows, np.logical_not(refused(notes))))])
