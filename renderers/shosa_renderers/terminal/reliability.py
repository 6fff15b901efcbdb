"""The tables that `reliability` prints."""

from __future__ import annotations

from shosa.safety.reliability.results import Reliability
from shosa.text import _
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.reports.reliability import beta_text, chance_text, loading_text, remarks, sample_text
from shosa_renderers.terminal.console import console, print_line, printable, table, verdict
from shosa_renderers.terminal.results import print_tables


def print_reliability(result: Reliability, curves: bool) -> None:
    out, judged = console(), result.target is not None
    out.print(printable(" — ".join(filter(None, [result.job.cover.get("title"), result.job.code.name]))), style="bold")
    print_tables(result.job)
    methods = (_("Second moment"), "FORM", _("Monte Carlo (95 %)"))
    rows = table(_("Member"), _("Ratio"), "β", "Pf", *methods, "", right=(1, 2, 3, 4, 5))
    shares = table(_("Member"), _("Governing check"), _("Load"), _("Shares of the variables"))
    for member in result.members:
        mark = f"({_('provisional')})" if member.provisional else ""
        rows.add_row(
            printable(member.id),
            ratio_text(member.design.ratio),
            f"> {member.beyond:g}" if member.beyond else beta_text(member.beta),
            chance_text(member.beta),
            beta_text(member.moments.beta if member.moments else None),
            beta_text(member.form_beta),
            sample_text(member.sample),
            verdict(member.verdict(result.target), member.provisional) if judged else mark,
        )
        if member.mode and member.shares is not None:
            parts = sorted(zip(member.shares, member.mode.state.random, strict=True), key=lambda part: -part[0])
            listed = ", ".join(f"{variable.name} {share:.0%}" for share, variable in parts)
            shares.add_row(*map(printable, (member.id, member.check_label, loading_text(member), listed)))
    for made in (rows, shares):
        if made.row_count:
            out.print(made)
            out.print()
    for member in result.members if curves else ():
        if found := member.evenness:
            along = table(member.id, found.curve.x, "β", right=(1, 2))
            for x, beta in zip(found.x, found.beta, strict=True):
                along.add_row("", f"{x:.2f}", beta_text(beta))
            out.print(along)
            out.print()
    for remark in remarks(result):
        print_line(out, printable(remark), "yellow")
