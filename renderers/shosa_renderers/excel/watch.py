"""Shows where a clause's limits of validity bear on a trace, even while they hold.

The engine notes a limit only on the values that break it. A sheet must know every value that could come to break one,
so here each call with limits adds a harmless mark, which travels just as a refusal would.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from shosa.evaluation.notes import Note, Notes
from shosa.evaluation.scope import ClauseScope, Run
from shosa.evaluation.value import Scope, Value
from shosa.text import verbatim


@dataclass(frozen=True)
class _Mark(Note):
    scope: Scope


class _WatchedScope(ClauseScope):
    @cached_property
    def limit_notes(self) -> Notes:
        if not self.clause.limits:
            return {}
        notes = {note: rows for note, rows in super().limit_notes.items() if not isinstance(note, _Mark)}
        return {**notes, _Mark("limit", self.clause.id, "", verbatim(""), self): True}


class WatchedRun(Run):
    scope_type = _WatchedScope


def crossed(value: Value, earlier: Value) -> list[Scope]:
    """The calls whose limits came to bear on `value` as it was handed on from `earlier`."""
    return [note.scope for note in value.notes if isinstance(note, _Mark) and note not in earlier.notes]
