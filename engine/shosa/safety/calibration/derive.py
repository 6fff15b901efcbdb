"""Evaluates the recipes, with the stored statistics or with a user's."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context, Decimal

from shosa.edition.clause import Clause, Step
from shosa.edition.code import DesignCode, Entered
from shosa.errors import Place, Problems, error, unknown
from shosa.evaluation.result import evaluate, scope_of
from shosa.evaluation.value import Value
from shosa.files.tree import Cursor, Map
from shosa.safety.calibration.recipes import Recipe, recipes
from shosa.safety.calibration.specimens import Experiment
from shosa.text import Text, _

#: The input of a deriving clause that takes the target reliability index.
TARGET = "beta"


@dataclass(frozen=True)
class Statistic:
    """A user's value for an input of the deriving clauses."""

    name: str
    written: str
    place: Place
    #: A clause's id or a recipe's name. Empty for every recipe that takes this input.
    where: str = ""

    def reaches(self, recipe: Recipe) -> bool:
        return self.where in ("", recipe.clause.id, recipe.name) and self.name in recipe.by.inputs


@dataclass(frozen=True, eq=False)
class Factor:
    recipe: Recipe
    computed: Value
    #: All that went into the deriving clause, as written.
    statistics: Cursor
    #: The names of those that the user gave.
    given: tuple[str, ...]
    #: True if the user's statistics bear on it, so that the rounded value is to replace the adopted one.
    revised: bool

    @property
    def adopted(self) -> float:
        return float(self.recipe.adopted.data)

    @property
    def rounded(self) -> Decimal:
        exact = Decimal(f"{max(self.computed.data, self.recipe.content['at_least'].data or -math.inf):.15g}")
        return exact.quantize(Decimal(1).scaleb(-self.recipe.decimals), ROUND_HALF_UP, Context(prec=400))

    @property
    def agrees(self) -> bool:
        return abs(float(self.rounded) - self.adopted) < 0.5 * 10.0**-self.recipe.decimals

    @property
    def provisional(self) -> bool:
        return self.computed.provisional or self.recipe.source.basis == "unverified"

    @property
    def warnings(self) -> list[Text]:
        return [note.message for note in self.computed.notes if note.kind == "warning"]

    def as_dict(self) -> dict[str, object]:
        return {
            "clause": self.recipe.clause.id,
            "factor": self.recipe.factor.name,
            "case": self.recipe.case or None,
            "computed": float(self.computed.data),
            "rounded": float(self.rounded),
            "adopted": self.adopted,
            "revised": self.revised,
            "statistics": {
                name: float(self.computed.scope.value(name).data) for name, _item in self.statistics.items()
            },
            "provisional": self.provisional,
            "warnings": [str(warning) for warning in self.warnings],
        }


@dataclass(frozen=True, eq=False)
class Calibration:
    code: DesignCode
    factors: tuple[Factor, ...]
    experiments: tuple[Experiment, ...] = ()

    @property
    def revised(self) -> bool:
        return any(factor.revised for factor in self.factors)

    @property
    def provisional(self) -> bool:
        return any(item.provisional for item in self.factors) or any(item.provisional for item in self.experiments)

    @property
    def underived(self) -> list[tuple[Clause, Step]]:
        """The factors of strength curves for which the edition holds no statistics."""
        derived = {factor.recipe.factor for factor in self.factors}
        return [
            (clause, step)
            for clause in self.code.clauses.values()
            for name, step in clause.steps.items()
            if step.partial_factor and name in clause.calibrated_together and step not in derived
        ]

    def as_dict(self) -> dict[str, object]:
        """What `calibrate --json` prints."""
        return {
            "edition": self.code.name,
            "provisional": self.provisional,
            "factors": [factor.as_dict() for factor in self.factors],
            "without_statistics": [{"clause": clause.id, "factor": step.name} for clause, step in self.underived],
            "tests": [experiment.as_dict() for experiment in self.experiments],
        }


def calibrate(
    code: DesignCode, statistics: Sequence[Statistic] = (), experiments: Sequence[Experiment] = ()
) -> Calibration:
    found = recipes(code)
    if not found:
        raise error(_("edition {edition} holds no statistics for its factors", edition=code.name))
    measured = [
        Statistic(name, written, experiment.place, experiment.recipe.name)
        for experiment in experiments
        for name, written in experiment.statistics.items()
    ]
    # A value for one clause or case wins over one for all.
    statistics = sorted([*measured, *statistics], key=lambda item: len(item.where))
    _refuse_strays(statistics, found)
    stored = _derive(code, found, (), ())
    return Calibration(code, _derive(code, found, statistics, stored) if statistics else stored, tuple(experiments))


def _refuse_strays(statistics: Sequence[Statistic], found: Sequence[Recipe]) -> None:
    problems = Problems()
    for item in (item for item in statistics if not any(item.reaches(recipe) for recipe in found)):
        if meant := [recipe for recipe in found if item.where in ("", recipe.clause.id, recipe.name)]:
            names = [name for recipe in meant for name in recipe.by.inputs]
            problems.add(item.place, unknown(_("statistic"), item.name, names))
        else:
            problems.add(item.place, unknown(_("clause"), item.where, [recipe.name for recipe in found]))
    problems.raise_any()


def _derive(
    code: DesignCode, found: Sequence[Recipe], statistics: Sequence[Statistic], stored: Sequence[Factor]
) -> tuple[Factor, ...]:
    shared: dict[str, Cursor] = {}
    factors, problems = [], Problems()
    for index, recipe in enumerate(found):
        own = {item.name: Cursor(item.written, item.place) for item in statistics if item.reaches(recipe)}
        inherited = {name: item for name, item in shared.items() if name in recipe.by.inputs}
        inputs = {**inherited, **dict(recipe.content["with"].items()), **own}
        with problems.collect(recipe.content.place):
            at = _gathered(inputs, Place(field=recipe.name) if stored else recipe.content.place)
            computed = scope_of(evaluate(code, recipe.by, at)).value(recipe.gives)
            if computed.refusal:
                raise at.error(computed.refusal.message)
            revised = bool(stored) and not math.isclose(computed.data, stored[index].computed.data, rel_tol=1e-12)
            factors.append(Factor(recipe, computed, at, tuple(own), revised))
            if factors[-1].rounded <= 0:
                raise at.error(_("the factor does not come out positive"))
            if recipe.clause.id in code.shared:
                shared |= inputs
                if revised:
                    new = Entered(float(factors[-1].rounded), written=str(factors[-1].rounded))
                    code = replace(code, overrides={**code.overrides, (recipe.clause.id, recipe.factor.name): new})
        if problems.found and recipe.clause.id in code.shared:
            break
    problems.raise_any()
    return tuple(factors)


def _gathered(inputs: dict[str, Cursor], place: Place) -> Cursor:
    """One mapping in which each value keeps the place that it came from."""
    merged = Map()
    for name, item in inputs.items():
        merged[name], merged.positions[name] = item.data, (item.place.file, item.place.line or 0)
    return Cursor(merged, place)
