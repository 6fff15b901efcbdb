"""An edition's unverified provisions, to set beside the book; and for a 計算書, who confirmed which."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from shosa.edition.clause import names_in
from shosa.edition.code import DesignCode
from shosa.edition.confirmations import Confirmation, lapsed, listed
from shosa.edition.provisions import Provision
from shosa.files.tree import Keys
from shosa.text import _
from shosa_renderers.document.clauses import data_table
from shosa_renderers.document.maths import plain
from shosa_renderers.document.model import Block, Column, Document, Heading, Inline, Line, Paragraph, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.rules import RulePrinter


def title(code: DesignCode, id: str, path: Keys, notation: Notation) -> str:
    """What the provision at this place in a clause is, in words."""
    clause, (group, name) = code.clauses[id], path[:2]
    if group == "tables":
        table = clause.tables[str(name)]
        keys = table.rows[int(path[3])].keys
        what = notation.aside(
            table.title.to(notation.lang), notation.listing([notation.cell(table.keys[key], keys[key]) for key in keys])
        )
    elif group == "limits":
        what = notation.aside(
            notation.say(_("Limits")),
            plain(RulePrinter(code, clause, notation).formula(clause.limits[int(name)].require)),
        )
    elif group == "checks":
        what = clause.checks[str(name)].label.to(notation.lang)
    else:
        what = notation.label(clause.declarations[str(name)])
    return clause.title.to(notation.lang) + notation.say(_(": ")) + what


def where(code: DesignCode, provision: Provision, notation: Notation) -> str:
    """Where to look: what it cites, or else what its clause does."""
    source, whole = provision.source, code.clauses[provision.clause].source
    book = code.documents[source.document] if source.document else code.title
    return f"{book.to(notation.lang)} {source.at or (whole.at if whole.document == source.document else '')}".strip()


def provision_entry(code: DesignCode, provision: Provision, notation: Notation) -> dict[str, object]:
    """As JSON lists it."""
    return {
        "clause": provision.clause,
        "of": provision.name,
        "title": title(code, provision.clause, provision.path, notation),
        "where": where(code, provision, notation),
        "figures": {name: figure for name, (_path, figure) in provision.figures.items()},
    }


def typeset(code: DesignCode, provision: Provision, notation: Notation) -> list[Block]:
    clause, (group, name) = code.clauses[provision.clause], provision.path[:2]
    printer = RulePrinter(code, clause, notation)
    if group == "tables":
        table = clause.tables[str(name)]
        return [data_table(table, [table.rows[int(provision.path[3])]], notation)]
    if group == "limits":
        limit = clause.limits[int(name)]
        when: Line = notation.around(_("If {condition}, "), printer.formula(limit.when)) if limit.when else ()
        return [Paragraph((*when, printer.formula(limit.require)))]
    if group == "checks":
        check = clause.checks[str(name)]
        applies = Paragraph(notation.around(_("If {condition}"), printer.formula(check.when)))
        return [applies, *(line for step in check.steps for line in printer.calculations(step))]
    if group == "inputs":
        declared = clause.inputs[str(name)]
        rules = [declared.default] if declared.default else [form.call for form in declared.forms]
        return [Paragraph((notation.say(_("default ")), printer.outcome(declared, rule))) for rule in rules]
    step = clause.steps[str(name)]
    # Where the whole step is in doubt, no branch needs marking.
    whole = provision.source.basis == "unverified"
    lines = [replace(line, label="", cite=(), tags=() if whole else line.tags) for line in printer.calculations(step)]
    symbols = tuple(_symbols(code, provision, names_in(step.rule), notation))
    return [*lines, *([Paragraph((notation.say(_("where")), " ", *symbols), "note")] if symbols else ())]


def _symbols(code: DesignCode, provision: Provision, names: Collection[str], notation: Notation) -> Iterator[Inline]:
    for name in sorted(names):
        own = code.clauses[provision.clause].declarations
        declared = own.get(name) or code.shared_names[name].declarations[name]
        if declared.label and not declared.choices:
            yield from (notation.symbol(declared), notation.say(_(": ")), notation.label(declared), "  ")


def provision_blocks(code: DesignCode, provision: Provision, number: int, notation: Notation) -> list[Block]:
    look = _("Look in: {where}", where=where(code, provision, notation))
    blocks: list[Block] = [
        Heading(3, str(number), title(code, provision.clause, provision.path, notation), f"provision-{number}"),
        Paragraph((notation.say(look),), "note"),
        *typeset(code, provision, notation),
    ]
    for old in (one for one in lapsed(code.content) if (one.clause, one.of) == (provision.clause, provision.name)):
        message = _("{by} confirmed this on {date}, but it has changed since.", by=old.by, date=old.date)
        blocks.append(Paragraph((notation.say(message),), "caution"))
    return blocks


def unverified_report(code: DesignCode, found: Sequence[Provision], lang: str) -> Document:
    notation = Notation(lang, linked=False)
    count = _("Values and formulas that have been compared with no document: {count}", count=len(found))
    blocks = [block for number, one in enumerate(found, 1) for block in provision_blocks(code, one, number, notation)]
    heading = _("Unverified values of {edition}", edition=code.name)
    return Document(lang, notation.say(heading), (*blocks, Paragraph((notation.say(count),))))


def confirmations_table(code: DesignCode, clauses: Collection[str], caption: str, notation: Notation) -> Table | None:
    """Who confirmed what in these clauses."""

    def row(one: Confirmation) -> tuple[Line, ...]:
        what = title(code, one.clause, one.path, notation) if one.path else f"{one.clause} {one.of}"
        corrected = _(
            "corrected to {figures}", figures=notation.listing([str(new) for new in one.corrections.values()])
        )
        outcome = (
            _("lapsed: changed since") if not one.path else corrected if one.corrections else _("as the book has it")
        )
        return (what,), (notation.say(outcome),), (one.page,), (one.by,), (one.date,)

    shown = [*(one for one in listed(code.content) if one.path), *lapsed(code.content)]
    titles = (
        _("Value or formula"),
        _("Outcome", context="of confirming"),
        _("Page", context="of a book"),
        _("Confirmed by"),
        _("Date", context="of confirming"),
    )
    columns = tuple(
        Column((notation.say(text),), weight=weight) for text, weight in zip(titles, (5, 2, 1, 1.4, 1.4), strict=True)
    )
    rows = tuple(row(one) for one in shown if one.clause in clauses)
    return Table(caption, columns, rows) if rows else None
