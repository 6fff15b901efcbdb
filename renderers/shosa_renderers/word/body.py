"""A document's cover, contents and blocks, as the body of a Word file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from shosa_renderers.document.model import (
    Beside,
    Block,
    Bullets,
    Calculation,
    Cover,
    Document,
    Figure,
    Folded,
    Heading,
    Paragraph,
    Table,
)
from shosa_renderers.word.lines import LineWriter
from shosa_renderers.word.steps import step_paragraphs
from shosa_renderers.word.styles import INDENT
from shosa_renderers.word.tables import cell, data_table, frame
from shosa_renderers.word.xml import FIELD_END, TAB, TEXT_WIDTH, field, field_start, paragraph, run, word_only

_PARAGRAPHS = {"body": "Body Text", "note": "Shosa Note", "caution": "Shosa Caution"}
_COVER_COLUMNS = (1700, 5500)


def heading_text(heading: Heading) -> str:
    return f"{heading.number}\u2002{heading.text}" if heading.number else heading.text


def cover_page(cover: Cover, title: str, writer: LineWriter, section: str) -> Iterator[str]:
    ids = writer.styles.ids
    yield paragraph(ids["Subtitle"], run(cover.kind))
    yield paragraph(ids["Title"], run(title))
    yield paragraph(ids["Normal"], "", before=1800)
    rule = '<w:tcBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="555555"/></w:tcBorders>'
    rows = [
        "".join(
            cell(paragraph(ids["Shosa Cover Field"], run(text)), width, rule)
            for text, width in zip(pair, _COVER_COLUMNS, strict=True)
        )
        for pair in cover.fields
    ]
    if rows:
        yield frame("", _COVER_COLUMNS, "".join(f"<w:tr>{cells}</w:tr>" for cells in rows))
    yield paragraph(ids["Normal"], "", before=600)
    yield from (paragraph(ids["Shosa Caution"], run(notice)) for notice in cover.notices)
    yield paragraph(ids["Normal"], "", section=section)


def contents_pages(title: str, headings: Sequence[Heading], writer: LineWriter, section: str) -> Iterator[str]:
    """Page numbers are left to the word processor, which alone knows them. A guess could end up being submitted.

    Word updates the field on opening. LibreOffice would not, but does update page references that are outside one.
    """
    yield paragraph(writer.styles.ids["TOC Heading"], run(title))
    start = word_only(*field_start(f'TOC \\o "1-{max(heading.level for heading in headings)}" \\h \\z'))
    for heading in headings:
        page = field(f"PAGEREF {writer.bookmark(heading.anchor)} \\h", "–")
        entry = writer.linked(heading.anchor, run(heading_text(heading)) + TAB + page)
        yield paragraph(writer.styles.ids[f"toc {heading.level}"], start + entry)
        start = ""
    yield paragraph(writer.styles.ids["Normal"], word_only(FIELD_END), section=section)


def body_blocks(document: Document, writer: LineWriter) -> Iterator[str]:
    ids = writer.styles.ids
    previous: Block | None = None
    for block, following in zip_longest(document.blocks, document.blocks[1:]):
        # A table has no space below it of its own.
        before = 140 if isinstance(previous, Table) else None
        match block:
            case Heading():
                content = writer.marked(block.anchor, run(heading_text(block)))
                # Word's contents take every heading of a built-in style.
                unlisted = document.contents and not block.listed and block.level <= 2
                style = f"Shosa Unlisted Heading {block.level}" if unlisted else f"heading {block.level}"
                yield paragraph(
                    ids[style],
                    content,
                    new_page=block.new_page and bool(previous),
                    before=0 if block.new_page else None,
                )
                if block.aside:
                    # In the heading itself, Word would copy it into the contents.
                    yield paragraph(ids["Shosa Aside"], writer.runs(block.aside))
            case Paragraph():
                before = before if block.style == "body" else None
                # A page must not end with what introduces a list, or with a heading and its small print.
                keep = isinstance(following, Bullets) or (
                    isinstance(previous, Heading) and (block.style == "note" or isinstance(following, Table))
                )
                yield paragraph(
                    ids[_PARAGRAPHS[block.style]], writer.whole(block.line, TEXT_WIDTH - 200), keep=keep, before=before
                )
            case Bullets():
                for index, item in enumerate(block.items):
                    content = writer.whole(item, TEXT_WIDTH - INDENT)
                    yield paragraph(
                        ids["Shosa Note" if block.dense else "List Bullet"],
                        content,
                        bullet=True,
                        before=None if index else before,
                    )
            case Table():
                if block.caption:
                    yield paragraph(ids["Shosa Table Caption"], run(block.caption))
                elif isinstance(previous, Table | Beside):
                    # Word joins two tables that touch.
                    yield paragraph(ids["Shosa Gap" if block.dense else "Normal"], "")
                yield data_table(block, writer)
            case Calculation():
                yield from step_paragraphs(block, writer)
            case Figure():
                yield paragraph(ids["Shosa Figure"], writer.pictures.figure(block), keep=bool(block.caption))
                if block.caption:
                    yield paragraph(ids["caption"], run(block.caption))
            case Beside():
                yield _beside(block, writer)
            case Folded():
                continue
        previous = block
    if previous is None or isinstance(previous, Table):
        yield paragraph(ids["Normal"], "")


def _beside(block: Beside, writer: LineWriter) -> str:
    right = round(block.tables[0].width * TEXT_WIDTH)
    left, ids = TEXT_WIDTH - right, writer.styles.ids
    figure = paragraph(ids["Shosa Figure"], writer.pictures.figure(block.figure, left), before=0)
    tables = "".join(data_table(table, writer) + paragraph(ids["Shosa Gap"], "") for table in block.tables)
    return frame("", (left, right), f"<w:tr>{cell(figure, left)}{cell(tables, right)}</w:tr>")
