"""Clauses as parts of a document: one in full, or the appendix of those that a report used."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from shosa.edition.clause import BOUNDS, Clause, ClauseTable, Declaration, Input, Source, Step, TableRow
from shosa.edition.code import DesignCode
from shosa.edition.rules import Call, Cases, Each, Expression, Items, Lookup, parts
from shosa.evaluation.value import Value
from shosa.formula.tree import Name
from shosa.text import _, prose
from shosa_renderers.document.maths import Words, plain
from shosa_renderers.document.model import Block, Bullets, Column, Heading, Inline, Line, Paragraph, Strong, Table
from shosa_renderers.document.notation import BASES, Notation, clause_anchor
from shosa_renderers.document.rules import RulePrinter
from shosa_renderers.document.typeset import with_symbols

#: An appendix leaves out a longer table. The rows that were used stand with the design conditions.
MOST_ROWS_IN_APPENDIX = 12


def source_text(code: DesignCode, source: Source, notation: Notation) -> str:
    document = code.documents[source.document].to(notation.lang) if source.document else ""
    return (
        notation.aside(f"{document} {source.at}".strip(), BASES[source.basis].to(notation.lang))
        if document
        else BASES[source.basis].to(notation.lang)
    )


def in_reading_order(clauses: Iterable[Clause]) -> list[Clause]:
    """Numbered clauses first, with 5.10 after 5.9."""
    return sorted(
        clauses,
        key=lambda clause: (not is_number(clause.id), re.sub(r"\d+", lambda match: match[0].zfill(6), clause.id)),
    )


def appendix(code: DesignCode, values: Iterable[Value], notation: Notation, also: Iterable[str] = ()) -> list[Block]:
    """The clauses that these values came from, and those with the ids `also`, each with the steps that were used."""
    used: dict[Clause, set[Declaration]] = {code.clauses[id]: set() for id in also}
    for value in values:
        used.setdefault(value.clause, set())
        used.setdefault(value.scope.clause, set()).add(value.declaration)
    if not used:
        return []
    blocks: list[Block] = [
        Heading(
            1,
            notation.say(_("Appendix")),
            notation.say(_("Clauses", context="appendix")),
            "appendix",
            new_page=True,
        ),
        Paragraph((notation.say(_("These are the steps of each clause that the checks used.")),), "note"),
    ]
    for clause in in_reading_order(used):
        blocks += clause_blocks(code, clause, notation, used[clause])
    return blocks


def numbering(notation: Notation, values: Iterable[Value], also: Iterable[Clause] = ()) -> Notation:
    """A notation that cites the clauses of this appendix by number where their id is only a name."""
    used = {*also, *(clause for value in values for clause in (value.clause, value.scope.clause))}
    named = [clause.id for clause in in_reading_order(used) if not is_number(clause.id)]
    return replace(notation, numbers={id: notation.say(_("A-{number}", number=n)) for n, id in enumerate(named, 1)})


def is_number(id: str) -> bool:
    return bool(re.fullmatch(r"[A-Z]?[\d.()-]+", id))


def clause_blocks(
    code: DesignCode, clause: Clause, notation: Notation, used: Collection[Declaration] | None = None
) -> list[Block]:
    """The whole clause; or, given the declarations that a report `used`, what a reader of that report needs."""
    say, lang, printer, whole = notation.say, notation.lang, RulePrinter(code, clause, notation), used is None
    stamp = say(
        _("clause file {id}, version {version}, {hash}", id=clause.id, version=clause.version, hash=clause.hash[:8])
    )
    blocks: list[Block] = [
        Heading(
            2, notation.numbers.get(clause.id, clause.id), clause.title.to(lang), clause_anchor(clause.id), listed=False
        ),
        Paragraph(
            (
                say(_("Source: "))
                + source_text(code, clause.source, notation)
                + say(_("; ", context="alternatives"))
                + stamp,
            ),
            "note",
        ),
    ]
    if whole and clause.inputs:
        blocks.append(_inputs(printer))
    for step in clause.steps.values():
        if whole:
            first, *others = printer.calculations(step)
            blocks += [
                replace(first, label=notation.aside(first.label, step.name if first.label != step.name else "")),
                *others,
            ]
        elif used and step in used and _worth_stating(step, notation):
            blocks += printer.calculations(step, whole=False)
    for table in clause.tables.values():
        if whole or len(table.rows) <= MOST_ROWS_IN_APPENDIX:
            blocks.append(data_table(table, table.rows, notation))
    if whole:
        blocks += _listed(say(_("Limits")), _limits(printer))
        blocks += _listed(say(_("Checks")), _checks(printer))
        blocks += _listed(say(_("Assumptions")), ((prose(text, lang),) for text in clause.assumptions))
    if clause.commentary:
        blocks.append(Paragraph((Strong(say(_("Commentary. "))), *with_symbols(prose(clause.commentary, lang)))))
    for reading in clause.readings.values():
        chosen, title = code.choice(reading.name), with_symbols(say(_(": ")) + reading.title.to(lang))
        if whole:
            choices = (
                (
                    Strong(choice + say(_(" (in force)")) * (choice == chosen)),
                    say(_(": ")),
                    *with_symbols(prose(reason, lang)),
                )
                for choice, reason in reading.choices.items()
            )
            blocks += _listed(say(_("Reading ", context="heading")) + reading.name, choices, *title)
        else:
            reason = with_symbols(prose(reading.choices[chosen], lang))
            blocks += _listed(say(_("Reading ", context="heading")).strip(), [reason], *title)
    return blocks + _listed(say(_("Slips in the document")), (with_symbols(prose(slip, lang)) for slip in clause.slips))


def _worth_stating(step: Step, notation: Notation) -> bool:
    """Not the steps that only hand values from one clause to another, set a flag, or read a table printed below."""
    if not step.label or any(isinstance(part, Call | Each | Items | Lookup) for part in parts(step.rule)):
        return False
    if isinstance(step.rule, Expression) and isinstance(step.rule.formula.tree, Name):
        return False
    return isinstance(step.rule, Cases) or not isinstance(notation.symbol(step), Words)


def data_table(table: ClauseTable, rows: Iterable[TableRow], notation: Notation) -> Table:
    def column(declared: Declaration, key: bool) -> Column:
        unit = f" ({declared.unit.pretty})" if declared.unit and declared.unit.text else ""
        symbol = notation.symbol(declared)
        title: Line = (f"{notation.label(declared)} " * bool(declared.label), symbol, unit)
        return Column(
            (notation.label(declared) + unit,) if isinstance(symbol, Words) else title,
            "left" if key else "center",
            1.6 if key else 1,
        )

    def cells(row: TableRow) -> tuple[Line, ...]:
        keys = [(notation.cell(declared, row.keys[name]),) for name, declared in table.keys.items()]
        values: list[Line] = [(notation.choice(declared, row.cells[name]),) for name, declared in table.columns.items()]
        marks = notation.tags(row.source) if row.source.basis != table.source.basis else ()
        return (*keys, *values[:-1], (*values[-1], *marks))

    columns = (
        *(column(key, True) for key in table.keys.values()),
        *(column(one, False) for one in table.columns.values()),
    )
    return Table(notation.table_title(table), columns, tuple(map(cells, rows)))


def _listed(title: str, items: Iterable[Line], *more: Inline) -> list[Block]:
    return [Paragraph((Strong(title), *more)), Bullets(found)] if (found := tuple(items)) else []


def _inputs(printer: RulePrinter) -> Table:
    notation, say = printer.notation, printer.notation.say
    signs = dict(zip(BOUNDS, [">", "≥", "<", "≤"], strict=True))

    def allowed(declared: Input) -> str:
        remarks = [f"{signs[name]} {bound}" for name, bound in declared.bounds]
        forms = printer.code.original(declared).forms
        options = [str(choice) for choice in declared.choices] or [form.call.clause for form in forms]
        remarks += [" | ".join(options)] if 0 < len(options) <= MOST_ROWS_IN_APPENDIX else []
        remarks += [say(_("default ")) + plain(printer.outcome(declared, declared.default))] if declared.default else []
        return notation.listing([*remarks, *[say(_("optional"))] * declared.optional])

    titles = (say(_("Input")), say(_("Meaning")), say(_("Unit")), say(_("Allowed")))
    rows = tuple(
        ((name,), (notation.label(declared),), (declared.unit.pretty if declared.unit else "",), (allowed(declared),))
        for name, declared in printer.clause.inputs.items()
    )
    return Table(
        "", tuple(Column((title,), weight=weight) for title, weight in zip(titles, (1, 3, 1, 3), strict=True)), rows
    )


def _limits(printer: RulePrinter) -> Iterator[Line]:
    say = printer.notation.say
    for limit in printer.clause.limits:
        when: Line = printer.notation.around(_("If {condition}, "), printer.formula(limit.when)) if limit.when else ()
        otherwise = say(_(". Else a warning: ")) if limit.action == "warn" else say(_(". Else: "))
        yield (*when, printer.formula(limit.require), otherwise + limit.message.to(printer.notation.lang))


def _checks(printer: RulePrinter) -> Iterator[Line]:
    for check in printer.clause.checks.values():
        yield (
            Strong(check.id),
            f" {check.label.to(printer.notation.lang)} [{check.clause}]: ",
            printer.formula(check.when),
        )
