"""The workbench's routes, put together. docs/api.md describes those under /api."""

from __future__ import annotations

import shutil
import weakref
from importlib.metadata import version
from pathlib import Path
from tempfile import mkdtemp

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from shosa.edition.loader import built_in
from shosa.errors import InputError
from shosa.text import verbatim
from shosa_app.workbench import edition_routes, job_routes, page_routes, table_routes
from shosa_app.workbench.exchange import Refused, endpoint, faults, refusal
from shosa_app.workbench.guard import RequestGuard
from shosa_app.workbench.jobs.open_job import FAILED, NotFound
from shosa_app.workbench.jobs.open_jobs import OpenJobs
from shosa_app.workbench.jobs.opening import EXAMPLES


def application(lang: str = "ja", drafts: Path | None = None) -> Starlette:
    """`lang` is the language of a request that names none. Without `drafts`, work ends with the process."""
    about = {"version": version("shosa"), "editions": list(built_in()), "examples": list(EXAMPLES)}
    app = Starlette(
        routes=[
            Route("/api", endpoint(lambda _request, _body: about)),
            *job_routes.ROUTES,
            *table_routes.ROUTES,
            *edition_routes.ROUTES,
            *page_routes.ROUTES,
        ],
        middleware=[Middleware(RequestGuard, lang)],
        exception_handlers=dict.fromkeys((InputError, NotFound, Refused, HTTPException, Exception), _answer_fault),
    )
    if drafts is None:
        drafts = Path(mkdtemp(prefix="shosa-"))
        weakref.finalize(app, shutil.rmtree, drafts, ignore_errors=True)
    app.state.jobs = OpenJobs(drafts)
    return app


async def _answer_fault(_request: Request, fault: Exception) -> Response:
    match fault:
        case InputError():
            return faults(422, fault.problems)
        case NotFound():
            return refusal(Refused(404, fault.args[0]))
        case Refused():
            return refusal(fault)
        case HTTPException():
            return refusal(Refused(fault.status_code, verbatim(fault.detail)))
    return refusal(Refused(500, FAILED))
