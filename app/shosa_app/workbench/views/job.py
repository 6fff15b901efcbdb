"""An open job, its list of members, and one member."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from shosa.files.tree import Cursor
from shosa.job.tables.options import TableOptions
from shosa.job.tracing import trace_member
from shosa.job.verdicts import NOT_CHECKED, MemberResult
from shosa.text import _
from shosa_app.workbench.exchange import listed
from shosa_app.workbench.jobs.open_job import BLANK, CONDITIONS, OpenJob
from shosa_app.workbench.jobs.rows import INVALID, MemberRow
from shosa_app.workbench.jobs.spelling import spelt
from shosa_app.workbench.views.member import member_panel
from shosa_renderers.deciding import deciding
from shosa_renderers.document.numbers import ratio_text


def job_view(job: OpenJob, rows: Sequence[MemberRow] | None = None) -> dict[str, object]:
    """With all of its members, unless `rows` picks some."""
    review, draft = job.review, job.draft
    return {
        "id": job.id,
        "name": draft.name,
        "revision": draft.revision,
        "edition": job.code.name,
        "verdict": job.verdict,
        "conditions": {key: spelt(item) for key, item in draft.content.items() if key in CONDITIONS},
        "problems": listed(review.problems),
        "warnings": listed(job.warnings),
        "members": [_summary(row) for row in (review.rows.values() if rows is None else rows)],
        "shown": {
            "saved": draft.saved == draft.revision,
            "kept": job.folder.problem is None,
            "edition": job.edition,
            "editions": job.editions.names(),
            "tables": list(_tables(job)),
        },
    }


def _tables(job: OpenJob) -> Iterator[dict[str, object]]:
    for table in job.member_tables.values():
        yield {"holds": "members", "file": table.file, "rows": len(table.members), "program": ""}
    read = job.review.job.tables if job.review.job else ()
    for name in (str(TableOptions(item).file.data) for item in Cursor(job.draft.content)["tables"]["forces"]):
        uses = [use for use in read if use.file == name]
        program = next((use.program for use in uses), "")
        yield {"holds": "forces", "file": name, "rows": sum(use.rows for use in uses), "program": program}


def member_view(job: OpenJob, row: MemberRow) -> dict[str, object]:
    trace = trace_member(row.reading.job, row.result) if row.reading and row.result else None
    return {
        **_summary(row),
        "revision": job.draft.revision,
        "input": spelt(row.data),
        "problems": listed(row.problems),
        "warnings": listed(row.warnings),
        "checks": [check.as_dict() for check in row.result.checks] if row.result else [],
        "html": member_panel(trace, row.before) if trace else "",
    }


def _summary(row: MemberRow) -> dict[str, object]:
    result = row.result
    return {
        "key": row.key,
        "id": row.id,
        **_outcome(result),
        "before": _outcome(row.before) if row.before else None,
        "shown": {
            "input": None if row.data == BLANK else spelt(row.data),
            "problems": listed(row.problems),
            "warnings": listed(row.warnings),
            "ratio": ratio_text(result.ratio if result else None),
            "before": ratio_text(row.before.ratio) if row.before else "",
            "check": _check(result) if result else "",
        },
    }


def _check(result: MemberResult) -> str:
    """The check that has the ratio, or else what could not be checked."""
    check = deciding(result)
    if result.verdict != NOT_CHECKED:
        return str(check.label)
    return str(_("Not checked: {check}. {reason}", check=check.label, reason=check.reason or ""))


def _outcome(result: MemberResult | None) -> dict[str, object]:
    if result is None:
        return {"verdict": INVALID, "ratio": None, "provisional": False}
    return {"verdict": result.verdict, "ratio": result.ratio, "provisional": result.provisional}
