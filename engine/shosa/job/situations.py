"""Design situations, such as long term and short term. They are the choices of a checks clause's input `situation`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from shosa.edition.clause import Clause
from shosa.edition.code import SITUATION, DesignCode, Entered, situation_input
from shosa.edition.rules import Constant
from shosa.edition.settings import unused
from shosa.errors import Place, Problems, unknown
from shosa.files.tree import Cursor
from shosa.tables.cells import key_of
from shosa.text import Text, _


@dataclass(frozen=True)
class Situation:
    id: str
    name: Text
    #: Where it is stated. None for the default.
    place: Place | None = None


def as_inputs(situation: Situation | None) -> dict[str, Entered]:
    """For a call of a checks clause. The default is left to the clause, so that it is traced as one."""
    return {SITUATION: Entered(situation.id, situation.place, situation.id)} if situation and situation.place else {}


def in_force(clause: Clause, stated: Situation | None) -> Situation | None:
    """The situation that a checks clause takes. None if it knows of none."""
    declared = situation_input(clause)
    if not declared or not isinstance(declared.default, Constant):
        return None
    default = str(declared.default.value)
    return stated or Situation(default, declared.choices[default])


def situations_of(code: DesignCode) -> dict[str, Text]:
    declared = (situation_input(clause) for clause in code.clauses.values() if clause.checks)
    return {str(id): name for one in declared if one for id, name in one.choices.items()}


def read_situation(code: DesignCode, at: Cursor, warnings: Problems) -> Situation | None:
    """By its id or its wording. None if none is stated, or one that only other editions have."""
    if at.data is None or at.data == "":
        return None
    written = str(at.data)
    if id := _spellings(code).get(key_of(written)):
        return Situation(id, situations_of(code)[id], at.place)

    def known(edition: DesignCode) -> Iterable[str]:
        return [written] if key_of(written) in _spellings(edition) else []

    own = Problems()
    unused(written, at, _("situation"), code, known, own, unknown(_("situation"), written, situations_of(code)))
    # Once is enough, however many sets of forces state it.
    if all(earlier.message != own.found[0].message for earlier in warnings.found):
        warnings.found += own.found
    return None


def _spellings(code: DesignCode) -> dict[str, str]:
    situations = situations_of(code)
    worded = {key_of(name.to(lang)): id for id, name in situations.items() for lang in ("ja", "en")}
    return worded | {key_of(id): id for id in situations}
