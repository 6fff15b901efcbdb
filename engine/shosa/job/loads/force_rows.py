"""Rows of forces as a job or a table gives them, in one set of arrays."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shosa.edition.code import SITUATION, Entered
from shosa.errors import Place, Problem
from shosa.formula.arrays import Floats, Indices
from shosa.tables.columns import TextColumn, all_words, chained, words_of
from shosa.text import Text

ELEMENT, LOAD, POSITION, COMPONENT = "member", "load", "position", "component"
LABELS = (ELEMENT, LOAD, POSITION, COMPONENT, SITUATION)
#: Starts the element of effects that stand in the job itself, which no table can name.
IN_JOB = "\0"
#: Follows a force as it was written, if it is taken with the other sign.
REVERSED = " (sign reversed)"


@dataclass(frozen=True, eq=False)
class ForceSheet:
    """The rows of one sheet, or those of the job itself that give the same forces."""

    count: int
    #: What each row says under each of LABELS that there is a column for.
    labels: Mapping[str, TextColumn]
    #: In base units, with compression positive.
    forces: dict[str, Floats]
    #: The forces that it gives, also those that the edition does not know.
    names: frozenset[str]
    #: Where a row's force or label stands, and how a force of this value was written.
    origin: Callable[[int, str, float], tuple[Place, str]]
    problems: Sequence[tuple[int, Problem]] = ()
    #: The file and sheet. Empty for the job itself.
    table: str = ""
    #: What keeps the members of these rows from passing.
    gaps: tuple[Text, ...] = ()
    #: Why the moment may have either sign, if it may.
    moment_doubt: Text | None = None
    #: Whether the forces in a row of an envelope are known to act together.
    concurrent: bool = True

    def taken(self, rows: Indices) -> ForceSheet:
        """These of its rows, which are in order."""
        origin = self.origin
        moved = np.searchsorted(rows, [row for row, _problem in self.problems]).tolist()
        return replace(
            self,
            count=len(rows),
            labels={label: words.taken(rows) for label, words in self.labels.items()},
            forces={name: column.take(rows) for name, column in self.forces.items()},
            origin=lambda row, name, data: origin(int(rows[row]), name, data),
            problems=[
                (new, problem)
                for new, (row, problem) in zip(moved, self.problems, strict=True)
                if new < len(rows) and rows[new] == row
            ],
        )

    def reversed(self, names: Iterable[str]) -> ForceSheet:
        """With the other sign for these forces."""
        turned, own = frozenset(names), self.origin

        def origin(row: int, name: str, data: float) -> tuple[Place, str]:
            if name not in turned:
                return own(row, name, data)
            place, written = own(row, name, 0.0 - data)
            return place, written.removesuffix(REVERSED) if written.endswith(REVERSED) else written + REVERSED

        forces = {name: 0.0 - column if name in turned else column for name, column in self.forces.items()}
        return replace(self, forces=forces, origin=origin)


@dataclass(frozen=True, eq=False)
class ForceRows:
    parts: Sequence[ForceSheet]
    starts: Sequence[int]
    labels: Mapping[str, TextColumn]
    #: Zero in the rows of a part that has no such column.
    forces: Mapping[str, Floats]
    #: Those of its forces that the ultimate state checks.
    strength: frozenset[str]

    def origin(self, row: int, name: str, data: float) -> tuple[Place, str]:
        index = bisect_right(self.starts, row) - 1
        return self.parts[index].origin(row - self.starts[index], name, data)

    def entry(self, row: int, name: str) -> Entered:
        data = self.forces[name][row] if name in self.forces else np.float64(0)
        return Entered(data, *self.origin(row, name, data))

    def place(self, row: int, label: str) -> Place:
        return self.entry(row, label).place

    @cached_property
    def part_of(self) -> Indices:
        return np.repeat(np.arange(len(self.parts), dtype=np.int32), [part.count for part in self.parts])

    def followed_by(self, part: ForceSheet) -> ForceRows:
        """Takes the forces out of the part, which has every label and force."""
        labels = {label: all_words([words, part.labels[label]]) for label, words in self.labels.items()}
        forces = {name: chained([column, part.forces.pop(name)]) for name, column in self.forces.items()}
        starts = [*self.starts, self.starts[-1] + part.count]
        return ForceRows([*self.parts, part], starts, labels, forces, self.strength)

    def mirrored(self, moment: str) -> ForceRows:
        """With the other sign for the moment, in the parts where that is in doubt."""
        doubted = np.array([bool(part.moment_doubt) for part in self.parts]).take(self.part_of)
        column = np.where(doubted, 0.0 - self.forces[moment], self.forces[moment])
        parts = [part.reversed([moment]) if part.moment_doubt else part for part in self.parts]
        return replace(self, parts=parts, forces={**self.forces, moment: column})


def all_rows(parts: Sequence[ForceSheet], strength: frozenset[str]) -> ForceRows:
    """Takes the forces out of the parts. `strength` names the forces of the ultimate state."""

    def blank(part: ForceSheet) -> TextColumn:
        return TextColumn(np.zeros(part.count, dtype=np.int32), [""])

    columns = {label: [part.labels.get(label) or blank(part) for part in parts] for label in LABELS}
    labels = {label: all_words(own) if len(own) > 1 else own[0] for label, own in columns.items()}
    forces = {
        name: chained([part.forces.pop(name) if name in part.forces else np.zeros(part.count) for part in parts])
        for name in dict.fromkeys(name for part in parts for name in part.forces)
    }
    starts = np.cumsum([0, *(part.count for part in parts)]).tolist()
    return ForceRows(parts, starts, labels, forces, strength.intersection(forces))


@dataclass(frozen=True)
class Effects:
    """What one load does to a member, as the job itself says."""

    member: str
    load: str
    forces: Mapping[str, Entered]
    place: Place


def parts_of(effects: Sequence[Effects]) -> list[ForceSheet]:
    groups: dict[frozenset[str], list[Effects]] = {}
    for one in effects:
        groups.setdefault(frozenset(one.forces), []).append(one)
    return [_part(group) for group in groups.values()]


def _part(effects: Sequence[Effects]) -> ForceSheet:
    def origin(row: int, name: str, _data: float) -> tuple[Place, str]:
        entry = effects[row].forces.get(name)
        return (entry.place, entry.written) if entry else (effects[row].place, "0")

    labels = {ELEMENT: words_of(IN_JOB + one.member for one in effects), LOAD: words_of(one.load for one in effects)}
    forces = {name: np.array([one.forces[name].data for one in effects]) for name in effects[0].forces}
    return ForceSheet(len(effects), labels, forces, frozenset(forces), origin)
