"""Expected values are worked out from 表-8.1 and 表-8.2 of the 1992 principles."""

import pytest

import shosa
from shosa.evaluation.value import Computed
from shosa.job.checking import check_job
from shosa.job.design_rows import design_rows, member_combinations
from shosa.job.tracing import trace_member
from shosa_renderers.deciding import largest_alone
from shosa_renderers.document.maths import plain
from shosa_renderers.document.model import Calculation, Table
from shosa_renderers.reports.job.loads import load_conditions
from shosa_renderers.reports.job.report import job_report

# A = 2*300*15 + 370*10 = 12,700 mm2; I = (300*400^3 - 290*370^3)/12, so W = 1,879,429.2 mm3.
MEMBER = {
    "id": "A",
    "steel": "SM400",
    "section": {"shape": "welded-i", "H": 400, "B": 300, "tw": 10, "tf": 15},
    "length": 5000,
}
PERMANENT, VARIABLE, ACCIDENTAL = {"kind": "permanent"}, {"kind": "variable"}, {"kind": "accidental"}


def run(loads, effects, member=None, edition=None, **job):
    effects = {name: one if isinstance(one, dict) else {"N": one} for name, one in effects.items()}
    members = [{**MEMBER, **(member or {}), "effects": effects}]
    content = {"axial": "compression-positive", "members": members, **({"loads": loads} if loads else {}), **job}
    return shosa.check(content, edition)


def checks(result):
    return {check.id: check for check in result.members[0].checks}


def kN(result, id="compression"):
    return pytest.approx(checks(result)[id].demand / 1000, rel=1e-12)


def warnings(result):
    return [str(warning) for warning in result.warnings]


def test_factors_that_are_not_given_take_the_safe_end_of_their_range():
    result = run({"D": PERMANENT, "L": VARIABLE}, {"D": 100, "L": -300})
    assert (kN(result), kN(result, "tension")) == (1.2 * 100, 1.2 * 300 - 0.8 * 100)
    assert [str(check.case.label) for check in result.members[0].checks] == ["1.2 D", "0.8 D + 1.2 L"]
    assert not result.warnings


def test_each_variable_load_is_the_main_one_in_turn():
    loads = {"L": {**VARIABLE, "secondary": 0.9}, "W": {**VARIABLE, "gamma_f": 1.1, "secondary": 0.2}}
    # The smaller load governs as the main one: 0.9*300 + 1.1*200 = 490, against 1.2*300 + 0.2*200 = 400.
    assert kN(run(loads, {"L": 300, "W": 200})) == 490


def test_an_accidental_load_acts_with_secondary_loads_and_with_no_other_accident():
    loads = {"D": PERMANENT, "L": {**VARIABLE, "secondary": 0.5}, "EQ": ACCIDENTAL, "CO": ACCIDENTAL}
    assert kN(run(loads, {"D": 100, "L": 200, "EQ": 400, "CO": 300})) == 120 + 100 + 400


def test_each_permanent_load_takes_its_own_worse_factor():
    assert kN(run({"D": PERMANENT, "PS": PERMANENT}, {"D": 500, "PS": -200})) == 600 - 160


def test_loads_of_a_group_never_act_together():
    wind = {**VARIABLE, "group": "wind"}
    assert kN(run({"W1": wind, "W2": wind, "L": VARIABLE}, {"W1": 100, "W2": 150, "L": 50})) == 1.2 * 150 + 50


@pytest.mark.parametrize("loads", [["L"], ["L(max)", "L(min)"]])
def test_the_sides_of_an_envelope_exclude_each_other(loads):
    assert kN(run(dict.fromkeys(loads, VARIABLE), {"L(max)": 300, "L(最小)": 100})) == 360


def test_analysis_and_modification_factors_multiply_the_effects():
    result = run({"D": {**PERMANENT, "gamma_f": 1.1, "rho_f": 1.5}}, {"D": 100}, factors={"gamma_a": 1.05})
    assert kN(result) == 1.05 * 1.1 * 1.5 * 100
    assert not any("unused" in warning for warning in warnings(result))


def test_the_material_modification_factor_divides_the_specified_strength():
    result = run({"D": PERMANENT}, {"D": -100}, factors={"rho_m": 1.25})
    assert checks(result)["tension"].resistance == pytest.approx(12700 * 245 / 1.25 / 1.062)


def test_the_forces_of_one_combination_stay_together():
    group = {**VARIABLE, "group": "g"}
    result = run({"A": group, "B": group}, {"A": {"N": -1000, "M": 1}, "B": {"N": -1, "M": 200}})
    found = checks(result)
    assert found["axial-bending"].ratio < max(found["tension"].ratio, found["bending"].ratio) + 0.01


def test_a_load_that_helps_one_check_is_kept_for_the_other():
    found = checks(run({"D": PERMANENT, "L": VARIABLE}, {"D": {"N": 500, "M": 10}, "L": {"N": -100, "M": 150}}))
    labels = {id: str(check.case.label) for id, check in found.items()}
    assert labels == {"compression": "1.2 D", "bending": "1.2 D + 1.2 L", "axial-bending": "1.2 D + 1.2 L"}


@pytest.mark.parametrize(
    "listed",
    [
        {"C1": {"D": 1.3, "L": 2.5}, "C2": {"D": 1, "L": -1}},
        [{"name": "C1", "loads": {"D": 1.3, "L": 2.5}}, {"name": "C2", "loads": {"D": 1, "L": -1}}],
    ],
)
def test_the_engineers_own_list_is_taken_as_written(listed):
    result = run(None, {"D": 100, "L": 300}, combinations=listed)
    assert (kN(result), kN(result, "tension")) == (880, 200)
    assert [str(check.case.label) for check in result.members[0].checks] == ["C1", "C2"]


def test_factors_and_loads_that_a_list_passes_over_are_reported():
    result = run({"D": {"gamma_f": 1.1}, "L": {}}, {"D": 100, "L": 300}, combinations={"C": {"D": 1}})
    assert 'the factor "gamma_f" is unused' in warnings(result)[0]
    assert 'the load "L" is in none' in warnings(result)[1]


@pytest.mark.parametrize(
    ("load", "message"),
    [
        ({**PERMANENT, "gamma_f": 1.3}, "loads.D.gamma_f: The load factor is outside"),
        ({**VARIABLE, "gamma_f": 1.0}, "loads.D.gamma_f: The load factor is outside"),
        ({**PERMANENT, "gamma_f_min": 0.7}, "loads.D.gamma_f_min: The low load factor is outside"),
        ({**PERMANENT, "rho_f": 0.5}, "loads.D.rho_f: The load modification factor is below 1"),
        ({**PERMANENT, "secondary": 0.5}, 'loads.D.secondary: the factor "secondary" is unused'),
    ],
)
def test_a_doubtful_factor_is_warned_of(load, message):
    (warning,) = warnings(run({"D": load}, {"D": 100}))
    assert message in warning


@pytest.mark.parametrize(
    ("loads", "job", "message"),
    [
        ({"D": {}}, {}, 'loads.D: "kind" is missing'),
        ({"D": "permanent"}, {}, "loads.D: expected keys and values"),
        ({"D": {"kind": "permanant"}}, {}, "Did you mean permanent?"),
        ({"D": {**PERMANENT, "gama_f": 1.1}}, {}, "Did you mean gamma_f?"),
        ({"D": {**PERMANENT, "gamma_f": 0.12}}, {}, "loads.D.gamma_f: must be at least 0.2"),
        ({"D": {**PERMANENT, "rho_f": 0.01}}, {}, "loads.D.rho_f: must be at least 0.2"),
        ({"D": {**PERMANENT, "gamma_f": 0.125}}, {"edition": "aisc360-10"}, "must be at least 0.2"),
        ({"D": {**PERMANENT, "group": "g"}, "L": {**VARIABLE, "group": "G"}}, {}, "D always acts, so it cannot share"),
        ({"D": {**PERMANENT, "role": "low"}}, {}, 'unknown key "role"'),
        ({"DL": PERMANENT}, {}, 'effects.D: unknown load "D". Did you mean DL?'),
        ({"D": PERMANENT, "d": PERMANENT}, {}, "cannot be told apart"),
        (None, {}, 'the job needs "loads"'),
        ({"D": PERMANENT}, {"combinations": {"C": {"X": 1}}}, 'combinations.C.X: unknown load "X"'),
        ({"D": PERMANENT}, {"combinations": {"C": {"D": None}}}, "is not a finite number"),
        ({"D": PERMANENT}, {"combinations": [{"state": "fatige", "loads": {"D": 1}}]}, "Did you mean fatigue?"),
        ({"D": PERMANENT}, {"combinations": ["D"]}, "expected keys and values"),
        (
            {"D": PERMANENT} | {f"L{n}": VARIABLE for n in range(40)},
            {},
            "more combinations than the limit of 1,000,000",
        ),
    ],
)
def test_bad_loads_are_refused(loads, job, message):
    with pytest.raises(shosa.InputError) as fault:
        run(loads, {"D": 100}, **job)
    assert message in str(fault.value)


@pytest.mark.parametrize("effects", [{"D": 100}, {"L": 100}])
def test_a_member_that_lacks_a_load_is_not_checked(effects):
    member = run({"D": PERMANENT, "L": VARIABLE}, effects).members[0]
    assert member.verdict == "NOT CHECKED"
    assert f"load {({'D', 'L'} - set(effects)).pop()} are missing" in str(member.governing.reason)


def test_a_load_that_is_left_empty_is_missing():
    assert run({"D": PERMANENT, "L": VARIABLE}, {"D": 100, "L": {}}).verdict == "NOT CHECKED"


@pytest.mark.parametrize("side", ["L(max)", "L(最小)", "L(all)"])
def test_one_side_of_an_envelope_is_not_checked_unless_the_job_names_it(side):
    result = run({"L": VARIABLE}, {side: -100})
    assert result.verdict == "NOT CHECKED"
    assert "Give both max and min" in warnings(result)[0]
    assert run({side: VARIABLE}, {side: -100}).verdict == "OK"


def test_a_plain_envelope_of_several_forces_is_warned_of():
    (warning,) = warnings(run({"L": VARIABLE}, {"L(max)": {"N": 9, "M": 90}, "L(min)": {"N": -500, "M": -1}}))
    assert "envelope of L are taken to act together" in warning
    assert not run({"L": VARIABLE}, {"L(max)": 9, "L(min)": -500}).warnings


def test_permanent_loads_that_exclude_each_other_are_warned_of():
    result = run({name: {**PERMANENT, "group": "dead"} for name in ("D1", "D2")}, {"D1": 100, "D2": 50})
    assert kN(result) == 120
    assert "only one of D1, D2 acts at a time" in warnings(result)[0]
    assert not run(dict.fromkeys(["D(max)", "D(min)"], PERMANENT), {"D(max)": 100, "D(min)": 50}).warnings


def test_a_load_that_is_listed_only_for_serviceability_is_warned_of():
    listed = [{"loads": {"D": 1}}, {"state": "serviceability", "loads": {"L": 1}}]
    assert '"L" is in none of the listed ultimate' in warnings(run(None, {"D": 1, "L": 9000}, combinations=listed))[0]


def test_a_given_load_factor_below_one_is_warned_of():
    (warning,) = warnings(run({"D": {**PERMANENT, "gamma_f": 0.5}}, {"D": 100}, edition="aisc360-10"))
    assert "The load factor is below 1" in warning


@pytest.mark.parametrize("name", ["deflection", "stress_range"])
def test_an_effect_that_one_load_gives_and_another_omits_is_not_checked(name):
    effects, limit = {"L": {"N": 1, name: 1}, "W": {"N": 100}}, {f"{name}_limit": 50}
    member = run({"L": VARIABLE, "W": VARIABLE}, effects, limit).members[0]
    assert member.verdict == "NOT CHECKED"
    assert f'load W gives no "{name}"' in str(member.governing.reason)
    aside = {**VARIABLE, "serviceability": 0, "fatigue": 0}
    assert run({"L": VARIABLE, "W": aside}, effects, limit).verdict == "OK"


def test_the_single_check_beside_an_interaction_is_of_its_own_limit_state():
    result = run({"L": VARIABLE}, {"L": {"N": -800, "M": 120}}, {"stress_range_limit": 240})
    found = checks(result)
    assert found["bending"].ratio < found["fatigue"].ratio < result.members[0].ratio
    assert largest_alone(result.members[0]).id in ("tension", "bending")


def test_a_stress_range_of_zero_does_not_set_the_forces_aside():
    result = run({"L": VARIABLE}, {"L": {"N": -1270, "stress_range": 0}}, {"stress_range_limit": 50})
    assert (checks(result)["fatigue"].demand, result.verdict) == (pytest.approx(100), "NG")


def test_a_missing_load_does_not_hide_a_failure_without_it():
    assert run({"D": PERMANENT, "L": VARIABLE}, {"D": 9000}).verdict == "NG"


def test_a_refusal_in_one_combination_is_not_hidden_by_the_others():
    result = run({"D": PERMANENT, "L": VARIABLE}, {"D": 100, "L": {"T": 5}})
    assert (result.verdict, checks(result)["torsion"].verdict) == ("NOT CHECKED", "NOT CHECKED")


def test_deflection_is_checked_without_factors():
    loads = {"D": PERMANENT, "L": {**VARIABLE, "serviceability": 0.5}, "W": VARIABLE, "EQ": ACCIDENTAL}
    effects = {name: {"N": 1, "deflection": mm} for name, mm in {"D": 6, "L": 8, "W": -3, "EQ": 50}.items()}
    found = checks(run(loads, effects, {"deflection_limit": 8}))["deflection"]
    assert (found.demand, found.resistance, found.ratio, found.verdict) == (10, 8, 1.25, "NG")


def test_the_stress_range_spans_the_envelope_and_leaves_permanent_loads_out():
    effects = {"D": {"N": 900}, "L(max)": {"N": 127, "M": 47}, "L(min)": {"N": -254, "M": -47}, "W": {"N": 500}}
    loads = {"D": PERMANENT, "L": VARIABLE, "W": {**VARIABLE, "fatigue": 0}}
    found = checks(run(loads, effects, {"stress_range_limit": 105}))["fatigue"]
    assert (found.demand, found.resistance) == pytest.approx((381e3 / 12700 + 94e6 / 1879429.2, 100))


@pytest.mark.parametrize("job", [{}, {"combinations": [{"state": "fatigue", "loads": {"A": 1, "B": 1}}]}])
def test_ranges_of_opposite_sign_add_up(job):
    result = run({"A": VARIABLE, "B": VARIABLE}, {"A": 127, "B": -254}, {"stress_range_limit": 105}, **job)
    assert checks(result)["fatigue"].demand == pytest.approx(30)


def test_limits_are_checked_against_values_that_are_given_directly():
    member = {**MEMBER, "deflection_limit": 20, "stress_range_limit": 105}
    forces = {"N": 900, "deflection": "1.5 cm", "stress_range": 80}
    result = shosa.check({"axial": "tension-positive", "members": [{**member, "forces": forces}]})
    assert [checks(result)[id].ratio for id in ("deflection", "fatigue")] == pytest.approx([0.75, 0.8])
    assert [str(traced.ratio.data) for traced in trace_member(result.job, result.members[0]).checks][1] == "0.75"


@pytest.mark.parametrize(
    ("member", "id"),
    [
        ({"deflection_limit": 20, "forces": {"N": 1}}, "deflection"),
        ({"stress_range_limit": 80, "forces": {"N": 1}}, "fatigue"),
        ({"forces": {"N": 1, "deflection": 3}}, "deflection"),
        ({"deflection_limit": 20, "forces": {"deflection": 3}}, "forces"),
    ],
)
def test_a_limit_without_its_value_or_a_value_without_its_limit_is_not_checked(member, id):
    result = shosa.check({"axial": "tension-positive", "members": [{**MEMBER, **member}]})
    assert (result.verdict, result.members[0].governing.id) == ("NOT CHECKED", id)


@pytest.mark.parametrize(
    ("material", "state", "gamma"),
    [
        ("steel", "ultimate", 1.05),
        ("steel", "serviceability", 1),
        ("concrete", "ultimate", 1.3),
        ("concrete", "fatigue", 1.3),
    ],
)
def test_the_principles_material_factors_stand_as_a_clause(material, state, gamma):
    assert shosa.load_edition().evaluate("material.factors", material=material, state=state)["gamma"] == gamma


HEAD = "name: mine\ntitle: Mine\nextends: jsce-draft\n"
LOAD = "id: load\nversion: 9\namends: true\nsource: {basis: derived}\n"


def test_an_edition_changes_the_rules_in_data_alone(write):
    rules = "combinations:\n  ultimate: [{name: All, others: {permanent: [high], variable: [main]}}]\n"
    folder = write("mine/edition.yaml", HEAD + rules).parent
    write("mine/load.yaml", LOAD + "steps: {factor: {expr: 2*rho_f, basis: unverified}}\n")
    result = run({"D": {**PERMANENT, "gamma_f": 1.1}, "L": VARIABLE}, {"D": 100, "L": -30}, edition=folder)
    assert (kN(result), result.provisional) == (140, True)
    assert '"gamma_f" is unused' in warnings(result)[0]
    accident = run({"D": PERMANENT, "EQ": ACCIDENTAL}, {"D": 100, "EQ": 1}, edition=folder).members[0]
    assert "load EQ: edition mine has no combination" in str(accident.governing.reason)


def test_an_edition_without_rules_does_not_check_effects(write):
    folder = write("mine/edition.yaml", HEAD + "combinations: null\n").parent
    member = run({"D": PERMANENT}, {"D": 100}, edition=folder).members[0]
    assert (member.verdict, str(member.governing.reason)) == (
        "NOT CHECKED",
        "edition mine has no rules for combining loads",
    )


def test_rules_that_name_an_unknown_kind_are_refused(write):
    rules = "combinations:\n  ultimate: [{name: All, others: {permanant: [high]}}]\n"
    with pytest.raises(shosa.InputError, match=r"edition\.yaml:5: .*Did you mean permanent"):
        run({"D": PERMANENT}, {"D": 100}, edition=write("mine/edition.yaml", HEAD + rules).parent)


@pytest.fixture
def bridge():
    loads = {"D": {**PERMANENT, "gamma_f": 1.1}, "L": {**VARIABLE, "secondary": 0.5}, "EQ": ACCIDENTAL}
    return run(loads, {"D": 200, "L": 650, "EQ": -900})


def test_the_trace_is_the_governing_sum_term_by_term(bridge):
    total = trace_member(bridge.job, bridge.members[0]).checks[0].scope.value("N").origin
    assert isinstance(total.how, Computed)
    assert (total.clause.id, total.source.document) == ("load.sum", "jsce-1992")
    assert [operand.value.data for operand in total.how.operands.values()] == [1.1, 200e3, 1.2, 650e3]


def test_the_report_prints_the_sum_and_marks_default_factors(bridge):
    steps = [block for block in job_report(bridge, "en").blocks if isinstance(block, Calculation)]
    assert "1.1×200+1.2×650" in {plain(form).replace(" ", "") for step in steps for form in step.forms}
    loads, _factors, combinations = (block for block in load_conditions(bridge.job, "en") if isinstance(block, Table))
    dead = "".join(part if isinstance(part, str) else plain(part) for part in loads.rows[0][-1])
    assert "= 1.1, " in dead
    assert "= 0.8 (default)" in dead
    assert len(combinations.rows) == 2 * (1 + 1 + 2)


def test_a_members_design_rows_are_all_of_its_combinations(bridge):
    member = bridge.job.members[0]
    expected = [dead + rest for dead in (220, 160) for rest in (0, 780, -900, -575)]
    rows, cases = dict(design_rows(bridge.job, member))[None]["N"], list(member_combinations(bridge.job, member))
    assert sorted(rows / 1000) == pytest.approx(sorted(expected))
    assert [case.forces["N"].data for case in cases] == list(rows)
    assert [(term.name, term.kind, term.factor, term.share) for term in cases[-1].terms] == [
        ("D", "permanent", 0.8, 1),
        ("L", "variable", 0.5, 0.5),
        ("EQ", "accidental", 1, 1),
    ]


def test_progress_counts_design_rows_up_to_their_total(bridge):
    calls = []
    check_job(bridge.job, lambda done, total: calls.append((done, total)))
    assert calls[-1] == (8, 8)
