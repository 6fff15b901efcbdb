"""The few lines of numbers that lead to each ratio on a member's sheet.

A step is worked, as symbol = numbers = result, or it is bare, as symbol = result. Always worked are those that the
forces enter, and what a check compares. A clause's key steps come next, as far as the page has room. In a clause
without marks any step may be worked, the nearest to the ratio first.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from shosa.edition.clause import Clause, Input, Step
from shosa.evaluation.trace import derivation, outcome_of
from shosa.evaluation.value import Computed, LookedUp, Scope, Value
from shosa.formula.tree import Compare, Name, Number
from shosa.job.tracing import CheckTrace
from shosa_renderers.document import lines
from shosa_renderers.document.calculation import defining, grouped, identity, is_frame
from shosa_renderers.document.linear import GAP, Faint, linear
from shosa_renderers.document.maths import Maths, Sign
from shosa_renderers.document.model import Inline, Line, Linear
from shosa_renderers.document.notation import Notation, aliases, described
from shosa_renderers.document.typeset import numeral, relation
from shosa_renderers.reports.job.inputs import call_label, within

_EQUALS = Sign("=")
_ANY = 99


@dataclass(frozen=True)
class Brevity:
    #: Steps that are further from the ratio than this are bare.
    worked: int
    #: Those further than this are left out.
    shown: int
    #: Whether a named call starts a line.
    breaks: bool


KEY_STEPS, ALL_BARE = Brevity(1, _ANY, True), Brevity(0, _ANY, False)
#: From the fullest to the briefest.
BREVITIES = (
    Brevity(_ANY, _ANY, True),
    Brevity(3, _ANY, True),
    KEY_STEPS,
    Brevity(1, _ANY, False),
    ALL_BARE,
    Brevity(0, 2, False),
)


@dataclass
class Item:
    value: Value
    notation: Notation
    #: The name of the call that it stands under.
    heading: str
    #: Such as "≦ 0.70", where the result decides a branch.
    comparison: tuple[Maths, ...]
    target: str
    #: How many printed steps lie between it and the ratio. Zero for one that is always worked, and one for a key step.
    depth: int
    #: False if its clause marks other steps.
    workable: bool

    @cached_property
    def bare(self) -> Linear:
        return self._linear()

    @cached_property
    def worked(self) -> Linear:
        numbers = lines.in_numbers(self.value, self.notation)
        return self._linear(_EQUALS, numbers) if numbers else self.bare

    @property
    def topic(self) -> str:
        """The title of its clause; or its own name, if that clause only ties others together."""
        scope = self.value.scope
        return self.notation.say((is_frame(scope) and described(self.value).label) or scope.clause.title)

    def _linear(self, *numbers: Maths) -> Linear:
        symbol, result = lines.symbol_of(self.value, self.notation), lines.result_of(self.value, self.notation)
        return linear(symbol, *numbers, _EQUALS, result, *self.comparison, target=self.target)


def cell(items: list[Item], brevity: Brevity) -> Line:
    parts: list[Inline] = []
    shown = (item for item in items if item.depth <= brevity.shown)
    for heading, own in groupby(shown, lambda item: item.heading):
        first, *others = (item.worked if item.workable and item.depth <= brevity.worked else item.bare for item in own)
        first = Linear(linear(Faint(heading), " ").spans + first.spans, first.target) if heading else first
        parts += ["\n" if brevity.breaks else GAP * 2, first, *(part for one in others for part in (GAP, one))]
    return tuple(parts[1:])


def spaced_rows(items: list[Item], apart: bool) -> Iterator[tuple[Line, Line]]:
    """For a sheet with room: a row for each call, with its name. If `apart`, a worked step ends its line."""
    parts: list[Inline] = []
    runs = [list(run) for _topic, run in groupby(items, lambda item: item.heading or item.topic)]
    for run in runs:
        worked = [item.workable and item.worked is not item.bare for item in run]
        for index, item in enumerate(run):
            ends = apart and worked[index] and any(worked[index + 1 :])
            parts += [item.worked if worked[index] else item.bare, "\n" if ends else GAP]
        # A bare number or two needs no row of its own.
        if run[0].heading or any(worked) or run is runs[-1]:
            yield (linear(Faint(GAP + (run[0].heading or run[0].topic))),), tuple(parts[:-1])
            parts = []


class Working:
    """Remembers what it has given, since a sheet states each step once."""

    def __init__(self, records: Collection[Scope], notation: Notation, target: Callable[[Value], str]) -> None:
        """`records` are the member's inputs that are calls, such as its section. Their values stand elsewhere."""
        self.records, self.notation, self.target = records, notation, target
        #: The values of the records, and the shared ones, that the steps take.
        self.taken: dict[Value, None] = {}
        self._sources: dict[Value, list[Value]] = {}
        self._loaded: set[Value] = set()
        self._given: set[Hashable] = set()

    def items(self, check: CheckTrace) -> list[Item]:
        """The steps before the ratio's own."""
        assert check.scope
        final = defining(check.ratio) if check.ratio and not check.ratio.absent else None
        met: list[Value] = []
        for value in check.values:
            self._visit(value, check.scope, met)
        compared = {defining(value) for value in check.values}
        comparisons = {step: (limit, printed) for value in met for step, limit, printed in self._comparisons(value)}
        limits = {limit for limit, _printed in comparisons.values() if limit and limit.declaration.parameter}
        steps = [value for value in met if value is not final and value not in limits and self._is_new(value)]
        ordered = [step for _scope, group in grouped([*steps, final] if final else steps) for step in group]
        self._given |= {identity(final)} if final else set()
        depths = self._depths(met, set(ordered), check.values)
        ordered = [step for step in ordered if step is not final]
        items = []
        for step, heading in zip(ordered, self._headings(ordered), strict=True):
            needed, key = step in compared or step in self._loaded, _is_key(step)
            workable = needed or key or not (_has_marks(step.scope.clause) or step.data == 1)
            depth = 0 if needed else 1 if key else depths.get(step, 1)
            comparison = comparisons[step][1] if step in comparisons else ()
            items.append(Item(step, self.notation, heading, comparison, self.target(step), depth, workable))
        return items

    def _visit(self, value: Value, call: Scope, met: list[Value]) -> None:
        if value in self._sources:
            return
        self._sources[value] = []
        scope = value.scope
        if scope is call and isinstance(value.declaration, Input) and value.name in call.clause.inputs:
            self._loaded |= {value} if isinstance(value.data, float) else set()
        elif scope.clause.id in scope.run.code.shared or within(scope, self.records):
            self.taken[value] = None
        else:
            sources = self._sources[value] = list(value.how.sources)
            for source in sources:
                self._visit(source, call, met)
            if not self._loaded.isdisjoint(outcome_of(value).how.sources):
                self._loaded.add(value)
            met.append(value)

    def _is_new(self, value: Value) -> bool:
        declared = value.declaration
        if value.absent or isinstance(value.data, np.bool_):
            return False
        how = outcome_of(value).how
        if declared.parameter and not isinstance(how, Computed):
            telling = isinstance(how, LookedUp) or (isinstance(declared, Step) and declared.partial_factor)
            key: Hashable = (declared, value.data)
        else:
            # A value that only takes another name, or is a term that drops out, says nothing here.
            telling = lines.has_line(value, self.notation) and len(aliases(value)) == 1 and not lines.is_void(value)
            key = identity(value)
        if not telling or key in self._given:
            return False
        self._given.add(key)
        return True

    def _depths(self, met: list[Value], steps: set[Value], tops: list[Value]) -> dict[Value, int]:
        depths = dict.fromkeys(tops, 0)
        for value in reversed(met):
            below = 0 if value in self._loaded else depths.get(value, 0)
            for source in self._sources[value]:
                own = below + (source in steps)
                depths[source] = min(depths.get(source, own), own)
        return depths

    def _headings(self, steps: list[Value]) -> list[str]:
        """A call's name stands once, before the last run of its steps. What it wanted earlier is for others too."""
        runs = [
            (heading, len(list(run)))
            for heading, run in groupby(call_label(step.scope, self.notation) for step in steps)
        ]
        last = {heading: index for index, (heading, _count) in enumerate(runs)}
        return [heading * (last[heading] == index) for index, (heading, count) in enumerate(runs) for _ in range(count)]

    def _comparisons(self, value: Value) -> Iterator[tuple[Value, Value | None, tuple[Maths, ...]]]:
        """Each step that a plain comparison of it sent this value down its branch, with its limit if that is named."""
        for _passed, taken in derivation(value).choices:
            how = taken.condition.how if taken and taken.condition else None
            if not isinstance(how, Computed) or not isinstance(tree := how.written_out.tree, Compare):
                continue
            left, right, *more = tree.operands
            if more or not isinstance(left, Name) or tree.operators[0] in ("==", "!="):
                continue
            step, sign = defining(how.operands[left].value), relation(tree.operators[0], self.notation.lang)
            if isinstance(right, Number) and right.value and not step.unit.text:
                yield step, None, (sign, numeral(right.text))
            elif isinstance(right, Name):
                yield step, how.operands[right].value, (sign, self.notation.amount(how.operands[right].value))


def _is_key(value: Value) -> bool:
    return isinstance(value.declaration, Step) and value.declaration.key


def _has_marks(clause: Clause) -> bool:
    return any(step.key for step in clause.steps.values())
