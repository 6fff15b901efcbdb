"""Evaluates a rule."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import cast

import numpy as np

from shosa.edition import rules
from shosa.edition.clause import Declaration, Input, Source, label_of, marked
from shosa.edition.code import Entered
from shosa.edition.rules import Branch, Call, Expression, Rule
from shosa.errors import InputError
from shosa.evaluation.call_views import absent, choose, noted, seen_as, unverified
from shosa.evaluation.interpolation import interpolate
from shosa.evaluation.iteration import iterate
from shosa.evaluation.notes import NONE, Note, Notes, merged, refused, refusing, within
from shosa.evaluation.supplied import Supplied, SuppliedInput
from shosa.evaluation.tables import RowNumbers, look_up, row_numbers
from shosa.evaluation.value import (
    Absent,
    Argument,
    CallValues,
    Computed,
    Derivation,
    Evaluated,
    Given,
    Operand,
    Option,
    Read,
    Same,
    Scope,
    Stated,
    Value,
)
from shosa.formula.arrays import Data
from shosa.formula.formula import Formula
from shosa.formula.kinds import Kind, Quantity, Truth, Word, kind_of
from shosa.formula.lists import COUNT, item_names
from shosa.formula.tree import IsGiven, Name, NamePath, Reduce, walk
from shosa.formula.units import ONE, Unit, in_base
from shosa.text import _, joined

NAN = np.float64("nan")
CONDITION = Declaration(name="", source=Source("", "", "derived"))


@dataclass(slots=True)
class Evaluator:
    """Evaluates the rules of one value."""

    declaration: Declaration
    #: The call that the value belongs to.
    owner: Scope
    #: The call whose names the rule reads. For an argument, that is the caller.
    reader: Scope
    source: Source
    #: The item of a list that `each` has named, and its neighbours.
    items: Mapping[str, Evaluated] = field(default_factory=dict)

    def value(self, data: Data, how: Derivation, notes: Notes = NONE, unit: Unit | None = None) -> Value:
        unit = self.declaration.unit or unit or (self._like_unit() if self.declaration.like else ONE)
        return Value(self.declaration, self.owner, self.reader.clause, self.source, data, unit, how, notes)

    def _like_unit(self) -> Unit:
        like = self.declaration.like
        other = self.owner.own(like) if like and like != self.declaration.name else None
        return other.unit if isinstance(other, Value) else ONE

    def declaring(self, declaration: Declaration) -> Evaluator:
        return Evaluator(declaration, self.owner, self.reader, self.source, self.items)

    def blank(self) -> Value:
        return self.value(NAN, Absent())

    def count(self, items: int) -> Value:
        """An empty list is its count, so that it can carry notes, as an absent list does."""
        return self.value(np.float64(items), Stated(str(items)))

    def doubt(self) -> Notes:
        if self.source.basis != "unverified":
            return NONE
        return {unverified(self.reader.clause.id, self.declaration.name or "when", self.source): True}

    def evaluate(self, rule: Rule) -> Evaluated:
        match rule:
            case rules.Expression():
                if isinstance(name := rule.formula.tree, Name):
                    return self.repeat(*self.resolve(name.path), self.doubt())
                return self.computed(rule.formula, self.doubt())
            case rules.Constant():
                data: Data = np.bool_(rule.value) if isinstance(rule.value, bool) else rule.value
                if isinstance(data, float):
                    data = np.float64(in_base(data, self.declaration.unit or ONE))
                return self.value(data, Stated(str(rule.value)), self.doubt())
            case rules.Cases():
                return choose([self.option(branch) for branch in rule.branches], self.blank())
            case rules.Lookup():
                return self.looked_up(rule)
            case rules.Call():
                return noted(self.call(rule, self.declaration.name), self.doubt())
            case rules.Items() | rules.Each():
                return noted(self.listed(rule), self.doubt())
            case rules.Iterate():
                return self.iterated(rule)
            case rules.ByReading():
                self.reader.run.used.add(rule.reading)
                choice = self.reader.run.code.choice(rule.reading)
                read = self.evaluate(rule.choices[choice])
                return replace(read, how=Read(rule.reading, choice, read)) if isinstance(read, Value) else read
            case rules.Refuse():
                return absent(self.blank(), Note("refused", self.reader.clause.id, self.declaration.name, rule.reason))

    def option(self, branch: Branch) -> Option:
        inner = replace(self, source=replace(self.source, basis=branch.basis)) if branch.basis else self
        test = partial(inner.condition, branch.when) if branch.when else None
        return Option(branch, test, partial(inner.evaluate, branch.rule))

    def repeat(self, found: Evaluated, subscripts: tuple[str, ...] = (), notes: Notes = NONE) -> Evaluated:
        if not isinstance(found, Value):
            return noted(found, notes)
        notes = merged([found.notes, notes]) if notes else found.notes
        return self.value(found.data, Same(found, subscripts), notes, found.unit)

    def condition(self, when: Expression) -> Value:
        inner = self.declaring(CONDITION)
        return inner.computed(when.formula, self.doubt(), self.declaration.name)

    def call(self, call: Call, name: str, inputs: Supplied | None = None) -> Scope:
        """Call another clause. Its arguments are read here, when the callee asks for them."""
        arguments = supplied_arguments(inputs) | {
            key: partial(self.argument, rule) for key, rule in call.arguments.items()
        }
        caller, label = self.reader, call.label or self.declaration.label
        callee = caller.run.code.clauses[call.clause]
        return type(caller)(caller.run, callee, arguments, caller, name, label, call.subscript)

    def argument(self, rule: Rule, callee: Scope, declared: Input) -> Evaluated | None:
        """The value of one of a call's arguments. An optional input that was not given is passed on as not given."""
        if isinstance(rule, Expression) and isinstance(name := rule.formula.tree, Name) and not declared.required:
            if isinstance(self.items.get(str(name.path[0])), Value):
                return None
            holder = self.resolve(name.path[:-1])[0] if len(name.path) > 1 else self.reader
            scope, last = holder.scope if isinstance(holder, CallValues) else None, str(name.path[-1])
            own = scope.clause.inputs.get(last) if scope else None
            if scope and own and own.optional and not scope.given(last):
                return None
        return Evaluator(declared, callee, self.reader, self.source, self.items).passed(rule)

    def passed(self, rule: Rule) -> Evaluated:
        """An argument or a table's key. A mere name adds no doubt: that is on the call's results, or on the row."""
        if isinstance(rule, Expression) and isinstance(rule.formula.tree, Name):
            return self.repeat(*self.resolve(rule.formula.tree.path))
        return self.evaluate(rule)

    def resolve(self, path: NamePath) -> tuple[Evaluated, tuple[str, ...]]:
        """What a name stands for, and the subscripts of the calls on the way."""
        first = str(path[0])
        found = self.items[first] if first in self.items else self.reader.own(first)
        subscripts: tuple[str, ...] = ()
        for part in path[1:]:
            if isinstance(found, CallValues):
                if found.subscript:
                    subscripts += (found.subscript,)
                found = found.get(str(part))
            elif isinstance(found, tuple) and part != COUNT:
                found = found[int(part)]
            elif part == COUNT:
                found = self.counted(found, str(path[-2]))
        return found, subscripts

    def counted(self, items: Evaluated, name: str) -> Evaluated:
        declared = self.reader.clause.declarations.get(name)
        label = _("Number of items ({list})", list=label_of(declared) if declared else name)
        inner = self.declaring(Declaration(name=f"count({name})", source=self.source, label=label, symbol=f"n_{name}"))
        if isinstance(items, tuple):
            return seen_as(items[0], inner.count(len(items)))
        return items if isinstance(items, Value) and items.absent else inner.repeat(items)

    def length(self, path: NamePath) -> int:
        items = self.resolve(path)[0]
        # A list that is absent stands as one item, which carries the refusal.
        return len(items) if isinstance(items, tuple) else int(isinstance(items, Value) and items.absent)

    def operand(self, leaf: Name | IsGiven) -> Operand:
        if isinstance(leaf, IsGiven):
            declared, there = self.reader.clause.inputs[leaf.name], self.reader.given(leaf.name)
            return Operand(evaluator(self.reader, declared).value(np.bool_(there), Stated(str(there))))
        path = leaf.path
        # Most names are plain, and need no walk.
        found, subscripts = self.resolve(path) if self.items or len(path) > 1 else (self.reader.own(str(path[0])), ())
        assert isinstance(found, Value)
        return Operand(found, subscripts)

    def computed(self, formula: Formula, doubt: Notes, name: str = "") -> Value:
        written_out = formula.written_out(self.length) if formula.lists else formula
        operands, arguments, notes = {}, [], NONE
        for leaf in written_out.leaves:
            operands[leaf] = operand = self.operand(leaf)
            arguments.append(operand.value.data)
            if operand.value.notes and not (formula.lists and leaf in written_out.filters):
                notes = merged([notes, operand.value.notes])
        notes = merged([notes, doubt]) if doubt else notes
        if formula.lists and refused(notes) is not True:
            notes = merged([notes, *_passing_notes(written_out, operands)])
        data: Data = NAN
        if not notes or refused(notes) is not True:
            not_finite: list[Data] = []
            if written_out.is_logic:
                data = written_out.kernel(*arguments)
            else:
                data = _quietly(written_out, arguments, operands, not_finite)
            data = np.bool_(data) if isinstance(data, bool) else data
            for result in not_finite:
                notes = refusing(notes, self.not_finite(formula, name or self.declaration.name), ~np.isfinite(result))
        unit = None if self.declaration is CONDITION or self.declaration.unit else self.derived_unit(formula, operands)
        return self.value(data, Computed(formula, written_out, operands), notes, unit)

    def not_finite(self, formula: Formula, name: str) -> Note:
        message = _("{name} is not a finite number: {formula}", name=name, formula=formula.text)
        if any(isinstance(part, Reduce) and part.operator in ("min", "max") for part in walk(formula.tree)):
            message = joined([message, _("(the min or max of a list has no value if no item is left)")])
        return Note("refused", self.reader.clause.id, name, message)

    def derived_unit(self, formula: Formula, operands: Mapping[Name | IsGiven, Operand]) -> Unit | None:
        """For a value that has no place to declare one, such as a check's demand: that of its operands."""
        declared = self.declaration
        if self.owner.clause.steps.get(declared.name) is declared or declared.like not in (None, declared.name):
            return None

        def kind(path: NamePath) -> Kind:
            found = self.resolve(path)[0]
            if not isinstance(found, Value) or (form := np.asarray(found.data).dtype.kind) == "b":
                return Truth()
            return Word() if form == "U" else Quantity(found.unit.dimension)

        try:
            result = kind_of(formula.tree, kind)
        except InputError:
            # A value that is absent has no unit to give.
            return None
        if not isinstance(result, Quantity) or not (dimension := result.dimension) or not dimension.powers:
            return None
        units = (operand.value.unit for operand in operands.values())
        return next((unit for unit in units if unit.dimension == dimension), Unit(str(dimension), dimension))

    def looked_up(self, rule: rules.Lookup) -> Value:
        table = self.reader.clause.tables[rule.table]
        keys = {}
        for name, formula in rule.keys.items():
            key = self.declaring(table.keys[name]).passed(formula)
            assert isinstance(key, Value)
            keys[name] = key
        # Columns of one table are mostly read with the same keys, so the search is shared.
        search = (table, *(key.origin for key in keys.values()))
        if search not in self.reader.searches:
            self.reader.searches[search] = row_numbers(table.outline, keys)
        # A row has a basis of its own, so a step adds doubt only if its table as a whole has none.
        blank = self.value(NAN, Absent(), self.doubt() if self.source.basis != table.source.basis else NONE)
        return (interpolate if table.grids else look_up)(
            table, rule.column, keys, cast(RowNumbers, self.reader.searches[search]), blank
        )

    def iterated(self, rule: rules.Iterate) -> Value:
        start = self.declaring(marked(self.declaration, "0", _("{name}, starting value"))).passed(rule.start)
        tolerance = self.declaring(marked(self.declaration, "tol", _("{name}, tolerance"))).passed(rule.tolerance)
        assert isinstance(start, Value) and isinstance(tolerance, Value)
        return iterate(rule, start, tolerance, self.value(NAN, Absent(), self.doubt()))

    def listed(self, rule: rules.Items | rules.Each) -> Evaluated:
        if isinstance(rule, rules.Items):
            pairs = [(call, self) for call in rule.calls]
        else:
            over = self.evaluate(rule.over)
            if not isinstance(over, tuple):
                return over
            pairs = [
                (
                    replace(rule.call, label=item.label, subscript=item.subscript),
                    replace(self, items={**self.items, **self.around(over, index, rule.variable)}),
                )
                for index, item in enumerate(over)
            ]
        return tuple(
            inner.call(replace(call, subscript=call.subscript or str(n)), f"{self.declaration.name}[{n}]")
            for n, (call, inner) in enumerate(pairs, 1)
        ) or self.count(0)

    def around(self, items: tuple[CallValues, ...], index: int, variable: str) -> dict[str, Evaluated]:
        """An item and its neighbours by name. At the ends of the list a neighbour is absent."""
        found: dict[str, Evaluated] = {}
        for name, offset in item_names(variable).items():
            if 0 <= index + offset < len(items):
                found[name] = items[index + offset]
            else:
                message = _("there is no {neighbour} at this end of the list", neighbour=name)
                found[name] = absent(
                    self.blank(), Note("refused", self.reader.clause.id, self.declaration.name, message)
                )
        return found


def evaluator(scope: Scope, declared: Declaration) -> Evaluator:
    """For a value of this call."""
    return Evaluator(declared, scope, scope, declared.source)


def supplied_arguments(inputs: Supplied | None) -> dict[str, Argument]:
    return {name: partial(_supplied, part) for name, part in inputs.entries.items()} if inputs else {}


def _supplied(part: SuppliedInput, callee: Scope, declared: Input) -> Evaluated:
    if isinstance(part, Entered):
        return given(callee, declared, part)
    own = evaluator(callee, declared)
    if isinstance(part, Supplied):
        assert part.form
        return own.call(part.form.call, declared.name, part)
    items = []
    for number, item in enumerate(part, 1):
        assert item.form
        call = replace(item.form.call, label=joined([label_of(declared), str(number)]), subscript=str(number))
        items.append(own.call(call, f"{declared.name}[{number}]", item))
    return tuple(items) or own.count(0)


def given(scope: Scope, declared: Declaration, entry: Entered) -> Value:
    data = np.float64(entry.data) if type(entry.data) in (int, float) else entry.data
    how = Given(entry.place, entry.written)
    return Value(declared, scope, scope.clause, declared.source, data, declared.unit or ONE, how, {})


@np.errstate(all="ignore")
def _passing_notes(formula: Formula, operands: Mapping[Name | IsGiven, Operand]) -> list[Notes]:
    """The notes of filtered terms, for the rows in which they pass."""
    return [
        within(operands[leaf].value.notes, test.kernel(*(operands[one].value.data for one in test.leaves)))
        for leaf, tests in formula.filters.items()
        if operands[leaf].value.notes
        for test in tests
    ]


@np.errstate(all="ignore")
def _quietly(
    formula: Formula, arguments: list[Data], operands: Mapping[Name | IsGiven, Operand], not_finite: list[Data]
) -> Data:
    """The formula's result. That and each side that it compares go into `not_finite`, unless every row is finite."""
    data = formula.kernel(*arguments, not_finite=not_finite)
    for side in formula.compared:
        side.kernel(*[operands[leaf].value.data for leaf in side.leaves], not_finite=not_finite)
    return data
