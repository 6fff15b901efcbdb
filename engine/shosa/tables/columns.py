"""A table's body as arrays, read a piece at a time."""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from shosa.errors import InputError, Problem
from shosa.formula.arrays import Bools, Floats, Indices
from shosa.tables.cells import ColumnHeading, text_of

Scalar = TypeVar("Scalar", bound=np.generic)
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, eq=False)
class TextColumn:
    """A column of text: row i holds `texts[codes[i]]`."""

    codes: Indices
    texts: Sequence[str]

    def __getitem__(self, row: int) -> str:
        return self.texts[int(self.codes.item(row))]

    def at(self, rows: Indices | slice) -> list[str]:
        return list(map(self.texts.__getitem__, self.codes[rows].tolist()))

    def among(self, texts: Container[str]) -> Bools:
        wanted = np.fromiter(map(texts.__contains__, self.texts), bool, len(self.texts))
        return wanted[self.codes] if wanted.any() else np.zeros(len(self.codes), dtype=bool)

    def taken(self, rows: Indices) -> TextColumn:
        """With only the texts that those rows hold."""
        present, codes = distinct(self.codes.take(rows))
        return TextColumn(codes, list(map(self.texts.__getitem__, present.tolist())))

    def filled_down(self, repeats: Bools) -> TextColumn:
        """Each of the rows that `repeats` takes the text of the row above."""
        if not repeats.any():
            return self
        return self.taken(np.maximum.accumulate(np.where(repeats, 0, np.arange(len(repeats), dtype=np.int32))))


def distinct(keys: Indices) -> tuple[Indices, Indices]:
    """As `np.unique` with its inverse, but without sorting where the keys are dense."""
    if not len(keys) or keys.max() > 4 * len(keys):
        return np.unique(keys, return_inverse=True)
    present = np.zeros(int(keys.max()) + 1, dtype=bool)
    present[keys] = True
    return np.flatnonzero(present), (np.cumsum(present, dtype=np.int32) - 1).take(keys)


def one_of_each(codes: Indices) -> Indices:
    """A row with each code. They run from zero, with none left out."""
    rows = np.zeros(int(codes.max()) + 1, dtype=np.intp)
    rows[codes] = np.arange(len(codes))
    return rows


def groups_of(keys: Indices) -> Iterator[tuple[int, Indices]]:
    """Each key that occurs, with its rows in their order."""
    if len(keys) and keys.min() == keys.max():
        yield int(keys[0]), np.arange(len(keys))
    elif len(keys):
        order = np.argsort(keys, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(keys.take(order))) + 1):
            yield int(keys[rows[0]]), rows


def each_distinct(columns: Sequence[TextColumn]) -> tuple[Indices, list[tuple[str, ...]]]:
    """The different rows that these columns make side by side, and which of them each row is."""
    codes = columns[0].codes
    found: list[tuple[str, ...]] = [(text,) for text in columns[0].texts]
    for column in columns[1:]:
        if (width := len(column.texts)) == 1:
            found = [(*row, column.texts[0]) for row in found]
        else:
            keys, codes = distinct(codes.astype(np.int64) * width + column.codes)
            found = [(*found[key // width], column.texts[key % width]) for key in keys.tolist()]
    return codes, found


def numbered(keys: list[Key]) -> tuple[Indices, list[Key]]:
    """The different keys as they first occur, after the place of each key among those."""
    if keys and keys.count(keys[0]) == len(keys):
        return np.zeros(len(keys), dtype=np.int32), keys[:1]
    known: dict[Key, int] = {}
    firsts = np.fromiter(map(known.setdefault, keys, range(len(keys))), np.int32, len(keys))
    return (np.cumsum(firsts == np.arange(len(keys)), dtype=np.int32) - 1).take(firsts), list(known)


def words_of(texts: Iterable[str]) -> TextColumn:
    return TextColumn(*numbered(list(texts)))


def respelt_words(words: TextColumn, texts: Sequence[str]) -> TextColumn:
    """With these in place of its texts. Those that have become the same are then one."""
    new = words_of(texts)
    return TextColumn(new.codes.take(words.codes), new.texts)


def trimmed(words: TextColumn) -> TextColumn:
    """As `text_of` gives each."""
    whole = "".join(words.texts)
    if whole.isascii() and whole.isprintable() and " " not in whole:
        return words
    return respelt_words(words, list(map(text_of, words.texts)))


def all_words(parts: Sequence[TextColumn]) -> TextColumn:
    whole = words_of([text for part in parts for text in part.texts])
    starts = np.cumsum([0, *(len(part.texts) for part in parts)]).tolist()
    codes = [whole.codes[start:].take(part.codes) for start, part in zip(starts, parts, strict=False)]
    return TextColumn(chained(codes, np.int32), whole.texts)


def chained(arrays: Sequence[NDArray[Scalar]], dtype: DTypeLike = np.float64) -> NDArray[Scalar]:
    return arrays[0] if len(arrays) == 1 else np.concatenate(arrays) if arrays else np.empty(0, dtype)


@dataclass(frozen=True, eq=False)
class Columns:
    #: The number of each row, as a spreadsheet shows it. Blank rows are left out.
    rows: Indices
    words: Mapping[ColumnHeading, TextColumn]
    #: In base units. NaN where there is a problem.
    numbers: dict[ColumnHeading, Floats]
    #: The cells that could not be read, each with its index in the arrays.
    problems: Sequence[tuple[int, Problem]] = ()

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError(*(problem for _index, problem in sorted(self.problems, key=lambda pair: pair[0])))


def all_columns(parts: Sequence[Columns], words: Sequence[ColumnHeading], numbers: Sequence[ColumnHeading]) -> Columns:
    """Takes the numbers out of `parts` as it goes, so that only one column is ever held twice."""
    starts = np.cumsum([0, *(len(part.rows) for part in parts)]).tolist()
    return Columns(
        chained([part.rows for part in parts], np.int32),
        {heading: all_words([part.words[heading] for part in parts]) for heading in words},
        {heading: chained([part.numbers.pop(heading) for part in parts]) for heading in numbers},
        [
            (start + index, problem)
            for start, part in zip(starts, parts, strict=False)
            for index, problem in part.problems
        ],
    )
