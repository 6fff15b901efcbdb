"""Recomputes an audit record from its own contents, and sets its clauses beside the installed ones."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import zip_longest

from shosa.audit.corrections import Correction, Replay, corrections
from shosa.audit.inputs import Inputs, restored, stored
from shosa.audit.reader import recorded_inputs
from shosa.audit.record import Progress, Record, checksum, make_record
from shosa.audit.trace import JsonObject
from shosa.edition.code import DesignCode
from shosa.edition.loader import built_in, load
from shosa.errors import InputError
from shosa.files.tree import Yaml, as_json
from shosa.job.checking import check_job
from shosa.text import Text, _

#: Machines differ in the last bits of a power or a logarithm, and a subtraction can magnify that.
TOLERANCE = 1e-9
#: Wording may change between releases, and a file is renamed in a record, so the checksum guards these instead.
WORDING = frozenset(("reason", "warnings", "written", "file"))


@dataclass(frozen=True)
class Discrepancy:
    #: clause, file, fingerprint, replay, value or checksum.
    kind: str
    where: str
    message: Text
    recorded: object = None
    recomputed: object = None

    def as_dict(self) -> dict[str, object]:
        return {**vars(self), "message": str(self.message)}


@dataclass(frozen=True)
class RevisedClause:
    """A clause that is not now as it was recorded. A version is None where there is no such clause."""

    id: str
    #: changed, removed or added.
    change: str
    recorded_version: int | None
    installed_version: int | None
    used: bool


@dataclass(frozen=True)
class Verification:
    fingerprint: str
    program: str
    edition: str
    #: As it was recorded.
    verdict: str
    provisional: bool
    members: int
    values: int
    #: Under the name that `verify --json` gives them.
    faults: tuple[Discrepancy, ...]
    #: None if the edition is not installed.
    changes: tuple[RevisedClause, ...] | None
    #: True if the installed edition.yaml differs from the recorded one.
    edition_changed: bool
    #: The corrections to the program that account for the discrepancies. Empty if the record itself has been altered.
    corrections: tuple[Correction, ...] = ()
    #: What the record's job comes to now. None if it is refused.
    verdict_now: str | None = None

    def as_dict(self) -> dict[str, object]:
        """What `verify --json` prints."""
        return {
            "verified": not self.faults,
            **vars(self),
            "faults": [one.as_dict() for one in self.faults],
            "corrections": [{"id": one.id, "how": str(one.how)} for one in self.corrections],
            "changes": None if self.changes is None else [asdict(change) for change in self.changes],
        }


def verify(record: Record, installed: DesignCode | None = None, progress: Progress | None = None) -> Verification:
    """`installed` is the edition to compare the clauses with. By default it is the built-in one of the same name."""
    inputs = recorded_inputs(record)
    broken = list(_broken_hashes(record, inputs))
    outcome, difference = _replayed(record, inputs, progress)
    discrepancies = [*broken, *filter(None, [difference])]
    corrected = tuple(corrections(record, outcome)) if difference and not broken else ()
    if (corrected or not discrepancies) and (found := checksum(record)) != record["checksum"]:
        corrected = ()
        message = _("the record's text has been edited: it no longer matches its checksum")
        discrepancies.append(Discrepancy("checksum", "checksum", message, record["checksum"], found))
    name = record["edition"]["name"]
    installed = installed or _built_in(name)
    return Verification(
        fingerprint=record["fingerprint"],
        program=record["program"],
        edition=name,
        verdict=record["results"]["verdict"],
        provisional=record["results"]["provisional"],
        members=len(record["results"]["members"]),
        values=sum(len(part["values"]) for trace in record["traces"] for part in (trace, *trace["loads"])),
        faults=tuple(discrepancies),
        changes=tuple(_changes(record, installed)) if installed else None,
        edition_changed=installed is not None and stored(installed.content.data) != inputs.edition,
        corrections=corrected,
        verdict_now=outcome.result.verdict if isinstance(outcome, Replay) else None,
    )


def _built_in(name: str) -> DesignCode | None:
    """A record stands on its own, so an installation that does not load is no fault of it."""
    try:
        return load(name) if name in built_in() else None
    except InputError:
        return None


def _broken_hashes(record: Record, inputs: Inputs) -> Iterator[Discrepancy]:
    for clause in record["clauses"]:
        found = hashlib.sha256(as_json(restored(clause["content"])).encode("utf-8", "backslashreplace")).hexdigest()
        if found != clause["hash"]:
            message = _("the content of clause {id} does not match its hash", id=clause["id"])
            yield Discrepancy("clause", clause["id"], message, clause["hash"], found)
    for file in record["files"]:
        if (found := inputs.file_hashes[file["name"]]) != file["hash"]:
            message = _("the content of the file {name} does not match its hash", name=file["name"])
            yield Discrepancy("file", file["name"], message, file["hash"], found)
    if inputs.fingerprint != record["fingerprint"]:
        message = _(
            "the fingerprint is not that of the record's inputs and clauses, which give {found}",
            found=inputs.fingerprint,
        )
        yield Discrepancy("fingerprint", "fingerprint", message, record["fingerprint"], inputs.fingerprint)


def _replayed(
    record: Record, inputs: Inputs, progress: Progress | None
) -> tuple[Replay | InputError, Discrepancy | None]:
    """With the first thing that is not as it was recorded."""
    try:
        result = check_job(inputs.read(), progress)
        again = make_record(result, progress, inputs)
    except InputError as caught:
        message = _("the record cannot be recomputed: {cause}", cause=caught.problems[0].text)
        return caught, Discrepancy("replay", "job", message)
    differences = list(_differences(record, again))
    reworded = any("len(" in where or type(recorded) not in (int, float) for where, recorded, _now in differences)
    for where, recorded, recomputed in differences:
        message = _(
            "the first value that differs is {where}: recorded {recorded}, recomputed {recomputed}",
            where=where,
            recorded=_shown(recorded),
            recomputed=_shown(recomputed),
        )
        return Replay(record, result, reworded), Discrepancy("value", where, message, recorded, recomputed)
    return Replay(record, result, reworded), None


Difference = tuple[str, object, object]


def _differences(old: Record, new: Record) -> Iterator[Difference]:
    """In the order of calculation, so that the first is a cause and not a consequence."""
    for key in ("readings", "factors"):
        yield from _compared(key, old[key], new[key])
    for trace, again in zip(old["traces"], new["traces"], strict=False):
        yield from _compared("traces", trace["member"], again["member"])
        parts = zip((trace, *trace["loads"]), (again, *again["loads"]), strict=False)
        for part, other in parts:
            load = " ".join(filter(None, (part.get("load"), part.get("position"))))
            where = f"{trace['member']} ({load})" if load else trace["member"]
            yield from _listings(where, part, other, old["derivations"], new["derivations"])
        yield from _compared(f"{trace['member']}: len(loads)", len(trace["loads"]), len(again["loads"]))
    yield from _compared("len(traces)", len(old["traces"]), len(new["traces"]))
    yield from _compared("results.members", old["results"]["members"], new["results"]["members"])
    yield from _compared("results", {**old["results"], "members": None}, {**new["results"], "members": None})
    yield from _compared("edition.name", old["edition"]["name"], new["edition"]["name"])
    yield from _compared("clauses", old["clauses"], new["clauses"])


def _listings(
    where: str, old: JsonObject, new: JsonObject, old_ways: list[JsonObject], new_ways: list[JsonObject]
) -> Iterator[Difference]:
    for key in ("load", "position"):
        yield from _compared(f"{where}: {key}", old.get(key), new.get(key))
    lacking: JsonObject = {"name": None}
    for value, again in zip_longest(old["values"], new["values"], fillvalue=lacking):
        name = f"{where}: {value['name'] or again['name']}"
        if value["name"] != again["name"]:
            yield name, value["name"], again["name"]
            return
        number = int(value["derivation"])
        way, other_way = old_ways[number] if number < len(old_ways) else None, new_ways[again["derivation"]]
        if value != again or way != other_way:
            yield from _compared(name, value["value"], again["value"])
            yield from _compared(name, value.get("provisional", False), again.get("provisional", False))
            yield from _compared(name, {**value, "derivation": way}, {**again, "derivation": other_way})
    yield from _compared(f"{where}: defaults", old["defaults"], new["defaults"])


def _compared(where: str, old: Yaml, new: Yaml) -> Iterator[Difference]:
    """Keys that a later release has added are passed over."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in (key for key in old if key not in WORDING):
            yield from _compared(f"{where}.{key}", old[key], new.get(key))
    elif isinstance(old, list) and isinstance(new, list):
        for number, (item, other) in enumerate(zip(old, new, strict=False), 1):
            yield from _compared(
                f"{where}[{item.get('id', number) if isinstance(item, dict) else number}]", item, other
            )
        yield from _compared(f"len({where})", len(old), len(new))
    elif type(old) in (int, float) and type(new) in (int, float):
        if not math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=TOLERANCE):
            yield where, old, new
    elif type(old) is not type(new) or old != new:
        yield where, old, new


def _shown(data: object) -> str:
    return json.dumps(data, ensure_ascii=False).removesuffix(".0")[:200]


def _changes(record: Record, installed: DesignCode) -> Iterator[RevisedClause]:
    recorded = {clause["id"]: clause for clause in record["clauses"]}
    for id, clause in recorded.items():
        now = installed.clauses.get(id)
        if now is None:
            yield RevisedClause(id, "removed", clause["version"], None, clause["used"])
        elif now.hash != clause["hash"]:
            yield RevisedClause(id, "changed", clause["version"], now.version, clause["used"])
    yield from (
        RevisedClause(id, "added", None, now.version, False)
        for id, now in installed.clauses.items()
        if id not in recorded
    )
