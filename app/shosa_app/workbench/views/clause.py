"""A clause to read, and its calculator's results."""

from __future__ import annotations

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.evaluation.result import Evaluation, scope_of
from shosa_app.workbench.jobs.spelling import spelt
from shosa_app.workbench.views.forms import fields
from shosa_app.workbench.views.markup import notation, render
from shosa_app.workbench.views.member import figure_of_curve, readout
from shosa_app.workbench.views.unverified import unverified_names
from shosa_renderers.document.clauses import clause_blocks
from shosa_renderers.figures.section import section_figure
from shosa_renderers.html.writer import fragment


def clause_view(code: DesignCode, clause: Clause) -> dict[str, object]:
    examples = (one for one in clause.content["examples"] if not any(key in one for key in ("refused", "readings")))
    return {
        "edition": code.name,
        "hash": clause.hash,
        "clause": clause.content.data,
        "html": str(fragment(clause_blocks(code, clause, notation()))),
        "shown": {
            "fields": fields(code, clause, in_job=False),
            "example": next((spelt(example["given"].data) for example in examples), None) or {},
        },
    }


def evaluation_view(evaluation: Evaluation) -> dict[str, object]:
    names, scope = notation(), scope_of(evaluation)
    numbers = [readout(name, evaluation.trace(name), names) for name in evaluation if name not in scope.clause.inputs]
    html = render(
        "evaluation.html",
        evaluation=evaluation,
        unverified=unverified_names(
            scope.run.code, (note for name in evaluation for note in evaluation.trace(name).notes)
        ),
        results=[one for one in numbers if one.name in scope.clause.results],
        others=[one for one in numbers if one.name not in scope.clause.results],
        figures=list(filter(None, [section_figure(scope, ""), figure_of_curve(scope, names)])),
    )
    return {**evaluation.as_dict(), "html": html}
