"""A document's lines as Word's runs, links, pictures and inline equations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from shosa_renderers.document.linear import GAP, linear
from shosa_renderers.document.maths import Digits, Maths, Sign, Words, plain, row
from shosa_renderers.document.model import Anchor, Bar, Inline, Line, Linear, Link, Manner, Strong, Tag, Verdict
from shosa_renderers.page.breaking import lines
from shosa_renderers.page.widths import inline_width, maths_size
from shosa_renderers.word import maths as word_maths
from shosa_renderers.word.pictures import Pictures
from shosa_renderers.word.styles import Styles
from shosa_renderers.word.xml import TEXT_WIDTH, run, word_or

#: The size at which LibreOffice sets every equation, whatever the style says. Lines are broken to fit there too.
_FIXED_MATHS_SIZE = 12
_LONGEST_BAR = 1700
#: The share of a line that an estimate may take, since the fonts are the reader's.
_SURE_TO_FIT = 0.75
_VERDICTS = {"ok": "Shosa OK", "ng": "Shosa NG", "unchecked": "Shosa Not Checked"}


class LineWriter:
    def __init__(self, styles: Styles, pictures: Pictures, anchors: Iterable[str]) -> None:
        self.styles, self.pictures = styles, pictures
        self._numbers = {anchor: number for number, anchor in enumerate(anchors, 1) if anchor}
        #: Twips in an em of mathematics, at most.
        self.em = 20 * max(_FIXED_MATHS_SIZE, styles.sizes["Shosa Equation"])
        self._sheet_em = 20 * styles.sizes["Shosa Sheet Text"]

    def bookmark(self, anchor: str) -> str:
        """Word allows no hyphen and only 40 characters, and hides names of this form from its list."""
        return f"_Ref{900_000_000 + self._numbers[anchor]}"

    def marked(self, anchor: str, content: str) -> str:
        if not anchor:
            return content
        id = f'w:id="{self._numbers[anchor]}"'
        return f'<w:bookmarkStart {id} w:name="{self.bookmark(anchor)}"/>{content}<w:bookmarkEnd {id}/>'

    def linked(self, anchor: str, content: str) -> str:
        return f'<w:hyperlink w:anchor="{self.bookmark(anchor)}" w:history="1">{content}</w:hyperlink>'

    def dense(self, line: Line, room: int, properties: str) -> str:
        """In a dense table mathematics is text. Only Word, which can set them small, gets fractions as equations."""
        parts = []
        for part in _spaced(line):
            text = self._inline(linear(part) if isinstance(part, Maths) else part, room, "", properties)
            if isinstance(part, Maths) and maths_size(part)[1] > 1:
                pieces = lines(part, room / self._sheet_em)
                text = word_or(run(" ").join(word_maths.inline(piece, properties) for piece in pieces), text)
            parts.append(text)
        return "".join(parts)

    def whole(self, line: Line, room: int = TEXT_WIDTH, align: str = "left", properties: str = "") -> str:
        """The content of a paragraph that holds nothing else. Word would centre an equation that is alone in one."""
        parts = [part for part in line if part != ""]
        if len(parts) == 1 and isinstance(parts[0], Maths) and word_maths.as_text(parts[0]) is None:
            pieces = lines(parts[0], room / self.em)
            if len(pieces) == 1 and not has_phrase(parts[0]):
                return word_maths.display(pieces[0], align, properties)
        return self.runs(line, room, properties=properties)

    def runs(self, line: Line, room: int = TEXT_WIDTH, style: str = "", properties: str = "") -> str:
        """`room` is the width of the paragraph, in twips. `style` and `properties` are for text that has none."""
        return "".join(self._inline(part, room, style and self.styles.ids[style], properties) for part in _spaced(line))

    def _inline(self, part: Inline, room: int, style: str, properties: str) -> str:
        ids = self.styles.ids
        match part:
            case str():
                return run(part, style, properties)
            case Link() if part.target in self._numbers:
                return self.linked(part.target, run(part.text, style or ids["Hyperlink"], properties))
            case Link():
                return run(part.text, style, properties)
            case Strong():
                return run(part.text, ids["Strong"], properties)
            case Anchor():
                return self.marked(part.name, "")
            case Linear():
                whole = inline_width(part) * self._sheet_em < _SURE_TO_FIT * room
                runs = [
                    run(text, ids["Shosa Label"]) if manner == "faint" else _span(manner, text, properties, whole)
                    for manner, text in part.spans
                ]
                # LibreOffice would colour a link that opens with a label.
                label = runs.pop(0) if part.spans and part.spans[0][0] == "faint" else ""
                return label + (
                    self.linked(part.target, "".join(runs)) if part.target in self._numbers else "".join(runs)
                )
            case Verdict():
                return run(part.text, ids[_VERDICTS[part.tone]], properties)
            case Tag():
                return run(f"\xa0{part.text}\xa0", ids["Shosa Caution Tag" if part.caution else "Shosa Tag"])
            case Bar():
                return self.pictures.bar(part, min(room, _LONGEST_BAR))
            case _:
                return "".join(self._maths(piece, room, properties) for piece in _around_phrases(part))

    def _maths(self, maths: Maths, room: int, properties: str) -> str:
        if (text := word_maths.as_text(maths, properties)) is not None:
            return text
        return run(" ").join(word_maths.inline(piece, properties) for piece in lines(maths, room / self.em))


def _spaced(line: Line) -> Iterator[Inline]:
    """A tag stands off from what it follows. A word processor breaks a line only at a plain space."""
    spaced = True
    for part in line:
        yield from [" "] * (isinstance(part, Tag) and not spaced)
        yield part.replace(GAP, "\xa0\xa0 ") if isinstance(part, str) else part
        spaced = isinstance(part, str) and part.endswith(" ")


def _span(manner: Manner, text: str, size: str, whole: bool) -> str:
    """A step that cannot stay `whole` breaks only before its equals signs and the operators of a sum."""
    text = re.sub(" " if whole else r"(?<=[=+−≦≤<>≧≥]) | (?=[a-zA-Z])", "\xa0", text) + "\u0304" * (manner == "barred")
    slanted = "<w:i/>" if manner in ("italic", "barred") else "<w:b/>" * (manner == "bold")
    shifted = {"sub": "subscript", "sup": "superscript"}.get(manner)
    runs = run(text, properties=slanted + size + (f'<w:vertAlign w:val="{shifted}"/>' if shifted else ""))
    return runs.replace("-", '</w:t><w:noBreakHyphen/><w:t xml:space="preserve">')


def _around_phrases(maths: Maths) -> list[Maths]:
    """Cut at each phrase. Signs and digits that stand between phrases become text too."""
    if not has_phrase(maths):
        return [maths]
    pieces = (row(*parts) for _phrase, parts in groupby(row(maths).parts, word_maths.is_phrase))
    return [
        Words(plain(one)) if all(isinstance(p, Sign | Digits | Words) for p in one.parts) else one for one in pieces
    ]


def has_phrase(maths: Maths) -> bool:
    return any(map(word_maths.is_phrase, row(maths).parts))
