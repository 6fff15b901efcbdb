"""A call of a clause with unknowns for inputs. The engine evaluates it, and its trace is read as terms."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from shosa.edition.clause import Clause, ClauseTable, Declaration, Input, Range, Step, TableRow
from shosa.edition.rules import Branch, ByReading, Cases, Each, Rule
from shosa.edition.validator import Validator
from shosa.errors import InputError
from shosa.evaluation import value as trace
from shosa.evaluation.call_views import absent
from shosa.evaluation.evaluator import Evaluator, evaluator
from shosa.evaluation.notes import Note
from shosa.evaluation.scope import ClauseScope, Run
from shosa.evaluation.supplied import lengths
from shosa.evaluation.value import CallValues, Evaluated, Scope, Value
from shosa.formula.empirical import as_printed
from shosa.formula.kinds import PURE, Called, Kind, ListOf, Quantity, Truth, Word
from shosa.formula.lists import MOST_ITEMS, item_names
from shosa.formula.tree import Apply, Compare, IsGiven, Name, NamePath, Node, Number, Pi, Reduce, String, spell
from shosa.formula.units import ONE, in_base, quantity
from shosa.revision.lint.spelling import spelt
from shosa.revision.lint.terms import ANYWHERE, NUMBER, TRUTH, WORD, Fixed, RowRanges, Term, Terms, TooLarge
from shosa.text import verbatim

#: Stands for any text that the clause does not name.
OTHER_WORD = "..."
#: With this note the engine computes no number from a value, and decides no case by it.
_UNKNOWN = Note("missing", "", "", verbatim(""))


@dataclass(frozen=True)
class ReachedRule:
    """A rule, with the conditions under which it is reached."""

    rule: Rule
    conditions: tuple[Term, ...]
    #: The innermost branch that it stands in.
    branch: Branch | None = None


@dataclass(eq=False)
class _UnknownCall(CallValues):
    """A record or an item of a list, of which only the kind is known."""

    call: SymbolicCall
    name: str
    kind: Called
    scope = None

    def get(self, name: str) -> Evaluated:
        validator = self.call.validator
        if declared := [owner.declarations[name] for owner in validator.owners(self.kind, name)]:
            return self.call.unknown(f"{self.name}.{name}", validator.field(self.kind, name), declared)
        return self.call.blank()


@dataclass(eq=False)
class SymbolicCall:
    validator: Validator
    clause: Clause
    terms: Terms = field(default_factory=Terms)
    #: The item that `each` has named, and its neighbours.
    items: Mapping[str, Evaluated] = field(default_factory=dict)
    known: dict[Value, Term] = field(default_factory=dict)

    @cached_property
    def scope(self) -> Scope:
        run = Run(self.validator.code, symbolic=True)
        return ClauseScope(run, self.clause, dict.fromkeys(self.clause.inputs, self._input))

    def term(self, rule: Rule, declared: Declaration | None = None) -> Term:
        """The value of a rule. Refused for a record, which is not one value."""
        try:
            return self._term(self._evaluator(declared).evaluate(rule))
        except InputError:
            raise TooLarge from None

    def named(self, path: NamePath) -> Term | None:
        """None for a record."""
        try:
            found = self._evaluator().resolve(path)[0]
            return self._term(found) if isinstance(found, Value) else None
        except InputError:
            raise TooLarge from None

    def condition(self, branch: Branch) -> Term:
        return self.term(branch.when) if branch.when else self.terms.true

    def reached(self, rule: Rule, conditions: tuple[Term, ...] = (), at: Branch | None = None) -> Iterator[ReachedRule]:
        """The rule, and the rules in its branches under the readings in force."""
        yield ReachedRule(rule, conditions, at)
        if isinstance(rule, ByReading):
            yield from self.reached(rule.choices[self.validator.code.choice(rule.reading)], conditions, at)
        for branch in rule.branches if isinstance(rule, Cases) else ():
            yield from self.reached(branch.rule, (*conditions, self.condition(branch)), branch)
            conditions = (*conditions, self.terms.make("not", self.condition(branch)))

    @cached_property
    def breaches(self) -> list[Term]:
        """For each limit that refuses, the condition under which it does."""
        limits = (limit for limit in self.clause.limits if limit.action == "refuse")
        return [
            self.terms.every(
                [*map(self.term, filter(None, [limit.when])), self.terms.make("not", self.term(limit.require))]
            )
            for limit in limits
        ]

    def bind(self, each: Each) -> SymbolicCall:
        """This call as the arguments of `each` see it."""
        over = self.validator.look_up(self.clause, each.over.path, {})
        assert isinstance(over, ListOf)
        return replace(self, items={name: _UnknownCall(self, name, over.item) for name in item_names(each.variable)})

    def blank(self) -> Value:
        return absent(self._evaluator().blank(), _UNKNOWN)

    def unknown(self, name: str, kind: Kind, declared: Sequence[Declaration]) -> Evaluated:
        if isinstance(kind, Called):
            return _UnknownCall(self, name, kind)
        value = self.blank()
        self.known[value] = self.terms.refused if isinstance(kind, ListOf) else self._variable(name, kind, declared)
        return value

    def _evaluator(self, declared: Declaration | None = None) -> Evaluator:
        name, unit = (declared.name, declared.unit) if declared else ("", None)
        own = evaluator(self.scope, Declaration(name=name, source=self.clause.source, unit=unit))
        return replace(own, items=self.items)

    def _input(self, scope: Scope, declared: Input) -> Evaluated:
        found = self.unknown(declared.name, self.validator.member(self.clause, declared.name), [declared])
        if declared.optional and not declared.default and isinstance(found, Value):
            term = self.known[found]
            self.known[found] = self.terms.make("optional", self._given(scope, declared.name), term, sort=term.sort)
        return found

    def _variable(self, name: str, kind: Kind, declared: Sequence[Declaration]) -> Term:
        sort, span, choices = NUMBER, ANYWHERE, list[float]()
        if isinstance(kind, Truth):
            sort, choices = TRUTH, [0.0, 1.0]
        elif isinstance(kind, Word):
            # No formula is put to a form that the edition refuses.
            words = kind.choices - {form.tag for form in self.validator.joining if form.refused and "." in name}
            sort, choices = WORD, [self.terms.code(word) for word in sorted(words) or [OTHER_WORD]]
        elif isinstance(kind, Quantity):
            spans = {one.span if isinstance(one, Input) else ANYWHERE for one in declared}
            span = spans.pop() if len(spans) == 1 else ANYWHERE
            if all(one.choices for one in declared):
                choices = sorted({in_base(float(c), one.unit or ONE) for one in declared for c in one.choices})
        own = None if "." in name else self.clause.inputs.get(name)
        term = self.terms.unknown(name, choices, sort, span, _typical(self.clause, own) if own else None, not own)
        self.terms.units.setdefault(term, declared[0].unit or ONE)
        return term

    def _term(self, value: Evaluated) -> Term:
        if not isinstance(value, Value):
            return self.terms.refused
        if value not in self.known:
            self.known[value] = term = self._settable(value, self._derived(value))
            if value.declaration.unit:
                self.terms.units.setdefault(term, value.declaration.unit)
        return self.known[value]

    def _derived(self, value: Value) -> Term:
        match how := value.how:
            case trace.Stated() if isinstance(value.data, float):
                return self.terms.constant(float(how.written), value.declaration.unit or ONE)
            case trace.Stated() | trace.Given():
                return self.terms.constant(value.data if isinstance(value.data, str | float) else bool(value.data))
            case trace.Same() | trace.Read():
                return self._term(how.value)
            case trace.Computed():
                return self._node(how.formula.tree, value, how)
            case trace.Chosen():
                return self.terms.cases(
                    (self._term(option.condition) if option.condition else self.terms.true, self._term(option.outcome))
                    for option in how.options
                )
            case trace.LookedUp():
                return self._looked_up(how)
            case trace.Iterated():
                return self._variable(value.path, PURE, [value.declaration])
            case trace.Trial() | trace.Absent():
                return self.terms.refused

    def _settable(self, value: Value, term: Term) -> Term:
        """What a user may set or leave out is tried both ways."""
        declared = value.declaration
        if isinstance(declared, Step) and declared.adjustable and value.default and isinstance(term, Fixed):
            ends = (in_base(end, declared.unit or ONE) for end in (declared.adjustable.low, declared.adjustable.high))
            return self.terms.unknown(declared.name, sorted({float(term.value), *ends}))
        if isinstance(declared, Input) and declared.default and not value.default and term.operator == "optional":
            default = self._term(evaluator(value.scope, declared).evaluate(declared.default))
            return self.terms.cases([(term.operands[0], term), (self.terms.true, default)])
        return term

    def _node(self, node: Node, value: Value, how: trace.Computed) -> Term:
        match node:
            case Number():
                return self.terms.constant(float(node.text), node.unit)
            case String():
                return self.terms.constant(node.text)
            case Pi():
                return self.terms.make("pi")
            case Name():
                return self._term(how.operands[node].value)
            case IsGiven():
                return self._given(how.operands[node].value.scope, node.name)
            case Reduce():
                # An argument is stated by the caller.
                scope = value.scope if value.clause is value.scope.clause else value.scope.parent or value.scope
                name = ".".join(filter(None, [scope.path, spelt(as_printed(node))]))
                counts = _counts(value.clause, node) if node.operator == "count" else ()
                return self.terms.unknown(name, counts, opaque=True)
            case Compare():
                sides = [(self._node(side, value, how), spelt(as_printed(side))) for side in node.operands]
                parts = [
                    self.terms.compare(sign, left, right, (first, second))
                    for sign, (left, first), (right, second) in zip(node.operators, sides, sides[1:], strict=False)
                ]
                return self.terms.every(parts) if len(parts) > 1 else parts[0]
            case Apply():
                return self.terms.make(node.operator, *(self._node(part, value, how) for part in node.operands))

    def _given(self, scope: Scope, name: str) -> Term:
        if scope.clause is self.clause and not self.clause.inputs[name].required:
            return self.terms.unknown(f"given({name})", (0.0, 1.0), TRUTH)
        if (argument := scope.argument(name)) is None:
            return self.terms.false
        if isinstance(argument, Value) and isinstance(argument.how, trace.Same):
            passed = self._term(argument.how.value)
            return passed.operands[0] if passed.operator == "optional" else self.terms.true
        return self.terms.true

    def _looked_up(self, how: trace.LookedUp) -> Term:
        table, unit = how.table, how.table.unit(how.column)
        if how.corner:
            table = replace(table, rows=tuple(_cell_rows(table, how.column, how.corner)))
        cells = [self.terms.constant(row.cells[how.column], unit) for row in table.rows]
        keys = (self._term(how.keys[key]) for key in table.keys)
        return self.terms.tabulated(keys, row_keys(self.terms, table), cells)


def _counts(clause: Clause, count: Reduce) -> tuple[float, ...]:
    """The whole numbers that a count can be. The small ones stand many times, so that they are tried more often."""
    declared = clause.inputs.get(spell(count.over))
    fewest, most = lengths(declared) if declared else (0, MOST_ITEMS)
    possible = [float(number) for number in range(0 if count.variable else fewest, most + 1)]
    return (*possible[:12] * (len(possible) // 4), *possible)


def _cell_rows(table: ClauseTable, name: str, corner: tuple[int, ...]) -> Iterator[TableRow]:
    """A row for each cell of a table's grids, which gives `name` at this corner of the cell."""
    for grid in table.grids:
        for cell in itertools.product(*(range(len(axis) - 1) for axis in grid.axes.values())):
            keys, index = dict(grid.span.keys), 0
            for (key, axis), low, side in zip(grid.axes.items(), cell, corner, strict=True):
                keys[key] = Range(axis[low], True, axis[low + 1], low + 2 == len(axis))
                index = index * len(axis) + low + side
            yield replace(grid.span, keys=keys, cells={name: table.rows[grid.numbers[index] - 1].cell(name)})


def row_keys(terms: Terms, table: ClauseTable) -> list[RowRanges]:
    def ranges(cell: tuple[str | float, ...] | Range, key: Declaration) -> tuple[Range, ...]:
        unit = key.unit or ONE
        if isinstance(cell, Range):
            return (cell.in_base(unit),)
        values = (float(terms.constant(one, unit).value) for one in cell)
        return tuple(Range(value, True, value, True) for value in values)

    return [tuple(ranges(row.keys[name], key) for name, key in table.keys.items()) for row in table.rows]


def _typical(clause: Clause, declared: Input) -> float | None:
    for example in clause.content["examples"]:
        try:
            if value := quantity(example["given"][declared.name].data, None if declared.like else declared.unit or ONE):
                return abs(value)
        except InputError:
            continue
    return None
