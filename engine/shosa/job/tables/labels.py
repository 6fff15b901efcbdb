"""What each row of a force table is for, put as a table in Shosa's own layout would put it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from shosa.errors import error
from shosa.formula.arrays import Bools, Indices
from shosa.job.loads.force_rows import COMPONENT, ELEMENT, LABELS, LOAD, POSITION
from shosa.job.tables.layout import LOAD_TYPE, NODE, SIDE, STEP, ForceLayout
from shosa.job.tables.options import TableOptions
from shosa.job.tables.table_loads import LoadReader, TableLoad
from shosa.tables.cells import DITTO, ColumnHeading, folded
from shosa.tables.columns import Columns, TextColumn, distinct, each_distinct, respelt_words, words_of
from shosa.tables.table import SheetTable
from shosa.tables.vocabulary import vocabulary
from shosa.text import _

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
#: The day from which spreadsheets count.
_EPOCH = date(1899, 12, 30)
_DATE = re.compile(r"\d+[-/]\d+(?:[-/]\d+)?(?: [\d:]+)?|.*\d月\d+日|(?:\d+[ -])?[a-z]{3}(?:[ -]\d+)?")


@dataclass(frozen=True, eq=False)
class RowLabels:
    table: SheetTable
    layout: ForceLayout
    options: TableOptions
    read: Columns
    #: The folded names of the job's loads, without their marks.
    job_loads: frozenset[str]

    @property
    def by_node(self) -> bool:
        """Whether a member's end forces stand with all the loads at its start, and then all at its end."""
        node, load = self.layout.column(NODE), self.layout.column(LOAD)
        return bool(node and load and node.column < load.column)

    @cached_property
    def cells(self) -> dict[ColumnHeading, TextColumn]:
        """With the cells filled in that repeat the row above: ditto marks, and empty ones that a row starts with."""
        roles = {at: label for label, own in self.layout.labels.items() for at in own}
        columns = {at: self.read.words[at] for at in sorted(roles, key=lambda at: at.column)}
        repeated = self.layout.dialect.repeated if self.layout.dialect else frozenset()
        repeated = repeated if self.by_node else repeated - {NODE}
        grouping = {ELEMENT, LOAD, LOAD_TYPE, SIDE}
        gapped = ("" in words.texts for at, words in columns.items() if roles[at] in (ELEMENT, LOAD, NODE))
        if not any(gapped) and all(DITTO.isdisjoint(words.texts) for words in columns.values()):
            return columns
        empty = {at: words.among({""}) for at, words in columns.items()}
        leading = labelled = ~np.logical_and.reduce(list(empty.values()))
        for at, words in columns.items():
            leading = leading & empty[at] & (roles[at] in grouping)
            repeats = empty[at] & labelled if roles[at] in repeated else leading
            columns[at] = words.filled_down(repeats | words.among(DITTO))
        return columns

    def words(self, label: str, between: str = " ") -> TextColumn | None:
        """Of several columns, their cells joined."""
        columns = [self.cells[at] for at in self.layout.labels.get(label, ())]
        if len(columns) < 2:
            return columns[0] if columns else None
        codes, cells = each_distinct(columns)
        # A member's list of elements is parted at spaces, so a joined name can have none.
        texts = words_of(between.join(text.replace(" ", "") for text in one if text) for one in cells)
        return TextColumn(texts.codes.take(codes), texts.texts)

    @property
    def filled(self) -> bool:
        return any(words is not self.read.words[at] for at, words in self.cells.items())

    @cached_property
    def pairs(self) -> tuple[Indices, Indices] | None:
        """In a table of end forces, each row for the start of a member, and the row for its end."""
        nodes, members, loads, at = self.words(NODE), self.words(ELEMENT), self.words(LOAD), self.layout.column(NODE)
        if not nodes or not members or not at:
            return None
        # A remark has neither a node nor forces.
        rows = np.flatnonzero(~self.read.words[at].among({""}) | np.isfinite(next(iter(self.read.numbers.values()), 0)))
        if self.by_node and loads:
            runs = np.cumsum(np.diff(members.codes[rows], prepend=-1) != 0)
            rows = rows[np.lexsort((loads.codes[rows], runs))]
        starts, ends = rows[:-1:2], rows[1::2]
        wrong = nodes.codes[starts] == nodes.codes[ends]
        for words in filter(None, (members, loads)):
            wrong |= words.codes[starts] != words.codes[ends]
        # Each member starts at one node, whatever the load.
        first = np.zeros(len(members.texts), dtype=np.int32)
        first[members.codes[starts][::-1]] = nodes.codes[starts][::-1]
        wrong |= first.take(members.codes[starts]) != nodes.codes[starts]
        if wrong.any() or len(rows) % 2:
            message = _(
                "end forces come in pairs of rows, the start and then the end, since their signs differ. This row "
                "does not start such a pair. Export the table again, without sorting or filtering its rows."
            )
            row = starts[np.argmax(wrong)] if wrong.any() else rows[-1]
            raise error(message, self.table.place(int(self.read.rows[row]), at))
        return starts, ends

    @cached_property
    def ends(self) -> Bools | None:
        """In a table of end forces, the rows that are for the end of their member."""
        if self.pairs is None:
            return None
        flags = np.zeros(len(self.read.rows), dtype=bool)
        flags[self.pairs[1]] = True
        return flags

    def positions(self) -> TextColumn | None:
        nodes, positions = self.words(NODE), self.words(POSITION)
        if nodes and self.ends is not None:
            keys, codes = distinct(nodes.codes * 2 + self.ends)
            return TextColumn(codes, [f"{'IJ'[key & 1]}[{nodes.texts[key >> 1]}]" for key in keys.tolist()])
        fractions = self.layout.dialect.fractions if self.layout.dialect else ()
        if not positions or not fractions:
            return positions
        return respelt_words(
            positions, [text if "[" in text else _undated(text, fractions) for text in positions.texts]
        )

    def labels(self) -> tuple[dict[str, TextColumn], Bools, list[TableLoad]]:
        """Each of LABELS that the table gives; the rows that are not left out; and its loads."""
        found = {label: self.words(label, "/") for label in LABELS} | {POSITION: self.positions()}
        blank = TextColumn(np.zeros(len(self.read.rows), dtype=np.int32), [""])
        codes, rows = each_distinct([self.words(one) or blank for one in (LOAD, LOAD_TYPE, SIDE, STEP, COMPONENT)])
        reader = LoadReader(self.layout, self.options, self.job_loads, (cells[0] for cells in rows))
        loads = list(map(reader.read, rows, self._signless(codes, len(rows)).tolist()))
        for label, texts in ((LOAD, [one.text for one in loads]), (COMPONENT, [one.component for one in loads])):
            if found[label] or any(texts):
                words = words_of(texts)
                found[label] = TextColumn(words.codes.take(codes), words.texts)
        kept: Bools = np.array([not one.load.skipped for one in loads], dtype=bool).take(codes)
        labels = {label: words for label, words in found.items() if words}
        return labels, kept, list(dict.fromkeys(one.load for one in loads))

    def _signless(self, codes: Indices, count: int) -> Bools:
        """End forces balance. A load that pushes on both ends, and has nothing below zero, has lost its signs."""
        axial = self.layout.column(vocabulary().signed[0])
        if self.pairs is None or axial is None or axial not in self.read.numbers:
            return np.zeros(count, dtype=bool)
        negative = np.logical_or.reduce([column < 0 for column in self.read.numbers.values()])
        positive, (starts, ends) = self.read.numbers[axial] > 0, self.pairs
        both = ends[positive[ends] & positive[starts]]
        pushes: Bools = np.bincount(codes[both], minlength=count) > 0
        pushes[codes[negative]] = False
        return pushes


def _undated(text: str, fractions: Sequence[str]) -> str:
    """A fraction such as 2/4 again, from the date that a spreadsheet took it for, with either part as the month."""
    plain = folded(text)
    if re.fullmatch(r"[3-6]\d{4}", plain):
        plain = str(_EPOCH + timedelta(int(plain)))
    if text in fractions or not _DATE.fullmatch(plain):
        return text
    numbers = [int(number) for number in re.findall(r"\d+", plain)]
    numbers += [number for number, month in enumerate(_MONTHS, 1) if month in plain]
    # Without the year, and the time of day.
    pair = sorted(number for number in numbers if 0 < number <= len(_MONTHS))
    return next((one for one in fractions if sorted(map(int, one.split("/"))) == pair), text)
