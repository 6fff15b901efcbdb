"""Looks for inputs at which conditions hold. Random inputs are moved onto each boundary, and just to either side.

Whatever is found comes with inputs that show it. The seed is fixed, so an edition always gets the same findings.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shosa.formula.arrays import Bools, Floats, Indices
from shosa.revision.lint.numeric import TermSamples, computed
from shosa.revision.lint.terms import COMPARISONS, WORD, Tabulated, Term, TooLarge, Unknown, cone, deciding

POINTS = 400
#: How far beside a boundary a point is put, relative to the variable that is moved.
BESIDE = 1e-9
MOST_OPERATIONS = 2_000_000
_TRIED = np.concatenate([-(10.0 ** np.arange(18, -10, -3)), [0.0], 10.0 ** np.arange(-9, 19, 1.5)])
_SIGN_BIT = np.int64(np.iinfo(np.int64).min)


@dataclass(frozen=True)
class Crossing:
    """Points on a boundary, each with the variable that was moved to bring it there."""

    points: Floats
    #: Their columns among the points that they came from.
    origins: Indices
    moved: Indices
    scale: Floats

    def beside(self, offset: float | Floats) -> Floats:
        points = self.points.copy()
        points[self.moved, np.arange(len(self.moved))] += offset * self.scale
        return points


class Search:
    """Points are an array with a row for each variable and a column for each point."""

    def __init__(self, terms: Iterable[Term], breaches: Iterable[Term]) -> None:
        variables = {variable for term in terms for variable in term.free}
        self.breaches = [breach for breach in breaches if variables.intersection(breach.free)]
        variables.update(variable for breach in self.breaches for variable in breach.free)
        # By name, so that what is drawn does not hang on the order in which a clause happens to read them.
        self.variables = sorted(variables, key=lambda term: (term.name, term.number))
        self.random = np.random.default_rng(0)
        self.operations = 0

    def values(self, points: Floats, *terms: Term) -> TermSamples:
        """Of these terms and all that they rest on, each with an element for each point."""
        values = self._computed(cone(*terms), dict(zip(self.variables, points, strict=True)))
        return {term: np.broadcast_to(value, points.shape[1]) for term, value in values.items()}

    def valid(self, points: Floats) -> Bools:
        """The points that the inputs' bounds and the clause's limits allow."""
        values, valid = self.values(points, *self.breaches), np.ones(points.shape[1], dtype=bool)
        for variable in self.variables:
            valid &= variable.span.holds(values[variable])
        for breach in self.breaches:
            valid &= values[breach] != 1
        return valid

    def shows(self, *conditions: Term) -> bool:
        """Whether random inputs, without any aiming, are enough to make each of the conditions hold."""
        points = self._random_points()
        values, valid = self.values(points, *conditions), self.valid(points)
        return all((valid & (values[condition] == 1)).any() for condition in conditions)

    def _random_points(self) -> Floats:
        return np.array([self._drawn(term) for term in self.variables]).reshape(-1, POINTS)

    def explore(self, conditions: Sequence[Term]) -> Floats:
        """Valid points, among them many on and beside the boundaries of these conditions, singly and together."""
        points = self._random_points()
        comparisons = [term for term in deciding(*self.breaches, *conditions) if term.operator in COMPARISONS]
        distinct = list({frozenset(term.operands): term for term in comparisons if term.free}.values())
        found = [points]
        for comparison in [*distinct, *distinct[-2::-1]]:
            chosen = np.flatnonzero(self.random.random(POINTS) < 0.6)
            crossing = self.crossing(comparison, points[:, chosen])
            offsets = self.random.choice([0, 0, 0, BESIDE, -BESIDE, np.pi / 100, -np.pi / 100], len(crossing.moved))
            points = points.copy()
            points[:, chosen[crossing.origins]] = crossing.beside(offsets)
            found.append(points[:, chosen[crossing.origins]])
        points = np.concatenate(found, axis=1)
        return points[:, self.valid(points)]

    def crossing(self, comparison: Term, points: Floats) -> Crossing:
        """Those of the points that one variable can bring to where the comparison's sides are equal."""
        points, columns = points.copy(), np.arange(points.shape[1])
        for left, right in (comparison.operands, comparison.operands[::-1]):
            left = left.operands[1] if left.operator == "optional" else left
            if isinstance(left, Unknown) and left not in right.free and (not left.choices or not right.free):
                row = self.variables.index(left)
                before, after = points[row].copy(), self.values(points, right)[right]
                points[row], choices = after, left.choices
                # Text without stated choices may be any that a condition names.
                free_text = left.sort == WORD and len(choices) == 1 and not left.opaque
                kept = np.isin(after, choices) if choices and not free_text else np.isfinite(after)
                scale = np.abs(np.where(after == 0, before, after)) * (not choices)
                return Crossing(points[:, kept], columns[kept], np.full(kept.sum(), row), scale[kept])
        rows = sorted(self.variables.index(term) for term in comparison.continuous)
        if not rows:
            return Crossing(points[:, :0], columns[:0], columns[:0], np.zeros(0))
        moved = self.random.choice(rows, len(columns))
        before, after = points[moved, columns], self._root(comparison, points, moved)
        points[moved, columns], kept = after, np.isfinite(after)
        scale = np.abs(np.where(np.abs(after) < 1e-100, before, after))
        return Crossing(points[:, kept], columns[kept], moved[kept], scale[kept])

    def _root(self, comparison: Term, points: Floats, moved: Indices) -> Floats:
        """For each point, the value of its variable at which the comparison turns. NaN if none is found."""
        left, right = comparison.operands if comparison.operator not in (">", "<=") else comparison.operands[::-1]
        order, columns = [term for term in cone(left, right) if term.free], np.arange(len(moved))
        fixed = self._computed([term for term in cone(left, right) if not term.free], {})

        def difference(trials: Floats) -> Floats:
            copies = len(trials) // max(len(moved), 1)
            tried = np.tile(points, copies)
            tried[np.tile(moved, copies), np.arange(len(trials))] = trials
            values = self._computed(order, fixed | dict(zip(self.variables, tried, strict=True)))
            with np.errstate(all="ignore"):
                return values[left] - values[right]

        spans = [term.span for term in self.variables]
        lowest, highest = np.array([(span.low, span.high) for span in spans])[moved].T
        near = points[moved, columns] * np.array([[0.3], [0.8], [1.0], [1.25], [3.0]])
        grid = np.sort(np.clip(np.vstack([np.tile(_TRIED[:, None], len(moved)), near]), lowest, highest), axis=0)
        found = difference(grid.ravel()).reshape(grid.shape)
        turns = ((found[1:] < 0) != (found[:-1] < 0)) & np.isfinite(found[1:]) & np.isfinite(found[:-1])
        start = np.argmax(turns * (1 + self.random.random(turns.shape)), axis=0)
        below = found[start, columns] < 0
        # Halving the count of floats between the two ends, not their distance, ends on neighbours within 64 steps.
        low, high = _ranked(grid[start, columns]), _ranked(grid[start + 1, columns])
        while (high - low > 1).any():
            middle = low + (high - low) // 2
            same = (difference(_ranked(middle).view(np.float64)) < 0) == below
            low, high = np.where(same, middle, low), np.where(same, high, middle)
        return np.where(turns.any(axis=0), _ranked(np.where(below, high, low)).view(np.float64), np.nan)

    def _computed(self, order: Sequence[Term], known: TermSamples) -> TermSamples:
        self.operations += sum(4 * len(term.rows) if isinstance(term, Tabulated) else 1 for term in order)
        if self.operations > MOST_OPERATIONS:
            raise TooLarge
        return computed(order, known)

    def _drawn(self, variable: Unknown) -> Floats:
        span, random = variable.span, self.random
        if variable.choices:
            return random.choice(variable.choices, POINTS)
        size = 10 ** random.uniform(-2, 5, POINTS)
        if variable.typical:
            size = variable.typical * 10 ** random.normal(0, 0.5, POINTS)
        if np.isfinite(span.low) and np.isfinite(span.high):
            drawn = span.low + (span.high - span.low) * random.random(POINTS)
        elif np.isfinite(span.low) or np.isfinite(span.high):
            drawn = span.low + size if np.isfinite(span.low) else span.high - size
        else:
            drawn = size * random.choice([1, 1, 1, 1, -1], POINTS)
        return drawn


def _ranked(numbers: Floats | NDArray[np.int64]) -> NDArray[np.int64]:
    """Floats as integers in the same order, and such integers as the bits of their floats again."""
    bits = np.ascontiguousarray(numbers).view(np.int64)
    return np.where(bits < 0, _SIGN_BIT - bits, bits)
