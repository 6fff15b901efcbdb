"""Cuts a piece of a CSV file that has no quotes into columns, without making a string of every cell."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from shosa.formula.arrays import Indices
from shosa.tables.columns import TextColumn, distinct, one_of_each, respelt_words

_NEWLINE, _KEY = ord("\n"), np.dtype("<u8")
#: For a cell of each length up to that of a key, the bits that it fills.
_FILLED = np.array([256**length - 1 for length in range(_KEY.itemsize + 1)], dtype=_KEY)
#: Cells of more bytes than this are compared as text.
_LONGEST = 32


def plain_columns(piece: bytes, delimiter: str, width: int) -> list[TextColumn] | None:
    """None unless each line has `width` cells."""
    piece = piece.replace(b"\r\n", b"\n").removesuffix(b"\n") + b"\n"
    if any(mark in piece for mark in (b'"', b"\r", b"\0")):
        return None
    letters = np.frombuffer(piece, np.uint8)
    stops = np.flatnonzero((letters == _NEWLINE) | (letters == ord(delimiter)))
    if len(stops) != width * piece.count(b"\n") or (letters[stops[width - 1 :: width]] != _NEWLINE).any():
        return None
    starts = np.concatenate([[0], stops[:-1] + 1])
    # The bytes from each place on, as one number.
    keys = np.ndarray(len(piece), _KEY, piece + bytes(_KEY.itemsize), strides=(1,))
    return [_words(piece, keys, starts[column::width], stops[column::width]) for column in range(width)]


def _words(piece: bytes, keys: NDArray[np.uint64], starts: Indices, stops: Indices) -> TextColumn:
    lengths, size = stops - starts, _KEY.itemsize
    present, codes = _sorted(keys[starts] & _FILLED[np.minimum(lengths, size)])
    if lengths.max() <= size:
        return TextColumn(codes, b"\n".join(present.view(f"S{size}").tolist()).decode().split("\n"))
    for offset in range(size, min(int(lengths.max()), _LONGEST), size):
        present, more = _sorted(keys[np.minimum(starts + offset, stops)] & _FILLED[np.clip(lengths - offset, 0, size)])
        codes = distinct(codes.astype(np.int64) * len(present) + more)[1]
    if lengths.max() > _LONGEST:
        codes = np.arange(len(starts), dtype=np.int32)
    rows = one_of_each(codes)
    cells = b"\n".join(map(piece.__getitem__, map(slice, starts[rows].tolist(), stops[rows].tolist())))
    return respelt_words(TextColumn(codes, ()), cells.decode().split("\n"))


def _sorted(keys: NDArray[np.uint64]) -> tuple[NDArray[np.uint64], Indices]:
    """The different keys, and which each is. Several times as quick as `np.unique` with its inverse."""
    ordered = np.sort(keys)
    present = ordered[np.concatenate([[True], ordered[1:] != ordered[:-1]])]
    if len(present) == len(keys):
        return keys, np.arange(len(keys), dtype=np.int32)
    return present, present.searchsorted(keys).astype(np.int32)
