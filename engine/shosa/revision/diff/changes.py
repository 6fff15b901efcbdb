"""The differences between two editions, as a 新旧対照表 sets them out."""

from __future__ import annotations

from dataclasses import dataclass

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.revision.diff.statements import Statement
from shosa.text import Text

ADDED, REMOVED, CHANGED, SAME = "added", "removed", "changed", "same"


@dataclass(frozen=True, eq=False)
class Pair:
    """An old line beside a new one. Either may be missing."""

    #: What the lines state, such as rule, unit, bounds or basis.
    aspect: str
    old: Statement | None
    new: Statement | None
    #: False for a line that is there only to show what the others belong to.
    differs: bool = True

    def as_dict(self) -> dict[str, object]:
        old, new = (str(line) if line else None for line in (self.old, self.new))
        return {"aspect": self.aspect, "old": old, "new": new, "differs": self.differs}


@dataclass(frozen=True, eq=False)
class Change:
    #: input, parameter, step, table, row, limit, check, reading or setting.
    part: str
    name: str
    label: Text | None
    status: str
    pairs: tuple[Pair, ...]

    def as_dict(self) -> dict[str, object]:
        lines = [pair.as_dict() for pair in self.pairs]
        return {"part": self.part, "name": self.name, "status": self.status, "lines": lines}


@dataclass(frozen=True, eq=False)
class ClauseDiff:
    """A clause whose content differs. If all that differs is form and wording, its status is SAME."""

    id: str
    old: Clause | None
    new: Clause | None
    changes: tuple[Change, ...] = ()
    #: The entries that are written differently and proved to give the same.
    rearranged: tuple[str, ...] = ()

    @property
    def clause(self) -> Clause:
        latest = self.new or self.old
        assert latest
        return latest

    @property
    def status(self) -> str:
        return ADDED if not self.old else REMOVED if not self.new else CHANGED if self.changes else SAME

    def as_dict(self) -> dict[str, object]:
        return {
            "id": self.id,
            "status": self.status,
            "old_version": self.old.version if self.old else None,
            "new_version": self.new.version if self.new else None,
            "changes": [change.as_dict() for change in self.changes],
            "rearranged": list(self.rearranged),
        }


@dataclass(frozen=True, eq=False)
class EditionDiff:
    old: DesignCode
    new: DesignCode
    #: What differs in edition.yaml, other than names and wording.
    settings: tuple[Change, ...]
    clauses: tuple[ClauseDiff, ...]

    def having(self, *statuses: str) -> list[ClauseDiff]:
        return [clause for clause in self.clauses if clause.status in statuses]

    @property
    def same(self) -> bool:
        return not self.settings and not self.having(ADDED, REMOVED, CHANGED)

    def as_dict(self) -> dict[str, object]:
        return {
            "old": self.old.name,
            "new": self.new.name,
            "same": self.same,
            "settings": [change.as_dict() for change in self.settings],
            "clauses": [clause.as_dict() for clause in self.clauses if clause.status != SAME],
            "restated": [{"id": clause.id, "rearranged": list(clause.rearranged)} for clause in self.having(SAME)],
        }
