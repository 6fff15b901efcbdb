"""Text and lines as Typst markup."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from shosa_renderers.document.model import (
    FULL_BAR,
    Anchor,
    Bar,
    Inline,
    Line,
    Linear,
    Link,
    Span,
    Strong,
    Tag,
    Verdict,
)
from shosa_renderers.page.layout import HANGING, HANGING_FROM
from shosa_renderers.page.widths import WORD, inline_width, italic, text_width
from shosa_renderers.pdf.code import NARROW, SURE_TO_FIT, Recurring, TypstSource, literal
from shosa_renderers.pdf.maths import inline_maths

#: The Japanese fonts set a combining bar beside its letter.
_OVERBAR = re.compile("[A-Za-zΑ-ω]\u0304")


def finalize(value: object) -> str:
    """What {{ value }} gives in a Typst template: markup that prints the value as it is."""
    return value if isinstance(value, TypstSource) else text(str(value))


def _clusters(words: str) -> list[str]:
    """Each character with the accents and variation selectors that follow it."""
    found: list[str] = []
    for character in words:
        if found and unicodedata.category(character).startswith("M"):
            found[-1] += character
        else:
            found.append(character)
    return found


@lru_cache(maxsize=4096)
def text(words: str, room: float = NARROW) -> TypstSource:
    """Typst lets a word that is longer than its line run off the page, so such a word may break anywhere."""
    parts, done = [], 0
    for word in WORD.finditer(words):
        if text_width(word[0]) > room:
            letters = ",".join(map(literal, _clusters(word[0])))
            parts += [f"#{literal(words[done : word.start()])};", f"#anywhere({letters});"]
            done = word.end()
    return TypstSource("".join(parts) + _OVERBAR.sub(r'";#accented("\g<0>");#"', f"#{literal(words[done:])};"))


def line(shared: Recurring, parts: Line, room: float) -> TypstSource:
    return TypstSource("".join(_inline(shared, part, room) for part in parts))


@lru_cache(maxsize=4096)
def _span(span: Span) -> str:
    manner, words = span
    words = literal(italic(words) if manner in ("italic", "barred") else words)
    return words if manner in ("upright", "italic") else f"span-{manner}({words})"


def _inline(shared: Recurring, part: Inline, room: float) -> str:
    match part:
        case str():
            # Typst would let a line start with a colon that follows a symbol.
            return text(f"\u2060{part}" if part.startswith("：") else part, room)
        case Link():
            return f"#go({literal(part.target)})[{text(part.text, room)}];"
        case Strong():
            return f"#strong[{text(part.text, room)}];"
        case Anchor():
            return f"#metadata(none)#label({literal(part.name)});"
        case Linear():
            source = f"linear({'+'.join(map(_span, part.spans))})"
            # A box stays whole, and would run over the edge if it were nearly as long as its line.
            source = f"box({source})" if inline_width(part) < SURE_TO_FIT * room - HANGING_FROM - HANGING else source
            return f"#{shared(f'linked({literal(part.target)},{source})' if part.target else source)};"
        case Verdict():
            return f"#verdict({literal(part.tone)})[{text(part.text, room)}];"
        case Tag():
            return f"#tag({str(part.caution).lower()})[{text(part.text, room)}];"
        case Bar():
            share = max(0, part.ratio / FULL_BAR) if part.ratio < FULL_BAR else 1
            return f"#ratio-bar({share:.1%}, {1 / FULL_BAR:.0%}, {literal(part.tone)});"
        case _:
            return inline_maths(shared, part, room)
