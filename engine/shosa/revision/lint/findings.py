"""What proofreading finds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path

from shosa.edition.code import DesignCode
from shosa.errors import Place
from shosa.text import Text

#: Findings of these kinds fail the edition.
FAULTS = (
    "schema",
    "units",
    "undefined",
    "cycle",
    "pairing",
    "unused",
    "force",
    "situation",
    "range",
    "curve",
    "table-row",
    "table-hole",
    "table-overlap",
    "case-gap",
    "case-overlap",
    "jump",
    "example",
    "version",
)
#: Findings of these kinds are only listed.
NOTES = (
    "acknowledged-jump",
    "small-jump",
    "no-jump",
    "unread",
    "uncombined",
    "table-end",
    "dead-branch",
    "unreached",
    "inherited-example",
    "undecided",
)


@dataclass(frozen=True)
class Finding:
    kind: str
    #: Empty if it concerns no one clause.
    clause: str
    place: Place
    message: Text

    @property
    def fails(self) -> bool:
        return self.kind not in NOTES

    def as_dict(self) -> dict[str, object]:
        return {
            "kind": self.kind,
            "fails": self.fails,
            "clause": self.clause or None,
            "file": self.place.file or None,
            "line": self.place.line,
            "field": self.place.field or None,
            "message": str(self.message),
        }


@dataclass(frozen=True)
class Boundary:
    """Where a step passes from one branch to another."""

    clause: str
    step: str
    at: str
    #: The jump over the larger of the two values: zero if there is none, and the largest found if it varies.
    #: None if it could not be decided.
    size: float | None
    #: True if SymPy gave the size, False if it was measured at sample inputs.
    exact: bool


@dataclass(frozen=True)
class Proofreading:
    edition: str
    findings: tuple[Finding, ...]
    boundaries: tuple[Boundary, ...] = ()
    #: The choices in force.
    readings: Mapping[str, str] = field(default_factory=dict)
    clauses: int = 0
    examples: int = 0

    @property
    def passed(self) -> bool:
        return not any(finding.fails for finding in self.findings)

    def as_dict(self) -> dict[str, object]:
        return {
            "edition": self.edition,
            "passed": self.passed,
            "readings": dict(self.readings),
            "clauses": self.clauses,
            "examples": self.examples,
            "findings": [finding.as_dict() for finding in self.findings],
            "boundaries": [asdict(boundary) for boundary in self.boundaries],
        }


def stated_here(code: DesignCode, place: Place) -> bool:
    """True for what stands in the edition's own files, as against its base's or a pack's."""
    return Path(place.file).parent == code.folder


def inherited(code: DesignCode, place: Place) -> bool:
    """True for what the proofreading of the edition's base speaks of already."""
    return bool(code.bases) and not stated_here(code, place)
