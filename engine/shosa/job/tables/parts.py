"""A force table's numbers as parts of the job's rows: with Shosa's signs, and without a solver's noise."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import PureWindowsPath

import numpy as np

from shosa.errors import Place
from shosa.formula.arrays import Floats
from shosa.formula.units import Unit
from shosa.job.loads.force_rows import POSITION, REVERSED, ForceSheet
from shosa.job.tables.labels import RowLabels
from shosa.job.tables.layout import NODE, ForceColumn
from shosa.job.tables.signs import Signs
from shosa.tables.columns import TextColumn
from shosa.tables.table import place_in
from shosa.text import Text

#: A force smaller than this, in the unit that a job's bare numbers have (kN, kN*m), is zero.
NOISE = 1e-7


def remove_noise(values: Floats, bare: Unit) -> int:
    """In place, and gives the count. `bare` is the unit that a job's bare numbers have."""
    small = np.flatnonzero(np.abs(values) < NOISE * bare.factor)
    count = int(np.count_nonzero(values[small]))
    values[small] = 0.0
    return count


@dataclass(frozen=True, eq=False)
class PartMaker:
    rows: RowLabels
    labels: Mapping[str, TextColumn]
    signs: Signs
    #: Of the forces that are read: the unit of each one's bare numbers.
    units: Mapping[ForceColumn, Unit]
    #: Also those that the edition does not know.
    names: frozenset[str]
    gaps: tuple[Text, ...]

    def parts(self) -> Iterator[ForceSheet]:
        """One for each position that a row holds."""
        positions = dict.fromkeys(column.position for column in self.units if column.position)
        return map(self.part, positions or [""])

    def part(self, position: str) -> ForceSheet:
        table, read, layout, ends = self.rows.table, self.rows.read, self.rows.layout, self.rows.ends
        own = {column.name: column for column in self.units if column.position in ("", position)}
        headings = {POSITION: layout.column(NODE)} | {label: layout.column(label) for label in layout.labels}
        headings |= {name: column.at for name, column in own.items()}
        # `origin` outlives the reading, and must not keep the file's content.
        file, sheet, lines, units, negated = (
            table.sheet.file,
            table.sheet.name,
            read.rows,
            self.units,
            self.signs.negated,
        )

        def origin(row: int, name: str, data: float) -> tuple[Place, str]:
            place = place_in(file, sheet, int(lines[row]), headings.get(name))
            if name not in own:
                return place, "0"
            turned = (own[name] in negated) != (ends is not None and bool(ends[row]))
            value = (0.0 - data if turned else data) / units[own[name]].factor
            return place, f"{value:.15g} {units[own[name]].text}" + (REVERSED if turned else "")

        forces = {}
        for name, column in own.items():
            values = read.numbers[column.at]
            values = 0.0 - values if column in negated else values
            forces[name] = values if ends is None else np.where(ends, 0.0 - values, values)
        labels = dict(self.labels)
        if position:
            labels[POSITION] = TextColumn(np.zeros(len(lines), dtype=np.int32), [position])
        named = PureWindowsPath(file).name + (f" ({sheet})" if sheet else "")
        concurrent = bool(self.rows.options.at["concurrent"].data)
        about = (named, self.gaps, self.signs.doubt, concurrent)
        return ForceSheet(len(lines), labels, forces, self.names, origin, read.problems, *about)
