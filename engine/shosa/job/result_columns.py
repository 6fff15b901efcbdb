"""A job's results as columns. A large job is summed up and written from these, with no object for each check."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol, overload

import numpy as np

from shosa.evaluation.notes import Note
from shosa.formula.arrays import Floats, Indices
from shosa.formula.units import Unit
from shosa.job.model import ForceCase, Member
from shosa.job.verdicts import NG, NOT_CHECKED, OK, CheckResult, MemberResult
from shosa.tables.columns import distinct, numbered, one_of_each
from shosa.text import Text

#: Worst first. A verdict in a column is its place here.
VERDICTS = (NG, NOT_CHECKED, OK)
#: The numbers of a CheckResult, in the order of a column's `values`.
NUMBERS = ("ratio", "demand", "resistance", "stress", "limit")


class GoverningColumn(Protocol):
    """The forces that govern each row of a column."""

    def at(self, rows: Indices) -> Iterable[ForceCase | None]: ...

    def sorts(self) -> Indices:
        """A number for each row, the same for cases that have one label and one situation."""

    def positions(self) -> Sequence[str]: ...

    def taken(self, rows: Indices) -> GoverningColumn: ...


@dataclass(frozen=True, eq=False)
class Captions:
    """What the governing cases of a column are called: row i has the label and situation of `cases[sorts[i]]`."""

    sorts: Indices
    cases: Sequence[ForceCase | None]
    positions: Sequence[str]

    def at(self, rows: Indices) -> Iterator[ForceCase | None]:
        named = [case and (case.label, case.state, case.situation) for case in self.cases]
        for sort, row in zip(self.sorts[rows].tolist(), rows.tolist(), strict=True):
            own = named[sort]
            yield own and ForceCase(own[0], {}, self.positions[row], own[1], own[2])


@dataclass(frozen=True, eq=False)
class CheckColumn:
    """One check, with a row for each of some members."""

    id: str
    label: Text
    clause: str
    #: Their places in the job, each once.
    members: Indices
    verdicts: Indices
    #: A column for each of NUMBERS, or for the first few. NaN where there is none.
    values: Floats
    #: Row i has the notes `notes[noted[i]]`.
    noted: Indices
    notes: Sequence[tuple[Note, ...]]
    cases: GoverningColumn
    unit: Unit

    def taken(self, rows: Indices) -> CheckColumn:
        present, noted = distinct(self.noted[rows])
        own = (self.members[rows], self.verdicts[rows], self.values[rows], noted)
        notes = [self.notes[code] for code in present.tolist()]
        return CheckColumn(self.id, self.label, self.clause, *own, notes, self.cases.taken(rows), self.unit)

    @cached_property
    def captions(self) -> Captions:
        sorts = distinct(self.cases.sorts())[1]
        return Captions(sorts, list(self.cases.at(one_of_each(sorts))), self.cases.positions())

    def results(self, rows: Indices, traceable: bool = True) -> Iterator[CheckResult]:
        """Unless `traceable`, the cases say what they are called, and hold no forces."""
        cases = (self.cases if traceable else self.captions).at(rows)
        values = self.values[rows].astype(object)
        values[np.isnan(self.values[rows])] = None
        columns = (self.verdicts[rows].tolist(), values.tolist(), cases, self.noted[rows].tolist())
        named, notes = (self.id, self.label, self.clause), self.notes
        for verdict, (ratio, demand, resistance, *stresses), case, noted in zip(*columns, strict=True):
            stress, limit = stresses or (None, None)
            yield CheckResult(
                *named, VERDICTS[verdict], ratio, demand, resistance, case, notes[noted], stress, limit, self.unit
            )


@dataclass(frozen=True)
class _Listed:
    cases: Sequence[ForceCase | None]

    def at(self, rows: Indices) -> Iterable[ForceCase | None]:
        return [self.cases[row] for row in rows.tolist()]

    def sorts(self) -> Indices:
        return numbered(list(self.cases))[0]

    def positions(self) -> Sequence[str]:
        return [case.position if case else "" for case in self.cases]

    def taken(self, rows: Indices) -> GoverningColumn:
        return _Listed(list(self.at(rows)))


def columns_of(checks: Iterable[tuple[int, Sequence[CheckResult]]]) -> Iterator[CheckColumn]:
    """From each member's place in the job and its results."""
    groups: dict[tuple[int, str, Text, str, Unit], list[tuple[int, CheckResult]]] = defaultdict(list)
    for member, own in checks:
        for turn, check in enumerate(own):
            groups[turn, check.id, check.label, check.clause, check.unit].append((member, check))
    for key in sorted(groups, key=lambda key: key[0]):
        results = [check for _member, check in groups[key]]
        notes: dict[tuple[Note, ...], int] = {}
        noted = np.array([notes.setdefault(check.notes, len(notes)) for check in results])
        yield CheckColumn(
            *key[1:4],
            np.array([member for member, _check in groups[key]]),
            np.array([VERDICTS.index(check.verdict) for check in results]),
            np.array([[getattr(check, name) for name in NUMBERS] for check in results], dtype=np.float64),
            noted,
            list(notes),
            _Listed([check.case for check in results]),
            key[4],
        )


@dataclass(frozen=True, eq=False)
class ResultColumns(Sequence[MemberResult]):
    """As a sequence, each member's result. Those are made when the first is asked for."""

    members: Sequence[Member]
    #: A member's checks are in the order of these.
    columns: Sequence[CheckColumn]

    def __len__(self) -> int:
        return len(self.members)

    @overload
    def __getitem__(self, index: int) -> MemberResult: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[MemberResult]: ...
    def __getitem__(self, index: int | slice) -> MemberResult | Sequence[MemberResult]:
        return self._all[index]

    def __iter__(self) -> Iterator[MemberResult]:
        return iter(self._all)

    @cached_property
    def _all(self) -> tuple[MemberResult, ...]:
        return self.some(range(len(self.members)))

    def some(self, numbers: Iterable[int], traceable: bool = True) -> tuple[MemberResult, ...]:
        """The results of the members at these places, each of which is named once."""
        found: dict[int, list[CheckResult]] = {number: [] for number in numbers}
        wanted = np.zeros(len(self.members), dtype=bool)
        wanted[list(found)] = True
        for column in self.columns:
            rows = np.flatnonzero(wanted[column.members])
            for number, check in zip(column.members[rows].tolist(), column.results(rows, traceable), strict=True):
                found[number].append(check)
        return tuple(MemberResult(self.members[number], tuple(checks)) for number, checks in found.items())

    @cached_property
    def verdicts(self) -> Indices:
        """Each member's. With no check at all that is NOT CHECKED."""
        found = np.full(len(self.members), len(VERDICTS))
        for column in self.columns:
            found[column.members] = np.minimum(found[column.members], column.verdicts)
        return np.where(found < len(VERDICTS), found, VERDICTS.index(NOT_CHECKED))

    @cached_property
    def ratios(self) -> Floats:
        """Each member's largest, or zero."""
        found = np.zeros(len(self.members))
        for column in self.columns:
            found[column.members] = np.fmax(found[column.members], column.values[:, 0])
        return found

    def noted_alike(self) -> Indices:
        """A number for each member, the same for those whose checks have the same notes. Zero for none."""
        found, count = np.zeros(len(self.members), dtype=np.int64), 1
        for column in (column for column in self.columns if any(column.notes)):
            rows = np.flatnonzero(np.array([bool(notes) for notes in column.notes]).take(column.noted))
            keys, codes = distinct(found[column.members[rows]] * len(column.notes) + column.noted[rows])
            found[column.members[rows]], count = codes + count, count + len(keys)
        return found
