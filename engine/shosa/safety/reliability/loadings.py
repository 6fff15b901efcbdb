"""The sets of loads that a member may meet, without their factors."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from shosa.edition.code import Entered
from shosa.job.design_rows import member_combinations
from shosa.job.loads.rules import ULTIMATE
from shosa.job.model import ForceCase, Job
from shosa.job.situations import Situation
from shosa.job.verdicts import CheckResult, MemberResult
from shosa.text import Text, verbatim


@dataclass(frozen=True)
class LoadEffect:
    #: The load's name. None for design forces, which hold their factors already.
    load: str | None
    #: The nominal forces, with the share of the load that acts.
    forces: tuple[tuple[str, float], ...]
    #: What the edition finds the load's statistics by.
    kind: str = ""


@dataclass(frozen=True)
class Loading:
    terms: tuple[LoadEffect, ...]
    label: Text | None
    position: str
    situation: Situation | None

    def scaled(self, by: float, only: Collection[str]) -> Loading:
        """With only these forces."""
        terms = (
            replace(term, forces=tuple((name, by * force) for name, force in term.forces if name in only))
            for term in self.terms
        )
        return replace(self, terms=tuple(terms))


def loading_of(case: ForceCase) -> Loading:
    if not case.terms:
        return Loading((LoadEffect(None, _numbers(case.forces, 1.0)),), case.label, case.position, case.situation)
    terms, label = [], ""
    for effect in case.terms:
        # Of a factor, only its sign belongs to the load.
        weight = math.copysign(effect.share, effect.factor) if effect.factor else 0.0
        if forces := _numbers(effect.forces, weight):
            terms.append(LoadEffect(effect.load.name, forces, effect.kind))
            size = "" if abs(weight) == 1 else f"{abs(weight):g} "
            label += f" {'+' if weight > 0 else '−'} {size}{effect.name}"
    return Loading(tuple(terms), verbatim(label.removeprefix(" +").strip()), case.position, case.situation)


def ultimate_checks(result: MemberResult) -> list[CheckResult]:
    return [check for check in result.checks if not check.case or check.case.state.id == ULTIMATE.id]


def loadings(job: Job, result: MemberResult) -> list[Loading]:
    """Each combination once, since those that differ only in their factors are now the same. Design forces all scale
    together, so of those only the sets that govern a check can matter."""
    combined = [case for case in member_combinations(job, result.member) if case.terms]
    governing = [check.case for check in ultimate_checks(result) if check.case and not check.case.terms]
    found: dict[tuple[frozenset[LoadEffect], str], Loading] = {}
    for loading in map(loading_of, [*governing, *combined]):
        if any(term.forces for term in loading.terms):
            found.setdefault((frozenset(loading.terms), loading.situation.id if loading.situation else ""), loading)
    return list(found.values())


def _numbers(forces: Mapping[str, Entered], weight: float) -> tuple[tuple[str, float], ...]:
    scaled = ((name, weight * float(entry.data)) for name, entry in forces.items())
    return tuple((name, force) for name, force in scaled if force)
