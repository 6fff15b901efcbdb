"""Finds inputs for which no case of a step holds, or more than one."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np

from shosa.edition.clause import Range
from shosa.edition.forms import partly_taken_up
from shosa.edition.rules import Cases, Refuse
from shosa.formula.arrays import Bools, Floats
from shosa.formula.units import ONE
from shosa.revision.lint.findings import Finding
from shosa.revision.lint.numeric import CLOSE, TermSamples
from shosa.revision.lint.search import BESIDE, Search
from shosa.revision.lint.spelling import amount, interval
from shosa.revision.lint.symbolic import ReachedRule, SymbolicCall
from shosa.revision.lint.terms import TRUTH, WORD, Term, Terms, Unknown, deciding
from shosa.text import Text, _, verbatim

MOST_OVERLAPS = 10


def check_cases(call: SymbolicCall, name: str, at: ReachedRule) -> Iterator[Finding]:
    cases, clause = at.rule, call.clause.id
    assert isinstance(cases, Cases)
    conditions = [call.condition(branch) for branch in cases.branches]
    search = Search([*at.conditions, *conditions], call.breaches)
    if len(conditions) == 2 and not cases.branches[1].when:
        # One condition and its opposite can neither leave a gap nor overlap.
        either = (conditions[0], call.terms.make("not", conditions[0]))
        if search.shows(*(call.terms.in_turn([*at.conditions, one]) for one in either)):
            return
    points = search.explore([*at.conditions, *conditions])
    values = search.values(points, *at.conditions, *conditions)
    reached = np.ones(points.shape[1], dtype=bool)
    for condition in at.conditions:
        reached &= values[condition] == 1
    if not (reached & np.isfinite(values[conditions[0]])).any():
        # If the branch around these cases is never taken, that is reported in its own place.
        if reached.any() or not at.conditions:
            message = _("no valid inputs were found at which to try the cases of {step}", step=name)
            yield Finding("undecided", clause, cases.place, message)
        return
    left = reached
    # Cases that a reading or a factor decides have their other branches for other settings.
    by_inputs = any(term.name not in call.validator.code.factors for when in conditions for term in when.free)
    for number, (branch, condition) in enumerate(zip(cases.branches, conditions, strict=True), 1):
        if by_inputs and not (left & (values[condition] == 1)).any() and not isinstance(branch.rule, Refuse):
            message = _("no valid inputs were found that take case {number} of {step}", number=number, step=name)
            yield Finding("dead-branch", clause, branch.place, message)
        left = left & (values[condition] == 0)
    # A form that the edition takes up for some checks only need have no case in the clauses of the others.
    for term in (term for when in conditions for term in when.free if term.sort == WORD and term.opaque):
        left = left & ~np.isin(values[term], [call.terms.code(tag) for tag in partly_taken_up(call.validator.code)])
    if left.any():
        where = described(call.terms, conditions, values, left, reached)
        yield Finding("case-gap", clause, cases.place, _("no case of {step} holds for {where}", step=name, where=where))
    stated = [index for index, branch in enumerate(cases.branches) if branch.when]
    pairs = (
        (first, second, both)
        for first, second in itertools.combinations(stated, 2)
        if (both := reached & (values[conditions[first]] == 1) & (values[conditions[second]] == 1)).any()
    )
    for first, second, both in itertools.islice(pairs, MOST_OVERLAPS):
        message = _(
            "cases {first} and {second} of {step} both hold for {where}",
            first=first + 1,
            second=second + 1,
            step=name,
            where=described(call.terms, [conditions[first], conditions[second]], values, both, reached),
        )
        yield Finding("case-overlap", clause, cases.branches[second].place, message)


def described(terms: Terms, conditions: Sequence[Term], values: TermSamples, rows: Bools, among: Bools) -> Text:
    """Some of the points in `rows`, in terms of what the conditions compare: as a range if that is one number."""
    subjects: dict[Term, str] = {}
    for term in deciding(*conditions):
        names = (term.name,) if isinstance(term, Unknown) else terms.written[term][0]
        for subject, name in zip(term.operands or (term,), names, strict=True):
            if subject.free:
                subjects.setdefault(subject, name)
    measured = [term for term in subjects if term.sort not in (WORD, TRUTH) and term.continuous]
    for term in (term for term in subjects if term not in measured):
        # The lowest value, not that of the first point, so that the message does not hang on the random draw.
        if (same := values[term] == np.min(np.nan_to_num(values[term][rows], nan=math.inf))).any():
            rows, among = rows & same, among & same
    first, parts = int(np.argmax(rows)), []
    for term, name in subjects.items():
        value, unit = values[term][first], terms.units.get(term, ONE)
        if math.isnan(value):
            continue
        if term.sort == TRUTH:
            parts.append(name if value else f"not {name}")
        elif term.sort == WORD:
            parts.append(f'{name} = "{terms.words[int(value)]}"')
        elif measured == [term]:
            parts.append(interval(name, _stretch(values[term][rows], values[term][among & ~rows]), unit))
        else:
            parts.append(f"{name} = {amount(value, unit)}")
    return verbatim(", ".join(filter(None, parts))) if any(parts) else _("any input")


def _stretch(inside: Floats, outside: Floats) -> Range:
    """The lowest unbroken run of values."""
    low = float(np.nanmin(inside))
    beyond = outside[outside > low]
    high = float(np.nanmax(inside[inside < beyond.min()] if beyond.size else inside))
    return Range(*_end(low, outside[outside < low], -math.inf), *_end(high, beyond, math.inf))


def _end(last: float, beyond: Floats, endless: float) -> tuple[float, bool]:
    """Where a run ends, and whether it includes its end. Points lie on and beside boundaries, mostly round ones."""
    nearest = float(beyond[np.argmin(np.abs(beyond - last))]) if beyond.size else last
    for value in (last, nearest):
        if math.isclose(value, short := float(f"{value:.7g}"), rel_tol=10 * CLOSE):
            return short, value == last
    if math.isclose(last, short := float(f"{last:.4g}"), rel_tol=10 * BESIDE):
        return short, False
    return float(f"{last:.7g}") if beyond.size else endless, True
