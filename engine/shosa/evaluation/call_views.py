"""Views of a call's values: with added notes, chosen by cases, or spread over the rows of a table."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from shosa.edition.clause import Source
from shosa.evaluation.notes import Note, Notes, merged, refusing, within
from shosa.evaluation.value import Absent, CallValues, Chosen, Computed, Evaluated, Option, Same, Scope, Value
from shosa.formula.arrays import Data, Indices, Mask, in_rows, some
from shosa.formula.kernel import in_blocks
from shosa.formula.tree import Apply
from shosa.text import _


def noted(found: Evaluated, notes: Notes) -> Evaluated:
    if not notes:
        return found
    if isinstance(found, Value):
        return found.holding(found.data, Same(found), merged([notes, found.notes]))
    if isinstance(found, tuple):
        return tuple(View(item, partial(noted, notes=notes)) for item in found)
    return View(found, partial(noted, notes=notes))


def spread(found: Evaluated, index: Indices) -> Evaluated:
    """Values that are held once for each member, repeated for each of its rows: row i is of member index[i]."""
    if isinstance(found, Value):
        notes = {note: rows for note, mask in found.notes.items() if some(rows := in_rows(mask, index))}
        return found.holding(in_rows(found.data, index), Same(found), notes)
    if isinstance(found, tuple):
        return tuple(View(item, partial(spread, index=index)) for item in found)
    return View(found, partial(spread, index=index))


class View(CallValues):
    def __init__(self, inner: CallValues, change: Callable[[Evaluated], Evaluated]) -> None:
        self.inner, self.change = inner, change
        self.subscript, self.label = inner.subscript, inner.label
        self.known: dict[str, Evaluated] = {}

    def get(self, name: str) -> Evaluated:
        if name not in self.known:
            self.known[name] = self.change(self.inner.get(name))
        return self.known[name]

    @property
    def scope(self) -> Scope | None:
        return self.inner.scope


def seen_as(item: CallValues, found: Evaluated) -> Evaluated:
    """`found` with whatever has been added to the values of this call."""
    return item.change(seen_as(item.inner, found)) if isinstance(item, View) else found


class Choice(CallValues):
    """Cases whose branches are calls. Each value of it is chosen by the same conditions."""

    def __init__(self, options: Sequence[Option], blank: Value, taken: CallValues | None) -> None:
        self.options, self.blank, self.taken = options, blank, taken
        self.known: dict[str, Evaluated] = {}

    def get(self, name: str) -> Evaluated:
        # Not `self.blank` in the closure: that would be a cycle, and keep large arrays alive.
        blank = self.blank

        def field(option: Option) -> Evaluated:
            found = option.outcome.get(name) if isinstance(option.outcome, CallValues) else option.outcome
            if not isinstance(found, Value):
                return found
            # The branch passes the call's value on; it does not compute it.
            passed = blank.holding(found.data, Same(found), found.notes, found.unit)
            passed.declaration = found.declaration
            return passed

        if name not in self.known:
            options = [
                Option(option.branch, option.test and partial(_condition, option), partial(field, option))
                for option in self.options
            ]
            self.known[name] = choose(options, self.blank, inherit=True)
        return self.known[name]

    @property
    def scope(self) -> Scope | None:
        return self.taken.scope if self.taken else None


def _condition(option: Option) -> Value:
    assert option.condition
    return option.condition


def choose(options: Sequence[Option], blank: Value, inherit: bool = False) -> Evaluated:
    """For each row, the outcome of the first option that holds. `blank` says what the value is and where it belongs.

    With `inherit`, the value is declared as the outcome is.
    """
    taken, notes, left = _select(options, blank)
    possible = options if blank.scope.run.symbolic else [option for option, _rows in taken]
    if calls := [option.outcome for option in possible if isinstance(option.outcome, CallValues)]:
        return Choice(options, blank, calls[0] if len(possible) == 1 else None)
    if left is not False:
        notes = refusing(
            notes, Note("refused", blank.clause.id, blank.name, _("no case of {name} applies", name=blank.name)), left
        )
    data: Data = None
    declared, spare = blank, False
    for option, rows in reversed(taken):
        outcome = option.outcome
        assert isinstance(outcome, Value)
        notes = merged([notes, within(outcome.notes, rows)])
        if not outcome.absent:
            if data is None:
                # The result of a branch's own arithmetic is used nowhere else, and its other rows are not wanted.
                data = outcome.data
                spare = isinstance(outcome.how, Computed) and isinstance(outcome.how.written_out.tree, Apply)
            elif spare and np.shape(data) == np.broadcast(rows, outcome.data).shape and data.dtype == np.float64:
                np.copyto(data, outcome.data, where=rows)
            else:
                data, spare = _where(rows, outcome.data, data), True
            declared = outcome
    how = Chosen(tuple(options), taken[0][0] if len(taken) == 1 else None)
    unit = declared.unit if inherit or not blank.declaration.unit else blank.unit
    chosen = blank.holding(blank.data if data is None else data, how, notes, unit)
    chosen.declaration = declared.declaration if inherit else blank.declaration
    return chosen


def picked(choices: Sequence[Data], numbers: Indices) -> Data:
    """For each row, the choice of that number."""
    table = np.array(choices)
    return in_blocks(lambda block: table.take(block[0]), [numbers])


def _where(rows: Mask, one: Data, other: Data) -> Data:
    if isinstance(one, float) and isinstance(other, float):
        # Between two constants, a look-up is several times as fast as a branch for each row.
        return picked([other, one], rows.view(np.uint8))
    return np.where(rows, one, other)


def _select(options: Sequence[Option], blank: Value) -> tuple[list[tuple[Option, Mask]], Notes, Mask]:
    """The options that some row takes, with those rows; the notes on the way; and the rows that take none."""
    taken: list[tuple[Option, Mask]] = []
    notes = blank.notes
    left: Mask = True
    for option in options:
        rows, rest = left, False
        if condition := option.condition:
            if condition.notes:
                notes = merged([notes, within(condition.notes, left)])
                if condition.absent:
                    return taken, notes, False
            holds = condition.data if left is True else condition.data & left
            if holds.size and not some(holds):
                continue
            if holds.ndim and some(others := ~holds if left is True else left ^ holds):
                rows, rest = holds, others
        taken.append((option, rows))
        if option.branch.warn:
            notes = merged(
                [notes, within({Note("warning", blank.clause.id, blank.name, option.branch.warn): True}, rows)]
            )
        if option.branch.basis == "unverified":
            notes = merged([notes, within({unverified(blank.clause.id, blank.name, blank.source): True}, rows)])
        if (left := rest) is False:
            break
    return taken, notes, left


def unverified(clause: str, name: str, source: Source) -> Note:
    message = _("{name} of clause {clause} has not been compared with any document", name=name, clause=clause)
    return Note("unverified", clause, name, message, provision=source.provision)


def absent(blank: Value, note: Note) -> Value:
    return blank.holding(blank.data, Absent(), {note: True})
