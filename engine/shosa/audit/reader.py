"""Reads an audit record, and refuses a file that is not one."""

from __future__ import annotations

import base64
import json
import math
from pathlib import Path

from shosa.audit.inputs import Inputs
from shosa.audit.record import FORMAT, KIND, MOST_BYTES, Record
from shosa.errors import InputError, Place, error
from shosa.files.encoding import decode, read_bytes
from shosa.files.schema import schema_problems
from shosa.files.tree import Cursor, Yaml
from shosa.text import _

#: Far above the nesting that a job or a clause may have, and far below what Python can walk.
MOST_NESTING = 60


def read_record(path: Path) -> Record:
    return parse_record(read_bytes(path, MOST_BYTES), str(path))


def parse_record(content: bytes, name: str) -> Record:
    place = Place(name)
    record: Record = _parsed(decode(content, name), place)
    if not isinstance(record, dict) or record.get("kind") != KIND:
        raise error(_("this is not an audit record. Write one with: shosa check JOB -o run.json"), place)
    if isinstance(found := record.get("format"), int | float) and found > FORMAT:
        message = _("this record is in format {found}, from a later Shosa. Upgrade to read it.", found=found)
        raise error(message, place)
    if problems := schema_problems(Cursor(record, place), "record"):
        raise InputError(*problems)
    for item in Cursor(record, place)["files"]:
        try:
            base64.b64decode(item["base64"].data, validate=True)
        except ValueError:
            raise item["base64"].error(_("this is not valid base64")) from None
    return record


def _parsed(text: str, place: Place) -> Yaml:
    def mapping(pairs: list[tuple[str, object]]) -> dict[str, object]:
        # With a repeated key, a person would read one value and a program the other.
        if len(found := dict(pairs)) < len(pairs):
            repeated = next(key for (key, _item), kept in zip(pairs, [*found, None], strict=False) if key != kept)
            raise error(_('the key "{key}" is repeated', key=repeated[:100]), place)
        return found

    def number(written: str) -> float:
        if not math.isfinite(value := float(written)):
            raise error(_("{text} is not a finite number", text=written[:60]), place)
        # JSON tools may write 450 as 450.0 or 4.5e2, and that is no edit.
        return int(value) if value.is_integer() and abs(value) < 1e15 else value

    def whole(written: str) -> float:
        return int(written) if len(written) < 30 else number(written)

    too_deep = error(_("nested deeper than the limit of {most} levels", most=MOST_NESTING), place)
    try:
        data = json.loads(text, object_pairs_hook=mapping, parse_float=number, parse_int=whole, parse_constant=number)
    except json.JSONDecodeError as caught:
        message = _(
            "not valid JSON ({cause}). The file is damaged or cut short, or is not an audit record.", cause=caught.msg
        )
        raise error(message, Place(place.file, caught.lineno)) from None
    except RecursionError:
        raise too_deep from None
    level = [data]
    for _depth in range(MOST_NESTING):
        inner = (part.values() if isinstance(part, dict) else part for part in level if isinstance(part, dict | list))
        level = [item for items in inner for item in items if isinstance(item, dict | list)]
    if level:
        raise too_deep
    return data


def recorded_inputs(record: Record) -> Inputs:
    readings, factors = sorted(record["readings"].items()), sorted(record["factors"].items())
    return Inputs(
        job=record["job"]["content"],
        files={file["name"]: base64.b64decode(file["base64"]) for file in record["files"]},
        edition=record["edition"]["content"],
        bases=tuple(record["edition"]["bases"]),
        clauses=tuple(clause["content"] for clause in record["clauses"]),
        readings={name: reading["choice"] for name, reading in readings if not reading["default"]},
        factors={name: factor["written"] for name, factor in factors if factor["written"] is not None},
    )
