"""Makes the table of ultimate strains, and the other analyses that docs/validation.md and the tests read.

Usage: python tools/strain_table.py

It needs the solver, and about 50 minutes of processor time. Finished runs are kept, so it can be stopped and started.
"""

from __future__ import annotations

import json
import math
import sys
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from shosa.edition.code import Entered
from shosa.edition.loader import DEFAULT_EDITION, load
from shosa.evaluation.result import evaluate, scope_of
from shosa.files.tree import Cursor
from shosa.strain.analysis.cases import AXIS, FLANGE, Case, analyse, case_of, paper_case
from shosa.strain.analysis.running import Runner, installed_solver
from shosa.strain.rules import StrainRules, strain_rules

ROOT = Path(__file__).resolve().parents[1]
RESULTS = ROOT / "tools" / "strain_analyses.json"
CLAUSE = ROOT / "clauses" / "packs" / "strain" / "strain.table.yaml"
_FIRST_ROW, _AFTER_ROWS = "    rows:\n", "steps:\n"

#: Close together about the valley at R = 0.55 and a slenderness of 0.425.
#: The last R is that of a box whose clear width gives 0.7.
WIDTHS, LENGTHS = (0.3, 0.4, 0.5, 0.55, 0.6, 0.7, 0.73), (0.2, 0.275, 0.35, 0.425, 0.5, 0.75, 1.0)
Settings = dict[str, Any]


def _at(R: float, slenderness: float, **settings: float) -> Settings:
    return {"R": R, "slenderness": slenderness, **settings}


def _member(length: float, **section: float) -> Settings:
    return {"member": {"steel": {"fyk": 315}, "section": {"shape": "welded-box", **section}, "length": length}}


GROUPS: dict[str, list[Settings]] = {
    "table": [_at(*point) for point in product(WIDTHS, LENGTHS)],
    "between": [
        *(_at(R, 0.2) for R in (0.35, 0.45)),
        _at(0.35, 0.235),
        *(_at(R, 0.275) for R in (0.325, 0.35)),
        *(_at(R, 0.31) for R in (0.525, 0.55)),
        _at(0.5, 0.39),
        *(_at(R, 0.425) for R in (0.35, 0.45, 0.525)),
        _at(0.525, 0.46),
        _at(0.35, 0.5),
        _at(0.55, 0.625),
        _at(0.65, 0.875),
    ],
    "steels": [
        *(_at(R, 0.2, fyk=fyk) for R in (0.3, 0.5) for fyk in (235, 450)),
        *(_at(R, 0.35, fyk=235) for R in (0.55, 0.7)),
        _at(0.5, 0.5, fyk=450),
    ],
    "boxes": [_member(7140, H=519, B=497, tw=20, tf=19), _member(4500, H=522, B=520, tw=19, tf=22)],
    "settings": [
        *(_at(0.5, length, imperfection=500) for length in (0.2, 0.5)),
        _at(0.5, 0.2, half_wave=0.7),
        *(_at(0.5, 0.2, mesh=mesh) for mesh in (4, 12)),
    ],
    "stocky": [_at(0.2, length) for length in (0.2, 0.5)],
    "elements": [
        *(_at(R, length, elements=n) for R, length in product((0.3, 0.5), (0.2, 0.5, 1.0)) for n in (1, 2, 4, 8)),
        *(_at(0.5, 0.2, bow=bow, elements=n) for bow in (500, 1500) for n in (1, 2, 4, 8)),
    ],
}
PLATES = (0.5, 0.7, 1.0, 1.3)


def _cases(rules: StrainRules, settings: Settings) -> list[Case]:
    if "member" in settings:
        given = (Cursor({**settings, "turned": turned}) for turned in (False, True))
        return [case_of(rules, scope_of(evaluate(rules.code, rules.named("own_box"), one)), {}) for one in given]
    given = {name: Entered(np.float64(number)) for name, number in settings.items()}
    box = {"R": given.pop("R"), "lambda_bar": given.pop("slenderness")}
    box |= {"fyk": given.pop("fyk")} if "fyk" in given else {}
    return [paper_case(rules, box, given)]


def _group(rules: StrainRules, group: list[Settings], runner: Runner) -> list[Settings]:
    pairs = [(settings, case) for settings in group for case in _cases(rules, settings)]
    records = []
    for (settings, _case), one in zip(pairs, analyse(rules, [case for _, case in pairs], runner), strict=True):
        found = {kind: one.peak(kind) for kind in one.responses} | {at: one.ductility(at) for at in (FLANGE, AXIS)}
        failure = {"failure": one.failure.kind} if one.failure else {}
        records.append({**settings, **{key: number and round(number, 4) for key, number in found.items()}, **failure})
    return records


def _plates(rules: StrainRules, runner: Runner) -> list[Settings]:
    models = [replace(_cases(rules, _at(R, 0.2))[0].shell, kind="plate", bow=0.0) for R in PLATES]
    outcomes = runner.run(models)
    assert all(outcome.ending == "finished" for outcome in outcomes.values())
    return [
        {"R": R, "shell": round(max(outcomes[model].load) / model.yield_load, 4)}
        for R, model in zip(PLATES, models, strict=True)
    ]


def table_rows(results: dict[str, Any]) -> str:
    """Rounded down."""
    return "".join(
        "      - {{R: {R}, lambda_bar: {slenderness}, mu_f: {0:.2f}, mu_x: {1:.2f}}}\n".format(
            *(math.floor(100 * case[at]) / 100 for at in (FLANGE, AXIS)), **case
        )
        for case in results["table"]
    )


def main() -> None:
    rules = strain_rules(load(DEFAULT_EDITION))
    runner = Runner(report=lambda done, total: print(f"\r{done} of {total} runs  ", end="", file=sys.stderr))
    results = {name: _group(rules, group, runner) for name, group in GROUPS.items()} | {
        "plates": _plates(rules, runner)
    }
    groups = (
        f' "{name}": [\n' + ",\n".join(f"  {json.dumps(record)}" for record in records) + "\n ]"
        for name, records in results.items()
    )
    RESULTS.write_bytes((f'{{\n "solver": "{installed_solver()}",\n' + ",\n".join(groups) + "\n}\n").encode())
    head, rest = CLAUSE.read_text(encoding="utf-8").split(_FIRST_ROW)
    CLAUSE.write_bytes((head + _FIRST_ROW + table_rows(results) + rest[rest.index(_AFTER_ROWS) :]).encode())
    print("\nIf a row has changed, raise the clause's version. Then run tools/validation_page.py.", file=sys.stderr)


if __name__ == "__main__":
    main()
