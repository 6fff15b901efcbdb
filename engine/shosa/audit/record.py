"""The audit record: all that a check took in and gave out, in one file that `verify` can replay."""

from __future__ import annotations

import base64
import json
from collections.abc import Callable
from dataclasses import replace

from shosa.audit.inputs import Inputs, base_name, digest, inputs_of
from shosa.audit.trace import DerivationPool, JsonObject, member_entry
from shosa.edition.code import DesignCode
from shosa.errors import Problem, error
from shosa.evaluation.scope import Run
from shosa.evaluation.trace import collected
from shosa.evaluation.value import Value
from shosa.job.results import JobResult
from shosa.job.tracing import trace_member
from shosa.text import _, language
from shosa.version import VERSION

KIND = "shosa-record"
FORMAT = 1
MOST_BYTES = 1_500_000_000

Record = JsonObject
Progress = Callable[[int, int], None]

_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode


def make_record(result: JobResult, progress: Progress | None = None, inputs: Inputs | None = None) -> Record:
    """The record as JSON data, in the layout of schemas/record.schema.json."""
    job, code = result.job, result.job.code
    inputs = inputs or inputs_of(job)
    derivations, traces = DerivationPool(), []
    for member in result.members:
        with collected():
            traces.append(member_entry(trace_member(job, member), derivations))
        if progress:
            progress(len(traces), len(result.members))
    used = _used(result, derivations)
    record = {
        "kind": KIND,
        "format": FORMAT,
        "program": f"Shosa {VERSION}",
        "fingerprint": inputs.fingerprint,
        "checksum": "",
        "job": {"name": base_name(job.source.content.place.file), "content": inputs.job},
        "readings": {name: {"choice": code.choice(name), "default": name not in code.chosen} for name in code.readings},
        "factors": {name: _factor(code, name, inputs.factors.get(name)) for name in code.factors},
        "results": _results(result),
        "traces": traces,
        "derivations": derivations.entries,
        "edition": {"name": code.name, "bases": list(code.bases), "content": inputs.edition},
        "clauses": [
            {"id": item.id, "version": item.version, "hash": item.hash, "used": item.id in used, "content": content}
            for item, content in zip(code.clauses.values(), inputs.clauses, strict=True)
        ],
        "files": [
            {"name": name, "hash": inputs.file_hashes[name], "base64": base64.b64encode(content).decode("ascii")}
            for name, content in inputs.files.items()
        ],
    }
    return {**record, "checksum": checksum(record)}


def _factor(code: DesignCode, name: str, written: str | None) -> JsonObject:
    value = Run(code).shared_value(name)
    assert isinstance(value, Value)
    return {"value": None if value.absent else float(value.data), "written": written, "default": written is None}


def _used(result: JobResult, derivations: DerivationPool) -> set[str]:
    """The clauses that gave a traced value, or that a result cites."""
    kinds = {member.member.kind for member in result.members}
    checks = [check for member in result.members for check in member.checks]
    return {
        *(entry["clause"] for entry in derivations.entries),
        *(clause for kind in kinds for clause in (kind.clause, kind.checks)),
        *(check.clause for check in checks),
        *(note.clause for check in checks for note in check.notes),
    }


def _results(result: JobResult) -> JsonObject:
    """What `check --json` prints, but always in English, and with no word of where the files lay."""
    token = language.set("en")
    try:
        results = result.as_dict()
    finally:
        language.reset(token)
    source = result.job.source
    names = [source.content.place.file, *source.files]
    names += [str(source.folder / name) for name in source.files if source.folder]

    def worded(warning: Problem) -> str:
        # A job's lines move with its comments, which the record does not keep.
        line = None if warning.place.file == names[0] else warning.place.line
        text = replace(warning, place=replace(warning.place, line=line)).text.to("en")
        for name in sorted(filter(None, names), key=len, reverse=True):
            text = text.replace(name, base_name(name))
        return text

    return {**results, "warnings": [worded(warning) for warning in result.warnings]}


def checksum(record: Record) -> str:
    """Of everything but the numbers. It guards what cannot be recomputed, such as the wording of a message."""

    def words(data: object) -> object:
        if isinstance(data, dict):
            return {key: item if type(item) is str else words(item) for key, item in data.items()}
        if isinstance(data, list):
            return [words(item) for item in data]
        return 0 if type(data) in (int, float) else data

    return digest(words({**record, "checksum": ""}))


def record_bytes(record: Record) -> bytes:
    # A file's name may hold half a surrogate pair, for which Python's escape is also JSON's.
    content = (_laid_out(record, "\n") + "\n").encode("utf-8", "backslashreplace")
    if len(content) > MOST_BYTES:
        message = _("the record would be larger than the limit of {size} MB. Split the job.", size=MOST_BYTES // 10**6)
        raise error(message)
    return content


def _laid_out(data: object, newline: str) -> str:
    """A line for each value, so that records can be read, searched and compared as text."""
    items = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    if not {dict, list} & set(map(type, filter(None, items))):
        return _encode(data)
    inner = newline + " "
    if isinstance(data, dict):
        lines = [f"{inner}{_encode(key)}: {_laid_out(item, inner)}" for key, item in data.items()]
        return f"{{{','.join(lines)}{newline}}}"
    return f"[{','.join([inner + _laid_out(item, inner) for item in items])}{newline}]"
