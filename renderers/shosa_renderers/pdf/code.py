"""Pieces of Typst source. Text goes in only as string literals, so it can never be read as markup."""

from __future__ import annotations

import re
from functools import lru_cache

#: The room in em that is assumed where the real one is not known, as in a firm's template.
NARROW = 12.0
#: Whatever is expected to take more than this share of its room is measured by Typst, and shrunk if it must be.
SURE_TO_FIT = 0.96

_ESCAPED = re.compile(r'[\\"\x00-\x1f\x7f-\x9f\u2028\u2029]')
_SURROGATE = re.compile("[\ud800-\udfff]")


class TypstSource(str):
    """Typst source, which a template prints as it is."""


@lru_cache(maxsize=4096)
def literal(words: str) -> TypstSource:
    words = _SURROGATE.sub("\ufffd", words.replace("\r\n", "\n").replace("\t", " "))
    return TypstSource('"' + _ESCAPED.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", words) + '"')


class Recurring:
    """Names each expression that recurs. Typst then holds it once and sets it once, which saves much of its memory."""

    def __init__(self) -> None:
        self._seen: set[str] = set()
        self._names: dict[str, TypstSource] = {}

    def __call__(self, expression: str) -> TypstSource:
        if expression not in self._seen:
            self._seen.add(expression)
            return TypstSource(expression)
        if expression not in self._names:
            self._names[expression] = TypstSource(f"v{len(self._names)}")
        return self._names[expression]

    def definitions(self) -> str:
        return "".join(f"#let {name}={expression};" for expression, name in self._names.items())
