"""Data read from a file, which remembers where each part stood and how each number was written."""

from __future__ import annotations

import json
import pickle
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from shosa.errors import NOWHERE, InputError, Place, error
from shosa.text import Text

#: What is read from a file. Its schema or its parser, and not mypy, vouches for its shape.
Yaml = Any
Position = tuple[str, int]
Keys = tuple[str | int, ...]
# dict first: it is what nearly all are, and the quicker test.
_MAPPINGS = (dict, Mapping)
_encode = json.JSONEncoder(ensure_ascii=False, default=str).encode


class Numeral(float):
    """A number with its spelling, so that 0.70 prints as 0.70 and the clause 5.10 is not 5.1."""

    text: str

    def __new__(cls, text: str) -> Numeral:
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __getnewargs__(self) -> tuple[str]:  # type: ignore[override]
        return (self.text,)

    def __str__(self) -> str:
        return self.text

    __repr__ = __str__


class Map(dict[str, Yaml]):
    """Made from another, it keeps the file and line of each part. So does a Seq."""

    def __init__(self, other: Mapping[str, Yaml] | None = None) -> None:
        super().__init__(other or ())
        self.positions = dict(positions_of(other)) if other else {}

    def put(self, key: str, at: Cursor) -> None:
        """Takes a part over with its file and line."""
        self[key], self.positions[key] = at.data, at.position


class Seq(list[Yaml]):
    def __init__(self, other: Iterable[Yaml] = ()) -> None:
        super().__init__(other)
        self.positions = dict(positions_of(other)) if other else {}


def positions_of(data: object) -> Mapping[str | int, Position]:
    """Where each part stood. Empty for data that was not read from a file."""
    return data.positions if isinstance(data, Map | Seq) else {}


def leaves(data: object, path: Keys = ()) -> Iterator[tuple[Keys, object]]:
    """Each value that holds no others, with the keys that lead to it."""
    if isinstance(data, Mapping | list):
        for key, item in data.items() if isinstance(data, Mapping) else enumerate(data):
            yield from leaves(item, (*path, key))
    else:
        yield path, data


class Cursor:
    """One part of the data, and its place for messages. Plain dicts and lists work too, without lines."""

    __slots__ = ("_origin", "data")

    def __init__(self, data: Yaml, place: Place | tuple[Cursor, str | int] = NOWHERE) -> None:
        self.data = data
        # Most places are never asked for, so a part's is worked out from its parent and key only when it is.
        self._origin = place

    @property
    def place(self) -> Place:
        if isinstance(self._origin, tuple):
            parent, key = self._origin
            outer = parent.place
            if isinstance(key, int):
                label = self.data.get("id") if isinstance(self.data, _MAPPINGS) else None
                field = f"{outer.field}[{label if isinstance(label, str | int | float) else key + 1}]"
            else:
                field = f"{outer.field}.{key}" if outer.field else key
            file, line = positions_of(parent.data).get(key, (outer.file, outer.line))
            self._origin = Place(file, line, field)
        return self._origin

    @property
    def position(self) -> Position:
        return self.place.file, self.place.line or 1

    def __getitem__(self, key: str | int) -> Cursor:
        """The part under `key`. A key that is absent gives None, at its parent's line."""
        if isinstance(self.data, _MAPPINGS):
            return Cursor(self.data.get(key), (self, key))
        return Cursor(self.data[key] if isinstance(key, int) else None, (self, key))

    def __contains__(self, key: str) -> bool:
        return isinstance(self.data, _MAPPINGS) and key in self.data

    def __iter__(self) -> Iterator[Cursor]:
        """The items of a list. A lone item counts as a list of one, and nothing as an empty list."""
        if isinstance(self.data, list | tuple):
            return (self[index] for index in range(len(self.data)))
        return iter(() if self.data is None else (self,))

    def items(self) -> Iterator[tuple[str, Cursor]]:
        return ((key, self[key]) for key in self.data or ())

    def error(self, message: Text) -> InputError:
        return error(message, self.place)

    def __reduce__(self) -> tuple[type[Cursor], tuple[bytes, Place]]:
        return _Packed, (pickle.dumps(self.data, pickle.HIGHEST_PROTOCOL), self.place)


class _Packed(Cursor):
    """As it comes out of a compiled edition. Checking reads few clauses' files, so each is unpacked when it is read."""

    __slots__ = ("_packed",)

    def __init__(self, packed: bytes, place: Place) -> None:
        self._packed, self._origin = packed, place

    def __getattr__(self, name: str) -> Yaml:
        if name != "data":
            raise AttributeError(name)
        self.data = pickle.loads(self._packed)
        return self.data


def as_json(data: object) -> str:
    """One line in JSON's layout with each number spelt as it was. `parse_yaml` reads it back to the same data."""
    if isinstance(data, (str, float)):
        return _encode(data) if isinstance(data, str) else str(data)
    if isinstance(data, _MAPPINGS):
        return "{" + ", ".join([f"{as_json(key)}: {as_json(item)}" for key, item in data.items()]) + "}"
    return "[" + ", ".join(map(as_json, data)) + "]" if isinstance(data, (list, tuple)) else _encode(data)
