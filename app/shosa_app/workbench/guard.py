"""Keeps out what any web page that the user has open could otherwise send to a server on their computer."""

from __future__ import annotations

import re
from urllib.parse import parse_qs

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from shosa.text import LANGUAGES, _, language
from shosa_app.workbench.exchange import refusal

MOST_UPLOAD_BYTES = 200_000_000
MOST_JSON_BYTES = 1_000_000
#: For many members, or a table's cells, at once.
MOST_BATCH_BYTES = 20_000_000
_UPLOAD = re.compile(r"/api/jobs(/\w+/uploads)?")
_BATCH = re.compile(r"PATCH /api/jobs/\w+/members|PUT /api/jobs/\w+/tables/.*")
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")
_HEADERS = {
    # Figures and mathematics carry style attributes, and a typeset page holds its drawings as data. No script runs but
    # the workbench's own files.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; "
    "img-src 'self' data:; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class RequestGuard:
    """Also sets the language of each request, since its own refusals are the first words that need one."""

    def __init__(self, app: ASGIApp, lang: str) -> None:
        self.app, self.lang = app, lang

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        wanted = parse_qs(scope["query_string"].decode("latin-1")).get("lang", [""])[0]
        language.set(wanted if wanted in LANGUAGES else self.lang)
        headers, received = Headers(scope=scope), 0
        most = MOST_BATCH_BYTES if _BATCH.fullmatch(f"{scope['method']} {scope['path']}") else MOST_JSON_BYTES
        most = MOST_UPLOAD_BYTES if _UPLOAD.fullmatch(scope["path"]) else most
        too_large = _("This is more than the workbench takes at once ({most} MB).", most=most // 10**6)

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > most:
                raise HTTPException(413, str(too_large))
            return message

        async def marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if _is_foreign(headers, scope["path"]):
            foreign = _("The workbench answers only its own page, on this computer.")
            await refusal(HTTPException(403, str(foreign)))(scope, receive, marked)
        elif int(headers.get("content-length", 0)) > most:
            await refusal(HTTPException(413, str(too_large)))(scope, receive, marked)
        else:
            await self.app(scope, counted, marked)


def _is_foreign(headers: Headers, path: str) -> bool:
    host = headers.get("host", "").lower()
    if not _OWN_HOST.fullmatch(host) or headers.get("origin", f"http://{host}") != f"http://{host}":
        return True
    # Another site's image or link sends no Origin. It may lead to the page, but not into the API.
    return path != "/" and headers.get("sec-fetch-site", "none") not in ("same-origin", "none")
