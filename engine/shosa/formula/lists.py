"""Sums, extremes and counts over lists, spelt out term by term once the length of the list is known."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from shosa.formula.tree import Apply, Compare, IsGiven, Name, NamePath, Node, Number, Reduce, children, rewrite, walk

MOST_ITEMS = 1000
#: As the last part of a path, the number of a list's items. No value can have this name.
COUNT = "#"
NEIGHBOURS = {"previous": -1, "next": 1}

_ZERO = Number("0")
#: What stands for an item that a filter leaves out, and for the result if no item is left.
_LEFT_OUT: dict[str, Node] = {"+": _ZERO, "min": Number("1e300"), "max": Apply("neg", (Number("1e300"),))}
_NO_VALUE = Apply("/", (_ZERO, _ZERO))


def item_names(variable: str) -> dict[str, int]:
    """The names of an item and of its neighbours, each with its place from the item."""
    return {variable: 0, **{f"{word}({variable})": offset for word, offset in NEIGHBOURS.items()}}


def offsets(reduce: Reduce) -> set[int]:
    """The places from each item that a sum reads."""
    names = item_names(reduce.variable)
    return {names[str(part.path[0])] for part in walk(reduce) if isinstance(part, Name) and part.path[0] in names}


def written_out(node: Node, length: Callable[[NamePath], int]) -> Node:
    """A filter becomes an "if" round each term, since the rows of an array may differ in the items that pass."""
    return rewrite(node, lambda part: _terms(part, length(part.over)) if isinstance(part, Reduce) else None)


def _terms(reduce: Reduce, length: int) -> Node:
    count, read = Name((*reduce.over, COUNT)), offsets(reduce)
    if not reduce.variable:
        return count
    operator = reduce.operator if reduce.operator in _LEFT_OUT else "+"
    nothing = _ZERO if operator == "+" else _NO_VALUE
    indices = range(-min({0, *read}), length - max({0, *read}))
    terms = [_for_item(reduce.body, reduce, index) for index in indices]
    if reduce.test and terms:
        tests = [_for_item(reduce.test, reduce, index) for index in indices]
        total = _joined(
            operator, [Apply("if", (*pair, _LEFT_OUT[operator])) for pair in zip(tests, terms, strict=True)]
        )
        total = total if operator == "+" else Apply("if", (_joined("or", tests), total, nothing))
    else:
        total = _joined(operator, terms)
    if terms and read:
        return total
    # No item is read, so it is the count that carries the list's refusals and doubts.
    return Apply("if", (Compare((">",), (count, Number(str(length - len(terms))))), total, nothing))


def _joined(operator: str, operands: list[Node]) -> Node:
    return Apply(operator, tuple(operands)) if len(operands) > 1 else operands[0] if operands else _ZERO


def _for_item(node: Node, reduce: Reduce, index: int) -> Node:
    names = item_names(reduce.variable)

    def bind(part: Node) -> Node | None:
        if isinstance(part, Name) and part.path[0] in names:
            return Name((*reduce.over, index + names[str(part.path[0])], *part.path[1:]))
        return None

    return rewrite(node, bind)


def under_filters(node: Node, test: Node | None = None) -> Iterator[tuple[Name | IsGiven, Node | None]]:
    """Each use of a name, with the test that must hold for that use to count."""
    if isinstance(node, Name | IsGiven):
        yield node, test
    for index, child in enumerate(children(node)):
        yield from under_filters(child, children(node)[0] if _is_filtered(node) and index == 1 else test)


def passing(node: Node, holds: Callable[[Node], bool]) -> Node:
    """A formula that was written out, with only the terms that pass their filters."""

    def kept(part: Node) -> Node | None:
        if not isinstance(part, Apply):
            return None
        if _is_filtered(part):
            return passing(part.operands[1 if holds(part.operands[0]) else 2], holds)
        if part.operator in _LEFT_OUT and all(map(_is_filtered, part.operands)):
            terms = [passing(term, holds) for term in part.operands]
            return _joined(part.operator, [term for term in terms if term != _LEFT_OUT[part.operator]])
        return None

    return rewrite(node, kept)


def _is_filtered(node: Node) -> bool:
    return isinstance(node, Apply) and node.operator == "if"
