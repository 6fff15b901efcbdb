"""Leaves out the combinations that are proved to change no result.

Combinations are taken in groups. For a group at one point, each force lies in an interval, and so each check's ratio
lies below a bound. The group is checked in full unless, for every check, that bound cannot beat the row that governs
so far, and it can bring no refusal, warning or unverified value that the member has not met. The groups with the
highest bounds go first, so that few others are left.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from shosa.edition.code import Entered
from shosa.evaluation.enclosure import UNPROVEN, Enclosures, InputBounds, Probe, Trace
from shosa.evaluation.notes import Notes, merged, refused, within
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Value
from shosa.formula.arrays import Bools, Indices
from shosa.formula.intervals import UNBOUNDED, Interval
from shosa.job.batches import Batch
from shosa.job.design_rows import DesignRows, Stretch, Workload
from shosa.job.force_cases import Combined
from shosa.job.rows import condition, covered, outcome
from shosa.job.situations import as_inputs
from shosa.job.tally import Runs, Tally

#: With fewer combinations or rows, checking them all is quicker than finding bounds.
LEAST_COMBINATIONS, LEAST_ROWS = 48, 200_000
#: Groups times points that are bounded at once, and rows that are checked at once.
BOXES, BLOCK_ROWS = 300_000, 250_000
#: A group holds this many times the root of the number of combinations, which about balances bounding and checking.
GROUP_SIZE = 3


@dataclass(frozen=True, eq=False)
class _Prospect:
    """What one check may give, with a row for each group and a column for each point."""

    id: str
    applies: Bools
    #: Below zero where it has no ratio.
    most: NDArray[np.float64]
    notes: Notes


def needed_blocks(
    batch: Batch, load: Workload, number: int, tallies: Mapping[str, Tally], advance: Callable[[int], None]
) -> Iterator[DesignRows]:
    """Each block must be in `tallies`, as of workload `number`, before the next is asked for."""
    for stretch in load.stretches():
        source, count = load.source, len(stretch.combinations)
        if not isinstance(source, Combined) or count < LEAST_COMBINATIONS or count * len(stretch.points) < LEAST_ROWS:
            for block in stretch.blocks():
                yield block
                advance(next(iter(block.forces.values())).size)
            continue
        groups = source.combinations.groups(stretch.combinations, math.ceil(GROUP_SIZE * math.sqrt(count)))
        search = _Search(_Checks(batch, stretch, source), groups, number, tallies)
        width = max(BOXES // len(groups), 1)
        for start in range(0, len(stretch.points), width):
            for block in search.blocks(part := stretch.part(slice(start, start + width))):
                yield block
                advance(0)
            advance(count * len(part.points))


@dataclass(frozen=True, eq=False)
class _Search:
    checks: _Checks
    groups: Sequence[range]
    number: int
    tallies: Mapping[str, Tally]

    def blocks(self, stretch: Stretch) -> Iterator[DesignRows]:
        """Points are ruled out as a whole first, and then the groups at those that are left."""
        source = self.checks.source
        forces = {name: source.bounds(name, stretch.points, self.groups) for name in source.forces}
        whole = {name: Interval(low.min(axis=0)[None], high.max(axis=0)[None]) for name, (low, high) in forces.items()}
        starts, stops = np.array([(group.start, group.stop) for group in self.groups]).T
        rows = np.arange((stops - starts).max())[:, None]
        for points, _first in self._chosen(stretch, whole, starts[:1]):
            part = stretch.part(points)
            own = {name: Interval(*(end.take(points, axis=1) for end in ends)) for name, ends in forces.items()}
            for pairs in self._chosen(part, own, starts):
                count = min(pairs.shape[1] * len(rows) // BLOCK_ROWS + 1, pairs.shape[1])
                for columns, groups in np.array_split(pairs, count, axis=1):
                    # A short group repeats its last combination.
                    yield part.part(columns).block(np.minimum(starts[groups] + rows, stops[groups] - 1))

    def _chosen(self, stretch: Stretch, forces: Mapping[str, Interval], starts: Indices) -> Iterator[Indices]:
        """Points and groups, as two rows: each member's most promising, and once those are checked, what is left."""
        prospects, uncovered = self.checks.prospects(stretch, forces)
        runs, left, order = Runs.of(stretch.owners), np.ones_like(uncovered), stretch.order + starts[:, None]
        for last in (False, True):
            chosen = uncovered.copy()
            for prospect in prospects:
                wanted = left & _wanted(prospect, self.tallies.get(prospect.id), stretch.owners, self.number, order)
                chosen |= wanted if last else _highest(np.where(wanted, prospect.most, -np.inf), runs)
            if (chosen := chosen & left).any():
                left &= ~chosen
                yield np.array(np.nonzero(chosen.T))


def _wanted(prospect: _Prospect, tally: Tally | None, owners: Indices, number: int, order: Indices) -> Bools:
    if tally is None:
        return prospect.applies
    wanted: Bools = tally.checked.beaten(owners, prospect.most, number, order) & (prospect.most >= 0)
    if (refusals := refused(prospect.notes)) is not False:
        wanted |= refusals & tally.unchecked.beaten(owners, 0.0, number, order)
    for note, rows in prospect.notes.items():
        wanted |= rows & ~tally.notes[note][owners] if note in tally.notes else rows
    return prospect.applies & wanted


def _highest(scores: NDArray[np.float64], runs: Runs) -> Bools:
    """For each member, its first group and point with the highest score, if it has any."""
    by_point = scores.max(axis=0)
    by_member = np.maximum.reduceat(by_point, runs.starts)
    columns = runs.first_at(by_point, by_member, by_member > -np.inf)
    found = np.zeros(scores.shape, dtype=bool)
    found[scores[:, columns].argmax(axis=0), columns] = True
    return found


class _Checks:
    """A batch's checks, traced once so that they can be bounded. `check_rows` is what the bounds must hold for."""

    def __init__(self, batch: Batch, stretch: Stretch, source: Combined) -> None:
        # Any forces would do. With these, no branch for one sign is taken for a part of the clause that always counts.
        forces = dict.fromkeys(source.forces, Entered(np.array([[1.0], [0.0], [-1.0]])))
        run, self.source = Run(batch.scope.run.code), source
        run.scope_type, batch.scope.run.values = Probe, 0
        self.scope = run.start(source.clause, Supplied(forces | as_inputs(stretch.situation)), member=batch.scope)
        self.forces = {name: own for name in forces if isinstance(own := self._force(name), Value)}
        self.trace = Trace(run, self.forces.values())
        self.conditions = {check: condition(self.scope, check) for check in source.clause.checks.values()}
        self.outcomes: dict[str, list[Value]] = {}

    def _force(self, name: str) -> object:
        return self.scope.own(name) if name in self.scope.clause.inputs else None

    @np.errstate(all="ignore")
    def prospects(self, stretch: Stretch, bounds: Mapping[str, Interval]) -> tuple[list[_Prospect], Bools]:
        """Also gives where a force may act that no check covers."""
        shape, known = next(iter(bounds.values())).low.shape, Enclosures(self.trace, stretch.owners)
        box = {value: bounds[name] for name, value in self.forces.items()}
        uncovered, found = np.zeros(shape, dtype=bool), []
        for name, (low, high) in bounds.items():
            uncovered |= np.isnan(low) | np.isnan(high)
            for sign, acts in ((">", high > 0), ("<", low < 0)):
                if acts.any():
                    uncovered |= acts & ~self._is_covered(known, box, name, sign)
        for check, when in self.conditions.items():
            test = known.of(when, box)
            doubtful = refused(test.notes)
            applies = np.broadcast_to(True if test.bounds is UNBOUNDED else test.bounds.high | doubtful, shape)
            if not applies.any():
                continue
            if check.id not in self.outcomes:
                steps = (check.ratio, check.demand, check.resistance, check.stress, check.limit)
                self.outcomes[check.id] = [outcome(self.scope, step) for step in steps if step]
            inside = box if np.any(doubtful) else known.where(when, box)
            ratio, *others = (known.of(value, inside) for value in self.outcomes[check.id])
            negative = within({UNPROVEN: True}, ~(ratio.bounds.low >= 0) & np.logical_not(ratio.void))
            notes = [test.notes, known.limits(self.scope, inside), ratio.notes, *(one.notes for one in others)]
            notes += [negative, dict.fromkeys(stretch.load.doubts, True)]
            most = np.where(ratio.void, -1.0, np.where(np.isnan(ratio.bounds.high), np.inf, ratio.bounds.high))
            found.append(_Prospect(check.id, applies, np.broadcast_to(most, shape), merged(notes)))
        return found, uncovered

    def _is_covered(self, known: Enclosures, box: InputBounds, name: str, sign: str) -> Bools:
        """Where some check that covers this force is sure to apply while the force has this sign."""
        clause, none = self.scope.clause, np.array(False)
        if name not in self.forces:
            return none
        part = known.cut(box, self.forces[name], sign, 0.0)
        tests = (known.of(when, part) for check, when in self.conditions.items() if name in covered(clause, check))
        return reduce(np.logical_or, (test.bounds.low for test in tests if test.bounds is not UNBOUNDED), none)
