"""What a job says about a table under `tables`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath

from shosa.errors import Problems, error, unknown
from shosa.files.encoding import decode
from shosa.files.schema import missing_key
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import parse_yaml
from shosa.formula.units import Unit, unit
from shosa.job.source import JobSource, is_dialect_file
from shosa.tables import dialect
from shosa.tables.cells import ColumnHeading, folded, heading, is_unit, key_of
from shosa.tables.finding import Wanted, find_tables
from shosa.tables.limits import MOST_BYTES
from shosa.tables.remarks import MULTIPLIER, other_unit
from shosa.tables.table import SheetTable
from shosa.text import _

#: For a table that only looks like a program's.
NO_DIALECT = "none"


@dataclass(frozen=True, eq=False)
class TableOptions:
    #: A file's name, or a mapping with `file` and options.
    at: Cursor

    @property
    def file(self) -> Cursor:
        return self.at["file"] if isinstance(self.at.data, Mapping) else self.at

    @property
    def base_name(self) -> str:
        return PureWindowsPath(str(self.file.data)).name

    def dialects(self, source: JobSource, forces: frozenset[str]) -> list[dialect.Dialect]:
        """Those that the table may be in: the one that the job names, or all that are built in."""
        named, known = self.at["dialect"], dialect.built_in()
        name = str(named.data)
        if named.data is None:
            return list(known.values())
        if is_dialect_file(name):
            text = decode(source.read(name, dialect.MOST_BYTES, named.place), name)
            return [dialect.read_dialect(parse_yaml(text, name), forces)]
        if folded(name) not in (*known, NO_DIALECT):
            raise named.error(unknown(_("dialect"), name, [*known, NO_DIALECT]))
        return [one for key, one in known.items() if key == folded(name)]

    def tables(self, source: JobSource, wanted: Wanted) -> tuple[list[SheetTable], Sequence[str]]:
        if self.file.data is None:
            raise self.at.error(missing_key("file"))
        name, sheet = str(self.file.data), self.at["sheet"].data
        content = source.read(name, MOST_BYTES, self.file.place)
        return find_tables(content, name, wanted, None if sheet is None else str(sheet))

    def mapped(self) -> Iterator[tuple[str, Cursor]]:
        """Each name in the column map, with its heading."""
        for name, item in self.at["columns"].items():
            yield name, item["heading"] if isinstance(item.data, Mapping) else item

    def matches(self, written: Cursor, headings: Sequence[ColumnHeading]) -> list[ColumnHeading]:
        """A heading may be given with its unit or without, and in another letter case if that is clear."""
        text = heading(0, written.data).text
        exact = [at for at in headings if text in (at.text, at.name)]
        return exact or [at for at in headings if key_of(text) in (key_of(at.text), at.key)]

    def column(self, written: Cursor, table: SheetTable) -> ColumnHeading:
        if not (found := self.matches(written, table.headings)):
            raise written.error(unknown(_("column"), str(written.data), (at.text for at in table.headings if at.text)))
        if len(found) > 1:
            raise error(_("another column has this heading too"), table.place(table.row, found[1]))
        return found[0]

    def skipped(self, headings: Sequence[ColumnHeading]) -> set[ColumnHeading]:
        return {at for item in self.at["skip_columns"] for at in self.matches(item, headings)}

    def bare(
        self, table: SheetTable, at: ColumnHeading, name: str, default: Unit, beside: Sequence[ColumnHeading] = ()
    ) -> tuple[Unit, bool]:
        """The unit of a column's bare numbers, and whether the table or the job states it.

        `beside` are columns that one would expect to be in the same system of units.
        """
        if factor := MULTIPLIER.search(at.text):
            message = _('a factor such as "{factor}" in a heading is not read. Multiply it out.', factor=factor[0])
            raise error(message, table.place(table.row, at))
        problems, own = Problems(), self.at["columns"][name]["unit"]
        stated = []
        for item in own if own.data is not None else self.at["units"]:
            with problems.collect(item.place):
                stated.append(unit(str(item.data)))
                if own.data is not None and stated[0].dimension != default.dimension:
                    message = _(
                        '"{given}" is the wrong kind of unit. Use one like {unit}.', given=own.data, unit=default.text
                    )
                    raise item.error(message)
        problems.raise_any()
        given = next((one for one in stated if one.dimension == default.dimension), None)
        if at.unit and (is_unit(at.unit) or not given):
            found = table.scale(at, default)
            if given and own.data is not None and given.scale != found.scale:
                message = _("the heading says {found}, but the job says {given}", found=found.text, given=given.text)
                raise error(message, table.place(table.row, at))
            return found, True
        if not given and default.text:
            _refuse_other_unit(table, at, default, [*stated, *(unit(one.unit) for one in beside if is_unit(one.unit))])
        return given or default, given is not None


def _refuse_other_unit(table: SheetTable, at: ColumnHeading, default: Unit, stated: Sequence[Unit]) -> None:
    """Where other units are named nearby, a column that has none may well be in those."""
    if other := other_unit(table.title, default, stated):
        message = _(
            "this column has no unit, and {other} is named elsewhere. State its unit in the heading, "
            'as in "{name} ({unit})", or under "units" in the job.',
            other=other,
            name=at.name,
            unit=default.text,
        )
        raise error(message, table.place(table.row, at))
