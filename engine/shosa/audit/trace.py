"""A member's traced values as the audit record holds them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, assert_never

import numpy as np

from shosa.audit.inputs import stored
from shosa.edition.clause import Range, TableRow
from shosa.evaluation.trace import Resolved, derivation, in_order
from shosa.evaluation.value import (
    Absent,
    Chosen,
    Computed,
    Given,
    Iterated,
    LookedUp,
    Read,
    Same,
    Scope,
    Stated,
    Trial,
    Value,
)
from shosa.formula.tree import Name, spell
from shosa.job.tracing import CheckTrace, MemberTrace

JsonObject = dict[str, Any]


@dataclass
class DerivationPool:
    """Each way in which a value came about, once: thousands of members share a few hundred."""

    entries: list[JsonObject] = field(default_factory=list)
    _numbers: dict[str, int] = field(default_factory=dict)

    def number(self, entry: JsonObject) -> int:
        number = self._numbers.setdefault(repr(entry), len(self.entries))
        if number == len(self.entries):
            self.entries.append(entry)
        return number


def member_entry(trace: MemberTrace, derivations: DerivationPool) -> JsonObject:
    """The member's own values, then those of each set of forces that governs a check."""
    by_case: dict[Scope, list[CheckTrace]] = {}
    for check in trace.checks:
        if check.scope:
            by_case.setdefault(check.scope, []).append(check)
    own = _Listing(trace.scope, derivations)
    loads = []
    for scope, checks in by_case.items():
        case, listing = checks[0].result.case, _Listing(trace.scope, derivations, scope, own)
        assert case
        listing.add(checks)
        label = case.label.to("en") if case.label else None
        loads.append({"load": label, "position": case.position or None, **listing.entry})
    return {"member": trace.result.id, **own.entry, "loads": loads}


class _Listing:
    """Values in the order of calculation, each under a name of its own."""

    def __init__(
        self, member: Scope, derivations: DerivationPool, checks: Scope | None = None, own: _Listing | None = None
    ) -> None:
        self.member, self.derivations, self.checks, self.own = member, derivations, checks, own
        self.names: dict[Value, str] = {}
        self.taken: set[str] = set()
        self.entry: JsonObject = {"defaults": [], "values": []}

    def add(self, checks: Iterable[CheckTrace]) -> None:
        assert self.own
        outcomes = {
            value: f"checks.{check.result.id}.{part}"
            for check in checks
            for part, value in {"applies": check.applies, **check.parts}.items()
            if value
        }
        for value in in_order(outcomes, known=self.own.names):
            if _repeats(value) and value not in outcomes:
                continue
            root = value.scope.root
            shared = root.clause.id in root.run.code.shared
            name = value.path if shared or root is self.checks else f"{root.clause.id}.{value.path}"
            listing = self.own if shared or root is self.member else self
            listing.put(value, outcomes.get(value, name))

    def name(self, value: Value) -> str:
        while not (name := self.names.get(value) or (self.own and self.own.names.get(value))):
            # Only a repetition is left out.
            assert isinstance(value.how, Same)
            value = value.how.value
        return name

    def put(self, value: Value, name: str) -> None:
        # A value that is read from one of several calls has the name that it has there, which may be in use.
        plain, number = name, 1
        while name in self.taken or (self.own and name in self.own.taken):
            number += 1
            name = f"{plain}#{number}"
        self.taken.add(name)
        self.names[value] = name
        derived = derivation(value)
        data = (
            None
            if value.absent
            else float(value.data)
            if isinstance(value.data, float)
            else np.asarray(value.data).item()
        )
        entry = {"name": name, "value": data, "unit": value.unit.dimension.text}
        if isinstance(derived.outcome.how, Given):
            entry["written"] = derived.outcome.how.written
        if isinstance(derived.outcome.how, Iterated):
            trials = (one.trial for one in derived.outcome.how.rounds)
            entry["trials"] = [None if trial.absent else float(trial.data) for trial in trials]
        if value.provisional:
            entry["provisional"] = True
        if value.refusal:
            entry["reason"] = value.refusal.message.to("en")
        entry["derivation"] = self.derivations.number(self.described(value, derived))
        self.entry["values"].append(entry)
        if value.default:
            self.entry["defaults"].append(name)

    def described(self, value: Value, derived: Resolved) -> JsonObject:
        how, source = derived.outcome.how, derived.outcome.source
        entry: JsonObject = {"clause": value.clause.id, "version": value.clause.version}
        match how:
            case Given():
                entry["how"] = "given"
            case Stated():
                entry |= {"how": "stated", "formula": how.written}
            case Same():
                entry |= {"how": "same", "formula": self.name(how.value)}
            case Computed():
                entry |= {"how": "computed", "formula": how.formula.text}
            case LookedUp():
                entry |= {"how": "table", "table": how.table.name, "column": how.column}
                entry["row"] = _row(how.row, how.table.rows.index(how.row) + 1) if how.row else None
            case Trial():
                entry["how"] = "assumed"
            case Iterated():
                entry |= {"how": "iterated", "formula": how.rule.result.formula.text}
            case Absent() | Chosen() | Read():
                entry["how"] = "refused"
            case _:
                assert_never(how)
        if conditions := derived.conditions:
            entry["branch"] = [
                {"when": test.how.formula.text, "holds": None if test.absent else bool(test.data)}
                for test in conditions
                if isinstance(test.how, Computed)
            ]
        if derived.readings:
            entry["readings"] = {read.reading: read.choice for read in derived.readings}
        if uses := self.uses(*conditions, derived.outcome):
            entry["uses"] = uses
        entry["source"] = {"document": source.document, "at": source.at, "basis": source.basis}
        return entry

    def uses(self, *parts: Value) -> dict[str, str]:
        """For each name in the conditions and the formula, the value that it stood for."""
        uses: dict[str, str] = {}
        for part in parts:
            if isinstance(how := part.how, Computed):
                for leaf, operand in how.operands.items():
                    if isinstance(leaf, Name):
                        uses[spell(leaf.path)] = self.name(operand.value)
            elif isinstance(how, Trial):
                uses["start"] = self.name(how.start)
            elif isinstance(how, Iterated):
                uses |= self.uses(how.rounds[-1].settled)
            elif isinstance(how, LookedUp):
                uses |= {key: self.name(item) for key, item in how.keys.items()}
        return uses


def _repeats(value: Value) -> bool:
    """True for a value that is only handed on. A default says something of its own, once."""
    how = value.how
    return isinstance(how, Same) and (not value.default or how.value.declaration is value.declaration)


def _row(row: TableRow, number: int) -> JsonObject:
    def key(cell: tuple[str | float, ...] | Range) -> object:
        if not isinstance(cell, Range):
            return stored(cell)
        ends = {"at_least" if cell.low_included else "above": cell.low}
        ends["at_most" if cell.high_included else "below"] = cell.high
        return {name: stored(end) for name, end in ends.items() if np.isfinite(end)}

    return {"number": number, "keys": {name: key(cell) for name, cell in row.keys.items()}}
