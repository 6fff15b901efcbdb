"""A document as PDF, set by Typst. Only bundled fonts and a firm's own are used, so every machine gives one file."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from shosa.errors import InputError, Place, Problems, error
from shosa.text import Text, _
from shosa_renderers.document.model import Block, Document, Heading
from shosa_renderers.page.templating import check_folder, contents_of, own_fonts
from shosa_renderers.page.widths import FONTS
from shosa_renderers.pdf.glyphs import refuse_missing
from shosa_renderers.pdf.parts import PdfPart, cut
from shosa_renderers.pdf.source import MAIN, TypstFiles, typst_source

if TYPE_CHECKING:
    from typst import Compiler, Fonts, TypstError, TypstWarning

_PACKAGE = re.compile(r'\b(import|include)\s*\(?\s*"@')
#: Typst keeps what it has set until this many later runs have not used it.
_KEPT_RUNS = 11
_USERS_TEXT = re.compile(r'#"[^"]*"')


def render(document: Document, template: Path | None = None) -> bytes:
    _require_typst()
    check_folder(template)
    own = _own_fonts(template)
    fonts = _fonts(template) if own else _bundled_fonts()
    families, sound = sorted(own.families()) if own else [], set[str]()

    def checked_source(part: PdfPart | None) -> TypstFiles:
        source = typst_source(document, template, families, part)
        for place, line in source.origins.values():
            if _PACKAGE.search(_USERS_TEXT.sub("", line)):
                message = _("a template cannot use Typst packages, because a report is made without a network")
                raise error(message, place)
        sound.update(refuse_missing(document, source, fonts, own, sound))
        return source

    if len(parts := cut(document.blocks)) > 1:
        return _in_parts(document, parts, lambda part: _typeset(checked_source(part), template, fonts))
    return _compiled(checked_source(None), template, fonts)


def _in_parts(document: Document, parts: list[tuple[Block, ...]], typeset: Callable[[PdfPart], bytes]) -> bytes:
    from shosa_renderers.pdf.joining import Joiner, TypesetPart

    joiner, page, chapter, headings = Joiner(), None, None, list[Heading]()
    for blocks in parts:
        opens = isinstance(blocks[0], Heading) and (blocks[0].level == 1 or blocks[0].aside)
        done = TypesetPart(typeset(PdfPart(blocks, page, None if opens else chapter)))
        joiner.add(done)
        own = [block for block in blocks if isinstance(block, Heading) and block.level <= 3]
        page, chapter = done.end.number + 1, next((one for one in reversed(own) if one.level == 1), chapter)
        headings += own
    listed = tuple(replace(heading, new_page=True, aside=()) for heading in contents_of(document))
    frame = typeset(
        PdfPart(listed, page, listed={heading.anchor: joiner.numbers[heading.anchor] for heading in listed})
    )
    return joiner.whole(TypesetPart(frame), headings, document.contents)


def _typeset(source: TypstFiles, template: Path | None, fonts: Fonts) -> bytes:
    import typst

    pdf = _compiled(source, template, fonts)
    for _round in range(_KEPT_RUNS):
        typst.compile(b"", format="svg", font_paths=fonts)
    return pdf


def svg_pages(document: Document) -> list[str]:
    _require_typst()
    pages = _compiler(typst_source(document).files, _bundled_fonts()).compile(format="svg")
    return [page.decode() for page in (pages if isinstance(pages, list) else [pages or b""])]


def _compiler(files: dict[str, bytes], fonts: Fonts) -> Compiler:
    import typst

    # The root holds nothing of the user's, so Typst can read only the files that it is handed.
    return typst.Compiler(files, root=FONTS, font_paths=fonts)  # type: ignore[type-var]


def _compiled(source: TypstFiles, template: Path | None, fonts: Fonts) -> bytes:
    import typst

    try:
        content, warnings = _compiler(source.files, fonts).compile_with_warnings(format="pdf", pdf_tags=False)
    except typst.TypstError as caught:
        if template is None:
            raise
        raise _template_error(caught, source, template) from None
    for warning in warnings:
        if template is not None and warning.message.startswith("unknown font family"):
            raise _template_error(warning, source, template)
    assert isinstance(content, bytes)
    return content


def _require_typst() -> None:
    try:
        import typst  # noqa: F401
    except ImportError:
        message = _(
            "PDF needs the Python package typst, which is not installed or does not run on this computer "
            "(there is none for Windows on ARM). Write .html and print it from a browser, or use an x64 Python."
        )
        raise error(message) from None


def _fonts(*more: Path | None) -> Fonts:
    import pylopdf_fonts_jp
    import typst

    folders = [pylopdf_fonts_jp.serif_path().parent, FONTS, *filter(None, more)]
    return typst.Fonts(include_system_fonts=False, font_paths=folders)


@cache
def _bundled_fonts() -> Fonts:
    return _fonts()


def _own_fonts(template: Path | None) -> Fonts | None:
    import typst

    paths = own_fonts(template)
    if template is None or not paths:
        return None
    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[template])
    read, problems = {Path(font.path or "").name for font in fonts.fonts()}, Problems()
    for path in paths:
        if path.name not in read:
            problems.add(Place(str(path)), _("this file cannot be read as a font"))
    problems.raise_any()
    return fonts


def _template_error(caught: TypstError | TypstWarning, source: TypstFiles, template: Path) -> InputError:
    """The first error that Typst names, since the others tend to follow from it."""
    first = re.split(r"\n(?=error: )", caught.diagnostic)[0]
    place = _own_place(first, source)
    if place is None and "unclosed delimiter" in first:
        place = _unclosed_place(source)
    cause: Text | str = first.partition("\n")[0].partition(": ")[2] or caught.message
    if str(cause).startswith(("file not found", "failed to load file")) or "project root" in first:
        cause = _("name a file of the template folder as in {example}", example='#image({{ file("logo.png") }})')
    elif str(cause).startswith("unknown font family"):
        cause = _("{cause}. Put the font's file into the template folder.", cause=cause)
    return error(_("the template has a fault: {cause}", cause=cause), place or Place(str(template)))


def _own_place(diagnostic: str, source: TypstFiles) -> Place | None:
    for name, line in re.findall(r"┌─ .*?([\w.-]+):(\d+):\d+$", diagnostic, re.MULTILINE):
        if name in source.attached:
            return Place(str(source.attached[name]))
        if name == MAIN and int(line) in source.origins:
            return source.origins[int(line)][0]
    return None


def _unclosed_place(source: TypstFiles) -> Place | None:
    """An open bracket takes the closing one of the frame around it. Set without the frame, it is found itself."""
    import typst

    count = max(source.origins, default=0)
    alone = "\n".join(source.origins[line][1] if line in source.origins else "" for line in range(1, count + 1))
    try:
        _compiler({MAIN: alone.encode()}, _bundled_fonts()).compile()
    except typst.TypstError as caught:
        return _own_place(caught.diagnostic, source)
    return None
