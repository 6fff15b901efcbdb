"""Finds the number that a user asks about in a member's trace."""

from __future__ import annotations

from shosa.edition.code import TERMS
from shosa.errors import error, unknown
from shosa.evaluation.value import CallValues, Evaluated, Scope, Trial, Value
from shosa.job.tracing import CheckTrace, MemberTrace
from shosa.text import _


def find_values(trace: MemberTrace, name: str | None) -> list[Value]:
    """`name` is a check's id (alone, or with a part such as .demand), a dotted path, or a value's name or symbol.

    Without one, it is the governing check. A name that several calls have gives them all.
    """
    if name is None:
        return _of_check(next(check for check in trace.checks if check.result is trace.result.governing), "ratio")
    id, _dot, part = name.partition(".")
    for check in trace.checks:
        if check.result.id == id and part in ("", *TERMS):
            return _of_check(check, part or "ratio")
    if own := _at_path(trace.scope, name):
        return [own]
    used = trace.values()
    named = [
        value
        for value in used
        if name in (value.name, value.declaration.symbol) or f".{value.path}".endswith(f".{name}")
    ]
    # What an iteration assumes has the name of what it finds.
    if named := [value for value in named if value.path == name or not isinstance(value.how, Trial)]:
        return list(dict.fromkeys(value.origin for value in named))
    known = [
        *(check.result.id for check in trace.checks),
        *(value.name for value in used),
        *(value.path for value in used),
    ]
    raise error(unknown(_("value"), name, known))


def _of_check(check: CheckTrace, part: str) -> list[Value]:
    value = check.parts.get(part)
    if value is None and check.ratio is not None:
        raise error(_("the check {id} has no {part}", id=check.result.id, part=part))
    return [value] if value else []


def _at_path(scope: Scope, path: str) -> Value | None:
    """Any value of the member clause or of its calls, whether or not a check needed it."""
    thing: Evaluated = scope
    for name in path.split("."):
        if not isinstance(thing, CallValues) or not thing.scope or not thing.scope.has(name):
            return None
        thing = thing.get(name)
    return thing if isinstance(thing, Value) else None
