"""The table that `compare` prints."""

from __future__ import annotations

from collections.abc import Sequence

from rich.padding import Padding
from rich.table import Table

from shosa.revision.compare import Compared, Comparison
from shosa.text import _, language
from shosa_renderers.comparison import (
    ResultsByEdition,
    amount,
    contrast,
    differing,
    factors,
    outcome,
    remarks,
    rows_of,
    safety,
    tally,
)
from shosa_renderers.document.notation import Notation
from shosa_renderers.terminal.console import console, print_line, printable, table
from shosa_renderers.terminal.document import styled
from shosa_renderers.terminal.results import print_tables

MOST_MEMBERS = 100
#: The characters that the names of member and check need, and that one edition's two columns need.
_LEFT, _EDITION = 22, 28


def print_comparison(comparison: Comparison) -> None:
    out, notation, sides = console(), Notation(language.get(), linked=False), comparison.sides
    if title := sides[0].result.job.cover.get("title"):
        out.print(printable(title), style="bold")
    print_tables(sides[0].result.job)
    members: Sequence[Compared] = comparison.members
    if len(members) > MOST_MEMBERS:
        members = sorted(
            members, key=lambda one: (not one.disputed, not one.differs, -max(side.ratio or 0 for side in one.results))
        )
        members = members[:MOST_MEMBERS]
    across, found = max(2, (out.width - _LEFT) // _EDITION), rows_of(comparison, notation.lang)
    for start in range(0, len(sides), across):
        out.print(_table(comparison, members, found, range(start, min(start + across, len(sides))), notation))
        out.print()
    if len(members) < len(comparison.members):
        out.print(str(_("These are {count} of the members. For all, add -o comparison.csv.", count=len(members))))
    out.print(printable("\n".join(differing(comparison, notation))))
    out.print()
    for side in sides:
        out.print(printable(f"{side.name}: {tally(side, notation)}"), style="bold")
        for line in (safety(side, notation), factors(side, notation))[: 1 + bool(side.factors)]:
            out.print(Padding(styled(line), (0, 0, 0, 2), expand=False))
    out.print()
    out.print(contrast(comparison, notation), style="yellow" if comparison.formats_differ else None)
    for remark in remarks(comparison, notation):
        print_line(out, printable(remark), "yellow")


def _table(
    comparison: Comparison, members: Sequence[Compared], found: ResultsByEdition, shown: range, notation: Notation
) -> Table:
    heads = (head for index in shown for head in (f"{comparison.sides[index].name}\n{_('Resistance')}", _("Ratio")))
    rows = table(_("Member"), _("Check"), *heads, right=tuple(range(2, 2 + 2 * len(shown), 2)))
    for member in members:
        name = printable(member.id)
        for checks in member.checks:
            cells = []
            for index in shown:
                if check := checks[index]:
                    row = found[index][member.id, check.id]
                    cells += [styled(amount(row.resistance, row.unit)), styled(outcome(check, notation))]
                else:
                    cells += [styled(()), styled(())]
            if any(checks[index] for index in shown):
                rows.add_row(name, printable(next(check.label for check in checks if check)), *cells)
                name = ""
    return rows
