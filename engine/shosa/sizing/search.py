"""Tries candidates from the lightest up: quickly as arrays, and then each that survives with the ordinary check."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.evaluation.notes import refused
from shosa.files.tree import Yaml
from shosa.formula.arrays import Floats, Indices
from shosa.job.batches import Batch, member_scope
from shosa.job.checking import check_job
from shosa.job.design_rows import design_rows
from shosa.job.model import Job, Member
from shosa.job.results import JobResult
from shosa.job.rows import check_rows
from shosa.job.situations import Situation
from shosa.job.verdicts import NG, OK, MemberResult, passes, worst
from shosa.sizing.candidates import Candidates, candidates
from shosa.sizing.groups import Group, SizingRules, read_groups
from shosa.text import Text, _

RUNNERS_UP = 3
#: Candidates that are screened at once, at first and at most; and candidates times rows of forces.
FIRST_CHUNK, MOST_CHUNK, MOST_CELLS = 2048, 32_768, 131_072


@dataclass(frozen=True, eq=False)
class Candidate:
    """What a group has, or could have."""

    #: For each member's id, the keys that change, as a job writes them.
    changes: Mapping[str, Mapping[str, Yaml]]
    results: tuple[MemberResult, ...]
    #: Of all the group's members, in the unit that the edition's clause declares. None if it is not sized.
    weight: float | None

    @property
    def verdict(self) -> str:
        return worst(result.verdict for result in self.results)

    @property
    def governing(self) -> MemberResult:
        return max((one for one in self.results if one.verdict == self.verdict), key=lambda one: one.ratio or 0.0)


@dataclass(frozen=True, eq=False)
class Sized:
    group: Group
    before: Candidate
    #: Those that pass, lightest first.
    passing: tuple[Candidate, ...] = ()
    tried: int = 0
    #: Why there are none.
    reason: Text | None = None

    @property
    def after(self) -> Candidate:
        return self.passing[0] if self.passing else self.before

    def as_dict(self) -> dict[str, object]:
        key, first = self.group.rules.key if self.group.rules else None, self.group.members[0]

        def shown(option: Candidate) -> dict[str, object]:
            return {
                "value": option.changes[first.id][key] if option.changes and key else first.content[key or ""].data,
                "changes": option.changes,
                "weight": option.weight,
                "ratio": option.governing.ratio,
                "governing": option.governing.governing.id,
                "verdict": option.verdict,
                "provisional": any(result.provisional for result in option.results),
            }

        return {
            "members": [member.id for member in self.group.members],
            "key": key,
            "before": shown(self.before),
            "best": shown(self.after) if self.passing else None,
            "runners_up": [shown(option) for option in self.passing[1:]],
            "tried": self.tried,
            "reason": str(self.reason) if self.reason else None,
        }


@dataclass(frozen=True, eq=False)
class Sizing:
    job: Job
    groups: tuple[Sized, ...]

    @property
    def unit(self) -> str:
        steps = (rules.clause.steps[rules.at["minimise"].data] for one in self.groups if (rules := one.group.rules))
        return next((step.unit.text for step in steps if step.unit), "")

    @property
    def weights(self) -> tuple[float, float]:
        """Before and after."""
        return sum(one.before.weight or 0 for one in self.groups), sum(one.after.weight or 0 for one in self.groups)

    @property
    def result(self) -> JobResult:
        """Of the members as they are after sizing."""
        return JobResult(self.job, tuple(result for one in self.groups for result in one.after.results), ())

    def as_dict(self) -> dict[str, object]:
        return {
            "edition": self.job.code.name,
            "verdict": self.result.verdict,
            "provisional": self.result.provisional,
            "weight": {"before": self.weights[0], "after": self.weights[1], "unit": self.unit},
            "groups": [group.as_dict() for group in self.groups],
        }


def size_job(
    job: Job, only: Collection[str] | None = None, progress: Callable[[int, int], None] | None = None
) -> Sizing:
    """`only` limits it to the groups that hold these members."""
    groups = read_groups(job, only)
    members = tuple(member for group in groups for member in group.members)
    present = {result.member: result for result in check_job(replace(job, members=members)).members}
    sized = []
    for group in groups:
        sized.append(_size(job, group, tuple(present[member] for member in group.members)))
        if progress:
            progress(len(sized), len(groups))
    return Sizing(job, tuple(sized))


def _size(job: Job, group: Group, present: tuple[MemberResult, ...]) -> Sized:
    rules = group.rules
    before = Candidate({}, present, float(_weight(rules, group.members)) if rules else None)
    if group.left or not rules:
        return Sized(group, before, reason=group.left)
    for check in (check for result in present for check in result.checks if check.verdict != OK):
        # Forces that are missing are missing for every candidate.
        if not check.case:
            return Sized(group, before, reason=_("nothing passes: {cause}", cause=check.reason or check.label))
    pool = candidates(group)
    weights = _weights(rules, group, pool)
    order = np.argsort(weights, kind="stable")[: np.count_nonzero(np.isfinite(weights))]
    # The member that is worst off now rules out the most.
    members = [result.member for result in sorted(present, key=lambda result: -(result.ratio or 0))]
    forces = {member: list(_worst_first(job, member)) for member in members}
    passing: list[Candidate] = []
    start, size = 0, FIRST_CHUNK
    while start < len(order) and len(passing) <= RUNNERS_UP:
        alive: Indices = order[start : start + size]
        for member in members:
            for situation, rows in forces[member]:
                alive = _survivors(job, member, situation, rows, pool, alive)
        # Further limit states are not screened, so many survivors may yet fail.
        count = RUNNERS_UP + 1
        while len(alive) and len(passing) <= RUNNERS_UP:
            few, alive, count = alive[:count], alive[count:], min(4 * count, FIRST_CHUNK)
            passing += [option for option in _checked(job, group, pool, few, weights) if option.verdict == OK]
        start, size = start + size, min(4 * size, MOST_CHUNK)
    return Sized(
        group,
        before,
        tuple(passing[: RUNNERS_UP + 1]),
        len(pool),
        None if passing else _why_not(job, group, pool, order, weights),
    )


def _weight(rules: SizingRules, members: Sequence[Member]) -> float | Floats:
    """Infinite for what cannot be made."""
    total: float | Floats = 0.0
    for member in members:
        scope = member_scope(rules.code, member)
        value = scope.run.start(rules.clause, member=scope).value(rules.at["minimise"].data)
        total += np.where(refused(value.notes), np.inf, value.data / value.unit.factor)
        scope.release()
    return total


def _weights(rules: SizingRules, group: Group, pool: Candidates) -> Floats:
    weights = np.empty(len(pool))
    for start in range(0, len(pool), MOST_CELLS):
        index = np.arange(start, min(start + MOST_CELLS, len(pool)))
        weights[index] = _weight(rules, [pool.applied(member, index) for member in group.members])
    return weights


def _batch(job: Job, member: Member) -> Batch:
    return Batch(member.kind, (member,), member.inputs, member_scope(job.code, member))


def _worst_first(job: Job, member: Member) -> Iterator[tuple[Situation | None, dict[str, Floats]]]:
    """For each situation the member's distinct rows of design forces, those hardest on its present section first."""
    for situation, forces in design_rows(job, member):
        rows = np.unique(np.stack(list(forces.values())), axis=1)
        distinct = dict(zip(forces, rows, strict=True))
        checks = check_rows(_batch(job, member), np.zeros(1, np.intp), distinct, situation=situation)
        worst_ratio = np.fmax.reduce([np.zeros(rows.shape[1]), *(check.ratio for check in checks)])
        yield situation, dict(zip(forces, rows[:, np.argsort(-worst_ratio, kind="stable")], strict=True))


def _survivors(
    job: Job,
    member: Member,
    situation: Situation | None,
    forces: Mapping[str, Floats],
    pool: Candidates,
    index: Indices,
) -> Indices:
    if not len(index):
        return index
    batch, alive = _batch(job, pool.applied(member, index)), np.arange(len(index))
    start, count = 0, len(next(iter(forces.values())))
    while start < count and len(alive):
        stop = start + (max(MOST_CELLS // len(alive), 1) if start else 1)
        passing = np.ones(len(alive), bool)
        rows = {name: data[start:stop, None] for name, data in forces.items()}
        for check in check_rows(batch, alive, rows, situation=situation):
            passing &= (~check.applies | passes(check.ratio)).all(axis=0)
        start, alive = stop, alive[passing]
    batch.scope.release()
    return index[alive]


def _checked(job: Job, group: Group, pool: Candidates, index: Indices, weights: Floats) -> Iterator[Candidate]:
    members = tuple(pool.applied(member, one) for one in index for member in group.members)
    results, size = check_job(replace(job, members=members)).members, len(group.members)
    for number, one in enumerate(index):
        changes = {member.id: pool.changes(member, one) for member in group.members}
        yield Candidate(changes, tuple(results[number * size : (number + 1) * size]), float(weights[one]))


def _why_not(job: Job, group: Group, pool: Candidates, order: Indices, weights: Floats) -> Text:
    if not len(order):
        return _("nothing passes: {cause}", cause=_("the ranges leave no candidate that can be made"))
    heaviest = next(_checked(job, group, pool, order[-1:], weights))
    check = heaviest.governing.governing
    cause = _("even the heaviest of {count} candidates fails ({check})", count=f"{len(order):,}", check=check.label)
    return _("nothing passes: {cause}", cause=cause if check.verdict == NG else check.reason or cause)
