"""Between a job's data, whose numbers keep their spelling, and forms and tables, in which everything is text."""

from __future__ import annotations

from collections.abc import Mapping

from shosa.files.tree import Numeral
from shosa.files.yaml_reader import MOST_NESTING, plain_value


def typed_keys(data: Mapping[str, object], depth: int = MOST_NESTING - 2) -> dict[str, object]:
    return {_whole(key): typed(item, depth - 1) for key, item in data.items()}


def typed(data: object, depth: int = 1) -> object:
    """Text that spells a number becomes that number. Raises ValueError for what a job file could not hold."""
    if not depth:
        raise ValueError
    if isinstance(data, Mapping):
        return typed_keys(data, depth)
    if isinstance(data, list):
        return [typed(item, depth - 1) for item in data]
    if isinstance(data, str):
        return number if isinstance(number := plain_value(data), Numeral) else _whole(data)
    return data


def _whole(text: str) -> str:
    """JSON can spell half a surrogate pair."""
    return text.encode().decode()


def spelt(data: object) -> object:
    """With numbers as text, because JSON would make 1.1 of 1.10, and 7 of the id 007."""
    if isinstance(data, Mapping):
        return {str(key): spelt(item) for key, item in data.items()}
    if isinstance(data, list | tuple):
        return [spelt(item) for item in data]
    return data if data is None or isinstance(data, bool) else str(data)
