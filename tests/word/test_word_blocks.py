import io
import re
import sys

import numpy as np
import pytest
from PIL import Image

from shosa_renderers.document.maths import Digits, Fence, Fraction, Letter, Root, Script, Sign, Words, row
from shosa_renderers.document.model import (
    Bar,
    Bullets,
    Calculation,
    Column,
    Cover,
    Figure,
    Heading,
    Link,
    Meaning,
    Paragraph,
    Strong,
    Table,
    Tag,
    Verdict,
)
from shosa_renderers.figures.plot import Series, plot
from shosa_renderers.figures.scales import Axis

X = Letter("x")


def total(count):
    return row(*[part for n in range(count) for part in (Sign("+"), Digits(str(1000 + n)))][1:])


def images(file):
    return [
        Image.open(io.BytesIO(file.archive.read(name))) for name in file.archive.namelist() if name.endswith(".png")
    ]


def test_an_equation_is_words_own_structure(word):
    form = Fraction(Root(Script(Fence(X, "|", "|"), sup=Digits("2"))), Script(Letter("f"), Words("yk")))
    file = word(Calculation("Step", Letter("λ", bar=True), (form,)))
    [equation] = file.find("//m:oMathPara/m:oMath")
    assert file.find("m:acc/m:e//m:t/text()", equation) == ["λ"]
    assert file.find('m:f/m:num/m:rad/m:e/m:sSup/m:e/m:d[m:dPr/m:begChr/@m:val="|"]/m:e//m:t/text()', equation) == ["x"]
    assert file.find("m:f/m:den/m:sSub/m:sub/m:r[m:rPr/m:nor]/m:t/text()", equation) == ["yk"]


def test_a_long_equation_breaks_before_each_equals_sign_at_one_indent(word):
    file = word(Calculation("Step", X, (total(8), total(9), total(10))))
    lines = file.styled("Shosa Equation")
    assert [file.text(line)[:6] for line in lines] == ["x=1000", "=1000+", "=1000+"]
    first, second, third = (file.find("w:pPr/w:ind/@w:left", line) for line in lines)
    assert (first, second) == ([], third)
    assert int(second[0]) > file.document.styles["Shosa Equation"].paragraph_format.left_indent.twips


def test_a_fraction_wider_than_the_page_is_spread_over_lines_and_loses_no_term(word):
    file = word(Calculation("Step", X, (Fraction(total(40), total(30)),), verdict=Verdict("OK", "ok")))
    lines = [file.text(line) for line in file.styled("Shosa Equation")]
    assert max(map(len, lines)) < 70
    above, below = ("+".join(str(1000 + n) for n in range(count)) for count in (40, 30))
    assert "".join(lines) == f"x=({above})/({below}) … OK"


def everywhere(word, text):
    line = (text, Link(text, "top"), Link(text, "nowhere"), Strong(text), Tag(text), Verdict(text, "ng"), Words(text))
    svg = plot("", Axis(text), Axis()).svg
    return word(
        Heading(1, "1", text, "top"),
        Paragraph(line),
        Bullets((line,)),
        Table(text, (Column(line), Column(())), ((line, (Bar(0.5, "ok"),)),)),
        Table("", (Column(line),), ()),
        Calculation(
            text,
            Script(X, Words(text)),
            (Fraction(Words(text), X),),
            line,
            (Tag(text),),
            (line,),
            (line,),
            text,
            (Meaning(X, text, Words(text)),),
        ),
        Figure(svg, text, 130, 75),
        title=text,
        cover=Cover(text, ((text, text),), (text,)),
        contents=text,
        footer=text,
    )


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ('=1+1 <w:b/>&"', '=1+1 <w:b/>&"'),
        ("a\x00\x07\x1b\x7f\ud800\uffffb", "a␀␇␛␡\ufffd\ufffdb"),
        ("𠮷田😀", "𠮷田😀"),
    ],
    ids=["markup", "control", "astral"],
)
def test_users_text_stays_text_in_every_place(word, tmp_path, typed, shown):
    file = everywhere(word, typed)
    assert (
        file.text(file.body).count(shown) == everywhere(word, "QQ").archive.read("word/document.xml").count(b"QQ") - 1
    )
    assert file.document.core_properties.title == shown
    assert file.document.sections[-1].header.paragraphs[0].text.strip() == shown
    assert file.faults(tmp_path) == []


def test_a_line_break_in_a_note_is_kept(word):
    assert word(Paragraph(("one\r\ntwo\nthree",))).document.paragraphs[-1].text == "one\ntwo\nthree"


def test_headings_have_words_styles_and_the_contents_list_them(word):
    headings = [Heading(level, f"{level}.", "見出し", f"h{level}") for level in (1, 2, 3, 4)]
    file = word(*headings, Heading(2, "", "Left out", "out", listed=False), contents="目次")
    *listed, unlisted = (one.style for one in file.document.paragraphs[-5:])
    assert [style.name for style in listed] == ["Heading 1", "Heading 2", "Heading 3", "Heading 4"]
    assert unlisted.base_style.name == "Heading 2"
    assert file.find("//w:instrText/text()")[0].split()[:3] == ["TOC", "\\o", '"1-2"']
    entries = file.styled("toc 1") + file.styled("toc 2")
    marks = file.find("//w:bookmarkStart/@w:name")
    assert [file.find("w:hyperlink/@w:anchor", entry) for entry in entries] == [[mark] for mark in marks[:2]]
    assert all("見出し" in file.text(entry) for entry in entries)
    kinds = file.find("//w:fldChar/@w:fldCharType")
    assert kinds.count("begin") == kinds.count("separate") == kinds.count("end") == 3


def test_the_cover_has_no_running_head_and_the_pages_after_it_are_numbered(word):
    file = word(Heading(1, "1", "One", "one"), cover=Cover("計算書"), footer="Record 1234")
    cover, body = file.document.sections
    assert not file.find("//w:sectPr")[0].findall("{*}headerReference")
    assert cover.footer.paragraphs[0].text == "Record 1234"
    assert body.header.paragraphs[0].text.startswith("Title")
    assert re.search("Record 1234.*PAGE", body.footer.part.blob.decode())


def test_a_tables_heading_row_repeats(word):
    file = word(Table("Caption", (Column(("a",)),), tuple(((str(n),),) for n in range(80))))
    assert [file.text(one) for one in file.find("//w:tr[w:trPr/w:tblHeader]")] == ["a"]


def test_ng_is_bold_and_red(word):
    file = word(Paragraph((Verdict("OK", "ok"), Verdict("NG", "ng"))))
    ok, ng = (one.style.font for one in file.document.paragraphs[-1].runs)
    assert (ng.bold, str(ng.color.rgb)) == (True, "C00000")
    assert not ok.bold


@pytest.mark.parametrize(("ratio", "share"), [(0, 0), (0.5, 0.4), (1.1, 0.88), (1e30, 1)])
def test_a_bar_is_as_long_as_its_ratio(word, ratio, share):
    [image] = images(word(Paragraph((Bar(ratio, "ng"),))))
    middle = np.asarray(image.convert("RGB")).astype(int)[image.height // 2]
    assert np.mean(middle[:, 0] - middle[:, 1] > 100) == pytest.approx(share, abs=0.015)


def test_a_figure_is_a_sharp_picture_of_its_own_size_with_alternative_text(word):
    pytest.importorskip("typst")
    figure = plot("図-1 曲線", Axis("横軸"), Axis(), [Series([0, 1], [0, 1])], width_mm=100, height_mm=50)
    file = word(figure, figure)
    [image] = images(file)
    assert image.size == pytest.approx((100 / 25.4 * 300, 50 / 25.4 * 300), abs=1)
    assert (np.asarray(image.convert("RGB")) == (0x00, 0x72, 0xB2)).all(axis=2).any()
    assert [(shape.width.mm, shape.height.mm) for shape in file.document.inline_shapes] == [(100, 50)] * 2
    assert file.find("//wp:docPr/@descr") == ["図-1 曲線"] * 2


def test_without_typst_a_figure_goes_in_as_svg(word, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    figure = plot("Curve", Axis(), Axis())
    file = word(figure)
    assert [file.archive.read(name).decode() for name in file.archive.namelist() if ".svg" in name] == [figure.svg]
    assert file.faults(tmp_path) == []
