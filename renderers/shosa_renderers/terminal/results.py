"""The table that `check` prints."""

from __future__ import annotations

import numpy as np
from rich.text import Text as Styled

from shosa.formula.arrays import Indices
from shosa.job.model import Job
from shosa.job.result_columns import VERDICTS
from shosa.job.results import JobResult
from shosa.job.verdicts import NG, NOT_CHECKED, OK
from shosa.tables.columns import groups_of
from shosa.text import _, language, prose
from shosa_renderers.deciding import deciding, largest_alone
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.terminal.console import console, print_line, printable, table, verdict

MOST_ROWS = 200
#: Of a job with more members than that, a screenful is shown.
WORST_ROWS = 40
MOST_IDS = 8


def print_tables(job: Job) -> None:
    """How each of the job's tables was read."""
    for used in job.tables:
        print_line(console(), printable(used.summary), "dim")


def print_results(result: JobResult) -> None:
    out, columns = console(), result.columns
    out.print(printable(" — ".join(filter(None, [result.job.cover.get("title"), result.job.code.name]))), style="bold")
    if notice := result.job.code.notice:
        print_line(out, printable(prose(notice, language.get())), "dim")
    print_tables(result.job)
    members = result.members
    if len(members) > MOST_ROWS:
        members = columns.some(np.lexsort((-columns.ratios, columns.verdicts))[:WORST_ROWS].tolist())
    loads = any(case and case.title for case in (deciding(member).case for member in members))
    rows = table(
        _("Member"),
        _("Governing check"),
        _("Clause"),
        *[_("Load")] * loads,
        result.job.code.terms["ratio"],
        _("Verdict"),
        right=(3 + loads,),
    )
    for member in members:
        check = deciding(member)
        case = check.case
        load = [printable(" @ ".join(filter(None, [str(case.title or ""), case.position]))) if case else ""] * loads
        shown = verdict(member.verdict, member.provisional)
        label, clause = (
            Styled(printable(check.label)),
            Styled(printable(check.clause if check.ratio is not None else "—")),
        )
        ratio = Styled(ratio_text(check.ratio))
        if alone := largest_alone(member):
            label.append(printable(f"\n {_('{check} alone', check=alone.label)}"), "dim")
            clause.append(printable(f"\n{alone.clause}"), "dim")
            ratio.append(f"\n{ratio_text(alone.ratio)}", "dim")
        rows.add_row(printable(member.id), label, clause, *load, ratio, shown)
    out.print(rows)
    if len(members) < len(result.members):
        out.print(str(_("These are the worst {count}. For all members, add -o results.csv.", count=len(members))))
    counts = dict(zip(VERDICTS, np.bincount(columns.verdicts, minlength=len(VERDICTS)).tolist(), strict=True))
    total = _("{ok} OK, {ng} NG, {unchecked} NOT CHECKED:", ok=counts[OK], ng=counts[NG], unchecked=counts[NOT_CHECKED])
    out.print()
    out.print(str(total), verdict(result.verdict, result.provisional))
    for remark in _remarks(result):
        print_line(out, printable(remark), "yellow")


def _remarks(result: JobResult) -> list[str]:
    """Each remark once, with the members that it concerns."""
    remarks: dict[str, list[Indices]] = {}
    columns = result.columns
    groups = sorted((own for key, own in groups_of(columns.noted_alike()) if key), key=lambda own: int(own[0]))
    for own, member in zip(groups, columns.some(int(own[0]) for own in groups), strict=True):
        texts = [_("not checked: {reason}", reason=check.reason) for check in member.checks if check.reason]
        texts += [_("warning: {message}", message=warning) for warning in member.warnings]
        notes = (note for check in member.checks for note in check.notes if note.kind == "unverified")
        if clauses := ", ".join(dict.fromkeys(note.clause for note in notes)):
            texts.append(
                _("provisional: rests on values not compared with any document, in {clauses}", clauses=clauses)
            )
        for text in dict.fromkeys(map(str, texts)):
            remarks.setdefault(text, []).append(own)
    lines = [str(_("warning: {message}", message=warning.text)) for warning in result.warnings]
    if result.job.neglect:
        lines.append(str(_("neglected, and so not checked: {forces}", forces=", ".join(result.job.neglect))))
    for text, parts in remarks.items():
        numbers = np.sort(np.concatenate(parts))
        ids = ", ".join(columns.members[number].id for number in numbers[:MOST_IDS].tolist())
        lines.append(f"{ids}{f' (+{len(numbers) - MOST_IDS})' if len(numbers) > MOST_IDS else ''}: {text}")
    return lines
