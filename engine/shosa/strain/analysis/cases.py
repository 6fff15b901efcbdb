"""From a box to its ultimate strain. Clauses give the box, its material and imperfections, and the procedure."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.edition.code import Entered
from shosa.errors import InputError, Place, Problems, error, placed
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader, Supplied
from shosa.evaluation.value import Scope
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow
from shosa.strain.analysis.model import Model, ModelKind, Response
from shosa.strain.analysis.running import Attempt, Runner, installed_solver
from shosa.strain.curves import Procedure, Pushover, ultimate_share, ultimate_strain
from shosa.strain.rules import BOX, OPTIONS, StrainRules
from shosa.text import Text, _, joined

BOTH: tuple[ModelKind, ...] = ("fibre", "shell")
#: Where a strain may be read.
FLANGE, AXIS = "flange", "axis"
#: The shells are pushed on until the load is lower than the procedure needs by this share of the peak.
_BEYOND = 0.01
_DIVISOR = re.compile(r"\s*[1Lb]\s*/")


@dataclass(frozen=True, eq=False)
class Case:
    #: The calls of the box's clause and of the model's.
    box: Scope
    scope: Scope
    fibre: Model
    shell: Model


@dataclass(frozen=True, eq=False)
class Analysis:
    case: Case
    #: Its name and version.
    solver: str
    #: Of the runs that were finished.
    responses: Mapping[ModelKind, Response]
    #: At the flange and on the axis. Empty unless both models ran to their end.
    procedures: Mapping[str, Procedure]
    #: Why a run gives nothing. Its kind is `diverged`, `timed-out`, `crashed`, `no-fall` or `no-strain`.
    failure: Text | None

    def peak(self, kind: ModelKind) -> float | None:
        """Over the yield load. None if the load was still rising at the end."""
        loads = self.responses[kind].load if kind in self.responses else []
        return max(loads) / self.case.shell.yield_load if loads and loads[-1] < max(loads) else None

    def strain(self, at: str = FLANGE) -> float | None:
        return float(self.procedures[at].strain.data) if self.procedures else None

    def ductility(self, at: str = FLANGE) -> float | None:
        """The ultimate strain over the yield strain."""
        return None if (strain := self.strain(at)) is None else strain / self.case.shell.yield_strain

    @property
    def warnings(self) -> tuple[Text, ...]:
        return self.procedures[FLANGE].warnings if self.procedures else ()

    def as_dict(self, at: str = FLANGE) -> dict[str, object]:
        return {
            "fibre_peak": self.peak("fibre"),
            "shell_peak": self.peak("shell"),
            "ultimate_strain": self.strain(at),
            "yield_strain": self.case.shell.yield_strain,
            "flange_strain": self.strain(FLANGE),
            "axis_strain": self.strain(AXIS),
            "failure": self.failure.kind if self.failure else None,
            "reason": str(self.failure) if self.failure else None,
            "warnings": [str(warning) for warning in self.warnings],
            "seconds": {kind: round(response.seconds, 2) for kind, response in self.responses.items()},
        }


def read_input(rules: StrainRules, key: str, name: str, at: Cursor) -> Entered:
    """Of the box's or the model's clause. An imperfection may be written as it is spoken: L/500, b/150 or 1/500."""
    clause, data = rules.named(key), at.data
    if name in ("bow", "imperfection") and isinstance(data, str) and (prefix := _DIVISOR.match(narrow(data))):
        data = narrow(data)[prefix.end() :]
    reader = InputReader(rules.code, Problems(), in_job=True)
    with placed(at.place):
        return reader.entry(clause, clause.inputs[name], Cursor(data, at.place))


def paper_case(rules: StrainRules, box: Mapping[str, Entered], options: Mapping[str, Entered]) -> Case:
    return case_of(rules, Run(rules.code).start(rules.named("box"), Supplied(box)), options)


def case_of(rules: StrainRules, box: Scope, options: Mapping[str, Entered]) -> Case:
    """Raises InputError if the clauses refuse it."""
    scope = box.run.start(rules.named("model"), Supplied(options), **{name: box.get(name) for name in BOX})

    def number(name: str) -> float:
        if refusal := (box.value(name).refusal if name in BOX else None) or scope.value(name).refusal:
            blamed = options.get(refusal.name) if refusal.name in OPTIONS else None
            raise error(refusal.message, blamed.place if blamed else Place())
        return float(scope.value(name).data)

    names = (*BOX, "modulus", "poisson", "hardening", "delta_0", "residual_stress", "tension")
    width, depth, flange, web, length, strength, modulus, poisson, hardening, bow, compression, tension = map(
        number, names
    )
    common = Model(
        "fibre",
        *(width, depth, flange, web, length, modulus, poisson, strength, hardening, bow, compression, tension),
        across=round(number("mesh")),
    )
    fibre = replace(common, segment=number("L_e"), elements=round(number("elements")))
    stop = ultimate_share(rules) - _BEYOND
    shell = replace(common, kind="shell", imperfection=1 / number("imperfection"), half_wave=number("a"), stop=stop)
    return Case(box, scope, fibre, shell)


def analyse(
    rules: StrainRules, cases: Sequence[Case], runner: Runner, kinds: Iterable[ModelKind] = BOTH
) -> list[Analysis]:
    models = [{kind: case.fibre if kind == "fibre" else case.shell for kind in kinds} for case in cases]
    outcomes = runner.run(model for pair in models for model in pair.values())
    solver = installed_solver() if cases else ""
    return [
        _analysis(rules, case, solver, {kind: outcomes[model] for kind, model in pair.items()})
        for case, pair in zip(cases, models, strict=True)
    ]


def place_name(at: str) -> Text:
    return _("At the compression flange") if at == FLANGE else _("On the axis")


def _model_name(kind: ModelKind) -> Text:
    return _("the fibre model") if kind == "fibre" else _("the shell model")


def _analysis(rules: StrainRules, case: Case, solver: str, outcomes: Mapping[ModelKind, Attempt]) -> Analysis:
    responses = {kind: outcome for kind, outcome in outcomes.items() if isinstance(outcome, Response)}
    failures = [
        _("{model} {fault}", model=_model_name(kind), fault=cause).of_kind(cause.kind)
        for kind, outcome in outcomes.items()
        if (cause := _failure(rules, kind, outcome, case.shell.yield_load))
    ]
    if failures or len(responses) < len(BOTH):
        return Analysis(case, solver, responses, {}, joined(failures, "; ", "．") if failures else None)
    fibre, shell = responses["fibre"], responses["shell"]
    loads = _points(shell.shortening, shell.load)
    try:
        procedures = {
            at: ultimate_strain(rules, loads, _points(fibre.shortening, strains))
            for at, strains in ((FLANGE, fibre.flange), (AXIS, fibre.axis))
        }
    except InputError as caught:
        message = _("the fibre model gives no strain: {cause}", cause=caught.problems[0].message)
        return Analysis(case, solver, responses, {}, message.of_kind("no-strain"))
    for at, procedure in procedures.items():
        procedure.scope.label = place_name(at)
    return Analysis(case, solver, responses, procedures, None)


def _points(*columns: Sequence[float]) -> Pushover:
    """To six figures, because a report prints a given value in full."""
    return Pushover("", *(np.array([float(f"{number:.6g}") for number in column]) for column in columns))


def _failure(rules: StrainRules, kind: ModelKind, outcome: Attempt, yield_load: float) -> Text | None:
    if isinstance(outcome, Text):
        return outcome
    if outcome.ending != "finished":
        reached = outcome.load[-1] / yield_load if outcome.load else 0.0
        return _("diverged at P/P_y = {load:.3f}", load=reached).of_kind("diverged")
    if kind == "shell" and outcome.load[-1] > (share := ultimate_share(rules)) * max(outcome.load):
        return _("never fell to {share:g} % of its peak load", share=round(100 * share, 6)).of_kind("no-fall")
    return None
