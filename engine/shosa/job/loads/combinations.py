"""Spells out every combination that a limit state's patterns, or the engineer's list, stand for.

None is passed over as unlikely to govern: with several forces a load helps one check and hurts another. Only a proof
rules one out (see shosa.job.pruning).
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from shosa.edition.code import Entered
from shosa.errors import Place, error
from shosa.evaluation.notes import Note
from shosa.formula.arrays import Indices
from shosa.job.loads.reader import Listed, Load, grouped
from shosa.job.loads.rules import ABSENT, LISTED, Pattern, State
from shosa.job.loads.terms import FactoredLoad, Variant
from shosa.job.situations import Situation
from shosa.tables.load_names import MAX
from shosa.text import Text, _, verbatim

MOST_COMBINATIONS = 1_000_000
MOST_TERMS = 80

#: The numbers of the terms that one load, or one group, may contribute: one each, or for a range two. 0 is none.
LoadChoices = list[tuple[int, ...]]


@dataclass(frozen=True, eq=False)
class Combinations:
    state: State
    #: Term n is `terms[n - 1]`.
    terms: Sequence[FactoredLoad] = ()
    #: A row for each combination, with the numbers of its terms in the order in which they are added.
    table: Indices = field(default_factory=lambda: np.zeros((0, 1), dtype=np.int32))
    #: Each pattern or listed combination, with the rows that it gives.
    origins: Sequence[tuple[Pattern | Listed, range]] = ()
    #: Why some or all loads could not be combined, and which factors are unverified.
    notes: tuple[Note, ...] = ()
    #: The rows at which another load takes the lead, or another pattern begins.
    breaks: Sequence[int] = ()
    _labels: dict[int, Text] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.table)

    @cached_property
    def loads(self) -> frozenset[Load]:
        """Those that act in some combination."""
        used = np.flatnonzero(np.bincount(self.table.ravel())).tolist()
        return frozenset(self.terms[number - 1].variant.load for number in used if number)

    def origin(self, row: int) -> tuple[Pattern | Listed, range]:
        return next(pair for pair in self.origins if row in pair[1])

    def by_situation(self) -> Iterator[tuple[Situation | None, range]]:
        """Runs of rows with one situation."""
        for _id, run in itertools.groupby(self.origins, lambda pair: pair[0].situation and pair[0].situation.id):
            origins = list(run)
            yield origins[0][0].situation, range(origins[0][1].start, origins[-1][1].stop)

    def groups(self, rows: range, size: int) -> list[range]:
        """These rows in runs of about this size, cut where possible so that the combinations of each are alike."""
        edges = [rows.start]
        for stop in [*(row for row in self.breaks if rows.start < row < rows.stop), rows.stop]:
            if (start := edges[-1]) + size // 2 <= stop or stop == rows.stop:
                count = max(round((stop - start) / size), 1)
                edges += [start + (stop - start) * part // count for part in range(1, count + 1)]
        return list(itertools.starmap(range, itertools.pairwise(edges)))

    def terms_of(self, row: int) -> list[FactoredLoad]:
        return [self.terms[number - 1] for number in self.table[row].tolist() if number]

    def formula(self, row: int) -> str:
        signed = [(float(term.factor.data), term.variant.name) for term in self.terms_of(row)]
        text = " ".join(f"{'-' if factor < 0 else '+'} {round(abs(factor), 4)} {name}" for factor, name in signed)
        # Brackets keep a spreadsheet from taking a leading minus for a formula.
        return text.removeprefix("+ ") if text[:1] != "-" else f"(-{text[2:]})"

    def label(self, row: int) -> Text:
        if row not in self._labels:
            origin, rows = self.origin(row)
            text = self.formula(row) or "0"
            if isinstance(origin, Listed):
                text = origin.name if len(rows) == 1 else f"{origin.name}: {text}"
            self._labels[row] = verbatim(text)
        return self._labels[row]


@dataclass
class Speller:
    state: State
    variants: Mapping[Load, Sequence[Variant]]
    #: Of the loads that are plain envelopes.
    corners: Mapping[Load, Sequence[Variant]]
    kinds: Mapping[Load, str]
    term: Callable[[Variant, str, Entered | None], FactoredLoad]
    numbers: dict[tuple[Variant, str, Entered | None], int] = field(default_factory=dict)
    terms: list[FactoredLoad] = field(default_factory=list)

    def spell(self, origins: Sequence[Pattern | Listed], place: Place) -> Combinations:
        products: dict[Pattern | Listed, list[list[LoadChoices]]] = {}
        count = 0
        for origin in origins:
            for slots in [self.listed(origin)] if isinstance(origin, Listed) else self.patterned(origin):
                products.setdefault(origin, []).append(slots)
                count += math.prod(map(len, slots))
                _refuse_too_many(count, slots, place)
        width = max((sum(len(one[0]) for one in slots) for many in products.values() for slots in many), default=0)
        tables: list[Indices] = [np.zeros((0, width or 1), dtype=np.int32)]
        spans, count = [], 0
        for origin, many in products.items():
            own = [_product(slots, width or 1) for slots in many]
            # Without permanent loads there is a combination of nothing at all.
            own = [table[table.any(axis=1) | isinstance(origin, Listed)] for table in own]
            own += self.at_corners(np.concatenate(own), count, place)
            tables += own
            spans.append((origin, range(count, count := count + sum(map(len, own)))))
        breaks = sorted(set(itertools.accumulate(map(len, tables))))
        return Combinations(self.state, self.terms, np.concatenate(tables), spans, breaks=breaks)

    def at_corners(self, table: Indices, before: int, place: Place) -> list[Indices]:
        """For each corner, the combinations of envelopes' sides with all their envelopes taken there together."""
        terms = {
            number: term
            for number, term in enumerate(self.terms, 1)
            if (corners := self.corners.get(term.variant.load)) and term.variant in (corners[0].sides or ())
        }
        # Each combination is there with every choice of sides, so that with all at their maximum stands for the rest.
        lower = [number for number, term in terms.items() if term.variant.side != MAX]
        seeds = table[np.isin(table, list(terms)).any(axis=1) & ~np.isin(table, lower).any(axis=1)]
        if not len(seeds):
            return []
        count = max(map(len, self.corners.values()))
        _refuse_too_many(before + len(table) + len(seeds) * count, (), place)
        changed = np.tile(np.arange(len(self.terms) + 1, dtype=np.int32), (count, 1))
        for number, term in terms.items():
            # The corners are listed so that the opposite of each is as far from the other end.
            corners = self.corners[term.variant.load][:: -1 if term.factor.data < 0 else 1]
            if number not in lower:
                changed[:, number] = [self.number(corner, term.role, term.listed) for corner in corners]
        return list(changed[:, seeds])

    def number(self, variant: Variant, role: str, listed: Entered | None = None) -> int:
        if role == ABSENT:
            return 0
        if (variant, role, listed) not in self.numbers:
            term = self.term(variant, role, listed)
            nothing = not term.factor.refusal and term.factor.data == 0
            self.terms += [] if nothing else [term]
            self.numbers[variant, role, listed] = 0 if nothing else len(self.terms)
        return self.numbers[variant, role, listed]

    def choices(self, load: Load, roles: Sequence[str]) -> list[tuple[int, int]]:
        """Each term that a load may be, with the term that takes it away again. Equal factors count once."""
        found: dict[object, tuple[int, int]] = {}
        for variant, role in itertools.product(self.variants[load], roles):
            number, back = self.number(variant, role), self.number(variant, self.state.counterpart(role))
            factor = self.terms[number - 1].factor if number else None
            found.setdefault((variant, factor.refusal or float(factor.data)) if factor else None, (number, back))
        return list(found.values())

    def options(self, choices: Sequence[tuple[int, int]]) -> LoadChoices:
        distinct = list(dict.fromkeys(choices))
        if not self.state.range:
            return [(number,) for number, _back in distinct]
        # A range and its opposite tie, and the one that adds a load reads better than the one that subtracts it.
        pairs = itertools.permutations(sorted(distinct, key=lambda choice: not choice[0]), 2)
        return [(one[0], other[1]) for one, other in pairs] or [(0, 0)]

    def patterned(self, pattern: Pattern) -> Iterator[list[LoadChoices]]:
        # The factors of a pattern that does not arise must not make the job provisional.
        if pattern.lead and pattern.lead.keys().isdisjoint(self.kinds.values()):
            return
        groups = grouped(self.kinds)
        others = [self.among(pattern, group) for group in groups]
        if not pattern.lead:
            yield others
        for index, group in enumerate(groups):
            leading = [load for load in group if self.kinds[load] in pattern.lead]
            if choices := [one for load in leading for one in self.choices(load, pattern.lead[self.kinds[load]])]:
                yield [*others[:index], self.options(choices), *others[index + 1 :]]

    def among(self, pattern: Pattern, group: Sequence[Load]) -> LoadChoices:
        """One load of the group acts. None does only if each of them may be left out."""
        roles = {load: pattern.others.get(self.kinds[load], (ABSENT,)) for load in group}
        if not all(ABSENT in own for own in roles.values()):
            roles = {load: tuple(role for role in own if role != ABSENT) for load, own in roles.items()}
        return self.options([one for load, own in roles.items() for one in self.choices(load, own)])

    def listed(self, listed: Listed) -> list[LoadChoices]:
        """As written, but for each side of an envelope. In a range each load may also be off."""
        slots = []
        for load, factor in listed.factors.items():
            back = Entered(-factor.data, factor.place, f"-({factor.written})") if self.state.range else None
            choices = [
                (self.number(variant, LISTED, factor), self.number(variant, LISTED, back) if back else 0)
                for variant in self.variants[load]
            ]
            slots.append(self.options([(0, 0), *choices] if back else choices))
        return slots


def _refuse_too_many(count: int, slots: Sequence[LoadChoices], place: Place) -> None:
    if count > MOST_COMBINATIONS:
        message = _(
            "these loads make more combinations than the limit of {most}. Give loads that exclude each other "
            'the same "group", or list the combinations yourself.',
            most=f"{MOST_COMBINATIONS:,}",
        )
        raise error(message, place)
    if sum(len(options[0]) for options in slots) > MOST_TERMS:
        raise error(_("a combination has more terms than the limit of {most}", most=MOST_TERMS), place)


def _product(slots: Sequence[LoadChoices], width: int) -> Indices:
    count = math.prod(map(len, slots))
    table, column, run = np.zeros((count, width), dtype=np.int32), 0, count
    for options in slots:
        run //= len(options)
        table[:, column : column + len(options[0])] = np.array(options)[np.arange(count) // run % len(options)]
        column += len(options[0])
    return table
