"""Finds the members tables of a file, and which key of a member each column gives."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from shosa.edition.clause import Declaration, Input
from shosa.edition.code import SITUATION, DesignCode, MemberKind
from shosa.errors import Place, Problems, error
from shosa.files.tree import Cursor
from shosa.formula.units import Unit, unit
from shosa.job.source import JobSource
from shosa.job.tables.member_sheet import KeyPath, MemberColumn, MemberColumns
from shosa.job.tables.options import TableOptions
from shosa.job.tables.parts import remove_noise
from shosa.job.tables.use import ColumnUse, TableUse
from shosa.tables.cells import ColumnHeading, folded, key_of, plain_number
from shosa.tables.columns import TextColumn, respelt_words
from shosa.tables.finding import Wanted
from shosa.tables.heading_units import partings
from shosa.tables.limits import MOST_MEMBERS
from shosa.tables.table import SheetTable
from shosa.tables.vocabulary import vocabulary
from shosa.text import _

#: A member's keys that are not inputs of its clause.
OWN_KEYS = ("id", "kind", "note", "elements")
_TINY = re.compile(r"[eE]-|00000")


def member_columns(code: DesignCode, kind: MemberKind) -> dict[KeyPath, Declaration | None]:
    """Every key of a member that one cell can hold. A record's own keys follow it."""
    found: dict[KeyPath, Declaration | None] = dict.fromkeys((key,) for key in OWN_KEYS)
    for name, declared in code.clauses[kind.clause].inputs.items():
        found[name,] = declared
        original = code.original(declared)
        if declared.type == "record":
            found |= {(name, original.by): None} if original.by else {}
            for form in original.forms:
                for key, inner in code.clauses[form.call.clause].inputs.items():
                    if key not in form.call.arguments:
                        found.setdefault((name, key), inner)
    return found


@dataclass
class MemberTables:
    source: JobSource
    code: DesignCode
    #: For each kind, the forces that its members can be given.
    forces: Mapping[str, Mapping[str, Input]]
    #: Raises for a key that no edition knows, and warns of one that only this edition lacks.
    stray: Callable[[str, Cursor], None]
    problems: Problems
    sheets: list[MemberColumns] = field(default_factory=list)
    uses: list[TableUse] = field(default_factory=list)

    @cached_property
    def paths(self) -> dict[str, dict[KeyPath, Declaration | None]]:
        return {
            name: member_columns(self.code, kind)
            | {(kind.key, key): one for key, one in {SITUATION: None, **self.forces[name]}.items()}
            for name, kind in self.code.kinds.items()
        }

    @cached_property
    def members(self) -> list[Cursor]:
        """Each row of what has been read, as the job itself would give it. Problems go to `problems`."""
        found = []
        for sheet in self.sheets:
            for index in range(len(sheet.rows)):
                with self.problems.collect():
                    found.append(sheet.content(index))
        return found

    def read(self, options: TableOptions) -> Sequence[str]:
        """Gives the sheets that were passed over."""
        tables, others = options.tables(self.source, self.wanted(options))
        place = Place(str(options.file.data))
        if not tables:
            raise error(_('no row has the headings of a members table, such as "id, steel, section, length"'), place)
        self.sheets += [self.sheet(table, options) for table in tables]
        return others

    def wanted(self, options: TableOptions) -> Wanted:
        def is_known(at: ColumnHeading) -> bool:
            return any(self.meanings([at], options, kind) for kind in self.code.kinds)

        return Wanted(lambda headings: self.is_header(headings, options), is_known)

    def is_header(self, headings: Sequence[ColumnHeading], options: TableOptions) -> bool:
        """A force table in the same workbook names members too, but gives none of their keys."""
        paths = [(kind, path) for kind in self.code.kinds for path in self.meanings(headings, options, kind).values()]
        keys = (path[0] in self.code.clauses[self.code.kinds[kind].clause].inputs for kind, path in paths)
        loads = any(vocabulary().labels.get(at.key) == "load" for at in headings)
        return ("id",) in (path for _kind, path in paths) and any(keys) and not loads

    def meanings(
        self, headings: Sequence[ColumnHeading], options: TableOptions, kind: str
    ) -> dict[ColumnHeading, KeyPath]:
        """By name as it is spelt first, because B and b, or T and t, are different keys."""
        paths, skipped = self.paths[kind], options.skipped(headings)
        mapped = {at: name for name, item in options.mapped() for at in options.matches(item, headings)}
        names = {at: mapped.get(at, at.name) for at in headings if at.text and at not in skipped}
        exact = _spellings(paths)
        found = {at: exact[name] for at, name in names.items() if name in exact}
        others = {name for own in self.paths.values() for name in _spellings(own)}
        loose = self.loose(paths, exact)
        for at, name in names.items():
            last = name.rpartition(" ")[2]
            path = loose.get(key_of(name)) or (exact.get(last) if not name.isascii() else None)
            taken = path in found.values() or (path and path[0] == self.code.kinds[kind].key)
            if at not in found and path and not (name in others and taken):
                found[at] = path
        return found

    def loose(self, paths: Mapping[KeyPath, Declaration | None], exact: Mapping[str, KeyPath]) -> dict[str, KeyPath]:
        words = {
            key_of(declared.label.to(lang)): path
            for path, declared in reversed(list(paths.items()))
            if declared and declared.label
            for lang in ("ja", "en")
        }
        known = {**vocabulary().forces, **vocabulary().members}
        words |= {word: exact[name] for word, name in known.items() if name in exact}
        return words | {key_of(name): path for name, path in reversed(list(exact.items()))}

    def columns(self, table: SheetTable, options: TableOptions, kind: str) -> list[MemberColumn]:
        columns, notes = dict[KeyPath, MemberColumn](), list[MemberColumn]()
        for at, path in self.meanings(table.headings, options, kind).items():
            if path == ("note",) and path in columns:
                notes.append(MemberColumn(at, path))
                continue
            if path in columns:
                message = _('this column and "{other}" both give {name}', other=columns[path].at.text, name=path[-1])
                raise error(message, table.place(table.row, at))
            declared, suffix = self.paths[kind][path], ""
            if isinstance(declared, Input) and declared.type == "number" and declared.unit:
                default = self.code.job_unit(declared)
                bare, stated = options.bare(table, _with_unit(at, path[-1], default), path[-1], default)
                suffix = bare.text if stated else ""
            columns[path] = MemberColumn(at, path, declared, suffix)
        # A record's own cell comes before those of its keys.
        return sorted([*columns.values(), *notes], key=lambda column: len(column.path))

    def sheet(self, table: SheetTable, options: TableOptions) -> MemberColumns:
        for _name, item in options.mapped():
            options.column(item, table)
        meant = {
            at: path
            for kind in reversed(list(self.paths))
            for at, path in self.meanings(table.headings, options, kind).items()
        }
        rows, cells = table.texts()
        if len(rows) > MOST_MEMBERS:
            raise error(_("more members than the limit of {most}", most=f"{MOST_MEMBERS:,}"), table.place())
        aside = options.skipped(table.headings) | {at for at in table.headings if at.key in vocabulary().aside}
        for at in table.headings:
            if at not in meant and at not in aside and (at.text or at.column) and any(cells[at.column].texts):
                with self.problems.collect():
                    if not at.text:
                        raise error(_("this column has no heading"), table.place(table.row, at))
                    name = at.name if at.name.isascii() else at.name.rpartition(" ")[2]
                    self.stray(name, Cursor(None, table.place(table.row, at)))
        kinds = self.kinds(next((cells[at.column] for at, path in meant.items() if path == ("kind",)), None), len(rows))
        columns = {kind: self.columns(table, options, kind) for kind in kinds.texts}
        foreign = {
            kind: {at: path[-1] for at, path in meant.items() if all(one.at != at for one in own)}
            for kind, own in columns.items()
        }
        noise = sum(
            self.remove_noise(cells, one)
            for kind, own in columns.items()
            for one in own
            if one.path[0] == self.code.kinds[kind].key
        )
        units = {column.at: column.unit for own in columns.values() for column in own}
        used = tuple(ColumnUse(at.text, ".".join(meant[at]), units.get(at, "")) for at in table.headings if at in meant)
        left_out = tuple(at.text for at in table.headings if at.text and at not in meant)
        use = TableUse("members", options.base_name, table.sheet.name, len(rows), used, left_out)
        self.uses.append(replace(use, noise=noise, filled=table.has_merged_cells))
        return MemberColumns(self.code, table, rows, cells, kinds, columns, foreign)

    def kinds(self, named: TextColumn | None, count: int) -> TextColumn:
        """A row that names no kind, or an unknown one, has the columns of the first."""
        named, usual = named or TextColumn(np.zeros(count, dtype=np.int32), [""] * bool(count)), next(iter(self.paths))
        return respelt_words(named, [kind if kind in self.paths else usual for kind in map(folded, named.texts)])

    def remove_noise(self, cells: list[TextColumn], column: MemberColumn) -> int:
        """From a column of forces, which may have been pasted from a solver's output. Gives the count."""
        words = cells[column.at.column]
        if not isinstance(column.declared, Input) or not _TINY.search("\n".join(words.texts)):
            return 0
        usual = self.code.job_unit(column.declared)
        numbers = (
            np.array([plain_number(text) for text in words.texts])
            * (unit(column.unit) if column.unit else usual).factor
        )
        tiny = numbers != 0
        remove_noise(numbers, usual)
        tiny &= numbers == 0
        texts = ["0" if noise else text for text, noise in zip(words.texts, tiny.tolist(), strict=True)]
        cells[column.at.column] = respelt_words(words, texts)
        return int(np.count_nonzero(tiny.take(words.codes)))


def _with_unit(at: ColumnHeading, key: str, default: Unit) -> ColumnHeading:
    """A heading that the job maps whole may hold a unit too, as `L m` does."""
    readings = () if at.unit else partings(at, {})
    fits = (
        one for one in readings if key_of(one.unit) != key_of(key) and unit(one.unit).dimension == default.dimension
    )
    return next(fits, at)


def _spellings(paths: Mapping[KeyPath, Declaration | None]) -> dict[str, KeyPath]:
    """A member's own key wins over a record's key of the same name."""
    found: dict[str, KeyPath] = {}
    for path in sorted(paths, key=len):
        found.setdefault(".".join(path), path)
        found.setdefault(path[-1], path)
    return found
