"""Makes an open job of uploaded bytes, of an example, or of nothing. No name in a job or a request is ever a path."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import PureWindowsPath

from shosa.audit.inputs import base_name
from shosa.edition.code import DesignCode
from shosa.edition.loader import DEFAULT_EDITION, built_in
from shosa.errors import Place, Problems, error, unknown
from shosa.files.bundled import bundled
from shosa.files.encoding import decode
from shosa.files.schema import schema_problems
from shosa.files.tree import Cursor
from shosa.job.loads.rules import forces_of, read_rules
from shosa.job.reader import FORMAT, read_job
from shosa.job.source import JobSource, from_bytes, from_path, table_names
from shosa.job.tables.forces import ForceTables
from shosa.job.tables.options import TableOptions
from shosa.tables.table import SheetTable
from shosa.text import Text, _
from shosa_app.workbench.jobs import archives
from shosa_app.workbench.jobs.drafts import EDITIONS, Draft, DraftFolder
from shosa_app.workbench.jobs.editions import Folder, OwnEditions, editions_in, folder_name
from shosa_app.workbench.jobs.member_tables import is_unchanged, member_tables
from shosa_app.workbench.jobs.open_job import OpenJob
from shosa_app.workbench.jobs.saving import job_files, table_members

EXAMPLES = {
    "truss": ("truss.yaml", _("Design forces for each member. All pass.")),
    "girder": ("girder.yaml", _("Several kinds of section and of member")),
    "overloaded": ("overloaded.yaml", _("Members that do not pass")),
    "sizing": ("sizing.yaml", _("For trying the search for the lightest section")),
    "building": ("building-frame.yaml", _("A building's columns, beams and braces, under long- and short-term forces")),
    "bridge": ("bridge/job.yaml", _("A members table, a force table and load combinations")),
}
JOB_ENDINGS = (".yaml", ".yml")
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".json", ".s2k", ".b2k")
ARCHIVE = ".zip"
NEW_NAME, NEW_JOB = "job.yaml", f"format: {FORMAT}\nedition: {DEFAULT_EDITION}\n".encode()
ROLES = ("members", "forces")


@cache
def examples() -> list[tuple[str, str, Text]]:
    """The name and title of each, and what it shows."""
    return [
        (name, str(from_path(bundled("examples") / file).content["title"].data), about)
        for name, (file, about) in EXAMPLES.items()
    ]


@dataclass
class Upload:
    #: Jobs, tables and dialects, by name.
    files: dict[str, bytes] = field(default_factory=dict)
    editions: dict[str, Folder] = field(default_factory=dict)

    @property
    def jobs(self) -> list[str]:
        """A YAML file that another names is a dialect."""
        found = [name for name in self.files if _ending(name) in JOB_ENDINGS]
        return [name for name in found if len(found) == 1 or name not in _named(self.files, found)]


def sorted_out(files: Mapping[str, bytes]) -> Upload:
    """With archives unpacked. Of one that holds a job, only the tables that the job names are taken."""
    upload, room = Upload(), archives.MOST_UNPACKED_BYTES
    for name, content in files.items():
        own = {name: content}
        if _ending(name) == ARCHIVE:
            inside = archives.unpacked(content, name, room)
            room -= sum(map(len, inside.values()))
            stem = PureWindowsPath(name).stem
            editions, others = editions_in(inside, stem if archives.is_safe(stem) else "own")
            upload.editions |= editions
            own = {path: one for path, one in others.items() if _ending(path) in (*JOB_ENDINGS, *TABLE_ENDINGS)}
            if jobs := [path for path in own if _ending(path) in JOB_ENDINGS]:
                named = _named(own, jobs)
                own = {path: one for path, one in own.items() if path in jobs or base_name(path) in named}
            if not (own or editions):
                raise error(_("The archive holds no job, table or edition."), Place(name))
        elif _ending(name) not in (*JOB_ENDINGS, *TABLE_ENDINGS):
            raise error(_("Give a job (.yaml), its tables (.csv, .tsv, .xlsx), or a zip file."), Place(name))
        for path, one in own.items():
            if upload.files.setdefault(base_name(path), one) is not one:
                raise error(_("this is given twice"), Place(base_name(path)))
    return upload


def _named(files: Mapping[str, bytes], jobs: list[str]) -> set[str]:
    return {base_name(str(item.data)) for job in jobs for item in table_names(from_bytes(files[job], job).content)}


def example_files(name: str) -> Upload:
    if name not in EXAMPLES:
        raise error(unknown(_("example"), name, EXAMPLES))
    path = bundled("examples") / EXAMPLES[name][0]
    tables = (path.parent / str(table.data) for table in table_names(from_path(path).content))
    return Upload({file.name: file.read_bytes() for file in (path, *tables)})


def open_upload(upload: Upload, folder: DraftFolder, unsaved: bool = False) -> OpenJob:
    """At most one job, and any tables and editions. A job that could not be mended in the workbench is refused."""
    if len(jobs := upload.jobs) > 1:
        raise error(_("Give one job at a time."), Place(jobs[1]))
    name, written = (jobs[0], upload.files[jobs[0]]) if jobs else (NEW_NAME, NEW_JOB)
    source = from_bytes(written, name)
    at, problems = source.content, Problems()
    if at["format"].data not in (None, FORMAT):
        read_job(source)
    problems.found += [*source.problems, *schema_problems(at, "job")]
    problems.raise_any()
    content = {key: item for key, item in at.data.items() if key != "members"}
    (editions := OwnEditions(folder.path / EDITIONS)).add(upload.editions)
    if upload.editions and not jobs:
        content["edition"] = outermost(editions, upload.editions)
    elif (named := str(at["edition"].data)) not in built_in() and folder_name(base_name(named)) in upload.editions:
        content["edition"] = folder_name(base_name(named))
    code = editions.code(str(content.get("edition") or DEFAULT_EDITION), at["edition"].place)
    files = {name: data for name, data in upload.files.items() if name not in jobs}
    content |= {"tables": tables} if (tables := _tables(at, code, files)) else {}
    members = dict(enumerate((item.data for item in at["members"]), 1))
    draft = Draft(name, decode(written, name), content, members, files=files, saved=-unsaved)
    return OpenJob(folder, draft, is_new=True)


def outermost(editions: OwnEditions, names: Mapping[str, Folder]) -> str:
    """Of editions that extend each other, the last."""
    return max(names, key=lambda name: len(editions.code(name).bases))


def with_upload(job: OpenJob, upload: Upload) -> Upload:
    """The job as it stands, with these tables added, or in place of those of the same names."""
    for entry, members in table_members(job).items():
        if (table := job.member_tables[entry]).file in upload.files and not is_unchanged(table, [*members.values()]):
            message = _("The members of this table have been edited here. Remove the table first.")
            raise error(message, Place(table.file))
    editions, _others = editions_in(job.editions.files(), "")
    return Upload(job_files(job) | upload.files, editions | upload.editions)


def _ending(name: str) -> str:
    return PureWindowsPath(name).suffix.lower()


def _tables(at: Cursor, code: DesignCode, given: Mapping[str, bytes]) -> dict[str, object]:
    """A browser gives files without their folders, so the job's names for them lose theirs.

    A table that the job does not name takes the place of one that was not given, as --forces does, or is added.
    """
    named = {base_name(str(name.data)): name.data for name in table_names(at)}
    if clash := next((name for name in table_names(at) if named[base_name(str(name.data))] != name.data), None):
        raise clash.error(_("Two tables of the job have this file name. Rename one."))
    roles = {name: roles_of(given, code, name) for name in given if name not in named}
    tables, problems = dict(at["tables"].data or {}), Problems()
    strange = [name for name in roles if not roles[name]]
    for role in ROLES:
        spare, entries = [name for name in roles if role in roles[name]], []
        for item in at["tables"][role]:
            file = TableOptions(item).file
            name = base_name(str(file.data or ""))
            # With the job's own map of columns, headings that mean nothing by themselves may be read.
            others = spare or (strange if "columns" in item or "dialect" in item else [])
            if name not in given and not others:
                problems.add(file.place, _('The job needs the table "{name}". Add that file.', name=name or role))
            name = name if name in given or not others else others.pop(0)
            dialect = {"dialect": base_name(str(item["dialect"].data))} if "dialect" in item else {}
            entries.append({**item.data, "file": name, **dialect} if isinstance(item.data, Mapping) else name)
        if entries := [*entries, *spare]:
            tables[role] = entries if len(entries) > 1 or isinstance(tables.get(role), list) else entries[0]
    for name in strange:
        problems.add(Place(name), _("No row has the headings of a members table or of a force table."))
    problems.raise_any()
    return tables


def force_tables(files: Mapping[str, bytes], code: DesignCode, options: TableOptions) -> list[SheetTable]:
    source = JobSource(Cursor({}), None, dict(files))
    forces = ForceTables(source, code, forces_of(code, read_rules(code)), None, (), (), Problems(), Problems())
    return options.tables(source, forces.recogniser(options).wanted)[0]


def roles_of(files: Mapping[str, bytes], code: DesignCode, name: str) -> list[str]:
    """What a file holds, going by its headings. A sheet that describes members is never taken for a force table."""
    options = TableOptions(Cursor(name))
    of_members = {table.sheet.name for table in member_tables(files, code, options)}
    of_forces = {table.sheet.name for table in force_tables(files, code, options)}
    return [role for role, sheets in zip(ROLES, (of_members, of_forces - of_members), strict=True) if sheets]
