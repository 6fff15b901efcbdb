"""Sets each entry of one edition against the same entry of another."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import TypeVar

from shosa.edition.clause import Clause, Declaration, Input, Limit, names_in
from shosa.edition.code import DesignCode
from shosa.edition.rules import Constant, Expression
from shosa.revision.diff import statements as facts
from shosa.revision.diff.changes import ADDED, CHANGED, REMOVED, Change, ClauseDiff, EditionDiff, Pair
from shosa.revision.diff.formulas import Algebra, ClauseText
from shosa.revision.diff.rows import matched_rows
from shosa.revision.diff.sameness import Sameness
from shosa.revision.diff.statements import Fact, Statement
from shosa.text import LANGUAGES, Text

T = TypeVar("T")

Aspects = Mapping[str, Fact]
_WORDING = ("format", "name", "title", "description", "notice", "documents", "withdrawn", "safety", "terms")
#: Left out for an entry that is added or removed whole.
_MINOR = ("unit", "partial_factor", "source", "basis")


def diff_editions(old: DesignCode, new: DesignCode) -> EditionDiff:
    clauses = []
    for id in {**old.clauses, **new.clauses}:
        first, second = old.clauses.get(id), new.clauses.get(id)
        if not first or not second or first.hash != second.hash:
            clauses.append(_clause(id, old, new))
    settings = _Differences(None)
    for key in (key for key in {**old.content.data, **new.content.data} if key not in _WORDING):
        olds, news = (dict(_settings(code.content[key].data, key)) for code in (old, new))
        for path in {**news, **olds}:
            settings.entry("setting", path, None, *_both(_setting, olds.get(path), news.get(path)))
    return EditionDiff(old, new, tuple(settings.changes), tuple(clauses))


def _both(describe: Callable[[T], Aspects], old: T | None, new: T | None) -> tuple[Aspects | None, Aspects | None]:
    return describe(old) if old else None, describe(new) if new else None


def _setting(text: str) -> Aspects:
    return {"value": facts.plain(text)}


def _settings(data: object, path: str) -> Iterator[tuple[str, str]]:
    """Each value of edition.yaml under its path, without the wording."""
    if isinstance(data, Mapping) and not data.keys() <= set(LANGUAGES):
        for key, item in data.items():
            yield from _settings(item, f"{path}.{key}") if key not in ("name", "title") else ()
    elif isinstance(data, Mapping):
        # Wording is no change, but that the entry is there is one.
        yield path, path.rpartition(".")[2]
    elif isinstance(data, list) and any(isinstance(item, Mapping | list) for item in data):
        for number, item in enumerate(data, 1):
            yield from _settings(item, f"{path}[{number}]")
    elif data is not None:
        yield path, ", ".join(map(str, data)) if isinstance(data, list) else str(data)


def _clause(id: str, old_code: DesignCode, new_code: DesignCode) -> ClauseDiff:
    old, new = old_code.clauses.get(id), new_code.clauses.get(id)
    if not new:
        return ClauseDiff(id, old, None)
    found = _Differences(None)
    if old:
        common = frozenset(old.declarations.keys() & new.declarations.keys())
        # Other clauses may read a shared value, so it is never mere scaffolding.
        common |= {*old.steps, *new.steps} if id in {*old_code.shared, *new_code.shared} else set()
        found = _Differences(Sameness(Algebra(ClauseText(old_code, old, common), ClauseText(new_code, new, common))))
    values, tables, checks, readings = (old.declarations, old.tables, old.checks, old.readings) if old else ({},) * 4
    for name, declared in {**new.declarations, **values, **new.declarations}.items():
        both = _both(facts.of_value, values.get(name), new.declarations.get(name))
        found.entry(_part(declared), name, declared.label, *both)
    for name, table in {**tables, **new.tables}.items():
        found.entry("table", name, table.title, *_both(facts.of_table, tables.get(name), new.tables.get(name)))
        for keys, before, after in matched_rows(tables.get(name), table) if name in new.tables else ():
            found.entry("row", f"{name}[{keys}]", table.title, before, after)
    for limits in _matched_limits(found, old.limits if old else (), new.limits):
        limit = limits[1] or limits[0]
        assert limit
        found.entry("limit", limit.require.formula.text, None, *_both(facts.of_limit, *limits))
    for name, check in {**checks, **new.checks}.items():
        found.entry("check", name, check.label, *_both(facts.of_check, checks.get(name), new.checks.get(name)))
    for name, one in {**readings, **new.readings}.items():
        found.entry("reading", name, one.title, *_both(facts.of_reading, readings.get(name), new.readings.get(name)))
    for key in ("includes", "calibrated_together"):
        lists = (", ".join(sorted(str(item.data) for item in one.content[key])) if one else "" for one in (old, new))
        found.entry("setting", key, None, *_both(_setting, *lists))
    changes = _without_scaffolding(found, old, new) if old else found.changes
    return ClauseDiff(id, old, new, tuple(changes), tuple(found.rearranged))


def _part(declared: Declaration) -> str:
    return "input" if isinstance(declared, Input) else "parameter" if declared.parameter else "step"


def _without_scaffolding(found: _Differences, old: Clause, new: Clause) -> list[Change]:
    """Leaves out a step that was only split off from a formula, or folded into one, whose value is the same."""

    def scaffolding(change: Change) -> bool:
        clause = new if change.status == ADDED else old
        step = (
            clause.steps.get(change.name) if change.part in ("step", "parameter") and change.status != CHANGED else None
        )
        if not step or not isinstance(step.rule, Expression | Constant) or step.adjustable or step.partial_factor:
            return False
        users = {name for name, other in clause.steps.items() if change.name in names_in(other.rule)}
        marked = step.source.basis == "unverified" != clause.source.basis
        return bool(users) and not marked and users <= set(found.rearranged)

    changes = found.changes
    while spare := [change for change in changes if scaffolding(change)]:
        found.rearranged += [change.name for change in spare]
        changes = [change for change in changes if change not in spare]
    return changes


@dataclass
class _Differences:
    sameness: Sameness | None
    changes: list[Change] = field(default_factory=list)
    rearranged: list[str] = field(default_factory=list)

    def same(self, old: Fact | None, new: Fact | None) -> bool:
        if old and new and old.rule and new.rule and self.sameness:
            return self.sameness.rules(old.rule, new.rule, (old.declared, new.declared))
        return bool(old and new and not old.rule and not new.rule and old.meaning == new.meaning)

    def entry(self, part: str, name: str, label: Text | None, old: Aspects | None, new: Aspects | None) -> None:
        if old is None or new is None:
            only = {key: fact for key, fact in (old or new or {}).items() if _telling(part, key, fact)}
            pairs = [
                Pair(aspect, line if old else None, line if new else None)
                for aspect, fact in only.items()
                for line in fact.statements
            ]
            self.changes += [Change(part, name, label, ADDED if new else REMOVED, tuple(pairs))] if pairs else []
            return
        differing = [aspect for aspect in {**new, **old} if not self.same(old.get(aspect), new.get(aspect))]
        written = [
            [str(line) for fact in side.values() if fact.rule for line in fact.statements] for side in (old, new)
        ]
        if written[0] != written[1] and not any(
            side[key].rule for side in (old, new) for key in differing if key in side
        ):
            self.rearranged.append(name)
        # Citing another place for the same thing, with the same trust, changes nothing.
        if set(differing) - {"source"}:
            pairs = [pair for aspect in differing for pair in self._aligned(aspect, old.get(aspect), new.get(aspect))]
            if "require" in old and "require" not in differing:
                # A limit has no name, so this is what tells which one it is.
                pairs.insert(0, Pair("require", old["require"].statements[0], new["require"].statements[0], False))
            self.changes.append(Change(part, name, label, CHANGED, tuple(pairs)))

    def _aligned(self, aspect: str, old: Fact | None, new: Fact | None) -> Iterator[Pair]:
        olds, news = (fact.statements if fact else [] for fact in (old, new))
        matcher = SequenceMatcher(None, list(map(str, olds)), list(map(str, news)), autojunk=False)
        pairs = [
            pair
            for _tag, start, end, new_start, new_end in matcher.get_opcodes()
            for pair in itertools.zip_longest(olds[start:end], news[new_start:new_end])
        ]
        alike = [len(pairs) > 1 and self._alike(*pair) for pair in pairs]
        # If every line is the same, the difference is in their order or their nesting.
        yield from (Pair(aspect, *pair, all(alike) or not same) for pair, same in zip(pairs, alike, strict=True))

    def _alike(self, old: Statement | None, new: Statement | None) -> bool:
        if not old or not new or old.marks != new.marks or len(old.conditions) != len(new.conditions):
            return False
        return self.same(*(Fact(rule=line.rule, declared=line.declared) for line in (old, new))) and all(
            a == b if isinstance(a, str) or isinstance(b, str) else self.same(Fact(rule=a), Fact(rule=b))
            for a, b in zip(old.conditions, new.conditions, strict=True)
        )


def _telling(part: str, aspect: str, fact: Fact) -> bool:
    return aspect not in _MINOR or (part, aspect) == ("input", "unit") or (aspect, fact.text) == ("basis", "unverified")


def _matched_limits(
    found: _Differences, old: Sequence[Limit], new: Sequence[Limit]
) -> list[tuple[Limit | None, Limit | None]]:
    """Limits have no names: they are paired by what they require, and then by the values that they bound."""

    def equal(first: Limit, second: Limit) -> bool:
        return found.same(Fact(rule=first.require), Fact(rule=second.require))

    def identical(first: Limit, second: Limit) -> bool:
        conditions = [limit.when and limit.when.formula.text for limit in (first, second)]
        return conditions[0] == conditions[1] and first.require.formula.text == second.require.formula.text

    left, partners = list(old), dict[Limit, Limit]()
    for alike in (identical, equal, lambda first, second: names_in(first.require) == names_in(second.require)):
        for limit in (limit for limit in new if limit not in partners):
            if partner := next((other for other in left if alike(other, limit)), None):
                partners[limit] = left.pop(left.index(partner))
    return [*((partners.get(limit), limit) for limit in new), *((limit, None) for limit in left)]
