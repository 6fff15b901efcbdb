"""Bytes to text, however the file was saved."""

from __future__ import annotations

import codecs
import os
from pathlib import Path

from shosa.errors import Place, error
from shosa.text import _

_MOST_FROM_A_PIPE = 200_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            # A pipe has no size, and may have no end.
            content = b"" if size > most else file.read(size + 1 if size else min(most, _MOST_FROM_A_PIPE) + 1)
    except FileNotFoundError:
        raise error(_("there is no such file"), place) from None
    except (OSError, ValueError) as caught:
        cause = _("it is a folder") if path.is_dir() else getattr(caught, "strerror", None) or str(caught)
        raise error(_("cannot read the file: {cause}", cause=cause), place) from None
    refuse_oversize(max(size, len(content)), most if size else min(most, _MOST_FROM_A_PIPE), place)
    return content


def refuse_oversize(size: int, most: int, place: Place) -> None:
    if size > most:
        raise error(_("the file is larger than the limit of {size} kB", size=f"{most // 1000:,}"), place)


def decode(content: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16 or CP932, with or without a byte-order mark."""
    line = None
    for encoding in _encodings(content):
        try:
            return content.decode(encoding).lstrip("\ufeff")
        except UnicodeDecodeError as caught:
            line = line or content.count(b"\n", 0, caught.start) + 1
    raise error(_("the file is not text in UTF-8, UTF-16 or CP932 (Shift_JIS). Save it as UTF-8."), Place(name, line))


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:4096]
    if head.count(0) > len(head) // 16:
        return ("utf-16-le" if head[1::2].count(0) >= head[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp932")
