"""A document as Typst source, with the way back from each line to the template that wrote it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from jinja2 import Environment, pass_context
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream

from shosa.errors import Place
from shosa.files.encoding import read_bytes
from shosa_renderers.document.model import Document, anchors, leads, split_lines
from shosa_renderers.page import layout, widths
from shosa_renderers.page.templating import (
    BUILT_IN,
    HEAD_ROOM,
    LARGEST_FILE,
    body_environment,
    contents_of,
    own_file,
    render_frame,
)
from shosa_renderers.pdf import markup as pdf_markup
from shosa_renderers.pdf.code import SURE_TO_FIT, Recurring, TypstSource, literal
from shosa_renderers.pdf.markup import finalize
from shosa_renderers.pdf.maths import formula, inline_maths
from shosa_renderers.pdf.parts import PdfPart

MAIN = "main.typ"
#: String literals escape control characters, so no text can imitate a mark.
_MARK = re.compile("\x00([^\x00\x01]*)\x01([0-9]+)\x00")


@dataclass(frozen=True)
class TypstFiles:
    #: MAIN, and what it reads, by name.
    files: dict[str, bytes]
    #: The lines of MAIN that a firm's template wrote, by number, with their text.
    origins: dict[int, tuple[Place, str]]
    #: Where each of a firm's files came from, by its name in `files`.
    attached: dict[str, Path]


def typst_source(
    document: Document, template: Path | None = None, families: Iterable[str] = (), part: PdfPart | None = None
) -> TypstFiles:
    """`families` are a firm's fonts, to be tried after the built-in ones. Without a `part`, it is the whole."""
    files: dict[str, bytes] = {}
    attached: dict[str, Path] = {}

    def attach(name: str) -> TypstSource:
        path = own_file(template, name)
        key = f"file-{len(files)}{path.suffix.lower()}"
        files[key], attached[key] = read_bytes(path, LARGEST_FILE), path
        return literal(key)

    templates = _environment().get_template
    blocks = part.blocks if part else document.blocks
    setup = templates("setup.typ").render(
        document=document, families=families, anchors=sorted(set(anchors(blocks))), part=part
    )
    # A firm's rules may enlarge the text, and then no estimate of a width holds.
    restyled = template and any((template / name).exists() for name in ("style.typ", "report.typ"))
    shared = Recurring()
    body = templates("body.typ").render(
        blocks=blocks, part=part, sure=0 if restyled else SURE_TO_FIT, justify=document.lang == "ja", shared=shared
    )
    headings = contents_of(document) if part is None or part.listed else []
    contents = templates("contents.typ").render(title=document.contents, headings=headings)
    files["body.typ"] = f'#import "setup.typ": *\n{shared.definitions()}\n{body}'.encode()
    files["setup.typ"] = setup.encode()
    values = {
        "head": TypstSource('#import "setup.typ": *\n#show: report'),
        "contents": TypstSource(contents),
        "body": TypstSource('#include "body.typ"'),
        "file": attach,
    }
    frame = render_frame("report.typ", document, template, values, finalize=finalize, extensions=[_LineMarks])
    main, origins = _unmarked(frame)
    return TypstFiles({MAIN: main.encode(errors="replace"), **files}, origins, attached)


@cache
def _environment() -> Environment:
    environment = body_environment(finalize=finalize)
    environment.globals |= {
        "layout": layout,
        "HEAD_ROOM": HEAD_ROOM,
        "widths": widths,
        "leads": leads,
        "split_lines": split_lines,
    }
    environment.filters |= {
        "kind": lambda block: type(block).__name__,
        "code": lambda value: TypstSource(str(value).lower() if isinstance(value, bool) else f"{value:.5g}"),
        "literal": literal,
        "source": TypstSource,
        "text": pdf_markup.text,
        "shared": _sharing(Recurring.__call__),
        "line": _sharing(pdf_markup.line),
        "maths": _sharing(inline_maths),
        "formula": _sharing(formula),
        "head_text": lambda heading: literal(widths.shortened(f"{heading.number} {heading.text}", HEAD_ROOM)),
        "shortened": widths.shortened,
    }
    return environment


def _sharing(write: Callable[..., TypstSource]) -> Callable[..., TypstSource]:
    """As a filter that is handed the document's own `shared`."""
    return pass_context(lambda context, *arguments: write(context.parent["shared"], *arguments))


class _LineMarks(Extension):
    """Loops and conditions move lines, so each piece of a template's text is marked with where it came from."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        file = "" if Path(stream.filename or "").parent == BUILT_IN else stream.filename
        for token in stream:
            if token.type == "variable_begin":
                yield Token(token.lineno, "data", f"\x00{file}\x01{token.lineno}\x00")
            if token.type == "data":
                lines = enumerate(re.findall(r".*\n|.+", token.value), token.lineno)
                token = Token(token.lineno, "data", "".join(f"\x00{file}\x01{at}\x00{text}" for at, text in lines))
            yield token


def _unmarked(frame: str) -> tuple[str, dict[int, tuple[Place, str]]]:
    lines, origins = [], {}
    for number, marked in enumerate(frame.split("\n"), 1):
        lines.append(_MARK.sub("", marked))
        if own := [Place(file, int(at)) for file, at in _MARK.findall(marked) if file]:
            origins[number] = own[-1], lines[-1]
    return "\n".join(lines), origins
