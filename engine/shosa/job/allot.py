"""Gives each member its rows of forces, and says what it lacks."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, repeat

import numpy as np

from shosa.errors import Problems
from shosa.files.yaml_reader import narrow
from shosa.formula.arrays import Indices
from shosa.job.loads.envelopes import both_ways, design_envelopes
from shosa.job.loads.force_rows import ELEMENT, IN_JOB, LOAD, ForceRows, ForceSheet, all_rows
from shosa.job.loads.points import Points, design_points, first_row, loaded_points
from shosa.job.loads.reader import Load
from shosa.job.model import Member, Share
from shosa.tables.cells import EMPTY, folded
from shosa.text import Text, _

MOST_NAMED = 5
_WHOLE = re.compile(r"(\d{1,3}(?:,\d{3})+|\d{1,18})(?:\.0+)?")


def allot(
    parts: Sequence[ForceSheet],
    members: Sequence[Member],
    loads: Sequence[Load],
    strength: frozenset[str],
    problems: Problems,
    warnings: Problems,
) -> tuple[Points, tuple[Member, ...]]:
    """`strength` names the forces of the ultimate state."""
    rows = all_rows([one for part in parts for one in both_ways(part, loads)], strength)
    names = _names(members)
    called = list(dict.fromkeys(chain.from_iterable(names)))
    keys, key_of = _keys(called)
    numbers = dict(zip(called, range(len(called)), strict=True))
    by_key = numbers if keys == called else dict(zip(keys, range(len(keys)), strict=True))
    numbers = numbers if len(by_key) == len(numbers) else {name: by_key[key_of(name)] for name in called}
    texts = rows.labels[ELEMENT].texts
    known, count = list(map(numbers.get, texts, repeat(-1))), len(called)
    for code in [code for code, number in enumerate(known) if number < 0]:
        if texts[code].startswith(IN_JOB):
            known[code] = numbers[texts[code]] = count
            count += 1
        else:
            known[code] = by_key.get(key_of(texts[code]), -1)
    elements = np.array(known, dtype=np.int32).take(rows.labels[ELEMENT].codes)
    _review(rows, known, elements, problems, warnings)
    owned = np.flatnonzero(elements >= 0).astype(np.int32)
    elements = elements if len(owned) == len(elements) else elements.take(owned)
    gaps: Mapping[int, Text] = {}
    if loads:
        points = loaded_points(rows, owned, elements, count, loads, problems, warnings)
    else:
        checked = design_envelopes(rows, owned, elements)
        points, gaps = design_points(checked.rows, checked.owned, checked.elements, count), checked.gaps
        _review_cases(rows, owned, elements, count, warnings)
    sharer = _Sharer(points, _parts(rows, owned, elements), strength, gaps)
    shared = []
    for member, listed in zip(members, names, strict=True):
        own = dict(zip(map(numbers.__getitem__, listed), listed, strict=True))
        shared.append(sharer.share(member, own, numbers.get(IN_JOB + member.id)))
    return points, tuple(shared)


def _names(members: Sequence[Member]) -> list[tuple[str, ...]]:
    """What tables may call each member. Beside its elements that is its id, unless it could be taken for an element."""
    # An id that is a number is never taken, so numbers need not be looked through.
    taken = {folded(name) for member in members for name in member.elements if not (name.isdigit() and name.isascii())}

    def also(id: str) -> tuple[str, ...]:
        return () if _WHOLE.fullmatch(id) or folded(id) in taken else (id,)

    return [(*member.elements, *also(member.id)) if member.elements else (member.id,) for member in members]


def _keys(names: Sequence[str]) -> tuple[list[str], Callable[[str], str]]:
    """How a table's names are matched: loosely, unless that would take two of the job's for one."""

    def loose(name: str) -> str:
        if name.isdigit() and name.isascii() and name[0] != "0":
            return name
        whole = _WHOLE.fullmatch(name := folded(name))
        return str(int(whole[1].replace(",", ""))) if whole else name

    keys = list(map(loose, names))
    if keys == names or len(set(keys)) == len(keys):
        return keys, loose
    return list(map(narrow, names)), narrow


def _review(rows: ForceRows, known: Sequence[int], elements: Indices, problems: Problems, warnings: Problems) -> None:
    """Unreadable forces are problems. Empty ones pass only in a row that belongs to no member, such as a footer."""
    named = rows.labels[ELEMENT]
    for start, part in zip(rows.starts, rows.parts, strict=False):
        problems.found += [
            problem for row, problem in part.problems if elements[start + row] >= 0 or problem.message != EMPTY
        ]
    for row in np.flatnonzero(named.codes == named.texts.index(""))[:20].tolist() if "" in named.texts else ():
        problems.add(rows.place(row, ELEMENT), _("the member is not named. Name it in every row."))
    if strays := [code for code, number in enumerate(known) if number < 0]:
        message = _(
            "rows that belong to no member are left out: {count} ({names})",
            count=f"{np.count_nonzero(elements < 0):,}",
            names=_some([named.texts[code][:40] for code in strays]),
        )
        warnings.add(rows.place(first_row(named, strays[0]), ELEMENT), message)


def _review_cases(rows: ForceRows, owned: Indices, elements: Indices, count: int, warnings: Problems) -> None:
    """Design forces may list only each member's worst cases. But if most have every case, the others have lost some."""
    cases = rows.labels[LOAD]
    if not 1 < len(cases.texts) <= 2 * len(owned) // max(count, 1):
        return
    present = np.zeros((count, len(cases.texts)), dtype=bool)
    present[elements, cases.codes if len(owned) == len(cases.codes) else cases.codes.take(owned)] = True
    given = present.any(axis=0)
    whole = (present == given).all(axis=1)
    if 0 < len(short := np.flatnonzero(present.any(axis=1) & ~whole)) <= np.count_nonzero(whole):
        row = int(owned[np.argmax(elements == short[0])])
        message = _(
            "{name} has no row for {cases}, which most others have. Members or elements that lack a case: {count}",
            name=rows.labels[ELEMENT][row],
            cases=_some([cases.texts[code] for code in np.flatnonzero(given & ~present[short[0]]).tolist()]),
            count=f"{len(short):,}",
        )
        warnings.add(rows.place(row, ELEMENT), message)


def without_elements(member: Member) -> Member:
    """For a job that has no table, in which a member's elements can have no forces. It must have some."""
    return member.with_forces(None, (*member.gaps, _lacking(member.elements)))


def _lacking(elements: Sequence[str]) -> Text:
    return _("no forces are given for element {names}", names=_some(elements))


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:MOST_NAMED]) + (", ..." if len(names) > MOST_NAMED else "")


def _parts(rows: ForceRows, owned: Indices, elements: Indices) -> Callable[[int], Sequence[ForceSheet]]:
    """The parts that give an element's forces. Where all are alike, one stands for them."""
    if len({(part.names, part.gaps, part.moment_doubt) for part in rows.parts}) == 1:
        return lambda _element: rows.parts[:1]
    found: dict[int, list[ForceSheet]] = {}
    pairs = elements.astype(np.int64) * len(rows.parts) + rows.part_of.take(owned)
    for pair in np.flatnonzero(np.bincount(pairs)).tolist():
        element, part = divmod(pair, len(rows.parts))
        found.setdefault(element, []).append(rows.parts[part])
    return found.__getitem__


class _Sharer:
    def __init__(
        self,
        points: Points,
        parts: Callable[[int], Sequence[ForceSheet]],
        strength: frozenset[str],
        gaps: Mapping[int, Text],
    ) -> None:
        """`gaps` are by element."""
        self.points, self.parts, self.strength, self.gaps = points, parts, strength, gaps
        self.lacking = points.lacking()

    def share(self, member: Member, elements: Mapping[int, str], in_job: int | None) -> Member:
        edges = self.points.edges
        found = [one for one in (*elements, in_job) if one is not None and edges[one] < edges[one + 1]]
        gaps = list(member.gaps)
        empty = {name for one, name in elements.items() if edges[one] == edges[one + 1]}
        if empty and (missing := [name for name in member.elements if name in empty]):
            gaps.append(_lacking(missing))
        if not found:
            return member.with_forces(None, tuple(gaps))
        spans = tuple((edges[one], edges[one + 1]) for one in found)
        gaps += self.lacks(member, spans) if self.lacking else []
        parts = list(dict.fromkeys(part for one in found for part in self.parts(one)))
        gaps += [self.gaps[one] for one in found if one in self.gaps]
        names, doubt = parts[0].names, None
        for part in parts:
            gaps += part.gaps
            doubt = doubt or part.moment_doubt
        if len(parts) > 1:
            names = names.union(*(part.names for part in parts))
            gaps += self.uneven([part for part in parts if part.table and part.names & self.strength])
        return member.with_forces(Share(spans, names, doubt), tuple(dict.fromkeys(gaps)))

    def uneven(self, tables: Sequence[ForceSheet]) -> Iterator[Text]:
        """A column that one of a member's tables has and another lacks is as good as empty."""
        for table in tables:
            if absent := {name for other in tables for name in other.names & self.strength} - table.names:
                yield _(
                    "{table} has no column for {names}, unlike another table of this member. If it is zero, add zeros.",
                    table=table.table,
                    names=", ".join(sorted(absent)),
                )

    def lacks(self, member: Member, spans: Sequence[tuple[int, int]]) -> list[Text]:
        own, gaps = np.concatenate([np.arange(*span) for span in spans]), []
        for load, points in self.lacking.items():
            if (without := points[own]).all():
                message = _(
                    "the forces of load {name} are missing or incomplete. If it has no effect, give zeros.",
                    name=load.name,
                )
                gaps.append(message)
            elif without.any():
                position = self.points.position(int(own[np.argmax(without)]), member.id) or "-"
                gaps.append(_("the forces of load {name} are missing at {position}", name=load.name, position=position))
        return gaps
