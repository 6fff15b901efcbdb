"""From requests to data, and from problems to answers."""

from __future__ import annotations

import json
from collections.abc import Awaitable, Callable, Iterable, Mapping
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from shosa.audit.inputs import base_name
from shosa.errors import MOST_SHOWN, NOWHERE, InputError, Place, Problem, error
from shosa.files.tree import Numeral
from shosa.text import Text, _, verbatim
from shosa_app.workbench.jobs.open_job import FAILED, NotFound, OpenJob
from shosa_app.workbench.jobs.open_jobs import OpenJobs
from shosa_app.workbench.jobs.spelling import typed_keys

Body = dict[str, object]
Endpoint = Callable[[Request], Awaitable[Response]]
JOBS = "/api/jobs"
MOST_FILES = 50


def endpoint(answer: Callable[[Request, Body], object]) -> Endpoint:
    """`answer` gets the request's JSON object as job data, and runs on a thread so that others need not wait."""

    def respond(request: Request, content: bytes) -> Response:
        return _response(answer(request, _body(content) if request.method in ("POST", "PUT", "PATCH") else {}))

    async def handle(request: Request) -> Response:
        return await run_in_threadpool(respond, request, await request.body())

    return handle


def upload_endpoint(answer: Callable[[Request, Mapping[str, bytes]], object]) -> Endpoint:
    """`answer` gets the files by their names, without folders."""

    async def handle(request: Request) -> Response:
        files: dict[str, bytes] = {}
        async with request.form(max_files=MOST_FILES) as form:
            for upload in (item for _field, item in form.multi_items() if isinstance(item, UploadFile)):
                if (name := base_name(upload.filename or "")) in files:
                    raise error(_("this is given twice"), Place(name))
                files[name] = await upload.read()
        return _response(await run_in_threadpool(answer, request, files))

    return handle


def _response(answer: object) -> Response:
    return answer if isinstance(answer, Response) else JSONResponse(answer)


def jobs_of(request: Request) -> OpenJobs:
    jobs: OpenJobs = request.app.state.jobs
    return jobs


def on_job(path: str, method: str, answer: Callable[[OpenJob, Request, Body], object]) -> Route:
    def held(request: Request, body: Body) -> object:
        with jobs_of(request).held(request.path_params["job"]) as job:
            return answer(job, request, body)

    return Route(f"{JOBS}/{{job}}{path}", endpoint(held), methods=[method])


def attachment(name: str, content: bytes) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, 200, {"Content-Disposition": disposition}, "application/octet-stream")


def _body(content: bytes) -> Body:
    try:
        data = json.loads(content or b"{}", parse_float=Numeral, parse_int=Numeral, parse_constant=str)
        if isinstance(data, dict):
            return typed_keys(data)
    except (ValueError, RecursionError):
        pass
    raise HTTPException(400, str(_("The request's body must be a JSON object.")))


def listed(problems: Iterable[Problem]) -> list[dict[str, object]]:
    found: list[dict[str, object]] = []
    for problem in list(problems)[:MOST_SHOWN]:
        place, message = problem.place, problem.message
        # A key that is missing is reported at what lacks it, but a form has a field for it.
        key = _missing(message)
        field = place.field if place.field == key else ".".join(filter(None, [place.field, str(key)]))
        entry = {"file": place.file or None, "line": place.line, "field": field, "message": str(message)}
        found.append({**entry, "missing": True} if key else {**entry})
    return [entry for index, entry in enumerate(found) if entry not in found[:index]]


def _missing(message: Text) -> object:
    """The key that the message misses, if that is what it says."""
    fields = dict(message.fields) if message.kind == "missing" else {}
    return fields.get("key") or next((_missing(part) for part in fields.values() if isinstance(part, Text)), "")


def refusal(caught: Exception) -> Response:
    match caught:
        case InputError():
            return JSONResponse({"problems": listed(caught.problems)}, 422)
        case NotFound():
            status, message = 404, caught.args[0]
        case HTTPException():
            status, message = caught.status_code, verbatim(caught.detail)
        case _:
            status, message = 500, FAILED
    return JSONResponse({"problems": listed([Problem(NOWHERE, message)])}, status)
