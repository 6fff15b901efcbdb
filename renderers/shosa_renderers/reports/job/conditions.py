"""The design conditions of the calculation report: code, materials, factors, loads, readings and assumptions."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from shosa.edition.clause import ClauseTable, Range, Step, TableRow
from shosa.edition.rule_reader import text
from shosa.evaluation.trace import derivation, outcome_of
from shosa.evaluation.value import Given, LookedUp, Value
from shosa.job.model import Job
from shosa.job.results import JobResult
from shosa.text import _, prose
from shosa_renderers.document.clauses import MOST_ROWS_IN_APPENDIX, data_table, in_reading_order
from shosa_renderers.document.lines import reasons
from shosa_renderers.document.model import Block, Bullets, Column, Heading, Line, Paragraph, Strong, Table, Tag
from shosa_renderers.document.notation import BASES, DEFAULT, PROVISIONAL, Notation
from shosa_renderers.document.typeset import with_symbols
from shosa_renderers.reports.confirm import confirmations_table
from shosa_renderers.reports.job.loads import load_conditions

Sections = Mapping[str, Iterable[Block]]


def conditions(
    result: JobResult, values: Collection[Value], notation: Notation, sampled: bool = False, brief: bool = False
) -> list[Block]:
    """Only what `values` used is listed. They are what the checks rest on: if `sampled`, those of some members.

    If `brief`, the tables are dense, and `sources` are left to an appendix.
    """
    say, job = notation.say, result.job
    used = {clause.id for value in values for clause in (value.clause, value.scope.clause)}
    sections = {
        say(_("Design code", context="report")): _code(job, notation),
        say(_("Materials and constants")): _materials(job, values, notation, sampled),
        say(_("Partial factors")): _factors(values, notation),
        say(_("Loads", context="heading")): load_conditions(job, notation.lang),
        say(_("Assumptions", context="heading")): _assumptions(job, values, notation),
        say(_("Comparison with the book")): filter(None, [confirmations_table(job.code, used, "", notation)]),
        **({} if brief else sources(job, values, notation)),
    }
    heading = Heading(1, "1", say(_("Design conditions")), "conditions", new_page=True)
    return [heading, *numbered(sections, "1", "conditions", notation, brief)]


def sources(job: Job, values: Collection[Value], notation: Notation) -> Sections:
    return {
        notation.say(_("Documents")): _documents(job, values, notation),
        notation.say(_("Readings of the text")): _readings(job, values, notation),
    }


def numbered(sections: Sections, chapter: str, anchor: str, notation: Notation, brief: bool) -> Iterator[Block]:
    """The sections that have content. The first stands under the chapter's own heading.

    If `brief`, they are dense, and no caption repeats a heading.
    """
    filled = ((title, blocks) for title, content in sections.items() if (blocks := list(content)))
    tables = 0
    for number, (title, blocks) in enumerate(filled):
        yield from [Heading(2, f"{chapter}.{number}", title, f"{anchor}-{number}")] if number else []
        for block in blocks:
            if isinstance(block, Table):
                titled = bool(block.caption) and not (brief and number and block.caption == title)
                tables += titled
                caption = _("Table {number} {title}", number=f"{chapter}.{tables}", title=block.caption)
                block = replace(block, caption=notation.say(caption) * titled, dense=brief)
            yield replace(block, dense=brief) if isinstance(block, Bullets) else block


def _code(job: Job, notation: Notation) -> Iterator[Block]:
    code, lang = job.code, notation.lang
    yield Paragraph(
        (
            Strong(notation.say(_("Design code", context="report")) + notation.say(_(": "))),
            notation.aside(code.title.to(lang), code.name),
        )
    )
    if code.notice:
        yield Paragraph((prose(code.notice, lang),), "caution")
    if "safety" in code.content:
        yield Paragraph(with_symbols(prose(text(code.content["safety"]), lang)))
    if job.cover.get("notes"):
        yield Paragraph((job.cover["notes"],))


def _documents(job: Job, values: Collection[Value], notation: Notation) -> Iterator[Block]:
    say, code, lang = notation.say, job.code, notation.lang
    cited: dict[tuple[str, str], dict[str, None]] = {}
    for outcome in (outcome_of(value) for value in values):
        if outcome.source.document and not isinstance(outcome.how, Given):
            cited.setdefault((outcome.source.document, outcome.source.basis), {})[outcome.clause.id] = None
    rows = []
    for key, title in code.documents.items():
        for basis in (basis for basis in BASES if (key, basis) in cited and basis != "derived"):
            clauses = in_reading_order(code.clauses[id] for id in cited[key, basis])
            links = [part for clause in clauses for part in (say(_(", ")), notation.link(clause.id))][1:]
            rows.append(((f"{title.to(lang)} [{key}]",), (BASES[basis].to(lang),), tuple(links)))
    if rows:
        columns = (
            Column((say(_("Document")),), weight=5),
            Column((say(_("Basis")),), "center", 1.2),
            Column((say(_("Clauses")),), weight=3),
        )
        yield Table(say(_("Documents")), columns, tuple(rows))
    marks: list[Line] = [
        (
            Tag(BASES["derived"].to(lang)),
            say(_(" follows from mechanics, or fills a gap in the document.")),
        ),
        (
            Tag(BASES["secondary"].to(lang)),
            say(_(" is taken from a document that quotes the original.")),
        ),
    ]
    if any(value.provisional for value in values):
        doubt = say(_(" rests on a value that has not been compared with any document."))
        marks.append((Tag(PROVISIONAL.to(lang), caution=True), doubt))
    yield Paragraph(tuple(part for mark in marks for part in mark), "note")


def _materials(job: Job, values: Collection[Value], notation: Notation, sampled: bool) -> Iterator[Block]:
    shared = [value for value in values if value.scope.clause.id in job.code.shared]
    if constants := [value for value in shared if not _is_factor(value) and isinstance(value.declaration, Step)]:
        yield _values_table(notation.say(_("Constants")), constants, notation)
    used: dict[ClauseTable, list[LookedUp]] = {}
    for how in (outcome_of(value).how for value in values):
        if isinstance(how, LookedUp) and how.row and len(how.table.rows) > MOST_ROWS_IN_APPENDIX:
            used.setdefault(how.table, []).append(how)
    for table, found in used.items():
        asked = {key.data for how in found for key in how.keys.values()}
        # Members that were not traced may fall in another range of the same key.
        same = _named_keys if sampled else id
        wanted = {same(how.row) for how in found if how.row}
        yield data_table(table, [_as_asked(row, asked) for row in table.rows if same(row) in wanted], notation)


def _named_keys(row: TableRow) -> tuple[object, ...]:
    return tuple(cell for cell in row.keys.values() if not isinstance(cell, Range))


def _as_asked(row: TableRow, asked: set[object]) -> TableRow:
    """Of the names that a row goes by, those that the job used."""
    keys = {
        name: cell if isinstance(cell, Range) else tuple(one for one in cell if one in asked) or cell
        for name, cell in row.keys.items()
    }
    return replace(row, keys=keys)


def _is_factor(value: Value) -> bool:
    return isinstance(value.declaration, Step) and (
        value.declaration.partial_factor or bool(value.declaration.adjustable)
    )


def _factors(values: Collection[Value], notation: Notation) -> Iterator[Block]:
    own = (value for value in values if value.scope.known.get(value.name) is value)
    if factors := [value for value in own if _is_factor(value)]:
        yield _values_table(notation.say(_("Partial factors")), factors, notation)


def _values_table(caption: str, values: list[Value], notation: Notation) -> Table:
    say = notation.say
    distinct = {(value.declaration, value.data): value for value in values}.values()
    shared = values[0].scope.run.code.shared
    order = {
        clause: (clause.id not in shared, index)
        for index, clause in enumerate(in_reading_order({value.scope.clause for value in distinct}))
    }
    rows: list[tuple[Line, ...]] = []
    for value in sorted(
        distinct,
        key=lambda value: (
            order[value.scope.clause],
            list(value.scope.clause.declarations).index(value.name),
            str(value.data),
        ),
    ):
        outcome, clause = outcome_of(value), value.scope.clause
        label = notation.aside(
            notation.label(value.declaration),
            ""
            if clause.id in shared
            else notation.listing([clause.title.to(notation.lang), *reasons(value, notation)]),
        )
        remark = (
            say(_("given by the job"))
            if isinstance(outcome.how, Given)
            else DEFAULT.to(notation.lang)
            if value.default
            else ""
        )
        marks = () if isinstance(outcome.how, Given) else notation.tags(outcome.source, value.provisional)
        rows.append(
            (
                (label,),
                (notation.symbol(value.declaration),),
                (notation.amount(outcome),),
                (notation.link(clause.id),),
                (remark, *marks),
            )
        )
    titles = (
        say(_("Item")),
        say(_("Symbol")),
        say(_("Value")),
        say(_("Clause")),
        say(_("Remark")),
    )
    columns = zip(titles, ("left", "center", "right", "left", "left"), (4.6, 1, 2, 1.5, 1.5), strict=True)
    return Table(caption, tuple(Column((title,), align, weight) for title, align, weight in columns), tuple(rows))  # type: ignore[arg-type]


def _readings(job: Job, values: Collection[Value], notation: Notation) -> Iterator[Block]:
    say, lang = notation.say, notation.lang
    used = {read.reading for value in values for read in derivation(value).readings}
    used |= job.rules.readings if job.rules and job.loads else set()
    rows = []
    for name, reading in job.code.readings.items():
        if name in used:
            choice = job.code.choice(name)
            remark = say(_("given by the job") if name in job.code.chosen else DEFAULT)
            rows.append(
                (with_symbols(say(reading.title)), with_symbols(prose(reading.choices[choice], lang)), (remark,))
            )
    if rows:
        columns = (
            Column((say(_("Question")),), weight=2.4),
            Column((say(_("Reading")),), weight=5),
            Column((say(_("Remark")),), weight=0.8),
        )
        yield Table(say(_("Readings of the text")), columns, tuple(rows))


def _assumptions(job: Job, values: Collection[Value], notation: Notation) -> Iterator[Block]:
    say, items = notation.say, []
    if job.axial == "tension-positive":
        items.append(say(_("The job gives tension as positive. This report shows compression as positive.")))
    elif job.axial:
        items.append(say(_("Axial force is positive in compression.")))
    for clause in in_reading_order({value.scope.clause for value in values}):
        items += [prose(one, notation.lang) for one in clause.assumptions]
    rounding = _("Nothing is rounded during the calculation. Printed values are rounded half up, and “{ratio}” upward.")
    items.append(say(rounding.filled(ratio=job.code.terms["ratio"])))
    yield Bullets(tuple(map(with_symbols, dict.fromkeys(items))))
