"""A formula as it was written. Every printer reads this tree, because SymPy's own reorders and rounds."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from shosa.formula.functions import FUNCTIONS, Function
from shosa.formula.units import ONE, Unit

#: `section.A` is ("section", "A"); the width of a list's first item is ("plates", 0, "b").
NamePath = tuple[str | int, ...]
#: The operators that take a value as a bare number in a unit, and back.
CONVERSIONS = ("in", "as")


@dataclass(frozen=True)
class Number:
    text: str
    #: Only the conversions of an empirical formula have one.
    unit: Unit = ONE

    @property
    def value(self) -> float:
        return float(self.text) * self.unit.factor


@dataclass(frozen=True)
class String:
    text: str


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Name:
    path: NamePath

    def __hash__(self) -> int:
        return hash(self.path)


@dataclass(frozen=True)
class IsGiven:
    """`given(a)`: whether the optional input `a` was given."""

    name: str


@dataclass(frozen=True)
class Apply:
    """An operator or a function with its operands."""

    operator: str
    operands: tuple[Node, ...]

    @property
    def function(self) -> Function:
        return FUNCTIONS[self.operator]

    @cached_property
    def converts(self) -> bool:
        return self.operator in CONVERSIONS or any(map(converts, self.operands))


@dataclass(frozen=True)
class Compare:
    """`a < b <= c` has the operators ("<", "<=") and three operands."""

    operators: tuple[str, ...]
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Reduce:
    """`sum(p.b*p.t for p in plates if p.t > t_0)`. The operator is `sum`, `min`, `max` or `count`."""

    operator: str
    body: Node
    #: Empty for `count(plates)`.
    variable: str
    over: NamePath
    test: Node | None = None


Node = Number | String | Pi | Name | IsGiven | Apply | Compare | Reduce


def children(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Apply | Compare):
        return node.operands
    return tuple(filter(None, (node.body, node.test))) if isinstance(node, Reduce) else ()


def converts(node: Node) -> bool:
    """Whether it holds a conversion of an empirical formula. Printers ask of every formula, and few do."""
    return node.converts if isinstance(node, Apply) else any(map(converts, children(node)))


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def rewrite(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """A copy in which each part for which `change` gives a node is replaced by it."""
    if (changed := change(node)) is not None:
        return changed
    if isinstance(node, Apply | Compare):
        return replace(node, operands=tuple(rewrite(operand, change) for operand in node.operands))
    if isinstance(node, Reduce):
        return replace(node, body=rewrite(node.body, change), test=node.test and rewrite(node.test, change))
    return node


@lru_cache(maxsize=4096)
def spell(path: NamePath) -> str:
    """A path as people read it. Items count from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")
