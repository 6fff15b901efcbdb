"""Units that stand in a heading without brackets, or in a program's own spelling."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from shosa.formula.units import unit
from shosa.tables.cells import ColumnHeading, is_unit

#: Where a heading may part into a name and a unit: at spaces and punctuation, and where Japanese meets Latin letters.
_GAP = re.compile(r"(?:\s+in)?[\s_,:/-]+|(?<=[^\x00-\x7f·・])(?=[A-Za-z])|(?<=[A-Za-z])(?=[^\x00-\x7f·・⋅∙•×])")
_BRACKETED = re.compile(r"(.*?)[(\[【〔]([^()\[\]]*)[)\]】〕](.*)")
_CALLED = re.compile(r"(?i)^(?:単位|units?|in)\s*[:\s]\s*(?=\S)|^単位")
_MECHANICAL = ({"N"}, {"mm"}, {"N", "mm"})


def respelt(text: str, spellings: Mapping[str, str]) -> str:
    """A unit as Shosa spells it, if that makes it one."""
    if is_unit(text):
        return text
    plain = _CALLED.sub("", text).replace("_", "*")
    plain = re.sub(r"[A-Za-z]+", lambda word: spellings.get(word[0].lower(), word[0]), plain)
    return plain if is_unit(plain) else text


def partings(at: ColumnHeading, spellings: Mapping[str, str]) -> Iterator[ColumnHeading]:
    """Each way to read a heading as a name and a unit of force, length or both, as in `Fx kip` and `軸力 tf`."""
    name = at.name
    pairs = [(name[: gap.start()], name[gap.end() :]) for gap in _GAP.finditer(name)]
    pairs += [(after, before) for before, after in reversed(pairs)]
    if match := _BRACKETED.fullmatch(name):
        pairs.insert(0, (f"{match[1].strip()} {match[3].strip()}".strip(), match[2]))
    for rest, written in pairs:
        stated = respelt(written, spellings)
        if rest and is_unit(stated) and {base for base, _power in unit(stated).dimension.powers} in _MECHANICAL:
            yield replace(at, name=rest, unit=stated)


def words_in(at: ColumnHeading) -> list[str]:
    return [word for word in _GAP.split(at.name) if word]


def is_force_unit(text: str) -> bool:
    """Of a force or a moment."""
    return is_unit(text) and unit(text).dimension in (unit("N").dimension, unit("N*mm").dimension)
