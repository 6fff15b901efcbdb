"""The cells of a members table. Any row can be put as a member in the job itself would be."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from shosa.edition.clause import Declaration
from shosa.edition.code import SITUATION, DesignCode, MemberKind
from shosa.errors import InputError, Place, error
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import parse_yaml
from shosa.formula.arrays import Indices
from shosa.tables.cells import EMPTY, ColumnHeading, folded
from shosa.tables.columns import TextColumn
from shosa.tables.table import SheetTable, computed
from shosa.text import _

#: The way to a value from the top of a member, such as ("section", "H").
KeyPath = tuple[str, ...]


@dataclass(frozen=True)
class MemberColumn:
    at: ColumnHeading
    path: KeyPath
    declared: Declaration | None = None
    #: Added to a bare number.
    unit: str = ""

    def written(self, text: str) -> str:
        """A cell as the job would write it."""
        return f"{text} {self.unit}" if self.unit and _is_bare(text) else text


@dataclass(frozen=True, eq=False)
class MemberColumns:
    code: DesignCode
    table: SheetTable
    #: The number of each row, as a spreadsheet shows it.
    rows: Indices
    #: One for each of the table's headings.
    cells: Sequence[TextColumn]
    kinds: TextColumn
    #: For each kind that occurs. A record's own column comes before those of its keys.
    columns: Mapping[str, Sequence[MemberColumn]]
    #: For each kind that occurs, the columns that only other kinds have, with their keys.
    foreign: Mapping[str, Mapping[ColumnHeading, str]]

    def content(self, index: int) -> Cursor:
        """Raises if the row's cells do not go together."""
        row, kind, sheet = int(self.rows[index]), self.kinds[index], self.table.sheet
        cells = [words[index] for words in self.cells]
        member = self._member(row, cells, self.code.kinds[kind])
        member |= {key: cells[at.column] for at, key in self.foreign[kind].items() if cells[at.column]}
        field = f"{sheet.name}{'!' * bool(sheet.name)}members[{member.get('id', index + 1)}]"
        return Cursor(member, Place(sheet.file, row, field))

    def _member(self, row: int, cells: Sequence[str], kind: MemberKind) -> dict[str, object]:
        member: dict[str, object] = {}
        empty = None
        for column in self.columns[kind.name]:
            text, path = cells[column.at.column], column.path
            if not text:
                empty = column if path[0] == kind.key and path[-1] != SITUATION else empty
                continue
            value: object = column.written(text)
            if is_structured(text) and path[0] not in ("id", "note"):
                value = _structured(text, self.table.place(row, column.at))
            if path == ("note",) and "note" in member:
                value = f"{member['note']} / {text}"
            if len(path) == 1:
                member[path[0]] = folded(text) if path[0] == "kind" else value
                continue
            record = member.setdefault(path[0], {})
            if not isinstance(record, dict):
                record = member[path[0]] = self._opened(kind, path[0], record)
            if record.setdefault(path[1], value) != value:
                raise error(_("this is given twice"), self.table.place(row, column.at))
        if empty and kind.key in member:
            raise error(EMPTY, self.table.place(row, empty.at))
        return member

    def _opened(self, kind: MemberKind, name: str, word: object) -> dict[str, object]:
        """A word in a record's own column, beside columns for its keys: a shape, or else the record's shorthand."""
        declared = self.code.original(self.code.clauses[kind.clause].inputs[name])
        short = next((form.shorthand for form in declared.forms if form.shorthand), name)
        return {declared.by or short: word}


def is_structured(text: str) -> bool:
    """Whether a cell holds keys and values, a list, or the mark of an error. A name may start with a bracket."""
    return text.startswith(("{", "#")) or (text.startswith("[") and text.endswith("]"))


def _is_bare(text: str) -> bool:
    return (text[-1].isdigit() or text[-1] == ".") and not any(
        letter.isalpha() and letter not in "eEー" for letter in text
    )


def _structured(text: str, place: Place) -> object:
    try:
        return computed(text) if text[0] == "#" else _plain(parse_yaml(text, place.file).data)
    except InputError as caught:
        raise error(caught.problems[0].message, place) from None


def _plain(data: object) -> object:
    """Without its own line numbers, so that problems point at the row."""
    if isinstance(data, dict):
        return {key: _plain(item) for key, item in data.items()}
    return [_plain(item) for item in data] if isinstance(data, list) else data
