"""`shosa confirm`: nothing is confirmed but by an answer of its own, and a confirmation lapses with its value."""

import csv
import datetime
import io
import json
import shutil

import pytest

import shosa
from shosa.edition.loader import built_in
from shosa.revision.confirm import figure
from support import DATA

# A bar of area 1000 mm² in grade A bears 1000 × 200/2 = 100 kN.
BAR = """
id: bar
version: 1
title: Bar
source: {document: book, at: "3.1", basis: primary}
inputs:
  A: {unit: mm2, name: Area, above: 0}
  grade: {choices: grades}
parameters:
  safety: {value: 2, name: Safety factor, symbol: ν, basis: unverified, at: "3.2"}
tables:
  grades:
    title: Strengths
    keys: {grade: {}}
    columns: {f: {unit: N/mm2}}
    rows:
      - {grade: A, f: 200, basis: unverified}
      - {grade: B, f: 300, basis: unverified}
steps:
  f: {table: grades, unit: N/mm2, name: Strength}
  R: {expr: A*f/safety, unit: N, name: Resistance, basis: unverified}
examples: [{given: {A: 1000, grade: A}, expect: {R: 100.0 kN}}]
"""
CHECKS = """
id: checks
version: 1
title: Checks
source: {basis: derived}
inputs: {member: {of: bar}, N: {unit: N, default: 0}}
checks: {axial: {name: Axial, clause: bar, when: N != 0, covers: [N], ratio: abs(N)/member.R}}
"""
HEAD = "{documents: {book: The Book}, members: {bar: {clause: bar, checks: checks}}, practical_units: [kN]}"
JOB = ("--job", "job.yaml")
ALL_THREE = ("Sato", "y", "12", "y", "13", "y", "p. 14")


@pytest.fixture(autouse=True)
def code(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in (("edition", HEAD), ("bar", BAR), ("checks", CHECKS)):
        write(f"code/{name}.yaml", text)
    write("job.yaml", "{edition: code, members: [{id: A, A: 1000, grade: A, forces: {N: 80}}]}")


@pytest.fixture
def answer(cli, monkeypatch):
    """Types these lines at the prompt, and then ends the input."""

    def run(*lines, edition="code", job=JOB):
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{line}\n" for line in lines)))
        return cli("confirm", edition, *job, "--write", "office")

    return run


@pytest.fixture
def waiting(cli):
    return lambda *given: [one["of"] for one in json.loads(cli("confirm", *given, "--json").out)["unverified"]]


@pytest.fixture
def sheet(cli, tmp_path):
    """Makes the job's sheet, fills in cells of the rows with these numbers, and hands it back."""

    def run(answers, *more):
        if not (tmp_path / "blank.csv").exists():
            cli("confirm", "code", *JOB, "-o", "blank.csv", "--lang", "en")
        rows = list(csv.DictReader((tmp_path / "blank.csv").read_text("utf-8-sig").splitlines(keepends=True)))
        with (tmp_path / "sheet.csv").open("w", encoding="cp932", errors="replace", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows({**row, **answers.get(row["No."], {})} for row in reversed(rows))
        return cli("confirm", "code", *JOB, "--write", "office", "--sheet", "sheet.csv", *more)

    return run


def outcome(edition="office"):
    result = shosa.check("job.yaml", edition)
    return round(result.members[0].ratio, 9), result.provisional


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_the_list_is_typeset_says_where_to_look_and_narrows_to_the_job(cli, waiting, tmp_path):
    assert waiting("code") == ["safety", "R", "grades [A]", "grades [B]"]
    assert waiting("code", *JOB) == ["safety", "R", "grades [A]"]
    shown = cli("confirm", "code", *JOB).out
    assert "The Book 3.2" in shown and "R = (A · f)/ν" in shown and "f: Strength" in shown
    assert not (tmp_path / "office").exists()


def test_answers_at_the_prompt_take_a_job_from_provisional_to_a_plain_ok(cli, answer, tmp_path):
    assert cli("check", "job.yaml").status == 3
    assert "Confirmed now: 3. Still unverified: 0." in answer(*ALL_THREE).out
    assert cli("check", "job.yaml", "-e", "office", "--lang", "en", "-o", "r.html", "-o", "r.json").status == 0
    report = (tmp_path / "r.html").read_text("utf-8")
    assert all(word in report for word in ("Sato", "p. 14", str(datetime.date.today()), "Safety factor"))
    shutil.rmtree(tmp_path / "office")
    assert cli("verify", "r.json").status == 0
    assert outcome("code") == (0.8, True)


@pytest.mark.parametrize("lines", [(), ("Sato", "", "", ""), ("Sato", "q"), ("y",) * 40, ("Sato", "y", "", "all")])
def test_nothing_is_confirmed_by_default_in_bulk_or_without_a_page(answer, tmp_path, lines):
    assert "Confirmed now: 0. Still unverified: 3." in answer(*lines).out
    assert not (tmp_path / "office").exists()


def test_work_goes_on_where_it_stopped(answer, waiting):
    answer("Sato", "y", "12")
    assert waiting("office", *JOB) == ["R", "grades [A]"] and outcome() == (0.8, True)
    answer("Ito", "y", "13", "y", "14")
    assert waiting("office") == ["grades [B]"] and outcome() == (0.8, False)


def test_a_correction_changes_the_result_and_is_printed(cli, answer, tmp_path):
    said = answer("Sato", "c", "２．５", "12", "c", "0.9A×f/safety", "13", "c", "220", "14")
    assert "shosa lint office" in said.out
    assert outcome() == (round(80 / (0.9 * 220 / 2.5), 9), False)
    assert cli("check", "job.yaml", "-e", "office", "--lang", "en", "-o", "r.html").status == 1
    assert "corrected to 2.5" in (tmp_path / "r.html").read_text("utf-8")
    assert cli("lint", "office").status == 0


@pytest.mark.parametrize(("typed", "word"), [("A*f/safty", "safety"), ("A/safety", "mm2"), ("", "nothing")])
def test_a_correction_that_cannot_stand_is_refused_and_asked_again(answer, waiting, typed, word):
    said = answer("Sato", "", "c", typed, "13", "y", "13")
    assert word in said.err and waiting("office", *JOB) == ["safety", "grades [A]"]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("0.53√(E/F)", "0.53*sqrt(E/F)"),
        ("1.109 − 0.545x", "1.109 - 0.545*x"),
        ("(0.7/R)^1.19", "(0.7/R)**1.19"),
        ("R ≦ 0.7 and f_2 > 1e5", "R <= 0.7 and f_2 > 1e5"),
        ('name == "2L"', 'name == "2L"'),
        ("２．０e5", 2.0e5),
    ],
)
def test_a_figure_may_be_typed_as_a_book_prints_it(typed, read):
    assert figure(typed) == read


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("value: 2,", "value: 1.8,", "safety"),
        ("A*f/safety", "A*f/safety**2", "R"),
        ("f: 200", "f: 210", "grades [A]"),
        ("{f: {unit: N/mm2}}", "{f: {unit: ksi}}", "grades [A]"),
    ],
)
def test_a_confirmation_lapses_when_its_value_changes(cli, answer, waiting, tmp_path, old, new, name):
    answer(*ALL_THREE)
    edit(tmp_path / "code" / "bar.yaml", old, new)
    assert waiting("office", *JOB) == [name] and outcome()[1]
    checked = cli("check", "job.yaml", "-e", "office", "--lang", "en", "-o", "r.html")
    assert "has changed since Sato confirmed it" in checked.out + checked.err
    assert "lapsed" in (tmp_path / "r.html").read_text("utf-8")
    assert "Sato confirmed this" in answer("Ito", "y", "20").out
    assert (tmp_path / "office" / "confirmations.yaml").read_text("utf-8").count("Sato") == 2
    assert not outcome()[1]


def test_rewording_and_a_new_row_leave_confirmations_standing(answer, tmp_path):
    answer(*ALL_THREE)
    edit(tmp_path / "code" / "bar.yaml", "expr: A*f/safety, unit: N, name: Resistance", "unit: N, expr: A * f / safety")
    edit(tmp_path / "code" / "bar.yaml", "rows:\n", "rows:\n      - {grade: C, f: 100, basis: unverified}\n")
    assert outcome() == (0.8, False)


def test_an_edition_built_on_the_confirmed_one_inherits_what_it_does_not_change(answer, waiting, write):
    answer(*ALL_THREE)
    write("later/edition.yaml", "extends: ../office")
    assert outcome("later") == (0.8, False)
    amended = "{id: bar, version: 2, amends: true, source: {basis: unverified}, parameters: {safety: {value: 1}}}"
    write("later/bar.yaml", amended)
    assert waiting("later", *JOB) == ["safety"] and outcome("later") == (0.4, True)


def test_a_correction_that_is_edited_afterwards_lapses(answer, tmp_path):
    answer("Sato", "c", "2.4", "12", "y", "13", "y", "14")
    edit(tmp_path / "office" / "confirmations.yaml", "value: 2.4", "value: 1.2")
    assert outcome() == (0.8, True)


def test_a_step_and_a_check_of_one_name_are_confirmed_apart(answer, waiting, tmp_path):
    edit(tmp_path / "code" / "checks.yaml", "ratio: abs(N)/member.R}}", "ratio: axial, basis: unverified}}")
    edit(
        tmp_path / "code" / "checks.yaml",
        "checks: {",
        "steps: {axial: {expr: N/member.R, basis: unverified}}\nchecks: {",
    )
    answer("Sato", *("y", "1") * 6, job=())
    assert waiting("office") == []


YES = {"Answer": "confirm", "Page": "12", "Confirmed by": "佐藤"}


def test_a_sheet_is_filled_in_over_days(sheet, waiting):
    assert "Confirmed now: 0" in sheet({"1": {"Page": "12", "Confirmed by": "佐藤"}}).out
    first = {"1": {**YES, "Answer": "訂正", "The book says instead": "1.6"}}
    assert sheet(first).status == 0 and waiting("office", *JOB) == ["R", "grades [A]"]
    assert "Confirmed now: 2" in sheet(first | {"2": YES, "3": {**YES, "Confirmed by": ""}}, "--by", "Ito").out
    assert outcome() == (0.64, False)
    assert "answered otherwise" in sheet({"1": YES}).err


@pytest.mark.parametrize(
    ("cells", "word"),
    [
        ({"Page": ""}, "page"),
        ({"Confirmed by": ""}, "who"),
        ({"Answer": "maybe"}, "maybe"),
        ({"Answer": "correct"}, "together with"),
        ({"The book says instead": "1.6"}, "together with"),
        ({"Answer": "correct", "The book says instead": "1,6"}, "number"),
        ({"As written": "1.6"}, "has been changed"),
    ],
)
def test_a_doubtful_row_is_named_and_nothing_is_written(sheet, tmp_path, cells, word):
    said = sheet({"1": YES | cells, "2": YES})
    assert said.status == 2 and "sheet.csv:4" in said.err and word in said.err
    assert not (tmp_path / "office").exists()


def test_a_sheet_that_shows_an_old_value_confirms_nothing(sheet, tmp_path):
    sheet({})
    edit(tmp_path / "code" / "bar.yaml", "value: 2,", "value: 1.8,")
    assert "Make the sheet again" in sheet({"1": YES}).err


def test_neither_a_filled_sheet_nor_a_built_in_edition_is_written_over(cli, write):
    write("old.csv", "answers")
    assert "exists already" in cli("confirm", "code", "-o", "old.csv").err
    assert "never changed" in cli("confirm", "bsl", "--write", built_in()["bsl"]).err


def test_confirmations_of_format_1_still_hold(write):
    write("office/edition.yaml", "extends: ../code")
    write("office/confirmations.yaml", (DATA / "formats" / "confirmations-1.yaml").read_text("utf-8"))
    assert outcome() == (0.96, False)


def test_a_later_format_is_refused_by_name(cli, write):
    write("office/edition.yaml", "extends: ../code")
    write("office/confirmations.yaml", "{format: 2, confirmations: []}")
    said = cli("check", "job.yaml", "-e", "office")
    assert said.status == 2 and "confirmations.yaml" in said.err and "format" in said.err


def test_a_job_s_forces_can_come_from_a_table_in_a_dialect_of_one_s_own(waiting, write):
    write("bare.yaml", "{edition: code, members: [{id: A, A: 1000, grade: A}]}")
    write("framer.yaml", "{name: Framer, labels: {member: [Bar]}, forces: {N: [NX]}, axial: tension-positive}")
    write("forces.csv", "Bar,NX (kN)\nA,80\n")
    from_table = waiting("code", "--job", "bare.yaml", "--forces", "forces.csv", "--dialect", "framer.yaml")
    assert from_table == waiting("code", *JOB) != []
