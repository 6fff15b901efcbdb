"""Evaluates one clause whole, for `eval`, examples and the Python API."""

from __future__ import annotations

import weakref
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from shosa.display import Displayed
from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode, Entered
from shosa.errors import Place, Problems, error, unknown
from shosa.evaluation.notes import Note, merged
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader, Supplied, SuppliedInput
from shosa.evaluation.value import CallValues, Evaluated, Scope, Value
from shosa.files.tree import Cursor
from shosa.formula.arrays import Data, Mask
from shosa.text import Text, _


@dataclass(frozen=True, eq=False)
class Evaluation(Mapping[str, Data], Displayed):
    """A clause's values by name, each in the unit that the clause declares for it."""

    _scope: Scope
    _values: Mapping[str, Value]
    _shape: tuple[int, ...]

    def trace(self, name: str) -> Value:
        """The value with its formula, operands, branch, clause and source."""
        if name not in self._values:
            raise KeyError(str(unknown(_("name"), name, self._values)))
        return self._values[name]

    def __getitem__(self, name: str) -> Data:
        value = self.trace(name)
        data = value.data if value.unit.factor == 1 else value.data / value.unit.factor
        if not self._shape:
            return data.item() if isinstance(data, np.generic) else data
        return data if np.shape(data) == self._shape else np.broadcast_to(data, self._shape)

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"Evaluation({self._scope.clause.id!r}, {dict(self)!r})"

    @property
    def provisional(self) -> bool:
        """True if any value rests on something unverified."""
        return any(value.provisional for value in self._values.values())

    @property
    def warnings(self) -> list[str]:
        notes = merged(value.notes for value in self._values.values())
        return [str(note.message) for note in notes if note.kind == "warning"]

    def as_dict(self) -> dict[str, Any]:
        """What `eval --json` prints: in N and mm, whatever the clause declares."""
        return {
            "edition": self._scope.run.code.name,
            "clause": self._scope.clause.id,
            "version": self._scope.clause.version,
            "values": {name: np.asarray(value.data).tolist() for name, value in self._values.items()},
            "units": {name: str(value.unit.dimension) for name, value in self._values.items()},
            "provisional": self.provisional,
            "warnings": self.warnings,
        }


def scope_of(evaluation: Evaluation) -> Scope:
    """For Shosa's own printers. Not a method, to keep it off the public surface."""
    return evaluation._scope


def evaluate(code: DesignCode, clause: Clause, given: Cursor) -> Evaluation:
    """Raises if a result is refused. Intermediate values that do not exist for these inputs are left out."""
    problems = Problems()
    inputs = InputReader(code, problems).read(clause, given)
    problems.raise_any()
    try:
        shapes = _shapes(inputs)
        shape = np.broadcast_shapes(*shapes) if shapes else ()
    except ValueError:
        raise error(_("the arrays are of different lengths"), given.place) from None
    scope = Run(code).start(clause, inputs)
    every = {name: scope.get(name) for name in clause.declarations}
    if clause.includes:
        every = {**_fields(every[clause.includes]), **every}
    values = {name: found for name, found in every.items() if isinstance(found, Value)}
    results = [values[name] for name in clause.results if name in values]
    wanted = [*(values[name] for name in inputs.entries if name in values), *results]
    nothing_left = all(value.refusal for value in results)
    for note, rows in merged([scope.limit_notes, *(value.notes for value in wanted)]).items():
        if note.kind == "refused" or (note.kind == "missing" and nothing_left):
            problems.add(*_refusal(note, rows, given))
    problems.raise_any()
    evaluation = Evaluation(
        scope, {name: one for name, one in values.items() if not (one.notes and one.refusal)}, shape
    )
    if shape:
        weakref.finalize(evaluation, scope.release)
    return evaluation


def _fields(found: Evaluated) -> dict[str, Evaluated]:
    if not isinstance(found, CallValues) or not found.scope:
        return {}
    return {name: found.get(name) for name in found.scope.clause.declarations}


def _shapes(part: SuppliedInput) -> list[tuple[int, ...]]:
    """Of the arrays among the inputs."""
    if isinstance(part, Entered):
        return [part.data.shape] if isinstance(part.data, np.ndarray) else []
    inner = part.entries.values() if isinstance(part, Supplied) else part
    return [shape for one in inner for shape in _shapes(one)]


def _refusal(note: Note, rows: Mask, given: Cursor) -> tuple[Place, Text]:
    message = _("{message} (clause {clause})", message=note.message, clause=note.clause)
    if np.ndim(rows):
        message = _("element {index}: {message}", index=int(np.argmax(rows)), message=message)
    return given.place, message
