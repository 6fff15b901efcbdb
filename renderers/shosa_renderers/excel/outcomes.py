"""A member's verdicts as live formulas: every check of the edition, under each set of forces on the sheet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from shosa.edition.clause import Check
from shosa.edition.code import effects_of
from shosa.evaluation.notes import merged
from shosa.evaluation.value import Scope, Value
from shosa.job.model import ForceCase
from shosa.job.rows import condition, covered, outcome
from shosa.job.tracing import CheckTrace, MemberTrace
from shosa.job.verdicts import NG, NOT_CHECKED, OK, CheckResult, verdict_of
from shosa.text import Text, _
from shosa_renderers.excel import terms
from shosa_renderers.excel.cells import Cells
from shosa_renderers.excel.formulas import Expr, all_of, any_of, compared, literal, negated
from shosa_renderers.excel.inputs import filled_in
from shosa_renderers.excel.terms import ALWAYS, FINE, NOTHING, PROVISIONAL, REFUSED, LiveValue

#: A member with no more sets of forces than this has them all on its sheet; otherwise those that govern.
MOST_CASES = 6
OUT_OF_RANGE = _("A value is outside what its clause covers. See the column State.")
_UNCOVERED = _("No check of the edition covers this force.")
_ELSEWHERE = _("Under forces that are not on this sheet: {reason}")


@dataclass(frozen=True)
class ResultLine:
    """One line of a sheet's results."""

    label: Text
    clause: str
    case: ForceCase | None
    #: Whether the line counts at present.
    applies: LiveValue
    #: With the states that decide whether it is checked. A line that can only refuse has no number.
    ratio: LiveValue = NOTHING
    #: As the engine found them. The verdict is None if the line does not count.
    verdict: str | None = None
    stored_ratio: float | None = None
    stored_state: int = FINE
    reason: Text = OUT_OF_RANGE
    #: The result of the job that this line shows.
    result: CheckResult | None = None
    #: The traced ratio.
    value: Value | None = None
    fixed: bool = False


def calls(trace: MemberTrace) -> dict[ForceCase, Scope]:
    """The call of the checks clause under each set of forces on the sheet."""
    member, code = trace.result.member, trace.scope.run.code
    found = {check.result.case: check.scope for check in trace.checks if check.result.case and check.scope}
    wanted = [*(member.cases if is_complete(trace) else ()), *(check.case for check in trace.result.checks)]
    return {
        case: found.get(case) or case.start(code.clauses[member.kind.checks], trace.scope)
        for case in dict.fromkeys(wanted)
        if case
    }


def is_complete(trace: MemberTrace) -> bool:
    """Whether the sheet holds all of the member's forces, so that which of them governs is live too."""
    member = trace.result.member
    own = all(check.case in member.cases for check in trace.result.checks)
    return own and member.share is None and len(member.cases) <= MOST_CASES


def outcomes(trace: MemberTrace, scopes: dict[ForceCase, Scope], cells: Cells) -> list[ResultLine]:
    """The job's own results first, in their order."""
    found: list[ResultLine] = []
    settled = {id for check in trace.result.checks if check.case for id in check.case.state.settles}
    for case, scope in scopes.items():
        scope.run.values = 0
        governed = {check.result.id: check for check in trace.checks if check.result.case is case}
        checks = [_check(scope, case, check, governed.get(id), cells) for id, check in scope.clause.checks.items()]
        asked = (
            line for id, line in zip(scope.clause.checks, checks, strict=True) if case.state.checks or id not in settled
        )
        found += [line for line in asked if line.applies.expr.known is not False]
        found += _uncovered(scope, case, checks, governed, cells)
    found += [_unloaded(trace, scope, case, cells) for case, scope in scopes.items() if case.state.checks is None][:1]
    live = {line.result: line for line in found if line.result}
    own = [live.get(check) or _fixed(check) for check in trace.result.checks]
    others = [line for line in found if not line.result]
    return [*own, *others, *(() if is_complete(trace) else _elsewhere(trace)), _validity(trace, cells)]


def _check(scope: Scope, case: ForceCase, check: Check, traced: CheckTrace | None, cells: Cells) -> ResultLine:
    when = traced.applies if traced and traced.applies else condition(scope, check)
    applies = cells.inline(when)
    if applies.expr.known is False:
        return ResultLine(check.label, check.clause, case, applies)
    values = [*traced.parts.values()] if traced and traced.ratio else [outcome(scope, step) for step in check.steps]
    ratio, value = cells.term(values[-1]), values[-1]
    positive = () if ratio.expr.is_word else terms.unless(compared(ratio.expr, ">=", literal(0)))
    ratio = ratio.resting_on(*(cells.term(one).states for one in values), cells.limits(scope), positive)
    notes = merged([scope.limit_notes, when.notes, *(one.notes for one in values)])
    if not (when.absent or when.data):
        return ResultLine(check.label, check.clause, case, applies, ratio, value=value)
    refusal = next((note.message for note in notes if note.refuses), None)
    state = REFUSED if value.data < 0 else terms.state_of(notes)
    number = None if state == REFUSED else float(value.data)
    verdict = verdict_of(number)
    result = traced.result if traced else None
    return ResultLine(
        check.label, check.clause, case, applies, ratio, verdict, number, state, refusal or OUT_OF_RANGE, result, value
    )


def _uncovered(
    scope: Scope, case: ForceCase, lines: list[ResultLine], governed: dict[str, CheckTrace], cells: Cells
) -> Iterator[ResultLine]:
    """A force that no check deals with is NOT CHECKED."""
    bare, stored = [], False
    for name, force in forces_of(scope).items():
        pairs = zip(lines, scope.clause.checks.values(), strict=True)
        covering = [line for line, check in pairs if name in covered(scope.clause, check)]
        acts = compared(cells.term(force).expr, "!=", literal(0))
        left = LiveValue(all_of([acts, negated(any_of(line.applies.expr for line in covering))]))
        if name in governed and not (result := governed[name].result).clause:
            reason = result.reason or _UNCOVERED
            yield ResultLine(result.label, "", case, left, NOTHING, NOT_CHECKED, None, REFUSED, reason, result)
        else:
            bare.append(left.expr)
            stored |= bool(force.data) and not any(line.verdict for line in covering)
    label, verdict = _("Forces without a check"), NOT_CHECKED if stored else None
    # A combined force may be refused, as for a factor out of its range, though no check applies to it.
    state = terms.worst(*(cells.term(force).states for force in forces_of(scope).values()))
    applies = LiveValue(any_of(bare), terms.unless(Expr(f"{state}<{REFUSED}")))
    yield ResultLine(label, "", case, applies, NOTHING, verdict, None, REFUSED * stored, _UNCOVERED)


def forces_of(scope: Scope) -> dict[str, Value]:
    own = {name: scope.own(name) for name in effects_of(scope.clause)}
    return {name: force for name, force in own.items() if isinstance(force, Value) and not force.absent}


def _unloaded(trace: MemberTrace, scope: Scope, case: ForceCase, cells: Cells) -> ResultLine:
    """Where no force acts no check applies, and the member is OK."""
    forces = forces_of(scope).values()
    applies = LiveValue(all_of(compared(cells.term(force).expr, "==", literal(0)) for force in forces))
    result = next((check for check in trace.result.checks if check.id == "unloaded" and not check.clause), None)
    verdict, ratio = (None, None) if any(force.data for force in forces) else (OK, 0.0)
    label = _("all forces are zero")
    return ResultLine(label, "", case, applies, LiveValue(literal(0)), verdict, ratio, result=result)


def _fixed(check: CheckResult, reason: Text | None = None) -> ResultLine:
    """A result that no formula of the sheet gives."""
    verdict = NOT_CHECKED if reason else check.verdict
    number = None if verdict == NOT_CHECKED else check.ratio
    state = REFUSED if number is None else PROVISIONAL if check.provisional else FINE
    ratio = NOTHING if number is None else LiveValue(literal(number), (str(state),))
    case, result = (None, None) if reason else (check.case, check)
    reason = reason or check.reason or OUT_OF_RANGE
    return ResultLine(
        check.label, check.clause, case, ALWAYS, ratio, verdict, number, state, reason, result, fixed=True
    )


def _elsewhere(trace: MemberTrace) -> Iterator[ResultLine]:
    """An NG hides the forces that could not be checked. Mending it on the sheet must not turn those into OK."""
    for check in trace.result.checks:
        if check.verdict == NG and check.reason:
            yield _fixed(check, _ELSEWHERE.filled(reason=check.reason))


def _validity(trace: MemberTrace, cells: Cells) -> ResultLine:
    """What `shosa check` would refuse as bad input, whether or not a check rests on it."""
    given = [cell for cell in cells.cells.values() if cell.role == "input"]
    scopes = dict.fromkeys([trace.scope, *(cell.value.scope for cell in given)])
    limits = [cells.limits(scope) for scope in scopes if scope.root is trace.scope and filled_in(scope)]
    # A limit or a default may want an optional input that is not there, which is no fault of the others.
    sound = [cell for cell in cells.cells.values() if cell.stored_state < REFUSED]
    wanted = terms.together(*limits)
    state = terms.worst(*(cell.term.states for cell in sound if cell.role == "input" or cell.term.states[0] in wanted))
    label = _("Inputs", context="values")
    return ResultLine(label, "", None, LiveValue(Expr(f"{state}={REFUSED}")))
