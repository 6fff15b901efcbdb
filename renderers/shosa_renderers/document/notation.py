"""What a value is called in print: its symbol, its name in words, its amount, and where it comes from."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache, lru_cache
from itertools import chain

import numpy as np

from shosa.edition.clause import Clause, ClauseTable, Declaration, Range, Source, Step, label_of
from shosa.edition.code import DesignCode
from shosa.evaluation.trace import outcome_of
from shosa.evaluation.value import Given, LookedUp, Same, Stated, Value
from shosa.formula.units import Unit
from shosa.text import Text, _
from shosa_renderers.document.maths import Maths, Words, plain
from shosa_renderers.document.model import Inline, Line, Link, Tag
from shosa_renderers.document.noise import denoised
from shosa_renderers.document.numbers import ALL_FIGURES, FIGURES, rounded
from shosa_renderers.document.typeset import numeral, relation, symbol, symbol_text, with_unit

#: Enough to show any number that a person typed.
TYPED_FIGURES = 10
YES_NO = (_("no"), _("yes"))
DEFAULT = _("default", context="value")
PROVISIONAL = _("provisional")
BASES = {
    "primary": _("primary"),
    "secondary": _("secondary"),
    "derived": _("supplement"),
    "unverified": _("unverified"),
}


def aliases(value: Value) -> list[Value]:
    """The value, then each earlier name of it."""
    found = [value]
    while isinstance(how := outcome_of(found[-1]).how, Same):
        found.append(how.value)
    return found


def first_stated(value: Value) -> Value:
    """The value as it was first given or computed, past every alias and branch."""
    outcome = outcome_of(value)
    return first_stated(outcome.how.value) if isinstance(outcome.how, Same) else outcome


def as_rounded(value: Value, unit: Unit, figures: int) -> Decimal:
    """The number that is printed. What was typed in a job or a clause is never rounded."""
    typed = isinstance(first_stated(value).how, (Given, Stated, LookedUp))
    data = value.data if figures >= ALL_FIGURES else denoised(value)
    return rounded(float(data) / unit.factor, max(figures, TYPED_FIGURES) if typed else figures)


def described(value: Value) -> Declaration:
    """The nearest declaration that says what the value is. A step that only passes a value on need not.

    An input or a table's key keeps the symbol that its own clause gives it, and may borrow only the caller's words.
    """
    own = value.declaration
    if own.label or (own.symbol and isinstance(own, Step)):
        return own
    if isinstance(how := outcome_of(value).how, Same):
        other = described(how.value)
        keeps = not isinstance(own, Step) and (own.symbol or symbol_text(own.name))
        return _labelled(own, other.label) if keeps else other
    of_check = isinstance(own, Step) and own is not value.scope.clause.steps.get(own.name)
    return _labelled(own, value.scope.run.code.terms.get(own.name)) if of_check else own


@lru_cache(maxsize=4096)
def _labelled(declared: Declaration, label: Text | None) -> Declaration:
    return replace(declared, label=label) if label else declared


@cache
def clause_anchor(clause: str) -> str:
    return "clause-" + re.sub(r"[^A-Za-z0-9]", lambda match: f"-{ord(match[0]):x}-", clause)


@dataclass(frozen=True)
class Notation:
    lang: str
    #: Whether the document has the clauses in an appendix to link to.
    linked: bool = True
    #: What the appendix calls the clauses whose id is a name and not a clause number.
    numbers: Mapping[str, str] = field(default_factory=dict)

    #: Formulas in symbols, which are the same for member after member.
    formulas: dict[Hashable, Maths] = field(default_factory=dict, init=False, repr=False, compare=False)

    def say(self, text: Text) -> str:
        return text.to(self.lang)

    def around(self, text: Text, inner: Inline) -> Line:
        """A message whose one field is a formula or a link."""
        before, after = re.split(r"\{\w+\}", self.say(text))
        return tuple(filter(None, (before, inner, after)))

    def listing(self, parts: Iterator[str] | list[str]) -> str:
        return self.say(_(", ")).join(parts)

    def aside(self, text: str, remark: str) -> str:
        return self.say(_("{text} ({remark})", text=text, remark=remark)) if remark else text

    def label(self, declared: Declaration) -> str:
        return label_of(declared).to(self.lang)

    def symbol(self, declared: Declaration, subscripts: tuple[str, ...] = ()) -> Maths:
        """A value without a symbol goes by its name in words."""
        text = declared.symbol or symbol_text(declared.name)
        return symbol(text, subscripts) if text else Words(self.label(declared))

    def choice(self, declared: Declaration, word: str | float) -> str:
        return declared.choices[word].to(self.lang) if word in declared.choices else str(word)

    def word(self, code: DesignCode, declared: Declaration, word: str) -> str:
        """A word that a value is compared with. Another clause's value of the same name may have its wording."""
        namesakes = (clause.declarations.get(declared.name) for clause in code.clauses.values())
        return self.choice(
            next((one for one in chain([declared], namesakes) if one and word in one.choices), declared), word
        )

    def number(self, value: Value, unit: Unit, figures: int = FIGURES) -> Maths:
        """The value in `unit`, without the unit."""
        data, origin = value.data, first_stated(value)
        if isinstance(data, str):
            worded = (alias.declaration for alias in aliases(value) if data in alias.declaration.choices)
            return Words(self.choice(next(worded, value.declaration), data))
        if isinstance(data, np.bool_):
            return Words(YES_NO[bool(data)].to(self.lang))
        how = origin.how
        if isinstance(how, Stated) and origin.unit.factor == unit.factor:
            return numeral(how.written)
        if isinstance(how, LookedUp) and how.row and how.table.unit(how.column).factor == unit.factor:
            return numeral(str(how.row.cell(how.column)))
        return numeral(as_rounded(value, unit, figures))

    def amount(self, value: Value) -> Maths:
        """The value with its unit, in the edition's practical unit if it has one for it."""
        unit = value.scope.run.code.practical(value.unit)
        return with_unit(self.number(value, unit), unit) if not value.absent else Words("—")

    def cell(self, declared: Declaration, cell: tuple[str | float, ...] | Range) -> str:
        """A table's key."""
        if not isinstance(cell, Range):
            return self.listing([self.choice(declared, choice) for choice in cell])
        low, high = (
            plain(relation("<=" if kept else "<", self.lang)) for kept in (cell.low_included, cell.high_included)
        )
        above = f"{cell.low}{low}" if np.isfinite(cell.low) else ""
        return (
            above
            + plain(self.symbol(declared)).partition("_")[0]
            + (f"{high}{cell.high}" if np.isfinite(cell.high) else "")
        )

    def table_title(self, table: ClauseTable) -> str:
        return f"{table.source.at} {table.title.to(self.lang)}".strip()

    def table_used(self, table: ClauseTable) -> str:
        wording = _("interpolated linearly in “{title}”") if table.grids else _("from the table “{title}”")
        return self.say(wording.filled(title=self.table_title(table)))

    def row_found(self, found: LookedUp) -> str:
        """The table and the keys that found the row."""
        keys = []
        for name, key in found.keys.items():
            cell = found.row.keys[name] if found.row else ()
            if found.row and name in found.table.interpolated:
                amount = with_unit(numeral(str(found.row.cell(name))), found.table.unit(name))
                keys += [f"{plain(self.symbol(key.declaration))} = {plain(amount)}"] * (found.column in found.row.cells)
                continue
            shown = self.say(_("{key} {value}", key=self.label(key.declaration), value=plain(self.amount(key))))
            keys.append(
                self.aside(
                    shown,
                    self.cell(key.declaration, cell)
                    if isinstance(cell, Range) and (cell.low or np.isfinite(cell.high))
                    else "",
                )
            )
        return self.listing([found.table.source.at or found.table.title.to(self.lang), *keys])

    def link(self, clause: str, text: str = "") -> Link | str:
        text = text or self.numbers.get(clause, clause)
        return Link(text, clause_anchor(clause)) if self.linked else text

    def cite(self, clause: Clause, source: Source) -> Line:
        if source.document and clause.source.document not in (source.document, ""):
            return (self.link(clause.id), f" [{source.document}] {source.at}")
        if source.basis == "derived" != clause.source.basis and source.at == clause.source.at:
            # A supplement to a clause is not part of the clause's own equation.
            return (self.link(clause.id),)
        if source.at.startswith(clause.id.split("-")[0]):
            return (self.link(clause.id, source.at),)
        # Two numbers side by side would read as one.
        at = self.aside("", source.at) if source.at[:1].isdigit() else f" {source.at}"
        return (self.link(clause.id), at) if source.at else (self.link(clause.id),)

    def tags(self, source: Source, provisional: bool = False) -> tuple[Tag, ...]:
        tags = [Tag(BASES[source.basis].to(self.lang))] if source.basis in ("secondary", "derived") else []
        doubtful = provisional or source.basis == "unverified"
        return (*tags, Tag(PROVISIONAL.to(self.lang), caution=True)) if doubtful else tuple(tags)
