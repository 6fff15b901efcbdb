"""Proofreads what a clause says about its values: bounds, defaults, ranges, and the curve that reports draw."""

from __future__ import annotations

from collections.abc import Iterator

from shosa.edition.rules import Constant
from shosa.evaluation.bounds import breaches
from shosa.formula.units import ONE, in_base
from shosa.revision.lint.findings import Finding
from shosa.revision.lint.symbolic import SymbolicCall
from shosa.revision.lint.terms import NUMBER, TooLarge
from shosa.text import _


def check_ranges(call: SymbolicCall) -> Iterator[Finding]:
    clause = call.clause
    for name, declared in clause.inputs.items():
        if declared.span.empty:
            yield Finding("range", clause.id, declared.place, _("no value of {name} lies in this range", name=name))
        elif isinstance(default := declared.default, Constant) and isinstance(default.value, float):
            for breach, _rows in breaches(declared, in_base(default.value, declared.unit or ONE)):
                message = _(
                    "the default of {name} is {value}, but {breach}", name=name, value=str(default.value), breach=breach
                )
                yield Finding("range", clause.id, default.place, message)
    for name, step in clause.steps.items():
        span, value = step.adjustable, step.rule.value if isinstance(step.rule, Constant) else None
        if span and isinstance(value, float) and not span.low <= value <= span.high:
            message = _(
                "{name} is {value}, outside its own adjustable range of {low} to {high}",
                name=name,
                value=str(value),
                low=str(span.low),
                high=str(span.high),
            )
            yield Finding("range", clause.id, step.rule.place, message)


def check_curve(call: SymbolicCall) -> Iterator[Finding]:
    clause, curve, at = call.clause, call.clause.curve, call.clause.content["curve"]
    if curve is None:
        return
    declared = clause.inputs.get(curve.vary)
    if not declared or declared.type != "number" or declared.choices:
        message = _("a curve must vary an input that can be any number, and {name} is not one", name=curve.vary)
        yield Finding("curve", clause.id, at["vary"].place, message)
        return
    for key, name in (("x", curve.x), ("y", curve.y)):
        try:
            part = call.named((name,))
        except (TooLarge, RecursionError):
            message = _("{name} is too large to tell whether it can be drawn", name=name)
            yield Finding("undecided", clause.id, at[key].place, message)
            continue
        if not part or part.sort != NUMBER:
            yield Finding(
                "curve", clause.id, at[key].place, _("{name} is not a number, so it cannot be drawn", name=name)
            )
        # An unknown of a list may hide the dependence.
        elif not any(term.name == curve.vary or term.opaque for term in part.free):
            message = _("{name} does not depend on {vary}, which the curve varies", name=name, vary=curve.vary)
            yield Finding("curve", clause.id, at[key].place, message)
    if curve.upto <= 0:
        yield Finding("curve", clause.id, at["upto"].place, _("must be above {bound}", bound=0))
