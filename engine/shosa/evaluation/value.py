"""A value with its pedigree, and the call that holds it. Values refer to those that they came from: they are the trace.

These classes are not frozen, because a report makes hundreds of thousands of them and frozen ones are slow to make.
Every derivation gives the values that it directly rests on as `sources`. Code that must tell the kinds apart does so in
a `match` without a fallback, so that mypy names each place that a new kind has to reach.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from shosa.edition.clause import Clause, ClauseTable, Declaration, Input, Limit, Source, TableRow
from shosa.edition.code import DesignCode
from shosa.edition.rules import Branch, Iterate, Rule
from shosa.errors import Place, error
from shosa.evaluation.notes import NONE, Note, Notes, merged, refused, refusing, within
from shosa.evaluation.supplied import Supplied
from shosa.formula.arrays import Data, both, every
from shosa.formula.formula import Formula, of_tree
from shosa.formula.tree import IsGiven, Name, Node
from shosa.formula.units import Unit
from shosa.text import Text, _


@dataclass(eq=False, slots=True)
class Given:
    """Supplied by the user."""

    place: Place
    written: str
    sources = ()


@dataclass(eq=False, slots=True)
class Stated:
    """A constant of the clause, as it is spelt there."""

    written: str
    sources = ()


@dataclass(eq=False, slots=True)
class Same:
    """Another value under a new name."""

    value: Value
    #: As in Operand.
    subscripts: tuple[str, ...] = ()

    @property
    def sources(self) -> Iterable[Value]:
        return (self.value,)


@dataclass(eq=False, slots=True)
class Operand:
    value: Value
    #: From the calls that the name passes through, to tell `flange.rho` from `web.rho` in print.
    subscripts: tuple[str, ...] = ()


@dataclass(eq=False, slots=True)
class Computed:
    formula: Formula
    #: The formula with its sums over lists spelt out. Its leaves are the keys of `operands`.
    written_out: Formula
    operands: Mapping[Name | IsGiven, Operand]

    @property
    def sources(self) -> Iterable[Value]:
        return [operand.value for leaf, operand in self.operands.items() if isinstance(leaf, Name)]

    def part(self, node: Node) -> Data:
        """What a part of the formula comes to."""
        formula = of_tree(node)
        return formula.kernel(*(self.operands[leaf].value.data for leaf in formula.leaves))


@dataclass(eq=False, slots=True)
class Option:
    """A branch. Its condition and outcome are computed when first asked for, so those not taken cost nothing."""

    branch: Branch
    test: Callable[[], Value] | None
    compute: Callable[[], Evaluated]
    _condition: Value | None = None
    _outcome: Evaluated | None = None

    @property
    def condition(self) -> Value | None:
        if self._condition is None and self.test:
            self._condition = self.test()
        return self._condition

    @property
    def outcome(self) -> Evaluated:
        if self._outcome is None:
            self._outcome = self.compute()
        return self._outcome


@dataclass(eq=False, slots=True)
class Chosen:
    options: tuple[Option, ...]
    #: None if no branch holds, or if rows of an array take different ones.
    taken: Option | None

    @property
    def passed(self) -> tuple[Option, ...]:
        """The options that were tested and not taken."""
        if self.taken:
            return self.options[: self.options.index(self.taken)]
        untold = (number for number, one in enumerate(self.options, 1) if one.condition and one.condition.absent)
        return self.options[: next(untold, None)]

    @property
    def sources(self) -> Iterable[Value]:
        """Those of its conditions, then those of its outcome."""
        inner: list[Evaluated | None] = [option.condition for option in self.passed]
        inner += (self.taken.condition, self.taken.outcome) if self.taken else ()
        return [source for part in inner if isinstance(part, Value) for source in part.how.sources]


@dataclass(eq=False, slots=True)
class Read:
    """The outcome of the reading in force."""

    reading: str
    choice: str
    value: Value

    @property
    def sources(self) -> Iterable[Value]:
        return self.value.how.sources


@dataclass(eq=False, slots=True)
class LookedUp:
    table: ClauseTable
    column: str
    keys: Mapping[str, Value]
    #: None if no row matches, or for arrays.
    row: TableRow | None
    #: For a point to interpolate from: for each interpolated key, 0 if it is the point below and 1 if the one above.
    corner: tuple[int, ...] = ()

    @property
    def sources(self) -> Iterable[Value]:
        return self.keys.values()


@dataclass(eq=False, slots=True)
class Round:
    """One round of an iteration."""

    number: int
    trial: Value
    result: Value
    #: Whether the two agree within the tolerance.
    settled: Value


@dataclass(eq=False, slots=True)
class Trial:
    """What a round assumes: the start, or the result of the round before. A value that has settled stays."""

    start: Value
    before: Round | None

    @property
    def sources(self) -> Iterable[Value]:
        return (self.start,)


@dataclass(eq=False, slots=True)
class Iterated:
    """The result of the last round. Only that round is in the trace, since it alone shows the value to be right."""

    rule: Iterate
    rounds: list[Round]
    #: Computes the round after one.
    after: Callable[[Round], Round]

    @property
    def sources(self) -> Iterable[Value]:
        return self.rounds[-1].settled.how.sources


@dataclass(eq=False, slots=True)
class Absent:
    """There is no value. The notes say why."""

    sources = ()


Derivation = Given | Stated | Same | Computed | Chosen | Read | LookedUp | Trial | Iterated | Absent


@dataclass(eq=False, slots=True)
class Value:
    declaration: Declaration
    #: The call of a clause that the value belongs to.
    scope: Scope
    #: The clause that states the rule. For an argument, that is the caller.
    clause: Clause
    source: Source
    #: In base units: a float64, a word, a boolean, or an array of them. Meaningless in refused rows.
    data: Data
    unit: Unit
    how: Derivation
    notes: Notes
    #: True if the user could have given it, and did not.
    default: bool = False

    def holding(self, data: Data, how: Derivation, notes: Notes, unit: Unit | None = None) -> Value:
        """The same declaration in the same place, with other content."""
        return Value(
            self.declaration, self.scope, self.clause, self.source, data, unit or self.unit, how, notes, self.default
        )

    @property
    def name(self) -> str:
        return self.declaration.name

    @property
    def path(self) -> str:
        """Its name from the top of the evaluation, such as `column_weak.lambda_bar`."""
        return f"{self.scope.path}.{self.name}" if self.scope.path else self.name

    @property
    def refusal(self) -> Note | None:
        return next((note for note in self.notes if note.refuses), None) if self.notes else None

    @property
    def absent(self) -> bool:
        """True if no row has a value."""
        return bool(self.notes) and refused(self.notes) is True

    @property
    def provisional(self) -> bool:
        return bool(self.notes) and any(note.kind == "unverified" for note in self.notes)

    @property
    def origin(self) -> Value:
        """The value under the name that it was first given."""
        return self.how.value.origin if isinstance(self.how, Same) else self

    @property
    def label(self) -> Text | None:
        """Its own name in words, or that of the value that it repeats."""
        return self.declaration.label or (self.how.value.label if isinstance(self.how, Same) else None)


def applied(formula: Formula, values: Mapping[str, Value], blank: Value, unit: Unit) -> Value:
    """One of the engine's own formulas, which is finite wherever these values are."""
    operands: dict[Name | IsGiven, Operand] = {
        leaf: Operand(values[str(leaf.path[0])]) for leaf in formula.leaves if isinstance(leaf, Name)
    }
    with np.errstate(all="ignore"):
        data = formula.kernel(*(operand.value.data for operand in operands.values()))
    notes = merged(value.notes for value in values.values())
    return blank.holding(data, Computed(formula, formula, operands), notes, unit)


class CallValues:
    """The values of a call, by name. Not an ABC, which would slow the many tests of `isinstance`."""

    #: Added to the symbols of its values.
    subscript = ""
    label: Text | None = None

    @abstractmethod
    def get(self, name: str) -> Evaluated:
        """A value as others see it: with whatever the clause's limits say."""

    @property
    @abstractmethod
    def scope(self) -> Scope | None:
        """The call itself. None if there is none, or if it differs between the rows of an array."""


Evaluated = Value | CallValues | tuple[CallValues, ...]

#: Gives an input's value, from the callee and the input's declaration. None if the caller has none to pass on.
Argument = Callable[["Scope", Input], Evaluated | None]


@dataclass(eq=False)
class Shared:
    """What the calls of one evaluation share."""

    code: DesignCode
    #: The call of each shared clause that was needed.
    shared: dict[str, Scope] = field(default_factory=dict)
    #: The shared names and the readings that were needed.
    used: set[str] = field(default_factory=set)
    values: int = 0
    #: True if the inputs are unknowns, as in lint. Any branch may then be the one that is taken.
    symbolic: bool = False

    @abstractmethod
    def start(self, clause: Clause, inputs: Supplied | None = None, **passed: Evaluated) -> Scope:
        """Call a clause with a user's inputs, and with values or calls of this run."""

    def shared_value(self, name: str) -> Evaluated:
        clause = self.code.shared_names[name]
        if clause.id not in self.shared:
            self.shared[clause.id] = self.start(clause)
        self.used.add(name)
        return self.shared[clause.id].get(name)


@dataclass(frozen=True, eq=False)
class TestedLimit:
    """A limit of validity as it was tested. `holds` is None if the limit did not apply."""

    limit: Limit
    applies: Value | None
    holds: Value | None


class Scope(CallValues):
    """One call of a clause. Each value is computed when it is first needed, and once."""

    def __init__(
        self,
        run: Shared,
        clause: Clause,
        arguments: Mapping[str, Argument],
        parent: Scope | None = None,
        name: str = "",
        label: Text | None = None,
        subscript: str = "",
    ) -> None:
        self.run, self.clause, self.arguments, self.parent = run, clause, arguments, parent
        self.label, self.subscript = label, subscript
        self.path: str = f"{parent.path}.{name}" if parent and parent.path else name
        self.known: dict[str, Evaluated] = {}
        self.searches: dict[tuple[object, ...], object] = {}
        self._passed: dict[str, Evaluated | None] = {}
        self.exported: dict[str, Evaluated] = {}
        self._children: list[Scope] = []
        if parent:
            parent._children.append(self)

    @property
    def scope(self) -> Scope:
        return self

    @property
    def root(self) -> Scope:
        return self.parent.root if self.parent else self

    def release(self) -> None:
        """Forget what this call and those under it have computed. It is computed again if it is asked for.

        Calls and their values refer to each other, so without this large arrays would wait for the cycle collector.
        """
        for child in self._children:
            child.release()
        for memory in (self._children, self.known, self.searches, self._passed, self.exported):
            memory.clear()
        vars(self).pop("guards", None)

    def has(self, name: str) -> bool:
        included = self.own(self.clause.includes) if self.clause.includes else None
        return name in self.clause.declarations or (isinstance(included, Scope) and included.has(name))

    @abstractmethod
    def own(self, name: str) -> Evaluated:
        """A value as the clause's own formulas see it."""

    @abstractmethod
    def compute(self, rule: Rule, name: str = "") -> Evaluated:
        """The value of a rule that is not a step, such as a length in a drawing."""

    @property
    @abstractmethod
    def guards(self) -> tuple[TestedLimit, ...]: ...

    def value(self, path: str) -> Value:
        """The value at a dotted path, such as `section.A`."""
        found: Evaluated = self
        for name in path.split("."):
            found = found.get(name) if isinstance(found, CallValues) else found
        if not isinstance(found, Value):
            raise error(_("{name} is not a single value", name=path))
        return found

    def given(self, name: str) -> bool:
        return self.argument(name) is not None

    def argument(self, name: str) -> Evaluated | None:
        if name not in self._passed:
            argument = self.arguments.get(name)
            self._passed[name] = argument(self, self.clause.inputs[name]) if argument else None
        return self._passed[name]

    @cached_property
    def limit_notes(self) -> Notes:
        return merged(self.guard_notes(guard) for guard in self.guards) if self.clause.limits else NONE

    def guard_notes(self, guard: TestedLimit) -> Notes:
        limit, applies, holds = guard.limit, guard.applies, guard.holds
        rows = True if applies is None or applies.absent else applies.data
        notes = merged([applies.notes if applies else {}, within(holds.notes, rows) if holds else {}])
        notes = {note: mask for note, mask in notes.items() if note.kind != "warning"}
        if holds is None or holds.absent or every(holds.data):
            return notes
        broken = both(np.logical_not(holds.data), rows)
        note = self.limit_note(limit)
        return refusing(notes, note, broken) if note.refuses else merged([notes, within({note: True}, broken)])

    def limit_note(self, limit: Limit) -> Note:
        return Note(
            "warning" if limit.action == "warn" else "refused", self.clause.id, limit.blame or "", limit.message
        )
