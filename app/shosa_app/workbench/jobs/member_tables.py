"""A members table: read once when it joins the job, and written back with the members as they now are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from shosa.edition.clause import Input
from shosa.edition.code import SITUATION, DesignCode, MemberKind
from shosa.edition.loader import built_in, load
from shosa.errors import InputError, Problems
from shosa.files.tree import Cursor, Numeral
from shosa.files.yaml_editor import inline, same
from shosa.files.yaml_reader import MOST_NESTING
from shosa.job.loads.rules import read_rules
from shosa.job.members import MemberReader
from shosa.job.source import JobSource
from shosa.job.tables.members import MemberTables, member_columns
from shosa.job.tables.options import TableOptions
from shosa.job.tables.use import ColumnUse, TableUse
from shosa.tables.table import SheetTable
from shosa.tables.text_sheet import TextSheet
from shosa_app.workbench.jobs.drafts import MemberInput
from shosa_app.workbench.jobs.spelling import typed, typed_keys
from shosa_app.workbench.jobs.table_files import NewRows, can_rewrite, is_formula, rewritten

#: The way to a value from the top of a member, such as ("section", "H").
InputPath = tuple[str, ...]
#: As under the job's `tables.members`: a file's name, or `file` with options.
TableEntry = str | Mapping[str, object]
#: A member, and its number in the table as it was given. None for a new one.
TableMember = tuple[MemberInput, int | None]


@dataclass(frozen=True, eq=False)
class MemberTable:
    entry: TableEntry
    code: DesignCode
    members: tuple[MemberInput, ...]
    #: One for each sheet.
    uses: tuple[TableUse, ...]
    #: The sheets that hold something else.
    passed: Sequence[str]

    @property
    def file(self) -> str:
        return str(TableOptions(Cursor(self.entry)).file.data)


def table_reader(files: Mapping[str, bytes], code: DesignCode, warnings: Problems | None = None) -> MemberTables:
    problems = Problems()
    reader = MemberReader(code, read_rules(code), None, (), False, problems, warnings or Problems())
    return MemberTables(JobSource(Cursor({}), None, dict(files)), code, reader.forces, reader.stray, problems)


def read_table(files: Mapping[str, bytes], entry: TableEntry, code: DesignCode) -> MemberTable:
    def read(code: DesignCode, warnings: Problems) -> MemberTable:
        reader = table_reader(files, code, warnings)
        passed = reader.read(TableOptions(Cursor(entry)))
        reader.problems.raise_any()
        members = tuple(typed_keys(item.data, 2 * MOST_NESTING) for item in reader.members)
        return MemberTable(entry, code, members, tuple(reader.uses), passed)

    table = read(code, warnings := Problems())
    # Columns that only other editions know are kept, since the user may switch to one of those.
    for name in built_in() if warnings.found else ():
        with suppress(InputError, ValueError):
            other = read(load(name), Problems())
            pairs = zip(table.members, other.members, strict=True)
            uses = zip(table.uses, other.uses, strict=True)
            table = replace(
                table,
                members=tuple({**own, **more, **own} for own, more in pairs),
                uses=tuple(replace(own, columns=_united(own.columns, more.columns)) for own, more in uses),
            )
    return table


def _united(own: Sequence[ColumnUse], more: Sequence[ColumnUse]) -> tuple[ColumnUse, ...]:
    return (*own, *(one for one in more if one.heading not in {known.heading for known in own}))


def member_tables(files: Mapping[str, bytes], code: DesignCode, options: TableOptions) -> list[SheetTable]:
    reader = table_reader(files, code)
    return options.tables(reader.source, reader.wanted(options))[0]


def is_unchanged(table: MemberTable, members: Sequence[TableMember]) -> bool:
    numbers = [number for _data, number in members]
    return numbers == list(range(len(table.members))) and same([data for data, _ in members], list(table.members))


def written_back(table: MemberTable, content: bytes, members: Sequence[TableMember]) -> tuple[bytes, set[int]] | None:
    """The file, and the positions in `members` of those that it could not take. None if it cannot be written at all.

    What is written is read again, so a member stays in the table only if the table gives that very member.
    """
    tables = member_tables({table.file: content}, table.code, TableOptions(Cursor(table.entry)))
    if not can_rewrite(content, tables):
        return None
    refused: set[int] = set()
    for _attempt in range(2):
        sheets = [_MemberSheet(table.code, one, use) for one, use in zip(tables, table.uses, strict=True)]
        given = [(sheet, cells) for sheet in sheets for _line, cells in sheet.table.records()]
        sheet, changed = sheets[0], set[int]()
        for position, (data, number) in enumerate(members):
            sheet, cells = (sheet, []) if number is None else given[number]
            old = {} if number is None else table.members[number]
            changed |= set() if same(data, old) else {position}
            if position in refused or not sheet.take(position, data, old, cells):
                refused.add(position)
        new = rewritten(content, {sheet.table: sheet.body() for sheet in sheets})
        try:
            found = read_table({table.file: new}, table.entry, table.code).members
            rows = [(sheet, position, data) for sheet in sheets for position, data, _cells in sheet.rows]
            pairs = zip(rows, found, strict=True)
            wrong = {position for (sheet, position, data), read in pairs if not sheet.agrees(data, read)}
        except (InputError, ValueError):
            wrong = changed
        if not wrong:
            return new, refused
        refused |= wrong
    return None


@dataclass
class _MemberSheet:
    code: DesignCode
    table: SheetTable
    use: TableUse
    #: Each member's position among all, its data, and its cells by column.
    rows: list[tuple[int, MemberInput, dict[int, str]]] = field(default_factory=list)
    added: list[str] = field(default_factory=list)

    @cached_property
    def columns(self) -> dict[InputPath, tuple[list[int], str]]:
        """Where each value stands, and the unit of bare numbers there. Notes may have several columns."""
        found: dict[InputPath, tuple[list[int], str]] = {}
        for one in self.use.columns:
            own = found.setdefault(tuple(one.name.split(".")), ([], one.unit))[0]
            own += [at.column for at in self.table.headings if at.text == one.heading]
        return found

    @cached_property
    def units(self) -> dict[InputPath, str]:
        """What a new column may hold, with the unit that a bare number has in a job."""
        found: dict[InputPath, str] = {}
        for kind in self.code.kinds.values():
            forces = {(kind.key, name): one for name, one in {SITUATION: None, **self.code.forces(kind)}.items()}
            for path, one in (member_columns(self.code, kind) | forces).items():
                found.setdefault(path, self.code.job_unit(one).text if isinstance(one, Input) and one.unit else "")
        return found

    def kind(self, data: MemberInput) -> MemberKind:
        return self.code.kinds.get(str(data.get("kind"))) or next(iter(self.code.kinds.values()))

    def take(self, position: int, data: MemberInput, old: MemberInput, given: Sequence[str]) -> bool:
        """False for what a row cannot hold, such as several cases of forces."""
        before, now = dict(self.values(old)), dict(self.values(data))
        new = {path: now.get(path) for path in (*now, *before) if not same(now.get(path), before.get(path))}
        if any(path not in self.columns and path not in self.units for path in new):
            return False
        if isinstance(self.table.sheet, TextSheet) and any(is_formula(_text(one)) for one in new.values()):
            return False
        cells = dict(enumerate(given))
        for path, value in new.items():
            if path not in self.columns:
                self.columns[path] = [len(self.table.headings) + len(self.added)], self.units[path]
                self.added.append(".".join(path) + (f" ({self.units[path]})" if self.units[path] else ""))
            numbers, unit = self.columns[path]
            cells |= dict.fromkeys(numbers, "") | {numbers[0]: _in_unit(value, unit, self.units.get(path, ""))}
        self.rows.append((position, data, cells))
        return True

    def values(self, data: MemberInput) -> Iterator[tuple[InputPath, object]]:
        """As the cells would hold them. A record is spread over columns if the table has any for its keys."""
        inputs = self.code.clauses[self.kind(data).clause].inputs
        for name, value in data.items():
            by = self.code.original(inputs[name]).by if name in inputs else None
            spread = any(path[0] == name for path in self.columns if len(path) > 1)
            tagged = isinstance(value, Mapping) and by in value and len(value) > 1
            if not isinstance(value, Mapping) or ((name,) in self.columns and not (spread and tagged)):
                yield (name,), value
            else:
                beside = (name,) in self.columns and (name, by) not in self.columns
                yield from (((name,) if key == by and beside else (name, key), item) for key, item in value.items())

    def zeros(self, data: MemberInput) -> list[InputPath]:
        """A row gives all of the table's forces or none, and one that a member leaves out is zero."""
        kind = self.kind(data)
        own = data.get(kind.key)
        absent = (name for name in self.code.forces(kind) if isinstance(own, Mapping) and name not in own)
        return [(kind.key, name) for name in absent if (kind.key, name) in self.columns]

    def body(self) -> NewRows:
        width, rows = len(self.table.headings) + len(self.added), []
        for _position, data, cells in self.rows:
            filled = cells | {self.columns[path][0][0]: "0" for path in self.zeros(data)}
            rows.append([filled.get(column, "") for column in range(width)])
        return NewRows(rows, self.added)

    def agrees(self, data: MemberInput, read: MemberInput) -> bool:
        wanted, found = dict(_leaves(data)) | dict.fromkeys(self.zeros(data), "0"), dict(_leaves(read))
        return wanted.keys() == found.keys() and all(
            found[path] in (text, f"{text} {self.units.get(path)}") for path, text in wanted.items()
        )


def _text(value: object) -> str:
    return "" if value is None else value.strip() if isinstance(value, str) else inline(value)


def _in_unit(value: object, column: str, job: str) -> str:
    text = _text(value)
    if isinstance(value, Numeral):
        return f"{text} {job}" if column not in ("", job) else text
    bare = text.removesuffix(f" {column}")
    return bare if column and isinstance(typed(bare), Numeral) else text


def _leaves(data: object, path: InputPath = ()) -> Iterator[tuple[InputPath, str]]:
    if isinstance(data, Mapping) and data:
        for key, item in data.items():
            yield from _leaves(item, (*path, key))
    else:
        yield path, _text(data)
