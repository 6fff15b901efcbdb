"""The report that is handed in: conditions, the formulas once, a summary, diagrams, and a sheet for each member."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace

from shosa.edition.clause import Clause, Declaration
from shosa.evaluation.value import Value
from shosa.job.envelopes import extremes
from shosa.job.model import Job
from shosa.job.results import JobResult
from shosa.job.tracing import MemberTrace, trace_member
from shosa.job.verdicts import OK, MemberResult
from shosa.text import Text, _
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.clauses import in_reading_order, is_number
from shosa_renderers.document.lines import has_line
from shosa_renderers.document.model import Block, Calculation, Document, Folded, Heading, Link, Paragraph, anchors
from shosa_renderers.document.notation import BASES, Notation, clause_anchor
from shosa_renderers.reports.job import formulas
from shosa_renderers.reports.job.checks import SummaryRow, findings
from shosa_renderers.reports.job.conditions import conditions, numbered, sources
from shosa_renderers.reports.job.diagrams import diagrams
from shosa_renderers.reports.job.member import check_opening, checked_under, member_anchor
from shosa_renderers.reports.job.sheet import MemberSheet, sheet
from shosa_renderers.reports.job.summary import summary
from shosa_renderers.reports.verdicts import verdict_mark

#: With more members, the contents leave them to the summary, which links to each.
MOST_LISTED = 80
#: A derivation is several times the size of its sheet, so only so many members have one: the worst.
MOST_DERIVED = 200
_HOW_TO_READ = _(
    "A shaded row gives a check, and the rows below it lead to its numbers. ① names a row of design forces."
)


def sheet_blocks(
    result: JobResult, lang: str, derived: bool = False, progress: Callable[[int, int], None] | None = None
) -> list[Block]:
    """If `derived`, a number on a sheet opens its derivation. Otherwise it links to its formula."""
    job, members, notation = result.job, result.members, Notation(lang)
    found = extremes(job, members)
    figures = list(diagrams(result, found, notation, 4))
    chapter = 5 if figures else 4
    worst = set(sorted(members, key=lambda one: (one.verdict == OK, -(one.ratio or 0)))[: MOST_DERIVED * derived])
    usage, sheets, rows = formulas.Usage(), list[tuple[MemberSheet, _Opened | None]](), dict[str, list[SummaryRow]]()
    for number, member in enumerate(members, 1):
        trace = trace_member(job, found[member.member].result)
        usage.add(trace, trace.values())
        title = f"{trace.scope.clause.title.to(lang)} {member.id}"
        heading = Heading(
            2, f"{chapter}.{number}", title, member_anchor(number), number > 1, len(members) <= MOST_LISTED
        )
        opened = _Opened(trace, heading) if member in worst else None
        sheets.append((sheet(member, trace, heading, notation, opened or formulas.formula_target), opened))
        rows[member.id] = findings(member, trace, notation)
        if progress:
            progress(number, len(members))
    cited = {job.code.clauses[id] for one, _opened in sheets for id in one.clauses if id}
    stated = formulas.formula_rows(usage, job.code, notation)
    notation = replace(notation, numbers=_numbers({*usage.by_clause(), *cited}, stated, notation))
    pages = {member.id: member_anchor(number) for number, member in enumerate(members, 1)}
    blocks = [
        *conditions(result, usage.values, notation, brief=True),
        *formulas.formulas(stated, notation, 2),
        *summary(result, notation, 3, pages, rows, new_page=False),
        *figures,
        Heading(1, str(chapter), notation.say(_("Checks of the members")), "members", new_page=True),
        Paragraph((notation.say(_HOW_TO_READ),), "note"),
    ]
    for one, opened in sheets:
        blocks += [*one.blocks(notation), *([opened.folded(notation)] if opened else [])]
    return [*blocks, *_appendix(job, usage, cited, stated, notation)]


def member_sheet(job: Job, result: MemberResult, lang: str = "ja") -> list[Block]:
    """One member's sheet alone, without links. Its heading comes first."""
    trace = trace_member(job, extremes(job, [result])[result.member].result)
    named = {job.code.clauses[check.clause] for check in result.checks if check.clause and not is_number(check.clause)}
    notation = Notation(lang, linked=False, numbers={one.id: BASES[one.source.basis].to(lang) for one in named})
    heading = Heading(2, "", f"{trace.scope.clause.title.to(lang)} {result.id}", "member")
    return sheet(result, trace, heading, notation, lambda _value: "").blocks(notation)


def member_pages(job: Job, result: MemberResult, lang: str = "ja") -> list[str]:
    """One member's sheet as the PDF has it, in SVG."""
    from shosa_renderers.pdf.writer import svg_pages

    return svg_pages(Document(lang, "", tuple(member_sheet(job, result, lang))))


def _numbers(clauses: set[Clause], stated: Collection[Clause], notation: Notation) -> dict[str, str]:
    """A running number for each clause whose id is a name."""
    numbers, counts = {}, Counter[Text]()
    for clause in in_reading_order(clause for clause in clauses if not is_number(clause.id)):
        series = _("F-{number}") if clause in stated else _("A-{number}")
        counts[series] += 1
        numbers[clause.id] = notation.say(series.filled(number=counts[series]))
    return numbers


class _Opened:
    """A member's whole derivation. Called with a value, it gives the anchor of its step there."""

    def __init__(self, trace: MemberTrace, heading: Heading) -> None:
        self.trace, self.heading = trace, heading
        self.anchors: dict[tuple[Declaration, object], str] = {}
        self.linked: list[Value] = []

    def __call__(self, value: Value) -> str:
        if not has_line(value, Notation("en")):
            return formulas.formula_target(value)
        self.linked.append(value)
        return self.anchors.setdefault((value.declaration, value.data), f"{self.heading.anchor}-{len(self.anchors)}")

    def folded(self, notation: Notation) -> Folded:
        derivations, blocks = Derivations(notation, f"{self.heading.anchor}-steps"), list[Block]()
        for index, check in enumerate(self.trace.checks, 1):
            anchor = f"{self.heading.anchor}-check-{index}"
            if steps := derivations.of_check(check, verdict_mark(check.result.verdict, notation), level=4):
                heading = Heading(3, "", checked_under(check, self.trace, notation), anchor, listed=False)
                blocks += [heading, *check_opening(check, notation), *steps]
        # What was worked out for a check that could not be finished.
        blocks += derivations.blocks(self.linked, level=4)
        for index, block in enumerate(blocks):
            if isinstance(block, Calculation) and block.value:
                blocks[index] = replace(block, anchor=self.anchors.pop((block.value.declaration, block.value.data), ""))
        title = notation.say(_("Derivation: {member}", member=self.heading.text))
        return Folded(title, tuple(blocks), Link(notation.say(_("Close")), self.heading.anchor))


def _appendix(
    job: Job, usage: formulas.Usage, cited: set[Clause], stated: Collection[Clause], notation: Notation
) -> Iterator[Block]:
    say = notation.say
    geometry = list(formulas.record_formulas(usage, job.code, notation))
    sections = {
        **sources(job, usage.values, notation),
        say(_("Supplements")): formulas.supplements(stated, notation),
        say(_("Properties")): geometry,
        say(_("Versions of the clause files")): formulas.versions(
            {*usage.by_clause(), *cited}, {*(clause_anchor(one.id) for one in stated), *anchors(geometry)}, notation
        ),
    }
    yield Heading(1, say(_("Appendix")), say(_("Sources and supplements")), "appendix", new_page=True)
    yield from numbered(sections, "A", "appendix", notation, brief=True)
