"""With the real solver."""

import json
import os
from dataclasses import replace
from importlib.util import find_spec

import pytest

from shosa.edition.code import Entered
from shosa.edition.loader import load
from shosa.strain.analysis.cases import paper_case
from shosa.strain.analysis.running import Runner
from shosa.strain.rules import strain_rules
from support import ROOT, reference

FIGURES = reference("analyses")


@pytest.fixture(autouse=True)
def solver():
    if not find_spec("opensees"):
        (pytest.fail if os.environ.get("SHOSA_REQUIRE_PROGRAMS") else pytest.skip)("needs shosa[analysis]")


def test_the_fibre_model_has_the_reference_peaks(analyse):
    outcome = analyse("--model", "fibre", slenderness="0.5,1.0")
    peaks = {row["slenderness"]: float(row["fibre"]) for row in FIGURES["box"] if "fibre" in row}
    assert outcome.status == 0
    assert [case["fibre_peak"] for case in outcome.cases] == pytest.approx([peaks[0.5], peaks[1.0]], rel=0.02)
    assert {(case["shell_peak"], case["ultimate_strain"]) for case in outcome.cases} == {(None, None)}


def test_a_slender_column_without_residual_stress_nears_eulers_load(analyse):
    (case,) = analyse("--model", "fibre", "--residual-stress", "0", "--bow", "L/5000", slenderness="2").cases
    assert case["fibre_peak"] == pytest.approx(1 / 2**2, rel=0.015)


def test_the_default_case_has_the_reference_figures_and_those_of_the_table(analyse):
    (case,), wanted = analyse().cases, FIGURES["box"][0]
    found = {"fibre": case["fibre_peak"], "shell": case["shell_peak"]}
    found |= {"flange": case["ultimate_strain"] / case["yield_strain"], "axis": case["axis_strain"] / (315 / 2e5)}
    for key, tolerance in (("fibre", 0.02), ("shell", 0.02), ("flange", 0.15), ("axis", 0.15)):
        assert found[key] == pytest.approx(float(wanted[key]), rel=tolerance)
    recorded = json.loads((ROOT / "tools" / "strain_analyses.json").read_bytes())["table"]
    row = next(row for row in recorded if (row["R"], row["slenderness"]) == (0.5, 0.2))
    assert found == pytest.approx({key: row[key] for key in found}, rel=0.02), "run: python tools/strain_table.py"


def test_residual_stress_acts_along_a_plate():
    """Acting across it, it gives 0.907."""
    case = paper_case(strain_rules(load("jsce-draft")), {"R": Entered(0.7), "lambda_bar": Entered(0.2)}, {})
    plate = replace(case.shell, kind="plate", bow=0.0)
    peak = max(Runner().run([plate])[plate].load) / plate.yield_load
    assert peak == pytest.approx(float(FIGURES["plate"][0]["calculix"]), rel=0.02)


def test_a_members_own_box_gives_what_the_papers_box_of_its_proportions_does(analyse, check, tmp_path):
    report = tmp_path / "report.html"
    member = check(0.002, "-o", report, limit="analysis", analysis={"mesh": 4}, length=3096).member
    (case,) = analyse("--mesh", "4").cases
    assert (member["verdict"], "fewer than 8" in member["reason"]) == ("NOT CHECKED", True)
    assert member["ultimate_strain"] == pytest.approx(case["ultimate_strain"], rel=0.01)
    assert "座屈形状" in report.read_text(encoding="utf-8")
