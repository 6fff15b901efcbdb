"""Reads a job, with the tables that it names."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from shosa.edition.code import SITUATION, DesignCode
from shosa.edition.loader import DEFAULT_EDITION
from shosa.edition.settings import unused, with_settings
from shosa.errors import MOST_SHOWN, Place, Problems, unknown
from shosa.files.tree import Cursor
from shosa.job.allot import allot, without_elements
from shosa.job.batches import validate
from shosa.job.cohorts import sheet_members
from shosa.job.diagrams import read_diagrams
from shosa.job.loads.force_rows import ForceRows, parts_of
from shosa.job.loads.points import Points, first_row
from shosa.job.loads.reader import read_loads
from shosa.job.loads.rules import forces_of, read_rules
from shosa.job.members import MemberReader, all_forces, no_check_for, refuse_repeated_ids
from shosa.job.model import NOTHING, Job, Member
from shosa.job.situations import Situation, read_situation
from shosa.job.source import JobSource
from shosa.job.tables.forces import ForceTables
from shosa.job.tables.members import MemberTables
from shosa.job.tables.options import TableOptions
from shosa.text import _

FORMAT = 1
COVER = ("title", "project", "author", "checker", "date", "notes")


def read_job(source: JobSource, edition: DesignCode | None = None) -> Job:
    """Raises with all of the job's problems. `edition` takes the place of the one that the job names."""
    at, problems, warnings = source.content, Problems(), Problems()
    code = _code(source, edition, problems, warnings)
    rules, axial = read_rules(code), at["axial"].data
    forces = forces_of(code, rules)
    for item in (item for item in at["neglect"] if str(item.data) not in forces):
        with problems.collect():
            typo = unknown(_("force"), str(item.data), sorted(forces))
            unused(str(item.data), item, _("force"), code, all_forces, Problems(), typo)
    neglect = tuple(str(item.data) for item in at["neglect"])
    loads, listed = read_loads(code, rules, at, problems, warnings)
    reader = MemberReader(code, rules, axial, neglect, bool(loads), problems, warnings)
    member_tables = MemberTables(source, code, reader.forces, reader.stray, problems)
    # Not if what the job says of its tables breaks the schema.
    tables = NOTHING if any(problem.place.field.startswith("tables") for problem in problems.found) else at["tables"]
    passed: dict[str, list[str]] = {}
    _read_tables(tables["members"], member_tables, passed, problems)
    members = reader.members(item for item in at["members"] if isinstance(item.data, Mapping))
    for own in member_tables.sheets:
        members += tuple(sheet_members(own, reader))
    refuse_repeated_ids(members, problems)
    named = members if tables["forces"].data else ()
    joined_names = any("/" in name for member in named for name in member.elements or (member.id,))
    force_tables = ForceTables(
        source, code, forces, axial, neglect, loads, problems, warnings, joined_names=joined_names
    )
    _read_tables(tables["forces"], force_tables, passed, problems)
    for file, sheet in ((file, sheet) for file, sheets in passed.items() for sheet in sheets):
        warnings.add(Place(file), _('the sheet "{name}" is left out: its headings are not recognised', name=sheet))
    if not members and not problems.found:
        problems.add(at.place, _('the job has no members. Give "members", or a table with --members.'))
    validate(code, members, problems)
    points = None
    if parts := [*force_tables.parts, *parts_of(reader.effects)]:
        with problems.collect():
            strength = frozenset(name for kind in code.kinds.values() for name in code.forces(kind))
            points, members = allot(parts, members, loads, strength, problems, warnings)
            members = tuple(_with_uncovered(code, reader, members, points))
    else:
        members = tuple([without_elements(member) if member.elements else member for member in members])
        if loads:
            message = _("the loads are unused: no member has effects, and there is no force table")
            warnings.add(at["loads" if "loads" in at else "combinations"].place, message)
    job = Job(
        source=source,
        code=code,
        cover={key: str(at[key].data) for key in COVER if at[key].data is not None},
        axial=axial,
        neglect=neglect,
        members=members,
        warnings=(),
        rules=rules,
        loads=loads,
        listed=listed,
        points=points,
        tables=(*member_tables.uses, *force_tables.uses),
        row_situations=_situations(code, points.rows, bool(loads), problems, warnings) if points else (),
        diagrams=() if problems.found else read_diagrams(at["diagrams"], members, problems),
    )
    job.plan.review(problems, warnings)
    problems.raise_any()
    return replace(job, warnings=tuple(dict.fromkeys(warnings.found)))


def _code(source: JobSource, edition: DesignCode | None, problems: Problems, warnings: Problems) -> DesignCode:
    at = source.content
    problems.found += source.problems_under("job", FORMAT, alone=True)
    if edition is None:
        with problems.collect():
            edition = source.edition(str(at["edition"].data or DEFAULT_EDITION), at["edition"].place)
    if edition is None or not isinstance(at.data, Mapping):
        problems.raise_any()
    assert edition
    code = with_settings(edition, _mapping(at["readings"]), _mapping(at["factors"]), problems, warnings)
    if not code.kinds:
        raise at.error(_("edition {edition} has no members to check", edition=code.name))
    return code


def _mapping(at: Cursor) -> Cursor:
    """The schema reports anything that is not a mapping."""
    return at if isinstance(at.data, Mapping) else Cursor(None, at.place)


def _read_tables(
    at: Cursor, reader: MemberTables | ForceTables, passed: dict[str, list[str]], problems: Problems
) -> None:
    """`passed` keeps each file's sheets that no reader has taken, for one workbook may hold members and forces."""
    for options in map(TableOptions, at):
        with problems.collect(options.at.place):
            sheets, file = reader.read(options), str(options.file.data)
            passed[file] = [sheet for sheet in sheets if sheet in passed.get(file, sheets)]


def _situations(
    code: DesignCode, rows: ForceRows, by_load: bool, problems: Problems, warnings: Problems
) -> tuple[Situation | None, ...]:
    column = rows.labels[SITUATION]
    found: list[Situation | None] = [None] * len(column.texts)
    for number, text in enumerate(column.texts):
        if not text or len(problems.found) > MOST_SHOWN:
            continue
        at = Cursor(text, rows.place(first_row(column, number), SITUATION))
        if by_load:
            warnings.add(at.place, _("this column is unused: the job has loads, whose combinations give the situation"))
            break
        with problems.collect():
            found[number] = read_situation(code, at, warnings)
    return tuple(found)


def _with_uncovered(
    code: DesignCode, reader: MemberReader, members: Sequence[Member], points: Points
) -> Iterator[Member]:
    """A table may give a force that a member's kind, or this edition, has no place for."""
    for member in members:
        names = member.share.names.difference(reader.forces[member.kind.name]) if member.share else ()
        if member.share and names:
            rows = np.concatenate([points.index[:, start:stop].ravel() for start, stop in member.share.spans])
            columns = points.rows.forces
            acting = (name for name in sorted(names) if name not in columns or columns[name][rows[rows >= 0]].any())
            member = member.with_forces(member.share, (*member.gaps, *(no_check_for(code, name) for name in acting)))
        yield member
