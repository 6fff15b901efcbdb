"""The part of a 新旧対照表 that shows whose ratio moves, and why."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from shosa.job.verdicts import NOT_CHECKED
from shosa.revision.diff.effects import Cause, JobEffect, MemberEffect, Result
from shosa.text import _, joined
from shosa_renderers.document.model import Block, Column, Line, Paragraph, Strong, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.reports.verdicts import verdict_cell

MOST_IDS = 20
MOST_CAUSES = 6


def effect_blocks(effect: JobEffect, notation: Notation, most: int | None = None) -> Iterator[Block]:
    """Members that turn NG come first. With `most`, only so many are listed, and their checks are left out."""
    say = notation.say
    yield from (Paragraph((say(used.summary),), "note") for used in effect.new.job.tables)
    moved = sorted((member for member in effect.members if member.moved), key=_gravity)
    if moved:
        rows = tuple(
            (
                (one.new.id,),
                (one.new.governing.label.to(notation.lang),),
                *_cells(one.old, one.new, one.causes, notation),
            )
            for one in moved[:most]
        )
        caption = "" if most else say(_("Members whose result changes"))
        yield Table(caption, _columns(notation, say(_("Governing check"))), rows)
    if most and len(moved) > most:
        rest = say(_("These are the first {shown} of {all}. For all, add -o FILE.", shown=most, all=len(moved)))
        yield Paragraph((rest,), "note")
    checks = tuple(
        ((member.new.id,), (result.label.to(notation.lang),), *_cells(check.old, check.new, check.causes, notation))
        for member in (() if most else effect.members)
        for check in member.checks
        if (result := check.new or check.old)
    )
    if checks:
        yield Table(say(_("Checks whose result changes")), _columns(notation, say(_("Check"))), checks)
    yield from _legend(effect, notation, checks=bool(checks))
    yield from _summary(effect, moved, notation)


def _gravity(member: MemberEffect) -> tuple[bool, bool, float]:
    return not member.turns_ng, member.old.verdict == member.new.verdict, -(member.new.ratio or 0.0)


def _columns(notation: Notation, check: str) -> tuple[Column, ...]:
    say = notation.say
    return (
        Column((say(_("Member")),)),
        Column((check,), weight=2.2),
        Column((say(_("Old")),), "right"),
        Column((say(_("New")),), "right"),
        Column((say(_("Change")),), "right", 1.2),
        Column((say(_("Verdict")),), "center", 1.8),
        Column((say(_("Caused by")),), weight=2.2),
    )


def _cells(old: Result | None, new: Result | None, causes: Sequence[Cause], notation: Notation) -> tuple[Line, ...]:
    # A ratio from only some of the checks would read as the whole.
    before, after = (result.ratio if result and result.verdict != NOT_CHECKED else None for result in (old, new))
    change = f"{100 * (after / before - 1):+.1f} %" if before and after is not None else "—"
    verdicts = [verdict_cell(one.verdict, one.provisional, notation) if one else ("—",) for one in (old, new)]
    verdict = verdicts[1] if verdicts[0] == verdicts[1] else (*verdicts[0], " → ", *verdicts[1])

    def named(cause: Cause) -> str:
        alone = ratio_text(cause.alone) if len(causes) > 1 and cause.alone is not None else ""
        return notation.aside(cause.clause + "*" * (not cause.isolated), alone)

    names = [*map(named, causes[:MOST_CAUSES]), *[f"(+{len(causes) - MOST_CAUSES})"] * (len(causes) > MOST_CAUSES)]
    return (ratio_text(before),), (ratio_text(after),), (change,), verdict, (notation.listing(names),)


def _legend(effect: JobEffect, notation: Notation, checks: bool) -> Iterator[Block]:
    lists = [member.causes for member in effect.members]
    lists += [check.causes for member in effect.members for check in member.checks] if checks else []
    remarks = []
    if any(len(causes) > 1 and any(cause.alone is not None for cause in causes) for causes in lists):
        remarks.append(notation.say(_("In brackets: the ratio with that clause alone revised.")))
    if any(not cause.isolated for causes in lists for cause in causes):
        remarks.append(
            notation.say(_("* is used by the calculation, but cannot be revised apart from the other changes."))
        )
    yield from [Paragraph((notation.say(joined(remarks, ja="")),), "note")] if remarks else []


def _summary(effect: JobEffect, moved: Sequence[MemberEffect], notation: Notation) -> Iterator[Block]:
    say = notation.say

    def ids(members: Sequence[MemberEffect]) -> str:
        more = [f"(+{len(members) - MOST_IDS})"] * (len(members) > MOST_IDS)
        return notation.listing([*(member.new.id for member in members[:MOST_IDS]), *more])

    if quiet := [member for member in effect.members if member.checks and not member.moved]:
        yield Paragraph(
            (say(_("Only checks that do not govern move in: ")) + ids(quiet),),
            "note",
        )
    for warning in effect.new.warnings:
        yield Paragraph((say(_("Warning: ")) + warning.message.to(notation.lang),), "caution")
    count = say(_("{moved} of {all} members move. ", moved=len(moved), all=len(effect.members)))
    failing = [member for member in moved if member.turns_ng]
    turning: Line = (say(_("None turns NG. ")),)
    if failing:
        turning = (Strong(say(_("Turning NG: {ids}. ", ids=ids(failing)))),)
    old, new = (verdict_cell(result.verdict, result.provisional, notation) for result in (effect.old, effect.new))
    yield Paragraph((count, *turning, say(_("The job: ")), *old, " → ", *new))
