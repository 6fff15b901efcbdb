"""When a step is needed. One that only a branch reads has to be defined only where that branch is taken."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from shosa.edition.clause import names_in
from shosa.edition.rules import ByReading, Cases
from shosa.revision.lint.symbolic import SymbolicCall
from shosa.revision.lint.terms import Term


@dataclass
class StepNeeds:
    call: SymbolicCall
    #: The steps that something other than a step of their own clause reads.
    always: Collection[str]
    known: dict[str, tuple[Term, ...]] = field(default_factory=dict)

    def conditions(self, name: str) -> tuple[Term, ...]:
        """None at all for a step that is always needed."""
        if name not in self.known:
            terms, ways = self.call.terms, [] if name in self.always else self._ways(name)
            any_way = [*((terms.in_turn(way), terms.true) for way in ways), (terms.true, terms.false)]
            self.known[name] = (terms.cases(any_way),) if ways and all(ways) else ()
        return self.known[name]

    def _ways(self, name: str) -> list[tuple[Term, ...]]:
        ways = []
        for reader in (step for step in self.call.clause.steps.values() if name in names_in(step.rule)):
            for at in self.call.reached(reader.rule, self.conditions(reader.name)):
                rule = at.rule
                read = [case.when for case in rule.branches if case.when] if isinstance(rule, Cases) else [rule]
                if not isinstance(rule, ByReading) and any(name in names_in(part) for part in read):
                    ways.append(at.conditions)
        return ways
