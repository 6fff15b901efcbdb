"""Reads a members table as columns.

Rows with the same cells filled in, and the same words wherever a word decides a form, differ only in their values. One
of them is read as a member of the job would be, and shows which column gives which input. Whatever is in doubt is read
in that way too, so a problem has the same message however large the table is.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from shosa.edition.clause import Clause, Input
from shosa.edition.code import SITUATION, Entered, MemberKind
from shosa.errors import InputError
from shosa.evaluation.bounds import breaches
from shosa.evaluation.spellings import plain
from shosa.evaluation.supplied import Supplied, SuppliedInput, signature, stacked
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow
from shosa.formula.arrays import Bools, Floats, Indices
from shosa.formula.units import Unit, unit
from shosa.job.batches import mapped
from shosa.job.members import MemberReader
from shosa.job.model import Cohort, Member, cohort_members
from shosa.job.tables.member_sheet import MemberColumn, MemberColumns, is_structured
from shosa.job.tables.signs import TENSION_POSITIVE
from shosa.tables.columns import Scalar, TextColumn, distinct, groups_of, words_of

#: Fewer rows that are alike are read one by one, which is then as quick.
LEAST_ROWS = 8
#: If so many rows have problems, their like are not searched for one without.
MOST_TRIES = 5
_DECIMAL = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_DECIMALS = re.compile(rf"(?:{_DECIMAL.pattern}\n)*+")
_PLAIN_ELEMENT = re.compile(r"[A-Za-z]*[0-9]+")
ColumnData = NDArray[np.generic]


def sheet_members(sheet: MemberColumns, reader: MemberReader) -> list[Member]:
    """In the order of the rows, without those that cannot be read. Problems go to the reader's `problems`."""
    found, read = np.empty(len(sheet.rows), dtype=object), np.zeros(len(sheet.rows), dtype=bool)
    for code, rows in groups_of(sheet.kinds.codes):
        for own, members in _KindReader(sheet, reader, reader.code.kinds[sheet.kinds.texts[code]]).members(rows):
            found[own], read[own] = np.fromiter(members, object, len(own)), True
    for row in np.flatnonzero(~read).tolist():
        with reader.problems.collect():
            for member in reader.members([sheet.content(row)]):
                found[row], read[row] = member, True
    return list(found[read].tolist())


@dataclass(frozen=True, eq=False)
class _Alike:
    """Rows of one pattern. The arrays have an entry for each, and `sound` says which of them hold."""

    rows: Indices
    first: Member
    inputs: Supplied
    forces: dict[str, Floats]
    sound: Bools

    @property
    def key(self) -> Hashable:
        cases = [(tuple(case.forces), case.situation and case.situation.id) for case in self.first.cases]
        stated = any(case.situation and case.situation.place for case in self.first.cases)
        return signature(self.inputs), *cases, stated, self.first.gaps


@dataclass(frozen=True, eq=False)
class _KindReader:
    sheet: MemberColumns
    reader: MemberReader
    kind: MemberKind

    @cached_property
    def clause(self) -> Clause:
        return self.reader.code.clauses[self.kind.clause]

    @cached_property
    def columns(self) -> dict[tuple[str, ...], MemberColumn]:
        return {column.path: column for column in self.sheet.columns[self.kind.name]}

    def words(self, column: MemberColumn) -> TextColumn:
        return self.sheet.cells[column.at.column]

    def members(self, rows: Indices) -> Iterator[tuple[Indices, list[Member]]]:
        """Those of the rows that can be read as columns, a cohort at a time."""
        merged: dict[Hashable, list[_Alike]] = defaultdict(list)
        for _code, own in groups_of(self.patterns(rows)):
            if len(own) >= LEAST_ROWS and (alike := self.alike(rows.take(own))):
                merged[alike.key].append(alike)
        for parts in (parts for parts in merged.values() if any(part.sound.any() for part in parts)):
            own = np.concatenate([part.rows for part in parts])
            sound = np.flatnonzero(np.concatenate([part.sound for part in parts]))
            sound = sound[np.argsort(own[sound], kind="stable")]
            elements = list(self.elements(own[sound]))
            if None in elements:
                sound, elements = (
                    sound[[one is not None for one in elements]],
                    [one for one in elements if one is not None],
                )
            own, first = own[sound], parts[0]
            cohort = Cohort(
                first.first,
                mapped([part.inputs for part in parts], partial(_joined, sound)),
                {name: _joined(sound, [part.forces[name] for part in parts]) for name in first.forces},
                partial(self.alone, own),
            )
            yield own, cohort_members(cohort, self.ids(own), note=self.notes(own), elements=elements)

    def patterns(self, rows: Indices) -> Indices:
        """A number for each row, the same for rows that differ only in their values."""
        codes: Indices = np.zeros(len(rows), dtype=np.int64)
        sorts = [(self.sheet.cells[at.column], None) for at in self.sheet.foreign[self.kind.name]]
        for words, sort in [*sorts, *((self.words(one), self.sort(one)) for one in self.columns.values())]:
            own = np.arange(len(words.texts)) if sort is None else sort(words.texts)
            if own.any():
                codes = distinct(codes.astype(np.int64) * (int(own.max()) + 1) + own.take(words.codes.take(rows)))[1]
        return codes

    def sort(self, column: MemberColumn) -> Callable[[Sequence[str]], Indices] | None:
        """Numbers a column's texts by the way in which each is read. None if each has a way of its own."""
        name, *inner = column.path
        declared = self.clause.inputs.get(name)
        if name in ("id", "note"):
            return lambda texts: np.zeros(len(texts), dtype=np.intp) + _is_empty(texts)
        if name == "kind" or column.path == (self.kind.key, SITUATION):
            return None
        if declared and declared.type == "record":
            record = self.reader.code.original(declared)
            if inner in ([], [record.by]):
                return lambda texts: words_of(self.form_named(record, text) for text in texts).codes
        own = column.declared
        return None if isinstance(own, Input) and own.type in ("record", "list") else _by_filling

    def form_named(self, record: Input, text: str) -> str:
        """The same for all the names of one catalogue. Any other word stands for itself."""
        tags = {plain(form.tag) for form in record.forms if form.tag}
        if not text or is_structured(text) or plain(text) in tags or not any(form.shorthand for form in record.forms):
            return text
        return f"\0{record.forms.index(self.reader.reader.form_of(record, Cursor(text))[0])}"

    def alone(self, rows: Indices, index: int) -> Member:
        """One of some rows that are known to be sound."""
        return self.reader.apart().member(self.sheet.content(int(rows[index])))

    def alike(self, rows: Indices) -> _Alike | None:
        for row in rows[:MOST_TRIES].tolist():
            reader = self.reader.apart()
            with reader.problems.collect():
                first = reader.member(self.sheet.content(row))
            if not (reader.problems.found or reader.warnings.found):
                return _ColumnReader(self, rows, row, np.ones(len(rows), dtype=bool)).read(first)
        return None

    def ids(self, rows: Indices) -> list[str]:
        ids = self.words(self.columns["id",]).at(rows)
        return ids if "".join(ids).isascii() else list(map(narrow, ids))

    def notes(self, rows: Indices) -> list[str]:
        own = [self.words(one).at(rows) for one in self.sheet.columns[self.kind.name] if one.path == ("note",)]
        return own[0] if len(own) == 1 else [" / ".join(filter(None, texts)) for texts in zip(*own, strict=True)]

    def elements(self, rows: Indices) -> Iterator[tuple[str, ...] | None]:
        """None for a cell that cannot be read."""
        column = self.columns.get(("elements",))
        for row, text in zip(rows.tolist(), self.words(column).at(rows) if column else (), strict=False):
            if _PLAIN_ELEMENT.fullmatch(text):
                yield (text,)
                continue
            try:
                at = self.sheet.content(row)["elements"] if is_structured(text) else Cursor(text)
                yield tuple(dict.fromkeys(self.reader.elements(at)))
            except InputError:
                yield None


@dataclass(frozen=True, eq=False)
class _ColumnReader:
    """Gives each value of one row, which has been read, its like in the other rows of that pattern."""

    of: _KindReader
    rows: Indices
    row: int
    sound: Bools

    def read(self, first: Member) -> _Alike:
        kind, reader = self.of.kind, self.of.reader
        inputs = {name: self.part(self.of.clause, (name,), part) for name, part in first.inputs.entries.items()}
        forces, checks = {}, reader.code.clauses[kind.checks]
        # A force that is neglected must be readable too.
        for name, declared in reader.forces[kind.name].items():
            if column := self.source((kind.key, name)):
                values = self.values(checks, declared, column).astype(np.float64)
                forces[name] = 0.0 - values if declared.axial and reader.axial == TENSION_POSITIVE else values
        acting = {name: forces[name] for case in first.cases for name in case.forces if name in forces}
        self.sound[:] &= all(name in acting for case in first.cases for name in case.forces)
        return _Alike(self.rows, first, Supplied(inputs), acting, self.sound)

    def source(self, *paths: tuple[str, ...]) -> MemberColumn | None:
        """The one of these that has a plain value in these rows."""
        columns = filter(None, map(self.of.columns.get, paths))
        filled = [one for one in columns if (text := self.of.words(one)[self.row]) and not is_structured(text)]
        # Two that agree in one row may contradict each other in the next.
        self.sound[:] &= len(filled) < 2
        return filled[0] if filled else None

    def part(
        self, clause: Clause, path: tuple[str, ...], part: SuppliedInput, *others: tuple[str, ...]
    ) -> SuppliedInput:
        """`others` are columns that may give it in place of its own."""
        column = self.source(path, *others)
        if isinstance(part, Entered) and column:
            return Entered(self.values(clause, clause.inputs[path[-1]], column))
        if isinstance(part, Supplied) and part.form and len(path) == 1:
            callee, by = self.of.reader.code.clauses[part.form.call.clause], clause.inputs[path[0]]
            words = (path, (*path, self.of.reader.code.original(by).by or ""))
            entries = {
                name: self.part(callee, (*path, name), inner, *(words if name == part.form.shorthand else ()))
                for name, inner in part.entries.items()
            }
            return Supplied(entries, form=part.form)
        if column and (len(self.of.words(column).taken(self.rows).texts) > 1):
            # No row is taken to be like another on trust.
            self.sound[:] = False
        whole = stacked([Supplied({"": part})])
        return mapped([whole], lambda arrays: arrays[0].repeat(len(self.rows))).entries[""]

    def values(self, clause: Clause, declared: Input, column: MemberColumn) -> ColumnData:
        words, reader = self.of.words(column).taken(self.rows), self.of.reader.reader
        values: ColumnData
        if declared.type == "number":
            expected = reader.code.job_unit(declared)
            bare = unit(column.unit) if column.unit else expected
            usual = not declared.like and bare.dimension == expected.dimension
            values = numbers = _decimals(words.texts, bare) if usual else np.full(len(words.texts), np.nan)
            closer = np.flatnonzero(np.isnan(numbers)).tolist()
        else:
            values, closer = np.empty(len(words.texts), dtype=object), list(range(len(words.texts)))
        unsound = np.zeros(len(values), dtype=bool)
        for code in closer:
            try:
                values[code] = reader.entry(clause, declared, Cursor(column.written(words.texts[code]))).data
            except InputError:
                unsound[code] = True
        if unsound.any():
            # Any sound value holds the place, so that the array has one type.
            values[unsound] = values[np.argmin(unsound)]
        if declared.type == "number":
            for _message, broken in breaches(declared, values):
                unsound |= broken
        else:
            values = np.array(values.tolist())
        self.sound[:] &= ~unsound.take(words.codes)
        return values[words.codes]


def _joined(rows: Indices, arrays: Sequence[NDArray[Scalar]]) -> NDArray[Scalar]:
    return np.concatenate(arrays)[rows]


def _is_empty(texts: Sequence[str]) -> Bools:
    empty = np.zeros(len(texts), dtype=bool)
    if "" in texts:
        empty[texts.index("")] = True
    return empty


def _by_filling(texts: Sequence[str]) -> Indices:
    """Plain values are alike. An empty cell, and each that holds keys or a list, is a sort of its own."""
    sorts, whole = _is_empty(texts).astype(np.intp), "".join(texts)
    if any(mark in whole for mark in "{[#"):
        sorts += [(code + 2) * is_structured(text) for code, text in enumerate(texts)]
    return sorts


def _decimals(texts: Sequence[str], bare: Unit) -> Floats:
    """In base units, to the last bit what `quantity` gives. NaN for all but plain decimal numbers."""
    if not _DECIMALS.fullmatch("\n".join(texts) + "\n") or "\n" in "".join(texts):
        plain = [code for code, text in enumerate(texts) if _DECIMAL.fullmatch(text)]
        values = np.full(len(texts), np.nan)
        values[plain] = _decimals([texts[code] for code in plain], bare) if plain else []
        return values
    if bare.factor == 1:
        return np.fromiter(map(float, texts), np.float64, len(texts))
    power, (times, over) = round(math.log10(bare.factor)), bare.scale.as_integer_ratio()
    if Decimal(times) / over == Decimal(10) ** power:
        shifted = f"e{power} ".join([*texts, ""]).split()
        return np.fromiter(map(float, shifted), np.float64, len(texts)) + 0.0
    ratios = (Decimal(text).as_integer_ratio() for text in texts)
    return np.array([top * times / (bottom * over) for top, bottom in ratios])
