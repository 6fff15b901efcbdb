"""The random variables of a job: the edition's statistics, with the job's laid over them. None is ever made up."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from shosa.edition.clause import Source
from shosa.edition.code import DesignCode
from shosa.edition.rule_reader import optional_text
from shosa.edition.table_reader import source_of
from shosa.errors import Place, Problems, error, unknown
from shosa.files.schema import missing_key
from shosa.files.tree import Cursor
from shosa.formula.units import ONE, quantity
from shosa.safety.reliability.distributions import FIXED, Distribution
from shosa.text import Text, _, joined, verbatim

RESISTANCE, FORCES = "resistance", "forces"
_NUMBERS = ("bias", "cov")


@dataclass(frozen=True, eq=False)
class Variable:
    """A multiplier on a nominal value."""

    #: Its place under the job's `statistics`, such as variables.yield, loads.D or forces.
    key: str
    label: Text
    #: None until someone gives the statistics.
    distribution: Distribution | None
    #: What it may multiply. Empty for a load.
    of: tuple[str, ...] = ()
    #: Empty for all.
    checks: tuple[str, ...] = ()
    #: None if the job gives the statistics.
    source: Source | None = None
    note: Text | None = None
    place: Place = Place()  # noqa: RUF009 (immutable)

    @property
    def name(self) -> str:
        return self.key.partition(".")[2] or self.key

    @property
    def law(self) -> Distribution:
        assert self.distribution
        return self.distribution

    @property
    def provisional(self) -> bool:
        return bool(self.source and self.source.basis == "unverified")

    def as_dict(self) -> dict[str, object]:
        return {
            "id": self.key,
            "distribution": self.law.kind,
            "bias": self.law.mean,
            "cov": self.law.cov,
            "from": "edition" if self.source else "job",
        }


class Statistics:
    def __init__(self, code: DesignCode, stated: Cursor, loads: Collection[str]) -> None:
        """`loads` are the names of the job's loads."""
        self.code, self.stated, self.edition = code, stated, code.content["studies"]["reliability"]
        problems, own = Problems(), list[Variable]()
        for name in dict.fromkeys(name for at in (self.edition, stated) for name, _item in at["variables"].items()):
            with problems.collect():
                own.append(self._of_member(name))
        self.of_member = tuple(own)
        self._loads: dict[str | None, Variable] = {}
        for name, item in stated["loads"].items():
            if name not in loads:
                problems.add(item.place, unknown(_("load"), name, loads))
        with problems.collect():
            self._loads[None] = self._variable(FORCES, _("Design forces"), Cursor(None), stated[FORCES])
        problems.raise_any()

    def of_load(self, name: str | None, kind: str) -> Variable:
        """None stands for the design forces."""
        if name is not None and name not in self._loads:
            given = (self.edition["loads"][kind], self.stated["loads"][name])
            self._loads[name] = self._variable(f"loads.{name}", verbatim(name), *given)
        return self._loads[name]

    def ask_for(self, variables: Iterable[Variable]) -> None:
        """Raise for all that have no statistics, with the lines to write."""
        problems, place = Problems(), Place(self.stated.place.file, self.stated.place.line)
        if not self.of_member:
            message = _(
                "edition {edition} has no statistics for the resistance. Give at least one variable, such as: {line}",
                edition=self.code.name,
                line="model: {of: resistance, distribution: lognormal, bias: ..., cov: ...}",
            )
            problems.add(Place(place.file, place.line, "statistics.variables"), message)
        for variable in (variable for variable in variables if not variable.distribution):
            message = _(
                "neither edition {edition} nor the job has statistics for this ({what}). Write {line}, where bias is "
                "the mean over the nominal value; or {fixed} to leave its scatter out.",
                edition=self.code.name,
                what=variable.label,
                line=f"{variable.name}: {{distribution: ..., bias: ..., cov: ...}}",
                fixed="{distribution: fixed, bias: 1}",
            )
            message = joined([message, variable.note], ja="") if variable.note else message
            problems.add(Place(place.file, place.line, f"statistics.{variable.key}"), message)
        problems.raise_any()

    def _of_member(self, name: str) -> Variable:
        base, over = self.edition["variables"][name], self.stated["variables"][name]
        of, checks = (over[key] if key in over else base[key] for key in ("of", "checks"))
        if of.data is None:
            known = [other for other, _item in self.edition["variables"].items()]
            hint = _('A variable of your own needs "of": resistance, or the value that it multiplies.')
            raise (over if over.data is not None else base).error(joined([unknown(_("variable"), name, known), hint]))
        targets = tuple(str(item.data) for item in of)
        ids = [id for kind in self.code.kinds.values() for id in self.code.clauses[kind.checks].checks]
        for item in checks:
            if targets != (RESISTANCE,):
                raise checks.error(_('"checks" goes only with "of: resistance"'))
            if "checks" in over and item.data not in ids:
                raise item.error(unknown(_("check"), item.data, ids))
        return self._variable(f"variables.{name}", verbatim(name), base, over, targets, tuple(checks.data or ()))

    def _variable(
        self, key: str, label: Text, base: Cursor, over: Cursor, of: tuple[str, ...] = (), checks: tuple[str, ...] = ()
    ) -> Variable:
        revised = any(name in over for name in ("distribution", *_NUMBERS))
        kind = over["distribution"].data or base["distribution"].data
        numbers = {name: over[name].data or self._number(base[name]) for name in _NUMBERS}
        if kind == FIXED:
            if "cov" in over:
                raise over["cov"].error(_('"{key}" does not go with "{other}"', key="cov", other=FIXED))
            numbers["cov"] = 0.0
        missing = [name for name, item in {"distribution": kind, **numbers}.items() if item is None]
        if missing and revised:
            raise over.error(missing_key('", "'.join(missing)))
        law = None if missing else Distribution(kind, float(numbers["bias"] or 0), float(numbers["cov"] or 0))
        source = None if revised else source_of(base, Source("", "", "derived"))
        if source and source.document and source.document not in self.code.documents:
            raise base["source"].error(unknown(_("document"), source.document, self.code.documents))
        return Variable(
            key,
            optional_text(over["name"]) or optional_text(base["name"]) or label,
            law,
            of,
            checks,
            source,
            optional_text(over["note"]) or (None if revised else optional_text(base["note"])),
            (over if over.data is not None else base).place,
        )

    def _number(self, at: Cursor) -> float | None:
        """A word names a statistic from which a shared factor is derived, so the two cannot drift apart."""
        if not isinstance(at.data, str):
            return None if at.data is None else float(at.data)
        for id in self.code.shared:
            for recipe in self.code.clauses[id].content["calibration"]:
                if at.data in recipe["with"]:
                    if (number := quantity(recipe["with"][at.data].data, ONE)) < 0:
                        raise error(_("must be at least {bound}", bound=0), at.place)
                    return number
        return None
