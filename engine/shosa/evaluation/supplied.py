"""The inputs that a user supplies to a clause, read against the clause's own declarations."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from shosa.edition.clause import Clause, Form, Input, label_of
from shosa.edition.code import DesignCode, Entered
from shosa.edition.forms import open_inputs, refusal, with_borrowed_forms
from shosa.errors import NOWHERE, InputError, Place, Problems, error, suggestion, unknown
from shosa.evaluation.bounds import breaches
from shosa.evaluation.spellings import meanings, plain, size_in
from shosa.files.schema import missing_key, unknown_key, wrong_kind
from shosa.files.tree import Cursor
from shosa.formula.arrays import Data
from shosa.formula.lists import MOST_ITEMS
from shosa.formula.units import ONE, Unit, quantity
from shosa.text import Text, _, joined


@dataclass(frozen=True)
class Supplied:
    entries: Mapping[str, SuppliedInput]
    place: Place = NOWHERE
    #: For a record, or an item of a list, the form in which it was given.
    form: Form | None = None


SuppliedInput = Entered | Supplied | tuple[Supplied, ...]


@dataclass(frozen=True)
class InputReader:
    code: DesignCode
    problems: Problems
    #: In a job a bare number is in the edition's practical unit; elsewhere in the unit that the input declares.
    in_job: bool = False

    def read(self, clause: Clause, at: Cursor, skip: Sequence[str] = (), form: Form | None = None) -> Supplied:
        """Keys in `skip` are the caller's business. Problems go to `problems`."""
        inputs = open_inputs(clause, form)
        entries = {}
        for name, item in at.items():
            if name in inputs:
                try:
                    entries[name] = self.part(clause, inputs[name], item)
                except InputError as caught:
                    self.problems.keep(caught, item.place)
            elif name not in skip:
                self.problems.add(item.place, unknown_key(name, [*inputs, *skip]))
        for name, declared in inputs.items():
            if declared.required and name not in at:
                message = _('"{key}" is missing ({what})', key=name, what=label_of(declared))
                self.problems.add(at.place, message.of_kind("missing"))
        return Supplied(entries, at.place, form)

    def some(self, clause: Clause, at: Cursor) -> Supplied:
        """For a caller that needs only some of the clause's values: any input may be left out."""
        entries = {}
        for name, item in at.items():
            with self.problems.collect(item.place):
                if name not in clause.inputs:
                    raise error(unknown(_("input"), name, clause.inputs))
                entries[name] = self.part(clause, clause.inputs[name], item)
        self.problems.raise_any()
        return Supplied(entries)

    def part(self, clause: Clause, declared: Input, at: Cursor) -> SuppliedInput:
        if declared.type == "record":
            return self.record(with_borrowed_forms(self.code, clause, declared), at)
        if declared.type != "list":
            return self.entry(clause, declared, at)
        if not isinstance(at.data, list | tuple):
            raise at.error(wrong_kind(at.data, "array"))
        fewest, most = lengths(declared)
        if not fewest <= len(at.data) <= most:
            raise at.error(_("give from {fewest} to {most} items", fewest=fewest, most=most))
        return tuple(self.record(with_borrowed_forms(self.code, clause, declared), item) for item in at)

    def record(self, declared: Input, at: Cursor) -> Supplied:
        form, at = self.form_of(declared, at)
        callee = self.code.clauses[form.call.clause]
        # In a job such a member is NOT CHECKED. Elsewhere nothing would stand between it and the formulas.
        if form.refused and not self.in_job:
            raise at.error(refusal(form, callee.title, self.code.name))
        if form.shorthand and not isinstance(at.data, Mapping):
            entry = self.entry(callee, callee.inputs[form.shorthand], at)
            return Supplied({form.shorthand: entry}, at.place, form)
        return self.read(callee, at, [declared.by] if declared.by else [], form)

    def form_of(self, declared: Input, at: Cursor) -> tuple[Form, Cursor]:
        """The form that is meant, and the keys or the word that fill it in."""
        forms: Sequence[Form] = declared.forms
        short = [form for form in forms if form.shorthand]
        if short and isinstance(at.data, str | np.ndarray):
            word = str(np.ravel(at.data)[0]) if np.size(at.data) else ""
            return _catalogue(self.code, declared, word) or short[0], at
        if not isinstance(at.data, Mapping):
            raise at.error(wrong_kind(at.data, "object", *["string"] * bool(short)))
        if declared.by:
            tags = [form.tag for form in forms if form.tag]
            if declared.by not in at:
                raise at.error(joined([missing_key(declared.by), suggestion("", tags)], ". "))
            tag = str(at[declared.by].data)
            if not (forms := [form for form in forms if form.tag and plain(form.tag) == plain(tag)]):
                # A catalogue's name may stand for the tag, beside the keys that the catalogue leaves open.
                if not (form := _catalogue(self.code, declared, tag)):
                    raise at[declared.by].error(unknown(_("choice"), tag, tags))
                return form, Cursor({**at.data, form.shorthand: tag}, at.place)
        # Of forms that share a tag, the one that knows most of the keys is meant.
        form = max(forms, key=lambda form: sum(key in self.code.clauses[form.call.clause].inputs for key in at.data))
        return form, at

    def entry(self, clause: Clause, declared: Input, at: Cursor) -> Entered:
        unit = self.code.job_unit(declared) if self.in_job else declared.unit or ONE
        data = at.data
        if isinstance(data, np.ndarray) or (isinstance(data, list | tuple) and not self.in_job):
            return Entered(_array(declared, data, unit), at.place)
        if data is None or (not isinstance(data, str | float | int) and isinstance(data, Mapping | list | tuple)):
            raise at.error(wrong_kind(data, "string" if declared.type == "text" else declared.type))
        return Entered(_single(clause.id, declared, str(data), unit), at.place, str(data))


def lengths(declared: Input) -> tuple[int, int]:
    """The fewest and the most items of a list. It may be empty only if a bound says so."""
    bounds = dict(declared.bounds)
    fewest = math.floor(bounds["above"]) + 1 if "above" in bounds else math.ceil(bounds.get("at_least", 1))
    most = math.ceil(bounds["below"]) - 1 if "below" in bounds else math.floor(bounds.get("at_most", MOST_ITEMS))
    return fewest, min(most, MOST_ITEMS)


@lru_cache(maxsize=65536)
def _single(clause: str, declared: Input, written: str, unit: Unit) -> Data:
    if declared.type == "boolean":
        if plain(written) not in ("true", "false"):
            raise error(wrong_kind(written, "boolean"))
        return np.bool_(plain(written) == "true")
    if declared.type == "text":
        return _choice(clause, declared, written) if declared.choices else written
    value = quantity(written, None if declared.like else unit)
    for message, _rows in breaches(declared, value):
        raise error(_("{message}, but is {value}", message=message, value=written))
    return np.float64(value)


def _array(declared: Input, given: object, unit: Unit) -> Data:
    """Bounds are checked as the clause is evaluated."""
    try:
        if np.ma.is_masked(given):
            raise ValueError
        data = np.asarray(given, dtype=str if declared.type == "text" else None)
        if data.dtype.kind not in {"text": "U", "boolean": "b", "number": "iuf"}[declared.type]:
            raise ValueError
    except ValueError:
        raise error(_("the array does not hold a value of type {type} in every element", type=declared.type)) from None
    if declared.type != "number":
        return data[()] if data.ndim or declared.type == "boolean" else str(data)
    if data.dtype.kind == "f" and not np.isfinite(data).all():
        raise error(_("element {index} is not a finite number", index=int(np.argmin(np.isfinite(data)))))
    return (data.astype(np.float64, copy=False) if unit.factor == 1 else data * np.float64(unit.factor))[()]


def _choice(clause: str, declared: Input, written: str) -> str:
    found = meanings(declared, written)
    if len(found) == 1:
        return found[0]
    if found:
        raise error(_('"{given}" may be any of {choices}. Write it in full.', given=written, choices=", ".join(found)))
    message = unknown(Text(declared.name, label_of(declared).to("ja")), written, map(str, declared.choices))
    raise error(joined([message, _("(see: shosa show {clause})", clause=clause)]))


@lru_cache(maxsize=4096)
def _catalogue(code: DesignCode, declared: Input, word: str) -> Form | None:
    """The form whose catalogue has this name, or else the one whose names begin like it."""
    named = [(form, code.clauses[form.call.clause].inputs[form.shorthand]) for form in declared.forms if form.shorthand]
    return next((form for test in (meanings, size_in) for form, names in named if test(names, word)), None)


def signature(part: SuppliedInput) -> Hashable:
    """Inputs with the same signature differ only in their values, so they can be evaluated together."""
    if isinstance(part, Supplied):
        return (part.form, frozenset((name, signature(inner)) for name, inner in part.entries.items()))
    return tuple(map(signature, part)) if isinstance(part, tuple) else None


def contents(part: SuppliedInput) -> Hashable:
    """Equal for single inputs that are the same in form and in every value."""
    if isinstance(part, Supplied):
        return (part.form, frozenset((name, contents(inner)) for name, inner in part.entries.items()))
    return tuple(map(contents, part)) if isinstance(part, tuple) else part.data


def stacked(all_inputs: Sequence[Supplied]) -> Supplied:
    """Inputs of one signature as arrays, with a row for each."""

    def stack(parts: Sequence[Any]) -> SuppliedInput:
        if isinstance(parts[0], Entered):
            return Entered(np.array([part.data for part in parts]))
        return stacked(parts) if isinstance(parts[0], Supplied) else tuple(map(stacked, zip(*parts, strict=True)))

    first = all_inputs[0]
    return Supplied({name: stack([one.entries[name] for one in all_inputs]) for name in first.entries}, form=first.form)
