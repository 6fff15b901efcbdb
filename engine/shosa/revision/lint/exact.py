"""The exact ratio of two branches on their boundary, by SymPy."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np
import sympy

from shosa.formula.arrays import Bools, Indices
from shosa.revision import algebra
from shosa.revision.lint.numeric import TermSamples
from shosa.revision.lint.terms import NUMBER, Fixed, Tabulated, Term, Unknown, cone

MOST_TERMS = 300
MOST_LISTED = 100

#: The value of any term at one point.
Sampler = Callable[[Term], float]


def _subject(boundary: Term) -> tuple[Term, Term]:
    """The side of the comparison that is replaced, and the side that it is replaced with."""
    left, right = boundary.operands
    return (left, right) if left.continuous and left not in cone(right) else (right, left)


def routes(
    taken: Term, outcomes: Sequence[Term], boundary: Term, before: TermSamples, after: TermSamples, rows: Bools
) -> Iterator[Indices]:
    """The points in `rows`, grouped by the branches and table rows that they take: one formula holds for a group."""
    subject, limit = _subject(boundary)
    parts = cone(*outcomes, limit, stop=subject)
    marks = [taken, *(term for term in parts if _listed(term))]
    marks += [when for term in parts if term.operator == "cases" and term is not subject for when in term.operands[::2]]
    columns = np.flatnonzero(rows)
    if columns.size:
        table = np.nan_to_num([values[term][columns] for values in (before, after) for term in marks], nan=-1.0)
        groups = np.unique(table, axis=1, return_inverse=True)[1].ravel()
        yield from (columns[groups == group] for group in range(groups.max() + 1))


def _listed(term: Term) -> bool:
    """True for a number that can only be one of a short list."""
    listed = isinstance(term, Unknown) and 0 < len(term.choices) <= MOST_LISTED
    return term.sort == NUMBER and (listed or isinstance(term, Tabulated))


def exact_ratio(boundary: Term, branches: Sequence[Term], points: Sequence[Sampler]) -> float | None:
    """The second branch over the first, each along the route of its point. None unless that is one number."""
    subject, limit = _subject(boundary)

    def quotient(replaced: Term, by: Callable[[Sampler], sympy.Expr]) -> sympy.Expr:
        first, second = (_expression(end, at, {replaced: by(at)}) for end, at in zip(branches, points, strict=True))
        same = first == second and not first.has(sympy.nan, sympy.zoo)
        return sympy.S.One if same else sympy.factor_terms(second / first)

    def solved(at: Sampler) -> sympy.Expr:
        """The boundary's equation solved for a variable: `a/b == 1` must also tell what `b/a` is."""
        unknown = _expression(subject.continuous[0], at, {})
        roots = sympy.solve(_expression(subject, at, {}) - _expression(limit, at, {}), unknown)
        if len(roots) != 1:
            raise algebra.TooHard
        return roots[0]

    def ratio() -> float | None:
        found = quotient(subject, lambda at: _expression(limit, at, {}))
        if found.free_symbols and not isinstance(subject, Unknown) and len(cone(subject)) < MOST_TERMS:
            found = quotient(subject.continuous[0], solved)
        found = sympy.simplify(found) if found.free_symbols else found
        return float(found.evalf(30)) if found.is_number and found.is_real else None

    found = algebra.attempt(ratio) if len(cone(*branches, limit, stop=subject)) <= MOST_TERMS else None
    return found if found is not None and math.isfinite(found) else None


def _expression(term: Term, at: Sampler, known: dict[Term, sympy.Expr]) -> sympy.Expr:
    if term in known:
        return known[term]
    if isinstance(term, Fixed):
        found = sympy.Rational(*term.value.as_integer_ratio())
    elif _listed(term):
        found = sympy.Rational(repr(at(term)))
    elif isinstance(term, Unknown):
        span = term.span
        sign = "real" if span.low < 0 else "nonnegative" if span.low == 0 and span.low_included else "positive"
        found = sympy.Symbol(f"x{term.number}", **{sign: True})
    elif term.operator in ("cases", "optional"):
        pairs = zip(term.operands[::2], term.operands[1::2], strict=True)
        found = _expression(next(value for when, value in pairs if at(when) == 1), at, known)
    elif term.operator == "pi":
        found = sympy.pi
    else:
        found = algebra.applied(term.operator, [_expression(operand, at, known) for operand in term.operands])
    return known.setdefault(term, found)
