"""Reads the columns of a headed table. What the headings mean is the caller's business."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shosa.errors import InputError, Place, Problem, error, placed
from shosa.formula.arrays import Indices
from shosa.formula.units import Unit, unit
from shosa.tables import arrow_csv
from shosa.tables.cells import DITTO, ColumnHeading, RawCell, letters, number, plain_number, scaled, text_of
from shosa.tables.columns import Columns, TextColumn, all_columns, all_words, chained, trimmed, words_of
from shosa.tables.grid_sheet import GridSheet
from shosa.tables.limits import MOST_ROWS
from shosa.tables.plain_csv import plain_columns
from shosa.tables.sheet_xml import UNCOMPUTED
from shosa.tables.text_sheet import TextSheet
from shosa.text import _

Sheet = TextSheet | GridSheet
#: Past so many unreadable cells the table is refused at once.
MOST_PROBLEMS = 2000
_PIECE_ROWS = 100_000
_RULE = re.compile(r"\n[-=]*\n")
#: Some of a sheet's rows: as text, or as cells.
Piece = bytes | list[list[RawCell]]


@dataclass(frozen=True, eq=False)
class SheetTable:
    sheet: Sheet
    #: One for each column, also for one with no heading.
    headings: tuple[ColumnHeading, ...]
    #: The number of the row of headings. 0 for a sheet that carries on the one before it.
    row: int
    #: How many rows of the sheet come before the body.
    skipped: int
    #: The text above the headings.
    title: str = ""

    @property
    def has_merged_cells(self) -> bool:
        """In its body."""
        first = self.sheet.above + self.skipped
        return isinstance(self.sheet, GridSheet) and any(rows[0] >= first for rows, _columns in self.sheet.merged)

    def place(self, row: int | None = None, at: ColumnHeading | None = None) -> Place:
        return place_in(self.sheet.file, self.sheet.name, row, at)

    def scale(self, at: ColumnHeading, default: Unit) -> Unit:
        """The unit of a column's bare numbers: its heading's, which must be of the kind of `default`, or that."""
        with placed(self.place(self.row, at)):
            stated = unit(at.unit) if at.unit else default
        if stated.dimension != default.dimension:
            message = _(
                '"{given}" is the wrong kind of unit. Use one like {unit}.', given=at.unit, unit=default.text or "-"
            )
            raise error(message, self.place(self.row, at))
        return stated

    def records(self) -> Iterator[tuple[int, list[str]]]:
        """The number and the cells of each row that is not blank. A ditto mark gives the cell above."""
        first, above = self.sheet.above + self.skipped + 1, list[str]()
        for piece in self._pieces():
            rows = self._rows(piece, first)
            for row, cells in zip(*self._body(rows, first), strict=True):
                texts = [text_of(cell) for cell in cells]
                if above and not DITTO.isdisjoint(texts):
                    texts = [before if text in DITTO else text for text, before in zip(texts, above, strict=True)]
                yield row, (above := texts)
            first += len(rows)

    def texts(self) -> tuple[Indices, list[TextColumn]]:
        """What `records` gives, as columns."""
        first, width = self.sheet.above + self.skipped + 1, len(self.headings)
        lines, parts = list[Indices](), list[list[TextColumn]]()
        for piece in self._pieces():
            if part := self._plain_texts(piece):
                lines.append(np.arange(first, first + len(part[0].codes)))
                first += len(lines[-1])
            else:
                rows = self._rows(piece, first)
                numbers, body = self._body(rows, first)
                part = [_words([cells[column] for cells in body]) for column in range(width)]
                lines.append(np.array(numbers, dtype=np.intp))
                first += len(rows)
            parts.append(part)
        columns = [parts[0][at] if len(parts) == 1 else all_words([part[at] for part in parts]) for at in range(width)]
        filled = [one if DITTO.isdisjoint(one.texts) else one.filled_down(one.among(DITTO)) for one in columns]
        return chained(lines, np.intp), filled

    def _plain_texts(self, piece: Piece) -> list[TextColumn] | None:
        """Only if every line is a row of data, with all its cells and no quotes."""
        if not (isinstance(self.sheet, TextSheet) and isinstance(piece, bytes)):
            return None
        columns = list(map(trimmed, plain_columns(piece, self.sheet.delimiter, len(self.headings)) or ()))
        named = next(at for at in self.headings if at.text).column
        heads = {text_of(cell) for cells in self.sheet.top(self.skipped) for cell in cells[named : named + 1]}
        first = columns[named].texts if columns else [""]
        return columns if heads.isdisjoint(first) and not _RULE.search("\n".join(["", *first, ""])) else None

    def read(self, numbers: Mapping[ColumnHeading, Unit], words: Sequence[ColumnHeading] = ()) -> Columns:
        """`numbers` gives the unit of each column's bare numbers."""
        parts: list[Columns] = []
        first, sheet = self.sheet.above + self.skipped + 1, self.sheet
        for piece in self._pieces():
            part = None
            if isinstance(sheet, TextSheet) and len(sheet.content) >= arrow_csv.LEAST_BYTES and numbers:
                assert isinstance(piece, bytes)
                part = arrow_csv.quick_columns(piece, first, sheet.delimiter, len(self.headings), words, numbers)
            if part:
                first += len(part.rows)
            else:
                rows = self._rows(piece, first)
                part = self._columns(rows, first, numbers, words)
                first += len(rows)
            parts.append(part)
            if first > MOST_ROWS + 1:
                raise error(_("more rows than the limit of {most}", most=f"{MOST_ROWS:,}"), self.place())
            if sum(len(part.problems) for part in parts) >= MOST_PROBLEMS:
                all_columns(parts, (), ()).raise_problems()
        return all_columns(parts, words, list(numbers))

    def _pieces(self) -> Iterator[Piece]:
        if isinstance(self.sheet, TextSheet):
            return self.sheet.pieces(self.skipped)
        cells = self.sheet.cells
        return (cells[start : start + _PIECE_ROWS] for start in range(self.skipped, len(cells), _PIECE_ROWS))

    def _rows(self, piece: Piece, first: int) -> list[list[RawCell]]:
        if not isinstance(piece, bytes):
            return piece
        assert isinstance(self.sheet, TextSheet)
        return self.sheet.rows(piece, first)

    def _body(self, rows: list[list[RawCell]], first: int) -> tuple[list[int], list[list[RawCell]]]:
        """The rows that hold data, each as wide as the headings. Headings that recur, as on a new page, are passed."""
        width, numbers, body = len(self.headings), [], []
        named = next(at for at in self.headings if at.text)
        repeated = self.sheet.top(self.skipped)[self.row - self.sheet.above - 1 :] if self.row else []
        lead = [cells[named.column : named.column + 1] for cells in repeated]
        for row, cells in enumerate(rows, first):
            own = cells[named.column : named.column + 1]
            if (own in lead and cells in repeated) or not ((own and _says(own[0])) or any(map(_says, cells))):
                continue
            numbers.append(row)
            body.append(cells)
        # Some programs end every row with a delimiter. One row that is longer than the others has had a cell split.
        allowed = max(width, min(map(len, body), default=0)) if isinstance(self.sheet, TextSheet) else math.inf
        for index, cells in enumerate(body):
            if len(cells) > allowed or (len(cells) > width and any(map(text_of, cells[width:]))):
                message = _("this row has more cells than there are headings. Put a cell that holds a comma in quotes.")
                raise error(message, self.place(numbers[index]))
            if len(cells) != width:
                body[index] = [*cells, *[""] * width][:width]
        return numbers, body

    def _columns(
        self,
        rows: list[list[RawCell]],
        first: int,
        numbers: Mapping[ColumnHeading, Unit],
        words: Sequence[ColumnHeading],
    ) -> Columns:
        lines, body = self._body(rows, first)
        if numbers and isinstance(self.sheet, TextSheet) and self.sheet.delimiter == ",":
            self.sheet.refuse_split_numbers(rows, first, max(at.column for at in numbers) + 1)
        texts, values, problems = {}, {}, list[tuple[int, Problem]]()
        for at in words:
            texts[at] = _words([cells[at.column] for cells in body])
        doubtful = isinstance(self.sheet, TextSheet) and self.sheet.delimiter == ";"
        for at, bare in numbers.items():
            column = values[at] = scaled(np.array([plain_number(cells[at.column]) for cells in body], np.float64), bare)
            for index in np.flatnonzero(~np.isfinite(column)).tolist():
                text = text_of(body[index][at.column])
                try:
                    repeats = index and text in DITTO and np.isfinite(column[index - 1])
                    column[index] = column[index - 1] if repeats else number(computed(text), bare, doubtful)
                except InputError as caught:
                    column[index] = np.nan
                    problems.append((index, Problem(self.place(lines[index], at), caught.problems[0].message)))
                    if len(problems) >= MOST_PROBLEMS:
                        break
        return Columns(np.array(lines, dtype=np.int32), texts, values, problems)


def _says(cell: RawCell) -> bool:
    """Rather than being empty, or part of a rule across the table."""
    return bool(text_of(cell).strip("-="))


def _words(cells: list[RawCell]) -> TextColumn:
    return trimmed(words_of([cell if type(cell) is str else text_of(cell) for cell in cells]))


def place_in(file: str, sheet: str, row: int | None = None, at: ColumnHeading | None = None) -> Place:
    """As a spreadsheet would point at it: `Sheet1!D12 (N)`."""
    cell = f"{letters(at.column)}{row or ''}" if at else ""
    field = "!".join(filter(None, [sheet, cell])) + (f" ({at.name})" if at and at.name else "")
    return Place(file, row or None, field)


def computed(text: str) -> str:
    if text == UNCOMPUTED:
        raise error(
            _("the formula in this cell has not been computed. Open the workbook in a spreadsheet and save it.")
        )
    return text
