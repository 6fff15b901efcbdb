"""What a value can come to while some inputs range over intervals.

The clauses are evaluated once in the usual way, as a `Probe`, and the bounds follow that trace into every branch that
an input within its interval could take. Nothing is assumed about a formula, such as that it rises with a force.
Whatever cannot be bounded gets the note UNPROVEN.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, reduce

import numpy as np

from shosa.edition.clause import Declaration, Input, Limit
from shosa.evaluation.bounds import breaches
from shosa.evaluation.call_views import unverified
from shosa.evaluation.evaluator import evaluator
from shosa.evaluation.notes import NONE, Note, Notes, merged, refused, within
from shosa.evaluation.scope import ClauseScope
from shosa.evaluation.value import (
    Absent,
    Chosen,
    Computed,
    Given,
    Iterated,
    LookedUp,
    Read,
    Same,
    Scope,
    Shared,
    Stated,
    Trial,
    Value,
)
from shosa.formula import intervals
from shosa.formula.arrays import Indices, Mask, both, either, every, in_rows, some
from shosa.formula.functions import RELATIONS
from shosa.formula.interval_kernel import over_intervals
from shosa.formula.intervals import UNBOUNDED, Interval, exactly
from shosa.formula.tree import Apply, Compare, Name, Node, Number
from shosa.text import verbatim

UNPROVEN = Note("refused", "", "", verbatim("unproven"))
#: The interval of each input that varies.
InputBounds = Mapping[Value, Interval]


@dataclass(frozen=True)
class _Limits(Note):
    """Stands for whatever the limits of one call say, and travels with its values as their notes would."""

    scope: Scope = field(kw_only=True)


class Probe(ClauseScope):
    @cached_property
    def limit_notes(self) -> Notes:
        return {_Limits("limits", self.clause.id, "", verbatim(""), scope=self): True} if self.clause.limits else NONE


@dataclass(frozen=True, eq=False)
class Enclosure:
    bounds: Interval
    #: Every note that the value may have somewhere in the box.
    notes: Notes
    #: The rows that are refused throughout the box, whose bounds mean nothing.
    void: Mask = False


class Trace:
    """Which of the varying inputs each value of a run rests on, in any of its branches."""

    def __init__(self, run: Shared, varying: Iterable[Value]) -> None:
        self.run, self.varying = run, tuple(varying)
        self._inputs: dict[Value, tuple[Value, ...]] = {value: (value,) for value in self.varying}
        self._guards: dict[Scope, list[tuple[Limit, Value | None, Value]]] = {}

    def inputs(self, value: Value) -> tuple[Value, ...]:
        if value not in self._inputs:
            found = {one for part in self._parts(value) for one in self.inputs(part)}
            # Only an iteration's last round is traced, so it may rest on anything.
            hidden = isinstance(value.how, Trial | Iterated) and value.scope.run is self.run
            self._inputs[value] = tuple(one for one in self.varying if hidden or one in found)
        return self._inputs[value]

    def guards(self, scope: Scope) -> list[tuple[Limit, Value | None, Value]]:
        """Each limit, with whether it applies and whether it holds."""
        if scope not in self._guards:
            found = self._guards[scope] = []
            for limit in scope.clause.limits:
                test = evaluator(scope, Declaration(name=limit.blame or "", source=limit.source)).condition
                found.append((limit, test(limit.when) if limit.when else None, test(limit.require)))
        return self._guards[scope]

    def _parts(self, value: Value) -> Iterator[Value]:
        calls = [note.scope for note in value.notes if isinstance(note, _Limits)]
        yield from (one for scope in calls for _limit, *tests in self.guards(scope) for one in tests if one)
        if value.scope.run is not self.run and not calls:
            return
        if isinstance(how := value.how, Read):
            yield how.value
        elif not isinstance(how, Chosen):
            yield from how.sources
        else:
            for option in how.options:
                yield from filter(None, [test := option.condition])
                settled = test is not None and not self.inputs(test)
                if test and settled and not some(test.data):
                    continue
                if isinstance(option.outcome, Value):
                    yield option.outcome
                if test and settled and every(test.data):
                    break


class Enclosures:
    """For one set of boxes. What does not vary has a row for each member, and `owners` picks the member of each box."""

    def __init__(self, trace: Trace, owners: Indices | None = None) -> None:
        self.trace, self.owners = trace, owners
        self._known: dict[tuple[object, ...], Enclosure] = {}
        self._narrowed: dict[tuple[object, ...], tuple[Interval, Interval]] = {}

    def of(self, value: Value, box: InputBounds) -> Enclosure:
        inputs = self.trace.inputs(value)
        key = (value, *(id(box[one]) for one in inputs))
        if key not in self._known:
            self._known[key] = self._varying(value, box) if inputs else self._fixed(value, box)
        return self._known[key]

    def limits(self, scope: Scope, box: InputBounds) -> Notes:
        found: list[Notes] = []
        for limit, when, require in self.trace.guards(scope):
            applies = self.of(when, box) if when else Enclosure(exactly(np.True_), NONE)
            holds = self.of(require, self.where(when, box) if when else box) if some(applies.bounds.high) else None
            notes = merged([applies.notes, within(holds.notes, applies.bounds.high) if holds else NONE])
            found.append({note: mask for note, mask in notes.items() if note.kind != "warning"})
            if holds:
                broken = np.logical_not(holds.bounds.low) & applies.bounds.high
                found.append(within({scope.limit_note(limit): True}, broken))
        return merged(found)

    def where(self, condition: Value, box: InputBounds, holds: bool = True) -> InputBounds:
        """The box, less what is plainly outside the condition: a strip that a comparison of an input cuts off."""
        how = condition.origin.how
        return self._where(how.written_out.tree, how, box, holds) if isinstance(how, Computed) else box

    def cut(self, box: InputBounds, value: Value, sign: str, edge: Value | float) -> InputBounds:
        key = (id(box[value]), sign, edge)
        if key not in self._narrowed:
            other = self.of(edge, box).bounds if isinstance(edge, Value) else exactly(np.float64(edge))
            # The whole interval is kept too, so that its id stays its own.
            self._narrowed[key] = intervals.narrowed(sign, box[value], other), box[value]
        return {**box, value: self._narrowed[key][0]}

    def _where(self, node: Node, how: Computed, box: InputBounds, holds: bool) -> InputBounds:
        match node:
            case Name():
                return self.where(how.operands[node].value, box, holds)
            case Apply("not", (operand,)):
                return self._where(operand, how, box, not holds)
            case Apply(operator, operands) if operator == ("and" if holds else "or"):
                return reduce(lambda part, operand: self._where(operand, how, part, holds), operands, box)
            case Compare((sign,), (Name() as name, Name() | Number() as other)):
                value: Value = how.operands[name].value
                while value not in box and isinstance(value.how, Same):
                    value = value.how.value
                edge = other.value if isinstance(other, Number) else how.operands[other].value
                sign = sign if holds else RELATIONS[sign].opposite
                if value in box and sign != "!=" and not (isinstance(edge, Value) and self.trace.inputs(edge)):
                    return self.cut(box, value, sign, edge)
        return box

    def _fixed(self, value: Value, box: InputBounds) -> Enclosure:
        notes = merged(within(self._spelt(note, box), in_rows(mask, self.owners)) for note, mask in value.notes.items())
        return Enclosure(exactly(in_rows(value.data, self.owners)), notes, refused(notes))

    def _spelt(self, note: Note, box: InputBounds) -> Notes:
        return self.limits(note.scope, box) if isinstance(note, _Limits) else {note: True}

    def _varying(self, value: Value, box: InputBounds) -> Enclosure:
        found = Enclosure(box[value], NONE) if value in box else self._derived(value, box)
        notes = [found.notes]
        if not isinstance(value.how, Chosen | Read):
            # The trace does not show where these two kinds were added, but they are added to every row.
            own = (note for note, mask in value.notes.items() if note.kind in ("limits", "unverified") and every(mask))
            notes += [self._spelt(note, box) for note in own]
        if isinstance(declared := value.declaration, Input) and (declared.bounds or declared.choices):
            low, high = found.bounds
            outside = [rows for end in (low, high) for _rule, rows in breaches(declared, end)]
            outside += [low != high] if declared.choices else []
            notes += [_unproven(rows, found.void) for rows in outside]
        return Enclosure(found.bounds, merged(notes), found.void)

    def _derived(self, value: Value, box: InputBounds) -> Enclosure:
        match how := value.how:
            case Same() | Read():
                return self.of(how.value, box)
            case Computed():
                return self._computed(how, box)
            case Chosen():
                return self._chosen(value, how, box)
            case Given() | Stated() | LookedUp() | Trial() | Iterated() | Absent():
                return Enclosure(UNBOUNDED, {UNPROVEN: True})

    def _computed(self, how: Computed, box: InputBounds) -> Enclosure:
        formula = how.written_out
        operands = {leaf: self.of(operand.value, box) for leaf, operand in how.operands.items()}
        void = reduce(either, (one.void for leaf, one in operands.items() if leaf not in formula.filters), False)
        notes = [one.notes for one in operands.values()]
        if every(void):
            return Enclosure(UNBOUNDED, merged(notes), True)
        bounds, finite = over_intervals(formula.tree, {leaf: one.bounds for leaf, one in operands.items()})
        return Enclosure(bounds, merged([*notes, _unproven(np.logical_not(finite), void)]), void)

    def _chosen(self, value: Value, how: Chosen, box: InputBounds) -> Enclosure:
        notes: list[Notes] = []
        outcomes: list[tuple[Interval, Mask]] = []
        left: Mask = True
        for option in how.options:
            rows, inside = left, box
            if test := option.condition:
                condition = self.of(test, box)
                notes.append(within(condition.notes, left))
                left = both(left, np.logical_not(condition.void))
                if some(left) and condition.bounds is UNBOUNDED:
                    return Enclosure(UNBOUNDED, {UNPROVEN: True})
                if some(left):
                    rows, left = both(left, condition.bounds.high), both(left, np.logical_not(condition.bounds.low))
                    inside, box = self.where(test, box), self.where(test, box, False)
                else:
                    rows = False
            else:
                left = False
            if some(rows):
                if not isinstance(option.outcome, Value):
                    return Enclosure(UNBOUNDED, {UNPROVEN: True})
                outcome = self.of(option.outcome, inside)
                said = [Note("warning", value.clause.id, value.name, option.branch.warn)] if option.branch.warn else []
                if option.branch.basis == "unverified":
                    said.append(unverified(value.clause.id, value.name, value.source))
                notes.append(within(merged([outcome.notes, dict.fromkeys(said, True)]), rows))
                if some(rows := both(rows, np.logical_not(outcome.void))):
                    outcomes.append((outcome.bounds, rows))
            if not some(left):
                break
        bounds = intervals.hull(outcomes)
        valued = reduce(either, (rows for _bounds, rows in outcomes), False)
        unproven = _unproven(either(left, bounds is UNBOUNDED and valued), False)
        return Enclosure(bounds, merged([*notes, unproven]), False if every(valued) else np.logical_not(valued))


def _unproven(rows: Mask, void: Mask) -> Notes:
    return within({UNPROVEN: True}, both(rows, np.logical_not(void))) if some(rows) else NONE
