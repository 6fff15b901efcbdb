"""Turns the content of one clause file into a Clause."""

from __future__ import annotations

import keyword
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from types import MappingProxyType
from typing import TypeVar

from shosa.edition import rule_reader as read
from shosa.edition.clause import (
    BOUNDS,
    Adjustable,
    Check,
    Clause,
    ClauseTable,
    Curve,
    Declaration,
    Form,
    Input,
    Limit,
    Reading,
    Source,
    Step,
)
from shosa.edition.drawing import read_drawing
from shosa.edition.empirical import StatedUnits
from shosa.edition.rules import Call
from shosa.edition.table_reader import read_grids, read_row, source_of
from shosa.errors import InputError, Problems, unknown
from shosa.files.schema import missing_key, schema_problems
from shosa.files.tree import Cursor
from shosa.formula.units import ONE, unit
from shosa.text import Text, _, verbatim

T = TypeVar("T")


@lru_cache(maxsize=512)
def read_clause(at: Cursor) -> Clause:
    """Remembered, since diff and lint assemble many editions of the same content."""
    if found := schema_problems(at, "clause"):
        raise InputError(*found)
    reader = _ClauseReader(at)
    clause = reader.clause()
    reader.problems.raise_any()
    return clause


def _only_in_amendments(at: Cursor, *keys: str) -> None:
    """Amending consumes these keys, so one that is left would be silently ignored."""
    for key in (key for key in keys if key in at):
        raise at[key].error(_('"{key}" belongs in a file with "amends: true"', key=key))


class _ClauseReader:
    def __init__(self, at: Cursor) -> None:
        self.at, self.tables, self.source, self.problems = at, at["tables"], source_of(at), Problems()

    def entries(self, at: Cursor, reader: Callable[[str, Cursor], T]) -> Mapping[str, T]:
        entries = {}
        for name, item in at.items():
            with self.problems.collect(item.place):
                entries[name] = reader(name, item)
        return MappingProxyType(entries)

    def listed(self, at: Cursor, reader: Callable[[Cursor], T]) -> tuple[T, ...]:
        entries = []
        for item in at:
            with self.problems.collect(item.place):
                entries.append(reader(item))
        return tuple(entries)

    def clause(self) -> Clause:
        _only_in_amendments(at := self.at, "renumbered")
        seen: set[str] = set()
        for name, item in [entry for group in ("inputs", "parameters", "steps") for entry in at[group].items()]:
            if name in seen:
                self.problems.add(item.place, _('the name "{name}" is declared twice', name=name))
            elif keyword.iskeyword(name) or name == "pi" or not name.isidentifier() or name.startswith("_"):
                self.problems.add(item.place, _('"{name}" cannot be used as a name in formulas', name=name))
            seen.add(name)
        named = [*at["calibrated_together"], *at["includes"], *(at["curve"][key] for key in ("vary", "x", "y"))]
        named += [at["form"]["shorthand"], *(limit["field"] for limit in at["limits"])]
        for item in [*named, *(measure["of"] for measure in at["drawing"]["measures"])]:
            if item.data is not None and item.data not in seen:
                self.problems.add(item.place, unknown(_("name"), item.data, seen))
        parameters = self.entries(at["parameters"], lambda name, item: self.step(name, item, parameter=True))
        return Clause(
            id=str(at["id"].data),
            version=int(at["version"].data),
            title=read.text(at["title"]),
            source=self.source,
            inputs=self.entries(at["inputs"], self.input),
            steps=MappingProxyType({**parameters, **self.entries(at["steps"], self.step)}),
            tables=self.entries(self.tables, self.table),
            limits=self.listed(at["limits"], self.limit),
            readings=self.entries(at["readings"], self.reading),
            checks=self.entries(at["checks"], self.check),
            includes=at["includes"].data,
            calibrated_together=tuple(at["calibrated_together"].data or ()),
            commentary=read.optional_text(at["commentary"]),
            slips=self.listed(at["slips"], read.text),
            assumptions=self.listed(at["assumptions"], read.text),
            curve=next(iter(self.listed(at["curve"], _curve)), None),
            drawing=next(iter(self.listed(at["drawing"], read_drawing)), None),
            content=at,
        )

    def declaration(self, name: str, at: Cursor, source: Source, parameter: bool = False) -> Declaration:
        written = None if at["unit"].data is None else str(at["unit"].data)
        like = name if written == "any" else written[5:].strip() if written and written.startswith("like ") else None
        return Declaration(
            name=name,
            source=source,
            place=at.place,
            label=read.optional_text(at["name"]),
            symbol=at["symbol"].data,
            unit=None if like or written is None else unit(written),
            like=like,
            note=read.optional_text(at["note"]),
            choices=MappingProxyType(self.choices(name, at["choices"])),
            parameter=parameter,
        )

    def choices(self, name: str, at: Cursor) -> dict[str | float, Text]:
        if isinstance(at.data, Mapping):
            return {choice: read.text(item) for choice, item in at.items()}
        if not isinstance(at.data, str):
            return {item.data: read.text(item) for item in at}
        if name not in self.tables[at.data]["keys"]:
            raise at.error(_('no table "{table}" has the key {name}', table=at.data, name=name))
        cells = [cell for row in self.tables[at.data]["rows"] for cell in row[name]]
        return {cell.data: verbatim(str(cell.data)) for cell in cells if not isinstance(cell.data, Mapping)}

    def input(self, name: str, at: Cursor) -> Input:
        declared = self.declaration(name, at, source_of(at, self.source))
        forms = [Form(read.call(item, self.tables), item["is"].data, item["shorthand"].data) for item in at["forms"]]
        forms += [Form(Call(str(item.data), {}, item.place)) for item in at["of"]]
        worded = any(isinstance(choice, str) for choice in declared.choices)
        kind = at["type"].data or ("record" if forms or "as" in at else "text" if worded else "number")
        if (kind in ("record", "list")) != bool(forms or "as" in at):
            raise at.error(_('a record or a list, and nothing else, needs "of", "forms" or "as"'))
        clause, _dot, other = str(at["as"].data).rpartition(".")
        return Input(
            **vars(declared),
            type=kind,
            bounds=tuple((bound, at[bound].data) for bound in BOUNDS if bound in at),
            default=read.rule(at["default"], name, self.tables) if "default" in at else None,
            optional=bool(at["optional"].data),
            forms=tuple(forms),
            by=at["by"].data,
            prefixes=tuple(str(item.data) for item in at["prefixes"]),
            same_as=(clause, other) if "as" in at else None,
            axial=bool(at["axial"].data),
        )

    def step(self, name: str, at: Cursor, parameter: bool = False) -> Step:
        adjustable = None
        if "adjustable" in at:
            if name in (self.at["calibrated_together"].data or ()):
                raise at.error(
                    _("a value that is calibrated together with another cannot be adjustable").of_kind("pairing")
                )
            if "range" not in at["adjustable"] and not isinstance(at["value"].data, float):
                raise at["adjustable"].error(missing_key("range"))
            low, high = at["adjustable"]["range"].data or (at["value"].data,) * 2
            adjustable = Adjustable(low, high, read.optional_text(at["adjustable"]["warning"]))
        declared = self.declaration(name, at, source_of(at, self.source), parameter)
        stated = StatedUnits(at["empirical"])
        rule = stated.rule(read.rule(at, name, self.tables), declared.unit or ONE)
        stated.check_used(rule)
        return Step(
            **vars(declared),
            rule=rule,
            partial_factor=bool(at["partial_factor"].data),
            key=bool(at["key"].data),
            adjustable=adjustable,
        )

    def table(self, name: str, at: Cursor) -> ClauseTable:
        _only_in_amendments(at, "change_rows", "add_rows")
        source = source_of(at, self.source)
        column = partial(self.declaration, source=source)
        keys, columns = self.entries(at["keys"], column), self.entries(at["columns"], column)
        rows = self.listed(at["rows"], lambda row: read_row(row, at, source))
        grids = read_grids(at, rows) if len(rows) == len(at["rows"].data) else ()
        title = read.optional_text(at["title"]) or verbatim(name)
        return ClauseTable(name, title, keys, columns, rows, source, at.place, grids)

    def limit(self, at: Cursor) -> Limit:
        _only_in_amendments(at, "withdrawn")
        require, when = read.expression(at["require"]), read.optional_expression(at["when"])
        stated = StatedUnits(at["empirical"])
        require, when = stated.expression(require), when and stated.expression(when)
        stated.check_used(require, when)
        action, message = at["action"].data or "refuse", read.text(at["message"])
        return Limit(require, when, action, message, at["field"].data, source_of(at, self.source))

    def reading(self, name: str, at: Cursor) -> Reading:
        choices = self.entries(at["choices"], lambda _choice, item: read.text(item))
        if at["default"].data not in choices:
            raise at["default"].error(unknown(_("choice"), at["default"].data, choices, "schema"))
        return Reading(name, read.text(at["name"]), at["default"].data, choices)

    def check(self, name: str, at: Cursor) -> Check:
        def part(key: str) -> Step:
            rule = read.rule(at[key], key, self.tables)
            marked = key == "ratio" and bool(at["key"].data)
            return Step(name=key, source=source_of(at, self.source), place=at[key].place, rule=rule, key=marked)

        if ("stress" in at) != ("limit" in at):
            raise at.error(_('"stress" and "limit" go together'))
        return Check(
            id=name,
            label=read.text(at["name"]),
            clause=str(at["clause"].data),
            when=read.expression(at["when"]),
            covers=tuple(at["covers"].data),
            ratio=part("ratio"),
            demand=part("demand") if "demand" in at else None,
            resistance=part("resistance") if "resistance" in at else None,
            stress=part("stress") if "stress" in at else None,
            limit=part("limit") if "limit" in at else None,
            curve=read.name_only(at["curve"]) if "curve" in at else None,
        )


def _curve(at: Cursor) -> Curve:
    return Curve(read.text(at["title"]), at["vary"].data, at["x"].data, at["y"].data, at["upto"].data)
