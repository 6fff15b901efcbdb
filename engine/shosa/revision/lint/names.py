"""Finds what an edition declares and never reads. A factor that a formula has lost shows up here."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from shosa.edition.clause import Clause, names_in
from shosa.edition.code import DesignCode
from shosa.edition.rules import ByReading, Expression, Iterate, Lookup, parts
from shosa.edition.validator import Validator
from shosa.errors import Place, Problems
from shosa.files.tree import as_json
from shosa.formula.kinds import Called, Kind
from shosa.formula.tree import IsGiven, NamePath
from shosa.revision.lint.findings import Finding, stated_here
from shosa.text import Text, _


class NameFollower(Validator):
    """Follows names as loading does, and keeps each (clause, name) that a formula reads."""

    def __init__(self, code: DesignCode) -> None:
        super().__init__(code, Problems())
        self.read: set[tuple[str, str]] = set()
        #: Those that are read through a call.
        self.exported: set[tuple[str, str]] = set()
        for clause in code.clauses.values():
            self.prove(clause)

    def look_up(self, clause: Clause, path: NamePath, items: Mapping[str, Kind]) -> Kind:
        first = str(path[0])
        # `prove` asks for each declaration by name before any is open, which is not a use of it.
        if first not in items and (self.open or len(path) > 1):
            self.read.add((clause.id if first in clause.declarations else self.code.shared_names[first].id, first))
        return super().look_up(clause, path, items)

    def field(self, called: Called, name: str) -> Kind:
        self.exported |= {(owner.id, name) for owner in self.owners(called, name)}
        return super().field(called, name)


def check_names(code: DesignCode, in_steps: set[tuple[str, str]], in_patterns: frozenset[str]) -> Iterator[Finding]:
    read = set(in_steps)
    for clause in code.clauses.values():
        read |= {
            (clause.id if name in clause.declarations else _sharer(code, name), name)
            for name in named_outside_steps(clause)
        }
        expected = (name for example in clause.content["examples"] for name, _at in example["expect"].items())
        read |= {(clause.id, name.split(".")[0]) for name in expected}
    rules = [part for clause in code.clauses.values() for rule in clause.rules() for part in parts(rule)]
    readings = {rule.reading for rule in rules if isinstance(rule, ByReading)} | in_patterns
    for clause in (clause for clause in code.clauses.values() if stated_here(code, clause.content.place)):
        yield from _unused(code, clause, {name for id, name in read if id == clause.id})
        for name in (name for name in clause.readings if name not in readings):
            yield _finding("unused", clause, clause.content["readings"][name].place, _("reading"), name)


def _sharer(code: DesignCode, name: str) -> str:
    return code.shared_names[name].id if name in code.shared_names else ""


def named_outside_steps(clause: Clause) -> Iterator[str]:
    """The names that a clause reads outside its steps, or that a study reads."""
    in_steps = {step.rule for step in clause.steps.values()}
    for rule in clause.rules():
        yield from () if rule in in_steps else names_in(rule)
        for part in parts(rule):
            if isinstance(part, Expression):
                yield from (leaf.name for leaf in part.formula.leaves if isinstance(leaf, IsGiven))
            elif isinstance(part, Iterate):
                yield part.result.formula.text
    for block in ("drawing", "includes"):
        yield from re.findall(r"\w+", as_json(clause.content[block].data))
    # Deriving a factor is no use of it: the formulas must still read it.
    derived = set(re.findall(r"\w+", as_json(clause.content["calibration"].data)))
    yield from derived - {name for name, step in clause.steps.items() if step.partial_factor}
    yield from [clause.curve.x, clause.curve.y] if clause.curve else ()


def _unused(code: DesignCode, clause: Clause, read: set[str]) -> Iterator[Finding]:
    # Programs and other editions may read a clause that is only data, or one that is shared.
    computes = bool(clause.inputs) and any(not step.parameter for step in clause.steps.values())
    kind = "unused" if computes or clause.checks else "unread"
    of_job = any(clause.id in (member.clause, member.checks) for member in code.kinds.values())
    for name, declared in clause.declarations.items():
        if name in read:
            continue
        if name in clause.inputs:
            # One job runs under every edition, so each takes the same keys, whether it needs them or not.
            if not of_job or stated_here(code, declared.place):
                yield _finding(kind, clause, declared.place, _("input"), name)
        elif clause.steps[name].parameter:
            yield _finding(kind, clause, declared.place, _("parameter"), name)
        elif len(clause.results) > 1 and stated_here(code, declared.place):
            yield _finding("unread", clause, declared.place, _("step"), name)
    lookups = [part for rule in clause.rules() for part in parts(rule) if isinstance(part, Lookup)]
    listing = {
        item["choices"].data
        for _name, item in clause.content["inputs"].items()
        if isinstance(item["choices"].data, str)
    }
    for name, table in clause.tables.items():
        columns = {lookup.column for lookup in lookups if lookup.table == name}
        if not columns and name not in {*read, *listing}:
            yield _finding(kind, clause, table.place, _("table"), name)
        for column in (column for column in table.columns.values() if columns and column.name not in columns):
            yield _finding("unread", clause, column.place, _("column"), column.name)


def _finding(kind: str, clause: Clause, place: Place, what: Text, name: str) -> Finding:
    return Finding(kind, clause.id, place, _('nothing reads the {what} "{name}"', what=what, name=name))
