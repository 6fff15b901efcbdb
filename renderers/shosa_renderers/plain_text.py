"""A document's line as bare text, for where there is no typesetting: the terminal, a cell, a column's heading."""

from __future__ import annotations

from shosa_renderers.document.maths import Maths, plain
from shosa_renderers.document.model import Anchor, Bar, Inline, Line, Tag


def line_text(line: Line) -> str:
    return "".join(map(inline_text, line))


def inline_text(part: Inline) -> str:
    if isinstance(part, str):
        return part
    if isinstance(part, Maths):
        return plain(part)
    if isinstance(part, Bar | Anchor):
        return ""
    return f" [{part.text}]" if isinstance(part, Tag) else part.text
