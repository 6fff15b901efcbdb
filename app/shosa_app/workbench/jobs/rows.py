"""Members as the user has typed them, each with its result or its problems."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from shosa.errors import InputError, Place, Problem, Problems
from shosa.files.schema import missing_key
from shosa.files.tree import Cursor, as_json
from shosa.files.yaml_reader import narrow
from shosa.job.batches import validate
from shosa.job.checking import check_job
from shosa.job.members import EFFECTS, MemberReader
from shosa.job.model import Job, Member
from shosa.job.reader import read_job
from shosa.job.source import JobSource
from shosa.job.tables.signs import NO_SIGN
from shosa.job.tables.single_loads import SingleLoads
from shosa.job.verdicts import MemberResult
from shosa.text import _

#: The verdict of a member or a job whose input has a problem.
INVALID = "INVALID"
#: A reading names only so many invalid members, so they are set aside in rounds.
MOST_ROUNDS = 10
#: The keys that decide which rows of the job's forces are a member's.
_TIES = ("id", "kind", "elements", EFFECTS)
_CHOOSE_SIGN = _("Choose the sign of axial force at the top of the page.")
_SAY_WHAT_LOADS = _(
    "The rows of this table are of single loads, which are not design forces one by one. Give each load its kind in "
    "the table's settings, under the design conditions."
)


@dataclass(frozen=True, eq=False)
class LastRead:
    """A member as it was last read without a problem, and the job that holds its forces."""

    job: Job
    member: Member
    data: Mapping[str, object]


@dataclass(frozen=True, eq=False)
class MemberRow:
    #: Stays with the member while the job is open, whatever becomes of its id.
    key: int
    data: Mapping[str, object]
    #: Their fields count from the member, as in `section.H`.
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    #: None while the member or the job has a problem.
    result: MemberResult | None = None
    reading: LastRead | None = None
    #: The result before the edition or a reading was last switched.
    before: MemberResult | None = None

    @cached_property
    def id(self) -> str:
        id = self.data.get("id")
        return narrow(str(id)).strip() if isinstance(id, str | int | float) else ""

    @cached_property
    def verdict(self) -> str:
        return self.result.verdict if self.result else INVALID


@dataclass(frozen=True, eq=False)
class Review:
    #: By their keys, in order.
    rows: dict[int, MemberRow]
    #: The job without its invalid members. None if none is left, or if the job itself has problems.
    job: Job | None = None
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    #: Warnings of factors that no member's checks need.
    unused: tuple[Problem, ...] = ()

    def with_row(self, row: MemberRow) -> Review:
        return replace(self, rows=self.rows | {row.key: row})

    def changed_since(self, earlier: Review) -> list[MemberRow]:
        return [row for key, row in self.rows.items() if row is not earlier.rows.get(key)]


def read_rows(source: JobSource, rows: Iterable[MemberRow]) -> Review:
    """Read `source` with these members in place of its own. An invalid member does not hold up the others."""
    by_key, seen = dict[int, MemberRow](), set[str]()
    for row in rows:
        by_key[row.key] = MemberRow(row.key, row.data, id_problems(row.id, seen), before=row.before)
        seen.add(row.id)
    problems: list[Problem] = []
    for _round in range(MOST_ROUNDS):
        sound = {row.id: row for row in by_key.values() if not row.problems}
        if not sound:
            return Review(by_key)
        content = Cursor({**source.content.data, "members": [row.data for row in sound.values()]}, source.content.place)
        try:
            job = read_job(replace(source, content=content))
        except InputError as caught:
            problems = list(caught.problems)
            own, general = _sorted_out(problems, sound.values())
            by_key |= {key: replace(by_key[key], problems=tuple(found)) for key, found in own.items()}
            if general:
                return Review(by_key, problems=tuple(general))
            continue
        own, general = _sorted_out(job.warnings, sound.values())
        for row, member in zip(sound.values(), job.members, strict=True):
            by_key[row.key] = replace(
                row, warnings=tuple(own.get(row.key, ())), reading=LastRead(job, member, row.data)
            )
        return Review(by_key, job, warnings=tuple(general))
    return Review(by_key, problems=tuple(problems))


def checked(review: Review) -> Review:
    if review.job is None:
        return review
    try:
        result = check_job(replace(review.job, warnings=()))
    except InputError as caught:
        return Review({key: replace(row, reading=None) for key, row in review.rows.items()}, problems=caught.problems)
    results = {one.member: one for one in result.members}
    rows = {key: replace(row, result=results[row.reading.member]) for key, row in review.rows.items() if row.reading}
    return replace(review, rows=review.rows | rows, unused=result.warnings)


def check_alone(review: Review, row: MemberRow) -> Review:
    """The review with this row in its place, and checked if it has no problem."""
    if row.problems or row.reading is None:
        return review.with_row(row)
    try:
        result = check_job(replace(row.reading.job, members=(row.reading.member,)))
    except InputError as caught:
        return review.with_row(replace(row, problems=caught.problems))
    unused = tuple(warning for warning in review.unused if warning in result.warnings)
    return replace(review, unused=unused).with_row(replace(row, result=result.members[0]))


def read_alone(job: Job, row: MemberRow) -> MemberRow | None:
    """Read one member under the conditions of `job`. None if its forces can be found only by reading the whole job."""
    member, problems, warnings = _member(job, row.data)
    row = replace(row, problems=problems, warnings=warnings)
    if member is None or problems:
        return row
    if not (job.loads or job.points or job.tables):
        return replace(row, reading=LastRead(job, member, row.data))
    last = row.reading
    if last is None or any(as_json(last.data.get(key)) != as_json(row.data.get(key)) for key in _TIES):
        return None
    # What the member lacks in the tables is kept, so the rest of what it lacks must not have changed.
    if (earlier := _member(job, last.data, False)[0]) is None or earlier.gaps != member.gaps:
        return None
    member = replace(member, share=last.member.share, gaps=last.member.gaps)
    return replace(row, reading=LastRead(last.job, member, row.data))


def id_problems(id: str, others: set[str]) -> tuple[Problem, ...]:
    if not id:
        return (Problem(Place(field="id"), missing_key("id")),)
    return (Problem(Place(field="id"), _("Another member has this name.")),) if id in others else ()


def _member(
    job: Job, data: Mapping[str, object], with_limits: bool = True
) -> tuple[Member | None, tuple[Problem, ...], tuple[Problem, ...]]:
    problems, warnings = Problems(), Problems()
    reader = MemberReader(job.code, job.rules, job.axial, job.neglect, bool(job.loads), problems, warnings)
    at = Cursor({"members": [data]})["members"][0]
    members = reader.members([at])
    if with_limits:
        validate(job.code, members, problems)
    own, cautions = (
        tuple(_within(one, at.place.field) for one in dict.fromkeys(part.found)) for part in (problems, warnings)
    )
    return next(iter(members), None), own, cautions


def _sorted_out(
    problems: Iterable[Problem], rows: Iterable[MemberRow]
) -> tuple[dict[int, list[Problem]], list[Problem]]:
    """Those of each member, by its key; and those of the job."""
    keys = {f"members[{row.data['id']}]": row.key for row in rows}
    own: dict[int, list[Problem]] = {}
    general = []
    for problem in problems:
        field = problem.place.field
        # An id may itself hold a bracket.
        starts = (field[: end + 1] for end in reversed(range(len(field))) if field[end] == "]")
        start = next((start for start in starts if start in keys), None)
        if problem.message is NO_SIGN:
            general.append(Problem(Place(field="axial"), _CHOOSE_SIGN))
        elif isinstance(problem, SingleLoads):
            general.append(Problem(problem.place, _SAY_WHAT_LOADS))
        elif start is None:
            general.append(problem)
        else:
            own.setdefault(keys[start], []).append(_within(problem, start))
    return own, general


def _within(problem: Problem, start: str) -> Problem:
    field = problem.place.field.removeprefix(start).removeprefix(".")
    return Problem(Place(field=field), _CHOOSE_SIGN if problem.message is NO_SIGN else problem.message)
