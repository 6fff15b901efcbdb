"""Changes YAML text so that it holds other data, leaving the user's comments and layout wherever it can."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from functools import lru_cache

import yaml

from shosa.errors import InputError
from shosa.files.tree import Yaml, as_json
from shosa.files.yaml_reader import parse_yaml, plain_value
from shosa.files.yaml_writer import dump_yaml

#: Where to start and stop in the text, and what to put there.
Edit = tuple[int, int, str]
_PLAIN = re.compile(r"[A-Za-z0-9_]([-A-Za-z0-9_.*/ ]*[A-Za-z0-9_])?")
_COMMENT = re.compile(r"""(?:(?<![^\s\[{,])(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'))|(?<!\S)(#[^\n\x85\u2028\u2029]*)""")


def spliced(text: str, data: Mapping[str, object]) -> str:
    """If the text cannot be changed in place, as when it has aliases, it is written afresh under its comments."""
    old = parse_yaml(text, "").data
    if same(old, data):
        return text
    ending, text = "\r\n" if "\r\n" in text else "\n", re.sub("\r\n?", "\n", text).removesuffix("\n") + "\n"
    try:
        pieces, done = [], 0
        root: Yaml = yaml.compose(text, yaml.SafeLoader)
        for start, stop, new in sorted(_Splicer(text).edits(root, old, data), key=lambda edit: edit[:2]):
            pieces += [text[done:start], new]
            done = stop
        changed = "".join([*pieces, text[done:]])
        if same(parse_yaml(changed, "").data, data):
            return changed.replace("\n", ending)
    except (yaml.YAMLError, InputError, LookupError, TypeError):
        pass
    return (_comments(text) + dump_yaml(data)).replace("\n", ending)


def same(one: object, other: object) -> bool:
    """Numbers must be spelt alike; keys may stand in any order."""
    if isinstance(one, Mapping) and isinstance(other, Mapping):
        return one.keys() == other.keys() and all(same(item, other[key]) for key, item in one.items())
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    return one is other or as_json(one) == as_json(other)


def _comments(text: str, indent: int = 0) -> str:
    return "".join(f"{' ' * indent}{comment}\n" for comment in _COMMENT.findall(text) if comment)


def _in_block(node: yaml.Node, kind: type) -> bool:
    return isinstance(node, kind) and not getattr(node, "flow_style", True)


class _Splicer:
    def __init__(self, text: str) -> None:
        self.text = text

    def edits(self, node: yaml.Node, old: Yaml, new: object) -> Iterator[Edit]:
        if same(old, new):
            return
        if _in_block(node, yaml.MappingNode) and isinstance(new, Mapping) and new:
            yield from self.mapping(node, old, new)
        elif _in_block(node, yaml.SequenceNode) and isinstance(new, list) and new:
            yield from self.sequence(node, old, new)
        else:
            start, stop = node.start_mark.index, self.end(node)
            written, lost = inline(new), _comments(self.text[start:stop], node.start_mark.column)
            # A block list may stand level with its key, where nothing else may; an empty value follows its colon.
            yield start, stop, " " * (start == stop or _in_block(node, yaml.SequenceNode)) + written
            if lost and isinstance(node, yaml.CollectionNode):
                yield self.line_end(stop), self.line_end(stop), lost

    def mapping(self, node: yaml.Node, old: Mapping[str, object], new: Mapping[str, object]) -> Iterator[Edit]:
        indent = node.value[0][0].start_mark.column
        for key, value in node.value:
            if key.value in new:
                yield from self.edits(value, old[key.value], new[key.value])
            else:
                yield self.removal(key.start_mark.index, value, indent)
        if added := {key: item for key, item in new.items() if key not in old}:
            # At the top, settings read best before the members.
            last = node.value[-1]
            above = not indent and len(node.value) > 1 and _in_block(last[1], yaml.SequenceNode)
            at = self.line_end(self.end(node.value[-2][1] if above else last[1]))
            yield at, at, textwrap.indent("".join(_entry(key, item) for key, item in added.items()), " " * indent)

    def sequence(self, node: yaml.Node, old: list[object], new: list[object]) -> Iterator[Edit]:
        indent = self.dash(node.value[0]) - self.line_start(self.dash(node.value[0]))
        names = [
            [as_json(item.get("id", item) if isinstance(item, Mapping) else item) for item in one] for one in (old, new)
        ]
        for _tag, start, stop, first, last in SequenceMatcher(None, names[0], names[1], autojunk=False).get_opcodes():
            paired = min(stop - start, last - first)
            for offset in range(paired):
                yield from self.edits(node.value[start + offset], old[start + offset], new[first + offset])
            for item in node.value[start + paired : stop]:
                yield self.removal(self.dash(item), item, indent)
            if added := new[first + paired : last]:
                at = (
                    self.line_end(self.end(node.value[stop - 1])) if stop else self.line_start(self.dash(node.value[0]))
                )
                yield at, at, textwrap.indent("".join(map(_item, added)), " " * indent)

    def removal(self, start: int, node: yaml.Node, indent: int) -> Edit:
        stop = self.line_end(self.end(node))
        if self.text[self.line_start(start) : start].strip():
            # The first key of a list's item shares its line with the dash, which stays.
            return start, stop, _comments(self.text[start:stop]) or "\n"
        return self.line_start(start), stop, _comments(self.text[start:stop], indent)

    def end(self, node: yaml.Node) -> int:
        """A block's own end lies past the comments and blank lines that follow it."""
        while _in_block(node, yaml.CollectionNode):
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        start: int = node.start_mark.index
        return start + len(self.text[start : node.end_mark.index].rstrip())

    def dash(self, item: yaml.Node) -> int:
        return self.text.rfind("-", 0, item.start_mark.index)

    def line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def line_end(self, index: int) -> int:
        return self.text.index("\n", index) + 1


def _entry(key: str, item: object) -> str:
    if isinstance(item, list) and item and all(isinstance(one, Mapping) for one in item):
        lines = map(_item, item)
    elif isinstance(item, Mapping) and any(isinstance(one, Mapping) for one in item.values()):
        lines = map(_entry, item, item.values())
    else:
        return f"{inline(key)}: {inline(item)}\n"
    return f"{inline(key)}:\n" + textwrap.indent("".join(lines), "  ")


def _item(item: object) -> str:
    if isinstance(item, Mapping) and any(isinstance(one, Mapping | list) for one in item.values()):
        return "-" + textwrap.indent("".join(map(_entry, item, item.values())), "  ")[1:]
    return f"- {inline(item)}\n"


def inline(data: object) -> str:
    """A table may bring thousands of members, and PyYAML is slow to start on each value."""
    if isinstance(data, Mapping):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in data.items()) + "}"
    if isinstance(data, list):
        return f"[{', '.join(map(inline, data))}]"
    if isinstance(data, str):
        return data if _PLAIN.fullmatch(data) and isinstance(plain_value(data), str) else _quoted(data)
    return as_json(data)


@lru_cache(maxsize=4096)
def _quoted(text: str) -> str:
    return dump_yaml(text, one_line=True) if text.isprintable() else as_json(text)
