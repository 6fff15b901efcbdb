"""A job while it is being edited. It keeps whatever is typed, so that invalid input is never shown as checked."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from shosa.edition.code import DesignCode
from shosa.edition.confirmations import Confirmation
from shosa.edition.loader import DEFAULT_EDITION
from shosa.errors import InputError, Place, Problem, Problems, error
from shosa.files.schema import schema_problems, unknown_key
from shosa.files.tree import Cursor, as_json
from shosa.files.yaml_reader import narrow
from shosa.job.model import Job
from shosa.job.reader import COVER
from shosa.job.source import table_names
from shosa.job.tables.options import TableOptions
from shosa.job.verdicts import MemberResult, worst
from shosa.text import _
from shosa_app.workbench.jobs.drafts import EDITIONS, Draft, DraftFolder, MemberInput
from shosa_app.workbench.jobs.editions import Folder, HeldSource, OwnEditions
from shosa_app.workbench.jobs.member_tables import MemberTable, read_table
from shosa_app.workbench.jobs.rows import (
    INVALID,
    MemberRow,
    Review,
    check_alone,
    checked,
    id_problems,
    read_alone,
    read_rows,
)

#: A change of these alone keeps the earlier results, to show what moved.
SWITCHES = ("edition", "readings")
#: The keys at the top of a job that can be edited. Any other is kept as it was given.
CONDITIONS = (
    *COVER,
    *SWITCHES,
    *("axial", "factors", "neglect", "loads", "combinations", "tables", "sizing", "diagrams", "statistics"),
)
#: What a job without members starts with. It is not saved until something is typed into it.
BLANK = {"id": "1"}
#: With more changed members at once, checking the whole job is the quicker.
MOST_CHECKED_ALONE = 30
FAILED = _("Shosa failed at this. The window in which it was started has the details.")


class NotFound(LookupError):
    pass


def left_out(file: str, sheet: str) -> Problem:
    return Problem(Place(file), _('the sheet "{name}" is left out: its headings are not recognised', name=sheet))


class OpenJob:
    """Every change is written to its folder before it is checked."""

    def __init__(self, folder: DraftFolder, draft: Draft, is_new: bool = False) -> None:
        """The members of a new job's tables have yet to be read. Those of one that was kept are in `draft`."""
        self.folder, self.draft, self.editions = folder, draft, OwnEditions(folder.path / EDITIONS)
        #: Files that were uploaded, and that join the job once its `tables` name them.
        self.offered: dict[str, bytes] = {}
        #: By their entries, as JSON.
        self.member_tables: dict[str, MemberTable] = {}
        self.review, self._last_key = Review({}), max((0, *draft.members, *draft.homes))
        if is_new:
            self._take_tables(draft.content)
            draft.members = draft.members or {self.free_key(): BLANK}
        for item in () if is_new else Cursor(draft.content)["tables"]["members"]:
            # Should the edition in force not read it, its members are saved in the job itself.
            with suppress(InputError):
                self.member_tables[as_json(item.data)] = read_table(draft.files, item.data, self.code)
        folder.write(draft)
        try:
            self._check_all({})
        except Exception:
            if is_new:
                raise
            # The work must open all the same, to be mended or saved.
            logging.getLogger(__name__).exception(folder.path)
            self.review = replace(self.review, problems=(Problem(Place(), FAILED),))

    @property
    def id(self) -> str:
        return self.folder.path.name

    @property
    def edition(self) -> str:
        """As the job names it."""
        return _edition(self.draft.content)

    @property
    def code(self) -> DesignCode:
        """The edition, without the job's readings and factors."""
        return self.editions.code(self.edition)

    @property
    def verdict(self) -> str:
        verdicts = {row.verdict for row in self.review.rows.values()}
        return INVALID if self.review.problems or INVALID in verdicts else worst(verdicts)

    @property
    def warnings(self) -> list[Problem]:
        """Members tables are read apart from the force tables, and each reading passes over the other's sheets."""
        tables = self.member_tables.values()
        shared = {TableOptions(item).file.data for item in Cursor(self.draft.content)["tables"]["forces"]}
        read = {left_out(use.file, use.sheet) for table in tables for use in table.uses}
        unread = (left_out(one.file, sheet) for one in tables if one.file not in shared for sheet in one.passed)
        own = (*filter(None, [self.folder.problem]), *self._undrawn(), *unread)
        found = (*own, *self.review.warnings, *self.review.unused)
        return [warning for warning in found if warning not in read]

    def row(self, key: int) -> MemberRow:
        if key not in self.review.rows:
            raise NotFound(_("This member is no longer in the job."))
        return self.review.rows[key]

    def free_key(self) -> int:
        """One that no member of this job has had."""
        self._last_key += 1
        return self._last_key

    def source(self, content: Cursor, files: Mapping[str, bytes]) -> HeldSource:
        return HeldSource(content, None, dict(files), editions=self.editions)

    def whole(self) -> Job:
        """The job as it stands, without its invalid members."""
        review = self._read(self.review.rows.values())
        if review.job is None:
            raise error(_("Correct the input first."))
        return review.job

    def mark_saved(self) -> None:
        self.draft.saved = self.draft.revision
        self.folder.append(self.draft, {})

    def set_conditions(self, changes: Mapping[str, object]) -> None:
        """None takes a key away."""
        problems, old = Problems(), self.draft.content
        for key in (key for key in changes if key not in CONDITIONS):
            problems.add(Place(field=key), unknown_key(key, CONDITIONS))
        problems.raise_any()
        content = {key: item for key, item in {**old, **changes}.items() if item is not None or key not in changes}
        self.editions.code(_edition(content))
        moved = {key for key in changes if as_json(content.get(key)) != as_json(old.get(key))}
        if "tables" in changes and self._take_tables(content):
            moved.add("tables")
        self.draft.content = content
        self._keep()
        wording = {key for key in moved if key in COVER and isinstance(content.get(key, ""), str | float)}
        if moved - wording or self.review.problems:
            self._check_after(switch=moved - wording <= set(SWITCHES))

    def set_file(self, name: str, content: bytes) -> None:
        """Of a force table."""
        self.draft.files[name] = content
        self._keep()
        self._check_after(switch=False)

    def add_editions(self, editions: Mapping[str, Folder]) -> None:
        self.editions.add(editions)
        if editions and self.edition in self.editions.names():
            self._keep()
            self._check_after(switch=True)

    def confirm(self, new: Sequence[Confirmation]) -> None:
        self.draft.content["edition"] = self.editions.confirm(self.edition, new)
        self._keep()
        self._check_after(switch=any(one.corrections for one in new))

    def change(self, members: Mapping[int, MemberInput | None], order: Sequence[int] = ()) -> None:
        """None removes a member, and an unknown key adds one. If few change, the others are not checked again."""
        self._last_key = max((self._last_key, *members))
        self.draft.change(members, order)
        self.draft.revision += 1
        self.folder.append(self.draft, members, order)
        job, rows = self.review.job, self.review.rows
        few = MOST_CHECKED_ALONE if job and not (job.points or job.loads or job.tables) else 1
        if None in members.values() or len(members) > few:
            return self._check_all({key: row.before for key, row in rows.items() if key not in members})
        if order or len(rows) != len(self.draft.members):
            rows = {key: rows.get(key) or MemberRow(key, {}) for key in self.draft.members}
            self.review = replace(self.review, rows=rows)
        try:
            for key in members:
                self._edit(key, self.draft.members[key])
        except BaseException:
            self._forget_results()
            raise

    def _keep(self) -> None:
        self.draft.revision += 1
        self.folder.write(self.draft)

    def _take_tables(self, content: Mapping[str, object]) -> bool:
        """Members come and go with their table. Raises before anything is changed. True if a file was taken."""
        at, draft = Cursor({"tables": content.get("tables", {})}), self.draft
        if problems := schema_problems(at, "job"):
            raise InputError(*problems)
        for name in (name for name in table_names(at) if name.data not in {*draft.files, *self.offered}):
            raise name.error(_('The job needs the table "{name}". Add that file.', name=name.data))
        taken = {name.data: self.offered[name.data] for name in table_names(at) if name.data in self.offered}
        code, tables = self.editions.code(_edition(content)), {}
        for item in at["tables"]["members"]:
            known = None if TableOptions(item).file.data in taken else self.member_tables.get(as_json(item.data))
            tables[as_json(item.data)] = known or read_table(draft.files | taken, item.data, code)
        gone = {entry for entry, table in self.member_tables.items() if tables.get(entry) is not table}
        draft.change({key: None for key, entry in self.tables_by_member().items() if entry in gone})
        draft.homes = {key: home for key, home in draft.homes.items() if home[0] not in gone}
        for entry, table in tables.items():
            if self.member_tables.get(entry) is not table:
                new = {self.free_key(): data for data in table.members}
                draft.change({key: None for key, data in draft.members.items() if data == BLANK} | new)
                draft.homes |= {key: (entry, number) for number, key in enumerate(new)}
        self.member_tables = tables
        draft.files |= taken
        self.offered = {name: content for name, content in self.offered.items() if name not in taken}
        return bool(taken)

    def tables_by_member(self) -> dict[int, str]:
        """The table of each member that has one. A new member joins that of the member above it."""
        found, entry = {}, None
        for key in self.draft.members:
            entry = self.draft.homes[key][0] if key in self.draft.homes else entry
            if entry in self.member_tables:
                found[key] = entry
        return found

    def _edit(self, key: int, data: MemberInput) -> None:
        """Only this member is checked, unless the change can bear on the others."""
        old, job = self.row(key), self.review.job
        row = MemberRow(key, data, reading=old.reading)
        self.review = self.review.with_row(row)
        rows = self.review.rows
        ids = {other.id for other in rows.values() if other is not row} if row.id != old.id or old.problems else set()
        if job is None or (old.id and row.id != old.id and old.id in ids):
            self._check_all({other.key: other.before for other in rows.values()})
        elif problems := id_problems(row.id, ids):
            rest = (read_alone(job, replace(row, data={**data, "id": "-"})) or row).problems
            self.review = self.review.with_row(replace(row, problems=(*problems, *rest)))
        elif alone := read_alone(job, row):
            self.review = check_alone(self.review, alone)
        else:
            self._read_again(job, key)

    def _read_again(self, job: Job, key: int) -> None:
        review = self._read(self.review.rows.values())
        if review.job and _variants(review.job) == _variants(job):
            self.review = check_alone(replace(self.review, job=review.job, warnings=review.warnings), review.rows[key])
        else:
            self.review = checked(review)

    def _check_after(self, switch: bool) -> None:
        self._check_all({key: row.result or row.before for key, row in self.review.rows.items() if switch})

    def _check_all(self, before: Mapping[int, MemberResult | None]) -> None:
        self._forget_results()
        rows = (MemberRow(key, data, before=before.get(key)) for key, data in self.draft.members.items())
        self.review = checked(self._read(rows))

    def _forget_results(self) -> None:
        """Should checking fail outright, no earlier result is left standing."""
        self.review = Review({key: MemberRow(key, data) for key, data in self.draft.members.items()})

    def _read(self, rows: Iterable[MemberRow]) -> Review:
        """A diagram may name a member that is being mended, which must not hold up the others."""
        content = {key: item for key, item in self.draft.content.items() if key != "diagrams"}
        return read_rows(self.source(Cursor(with_member_tables(content, [])), self.draft.files), rows)

    def _undrawn(self) -> Iterator[Problem]:
        at = Cursor({"diagrams": self.draft.content.get("diagrams")})
        if at["diagrams"].data is None:
            return
        yield from (problems := schema_problems(at, "job"))
        ids = {row.id for row in self.review.rows.values()}
        for name, items in () if problems else at["diagrams"].items():
            for item in (item for item in items if narrow(str(item.data)).strip() not in ids):
                message = _(
                    'The diagram "{name}" has {id}, which is no member. No report is written until that is mended.',
                    name=name,
                    id=item.data,
                )
                yield Problem(item.place, message)


def with_member_tables(content: Mapping[str, object], entries: Sequence[object]) -> dict[str, object]:
    if not isinstance(tables := content.get("tables"), Mapping) or "members" not in tables:
        return dict(content)
    own = list(entries) if isinstance(tables["members"], list) else next(iter(entries), None)
    kept = {key: own if key == "members" else item for key, item in tables.items() if own or key != "members"}
    return {key: kept if key == "tables" else item for key, item in content.items() if kept or key != "tables"}


def _edition(content: Mapping[str, object]) -> str:
    return str(content.get("edition") or DEFAULT_EDITION)


def _variants(job: Job) -> list[str]:
    """The loads and sides of envelopes that any member gives, and so every member must."""
    return [variant.name for variant in job.points.variants or ()] if job.points else []
