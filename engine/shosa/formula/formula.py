"""One formula in its three forms: the tree as written, the SymPy expression and the compiled kernel."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from shosa.formula.arrays import Data
from shosa.formula.kernel import is_logic, kernel
from shosa.formula.lists import item_names, under_filters, written_out
from shosa.formula.parse import parse
from shosa.formula.tree import Apply, Compare, IsGiven, Name, NamePath, Node, Reduce, walk


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    tree: Node
    _expansions: dict[tuple[int, ...], Formula] = field(default_factory=dict, repr=False)

    def __reduce__(self) -> tuple[type[Formula], tuple[str, Node]]:
        """A copy makes its own kernel."""
        return Formula, (self.text, self.tree)

    @cached_property
    def leaves(self) -> tuple[Name | IsGiven, ...]:
        """What the kernel takes, in order."""
        return tuple(dict.fromkeys(node for node in walk(self.tree) if isinstance(node, Name | IsGiven)))

    @cached_property
    def lists(self) -> tuple[NamePath, ...]:
        return tuple(dict.fromkeys(node.over for node in walk(self.tree) if isinstance(node, Reduce)))

    @cached_property
    def names(self) -> frozenset[str]:
        """The first part of each name that it reads, lists included."""
        items = {name for node in walk(self.tree) if isinstance(node, Reduce) for name in item_names(node.variable)}
        read = {str(leaf.path[0]) if isinstance(leaf, Name) else leaf.name for leaf in self.leaves}
        return frozenset(read - items).union(str(path[0]) for path in self.lists)

    @cached_property
    def filters(self) -> Mapping[Name | IsGiven, tuple[Formula, ...]]:
        """The leaves that count only where one of some tests holds, with those tests."""
        tests: dict[Name | IsGiven, list[Node | None]] = {}
        for leaf, test in under_filters(self.tree):
            tests.setdefault(leaf, []).append(test)
        return {leaf: tuple(of_tree(test) for test in some if test) for leaf, some in tests.items() if all(some)}

    @cached_property
    def compared(self) -> tuple[Formula, ...]:
        """The arithmetic inside comparisons. A NaN there would silently make the comparison false."""
        sides = (side for node in walk(self.tree) if isinstance(node, Compare) for side in node.operands)
        return tuple(Formula(self.text, side) for side in sides if isinstance(side, Apply))

    @cached_property
    def is_logic(self) -> bool:
        return is_logic(self.tree)

    @cached_property
    def sympy(self) -> Any:
        """The SymPy expression, with exact numbers."""
        from shosa.formula.symbolic import expression

        return expression(self.tree)

    @cached_property
    def kernel(self) -> Callable[..., Data]:
        return kernel(self.tree, self.leaves)

    def written_out(self, length: Callable[[NamePath], int]) -> Formula:
        """This formula with its sums spelt out for lists of these lengths."""
        if not self.lists:
            return self
        lengths = tuple(length(path) for path in self.lists)
        if lengths not in self._expansions:
            self._expansions[lengths] = Formula(self.text, written_out(self.tree, length))
        return self._expansions[lengths]


@lru_cache(maxsize=4096)
def formula(text: str) -> Formula:
    """Clauses that write the same formula share one parse and one kernel."""
    return Formula(" ".join(text.split()), parse(text))


@lru_cache(maxsize=4096)
def of_tree(tree: Node) -> Formula:
    """A part of another formula, or one made from it."""
    return Formula("", tree)
