"""What one cell says, however it was typed."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shosa.errors import InputError, error
from shosa.formula.units import Unit, quantity, unit
from shosa.text import _

#: Text; or from a workbook also a number, a truth value or a date.
RawCell = Any

EMPTY = _("the cell is empty. If the value is zero, write 0.")
#: What people write for "the same as above".
DITTO = frozenset({"〃", "″", "同上", "ditto"})
#: What a spreadsheet shows in place of a value.
ERROR_VALUE = re.compile(r"#(?:N/A|UNCOMPUTED|[A-Z]{3,}(?:/0)?[!?]|#+)")

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u2060\x1a\0"))
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-"))
_BRACKETED = re.compile(r"(.*?)\s*[(\[【〔]([^()\[\]]*)[)\]】〕]", re.DOTALL)


@dataclass(frozen=True)
class ColumnHeading:
    #: Counted from 0.
    column: int
    text: str
    #: The text without its unit.
    name: str
    #: Empty if none is stated.
    unit: str = ""

    @property
    def key(self) -> str:
        return key_of(self.name)


def text_of(cell: RawCell) -> str:
    if isinstance(cell, str):
        return (cell if cell.isascii() and cell.isprintable() else cell.translate(_INVISIBLE)).strip()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def folded(name: str) -> str:
    """A name without what typing varies: width, letter case, spacing and the form of a dash."""
    if not name.isascii():
        name = unicodedata.normalize("NFKC", name).translate(_DASHES)
    return " ".join(name.split()).casefold()


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    """For headings, in which `M_weak`, `M weak` and `m-weak` are one."""
    return re.sub(r"[-_\s]", "", folded(name))


def heading(column: int, cell: RawCell) -> ColumnHeading:
    """A unit may follow in brackets, or after a line break."""
    text = text_of(cell)
    name, stated = unicodedata.normalize("NFKC", text[:200]), ""
    if (match := _BRACKETED.fullmatch(name)) and match[1]:
        name, stated = match[1], match[2]
    elif len(lines := name.splitlines()) > 1 and is_unit(lines[-1]):
        name, stated = " ".join(lines[:-1]), lines[-1]
    return ColumnHeading(column, " ".join(text.split()), " ".join(name.split()), stated.strip())


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    try:
        return bool(unit(text).text)
    except InputError:
        return False


def looks_numeric(text: str) -> bool:
    return any(map(str.isdigit, text)) and not text[:1].isalpha() and not is_unit(text)


def letters(column: int) -> str:
    """A column's name in a spreadsheet."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def number(text: str, bare: Unit, comma_is_doubtful: bool = False) -> float:
    """In base units. A cell may carry its own unit."""
    if not text:
        raise error(EMPTY)
    plain = unicodedata.normalize("NFKC", text)
    if comma_is_doubtful and "," in plain and "." not in plain:
        message = _(
            'the comma in "{text}" may mark decimals or thousands. Save the table with decimal points.', text=text[:60]
        )
        raise error(message)
    # Spreadsheets' accounting format shows a negative number in brackets.
    return quantity(f"-{plain[1:-1]}" if re.fullmatch(r"\([\d,.]+\)", plain) else plain, bare)


def plain_number(cell: RawCell) -> float:
    """NaN for whatever needs a closer look."""
    if type(cell) is str:
        try:
            return math.nan if "_" in cell else float(cell)
        except ValueError:
            return math.nan
    return cell if type(cell) in (float, int) else math.nan


def scaled(values: NDArray[np.float64], bare: Unit) -> NDArray[np.float64]:
    """In base units, and to the last bit what `quantity` makes of the same digits: 1.005 kN is 1005 N."""
    if bare.scale == 1:
        return values
    with np.errstate(all="ignore"):
        exact = values * (bare.factor * 1000)
        whole = np.rint(exact)
        # The subtraction leaves only the error of the product, unless the number has more decimals than are kept here.
        np.copyto(exact, whole, where=np.abs(exact - whole) < 1e-15 * np.abs(whole))
        exact /= 1000
    return exact
