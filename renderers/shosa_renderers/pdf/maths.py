"""Mathematics as Typst source."""

from __future__ import annotations

from shosa_renderers.document.maths import Digits, Fence, Fraction, Letter, MathRow, Maths, Root, Script, Sign, Words
from shosa_renderers.page.breaking import terms
from shosa_renderers.page.widths import MATHS_SCALE, is_prose, italic, maths_size, tuck
from shosa_renderers.pdf.code import NARROW, SURE_TO_FIT, Recurring, TypstSource, literal

#: Signs that Typst knows how to space, and that are no syntax of its own.
_BARE_SIGNS = frozenset("+−×·⋅=<>≤≥≦≧≠≈±∧∨")
#: A space would show beside a string, and letters that touch would be read as one name.
_APART = "/**/"


def inline_maths(shared: Recurring, maths: Maths, room: float) -> TypstSource:
    """For a line of text, which may break between its terms."""
    size = maths_size(maths)
    pieces = [maths] if MATHS_SCALE * size[0] <= min(NARROW, room) else list(terms(maths, room))
    parts = []
    for index, piece in enumerate(pieces):
        width, stacked = size if piece is maths else maths_size(piece)
        source = f"${formula(shared, piece, follows=index > 0)}$"
        if MATHS_SCALE * width > SURE_TO_FIT * room:
            source = f"box(fit(tall({source})))"
        elif letters := _flat(piece):
            source = f"flat({literal(letters)})"
        elif stacked > 1:
            source = f"tall({source})"
        elif isinstance(piece, MathRow):
            source = f"box({source})"
        parts.append(f"#{shared(source)};")
    return TypstSource("".join(parts))


def _flat(maths: Maths) -> str:
    """A letter, or a number with its unit, needs no equation, and text takes far less memory. Else empty."""
    if isinstance(maths, Letter):
        return "" if maths.bar else italic(maths.text)
    parts = maths.parts if isinstance(maths, MathRow) else (maths,)
    texts = [
        part.text for part in parts if isinstance(part, Digits) or (isinstance(part, Words) and not is_prose(part))
    ]
    return "".join(texts).replace(" ", "\u00a0") if len(texts) == len(parts) else ""


def formula(shared: Recurring, maths: Maths, follows: bool = False) -> TypstSource:
    """`follows` says that an operator at its start has its left operand elsewhere."""
    return TypstSource(('""' if follows else "") + _element(shared, maths, script=False))


def _element(shared: Recurring, maths: Maths, script: bool) -> str:
    if isinstance(maths, MathRow):
        return _APART.join([_element(shared, part, script) for part in maths.parts]) or '""'
    source = _single(shared, maths, script)
    if len(source) == 1 or source == "\\,":
        return source
    name = shared(f"${source}$.body")
    return source if name.startswith("$") else name


def _single(shared: Recurring, maths: Maths, script: bool) -> str:
    def inner(part: Maths) -> str:
        return _element(shared, part, script)

    match maths:
        case Letter():
            letters = _APART.join(italic(c) if italic(c) != c else literal(c) for c in maths.text)
            return f"macron({letters})" if maths.bar else letters
        case Digits():
            return literal(maths.text)
        case Words():
            words = literal(maths.text.replace("\n", " "))
            return f"prose({words})" if is_prose(maths) else words
        case Sign(","):
            return "\\,"
        case Sign():
            sign = maths.text if maths.text in _BARE_SIGNS else literal(maths.text)
            if maths.tight:
                return f'class("normal",{sign})'
            return sign if maths.text in _BARE_SIGNS else f'class("binary",{sign})'
        case Fraction():
            # A fraction within a fraction keeps its size, so that its numbers can be read.
            fraction = f"frac({inner(maths.above)},{inner(maths.below)})"
            return fraction if script else f"display({fraction})"
        case Root():
            return f"sqrt({inner(maths.inner)})"
        case Script(sup=Sign("′") as prime):
            # The prime is raised and small already.
            return inner(Script(MathRow((maths.base, prime)), maths.sub))
        case Script():
            kern = f"#h({-tuck(maths):.2f}em);" if tuck(maths) else ""
            sub = f",br:{kern}{_element(shared, maths.sub, True)}" if maths.sub else ""
            sup = f",tr:{_element(shared, maths.sup, True)}" if maths.sup else ""
            return f"attach({inner(maths.base)}{sub}{sup})"
        case Fence():
            grows = "" if maths_size(maths.inner)[1] > 1 else ",size:#1em"
            return f"lr(\\{maths.left}{inner(maths.inner)}{_APART}\\{maths.right}{grows})"
        case MathRow():
            return inner(maths)
