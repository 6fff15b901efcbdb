"""Units. Inside the engine every value is in N, mm and s (with K and A); conversion happens only at the edges."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from shosa.errors import error, unknown
from shosa.text import _


@dataclass(frozen=True)
class Dimension:
    powers: tuple[tuple[str, Fraction], ...] = ()

    def __mul__(self, other: Dimension) -> Dimension:
        if not self.powers or not other.powers:
            return self if self.powers else other
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Dimension(tuple(sorted((base, power) for base, power in powers.items() if power)))

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return Dimension(tuple((base, power * exponent) for base, power in self.powers if exponent))

    @cached_property
    def degree(self) -> float:
        """The sum of its positive powers."""
        return sum(max(float(power), 0.0) for _base, power in self.powers)

    def __str__(self) -> str:
        return self.text

    @cached_property
    def text(self) -> str:
        """The base unit of this dimension, such as N/mm2. Empty for a pure number."""

        def factors(sign: int) -> list[str]:
            powers = [(base, sign * power) for base, power in self.powers if sign * power > 0]
            return [base + ("" if n == 1 else str(n) if n.denominator == 1 else f"^({n})") for base, n in powers]

        above, below = "*".join(factors(1)), "*".join(factors(-1))
        return f"{above or 1}/{f'({below})' if '*' in below else below}" if below else above


def base(name: str) -> Dimension:
    return Dimension(((name, Fraction(1)),))


@dataclass(frozen=True)
class Unit:
    text: str
    dimension: Dimension
    #: How many base units one of this is. Exact, so that 0.04 m is 40 mm and not a hair more.
    scale: Fraction = Fraction(1)

    factor: float = field(init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "factor", float(self.scale))

    def __hash__(self) -> int:
        return hash(self.text)

    @cached_property
    def pretty(self) -> str:
        """For print: N/mm², kN·m."""
        raised = re.sub(r"(?<=[^\W\d])\^?(\d)", lambda match: "⁰¹²³⁴⁵⁶⁷⁸⁹"[int(match[1])], self.text)
        return raised.replace("*", "·")

    @cached_property
    def base(self) -> Unit:
        return self if self.scale == 1 else Unit(str(self.dimension), self.dimension)


ONE = Unit("", Dimension())

_DEFINITIONS = {
    "cm": ("10", "mm"),
    "m": ("1000", "mm"),
    "km": ("1000", "m"),
    "in": ("25.4", "mm"),
    "ft": ("12", "in"),
    "kN": ("1000", "N"),
    "MN": ("1000", "kN"),
    "kgf": ("9.80665", "N"),
    "tf": ("1000", "kgf"),
    "tonf": ("1", "tf"),
    "lbf": ("4.4482216152605", "N"),
    "kip": ("1000", "lbf"),
    "kips": ("1", "kip"),
    "Nmm": ("1", "N*mm"),
    "Nm": ("1", "N*m"),
    "kNm": ("1", "kN*m"),
    "kNcm": ("1", "kN*cm"),
    "kNmm": ("1", "kN*mm"),
    "tfm": ("1", "tf*m"),
    "Pa": ("1", "N/m2"),
    "kPa": ("1000", "Pa"),
    "MPa": ("1000", "kPa"),
    "GPa": ("1000", "MPa"),
    "psi": ("1", "lbf/in2"),
    "ksi": ("1000", "psi"),
    "min": ("60", "s"),
    "h": ("60", "min"),
    "Hz": ("1", "1/s"),
    "kg": ("1", "N*s2/m"),
    "t": ("1000", "kg"),
    "L": ("1000", "cm3"),
    "J": ("1", "N*m"),
    "W": ("1", "J/s"),
    "kW": ("1000", "W"),
    "V": ("1", "W/A"),
    "kV": ("1000", "V"),
    "ohm": ("1", "V/A"),
    "Ω": ("1", "ohm"),
    "rad": ("1", ""),
    "deg": (repr(math.pi / 180), ""),
    "%": ("0.01", ""),
}
_BASES = ("N", "mm", "s", "K", "A")
NAMES = (*_BASES, *_DEFINITIONS)
# Other letter case is forgiven only where it cannot mean another unit (mN is not MN).
_ANY_CASE = {
    name.lower(): name
    for name in (
        *("N", "kN", "tf", "tonf", "kgf", "lbf", "kip", "kips", "mm", "cm", "m", "in", "ft"),
        *("Nmm", "Nm", "kNmm", "kNcm", "kNm", "tfm", "MPa", "GPa"),
    )
}
_FACTOR = re.compile(r"([^\W\d_]+|%)\^?(\d)?")
_QUANTITY = re.compile(
    r"([-+]?) ?((?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)((?:[eE][-+]?\d{1,3})?) ?((?:[^\W\d_]|%|1/).*)?"
)
_MINUS = str.maketrans(dict.fromkeys("−‐‑‒–—―ー▲△", "-"))


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read `kN*m`, `kN·m`, `N/mm2`, `N/mm²` and the like."""
    clean = unicodedata.normalize("NFKC", text).strip().replace("**", "^")
    if clean in ("", "1", "-"):
        return ONE
    if re.search(r"\^\s*(?:[-(]|\d*\.\d|\d+/\d)|√|sqrt|\d\.\d", clean):
        message = _(
            'the powers in a unit are whole numbers, with / for those below zero, so "{unit}" cannot be read. '
            'A formula that holds only in certain units states them under "empirical".',
            unit=text[:60],
        )
        raise error(message.of_kind("units"))
    dimension, scale = Dimension(), Fraction(1)
    for index, side in enumerate(clean[:60].split("/")):
        for word in re.split(r"\s*[-*·・⋅∙•.×]\s*|\s+", side.strip(" ()")):
            if word == "1" and index == 0:
                continue
            match = _FACTOR.fullmatch(word)
            named = _named(match[1]) if match else None
            if not match or not named:
                raise error(unknown(_("unit"), word or text, NAMES, "units"))
            power = int(match[2] or 1) * (-1 if index else 1)
            dimension, scale = dimension * named.dimension**power, scale * named.scale**power
    return Unit(clean, dimension, scale)


def _named(name: str) -> Unit | None:
    if name not in _BASES and name not in _DEFINITIONS:
        name = _ANY_CASE.get(name.lower(), name)
    if name in _DEFINITIONS:
        times, other = _DEFINITIONS[name]
        return Unit(name, unit(other).dimension, Fraction(times) * unit(other).scale)
    return Unit(name, base(name)) if name in _BASES else None


def quantity(written: object, expected: Unit | None) -> float:
    """A number, or text such as "3,200 kN", in base units. A bare number is in `expected`; None accepts any unit."""
    text = " ".join(unicodedata.normalize("NFKC", str(written)[:100]).translate(_MINUS).split())
    match = _QUANTITY.fullmatch(text)
    if not match or not math.isfinite(float(digits := match[1] + match[2].replace(",", "") + match[3])):
        sample = f"12.5 {(expected or ONE).text}".strip()
        raise error(_('"{text}" is not a finite number. Write it like {sample}.', text=text[:60], sample=sample))
    given = unit(match[4]) if match[4] else expected or ONE
    if expected and given.dimension != expected.dimension:
        if not expected.dimension.powers:
            raise error(_('this is a pure number, so it cannot be in "{given}"', given=given.text))
        raise error(
            _('"{given}" is the wrong kind of unit. Use one like {unit}.', given=given.text, unit=expected.text)
        )
    try:
        return float(digits) if given.factor == 1 else float(Fraction(digits) * given.scale)
    except OverflowError:
        raise error(_('"{text}" is too large', text=text[:60])) from None


def in_base(number: float, declared: Unit) -> float:
    """A number of a clause file, converted as exactly as a user's number is."""
    if declared.factor == 1 or not math.isfinite(number):
        return float(number)
    return float(Fraction(str(number)) * declared.scale)
