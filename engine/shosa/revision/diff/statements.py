"""The parts of a clause as lines that can stand side by side, spelt as in the clause's file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from shosa.edition import rules
from shosa.edition.clause import Check, ClauseTable, Declaration, Input, Limit, Reading, Source, Step, TableRow
from shosa.edition.rules import Branch, Expression, Rule, outcomes
from shosa.formula.units import ONE, in_base
from shosa.revision.lint.spelling import interval

OTHERWISE = "otherwise"


@dataclass(frozen=True, eq=False)
class Statement:
    """One branch of a rule, or one plain fact."""

    text: str
    #: For a branch: its conditions, each a formula, a choice of reading or OTHERWISE; and its outcome.
    conditions: tuple[Expression | str, ...] = ()
    rule: Rule | None = None
    declared: Declaration | None = None
    #: The basis that a branch states for itself, and "warn" if it warns.
    marks: tuple[str, ...] = ()
    #: For a table's row: each column with its value.
    cells: tuple[tuple[Declaration, rules.Constant], ...] = ()

    def __str__(self) -> str:
        conditions = [one if isinstance(one, str) else one.formula.text for one in self.conditions]
        return ": ".join([*conditions, self.text]) + "".join(f" [{mark}]" for mark in self.marks)


@dataclass(frozen=True, eq=False)
class Fact:
    """One thing that is said of an entry. Two are the same if their meanings are equal, or their rules equivalent."""

    text: str = ""
    meaning: object = None
    rule: Rule | None = None
    declared: Declaration | None = None
    cells: tuple[tuple[Declaration, rules.Constant], ...] = ()

    @property
    def statements(self) -> list[Statement]:
        return list(_branches(self.rule, self.declared)) if self.rule else [Statement(self.text, cells=self.cells)]


def _branches(rule: Rule, declared: Declaration | None) -> Iterator[Statement]:
    for outcome, way in outcomes(rule):
        conditions = tuple("=".join(one) if isinstance(one, tuple) else one or OTHERWISE for one in way.conditions)
        marks = tuple(mark for branch in way.branches for mark in marks_of(branch))
        yield Statement(_outcome(outcome, declared), conditions, outcome, declared, marks)


def marks_of(branch: Branch) -> list[str]:
    return [*filter(None, [branch.basis]), *(["warn"] if branch.warn else [])]


def _outcome(rule: Rule, declared: Declaration | None = None) -> str:
    match rule:
        case Expression():
            return rule.formula.text
        case rules.Constant(value=bool()):
            return str(rule.value).lower()
        case rules.Constant():
            return f"{rule.value} {declared.unit.text if declared and declared.unit else ''}".strip()
        case rules.Refuse():
            return "refuse"
        case rules.Lookup():
            return f"{rule.table}[{', '.join(key.formula.text for key in rule.keys.values())}].{rule.column}"
        case rules.Call():
            return f"{rule.clause}({', '.join(f'{key}={_outcome(item)}' for key, item in rule.arguments.items())})"
        case rules.Items():
            return f"[{', '.join(map(_outcome, rule.calls))}]"
        case rules.Each():
            return f"[{_outcome(rule.call)} for {rule.variable} in {rule.over.formula.text}]"
        case rules.Iterate():
            start, tolerance = _outcome(rule.start, declared), _outcome(rule.tolerance, declared)
            return f"iterate {_outcome(rule.result)} from {start} to within {tolerance} in {rule.most_rounds} rounds"
        case rules.Cases() | rules.ByReading():
            return "{" + "; ".join(map(str, _branches(rule, declared))) + "}"


def plain(text: object) -> Fact:
    return Fact(str(text), str(text))


def pedigree(source: Source) -> dict[str, Fact]:
    cited = f"{source.document} {source.at}".strip()
    return {"basis": plain(source.basis), **({"source": plain(cited)} if cited else {})}


def _described(declared: Declaration) -> dict[str, Fact]:
    facts = {}
    if declared.like or (declared.unit and declared.unit.text):
        unit = declared.unit or ONE
        # A number that a user gives for an input is in its unit. For other values only the dimension tells.
        meaning = (declared.like, unit.dimension, unit.scale if isinstance(declared, Input) else None)
        facts["unit"] = Fact(f"like {declared.like}" if declared.like else unit.text, meaning)
    if declared.choices:
        facts["choices"] = Fact(", ".join(map(str, declared.choices)), frozenset(declared.choices))
    return facts


def of_value(declared: Declaration) -> dict[str, Fact]:
    facts = {"rule": Fact(rule=declared.rule, declared=declared)} if isinstance(declared, Step) else {}
    facts |= _described(declared)
    if isinstance(declared, Step):
        if span := declared.adjustable:
            facts["adjustable"] = Fact(f"{span.low} – {span.high}", (span.low, span.high))
        facts |= {"partial_factor": plain("true")} if declared.partial_factor else {}
        return facts | pedigree(declared.source)
    assert isinstance(declared, Input)
    facts["type"] = plain(declared.type + ", optional" * declared.optional + ", axial" * declared.axial)
    if declared.bounds:
        facts["bounds"] = Fact(interval(declared.name, declared.span, declared.unit or ONE), declared.span)
    if declared.default:
        facts["default"] = Fact(rule=declared.default, declared=declared)
        facts |= pedigree(declared.source)
    forms = [" ".join(filter(None, [form.tag, form.shorthand, _outcome(form.call)])) for form in declared.forms]
    forms += [f"by {declared.by}"] if declared.by else [f"as {'.'.join(declared.same_as)}"] if declared.same_as else []
    return facts | ({"forms": plain("; ".join(forms))} if forms else {})


def of_limit(limit: Limit) -> dict[str, Fact]:
    when = {"when": Fact(rule=limit.when)} if limit.when else {}
    return {"require": Fact(rule=limit.require), **when, "action": plain(limit.action), **pedigree(limit.source)}


def of_check(check: Check) -> dict[str, Fact]:
    return {
        "when": Fact(rule=check.when),
        **{step.name: Fact(rule=step.rule, declared=step) for step in check.steps},
        **({"covers": Fact(", ".join(check.covers), frozenset(check.covers))} if check.covers else {}),
        "clause": plain(check.clause),
        **pedigree(check.ratio.source),
    }


def of_reading(reading: Reading) -> dict[str, Fact]:
    return {"default": plain(reading.default), "choices": plain(", ".join(sorted(reading.choices)))}


def of_table(table: ClauseTable) -> dict[str, Fact]:
    def listed(columns: dict[str, Declaration]) -> Fact:
        meaning = {name: (column.unit or ONE).dimension for name, column in columns.items()}
        return Fact(
            ", ".join(f"{name} ({one.unit.text})" if one.unit else name for name, one in columns.items()), meaning
        )

    between = {"interpolated": plain(", ".join(sorted(table.interpolated)))} if table.grids else {}
    return {"keys": listed(dict(table.keys)), "columns": listed(dict(table.columns)), **between}


def of_row(table: ClauseTable, row: TableRow) -> dict[str, Fact]:
    cells = tuple((column, rules.Constant(row.cells[name], row.place)) for name, column in table.columns.items())
    text = ", ".join(f"{column.name} = {_outcome(cell, column)}" for column, cell in cells)
    meaning = {
        column.name: cell.value if isinstance(cell.value, str) else in_base(cell.value, column.unit or ONE)
        for column, cell in cells
    }
    return {"cells": Fact(text, meaning, cells=cells), **pedigree(row.source)}
