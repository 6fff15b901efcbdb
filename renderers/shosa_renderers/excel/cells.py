"""Traced values as cells: each with a live formula that covers every branch, and a formula for its state."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import Literal

import numpy as np

from shosa.edition.clause import Declaration, Input, Limit, Step
from shosa.evaluation.evaluator import evaluator
from shosa.evaluation.value import (
    Absent,
    Chosen,
    Computed,
    Evaluated,
    Given,
    Iterated,
    LookedUp,
    Option,
    Read,
    Same,
    Scope,
    Stated,
    TestedLimit,
    Trial,
    Value,
)
from shosa.formula.formula import Formula
from shosa.formula.tree import IsGiven, Name
from shosa.formula.units import ONE, Unit
from shosa_renderers.excel import terms
from shosa_renderers.excel.formulas import Expr, any_of, call, compared, either, fits, literal, translate
from shosa_renderers.excel.inputs import identity, is_input, is_own
from shosa_renderers.excel.terms import NOTHING, REFUSED, STATE, VALUE, LiveValue, States, reference, together, worst
from shosa_renderers.excel.watch import crossed

#: The line of a sheet that says whether any input has been changed.
CHANGED = 0
#: An iteration gets twice the rounds that it took, and this many more.
SPARE_ROUNDS = 6
DOUBT = (str(terms.PROVISIONAL),)


Role = Literal["input", "constant", "step", "limit"]
#: Formulas in Excel's syntax, by the formula and its operands. The sheets of a workbook have most of them in common.
Translations = dict[Hashable, LiveValue]


@dataclass(eq=False)
class Cell:
    line: int
    role: Role
    value: Value
    unit: Unit
    #: None for a cell that holds a plain value.
    formula: str | None
    state: str
    stored: float | str | bool
    stored_state: int
    #: For a limit, the condition under which it applies. Its `value` is what it requires.
    limit: Limit | None = None
    applies: Value | None = None
    #: True if its formula is too large for Excel, so that it holds only for the inputs as they were.
    frozen: bool = False

    @cached_property
    def term(self) -> LiveValue:
        expr = Expr(reference(VALUE, self.line), scale=self.unit.scale, is_word=isinstance(self.value.data, str))
        return LiveValue(expr, (reference(STATE, self.line),))


class Cells:
    """The cells of one sheet. A value that is only handed on, or is computed twice alike, shares a cell."""

    def __init__(self, translations: Translations) -> None:
        self._translations = translations
        self.lines = count(CHANGED + 1)
        #: By the reference to their value, each after those that it rests on.
        self.cells: dict[str, Cell] = {}
        #: For a value read from a table, the keys that must stay as they are.
        self.held: dict[Value, list[Value]] = {}
        self._terms: dict[Value, LiveValue] = {}
        self._alike: dict[Hashable, Cell] = {}
        self._limits: dict[Scope, States] = {}
        #: The inputs whose defaults are being written out.
        self._defaulting: list[Value] = []

    def term(self, value: Value) -> LiveValue:
        if self._defaulting and not is_input(value) and self._asks(value):
            # Its own cell would refer to the input's, and close a circle.
            return self.inline(value)
        if value not in self._terms:
            self._terms[value] = self._input(value).term if is_input(value) else self._passed_or_placed(value)
        return self._terms[value]

    def find(self, value: Value) -> Cell | None:
        return self.cells.get(self.term(value).expr.text)

    def own(self, value: Value) -> Cell:
        """A new cell for a value that needs a row, though it has none or shares another's."""
        return self._cell("step", value, self.term(value))

    def _passed_or_placed(self, value: Value) -> LiveValue:
        body = self.inline(value)
        if body.expr.known is not None or terms.is_reference(body.expr):
            return body.resting_on(_bounds(value, body.expr))
        if body.expr == NOTHING.expr:
            return NOTHING
        key = (value.declaration, body)
        if key not in self._alike:
            self._alike[key] = self._cell("constant" if isinstance(value.how, Stated) else "step", value, body)
        return self._alike[key].term

    def _input(self, value: Value) -> Cell:
        if (key := identity(value)) not in self._alike:
            body = LiveValue(literal(value.data)) if isinstance(value.how, Given) else self._default(value)
            self._alike[key] = self._cell("input", value, body)
        return self._alike[key]

    def _default(self, value: Value) -> LiveValue:
        """A default holds only while its input is not given, so within it that is known."""
        self._defaulting.append(value)
        body = self.inline(value)
        self._defaulting.pop()
        return body

    def _asks(self, value: Evaluated | None) -> bool:
        """Whether any branch of a step asks if one of those inputs is given."""
        if not isinstance(value, Value) or all(value.scope is not one.scope for one in self._defaulting):
            return False
        match value.how:
            case Computed() as how:
                asked = (value.scope.known.get(leaf.name) for leaf in how.operands if isinstance(leaf, IsGiven))
                parts = (operand.value for operand in how.operands.values())
                return any(one in self._defaulting for one in asked) or any(map(self._asks, parts))
            case Chosen() as how:
                return any(self._asks(option.condition) or self._asks(option.outcome) for option in how.options)
            case Same() | Read() as how:
                return self._asks(how.value)
        return False

    def _add(self, cell: Cell) -> Cell:
        if not (fits(cell.formula or "") and fits(cell.state)):
            cell.formula, cell.frozen = None, True
            cell.state = call("IF", reference(VALUE, CHANGED), str(REFUSED), str(cell.stored_state))
        self.cells[cell.term.expr.text] = cell
        return cell

    def _cell(self, role: Role, value: Value, body: LiveValue) -> Cell:
        unit = value.scope.run.code.practical(value.unit) if isinstance(value.data, float) else ONE
        plain = role in ("input", "constant") and isinstance(value.how, Given | Stated)
        cell = Cell(next(self.lines), role, value, unit, None, "", _stored(value, unit), terms.state_of(value.notes))
        here = cell.term.expr
        if not plain:
            formula = body.expr.text if body.expr.is_word else body.expr.at(unit.scale).text
            cell.formula = call("IFERROR", formula, NOTHING.expr.text) if value.absent else formula
        cell.state = guarded(worst(body.states, _sound(value, here, role == "input"), _bounds(value, here)))
        return self._add(cell)

    def inline(self, value: Value) -> LiveValue:
        """The value's own rule, written out."""
        how, doubt = value.how, DOUBT if value.source.basis == "unverified" else ()
        match how:
            case Stated() | Given():
                return LiveValue(literal(value.data, value.scope.run.code.practical(value.unit).scale), doubt)
            case Same():
                limits = (self.limits(scope) for scope in crossed(value, how.value))
                return self.term(how.value).resting_on(_added_doubt(value, how.value), *limits)
            case Read():
                return self.inline(how.value)
            case Computed():
                leaves = {leaf: self._leaf(leaf, operand.value) for leaf, operand in how.operands.items()}
                if not (term := self._translations.get(key := (how.written_out, *leaves.items()))):
                    term = self._translations[key] = _computed(how.written_out, leaves)
                return term.resting_on(doubt)
            case Chosen():
                return self._chosen(how.options)
            case LookedUp():
                keys = {name: self.term(key) for name, key in how.keys.items()}
                term, held = terms.looked_up(how, keys, value.scope.run.code.practical(value.unit))
                self.held[value] = [how.keys[name] for name in held]
                by_row = how.row and how.row.source.basis == "unverified"
                stated = value.declaration.source.basis == "unverified" != how.table.source.basis
                return term.resting_on(DOUBT if stated else () if by_row else _added_doubt(value, *how.keys.values()))
            case Trial():
                return self._trial(how)
            case Iterated():
                return self._iterated(how).resting_on(doubt)
            case Absent():
                return NOTHING

    def _trial(self, trial: Trial) -> LiveValue:
        if trial.before is None:
            return self.term(trial.start)
        settled, same, new = self.inline(trial.before.settled), trial.before.trial, trial.before.result
        sound = compared(Expr(worst(settled.states)), "<", literal(REFUSED))
        return LiveValue(either(settled.expr, self.term(same).expr, self.term(new).expr), terms.unless(sound))

    def _iterated(self, how: Iterated) -> LiveValue:
        """Each round has its cells, and spare rounds follow for inputs that take longer to settle."""
        rounds = list(how.rounds)
        while len(rounds) < min(2 * len(how.rounds) + SPARE_ROUNDS, how.rule.most_rounds):
            rounds.append(how.after(rounds[-1]))
        # From the first on, so that no round waits on a long chain of others.
        settled = [self.inline(one.settled) for one in rounds][-1]
        return self.term(rounds[-1].result).resting_on(settled.states, terms.unless(settled.expr))

    def _leaf(self, leaf: Name | IsGiven, value: Value) -> LiveValue:
        declared, scope = value.declaration, value.scope
        if isinstance(leaf, Name):
            return self.term(value)
        default = scope.own(leaf.name) if isinstance(declared, Input) and declared.default and not value.data else None
        if not isinstance(default, Value) or not is_input(default) or default in self._defaulting:
            return LiveValue(literal(value.data))
        # Typing over a default gives the input, and wakes the limits on it.
        untouched = NOTHING if default.absent else self._default(default)
        return LiveValue(compared(self.term(default).expr, "!=", untouched.expr))

    def _chosen(self, options: tuple[Option, ...]) -> LiveValue:
        tested, rest = [], NOTHING
        for option in options:
            test = self.inline(option.condition) if option.condition else terms.ALWAYS
            tested.append((test, NOTHING if test.expr.known is False else self._outcome(option)))
            if test.expr.known:
                break
        for test, outcome in reversed(tested):
            rest = terms.branch(test, outcome, rest)
        return rest

    def _outcome(self, option: Option) -> LiveValue:
        outcome = self.inline(option.outcome) if isinstance(option.outcome, Value) else NOTHING
        warned = [str(terms.WARNED)] if option.branch.warn else []
        return outcome.resting_on(warned, DOUBT if option.branch.basis == "unverified" else ())

    def branches(self, chosen: Chosen) -> Iterator[tuple[Value | None, Evaluated]]:
        """The branches that a change on the sheet can reach, each with its condition if that can change."""
        for option in chosen.options:
            known = self.inline(option.condition).expr.known if option.condition else True
            if known is not False:
                yield None if known else option.condition, option.outcome
            if known:
                return

    def limits(self, scope: Scope) -> States:
        """The states of a call's limits of validity, each of which gets a cell."""
        if scope not in self._limits:
            self._limits[scope] = together(*(self._limit(scope, guard) for guard in scope.guards))
        return self._limits[scope]

    def _limit(self, scope: Scope, guard: TestedLimit) -> States:
        limit = guard.limit
        applies = self.inline(guard.applies) if guard.applies else terms.ALWAYS
        if applies.expr.known is False:
            return applies.states
        holds = guard.holds or evaluator(scope, Declaration(name="", source=limit.source)).condition(limit.require)
        kept = terms.branch(applies, self.inline(holds), terms.ALWAYS)
        if kept.expr.known:
            return kept.states
        if (limit, kept) not in self._alike:
            line, state = next(self.lines), terms.state_of(scope.guard_notes(guard))
            broken = terms.unless(Expr(reference(VALUE, line)), terms.WARNED if limit.action == "warn" else REFUSED)
            stored = True if guard.holds is None else _stored(holds, ONE)
            formula = call("IFERROR", kept.expr.text, NOTHING.expr.text) if stored == terms.DASH else kept.expr.text
            cell = Cell(line, "limit", holds, ONE, formula, guarded(worst(kept.states, broken)), stored, state, limit)
            cell.applies = guard.applies if applies.expr.known is None else None
            self._alike[limit, kept] = self._add(cell)
        return self._alike[limit, kept].term.states


def _computed(formula: Formula, leaves: Mapping[Name | IsGiven, LiveValue]) -> LiveValue:
    """The state of a filtered term counts only while the term passes."""

    def excel(part: Formula) -> Expr:
        return translate(part.tree, lambda leaf: leaves[leaf].expr)

    def states(leaf: Name | IsGiven) -> States:
        if leaf not in formula.filters:
            return leaves[leaf].states
        passes = any_of(map(excel, formula.filters[leaf]))
        return (either(passes, Expr(worst(leaves[leaf].states)), literal(terms.FINE)).text,)

    return LiveValue(excel(formula), together(*map(states, leaves)))


def guarded(state: str) -> str:
    """An error in a state, as from a word where a number belongs, is a refusal."""
    return state if state.isdigit() else call("IFERROR", state, str(REFUSED))


def _bounds(value: Value, expr: Expr) -> States:
    declared = value.declaration
    if isinstance(declared, Input) and is_own(value):
        return terms.unless(terms.allowed(declared, expr, value.data))
    # A factor that a job sets must be positive.
    return terms.unless(compared(expr, ">", literal(0))) if isinstance(declared, Step) and is_input(value) else ()


def _sound(value: Value, here: Expr, typed: bool) -> States:
    """Excel takes an empty cell for zero, and ranks any word above any number."""
    if isinstance(value.data, str):
        return terms.unless(Expr(call("ISTEXT", here.text)))
    if isinstance(value.data, np.bool_):
        return terms.unless(Expr(call("ISLOGICAL", here.text))) if typed else ()
    # What an absent value would be is not known, only that a dash or an error is not it.
    return terms.unless(
        compared(here, "!=", NOTHING.expr) if value.absent and not typed else Expr(f"ISNUMBER({here.text})")
    )


def _added_doubt(value: Value, *earlier: Value) -> States:
    added = (note for note in value.notes if not any(note in one.notes for one in earlier))
    return DOUBT if any(note.kind == "unverified" for note in added) else ()


def _stored(value: Value, unit: Unit) -> float | str | bool:
    if value.absent:
        return terms.DASH
    if isinstance(value.data, str):
        return str(value.data)
    return bool(value.data) if isinstance(value.data, np.bool_) else float(value.data) / unit.factor
