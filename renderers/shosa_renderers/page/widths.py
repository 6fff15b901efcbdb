"""How wide text and mathematics will be, in em, from the fonts' own advances. It errs on the wide side."""

from __future__ import annotations

import json
import re
import unicodedata
from functools import lru_cache
from pathlib import Path

from shosa_renderers.document.maths import Digits, Fence, Fraction, Letter, MathRow, Maths, Root, Script, Sign, Words
from shosa_renderers.document.model import Anchor, Bar, Inline, Line, Linear, Link, Span, Strong, Tag, Verdict

FONTS = Path(__file__).parents[1] / "templates" / "fonts"
_ADVANCES: dict[str, dict[str, float]] = json.loads((FONTS / "widths.json").read_text(encoding="utf-8"))
_MATHS, _TEXT = _ADVANCES["maths"], _ADVANCES["text"]

#: Mathematics is set this much larger than the text around it, since Japanese letters fill their em.
MATHS_SCALE = 1.05
SCRIPT_SCALE = 0.7
FAINT_SCALE = 0.86
SHORTEST_BAR = 5.0
RELATIONS = frozenset("=<>≤≥≦≧≠≈→…")

#: What a line cannot break in. Small kana and ー cling to the letter before them, so they count as part of a word.
_CLINGING = r"(?:[ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ]|[^ \nあ-んア-ヴ一-鿿])"
WORD = re.compile(rf"{_CLINGING}(?:(?!(?<=[，、．。：）])[A-Za-z0-9]|(?<=[A-Za-z0-9])（){_CLINGING})*")

_ITALIC = {
    **{ord("A") + index: 0x1D434 + index for index in range(26)},
    **{ord("a") + index: 0x1D44E + index for index in range(26)},
    **{ord("α") + index: 0x1D6FC + index for index in range(25)},
    **{ord(upright): ord(slanted) for upright, slanted in zip("hϵϑϕ", "ℎ𝜖𝜗𝜙", strict=True)},
}


def italic(letters: str) -> str:
    """A maths font keeps its italics at code points of their own. Greek capitals stay upright, as is the custom."""
    return letters.translate(_ITALIC)


def tuck(script: Script) -> float:
    """How far its subscript moves left, in em of the subscript. Typst and browsers do this for one letter at most."""
    letter = italic(script.base.text[-1:]) if isinstance(script.base, Letter) else ""
    return (0.6 if letter in "𝑓𝑉" else 0.35) * _ADVANCES["tucks"].get(letter, 0) / SCRIPT_SCALE


def is_prose(words: Words) -> bool:
    """Japanese in a formula, which keeps the size of the text around it."""
    return max(words.text, default="") >= "\u3000"


def _other(character: str) -> float:
    if unicodedata.combining(character):
        return 0.0
    return 1.0 if unicodedata.east_asian_width(character) != "N" or character < "\u0530" else 1.5


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_TEXT.get(character) or _other(character) for character in text)


@lru_cache(maxsize=4096)
def _glyphs(text: str) -> float:
    return sum(_MATHS.get(character) or _other(character) for character in text)


def maths_size(maths: Maths) -> tuple[float, int]:
    """The width in em of the maths font, and how many lines are stacked in it."""
    match maths:
        case Digits() | Words():
            return _glyphs(maths.text), 1
        case Sign():
            space = 0 if maths.tight else 0.17 if maths.text == "," else 0.56 if maths.text in RELATIONS else 0.45
            return _glyphs(maths.text) + space, 1
        case Letter():
            return _glyphs(italic(maths.text)) + 0.05 * len(maths.text), 1
        case MathRow():
            width, lines = 0.0, 1
            for part in maths.parts:
                wide, high = maths_size(part)
                width, lines = width + wide, high if high > lines else lines
            return width, lines
        case Script():
            width, lines = maths_size(maths.base)
            sub = maths_size(maths.sub)[0] if maths.sub else 0
            sup = maths_size(maths.sup)[0] if maths.sup else 0
            return width + SCRIPT_SCALE * max(sub, sup) + 0.06, lines
        case Fraction():
            above, below = maths_size(maths.above), maths_size(maths.below)
            return max(above[0], below[0]) + 0.25, above[1] + below[1]
        case Root():
            width, lines = maths_size(maths.inner)
            return width + 1.2, lines
        case Fence():
            width, lines = maths_size(maths.inner)
            return width + (0.95 if lines == 1 else 1.55), lines


def maths_width(maths: Maths) -> float:
    return MATHS_SCALE * maths_size(maths)[0]


def _span_width(span: Span) -> float:
    manner, text = span
    if manner == "faint":
        return FAINT_SCALE * text_width(text)
    if manner == "bold":
        return text_width(text)
    if manner in ("sub", "sup"):
        return SCRIPT_SCALE * _glyphs(text)
    return _glyphs(text if manner == "upright" else italic(text))


def inline_width(inline: Inline) -> float:
    match inline:
        case str():
            return text_width(inline)
        case Link() | Strong() | Verdict():
            return text_width(inline.text)
        case Tag():
            return 0.8 * text_width(inline.text) + 1
        case Linear():
            return MATHS_SCALE * sum(map(_span_width, inline.spans))
        case Anchor():
            return 0.0
        case Bar():
            return SHORTEST_BAR
        case _:
            return maths_width(inline)


def line_width(line: Line) -> float:
    return sum(map(inline_width, line))


def shortened(text: str, room: float) -> str:
    """On one line, and cut off with an ellipsis where the room ends."""
    text, width = " ".join(text.split()), 0.0
    if text_width(text) > room:
        for index, character in enumerate(text):
            width += text_width(character)
            if width > room - 1:
                return text[:index] + "…"
    return text
