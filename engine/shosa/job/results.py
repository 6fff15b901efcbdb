"""What checking a job gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from shosa.display import Displayed
from shosa.errors import Problem
from shosa.job.model import Job
from shosa.job.result_columns import VERDICTS, ResultColumns, columns_of
from shosa.job.verdicts import MemberResult, worst


@dataclass(frozen=True, eq=False)
class JobResult(Displayed):
    job: Job
    members: Sequence[MemberResult]
    warnings: tuple[Problem, ...]

    @cached_property
    def columns(self) -> ResultColumns:
        if isinstance(self.members, ResultColumns):
            return self.members
        checks = enumerate(member.checks for member in self.members)
        return ResultColumns([member.member for member in self.members], list(columns_of(checks)))

    @cached_property
    def verdict(self) -> str:
        if isinstance(self.members, ResultColumns):
            return worst(VERDICTS[code] for code in np.flatnonzero(np.bincount(self.members.verdicts)))
        return worst(member.verdict for member in self.members)

    @cached_property
    def provisional(self) -> bool:
        if isinstance(self.members, ResultColumns):
            sets = (notes for column in self.members.columns for notes in column.notes)
            return any(note.kind == "unverified" for notes in sets for note in notes)
        return any(member.provisional for member in self.members)

    def __repr__(self) -> str:
        return f"JobResult({self.job.code.name!r}, {self.verdict!r}, members={len(self.members)})"

    def as_dict(self) -> dict[str, Any]:
        """What `check --json` prints."""
        members = self.members
        if isinstance(members, ResultColumns):
            members = members.some(range(len(members)), traceable=False)
        return {
            "edition": self.job.code.name,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "members": [member.as_dict() for member in members],
            "neglect": list(self.job.neglect),
            "tables": [table.as_dict() for table in self.job.tables],
            "warnings": [str(warning) for warning in self.warnings],
        }
