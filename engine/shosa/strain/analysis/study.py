"""What `shosa analyse` does: the paper's box, for every pair of R and slenderness."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from shosa.edition.code import Entered
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Value
from shosa.strain.analysis.cases import BOTH, FLANGE, Analysis, analyse, paper_case
from shosa.strain.analysis.model import ModelKind
from shosa.strain.analysis.running import Runner
from shosa.strain.rules import OPTIONS, StrainRules

#: The numbers of elements in the segment that a report compares.
ELEMENT_COUNTS = (1, 2, 4, 8)


@dataclass(frozen=True, eq=False)
class StudyCase:
    R: float
    slenderness: float
    analysis: Analysis
    #: The same case by the number of elements in its segment, if that was asked for.
    by_elements: Mapping[int, Analysis]


@dataclass(frozen=True, eq=False)
class Study:
    rules: StrainRules
    kinds: Sequence[ModelKind]
    #: Where the strain is read.
    at: str
    trials: tuple[StudyCase, ...]

    @property
    def solver(self) -> str:
        return self.trials[0].analysis.solver

    @property
    def complete(self) -> bool:
        return not any(trial.analysis.failure for trial in self.trials)

    def settings(self) -> list[Value]:
        """Those that all cases share."""
        return [self.trials[0].analysis.case.scope.value(name) for name in ("fyk", *OPTIONS)]

    def formula(self, R: float) -> float | None:
        """The usual formula's ultimate strain over the yield strain, within its range."""
        model = self.trials[0].analysis.case.shell
        given = Supplied({"R": Entered(np.float64(R)), "fyk": Entered(np.float64(model.strength))})
        strain = Run(self.rules.code).start(self.rules.named("formula"), given).value("eps_u")
        return None if strain.refusal else float(strain.data) / model.yield_strain

    def as_dict(self) -> dict[str, object]:
        return {
            "edition": self.rules.code.name,
            "solver": self.solver,
            "strain_at": self.at,
            "settings": {value.declaration.name: float(value.data) for value in self.settings()},
            "cases": [
                {"R": trial.R, "slenderness": trial.slenderness, **trial.analysis.as_dict(self.at)}
                for trial in self.trials
            ],
        }


def run_study(
    rules: StrainRules,
    boxes: Sequence[Mapping[str, Entered]],
    options: Mapping[str, Entered],
    runner: Runner,
    kinds: Sequence[ModelKind] = BOTH,
    at: str = FLANGE,
    counts: Sequence[int] = (),
) -> Study:
    """Each of `counts` costs only one more fibre run for each box."""
    variants = [options, *({**options, "elements": Entered(np.float64(count))} for count in counts)]
    cases = [paper_case(rules, box, variant) for box, variant in product(boxes, variants)]
    done, trials = iter(analyse(rules, cases, runner, kinds)), []
    for box in boxes:
        own, *others = (next(done) for _variant in variants)
        by_elements = {one.case.fibre.elements: one for one in (*others, own)} if others else {}
        trials.append(
            StudyCase(float(box["R"].data), float(box["lambda_bar"].data), own, dict(sorted(by_elements.items())))
        )
    return Study(rules, kinds, at, tuple(trials))
