"""A member's sheet: one page of numbers, from which each ratio can be worked again."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from shosa.edition.clause import Clause, Input
from shosa.edition.code import effects_of
from shosa.evaluation.value import Scope, Value
from shosa.formula.units import ONE
from shosa.job.tracing import MemberTrace
from shosa.job.verdicts import MemberResult
from shosa.text import _
from shosa_renderers.deciding import deciding
from shosa_renderers.document.calculation import defining
from shosa_renderers.document.clauses import is_number
from shosa_renderers.document.linear import GAP, linear
from shosa_renderers.document.lines import symbol_of
from shosa_renderers.document.model import Block, Column, Heading, LeadRow, Line, Linear, Paragraph, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.page import layout
from shosa_renderers.page.widths import text_width
from shosa_renderers.reports.job.checks import ratio_in_numbers, signed_label
from shosa_renderers.reports.job.facts import Facts
from shosa_renderers.reports.job.fitting import fitted
from shosa_renderers.reports.job.inputs import records
from shosa_renderers.reports.job.working import Working
from shosa_renderers.reports.verdicts import verdict_cell, verdict_mark

_CIRCLED = "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳"
#: The room that the chapter's heading and note take above the first sheet.
_CHAPTER_HEADING = 5.0
#: In em.
_LONGEST_CITATION = 11


@dataclass(frozen=True)
class MemberSheet:
    """It holds no trace, so thousands can wait for the numbers of the clauses that they cite."""

    head: tuple[Block, ...]
    checks: Table
    #: For each check.
    clauses: tuple[str, ...]
    foot: tuple[Block, ...]

    def blocks(self, notation: Notation) -> list[Block]:
        ids = iter(self.clauses)

        def cited(place: Line) -> Line:
            clause = next(ids)
            return (notation.link(clause, "".join(map(str, place))) if clause else "—",)

        rows = tuple(
            LeadRow((*cells[:-1], cited(cells[-1]))) if isinstance(cells, LeadRow) else cells
            for cells in self.checks.rows
        )
        return [*self.head, replace(self.checks, rows=rows), *self.foot]


def sheet(
    result: MemberResult, trace: MemberTrace, heading: Heading, notation: Notation, target: Callable[[Value], str]
) -> MemberSheet:
    """`trace` holds the rows of the other sign too. `target` gives the anchor that a value's number links to."""
    say, terms = notation.say, trace.scope.run.code.terms
    used = set(trace.values())

    def linked(value: Value) -> str:
        return target(value) if value in used else ""

    working = Working([record for _declared, record in records(trace.scope)], notation, linked)
    items = [working.items(check) if check.scope else [] for check in trace.checks]
    facts = Facts(trace, notation, working.taken, used, linked)
    cases = _cases(trace)
    governing = deciding(result)
    outcome = f"{say(governing.label)}{GAP}{say(terms['ratio'])} {ratio_text(governing.ratio)}{GAP}{say(_('Verdict'))} "
    head = (
        replace(heading, aside=(outcome, *verdict_cell(result.verdict, result.provisional, notation))),
        *([Paragraph((result.member.note,), "note")] if result.member.note else []),
        *facts.head(),
        *_forces(trace, cases, notation, linked),
    )
    table, foot = _checks(result, trace, cases, notation, linked), tuple(facts.foot())
    taken = sum(map(layout.block_height, (*head, *foot))) + _CHAPTER_HEADING * (not heading.new_page)
    filled = fitted(table, trace.result.checks, items, taken, notation)
    return MemberSheet(head, filled, tuple(check.result.clause for check in trace.checks), foot)


def _cases(trace: MemberTrace) -> dict[Scope, str]:
    """A mark for each set of forces that governs a check."""
    marks: dict[object, str] = {}
    found = {}
    for check in trace.checks:
        if check.scope and (case := check.result.case) and check.loaded:
            forces = tuple((name, float(entry.data)) for name, entry in case.forces.items())
            key = (case.title, case.position, case.state.id, forces)
            number = len(marks)
            found[check.scope] = marks.setdefault(key, _CIRCLED[number : number + 1] or f"({number + 1})")
    return found


def _forces(
    trace: MemberTrace, cases: dict[Scope, str], notation: Notation, target: Callable[[Value], str]
) -> Iterator[Table]:
    say, code = notation.say, trace.scope.run.code
    rows = {
        cases[check.scope]: (check.scope, check.result.case)
        for check in trace.checks
        if check.scope in cases and check.loaded
    }
    forces: dict[str, Input] = dict(code.forces(trace.result.member.kind))
    for call, _case in rows.values():
        forces = {**effects_of(call.clause), **forces}
    order = [*code.forces(trace.result.member.kind), *forces]
    acting = [
        name
        for name in dict.fromkeys(order)
        if any(call.given(name) and call.value(name).data for call, _case in rows.values())
    ]
    if not acting:
        return
    units = {name: code.practical(forces[name].unit or ONE) for name in acting}
    placed = any(case and case.position for _call, case in rows.values())
    cells: list[tuple[Line, ...]] = []
    for mark, (call, case) in rows.items():
        assert case
        state = say(case.state.name) if case.state.checks else ""
        title = notation.aside(say(case.title), state) if case.title else state or say(_("As given"))
        numbers = (
            linear(notation.number(call.value(name), units[name]), target=target(call.value(name)))
            if call.given(name)
            else "—"
            for name in acting
        )
        cells.append(((mark,), (title,), *[(case.position,)] * placed, *((number,) for number in numbers)))
    columns = (
        Column((say(_("Design forces")),), "center", 0.4),
        Column((say(_("Governing case")),), weight=4.5),
        *[Column((say(_("Position")),), "center", 0.7)] * placed,
        *(
            Column((linear(notation.symbol(forces[name]), f" ({unit.pretty})" if unit.text else ""),), "right")
            for name, unit in units.items()
        ),
    )
    yield Table("", columns, tuple(cells), dense=True)


def _checks(
    result: MemberResult,
    trace: MemberTrace,
    cases: dict[Scope, str],
    notation: Notation,
    target: Callable[[Value], str],
) -> Table:
    """A row for each check. A clause that goes by a running number is left blank."""
    say, governing = notation.say, deciding(result)
    rows: list[tuple[Line, ...]] = []
    for check in trace.checks:
        found, ratio = check.result, ratio_text(check.result.ratio)
        mark = cases.get(check.scope, "") if check.scope and check.loaded and len(set(cases.values())) > 1 else ""
        final = defining(check.ratio) if check.ratio and not check.ratio.absent else None
        numbers, anchor = ratio_in_numbers(check, notation), target(final) if final else ""
        rows.append(
            (
                (" ".join(filter(None, [signed_label(check, trace, notation), mark])),),
                (linear(symbol_of(final, notation), " = ", numbers, target=anchor),) if final and numbers else (),
                *(
                    (linear(notation.amount(value), target=target(defining(value))) if value else "—",)
                    for value in check.compared
                ),
                (Linear((("bold" if found is governing and final else "upright", ratio),), anchor),),
                (verdict_mark(found.verdict, notation),),
                (_place(trace.scope.run.code.clauses[found.clause]) if found.clause else "",),
            )
        )
    columns = (
        Column((say(_("Check", context="column")),), weight=13, hanging=True),
        Column((say(_("Working")),), weight=22, hanging=True),
        *(Column((say(heading),), "right", 7) for heading in trace.headings),
        Column((say(trace.scope.run.code.terms["ratio"]),), "right", 4),
        Column((say(_("Verdict")),), "center", 3.4),
        Column((say(_("Clause")),), "center", 6),
    )
    return Table("", columns, tuple(map(LeadRow, rows)), dense=True)


def _place(clause: Clause) -> str:
    """Its own number, or else its place in its document if that is short."""
    at = clause.source.at * (clause.source.basis != "derived")
    return clause.id if is_number(clause.id) else at * (text_width(at) <= _LONGEST_CITATION)
