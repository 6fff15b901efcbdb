"""Proves at load time that an edition's names exist, its units agree, and nothing goes round in a circle."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from shosa.edition import rules
from shosa.edition.clause import Clause, ClauseTable, Declaration, Input, Range
from shosa.edition.code import DesignCode
from shosa.edition.rules import Expression, Rule, parts
from shosa.errors import Problems, error, placed, unknown
from shosa.formula.formula import Formula
from shosa.formula.kinds import PURE, Called, Kind, ListOf, Quantity, Truth, Word, common, expect, kind_of
from shosa.formula.lists import item_names
from shosa.formula.tree import IsGiven, Name, NamePath, spell
from shosa.formula.units import ONE, Dimension, base, unit
from shosa.text import _, joined


class _AlreadyReported(Exception):
    """A value rests on one whose problem is already reported."""


def declared_kind(declared: Declaration) -> Kind:
    if any(isinstance(choice, str) for choice in declared.choices):
        return Word(frozenset(map(str, declared.choices)))
    return Quantity(base(f"[{declared.like}]") if declared.like else (declared.unit or ONE).dimension)


class Validator:
    def __init__(self, code: DesignCode, problems: Problems) -> None:
        self.code, self.problems = code, problems
        self.known: dict[tuple[str, str], Kind | None] = {}
        self.open: list[tuple[str, str]] = []
        inputs = (declared for clause in code.clauses.values() for declared in clause.inputs.values())
        self.joining = [form for declared in inputs for form in declared.forms if form.joins]

    def expect(self, kind: Kind, wanted: Kind) -> None:
        """A clause that was written before a form joined need not allow for it: the form is refused when it comes."""
        if isinstance(wanted, Word) and wanted.choices and isinstance(kind, Word) and len(kind.choices) > 1:
            wanted = replace(wanted, choices=wanted.choices | {form.tag for form in self.joining if form.tag})
        elif isinstance(wanted, Called):
            wanted = replace(wanted, clauses=wanted.clauses | {form.call.clause for form in self.joining})
        expect(kind, wanted)

    def prove(self, clause: Clause) -> None:
        for name, declared in clause.declarations.items():
            self.attempt(clause, Expression(Formula(name, Name((name,))), declared.place), None)
        for declared in clause.inputs.values():
            for form in declared.forms:
                with self.problems.collect(form.call.place), suppress(_AlreadyReported):
                    self.call(clause, form.call, {}, open_inputs=True)
            if declared.default:
                self.attempt(clause, declared.default, self.known.get((clause.id, declared.name)), declared)
        for step in clause.steps.values():
            # Only now, since this is the one way in which values may go round in a circle.
            for part in (part for part in parts(step.rule) if isinstance(part, rules.Iterate)):
                self.attempt(clause, part.result, declared_kind(step))
        conditions = [part for limit in clause.limits for part in (limit.when, limit.require) if part]
        for condition in [*conditions, *(check.when for check in clause.checks.values())]:
            self.attempt(clause, condition, Truth())
        for check in clause.checks.values():
            self.attempt(clause, check.ratio.rule, PURE)
            demand = check.demand and self.attempt(clause, check.demand.rule, None)
            if check.resistance:
                self.attempt(clause, check.resistance.rule, demand or None)
            for step in filter(None, (check.stress, check.limit)):
                self.attempt(clause, step.rule, Quantity(unit("N/mm2").dimension))
            if check.curve:
                self.attempt(clause, check.curve, Called(frozenset(self.code.clauses)))
        if drawing := clause.drawing:
            for length in drawing.lengths():
                self.attempt(clause, length, Quantity(unit("mm").dimension))
            for number in drawing.numbers():
                self.attempt(clause, number, PURE)

    def attempt(self, clause: Clause, rule: Rule, wanted: Kind | None, to: Declaration | None = None) -> Kind | None:
        with self.problems.collect(rule.place), suppress(_AlreadyReported):
            kind = self.rule(clause, rule, to, {})
            if kind and wanted:
                self.expect(kind, wanted)
            return kind
        return None

    def member(self, clause: Clause, name: str) -> Kind:
        key = (clause.id, name)
        if key in self.open:
            circle = " -> ".join(step for _clause, step in [*self.open[self.open.index(key) :], key])
            raise error(_("these values depend on each other in a circle: {circle}", circle=circle).of_kind("cycle"))
        if key not in self.known:
            declared = clause.declarations[name]
            self.open.append(key)
            kind = None
            try:
                with self.problems.collect(declared.place):
                    kind = self.input(clause, declared) if isinstance(declared, Input) else self.step(clause, name)
            finally:
                self.known[self.open.pop()] = kind
        if (known := self.known[key]) is None:
            raise _AlreadyReported
        return known

    def input(self, clause: Clause, declared: Input) -> Kind:
        if declared.like and not any(one.name == one.like == declared.like for one in clause.inputs.values()):
            message = _('"like {name}" needs an input of that name with "unit: any"', name=declared.like)
            raise error(message.of_kind("units"))
        if declared.default:
            # Followed here as well as in `prove`, so that a circle through a default is found.
            self.rule(clause, declared.default, declared, {})
        if declared.type in ("record", "list"):
            called = Called(frozenset(form.call.clause for form in self.code.original(declared).forms))
            return called if declared.type == "record" else ListOf(called)
        if declared.type == "text":
            return Word(frozenset(map(str, declared.choices)))
        return Truth() if declared.type == "boolean" else declared_kind(declared)

    def step(self, clause: Clause, name: str) -> Kind:
        step = clause.steps[name]
        kind = self.rule(clause, step.rule, step, {}) or declared_kind(step)
        repeats = isinstance(step.rule, rules.Lookup) or (isinstance(step.rule, Expression) and step.rule.path)
        if step.unit or step.like or step.choices or (isinstance(kind, Quantity) and not repeats):
            self.expect(kind, declared_kind(step))
            return declared_kind(step)
        return kind

    def look_up(self, clause: Clause, path: NamePath, items: Mapping[str, Kind]) -> Kind:
        first = str(path[0])
        if first in items:
            kind = items[first]
        elif owner := (clause if first in clause.declarations else self.code.shared_names.get(first)):
            kind = self.member(owner, first)
        else:
            # A near name may well be another quantity, so the suggestion must not be the only way out.
            message = unknown(_("name"), first, [*clause.declarations, *self.code.shared_names])
            raise error(joined([message, _("If it is a value of its own, declare it as an input or a step.")]))
        for index, part in enumerate(path[1:], 1):
            if isinstance(kind, ListOf) and isinstance(part, int):
                kind = kind.item
            elif isinstance(kind, Called) and isinstance(part, str):
                kind = self.field(kind, part)
            else:
                wanted = _("a list") if isinstance(part, int) else _("the values of a clause")
                raise error(_("expected {wanted}, found {found}", wanted=wanted, found=spell(path[:index])))
        return kind

    def owners(self, called: Called, name: str) -> Iterable[Clause]:
        for clause in (self.code.clauses[id] for id in sorted(called.clauses)):
            if name in clause.declarations:
                yield clause
            elif clause.includes and isinstance(included := self.member(clause, clause.includes), Called):
                yield from self.owners(included, name)

    def field(self, called: Called, name: str) -> Kind:
        """It is enough that one of the clauses has the value: with the others, what needs it is NOT CHECKED."""
        kinds = [self.member(owner, name) for owner in self.owners(called, name)]
        if not kinds:
            names = [name for id in sorted(called.clauses) for name in self.code.clauses[id].declarations]
            files = ", ".join(sorted(self.code.clauses[id].content.place.file for id in called.clauses))
            hint = _(
                'It was looked for in {files}. A file without "amends: true" replaces its clause whole.', files=files
            )
            raise error(
                joined([unknown(_("name"), name, names), hint]) if self.code.bases else unknown(_("name"), name, names)
            )
        if lists := [kind.item for kind in kinds if isinstance(kind, ListOf)]:
            if called.varies or len(lists) < len(kinds):
                raise error(_("cases cannot choose between lists"))
            return ListOf(Called(frozenset().union(*(item.clauses for item in lists))))
        kind = common(kinds)
        if isinstance(kind, Quantity) and kind.dimension:
            bound = {f"[{name}]": dimension for name, dimension in called.bound}
            dimension = Dimension()
            for part, power in kind.dimension.powers:
                dimension *= bound.get(part, base(part)) ** power
            return Quantity(dimension)
        return replace(kind, varies=True) if isinstance(kind, Called) and called.varies else kind

    def rule(self, clause: Clause, rule: Rule, to: Declaration | None, items: Mapping[str, Kind]) -> Kind | None:
        """None for a refusal, which fits any declaration."""
        with placed(rule.place):
            return self._rule(clause, rule, to, items)

    def _rule(self, clause: Clause, rule: Rule, to: Declaration | None, items: Mapping[str, Kind]) -> Kind | None:
        match rule:
            case rules.Constant(value=bool()):
                return Truth()
            case rules.Constant(value=str() as word):
                return Word(frozenset([word]))
            case rules.Constant():
                return Quantity(to.unit.dimension) if to and to.unit else PURE if rule.value else Quantity(None)
            case rules.Refuse():
                return None
            case Expression():
                for leaf in rule.formula.leaves:
                    if isinstance(leaf, IsGiven) and leaf.name not in clause.inputs:
                        raise error(unknown(_("input"), leaf.name, clause.inputs))
                return kind_of(rule.formula.tree, lambda path: self.look_up(clause, path, items))
            case rules.Cases():
                for when in (branch.when for branch in rule.branches if branch.when):
                    self.fits(clause, when, None, Truth(), items)
                kind = self.either(clause, [branch.rule for branch in rule.branches], to, items)
                if isinstance(kind, ListOf):
                    raise error(_("cases cannot choose between lists"))
                return replace(kind, varies=True) if isinstance(kind, Called) else kind
            case rules.ByReading():
                if rule.reading not in self.code.readings:
                    raise error(unknown(_("reading"), rule.reading, self.code.readings))
                if set(rule.choices) != set(choices := self.code.readings[rule.reading].choices):
                    raise error(_("give a rule for each choice of the reading: {choices}", choices=", ".join(choices)))
                return self.either(clause, rule.choices.values(), to, items)
            case rules.Lookup():
                table = clause.tables[rule.table]
                for key, formula in rule.keys.items():
                    wanted = _cell_kind(table, table.keys[key])
                    self.fits(clause, formula, None, Word() if isinstance(wanted, Word) else wanted, items)
                return _cell_kind(table, table.columns[rule.column])
            case rules.Call():
                return self.call(clause, rule, items)
            case rules.Iterate():
                if to is None or to.choices or to not in clause.steps.values():
                    raise error(_("only a step that is a number can be found by iteration"))
                if rule.name not in clause.rests_on.get(rule.result.formula.text, ()):
                    raise error(_('"iterate" must name a step of this clause that rests on {name}', name=rule.name))
                for given in (rule.start, rule.tolerance):
                    self.fits(clause, given, replace(to), declared_kind(to), items)
                return declared_kind(to)
            case rules.Items():
                return ListOf(
                    Called(frozenset(c for call in rule.calls for c in self.call(clause, call, items).clauses))
                )
            case rules.Each():
                over = self.rule(clause, rule.over, None, items)
                if not isinstance(over, ListOf):
                    raise error(_("expected {wanted}, found {found}", wanted=_("a list"), found=rule.over.formula.text))
                return ListOf(
                    self.call(clause, rule.call, {**items, **dict.fromkeys(item_names(rule.variable), over.item)})
                )

    def either(
        self, clause: Clause, among: Iterable[Rule], to: Declaration | None, items: Mapping[str, Kind]
    ) -> Kind | None:
        kinds = [kind for rule in among if (kind := self.rule(clause, rule, to, items))]
        return common(kinds) if kinds else None

    def fits(self, clause: Clause, rule: Rule, to: Declaration | None, wanted: Kind, items: Mapping[str, Kind]) -> None:
        if kind := self.rule(clause, rule, to, items):
            with placed(rule.place):
                self.expect(kind, wanted)

    def call(self, clause: Clause, call: rules.Call, items: Mapping[str, Kind], open_inputs: bool = False) -> Called:
        callee = self.code.clauses[call.clause]
        for name, argument in call.arguments.items():
            if name not in callee.inputs:
                raise error(unknown(_("input"), name, callee.inputs), argument.place)
        bound: dict[str, Dimension] = {}
        for name, declared in callee.inputs.items():
            if name not in call.arguments:
                if declared.required and not open_inputs:
                    raise error(_('clause {clause} needs "{name}"', clause=callee.id, name=name), call.place)
                continue
            wanted = self.member(callee, name)
            if declared.like:
                kind = self.rule(clause, call.arguments[name], declared, items)
                if isinstance(kind, Quantity) and kind.dimension is not None:
                    bound.setdefault(declared.like, kind.dimension)
                wanted = Quantity(bound.get(declared.like, Dimension()))
            self.fits(clause, call.arguments[name], declared, wanted, items)
        return Called(frozenset([callee.id]), tuple(bound.items()))


@lru_cache(maxsize=1024)
def _cell_kind(table: ClauseTable, column: Declaration) -> Kind:
    cells: list[object] = []
    for row in table.rows:
        cell = row.keys[column.name] if column.name in row.keys else (row.cells[column.name],)
        cells += [0.0] if isinstance(cell, Range) else cell
    words = [cell for cell in cells if isinstance(cell, str)]
    if words and (len(words) < len(cells) or column.unit):
        raise error(_('"{word}" stands among the numbers of {name}', word=words[0], name=column.name), table.place)
    return Word(frozenset(words)) if words else Quantity((column.unit or ONE).dimension)
