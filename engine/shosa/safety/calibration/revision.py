"""The files of a new edition that extends the calibrated one with the new factors."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.loader import HEAD
from shosa.edition.rules import RULE_KEYS
from shosa.errors import error
from shosa.files.tree import Numeral, Yaml
from shosa.files.yaml_writer import dump_yaml
from shosa.safety.calibration.derive import Calibration, Factor
from shosa.text import Text, _, joined

_NOTICE = _("The partial factors were recalibrated by the user, and are not those of {base}.")
_COMMENTARY = _(
    "The factors are recalibrated from the statistics in this clause's calibration. What follows describes {base}, "
    "and its figures for them no longer hold."
)


def replaced(calibration: Calibration) -> list[Factor]:
    """What a user's statistics bear on or, without any, each factor that is not as its statistics give it."""
    if calibration.revised:
        return [factor for factor in calibration.factors if factor.revised]
    return [factor for factor in calibration.factors if not factor.agrees]


def edition_files(calibration: Calibration, name: str, extends: str) -> dict[str, str]:
    """File name to text. `extends` is the base as the new edition must name it."""
    code, factors = calibration.code, replaced(calibration)
    if not factors:
        raise error(_("no factor changes, so there is no new edition to write. Give --beta, --set or --tests."))
    document = f"calibration-{name}"
    tables = ", ".join(dict.fromkeys(experiment.table for experiment in calibration.experiments))
    cited = _("Recalibration of {base} by the user", base=code.name)
    head = {
        "format": 1,
        "name": name,
        "extends": extends,
        "title": joined([code.title, _(" (recalibrated)")], "", "").as_dict(),
        "notice": _before(_NOTICE, code.notice, code),
        "documents": {document: joined([cited, *([tables] if tables else [])], ": ", "：").as_dict()},
    }
    files = {HEAD: dump_yaml(head)}
    for clause in dict.fromkeys(factor.recipe.clause for factor in factors):
        own = [factor for factor in factors if factor.recipe.clause is clause]
        doubtful = any(factor.provisional for factor in own) or any(
            experiment.provisional for experiment in calibration.experiments if experiment.recipe.clause is clause
        )
        source = {"document": document, "basis": "unverified" if doubtful else "derived"}
        stem = re.sub(r"[^\w.-]", "_", clause.id).lstrip(".")
        while f"{stem}.yaml" in files:
            stem += "_"
        files[f"{stem}.yaml"] = dump_yaml(_amendment(code, clause, own, source))
    return files


def _amendment(code: DesignCode, clause: Clause, factors: Sequence[Factor], source: dict[str, str]) -> dict[str, Yaml]:
    amendment: dict[str, Yaml] = {"id": clause.id, "version": clause.version + 1, "amends": True, "source": source}
    names = list(dict.fromkeys(factor.recipe.factor.name for factor in factors))
    # A factor holds only with its curve, so the curve is restated, word for word and with its own source.
    partners = clause.calibrated_together if set(names) & set(clause.calibrated_together) else ()
    for name in dict.fromkeys([*names, *partners]):
        step = clause.steps[name]
        group = "parameters" if step.parameter else "steps"
        old = clause.content[group][name].data
        entry = _copy({key: item for key, item in old.items() if key in RULE_KEYS | {"note", "adjustable"}})
        if name in names:
            _revise(entry, [factor for factor in factors if factor.recipe.factor is step])
        else:
            kept = {"document": step.source.document, "at": step.source.at, "basis": step.source.basis}
            entry["source"] = {key: item for key, item in kept.items() if item}
        amendment.setdefault(group, {})[name] = entry
    new = {id(factor.recipe.content.data): factor for factor in factors}
    amendment["calibration"] = [
        _recipe(new[id(item.data)], source) if id(item.data) in new else _copy(item.data)
        for item in clause.content["calibration"]
    ]
    amendment["commentary"] = _before(_COMMENTARY, clause.commentary, code)
    return amendment


def _revise(entry: dict[str, Yaml], factors: Sequence[Factor]) -> None:
    """Put each new value in the branch that held the adopted one."""
    entry.pop("note", None)
    if factors[0].recipe.factor.source.basis == "unverified":
        # The branches that stay as they were must not pass for derived.
        for case in entry.get("cases", ()):
            case.setdefault("basis", "unverified")
    for factor in factors:
        value, path = Numeral(str(factor.rounded)), factor.recipe.branch
        holder: Yaml = entry
        for key in path[:-1]:
            holder = holder[key]
        if path and not isinstance(holder[path[-1]], dict):
            holder[path[-1]] = {}
        branch = holder[path[-1]] if path else entry
        if "table" in branch:
            message = _("this factor is read from a table, so a new value cannot be written. Give it cases instead.")
            raise error(message, factor.recipe.factor.place)
        for key in RULE_KEYS | {"basis", "note"}:
            branch.pop(key, None)
        branch["value"] = value
        if "range" in entry.get("adjustable", ()):
            low, high = entry["adjustable"]["range"]
            entry["adjustable"]["range"] = [value, value] if low == high else [min(low, value), max(high, value)]


def _recipe(factor: Factor, source: dict[str, str]) -> dict[str, Yaml]:
    """With the statistics that were used, so that calibrating the new edition gives its factors again."""
    entry: dict[str, Yaml] = _copy(factor.recipe.content.data)
    values = {name: repr(float(factor.computed.scope.value(name).data)) for name in factor.given}
    entry["with"] = {**entry.get("with", {}), **{name: Numeral(value) for name, value in values.items()}}
    return {**entry, "source": dict(source)}


def _before(remark: Text, rest: Text | None, code: DesignCode) -> dict[str, str]:
    return joined([remark.filled(base=code.name), *([rest] if rest else [])], ja="").as_dict()


def _copy(data: Yaml) -> Yaml:
    if isinstance(data, Mapping):
        return {key: _copy(item) for key, item in data.items()}
    return [_copy(item) for item in data] if isinstance(data, list) else data
