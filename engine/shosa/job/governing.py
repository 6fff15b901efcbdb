"""The forces that govern a check of each member of a batch, made into cases only as they are asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import assert_never, cast

import numpy as np

from shosa.edition.code import SITUATION
from shosa.formula.arrays import Indices
from shosa.job.batches import Batch
from shosa.job.design_rows import Workload, workloads
from shosa.job.force_cases import BySituation, CaseForces, CaseSource, Combined, OwnCases, TableRows
from shosa.job.loads.force_rows import COMPONENT, LOAD
from shosa.job.model import ForceCase, Job, Member
from shosa.tables.columns import each_distinct, groups_of

#: From the member of a batch, the source, the point and the combination.
CaseMaker = Callable[[int, int, int, int], ForceCase]


@dataclass(frozen=True, eq=False)
class _CohortCases(OwnCases):
    """Point i is the one set of forces of member i of the batch. `cases` holds only one, which is like them all."""

    batch: Batch

    def by_situation(self, points: Indices) -> BySituation:
        return ((situation, slice(None), rows) for situation, _chosen, rows in super().by_situation(points[:1] * 0))

    def block(self, points: Indices, _combinations: Indices) -> CaseForces:
        return {name: self.batch.forces[name].take(points)[None, :] for name in self.forces}, True

    def case(self, point: int, combination: int, member: str) -> ForceCase:
        own = self.batch.members[point].cases
        if self.state.checks is None and self.batch.forces.keys() <= self.forces.keys():
            return own[0]
        return OwnCases(self.state, self.clause, self.forces, own).case(0, combination, member)


class _CohortWorkload(Workload):
    """Each member of the batch has one point."""

    @cached_property
    def members(self) -> list[int]:
        return list(range(len(self.spans)))

    @property
    def size(self) -> int:
        return len(self.spans)


def batch_workloads(job: Job, batch: Batch) -> Iterator[Workload]:
    """Where a cohort's forces all stand in its own columns, one member shows what all are checked under."""
    if job.points or not batch.cohort:
        yield from workloads(job, batch.kind, batch.members)
        return
    for load in workloads(job, batch.kind, [batch.cohort.first]):
        own = load.source
        assert isinstance(own, OwnCases)
        source = _CohortCases(own.state, own.clause, own.forces, own.cases, batch)
        spans = cast("Sequence[tuple[int, int, int]]", np.arange(len(batch.members))[:, None] + (0, 0, 1))
        yield _CohortWorkload(source, spans, load.own, load.asked, load.refusals)


@dataclass(frozen=True, eq=False)
class GoverningCases:
    case: CaseMaker
    sources: Sequence[CaseSource]
    members: Sequence[Member]
    #: For each row, what `case` takes.
    rows: Indices

    def at(self, rows: Indices) -> Iterable[ForceCase]:
        return [self.case(*row) for row in self.rows[rows].tolist()]

    def taken(self, rows: Indices) -> GoverningCases:
        return replace(self, rows=self.rows[rows])

    def sorts(self) -> Indices:
        found = np.zeros(len(self.rows), dtype=np.int64)
        for number, rows in groups_of(self.rows[:, 1]):
            own = _sorts(self.sources[number], self.rows[rows, 2], self.rows[rows, 3])
            found[rows] = own.astype(np.int64) * len(self.sources) + number
        return found

    def positions(self) -> Sequence[str]:
        found, members = [""] * len(self.rows), self.members
        for number, rows in groups_of(self.rows[:, 1]):
            if not isinstance(source := self.sources[number], OwnCases):
                ids = [members[member].id for member in self.rows[rows, 0].tolist()]
                for row, position in zip(rows.tolist(), source.points.positions(self.rows[rows, 2], ids), strict=True):
                    found[row] = position
        return found


def _sorts(source: CaseSource, points: Indices, combinations: Indices) -> Indices:
    match source:
        case _CohortCases():
            return points * 0
        case OwnCases():
            return points
        case Combined():
            return combinations
        case TableRows():
            rows, labels = source.points.first.take(points), source.points.rows.labels
            codes, texts = each_distinct([labels[key].taken(rows) for key in (LOAD, COMPONENT, SITUATION)])
            # A row without a load's name is called by its number.
            unnamed = np.array([not load for load, *_rest in texts]).take(codes)
            return np.where(unnamed, len(texts) + points, codes)
        case _:
            assert_never(source)
