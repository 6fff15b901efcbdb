"""Runs every kind of proofreading over an edition."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from shosa.edition.code import DesignCode
from shosa.edition.settings import with_settings
from shosa.errors import InputError, Problems
from shosa.files.tree import Cursor
from shosa.revision.lint.combinations import check_combinations
from shosa.revision.lint.declarations import check_curve, check_ranges
from shosa.revision.lint.examples import check_examples
from shosa.revision.lint.findings import Boundary, Finding, Proofreading, inherited
from shosa.revision.lint.loading import load_leniently
from shosa.revision.lint.names import NameFollower, check_names
from shosa.revision.lint.rules import check_rules
from shosa.revision.lint.symbolic import SymbolicCall
from shosa.revision.lint.versions import check_lock, check_revisions, own_clauses, read_lock

#: Notes that would only repeat, for an inherited clause, what the proofreading of the base says.
_SAID_OF_THE_BASE = ("unreached", "table-end", "undecided", "dead-branch", "uncombined")


def proofread(folder: Path, readings: Cursor, warnings: Problems, locking: bool = False) -> Proofreading:
    """Raises only if `readings` are wrong. With `locking`, versions that the lock lacks are no fault."""
    code, findings = load_leniently(folder)
    if code is None:
        return Proofreading(folder.resolve().name, _ordered(findings))
    whole, problems = not findings, Problems()
    code = with_settings(code, readings, Cursor(None), problems, warnings if whole else Problems())
    if whole:
        # Otherwise the reading may belong to a clause that was set aside.
        problems.raise_any()
    reads, boundaries = NameFollower(code), list[Boundary]()
    found = [*check_examples(code), *_versions(code, folder, locking)]
    combining = check_combinations(code)
    exported = reads.exported | combining.read
    found += combining.findings
    if whole:
        # With a clause set aside, what only that one reads would seem unused.
        found += combining.faults or check_names(code, reads.read | exported, combining.readings)
    for clause in code.clauses.values():
        call = SymbolicCall(reads, clause)
        in_rules, measured = check_rules(call, {name for id, name in exported if id == clause.id})
        found += [*check_ranges(call), *check_curve(call), *in_rules]
        boundaries += measured
    for finding in found:
        repeats = finding.kind in _SAID_OF_THE_BASE and inherited(code, code.clauses[finding.clause].content.place)
        findings += [] if repeats or (finding.kind == "unreached" and not whole) else [finding]
    return Proofreading(
        edition=code.name,
        findings=_ordered(findings),
        boundaries=tuple(boundaries),
        readings={name: code.choice(name) for name in code.readings},
        clauses=len(code.clauses),
        examples=sum(len(clause.content["examples"].data or ()) for clause in code.clauses.values()),
    )


def _versions(code: DesignCode, folder: Path, locking: bool) -> Iterator[Finding]:
    yield from check_revisions(code)
    try:
        lock = read_lock(folder)
    except InputError as caught:
        yield from (Finding("version", "", problem.place, problem.message) for problem in caught.problems)
    else:
        yield from check_lock(lock, own_clauses(code), locking) if lock is not None else ()


def _ordered(findings: list[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(dict.fromkeys(findings), key=lambda one: (not one.fails, one.place.file, one.place.line or 0)))
