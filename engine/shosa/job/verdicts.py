"""The rule for passing, and what it gives for one check and for one member."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, overload

from shosa.evaluation.notes import Note
from shosa.formula.arrays import Bools, Floats
from shosa.formula.units import ONE, Unit
from shosa.job.model import ForceCase, Member
from shosa.text import Text

OK, NG, NOT_CHECKED = "OK", "NG", "NOT CHECKED"
#: The largest ratio that passes. It is compared unrounded.
MOST_RATIO = 1


@overload
def passes(ratio: float) -> bool: ...
@overload
def passes(ratio: Floats) -> Bools: ...
def passes(ratio: float | Floats) -> bool | Bools:
    """The one rule for passing. NaN does not pass."""
    return ratio <= MOST_RATIO


def verdict_of(ratio: float | None) -> str:
    return NOT_CHECKED if ratio is None else OK if passes(ratio) else NG


def worst(verdicts: Iterable[str]) -> str:
    """Nothing at all is NOT CHECKED."""
    found = set(verdicts)
    return NG if NG in found else OK if found == {OK} else NOT_CHECKED


# Not frozen, because a bridge has tens of thousands and a frozen one takes several times as long to make.
@dataclass(eq=False, slots=True)
class CheckResult:
    """One check of one member, under the forces that govern it. Values are in N and mm."""

    id: str
    label: Text
    #: Empty if no clause covers the case.
    clause: str
    verdict: str
    ratio: float | None = None
    demand: float | None = None
    resistance: float | None = None
    case: ForceCase | None = None
    #: The refusals, warnings and unverified values met under any of the member's forces.
    notes: tuple[Note, ...] = ()
    #: For a check that compares stresses.
    stress: float | None = None
    limit: float | None = None
    #: The base unit of the demand and the resistance.
    unit: Unit = ONE

    @property
    def provisional(self) -> bool:
        return bool(self.notes) and any(note.kind == "unverified" for note in self.notes)

    @property
    def reason(self) -> Text | None:
        """Why it could not be checked, under some or all of the forces."""
        return next((note.message for note in self.notes if note.refuses), None) if self.notes else None

    def __repr__(self) -> str:
        return f"CheckResult({self.id!r}, {self.verdict!r}, ratio={self.ratio})"

    def as_dict(self) -> dict[str, Any]:
        label, position = (self.case.label, self.case.position) if self.case else (None, "")
        reason = self.reason
        return {
            "id": self.id,
            "clause": self.clause,
            "demand": self.demand,
            "resistance": self.resistance,
            **({} if self.stress is self.limit is None else {"stress": self.stress, "limit": self.limit}),
            "ratio": self.ratio,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "load": label.to("en") if label else None,
            "position": position or None,
            **({"situation": self.case.situation.id} if self.case and self.case.situation else {}),
            "reason": str(reason) if reason else None,
        }


@dataclass(frozen=True, eq=False)
class MemberResult:
    member: Member
    checks: tuple[CheckResult, ...]

    @property
    def id(self) -> str:
        return self.member.id

    @property
    def verdict(self) -> str:
        return worst([check.verdict for check in self.checks])

    @property
    def ratio(self) -> float | None:
        """The largest of the checks that could be made."""
        return max((check.ratio for check in self.checks if check.ratio is not None), default=None)

    @property
    def governing(self) -> CheckResult:
        """The check that decides the verdict."""
        verdict = self.verdict
        return max((check for check in self.checks if check.verdict == verdict), key=lambda check: check.ratio or 0.0)

    @property
    def provisional(self) -> bool:
        return any(check.provisional for check in self.checks if check.notes)

    @property
    def warnings(self) -> tuple[Text, ...]:
        notes = (note for check in self.checks for note in check.notes)
        return tuple(dict.fromkeys(note.message for note in notes if note.kind == "warning"))

    def __repr__(self) -> str:
        return f"MemberResult({self.id!r}, {self.verdict!r}, ratio={self.ratio})"

    def as_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "verdict": self.verdict,
            "ratio": self.ratio,
            "provisional": self.provisional,
            "governing": self.governing.id,
            "checks": [check.as_dict() for check in self.checks],
            "warnings": [str(warning) for warning in self.warnings],
        }
