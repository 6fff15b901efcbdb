"""Reads a job's members. The edition says which keys a member has, so none of those is named here."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from shosa.edition.clause import Input
from shosa.edition.code import SITUATION, DesignCode, Entered, MemberKind
from shosa.edition.settings import unused
from shosa.errors import Problems, error, unknown
from shosa.evaluation.supplied import InputReader
from shosa.files.schema import missing_key, unknown_key, wrong_kind
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow
from shosa.job.loads.force_rows import Effects
from shosa.job.loads.rules import CombinationRules, forces_of, read_rules
from shosa.job.model import ForceCase, Member
from shosa.job.situations import in_force, read_situation
from shosa.job.tables.members import OWN_KEYS
from shosa.job.tables.signs import NO_SIGN, TENSION_POSITIVE
from shosa.tables.limits import MOST_ELEMENTS
from shosa.text import Text, _, verbatim

EFFECTS = "effects"
_RANGE = re.compile(r"([^\d\s]*)(\d{1,12})(?:[-−–~〜]|to)\1?(\d{1,12})(?:by(\d{1,9}))?", re.IGNORECASE)


def all_keys(code: DesignCode) -> Iterable[str]:
    return (name for kind in code.kinds.values() for name in code.clauses[kind.clause].inputs)


def all_forces(code: DesignCode) -> Iterable[str]:
    return forces_of(code, read_rules(code))


def no_check_for(code: DesignCode, name: str) -> Text:
    return _("edition {edition} has no check for this {name}", edition=code.name, name=name)


def refuse_repeated_ids(members: Sequence[Member], problems: Problems) -> None:
    ids = [member.id for member in members]
    if len(set(ids)) == len(ids):
        return
    seen: dict[str, Member] = {}
    for member in members:
        if member.id and (first := seen.setdefault(member.id, member)) is not member:
            place = str(replace(first.place, field="")) or "-"
            message = _('the id "{id}" is repeated (first at {place})', id=member.id, place=place)
            problems.add(member.content["id"].place, message)


@dataclass
class MemberReader:
    code: DesignCode
    rules: CombinationRules | None
    axial: str | None
    neglect: tuple[str, ...]
    has_loads: bool
    problems: Problems
    warnings: Problems
    #: The characteristic effects that stand with the members read so far.
    effects: list[Effects] = field(default_factory=list)
    asked_for_sign: bool = False
    element_count: int = 0

    @cached_property
    def forces(self) -> dict[str, dict[str, Input]]:
        return {name: forces_of(self.code, self.rules, kind) for name, kind in self.code.kinds.items()}

    @cached_property
    def reader(self) -> InputReader:
        return InputReader(self.code, self.problems, in_job=True)

    def members(self, items: Iterable[Cursor]) -> tuple[Member, ...]:
        """Without those that cannot be read."""
        members = []
        for item in items:
            with self.problems.collect(item.place):
                members.append(self.member(item))
        return tuple(members)

    def apart(self) -> MemberReader:
        """A reader like this one, that keeps what it finds to itself."""
        other = replace(
            self, problems=Problems(), warnings=Problems(), effects=[], asked_for_sign=False, element_count=0
        )
        other.forces = self.forces
        return other

    def member(self, at: Cursor) -> Member:
        data = at.data
        id = narrow(str(data["id"])).strip() if isinstance(data.get("id"), str | int | float) else ""
        if not id:
            self.problems.add(at.place, missing_key("id"))
        name = str(data.get("kind") or next(iter(self.code.kinds)))
        if name not in self.code.kinds:
            raise at["kind"].error(unknown(_("kind"), name, self.code.kinds))
        kind = self.code.kinds[name]
        clause = self.code.clauses[kind.clause]
        skip = [*OWN_KEYS, kind.key, EFFECTS]
        for key in [key for key in data if key not in clause.inputs and key not in skip]:
            skip.append(key)
            with self.problems.collect():
                self.stray(key, at[key], kind)
        inputs = self.reader.read(clause, at, skip)
        gaps: list[Text] = []
        sets = list(at[kind.key]) if kind.key in data else []
        cases = [self.case(kind, item, n if len(sets) > 1 else None, gaps) for n, item in enumerate(sets, 1)]
        if data.get(EFFECTS) is not None:
            self.read_effects(id, kind, at[EFFECTS], gaps)
        elements = tuple(dict.fromkeys(self.elements(at["elements"]))) if "elements" in data else ()
        note = str(data.get("note") or "")
        return Member(id, kind, inputs, tuple(cases), at.place, note, elements, None, tuple(dict.fromkeys(gaps)), at)

    def stray(self, key: str, at: Cursor, kind: MemberKind | None = None) -> None:
        kind = kind or next(iter(self.code.kinds.values()))
        known = [*self.code.clauses[kind.clause].inputs, *OWN_KEYS, kind.key, EFFECTS]
        if key in all_keys(self.code):
            raise at.error(unknown_key(key, known))
        unused(key, at, _("key"), self.code, all_keys, self.warnings, unknown_key(key, known))

    def elements(self, at: Cursor) -> list[str]:
        """Names and ranges, in a list or in one text: 101-108, 101to109by2, `101 102`."""
        names: list[str] = []
        for item in at:
            if not isinstance(item.data, str | int | float):
                raise item.error(wrong_kind(item.data, "string", "number"))
            text = re.sub(r"(?<=\d)\s*([-−–~〜]|to|by)\s*(?=\d)", r"\1", unicodedata.normalize("NFKC", str(item.data)))
            for word in filter(None, re.split(r"[\s,、;]+", text)):
                match = _RANGE.fullmatch(word)
                numbers = range(int(match[2]), int(match[3]) + 1, int(match[4] or 1) or 1) if match else range(1)
                if not numbers:
                    raise item.error(_('the range "{range}" runs backwards', range=word))
                self.element_count += len(numbers)
                if self.element_count > MOST_ELEMENTS:
                    self.element_count -= len(numbers)
                    raise error(_("more elements than the limit of {most}", most=f"{MOST_ELEMENTS:,}"), item.place)
                if match and (match[1] or match[2].startswith("0")):
                    names += [f"{match[1]}{number:0{len(match[2])}}" for number in numbers]
                else:
                    names += map(str, numbers) if match else (word,)
        return names

    def case(self, kind: MemberKind, at: Cursor, number: int | None, gaps: list[Text]) -> ForceCase:
        label = None if number is None else _("case {number}", number=number)
        label = label if at["name"].data is None else verbatim(str(at["name"].data))
        situation = in_force(self.code.clauses[kind.checks], read_situation(self.code, at[SITUATION], self.warnings))
        return ForceCase(label, self.acting(kind, at, gaps, ["name", SITUATION]), situation=situation)

    def read_effects(self, id: str, kind: MemberKind, at: Cursor, gaps: list[Text]) -> None:
        if not isinstance(at.data, Mapping):
            raise at.error(wrong_kind(at.data, "object"))
        if not self.has_loads:
            raise at.error(
                _(
                    'effects are combined by load, so the job needs "loads". For design forces write "{key}".',
                    key=kind.key,
                )
            )
        for load, data in at.data.items():
            item = at[load] if isinstance(load, str) else Cursor(data, at.place)
            # A load with nothing filled in is missing, not zero.
            if data != {}:
                self.effects.append(Effects(id, str(load), self.acting(kind, item, gaps, []), item.place))

    def acting(self, kind: MemberKind, at: Cursor, gaps: list[Text], skip: list[str]) -> dict[str, Entered]:
        if not isinstance(at.data, Mapping):
            self.problems.add(at.place, wrong_kind(at.data, "object"))
            return {}
        declared, clause, forces = self.forces[kind.name], self.code.clauses[kind.checks], {}
        for name, item in at.items():
            with self.problems.collect(item.place):
                if name in declared:
                    forces[name] = self.signed(self.reader.entry(clause, declared[name], item), declared[name].axial)
                elif name not in skip:
                    typo = unknown_key(name, [*declared, *skip])
                    if any(name in own for own in self.forces.values()):
                        raise item.error(typo)
                    unused(name, item, _("force"), self.code, all_forces, Problems(), typo)
                    gaps += [no_check_for(self.code, name)] * (name not in self.neglect)
        return {name: entry for name, entry in forces.items() if name not in self.neglect}

    def signed(self, entry: Entered, axial: bool) -> Entered:
        if axial and self.axial is None and not self.asked_for_sign:
            self.asked_for_sign = True
            self.problems.add(entry.place, NO_SIGN)
        if axial and self.axial == TENSION_POSITIVE:
            return Entered(0.0 - entry.data, entry.place, f"{entry.written} (tension-positive)")
        return entry
