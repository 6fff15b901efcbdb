"""The built-in editions as Shosa 0.1.0 had them, for a user's edition whose own names they have since taken."""

from __future__ import annotations

import json
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from shosa.edition.revision import groups_in
from shosa.edition.stranded import cited
from shosa.files.bundled import bundled
from shosa.files.tree import Cursor, Numeral
from shosa.text import LANGUAGES, _, joined, verbatim


@dataclass(frozen=True)
class Release:
    head: Cursor
    clauses: Mapping[str, Cursor]
    bases: tuple[str, ...]


@cache
def first_release(name: str) -> Release | None:
    """The archive holds each edition already merged with its packs and its base. It never changes."""
    with zipfile.ZipFile(bundled("clauses") / "first-release.zip") as archive:
        if f"{name}.json" not in archive.namelist():
            return None
        found = Cursor(json.loads(archive.read(f"{name}.json"), parse_float=Numeral, parse_int=Numeral))
    return Release(found["edition"], dict(found["clauses"].items()), tuple(found["bases"].data))


def outdated(own: Sequence[Cursor], now: Mapping[str, Cursor], then: Mapping[str, Cursor]) -> list[str]:
    """Clauses that state a name which the base has gained since, in a version that does not claim to revise today's."""
    return [
        id
        for content in own
        if (id := str(content["id"].data)) in now
        and isinstance(version := content["version"].data, float)
        and version <= now[id]["version"].data
        and (id not in then or any(_gained(content, now[id], then[id])))
    ]


def suspected(own: Sequence[Cursor], now: Mapping[str, Cursor], then: Mapping[str, Cursor]) -> list[str]:
    """Clauses that may be why an edition does not load: those stated whole and in use, and those with gained names."""
    used = {*then, *(id for content in own for id in cited(content))}
    return [
        id
        for content in own
        if (id := str(content["id"].data)) in now
        and (id in then and any(_gained(content, now[id], then[id])) if content["amends"].data else id in used)
    ]


def _gained(content: Cursor, now: Cursor, then: Cursor) -> Iterator[str]:
    """The names in a file that the base has declared since, and the checks that it has learnt to make."""
    for group in groups_in(content):
        kin = [group] if group in ("checks", "tables", "readings") else ["inputs", "parameters", "steps"]
        for name, entry in content[group].items():
            new = any(name in now[one] for one in kin) and not any(name in then[one] for one in kin)
            was, states = (_checks(one) for one in (then[group][name], entry))
            if new or (group == "checks" and states and _checks(now[group][name]) and not was):
                yield name


def _checks(check: Cursor) -> bool:
    return "ratio" in check and "refuse" not in check["ratio"]


def notice_of(name: str, clauses: Sequence[str], notice: Cursor) -> dict[str, str]:
    """The edition's notice, after one that says what it rests on."""
    warning = _(
        "This edition rests on {base} as Shosa 0.1.0 had it, without the checks and corrections added since, such as "
        "buckling by twisting and each flange's restraint. Today's {base} has other uses for names in these clauses: "
        "{clauses}. Give yours new names or, to revise today's clauses, versions above theirs.",
        base=name,
        clauses=", ".join(clauses),
    )
    own = {lang: notice.data if isinstance(notice.data, str) else notice[lang].data for lang in LANGUAGES}
    return {lang: joined([warning, *[verbatim(own[lang])] * bool(own[lang])]).to(lang) for lang in LANGUAGES}
