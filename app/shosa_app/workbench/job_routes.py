"""The routes of a job and its members, under /api/jobs."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from functools import partial
from pathlib import PureWindowsPath

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from shosa.errors import Place, error, unknown
from shosa.files.schema import unknown_key, wrong_kind
from shosa.files.tree import Cursor
from shosa.job.model import Job
from shosa.job.tracing import trace_member
from shosa.job.verdicts import MemberResult
from shosa.text import _, language
from shosa_app.workbench.exchange import JOBS, Body, attachment, endpoint, jobs_of, on_job, upload_endpoint
from shosa_app.workbench.jobs.archives import zipped
from shosa_app.workbench.jobs.open_job import OpenJob
from shosa_app.workbench.jobs.opening import example_files, open_upload, sorted_out, with_upload
from shosa_app.workbench.jobs.saving import job_files, reports
from shosa_app.workbench.views.job import job_view, member_view
from shosa_app.workbench.views.member import named_values, printed_view
from shosa_app.workbench.views.sizing import sizing_view
from shosa_app.workbench.views.steps import explanation_view
from shosa_renderers.job_files import DETAILS, ENDINGS

#: JavaScript holds whole numbers up to 2 ** 53 exactly.
MOST_KEY = 2**52


def _open(request: Request, files: Mapping[str, bytes]) -> Response:
    jobs, query, upload = jobs_of(request), request.query_params, sorted_out(files)
    if copied := "job" in query and not upload.jobs:
        with jobs.held(query["job"]) as earlier:
            upload = with_upload(earlier, upload)
    elif "example" in query:
        upload = example_files(query["example"])
    with jobs.held(jobs.add(partial(open_upload, upload, unsaved=copied))) as job:
        return JSONResponse(job_view(job), 201)


def _drafts(request: Request, _body: Body) -> object:
    jobs = jobs_of(request)
    if not secrets.compare_digest(request.query_params.get("key", "").encode(), jobs.key.encode()):
        message = _("To see the work that is kept, open the second address that shosa serve printed.")
        raise HTTPException(403, str(message))
    return {"drafts": jobs.drafts()}


def _discard(request: Request, _body: Body) -> object:
    jobs_of(request).discard(request.path_params["job"])
    return {}


def _set_conditions(job: OpenJob, _request: Request, body: Body) -> object:
    job.set_conditions(body)
    return job_view(job)


def _add(job: OpenJob, _request: Request, body: Body) -> object:
    job.change({(key := job.free_key()): body})
    return JSONResponse(member_view(job, job.row(key)), 201)


def _member(job: OpenJob, request: Request, _body: Body) -> object:
    return member_view(job, job.row(request.path_params["key"]))


def _edit(job: OpenJob, request: Request, body: Body) -> object:
    earlier, remarks = job.review, (job.review.problems, job.warnings)
    job.change({(key := job.row(request.path_params["key"]).key): body})
    others = any(row.key != key for row in job.review.changed_since(earlier))
    changed = others or remarks != (job.review.problems, job.warnings)
    return {**member_view(job, job.row(key)), "job_changed": changed}


def _edit_many(job: OpenJob, _request: Request, body: Body) -> object:
    at, earlier = Cursor(body), job.review
    for name, item in at.items():
        if name not in ("members", "order"):
            raise item.error(unknown_key(name, ("members", "order")))
    for item in at["members"]:
        if "input" not in item or not isinstance(item["input"].data, Mapping | None):
            raise item["input"].error(wrong_kind(item["input"].data, "object"))
    members = {_key(item["key"]): item["input"].data for item in at["members"]}
    job.change(members, [_key(item) for item in at["order"]])
    return job_view(job, job.review.changed_since(earlier))


def _key(at: Cursor) -> int:
    if not isinstance(at.data, float) or not 0 < at.data <= MOST_KEY or not at.data.is_integer():
        raise at.error(_("must be a whole number from 1 to {most}", most=MOST_KEY))
    return int(at.data)


def _remove(job: OpenJob, request: Request, _body: Body) -> object:
    job.change({job.row(request.path_params["key"]).key: None})
    return job_view(job)


def _checked(job: OpenJob, request: Request) -> tuple[Job, MemberResult]:
    row = job.row(request.path_params["key"])
    if not (row.result and row.reading):
        raise error(_("Correct the input first."))
    return row.reading.job, row.result


def _explain(job: OpenJob, request: Request, _body: Body) -> object:
    return explanation_view(named_values(trace_member(*_checked(job, request)), request.query_params.get("value")))


def _printed(job: OpenJob, request: Request, _body: Body) -> object:
    return printed_view(*_checked(job, request), request.path_params["part"])


def _size(job: OpenJob, request: Request, _body: Body) -> object:
    from shosa.sizing.search import size_job

    return sizing_view(size_job(job.whole(), [_checked(job, request)[1].id]))


def _file(job: OpenJob, request: Request, _body: Body) -> Response:
    ending, detail = "." + request.path_params["ending"], request.query_params.get("detail", DETAILS[0])
    if detail not in DETAILS:
        raise error(unknown(_("choice"), detail, DETAILS), Place(field="detail"))
    if ending in (".yaml", ".zip"):
        files = job_files(job) | job.editions.files()
        content = zipped(files) if ending == ".zip" else files[job.draft.name]
        if ending == ".zip" or len(files) == 1:
            job.mark_saved()
    elif ending in ENDINGS:
        content = reports(job, language.get(), detail).render(ending)
    else:
        raise error(unknown(_("file ending"), ending, (".yaml", ".zip", *ENDINGS)))
    return attachment(PureWindowsPath(job.draft.name).stem + ending, content)


ROUTES = [
    Route(JOBS, upload_endpoint(_open), methods=["POST"]),
    Route("/api/drafts", endpoint(_drafts)),
    on_job("", "GET", lambda job, _request, _body: job_view(job)),
    on_job("", "PATCH", _set_conditions),
    Route(f"{JOBS}/{{job}}", endpoint(_discard), methods=["DELETE"]),
    on_job("/members", "POST", _add),
    on_job("/members", "PATCH", _edit_many),
    on_job("/members/{key:int}", "GET", _member),
    on_job("/members/{key:int}", "PUT", _edit),
    on_job("/members/{key:int}", "DELETE", _remove),
    on_job("/members/{key:int}/explanation", "GET", _explain),
    on_job("/members/{key:int}/sizing", "GET", _size),
    on_job("/members/{key:int}/printed/{part}", "GET", _printed),
    on_job("/files/{ending}", "GET", _file),
]
