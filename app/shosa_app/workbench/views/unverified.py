"""The values that make a result provisional: their names, and their formulas to set beside the book."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.confirmations import listed
from shosa.edition.provisions import Provision, provisions
from shosa.evaluation.notes import Note
from shosa_app.workbench.views.markup import notation
from shosa_renderers.html.writer import fragment
from shosa_renderers.reports.confirm import provision_entry, title, typeset


@lru_cache(maxsize=1024)
def _unverified(clause: Clause) -> list[Provision]:
    return [one for one in provisions(clause.content) if one.unverified]


def rested_on(code: DesignCode, notes: Iterable[Note]) -> list[Provision]:
    used = dict.fromkeys((note.clause, note.provision) for note in notes if note.kind == "unverified")
    return [one for id, provision in used for one in _unverified(code.clauses[id]) if one.source.provision == provision]


def unverified_names(code: DesignCode, notes: Iterable[Note]) -> list[str]:
    return list(dict.fromkeys(title(code, one.clause, one.path, notation()) for one in rested_on(code, notes)))


def unverified_view(code: DesignCode, found: Iterable[Provision]) -> dict[str, object]:
    names = notation()
    return {
        "unverified": [
            {
                **provision_entry(code, one, names),
                "figures": {name: str(figure) for name, (_path, figure) in one.figures.items()},
                "html": str(fragment(typeset(code, one, names))),
            }
            for one in found
        ],
        "confirmed": [
            {"title": title(code, one.clause, one.path, names), "by": one.by, "date": one.date, "page": one.page}
            for one in listed(code.content)
            if one.path
        ],
    }
