"""An open job as files again."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PureWindowsPath

from shosa.errors import error
from shosa.files.tree import Cursor
from shosa.files.yaml_editor import spliced
from shosa.job.checking import check_job
from shosa.job.reader import read_job
from shosa.job.source import from_bytes, table_names
from shosa.tables.grid_sheet import is_workbook
from shosa.text import _
from shosa_app.workbench.jobs.member_tables import TableMember, is_unchanged, written_back
from shosa_app.workbench.jobs.open_job import BLANK, OpenJob, with_member_tables
from shosa_app.workbench.jobs.rows import INVALID
from shosa_renderers.job_files import JobFiles


def table_members(job: OpenJob) -> dict[str, dict[int, TableMember]]:
    """For each members table, its members by their keys."""
    found: dict[str, dict[int, TableMember]] = {entry: {} for entry in job.member_tables}
    for key, entry in job.tables_by_member().items():
        found[entry][key] = job.draft.members[key], job.draft.homes[key][1] if key in job.draft.homes else None
    return found


def job_files(job: OpenJob) -> dict[str, bytes]:
    """The job, and then its tables. Invalid input is saved too. What a members table cannot hold goes into the job."""
    draft, entries = job.draft, []
    files, own = dict(draft.files), {key: data for key, data in draft.members.items() if data != BLANK}
    for entry, members in table_members(job).items():
        table, listed = job.member_tables[entry], list(members.values())
        name, refused = table.file, set[int]()
        if not is_unchanged(table, listed):
            if (written := written_back(table, files[name], listed)) is None:
                continue
            content, refused = written
            if is_workbook(content) and not name.lower().endswith(".xlsx"):
                name = f"{name}.xlsx" if (new := PureWindowsPath(name).stem + ".xlsx") in files else new
            files[name] = content
        entries.append({**table.entry, "file": name} if isinstance(table.entry, Mapping) else name)
        for key in (key for position, key in enumerate(members) if position not in refused):
            own.pop(key, None)
    data: dict[str, object] = with_member_tables(draft.content, entries) | ({"members": [*own.values()]} if own else {})
    named = (str(name.data) for name in table_names(Cursor(data)))
    return {draft.name: spliced(draft.text, data).encode(), **{name: files[name] for name in named}}


def reports(job: OpenJob, lang: str, detail: str) -> JobFiles:
    """Made from the job as it would be saved, so that they are what `shosa check` writes for that file."""
    if job.verdict == INVALID:
        raise error(_("Correct the input first."))
    files = job_files(job)
    content = from_bytes(files.pop(job.draft.name), job.draft.name).content
    return JobFiles(check_job(read_job(job.source(content, files))), lang, detail)
