"""A document as a Word file. The same document gives the same bytes, and holds no date but its own."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.package import Package

from shosa_renderers.document.model import Document, Heading, anchors
from shosa_renderers.page.templating import check_folder, contents_of
from shosa_renderers.page.widths import shortened
from shosa_renderers.word.body import body_blocks, contents_pages, cover_page
from shosa_renderers.word.lines import LineWriter
from shosa_renderers.word.pictures import Pictures
from shosa_renderers.word.styles import INDENT, Styles, styles_for
from shosa_renderers.word.xml import (
    A4,
    FIELD_END,
    MARGIN,
    TAB,
    TEXT_WIDTH,
    escaped,
    field,
    field_start,
    paragraph,
    part,
    run,
    word_only,
)

_BULLETS = (
    '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/>'
    f'<w:lvlText w:val="•"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="{INDENT}" w:hanging="240"/></w:pPr></w:lvl>'
    '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)
#: What to use where a font is missing, as on Linux.
_FONTS = "".join(
    f'<w:font w:name="{name}"><w:altName w:val="{other}"/><w:charset w:val="80"/><w:family w:val="{family}"/></w:font>'
    for name, other, family in (("ＭＳ 明朝", "MS Mincho", "roman"), ("ＭＳ ゴシック", "MS Gothic", "swiss"))
)
_IMAGES = {"png": CONTENT_TYPE.PNG, "svg": "image/svg+xml"}


class _MainPart(Part):
    """The main part, which holds the body and refers to the others."""

    body = b""

    @property
    def blob(self) -> bytes:
        return self.body

    def add(self, name: str, content_type: str, relation: str, content: bytes) -> str:
        other = Part(PackURI(f"/word/{name}"), content_type, content, self.package)
        id = f"rId{len(self.rels) + 1}"
        self.rels.add_relationship(relation, other, id)
        return id

    def add_image(self, content: bytes, ending: str) -> str:
        return self.add(f"media/image{len(self.rels)}.{ending}", _IMAGES[ending], RELATIONSHIP_TYPE.IMAGE, content)


def render(document: Document, template: Path | None = None) -> bytes:
    check_folder(template)
    styles, package = styles_for(template), Package()
    main = _MainPart(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN, package=package)
    package.relate_to(main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
    properties = Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, _properties(document), package)
    package.relate_to(properties, RELATIONSHIP_TYPE.CORE_PROPERTIES)
    main.add("styles.xml", CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES, styles.xml)
    main.add("settings.xml", CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS, _settings(document))
    main.add("numbering.xml", CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING, part("w:numbering", _BULLETS))
    main.add("fontTable.xml", CONTENT_TYPE.WML_FONT_TABLE, RELATIONSHIP_TYPE.FONT_TABLE, part("w:fonts", _FONTS))
    main.add("theme/theme1.xml", CONTENT_TYPE.OFC_THEME, RELATIONSHIP_TYPE.THEME, styles.theme)
    main.body = part("w:document", f"<w:body>{_body(document, styles, main)}</w:body>")
    saved = io.BytesIO()
    package.save(saved)
    return _undated(saved)


def _body(document: Document, styles: Styles, main: _MainPart) -> str:
    writer = LineWriter(styles, Pictures(main.add_image), anchors(document.blocks))
    parts: list[str] = []
    if document.cover:
        parts += cover_page(document.cover, document.title, writer, _section(document, styles, main, "cover"))
    else:
        parts.append(paragraph(styles.ids["Title"], run(document.title)))
    if headings := contents_of(document):
        parts += contents_pages(document.contents, headings, writer, _section(document, styles, main, "contents"))
    return "".join([*parts, *body_blocks(document, writer), _section(document, styles, main, "body")])


def _section(document: Document, styles: Styles, main: _MainPart, name: str) -> str:
    room = TEXT_WIDTH / 20 / styles.sizes["header"]
    chapters = name == "body" and any(isinstance(block, Heading) and block.level == 1 for block in document.blocks)
    # By its level, since a Japanese Word knows the style by another name.
    chapter = TAB + word_only(*field_start("STYLEREF 1"), FIELD_END) if chapters else ""
    head = paragraph(styles.ids["header"], run(shortened(document.title, room * 0.6 if chapters else room)) + chapter)
    number = TAB + field("PAGE", "1") if name != "cover" else ""
    foot = paragraph(styles.ids["footer"], run(document.footer) + number)
    references = ""
    if name != "cover":
        id = main.add(f"header-{name}.xml", CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER, part("w:hdr", head))
        references += f'<w:headerReference w:type="default" r:id="{id}"/>'
    id = main.add(f"footer-{name}.xml", CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER, part("w:ftr", foot))
    numbering = "lowerRoman" if name == "contents" else "decimal"
    return (
        f'<w:sectPr>{references}<w:footerReference w:type="default" r:id="{id}"/>'
        f'<w:pgSz w:w="{A4[0]}" w:h="{A4[1]}"/><w:pgMar w:top="1304" w:right="{MARGIN}" w:bottom="1134" '
        f'w:left="{MARGIN}" w:header="680" w:footer="567" w:gutter="0"/>'
        f'<w:pgNumType w:fmt="{numbering}" w:start="1"/></w:sectPr>'
    )


def _settings(document: Document) -> bytes:
    return part(
        "w:settings",
        '<w:hideSpellingErrors/><w:hideGrammaticalErrors/><w:characterSpacingControl w:val="compressPunctuation"/>'
        + ('<w:updateFields w:val="true"/>' if contents_of(document) else "")
        + '<w:compat><w:useFELayout/><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="before"/><m:smallFrac m:val="0"/><m:dispDef/>'
        '<m:lMargin m:val="0"/><m:rMargin m:val="0"/><m:defJc m:val="left"/></m:mathPr>'
        '<w:themeFontLang w:val="en-US" w:eastAsia="ja-JP"/>',
    )


def _properties(document: Document) -> bytes:
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<cp:coreProperties '
        'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escaped(document.title[:255])}</dc:title>'
        f"<dc:language>{document.lang}</dc:language></cp:coreProperties>"
    ).encode()


def _undated(saved: io.BytesIO) -> bytes:
    """python-docx stamps each entry with the time and the system."""
    result = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
