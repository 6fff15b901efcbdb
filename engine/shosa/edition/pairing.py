"""Keeps a revision from parting a factor and the curve that it was calibrated with, or from missing its mark."""

from __future__ import annotations

import difflib
from collections.abc import Mapping

from shosa.edition.clause import Clause, Input, names_in
from shosa.edition.clause_reader import read_clause
from shosa.edition.revision import groups_in
from shosa.edition.rules import RULE_KEYS, ByReading, Lookup, parts
from shosa.errors import Problems
from shosa.files.tree import Cursor
from shosa.text import _

#: Keys inside a rule that leave its value alone.
_INERT = frozenset(("basis", "note", "warn", "name", "subscript"))
#: Keys under which the user chooses the names, so that none of them is inert.
_NAMED = ("with", "readings")


def keep_pairs(base: Cursor, revised: Cursor, change: Cursor) -> None:
    """`change` is the file that made `revised` of `base`: an amendment, or the whole of `revised`."""
    if "calibrated_together" not in base:
        return
    old, new, problems = read_clause(base), read_clause(revised), Problems()
    together = old.calibrated_together
    kept = [name for name in together if name in new.declarations]
    if not new.calibrated_together or set(kept) - set(new.calibrated_together):
        message = _(
            "{names} are calibrated together in the clause that this revises, and must stay so: a factor holds only "
            'for the curve that it was derived with. List the factor and its curve under "calibrated_together".',
            names=", ".join(together),
        )
        problems.add(change["calibrated_together"].place, message.of_kind("pairing"))
    for name in together if change["amends"].data is True else ():
        before, after = _grounds(old, name, together), _grounds(new, name, together)
        causes = [key for key in {**after, **before} if before.get(key) != after.get(key)]
        missing = [other for other in kept if other != name and not _restated(change, other)]
        if causes and missing:
            # Prefer what this file states to what merely became reachable through it.
            places = {key: change[group][key] for key in causes for group in _GROUPS if key in change[group]}
            cause = next(iter(places), causes[0])
            changed = name if cause == name else _("{name}, which rests on {cause},", name=name, cause=cause)
            message = _(
                "{changed} is calibrated together with {missing}: a factor holds only for the curve that it was "
                "derived with. Restate {missing} in this file too, even if it stays the same.",
                changed=changed,
                missing=", ".join(missing),
            )
            problems.add(places.get(cause, change).place, message.of_kind("pairing"))
    problems.raise_any()


_GROUPS = ("parameters", "steps", "inputs", "tables", "readings")


def refuse_near_misses(base: Cursor, revised: Cursor, change: Cursor) -> None:
    """A misspelt name would add a value that nothing reads, and leave the old one in force without a word."""
    if "parameters" not in groups_in(change):
        return
    known = [name for group in groups_in(base) if group in ("parameters", "steps") for name in base[group].data]
    problems = Problems()
    for name, item in change["parameters"].items():
        # A clause without inputs is shared, so others may use a new value of it: only letter case gives a slip away.
        near = [one for one in known if one.casefold() == name.casefold()]
        near += difflib.get_close_matches(name, known, n=1, cutoff=0.75) if "inputs" in base else []
        if name not in known and near:
            clause = read_clause(revised)
            if not any(name in names_in(rule) for rule in clause.rules()):
                message = _(
                    '"{name}" is new, and nothing in the clause uses it. Did you mean {choice}?',
                    name=name,
                    choice=near[0],
                )
                problems.add(item.place, message)
    problems.raise_any()


def _restated(change: Cursor, name: str) -> bool:
    return any(key in change[group][name] for group in ("parameters", "steps") for key in RULE_KEYS - {"with"})


def _grounds(clause: Clause, name: str, together: tuple[str, ...]) -> dict[str, object]:
    """All in the clause that decides the value `name`, short of the values that it is paired with."""
    grounds: dict[str, object] = {}
    waiting, seen = [name], set(together) - {name}
    while waiting:
        if (current := waiting.pop(0)) in seen or current not in clause.declarations:
            continue
        seen.add(current)
        declared = clause.declarations[current]
        if isinstance(declared, Input):
            rule, stated = declared.default, clause.content["inputs"][current]["default"].data
        else:
            step = clause.steps[current]
            entry = clause.content["parameters" if step.parameter else "steps"][current]
            rule, stated = step.rule, {key: item.data for key, item in entry.items() if key in RULE_KEYS}
        grounds[current] = (meaning(stated), declared.unit.scale if declared.unit and rule else 1)
        if rule is None:
            continue
        waiting += sorted(names_in(rule))
        for part in parts(rule):
            if isinstance(part, Lookup):
                grounds[part.table] = (grounds.get(part.table), _column(clause, part))
            elif isinstance(part, ByReading) and part.reading in clause.readings:
                grounds[part.reading] = clause.readings[part.reading].default
    return grounds


def _column(clause: Clause, lookup: Lookup) -> object:
    table = clause.tables[lookup.table]
    units = [column.unit and column.unit.scale for column in (*table.keys.values(), table.columns[lookup.column])]
    return units, table.interpolated, {(*row.keys.items(), row.cells[lookup.column]) for row in table.rows}


def meaning(data: object, named: bool = False) -> object:
    """A rule as it is written, without its wording and spacing."""
    if isinstance(data, Mapping):
        return {key: meaning(item, key in _NAMED) for key, item in data.items() if named or key not in _INERT}
    if isinstance(data, list):
        return [meaning(item) for item in data]
    return "".join(data.split()) if isinstance(data, str) else data
