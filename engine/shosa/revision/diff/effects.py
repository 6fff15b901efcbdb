"""What a revision does to a job: whose ratio moves, who turns NG, and which clause is the cause.

A clause is a cause if it alone makes a difference: put into the old edition, or taken back out of the new one.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass

from shosa.edition.assemble import assemble
from shosa.edition.code import DesignCode
from shosa.edition.revision import overlaid
from shosa.errors import InputError
from shosa.evaluation.trace import in_order
from shosa.files.tree import Cursor
from shosa.job.checking import check_job
from shosa.job.model import Job
from shosa.job.results import JobResult
from shosa.job.tracing import trace_member
from shosa.job.verdicts import NG, NOT_CHECKED, CheckResult, MemberResult
from shosa.revision.diff.changes import ADDED, CHANGED, REMOVED, EditionDiff

#: A rearranged formula rounds differently in its last bits.
CLOSE = 1e-9
#: Stands among the causes for a change to the edition's own settings.
SETTINGS = "edition.yaml"

Result = CheckResult | MemberResult
Members = Mapping[str, MemberResult]


@dataclass(frozen=True)
class Cause:
    clause: str
    #: The ratio with this clause alone revised. None if it cannot be revised alone, or if there is no ratio.
    alone: float | None = None
    #: False if the clause only works together with other changes, and is named because the calculation uses it.
    isolated: bool = True

    def as_dict(self) -> dict[str, object]:
        return {"clause": self.clause, "ratio_alone": self.alone, "isolated": self.isolated}


@dataclass(frozen=True, eq=False)
class CheckEffect:
    id: str
    old: CheckResult | None
    new: CheckResult | None
    causes: tuple[Cause, ...]

    def as_dict(self) -> dict[str, object]:
        causes = [cause.as_dict() for cause in self.causes]
        return {"id": self.id, "old": _outcome(self.old), "new": _outcome(self.new), "causes": causes}


@dataclass(frozen=True, eq=False)
class MemberEffect:
    old: MemberResult
    new: MemberResult
    #: The checks that come out differently, whether they govern or not.
    checks: tuple[CheckEffect, ...]
    #: Of the change in the member's own ratio or verdict. Empty if those stay.
    causes: tuple[Cause, ...]

    @property
    def moved(self) -> bool:
        return _differs(self.old, self.new)

    @property
    def turns_ng(self) -> bool:
        return self.new.verdict == NG != self.old.verdict

    def as_dict(self) -> dict[str, object]:
        return {
            "id": self.new.id,
            "old": _outcome(self.old),
            "new": _outcome(self.new),
            "moved": self.moved,
            "turns_ng": self.turns_ng,
            "causes": [cause.as_dict() for cause in self.causes],
            "checks": [check.as_dict() for check in self.checks],
        }


@dataclass(frozen=True, eq=False)
class JobEffect:
    old: JobResult
    new: JobResult
    members: tuple[MemberEffect, ...]

    def as_dict(self) -> dict[str, object]:
        return {
            "old_verdict": self.old.verdict,
            "new_verdict": self.new.verdict,
            "turns_ng": [member.new.id for member in self.members if member.turns_ng],
            "members": [member.as_dict() for member in self.members],
            "warnings": [str(warning) for warning in self.new.warnings],
        }


def _outcome(result: Result | None) -> dict[str, object] | None:
    return {"ratio": result.ratio, "verdict": result.verdict, "provisional": result.provisional} if result else None


def _unchecked(old: Result | None, new: Result | None) -> bool:
    """Whether only one of the two is missing, or could not be checked."""
    return (old is None, old and old.verdict == NOT_CHECKED) != (new is None, new and new.verdict == NOT_CHECKED)


def _moves(old: Result | None, new: Result | None) -> bool:
    if old is None or new is None:
        return old is not new
    if (old.verdict, old.ratio is None) != (new.verdict, new.ratio is None):
        return True
    return not math.isclose(old.ratio or 0.0, new.ratio or 0.0, rel_tol=CLOSE)


def _differs(old: Result | None, new: Result | None) -> bool:
    return _moves(old, new) or bool(old and new and old.provisional != new.provisional)


def job_effect(diff: EditionDiff, read: Callable[[DesignCode], Job]) -> JobEffect:
    """`read` gives the job under an edition. Raises if it is bad input under either of the two."""
    old, new = (check_job(read(code)) for code in (diff.old, diff.new))
    olds = {member.id: member for member in old.members}
    pairs = [(olds[member.id], member) for member in new.members]
    moved = [_moved_checks(*pair) for pair in pairs]
    trials = _Trials.run(diff, read, old, new) if any(moved) else None
    effects = []
    for (before, after), ids in zip(pairs, moved, strict=True):
        checks = [
            CheckEffect(id, _check(before, id), _check(after, id), trials.causes(before, after, id))
            for id in ids
            if trials
        ]
        causes = trials.causes(before, after, None) if trials and _differs(before, after) else ()
        effects.append(MemberEffect(before, after, tuple(checks), causes))
    return JobEffect(old, new, tuple(effects))


def _check(member: MemberResult, id: str) -> CheckResult | None:
    return next((check for check in member.checks if check.id == id), None)


def _moved_checks(old: MemberResult, new: MemberResult) -> list[str]:
    ids = dict.fromkeys(check.id for member in (new, old) for check in member.checks)
    return [id for id in ids if _differs(_check(old, id), _check(new, id))]


@dataclass(frozen=True, eq=False)
class _Trial:
    """The job with some clauses revised and no others, and with all revised but those. None if that cannot be run."""

    clauses: tuple[str, ...]
    alone: Members | None
    without: Members | None


@dataclass(frozen=True, eq=False)
class _Trials:
    diff: EditionDiff
    jobs: tuple[Job, Job]
    trials: tuple[_Trial, ...]
    used: dict[MemberResult, dict[str, set[str]]]

    @classmethod
    def run(cls, diff: EditionDiff, read: Callable[[DesignCode], Job], old: JobResult, new: JobResult) -> _Trials:
        def members(base: DesignCode, other: DesignCode, ids: Collection[str]) -> Members | None:
            try:
                return {member.id: member for member in check_job(read(_mixed(base, other, ids))).members}
            except InputError:
                return None

        def trial(*ids: str) -> _Trial:
            return _Trial(ids, members(diff.old, diff.new, ids), members(diff.new, diff.old, ids))

        changed = [*(clause.id for clause in diff.having(CHANGED)), *[SETTINGS] * bool(diff.settings)]
        if len(changed) == 1:
            results = [{member.id: member for member in result.members} for result in (new, old)]
            return cls(diff, (old.job, new.job), (_Trial(tuple(changed), *results),), {})
        trials = [trial(id) for id in changed]
        bound = [one.clauses[0] for one in trials if one.alone is None and one.without is None]
        trials = [one for one in trials if one.clauses[0] not in bound] + ([trial(*bound)] if bound else [])
        return cls(diff, (old.job, new.job), tuple(trials), {})

    def causes(self, old: MemberResult, new: MemberResult, check: str | None) -> tuple[Cause, ...]:
        """Of the change in one check, or with None in the member as a whole."""

        def part(member: MemberResult) -> Result | None:
            return _check(member, check) if check else member

        # Only the gravest difference is explained: what moves a ratio is not why a check is gone, for instance.
        differs = next(test for test in (_unchecked, _moves, _differs) if test(part(old), part(new)))
        found: list[Cause] = []
        for trial in self.trials:
            tried = [(part(was), part(run[old.id])) for was, run in ((old, trial.alone), (new, trial.without)) if run]
            if tried and not any(differs(*pair) for pair in tried):
                continue
            if tried and len(trial.clauses) == 1:
                alone = part(trial.alone[old.id]) if trial.alone else None
                found.append(Cause(trial.clauses[0], alone.ratio if alone and alone.verdict != NOT_CHECKED else None))
            else:
                found += self._in_use(trial.clauses, old, new, check)
        changed = [id for trial in self.trials for id in trial.clauses]
        found = found or self._in_use(changed, old, new, check)
        # A clause comes or goes through a change to its caller, which is a cause already.
        callers = [cause.clause for cause in found]
        called = _called_by(callers, self.diff.old) | _called_by(callers, self.diff.new)
        appearing = [clause.id for clause in self.diff.having(ADDED, REMOVED) if clause.id in called]
        return (*found, *self._in_use(appearing, old, new, check))

    def _in_use(self, clauses: Iterable[str], old: MemberResult, new: MemberResult, check: str | None) -> list[Cause]:
        def uses(id: str) -> bool:
            return id == SETTINGS or any(
                id in self._used(job, member).get(check or member.governing.id, ())
                for job, member in zip(self.jobs, (old, new), strict=True)
            )

        return [Cause(id, isolated=False) for id in clauses if uses(id)]

    def _used(self, job: Job, member: MemberResult) -> dict[str, set[str]]:
        """For each check, the clauses along the branches that the member takes."""
        if member not in self.used:
            self.used[member] = {
                check.result.id: {
                    member.member.kind.checks,
                    *(clause.id for value in in_order(check.values) for clause in (value.clause, value.scope.clause)),
                }
                for check in trace_member(job, member).checks
            }
        return self.used[member]


def _called_by(ids: Iterable[str], code: DesignCode) -> set[str]:
    found, waiting = set[str](), list(ids)
    while waiting:
        if (id := waiting.pop()) in code.clauses and id not in found:
            found.add(id)
            waiting += [call.clause for call in code.clauses[id].calls]
    return found


def _mixed(base: DesignCode, other: DesignCode, ids: Collection[str]) -> DesignCode:
    """`base` with these clauses as `other` has them, and with any that those call and `base` lacks."""
    head = overlaid((other if SETTINGS in ids else base).content, Cursor(None), without=["withdrawn"])
    head["documents"] = overlaid(other.content["documents"], base.content["documents"])
    named = {*ids, *(other.clauses if SETTINGS in ids else ())}
    borrowed = {*ids, *(_called_by(named, other) - base.clauses.keys())} & other.clauses.keys()
    clauses = {**base.clauses, **{id: other.clauses[id] for id in sorted(borrowed)}}
    contents = [clause.content for clause in clauses.values()]
    return assemble(Cursor(head, base.content.place), contents, base.bases, base.folder)
