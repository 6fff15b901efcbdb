"""Jinja environments: a sandbox for the frame of a report, whose files a firm may replace, and one for its body."""

from __future__ import annotations

import marshal
import os
import re
import traceback
from collections.abc import Callable, Mapping, MutableMapping
from pathlib import Path, PureWindowsPath
from typing import Any

import jinja2
from jinja2 import BaseLoader, Environment, FileSystemLoader, StrictUndefined, Template, TemplateSyntaxError
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from shosa.compiled import compiled
from shosa.errors import InputError, Place, Problems, error, suggestion
from shosa.files.encoding import decode, read_bytes
from shosa.text import _
from shosa_renderers.document.model import Document, Heading

BUILT_IN = Path(__file__).parents[1] / "templates"
#: What a firm's folder may replace. With "shosa/" in front, a name always means the built-in file.
REPLACEABLE = ("report.html", "cover.html", "style.css", "report.typ", "cover.typ", "style.typ")
#: The Word writer takes its styles from this file.
WORD_STYLES = "reference.docx"
FONT_ENDINGS = (".otf", ".ttf", ".otc", ".ttc")
LARGEST_TEMPLATE = 1_000_000
LARGEST_FILE = 20_000_000
#: The room in em for each half of the running head.
HEAD_ROOM = 30

_LINKED = re.compile(r"""(\bsrc\s*=|\burl\(|<link\b.*\bhref\s*=|@import)\s*+["']?+(?!data:|\{\{|#)""", re.IGNORECASE)
_OPTIONS: dict[str, Any] = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}


def body_environment(**options: Any) -> Environment:
    """Only built-in files run here. They see the document's blocks, which lead into the engine."""
    return Environment(loader=_CompiledLoader(BUILT_IN), auto_reload=False, **_OPTIONS, **options)


def render_frame(name: str, document: Document, folder: Path | None, values: Mapping[str, Any], **options: Any) -> str:
    """The sandbox is given plain data only."""
    loader = _Loader(folder)
    sandbox = ImmutableSandboxedEnvironment(loader=loader, keep_trailing_newline=True, **_OPTIONS, **options)
    # These would make two runs of one job differ.
    del sandbox.globals["lipsum"], sandbox.filters["random"]
    sandbox.globals |= {**_plain_data(document), **values}
    try:
        frame = sandbox.get_template(name).render()
    except Exception as caught:
        place = _place(caught, loader.own)
        if isinstance(caught, InputError) and all(problem.place.file for problem in caught.problems):
            raise
        if place is None:
            raise
        if isinstance(caught, InputError):
            raise error(caught.problems[0].message, place) from None
        if isinstance(caught, SecurityError):
            raise error(_("a template may not do this: {cause}", cause=str(caught)), place) from None
        cause = caught.message if isinstance(caught, TemplateSyntaxError) else str(caught) or type(caught).__name__
        raise error(_("the template has a fault: {cause}", cause=cause), place) from None
    # An old report that was saved in the folder under this name must not pass for the new one.
    if folder is not None and not (values["head"] in frame and values["body"] in frame):
        message = _("this template leaves out the calculation. It must hold {name}.", name="{{ head }}, {{ body }}")
        raise error(message, Place(str(folder / name)))
    return frame


def own_file(folder: Path | None, name: str) -> Path:
    """A file that a template names. It must lie in the firm's folder, also once links are followed."""
    typed = PureWindowsPath(name)
    path = (folder or BUILT_IN).joinpath(*typed.parts)
    if folder is None or typed.anchor or ".." in typed.parts or not path.resolve().is_relative_to(folder.resolve()):
        raise error(_('"{name}" is outside the template folder. Copy it into the folder.', name=name))
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        hint = suggestion(name, sorted(other.name for other in folder.iterdir()))
        raise error(_('there is no file "{name}" in the template folder. {hint}', name=name, hint=hint))
    return path


def own_fonts(folder: Path | None) -> list[Path]:
    names = sorted(path.name for path in folder.iterdir() if path.suffix.lower() in FONT_ENDINGS) if folder else []
    return [own_file(folder, name) for name in names]


def contents_of(document: Document) -> list[Heading]:
    if not document.contents:
        return []
    return [block for block in document.blocks if isinstance(block, Heading) and block.listed and block.level <= 2]


def _plain_data(document: Document) -> dict[str, Any]:
    cover = document.cover and {
        "kind": document.cover.kind,
        "fields": document.cover.fields,
        "notices": document.cover.notices,
    }
    return {
        "lang": document.lang,
        "title": document.title,
        "footer": document.footer,
        "cover": cover,
    }


def check_folder(folder: Path | None) -> None:
    """A folder that changes nothing, or a misspelt file in it, would give the built-in report without a word."""
    if folder is None:
        return
    try:
        names = sorted(path.name for path in folder.iterdir())
    except (OSError, ValueError):
        raise error(_("there is no such template folder, or it cannot be read"), Place(str(folder))) from None
    problems, used = Problems(), (*REPLACEABLE, WORD_STYLES)
    for name in names:
        meant = next((known for known in used if name.lower().startswith(known)), name)
        if meant not in names:
            problems.add(Place(str(folder / name)), _("this file is not used unless it is named {name}", name=meant))
    problems.raise_any()
    if not any(name in used or name.lower().endswith(FONT_ENDINGS) for name in names):
        message = _("the template folder holds none of {names}, and no font", names=", ".join(used))
        raise error(message, Place(str(folder)))


class _CompiledLoader(FileSystemLoader):
    def load(self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None) -> Template:
        source, file, _is_current = self.get_source(environment, name)

        def sources() -> list[Path]:
            # The writers set the options and the filters, which the code of a template depends on.
            writers = (path for folder in ("page", "html", "pdf") for path in (BUILT_IN.parent / folder).glob("*.py"))
            return [Path(file), Path(jinja2.__file__), *writers]

        code = compiled(name, sources, lambda: marshal.dumps(environment.compile(source, name, file)))
        return Template.from_code(environment, marshal.loads(code), globals or {})


class _Loader(BaseLoader):
    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        #: The firm's files that were read, as tracebacks name them.
        self.own: set[str] = set()

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool] | None]:
        name = template.removeprefix("shosa/")
        if name in REPLACEABLE and (name != template or self.folder is None or not (self.folder / name).exists()):
            return (BUILT_IN / name).read_text(encoding="utf-8"), str(BUILT_IN / name), None
        path = own_file(self.folder, template)
        self.own.add(str(path))
        source = decode(read_bytes(path, LARGEST_TEMPLATE), str(path))
        if path.suffix in (".html", ".css") and (linked := _LINKED.search(source)):
            # The page loads nothing from outside itself, so the picture would just be missing.
            message = _("name a file of the template folder as in {example}", example="{{ file('logo.png') }}")
            raise error(message, Place(str(path), source.count("\n", 0, linked.start()) + 1))
        return source, str(path), None


def _place(caught: Exception, own: set[str]) -> Place | None:
    """Jinja puts each template's file and line into the traceback."""
    if isinstance(caught, TemplateSyntaxError) and caught.filename in own:
        return Place(caught.filename, caught.lineno)
    frames = [frame for frame in traceback.extract_tb(caught.__traceback__) if frame.filename in own]
    if frames:
        return Place(frames[-1].filename, frames[-1].lineno)
    return Place(min(own)) if own else None
