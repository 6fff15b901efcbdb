"""How a table may state a strain."""

from __future__ import annotations

import re
from fractions import Fraction

import numpy as np

from shosa.errors import error
from shosa.formula.units import ONE, Unit
from shosa.tables.cells import ColumnHeading
from shosa.tables.columns import Columns
from shosa.tables.table import SheetTable
from shosa.text import _

STRAIN = (
    "strain",
    "ひずみ",
    "歪み",
    "歪",
    "平均ひずみ",
    "軸ひずみ",
    "average strain",
    "axial strain",
    "eps",
    "epsilon",
    "ε",
)
#: No steel gets this far. Such a number is in per cent or in microstrain.
MOST_STRAIN = 0.5
_MICRO = re.compile(r"(μ|u|micro)\s*(ε|e|st|strain)?|[x×]?\s*(10\^?[-−]6|1?e-0?6)", re.IGNORECASE)


def strain_unit(table: SheetTable, heading: ColumnHeading) -> Unit:
    if _MICRO.fullmatch(heading.unit):
        return Unit("μ", ONE.dimension, Fraction(1, 1_000_000))
    return table.scale(heading, ONE)


def refuse_huge(table: SheetTable, columns: Columns, heading: ColumnHeading) -> None:
    strains = columns.numbers[heading]
    if (huge := np.abs(strains) >= MOST_STRAIN).any():
        index = int(huge.argmax())
        message = _(
            'a strain of {value:g} is not possible. If the column is in per cent or microstrain, head it "{name} (%)" '
            'or "{name} (μ)".',
            value=strains[index],
            name=heading.name,
        )
        raise error(message, table.place(int(columns.rows[index]), heading))
