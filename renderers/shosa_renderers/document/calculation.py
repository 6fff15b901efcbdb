"""Traced values as a calculation that reads from top to bottom: each step once, grouped by the clause that gives it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

from shosa.edition.clause import Clause
from shosa.evaluation.trace import in_order, outcome_of, sources
from shosa.evaluation.value import CallValues, Same, Scope, Value
from shosa.job.tracing import CheckTrace
from shosa.job.verdicts import MOST_RATIO, passes
from shosa.text import _
from shosa_renderers.document import lines
from shosa_renderers.document.maths import Digits, Words, plain, row
from shosa_renderers.document.model import Block, Calculation, Heading, Verdict
from shosa_renderers.document.notation import Notation, described
from shosa_renderers.document.typeset import relation


@dataclass
class Derivations:
    """Remembers what it has printed, so that later calls add only what is new.

    derivations = Derivations(Notation("ja"), "d")
    blocks = derivations.blocks([value], level=3) + appendix(code, derivations.values, notation)
    """

    notation: Notation
    #: Makes its anchors unique in the document.
    prefix: str
    #: Every value met so far, whether or not it has a step of its own.
    values: dict[Value, None] = field(default_factory=dict)
    _printed: set[Hashable] = field(default_factory=set)
    _explained: set[tuple[str, object]] = field(default_factory=set)
    _headings: int = 0

    @property
    def clauses(self) -> list[Clause]:
        return list(dict.fromkeys(clause for value in self.values for clause in (value.clause, value.scope.clause)))

    def new_chapter(self) -> None:
        """From here on, symbols are explained afresh."""
        self._explained.clear()

    def blocks(self, values: Iterable[Value], level: int = 3, headings: bool = True) -> list[Block]:
        """The steps that lead to these values. Headings of `level` part one clause's steps from the next's."""
        return self._blocks(self._new_steps(values), level, headings)

    def of_check(self, check: CheckTrace, verdict: Verdict, level: int = 3) -> list[Block]:
        """Up to its verdict, or as far as it could be worked."""
        if check.ratio and check.result.ratio is not None:
            return self.judged(check.values, check.ratio, verdict, level)
        return self.blocks((value for value in check.values if not value.absent), level)

    def judged(self, values: Iterable[Value], ratio: Value, verdict: Verdict, level: int = 3) -> list[Block]:
        """The steps that lead to a check's values, ending in `ratio ≦ 1.0 … OK`."""
        final = defining(ratio)
        steps = [step for step in self._new_steps([*values, ratio]) if step is not final]
        last = lines.line(final, self.notation, is_ratio=True)
        comparison = (relation("<=" if passes(ratio.data) else ">", self.notation.lang), Digits(f"{MOST_RATIO:.1f}"))
        last = replace(last, forms=(*last.forms[:-1], row(last.forms[-1], *comparison)), verdict=verdict)
        closing = {final.scope, *(step.scope for step in steps if is_frame(step.scope))}
        # What the member's and the check's own clauses add just before the verdict belongs with it.
        ordered = [step for _scope, group in grouped(steps) for step in group]
        cut = len(ordered)
        while cut and ordered[cut - 1].scope in closing:
            cut -= 1
        blocks = self._blocks(ordered[:cut], level, True)
        blocks += [self._heading(self.notation.say(_("Check")), level)] if blocks else []
        return [*blocks, *self._blocks(ordered[cut:], level, False), self._explain(last, final)]

    def _new_steps(self, values: Iterable[Value]) -> list[Value]:
        steps = []
        for value in in_order(values, known=self.values):
            self.values[value] = None
            if lines.has_line(value, self.notation) and (key := identity(value)) not in self._printed:
                self._printed.add(key)
                steps.append(value)
        return steps

    def _blocks(self, steps: list[Value], level: int, headings: bool) -> list[Block]:
        blocks: list[Block] = []
        scopes = {step.scope for step in steps}
        for scope, group in grouped(steps):
            blocks += [self._heading(self._title(scope, scopes), level)] if headings else []
            blocks += [self._explain(lines.line(step, self.notation), step) for step in group]
        return blocks

    def _heading(self, text: str, level: int) -> Heading:
        self._headings += 1
        return Heading(level, "", text, f"{self.prefix}-{self._headings}", listed=False)

    def _title(self, scope: Scope, printed: set[Scope]) -> str:
        title, parent = scope.clause.title.to(self.notation.lang), scope.parent
        # A call that only chooses another, and prints nothing itself, lends it its label.
        lent = parent.label if parent and parent.subscript and parent not in printed else None
        label = (scope.label or lent or scope.clause.title).to(self.notation.lang)
        if label.casefold() in title.casefold():
            return title
        return label if title.casefold() in label.casefold() else self.notation.aside(label, title)

    def _explain(self, calculation: Calculation, value: Value) -> Calculation:
        where = []
        for operand in lines.operands(value):
            symbol = self.notation.symbol(described(operand.value), operand.subscripts)
            key = (plain(symbol), operand.value.data)
            if key not in self._explained and not isinstance(symbol, Words):
                self._explained.add(key)
                where.append(lines.meaning(operand, self.notation))
        self._explained.add((plain(calculation.symbol), value.data))
        return replace(calculation, where=tuple(where), where_title=self.notation.say(_("where")) if where else "")


def is_frame(scope: Scope) -> bool:
    """Whether this is the call of a member clause or of its checks, which only tie other calls together."""
    return any(scope.clause.id in (kind.clause, kind.checks) for kind in scope.run.code.kinds.values())


def defining(value: Value) -> Value:
    """The step that computes a value which others only pass on."""
    outcome = outcome_of(value)
    if isinstance(outcome.how, Same):
        return defining(outcome.how.value)
    return value


def identity(value: Value) -> Hashable:
    """The same for a step of two calls of one clause with the same inputs, which need be printed only once."""
    scope = value.scope
    if scope.parent is None:
        return value
    inputs = (scope.known.get(name) for name in scope.clause.inputs)
    given = (
        one.data if isinstance(one, Value) else one.scope if isinstance(one, CallValues) else one for one in inputs
    )
    # Under different forces each check is set out in full, even if some of its numbers recur.
    return (value.declaration, value.data, scope.root, *given)


def grouped(steps: list[Value]) -> Iterator[tuple[Scope, list[Value]]]:
    """Steps in an order that keeps each after what it needs, and each call's together as far as that allows."""
    if len(steps) < 2:
        yield from ((step.scope, [step]) for step in steps)
        return
    printed, reached = set(steps), dict[Value, frozenset[Value]]()

    def needs(value: Value) -> frozenset[Value]:
        if value not in reached:
            reached[value] = frozenset().union(*({one} if one in printed else needs(one) for one in sources(value)))
        return reached[value]

    position = {step: index for index, step in enumerate(steps)}
    ordered: dict[Value, None] = {}
    started: set[Scope] = set()

    def place(step: Value) -> None:
        """The first step wanted of a call brings the call's others with it, after all that they need from outside."""
        if step in ordered:
            return
        group = [step]
        # The member's and the checks' own steps belong each with what uses it.
        if step.scope not in started and not is_frame(step.scope):
            started.add(step.scope)
            group = [other for other in steps if other.scope is step.scope]
        for needed in sorted({one for other in group for one in needs(other)} - set(group), key=position.__getitem__):
            place(needed)
        ordered.update(dict.fromkeys(group))

    needed_by_others = {one for step in steps for one in needs(step)}
    for step in steps:
        if step not in needed_by_others:
            place(step)
    for scope, group in groupby(ordered, lambda step: step.scope):
        yield scope, list(group)
