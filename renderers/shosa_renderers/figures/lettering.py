"""Labels as SVG text, with subscripts and bars.

A browser may lack the fonts that the PDF has. So widths are only estimates, which serve to keep labels apart, and
every piece of text hangs on an anchor, which holds in any font.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from html import escape
from typing import Literal

from shosa_renderers.document.maths import (
    Digits,
    Fence,
    Fraction,
    Letter,
    MathRow,
    Maths,
    Root,
    Script,
    Sign,
    Words,
    plain,
)

#: Plain text, a symbol, or several of them in a row.
Label = str | Maths | tuple[str | Maths, ...]
Alignment = Literal["start", "middle", "end"]

#: In points, as is every length in a figure.
SIZE = 8.5
GOTHIC = "'Noto Sans JP','Noto Sans CJK JP','Yu Gothic','Hiragino Sans',Meiryo,sans-serif"
SERIF = "'Libertinus Serif','Times New Roman','Liberation Serif','Noto Serif JP',serif"

_SCRIPT = 0.74
#: Serif letters look small beside Gothic ones of the same size.
_SERIF_GAIN = 1.15
_SHARE = {"start": 0, "middle": 0.5, "end": 1}
#: Spaces that SVG would drop.
_EDGE_SPACE = re.compile("^ | $|(?<= ) ")
_BREAK = re.compile(" |[ぁ-ん，・）](?=[ァ-ン一-鿿])|.(?=（)")
_NOT_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class _Piece:
    text: str
    serif: bool = False
    italic: bool = False
    bar: bool = False
    scale: float = 1.0
    #: Below the baseline, in em.
    drop: float = 0.0

    @property
    def size(self) -> float:
        return self.scale * (_SERIF_GAIN if self.serif else 1.0)

    @property
    def width(self) -> float:
        return sum(map(_advance, self.text)) * self.scale * (1.05 if self.serif else 1)


@lru_cache(maxsize=1024)
def width(label: Label, size: float = SIZE) -> float:
    return sum(piece.width for piece in _pieces(label)) * size


def shortened(label: Label, room: float) -> Label:
    """A label that is too wide loses the middle of its longest plain text, since long names differ at their ends."""
    parts = list(label) if isinstance(label, tuple) else [label]
    longest = max((part for part in parts if isinstance(part, str)), key=len, default="")
    if len(longest) < 4 or width(label) <= room:
        return label
    room -= width(label) - width(longest)
    keep = max(1, min(len(longest) // 2, int(room / SIZE * 2)))
    while keep > 1 and width(f"{longest[:keep]}…{longest[-keep:]}") > room:
        keep -= 1
    parts[parts.index(longest)] = f"{longest[:keep]}…{longest[-keep:]}"
    return tuple(parts)


def wrapped(label: Label, room: float) -> list[Label]:
    """On one line if it fits, or else on two of much the same width. An empty label has none."""
    if width(label) <= room:
        return [label] if width(label) else []
    parts = label if isinstance(label, tuple) else (label,)
    splits: list[tuple[Label, Label]] = [
        ((*parts[:index], part[:cut].rstrip()), (part[cut:], *parts[index + 1 :]))
        for index, part in enumerate(parts)
        if isinstance(part, str)
        for cut in (found.end() for found in _BREAK.finditer(part, 0, 200))
    ]
    best = min(splits, key=lambda pair: max(map(width, pair)), default=(label,))
    return [shortened(line, room) for line in best if width(line)]


def text(
    label: Label, x: float, y: float, anchor: Alignment = "start", *, size: float = SIZE, upward: bool = False
) -> str:
    """`y` is the baseline. Upward text reads from the bottom of the page to the top."""
    pieces = _pieces(label)
    if not pieces:
        return ""
    groups = _groups(pieces)
    whole = len(groups) == 1 and not pieces[0].bar
    body = _element(pieces, x, y, anchor, size) if whole else _side_by_side(groups, x, y, anchor, size)
    return f'<g transform="rotate(-90 {x:.1f} {y:.1f})">{body}</g>' if upward else body


def _groups(pieces: list[_Piece]) -> list[list[_Piece]]:
    """What one <text> can hold. A barred letter must be where its bar is drawn, since fonts misplace a combining one.

    Typst sets a whole <text> in a fallback font if the serif font lacks any character of it, so Japanese stands apart.
    """
    groups: list[list[_Piece]] = []
    for piece in pieces:
        joined = [*groups[-1], piece] if groups else []
        mixed = any(one.serif for one in joined) and any(max(one.text) > "\u2212" for one in joined)
        if joined and not mixed and not any(one.bar for one in joined):
            groups[-1] = joined
        else:
            groups.append([piece])
    return groups


def _side_by_side(groups: list[list[_Piece]], x: float, y: float, anchor: Alignment, size: float) -> str:
    """The outer groups grow outward, so a wider font cannot push them into their neighbours."""
    spans = [sum(piece.width for piece in group) * size for group in groups]
    x -= sum(spans) * _SHARE[anchor]
    parts = []
    for index, (group, span) in enumerate(zip(groups, spans, strict=True)):
        first = group[0]
        follows_bar = index > 0 and groups[index - 1][0].bar
        hold: Alignment = "start" if follows_bar or index == len(groups) - 1 else "middle" if index else "end"
        hold = "middle" if first.bar else hold
        parts.append(_element(group, x + span * _SHARE[hold], y, hold, size))
        if first.bar:
            height = 0.60 if set(first.text) <= set("acegmnopqrsuvwxyzαγεηικμνπρστυχω") else 0.84
            bar = f"M{x + span * 0.14:.1f} {y + (first.drop - height * first.size) * size:.1f}h{span * 0.9:.1f}"
            parts.append(f'<path d="{bar}" stroke="#000" stroke-width=".5"/>')
        x += span
    return "".join(parts)


def _element(pieces: list[_Piece], x: float, y: float, anchor: Alignment, size: float) -> str:
    spans, drop = [], 0.0
    for piece in pieces:
        style = f' font-family="{SERIF}"' if piece.serif else ""
        style += ' font-style="italic"' if piece.italic else ""
        style += f' font-size="{piece.size * size:.1f}"' if piece.size != 1 else ""
        style += f' dy="{(piece.drop - drop) * size:.1f}"' if piece.drop != drop else ""
        drop = piece.drop
        words = escape(_EDGE_SPACE.sub("\xa0", piece.text), quote=False)
        spans.append(f"<tspan{style}>{words}</tspan>" if style else words)
    style = f' text-anchor="{anchor}"' if anchor != "start" else ""
    style += f' font-size="{size:g}"' if size != SIZE else ""
    return f'<text x="{x:.1f}" y="{y:.1f}"{style}>{"".join(spans)}</text>'


@lru_cache(maxsize=1024)
def _pieces(label: Label) -> list[_Piece]:
    parts = label if isinstance(label, tuple) else (label,)
    found = (piece for part in parts for piece in ([_Piece(part)] if isinstance(part, str) else _set(part)))
    return [replace(piece, text=_NOT_XML.sub(" ", piece.text)) for piece in found if piece.text]


def _set(maths: Maths, scale: float = 1.0, drop: float = 0.0) -> Iterator[_Piece]:
    match maths:
        case Letter():
            yield _Piece(maths.text, True, True, maths.bar, scale, drop)
        case Digits() | Words() | Sign():
            words = maths.text if scale < 1 else plain(maths)
            yield _Piece(words, serif=scale < 1 and words.isascii(), scale=scale, drop=drop)
        case MathRow():
            for part in maths.parts:
                yield from _set(part, scale, drop)
        case Script(sup=Sign("′") as prime):
            yield from _set(Script(MathRow((maths.base, prime)), maths.sub), scale, drop)
        case Script():
            yield from _set(maths.base, scale, drop)
            for script, shift in ((maths.sub, 0.22), (maths.sup, -0.4)):
                if script:
                    yield from _set(script, scale * _SCRIPT, drop + shift * scale)
        case Fence():
            yield from _set(MathRow((Words(maths.left), maths.inner, Words(maths.right))), scale, drop)
        case _:
            yield from _set(_on_one_line(maths), scale, drop)


def _on_one_line(maths: Maths) -> MathRow:
    def grouped(part: Maths) -> Maths:
        single = part.parts[0] if isinstance(part, MathRow) and len(part.parts) == 1 else part
        return Fence(single) if isinstance(single, MathRow | Fraction) else single

    if isinstance(maths, Fraction):
        return MathRow((grouped(maths.above), Words("/"), grouped(maths.below)))
    assert isinstance(maths, Root)
    return MathRow((Words("√"), grouped(maths.inner)))


@cache
def _advance(character: str) -> float:
    """In em, close to Noto Sans JP's."""
    if unicodedata.combining(character):
        return 0.0
    if character in " .,:;'′|!ijlI":
        return 0.27
    if character in "()[]/-frt":
        return 0.36
    if character in "mwMW%@":
        return 0.87
    if character.isascii() or "Α" <= character <= "ω" or character in "−·²³ℓ":
        return 0.66 if character.isupper() else 0.56
    return 1.0
