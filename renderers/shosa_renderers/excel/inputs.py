"""Which traced values are inputs: the cells that a reader of the sheet may change."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from shosa.edition.clause import Input, Step
from shosa.errors import NOWHERE
from shosa.evaluation.value import CallValues, Given, Scope, Value


def is_input(value: Value) -> bool:
    """True for what the job gives, and for a default that it could have given."""
    if isinstance(value.data, str) and of_a_load(value):
        # A load's kind and role decide which combinations there are, and that is not live.
        return False
    if isinstance(value.how, Given):
        return True
    if isinstance(value.declaration, Input) and value.declaration.type == "list":
        # The count of an empty list: the sheet has no room for its items.
        return False
    if not (value.default and is_own(value)):
        return False
    if of_a_load(value):
        return value.scope.parent is value.scope.root
    return isinstance(value.declaration, Step) or filled_in(value.scope)


def is_own(value: Value) -> bool:
    """True for a call's value itself, as against a copy that is handed on, or the effect of a load."""
    return value.scope.known.get(value.name) is value


def filled_in(scope: Scope) -> bool:
    """True for a call whose inputs come from the job."""
    if scope.parent is None:
        return True
    name = scope.path.rpartition(".")[2].partition("[")[0]
    return filled_in(scope.parent) and name in scope.parent.clause.inputs


def of_a_load(value: Value) -> bool:
    """True for a value of a call that a combination makes, as against the member's or the checks'."""
    clause, code = value.scope.root.clause, value.scope.run.code
    return not (
        clause.checks or clause.id in code.shared or any(clause.id == kind.clause for kind in code.kinds.values())
    )


def identity(value: Value) -> Hashable:
    """One entry of a job or a table has one cell, however many combinations it acts in."""
    if not of_a_load(value):
        return value
    place = value.how.place if isinstance(value.how, Given) else NOWHERE
    return value.name, value.data, place, value.scope.subscript if place == NOWHERE or not is_own(value) else ""


def given(scope: Scope) -> Iterator[Value]:
    """A call's inputs that a job gives or could give, in the order in which the clauses declare them."""
    for name, declared in scope.clause.inputs.items():
        if not (scope.given(name) or declared.default):
            continue
        own = scope.own(name)
        if isinstance(own, Value) and is_input(own):
            yield own
        for record in own if isinstance(own, tuple) else (own,):
            if isinstance(record, CallValues) and record.scope and record.scope.parent is scope:
                yield from given(record.scope)
