"""Positions along an element. A program gives two rows at the station of a point load, one for each side of it."""

from __future__ import annotations

import math
import re

import numpy as np

from shosa.formula.arrays import Bools, Indices
from shosa.job.loads.force_rows import POSITION, ForceRows
from shosa.tables.cells import folded, plain_number
from shosa.tables.columns import words_of

#: Rows of one load at one station: each side of a point load, on each of the elements that meet there.
MOST_AT_A_STATION = 4
#: As programs write them, such as I[12] and 1/4. No two of these are spellings of one position.
_ENDS = re.compile(r"(?:(?:[IJ]\[[0-9]+\]|[0-9]/[0-9])\n)*+")


def position_codes(rows: ForceRows) -> Indices:
    """A number for each row's position, however it is spelt."""
    positions = rows.labels[POSITION]
    if _ENDS.fullmatch("\n".join([*positions.texts, ""])):
        return positions.codes
    return words_of(map(_position_key, positions.texts)).codes[positions.codes]


def _position_key(text: str) -> str:
    number = plain_number(text)
    return repr(number + 0.0) if math.isfinite(number) else folded(text).replace(" ", "")


def occurrences(keys: Indices) -> Indices:
    """For each key, how many before it are the same."""
    found = np.zeros(len(keys), dtype=np.int32)
    if len(repeated := np.flatnonzero(np.bincount(keys).take(keys) > 1)):
        order = repeated[np.argsort(keys.take(repeated), kind="stable")]
        place = np.arange(len(order))
        starts: Bools = np.diff(keys.take(order), prepend=-1) != 0
        found[order] = place - np.maximum.accumulate(np.where(starts, place, 0))
    return found


def turns_at_stations(rows: ForceRows, owned: Indices, cells: Indices) -> Indices:
    """Which of its station's rows each is. `cells` are alike for rows of one element, load and position.

    Only one table's rows at a distance take turns. Others that are alike stay so, to be reported as repeats.
    """
    positions = rows.labels[POSITION]
    stations = positions.among({text for text in positions.texts if math.isfinite(plain_number(text))}).take(owned)
    part = rows.part_of.take(owned)
    one_part = np.zeros(int(cells.max()) + 1, dtype=np.int32)
    one_part[cells] = part
    mixed = np.zeros(len(one_part), dtype=bool)
    mixed[cells[one_part.take(cells) != part]] = True
    return np.minimum(occurrences(cells), MOST_AT_A_STATION - 1) * (stations & ~mixed.take(cells))
