"""What stands beside a cell: its formula in symbols, with every branch that it can take, and its remarks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import assert_never

from shosa.edition.clause import Input, Step
from shosa.evaluation.trace import derivation
from shosa.evaluation.value import (
    Absent,
    Chosen,
    Computed,
    Evaluated,
    Given,
    Iterated,
    LookedUp,
    Read,
    Same,
    Stated,
    Trial,
    Value,
)
from shosa.formula.tree import IsGiven, Name
from shosa.formula.units import ONE
from shosa.text import _
from shosa_renderers.document.lines import general_form, iteration, readings, tags
from shosa_renderers.document.maths import Maths, Words, plain
from shosa_renderers.document.notation import DEFAULT, Notation, described
from shosa_renderers.document.typeset import relation, stated_units, typeset
from shosa_renderers.excel.cells import Cell, Cells
from shosa_renderers.excel.terms import BOUND_SIGNS, DASH


def formula(value: Evaluated, cells: Cells, notation: Notation) -> str:
    """A line for each branch."""
    return "\n".join(_branches(value, cells, notation))


def _branches(value: Evaluated, cells: Cells, notation: Notation) -> Iterator[str]:
    if not isinstance(value, Value):
        yield DASH
        return
    match how := value.how:
        case Computed():
            yield plain(_typeset(value, how, notation))
        case Same():
            yield plain(notation.symbol(described(how.value), how.subscripts))
        case Stated():
            yield plain(notation.amount(value))
        case LookedUp():
            yield notation.table_title(how.table)
        case Read():
            yield from _branches(how.value, cells, notation)
        case Chosen():
            options = list(cells.branches(how))
            for condition, outcome in options:
                lines = list(_branches(outcome, cells, notation))
                if condition is None and (len(options) == 1 or len(lines) > 1):
                    yield from lines
                    continue
                when = formula(condition, cells, notation) if condition else notation.say(_("otherwise"))
                lead = notation.say(_("{condition}: ", condition=when))
                yield from [lead + lines[0]] if len(lines) == 1 else [lead, *(f"　{line}" for line in lines)]
        case Trial():
            yield str(iteration(how, notation))
        case Iterated():
            yield notation.say(
                _("by iteration, until {condition}", condition=formula(how.rounds[-1].settled, cells, notation))
            )
        case Given() | Absent():
            yield DASH
        case _:
            assert_never(how)


def _typeset(value: Value, how: Computed, notation: Notation) -> Maths:
    tree, named = (
        how.written_out.tree,
        {leaf: (described(one.value), one.subscripts) for leaf, one in how.operands.items()},
    )

    def leaf(name: Name | IsGiven) -> Maths:
        return notation.symbol(*named[name])

    def wording(name: Name, word: str) -> str:
        return notation.choice(named[name][0], word)

    general = general_form(value, notation)
    if (key := ("cell", how.written_out, general, *named.values())) not in notation.formulas:
        text = plain(general or typeset(tree, leaf, notation.lang, wording=wording))
        notation.formulas[key] = Words(f"{text} [{units}]" if (units := stated_units(tree, leaf)) else text)
    return notation.formulas[key]


def allowed(value: Value, notation: Notation) -> str:
    """The range of an input, or what its word means."""
    declared = value.declaration
    if isinstance(declared, Step) and declared.adjustable:
        low, high = declared.adjustable.low, declared.adjustable.high
        return notation.say(_("The edition gives {value}", value=low if low == high else f"{low}–{high}"))
    if isinstance(value.data, str):
        return "" if (meaning := notation.choice(declared, value.data)) == value.data else meaning
    bounds = declared.bounds if isinstance(declared, Input) else ()
    unit = f" {(declared.unit or ONE).pretty}".rstrip()
    signs = ((plain(relation(BOUND_SIGNS[name], notation.lang)).lstrip(), bound) for name, bound in bounds)
    return notation.listing([f"{sign}{bound}{unit if bound else ''}" for sign, bound in signs])


def remarks(cell: Cell, cells: Cells, notation: Notation) -> list[str]:
    """Only what stays true whichever branch a change may take."""
    say, value, derived = notation.say, cell.value, derivation(cell.value)
    found = [DEFAULT.to(notation.lang)] if cell.role == "input" and value.default else []
    if cell.frozen:
        found.append(say(_("Not live: too long for an Excel formula")))
    if held := cells.held.get(derived.outcome):
        keys = notation.listing([f"{notation.label(key.declaration)} {plain(notation.amount(key))}" for key in held])
        found.append(say(_("Not live: only the table's rows for {keys}", keys=keys)))
    found += [tag.text for tag in tags(value, notation) if not tag.caution and cell.role != "input"]
    found += readings(value, notation)
    return [*found, *([value.declaration.note.to(notation.lang)] if value.declaration.note else [])]
