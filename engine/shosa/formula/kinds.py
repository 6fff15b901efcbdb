"""What kind of thing a formula gives, and in which dimension. This is how units are checked when a clause loads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from shosa.errors import error, unknown
from shosa.formula.empirical import taken_in
from shosa.formula.functions import Units
from shosa.formula.lists import item_names
from shosa.formula.parse import constant
from shosa.formula.tree import Apply, Compare, IsGiven, Name, NamePath, Node, Number, Pi, Reduce, String, spell
from shosa.formula.units import Dimension
from shosa.text import Text, _


@dataclass(frozen=True)
class Quantity:
    #: None for a literal zero, which is zero in any unit.
    dimension: Dimension | None


@dataclass(frozen=True)
class Word:
    #: Empty if any text may occur.
    choices: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Truth:
    pass


@dataclass(frozen=True)
class Called:
    """The values of one of these clauses."""

    clauses: frozenset[str]
    #: The dimension that each `unit: any` input has in this call.
    bound: tuple[tuple[str, Dimension], ...] = ()
    #: True if cases choose between calls, so that it can differ from one row of an array to the next.
    varies: bool = False


@dataclass(frozen=True)
class ListOf:
    item: Called


Kind = Quantity | Word | Truth | Called | ListOf
PURE = Quantity(Dimension())


def describe(kind: Kind) -> Text:
    match kind:
        case Quantity(dimension) if dimension and dimension.powers:
            return _("a value in {unit}", unit=str(dimension))
        case Quantity():
            return _("a pure number")
        case Word():
            return _("text")
        case Truth():
            return _("true or false")
        case Called():
            return _("the values of a clause")
    return _("a list")


def common(kinds: Sequence[Kind]) -> Kind:
    """The one kind that all of these share, as the terms of a sum or the branches of a step must."""
    result = kinds[0]
    for kind in kinds[1:]:
        match result, kind:
            case Quantity(one), Quantity(other) if one is None or other is None or one == other:
                result = kind if one is None else result
            case Word(some), Word(more):
                result = Word(some | more if some and more else frozenset())
            case Truth(), Truth():
                pass
            case Called() as first, Called() as second if first.bound == second.bound:
                result = Called(first.clauses | second.clauses, first.bound, first.varies or second.varies)
            case _:
                message = _("units do not agree: {one} against {other}", one=describe(result), other=describe(kind))
                raise error(message.of_kind("units"))
    return result


def expect(kind: Kind, wanted: Kind) -> None:
    """Raise unless a value of `kind` can stand where `wanted` is declared."""
    match kind, wanted:
        case Quantity(one), Quantity(other) if one is None or one == other:
            return
        case Word(some), Word(allowed):
            for word in sorted(some - allowed) if allowed else ():
                raise error(unknown(_("choice"), word, sorted(allowed), "schema"))
            return
        case (Truth(), Truth()):
            return
        case (Called(clauses), Called(accepted)) | (ListOf(Called(clauses)), ListOf(Called(accepted))):
            for clause in sorted(clauses - accepted):
                raise error(_("the values of clause {clause} do not fit here", clause=clause))
            return
    message = _("this gives {found}, where {wanted} is declared", found=describe(kind), wanted=describe(wanted))
    raise error(message.of_kind("units" if Quantity in (type(kind), type(wanted)) else "schema"))


def kind_of(node: Node, look_up: Callable[[NamePath], Kind]) -> Kind:
    match node:
        case Number():
            return Quantity(node.unit.dimension if node.value else None)
        case Pi():
            return PURE
        case String():
            return Word(frozenset([node.text]))
        case Name():
            return look_up(node.path)
        case IsGiven():
            return Truth()
        case Reduce(variable=variable, over=over):
            look_up((*over, 0))
            items = item_names(variable)

            def within(path: NamePath) -> Kind:
                return look_up((*over, 0, *path[1:]) if path[0] in items else path)

            if node.test:
                expect(kind_of(node.test, within), Truth())
            return Quantity(_dimension(kind_of(node.body, within)))
        case Compare():
            _compare(node, [kind_of(operand, look_up) for operand in node.operands])
            return Truth()
        case Apply():
            return _apply(node, [kind_of(operand, look_up) for operand in node.operands])


def _dimension(kind: Kind) -> Dimension | None:
    if not isinstance(kind, Quantity):
        raise error(_("expected {wanted}, found {found}", wanted=_("a number"), found=describe(kind)))
    return kind.dimension


def _compare(node: Compare, kinds: list[Kind]) -> None:
    shared = common(kinds)
    if not isinstance(shared, Word) or not set(node.operators) <= {"==", "!="}:
        _dimension(shared)
    # A misspelt word would make the condition false for ever.
    for operand, kind in zip(node.operands, kinds, strict=True):
        for literal in node.operands if isinstance(operand, Name) else ():
            if isinstance(literal, String):
                expect(Word(frozenset([literal.text])), kind)


def _apply(node: Apply, kinds: list[Kind]) -> Kind:
    units = node.function.units
    if units is Units.LOGIC:
        for kind in kinds:
            expect(kind, Truth())
        return Truth()
    kinds = kinds[1:] if units is Units.CHOICE else kinds
    dimensions = [_dimension(kind) or Dimension() for kind in kinds]
    match units:
        case Units.SAME | Units.CHOICE:
            return common(kinds)
        case Units.ANY:
            common(kinds)
            return PURE
        case Units.PRODUCT:
            return Quantity(dimensions[0] * dimensions[1])
        case Units.QUOTIENT:
            return Quantity(dimensions[0] * dimensions[1] ** -1)
        case Units.TO_NUMBER:
            if _dimension(kinds[0]) not in (None, dimensions[1]):
                (name, unit), *_others = taken_in(node).items()
                message = _("{name} is {found}, so it cannot be taken in {unit}")
                raise error(
                    message.filled(name=spell(name.path), found=describe(kinds[0]), unit=unit.text).of_kind("units")
                )
            return PURE
        case Units.TO_QUANTITY:
            if dimensions[0].powers:
                message = _(
                    "an empirical formula must give a bare number, not {found}. "
                    'Give the unit of each of its values under "empirical".',
                    found=describe(kinds[0]),
                )
                raise error(message.of_kind("units"))
            return kinds[1]
        case Units.ROOT:
            return Quantity(dimensions[0] ** Fraction(1, 2))
        case Units.POWER if (exponent := constant(node.operands[1])) is not None:
            return Quantity(dimensions[0] ** Fraction(exponent).limit_denominator(1000))
        case Units.POWER | Units.PURE:
            for kind in (kind for kind in kinds if _dimension(kind) not in (None, Dimension())):
                message = _("{name} needs a pure number, not {found}", name=node.operator, found=describe(kind))
                raise error(message.of_kind("units"))
            return PURE
