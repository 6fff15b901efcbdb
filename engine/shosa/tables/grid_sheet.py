"""A sheet whose cells are all in memory: from a workbook, or from an export that is not laid out in rows."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from shosa.tables.cells import RawCell, text_of

#: What a workbook of each format starts with.
XLSX, XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
#: The rows and the columns of cells that are merged into one, counted from 0.
Merged = tuple[range, range]


@dataclass(frozen=True, eq=False)
class GridSheet:
    file: str
    name: str
    #: From column A.
    cells: list[list[RawCell]]
    hidden: bool = False
    merged: Sequence[Merged] = ()
    #: What the file says outside its tables, under `key_of` each key.
    facts: Mapping[str, str] = field(default_factory=dict)
    #: How many rows of the file or the worksheet come before `cells`.
    above: int = 0

    def top(self, count: int) -> list[list[RawCell]]:
        return self.cells[:count]

    def as_seen(self, row: int) -> list[RawCell]:
        """One row, with what reaches into it from merged cells above."""
        cells = list(self.cells[row])
        for rows, columns in self.merged:
            if row + self.above in rows and rows[0] >= self.above and columns[0] < len(cells):
                cells[columns[0]] = self.cells[rows[0] - self.above][columns[0]]
        return cells

    def fill_merged(self, start: int, headed: Collection[int]) -> None:
        """From row `start` on, gives each cell under a heading the value of the merged cell that covers it."""
        filled = []
        for rows, columns in self.merged:
            own = range(rows.start - self.above, min(rows.stop - self.above, len(self.cells)))
            if not own or own[0] < start or columns[0] >= len(self.cells[own[0]]):
                continue
            # What spans the table from its first column is a remark.
            across = [column for column in columns[1:] if column in headed and columns[0] > min(headed)]
            # A row of which every cell is merged with the one above is no row of its own.
            used = [row for row in own if any(map(text_of, self.cells[row]))]
            value = self.cells[own[0]][columns[0]]
            filled += [(row, column, value) for row in used for column in (columns[0], *across)]
        for row, column, value in filled:
            put(self.cells, row, column, value)


def put(cells: list[list[RawCell]], row: int, column: int, value: RawCell) -> None:
    cells += [[] for _row in range(row + 1 - len(cells))]
    cells[row] += [""] * (column + 1 - len(cells[row]))
    cells[row][column] = value


def is_workbook(content: bytes) -> bool:
    return content.startswith((XLSX, XLS))
