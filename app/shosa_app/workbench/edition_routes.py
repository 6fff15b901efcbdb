"""The routes under /api/editions, and those by which a job's unverified values are confirmed."""

from __future__ import annotations

from collections.abc import Mapping

from starlette.requests import Request
from starlette.routing import Route

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.loader import built_in, load
from shosa.edition.settings import with_settings
from shosa.errors import Problems, error, unknown
from shosa.evaluation.result import evaluate
from shosa.files.schema import unknown_key, wrong_kind
from shosa.files.tree import Cursor
from shosa.revision.confirm import confirmation, unverified
from shosa.text import _
from shosa_app.options import pairs
from shosa_app.workbench.exchange import Body, endpoint, jobs_of, on_job
from shosa_app.workbench.jobs.open_job import NotFound, OpenJob
from shosa_app.workbench.jobs.spelling import spelt
from shosa_app.workbench.views.clause import clause_view, evaluation_view
from shosa_app.workbench.views.forms import edition_view
from shosa_app.workbench.views.job import job_view
from shosa_app.workbench.views.steps import explanation_view
from shosa_app.workbench.views.unverified import rested_on, unverified_view

_SETTINGS = ("inputs", "readings", "factors")


def _code(request: Request) -> DesignCode:
    if (name := request.path_params["edition"]) not in built_in() and "job" in request.query_params:
        with jobs_of(request).held(request.query_params["job"]) as job:
            if name in job.editions.names():
                return job.editions.code(name)
    if name not in built_in():
        raise NotFound(unknown(_("edition"), name, built_in()))
    return load(name)


def _clause(code: DesignCode, request: Request) -> Clause:
    if (id := request.path_params["clause"]) not in code.clauses:
        raise NotFound(unknown(_("clause"), id, code.clauses))
    return code.clauses[id]


def _show(request: Request, _body: Body) -> object:
    readings, problems = Cursor(pairs(request.query_params.getlist("reading"))), Problems()
    code = with_settings(_code(request), readings, Cursor(None), problems, Problems())
    problems.raise_any()
    return clause_view(code, _clause(code, request))


def _evaluate(request: Request, body: Body) -> object:
    code, at, problems = _code(request), Cursor(body), Problems()
    for key, item in at.items():
        if key not in (*_SETTINGS, "explain"):
            raise item.error(unknown_key(key, (*_SETTINGS, "explain")))
        if key in _SETTINGS and not isinstance(item.data, Mapping):
            raise item.error(wrong_kind(item.data, "object"))
    code = with_settings(code, at["readings"], at["factors"], problems, Problems())
    problems.raise_any()
    _refuse_arrays(at["inputs"])
    evaluation = evaluate(code, _clause(code, request), Cursor(body.get("inputs", {})))
    if "explain" not in body:
        return evaluation_view(evaluation)
    if (name := str(body["explain"])) not in list(evaluation):
        raise error(unknown(_("value"), name, evaluation), at["explain"].place)
    return explanation_view([evaluation.trace(name)])


def _refuse_arrays(at: Cursor) -> None:
    """A derivation is that of one value."""
    if isinstance(at.data, Mapping):
        for _key, item in at.items():
            _refuse_arrays(item)
    elif isinstance(at.data, list):
        if not at.data:
            raise at.error(wrong_kind(at.data, "number"))
        for item in at:
            if not isinstance(item.data, Mapping):
                raise at.error(wrong_kind(at.data, "number"))
            _refuse_arrays(item)


def _unverified(job: OpenJob, request: Request, _body: Body) -> object:
    if "all" in request.query_params:
        return unverified_view(job.code, unverified(job.code))
    results = (row.result for row in job.review.rows.values() if row.result)
    notes = (note for result in results for check in result.checks for note in check.notes)
    return unverified_view(job.code, rested_on(job.code, notes))


def _confirm(job: OpenJob, _request: Request, body: Body) -> object:
    at, waiting = Cursor(spelt(body)), {(one.clause, one.name): one for one in unverified(job.code)}
    clause, name, by, page = (str(at[key].data or "") for key in ("clause", "of", "by", "page"))
    if (clause, name) not in waiting:
        raise at["of"].error(unknown(_("value"), name, [own for id, own in waiting if id == clause]))
    if not isinstance(at["corrections"].data, Mapping | None):
        raise at["corrections"].error(wrong_kind(at["corrections"].data, "object"))
    corrections = {figure: str(item.data) for figure, item in at["corrections"].items()}
    job.confirm([confirmation(waiting[clause, name], by, page, corrections)])
    return job_view(job)


ROUTES = [
    on_job("/unverified", "GET", _unverified),
    on_job("/confirmations", "POST", _confirm),
    Route("/api/editions/{edition}", endpoint(lambda request, _body: edition_view(_code(request)))),
    Route("/api/editions/{edition}/clauses/{clause:path}", endpoint(_show)),
    Route("/api/editions/{edition}/clauses/{clause:path}", endpoint(_evaluate), methods=["POST"]),
]
