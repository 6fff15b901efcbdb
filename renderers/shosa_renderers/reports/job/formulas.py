"""For a report of sheets: each formula that was used, once; and an appendix that says where each comes from."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby

from shosa.edition.clause import Clause, Declaration, Step
from shosa.edition.code import DesignCode
from shosa.edition.rules import ByReading, Expression, Rule
from shosa.evaluation.trace import derivation, outcome_of
from shosa.evaluation.value import Chosen, Given, LookedUp, Read, Stated, Value
from shosa.formula.formula import of_tree
from shosa.job.tracing import MemberTrace
from shosa.text import _, prose
from shosa_renderers.document import lines
from shosa_renderers.document.calculation import is_frame
from shosa_renderers.document.clauses import in_reading_order
from shosa_renderers.document.linear import GAP, Faint, linear
from shosa_renderers.document.maths import Fence, Letter, Maths, Script, Sign, Words, row
from shosa_renderers.document.model import (
    Anchor,
    Block,
    Column,
    Heading,
    Inline,
    LeadRow,
    Line,
    Paragraph,
    Strong,
    Table,
)
from shosa_renderers.document.notation import Notation, clause_anchor, described, first_stated
from shosa_renderers.document.rules import RulePrinter
from shosa_renderers.document.typeset import negated, with_symbols
from shosa_renderers.page.widths import line_width
from shosa_renderers.reports.job.inputs import records, within

#: In em. Formulas that are no longer than the first stand two to a row; the cases of one share a line up to the second.
_HALF_ROW, _WHOLE_ROW = 16, 46


@dataclass
class Usage:
    """One value for each way in which a step came about. It lets go of the traces that add nothing."""

    found: dict[Hashable, Value] = field(default_factory=dict)
    #: The clauses of sections and other records, whose formulas are plain geometry.
    of_records: set[Clause] = field(default_factory=set)

    def add(self, trace: MemberTrace, values: Iterable[Value]) -> None:
        own = [record for _declared, record in records(trace.scope)]
        for value in values:
            if self.found.setdefault(_way(value), value) is value and within(value.scope, own):
                self.of_records.add(value.scope.clause)

    @property
    def values(self) -> list[Value]:
        return list(self.found.values())

    def by_clause(self) -> dict[Clause, list[Value]]:
        clauses: dict[Clause, list[Value]] = {}
        for value in sorted(self.values, key=_place):
            clauses.setdefault(value.scope.clause, [])
            clauses.setdefault(value.clause, []).append(value)
        return {clause: clauses[clause] for clause in in_reading_order(clauses)}


def _way(value: Value) -> Hashable:
    declared, derived = value.declaration, derivation(value)
    how = derived.outcome.how
    branches = tuple(id(taken.branch) if taken else None for _passed, taken in derived.choices)
    words = (
        (how.row, *(key.data for key in how.keys.values() if isinstance(key.data, str)))
        if isinstance(how, LookedUp)
        else ()
    )
    constant = value.data if declared.parameter and isinstance(first_stated(value).how, Stated | Given) else None
    outcome = type(how).__name__, words, constant, value.provisional, _unneeded(value)
    return declared.name, declared.place, value.clause, branches, outcome


def _place(value: Value) -> int:
    """Among its clause's steps. A check's own steps, and what a clause works out for another, come last."""
    names = list(value.clause.steps)
    return names.index(value.name) if value.clause.steps.get(value.name) is value.declaration else len(names)


def formula_target(value: Value) -> str:
    return clause_anchor(value.clause.id)


def formula_rows(usage: Usage, code: DesignCode, notation: Notation) -> dict[Clause, list[tuple[Line, ...]]]:
    """For each clause that has a formula to state."""
    clauses = ((clause, values) for clause, values in usage.by_clause().items() if clause not in usage.of_records)
    return {
        clause: rows for clause, values in clauses if (rows := list(_rows(RulePrinter(code, clause, notation), values)))
    }


def formulas(stated: Mapping[Clause, list[tuple[Line, ...]]], notation: Notation, number: int) -> Iterator[Block]:
    say = notation.say
    rows = [cells for clause, own in stated.items() for cells in (LeadRow((_title(clause, notation),)), *own)]
    yield Heading(1, str(number), say(_("Formulas")), "formulas")
    note = _(
        "These are the formulas that were used, in the cases that arose. A member's sheet puts numbers into them, "
        "and a power of ten at the end turns N and mm into the unit of the result."
    )
    yield Paragraph((say(note),), "note")
    columns = (Column((say(_("Item")),), weight=15), Column((say(_("Formula")),), weight=_HALF_ROW + 1)) * 2
    yield Table("", columns, tuple(rows), dense=True)


def _title(clause: Clause, notation: Notation) -> Line:
    number, source = notation.numbers.get(clause.id, clause.id), clause.source
    at = source.at if source.at != number and source.basis != "derived" else ""
    title = Strong(f"{number}\u2002{notation.say(clause.title)}")
    return (Anchor(clause_anchor(clause.id)), title, GAP, *[linear(Faint(at))] * bool(at), *notation.tags(source))


def _rows(printer: RulePrinter, values: list[Value]) -> Iterator[tuple[Line, ...]]:
    stated = _stated(printer, values)
    entries = (_entry(printer, forms) for forms in stated.values())
    for short, run in groupby(entries, lambda entry: line_width(entry[1]) <= _HALF_ROW):
        cells, across = [cell for entry in run for cell in entry], 4 if short else 2
        yield from (tuple(cells[start : start + across]) for start in range(0, len(cells), across))
    if stated and (legend := _legend(printer, stated, values)):
        yield (legend,)


def _entry(printer: RulePrinter, forms: dict[Maths, Value]) -> tuple[Line, Line]:
    """A step's name, and its formulas, each with its condition."""
    notation, own = printer.notation, printer.clause.source
    first = next(iter(forms.values()))
    at = outcome_of(first).source.at
    cases: list[Line] = []
    for formula, value in forms.items():
        source, condition = outcome_of(value).source, _conditions(printer, value, len(forms) > 1)
        before, after = notation.aside("", "\0").split("\0")
        marks = notation.tags(source) if source.basis != own.basis else ()
        cases.append((formula, *((before, *condition, after) if condition else ()), *marks))
    apart = GAP if sum(line_width(case) + 1 for case in cases) <= _WHOLE_ROW else "\n"
    label = (
        notation.label(described(first)) * bool(described(first).label),
        *((" ", linear(Faint(at))) if at and at != own.at else ()),
    )
    return label, tuple(part for case in cases for part in (apart, *case))[1:]


def _stated(printer: RulePrinter, values: list[Value]) -> dict[Declaration, dict[Maths, Value]]:
    """Each formula as symbol = expression, with a value that it gave."""
    notation, found = printer.notation, dict[Declaration, dict[Maths, Value]]()
    telling = set()
    for value in sorted(values, key=lambda value: (_place(value), _branch_numbers(value))):
        declared = value.declaration
        if not isinstance(value.data, float) or not lines.has_line(value, notation):
            continue
        if isinstance(outcome_of(value).how, LookedUp) or _unneeded(value):
            continue
        if isinstance(declared, Step) and printer.clause is value.scope.clause:
            form = printer.outcome(declared, _rule_taken(value, declared.rule))
        else:
            form = lines.line(value, notation).forms[0]
        symbol = notation.symbol(described(value))
        found.setdefault(declared, {}).setdefault(row(symbol, Sign("="), form), value)
        if not _is_symbol(form) or outcome_of(value).source.basis == "primary":
            telling.add(declared)
    return {declared: forms for declared, forms in found.items() if declared in telling or len(forms) > 1}


def _unneeded(value: Value) -> bool:
    """What the member's or the checks' own clause works out to no effect."""
    return is_frame(value.scope) and lines.is_void(value)


def _is_symbol(form: Maths) -> bool:
    """Or its size. A step that only takes another's value is no formula."""
    first, *others = row(form).parts
    if isinstance(first, Fence) and first.left == "|" and not others:
        return _is_symbol(first.inner)
    if isinstance(first, Script) and first.sup in (None, Sign("′", tight=True)):
        first = first.base
    return not others and isinstance(first, Letter)


def _branch_numbers(value: Value) -> list[int]:
    return [len(passed) for passed, _taken in derivation(value).choices]


def _rule_taken(value: Value, rule: Rule) -> Rule:
    how = value.how
    if isinstance(how, Chosen) and how.taken and isinstance(how.taken.outcome, Value):
        return _rule_taken(how.taken.outcome, how.taken.branch.rule)
    if isinstance(how, Read) and isinstance(rule, ByReading):
        return _rule_taken(how.value, rule.choices[how.choice])
    return rule


def _conditions(printer: RulePrinter, value: Value, several: bool) -> Line:
    """Those that compare numbers; and the others too, where they tell several formulas apart."""
    found: list[Expression] = []
    for passed, taken in derivation(value).choices:
        if taken and taken.branch.when and taken.condition:
            found += [taken.branch.when] if several or lines.measures(taken.condition) else []
        else:
            failed = (one.branch.when for one in passed if one.condition and lines.measures(one.condition))
            found += [replace(when, formula=of_tree(negated(when.formula.tree))) for when in failed if when]
    if several and not found:
        return (printer.notation.say(_("Otherwise")),)
    return tuple(part for when in found for part in (printer.notation.say(_(", ")), linear(printer.formula(when))))[1:]


def _legend(printer: RulePrinter, stated: dict[Declaration, dict[Maths, Value]], values: list[Value]) -> Line:
    """The symbols in a clause's formulas that it has no formula for, with the values of its constants."""
    notation = printer.notation
    wanted = {
        one.value.declaration for forms in stated.values() for value in forms.values() for one in lines.operands(value)
    }
    entries: list[Inline] = []
    for declared in printer.clause.declarations.values():
        symbol = notation.symbol(declared)
        if declared in wanted and declared not in stated and declared.label and not isinstance(symbol, Words):
            constants = {
                notation.amount(one): one for one in values if one.declaration is declared and declared.parameter
            }
            entries += [GAP, linear(symbol, " ", Faint(notation.label(declared)))]
            for amount, value in constants.items():
                why = notation.aside("", notation.listing(lines.reasons(value, notation)) * (len(constants) > 1))
                entries += [" ", linear(amount, *[Faint(why)] * bool(why))]
    return (linear(Faint(notation.say(_("where")))), *entries) if entries else ()


def record_formulas(usage: Usage, code: DesignCode, notation: Notation) -> Iterator[Block]:
    rows: list[tuple[Line, ...]] = []
    for clause, values in usage.by_clause().items():
        if clause in usage.of_records and (stated := _stated(RulePrinter(code, clause, notation), values)):
            line = tuple(part for forms in stated.values() for formula in forms for part in (GAP, linear(formula)))
            rows.append(((Anchor(clause_anchor(clause.id)), notation.say(clause.title)), line[1:]))
    if rows:
        yield Table("", (Column((), weight=1), Column((), weight=7)), tuple(rows), dense=True)


def supplements(stated: Iterable[Clause], notation: Notation) -> Iterator[Block]:
    """Why each supplement among the formulas is as it is."""
    rows = tuple(
        (
            (
                notation.link(clause.id),
                f" {notation.say(clause.title)}",
                notation.say(_(": ")),
                *with_symbols(prose(clause.commentary, notation.lang)),
            ),
        )
        for clause in stated
        if clause.source.basis == "derived" and clause.commentary
    )
    if rows:
        yield Table("", (Column(()),), rows, dense=True)


def versions(clauses: Iterable[Clause], stated: set[str], notation: Notation) -> Iterator[Block]:
    """A clause that has no formula has its title here, and links to it lead here."""
    parts: list[Inline] = []
    for clause in in_reading_order(clauses):
        anchor, number = clause_anchor(clause.id), notation.numbers.get(clause.id, clause.id)
        stamp = f"{clause.id * (clause.id != number)} v{clause.version} {clause.hash[:8]}".strip()
        title = "" if anchor in stated else f" {notation.say(clause.title)}"
        parts += [GAP, *[Anchor(anchor)] * (anchor not in stated), linear(number + title, " ", Faint(stamp))]
    yield Table("", (Column(()),), ((tuple(parts[1:]),),), dense=True)
