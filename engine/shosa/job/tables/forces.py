"""Force tables: in our own layout, in an analysis program's, or as a job's column map describes them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from shosa.edition.clause import Input
from shosa.edition.code import DesignCode
from shosa.errors import Place, Problems, error, placed, unknown
from shosa.formula.arrays import Bools
from shosa.formula.units import ONE, Unit
from shosa.job.loads.force_rows import ELEMENT, LABELS, LOAD, POSITION, ForceSheet
from shosa.job.loads.reader import Load, envelope_of
from shosa.job.source import JobSource
from shosa.job.tables.labels import RowLabels
from shosa.job.tables.layout import NODE, ForceLayout, Recogniser
from shosa.job.tables.options import TableOptions
from shosa.job.tables.parts import PartMaker, remove_noise
from shosa.job.tables.signs import Signs
from shosa.job.tables.single_loads import single_loads
from shosa.job.tables.table_loads import TableLoad
from shosa.job.tables.units import force_units
from shosa.job.tables.unknown_columns import UnknownColumns
from shosa.job.tables.use import ColumnUse, TableUse
from shosa.tables.cells import ERROR_VALUE, ColumnHeading, heading
from shosa.tables.columns import Columns
from shosa.tables.remarks import other_unit
from shosa.tables.table import SheetTable, computed
from shosa.tables.vocabulary import vocabulary
from shosa.text import _


@dataclass
class ForceTables:
    source: JobSource
    code: DesignCode
    forces: Mapping[str, Input]
    axial: str | None
    neglect: Sequence[str]
    #: With any, rows are their effects, and not design forces.
    loads: Sequence[Load]
    problems: Problems
    warnings: Problems
    parts: list[ForceSheet] = field(default_factory=list)
    uses: list[TableUse] = field(default_factory=list)
    #: As in Recogniser.
    joined_names: bool = False

    def recogniser(self, options: TableOptions) -> Recogniser:
        names = [*LABELS, *self.forces, *vocabulary().forces.values()]
        for name, item in options.mapped():
            if name not in names:
                raise item.error(unknown(_("key"), name, names))
        dialects = options.dialects(self.source, frozenset(names) - set(LABELS))
        return Recogniser(self.forces, options, dialects, "dialect" in options.at, self.joined_names)

    def read(self, options: TableOptions) -> Sequence[str]:
        """Gives the sheets that were passed over."""
        recogniser, design_forces = self.recogniser(options), options.at["design_forces"]
        if design_forces.data and self.loads:
            message = _('the job has "loads", so its tables give their effects. Check design forces in another job.')
            raise design_forces.error(message)
        tables, others = options.tables(self.source, recogniser.wanted)
        if not tables:
            self.refuse_unknown_forces(recogniser)
            message = _(
                'no row has the headings of a force table, such as "member, load, N (kN), M (kN*m)". '
                'For other headings, give "columns" or "dialect" under "tables" in the job.'
            )
            raise error(message, Place(str(options.file.data)))
        before = len(self.uses)
        for table in tables:
            with self.problems.collect():
                self.table(table, recogniser)
        if not (self.loads or design_forces.data):
            loads = [load for use in self.uses[before:] for load in use.loads]
            if problem := single_loads(loads, Place(str(options.file.data))):
                self.problems.found.append(problem)
        return others

    def refuse_unknown_forces(self, recogniser: Recogniser) -> None:
        """Names the headings that stand beside the member's, if any row has that."""
        wanted = replace(recogniser.wanted, is_header=recogniser.names_members)
        for table in recogniser.options.tables(self.source, wanted)[0][:1]:
            layout = recogniser.layout(table.headings)
            if not layout.forces and (
                others := [at.text for at in table.headings if at.text and at not in layout.used]
            ):
                message = _(
                    "none of these headings is that of a force, with or without a unit: {headings}. Write them as in "
                    '"N (kN)", or give "columns" or "dialect" under "tables" in the job.',
                    headings=", ".join(others[:12]),
                )
                raise error(message, table.place(table.row))

    def layout(self, table: SheetTable, recogniser: Recogniser) -> ForceLayout:
        for _name, item in recogniser.options.mapped():
            recogniser.options.column(item, table)
        layout = recogniser.layout(table.headings)
        for at, other, name in layout.clashes:
            message = _(
                'this column and "{other}" both give {name}. Choose one under "columns" in the job.',
                other=other.text,
                name=name,
            )
            raise error(message, table.place(table.row, at))
        if self.loads and LOAD not in layout.labels:
            raise error(_('the job has "loads", so this table needs a column for the load'), table.place(table.row))
        if layout.dialect and NODE in layout.dialect.labels and NODE not in layout.labels:
            sections = layout.dialect.labels.get(POSITION, ())
            if not any(at.key in sections for at in table.headings):
                message = _(
                    "the signs of {program} depend on the end of the member, so this table needs its column of nodes",
                    program=layout.dialect.name,
                )
                raise error(message, table.place(table.row))
        return layout

    def table(self, table: SheetTable, recogniser: Recogniser) -> None:
        layout, options = self.layout(table, recogniser), recogniser.options
        unknown_columns = UnknownColumns(table, layout, recogniser, self.neglect, self.warnings)
        unsure = unknown_columns.review()
        given = [column for column in layout.forces if column.name not in self.neglect]
        defaults = {one: self.code.job_unit(self.forces[one.name]) for one in given if one.name in self.forces}
        units, gaps = force_units(table, layout, recogniser, defaults, self.warnings)
        signs = Signs(table, layout, options, self.axial, self.warnings)
        for column in units:
            signs.settle(column, self.forces)
        numbers = {column.at: bare for column, bare in units.items()} | dict.fromkeys(layout.unchecked, ONE)
        read = table.read(
            numbers, list(dict.fromkeys([*(at for own in layout.labels.values() for at in own), *unsure]))
        )
        _refuse_second_table(table, read, layout.labels[ELEMENT][0], units.values())
        _refuse_error_labels(table, read, [at for own in layout.labels.values() for at in own])
        for at in unsure:
            unknown_columns.leave_out(at, read.words[at].texts)
        noise = 0
        for at, bare in {**numbers, **{column.at: default for column, default in defaults.items()}}.items():
            noise += remove_noise(read.numbers[at], bare)
        rows = RowLabels(table, layout, options, read, frozenset(envelope_of(load.name)[0] for load in self.loads))
        labels, kept, loads = rows.labels()
        maker = PartMaker(rows, labels, signs, units, frozenset(column.name for column in given), gaps)
        for part in maker.parts():
            self.parts += _by_what_they_lack(part, kept, read, layout.unchecked)
        self.uses.append(self.use(maker, int(np.count_nonzero(kept)), loads, noise))

    def use(self, maker: PartMaker, count: int, loads: Sequence[TableLoad], noise: int) -> TableUse:
        table, layout, signs, options = maker.rows.table, maker.rows.layout, maker.signs, maker.rows.options
        used = {own[0]: ColumnUse(" / ".join(at.text for at in own), label) for label, own in layout.labels.items()}
        for one in (one for one in layout.forces if one.name not in self.neglect):
            unit = maker.units[one].text if one in maker.units else ""
            used[one.at] = ColumnUse(one.at.text, one.name, unit, one in signs.reversed, one.position)
        read = layout.used - {one.at for one in layout.forces if one.name in self.neglect}
        return TableUse(
            "forces",
            options.base_name,
            table.sheet.name,
            count,
            tuple(used[at] for at in table.headings if at in used),
            tuple(at.text for at in table.headings if at.text and at not in read),
            layout.dialect.name if layout.dialect else "",
            signs.axial,
            signs.moment,
            NODE in layout.labels,
            tuple(loads),
            signs.axial_known,
            noise,
            table.has_merged_cells or maker.rows.filled,
            "columns" in options.at,
        )


def _by_what_they_lack(
    part: ForceSheet, kept: Bools, read: Columns, unchecked: Sequence[ColumnHeading]
) -> Iterator[ForceSheet]:
    """The rows that are kept. Those with a force that Shosa has no name for go apart, with that as their gap."""
    for at in unchecked:
        if (acting := kept & (read.numbers[at] != 0)).any():
            gap = _('{table} gives a "{heading}", for which there is no check', table=part.table, heading=at.name)
            yield replace(part.taken(np.flatnonzero(acting)), gaps=(*part.gaps, gap))
            kept = kept & ~acting
    yield part if kept.all() else part.taken(np.flatnonzero(kept))


def _refuse_error_labels(table: SheetTable, read: Columns, labels: Sequence[ColumnHeading]) -> None:
    """A row whose member has become #REF! would otherwise be passed over as another's."""
    for at in labels:
        if errors := {text for text in read.words[at].texts if text[:1] == "#" and ERROR_VALUE.fullmatch(text)}:
            row = int(np.argmax(read.words[at].among(errors)))
            place = table.place(int(read.rows[row]), at)
            with placed(place):
                text = computed(read.words[at][row])
            raise error(_('the cell holds the error "{text}"', text=text), place)


def _refuse_second_table(table: SheetTable, read: Columns, member: ColumnHeading, units: Collection[Unit]) -> None:
    """Under other headings the rows may have another order of columns, or other units."""
    for row in dict.fromkeys(row for row, _problem in read.problems):
        key = heading(0, text := read.words[member][row]).key
        if key == member.key or vocabulary().labels.get(key) == ELEMENT:
            message = _("other headings start here. Put each table in a file or a sheet of its own.")
            raise error(message, table.place(int(read.rows[row])))
        if text not in table.title and any(other_unit(text, one) for one in units):
            message = _("other units are named here. Put each table in a file or a sheet of its own.")
            raise error(message, table.place(int(read.rows[row])))
