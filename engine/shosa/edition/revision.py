"""Lays a revision over what it revises. The base's own data is never altered."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from shosa.edition.rules import KEYS, RULE_KEYS, Iterate
from shosa.edition.table_revision import ROW_EDITS, revised_rows
from shosa.errors import Problems, unknown
from shosa.files.schema import wrong_kind
from shosa.files.tree import Cursor, Map, Seq
from shosa.text import _

_GROUPS = ("inputs", "parameters", "steps", "tables", "checks", "readings")
_PEDIGREE = frozenset(("basis", "at", "source"))
#: Keys that only word or show something. Restating them says nothing about where a value comes from.
_WORDING = frozenset(("name", "title", "symbol", "note", "subscript", "curve", "key", "partial_factor", "adjustable"))


def groups_in(content: Cursor) -> list[str]:
    """The keys under which a clause's file has named entries. The file need not be valid."""
    return [group for group in _GROUPS if isinstance(content[group].data, Mapping)]


def overlaid(base: Cursor, over: Cursor, without: Iterable[str] = ()) -> Map:
    """The keys of both, `over` winning, each keeping its file and line. A key set to null is removed."""
    merged = Map()
    for layer, skipped in ((base, set(without)), (over, set())):
        for key, item in layer.items():
            if key not in skipped:
                merged.put(key, item)
    for key in [key for key, item in over.items() if item.data is None]:
        del merged[key]
    return merged


def amended(base: Cursor, change: Cursor) -> Cursor:
    """The clause `base` with the entries that `change` restates. Those take its source; the rest keep theirs."""
    if not isinstance(change["source"].data, Mapping) or "basis" not in change["source"]:
        raise change["source"].error(
            _(
                'say where the change comes from, such as "source: {{document: KEY, at: 5.2, basis: {basis}}}"',
                basis="primary",
            )
        )
    problems = Problems()
    base = _moved(base, change["source"]) if change["renumbered"].data is True else base
    # The base's examples describe the base, so they go unless the amendment only confirms or rewords.
    clause = overlaid(base, change, without=["examples"] if _alters(change) else [])
    del clause["amends"]
    clause.pop("renumbered", None)
    if "source" in base:
        clause.put("source", base["source"])
    source = change["source"] if change["source"].data != base["source"].data else Cursor(None)
    for group in groups_in(change):
        olds = base[group] if isinstance(base[group].data, Mapping) else Cursor({})
        entries = clause[group] = overlaid(olds, change[group])
        for name, new in change[group].items():
            with problems.collect(new.place):
                if new.data is None and name not in olds:
                    raise new.error(unknown(_("name to remove"), str(name), olds.data))
                if isinstance(new.data, Mapping):
                    entries[name] = _entry(olds[name], new, Cursor(None) if group == "readings" else source, change)
    if isinstance(change["limits"].data, list):
        clause["limits"] = _limits(base["limits"], change["limits"], source, problems)
    elif "limits" in change and change["limits"].data is None:
        problems.add(change["limits"].place, _('limits are withdrawn one by one, with "withdrawn: true"'))
    if isinstance(base["jumps"].data, list) and isinstance(change["jumps"].data, list):
        restated = [_boundary(jump) for jump in change["jumps"]]
        kept = [jump for jump in base["jumps"] if _boundary(jump) not in restated]
        clause["jumps"] = _listed([*kept, *change["jumps"]])
    problems.raise_any()
    return Cursor(clause, change.place)


def _boundary(jump: Cursor) -> list[str]:
    return ["".join(str(jump[key].data).split()) for key in ("step", "at")]


def _listed(items: Iterable[Cursor]) -> Seq:
    """A list in which each item keeps its file and line."""
    found = Seq()
    for index, item in enumerate(items):
        found.append(item.data)
        found.positions[index] = item.position
    return found


def _moved(base: Cursor, source: Cursor) -> Cursor:
    """The clause at another place, with each of its entries still citing what it did."""

    def pinned(entry: Cursor) -> Cursor:
        if not isinstance(entry.data, Mapping):
            return entry
        _cite(found := overlaid(entry, Cursor(None)), base["source"])
        return Cursor(found, entry.place)

    clause = overlaid(base, Cursor(None))
    for group in (group for group in groups_in(base) if group != "readings"):
        entries = clause[group] = overlaid(base[group], Cursor(None))
        entries.update({name: pinned(entry).data for name, entry in base[group].items()})
    if isinstance(base["limits"].data, list):
        clause["limits"] = _listed(map(pinned, base["limits"]))
    clause.put("source", source)
    return Cursor(clause, base.place)


def _alters(change: Cursor) -> bool:
    entries = [entry for group in groups_in(change) for entry in change[group].data.values()]
    return "limits" in change or any(not isinstance(one, Mapping) or set(one) - _WORDING - _PEDIGREE for one in entries)


def _entry(old: Cursor, new: Cursor, source: Cursor, change: Cursor) -> Map:
    old = old if isinstance(old.data, Mapping) else Cursor(None)
    stated = set(new.data) - _WORDING - set(ROW_EDITS)
    if not stated and old.data is not None:
        entry = overlaid(old, new)
    else:
        # A new rule takes the place of the old one, but an iteration's settings can be changed one by one.
        new_rule = stated & (RULE_KEYS - set(KEYS[Iterate][1:]))
        entry = overlaid(old, new, without=_PEDIGREE | (RULE_KEYS | {"note"} if new_rule else set()))
        _cite(entry, source)
        for key in ("cases", "rows") if stated & _PEDIGREE else ():
            if key in entry and key not in new:
                entry[key] = _confirmed(Cursor(entry)[key])
    if any(key in new for key in ROW_EDITS):
        entry["rows"] = revised_rows(Cursor(entry, new.place), change["source"])
        for key in ROW_EDITS:
            entry.pop(key, None)
    return entry


def _cite(entry: Map, source: Cursor) -> None:
    if source.data is not None and "source" not in entry:
        entry.put("source", source)


def _confirmed(parts: Cursor) -> object:
    """Cases or rows without their own marks of doubt: a basis stated for the whole covers its parts."""
    if not isinstance(parts.data, list) or not all(isinstance(part, Mapping) for part in parts.data):
        return parts.data
    confirmed = Seq(parts.data)
    for index, part in enumerate(parts):
        doubted = "unverified" in (part["basis"].data, part["source"]["basis"].data)
        confirmed[index] = overlaid(part, Cursor(None), without=_PEDIGREE if doubted else ())
        if "cases" in part:
            confirmed[index]["cases"] = _confirmed(part["cases"])
    return confirmed


def _limits(old: Cursor, new: Cursor, source: Cursor, problems: Problems) -> Seq:
    """Limits add up, so that none is dropped by accident. One with the same `require` restates the old one."""

    def key(limit: Cursor) -> str:
        return "".join(str(limit["require"].data).split())

    limits = [(limit, limit.data) for limit in old]
    for limit in new:
        same = [index for index, (other, _data) in enumerate(limits) if key(other) == key(limit)]
        if not isinstance(limit.data, Mapping):
            problems.add(limit.place, wrong_kind(limit.data, "object"))
        elif limit["withdrawn"].data is True:
            if not same:
                required = [str(other["require"].data) for other in old]
                problems.add(limit.place, unknown(_("limit"), str(limit["require"].data), required))
            limits = [pair for index, pair in enumerate(limits) if index not in same]
        else:
            entry = overlaid(limits[same[0]][0] if len(same) == 1 else Cursor(None), limit, without=_PEDIGREE)
            _cite(entry, source)
            entry.pop("withdrawn", None)
            limits[slice(same[0], same[0] + 1) if len(same) == 1 else slice(len(limits), None)] = [(limit, entry)]
    return _listed(Cursor(data, limit.place) for limit, data in limits)
