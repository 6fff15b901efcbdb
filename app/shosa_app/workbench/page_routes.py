"""The page and its files."""

from __future__ import annotations

import json
import re
from functools import cache
from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from shosa.edition.loader import HEAD, MOST_BYTES, built_in
from shosa.edition.rule_reader import text
from shosa.files.yaml_reader import read_yaml
from shosa.tables import dialect
from shosa.text import Text, language
from shosa_app.workbench.exchange import Body, endpoint
from shosa_app.workbench.guard import MOST_UPLOAD_BYTES
from shosa_app.workbench.jobs.opening import ARCHIVE, JOB_ENDINGS, TABLE_ENDINGS, examples
from shosa_app.workbench.views.markup import render
from shosa_renderers.page.templating import BUILT_IN
from shosa_renderers.page.widths import FONTS

#: Stated here, because Windows may have .js registered as plain text, which browsers refuse to run.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".woff2": "font/woff2"}
_STATIC = Path(__file__).parent / "static"
#: A request picks one of these by name; it never gives a path.
_FILES = {
    **{path.relative_to(_STATIC).as_posix(): path for path in _STATIC.rglob("*") if path.suffix in _MEDIA_TYPES},
    "stix-two-math.woff2": FONTS / "stix-two-math.woff2",
}
_MESSAGE = re.compile(r"""\b_\(\s*("(?:[^"\\]|\\.)*")""")


@cache
def _messages() -> list[str]:
    """Those that the scripts ask the catalogue for."""
    own = (path for name, path in _FILES.items() if name.endswith(".js") and not name.startswith("vendor/"))
    scripts = (path.read_text(encoding="utf-8") for path in own)
    return [json.loads(literal) for script in scripts for literal in _MESSAGE.findall(script)]


@cache
def _editions() -> list[tuple[str, Text, Text | str]]:
    """With their titles and notices, for which none need be loaded."""
    heads = {name: read_yaml(folder / HEAD, MOST_BYTES) for name, folder in built_in().items()}
    return [(name, text(at["title"]), text(at["notice"]) if "notice" in at else "") for name, at in heads.items()]


def _page(_request: Request, _body: Body) -> Response:
    page = render(
        "page.html",
        lang=language.get(),
        editions=_editions(),
        dialects=[(key, one.name) for key, one in dialect.built_in().items()],
        texts={message: str(Text(message)) for message in _messages()},
        examples=examples(),
        endings=",".join((*JOB_ENDINGS, *TABLE_ENDINGS, ARCHIVE)),
        most_bytes=MOST_UPLOAD_BYTES,
    )
    return HTMLResponse(page)


def _paper(_request: Request, _body: Body) -> Response:
    """The reports' own styles, confined to where clauses are shown."""
    return Response(f".paper {{\n{(BUILT_IN / 'base.css').read_text(encoding='utf-8')}}}", media_type="text/css")


def _static(request: Request, _body: Body) -> Response:
    if (path := _FILES.get(request.path_params["name"])) is None:
        raise HTTPException(404)
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])


ROUTES = [
    Route("/", endpoint(_page)),
    Route("/static/paper.css", endpoint(_paper)),
    Route("/static/{name:path}", endpoint(_static)),
]
