"""A checked member's panel. Each number in it carries the name by which `named_values` finds it again."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from shosa.audit.explain import find_values
from shosa.edition.clause import Input
from shosa.errors import error, unknown
from shosa.evaluation.trace import in_order
from shosa.evaluation.value import CallValues, Scope, Value
from shosa.job.model import Job
from shosa.job.tracing import CheckTrace, MemberTrace
from shosa.job.verdicts import NOT_CHECKED, MemberResult
from shosa.text import _, language
from shosa_app.workbench.views.markup import notation, render
from shosa_app.workbench.views.unverified import unverified_names
from shosa_renderers.deciding import deciding
from shosa_renderers.document.maths import Maths, Words
from shosa_renderers.document.model import Figure
from shosa_renderers.document.notation import Notation, described
from shosa_renderers.figures.curve import curve_figure
from shosa_renderers.figures.section import section_figure
from shosa_renderers.reports.job.diagrams import member_diagram
from shosa_renderers.reports.job.member import case_text

#: Parts a check's id from the name of a value under that check's forces, or on its curve.
UNDER, ON_CURVE = ":", "@"


@dataclass(frozen=True)
class Readout:
    name: str
    label: str
    symbol: Maths | None
    amount: Maths


def readout(name: str, value: Value, names: Notation) -> Readout:
    symbol = names.symbol(declared := described(value))
    return Readout(name, names.label(declared), None if isinstance(symbol, Words) else symbol, names.amount(value))


def member_panel(trace: MemberTrace, before: MemberResult | None) -> str:
    names, result = notation(), trace.result
    decided = deciding(result)
    governing = next(check for check in trace.checks if check.result is decided)
    rated = (check for check in trace.checks if check.result.ratio is not None)
    largest = max(rated, key=lambda check: check.result.ratio or 0, default=None)
    drawn = max(filter(_has_curve, trace.checks), key=lambda check: check.result.ratio or 0, default=None)
    curve, on_curve = (drawn.curve, drawn.result.id + ON_CURVE) if drawn else (None, "")
    drawings = (section_figure(record, names.label(declared)) for declared, record in _records(trace.scope))
    return render(
        "member.html",
        result=result,
        governing=governing.result,
        largest=largest if result.verdict == NOT_CHECKED else governing,
        unchecked=[check for check in result.checks if check.verdict == NOT_CHECKED],
        unverified=unverified_names(trace.scope.run.code, (note for check in result.checks for note in check.notes)),
        checks=[(check, case_text(check.result, names)) for check in trace.checks],
        headings=trace.headings,
        terms=trace.scope.run.code.terms,
        before=before,
        earlier={check.id: check for check in before.checks} if before else {},
        names=names,
        drawings=list(filter(None, drawings)),
        curve=curve and figure_of_curve(curve, names),
        point=[readout(on_curve + name, value, names) for name, value in _point(curve)],
        forces=[readout(f"{governing.result.id}{UNDER}{name}", value, names) for name, value in _forces(governing)],
        properties=[readout(name, value, names) for name, value in _properties(trace)],
    )


def printed_view(job: Job, result: MemberResult, part: str) -> dict[str, list[str]]:
    """The member's pages of the report, or its force diagram, as SVG."""
    if part == "sheet":
        from shosa_renderers.reports.job.sheets import member_pages

        return {"svg": member_pages(job, result, language.get())}
    if part != "diagram":
        raise error(unknown(_("choice"), part, ("sheet", "diagram")))
    return {"svg": [figure.svg] if (figure := member_diagram(job, result, language.get())) else []}


def named_values(trace: MemberTrace, name: str | None) -> list[Value]:
    """The names that `shosa explain` takes, and those of the panel's forces and of the point on its curve."""
    for check in trace.checks:
        for mark, values in ((UNDER, _forces(check)), (ON_CURVE, _point(check.curve))):
            if found := [value for own, value in values if name == f"{check.result.id}{mark}{own}"]:
                return found
    return find_values(trace, name)


def figure_of_curve(scope: Scope, names: Notation) -> Figure | None:
    if scope.clause.curve is None:
        return None
    caption = names.aside(str(scope.clause.curve.title), str(scope.label) if scope.label else "")
    return curve_figure(scope, caption, names.lang)


def _has_curve(check: CheckTrace) -> bool:
    return bool((strength := check.compared[1]) and not strength.absent and check.check and check.check.curve)


def _point(scope: Scope | None) -> Iterator[tuple[str, Value]]:
    if scope and (curve := scope.clause.curve):
        yield from ((name, value) for name in (curve.x, curve.y) if not (value := scope.value(name)).absent)


def _forces(check: CheckTrace) -> Iterator[tuple[str, Value]]:
    if call := check.scope:
        inputs = ((name, call.own(name)) for name in call.clause.inputs if call.given(name))
        yield from ((name, own) for name, own in inputs if isinstance(own, Value))


def _records(scope: Scope) -> Iterator[tuple[Input, Scope]]:
    """The member's inputs that are calls of their own, such as its section."""
    for name, declared in scope.clause.inputs.items():
        if scope.given(name) and isinstance(own := scope.own(name), CallValues) and own.scope:
            yield declared, own.scope


def _properties(trace: MemberTrace) -> Iterator[tuple[str, Value]]:
    """What those calls compute that the checks rest on."""
    used = {value.origin for value in in_order(value for check in trace.checks for value in check.values)}
    for declared, record in _records(trace.scope):
        included = record.own(record.clause.includes) if record.clause.includes else None
        for scope in (record, *([included] if isinstance(included, Scope) else [])):
            for name, step in scope.clause.steps.items():
                value = scope.known.get(name)
                if isinstance(value, Value) and isinstance(value.data, float) and step.label and value.origin in used:
                    yield from [(f"{declared.name}.{name}", value)] * (not value.absent and not step.parameter)
