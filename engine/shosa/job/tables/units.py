"""The unit of each force of a table: from its heading, the file, the dialect or the job, and never by a guess."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from shosa.errors import Problems, error
from shosa.formula.units import Unit, unit
from shosa.job.tables.layout import ForceColumn, ForceLayout, Recogniser
from shosa.tables.cells import is_unit
from shosa.tables.dialect import Dialect
from shosa.tables.heading_units import partings, respelt, words_in
from shosa.tables.listings import UNITS
from shosa.tables.table import SheetTable
from shosa.text import Text, _


def force_units(
    table: SheetTable,
    layout: ForceLayout,
    recogniser: Recogniser,
    defaults: Mapping[ForceColumn, Unit],
    warnings: Problems,
) -> tuple[dict[ForceColumn, Unit], tuple[Text, ...]]:
    """`defaults` are the units of a job's bare numbers. Also gives the gap, if a program's table has lost its units."""
    options, dialect = recogniser.options, layout.dialect
    in_file = _in_file(table, dialect) if dialect else []
    headings, unknown_rest = {}, set()
    for column, default in defaults.items():
        at = column.at
        stated = [one.text for one in in_file if one.dimension == default.dimension]
        if not (at.unit or column.native or recogniser.meaning(at)) and len(words_in(at)) > 1:
            # A last word that is the force's own name may be that, or a unit.
            within = [one.unit for one in partings(at, recogniser.wanted.spellings) if one.unit != column.name]
            stated = within or stated
            unknown_rest.add(column)
        headings[column] = replace(at, unit=at.unit or next(iter(stated), ""))
    units, unstated = {}, []
    for column, default in defaults.items():
        always = [one for one in dialect.default_units if one.dimension == default.dimension] if dialect else []
        bare, said = options.bare(table, headings[column], column.name, [*always, default][0], list(headings.values()))
        if not said and column in unknown_rest:
            message = _(
                'Shosa cannot tell whether this heading names a unit. State the unit under "units" in the job, or in '
                'the heading, as in "{name} ({unit})".',
                name=column.name,
                unit=default.text,
            )
            raise error(message, table.place(table.row, column.at))
        units[column] = bare
        unstated += [] if said or always else [column]
    listed = ", ".join(dict.fromkeys(units[column].text for column in unstated))
    if dialect and layout.sure and any(column.native for column in unstated):
        gap = _(
            "{file} does not state its units, and {program} writes in whichever its user chose. If they are {units}, "
            'give "units: [{units}]" beside the table\'s "file" under "tables".',
            file=options.base_name,
            program=dialect.name,
            units=listed,
        )
        return units, (gap,)
    if unstated and (dialect or "columns" in options.at):
        message = _(
            'the headings have no units, so the forces are read in {units}. State them under "units" in the job.',
            units=listed,
        )
        warnings.add(table.place(table.row), message)
    return units, ()


def _in_file(table: SheetTable, dialect: Dialect) -> list[Unit]:
    """The units of force, length and moment, where the file names the first two once for all its columns."""
    words = [word.strip() for key in (*dialect.unit_keys, UNITS) for word in table.sheet.facts.get(key, "").split(",")]
    spelt = [respelt(word, dialect.unit_spellings) for word in words]
    named = {unit(word).dimension: unit(word) for word in spelt if is_unit(word)}
    force, length = (named.get(unit(base).dimension) for base in ("N", "mm"))
    return [*named.values(), *([unit(f"{force.text}*{length.text}")] if force and length else [])]
