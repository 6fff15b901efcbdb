"""Finds characters that no font has. Typst would print an empty box for each, and say nothing."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from html import unescape
from typing import TYPE_CHECKING

from shosa.errors import Place, Problems
from shosa.text import _
from shosa_renderers.document.model import Document, Figure, Heading
from shosa_renderers.pdf.code import literal
from shosa_renderers.pdf.source import TypstFiles

if TYPE_CHECKING:
    from typst import Fonts

_ESCAPE = re.compile(r"\\u\{([0-9a-f]{1,4})\}")
#: Characters shown either side of a missing one.
_CONTEXT = 15


def refuse_missing(
    document: Document, source: TypstFiles, fonts: Fonts, own_fonts: Fonts | None, sound: set[str]
) -> set[str]:
    """Gives the characters that it looked at. Those that are known to be `sound` it passes over."""
    characters: set[str] = set()
    for name, content in source.files.items():
        if name.endswith((".typ", ".svg")):
            text = content.decode(errors="ignore")
            characters |= set(text) | {chr(int(code, 16)) for code in _ESCAPE.findall(text)}
    characters = {character for character in characters if not " " <= character <= "~"} - set("\n\r\t") - sound
    # 外字 mean what their maker's font says. A built-in font with a glyph there would print something else.
    private = {character for character in characters if unicodedata.category(character) == "Co"}
    missing = _lacking(sorted(characters - private), fonts)
    missing += _lacking(sorted(private), own_fonts) if own_fonts else sorted(private)
    problems = Problems()
    for character in missing:
        place, words = next((found for found in _texts(document, source) if character in found[1]), (Place(), ""))
        at = words.find(character)
        message = _(
            'no font of the PDF has the character "{character}" ({code}) in "{words}". '
            "Use another character, or put a font that has it into a --template folder.",
            character=_visible(character),
            code=f"U+{ord(character):04X}",
            words=_visible(words[max(0, at - _CONTEXT) : at + _CONTEXT + 1] or character),
        )
        problems.add(place, message)
    problems.raise_any()
    return characters


def _lacking(characters: list[str], fonts: Fonts) -> list[str]:
    """Typst refuses a missing glyph only in PDF/A, which must carry a date. So samples are set apart, as PDF/A."""
    import typst

    if not characters:
        return []
    samples = "".join(f"#block({literal(character)})" for character in characters)
    sheet = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n{samples}"
    try:
        typst.Compiler(sheet.encode(), font_paths=fonts).compile(pdf_standards="a-2b", pdf_tags=False)
    except typst.TypstError:
        half = len(characters) // 2
        return _lacking(characters[:half], fonts) + _lacking(characters[half:], fonts) if half else characters
    return []


def _visible(words: str) -> str:
    return "".join("�" if unicodedata.category(c) in ("Cc", "Cs") else c for c in words.replace("\n", " "))


def _texts(document: Document, source: TypstFiles) -> Iterator[tuple[Place, str]]:
    """Every text, with the part of the report that it stands in."""
    place = Place(field=str(_("PDF, title or cover")))
    for words in _strings((document.title, document.cover, document.contents, document.footer)):
        yield place, words
    for block in document.blocks:
        if isinstance(block, Heading) and block.level <= 2:
            place = Place(field=str(_('PDF, under "{heading}"', heading=_visible(f"{block.number} {block.text}"))))
        for words in _strings(block):
            yield place, words
    yield from source.origins.values()


def _strings(part: object) -> Iterator[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, Figure):
        yield from (part.caption, *map(unescape, re.findall(r">([^<]+)<", part.svg)))
    elif isinstance(part, tuple):
        for inner in part:
            yield from _strings(inner)
    elif is_dataclass(part) and type(part).__module__.startswith("shosa_renderers."):
        yield from _strings(tuple(getattr(part, field.name) for field in fields(part)))
