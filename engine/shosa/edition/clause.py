"""A loaded clause."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from shosa.edition.drawing import Drawing
from shosa.edition.rules import Call, Each, Expression, Rule, parts
from shosa.errors import NOWHERE, Place
from shosa.files.tree import Cursor, as_json
from shosa.formula.arrays import Bools, Floats
from shosa.formula.lists import item_names
from shosa.formula.units import ONE, Unit, in_base
from shosa.text import Text, verbatim


@dataclass(frozen=True)
class Source:
    #: A key of the edition's `documents`.
    document: str
    at: str
    #: primary, secondary, derived or unverified.
    basis: str
    #: The part of the clause that it is the source of, such as `steps.R`.
    provision: str = field(default="", compare=False)


@dataclass(frozen=True, eq=False, kw_only=True)
class Declaration:
    """What is said about a value, whether it is an input, a parameter, a step or a table's column."""

    name: str
    source: Source
    place: Place = NOWHERE
    label: Text | None = None
    symbol: str | None = None
    #: None if not stated: a pure number, or whatever the value that it repeats has.
    unit: Unit | None = None
    #: For `unit: any` its own name; for `unit: like X`, X.
    like: str | None = None
    note: Text | None = None
    #: The values that it may take, each with its wording.
    choices: Mapping[str | float, Text] = field(default_factory=dict)
    #: True for a step that stands under `parameters`.
    parameter: bool = False


@dataclass(frozen=True, eq=False)
class Form:
    """One way to give a record input: the job supplies the inputs of `call` that the call leaves open."""

    call: Call
    #: The value of the input's `by` key that picks this form.
    tag: str | None = None
    #: The input that a plain word stands for.
    shorthand: str | None = None
    #: The input that names a row of the called clause's own catalogue.
    catalogue: str | None = None
    #: True if the called clause offers itself as this form, and the input does not list it.
    joins: bool = False
    #: The checks that the edition has for this form. None for all.
    checks: frozenset[str] | None = None
    #: Why it has none, in the edition's words.
    reason: Text | None = None

    @property
    def refused(self) -> bool:
        return self.checks is not None and not self.checks


@dataclass(frozen=True, eq=False, kw_only=True)
class Input(Declaration):
    #: number, text, boolean, record or list.
    type: str = "number"
    #: Each is a key of BOUNDS and a number in the declared unit.
    bounds: tuple[tuple[str, float], ...] = ()
    default: Rule | None = None
    optional: bool = False
    #: For a record, the ways to give it; for a list, the one way to give an item.
    forms: tuple[Form, ...] = ()
    by: str | None = None
    #: How people begin a choice that is a size, such as a catalogue's name.
    prefixes: tuple[str, ...] = ()
    #: (clause, input) whose forms this input shares.
    same_as: tuple[str, str] | None = None
    #: True for a force that is positive in compression here, and follows the job's `axial` there.
    axial: bool = False

    @property
    def required(self) -> bool:
        return not self.optional and self.default is None

    @property
    def span(self) -> Range:
        """Its bounds, in base units."""
        return Range.within(dict(self.bounds)).in_base(self.unit or ONE)


BOUNDS = ("above", "at_least", "below", "at_most")


@dataclass(frozen=True)
class Adjustable:
    """A job may set this parameter. Outside the range it gets the warning."""

    low: float
    high: float
    warning: Text | None


@dataclass(frozen=True, eq=False, kw_only=True)
class Step(Declaration):
    rule: Rule
    partial_factor: bool = False
    #: True for a key step, which even the shortest report shows.
    key: bool = False
    adjustable: Adjustable | None = None


@dataclass(frozen=True)
class Range:
    low: float
    low_included: bool
    high: float
    high_included: bool

    @staticmethod
    def within(bounds: Mapping[str, float]) -> Range:
        """What keeps all of these, which are under the keys of BOUNDS."""
        low = max(bounds.get("above", -math.inf), bounds.get("at_least", -math.inf))
        high = min(bounds.get("below", math.inf), bounds.get("at_most", math.inf))
        return Range(low, bounds.get("above") != low, high, bounds.get("below") != high)

    def in_base(self, unit: Unit) -> Range:
        return replace(self, low=in_base(self.low, unit), high=in_base(self.high, unit)) if unit.factor != 1 else self

    def holds(self, data: float | Floats) -> bool | Bools:
        """For a number, or for each of an array."""
        above = data >= self.low if self.low_included else data > self.low
        return above & (data <= self.high if self.high_included else data < self.high)

    @property
    def empty(self) -> bool:
        return self.low > self.high or (self.low == self.high and not (self.low_included and self.high_included))


@dataclass(frozen=True, eq=False)
class TableRow:
    #: A key matches any of a tuple's values, or a range. Numbers are in the declared unit, as written.
    keys: Mapping[str, tuple[str | float, ...] | Range]
    cells: Mapping[str, str | float]
    source: Source
    place: Place
    note: Text | None = None

    def cell(self, name: str) -> str | float:
        """Under a column, or under a key that is interpolated."""
        cell = (self.cells[name],) if name in self.cells else self.keys[name]
        assert isinstance(cell, tuple)
        return cell[0]


@dataclass(frozen=True, eq=False)
class Grid:
    """Rows to interpolate between, which agree in the keys that are only looked up."""

    #: A row whose keys match all that the grid covers.
    span: TableRow
    #: For each interpolated key, its values in rising order, in the declared unit.
    axes: Mapping[str, tuple[float, ...]]
    #: For each point, with the last key changing fastest, the number of its row counted from 1.
    numbers: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class ClauseTable:
    name: str
    title: Text
    keys: Mapping[str, Declaration]
    columns: Mapping[str, Declaration]
    rows: tuple[TableRow, ...]
    source: Source
    place: Place
    #: Empty unless a key is interpolated.
    grids: tuple[Grid, ...] = ()

    def unit(self, name: str) -> Unit:
        """Of a column or a key."""
        return (self.columns.get(name) or self.keys[name]).unit or ONE

    @property
    def interpolated(self) -> tuple[str, ...]:
        return tuple(self.grids[0].axes) if self.grids else ()

    @cached_property
    def outline(self) -> ClauseTable:
        """What keys are matched against: the table itself, or one with a row for each of its grids."""
        return replace(self, rows=tuple(grid.span for grid in self.grids), grids=()) if self.grids else self


@dataclass(frozen=True, eq=False)
class Limit:
    require: Expression
    when: Expression | None
    #: refuse or warn.
    action: str
    message: Text
    #: The input to point at when a job breaks the limit.
    blame: str | None
    source: Source


@dataclass(frozen=True, eq=False)
class Reading:
    name: str
    title: Text
    default: str
    #: Each choice with its reason.
    choices: Mapping[str, Text]


@dataclass(frozen=True, eq=False)
class Check:
    """One line of a member's results. It passes if `ratio` is at most one."""

    id: str
    label: Text
    clause: str
    when: Expression
    #: The forces that this check deals with whenever it applies.
    covers: tuple[str, ...]
    ratio: Step
    demand: Step | None
    resistance: Step | None
    #: Both or neither. Reports then show these, and not the demand and the resistance.
    stress: Step | None
    limit: Step | None
    #: The call whose strength curve the report draws.
    curve: Expression | None

    @property
    def steps(self) -> tuple[Step, ...]:
        """The values that it states, each under its key in the file, with the ratio last."""
        return tuple(step for step in (self.demand, self.resistance, self.stress, self.limit, self.ratio) if step)


@dataclass(frozen=True, eq=False)
class Curve:
    """Plot the value `y` against the value `x`, up to x = `upto`, by varying the input `vary`."""

    title: Text
    vary: str
    x: str
    y: str
    upto: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Clause:
    id: str
    version: int
    title: Text
    source: Source
    inputs: Mapping[str, Input]
    #: Parameters, then steps.
    steps: Mapping[str, Step]
    tables: Mapping[str, ClauseTable]
    limits: tuple[Limit, ...]
    readings: Mapping[str, Reading]
    checks: Mapping[str, Check]
    #: A step that is a call, whose values count as this clause's own.
    includes: str | None
    calibrated_together: tuple[str, ...]
    commentary: Text | None
    slips: tuple[Text, ...]
    #: Printed among the report's assumptions whenever the clause is used.
    assumptions: tuple[Text, ...]
    curve: Curve | None
    drawing: Drawing | None
    #: The file's content after any amendment, with its lines. Examples and studies read their blocks from here.
    content: Cursor

    @cached_property
    def declarations(self) -> Mapping[str, Declaration]:
        return {**self.inputs, **self.steps}

    @cached_property
    def hash(self) -> str:
        return hash_of(self.content)

    @cached_property
    def rests_on(self) -> Mapping[str, set[str]]:
        """For each input and step, the names that it reads, however indirectly."""
        rules = {name: one.default for name, one in self.inputs.items()} | {
            name: step.rule for name, step in self.steps.items()
        }
        found = {name: names_in(rule) if rule else set() for name, rule in rules.items()}
        for between, further in found.items():
            for names in found.values():
                names |= further if between in names else set()
        return found

    @cached_property
    def results(self) -> tuple[str, ...]:
        """The steps that no other step uses, but for those that are iterated together with them."""
        rests_on = self.rests_on
        used = {name for user in self.steps for name in rests_on[user] if user not in rests_on.get(name, ())}
        return tuple(name for name, step in self.steps.items() if name not in used and not step.parameter)

    def rules(self) -> Iterator[Rule]:
        """Every rule that the clause states at its top level."""
        for declared in self.inputs.values():
            yield from [declared.default] if declared.default else []
            yield from (form.call for form in declared.forms)
        yield from (step.rule for step in self.steps.values())
        yield from (part for limit in self.limits for part in (limit.when, limit.require) if part)
        for check in self.checks.values():
            yield from (part for part in (check.when, check.curve) if part)
            yield from (step.rule for step in check.steps)

    @cached_property
    def calls(self) -> tuple[Call, ...]:
        return tuple(part for rule in self.rules() for part in parts(rule) if isinstance(part, Call))


def hash_of(content: Cursor) -> str:
    """As version locks, reports and audit records cite it."""
    return hashlib.sha256(as_json(content.data).encode()).hexdigest()


def names_in(rule: Rule) -> set[str]:
    """The names of its own clause (or shared ones) that a rule reads."""
    names = {name for part in parts(rule) if isinstance(part, Expression) for name in part.formula.names}
    return names - {name for part in parts(rule) if isinstance(part, Each) for name in item_names(part.variable)}


@lru_cache(maxsize=4096)
def marked(declared: Declaration, mark: str, wording: Text) -> Declaration:
    """A value of the same kind, told apart by a subscript. `wording` makes its label of the `name` of the other."""
    symbol = declared.symbol and f"{declared.symbol}{',' if '_' in declared.symbol else '_'}{mark}"
    label = wording.filled(name=label_of(declared), mark=mark)
    unit, like = declared.unit, declared.like
    return Declaration(
        name=f"{declared.name}_{mark}", source=declared.source, label=label, symbol=symbol, unit=unit, like=like
    )


def label_of(declaration: Declaration) -> Text:
    return declaration.label or verbatim(declaration.name)
