"""Lays out one member's sheet: inputs, results, the report's steps, and all that a change may come to need."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from shosa.evaluation.trace import in_order
from shosa.evaluation.value import Scope, Value
from shosa.job.model import ForceCase, Job
from shosa.job.tracing import MemberTrace, trace_member
from shosa.job.verdicts import MemberResult
from shosa.text import _
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.lines import has_line
from shosa_renderers.document.model import Calculation, Heading
from shosa_renderers.document.notation import Notation
from shosa_renderers.excel.cells import Cell, Cells, Translations
from shosa_renderers.excel.inputs import given, is_input, is_own, of_a_load
from shosa_renderers.excel.outcomes import ResultLine, calls, forces_of, is_complete, outcomes
from shosa_renderers.excel.watch import WatchedRun
from shosa_renderers.reports.job.member import Chapter


@dataclass(frozen=True)
class Title:
    text: str
    #: 1 begins a part of the sheet; 2 and 3 are the report's sections and their headings.
    level: int


@dataclass(frozen=True)
class StepCell:
    cell: Cell
    #: The report's step, if it has one for the cell.
    step: Calculation | None = None


Entry = Title | StepCell


@dataclass(frozen=True)
class SheetLayout:
    trace: MemberTrace
    cells: Cells
    #: True if all of the member's forces are on the sheet.
    complete: bool
    inputs: list[Entry]
    outcomes: list[ResultLine]
    steps: list[Entry]
    limits: list[Entry]
    #: Branches and checks that the present inputs do not reach.
    others: list[Entry]


def lay_out(job: Job, result: MemberResult, number: int, notation: Notation, translations: Translations) -> SheetLayout:
    """`number` is that of the member's chapter in the report."""
    member = result.member
    trace = trace_member(job, result, WatchedRun(job.code).start(job.code.clauses[member.kind.clause], member.inputs))
    cells, scopes = Cells(translations), calls(trace)
    # No curve is drawn here, so each counts as drawn already.
    drawn = {curve for check in trace.checks if (curve := check.curve)}
    blocks = list(Chapter(trace, number, trace.checks, Derivations(notation, "steps"), (), drawn, False).blocks())
    for value in (value for call in (trace.scope, *scopes.values()) for value in given(call)):
        cells.term(value)
    lines = outcomes(trace, scopes, cells)
    placer = _Placer(cells, notation, {scope: case for case, scope in scopes.items()})
    steps = list(placer.report([block for block in blocks if isinstance(block, Heading | Calculation)]))
    inputs = list(placer.inputs(trace.scope))
    limits = list(placer.grouped(placer.left("limit")))
    others = list(placer.grouped(placer.left("constant", "step")))
    return SheetLayout(trace, cells, is_complete(trace), inputs, lines, steps, limits, others)


@dataclass
class _Placer:
    cells: Cells
    notation: Notation
    cases: dict[Scope, ForceCase]
    placed: set[Cell] = field(default_factory=set)

    def report(self, blocks: list[Heading | Calculation]) -> Iterator[Entry]:
        """The report's steps, each after the constants and look-ups that the report only lists beneath it."""
        shown = {self.cells.find(block.value) for block in blocks if isinstance(block, Calculation) and block.value}
        seen: set[Value] = set()
        pending: list[Title] = []
        latest: list[Title] = []
        for block in blocks:
            if isinstance(block, Heading) and block.level > 1:
                latest = [Title(f"{block.number} {block.text}".strip(), min(block.level, 3))]
                pending = [*(title for title in pending if title.level < latest[0].level), *latest]
            elif isinstance(block, Calculation) and block.value:
                seen.update(needed := in_order([block.value], seen))
                found = dict.fromkeys(self.cells.find(value) for value in needed if value.name)
                unshown = [cell for cell in found if cell and cell.role != "input" and cell not in shown]
                # The report prints two calls once if their numbers happen to agree. Here they can come to differ.
                twins = {cell.value.scope for cell in unshown if has_line(cell.value, self.notation)}
                twins.discard(block.value.scope)
                if twinned := [cell for cell in unshown if cell.value.scope in twins and cell not in self.placed]:
                    yield from pending[:-1]
                    yield from self.grouped(twinned)
                    pending = latest
                yield from pending
                yield from (self.entry(cell) for cell in unshown if cell not in self.placed)
                cell, pending = self.cells.find(block.value), []
                free = cell is not None and cell.role != "input" and cell not in self.placed
                yield self.entry(cell if cell and free else self.cells.own(block.value), block)

    def entry(self, cell: Cell, step: Calculation | None = None) -> StepCell:
        self.placed.add(cell)
        return StepCell(cell, step)

    def left(self, *roles: str) -> list[Cell]:
        return [cell for cell in self.cells.cells.values() if cell.role in roles and cell not in self.placed]

    def inputs(self, member: Scope) -> Iterator[Entry]:
        """The member's data, the forces, the effects of the loads at each position, and then the factors."""
        declared = [value for call in (member, *self.cases) for value in given(call)]
        order = {value: place for place, value in enumerate(declared)}
        positions = {
            self.cells.find(value): case.position
            for scope, case in self.cases.items()
            for value in in_order(forces_of(scope).values())
            if is_input(value) and not is_own(value)
        }
        groups: dict[str, list[Cell]] = {}
        for cell in sorted(
            self.left("input"), key=lambda one: (order.get(one.value, len(order)), one not in positions)
        ):
            scope = cell.value.scope
            if of_a_load(cell.value) and scope.label:
                what = _("{load}: effects") if cell in positions else _("{load}: factors")
                title = self.notation.aside(self.notation.say(what.filled(load=scope.label)), positions.get(cell, ""))
            else:
                title = self.title(scope if "[" in scope.path else scope.root)
            groups.setdefault(title, []).append(cell)
        for title, group in groups.items():
            yield Title(title, 3)
            yield from map(self.entry, group)

    def grouped(self, cells: list[Cell]) -> Iterator[Entry]:
        groups: dict[Scope, list[Cell]] = {}
        for cell in cells:
            groups.setdefault(cell.value.scope, []).append(cell)
        for scope, group in groups.items():
            yield Title(self.title(scope), 3)
            yield from map(self.entry, group)

    def title(self, scope: Scope) -> str:
        lang, parts = self.notation.lang, []
        call: Scope | None = scope
        while call:
            if case := self.cases.get(call):
                parts.append(" ".join(filter(None, [case.title.to(lang) if case.title else "", case.position])))
            parts.append(call.label.to(lang) if call.label else "")
            call = call.parent
        title = scope.clause.title.to(lang)
        return self.notation.aside(
            title, self.notation.listing([part for part in dict.fromkeys(reversed(parts)) if part and part != title])
        )
