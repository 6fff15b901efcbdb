"""YAML as engineers mean it: 2.0e5 is a number, 010 is ten, `no` is a word, and a repeated key is refused.

The tree is built from the parser's events, so no tag can construct an object and the limits apply as it grows.
"""

from __future__ import annotations

import re
import unicodedata
from pathlib import Path

import yaml

from shosa.errors import InputError, Place, Problems, error
from shosa.files.encoding import decode, read_bytes
from shosa.files.tree import Cursor, Map, Numeral, Seq, Yaml
from shosa.text import _

MOST_NESTING = 24
MOST_ALIASED_VALUES = 500_000

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}

_WIDE_SPACE = "\u3000\u00a0"
_KEY = r"[A-Za-z_Ａ-Ｚａ-ｚ＿][-A-Za-z0-9_Ａ-Ｚａ-ｚ０-９＿－]*"
_QUOTED = re.compile(r"""((?<![^\s:\[{,：])(?:"(?:[^"\\]|\\.)*"|'[^']*'))""")
_WIDE_PUNCTUATION = (
    (re.compile(rf"(^\s*[-－]|[:,{{\[])[{_WIDE_SPACE}]+"), lambda match: match[1].replace("－", "-") + " "),
    (re.compile(rf"[{_WIDE_SPACE}]+(?=\s*(?:[#,:}}\]]|$))"), " "),
    (re.compile(rf"[，、]\s*(?={_KEY}[:：])"), ", "),
    (re.compile(rf"((?:^\s*(?:-\s+)?|[{{,]\s*){_KEY})：\s*"), r"\1: "),
)


def read_yaml(path: Path, most_bytes: int, problems: Problems | None = None) -> Cursor:
    return parse_yaml(decode(read_bytes(path, most_bytes), str(path)), str(path), problems)


def parse_yaml(text: str, name: str, problems: Problems | None = None) -> Cursor:
    """Problems that leave the rest readable go to `problems` if it is given; the others are raised."""
    found = Problems()
    data = _parse(text, name, found)
    if problems is None:
        found.raise_any()
    else:
        problems.found += found.found
    return Cursor(data, Place(name, 1))


def _parse(text: str, name: str, problems: Problems) -> Yaml:
    # A full-width space in the indentation may stand for one space or for two: accept it only if that is clear.
    trees, errors = [], []
    for candidate in dict.fromkeys(_narrowed(text, width) for width in (2, 1)):
        found = Problems()
        try:
            trees.append((_TreeBuilder(candidate, name, found).document(), found))
        except InputError as caught:
            errors.append(caught)
    if not trees:
        raise errors[0]
    if trees[0][0] != trees[-1][0]:
        line = next(n for n, row in enumerate(text.split("\n"), 1) if re.match(" *\u3000", row))
        raise error(_("full-width spaces make the indentation ambiguous. Use ordinary spaces."), Place(name, line))
    problems.found += trees[0][1].found
    return trees[0][0]


def _narrowed(text: str, indent_width: int) -> str:
    """Make YAML's own punctuation ASCII where an input method left it full-width. Users' words are kept."""
    if not re.search(f"[{_WIDE_SPACE}：]|[，、]\\s*{_KEY}:", text):
        return text
    lines = []
    for line in re.split("\r\n|\r|\n", text):
        body = line.lstrip(" " + _WIDE_SPACE)
        indent = line[: len(line) - len(body)].replace("\u3000", " " * indent_width).replace("\u00a0", " ")
        if len(body) < 2000:
            parts = _QUOTED.split(body)
            for pattern, replacement in _WIDE_PUNCTUATION:
                parts[::2] = [pattern.sub(replacement, part) for part in parts[::2]]
            body = "".join(parts)
        lines.append(indent + body)
    return "\n".join(lines)


class _TreeBuilder:
    def __init__(self, text: str, name: str, problems: Problems) -> None:
        self.text, self.name, self.problems = text, name, problems
        self.events = yaml.parse(text, _Parser)
        self.anchors: dict[str, tuple[Yaml, int]] = {}
        self.values = self.aliased = 0

    def document(self) -> Yaml:
        documents = []
        try:
            for event in self.events:
                if isinstance(event, yaml.NodeEvent):
                    data = self.node(event, 0)
                    documents += [] if data is None else [data]
                    if len(documents) > 1:
                        raise error(_("a file holds one YAML document. Remove the --- above."), self.place(event))
        except yaml.YAMLError as caught:
            raise self.syntax_error(caught) from None
        return documents[0] if documents else None

    def syntax_error(self, caught: yaml.YAMLError) -> InputError:
        mark = getattr(caught, "problem_mark", None)
        line = mark.line + 1 if mark else None
        rows = self.text.split("\n")
        if line and line <= len(rows) and re.match(" *\t", rows[line - 1]):
            return error(_("a tab is used for indentation. Use spaces."), Place(self.name, line))
        cause = getattr(caught, "problem", None) or getattr(caught, "reason", "")
        message = _(
            "not valid YAML ({cause}). Check the indentation and brackets here and in the line above, "
            "and put text that holds : or # in quotes.",
            cause=cause,
        )
        return error(message, Place(self.name, line))

    def place(self, event: yaml.Event) -> Place:
        return Place(self.name, _line(event))

    def node(self, event: Yaml, depth: int) -> Yaml:
        if depth > MOST_NESTING:
            raise error(_("nested deeper than the limit of {most} levels", most=MOST_NESTING), self.place(event))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag not in (None, "!"):
            raise error(_("YAML tags such as {tag} are not allowed", tag=event.tag), self.place(event))
        before = self.values
        self.values += 1
        if isinstance(event, yaml.ScalarEvent):
            data: Yaml = event.value if event.style else plain_value(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            data = self.sequence(depth)
        else:
            data = self.mapping(depth)
        if event.anchor:
            self.anchors[event.anchor] = (data, self.values - before)
        return data

    def alias(self, event: yaml.AliasEvent, depth: int) -> Yaml:
        if event.anchor not in self.anchors:
            raise error(_("the alias *{name} is not defined above", name=event.anchor), self.place(event))
        data, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MOST_ALIASED_VALUES:
            message = _("aliases repeat more than the limit of {most} values", most=f"{MOST_ALIASED_VALUES:,}")
            raise error(message, self.place(event))
        if depth + _height(data) > MOST_NESTING:
            raise error(_("nested deeper than the limit of {most} levels", most=MOST_NESTING), self.place(event))
        return data

    def sequence(self, depth: int) -> Seq:
        items = Seq()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.positions[len(items)] = (self.name, _line(event))
            items.append(self.node(event, depth + 1))
        return items

    def mapping(self, depth: int) -> Map:
        items, merged = Map(), []
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise error(_("a key must be a plain name"), self.place(event))
            key = event.value if event.value.isascii() else narrow(event.value).strip()
            value = self.node(next(self.events), depth + 1)
            if key == "<<" and all(isinstance(part.data, Map) for part in Cursor(value)):
                merged += [part.data for part in Cursor(value)]
            elif key in items:
                message = _('the key "{key}" is repeated (first on line {line})', key=key, line=items.positions[key][1])
                self.problems.add(self.place(event), message)
            else:
                items[key] = value
                items.positions[key] = (self.name, _line(event))
        for other in merged:
            for key in [key for key in other if key not in items]:
                items[key], items.positions[key] = other[key], other.positions[key]
        return items


def _line(event: Yaml) -> int:
    return int(event.start_mark.line) + 1


def _height(data: object) -> int:
    parts = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return max((1 + _height(part) for part in parts), default=0)


def plain_value(text: str) -> Numeral | str | bool | None:
    if _NUMBER.fullmatch(text):
        return Numeral(text)
    return _WORDS.get(text.lower(), text)


def narrow(text: str) -> str:
    """Full-width letters, digits and spaces as ASCII. Everything else, such as ① or ｶﾅ, stays as typed."""
    return re.sub("[０-９Ａ-Ｚａ-ｚ＿－．\u3000]+", lambda match: unicodedata.normalize("NFKC", match[0]), text)
