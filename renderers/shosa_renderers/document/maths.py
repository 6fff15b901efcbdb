"""Mathematics as it is laid out on the page. Brackets and signs are explicit, so a writer only transcribes."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Letter:
    """A variable's letter or letters, in italics."""

    text: str
    #: A bar over it, as in λ̄.
    bar: bool = False


@dataclass(frozen=True)
class Digits:
    text: str


@dataclass(frozen=True)
class Words:
    """Upright: a function's name, a unit, a subscript's letters, or a phrase. May be users' text. Spaces count."""

    text: str


@dataclass(frozen=True)
class Sign:
    """An operator, a relation, a comma or a prime. A line may break before one that stands in the outermost Row."""

    text: str
    #: No space around it: a minus that negates, the × of 2.0×10⁵, a prime, Σ.
    tight: bool = False


@dataclass(frozen=True)
class MathRow:
    parts: tuple[Maths, ...]


@dataclass(frozen=True)
class Fraction:
    above: Maths
    below: Maths


@dataclass(frozen=True)
class Root:
    inner: Maths


@dataclass(frozen=True)
class Script:
    base: Maths
    sub: Maths | None = None
    sup: Maths | None = None


@dataclass(frozen=True)
class Fence:
    """Brackets that grow with what they hold: (), ||, ⌊⌋ or ⌈⌉."""

    inner: Maths
    left: str = "("
    right: str = ")"


Maths = Letter | Digits | Words | Sign | MathRow | Fraction | Root | Script | Fence


def row(*parts: Maths) -> MathRow:
    """A Row with no Row directly inside it."""
    flat: list[Maths] = []
    for part in parts:
        flat += part.parts if isinstance(part, MathRow) else (part,)
    return MathRow(tuple(flat))


def ends_in_words(maths: Maths) -> bool:
    """Such a condition is a phrase, which Japanese cannot follow with a particle as it can a formula."""
    return isinstance(maths.parts[-1] if isinstance(maths, MathRow) else maths, Words)


def plain(maths: Maths) -> str:
    """On one line, for terminals, bookmarks and alternative text."""
    match maths:
        case Letter():
            return maths.text + ("\u0304" if maths.bar else "")
        case Digits() | Words():
            return maths.text
        case Sign():
            return maths.text if maths.tight else ", " if maths.text == "," else f" {maths.text} "
        case MathRow():
            return "".join(map(plain, maths.parts))
        case Fraction():
            return f"{_grouped(maths.above)}/{_grouped(maths.below)}"
        case Root():
            return f"√({plain(maths.inner)})"
        case Script():
            sub = "_" + plain(maths.sub).replace(" ", "") if maths.sub else ""
            return plain(maths.base) + sub + (f"^{_grouped(maths.sup)}" if maths.sup else "")
        case Fence():
            return maths.left + plain(maths.inner) + maths.right


def _grouped(part: Maths) -> str:
    single = part.parts[0] if isinstance(part, MathRow) and len(part.parts) == 1 else part
    return f"({plain(single)})" if isinstance(single, MathRow | Fraction) else plain(single)
