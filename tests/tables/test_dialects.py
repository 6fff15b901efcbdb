"""Each program's tables, in every form that they are saved in. The expected forces are worked out by hand."""

import csv
import io
import json
import subprocess

import pytest
import xlsxwriter

import shosa
from shosa.job.design_rows import member_combinations
from support import program

BOX = {"shape": "welded-box", "H": 450, "B": 400, "tw": 16, "tf": 19}
LOADS = {"D": {"kind": "permanent", "gamma_f": 1, "gamma_f_min": 1}, "L": {"kind": "variable", "gamma_f": 1}}
#: At the start of the member in each table below: N is compression, and M is sagging.
START = {"N": 100, "V": 20, "V_weak": 3, "T": 4, "M": 50, "M_weak": 6}
TABLES = {
    "MIDAS": """Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)
1,sLCB1,I[1],-100.0,3,20,4,50,6
1,sLCB1,J[2],-90.5,3,20,4,10,6
""",
    "MIDAS ja": """要素,荷重,位置,軸力 (kN),せん断-y (kN),せん断-z (kN),ねじり (kN*m),曲げ-y (kN*m),曲げ-z (kN*m)
1,組合せ1,I[1],-100.0,3,20,4,50,6
1,組合せ1,J[2],-90.5,3,20,4,10,6
""",
    "CSI": """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m
1,0,COMB1,Combination,-100.0,20,3,4,6,50,1-1,0
1,2.5,COMB1,Combination,-90.5,20,3,4,6,10,1-1,2.5
""",
    "CSI storeys": """TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,
Story2,C1,1,Comb1,Combination,,0,-100.0,20,3,4,6,50,1,0,
Story2,C1,1,Comb1,Combination,,2.5,-90.5,20,3,4,6,10,1,2.5,
Story1,C1,2,Comb1,Combination,,0,-900,20,3,4,6,50,2,0,
""",
    "STAAD": """Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm
1,5 COMB1,1,100.0,20,3,4,6,-50
,,2,-90.5,-20,-3,-4,-6,10
""",
}
ANL = """
   STAAD SPACE                                              -- PAGE NO.    2

    31. PRINT MEMBER FORCES ALL

   MEMBER END FORCES    STRUCTURE TYPE = SPACE
   -----------------
   ALL UNITS ARE -- KNS  METE     (LOCAL )

  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z

      1    5     1    100.00     20.00     3.00      4.00      6.00     -50.00
                 2    -90.50    -20.00    -3.00     -4.00     -6.00      10.00
\f   STAAD SPACE                                              -- PAGE NO.    3

   MEMBER END FORCES    STRUCTURE TYPE = SPACE
   -----------------
   ALL UNITS ARE -- KNS  METE     (LOCAL )

  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z

           6     1   -700.00      0.00     0.00      0.00      0.00       0.00
                 2    700.00      0.00     0.00      0.00      0.00       0.00

   ************** END OF LATEST ANALYSIS RESULT **************

   SUPPORT REACTIONS -UNIT KNS  METE    STRUCTURE TYPE = SPACE

  JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z

      1    5    9000.00      0.00      0.00      0.00      0.00      0.00
"""


@pytest.fixture
def run(tmp_path):
    def check(table, elements=1, options=None, section=BOX, **job):
        path = tmp_path / "forces.txt"
        if isinstance(table, str | bytes):
            path.write_bytes(table.encode() if isinstance(table, str) else table)
        member = {"id": "A", "elements": elements, "steel": "SM490", "section": section, "length": 3000}
        tables = {"forces": {"file": str(path if isinstance(table, str | bytes) else table), **(options or {})}}
        return shosa.check({"members": [member], "tables": tables, **job})

    return check


def rows(result):
    """Every set of design forces, in kN and kN·m."""
    return [
        {name: entry.data / (1e3 if name[0] in "NV" else 1e6) for name, entry in case.forces.items()}
        for case in member_combinations(result.job, result.job.members[0])
    ]


def demands(result):
    return {check.id: check.demand / 1e3 for check in result.members[0].checks if check.demand}


def cells(table):
    def number(cell):
        return float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell

    return [list(map(number, row)) for row in csv.reader(table.splitlines())]


def book(path, **sheets):
    with xlsxwriter.Workbook(path) as file:
        for name, table in sheets.items():
            sheet = file.add_worksheet(name)
            for number, row in enumerate(cells(table)):
                for column, cell in enumerate(row):
                    sheet.write(number, column, *((cell, None, "#DIV/0!") if cell == "=1/0" else (cell,)))
    return path


def parted(table, delimiter, **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(csv.reader(table.splitlines()))
    return text.getvalue()


def spaced(table):
    lines = list(csv.reader(table.splitlines()))
    width = {cell: 20 - len(cell.encode("cp932")) for row in lines for cell in row}
    return "\n".join(row[0] if len(row) == 1 else "".join(" " * width[cell] + cell for cell in row) for row in lines)


FORMS = {
    "as written": str,
    "byte-order mark": lambda table: table.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda table: parted(table, "\t").encode("utf-16"),
    "CP932": lambda table: parted(table, ",").encode("cp932"),
    "semicolons": lambda table: parted(table, ";"),
    "quotes": lambda table: parted(table, ",", quoting=csv.QUOTE_ALL),
    "spaces": spaced,
    "capitals": str.upper,
    "small letters": str.lower,
}


@pytest.mark.parametrize("form", [*FORMS, "xlsx"])
@pytest.mark.parametrize("name", TABLES)
def test_every_form_of_a_programs_table_gives_the_same_forces(run, tmp_path, name, form):
    result = run(book(tmp_path / "f.xlsx", S=TABLES[name]) if form == "xlsx" else FORMS[form](TABLES[name]))
    assert rows(result)[:2] == [START, START | {"N": 90.5, "M": 10}]
    assert (result.verdict, result.as_dict()["tables"][0]["dialect"]) == ("OK", name.split()[0])


def test_an_xls_workbook_is_read_and_its_error_cells_are_seen(run, tmp_path):
    office = [program("soffice", "libreoffice"), f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"]
    good = book(tmp_path / "good.xlsx", Joints="TABLE:  Joint Reactions\nJoint,F1\n1,900", Frames=TABLES["CSI"])
    bad = book(tmp_path / "bad.xlsx", S=TABLES["MIDAS"].replace("-90.5", "=1/0"))
    command = [*office, "--headless", "--convert-to", "xls", "--outdir", tmp_path, good, bad]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    assert rows(run(good.with_suffix(".xls")))[0] == START
    with pytest.raises(shosa.InputError, match=r"D3 \(Axial\).*#DIV/0!"):
        run(bad.with_suffix(".xls"))


OTHER = "TABLE:  Frame Hinge States\nFrame,OutputCase,AssignHinge,P,M3\nText,Text,Text,KN,KN-m\n1,COMB1,H1,-9000,0\n"
PIERS = "TABLE:  Pier Forces\nStory,Pier,Output Case,P,V2\n,,,kN,kN\nStory1,1,Comb1,-9000,0\n"


def test_other_tables_of_a_workbook_or_a_text_export_are_passed_over(run, tmp_path):
    whole = book(tmp_path / "f.xlsx", Hinges=OTHER, Frames=TABLES["CSI"], Piers=PIERS)
    for table in (whole, "\n".join([OTHER, TABLES["CSI"], PIERS]), "\n\n".join(map(spaced, [OTHER, TABLES["CSI"]]))):
        result = run(table)
        assert (demands(result)["compression"], result.warnings) == (100, ())


def test_a_text_model_file_takes_its_units_from_its_head(run):
    text = (
        'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000   CurrUnits="Tonf, m, C"\n\n'
        'TABLE:  "ELEMENT FORCES - FRAMES"\n   Frame=1   Station=0   OutputCase=C1   P=-10 _\n   M3=2\n\nEND TABLE DATA'
    )
    assert rows(run(text)) == [pytest.approx({"N": 98.0665, "M": 19.6133})]


def test_the_json_of_midas_takes_its_units_from_its_keys(run):
    head = ["Index", "Elem", "Load", "Part", "Axial", "Moment-y"]
    table = {"FORCE": "TONF", "DIST": "CM", "HEAD": head, "DATA": [["1", "1", "C1", "I[1]", "-10.0", "200"]]}
    assert rows(run(json.dumps({"BeamForce": table})))[0] == pytest.approx({"N": 98.0665, "M": 19.6133})


def test_the_output_file_of_staad_is_read_across_its_pages(run):
    result = run(ANL)
    assert (rows(result)[0], demands(result)["tension"], result.warnings) == (START, 700, ())
    assert rows(run(ANL.replace("KNS  METE", "KIP  FEET")))[0]["M"] == pytest.approx(50 * 1.3558179)
    with pytest.raises(shosa.InputError, match=r"forces\.txt:18: other units are named here"):
        run(ANL.replace("KNS  METE", "KIP  FEET", 1))
    with pytest.raises(shosa.InputError, match="none of these headings is that of a force"):
        run(ANL.replace("AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z", "   FX   FY   FZ   MX   MY   MZ"))


def test_end_forces_may_stand_node_by_node(run):
    table = "Beam,Node,L/C,Fx kN,Mz kNm\n1,7,3:C1,100,-5\n,,4:C2,-300,0\n,2,3:C1,-100,8\n,,4:C2,300,0\n"
    assert rows(run(table)) == [{"N": 100, "M": 5}, {"N": -300, "M": 0}, {"N": 100, "M": 8}, {"N": -300, "M": 0}]


@pytest.mark.parametrize("body", ["1,3,1,100\n1,4,1,100\n", "1,3,1,100\n,,2,-100\n,4,2,-5\n,,1,5\n", "1,3,2,-100\n"])
def test_end_forces_that_were_sorted_or_filtered_are_refused(run, body):
    with pytest.raises(shosa.InputError, match="end forces come in pairs"):
        run("Beam,L/C,Node,Fx kN\n" + body)


@pytest.mark.parametrize(("elements", "compression"), [(2, 900), ("Story1/C1", 900), ("Story2/C1", 100), ("C1", None)])
def test_a_label_names_a_member_only_with_its_storey(run, elements, compression):
    result = run(TABLES["CSI storeys"], elements)
    assert demands(result).get("compression") == compression
    assert result.verdict == ("OK" if compression else "NOT CHECKED")


def test_the_dialects_sign_holds_unless_the_table_states_its_own(run):
    assert demands(run(TABLES["CSI"], axial="compression-positive"))["compression"] == 100
    assert demands(run(TABLES["CSI"], options={"axial": "compression-positive"}))["tension"] == 100


def test_a_moment_of_doubtful_sign_is_checked_both_ways(run):
    girder = {"shape": "welded-i", "H": 900, "tw": 12, "B_top": 400, "tf_top": 25, "B_bottom": 200, "tf_bottom": 14}

    def ratio(M, **options):
        return run(f"Elem,Load,Moment-y (kN*m)\n1,C1,{M}\n", section=girder, options=options).members[0].ratio

    sagging, hogging = (ratio(moment, moment="sagging-positive") for moment in (300, -300))
    assert ratio(300) == ratio(-300) == hogging > sagging


CSI = "Frame,Station,OutputCase,CaseType,StepType,P\nText,m,Text,Text,Text,KN\n1,0,D,LinStatic,,-100\n"


@pytest.mark.parametrize(
    ("table", "options"),
    [
        (CSI + "1,0,L,LinRespSpec,Max,500\n1,0,MODAL,LinModEigen,Mode,-9000\n", {}),
        ("Elem,Load,Axial (kN),Moment-y (kN*m)\n1,D(ST),-100,0\n1,L(RS),500,0\n1,Mode 1,-9000,0\n", {}),
        ("Beam,L/C,Node,Fx kN\n1,1 D,1,100\n,,2,-100\n,2 L,1,500\n,,2,500\n", {}),
        ("member,load,N\n1,D,-100\n1,L,500\n", {"unsigned_loads": ["L"], "axial": "tension-positive"}),
    ],
)
def test_a_result_without_a_sign_acts_both_ways_and_a_mode_never(run, table, options):
    assert demands(run(table, options=options, loads=LOADS)) == {"compression": 600, "tension": 400}


@pytest.mark.parametrize("name", ["C1(max)", "C1（最大）", "C1(min)", "C1(all)", "C1(CB:max)", "ENV_MAX", "C1[max]"])
def test_one_side_of_an_envelope_is_not_checked(run, name):
    assert run(f"member,load,N\n1,{name},5\n", axial="tension-positive").verdict == "NOT CHECKED"


def test_an_envelope_is_checked_at_its_corners_unless_its_forces_are_concurrent(run):
    table, job = "member,load,N,M\n1,C1(max),500,10\n1,C1(min),20,-90\n", {"axial": "compression-positive"}
    assert {"N": 500, "M": -90} in rows(run(table, **job))
    assert len(rows(run(table, options={"concurrent": True}, **job))) == 2


SINGLE = "死荷重 B活荷重 主桁自重 積載荷重 風荷重 地震X D L DL LL Dead SDL"
SINGLE += " DL_Slab LIVE(Roof) EQX EQ-RS WX+ X(ST) X(RS) G P"
COMBINED = "C1 ULS1 sLCB1 1.2D+1.6L D+L DL_LL 死荷重+活荷重 常時 COMB1 L1 Nmax 101"


@pytest.mark.parametrize("name", SINGLE.split())
def test_a_single_load_is_no_design_force(run, name):
    with pytest.raises(shosa.InputError, match="rows are of single loads"):
        run(f"member,load,N\n1,{name},5\n", axial="compression-positive")


def test_combinations_are_design_forces_and_so_is_anything_on_request(run):
    def table(names):
        return "member,load,N\n" + "".join(f"1,{name},5\n" for name in names.split())

    assert run(table(COMBINED), axial="compression-positive").verdict == "OK"
    assert run(table(SINGLE), options={"design_forces": True}, axial="compression-positive").verdict == "OK"


def test_the_loads_that_the_message_offers_can_be_pasted(write):
    write("f.csv", "member,load,N\nA,死荷重,100\nA,活荷重,200\n")
    job = "axial: compression-positive\ntables: {forces: f.csv}\n"
    job += "members: [{id: A, steel: SM400, section: H-300x300x10x15, length: 3000}]\n"
    with pytest.raises(shosa.InputError) as fault:
        shosa.check(write("job.yaml", job))
    pasted = "\n".join(str(fault.value).splitlines()[1:-1])
    assert demands(shosa.check(write("job.yaml", job + pasted)))["compression"] == pytest.approx(1.2 * 300)


def test_a_partial_map_drops_no_force_and_reverses_none(run):
    columns = {"member": "Frame", "N": "P", "M": {"heading": "M3", "reverse": True}}
    found = rows(run(TABLES["CSI"], options={"columns": columns}))
    assert START in found


@pytest.mark.parametrize(
    ("heading", "kN"),
    [("N_tonf", 9.80665), ("軸力 tf", 9.80665), ("軸力tf", 9.80665), ("N kip", 4.448222), ("N [MN]", 1000)],
)
def test_a_unit_is_read_wherever_it_stands(run, heading, kN):
    assert rows(run(f"member,{heading}\n1,1\n", axial="compression-positive")) == [pytest.approx({"N": kN})]


@pytest.mark.parametrize("heading", ["N x1000", "軸力 千kN", "N_ton", "N (t)", "N ×10^3 (kN)"])
def test_a_heading_with_an_unknown_rest_is_refused(run, heading):
    for options in ({}, {"columns": {"N": heading}}):
        with pytest.raises(shosa.InputError, match=r"forces\.txt:1: "):
            run(f"member,{heading}\n1,1\n", options=options, axial="compression-positive")


def test_a_programs_table_without_its_units_does_not_pass(run):
    table = "Frame,Station,OutputCase,P\n1,0,C1,-100\n"
    assert 'give "units: [kN]"' in str(run(table).members[0].governing.reason)
    assert demands(run(table, options={"units": ["tf"]})) == pytest.approx({"compression": 980.665})


@pytest.mark.parametrize(("torsion", "verdict"), [("-3.6E-18", "OK"), ("9e-8", "OK"), ("1e-5", "NOT CHECKED")])
def test_noise_is_zero_and_a_small_torsion_is_not(run, torsion, verdict):
    assert run(f"member,M,T\n1,10,{torsion}\n", section="H-400x200x8x13").verdict == verdict


def test_cells_that_repeat_the_row_above_have_its_value(run):
    table = "member,load,position,N\n1,C1,I,1\n,,J,2\n〃,C2,I,3\n"
    assert [row["N"] for row in rows(run(table, axial="compression-positive"))] == [1, 2, 3]


def test_an_error_in_place_of_a_members_name_is_not_taken_for_another_member(run):
    with pytest.raises(shosa.InputError, match=r'A3 \(member\): the cell holds the error "#REF!"'):
        run("member,M\n1,5\n#REF!,9000\n")


@pytest.mark.parametrize("saved", ["2024/2/4", "4-Feb", "2月4日", "45326"])
def test_a_part_that_a_spreadsheet_took_for_a_date_is_still_that_part(run, saved):
    result = run(f"Elem,Load,Part,Moment-y (kN*m)\n1,D,2/4,10\n1,L,{saved},5\n", loads=LOADS)
    assert (demands(result), result.members[0].governing.case.position) == ({"bending": 15e3}, "1 2/4")


def test_a_rule_across_the_table_is_no_row(run):
    assert rows(run("member,M\n---,---\n1,5\n")) == [{"M": 5}]


OWN = """name: Framer
labels: {member: [Bar], load: [Situation No], position: [x]}
forces: {N: [NX], M: [MB], V: [QZ]}
aside: [Group]
axial: tension-positive
moment: hogging-positive
units: {default: [tf, tf*m]}
"""


def test_a_user_adds_a_program_with_one_file_and_every_output_names_it(write, cli, tmp_path):
    write("framer.yaml", OWN)
    write("f.csv", "Bar,Group,Situation No,x,NX,QZ,MB\nA,4,C1,0,-10,1,-2\n")
    members = "members: [{id: A, steel: SM400, section: H-300x300x10x15, length: 3000}]\n"
    job = write("job.yaml", members + "tables: {forces: {file: f.csv, dialect: framer.yaml}}")
    assert rows(shosa.check(job)) == [pytest.approx({"N": 98.0665, "V": 9.80665, "M": 19.6133})]
    files = [tmp_path / name for name in ("r.html", "r.csv", "r.json")]
    printed = cli("check", job, *(part for file in files for part in ("-o", file))).out
    for text in (printed, cli("check", job, "--json").out, *(file.read_text(encoding="utf-8") for file in files)):
        assert "Framer" in text
        assert "MB" in text
    (tmp_path / "framer.yaml").unlink()
    assert cli("verify", files[-1]).status == 0
    plain = write("plain.yaml", members)
    assert cli("check", plain, "--forces", tmp_path / "f.csv", "--dialect", write("other.yaml", OWN)).status == 0


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("V: [QZ]", "Q: [QZ]", 'framer.yaml:3: forces.Q: unknown force "Q"'),
        ("axial: tension-positive\n", "", '"axial" is missing'),
        ("[tf, ", "[ton, ", 'framer.yaml:7: units.default[1]: unknown unit "ton"'),
        ("[QZ]", "[NX]", "this is given twice"),
    ],
)
def test_a_faulty_dialect_is_refused_with_its_line(run, write, old, new, message):
    with pytest.raises(shosa.InputError) as fault:
        run("Bar,NX\n1,1\n", options={"dialect": str(write("framer.yaml", OWN.replace(old, new)))})
    assert message in str(fault.value)
