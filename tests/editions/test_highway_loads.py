"""The highway specifications' combinations, against sums written out here."""

import pytest

import shosa
from shosa.edition.loader import load
from shosa_renderers.job_files import JobFiles

BOX = {"shape": "welded-box", "H": 450, "B": 400, "tw": 16, "tf": 19}


def run(effects, edition="jshb-2017", loads=None, **keys):
    member = {"id": "A", "steel": "SM400", "section": BOX, "length": 2000, **keys}
    member["effects"] = {name: one if isinstance(one, dict) else {"N": one} for name, one in effects.items()}
    job = {"axial": "tension-positive", "loads": {name: {} for name in effects} | (loads or {}), "members": [member]}
    return {check["id"]: check for check in shosa.check(job, edition).as_dict()["members"][0]["checks"]}


@pytest.mark.parametrize(
    ("effects", "kN", "factor"),
    [
        pytest.param({"D": 1205.1, "L": 737.8}, 2187.6, 0.765, id="2, as a girder's report prints it"),
        pytest.param({"D": 100, "L": -50}, 105, 0.765, id="1"),
        pytest.param({"D1": 60, "D-slab": 40, "L": 50, "I": 10}, 105 + 1.25 * 60, 0.765, id="2"),
        pytest.param({"D": 100, "TH": -80, "L": 5}, 105 + 80, 0.765, id="3"),
        pytest.param({"D": 100, "TH": 80, "WS": 60}, 105 + 0.75 * (80 + 1.25 * 60), 0.765, id="4"),
        pytest.param({"D": 100, "L": 80, "TH": 40}, 105 + 0.95 * 1.25 * 80 + 0.75 * 40, 0.765, id="5"),
        pytest.param({"D": 100, "L": 80, "WS": 20, "WL": 10}, 105 + 1.25 * (0.95 * 80 + 0.5 * 30), 0.765, id="6"),
        pytest.param({"D": 100, "L": 80, "WS": 20, "TH": 10}, 105 + 1.25 * (0.95 * 80 + 10) + 5, 0.765, id="7"),
        pytest.param({"D": 100, "L": 10, "WS": -80}, 105 + 1.25 * 80, 0.765, id="8"),
        pytest.param({"D": 1000, "TH": 20, "EQ": 100}, 1050 + 0.5 * 120, 0.765, id="9"),
        pytest.param({"D": 100, "L": 50, "EQX": 300}, 105 + 300, 0.90, id="10"),
        pytest.param({"D": 100, "EQ": 300, "EQ-L2": -900}, 105 + 900, 1.00, id="11"),
        pytest.param({"D": 100, "L": 50, "CO": 300}, 105 + 300, 0.765, id="12"),
        pytest.param({"D": 100, "EQ2": 300}, 105 + 300, 0.90, id="a second earthquake is not level 2"),
        pytest.param({"死荷重": 100, "SH": 20, "SD": 30, "ER": 40}, 1.05 * 160 + 30, 0.765, id="erection"),
        pytest.param({"D": 100, "ER": 100, "WS": 100}, 1.05 * 200 + 125, 0.765, id="erection in wind"),
    ],
)
def test_each_combination_governs_in_its_turn(effects, kN, factor):
    found = run(effects)["tension"]
    assert (found["demand"], found["limit"]) == pytest.approx((kN * 1e3, factor * 235), rel=2e-5)


@pytest.mark.parametrize("loads", [None, {"D": {"kind": "permanent", "gamma_f": 1.05}}])
def test_dead_load_keeps_its_factor_where_it_helps(loads):
    assert run({"D": -100, "WS": 200}, loads=loads)["tension"]["demand"] == pytest.approx((250 - 105) * 1e3)


@pytest.mark.parametrize(
    ("loads", "kN"),
    [
        ({"L": {"gamma_f": 1.4}}, 105 + 140),
        ({"L": {"impact_span": "30 m"}}, 105 + 1.25 * 125),
        ({"L": {"kind": "variable"}, "D": {"kind": "permanent"}}, 105 + 125),
        ({"L": {"kind": "variable", "gamma_f": 1.3}, "D": {"kind": "permanent", "gamma_f": 1.1}}, 110 + 130),
        ({"L": {"type": "D"}}, 210),
    ],
)
def test_a_job_may_say_more_of_a_load(loads, kN):
    assert run({"D": 100, "L": 100}, loads=loads)["tension"]["demand"] == pytest.approx(kN * 1e3)


def test_a_load_with_its_own_factor_is_combined_with_those_of_the_code():
    found = run({"D": 100, "L": 100, "crane": 100}, loads={"crane": {"kind": "variable", "gamma_f": 1.3}})
    assert found["tension"]["demand"] == pytest.approx((105 + 125 + 130) * 1e3)


@pytest.mark.parametrize(
    ("edition", "name", "load", "says"),
    [
        ("jshb-2017", "crane", {}, "type: D"),
        ("jshb-2012", "crane", {}, "type: D"),
        ("jshb-2017", "crane", {"kind": "variable"}, "gamma_f"),
        ("jshb-2017", "E", {"kind": "accidental"}, "no combination"),
        ("jshb-2012", "EQ-L2", {}, "no combination"),
    ],
)
def test_a_load_that_the_edition_cannot_place_leaves_the_member_not_checked(edition, name, load, says):
    found = run({"D": 100, name: 100}, edition, {name: load})["forces"]
    assert (found["verdict"], says in found["reason"]) == ("NOT CHECKED", True)


@pytest.mark.parametrize(
    ("effects", "loads", "kN", "increase"),
    [
        ({"D": 100, "L": 100, "TH": 10}, None, 200, 1),
        ({"D": 100, "L": 100, "TH": 50}, None, 250, 1.15),
        ({"D": 100, "L": 100, "W": -100}, None, 300, 1.25),
        ({"D": 0, "W": 100}, None, 100, 1.20),
        ({"D": 100, "L": 100, "W": 100, "TH": 50}, None, 350, 1.35),
        ({"D": 100, "L": 100, "EQ": 300}, None, 400, 1.50),
        ({"D": 100, "W": 100, "EQ": 300}, {"W": {"kind": "variable"}, "EQ": {"kind": "accidental"}}, 500, 1),
    ],
)
def test_allowable_stresses_rise_with_the_combination(effects, loads, kN, increase):
    found = run(effects, "jshb-2012", loads)["tension"]
    assert (found["demand"], found["limit"]) == pytest.approx((kN * 1e3, increase * 235 / 1.7))


@pytest.mark.parametrize(("keys", "limit"), [({"span": "30 m"}, 45), ({}, 1), ({"deflection_limit": 50}, 50)])
@pytest.mark.parametrize("dead", [{"M": 1}, {"M": 1, "deflection": 90}])
def test_deflection_is_that_of_the_bare_live_load(dead, keys, limit):
    effects = {"D": dead, "L": {"M": 1, "deflection": 36}}
    found = run(effects, loads={"L": {"impact_span": "30 m"}}, **keys)["deflection"]
    assert (found["demand"], found["resistance"]) == pytest.approx((36, limit))


def test_a_limit_of_deflection_without_a_deflection_is_not_checked():
    assert run({"D": 1, "L": 1}, deflection_limit=50)["deflection"]["verdict"] == "NOT CHECKED"


@pytest.mark.parametrize(("other", "provisional"), [({"TH": 1, "WS": 1, "WL": 1}, False), ({"EQ": 900}, True)])
def test_only_the_factors_of_combinations_that_arise_make_a_result_provisional(other, provisional):
    assert run({"D": 100, "L": 100, **other})["tension"]["provisional"] is provisional


@pytest.mark.parametrize("edition", ["jshb-2012", "jshb-2017"])
def test_a_group_cannot_leave_out_the_dead_load(edition):
    with pytest.raises(shosa.InputError, match="always acts"):
        run({"D": 100, "L": 100}, edition, {"D": {"group": "one"}, "L": {"group": "one"}})


def test_the_report_says_that_wind_with_a_kind_acts_one_way():
    found = run({"D": 100, "WS": -80}, "jshb-2012", {"WS": {"kind": "variable"}})
    assert found["tension"]["demand"] == pytest.approx(100e3)
    assert "by its kind acts only as given" in load("jshb-2012").clause("load").assumptions[0].en


@pytest.mark.parametrize("edition", ["jshb-2012", "jshb-2017"])
def test_the_report_says_that_a_deflection_is_checked_only_where_one_is_given(edition):
    member = {"id": "G", "steel": "SM400", "section": BOX, "length": 2000, "forces": {"M": 10}}
    page = JobFiles(shosa.check({"members": [member]}, edition)).render(".html").decode()
    assert "たわみは，その値が与えられた部材についてだけ照査する" in page
