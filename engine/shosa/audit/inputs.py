"""The part of an audit record from which all the rest follows: the job, its files, the clauses and the settings."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import PureWindowsPath

from shosa.edition.assemble import assemble
from shosa.edition.settings import with_settings
from shosa.errors import Place, Problems
from shosa.files.schema import schema_problems
from shosa.files.tree import Cursor, Numeral, Yaml
from shosa.job.model import Job
from shosa.job.reader import read_job
from shosa.job.source import JobSource

#: Hexadecimal digits: 128 bits, which still fit at the foot of a page.
FINGERPRINT_LENGTH = 32
SPELT = "$number"
_PLAIN_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,14}|-?(0|[1-9][0-9]*)\.[0-9]*[1-9]")


@dataclass(frozen=True, eq=False)
class Inputs:
    """The job and the clauses are in the form that `stored` gives."""

    job: Yaml
    files: Mapping[str, bytes]
    edition: Yaml
    bases: tuple[str, ...]
    clauses: tuple[Yaml, ...]
    #: Those that a user chose or set, as they were written.
    readings: Mapping[str, str]
    factors: Mapping[str, str]

    @cached_property
    def file_hashes(self) -> dict[str, str]:
        return {name: hashlib.sha256(content).hexdigest() for name, content in self.files.items()}

    @cached_property
    def fingerprint(self) -> str:
        parts = [self.job, self.file_hashes, self.edition, self.bases, self.clauses, self.readings, self.factors]
        return digest(parts)[:FINGERPRINT_LENGTH]

    def read(self) -> Job:
        """The job again. Nothing on disk is read, the installed clauses included."""
        clauses = (
            Cursor(restored(clause), Place(field=f"clauses[{Cursor(clause)['id'].data}]")) for clause in self.clauses
        )
        head, problems = Cursor(restored(self.edition), Place(field="edition")), Problems()
        problems.found += schema_problems(head, "edition")
        problems.raise_any()
        code = assemble(head, clauses, self.bases)
        code = with_settings(code, Cursor(self.readings), Cursor(self.factors), problems, Problems())
        problems.raise_any()
        return read_job(JobSource(Cursor(restored(self.job), Place(field="job")), None, dict(self.files)), code)


def inputs_of(job: Job) -> Inputs:
    code, names = job.code, base_names(job.source.files)
    # The edition may be named by its folder, or replaced with -e.
    content = {**job.source.content.data, "edition": code.name}
    if "tables" in content:
        content["tables"] = _renamed(content["tables"], names)
    return Inputs(
        job=stored(dict(sorted(content.items()))),
        files={short: job.source.files[name] for name, short in names.items()},
        edition=stored(code.content.data),
        bases=code.bases,
        clauses=tuple(stored(clause.content.data) for clause in code.clauses.values()),
        readings=dict(sorted(code.chosen.items())),
        factors=dict(sorted((name, entry.written) for (_clause, name), entry in code.overrides.items())),
    )


def base_name(name: str) -> str:
    """Either kind of slash ends a folder, so that every system gives the same name."""
    return PureWindowsPath(name).name


def base_names(names: Iterable[str]) -> dict[str, str]:
    """Each file's name without its folder, numbered where two would be the same."""
    short: dict[str, str] = {}
    for name in names:
        candidate, number = base_name(name), 1
        while candidate in short.values():
            number += 1
            candidate = f"{number}-{base_name(name)}"
        short[name] = candidate
    return short


def _renamed(data: object, names: Mapping[str, str]) -> Yaml:
    if isinstance(data, Mapping):
        return {key: _renamed(item, names) for key, item in data.items()}
    if isinstance(data, list | tuple):
        return [_renamed(item, names) for item in data]
    return names.get(str(data), data)


def stored(data: object) -> Yaml:
    """As JSON data. Reports print a number as it is spelt, so one that JSON would respell, such as 0.70, is wrapped."""
    if data is None or isinstance(data, (str, bool)):
        return data
    if isinstance(data, (int, float)):
        text = str(data)
        if _PLAIN_NUMBER.fullmatch(text) and str(number := float(text) if "." in text else int(text)) == text:
            return number
        return {SPELT: text}
    if isinstance(data, (list, tuple)):
        return list(map(stored, data))
    if isinstance(data, (dict, Mapping)):
        return {str(key): item if type(item) is str else stored(item) for key, item in data.items()}
    return str(data)


def restored(data: object) -> Yaml:
    """The data that `stored` was given."""
    if isinstance(data, dict):
        if data.keys() == {SPELT}:
            try:
                return Numeral(str(data[SPELT]))
            except ValueError:
                return str(data[SPELT])
        return {key: restored(item) for key, item in data.items()}
    if isinstance(data, list):
        return [restored(item) for item in data]
    return Numeral(str(data)) if type(data) in (int, float) else data


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode("ascii")).hexdigest()
