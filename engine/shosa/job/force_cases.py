"""The three sources of design forces: a member's own cases, the rows of a table, and combinations of loads.

Each gives blocks of arrays for checking, and any one row as a ForceCase for tracing. Both come from the same clauses.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce

import numpy as np
from numpy.typing import NDArray

from shosa.edition.clause import Clause, Input
from shosa.edition.code import SITUATION, Entered
from shosa.evaluation.enclosure import Enclosures, Trace
from shosa.evaluation.notes import refused
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Scope, Value
from shosa.formula.arrays import Bools, Data, Floats, Indices, Mask
from shosa.formula.intervals import UNBOUNDED, Interval, exactly
from shosa.job.loads.combinations import Combinations
from shosa.job.loads.force_rows import COMPONENT, LOAD
from shosa.job.loads.plan import Plan
from shosa.job.loads.points import Points
from shosa.job.loads.reader import Load
from shosa.job.loads.rules import EFFECT, FACTOR, State
from shosa.job.loads.terms import Acting, FactoredLoad, acting, load_call, total
from shosa.job.model import Effect, ForceCase
from shosa.job.situations import Situation, as_inputs, in_force
from shosa.tables.columns import Scalar
from shosa.tables.vocabulary import vocabulary
from shosa.text import Text, _, verbatim

#: Forces with a row for each combination and a column for each point; and where they exist, or True for everywhere.
CaseForces = tuple[dict[str, Floats], Mask]
#: Each situation, with which of some points and which combinations have it.
BySituation = Iterator[tuple[Situation | None, slice | Indices | list[int], range]]


@dataclass(frozen=True, eq=False)
class OwnCases:
    state: State
    clause: Clause
    forces: Mapping[str, Input]
    cases: Sequence[ForceCase]
    count = 1

    def by_situation(self, points: Indices) -> BySituation:
        return _by_point(self.clause, [self.cases[point].situation for point in points.tolist()], None)

    def block(self, points: Indices, _combinations: Indices) -> CaseForces:
        given = [self.cases[point].forces for point in points.tolist()]
        return {
            name: np.array([[one[name].data if name in one else 0.0 for one in given]]) for name in self.forces
        }, True

    def case(self, point: int, _combination: int, _member: str) -> ForceCase:
        case = self.cases[point]
        if self.state.checks is None and case.forces.keys() <= self.forces.keys():
            return case
        forces = {name: entry for name, entry in case.forces.items() if name in self.forces}
        return ForceCase(case.label, forces, case.position, self.state, in_force(self.clause, case.situation))


@dataclass(frozen=True, eq=False)
class TableRows:
    state: State
    clause: Clause
    forces: Mapping[str, Input]
    points: Points
    #: What each text in the column of situations stands for.
    situations: Sequence[Situation | None]
    count = 1

    def by_situation(self, points: Indices) -> BySituation:
        codes = (
            self.points.rows.labels[SITUATION].codes.take(self.points.first.take(points))
            if any(self.situations)
            else None
        )
        return _by_point(self.clause, self.situations, codes)

    def block(self, points: Indices, _combinations: Indices) -> CaseForces:
        rows = self.points.first.take(points)
        # A table that is in the order of its members needs no copying.
        in_order = rows[-1] - rows[0] == len(rows) - 1 and (rows[1:] > rows[:-1]).all()
        picked = slice(rows[0], rows[-1] + 1) if in_order else rows
        return {name: self.points.rows.forces[name][picked][None, :] for name in self.forces}, True

    def case(self, point: int, _combination: int, member: str) -> ForceCase:
        return _RowCase(self, point, member)


def _by_point(clause: Clause, stated: Sequence[Situation | None], codes: Indices | None) -> BySituation:
    """Point i has the situation `stated[codes[i]]`, or without codes `stated[i]`."""
    groups: dict[str, list[int]] = {}
    for number, situation in enumerate(stated):
        groups.setdefault(situation.id if situation else "", []).append(number)
    for numbers in groups.values():
        chosen = (
            slice(None) if len(groups) == 1 else numbers if codes is None else np.flatnonzero(np.isin(codes, numbers))
        )
        if isinstance(chosen, slice) or len(chosen):
            yield in_force(clause, stated[numbers[0]]), chosen, range(1)


@lru_cache(maxsize=4096)
def _named(load: str, component: str) -> Text | None:
    text = f"{load}[{component}]" if component.strip("-") else load
    return verbatim(text) if text else None


def _marked(label: Text, points: Points) -> Text:
    return _("{case}, {force} reversed", case=label, force=vocabulary().moment) if points.mirrored else label


class _RowCase(ForceCase):
    def __init__(self, source: TableRows, point: int, member: str) -> None:
        self.source, self.state, self.row = source, source.state, source.points.first.item(point)
        self.point, self.member = point, member

    @property
    def label(self) -> Text | None:  # type: ignore[override]
        points = self.source.points
        named = _named(points.rows.labels[LOAD][self.row], points.rows.labels[COMPONENT][self.row])
        return _marked(named or _("row {row}", row=points.rows.place(self.row, LOAD).line), points)

    @property
    def position(self) -> str:  # type: ignore[override]
        return self.source.points.position(self.point, self.member)

    @property
    def situation(self) -> Situation | None:  # type: ignore[override]
        rows = self.source.points.rows
        stated = self.source.situations[rows.labels[SITUATION].codes.item(self.row)]
        return in_force(self.source.clause, stated and replace(stated, place=rows.place(self.row, SITUATION)))

    @cached_property
    def forces(self) -> Mapping[str, Entered]:  # type: ignore[override]
        return {name: self.source.points.rows.entry(self.row, name) for name in self.source.forces}


@dataclass(frozen=True, eq=False)
class _Slot:
    """One term of the sum. It has a factor in each combination, and a row of the effects or -1."""

    factors: Floats
    variants: Indices
    #: The rows that occur. Where no load fills the slot, the first stands in, with a factor of zero.
    acts: Indices

    def pick(self, effects: NDArray[Scalar], combinations: Indices) -> NDArray[Scalar]:
        if len(self.acts) == 1:
            return effects[self.acts]
        rows = np.maximum(self.variants[combinations], self.acts[0])
        return effects[rows[:, 0]] if rows.shape[1] == 1 else np.take_along_axis(effects, rows, axis=0)

    def around(self, effects: Floats, groups: Sequence[range]) -> Interval:
        if len(self.acts) == 1:
            return exactly(effects[self.acts])
        own = [effects[np.unique(np.maximum(self.variants[one.start : one.stop], self.acts[0]))] for one in groups]
        return Interval(np.array([rows.min(axis=0) for rows in own]), np.array([rows.max(axis=0) for rows in own]))


@dataclass(frozen=True, eq=False)
class Combined:
    state: State
    clause: Clause
    forces: Mapping[str, Input]
    points: Points
    plan: Plan
    combinations: Combinations

    @property
    def count(self) -> int:
        return len(self.combinations)

    def by_situation(self, _points: Indices) -> BySituation:
        return ((in_force(self.clause, stated), slice(None), rows) for stated, rows in self.combinations.by_situation())

    @cached_property
    def numbers(self) -> dict[FactoredLoad, int]:
        """The row of `effects` that is each term's."""
        return {term: self.points.numbers[term.variant] for term in self.combinations.terms}

    @cached_property
    def slots(self) -> list[_Slot]:
        terms = self.combinations.terms
        factors, variants = (
            np.array([0.0, *(term.factor.data for term in terms)]),
            np.array([-1, *self.numbers.values()]),
        )
        return [
            _Slot(factors[column], variants[column], acts)
            for column in self.combinations.table.T
            if len(acts := np.unique(variants[column[column > 0]]))
        ]

    def omitted(self, names: Iterable[str]) -> Iterator[tuple[Load, str, Bools]]:
        """Each load of the combinations that does not give one of these effects everywhere, and the points where."""
        rows = self.points.rows
        own = {number: term.variant.load for term, number in self.numbers.items() if not term.variant.sides}
        for name in names:
            if (without := np.array([name not in part.names for part in rows.parts])).any():
                for number, load in own.items():
                    index = self.points.index[number]
                    yield load, name, (index >= 0) & without.take(rows.part_of.take(index))

    def effects(self, name: str, points: Indices) -> Floats:
        """One force, with a row for each variant or corner and a column for each point. Zero where a load lacks it."""
        index = self.points.rows_giving(name, points)
        effects: Floats = self.points.rows.forces[name].take(index)
        return effects if index.min(initial=0) >= 0 else np.where(index >= 0, effects, 0.0)

    def block(self, points: Indices, combinations: Indices) -> CaseForces:
        """`combinations` has a column for each point, or one for all."""
        shape, factors = (len(combinations), len(points)), [slot.factors[combinations] for slot in self.slots]
        if not self.slots:
            return {name: np.zeros(shape) for name in self.forces}, True
        forces = {}
        for name in self.forces:
            effects = self.effects(name, points)
            own = [slot.pick(effects, combinations) for slot in self.slots]
            summed, _terms = self._sum(name, list(zip(factors, own, strict=True)))
            forces[name] = np.broadcast_to(summed.data, shape)
            summed.scope.release()
        present = self.points.rows_giving(next(iter(self.forces)), points) >= 0
        if present.all():
            return forces, True
        exist = (slot.pick(present, combinations) | (slot.variants[combinations] < 0) for slot in self.slots)
        return forces, reduce(np.logical_and, exist)

    def bounds(self, name: str, points: Indices, groups: Sequence[range]) -> Interval:
        """On one force, with a row for each group of combinations and a column for each point."""
        effects, starts, box = self.effects(name, points), [group.start for group in groups], {}
        summed, terms = self._sum(name, [(np.float64(1), np.float64(1))] * len(self.slots))
        for term, slot in zip(terms, self.slots, strict=True):
            factors = slot.factors[: groups[-1].stop, None]
            box[term.values[FACTOR]] = Interval(*(end.reduceat(factors, starts) for end in (np.minimum, np.maximum)))
            box[term.values[EFFECT]] = slot.around(effects, groups)
        found = Enclosures(Trace(summed.scope.run, box)).of(summed, box)
        low, high = UNBOUNDED if np.any(refused(found.notes)) else found.bounds
        return Interval(*(np.broadcast_to(end, (len(groups), len(points))) for end in (low, high)))

    def _sum(self, name: str, slots: Sequence[tuple[Data, Data]]) -> tuple[Value, list[Acting]]:
        """The sum clause's result for these factors and effects, and its terms."""
        assert self.plan.rules
        sample, force = self.combinations.terms[0].factor, self.forces[name]
        terms = [
            acting(sample.scope, force, Entered(effect), replace(sample, data=factor, notes={}))
            for factor, effect in slots
        ]
        return total(Run(self.plan.code), self.plan.rules, force, terms), terms

    def case(self, point: int, combination: int, member: str) -> ForceCase:
        return _CombinedCase(self, point, combination, member)


class _CombinedCase(ForceCase):
    def __init__(self, source: Combined, point: int, combination: int, member: str) -> None:
        self.source, self.state = source, source.state
        self.point, self.combination, self.member = point, combination, member

    @property
    def label(self) -> Text | None:  # type: ignore[override]
        return _marked(self.source.combinations.label(self.combination), self.source.points)

    @property
    def position(self) -> str:  # type: ignore[override]
        return self.source.points.position(self.point, self.member)

    @property
    def situation(self) -> Situation | None:  # type: ignore[override]
        return in_force(self.source.clause, self.source.combinations.origin(self.combination)[0].situation)

    @cached_property
    def forces(self) -> Mapping[str, Entered]:  # type: ignore[override]
        block, _valid = self.source.block(np.array([self.point]), np.array([[self.combination]]))
        return {name: Entered(data[0, 0]) for name, data in block.items()}

    @cached_property
    def effects(self) -> list[tuple[FactoredLoad, dict[str, Entered]]]:
        points, found = self.source.points, []
        rows = {name: points.rows_giving(name, np.array([self.point])) for name in self.source.forces}
        for term in self.source.combinations.terms_of(self.combination):
            number = self.source.numbers[term]
            found.append((term, {name: points.rows.entry(own.item(number), name) for name, own in rows.items()}))
        return found

    @cached_property
    def terms(self) -> tuple[Effect, ...]:  # type: ignore[override]
        plan, found = self.source.plan, []
        for term, forces in self.effects:
            load, call, kind = term.variant.load, term.factor.scope, plan.kinds[term.variant.load]
            share = float(call.value("share").data) if "share" in call.clause.steps else 1.0
            word = "" if kind.refusal else str(kind.data)
            found.append(Effect(load, term.variant.name, word, term.role, float(term.factor.data), share, forces))
        return tuple(found)

    def start(self, checks: Clause, member: Scope) -> Scope:
        run, rules, clause = member.run, self.source.plan.rules, self.state.checks or checks
        if not self.effects or not rules:
            return super().start(checks, member)
        calls = []
        for term, forces in self.effects:
            # A member's combinations share the call for a load in a role, so its factor is derived once.
            if not isinstance(call := member.searches.get((term,)), Scope):
                call = load_call(run, rules, term.variant.load, term.role, term.listed, term.variant.name)
            member.searches[term,] = call
            calls.append((call, forces))
        sums = {
            name: total(run, rules, force, [acting(call, force, forces[name]) for call, forces in calls])
            for name, force in self.source.forces.items()
        }
        return run.start(clause, Supplied(as_inputs(self.situation)), member=member, **sums)


CaseSource = OwnCases | TableRows | Combined
