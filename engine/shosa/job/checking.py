"""Checks a job: every member under every row of design forces, keeping the row that governs each check."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import compress
from operator import attrgetter

import numpy as np

from shosa.edition.clause import label_of
from shosa.edition.code import effects_of
from shosa.errors import Problems, error
from shosa.evaluation.notes import Note
from shosa.formula.arrays import Bools
from shosa.job.batches import Batch, batches
from shosa.job.design_rows import NO_COMBINATION, DesignRows, Workload
from shosa.job.governing import batch_workloads
from shosa.job.loads.rules import ULTIMATE, State, states_of
from shosa.job.mirroring import without_needless_mirrors
from shosa.job.model import ForceCase, Job, Member
from shosa.job.pruning import needed_blocks
from shosa.job.result_columns import CheckColumn, ResultColumns, columns_of
from shosa.job.results import JobResult
from shosa.job.rows import check_rows
from shosa.job.tally import Runs, Tally
from shosa.job.threads import side_by_side, thread_count
from shosa.job.verdicts import NOT_CHECKED, OK, CheckResult
from shosa.text import Text, _, joined, verbatim

#: Positions times combinations, over all members.
MOST_DESIGN_ROWS = 5_000_000_000
MOST_REASONS = 4


def check_job(job: Job, progress: Callable[[int, int], None] | None = None) -> JobResult:
    """`progress` is told how many rows of design forces are done, and how many there are."""
    rows = job.points.index.size if job.points else 0
    parts = batches(job.code, job.members, thread_count(rows))
    threads = thread_count(rows, len(parts))
    work = {one: list(without_needless_mirrors(one, batch_workloads(job, one))) for one in parts}
    total = sum(load.size for loads in work.values() for load in loads)
    if total > MOST_DESIGN_ROWS:
        message = _(
            "positions times combinations come to {count}, more than the limit of {most}. Give loads that exclude "
            'each other the same "group", or list the combinations yourself.',
            count=f"{total:,}",
            most=f"{MOST_DESIGN_ROWS:,}",
        )
        raise error(message, job.plan.place)
    tasks = [partial(_tallies, batch, loads) for batch, loads in work.items()]
    tallied = side_by_side(tasks, threads, lambda done: progress(done, total) if progress else None)
    columns: list[CheckColumn] = []
    used: set[str] = set()
    for (batch, loads), tallies in zip(work.items(), tallied, strict=True):
        columns += [replace(one, members=batch.numbers[one.members]) for one in _columns(job, batch, loads, tallies)]
        used |= batch.scope.run.used
    warnings = Problems()
    for (_clause, name), entry in job.code.overrides.items():
        if name in job.code.factors and name not in used | job.plan.run.used:
            warnings.add(entry.place, _('the factor "{name}" is unused: no check of this job needs it', name=name))
    return JobResult(job, ResultColumns(job.members, columns), (*job.warnings, *warnings.found))


def _tallies(batch: Batch, loads: Sequence[Workload], advance: Callable[[int], None]) -> dict[str, dict[str, Tally]]:
    """By limit state and check."""
    tallies: dict[str, dict[str, Tally]] = defaultdict(dict)
    for number, load in enumerate(loads):
        own = tallies[load.source.state.id]
        for block in needed_blocks(batch, load, number, own, advance):
            _check_block(batch, load, number, block, own)
    batch.scope.release()
    return tallies


def _check_block(batch: Batch, load: Workload, number: int, block: DesignRows, tallies: dict[str, Tally]) -> None:
    runs, doubts = Runs.of(block.owners), load.doubts
    for check in check_rows(batch, block.owners, block.forces, load.source.state, block.valid, block.situation):
        if check.id not in tallies:
            tallies[check.id] = Tally(check, len(batch.members))
        tallies[check.id].add(check, block, runs, number, doubts)


def _columns(
    job: Job, batch: Batch, loads: Sequence[Workload], tallies: dict[str, dict[str, Tally]]
) -> list[CheckColumn]:
    """Each member goes by its place in the batch."""
    sources, members = [load.source for load in loads], batch.members

    # Checks that one row governs share its case, and so its derivation.
    @cache
    def case(member: int, source: int, point: int, combination: int) -> ForceCase:
        return sources[source].case(point, combination, members[member].id)

    found: list[CheckColumn] = []
    for state in states_of(job.rules, batch.kind):
        clause, own = state.clause(job.code, batch.kind), tallies[state.id]
        ids = dict.fromkeys([*clause.checks, *clause.inputs, *state.undeclared])
        columns = [own[id].column(case, sources, members) for id in ids if id in own]
        checked = np.zeros(len(members), dtype=bool)
        for column in columns:
            checked[column.members] = True
        found = [one.taken(np.flatnonzero(~checked[one.members])) if one.id in state.settles else one for one in found]
        rest = _rest(job, batch, state, [load for load in loads if load.source.state is state], checked)
        found += [*columns, *columns_of(rest)]
    return [column for column in found if len(column.members)]


def _rest(
    job: Job, batch: Batch, state: State, loads: Sequence[Workload], checked: Bools
) -> Iterator[tuple[int, list[CheckResult]]]:
    """What keeps members from passing in one limit state, beside their checks."""
    refusals: dict[int, list[Text]] = defaultdict(list)
    for load in loads:
        for number in load.members if load.refusals else ():
            refusals[number] += load.refusals
        for number, reason in dict.fromkeys(load.omissions()):
            refusals[number].append(reason)
    wanting = {
        *refusals,
        *(np.flatnonzero(~checked).tolist() if state.checks is None or state.demanded_by(batch.inputs) else ()),
    }
    if state.checks is None:
        wanting.update(compress(range(len(checked)), map(attrgetter("gaps"), batch.members)))
    loaded = {number for load in loads for number in load.members} if wanting else set()
    for number in sorted(wanting):
        member, reasons = batch.members[number], refusals.get(number, [])
        if state.checks is None:
            yield number, _rest_of_ultimate(job, member, checked[number], reasons if number in loaded else None)
        elif reasons:
            yield number, [_not_checked(state.id, state.name, reasons)]
        elif job.loads and not len(job.plan.combinations(state)) and number in loaded:
            yield number, [_not_checked(state.id, state.name, [NO_COMBINATION])]
        else:
            yield number, [_without_effects(state, member)]


def _rest_of_ultimate(job: Job, member: Member, checked: bool, refusals: list[Text] | None) -> list[CheckResult]:
    """`refusals` is None if the member has no forces at all."""
    if reasons := [*member.gaps, *(refusals or ())]:
        return [_not_checked("forces", _("forces are missing") if member.gaps else ULTIMATE.name, reasons)]
    if refusals is None:
        message = _("no forces are given for this member")
        if job.neglect and (member.cases or member.share):
            message = _("no forces are given for this member, other than those that the job neglects")
        return [_not_checked("forces", _("no forces"), [message])]
    # Any force other than zero would have come back as covered or refused.
    case = next(iter(member.cases), None)
    return [] if checked else [CheckResult("unloaded", _("all forces are zero"), "", OK, 0.0, case=case)]


def _without_effects(state: State, member: Member) -> CheckResult:
    assert state.checks
    name, declared = list(effects_of(state.checks).items())[-1]
    message = _('"{limit}" is given, but no "{name}" ({what})', limit=state.limit, name=name, what=label_of(declared))
    check = next(iter(state.checks.checks.values()))
    return _not_checked(check.id, check.label, [*member.gaps] or [message])


def _not_checked(id: str, label: Text, reasons: Sequence[Text]) -> CheckResult:
    shown = [*reasons[:MOST_REASONS], *[verbatim("...")] * (len(reasons) > MOST_REASONS)]
    message = reasons[0] if len(reasons) == 1 else joined(shown, " / ", " / ")
    return CheckResult(id, label, "", NOT_CHECKED, notes=(Note("refused", "", id, message),))
