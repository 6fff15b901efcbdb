"""The lightest sections for one member's group."""

from __future__ import annotations

from typing import TYPE_CHECKING

from shosa.edition.code import DesignCode
from shosa.evaluation.supplied import Supplied
from shosa.job.model import Member
from shosa_app.workbench.views.markup import notation, render
from shosa_renderers.document.notation import Notation
from shosa_renderers.reports.job.inputs import brief

if TYPE_CHECKING:
    from shosa.sizing.search import Candidate, Sizing


def sizing_view(sizing: Sizing) -> dict[str, object]:
    """What `shosa size --json` gives, with `html`."""
    names = notation()

    def wording(option: Candidate) -> str:
        return " / ".join(dict.fromkeys(_about(sizing.job.code, one.member, names) for one in option.results))

    return {
        **sizing.as_dict(),
        "html": render("sizing.html", sized=sizing.groups[0], unit=sizing.unit, wording=wording),
    }


def _about(code: DesignCode, member: Member, names: Notation) -> str:
    """The member's records in a few words, such as its section and its steel."""
    inputs, entries = code.clauses[member.kind.clause].inputs, member.inputs.entries
    records = ((declared, entries.get(name)) for name, declared in inputs.items())
    return " / ".join(brief(code, declared, part, names) for declared, part in records if isinstance(part, Supplied))
