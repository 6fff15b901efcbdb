"""The governing combination against every combination that the 1992 principles allow, each checked alone."""

import itertools
import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shosa
from shosa.job import checking, design_rows
from shosa.job.tracing import trace_member
from support import EXAMPLES

MEMBER = {
    "steel": "SM490Y",
    "section": {"shape": "welded-i", "H": 600, "tw": 10, "B_top": 250, "tf_top": 14, "B_bottom": 350, "tf_bottom": 22},
    "length": 7000,
}
# Few and round values, with factors that are exact in binary, so that forces often cancel to exactly zero.
FORCE = st.sampled_from([0, 0, 100, -100, 125, -125, 200, -200, 900, -900])
EFFECT = st.fixed_dictionaries({"N": FORCE, "M": FORCE, "V": FORCE, "M_weak": st.sampled_from([0, 0, 8, -8])})
GROUP = st.sampled_from([{}, {}, {"group": "a"}, {"group": "b"}])
LOAD = st.one_of(
    st.fixed_dictionaries(
        {
            "kind": st.just("permanent"),
            "gamma_f": st.sampled_from([1.0, 1.125]),
            "gamma_f_min": st.sampled_from([1.0, 0.875]),
        }
    ),
    st.builds(
        dict.__or__,
        st.fixed_dictionaries(
            {
                "kind": st.just("variable"),
                "gamma_f": st.sampled_from([1.125, 1.25]),
                "secondary": st.sampled_from([0, 0.5, 1]),
            }
        ),
        GROUP,
    ),
    st.builds(dict.__or__, st.just({"kind": "accidental"}), GROUP),
)


def allowed(loads):
    """Every way to give each load a part, less those that the principles rule out."""
    parts = {
        "permanent": lambda load: [("permanent", load["gamma_f"]), ("permanent", load["gamma_f_min"])],
        "variable": lambda load: [("out", 0), ("lead", load["gamma_f"]), ("secondary", load["secondary"])],
        "accidental": lambda load: [("out", 0), ("lead", 1.0)],
    }
    for choice in itertools.product(*(parts[load["kind"]](load) for load in loads)):
        roles = [role for role, _factor in choice]
        groups = [load["group"] for load, role in zip(loads, roles, strict=True) if "group" in load and role != "out"]
        led = roles.count("lead") == 1 or not {"lead", "secondary"} & set(roles)
        if led and len(groups) == len(set(groups)):
            yield [factor for _role, factor in choice]


def check(members, **job):
    return shosa.check({"axial": "compression-positive", "members": members, **job})


@settings(max_examples=25, deadline=None)
@given(st.lists(st.tuples(LOAD, EFFECT, EFFECT), min_size=1, max_size=5), st.sampled_from([1, 7, 100_000]))
def test_each_check_is_governed_by_the_worst_of_all_combinations(drawn, block_rows):
    loads = {f"F{number}": one[0] for number, one in enumerate(drawn)}
    effects = [dict(zip(loads, [one[side] for one in drawn], strict=True)) for side in (1, 2)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(design_rows, "BLOCK_ROWS", block_rows * 8)
        patch.setattr(design_rows, "LEAST_POINTS", 1)
        result = check([{"id": n, **MEMBER, "effects": own} for n, own in enumerate(effects, 1)], loads=loads)

    for member, own in zip(result.members, effects, strict=True):
        sums = [
            {name: sum(k * one[name] for k, one in zip(factors, own.values(), strict=True)) for name in own["F0"]}
            for factors in allowed(list(loads.values()))
        ]
        worst = {}
        for alone in check([{"id": n, **MEMBER, "forces": forces} for n, forces in enumerate(sums, 1)]).members:
            for one in (one for one in alone.checks if one.id != "unloaded"):
                worst[one.id] = max(worst.get(one.id, 0), one.ratio)
        assert {one.id: one.ratio for one in member.checks} == pytest.approx(worst or {"unloaded": 0}, rel=1e-12)
        for traced in trace_member(result.job, member).checks if worst else ():
            assert traced.applies.data
            assert traced.ratio.data == pytest.approx(traced.result.ratio, rel=1e-14)


def test_the_governing_position_is_found_across_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(design_rows, "BLOCK_ROWS", 4)
    monkeypatch.setattr(design_rows, "LEAST_POINTS", 3)
    dead = {"A": [10, 20, 30, 90, 40], "B": [70, 10, 10, 10, 10], "C": [10, 10, 10, 10, 60]}
    rows = [f"{m},{load},{x},{N}" for load in "DL" for m, all_N in dead.items() for x, N in enumerate(all_N)]
    (tmp_path / "f.csv").write_text("\n".join(["member,load,position,N", *rows]), encoding="utf-8")
    loads = {"D": {"kind": "permanent"}, "L": {"kind": "variable"}}
    result = check([{"id": id, **MEMBER} for id in dead], loads=loads, tables={"forces": str(tmp_path / "f.csv")})
    found = [(member.governing.case.position, member.governing.demand) for member in result.members]
    assert found == [("3", 2.4 * 90e3), ("0", 2.4 * 70e3), ("4", 2.4 * 60e3)]


def test_threads_give_the_same_result_and_stop_when_interrupted(monkeypatch):
    alone = shosa.check(EXAMPLES / "bridge" / "job.yaml")
    monkeypatch.setattr(checking, "thread_count", lambda *_counts: 3)
    calls = []
    assert checking.check_job(alone.job, lambda *call: calls.append(call)).as_dict() == alone.as_dict()
    assert calls[-1][0] == calls[-1][1]

    def interrupt(done, total):
        raise KeyboardInterrupt

    running = threading.active_count()
    with pytest.raises(KeyboardInterrupt):
        checking.check_job(alone.job, interrupt)
    assert threading.active_count() == running
