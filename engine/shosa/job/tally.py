"""Keeps, for one check, the row that governs each member of a batch, as block after block of rows is checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from shosa.evaluation.notes import Note, refused
from shosa.formula.arrays import Bools, Floats, Indices
from shosa.formula.units import ONE
from shosa.job.design_rows import DesignRows
from shosa.job.force_cases import CaseSource
from shosa.job.governing import CaseMaker, GoverningCases
from shosa.job.model import Member
from shosa.job.result_columns import VERDICTS, CheckColumn
from shosa.job.rows import RowCheck
from shosa.job.verdicts import NG, NOT_CHECKED, OK, CheckResult, passes
from shosa.tables.columns import distinct


@dataclass(frozen=True)
class Runs:
    """The points of a block, member by member."""

    members: Indices
    starts: Indices
    sizes: Indices

    @classmethod
    def of(cls, owners: Indices) -> Runs:
        starts = np.concatenate([[0], np.flatnonzero(owners[1:] != owners[:-1]) + 1])
        return cls(owners[starts], starts, np.diff(starts, append=len(owners)))

    def first_at(self, by_point: Floats, by_member: Floats, chosen: Bools) -> Indices:
        """For each chosen member, the first of its points that has the member's own score."""
        equal = np.flatnonzero(by_point == np.repeat(by_member, self.sizes))
        return equal.take(np.searchsorted(equal, self.starts[chosen]))


class _Best:
    """For each member, the first row with the highest score so far. A score below zero never counts."""

    def __init__(self, count: int, outcomes: int) -> None:
        self.score = np.full(count, -1.0)
        #: The workload, the point and the combination.
        self.row = np.zeros((count, 3), dtype=np.intp)
        #: As in DesignRows.
        self.order = np.zeros(count, dtype=np.intp)
        #: As in RowCheck.outcomes.
        self.values = np.full((count, outcomes), np.nan)

    def beaten(self, members: Indices, scores: Floats | float, workload: int, order: Indices) -> Bools:
        """Whether rows of these scores, at these places in a workload, would take over. NaN might."""
        best = self.score[members]
        earlier = (order < self.order[members]) & (self.row[members, 0] == workload)
        won: Bools = ~(scores <= best) | ((scores == best) & earlier)
        return won

    def offer(self, scores: Floats, check: RowCheck, block: DesignRows, runs: Runs, workload: int) -> None:
        by_point = scores.max(axis=0) if len(scores) > 1 else scores[0]
        by_member = np.maximum.reduceat(by_point, runs.starts)
        if not (better := (by_member >= self.score[runs.members]) & (by_member >= 0)).any():
            return
        columns, members = runs.first_at(by_point, by_member, better), runs.members[better]
        rows = scores[:, columns].argmax(axis=0)
        combinations = np.broadcast_to(block.combinations, scores.shape)[rows, columns]
        order, tops = block.order[columns] + combinations, by_member[better]
        won = self.beaten(members, tops, workload, order)
        members, columns, rows = members[won], columns[won], rows[won]
        self.score[members], self.order[members] = tops[won], order[won]
        self.row[members] = np.transpose([np.full_like(rows, workload), block.points[columns], combinations[won]])
        self.values[members] = np.transpose(check.at((rows, columns)))


class Tally:
    def __init__(self, check: RowCheck, count: int) -> None:
        self.id, self.label, self.clause, self.count = check.id, check.label, check.clause, count
        self.checked, self.unchecked = _Best(count, len(check.outcomes)), _Best(count, len(check.outcomes))
        self.notes: dict[Note, Bools] = {}
        self.unit = ONE

    def add(self, check: RowCheck, block: DesignRows, runs: Runs, workload: int, notes: tuple[Note, ...]) -> None:
        """`notes` hold wherever the check applies."""
        known, (ratio, demand, resistance, *_stresses) = check.applies, check.outcomes
        self.unit = next((one.unit.base for one in (demand, resistance) if one and not one.absent), self.unit)
        if (refusals := refused(check.notes)) is not False:
            known = check.applies & np.logical_not(refusals)
            self.unchecked.offer((check.applies & refusals) - 1.0, check, block, runs, workload)
        if ratio and not ratio.absent:
            scores = np.broadcast_to(ratio.data, known.shape) if known.all() else _only(ratio.data, known)
            self.checked.offer(scores, check, block, runs, workload)
        for note, mask in (*check.notes.items(), *((note, check.applies) for note in notes)):
            by_point = np.broadcast_to(mask, check.applies.shape).any(axis=0)
            met = self.notes.setdefault(note, np.zeros(self.count, dtype=bool))
            met[runs.members] |= np.logical_or.reduceat(by_point, runs.starts)

    def column(self, case: CaseMaker, sources: Sequence[CaseSource] = (), of: Sequence[Member] = ()) -> CheckColumn:
        """The largest ratio governs, unless it passes while some row could not be checked."""
        failed = ~passes(self.checked.score)
        doubtful = ~failed & (self.unchecked.score >= 0)
        members = np.flatnonzero(doubtful | (self.checked.score >= 0))
        rows = np.where(doubtful[:, None], self.unchecked.row, self.checked.row)[members]
        values = np.where(doubtful[:, None], self.unchecked.values, self.checked.values)[members]
        verdicts = np.select([failed, doubtful], [VERDICTS.index(NG), VERDICTS.index(NOT_CHECKED)], VERDICTS.index(OK))
        noted: Indices = np.zeros(len(members), dtype=np.intp)
        notes: list[tuple[Note, ...]] = [()]
        for note, met in self.notes.items():
            keys, noted = distinct(noted * 2 + met[members])
            notes = [(*notes[key // 2], note) if key % 2 else notes[key // 2] for key in keys.tolist()]
        governing = GoverningCases(case, sources, of, np.column_stack([members, rows]))
        return CheckColumn(
            self.id, self.label, self.clause, members, verdicts[members], values, noted, notes, governing, self.unit
        )

    def results(self, case: CaseMaker) -> Iterator[tuple[int, CheckResult]]:
        column = self.column(case)
        return zip(column.members.tolist(), column.results(np.arange(len(column.members))), strict=True)


def _only(ratios: Floats, rows: Bools) -> Floats:
    """Below zero in the other rows, whatever they hold. Where rows alternate, np.where takes several times as long."""
    ceiling: Floats = np.subtract(rows, 0.5)
    ceiling *= np.inf
    np.fmin(ratios, ceiling, out=ceiling)
    return ceiling
