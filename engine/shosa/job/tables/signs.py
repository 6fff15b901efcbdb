"""Which sign each force of a table has. What the table's own options state holds; then what its dialect knows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from shosa.edition.clause import Input
from shosa.errors import Problems, error
from shosa.job.tables.layout import NODE, ForceColumn, ForceLayout
from shosa.job.tables.options import TableOptions
from shosa.tables.dialect import UNKNOWN
from shosa.tables.table import SheetTable
from shosa.tables.vocabulary import vocabulary
from shosa.text import Text, _

TENSION_POSITIVE, HOGGING_POSITIVE = "tension-positive", "hogging-positive"
NO_SIGN = _(
    'the job does not say which sign is compression. Add "axial: compression-positive" '
    'or "axial: tension-positive" at the top.'
)


@dataclass
class Signs:
    table: SheetTable
    layout: ForceLayout
    options: TableOptions
    #: The job's.
    job_axial: str | None
    warnings: Problems
    #: How the table writes each, if it has the force and anything says.
    axial: str | None = None
    moment: str | None = None
    #: False if `axial` is only the job's.
    axial_known: bool = False
    #: The columns that are turned round, apart from what `axial` does.
    reversed: set[ForceColumn] = field(default_factory=set)
    #: The columns whose values change sign on the way in.
    negated: set[ForceColumn] = field(default_factory=set)
    #: Why the moment is checked with both signs, if it is.
    doubt: Text | None = None

    def settle(self, column: ForceColumn, forces: Mapping[str, Input]) -> None:
        reverse, tension = bool(self.options.at["columns"][column.name]["reverse"].data), False
        if forces[column.name].axial:
            self.axial, reverse = self._axial(column, reverse)
            tension = self.axial == TENSION_POSITIVE
        elif column.name == vocabulary().moment:
            self.moment, reverse = self._moment(column, reverse)
        if reverse:
            self.reversed.add(column)
        if reverse != tension:
            self.negated.add(column)

    def _axial(self, column: ForceColumn, reverse: bool) -> tuple[str, bool]:
        place, own, dialect = self.table.place(self.table.row, column.at), self.options.at["axial"], self.layout.dialect
        by_ends = NODE in self.layout.labels
        if dialect and by_ends and own.data not in (None, dialect.axial):
            message = _(
                "{program} gives end forces, whose sign depends on the end. Shosa knows it: remove this key.",
                program=dialect.name,
            )
            raise own.error(message)
        known = dialect if column.native == column.name else None
        self.axial_known = bool(own.data or (known and self.layout.sure))
        if own.data and not by_ends:
            return str(own.data), reverse
        if self.job_axial is None and not self.axial_known:
            raise error(NO_SIGN, place)
        if known is None:
            return str(own.data or self.job_axial), reverse
        stated = known.axial if by_ends or self.job_axial is None else self.job_axial
        if (stated != known.axial) != reverse:
            if not self.layout.sure:
                message = _(
                    "these may be the headings of {program}, which writes axial forces as {theirs}, unlike the job. "
                    'Say which sign this table has, with "axial" beside its "file" under "tables".',
                    program=known.name,
                    theirs=known.axial,
                )
                raise error(message, place)
            message = _(
                "{program} writes axial forces as {theirs}, and they are read so, although the job has the other sign. "
                'To settle it, give "axial" beside this table\'s "file" under "tables".',
                program=known.name,
                theirs=known.axial,
            )
            self.warnings.add(place, message)
        return known.axial, False

    def _moment(self, column: ForceColumn, reverse: bool) -> tuple[str | None, bool]:
        if own := self.options.at["moment"].data:
            return str(own), reverse != (own == HOGGING_POSITIVE)
        dialect = self.layout.dialect
        if not dialect or not column.native:
            return None, reverse
        known = dialect.moment if column.native == column.name else UNKNOWN
        if known != UNKNOWN and (known == HOGGING_POSITIVE or not reverse):
            return known, known == HOGGING_POSITIVE
        self.doubt = _(
            'It is not certain which flange a positive "{heading}" of {file} compresses, so both signs are checked. '
            'If it is the top, give "moment: sagging-positive" beside the table\'s "file"; if not, "hogging-positive".',
            heading=column.at.name,
            file=self.options.base_name,
        )
        return UNKNOWN, reverse
