"""What a sweep sets in a clause: an input, a field of a record, or a step that it replaces."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from shosa.edition.clause import Clause, Declaration
from shosa.edition.code import DesignCode, Entered
from shosa.edition.validator import Validator
from shosa.errors import Place, Problems, error
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader
from shosa.evaluation.value import Value
from shosa.files.tree import Cursor, Yaml
from shosa.files.yaml_reader import narrow, parse_yaml
from shosa.formula.arrays import Floats
from shosa.formula.kinds import Called, Kind, Quantity
from shosa.formula.units import ONE, Dimension, Unit, quantity, unit
from shosa.text import _

#: A grid's 0.7000000000000001 would fall on the wrong side of a branch at 0.7.
GRID_FIGURES = 12


@dataclass(frozen=True, eq=False)
class SweepTarget:
    name: str
    declared: Declaration
    #: None if it is not a number.
    unit: Unit | None
    #: For a step or parameter, the clause that has it.
    replaces: str | None = None


#: Text as typed, or an array in base units.
Setting = tuple[SweepTarget, str | Floats]


@dataclass(frozen=True, eq=False)
class SweptRange:
    target: SweepTarget
    #: Numbers in base units, or words.
    values: tuple[Any, ...]

    @cached_property
    def typed(self) -> tuple[str, ...]:
        declared = self.target.unit
        return tuple(f"{one / declared.factor!r} {declared.text}" if declared else one for one in self.values)

    def as_dict(self) -> dict[str, object]:
        dimension = str(self.target.unit.dimension) if self.target.unit else None
        return {"name": self.target.name, "unit": dimension, "values": list(self.values)}


@dataclass(frozen=True, eq=False)
class Subject:
    """The value to sweep. `value` may be dotted, such as column.N_rd."""

    name: str
    code: DesignCode
    clause: Clause
    value: str

    @cached_property
    def _validator(self) -> Validator:
        return Validator(self.code, Problems())

    @cached_property
    def dimension(self) -> Dimension:
        kind: Kind | None = Called(frozenset([self.clause.id]))
        for part in self.value.split("."):
            kind = self._validator.field(kind, part) if isinstance(kind, Called) else None
        if not isinstance(kind, Quantity):
            raise error(_("{name} is not a number, so it cannot be plotted", name=self.value))
        return kind.dimension or Dimension()

    @property
    def names(self) -> list[str]:
        return [name for name in (*self.clause.declarations, *self.code.shared_names) if self.target(name)]

    def target(self, name: str) -> SweepTarget | None:
        first, *fields = name.split(".")
        if declared := self.clause.inputs.get(first):
            for field in fields:
                callees = (self.code.clauses[form.call.clause] for form in self.code.original(declared).forms)
                if not (inner := next((one.inputs[field] for one in callees if field in one.inputs), None)):
                    # The key that picks the form, such as a section's shape, is no input of any of them.
                    return SweepTarget(name, declared, None) if field == self.code.original(declared).by else None
                declared = inner
            return SweepTarget(name, declared, declared.unit or ONE if declared.type == "number" else None)
        owner = self.clause if name in self.clause.steps else self.code.shared_names.get(name)
        if not owner or not isinstance(kind := self._validator.member(owner, name), Quantity):
            return None
        step = owner.steps[name]
        return SweepTarget(name, step, step.unit or unit(str(kind.dimension or "")), owner.id)

    def evaluate(self, settings: Sequence[Setting]) -> Value:
        """Inputs that the value does not need may be left out."""
        problems, overrides = Problems(), dict(self.code.overrides)
        given: dict[str, Yaml] = {}
        names = [target.name for target, _data in settings]
        for target, data in sorted(settings, key=lambda setting: setting[0].name.count(".")):
            with problems.collect(Place(field=target.name)):
                if names.count(target.name) > 1:
                    raise error(_("this is given twice"))
                if target.replaces:
                    number = quantity(data, target.unit) if isinstance(data, str) else data
                    overrides[target.replaces, target.name] = Entered(number)
                else:
                    _put(given, target, data)
        inputs = InputReader(self.code, problems).some(self.clause, Cursor(given))
        return Run(replace(self.code, overrides=overrides)).start(self.clause, inputs).value(self.value)


def _put(given: dict[str, Yaml], target: SweepTarget, data: str | Floats) -> None:
    *outer, name = target.name.split(".")
    for part in outer:
        if not isinstance(given.setdefault(part, {}), Mapping):
            raise error(_("{name} is given by one word, so its fields cannot be set. Give its fields.", name=part))
        given = given[part]
    if not isinstance(data, str):
        given[name] = data / (target.unit or ONE).factor
    else:
        given[name] = parse_yaml(data, target.name).data if data.startswith(("{", "[{")) else data


def with_unit(text: str, target: SweepTarget) -> str:
    """A bare number gets the target's unit, so that it means the same in a clause that declares another."""
    bare = target.unit and re.fullmatch(r"[-+\d.,eE]+", narrow(text).strip())
    return f"{text} {target.unit.text}".strip() if bare and target.unit else text


def read_span(target: SweepTarget, text: str, count: int, most: int, numbers_only: bool) -> SweptRange:
    """FROM:TO, FROM:TO:COUNT, or values with commas between."""
    text = narrow(text).replace("、", ",")
    if target.unit is None and (numbers_only or ":" in text):
        raise error(_("{name} is not a number. It can be the second --over, as a list of words.", name=target.name))
    if ":" not in text:
        words = [word.strip() for word in text.split(",")]
        values = [quantity(word, target.unit) for word in words] if target.unit else words
        if len(values) > most:
            raise error(_("more points than the limit of {most}", most=f"{most:,}"))
        # A line is drawn in order of x, whatever order was typed.
        return SweptRange(target, tuple(sorted(set(values)) if numbers_only else dict.fromkeys(values)))
    start, end, *more = (part.strip() for part in text.split(":"))
    if len(more) > 1 or (more and not (re.fullmatch("[0-9]{1,9}", more[0]) and 2 <= int(more[0]) <= most)):
        raise error(_("write FROM:TO or FROM:TO:COUNT, with a COUNT from 2 to {most}", most=f"{most:,}"))
    low, high = quantity(start, target.unit), quantity(end, target.unit)
    # 2:20m would otherwise start at 2 mm.
    if low and (with_unit(start, target) == start) != (with_unit(end, target) == end):
        raise error(_("give both ends a unit, or neither, as in 2m:20m"))
    if not (low < high and np.isfinite(high - low)):
        raise error(_("the range must run from a smaller number to a larger one"))
    grid = np.linspace(low, high, int(more[0]) if more else count)
    return SweptRange(target, tuple(float(f"{point:.{GRID_FIGURES}g}") for point in grid))
