"""The table that `size` prints."""

from __future__ import annotations

from shosa.evaluation.supplied import Supplied
from shosa.sizing.search import Candidate, Sized, Sizing
from shosa.text import _, joined, language
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.reports.job.inputs import brief
from shosa_renderers.terminal.console import console, print_line, printable, table, verdict
from shosa_renderers.terminal.results import print_tables

#: With more groups than this, runners-up are left to --json.
MOST_WITH_RUNNERS_UP = 12


def print_sizing(sizing: Sizing) -> None:
    out, notation, remarks = console(), Notation(language.get()), []
    headings = (
        _("Member"),
        "",
        _("Section"),
        _("Weight ({unit})", unit=sizing.unit),
        _("Governing check"),
        _("Ratio"),
        _("Verdict"),
    )
    rows = table(*headings, right=(3, 5))
    for sized in sizing.groups:
        ids = printable(", ".join(member.id for member in sized.group.members))
        options = [(_("now"), sized.before), *((_("lightest"), option) for option in sized.passing[:1])]
        options += [(_("next"), option) for option in sized.passing[1:] if len(sizing.groups) <= MOST_WITH_RUNNERS_UP]
        for role, option in options:
            member, provisional = option.governing, any(result.provisional for result in option.results)
            rows.add_row(
                ids if option is sized.before else "",
                str(role),
                printable(_sections(sized, option, notation)),
                "—" if option.weight is None else f"{option.weight:,.0f}",
                printable(member.governing.label),
                ratio_text(member.governing.ratio),
                verdict(option.verdict, provisional),
                style="bold" if sized.passing and option is sized.after else None,
            )
        if sized.reason:
            remarks.append(_("{ids}: left as it is: {reason}", ids=ids, reason=sized.reason))
        for id, changes in sized.after.changes.items():
            others = [
                f"{key} = {value}"
                for key, value in changes.items()
                if sized.group.rules and key != sized.group.rules.key
            ]
            remarks += [
                _("{id}: {value} keeps its share of the section; confirm it", id=id, value=other) for other in others
            ]
        remarks += [joined([f"{one.id}:", warning]) for one in sized.after.results for warning in one.warnings]
    print_tables(sizing.job)
    out.print(rows)
    out.print()
    before, after = sizing.weights
    change = f"{after / before - 1:+.1%}" if before else "—"
    total = _(
        "Weight {before} → {after} {unit} ({change}):",
        before=f"{before:,.0f}",
        after=f"{after:,.0f}",
        unit=sizing.unit,
        change=change,
    )
    out.print(str(total), verdict(sizing.result.verdict, sizing.result.provisional))
    for remark in remarks:
        print_line(out, printable(remark), "yellow")
    if any(sized.passing for sized in sizing.groups):
        out.print(str(_("The forces are the job's own. New sections change weight and stiffness, so analyse again.")))


def _sections(sized: Sized, option: Candidate, notation: Notation) -> str:
    if not (rules := sized.group.rules):
        return "—"
    declared = rules.code.clauses[rules.kind.clause].inputs[rules.key]
    records = (result.member.inputs.entries[rules.key] for result in option.results)
    return " / ".join(
        dict.fromkeys(brief(rules.code, declared, one, notation) for one in records if isinstance(one, Supplied))
    )
