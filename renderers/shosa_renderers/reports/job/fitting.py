"""Puts under each check of a sheet as much working as its page has room for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product

from shosa.job.verdicts import CheckResult
from shosa.text import _
from shosa_renderers.document.model import Line, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.page import layout
from shosa_renderers.reports.job.working import ALL_BARE, BREVITIES, KEY_STEPS, Item, cell, spaced_rows

#: A sheet with more steps than this, such as a stiffened box's, takes a second page sooner than leave any out.
MOST_SQUEEZED = 80
#: A break between two rows wastes some of the first page.
_TWO_PAGES = 1.8 * layout.PAGE_HEIGHT


def fitted(
    table: Table, checks: Sequence[CheckResult], items: Sequence[list[Item]], taken: float, notation: Notation
) -> Table:
    """`table` has a row for each check, and `taken` is the height of all else. The highest ratios get room first."""
    reasons, count = list(_reasons(checks, notation)), len(checks)

    def with_working(working: Sequence[Sequence[tuple[Line, ...]]]) -> Table:
        rows: list[tuple[Line, ...]] = []
        for lead, own, reason in zip(table.rows, working, reasons, strict=True):
            rows += [lead, *own, *[(reason,)] * bool(reason)]
        return replace(table, rows=tuple(rows))

    grid = layout.table_layout(table)
    unworked = taken + layout.table_height(with_working([()] * count), grid)

    @cache
    def below(index: int, level: int) -> tuple[Line, float]:
        line = cell(items[index], BREVITIES[level])
        return line, layout.row_height((line,), grid) if line else 0

    def height(levels: list[int]) -> float:
        return unworked + sum(below(*pair)[1] for pair in enumerate(levels))

    briefest, bare = len(BREVITIES) - 1, BREVITIES.index(ALL_BARE)
    least = briefest if sum(map(len, items)) <= MOST_SQUEEZED else bare
    room = layout.PAGE_HEIGHT if height([least] * count) <= layout.PAGE_HEIGHT else _TWO_PAGES
    for apart in (True, False):
        roomy = with_working([list(spaced_rows(own, apart)) for own in items])
        if taken + layout.block_height(roomy) <= room:
            return roomy
    levels = [least if room < _TWO_PAGES else bare] * count
    by_ratio = sorted(range(count), key=lambda index: -(checks[index].ratio or 0))
    for fullest, index in product((bare, BREVITIES.index(KEY_STEPS), 0), by_ratio):
        free = room - height(levels) + below(index, levels[index])[1]
        fitting = (level for level in range(fullest, levels[index]) if below(index, level)[1] <= free)
        levels[index] = next(fitting, levels[index])
    lines = (below(*pair)[0] for pair in enumerate(levels))
    return with_working([[(line,)] if line else [] for line in lines])


def _reasons(checks: Sequence[CheckResult], notation: Notation) -> Iterator[Line]:
    before = ""
    for check in checks:
        reason = notation.say(check.reason) if check.reason else ""
        words = notation.say(_("as above")) if reason == before else reason
        yield (notation.say(_("Not checked: ")) + words,) if reason else ()
        before = reason
