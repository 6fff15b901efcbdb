"""The columns of a force table that are not read. None may be a force that is dropped unseen."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from shosa.errors import Problems, error
from shosa.job.loads.force_rows import ELEMENT, LOAD, POSITION
from shosa.job.tables.layout import ForceLayout, Recogniser
from shosa.tables.cells import ColumnHeading, looks_numeric
from shosa.tables.heading_units import is_force_unit, partings
from shosa.tables.remarks import MARK
from shosa.tables.table import SheetTable
from shosa.tables.vocabulary import vocabulary
from shosa.text import _

#: An unknown column that shows numbers in so many rows need not be read to its end.
_SAMPLE = 1000


@dataclass(frozen=True, eq=False)
class UnknownColumns:
    table: SheetTable
    layout: ForceLayout
    recogniser: Recogniser
    neglect: Sequence[str]
    warnings: Problems

    def review(self) -> list[ColumnHeading]:
        """Gives those that must be looked at again once all is read."""
        table, layout = self.table, self.layout
        skipped = self.recogniser.options.skipped(table.headings) - layout.used
        native = layout.dialect.forces if layout.dialect else {}
        for at in (at for at in table.headings if at in skipped and at.key in native):
            if native[at.key][0] not in self.neglect:
                message = _('this column is a force, and is not checked, since it is listed under "skip_columns"')
                self.warnings.add(table.place(table.row, at), message)
        known, first = layout.used | skipped, min(at.column for at in layout.used)
        aside = vocabulary().aside | (layout.dialect.aside if layout.dialect else frozenset())
        doubtful = [
            at for at in table.headings if at not in known and at.key not in aside and (at.text or at.column > first)
        ]
        for at in doubtful:
            if MARK.fullmatch(at.key) and not self.has_units:
                message = _(
                    'a column of units is not read. State the units in the headings, and list it under "skip_columns".'
                )
                raise error(message, table.place(table.row, at))
        doubtful = [at for at in doubtful if not self.is_added(at)]
        sample = [cells for _row, cells in islice(table.records(), _SAMPLE)] if doubtful else []
        return [at for at in doubtful if not self.leave_out(at, (cells[at.column] for cells in sample))]

    @property
    def has_units(self) -> bool:
        return self.layout.sure and all(one.at.unit for one in self.layout.forces)

    def is_added(self, at: ColumnHeading) -> bool:
        """Whether a user added it to a program's table, rather than its being a force under a changed heading."""
        layout = self.layout
        if not layout.sure or not layout.dialect or at in layout.displaced:
            return False
        native = layout.dialect.forces
        given = {native[one.key] for one in self.table.headings if one.key in native}
        by_position = any(position for _name, position in given)
        absent = [key for key, force in native.items() if force not in given and bool(force[1]) == by_position]
        return not absent or (self.has_units and not _in_force_units(at) and not any(key in at.key for key in absent))

    def leave_out(self, at: ColumnHeading, cells: Iterable[str]) -> bool:
        """Whether it holds numbers. Those may be forces, so they must be set aside in so many words."""
        place, numeric = self.table.place(self.table.row, at), any(map(looks_numeric, cells))
        mapped = "columns" in self.recogniser.options.at
        readings = [at, *partings(at, {})]
        if numeric and mapped and (_in_force_units(at) or any(map(self.recogniser.is_force, readings))):
            message = _(
                'this column holds a force, which the map leaves out. Add it under "columns", or if it is not to be '
                'checked, list it under "skip_columns".'
            )
            raise error(message, place)
        if numeric and (self.layout.sure or not mapped):
            message = _(
                "this column holds numbers, but its heading is not one that Shosa knows ({known}). In the job, say "
                'what it is under "columns", or list it under "skip_columns".',
                known=", ".join([ELEMENT, LOAD, POSITION, *self.recogniser.forces]),
            )
            raise error(message, place)
        if (at.text and not self.layout.sure) or numeric:
            self.warnings.add(place, _('this column is left out. If that is right, list it under "skip_columns".'))
        return numeric


def _in_force_units(at: ColumnHeading) -> bool:
    return any(is_force_unit(one.unit) for one in (at, *partings(at, {})))
