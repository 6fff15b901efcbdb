"""Reads a clean piece of a large CSV file through Arrow. Anything doubtful is left to the careful reader."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from shosa.formula.units import Unit
from shosa.tables.cells import ColumnHeading, scaled
from shosa.tables.columns import Columns, TextColumn, chained, trimmed

#: Below this, importing Arrow takes longer than it saves.
LEAST_BYTES = 1_000_000


def quick_columns(
    piece: bytes,
    first: int,
    delimiter: str,
    width: int,
    words: Sequence[ColumnHeading],
    numbers: Mapping[ColumnHeading, Unit],
) -> Columns | None:
    """Only if every line is a row of `width` cells, with a plain finite number wherever one is wanted."""
    try:
        import pyarrow as arrow
        import pyarrow.csv
    except ImportError:
        return None
    types = {str(heading.column): arrow.dictionary(arrow.int32(), arrow.string()) for heading in words}
    types |= {str(heading.column): arrow.float64() for heading in numbers}
    try:
        table = pyarrow.csv.read_csv(
            arrow.BufferReader(piece),
            pyarrow.csv.ReadOptions(column_names=[str(column) for column in range(width)], block_size=500_000),
            pyarrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(column_types=types, include_columns=list(types), null_values=[]),
        )
    except arrow.ArrowInvalid:
        return None
    if b'"' in piece and table.num_rows != piece.count(b"\n") + (not piece.endswith(b"\n")):
        return None
    values = {
        heading: chained([scaled(_array(chunk, np.float64), bare) for chunk in table[str(heading.column)].chunks])
        for heading, bare in numbers.items()
    }
    if not all(np.isfinite(column).all() for column in values.values()):
        return None
    texts = {heading: _words(table[str(heading.column)].unify_dictionaries().chunks) for heading in words}
    if b'"' in piece and any('"' in text for column in texts.values() for text in column.texts):
        return None
    return Columns(np.arange(first, first + table.num_rows, dtype=np.int32), texts, values)


def _array(chunk: Any, dtype: Any) -> Any:
    """Arrow's own conversion would import pandas where that is installed."""
    return np.frombuffer(chunk.buffers()[1], dtype, chunk.offset + len(chunk))[chunk.offset :]


def _words(chunks: Any) -> TextColumn:
    """The chunks share their dictionary."""
    codes = chained([_array(chunk.indices, np.int32) for chunk in chunks])
    return trimmed(TextColumn(codes, chunks[0].dictionary.to_pylist()))
