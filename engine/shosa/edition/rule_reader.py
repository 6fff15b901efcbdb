"""Turns the rule-stating keys of a clause file into rules."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import assert_never

from shosa.edition import rules
from shosa.edition.rules import KEYS, RULE_KEYS, Branch, Expression, Rule
from shosa.errors import Problems, placed, unknown
from shosa.files.schema import missing_key
from shosa.files.tree import Cursor
from shosa.formula.formula import formula
from shosa.text import Text, _, verbatim


def text(at: Cursor) -> Text:
    """`{ja: ..., en: ...}`, either of which may stand for the other, or one wording for both."""
    if not isinstance(at.data, Mapping):
        return verbatim(str(at.data).strip())
    english, japanese = (str(at.data.get(first) or at.data[other]) for first, other in (("en", "ja"), ("ja", "en")))
    return Text(english.strip(), japanese.strip())


def optional_text(at: Cursor) -> Text | None:
    return None if at.data is None else text(at)


def expression(at: Cursor) -> Expression:
    with placed(at.place):
        return Expression(formula(str(at.data)), at.place)


def optional_expression(at: Cursor) -> Expression | None:
    return None if at.data is None else expression(at)


def rule(at: Cursor, name: str, tables: Cursor) -> Rule:
    """The rule for the value `name`. Text alone is a formula, and a number or true or false is that value."""
    if not isinstance(at.data, Mapping):
        return expression(at) if isinstance(at.data, str) else rules.Constant(at.data, at.place)
    kind = _kind(at)
    if issubclass(kind, rules.Constant):
        return rules.Constant(at["value"].data, at["value"].place)
    if issubclass(kind, Expression):
        return expression(at["expr"])
    if issubclass(kind, rules.Refuse):
        return rules.Refuse(text(at["refuse"]), at.place)
    if issubclass(kind, rules.Cases):
        return _cases(at["cases"], name, tables)
    if issubclass(kind, rules.ByReading):
        choices = {choice: rule(item, name, tables) for choice, item in at["readings"].items()}
        return rules.ByReading(at["reading"].data, MappingProxyType(choices), at["reading"].place)
    if issubclass(kind, rules.Lookup):
        return _lookup(at, name, tables)
    if issubclass(kind, rules.Call):
        return call(at, tables)
    if issubclass(kind, rules.Each):
        return rules.Each(at["each"].data, name_only(at["in"]), call(at, tables), at.place)
    if issubclass(kind, rules.Items):
        return rules.Items(tuple(call(item, tables) for item in at["items"]), at.place)
    if issubclass(kind, rules.Iterate):
        for key in (key for key in KEYS[kind] if key not in at):
            raise at.error(missing_key(key))
        start, tolerance = (rule(at[key], name, tables) for key in ("start", "tolerance"))
        return rules.Iterate(name, name_only(at["iterate"]), start, tolerance, int(at["most_rounds"].data), at.place)
    assert_never(kind)


def _kind(at: Cursor) -> type[Rule]:
    kinds = [kind for kind, keys in KEYS.items() if keys[0] in at]
    if len(kinds) != 1:
        raise at.error(_("give exactly one of: {keys}", keys=", ".join(keys[0] for keys in KEYS.values())))
    own = KEYS[kinds[0]]
    for key in (key for key in at.data if key in RULE_KEYS and key not in own):
        raise at[key].error(_('"{key}" does not go with "{other}"', key=key, other=own[0]))
    if ("each" in at) != ("in" in at):
        raise at.error(_('"each" and "in" go together'))
    return rules.Each if "each" in at else kinds[0]


def name_only(at: Cursor) -> Expression:
    read = expression(at)
    if not read.path:
        raise at.error(_("expected a name, not a formula"))
    return read


def call(at: Cursor, tables: Cursor) -> rules.Call:
    arguments = {key: rule(item, key, tables) for key, item in at["with"].items()}
    label, subscript = optional_text(at["name"]), str(at["subscript"].data or "")
    return rules.Call(str(at["call"].data), MappingProxyType(arguments), at["call"].place, label, subscript)


def _cases(at: Cursor, name: str, tables: Cursor) -> rules.Cases:
    branches, problems = [], Problems()
    for index, item in enumerate(at):
        with problems.collect():
            if "when" not in item and index != len(at.data) - 1:
                raise item.error(_('only the last case may be without "when"'))
            when, then = optional_expression(item["when"]), rule(item, name, tables)
            note, warn = optional_text(item["note"]), optional_text(item["warn"])
            branches.append(Branch(when, then, item.place, item["basis"].data, note, warn))
    problems.raise_any()
    return rules.Cases(tuple(branches), at.place)


def _lookup(at: Cursor, name: str, tables: Cursor) -> rules.Lookup:
    table, column = at["table"].data, at["column"].data or name
    if table not in tables:
        raise at["table"].error(unknown(_("table"), table, tables.data or ()))
    if column not in tables[table]["columns"]:
        raise at["column"].error(unknown(_("column"), column, tables[table]["columns"].data))
    keys = {key: Cursor(key, at.place) for key in tables[table]["keys"].data}
    for key, item in at["with"].items():
        if key not in keys:
            raise item.error(unknown(_("key"), key, keys))
        keys[key] = item
    return rules.Lookup(
        table, column, MappingProxyType({key: expression(item) for key, item in keys.items()}), at.place
    )
