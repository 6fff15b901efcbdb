"""The styles of a Word report, and their replacement by a firm's."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.oxml.styles import CT_Styles

from shosa.errors import Place, error
from shosa.files.encoding import read_bytes
from shosa.text import _
from shosa_renderers.page.templating import LARGEST_FILE, WORD_STYLES, own_file
from shosa_renderers.word.xml import TEXT_WIDTH, escaped, part

_LARGEST_UNPACKED = 200_000_000

#: In points.
BODY_SIZE = 10.0
INDENT = 400
TONES = {"ok": "5B83B5", "ng": "C00000", "unchecked": "8F5200"}

_GOTHIC = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="ＭＳ ゴシック" w:cs="Arial"/>'
_MINCHO = '<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:eastAsia="ＭＳ 明朝" w:cs="Times New Roman"/>'
_NARROW = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>'
_BOLD, _CENTRED, _GREY = "<w:b/>", '<w:jc w:val="center"/>', '<w:color w:val="555555"/>'
_KEEP = "<w:keepNext/><w:keepLines/>"
#: Exact, so that a sheet is as long with any fonts.
_SHEET_LINE = '<w:spacing w:before="0" w:after="10" w:line="190" w:lineRule="exact"/>'
_SIDES = ("top", "left", "bottom", "right")


def _size(points: float) -> str:
    return f'<w:sz w:val="{round(points * 2)}"/>'


def _space(before: int, after: int, single: bool = False) -> str:
    line = ' w:line="240" w:lineRule="auto"' if single else ""
    return f'<w:spacing w:before="{before}" w:after="{after}"{line}/>'


def _indent(left: int, hanging: int = 0, right: int = 0) -> str:
    return f'<w:ind w:left="{left}" w:right="{right}" w:hanging="{hanging}"/>'


def _rules(sides: tuple[str, ...], weight: int, colour: str, space: int = 0) -> str:
    return "".join(f'<w:{side} w:val="single" w:sz="{weight}" w:space="{space}" w:color="{colour}"/>' for side in sides)


def _border(sides: tuple[str, ...], weight: int, colour: str, space: int) -> str:
    return f"<w:pBdr>{_rules(sides, weight, colour, space)}</w:pBdr>"


def _right_tab(leader: str = "none") -> str:
    return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{TEXT_WIDTH}"/></w:tabs>'


def _shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _colour(tone: str) -> str:
    return f'<w:color w:val="{TONES[tone]}"/>'


def _heading(level: int, size: float, before: int, after: int, rule: str = "") -> tuple[str, str]:
    return f'{_KEEP}{rule}{_space(before, after)}<w:outlineLvl w:val="{level - 1}"/>', _GOTHIC + _BOLD + _size(size)


#: By name, the paragraph's properties and the text's. Word's built-in styles have the names that it stores.
_PARAGRAPHS = {
    "Normal": ('<w:overflowPunct w:val="0"/>', ""),
    "Body Text": (_space(60, 60), ""),
    "Title": (_space(240, 360) + _CENTRED, _GOTHIC + _BOLD + _size(20)),
    "Subtitle": (_space(2400, 240) + _CENTRED, _GOTHIC + _size(16)),
    "heading 1": _heading(1, 14, 360, 160, _border(("bottom",), 8, "000000", 2)),
    "heading 2": _heading(2, 12, 260, 80),
    "heading 3": _heading(3, 10.5, 220, 60),
    "heading 4": _heading(4, 10, 160, 40),
    "Shosa Unlisted Heading 1": ("", ""),
    "Shosa Unlisted Heading 2": ("", ""),
    "TOC Heading": (_KEEP + _space(0, 240), _GOTHIC + _BOLD + _size(14)),
    "toc 1": (_right_tab("dot") + _space(100, 0), _GOTHIC),
    "toc 2": (_right_tab("dot") + _indent(INDENT), ""),
    "header": (_border(("bottom",), 4, "999999", 2) + _right_tab(), _GOTHIC + _GREY + _size(8)),
    "footer": (_right_tab(), _GOTHIC + _GREY + _size(8)),
    "caption": ("<w:keepLines/>" + _space(60, 160) + _CENTRED, _GOTHIC + _size(9)),
    "List Bullet": (_space(20, 20), ""),
    "Shosa Table Caption": (_KEEP + _space(200, 60) + _CENTRED, _GOTHIC + _size(9)),
    "Shosa Table Text": (_space(10, 30), _size(8.5)),
    "Shosa Table Heading": (_KEEP + _space(10, 30), _GOTHIC + _size(8.5)),
    "Shosa Sheet Text": (_SHEET_LINE, _NARROW + _size(7.5)),
    "Shosa Sheet Heading": (_KEEP + _SHEET_LINE, _GOTHIC + _size(7.5)),
    "Shosa Aside": (_KEEP + '<w:spacing w:after="40" w:line="200" w:lineRule="exact"/><w:jc w:val="right"/>', _GOTHIC),
    "Shosa Gap": ('<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>', _size(4)),
    "Shosa Cover Field": (_space(160, 60), _size(11)),
    "Shosa Figure": (_space(160, 0, single=True) + _CENTRED, ""),
    "Shosa Note": (_space(40, 40), _size(8.5)),
    "Shosa Caution": (
        "<w:keepLines/>" + _border(_SIDES, 6, TONES["unchecked"], 4) + _space(160, 160) + _indent(100, right=100),
        "",
    ),
    "Shosa Step": ("<w:keepLines/>" + _right_tab() + _space(120, 20), ""),
    "Shosa Condition": (_KEEP + _space(10, 10) + _indent(INDENT // 2), ""),
    "Shosa Equation": ("<w:keepLines/>" + _space(40, 40, single=True) + _indent(INDENT), ""),
    "Shosa Step Note": (_space(10, 10, single=True) + _indent(INDENT), _size(8.5)),
}
_CHARACTERS = {
    "Hyperlink": '<w:color w:val="1D3F6E"/>',
    "Strong": _GOTHIC + _BOLD,
    "Shosa Citation": _GREY + _size(8.5),
    "Shosa Label": _GOTHIC + _GREY + _size(7),
    "Shosa OK": _GOTHIC,
    "Shosa NG": _GOTHIC + _BOLD + _colour("ng"),
    "Shosa Not Checked": _GOTHIC + _BOLD + _colour("unchecked"),
    "Shosa Tag": _GOTHIC + _GREY + _size(7.5) + _rules(("bdr",), 4, "777777"),
    "Shosa Caution Tag": (
        _GOTHIC + _colour("unchecked") + _size(7.5) + _rules(("bdr",), 6, TONES["unchecked"]) + _shade("FFF6D6")
    ),
}
_TABLE = (
    f"<w:tblPr><w:tblBorders>{_rules(('top', 'bottom'), 8, '000000')}{_rules(('insideH',), 4, 'BBBBBB')}</w:tblBorders>"
    '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar></w:tblPr>'
    '<w:tblStylePr w:type="firstRow">'
    f"<w:tcPr><w:tcBorders>{_rules(('bottom',), 4, '000000')}</w:tcBorders>{_shade('EEF1F5')}</w:tcPr></w:tblStylePr>"
)


@dataclass(frozen=True)
class Styles:
    xml: bytes
    #: The id of each style that a report uses, by its name. Word's ids differ with its language.
    ids: Mapping[str, str]
    #: The size of each of them in points.
    sizes: Mapping[str, float]
    #: The theme, whose fonts and colours a firm's styles may name.
    theme: bytes


def styles_for(template: Path | None) -> Styles:
    """A firm's styles are taken whole. Those that its file lacks are added, based on its Normal."""
    reference = _reference(template) if template else None
    root, theme = reference or (parse_xml(part("w:styles", _defaults())), None)
    # Headings carry the numbers that the text refers to, so a style must not add its own.
    for numbering in root.xpath(".//w:numPr"):
        numbering.getparent().remove(numbering)
    present = {(style.name_val or "").casefold(): style for style in root.style_lst if style.styleId}
    ids: dict[str, str] = {}
    for name, (kind, properties) in _definitions().items():
        theirs = present.get(name.casefold())
        ids[name] = theirs.styleId if theirs is not None else name.title().replace(" ", "")
        if theirs is None:
            while root.get_by_id(ids[name]) is not None:
                ids[name] += "1"
            root.extend(parse_xml(part("w:styles", _style(name, kind, properties, ids))))
    sizes = {name: _size_of(root, id) for name, id in ids.items()}
    return Styles(
        serialize_part_xml(root),
        {name: escaped(id) for name, id in ids.items()},
        sizes,
        theme or _theme(docx.Document().part) or b"",
    )


def _defaults() -> str:
    language = '<w:lang w:val="en-US" w:eastAsia="ja-JP"/>'
    return (
        f"<w:docDefaults><w:rPrDefault><w:rPr>{_MINCHO}{_size(BODY_SIZE)}{language}</w:rPr></w:rPrDefault>"
        "<w:pPrDefault><w:pPr><w:widowControl/>"
        '<w:spacing w:line="280" w:lineRule="atLeast"/></w:pPr></w:pPrDefault>'
        "</w:docDefaults>"
    )


def _definitions() -> dict[str, tuple[str, str]]:
    return {
        **{name: ("paragraph", f"<w:pPr>{p}</w:pPr><w:rPr>{r}</w:rPr>") for name, (p, r) in _PARAGRAPHS.items()},
        **{name: ("character", f"<w:rPr>{r}</w:rPr>") for name, r in _CHARACTERS.items()},
        "Shosa Table": ("table", _TABLE),
    }


def _style(name: str, kind: str, properties: str, ids: Mapping[str, str]) -> str:
    marks = ' w:default="1"' if name == "Normal" else ' w:customStyle="1"' if name.startswith("Shosa") else ""
    base = f"heading {name[-1]}" if name.startswith("Shosa Unlisted") else "Normal"
    based = f'<w:basedOn w:val="{escaped(ids[base])}"/>' if kind == "paragraph" and name != "Normal" else ""
    following = f'<w:next w:val="{escaped(ids["Body Text"])}"/>' if name.startswith("heading") else ""
    head = f'<w:style w:type="{kind}"{marks} w:styleId="{ids[name]}"><w:name w:val="{name}"/>'
    return f"{head}{based}{following}<w:qFormat/>{properties}</w:style>"


def _size_of(root: CT_Styles, id: str) -> float:
    by_id = {style.styleId: style for style in root.style_lst}
    chain = []
    while id in by_id:
        chain.append(by_id.pop(id))
        id = chain[-1].basedOn_val
    stated = [size for style in chain for size in style.xpath("w:rPr/w:sz/@w:val")]
    stated += root.xpath("w:docDefaults/w:rPrDefault/w:rPr/w:sz/@w:val")
    return next((min(max(int(size) / 2, 4), 24) for size in stated if size.isdecimal()), BODY_SIZE)


def _reference(template: Path) -> tuple[CT_Styles, bytes | None] | None:
    """The styles and the theme. Nothing else is taken, so no text of the file can reach a report."""
    if not (template / WORD_STYLES).exists():
        return None
    path = own_file(template, WORD_STYLES)
    content = io.BytesIO(read_bytes(path, LARGEST_FILE))
    try:
        if sum(item.file_size for item in zipfile.ZipFile(content).infolist()) > _LARGEST_UNPACKED:
            raise ValueError
        main = docx.Document(content).part
        root = main.styles.element
        if root.tag != qn("w:styles"):
            raise ValueError
        return root, _theme(main)
    except Exception:  # The zip, XML and package readers each have exceptions of their own, and all mean the same.
        message = _("this file cannot be read as a Word document. Save it from Word as .docx, without a password.")
        raise error(message, Place(str(path))) from None


def _theme(main: Part) -> bytes | None:
    themes = [link.target_part for link in main.rels.values() if link.reltype == RELATIONSHIP_TYPE.THEME]
    # One with pictures would refer to parts that are not copied.
    return themes[0].blob if themes and not themes[0].rels else None
