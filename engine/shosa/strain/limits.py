"""A member's ultimate strains under `limit: table` and `limit: analysis`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from shosa.edition.code import Entered
from shosa.errors import NOWHERE, InputError
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Evaluated, Scope
from shosa.strain.analysis.cases import AXIS, FLANGE, Analysis, Case, analyse, case_of
from shosa.strain.analysis.running import Runner
from shosa.strain.reader import Segment
from shosa.strain.rules import StrainRules
from shosa.text import Text, _


@dataclass(frozen=True, eq=False)
class Limits:
    #: The strains at the flange and on the axis, and what they hold for, as inputs of the clause that picks one.
    values: Mapping[str, Evaluated] = field(default_factory=dict)
    #: One for each way in which the box can bow.
    analyses: tuple[Analysis, ...] = ()
    #: Why there are no values.
    failure: Text | None = None


def find_limits(rules: StrainRules, members: Mapping[Segment, Scope], runner: Runner) -> dict[Segment, Limits]:
    """Of those segments that ask for them. All members' analyses run side by side."""
    found: dict[Segment, Limits] = {}
    cases: dict[Segment, list[Case]] = {}
    for segment, member in members.items():
        if segment.limit == "table":
            table = member.run.start(rules.named("table"), member=member)
            found[segment] = Limits({name: table.get(name) for name in ("eps_uf", "eps_ux", "L_e")})
        elif segment.limit == "analysis":
            try:
                cases[segment] = _cases(rules, member, segment.options)
            except InputError as caught:
                # A problem with a place lies in the job's options. Any other is a box that cannot be analysed.
                if caught.problems[0].place != NOWHERE:
                    raise
                found[segment] = Limits(failure=caught.problems[0].message)
    done = iter(analyse(rules, [case for own in cases.values() for case in own], runner))
    return found | {segment: _lowest(tuple(next(done) for _case in own)) for segment, own in cases.items()}


def _cases(rules: StrainRules, member: Scope, options: Mapping[str, Entered]) -> list[Case]:
    """Bowed across its flanges, and across its webs unless that is the same."""
    boxes = (
        member.run.start(rules.named("own_box"), Supplied({"turned": Entered(np.bool_(turned))}), member=member)
        for turned in (False, True)
    )
    first, second = (case_of(rules, box, options) for box in boxes)
    return [first] if first.shell == second.shell else [first, second]


def _lowest(analyses: tuple[Analysis, ...]) -> Limits:
    for analysis in analyses:
        if analysis.failure:
            return Limits({}, analyses, _("no ultimate strain was found, as {cause}", cause=analysis.failure))
    flange, axis = (
        min((analysis.procedures[at].strain for analysis in analyses), key=lambda strain: float(strain.data))
        for at in (FLANGE, AXIS)
    )
    shared = {name: analyses[0].case.scope.get(name) for name in ("L_e", "mesh")}
    return Limits({"eps_uf": flange, "eps_ux": axis, **shared}, analyses)
