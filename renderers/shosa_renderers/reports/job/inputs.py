"""A member's inputs in a few words."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator

from shosa.edition.clause import Clause, Input
from shosa.edition.code import DesignCode, Entered
from shosa.evaluation.supplied import Supplied, contents
from shosa.evaluation.value import CallValues, LookedUp, Same, Scope, Value
from shosa.formula.units import ONE
from shosa.job.batches import member_scope
from shosa.job.model import Member
from shosa_renderers.document.calculation import is_frame
from shosa_renderers.document.linear import GAP, linear
from shosa_renderers.document.maths import Words, plain
from shosa_renderers.document.model import Line
from shosa_renderers.document.notation import TYPED_FIGURES, Notation, first_stated
from shosa_renderers.document.numbers import number_text
from shosa_renderers.figures.section import composition
from shosa_renderers.page.widths import text_width

#: A record with more numbers than this is named by its form alone.
MOST_NUMBERS = 6
#: In em.
_LONGEST_UNBROKEN = 13


def records(member: Scope) -> Iterator[tuple[Input, Scope]]:
    """The member's inputs that are calls of their own, such as its section."""
    for name, declared in member.clause.inputs.items():
        thing = member.own(name) if member.given(name) else None
        if isinstance(thing, CallValues) and thing.scope:
            yield declared, thing.scope


def within(scope: Scope | None, outer: Collection[Scope]) -> bool:
    return scope is not None and (scope in outer or within(scope.parent, outer))


def call_label(scope: Scope | None, notation: Notation, outermost: Scope | None = None) -> str:
    """The name of the nearest call that has one, short of `outermost` and of the member's and the checks' own."""
    while scope and scope is not outermost and not scope.label and not is_frame(scope):
        scope = scope.parent
    return notation.say(scope.label) if scope and scope is not outermost and scope.label else ""


def is_own_default(value: Value) -> bool:
    """A default that only repeats another input, or a catalogue's row, says nothing new."""
    return (
        value.default
        and not value.absent
        and not (isinstance(value.how, Same) and value.how.value.scope is value.scope)
        and not (isinstance(first_stated(value).how, LookedUp) and value.scope.parent)
    )


def form_name(callee: Clause, declared: Input, tag: str, notation: Notation) -> str:
    """The wording of a form's tag, which the called clause has as a value named like the key that picks it."""
    named = callee.declarations.get(declared.by or "")
    return notation.choice(named, tag) if named else tag


def brief(code: DesignCode, declared: Input, given: Supplied, notation: Notation, symbols: bool = False) -> str:
    """A record as the job gives it, such as "Welded box 450×400×16×19"."""
    assert given.form
    callee = code.clauses[given.form.call.clause]
    words = [form_name(callee, declared, given.form.tag, notation)] if given.form.tag else []
    numbers = []
    for name, inner in callee.inputs.items():
        entry = given.entries.get(name)
        if isinstance(entry, Entered) and isinstance(entry.data, str):
            words.append(notation.choice(inner, entry.data))
        elif isinstance(entry, Supplied):
            words.append(f"{notation.label(inner)} {brief(code, code.original(inner), entry, notation, symbols)}")
        elif isinstance(entry, Entered) and isinstance(entry.data, float):
            numbers.append((inner, number_text(entry.data / (inner.unit or ONE).factor, TYPED_FIGURES)))
    if not symbols and len(numbers) > 1:
        alike = len({inner.unit for inner, _number in numbers}) == 1 and len(numbers) <= MOST_NUMBERS
        return " ".join([*words, *["×".join(number for _inner, number in numbers)] * alike]) or callee.title.to(
            notation.lang
        )
    for inner, number in numbers:
        symbol = notation.symbol(inner)
        unit = inner.unit.pretty if inner.unit else ""
        words.append(f"{symbol.text if isinstance(symbol, Words) else plain(symbol)} = {number} {unit}".strip())
    return notation.listing(words)


def plate_size(width: float, thickness: float) -> str:
    return "×".join(number_text(round(size, 2), TYPED_FIGURES) for size in (width, thickness))


class Descriptions:
    """Gives a member's records in a few words, and a built-up shape by its plates. Each is worked out once."""

    def __init__(self, code: DesignCode, notation: Notation) -> None:
        self._code, self._notation, self._known = code, notation, dict[Hashable, list[str]]()

    def __call__(self, member: Member) -> Line:
        words = []
        for name, declared in self._code.clauses[member.kind.clause].inputs.items():
            if isinstance(given := member.inputs.entries.get(name), Supplied):
                if (key := (declared, contents(given))) not in self._known:
                    self._known[key] = self._words(member, declared, given)
                words += self._known[key]
        # A plate's name stays with its size.
        parts = (linear(word) if text_width(word) < _LONGEST_UNBROKEN else word for word in words)
        return tuple(part for word in parts for part in (GAP, word))[1:]

    def _words(self, member: Member, declared: Input, given: Supplied) -> list[str]:
        record = member_scope(self._code, member).own(declared.name)
        plates = composition(record.scope) if isinstance(record, CallValues) and record.scope else []
        words = [f"{count}-{self._notation.say(name)} {plate_size(*size)}" for name, count, *size in plates]
        return words or [brief(self._code, self._code.original(declared), given, self._notation)]
