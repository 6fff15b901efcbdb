"""Checks data against the JSON Schemas in `schemas/`, and words the problems for people."""

from __future__ import annotations

import json
from collections.abc import Callable, Collection, Iterator
from functools import cache, reduce
from operator import getitem
from typing import Any

import fastjsonschema

from shosa.errors import Problem, unknown
from shosa.files.bundled import bundled
from shosa.files.tree import Cursor, Yaml
from shosa.text import LANGUAGES, Text, _, joined

_KINDS = {
    "object": _("keys and values"),
    "array": _("a list"),
    "string": _("text"),
    "number": _("a number"),
    "integer": _("a whole number"),
    "boolean": _("true or false"),
    "null": _("nothing"),
}


@cache
def schema(name: str) -> dict[str, Yaml]:
    """With what it refers to put in place: the files beside it, and properties that it states elsewhere.

    Left as a reference, each property would cost a function to compile and a call to check. A file that others refer
    to may hold no references to `#/definitions`.
    """
    repeats = []

    def resolved(part: dict[str, Yaml]) -> dict[str, Yaml]:
        other = str(part.get("$ref", ""))
        if "/properties/" in other:
            repeats.append(part)
        return schema(other.removesuffix(".schema.json")) if other.endswith(".schema.json") else part

    text = (bundled("schemas") / f"{name}.schema.json").read_text(encoding="utf-8")
    content: dict[str, Yaml] = json.loads(text, object_hook=resolved)
    for part in repeats:
        part.update(reduce(getitem, part.pop("$ref").split("/")[1:], content))
    return content


@cache
def _compiled(name: str, unused: frozenset[str]) -> Callable[[object], object]:
    own = {**schema(name), "properties": {**schema(name).get("properties", {}), **dict.fromkeys(unused, False)}}
    compiled: Callable[[object], object] = fastjsonschema.compile(own, use_default=False, detailed_exceptions=False)
    return compiled


def schema_problems(at: Cursor, name: str, *, alone: bool = False) -> list[Problem]:
    """Every way in which the data breaks the schema `name`.

    For a file that is `alone` of its kind, only the parts of the schema that it has keys for are compiled.
    """
    unused = frozenset(key for key in schema(name).get("properties", {}) if alone and key not in at)
    try:
        # fastjsonschema passes a clean file some twenty times sooner; jsonschema lists all of a bad file's problems.
        _compiled(name, unused)(at.data)
    except fastjsonschema.JsonSchemaValueException:
        from jsonschema import Draft7Validator

        breaches = Draft7Validator(schema(name)).iter_errors(at.data)
        return list(dict.fromkeys(problem for breach in breaches for problem in _worded(breach, at)))
    return []


def _worded(breach: Any, at: Cursor) -> Iterator[Problem]:
    for key in breach.absolute_path:
        at = at[key]
    rule = breach.validator_value
    if breach.validator == "additionalProperties":
        known = breach.schema.get("properties", {})
        yield from (Problem(at[key].place, unknown_key(key, known)) for key in at.data if key not in known)
    elif breach.validator == "required":
        yield from (Problem(at.place, missing_key(key)) for key in rule if key not in at)
    elif breach.validator == "type":
        yield Problem(at.place, wrong_kind(at.data, *([rule] if isinstance(rule, str) else rule)))
    elif breach.validator == "enum" and isinstance(at.data, str) and not any(isinstance(one, str) for one in rule):
        yield Problem(at.place, wrong_kind(at.data, "number"))
    elif breach.validator == "enum":
        yield Problem(at.place, unknown(_("choice"), str(at.data), map(str, rule), "schema"))
    elif breach.validator in ("minItems", "minProperties", "minLength") and not at.data:
        yield Problem(at.place, _("must not be empty"))
    else:
        message = _("breaks the rule {rule}: {limit}", rule=breach.validator, limit=str(rule)[:200])
        yield Problem(at.place, joined([message, breach.schema.get("description", "")], ". "))


def missing_key(key: str) -> Text:
    return _('"{key}" is missing', key=key).of_kind("missing")


def unknown_key(key: str, known: Collection[str]) -> Text:
    if str(key)[:3].isdigit():
        return _('unknown key "{key}". Inside {{ }} a comma ends the value: write 1200, not 1,200.', key=key)
    if set(known) == set(LANGUAGES):
        return _(
            'unknown key "{key}". Give ja and en, and inside {{ }} put text that holds a comma in quotes.', key=key
        )
    return unknown(_("key"), str(key), known, "schema")


def wrong_kind(data: object, *kinds: str) -> Text:
    wanted = joined([_KINDS[kind] for kind in kinds], " or ", "または")
    if data is None:
        return _("the value is missing: expected {wanted}", wanted=wanted)
    shown = _KINDS["object"] if isinstance(data, dict) else _KINDS["array"] if isinstance(data, list) else None
    return _("expected {wanted}, found {found}", wanted=wanted, found=shown or f'"{str(data)[:60]}"')
