"""Which program wrote a force table, and what each of its columns holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from shosa.edition.clause import Input
from shosa.job.loads.force_rows import ELEMENT, LABELS, LOAD, POSITION
from shosa.job.tables.options import TableOptions
from shosa.tables.cells import ColumnHeading, heading, key_of
from shosa.tables.dialect import Dialect, built_in
from shosa.tables.finding import Wanted
from shosa.tables.heading_units import partings
from shosa.tables.vocabulary import vocabulary

#: Labels that only a dialect has. They go into those of LABELS.
NODE, STEP, SIDE, LOAD_TYPE = "node", "step", "side", "load_type"
#: Without these the forces would be misread, so they are read whatever the job maps or skips.
_ESSENTIAL = (NODE, SIDE, LOAD_TYPE)


@dataclass(frozen=True)
class ForceColumn:
    at: ColumnHeading
    name: str
    #: The position that it is for, in a row that holds several.
    position: str = ""
    #: What the dialect knows it as, if anything.
    native: str = ""


@dataclass
class ForceLayout:
    dialect: Dialect | None = None
    #: False if the headings are the dialect's, but may as well be a person's.
    sure: bool = False
    labels: dict[str, list[ColumnHeading]] = field(default_factory=dict)
    forces: list[ForceColumn] = field(default_factory=list)
    #: Forces of the dialect that Shosa has no name for.
    unchecked: list[ColumnHeading] = field(default_factory=list)
    #: Forces of the dialect whose names the job's map gives to other columns.
    displaced: list[ColumnHeading] = field(default_factory=list)
    #: A column, the earlier one that gives the same, and what that is.
    clashes: list[tuple[ColumnHeading, ColumnHeading, str]] = field(default_factory=list)

    @property
    def used(self) -> set[ColumnHeading]:
        return {*(at for own in self.labels.values() for at in own), *(one.at for one in self.forces), *self.unchecked}

    def column(self, name: str, position: str = "") -> ColumnHeading | None:
        found = (one.at for one in self.forces if one.name == name and position in ("", one.position))
        return next(iter(self.labels.get(name, ())), None) or next(found, None)

    def add(self, at: ColumnHeading, name: str, position: str = "", native: str = "") -> None:
        if other := self.column(name, position):
            self.clashes.append((at, other, name))
        elif name in LABELS:
            self.labels[name] = [at]
        else:
            self.forces.append(ForceColumn(at, name, position, native))


@dataclass(frozen=True, eq=False)
class Recogniser:
    forces: Mapping[str, Input]
    options: TableOptions
    #: Those that the table may be in.
    dialects: Sequence[Dialect]
    #: Whether the job names the dialect.
    named: bool
    #: Whether the job calls its elements by several cells, as in Story1/B1.
    joined_names: bool = False

    @cached_property
    def words(self) -> dict[str, str]:
        """The headings that mean the same in any table."""
        labels = {name: force.label for name, force in self.forces.items() if force.label}
        worded = {key_of(label.to(lang)): name for name, label in labels.items() for lang in ("ja", "en")}
        return {**worded, **vocabulary().forces, **{key_of(name): name for name in self.forces}, **vocabulary().labels}

    @cached_property
    def wanted(self) -> Wanted:
        mapped = (heading(0, item.data) for _name, item in self.options.mapped())
        known = {at.key for at in mapped if not any(partings(at, {}))}
        known.update(*(one.headings for one in self.dialects))
        return Wanted(self.is_header, lambda at: at.key in known or bool(self.meaning(at)), self.dialects)

    def meaning(self, at: ColumnHeading) -> str:
        """A heading may give a force in words and then by name."""
        keys = [key_of(word) for word in at.name.split()]
        names = {self.words.get(key, "") for key in keys}
        return self.words.get(at.key) or (names.pop() if len(names) == 1 and len(set(keys)) > 1 else "")

    def is_force(self, at: ColumnHeading) -> bool:
        """In any dialect, or in none."""
        known = any(at.key in one.forces for one in (*self.dialects, *built_in().values()))
        return known or self.meaning(at) not in ("", *LABELS)

    def is_header(self, headings: Sequence[ColumnHeading]) -> bool:
        layout, keys = self.layout(headings), {at.key for at in headings}
        if layout.dialect and keys & layout.dialect.other_tables:
            return False
        return ELEMENT in layout.labels and bool(layout.forces)

    def names_members(self, headings: Sequence[ColumnHeading]) -> bool:
        return ELEMENT in self.layout(headings).labels

    def dialect(self, headings: Sequence[ColumnHeading]) -> tuple[Dialect | None, bool]:
        keys = {at.key for at in headings}
        likely = None
        for dialect in (one for one in self.dialects if not keys.isdisjoint(one.forces)):
            # Its other headings are common words, so only its column of nodes shows it.
            if not self.named and dialect.listing and keys.isdisjoint(dialect.labels.get(NODE, keys)):
                continue
            telling = (keys & dialect.forces.keys()) - self.words.keys()
            has_member = any(keys.issuperset(way) for way in dialect.members)
            labels = {key for label in (LOAD, POSITION) for key in dialect.labels.get(label, ())}
            if self.named or (has_member and telling and (keys & labels or dialect.forces_in_any_table)):
                return dialect, True
            only_its_own = has_member and dialect.headings.issuperset(keys & self.words.keys())
            if dialect.forces_in_any_table and (telling or only_its_own):
                likely = dialect
        return likely, False

    def layout(self, headings: Sequence[ColumnHeading]) -> ForceLayout:
        """The job's map comes first, then the dialect, then the words that mean the same in any table."""
        layout = ForceLayout(*self.dialect(headings))
        mapped = {at: name for name, item in self.options.mapped() for at in self.options.matches(item, headings)}
        taken, skipped = {name for name, _item in self.options.mapped()}, self.options.skipped(headings)
        native = layout.dialect.forces if layout.dialect else {}
        for at, name in mapped.items():
            own, position = native.get(at.key, ("", ""))
            layout.add(at, name, position if own == name else "", own)
        free = [at for at in headings if at.text and at not in mapped and at not in skipped]
        if layout.dialect:
            _add_own(layout, layout.dialect, headings, free, self.joined_names)
        settled = layout.used | set(layout.displaced) | {at for at, _other, _name in layout.clashes}
        # Beside a program's own column for something, another is one that a user added.
        taken |= {*layout.labels, *(one.name for one in layout.forces)} if layout.sure else set()
        for at in (at for at in free if at not in settled):
            if (name := self.meaning(at)) and name not in taken:
                layout.add(at, name)
        if ELEMENT not in (*layout.labels, *taken):
            for at in (at for at in free if at.key == "id"):
                layout.add(at, ELEMENT)
        return layout


def _add_own(
    layout: ForceLayout,
    dialect: Dialect,
    headings: Sequence[ColumnHeading],
    free: Sequence[ColumnHeading],
    joined: bool,
) -> None:
    by_key = {at.key: at for at in reversed(free)}
    ways = sorted(dialect.members, key=lambda way: joined and len(way) == 1)
    if way := next((way for way in ways if by_key.keys() >= set(way)), None):
        layout.labels.setdefault(ELEMENT, [by_key[key] for key in way])
    for label, keys in dialect.labels.items():
        found = [at for key in keys for at in (headings if label in _ESSENTIAL else free) if at.key == key]
        if found:
            layout.labels.setdefault(label, found if label == STEP else found[:1])
    mapped = {(one.name, one.position) for one in layout.forces}
    for at in free:
        if own := dialect.forces.get(at.key):
            if own in mapped or (own[0], "") in mapped:
                layout.displaced.append(at)
            else:
                layout.add(at, *own, own[0])
        elif at.key in dialect.unchecked:
            layout.unchecked.append(at)
