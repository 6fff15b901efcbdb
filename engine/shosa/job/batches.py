"""Members that differ only in their values are evaluated together, as arrays with a row for each member."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

import numpy as np
from numpy.typing import NDArray

from shosa.edition.code import DesignCode, Entered, MemberKind
from shosa.errors import MOST_SHOWN, Problems
from shosa.evaluation.notes import Note, merged, refused
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied, SuppliedInput, signature, stacked
from shosa.evaluation.value import CallValues, Scope
from shosa.formula.arrays import Floats, Indices
from shosa.job.model import Cohort, Member
from shosa.tables.columns import groups_of, numbered

#: A batch's values are all in memory at once, a few thousand for each member.
MOST_MEMBERS = 25_000


@dataclass(frozen=True, eq=False)
class Batch:
    kind: MemberKind
    members: tuple[Member, ...]
    inputs: Supplied
    #: The member clause, called with `inputs`.
    scope: Scope
    #: The members' places among those that the batches were made of.
    numbers: Indices = field(default_factory=lambda: np.arange(1))
    #: If they are of one, and then their own design forces.
    cohort: Cohort | None = None
    forces: Mapping[str, Floats] = field(default_factory=dict)


def batches(code: DesignCode, members: Sequence[Member], parts: int = 1) -> list[Batch]:
    """A large group is cut into `parts` batches, which share nothing and so can be checked side by side."""
    keys = [member.cohort or (member.kind, signature(member.inputs)) for member in members]
    found = []
    for _code, group in groups_of(numbered(keys)[0]):
        count = max(parts if len(group) * parts > len(members) else 1, math.ceil(len(group) / MOST_MEMBERS))
        size = math.ceil(len(group) / count)
        found += [_batch(code, members, group[start : start + size]) for start in range(0, len(group), size)]
    return found


def _batch(code: DesignCode, members: Sequence[Member], numbers: Indices) -> Batch:
    own = tuple(map(members.__getitem__, numbers.tolist()))
    kind, cohort, forces = own[0].kind, own[0].cohort, {}
    if cohort:
        rows = np.fromiter(map(attrgetter("row"), own), np.intp, len(own))
        inputs = mapped([cohort.inputs], lambda arrays: arrays[0].take(rows))
        forces = {name: column.take(rows) for name, column in cohort.forces.items()}
    else:
        inputs = stacked([member.inputs for member in own])
    return Batch(kind, own, inputs, Run(code).start(code.clauses[kind.clause], inputs), numbers, cohort, forces)


def mapped(
    all_inputs: Sequence[Supplied], join: Callable[[list[NDArray[np.generic]]], NDArray[np.generic]]
) -> Supplied:
    """From inputs of one signature whose values are arrays, with `join` making one array of each value's."""

    def part(parts: Sequence[SuppliedInput]) -> SuppliedInput:
        if entries := [one.data for one in parts if isinstance(one, Entered)]:
            return Entered(join(entries))
        if records := [one for one in parts if isinstance(one, Supplied)]:
            return mapped(records, join)
        return tuple(
            mapped(items, join) for items in zip(*(one for one in parts if isinstance(one, tuple)), strict=True)
        )

    first = all_inputs[0]
    return Supplied({name: part([one.entries[name] for one in all_inputs]) for name in first.entries}, form=first.form)


def member_scope(code: DesignCode, member: Member) -> Scope:
    """The member clause called for this member alone, so that its values can be traced."""
    return Run(code).start(code.clauses[member.kind.clause], member.inputs)


def validate(code: DesignCode, members: Sequence[Member], problems: Problems) -> None:
    """A member that breaks a limit of its own clause, or of one that it fills in, is bad input."""
    for batch in batches(code, members):
        notes = merged(scope.limit_notes for scope, _inputs in _filled_in(batch.scope, batch.inputs))
        rows = refused({note: mask for note, mask in notes.items() if note.kind == "refused"})
        for index in np.flatnonzero(np.broadcast_to(rows, len(batch.members)))[: MOST_SHOWN + 1]:
            _report(code, batch.members[index], problems)
        batch.scope.release()


def _report(code: DesignCode, member: Member, problems: Problems) -> None:
    seen: set[Note] = set()
    for scope, inputs in _filled_in(member_scope(code, member), member.inputs):
        for guard in scope.guards:
            blamed = inputs.entries.get(guard.limit.blame or "", inputs)
            place = blamed[0].place if isinstance(blamed, tuple) else blamed.place
            # An input is missing here only if it could not be read, which is reported already.
            for note in scope.guard_notes(guard):
                if note.kind == "refused" and note not in seen:
                    seen.add(note)
                    problems.add(place, note.message)


def _filled_in(scope: Scope, inputs: Supplied) -> Iterator[tuple[Scope, Supplied]]:
    """The calls whose inputs the job gives, innermost first, so that a problem is blamed where it starts."""
    for name in scope.clause.inputs:
        part = inputs.entries.get(name)
        if isinstance(part, Supplied | tuple):
            thing = scope.own(name)
            pairs = (
                zip(thing, part, strict=True)
                if isinstance(thing, tuple) and isinstance(part, tuple)
                else [(thing, part)]
            )
            for record, inner in pairs:
                if isinstance(record, CallValues) and record.scope and isinstance(inner, Supplied):
                    yield from _filled_in(record.scope, inner)
    # Its limits were not written for a form that the edition refuses.
    if not any(isinstance(part, Supplied) and part.form and part.form.refused for part in inputs.entries.values()):
        yield scope, inputs
