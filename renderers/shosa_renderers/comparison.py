"""A job's results under several editions side by side, as a report and as a table of numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from shosa.job.verdicts import NG, NOT_CHECKED, OK, CheckResult, MemberResult
from shosa.revision.compare import MOST_TRACED, Compared, Comparison, Side
from shosa.text import _, prose
from shosa_renderers.csv_text import csv_bytes
from shosa_renderers.document.maths import plain
from shosa_renderers.document.model import (
    Block,
    Bullets,
    Column,
    Document,
    Heading,
    Inline,
    Line,
    Paragraph,
    Strong,
    Table,
)
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text, rounded
from shosa_renderers.document.typeset import numeral, with_symbols
from shosa_renderers.excel.results import ResultRow, headings, result_rows
from shosa_renderers.output import render_document
from shosa_renderers.reports.verdicts import bar_cell, verdict_cell

#: Editions that fit across a page.
ACROSS = 4
MOST_IDS = 12
#: For each edition in turn, its results in practical units, by member and check.
ResultsByEdition = Sequence[Mapping[tuple[str, str], ResultRow]]


def render(comparison: Comparison, ending: str, lang: str) -> bytes:
    if ending == ".csv":
        return csv_bytes(_csv_rows(comparison, lang))
    return render_document(comparison_report(comparison, lang), ending)


def comparison_report(comparison: Comparison, lang: str) -> Document:
    notation = Notation(lang, linked=False)
    say, title = notation.say, comparison.sides[0].result.job.cover.get("title", "")
    rows = rows_of(comparison, lang)
    blocks = [
        Heading(1, "1", say(_("Editions and their safety formats")), "editions"),
        *_editions(comparison, notation),
        Heading(1, "2", say(_("Verdicts")), "verdicts"),
        *_verdicts(comparison, notation),
        Heading(1, "3", say(_("Resistances and ratios")), "checks"),
        *(_checks(comparison, member, rows, number, notation) for number, member in enumerate(comparison.members, 1)),
    ]
    if lines := tuple((remark,) for remark in remarks(comparison, notation)):
        blocks += [Heading(1, "4", say(_("Remarks", context="comparison")), "remarks"), Bullets(lines)]
    return Document(lang, notation.aside(say(_("Comparison of editions")), title), tuple(blocks))


def safety(side: Side, notation: Notation) -> Line:
    if side.safety is None:
        return (notation.say(_("The edition does not state its safety format.")),)
    return with_symbols(prose(side.safety, notation.lang))


def factors(side: Side, notation: Notation) -> Line:
    line: list[Inline] = []
    for values in side.factors.values():
        numbers = ", ".join(plain(notation.number(value, value.unit)) for value in values)
        line += [notation.say(_("; ")), notation.symbol(values[0].declaration), f" = {numbers}"]
    return tuple(line[1:]) or ("—",)


def contrast(comparison: Comparison, notation: Notation) -> str:
    if not comparison.formats_differ:
        return notation.say(_("The editions share one safety format."))
    return notation.say(
        _(
            "The safety formats differ, so equal ratios do not mean equal safety. Forces that the job gives directly "
            "are used unchanged under every edition, whether it expects them factored or not."
        )
    )


def differing(comparison: Comparison, notation: Notation) -> list[str]:
    say, members = notation.say, comparison.members
    groups = {
        say(_("OK under one edition and NG under another: ")): [member.id for member in members if member.disputed],
        say(_("NOT CHECKED under some editions only: ")): [
            member.id for member in members if member.differs and not member.disputed
        ],
    }
    same = say(_("Each member has the same verdict under every edition."))
    return [lead + _ids(ids, notation) for lead, ids in groups.items() if ids] or [same]


def tally(side: Side, notation: Notation) -> str:
    verdicts = [member.verdict for member in side.result.members]
    ok, ng, unchecked = [verdicts.count(verdict) for verdict in (OK, NG, NOT_CHECKED)]
    return notation.say(_("{ok} OK, {ng} NG, {unchecked} NOT CHECKED", ok=ok, ng=ng, unchecked=unchecked))


def remarks(comparison: Comparison, notation: Notation) -> Iterator[str]:
    """Under each edition, each remark once, with the members that it concerns."""
    lang, warning = notation.lang, notation.say(_("warning: "))
    for side in comparison.sides:
        lead = side.name + notation.say(_(": "))
        found: dict[str, dict[str, None]] = {warning + one.message.to(lang): {} for one in side.result.warnings}
        for member in side.result.members:
            texts = [notation.say(_("not checked: ")) + one.reason.to(lang) for one in member.checks if one.reason]
            for text in (*texts, *(warning + one.to(lang) for one in member.warnings)):
                found.setdefault(text, {})[member.id] = None
        yield from (lead + notation.aside(text, _ids(list(ids), notation)) for text, ids in found.items())
        notes = (note for member in side.result.members for check in member.checks for note in check.notes)
        if clauses := notation.listing(list(dict.fromkeys(note.clause for note in notes if note.kind == "unverified"))):
            yield lead + notation.say(
                _("provisional results rest on values not compared with any document, in {clauses}", clauses=clauses)
            )


def rows_of(comparison: Comparison, lang: str) -> ResultsByEdition:
    return [{(row.member, row.check): row for row in result_rows(side.result, lang)} for side in comparison.sides]


def amount(number: float | None, unit: str) -> Line:
    return ("—",) if number is None else (numeral(rounded(number)), f" {unit}".rstrip())


def outcome(result: MemberResult | CheckResult, notation: Notation) -> Line:
    ratio = (result.governing if isinstance(result, MemberResult) else result).ratio
    return (
        *([f"{ratio_text(ratio)} "] * (ratio is not None)),
        *verdict_cell(result.verdict, result.provisional, notation),
    )


def _ids(ids: Sequence[str], notation: Notation) -> str:
    more = notation.say(_(" and {count} more", count=len(ids) - MOST_IDS)) if len(ids) > MOST_IDS else ""
    return notation.listing(list(ids[:MOST_IDS])) + more


def _editions(comparison: Comparison, notation: Notation) -> Iterator[Block]:
    say, lang = notation.say, notation.lang
    columns = (
        Column((say(_("Edition")),), weight=1.5),
        Column((say(_("Title", context="edition")),), weight=3),
        Column((say(_("Safety format")),), weight=4),
        Column((say(_("Factors used")),), weight=2.4),
    )
    rows = tuple(
        ((Strong(side.name),), (side.code.title.to(lang),), safety(side, notation), factors(side, notation))
        for side in comparison.sides
    )
    yield Table(say(_("Table 1.1 Editions")), columns, rows)
    if any(side.sampled for side in comparison.sides):
        note = say(_("The factors are those of the first {count} different members.", count=MOST_TRACED))
        yield Paragraph((note,), "note")
    yield Paragraph((contrast(comparison, notation),), "caution" if comparison.formats_differ else "body")
    yield from (Paragraph((say(used.summary),), "note") for used in comparison.sides[0].result.job.tables)
    notices = ((side.name, side.code.notice) for side in comparison.sides)
    yield from (Paragraph((name + say(_(": ")) + prose(text, lang),), "note") for name, text in notices if text)


def _verdicts(comparison: Comparison, notation: Notation) -> Iterator[Block]:
    say, sides = notation.say, comparison.sides
    yield from (Paragraph((line,)) for line in differing(comparison, notation))
    for number, start in enumerate(range(0, len(sides), ACROSS), 1):
        part = slice(start, start + ACROSS)
        rows: list[tuple[Line, ...]] = [
            ((member.id,), *(outcome(result, notation) for result in member.results[part]))
            for member in comparison.members
        ]
        rows.append(((Strong(say(_("All", context="whole"))),), *((tally(side, notation),) for side in sides[part])))
        columns = (Column((say(_("Member")),)), *(Column((side.name,), "center", 2.4) for side in sides[part]))
        caption = say(_("Table 2.{number} Governing ratio and verdict", number=number))
        yield Table(caption, columns, tuple(rows))


def _checks(
    comparison: Comparison, member: Compared, found: ResultsByEdition, number: int, notation: Notation
) -> Table:
    say = notation.say
    rows: list[tuple[Line, ...]] = []
    for checks in member.checks:
        first, label = checks[0], next(check.label for check in checks if check).to(notation.lang)
        silent = []
        for side, own, check in zip(comparison.sides, found, checks, strict=True):
            if check and (check.ratio, check.resistance, check.provisional) == (None, None, False):
                silent.append(side.name)
            elif check:
                rows.append(((label,), (side.name,), *_figures(check, own[member.id, check.id], first, notation)))
                label = ""
        if silent:
            rows.append(((label,), (notation.listing(silent),), *[()] * 6, verdict_cell(NOT_CHECKED, False, notation)))
    columns = (
        Column((say(_("Check")),), weight=2.3),
        Column((say(_("Edition")),), weight=1.9),
        Column((say(_("Clause")),), weight=2),
        Column((say(_("Demand", context="force")),), "right", 1.8),
        Column((say(_("Resistance")),), "right", 1.8),
        Column((say(_("Relative")),), "right", 1.2),
        Column((say(_("Ratio")),), "right", 1.2),
        Column((), weight=1.1),
        Column((say(_("Verdict")),), "center", 1.8),
    )
    caption = say(
        _(
            "Table 3.{number} {title} (resistances relative to {base})",
            number=number,
            title=member.id,
            base=comparison.sides[0].name,
        )
    )
    return Table(caption, columns, tuple(rows))


def _figures(check: CheckResult, row: ResultRow, first: CheckResult | None, notation: Notation) -> tuple[Line, ...]:
    share = f"{check.resistance / first.resistance:.3f}" if check.resistance and first and first.resistance else "—"
    return (
        (check.clause,),
        amount(row.demand, row.unit),
        amount(row.resistance, row.unit),
        (share,),
        (ratio_text(check.ratio),),
        bar_cell(check.ratio, check.verdict),
        verdict_cell(check.verdict, check.provisional, notation),
    )


def _csv_rows(comparison: Comparison, lang: str) -> Iterator[list[object]]:
    """The rows that `check` writes, with those of one check together."""
    words = {key: word for side in comparison.sides[::-1] for key, word in headings(side.result.job.code, lang).items()}
    titles = {key: words[key] for key in ResultRow._fields if key in words}
    yield [Notation(lang).say(_("Edition")), *titles.values()]
    found = rows_of(comparison, lang)
    for member in comparison.members:
        for checks in member.checks:
            for side, own, check in zip(comparison.sides, found, checks, strict=True):
                if check:
                    yield [side.name, *own[member.id, check.id].under(titles)]
