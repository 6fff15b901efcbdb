"""A traced check in a few words and numbers, for the tables of results."""

from __future__ import annotations

import math
from dataclasses import dataclass

from shosa.job.envelopes import checked_force, is_moment
from shosa.job.tracing import CheckTrace, MemberTrace
from shosa.job.verdicts import CheckResult, MemberResult
from shosa.text import _
from shosa_renderers.deciding import deciding
from shosa_renderers.document.calculation import defining
from shosa_renderers.document.linear import linear
from shosa_renderers.document.lines import in_numbers
from shosa_renderers.document.maths import Maths
from shosa_renderers.document.model import Line
from shosa_renderers.document.notation import Notation


def signed_label(check: CheckTrace, trace: MemberTrace, notation: Notation) -> str:
    """Its name; and which of two rows this is, if its force reverses."""
    label = notation.say(check.result.label)
    force = checked_force(check.scope.clause, check.check) if check.scope and check.check else None
    if not force or not check.scope or sum(one.result.id == check.result.id for one in trace.checks) < 2:
        return label
    words = (_("negative"), _("positive")) if is_moment(force) else (_("in tension"), _("in compression"))
    return f"{label} {notation.say(words[bool(check.scope.value(force.name).data > 0)])}"


def ratio_in_numbers(check: CheckTrace, notation: Notation) -> Maths | None:
    """With every factor that stands between what the check compares and its ratio."""
    if check.ratio is None or check.ratio.absent:
        return None
    return in_numbers(defining(check.ratio), notation, is_ratio=True)


def quotient(check: CheckTrace, notation: Notation) -> Line:
    """The ratio in numbers; with their unit, if they are just what the check compares."""
    acting, resisting = check.compared
    if (numbers := ratio_in_numbers(check, notation)) is None:
        return ()
    if check.ratio and acting and resisting and math.isclose(acting.data, check.ratio.data * resisting.data):
        unit = resisting.scope.run.code.practical(resisting.unit)
        return (linear(notation.number(acting, unit), " / ", notation.amount(resisting)),)
    return (linear(numbers),)


@dataclass(frozen=True)
class SummaryRow:
    """A row of the summary."""

    check: CheckResult
    case: str
    quotient: Line = ()


def findings(result: MemberResult, trace: MemberTrace, notation: Notation) -> list[SummaryRow]:
    """The governing check. If no force enters it, the highest one that a force does enter follows."""
    first = next(check for check in trace.checks if check.result is deciding(result))
    shown = [first]
    if not first.loaded and (loaded := tuple(check.result for check in trace.checks if check.loaded)):
        second = deciding(MemberResult(result.member, loaded))
        shown += [check for check in trace.checks if check.result is second]
    return [
        SummaryRow(check.result, case_text(check.result, notation) * check.loaded, quotient(check, notation))
        for check in shown
    ]


def case_text(check: CheckResult, notation: Notation) -> str:
    case = check.case
    if not case or not case.title:
        return case.position if case else ""
    return notation.aside(case.title.to(notation.lang), case.position)
