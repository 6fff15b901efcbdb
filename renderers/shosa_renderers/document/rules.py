"""A clause's rules as they are written, without any values: for the appendix and for `show`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from shosa.edition.clause import Clause, Declaration, Input, Step
from shosa.edition.code import DesignCode
from shosa.edition.rules import (
    ByReading,
    Call,
    Cases,
    Constant,
    Each,
    Expression,
    Items,
    Iterate,
    Lookup,
    Refuse,
    Rule,
    Way,
    outcomes,
    parts,
)
from shosa.formula.formula import Formula
from shosa.formula.lists import item_names, offsets
from shosa.formula.tree import IsGiven, Name, NamePath, Node, Reduce, walk
from shosa.formula.units import ONE
from shosa.text import _
from shosa_renderers.document.maths import Digits, Maths, Words, ends_in_words, plain, row
from shosa_renderers.document.model import Calculation, Line
from shosa_renderers.document.notation import YES_NO, Notation
from shosa_renderers.document.typeset import numeral, stated_units, typeset, with_unit


@dataclass(frozen=True)
class RulePrinter:
    code: DesignCode
    clause: Clause
    notation: Notation

    def formula(self, expression: Expression) -> Maths:
        """An empirical one is followed by its units."""
        tree = expression.formula.tree
        units = stated_units(tree, partial(self._symbol, _sums(tree)))
        return row(self.bare(tree), Words(f"  [{units}]")) if units else self.bare(tree)

    def bare(self, tree: Node) -> Maths:
        def wording(name: Name, word: str) -> str:
            return self.notation.word(self.code, self._named(_sums(tree), name)[0], word)

        return typeset(tree, partial(self._symbol, _sums(tree)), self.notation.lang, wording=wording)

    def _symbol(self, sums: list[Reduce], name: Name | IsGiven) -> Maths:
        return self.notation.symbol(*self._named(sums, name))

    def _named(self, sums: list[Reduce], name: Name | IsGiven) -> tuple[Declaration, tuple[str, ...]]:
        path, place = (name.name,) if isinstance(name, IsGiven) else name.path, list[str]()
        for node in sums:
            if (offset := item_names(node.variable).get(str(path[0]))) is not None:
                path, place = (*node.over, *path[1:]), [("i", "i+1", "i−1")[offset]] if offsets(node) - {0} else []
                break
        unknown = Declaration(name=str(path[-1]), source=self.clause.source), ()
        declared, subscripts = _declared(self.code, self.clause, path) or unknown
        return declared, (*subscripts, *place)

    def calculations(self, step: Step, whole: bool = True) -> list[Calculation]:
        """One for each branch. Only the first is labelled. Unless `whole`, other readings and x = x are left out."""
        ways = outcomes(step.rule) if whole else self._as_read(step.rule)
        found = [self._calculation(step, *outcome) for outcome in ways]
        if not whole:
            telling = [one for one in found if plain(one.forms[0]) != plain(one.symbol)]
            if len(telling) < len(found) and all(one.forms == (Digits("0"),) for one in telling):
                return []
            # "Otherwise" means nothing without the branches before it.
            if not any(len(line) == 1 for one in telling for line in one.conditions):
                found = telling
        return [*found[:1], *(replace(other, label="", cite=()) for other in found[1:])]

    def _as_read(self, rule: Rule) -> Iterator[tuple[Rule, Way]]:
        """The outcomes under the readings in force, which then go without saying."""
        for outcome, way in outcomes(rule):
            if all(self.code.choice(one[0]) == one[1] for one in way.conditions if isinstance(one, tuple)):
                yield (
                    outcome,
                    replace(way, conditions=tuple(one for one in way.conditions if not isinstance(one, tuple))),
                )

    def _calculation(self, step: Step, rule: Rule, way: Way) -> Calculation:
        declared = (_declared(self.code, self.clause, (step.name,)) or (step,))[0]
        bases = [step.source.basis, *(branch.basis for branch in way.branches if branch.basis)]
        source = replace(step.source, basis=bases[-1])
        return Calculation(
            label=self.notation.label(declared),
            symbol=self.notation.symbol(declared),
            forms=(self.outcome(step, rule),),
            cite=(source.at,) if source.at and source.at != self.clause.source.at else (),
            tags=self.notation.tags(source) if source.basis != self.clause.source.basis else (),
            conditions=tuple(map(self._condition, way.conditions)),
        )

    def _condition(self, condition: Expression | tuple[str, str] | None) -> Line:
        if condition is None:
            return (self.notation.say(_("Otherwise")),)
        if isinstance(condition, tuple):
            return self.notation.say(_("Reading ")), ": ".join(condition)
        when = self.formula(condition)
        return self.notation.around(_("If {words}") if ends_in_words(when) else _("If {condition}"), when)

    def outcome(self, declared: Declaration, rule: Rule) -> Maths:
        match rule:
            case Expression(formula=Formula(tree=Name(path))) if len(path) > 1 and not declared.label:
                return Words(rule.formula.text)
            case Expression():
                return self.formula(rule)
            case Constant(value=bool() as truth):
                return Words(YES_NO[truth].to(self.notation.lang))
            case Constant(value=str() as word):
                return Words(self.notation.choice(declared, word))
            case Constant():
                return with_unit(numeral(str(rule.value)), declared.unit or ONE)
            case Refuse():
                return Words(self.notation.aside(self.notation.say(_("none")), rule.reason.to(self.notation.lang)))
            case Lookup():
                return Words(self.notation.table_used(self.clause.tables[rule.table]))
            case Call():
                inputs = self.code.clauses[rule.clause].inputs
                given = [f"{name} = {self._argument(inputs[name], one)}" for name, one in rule.arguments.items()]
                return Words(f"{rule.clause}({', '.join(given)})")
            case Items() | Each():
                names = ", ".join(dict.fromkeys(part.clause for part in parts(rule) if isinstance(part, Call)))
                return Words(self.notation.say(_("{names} for each item", names=names)))
            case Iterate():
                result, start, tolerance = (plain(self.outcome(declared, part)) for part in rule.children)
                wording = _("{result} by iteration (from {start}, to within {tolerance}, at most {most} rounds)")
                filled = wording.filled(result=result, start=start, tolerance=tolerance, most=rule.most_rounds)
                return Words(self.notation.say(filled))
            case Cases() | ByReading():
                return Words(self.notation.say(_("by cases")))

    def _argument(self, declared: Declaration, rule: Rule) -> str:
        return rule.formula.text if isinstance(rule, Expression) else plain(self.outcome(declared, rule))


def _sums(tree: Node) -> list[Reduce]:
    return [node for node in walk(tree) if isinstance(node, Reduce)]


def _declared(code: DesignCode, clause: Clause, path: NamePath) -> tuple[Declaration, tuple[str, ...]] | None:
    """What a dotted name stands for, with the subscripts of the calls on the way."""
    name = str(path[0])
    owner = clause if name in clause.declarations else code.shared_names.get(name)
    if owner is None:
        return _declared(code, clause, (clause.includes, *path)) if clause.includes else None
    declared = owner.declarations[name]
    rule = declared.rule if isinstance(declared, Step) else None
    if len(path) == 1 and (declared.label or declared.symbol):
        return declared, ()
    calls = [form.call for form in code.original(declared).forms] if isinstance(declared, Input) else []
    for outcome, _way in outcomes(rule) if rule else ():
        if isinstance(outcome, Expression) and outcome.path:
            return _declared(code, owner, (*outcome.path, *path[1:]))
        calls += [part for part in parts(outcome) if isinstance(part, Call)][:1]
    for call in calls if len(path) > 1 else ():
        if found := _declared(code, code.clauses[call.clause], path[1:]):
            own = call.subscript and not isinstance(rule, Items)
            return found[0], (call.subscript, *found[1]) if own else found[1]
    return (declared, ()) if len(path) == 1 else None
