"""A user's word that a provision is what their copy of the standard says. It lapses when the provision changes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from shosa.edition.provisions import Provision, provisions
from shosa.errors import InputError
from shosa.files.schema import schema_problems
from shosa.files.tree import Cursor, Keys, Map, Numeral, Seq, Yaml
from shosa.files.yaml_reader import read_yaml

CONFIRMATIONS = "confirmations.yaml"
FORMAT = 1
MOST_BYTES = 5_000_000
_WORDS = ("clause", "of", "by", "date", "page", "seal")


@dataclass(frozen=True)
class Confirmation:
    clause: str
    #: The provision's name, for people.
    of: str
    by: str
    date: str
    page: str
    #: The provision's seal, with the corrections.
    seal: str
    #: By the name of the figure.
    corrections: Mapping[str, float | str] = field(default_factory=dict)
    #: Where the provision stands in its clause now. None once the confirmation has lapsed.
    path: Keys | None = None

    def as_dict(self) -> dict[str, object]:
        """As its file holds it."""
        stated: dict[str, object] = {key: getattr(self, key) for key in _WORDS}
        return stated | ({"corrections": dict(self.corrections)} if self.corrections else {})


def read_confirmations(folder: Path) -> list[Confirmation]:
    if not (folder / CONFIRMATIONS).exists():
        return []
    at = read_yaml(folder / CONFIRMATIONS, MOST_BYTES)
    if problems := schema_problems(at, "confirmations"):
        raise InputError(*problems)
    return listed(at)


def listed(at: Cursor) -> list[Confirmation]:
    """Those of a file of confirmations, or of a loaded edition's content."""

    def one(item: Cursor) -> Confirmation:
        clause, of, by, date, page, seal = (str(item[key].data) for key in _WORDS)
        path = tuple(key.data if isinstance(key.data, str) else int(key.data) for key in item["path"])
        return Confirmation(clause, of, by, date, page, seal, item["corrections"].data or {}, path or None)

    return [one(item) for item in at["confirmations"]]


def lapsed(head: Cursor) -> list[Confirmation]:
    """Those whose provision has changed, and has not been confirmed anew."""
    every = listed(head)
    holding = {(one.clause, one.of) for one in every if one.path}
    return [one for one in every if (one.clause, one.of) not in holding]


def confirmed(
    head: Cursor, clauses: Mapping[str, Cursor], confirmations: Iterable[Confirmation]
) -> tuple[Cursor, dict[str, Cursor]]:
    """The edition's content with the confirmations that still hold laid over it, and all of them listed in its head."""
    entries, revised = [], dict(clauses)
    found: dict[str, list[Provision]] = {}
    for one in confirmations:
        if one.clause not in found:
            # An invalid clause is reported when the edition is assembled.
            valid = one.clause in clauses and not schema_problems(clauses[one.clause], "clause")
            found[one.clause] = list(provisions(clauses[one.clause])) if valid else []
        provision = next((each for each in found[one.clause] if each.seal(one.corrections) == one.seal), None)
        if provision and set(one.corrections) <= set(provision.figures):
            revised[one.clause] = _laid(revised[one.clause], clauses[one.clause], provision, one)
            entries.append({**one.as_dict(), "path": list(provision.path)})
        else:
            entries.append(one.as_dict())
    if entries:
        head = Cursor(_with(head.data, ("confirmations",), [*(head["confirmations"].data or ()), *entries]), head.place)
    return head, revised


def _laid(content: Cursor, base: Cursor, provision: Provision, confirmation: Confirmation) -> Cursor:
    entry = provision.at.data
    for path in provision.unverified_cases:
        entry = _with(entry, path, "primary")
    for name, figure in confirmation.corrections.items():
        entry = _with(entry, provision.figures[name][0], figure)
    if provision.source.basis == "unverified" or confirmation.corrections:
        cited = {"document": provision.source.document, "at": provision.source.at or confirmation.page}
        entry = _with(entry, ("source",), {key: text for key, text in cited.items() if text} | {"basis": "primary"})
        for key in ("at", "basis"):
            entry.pop(key, None)
    data = _with(content.data, provision.path, entry)
    if confirmation.corrections:
        # No version has two texts, and the examples describe the old one.
        data["version"] = Numeral(str(int(base["version"].data) + 1))
        data.pop("examples", None)
    return Cursor(data, content.place)


def _with(data: Yaml, path: Keys, value: object) -> Yaml:
    """A copy with one part replaced."""
    copy: Yaml = Map(data) if isinstance(data, Mapping) else Seq(data)
    copy[path[0]] = _with(data[path[0]], path[1:], value) if path[1:] else value
    return copy
