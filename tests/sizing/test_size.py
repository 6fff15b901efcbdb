import itertools
import json

import pytest
import yaml

import shosa
from shosa.files.yaml_editor import spliced
from shosa.files.yaml_reader import parse_yaml
from shosa.files.yaml_writer import dump_yaml
from support import EXAMPLES, one_member, random_job

SHAPES = [str(name) for name in shosa.load_edition()._code.clauses["section.jis-h"].inputs["designation"].choices]


@pytest.fixture
def size(cli, write):
    def call(job, *more):
        outcome = cli("size", write("job.yaml", yaml.safe_dump(job)), "--json", *more)
        return outcome, json.loads(outcome.out or "null")

    return call


def area(section):
    if isinstance(section, str):
        return shosa.load_edition().evaluate("section.jis-h", designation=section)["A"]
    webs = 2 if section["shape"] == "welded-box" else 1
    return 2 * section["B"] * section["tf"] + webs * (section["H"] - 2 * section["tf"]) * section["tw"]


def brute_force(job, members, sections):
    """The areas of the sections with which the ordinary check passes every one of these members, least first."""
    trials = [
        {**member, "id": f"{n}-{member['id']}", "section": section}
        for n, section in enumerate(sections)
        for member in members
    ]
    verdicts = [result.verdict for result in shosa.check({**job, "members": trials}).members]
    passed = (
        all(verdict == "OK" for verdict in verdicts[n * len(members) :][: len(members)]) for n in range(len(sections))
    )
    return sorted(area(section) for section, passes in zip(sections, passed, strict=True) if passes)


def found_areas(group):
    return [area(option["value"]) for option in filter(None, [group["best"], *group["runners_up"]])]


def test_rolled_members_against_brute_force(size):
    job = random_job(seed=11, count=12)
    for member in job["members"]:
        member["section"] = "H-400x200x8x13"
        member["forces"].pop("T", None)
        member["forces"] = [member["forces"] or {"V": 50}, {"N": 300, "M": 40}]
    _outcome, sized = size(job)
    for member, group in zip(job["members"], sized["groups"], strict=True):
        assert found_areas(group) == pytest.approx(brute_force(job, [member], SHAPES)[:4])
    assert sum(bool(group["best"]) for group in sized["groups"]) > 8


@pytest.mark.parametrize("shape", ["welded-i", "welded-box"])
def test_a_welded_group_under_load_combinations_against_brute_force(size, shape):
    section = {"shape": shape, "H": 600, "B": 300, "tw": 9, "tf": 9}
    effects = [{"D": {"N": 900, "M": 150}, "L": {"N": 700, "M": 200, "V": 300}, "W": {"N": -2600, "M_weak": 30}}]
    effects += [{"D": {"N": -500, "M": -300}, "L": {"N": 100, "M": -350, "V": 600}, "W": {"N": 800}}]
    members = [
        {"id": f"M{n}", "steel": "SM490Y", "section": section, "length": 6000 + 3000 * n, "effects": one}
        for n, one in enumerate(effects)
    ]
    job = {
        "axial": "compression-positive",
        "loads": {"D": {"kind": "permanent"}, "L": {"kind": "variable"}, "W": {"kind": "variable"}},
    }
    plates = [9, 12, 16, 19, 25, 32, 45]
    ranges = {"H": {"from": "0.5 m", "to": 900, "step": 100}, "B": [300, 400, 500], "thicknesses": plates}
    _outcome, sized = size(
        {**job, "members": members, "sizing": {"groups": [{"members": ["M0", "M1"], "ranges": ranges}]}}
    )
    sizes = itertools.product(range(500, 901, 100), (300, 400, 500), plates, plates)
    expected = brute_force(job, members, [dict(zip(section, (shape, *one), strict=True)) for one in sizes])
    (group,) = sized["groups"]
    assert (group["tried"], found_areas(group)) == (735, expected[:4])
    assert group["best"]["weight"] == pytest.approx(7850e-9 * expected[0] * 15000)


def test_the_written_job_passes_and_keeps_its_comments(cli, tmp_path):
    original = (EXAMPLES / "sizing.yaml").read_bytes()
    assert cli("check", EXAMPLES / "sizing.yaml").status == 1
    outcome = cli("size", EXAMPLES / "sizing.yaml", "-o", tmp_path / "sized.yaml")
    assert outcome.status == 0
    assert all(text in outcome.out for text in ("now", "lightest", "next", "Weight 8,617 →"))
    assert cli("check", tmp_path / "sized.yaml").status == 0
    assert "# the upper chord keeps one section" in (tmp_path / "sized.yaml").read_text(encoding="utf-8")
    assert (EXAMPLES / "sizing.yaml").read_bytes() == original


def test_the_written_job_keeps_an_own_edition_whose_folder_has_a_built_in_name(cli, write, tmp_path):
    write("jsce-draft/edition.yaml", "format: 1\nname: office\nextends: jsce-draft\n")
    job = write("job.yaml", yaml.safe_dump({**one_member(forces={"N": 1000}), "edition": "./jsce-draft"}))
    assert cli("size", job, "-o", tmp_path / "sized.yaml").status == 0
    assert shosa.check(tmp_path / "sized.yaml").as_dict()["edition"] == "office"


def test_the_original_is_never_the_output(cli):
    outcome = cli("size", EXAMPLES / "sizing.yaml", "-o", EXAMPLES / ".." / "examples" / "sizing.yaml")
    assert (outcome.status, "is an input" in outcome.err) == (2, True)


@pytest.mark.parametrize("in_job", [True, False])
def test_members_and_forces_from_tables(cli, write, tmp_path, in_job):
    members = write("in/m.csv", "id,steel,section,length (m)\n007,SS400,H-100x100x6x8,4\n")
    forces = write("in/f.csv", "member,load,M (kN*m)\n007,ULS,150\n")
    job = write("in/job.yaml", "title: t\n" + "tables: {members: m.csv, forces: f.csv}\n" * in_job)
    (tmp_path / "out").mkdir()
    more = [] if in_job else ["--members", members, "--forces", forces]
    assert cli("size", job, *more, "-o", tmp_path / "out" / "sized.yaml").status == 0
    (member,) = shosa.check(tmp_path / "out" / "sized.yaml").members
    assert (member.id, member.verdict, member.checks[0].demand) == ("007", "OK", 150e6)


def test_it_says_when_nothing_passes_and_writes_nothing(size, tmp_path):
    outcome, sized = size(one_member(section="H-400x200x8x13", forces={"N": 90000}), "-o", tmp_path / "sized.yaml")
    assert outcome.status == 1
    assert sized["groups"][0]["reason"] == "nothing passes: even the heaviest of 62 candidates fails (Compression)"
    assert not (tmp_path / "sized.yaml").exists()


def test_a_net_area_shrinks_with_its_section(size):
    _outcome, sized = size(one_member(A_n=0.8 * 28384, forces={"N": -4000}))
    changes = sized["groups"][0]["best"]["changes"]["A"]
    assert changes["A_n"] == pytest.approx(0.8 * area(changes["section"]), abs=1)
    assert changes["A_n"] < 0.8 * 28384


@pytest.mark.parametrize("key", [{"M_E": 40000}, {"W_eff": 3e6}, {"group": 1}, {"deflection_limit": 20}])
def test_a_value_that_holds_for_one_section_keeps_that_section(size, key):
    _outcome, sized = size(one_member(**key, forces={"M": 10}))
    assert sized["groups"][0]["best"] is None
    assert f'it gives "{next(iter(key))}"' in sized["groups"][0]["reason"]


def test_fatigue_from_the_forces_can_govern(size):
    job = one_member(
        section="H-400x200x8x13", unbraced=1000, stress_range_limit=30, effects={"D": {"M": 10}, "L": {"M": 60}}
    )
    job["loads"] = {"D": {"kind": "permanent"}, "L": {"kind": "variable"}}
    _outcome, sized = size(job)
    assert found_areas(sized["groups"][0]) == pytest.approx(brute_force(job, job["members"], SHAPES)[:4])
    # 60 kN·m at 30 N/mm² needs a modulus of 2,000 cm³.
    assert sized["groups"][0]["best"]["value"] == "H-596x199x10x15"


def test_ranges_filter_rolled_shapes(size):
    job = one_member(section="H-400x200x8x13", unbraced=1000, forces={"M": 400})
    _outcome, sized = size({**job, "sizing": {"ranges": {"H": {"to": 400}}}})
    shallow = [name for name in SHAPES if int(name[2:].split("x")[0]) <= 400]
    assert found_areas(sized["groups"][0]) == pytest.approx(brute_force(job, job["members"], shallow)[:4])


@pytest.mark.parametrize(
    ("sizing", "message"),
    [
        ({"keep": ["B"]}, 'sizing.keep[1]: unknown member "B"'),
        ({"ranges": {"depth": [1]}}, 'sizing.ranges.depth: unknown key "depth"'),
        ({"ranges": {"H": {"from": 300, "to": 600}}}, 'give a list of values, or "from", "to" and "step"'),
        ({"ranges": {"H": {"from": 600, "to": 300, "step": 10}}}, '"to" must not be below "from"'),
        ({"ranges": {"H": ["3 kN"]}}, "wrong kind of unit"),
        ({"ranges": {key: {"from": 300, "to": 900, "step": 1} for key in "HB"}}, "more than the limit of 2,000,000"),
        ({"groups": [{"members": ["A"]}, {"members": ["A"]}]}, "is in two groups"),
    ],
)
def test_bad_sizing(size, sizing, message):
    outcome, _sized = size({**one_member(forces={"N": 1}), "sizing": sizing})
    assert outcome.status == 2
    assert message in outcome.err


def test_written_yaml_reads_back():
    data = parse_yaml(
        "a: [0.70, '0.70', '1e3', 'null', '', true, 'true', no, 値, 'x: y', '#1', ~, 010]\n'5': {}", "f"
    ).data
    assert repr(parse_yaml(dump_yaml(data), "f").data) == repr(data)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a:\n  x: 1\n  y: 2\n# kept\nb: 3\n", "a:\n  x: 9\n# kept\nb: 3\n"),
        ("a: &s {x: 1}\nb: *s\n", "a: {x: 9}\nb: {x: 1}\n"),
    ],
)
def test_a_value_is_replaced_without_disturbing_the_others(text, expected):
    assert spliced(text, parse_yaml(text, "").data | {"a": {"x": 9}}) == expected
