"""A job's `loads`, and its own list of `combinations`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from shosa.edition.code import SITUATION, DesignCode, Entered
from shosa.edition.settings import unused
from shosa.errors import Place, Problems, unknown
from shosa.evaluation.supplied import InputReader, Supplied, SuppliedInput
from shosa.files.schema import missing_key, unknown_key, wrong_kind
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow
from shosa.formula.units import ONE, quantity
from shosa.job.loads.rules import ULTIMATE, CombinationRules, read_rules
from shosa.job.situations import Situation, read_situation
from shosa.tables.cells import folded
from shosa.tables.load_names import load_name
from shosa.text import _

MOST_LOADS = 2000
#: A load's keys that are not inputs of the load clause.
OWN_KEYS = ("group", "note")


@dataclass(frozen=True, eq=False)
class Load:
    name: str
    inputs: Supplied
    #: Loads of one group never act together. Empty if it has none.
    group: str
    place: Place
    note: str = ""


@dataclass(frozen=True, eq=False)
class Listed:
    """A combination that the engineer wrote."""

    name: str
    state: str
    factors: Mapping[Load, Entered]
    situation: Situation | None = None


def envelope_of(name: str) -> tuple[str, str]:
    """A folded name without its marks, and which side of an envelope that is: `L(max)` gives `l` and `max`."""
    found = load_name(name)
    return folded(found.base), found.side


def grouped(loads: Iterable[Load]) -> list[list[Load]]:
    """Loads that exclude each other. One without a group stands alone."""
    groups: dict[object, list[Load]] = {}
    for load in loads:
        groups.setdefault(folded(load.group) or load, []).append(load)
    return list(groups.values())


def read_loads(
    code: DesignCode, rules: CombinationRules | None, job: Cursor, problems: Problems, warnings: Problems
) -> tuple[tuple[Load, ...], tuple[Listed, ...]]:
    """A job that lists its combinations need not declare the loads."""
    entries = list(_entries(job["combinations"]))
    declared = dict(_items(job["loads"])) or {
        name: Cursor(None, item.place) for _name, _about, factors in entries for name, item in _items(factors)
    }
    if len(declared) > MOST_LOADS:
        raise job["loads"].error(_("more loads than the limit of {most}", most=f"{MOST_LOADS:,}"))
    loads: dict[str, Load] = {}
    for name, item in declared.items():
        if folded(name) in loads:
            message = _(
                'the loads "{one}" and "{other}" cannot be told apart', one=loads[folded(name)].name, other=name
            )
            problems.add(item.place, message)
        loads[folded(name)] = _load(code, rules, name, item, problems, warnings)
    listed: dict[str, Listed] = {}
    for name, about, factors in entries:
        with problems.collect(factors.place):
            if name in listed:
                raise factors.error(_('the name "{name}" is declared twice', name=name))
            state, situation = about["state"], read_situation(code, about[SITUATION], warnings)
            listed[name] = Listed(name, str(state.data or ULTIMATE.id), _factors(factors, loads, problems), situation)
            if rules and listed[name].state not in rules.states:
                unused(listed.pop(name).state, state, _("limit state"), code, _states, warnings)
    return tuple(loads.values()), tuple(listed.values())


def _items(at: Cursor) -> Iterator[tuple[str, Cursor]]:
    """The schema reports anything that is not a mapping. From Python a name may come as a number."""
    if isinstance(at.data, Mapping):
        for key, item in at.data.items():
            yield str(key), at[key] if isinstance(key, str) else Cursor(item, at.place)


def _entries(at: Cursor) -> Iterator[tuple[str, Cursor, Cursor]]:
    """The name, other keys and factors of each combination, from a mapping by name or from a list."""
    for name, item in _items(at):
        yield name, Cursor(None), item
    if isinstance(at.data, list | tuple):
        for number, item in enumerate(at, 1):
            yield str(item["name"].data or number), item, item["loads"]


def _load(
    code: DesignCode, rules: CombinationRules | None, name: str, at: Cursor, problems: Problems, warnings: Problems
) -> Load:
    entries: dict[str, SuppliedInput] = {}
    keys = rules.keys if rules else {}
    if at.data is not None and not isinstance(at.data, Mapping):
        problems.add(at.place, wrong_kind(at.data, "object"))
    for key, item in _items(at):
        with problems.collect(item.place):
            if rules and key in keys:
                entries[key] = InputReader(code, problems, in_job=True).part(rules.load, keys[key], item)
            elif key not in OWN_KEYS:
                unused(key, item, _("key"), code, _keys, warnings, unknown_key(key, [*keys, *OWN_KEYS]))
    for key, choices in rules.names.items() if rules else ():
        if key not in at and (choice := _named(name, choices)):
            entries[key] = Entered(choice, at.place, choice)
    for key in (key for key, declared in keys.items() if declared.required and key not in at and key not in entries):
        problems.add(at.place, missing_key(key))
    base, side = envelope_of(name)
    group = narrow(str(at["group"].data)).strip() if at["group"].data is not None else base if side else ""
    return Load(name, Supplied(entries, at.place), group, at.place, str(at["note"].data or ""))


def _named(name: str, choices: Mapping[str, str]) -> str | None:
    """A name that holds different loads, such as D+L or L2-EQ, is none of them."""
    name = folded(name)
    first, rest = _symbol(name, choices)
    others = {_symbol(part, choices)[0] for part in re.split(r"[+&,/・、][\d.*×\s]*", name)[1:]}
    # A lone letter further on, as in W-S, is a label.
    words = (symbol for symbol in choices if len(symbol) > 1 or not symbol.isascii())
    others |= {choices[symbol] for symbol in words if re.search(_pattern(symbol), rest)}
    return first if others <= {first, None} else None


def _symbol(name: str, choices: Mapping[str, str]) -> tuple[str | None, str]:
    """The choice for the longest symbol that the name starts with, and what follows it."""
    for symbol in sorted(choices, key=len, reverse=True):
        if found := re.match(_pattern(symbol), name):
            return choices[symbol], name[found.end() :]
    return None, name


def _pattern(symbol: str) -> str:
    """D1 and D-slab hold the symbol D, but DL does not."""
    symbol = folded(symbol)
    after = r"(?![a-z\d])" if symbol[-1:].isdigit() else "(?![a-z])" * symbol[-1:].isascii()
    return "(?<![a-z])" * symbol[:1].isascii() + re.escape(symbol) + after


def _factors(at: Cursor, loads: Mapping[str, Load], problems: Problems) -> dict[Load, Entered]:
    factors = {}
    for key, item in _items(at):
        with problems.collect(item.place):
            if folded(key) not in loads:
                raise item.error(unknown(_("load"), key, (load.name for load in loads.values())))
            if loads[folded(key)] in factors:
                raise item.error(_("this is given twice"))
            factors[loads[folded(key)]] = Entered(quantity(item.data, ONE), item.place, str(item.data))
    return factors


def _keys(code: DesignCode) -> Iterable[str]:
    return rules.keys if (rules := read_rules(code)) else ()


def _states(code: DesignCode) -> Iterable[str]:
    return rules.states if (rules := read_rules(code)) else ()
