"""The summary of a job (応力度総括表): each member's governing check, every ratio, and what was not checked."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping

from shosa.errors import Problem
from shosa.job.model import Job
from shosa.job.results import JobResult
from shosa.job.verdicts import NG, NOT_CHECKED, OK, CheckResult, MemberResult
from shosa.text import _
from shosa_renderers.deciding import deciding
from shosa_renderers.document.model import (
    FULL_BAR,
    Bar,
    Block,
    Bullets,
    Column,
    Heading,
    Line,
    Link,
    Paragraph,
    Strong,
    Table,
    Verdict,
)
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.figures.ratios import ratio_chart
from shosa_renderers.reports.job.checks import SummaryRow, case_text
from shosa_renderers.reports.job.inputs import Descriptions
from shosa_renderers.reports.verdicts import bar_cell, tone, verdict_cell

MOST_IDS = 20
#: With more members, bars in the table would not show the whole job, and a chart takes their place.
MOST_AT_A_GLANCE = 12
#: In one table of ratios.
MOST_CHECKS = 13
PROVISIONAL_NOTICE = _("Results marked provisional rest on values that have not been compared with any document.")


def summary(
    result: JobResult,
    notation: Notation,
    number: int,
    anchors: Mapping[str, str],
    found: Mapping[str, list[SummaryRow]],
    new_page: bool = True,
) -> Iterator[Block]:
    """`anchors` lead to the members' pages, by id. Only members that were traced are in `found`."""
    say, code = notation.say, result.job.code
    charted = len(result.members) > MOST_AT_A_GLANCE
    yield Heading(1, str(number), say(_("Summary of results")), "summary", new_page=new_page or charted)
    counts = Counter(member.verdict for member in result.members)
    tally = _(
        "Of {all} members, {ok} are OK, {ng} NG and {unchecked} not checked. Overall: ",
        all=len(result.members),
        ok=counts[OK],
        ng=counts[NG],
        unchecked=counts[NOT_CHECKED],
    )
    yield Paragraph((say(tally), *verdict_cell(result.verdict, result.provisional, notation)))

    def name(member: MemberResult) -> Line:
        return (Link(member.id, anchors[member.id]) if member.id in anchors else member.id,)

    if charted:
        charted_as = _(
            "Figure {number} {title}",
            number=f"{number}.1",
            title=_("{ratio} of each member", ratio=code.terms["ratio"]),
        )
        yield ratio_chart([(member.id, _bar(member)) for member in result.members], say(charted_as))
    tables = [_governing(result, name, found, notation), *_ratios(result, name, notation)]
    for index, (title, columns, rows) in enumerate(tables, 1):
        caption = say(_("Table {number} {title}", number=f"{number}.{index}", title=title))
        yield Table(caption, columns, rows, dense=True)
    if result.provisional:
        yield Paragraph((say(PROVISIONAL_NOTICE),), "caution")
    remarks = (*_remarks(result, notation), *(_warning(one, notation) for one in result.warnings))
    left_out = tuple((item,) for item in dict.fromkeys(_left_out(result.job, notation)))
    yield Heading(3, "", say(_("What was not checked, and warnings")), "not-checked", listed=False)
    yield from (Paragraph((text,), "caution") for text in remarks)
    yield from [Bullets(left_out)] if left_out else []
    whole = say(_("Nothing that was given is left out. ")) * (not remarks and not left_out)
    yield Paragraph(
        (whole + say(_("The assumptions in the design conditions state the scope of the checks.")),), "note"
    )


def _bar(member: MemberResult) -> Bar:
    """One that could not be checked fills the chart, so that it is not taken for a small ratio."""
    return Bar(FULL_BAR if member.verdict == NOT_CHECKED else member.ratio or 0, tone(member.verdict))


_Table = tuple[str, tuple[Column, ...], tuple[tuple[Line, ...], ...]]


def _governing(
    result: JobResult, name: Callable[[MemberResult], Line], found: Mapping[str, list[SummaryRow]], notation: Notation
) -> _Table:
    say, code, describe = notation.say, result.job.code, Descriptions(result.job.code, notation)
    listed = {
        member: found.get(member.id) or [SummaryRow(deciding(member), case_text(deciding(member), notation))]
        for member in result.members
    }
    bars = len(result.members) <= MOST_AT_A_GLANCE
    cases = any(one.case for own in listed.values() for one in own)
    rows: list[tuple[Line, ...]] = []
    for member, own in listed.items():
        for finding in own:
            check, first = finding.check, finding is own[0]
            verdict = verdict_cell(member.verdict, member.provisional, notation)
            rows.append(
                (
                    name(member) if first else (),
                    describe(member.member) if first else (),
                    (say(check.label),),
                    *[(finding.case or "—",)] * cases,
                    *[finding.quotient or ("—",)] * bool(found),
                    (ratio_text(check.ratio),),
                    *[bar_cell(check.ratio, check.verdict)] * bars,
                    verdict if first else verdict_cell(check.verdict, check.provisional, notation),
                )
            )
    columns = (
        Column((say(_("Member")),), weight=0.8),
        Column((say(_("Section and steel")),), weight=5.4, least=18.5),
        Column((say(_("Check", context="column")),), weight=1.8, least=7),
        *[Column((say(_("Governing case")),), weight=2.4, least=12)] * cases,
        *[Column((say(_("Working")),), "right", 2.6)] * bool(found),
        Column((say(code.terms["ratio"]),), "right", 0.8, least=3.2),
        *[Column((), weight=1.2)] * bars,
        Column((say(_("Verdict")),), "center", 0.7, least=5),
    )
    return say(_("Summary of stresses")), columns, tuple(rows)


def _ratios(result: JobResult, name: Callable[[MemberResult], Line], notation: Notation) -> Iterator[_Table]:
    """A column for each check, in the order of the edition."""
    say, code = notation.say, result.job.code
    labels = {(check.id, say(check.label)) for member in result.members for check in member.checks}
    order = [id for kind in code.kinds.values() for id in code.clauses[kind.checks].checks]
    ranked = sorted(labels, key=lambda pair: (order.index(pair[0]) if pair[0] in order else len(order), pair))
    titles = list(dict.fromkeys(label for _id, label in ranked))
    size = math.ceil(len(titles) / math.ceil(len(titles) / MOST_CHECKS))
    for part in (titles[start : start + size] for start in range(0, len(titles), size)):
        rows = []
        for member in result.members:
            checks, governing = {say(check.label): check for check in member.checks}, deciding(member)
            if not checks.keys().isdisjoint(part):
                rows.append((name(member), *(_ratio(checks.get(title), governing, notation) for title in part)))
        columns = (Column((say(_("Member")),)), *(Column((title,), "center") for title in part))
        yield say(_("{ratio} of every check", ratio=code.terms["ratio"])), columns, tuple(rows)


def _ratio(check: CheckResult | None, governing: CheckResult, notation: Notation) -> Line:
    if check is None:
        return ()
    if check.verdict != OK:
        text = ratio_text(check.ratio) if check.verdict == NG else notation.say(_("NOT CHECKED"))
        return (Verdict(text, tone(check.verdict)),)
    return (Strong(ratio_text(check.ratio)) if check is governing else ratio_text(check.ratio),)


def _remarks(result: JobResult, notation: Notation) -> Iterator[str]:
    say = notation.say
    remarks: dict[str, dict[str, None]] = {}
    for member in result.members:
        texts = [say(_("Not checked: ")) + say(check.reason) for check in member.checks if check.reason]
        for text in (*texts, *(say(_("Warning: ")) + say(warning) for warning in member.warnings)):
            remarks.setdefault(text, {})[member.id] = None
    for text, ids in remarks.items():
        more = say(_(" and {count} more", count=len(ids) - MOST_IDS)) if len(ids) > MOST_IDS else ""
        yield notation.aside(text, notation.listing(list(ids)[:MOST_IDS]) + more)


def _warning(problem: Problem, notation: Notation) -> str:
    # The file's name is left out, so that a report is the same from any folder.
    return (f"{problem.place.field}: " if problem.place.field else "") + notation.say(problem.message)


def _left_out(job: Job, notation: Notation) -> Iterator[str]:
    say = notation.say
    forces = {name: declared for kind in job.code.kinds.values() for name, declared in job.code.forces(kind).items()}

    def named(name: str) -> str:
        return notation.aside(notation.label(forces[name]), name) if name in forces else name

    for name in job.neglect:
        yield say(_("The engineer neglects this force, and it is not checked: {force}.", force=named(name)))
    wanted = {name: None for member in job.members if member.share for name in job.code.forces(member.kind)}
    for use in job.tables:
        read = {column.name for column in use.columns}
        if use.holds == "forces" and (lacking := [named(name) for name in wanted if name not in {*read, *job.neglect}]):
            message = _("{file} has no column for these forces, which are taken as zero: {forces}.")
            yield say(message.filled(file=use.file, forces=notation.listing(lacking)))
        if use.left_out:
            message = _("These columns of {file} were not read: {columns}.")
            yield say(message.filled(file=use.file, columns=notation.listing(list(use.left_out))))
        if use.skipped_loads:
            message = _("The rows of these loads in {file} were skipped: {loads}.")
            yield say(message.filled(file=use.file, loads=notation.listing(use.skipped_loads)))
