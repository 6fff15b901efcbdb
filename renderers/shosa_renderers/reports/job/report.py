"""The calculation report (計算書) of a job: a sheet for each member, or a chapter of all its steps."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from shosa.edition.code import Entered
from shosa.evaluation.supplied import Supplied, SuppliedInput, contents, signature
from shosa.evaluation.value import Scope
from shosa.job.envelopes import extremes
from shosa.job.model import Job
from shosa.job.results import JobResult
from shosa.job.tracing import MemberTrace, trace_member
from shosa.job.verdicts import MemberResult
from shosa.text import _, prose
from shosa_renderers.deciding import deciding
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.clauses import appendix, numbering
from shosa_renderers.document.model import Block, Cover, Document, Link
from shosa_renderers.document.notation import Notation
from shosa_renderers.reports.job.checks import findings
from shosa_renderers.reports.job.conditions import conditions
from shosa_renderers.reports.job.member import Chapter, member_anchor
from shosa_renderers.reports.job.sheets import sheet_blocks
from shosa_renderers.reports.job.summary import PROVISIONAL_NOTICE, summary

FIRST_CHAPTER = 3
#: With more members, the contents list chapters only.
MOST_LISTED_IN_FULL = 8


@dataclass
class _Shared:
    """What members with the same inputs have in common."""

    derivations: Derivations
    #: The chapters that hold its steps.
    chapters: list[Link] = field(default_factory=list)
    drawn: set[Scope] = field(default_factory=set)


def job_report(
    result: JobResult,
    lang: str = "ja",
    detail: str = "all",
    footer: str = "",
    progress: Callable[[int, int], None] | None = None,
    derived: bool = False,
) -> Document:
    """`detail` is sheet (a page for each member), all, governing (each member's governing check) or summary.

    If `derived`, the numbers on a sheet open their derivations, which only a screen can show.
    """
    notation = Notation(lang)
    if detail == "sheet":
        blocks = sheet_blocks(result, lang, derived, progress)
    else:
        blocks = _step_by_step(result, lang, detail, progress)
    kind = notation.say(_("Design calculations"))
    title = result.job.cover.get("title") or notation.say(_("Member checks"))
    return Document(lang, title, tuple(blocks), _cover(result, kind, notation), notation.say(_("Contents")), footer)


def _step_by_step(
    result: JobResult, lang: str, detail: str, progress: Callable[[int, int], None] | None
) -> list[Block]:
    job, summary_only = result.job, detail == "summary"
    # Without chapters, the conditions must still list what was used, so one member of each sort is traced.
    members = {_sort(member): member for member in result.members}.values() if summary_only else result.members
    signed = [own.result for own in extremes(job, result.members).values()] if detail == "all" else members
    traces = list(_traces(job, signed))
    values = dict.fromkeys(value for trace in traces for value in trace.values())
    cited = {deciding(member).clause for member in result.members} - {""}
    notation = numbering(Notation(lang), values, (job.code.clauses[id] for id in cited))
    pages = {member.id: member_anchor(number) for number, member in enumerate(result.members, FIRST_CHAPTER)}
    traced = () if summary_only else zip(result.members, traces, strict=True)
    found = {member.id: findings(member, trace, notation) for member, trace in traced}
    return [
        *conditions(result, values, notation, sampled=summary_only),
        *summary(result, notation, 2, {} if summary_only else pages, found),
        *(() if summary_only else _chapters(traces, notation, detail, progress)),
        *appendix(job.code, values, notation, cited),
    ]


def _sort(member: MemberResult) -> Hashable:
    def words(part: SuppliedInput) -> Iterator[str]:
        if isinstance(part, Entered):
            yield from [part.data] if isinstance(part.data, str) else []
        else:
            yield from (
                word
                for inner in (part.entries.values() if isinstance(part, Supplied) else part)
                for word in words(inner)
            )

    inputs = member.member.inputs
    return signature(inputs), *words(inputs), *((check.id, check.notes) for check in member.checks)


def _traces(job: Job, members: Iterable[MemberResult]) -> Iterator[MemberTrace]:
    """Members with the same inputs share one call of the member clause, and so one derivation."""
    scopes: dict[Hashable, Scope] = {}
    for member in members:
        key = (member.member.kind, contents(member.member.inputs))
        trace = trace_member(job, member, scopes.get(key))
        scopes[key] = trace.scope
        yield trace


def _chapters(
    traces: list[MemberTrace], notation: Notation, detail: str, progress: Callable[[int, int], None] | None
) -> Iterator[Block]:
    groups: dict[Scope, _Shared] = {}
    for done, trace in enumerate(traces):
        number, member = FIRST_CHAPTER + done, trace.result
        shared = groups.setdefault(trace.scope, _Shared(Derivations(notation, f"steps-{number}")))
        shown = tuple(check for check in trace.checks if detail == "all" or check.result is deciding(member))
        known, listed = len(shared.derivations.values), len(traces) <= MOST_LISTED_IN_FULL
        yield from Chapter(
            trace, number, shown, shared.derivations, tuple(shared.chapters), shared.drawn, listed
        ).blocks()
        added = list(shared.derivations.values)[known:]
        if not shared.chapters or any(value.scope.root is trace.scope for value in added):
            shared.chapters.append(Link(member.id, member_anchor(number)))
        if progress:
            progress(done + 1, len(traces))


def _cover(result: JobResult, kind: str, notation: Notation) -> Cover:
    say, cover, code = notation.say, result.job.cover, result.job.code
    fields = (
        (say(_("Project")), cover.get("project", "")),
        (say(_("Design code", context="report")), code.title.to(notation.lang)),
        (say(_("Author")), cover.get("author", "")),
        (say(_("Checker")), cover.get("checker", "")),
        (say(_("Date")), cover.get("date", "")),
    )
    notices = [prose(code.notice, notation.lang)] if code.notice else []
    return Cover(kind, fields, (*notices, *[say(PROVISIONAL_NOTICE)] * result.provisional))
