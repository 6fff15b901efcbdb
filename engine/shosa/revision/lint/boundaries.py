"""Measures a step where it passes from one branch to another: at sample inputs, then exactly with SymPy."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from shosa.edition.clause import Declaration
from shosa.edition.rules import ByReading, Cases, Rule
from shosa.errors import Place
from shosa.formula.arrays import Floats
from shosa.revision.lint.findings import Boundary
from shosa.revision.lint.numeric import TermSamples, side
from shosa.revision.lint.search import BESIDE, POINTS, Search
from shosa.revision.lint.symbolic import SymbolicCall
from shosa.revision.lint.terms import NUMBER, ORDERINGS, Term, deciding

#: A difference that shrinks as the points close in, from this offset to BESIDE, is a slope and not a jump.
FURTHER = 1e-5
NOISE = 1e-6
MOST_ROUTES = 12
FEWEST_POINTS = 5


@dataclass(frozen=True)
class Passage:
    """How a value changes as the left side of a comparison rises through the right."""

    step: str
    #: Of the branch beyond the boundary.
    place: Place
    #: Each way in which the clause writes the two sides.
    written: tuple[tuple[str, str], ...]
    #: Over the larger of the two values, and negative for a fall. The largest in size, if it varies.
    change: float
    varies: bool
    exact: bool
    #: True if it turns on several values of records, whose real relation to each other is not known here.
    doubtful: bool

    @property
    def at(self) -> str:
        return " == ".join(self.written[0])

    def boundary(self, clause: str) -> Boundary:
        return Boundary(clause, self.step, self.at, None if self.doubtful else abs(self.change), self.exact)


@dataclass(frozen=True)
class _BranchingStep:
    name: str
    search: Search
    value: Term
    outcomes: Sequence[Term]
    places: Sequence[Place]
    #: The index of the outcome that is taken.
    taken: Term
    boundaries: Sequence[Term]


def passages(
    call: SymbolicCall, name: str, rule: Rule, to: Declaration | None, outer: Sequence[Term]
) -> Iterator[Passage]:
    """`outer` holds the conditions under which the rule is reached."""
    terms, ends = call.terms, [one for one in call.reached(rule) if not isinstance(one.rule, Cases | ByReading)]
    if len(ends) < 2 or (value := call.term(rule, to)).operator != "cases" or value.sort != NUMBER:
        return
    conditions = list(dict.fromkeys(condition for end in ends for condition in end.conditions))
    alike: dict[frozenset[Term], list[Term]] = {}
    for comparison in deciding(*conditions):
        if comparison.operator in ORDERINGS and comparison.continuous:
            alike.setdefault(frozenset(comparison.operands), []).append(comparison)
    if not alike:
        return
    numbered = [(terms.in_turn([*outer, *end.conditions]), terms.constant(float(n))) for n, end in enumerate(ends)]
    search = Search([value, *outer], call.breaches)
    outcomes = [call.term(end.rule, to) for end in ends]
    places = [(end.branch or rule).place for end in ends]
    step = _BranchingStep(
        name, search, value, outcomes, places, terms.cases(numbered), [one[0] for one in alike.values()]
    )
    points = search.explore([*outer, *conditions])
    points = points[:, search.random.permutation(points.shape[1])[: 2 * POINTS]]
    done: set[Term] = set()
    for boundary in step.boundaries:
        if boundary not in done and (found := _passage(step, boundary, points)):
            passage, twins = found
            done |= twins
            same = [term for twin in step.boundaries if twin in twins for term in alike[frozenset(twin.operands)]]
            written = [sides for term in (boundary, *same) for sides in terms.written[term]]
            if not boundary.operands[0].continuous:
                written[0], passage = (written[0][1], written[0][0]), replace(passage, change=-passage.change)
            yield replace(passage, written=tuple(written))


def _passage(step: _BranchingStep, boundary: Term, points: Floats) -> tuple[Passage, set[Term]] | None:
    """With the boundaries that are this one written another way. None if the step never changes branch here."""
    crossing = step.search.crossing(boundary, points)
    offsets = (-FURTHER, -BESIDE, 0.0, BESIDE, FURTHER)
    moved = [crossing.beside(offset) for offset in offsets]
    values = [step.search.values(there, step.value, step.taken, *step.boundaries) for there in moved]
    usable = [step.search.valid(there) & np.isfinite(at[step.value]) for there, at in zip(moved, values, strict=True)]
    on = side(boundary, values[2]) == 0
    if not on.any():
        return None
    twins = {boundary}
    for other in (other for other in step.boundaries if other is not boundary):
        crosses = np.abs(side(other, values[1]) - side(other, values[3])) > 0
        if crosses[on].all():
            twins.add(other)
        else:
            on &= ~crosses
    # Only now, since it imports SymPy.
    from shosa.revision.lint.exact import exact_ratio, routes

    changes: list[tuple[float, int]] = []
    exact, varies, opaque = True, False, set[Term]()
    for first, second in ((1, 3), (1, 2), (2, 3)):
        before, after = values[first], values[second]
        rows = on & usable[first] & usable[second] & (np.abs(before[step.taken] - after[step.taken]) > 0)
        if 2 in (first, second):
            # The value on the boundary itself needs a look only if it is not that of either side.
            apart = (values[2][step.taken] != values[1][step.taken]) & (values[2][step.taken] != values[3][step.taken])
            rows &= apart
        wider = values[0 if first == 1 else 2][step.value], values[4 if second == 3 else 2][step.value]
        rising = np.sign(side(boundary, after) - side(boundary, before))
        measured = _change(before[step.value], after[step.value], *wider) * rising
        for number, group in enumerate(routes(step.taken, step.outcomes, boundary, before, after, rows)):
            column = int(group[np.argmax(np.abs(measured[group]))])
            ends = [step.outcomes[int(there[step.taken][column])] for there in (before, after)]
            change, steady = float(measured[column]), np.ptp(measured[group]) < 100 * NOISE
            ratio = None
            if steady and exact and number < MOST_ROUTES:
                ratio = exact_ratio(boundary, ends, [partial(_at, there, column) for there in (before, after)])
            if ratio is not None:
                change = float(np.sign(before[step.value][column]) or 1) * (ratio - 1) / max(1, abs(ratio))
                change *= float(rising[column])
            # A few points may agree by chance.
            if not steady or (ratio is None and len(group) < FEWEST_POINTS):
                opaque |= {term for end in ends for term in end.continuous if term.opaque}
            exact, varies = exact and ratio is not None, varies or not steady
            changes.append((change, int((after if rising[column] > 0 else before)[step.taken][column])))
    if not changes:
        return None
    change, branch = max(changes, key=lambda pair: abs(pair[0]))
    varies = varies or any(abs(abs(a) - abs(b)) > 100 * NOISE for (a, _i), (b, _j) in itertools.pairwise(changes))
    doubtful = len(opaque) > 1 and change != 0
    return Passage(step.name, step.places[branch], (), change, bool(varies), exact, doubtful), twins


def _change(before: Floats, after: Floats, far_before: Floats, far_after: Floats) -> Floats:
    with np.errstate(all="ignore"):
        change = (after - before) / np.maximum(np.abs(before), np.abs(after))
        slope = np.abs(after - before) < 0.5 * np.abs(far_after - far_before)
        return np.where(slope | ~(np.abs(change) > NOISE), 0.0, change)


def _at(values: TermSamples, column: int, term: Term) -> float:
    return float(values[term][column])
