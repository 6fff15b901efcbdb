"""The routes by which tables and editions join a job, and by which a table is looked at, edited and saved."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice
from pathlib import PureWindowsPath

from starlette.requests import Request
from starlette.routing import Route

from shosa.errors import InputError, Place, error, unknown
from shosa.files.schema import schema_problems, wrong_kind
from shosa.files.tree import Cursor
from shosa.job.tables.options import TableOptions
from shosa.tables.table import SheetTable
from shosa.tables.text_sheet import TextSheet
from shosa.text import _
from shosa_app.workbench.exchange import JOBS, Body, attachment, jobs_of, on_job, upload_endpoint
from shosa_app.workbench.jobs.open_job import NotFound, OpenJob
from shosa_app.workbench.jobs.opening import JOB_ENDINGS, ROLES, force_tables, outermost, roles_of, sorted_out
from shosa_app.workbench.jobs.saving import job_files
from shosa_app.workbench.jobs.table_files import NewRows, can_rewrite, is_formula, rewritten
from shosa_app.workbench.views.job import job_view
from shosa_app.workbench.views.tables import headings_view, survey_view

#: A longer force table is checked all the same, but cannot be edited on the page.
MOST_EDITED_ROWS = 20_000
OTHER_WORKBOOKS = (".xls", ".xlsm")


def _offer(request: Request, files: Mapping[str, bytes]) -> object:
    upload = sorted_out(files)
    if upload.jobs and "dialect" not in request.query_params:
        return {"job": True, "edition": None, "tables": []}
    with jobs_of(request).held(request.path_params["job"]) as job:
        tables = [name for name in upload.files if not name.lower().endswith(JOB_ENDINGS)]
        held = [{"name": name, "holds": roles_of(upload.files, job.code, name)} for name in tables]
        job.add_editions(upload.editions)
        job.offered |= upload.files
        edition = outermost(job.editions, upload.editions) if upload.editions else None
        return {"job": False, "edition": edition, "tables": held}


def _survey(job: OpenJob, _request: Request, body: Body) -> object:
    at = Cursor(body)
    if (holds := at["holds"].data) not in ROLES:
        raise at["holds"].error(unknown(_("choice"), str(holds), ROLES))
    if not isinstance(entry := at["table"].data, Mapping):
        raise at["table"].error(wrong_kind(entry, "object"))
    if problems := schema_problems(Cursor({"tables": {holds: entry}}), "job"):
        raise InputError(problems[0])
    return survey_view(job, holds, entry)


def _headings(job: OpenJob, _request: Request, body: Body) -> object:
    return headings_view(job.code, str(body.get("text", "")))


def _download(job: OpenJob, request: Request, _body: Body) -> object:
    """A workbook in an older format comes back as xlsx once it is edited."""
    files, name = job_files(job), request.path_params["name"]
    renamed = PureWindowsPath(name).stem + ".xlsx"
    own = renamed if name.lower().endswith(OTHER_WORKBOOKS) and renamed in files.keys() - job.draft.files else name
    if own in files:
        return attachment(own, files[own])
    raise NotFound(unknown(_("table"), name, list(files)[1:]))


def _force_table(job: OpenJob, name: str) -> tuple[SheetTable, dict[int, list[str]]]:
    """With its cells, by the number of their row."""
    entries = [TableOptions(item) for item in Cursor(job.draft.content)["tables"]["forces"]]
    if not (own := [options for options in entries if options.file.data == name]):
        raise NotFound(unknown(_("table"), name, [str(options.file.data) for options in entries]))
    tables = [table for options in own for table in force_tables(job.draft.files, job.code, options)]
    plain = len(tables) == 1 and not name.lower().endswith(OTHER_WORKBOOKS)
    if not (plain and can_rewrite(job.draft.files[name], tables)):
        raise error(_("Only a CSV or xlsx file with one force table can be edited here."), Place(name))
    if len(rows := dict(islice(tables[0].records(), MOST_EDITED_ROWS + 1))) > MOST_EDITED_ROWS:
        message = _("A table of more than {most} rows cannot be edited here.", most=f"{MOST_EDITED_ROWS:,}")
        raise error(message, Place(name))
    return tables[0], rows


def _cells(job: OpenJob, request: Request, _body: Body) -> object:
    table, rows = _force_table(job, request.path_params["name"])
    headings = [{"name": at.name, "unit": at.unit} for at in table.headings]
    return {"headings": headings, "rows": list(rows.values()), "lines": list(rows)}


def _set_cells(job: OpenJob, request: Request, body: Body) -> object:
    (table, old), at = _force_table(job, name := request.path_params["name"]), Cursor(body)["rows"]
    if not isinstance(at.data, list):
        raise at.error(wrong_kind(at.data, "array"))
    rows = [["" if cell.data is None else str(cell.data) for cell in row] for row in at]
    new = {text for row in rows for text in row}.difference(*old.values())
    for text in filter(is_formula, new if isinstance(table.sheet, TextSheet) else ()):
        raise error(_('A spreadsheet would take "{text}" for a formula.', text=text[:60]), Place(name))
    job.set_file(name, rewritten(job.draft.files[name], {table: NewRows(rows)}))
    first = table.sheet.above + table.skipped + 1
    return job_view(job) | {"lines": list(range(first, first + len(rows)))}


ROUTES = [
    Route(f"{JOBS}/{{job}}/uploads", upload_endpoint(_offer), methods=["POST"]),
    on_job("/survey", "POST", _survey),
    on_job("/headings", "POST", _headings),
    on_job("/tables/{name}", "GET", _download),
    on_job("/tables/{name}/cells", "GET", _cells),
    on_job("/tables/{name}/cells", "PUT", _set_cells),
]
