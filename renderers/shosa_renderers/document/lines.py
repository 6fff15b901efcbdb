"""One traced value as one step of a report: symbols, then numbers, then result, with the condition that chose it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shosa.edition.clause import Input
from shosa.evaluation.interpolation import interpolated_in
from shosa.evaluation.trace import Resolved, derivation, outcome_of
from shosa.evaluation.value import (
    Absent,
    Chosen,
    Computed,
    Derivation,
    Given,
    Iterated,
    LookedUp,
    Operand,
    Read,
    Same,
    Stated,
    Trial,
    Value,
)
from shosa.formula.empirical import taken_in
from shosa.formula.tree import Apply, Compare, IsGiven, Name, Node, Number, walk
from shosa.text import _
from shosa_renderers.document.maths import Digits, Fence, Maths, Script, Sign, Words, ends_in_words, plain, row
from shosa_renderers.document.model import Calculation, Line, Meaning, Tag
from shosa_renderers.document.notation import DEFAULT, Notation, aliases, described
from shosa_renderers.document.numbers import ratio_text, rounded
from shosa_renderers.document.rules import RulePrinter
from shosa_renderers.document.substitution import Substitution, effective, is_idle, shown, substitution
from shosa_renderers.document.typeset import LOGIC, negated, numeral, relation, typeset, with_symbols, with_unit

#: A sum over a list with more values than this is not spelt out in symbols.
MOST_SYMBOLS = 60


def has_line(value: Value, notation: Notation) -> bool:
    """Inputs, constants and values that are only passed on have no step: a 「ここに，」 list explains them."""
    how, declared = outcome_of(value).how, value.declaration
    if value.absent or isinstance(value.data, np.bool_):
        return False
    step = not (isinstance(declared, Input) or declared.parameter)
    match how:
        case Computed() | Iterated():
            return True
        case Given() | Trial() | Absent() | Chosen() | Read():
            return False
        case LookedUp():
            return step and not how.corner
        case Same():
            renamed = plain(notation.symbol(declared)) != plain(notation.symbol(described(how.value), how.subscripts))
            return bool(step and declared.label and renamed and value.data and any(_telling(derivation(value))))
        case Stated() if isinstance(value.data, str):
            return step and any(measures(condition) for condition in derivation(value).conditions)
        case Stated():
            return bool(step and derivation(value).choices and value.data)


def is_void(value: Value) -> bool:
    """Whether its formula comes to zero, or to one of its own numbers. A report of sheets passes over such a step."""
    how = outcome_of(value).how
    return isinstance(how, Computed) and isinstance(value.data, float) and (not value.data or is_idle(effective(how)))


def line(value: Value, notation: Notation, is_ratio: bool = False) -> Calculation:
    derived = derivation(value)
    outcome, how = derived.outcome, derived.outcome.how
    result = result_of(value, notation, is_ratio)
    forms = [result]
    if isinstance(how, Computed):
        put = substitution(outcome, is_ratio)
        numbers = _set(how, shown(how), notation, put)
        plain_result = result if is_ratio else with_unit(notation.number(outcome, put.unit), put.unit)
        symbols = None if _is_long(how) else _in_symbols(how, notation)
        worked = () if is_idle(shown(how)) else (numbers, plain_result)
        forms = [*filter(None, [general_form(outcome, notation), symbols]), *worked, result]
    elif isinstance(how, Same):
        forms = [notation.symbol(described(how.value), how.subscripts), result]
    elif isinstance(how, Iterated):
        forms = [notation.symbol(described(how.rounds[-1].result)), result]
    symbol, label = symbol_of(value, notation), notation.label(described(value))
    return Calculation(
        label=notation.say(_("Classification")) if symbol == Words(label) and isinstance(value.data, str) else label,
        symbol=symbol,
        forms=tuple(form for form, following in zip(forms, [*forms[1:], None], strict=True) if form != following),
        cite=notation.cite(outcome.clause, outcome.source),
        tags=tags(value, notation),
        conditions=tuple((_because(condition, notation)) for condition in _conditions(derived, notation)),
        notes=tuple(with_symbols(note) for note in _notes(value, derived, notation)),
        value=value,
    )


def tags(value: Value, notation: Notation) -> tuple[Tag, ...]:
    """The properties of a member's section are plain geometry, and no supplement to the code."""
    source, scope = outcome_of(value).source, value.scope
    while scope.parent and scope.parent.parent:
        scope = scope.parent
    geometry = scope.parent is not None and scope.path.rpartition(".")[2] in scope.parent.clause.inputs
    return notation.tags(
        replace(source, basis="primary") if geometry and source.basis == "derived" else source, value.provisional
    )


def symbol_of(value: Value, notation: Notation) -> Maths:
    """A call without a heading of its own is told from its twins by its subscript."""
    subscripts = (value.scope.subscript,) if value.scope.subscript and not value.scope.label else ()
    return notation.symbol(described(value), subscripts)


def result_of(value: Value, notation: Notation, is_ratio: bool = False) -> Maths:
    return Digits(ratio_text(value.data)) if is_ratio else notation.amount(outcome_of(value))


def in_numbers(value: Value, notation: Notation, is_ratio: bool = False) -> Maths | None:
    """What a calculator turns into the printed result, unit and all. None if there is nothing to work out."""
    outcome = outcome_of(value)
    if not isinstance(outcome.how, Computed) or is_idle(tree := effective(outcome.how)):
        return None
    put = substitution(outcome, is_ratio)
    numbers = _set(outcome.how, tree, notation, put)
    scale = put.unit.factor / value.scope.run.code.practical(outcome.unit).factor
    if math.isclose(scale, 1):
        return numbers
    power = round(math.log10(scale))
    factor = (
        Script(Digits("10"), sup=numeral(str(power))) if math.isclose(scale, 10**power) else numeral(rounded(scale, 7))
    )
    # Without brackets, the factor would be read as part of the last number.
    return row(Fence(numbers, "[", "]"), Sign("×"), factor)


def general_form(value: Value, notation: Notation) -> Maths | None:
    """A formula over a list as its clause writes it, where its terms alone would not show the rule."""
    how = value.how
    assert isinstance(how, Computed)
    if how.formula.lists and (_is_long(how) or shown(how) != how.written_out.tree):
        return RulePrinter(value.scope.run.code, value.clause, notation).bare(how.formula.tree)
    return None


def _is_long(how: Computed) -> bool:
    return bool(how.formula.lists) and len(how.operands) > MOST_SYMBOLS


def operands(value: Value) -> Iterator[Operand]:
    """The numbers that a step's printed conditions and formula hold."""
    derived = derivation(value)
    for part in (*(condition for condition, _held in _telling(derived)), derived.outcome):
        if isinstance(part.how, Computed):
            left_out = (
                part.how.written_out.filters.keys() - set(walk(shown(part.how))) if part.how.formula.lists else ()
            )
            held = (operand for leaf, operand in part.how.operands.items() if leaf not in left_out)
            yield from (operand for operand in held if isinstance(operand.value.data, float))


def meaning(operand: Operand, notation: Notation) -> Meaning:
    """An entry of a 「ここに，」 list. For a value without a step of its own, it says where the value comes from."""
    value, declared = operand.value, described(operand.value)
    names, remarks = list(aliases(value)), []
    source = names[-1]
    if operand.subscripts:
        calls = (call for alias in names for call in (alias.scope, alias.scope.parent) if call and call.subscript)
        remarks += [call.label.to(notation.lang) for call in calls if call.label][:1]
    if not has_line(source, notation):
        remarks += reasons(source, notation)
        if isinstance(outcome_of(source).how, Stated) and source.declaration.parameter:
            remarks += [tag.text for tag in notation.tags(outcome_of(source).source)]
    if any(alias.default for alias in names):
        remarks.append(DEFAULT.to(notation.lang))
    label = notation.label(declared)
    if remarks and label.casefold() in remarks[0].casefold() and operand.subscripts:
        label = remarks.pop(0)
    text = notation.aside(label, notation.listing(remarks))
    return Meaning(notation.symbol(declared, operand.subscripts), text, notation.amount(value))


def reasons(value: Value, notation: Notation) -> list[str]:
    """In words, the table row, conditions and reading behind a value that has no step of its own."""
    if isinstance(value.how, Given | Stated) and not value.declaration.note:
        return []
    derived = derivation(value)
    return [*map(plain, _conditions(derived, notation)), *_notes(value, derived, notation)]


def condition_maths(condition: Value, held: bool, notation: Notation) -> Maths:
    """In symbols and, if it compares numbers, in numbers. One that did not hold is stated as its opposite."""
    how = condition.how
    assert isinstance(how, Computed)
    tree = _deciding(shown(how) if held else negated(shown(how)), how)

    def side(node: Node, put: Substitution) -> Maths:
        symbols = _set(how, node, notation)
        if isinstance(node, Number):
            return symbols
        numbers = _set(how, node, notation, put)
        return row(symbols, Sign("="), numbers)

    def part(node: Node) -> Maths:
        if isinstance(node, Apply) and node.operator in LOGIC:
            word = Words(LOGIC[node.operator].to(notation.lang))
            inner = (
                Fence(part(one)) if isinstance(one, Apply) and one.operator in LOGIC else part(one)
                for one in node.operands
            )
            return row(*[piece for one in inner for piece in (word, one)][1:])
        operands = [how.operands[leaf].value for leaf in walk(node) if isinstance(leaf, Name)]
        # `group = 1` says it all; `R = 0.43 ≦ 0.7` needs its number.
        measured = any(isinstance(one.data, float) and not one.declaration.choices for one in operands)
        if not isinstance(node, Compare) or not measured or node.operators == ("==",):
            return _set(how, node, notation)
        left, right, *more = node.operands
        if isinstance(left, Name) and isinstance(right, Number) and not more and operands[0].data == right.value:
            # Not `N = 0 ≦ 0`.
            return row(_set(how, left, notation), Sign("="), _set(how, right, notation))
        signs = (relation(operator, notation.lang) for operator in node.operators)
        put = substitution(condition)
        sides = [side(operand, put) for operand in node.operands]
        return row(sides[0], *(piece for pair in zip(signs, sides[1:], strict=True) for piece in pair))

    return part(tree)


def _deciding(tree: Node, how: Computed) -> Node:
    """Of a true `a or b`, the parts that are true."""
    if not (isinstance(tree, Apply) and tree.operator == "or"):
        return tree
    true = list(filter(how.part, tree.operands))
    return true[0] if len(true) == 1 else Apply("or", tuple(true))


def _in_symbols(how: Computed, notation: Notation) -> Maths:
    key = (
        shown(how) if how.formula.lists else how.written_out,
        *((described(operand.value), operand.subscripts) for operand in how.operands.values()),
    )
    if key not in notation.formulas:
        notation.formulas[key] = _set(how, shown(how), notation)
    return notation.formulas[key]


def _set(how: Computed, tree: Node, notation: Notation, put: Substitution | None = None) -> Maths:
    """In symbols, or with `put` in numbers."""

    def leaf(name: Name | IsGiven) -> Maths:
        operand = how.operands[name]
        if put and isinstance(name, Name) and not isinstance(operand.value.data, np.bool_):
            return notation.number(operand.value, put.units[name], put.figures)
        return notation.symbol(described(operand.value), operand.subscripts)

    def wording(name: Name, word: str) -> str:
        value = how.operands[name].value
        return notation.word(value.scope.run.code, described(value), word)

    return typeset(tree, leaf, notation.lang, numbers=bool(put), wording=wording)


def measures(condition: Value) -> bool:
    """Whether it compares a number with something other than zero, as against asking what kind of case this is."""
    how = condition.how
    assert isinstance(how, Computed)

    def numeric(side: Node) -> bool:
        if isinstance(side, Name):
            return isinstance(how.operands[side].value.data, float)
        return isinstance(side, Apply) or (isinstance(side, Number) and float(side.text) != 0)

    return any(all(map(numeric, node.operands)) for node in walk(how.written_out.tree) if isinstance(node, Compare))


def _telling(derived: Resolved) -> Iterator[tuple[Value, bool]]:
    """The condition of each branch taken. For a last resort, the measured conditions that failed."""
    for passed, taken in derived.choices:
        if taken and taken.condition:
            yield taken.condition, True
        else:
            yield from (
                (option.condition, False) for option in passed if option.condition and measures(option.condition)
            )
    if isinstance(derived.outcome.how, Iterated):
        yield derived.outcome.how.rounds[-1].settled, True


def _because(condition: Maths, notation: Notation) -> Line:
    worded = _("Since {words}") if ends_in_words(condition) else _("Since {condition}")
    return notation.around(worded, condition)


def _conditions(derived: Resolved, notation: Notation) -> Iterator[Maths]:
    return (condition_maths(condition, held, notation) for condition, held in _telling(derived))


def _units_taken(derived: Resolved, notation: Notation) -> list[str]:
    """For an empirical formula, the unit of each number that is put in."""
    taken = {}
    for how in (part.how for part in (*derived.conditions, derived.outcome)):
        if isinstance(how, Computed):
            for name, unit in taken_in(how.written_out.tree).items():
                operand = how.operands[name]
                taken[plain(notation.symbol(described(operand.value), operand.subscripts))] = unit.pretty
    units = [notation.say(_("{symbol} in {unit}", symbol=symbol, unit=unit)) for symbol, unit in taken.items()]
    return [notation.say(_("Empirical, with {units}", units=notation.listing(units)))] if units else []


def iteration(how: Derivation, notation: Notation) -> str | None:
    """That a value is assumed; or the values that an iteration went through, of many the first and the last."""
    if isinstance(how, Trial):
        return notation.say(_("assumed: the result of the round before") if how.before else _("assumed"))
    if not isinstance(how, Iterated):
        return None
    unit = how.rounds[0].trial.scope.run.code.practical(how.rounds[0].trial.unit)
    trials = [plain(notation.number(one.trial, unit)) for one in how.rounds if not one.trial.absent]
    shown = " → ".join(trials if len(trials) <= 6 else [*trials[:3], "…", *trials[-2:]])
    count, most = len(how.rounds), how.rule.most_rounds
    return notation.say(
        _("round {count} of at most {most}; assumed in turn: {trials}", count=count, most=most, trials=shown)
    )


def readings(value: Value, notation: Notation) -> list[str]:
    """By their titles. The design conditions say how each is read."""
    titles = (value.scope.run.code.readings[read.reading].title for read in derivation(value).readings)
    return [notation.say(_("by the reading of “{title}”", title=title)) for title in titles]


def _notes(value: Value, derived: Resolved, notation: Notation) -> list[str]:
    notes = [taken.branch.note for _passed, taken in derived.choices if taken and taken.branch.note]
    how = derived.outcome.how
    notes += filter(None, [value.declaration.note, how.row.note if isinstance(how, LookedUp) and how.row else None])
    worded = [notation.row_found(how)] if isinstance(how, LookedUp) else []
    worded += filter(None, [iteration(how, notation)])
    if table := interpolated_in(how):
        worded.append(notation.table_used(table))
    worded += _units_taken(derived, notation)
    worded += readings(value, notation) if derived.readings else []
    return [*worded, *(note.to(notation.lang) for note in notes)]
