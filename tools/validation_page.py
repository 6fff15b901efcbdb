"""Writes docs/validation.md, which sets published figures beside Shosa's. Usage: python tools/validation_page.py"""

from __future__ import annotations

import math
import runpy
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

import shosa
from shosa.edition.loader import load
from shosa.formula.units import unit
from shosa.safety.calibration.derive import calibrate

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "validation.md"
REFERENCE = ROOT / "tests" / "data" / "reference"
#: Read as text, so that each figure keeps the digits that were printed.
PUBLISHED = {
    key: figures
    for path in (REFERENCE / "published.yaml", REFERENCE / "analyses.yaml", ROOT / "tools" / "validation_figures.yaml")
    for key, figures in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items()
}
ANALYSES = runpy.run_path(str(ROOT / "tools" / "validation_analyses.py"))


@dataclass(frozen=True)
class Figure:
    published: str
    ours: float
    #: How far off it may be, as a share. By default, one unit of the last printed digit.
    tolerance: float | None = None
    #: How many more decimals ours is shown with.
    more: int = 1
    #: How far below it may be, as a share, where the formula is meant to be on the safe side.
    below: float = 0

    @property
    def decimals(self) -> int:
        return len(self.published.partition(".")[2])

    @property
    def agrees(self) -> bool:
        allowed = self.tolerance * float(self.published) if self.tolerance else 10.0**-self.decimals
        short = float(self.published) - self.ours
        return abs(short) <= allowed * (1 + 1e-9) or 0 < short <= self.below * float(self.published)

    @property
    def shown(self) -> str:
        return f"{self.ours:.{self.decimals + self.more}f}"

    @property
    def difference(self) -> str:
        return f"{round(100 * (self.ours / float(self.published) - 1), 1) + 0:+.1f} %".replace("-", "−")


@dataclass(frozen=True)
class Section:
    title: str
    text: str
    #: With one figure to a row, the headings of its label alone. Else also one for each figure.
    headings: tuple[str, ...]
    rows: list[tuple[tuple[str, ...], list[Figure]]]
    source: str = "Published"

    def lines(self) -> Iterator[str]:
        single = len(self.rows[0][1]) == 1
        headings = (*self.headings, *(self.source, "Shosa", "Difference") * single)
        labels = len(self.rows[0][0])
        yield from (f"## {self.title}", "", self.text, "", _row(headings))
        yield "|" + "---|" * labels + "---:|" * (len(headings) - labels)
        for label, figures in self.rows:
            first = figures[0]
            pairs = [f"{one.published} / {one.shown}" for one in figures]
            yield _row((*label, *((first.published, first.shown, first.difference) if single else pairs)))
        yield ""


def _row(cells: tuple[str, ...]) -> str:
    return f"| {' | '.join(cells)} |"


def _value(edition: str, clause: str, given: dict[str, Any], name: str, in_unit: str = "") -> float:
    result = shosa.load_edition(edition).evaluate(clause, **given)
    return float(result.trace(name).data / unit(in_unit).factor if in_unit else result[name])


def _factors() -> Section:
    rows = []
    for edition, figures in PUBLISHED["factors"].items():
        for factor in calibrate(load(edition)).factors:
            if published := figures.get(factor.recipe.name):
                label = (f"`{edition}`", f"`{factor.recipe.name}`", f"`{factor.recipe.factor.name}`")
                rows.append((label, [Figure(published, float(factor.computed.data), more=2)]))
    text = (
        "From the JSCE committee report, Part 2 (第2編 示方書案編), and `shosa calibrate`. The published values "
        "are the adopted\nones, and each of Shosa's rounds to its own."
    )
    return Section("Partial factors of the JSCE draft", text, ("Edition", "Clause", "Factor"), rows)


def _worked(key: str, title: str, text: str) -> Section:
    rows = []
    for case in PUBLISHED[key]:
        for name, published in case["expect"].items():
            ours = _value(case.get("edition", "sakamoto-1981"), case["clause"], case["given"], name)
            label = (case["what"], f"`{case['clause']}`", f"`{name}`")
            rows.append((label, [Figure(published, ours, float(case.get("tolerance", 0)))]))
    return Section(title, text, ("Case", "Clause", "Value"), rows)


def _snow() -> Section:
    rows = []
    for site, (fifty, hundred, mean, scatter) in PUBLISHED["snow"].items():
        found = [shosa.load_edition("sakamoto-1981").evaluate("4-3-snow-depth", site=site, R=r) for r in (50, 100)]
        depths = ((fifty, found[0]["h_R"]), (hundred, found[1]["h_R"]), (mean, found[0]["H_Y"]))
        rows.append(((site,), [*(Figure(*pair, 0.02) for pair in depths), Figure(scatter, found[0]["V_Y"])]))
    worst = max(abs(one.ours / float(one.published) - 1) for _site, figures in rows for one in figures[:3])
    text = (
        "Sakamoto's 表-2, as published / Shosa, with depths in cm. The inputs are his years of record, means and\n"
        "coefficients of variation, the last to two digits only. Gumbel's constants are those for a finite sample.\n"
        f"The largest difference in a depth is {100 * worst:.1f} %."
    )
    headings = ("Place", "50-year depth", "100-year depth", "Mean of the 50-year maximum", "Its scatter")
    return Section("Snow depths", text, headings, rows)


def _catalogues() -> Section:
    rows, units = [], {"A": "cm2", "Ix": "cm4", "Iy": "cm4", "Wx": "cm3"}
    for shape in PUBLISHED["h-shape-catalogues"]:
        given = {key: shape[key] for key in ("H", "B", "tw", "tf", "r")}
        found = {name: _value("jsce-draft", "section.rolled-h", given, name, units[name]) for name in units}
        label = ("H-{H}×{B}×{tw}×{tf}, r = {r}".format(**given),)
        rows.append((label, [Figure(shape[name], ours, 0.005) for name, ours in found.items()]))
    text = "From the catalogues of JFE Steel and Yamato Steel, as published / Shosa. They print three or four figures."
    headings = ("Shape", "A (cm²)", "I_x (cm⁴)", "I_y (cm⁴)", "W_x (cm³)")
    return Section("Rolled H-shapes", text, headings, rows)


def _aisc() -> Section:
    rows = []
    for example in PUBLISHED["aisc-design-examples"]:
        case = PUBLISHED["aisc-inputs"][example["example"]]
        for key, name, in_unit, label in (("Q", "Q", "", "Q"), ("phi_Pn", "N_rd", "kips", "φP_n (kips)")):
            if key in example:
                ours = _value("aisc360-10", case["clause"], case["given"], name, in_unit)
                rows.append(((example["example"], case["what"], label), [Figure(example[key], ours, 0.005)]))
    text = "Flexural buckling in AISC's Design Examples, as quoted in public copies, under `aisc360-10`."
    return Section("AISC design examples", text, ("Example", "Member", "Value"), rows)


def _finite_strip() -> Section:
    rows = []
    for case in PUBLISHED["finite-strip"]:
        section, length = case["section"], float(case["length"])
        if case["action"] == "N":
            given = {"section": section, "ell": length, "L_T": length}
            ours = _value("jsce-draft", "flexural-torsional", given, "N_cr", "kN")
        else:
            given = {"section": section, "L": length, "compressed": "top" if case["action"] == "M" else "bottom"}
            ours = _value("jsce-draft", "lateral-torsional", given, "M_E", "kN*m")
        label = (case["what"], f"{length / 1000:g} m", "kN" if case["action"] == "N" else "kN·m")
        rows.append((label, [Figure(case["expect"], ours, 0.02, below=0.5 * ("J = 0" in case["what"]))]))
    text = (
        "Against the finite strip program CUFSM (the port cufsm-rs 0.1.1; `tools/finite_strip.py` runs it), between "
        "simple supports.\nThe strips let the plates bend, which beam theory does not, so most come out a little lower."
    )
    return Section("Elastic buckling with twist", text, ("Member", "Length", "Unit"), rows, "CUFSM")


def _load_height() -> Section:
    length, second, torsion, stiffness = 1e4, 1e8, 2.6e6, 2e5  # So that √(EI_y/GJ) is 10.
    plates = [{"part": "web", "support": "both", "b": 2000, "t": 25, "count": 4}]
    section = {"shape": "custom", "H": 2000, "B": 400, "A": 2e5, "Ix": 1e10, "Iy": second, "J": torsion}
    rows = []
    for loading, *parameters, published in PUBLISHED["anderson-trahair"]:
        warping, height, monosymmetry = map(float, parameters)
        properties = {"Iw": torsion / 2.6 * (warping * length / math.pi) ** 2, "beta_x": monosymmetry * length / 10}
        gradient, span_moment = {"uniform": (1.13, 8), "point": (1.35, 4)}[loading]
        given = {"L": length, "C_b": gradient, "z_g": height * length / 10}
        given["section"] = {**section, **properties, "plates": plates}
        moment = _value("jsce-draft", "lateral-torsional", given, "M_E")
        ours = span_moment * moment * length / (stiffness * second / 10)
        rows.append(((loading, *parameters), [Figure(published, ours, 0.03, below=0.25 * (monosymmetry < 0))]))
    text = (
        "The load factor γ of a simply supported beam, from Anderson and Trahair, Stability of Monosymmetric Beams and "
        "Cantilevers\n(1972), as quoted in the examples of pybeamnlfea. K measures warping, ε the load's height above "
        "the shear centre, and δ\nmonosymmetry, positive with the larger flange in compression. C_b is 1.13 for the "
        "uniform load and 1.35 for the point load."
    )
    return Section("The height of the load", text, ("Load", "K", "ε", "δ"), rows)


def _box_analyses() -> Section:
    rows, tolerances = [], {"fibre": 0.02, "shell": 0.02, "flange": 0.15, "axis": 0.15}
    for case in PUBLISHED["box"]:
        ours = ANALYSES["recorded"](**{key: float(case[key]) for key in case.keys() - tolerances.keys()})
        for key, what in zip(
            tolerances, ("Fibre P/P_y", "Shell P/P_y", "ε_u/ε_y, flange", "ε_u/ε_y, axis"), strict=True
        ):
            label = (case["R"], case["slenderness"], "b/" + case.get("imperfection", "150"), what)
            rows += [(label, [Figure(case[key], ours[key], tolerances[key], more=0)])] if key in case else []
    text = (
        "Against an earlier model of the same box, written separately for the same solver. That checks the modelling, "
        "and not\nthe solver. From here on, Shosa's figures are those that `python tools/strain_table.py` has recorded "
        f"with {ANALYSES['RESULTS']['solver']}.\nThe tests run the first case and one plate again."
    )
    return Section("Fibre and shell analyses of a box", text, ("R", "λ̄", "Plates", "Value"), rows, "Earlier model")


def _plate_analyses() -> Section:
    ours = {plate["R"]: plate["shell"] for plate in ANALYSES["RESULTS"]["plates"]}
    tolerances = {"shell": 0.02, "calculix": 0.025}
    rows = [
        ((case["R"],), [Figure(case[key], ours[float(case["R"])], share, 0) for key, share in tolerances.items()])
        for case in PUBLISHED["plate"]
    ]
    text = (
        "The peak stress over the yield strength, simply supported, with b/150 and residual stress, as theirs / Shosa."
    )
    return Section("Shell analyses of a plate", text, ("R", "Earlier model", "CalculiX"), rows)


def sections() -> list[Section]:
    sakamoto = (
        "From J. Sakamoto, Toward a Practical Design Format Based on Reliability Concepts, under `sakamoto-1981`. "
        "The paper\nrounds as it goes and Shosa does not, which is why γ_J is 1.207 there. The factors that it adopts "
        "are in\n[Sakamoto's format](sakamoto.md)."
    )
    return [
        _factors(),
        _worked("steps", "Steps of the draft's derivation", "From the same report: §1(4) and the commentary to 5.2.1."),
        _worked("sakamoto", "Sakamoto's worked numbers", sakamoto),
        _snow(),
        _catalogues(),
        _aisc(),
        _finite_strip(),
        _load_height(),
        _box_analyses(),
        _plate_analyses(),
    ]


def page() -> str:
    found = sections()
    count = sum(len(figures) for section in found for _label, figures in section.rows)
    head = f"""# Validation

This page sets {count} reference figures beside Shosa's. `python tools/validation_page.py` writes it, and a test fails
if it is out of date or a figure is off by more than its last printed digit. The exceptions are 0.3 % for the brace
joint, 1.5 % for the wind factor, 2 % for snow depths, 0.5 % for sections and AISC, 2 % for finite strips, 3 % for
the height of the load, and in the analyses 2 % for peak loads (2.5 % against CalculiX) and 15 % for strains.
With a small compression flange, Shosa is meant to be lower still.

No published figure was at hand for the draft's member resistances, the strain formula, `jshb-2012` or `dast012-1980`,
and those of `jshb-2017` are its [clauses' examples](highway.md). [Coverage](coverage.md) says what each of those
rests on. [Reliability](reliability.md#how-it-is-tested)
is tested against closed forms and OpenTURNS, and [the properties of sections](sections.md#accuracy-of-the-properties)
against sectionproperties and the catalogues.
"""
    return "\n".join([head, *(line for section in found for line in section.lines()), *ANALYSES["lines"]()])


if __name__ == "__main__":
    PAGE.write_bytes(page().encode("utf-8"))
