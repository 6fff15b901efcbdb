"""The workbench's routes, put together. docs/api.md describes those under /api."""

from __future__ import annotations

from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.routing import Route

from shosa.edition.loader import built_in
from shosa.errors import InputError
from shosa.version import VERSION
from shosa_app.workbench import edition_routes, job_routes, page_routes, table_routes
from shosa_app.workbench.exchange import endpoint, refusal
from shosa_app.workbench.guard import RequestGuard
from shosa_app.workbench.jobs.open_job import NotFound
from shosa_app.workbench.jobs.open_jobs import OpenJobs
from shosa_app.workbench.jobs.opening import EXAMPLES


def application(lang: str, drafts: Path) -> Starlette:
    """`lang` is the language of a request that names none."""
    about = {"version": VERSION, "editions": list(built_in()), "examples": list(EXAMPLES)}
    app = Starlette(
        routes=[
            Route("/api", endpoint(lambda _request, _body: about)),
            *job_routes.ROUTES,
            *table_routes.ROUTES,
            *edition_routes.ROUTES,
            *page_routes.ROUTES,
        ],
        middleware=[Middleware(RequestGuard, lang)],
        exception_handlers=dict.fromkeys(
            (InputError, NotFound, HTTPException, Exception), lambda _request, caught: refusal(caught)
        ),
    )
    app.state.jobs = OpenJobs(drafts)
    return app
