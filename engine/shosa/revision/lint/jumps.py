"""Judges the jumps at a clause's branch boundaries against those that it acknowledges."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from shosa.edition.clause import Clause
from shosa.edition.rule_reader import expression, text
from shosa.errors import InputError, unknown
from shosa.files.tree import Cursor
from shosa.formula.tree import Compare
from shosa.revision.lint.boundaries import Passage
from shosa.revision.lint.findings import Finding
from shosa.revision.lint.spelling import percent, spelt
from shosa.text import Text, _, joined

#: Coefficients that are printed to three or four figures leave steps of up to about this size.
SMALL = 0.001


def judge_jumps(clause: Clause, measured: Sequence[Passage]) -> Iterator[Finding]:
    acknowledged: dict[int, Cursor] = {}
    for entry in clause.content["jumps"]:
        try:
            step, sides = _located(clause, entry)
        except InputError as caught:
            yield from (Finding("schema", clause.id, problem.place, problem.message) for problem in caught.problems)
            continue
        matches = {
            index: entry
            for index, one in enumerate(measured)
            if one.step == step and one.change and sides in map(set, one.written)
        }
        acknowledged |= matches
        if not matches:
            message = _("{step} was not found to jump at {at}", step=step, at=str(entry["at"].data))
            yield Finding("no-jump", clause.id, entry.place, message)
    for index, one in enumerate(measured):
        if one.change:
            kind, remark = _verdict(one, acknowledged.get(index))
            yield Finding(kind, clause.id, one.place, joined([_described(one), remark], ja=""))
        elif not one.exact:
            message = _("{step} is continuous at {at} for the inputs tried, but that could not be proved")
            yield Finding("undecided", clause.id, one.place, message.filled(step=one.step, at=one.at))


def _located(clause: Clause, entry: Cursor) -> tuple[str, set[str]]:
    step, names = entry["step"].data, [*clause.declarations, *clause.checks]
    if step not in names:
        raise entry["step"].error(unknown(_("name"), step, names))
    tree = expression(Cursor(re.sub(r"(?<![<>=!])=(?!=)", "==", entry["at"].data), entry["at"].place)).formula.tree
    if not isinstance(tree, Compare) or len(tree.operands) != 2:
        raise entry["at"].error(_("write the boundary as the two sides of its comparison, as in R == 0.7"))
    return step, set(map(spelt, tree.operands))


def _described(one: Passage) -> Text:
    size = percent(abs(one.change))
    fields = {"step": one.step, "size": size, "subject": one.written[0][0], "limit": one.written[0][1]}
    if one.doubtful:
        return _("{step} may jump as {subject} passes {limit}.", **fields)
    if one.varies:
        return _("{step} jumps by up to {size} as {subject} passes {limit}.", **fields)
    if one.change < 0:
        return _("{step} jumps down by {size} as {subject} rises past {limit}.", **fields)
    return _("{step} jumps up by {size} as {subject} rises past {limit}.", **fields)


def _verdict(one: Passage, entry: Cursor | None) -> tuple[str, Text]:
    size = abs(one.change)
    if entry:
        stated = Decimal(entry["size"].data.rstrip("%％ \n"))
        half_unit = Decimal(5).scaleb(int(stated.as_tuple().exponent) - 1)
        if one.doubtful or round(100 * size, 9) <= float(stated + half_unit):
            return "acknowledged-jump", _("Acknowledged: {reason}", reason=text(entry["reason"]))
        return "jump", _('That is more than the {size} acknowledged under "jumps".', size=entry["size"].data)
    if round(size, 9) <= SMALL and not one.doubtful:
        return "small-jump", _("The rounding of printed coefficients can explain that.")
    if one.doubtful:
        return "undecided", _("The size turns on how the values of a record go together, which lint cannot tell.")
    sample = f"{{step: {one.step}, at: '{one.at}', size: {percent(size)}, reason: ...}}"
    return "jump", _('If the code really has this jump, list it under "jumps": {entry}', entry=sample)
