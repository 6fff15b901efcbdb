"""Breaks mathematics into pieces that fit a line. Neither MathML nor Typst breaks a fraction, a root or a bracket."""

from __future__ import annotations

from dataclasses import replace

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
    row,
)
from shosa_renderers.page.widths import MATHS_SCALE, maths_size, maths_width

#: A fraction that stacks more lines than this is written with a slash.
MOST_STACKED = 12
_COMMA = Sign(",")
_HALF = MathRow((Digits("1"), Sign("/", tight=True), Digits("2")))


def terms(maths: Maths, room: float) -> list[MathRow]:
    """Pieces no wider than `room`, each starting at an operator where that is possible."""
    groups: list[list[Maths]] = [[]]
    fits = _fits(maths, room)
    # An operator must fit in front of the widest part.
    for part in _flat(maths) if fits else _opened(maths, max(room - 2, room / 2)):
        if isinstance(part, Sign) and not part.tight and part.text != "," and groups[-1]:
            groups.append([])
        groups[-1].append(part)
        if part == _COMMA:
            groups.append([])
    return [piece for group in groups for piece in ([row(*group)] if fits and group else _packed(group, room))]


def lines(maths: Maths, room: float) -> list[MathRow]:
    """As few lines as will hold it."""
    return [row(maths)] if _fits(maths, room) else _packed(list(terms(maths, room)), room)


def _flat(maths: Maths) -> list[Maths]:
    return [inner for part in maths.parts for inner in _flat(part)] if isinstance(maths, MathRow) else [maths]


def _fits(maths: Maths, room: float) -> bool:
    width, stacked = maths_size(maths)
    return MATHS_SCALE * width <= room and stacked <= MOST_STACKED


def _packed(parts: list[Maths], room: float) -> list[MathRow]:
    packed: list[list[Maths]] = []
    left = 0.0
    for part in parts:
        width = maths_width(part)
        if not packed or width > left:
            packed.append([])
            left = room
        packed[-1].append(part)
        left -= width
    return [row(*line) for line in packed]


def _opened(maths: Maths, room: float) -> list[Maths]:
    """The same mathematics, with whatever is too large rewritten as a run of smaller parts."""
    if isinstance(maths, MathRow):
        opened: list[Maths] = []
        for index, part in enumerate(maths.parts):
            # A slash would take a factor that follows it into the denominator.
            if isinstance(part, Fraction) and not _fits(part, room) and _multiplied(maths.parts[index + 1 :]):
                part = Fence(part, "[", "]")
            opened += _opened(part, room)
        return opened
    if _fits(maths, room):
        return [maths]
    match maths:
        case Fraction():
            return [*_opened(_grouped(maths.above), room), Sign("/"), *_opened(_grouped(maths.below), room)]
        case Root():
            return _opened(Script(Fence(maths.inner), sup=_HALF), room)
        case Fence():
            return [Sign(maths.left, tight=True), *_opened(maths.inner, room), Sign(maths.right, tight=True)]
        case Script():
            return _opened_script(maths, room)
        case Letter() | Digits() | Words() | Sign():
            return [replace(maths, text=character) for character in maths.text]


def _opened_script(script: Script, room: float) -> list[Maths]:
    *before, last = _opened(_grouped(script.base) if isinstance(script.base, Root) else script.base, room) or [row()]
    if _fits(end := Script(last, script.sub, script.sup), room):
        return [*before, end]
    parts = [*before, last]
    for mark, part in (("_", script.sub), ("^", script.sup)):
        if part:
            parts += [Sign(mark, tight=True), *_opened(Fence(part), room)]
    return parts


def _multiplied(following: tuple[Maths, ...]) -> bool:
    return bool(following) and not (isinstance(following[0], Sign) and following[0].text not in "×·⋅")


def _grouped(maths: Maths) -> Maths:
    single = maths.parts[0] if isinstance(maths, MathRow) and len(maths.parts) == 1 else maths
    return Fence(single) if isinstance(single, MathRow | Fraction | Root) else single
