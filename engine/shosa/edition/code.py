"""A loaded edition: its clauses, and the readings and factors in force. It never changes once it is made."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from shosa.edition.clause import Clause, Declaration, Input, Reading, Step
from shosa.errors import NOWHERE, Place, error, unknown
from shosa.files.tree import Cursor
from shosa.formula.arrays import Data
from shosa.formula.units import ONE, Unit
from shosa.text import Text, _

#: What results call the parts of a check, unless the edition has words of its own.
TERMS = {
    "demand": _("Demand"),
    "resistance": _("Resistance"),
    "stress": _("Stress"),
    "limit": _("Limit"),
    "ratio": _("Ratio"),
}


#: The input by which a checks clause sees the design situation of its forces.
SITUATION = "situation"


def situation_input(checks: Clause) -> Input | None:
    declared = checks.inputs.get(SITUATION)
    return declared if declared and declared.type == "text" else None


def effects_of(checks: Clause) -> dict[str, Input]:
    """The forces, stresses or displacements that a checks clause takes."""
    situation = situation_input(checks)
    return {name: item for name, item in checks.inputs.items() if name != "member" and item is not situation}


@dataclass(frozen=True)
class Entered:
    """A value that a user supplied, in base units: one, or an array with one for each row."""

    data: Data
    place: Place = NOWHERE
    written: str = ""


@dataclass(frozen=True)
class MemberKind:
    """Something that a job can list under `members`."""

    name: str
    #: The clause whose inputs are the member's keys.
    clause: str
    #: The clause whose inputs are `member` and the forces, and which lists the checks.
    checks: str
    #: The job's key for the forces.
    key: str = "forces"


@dataclass(frozen=True, eq=False, kw_only=True)
class DesignCode:
    name: str
    title: Text
    description: Text | None
    #: Printed at the head of every report, such as that the edition is a draft.
    notice: Text | None
    #: The names of the editions that this one extends, nearest first.
    bases: tuple[str, ...]
    folder: Path | None
    documents: Mapping[str, Text]
    #: Has every key of TERMS.
    terms: Mapping[str, Text]
    clauses: Mapping[str, Clause]
    #: Clauses whose parameters and steps every other clause may name.
    shared: tuple[str, ...]
    #: The first is what a member is unless the job says otherwise.
    kinds: Mapping[str, MemberKind]
    #: What a bare number means in a job, and how reports show results, for the dimensions that these have.
    practical_units: tuple[Unit, ...]
    #: edition.yaml after merging with its base. With `clauses`, it is all that `assemble` needs.
    content: Cursor
    #: Reading name to choice, where a user chose.
    chosen: Mapping[str, str] = field(default_factory=dict)
    #: (clause, parameter or step) to the value that replaces it: a job's factors, or a study's.
    overrides: Mapping[tuple[str, str], Entered] = field(default_factory=dict)
    #: Other editions that the job is meant for as well. What only they know is then no typing error.
    peers: tuple[DesignCode, ...] = ()

    def beside(self, *others: DesignCode) -> DesignCode:
        return replace(self, peers=(*self.peers, *others))

    def clause(self, id: str, place: Place = NOWHERE) -> Clause:
        if id not in self.clauses:
            if id in (str(item.data) for item in self.content["withdrawn"]):
                message = _(
                    "clause {id} is withdrawn: edition {edition} does not have it, so nothing can use it",
                    id=id,
                    edition=self.name,
                )
                raise error(message, place)
            raise error(unknown(_("clause"), id, self.clauses), place)
        return self.clauses[id]

    @cached_property
    def shared_names(self) -> Mapping[str, Clause]:
        return {name: self.clauses[id] for id in self.shared for name in self.clauses[id].steps}

    @cached_property
    def readings(self) -> Mapping[str, Reading]:
        return {name: reading for clause in self.clauses.values() for name, reading in clause.readings.items()}

    @cached_property
    def factors(self) -> Mapping[str, Step]:
        """The parameters that a job may set."""
        return {name: owner.steps[name] for name, owner in self.shared_names.items() if owner.steps[name].adjustable}

    @cached_property
    def compares_stresses(self) -> bool:
        return any(check.stress for clause in self.clauses.values() for check in clause.checks.values())

    def choice(self, reading: str) -> str:
        return self.chosen.get(reading, self.readings[reading].default)

    def original(self, declared: Input) -> Input:
        """The input that states the forms of one declared with `as`."""
        return self.clauses[declared.same_as[0]].inputs[declared.same_as[1]] if declared.same_as else declared

    def forces(self, kind: MemberKind) -> Mapping[str, Input]:
        return effects_of(self.clauses[kind.checks])

    def practical(self, unit: Unit) -> Unit:
        if unit.text not in self._practical:
            alike = (other for other in self.practical_units if other.dimension == unit.dimension)
            self._practical[unit.text] = next(alike, unit)
        return self._practical[unit.text]

    @cached_property
    def _practical(self) -> dict[str, Unit]:
        return {}

    def job_unit(self, declared: Declaration) -> Unit:
        return self.practical(declared.unit or ONE)
