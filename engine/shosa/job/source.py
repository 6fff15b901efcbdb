"""Where a job and the files that it names come from: a folder, or bytes in memory."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from shosa.edition.code import DesignCode
from shosa.edition.loader import built_in, load
from shosa.errors import Place, Problem, Problems, error, unknown
from shosa.files.encoding import decode, read_bytes, refuse_oversize
from shosa.files.schema import schema_problems
from shosa.files.tree import Cursor, Map
from shosa.files.yaml_reader import parse_yaml
from shosa.tables.limits import MOST_BYTES as MOST_TABLE_BYTES
from shosa.text import _

MOST_BYTES = 20_000_000


@dataclass(frozen=True, eq=False)
class JobSource:
    content: Cursor
    #: Where relative names lead. With None, nothing on disk is ever read.
    folder: Path | None = None
    #: The files that the job names, under those names. Files read from disk are added, so a record can keep them.
    files: dict[str, bytes] = field(default_factory=dict)
    #: Problems in the YAML that left the rest readable, to be reported with the others.
    problems: tuple[Problem, ...] = ()

    def read(self, name: str, most: int, place: Place) -> bytes:
        if name not in self.files:
            if self.folder is None:
                raise error(_('the job names the file "{name}", which was not given with it', name=name), place)
            self.files[name] = read_bytes(self.folder / name, most)
        refuse_oversize(len(self.files[name]), most, Place(name))
        return self.files[name]

    def problems_under(self, schema: str, latest: int, alone: bool = False) -> list[Problem]:
        """Those of its YAML, and the ways in which it breaks a schema. A format after `latest` is refused."""
        at = self.content["format"]
        if isinstance(at.data, int | float) and at.data > latest:
            raise at.error(_("this job is in format {found}, from a later Shosa. Upgrade to read it.", found=at.data))
        return [*self.problems, *schema_problems(self.content, schema, alone=alone)]

    def edition(self, name: str, place: Place) -> DesignCode:
        if self.folder is None and name not in built_in():
            raise error(unknown(_("edition"), name, built_in()), place)
        return load(name, self.folder, place)


def from_path(path: Path) -> JobSource:
    return from_bytes(read_bytes(path, MOST_BYTES), str(path), folder=path.parent)


def from_bytes(
    content: bytes, name: str, files: Mapping[str, bytes] | None = None, folder: Path | None = None
) -> JobSource:
    refuse_oversize(len(content), MOST_BYTES, Place(name))
    problems = Problems()
    at = parse_yaml(decode(content, name), name, problems)
    return JobSource(at, folder, dict(files or {}), tuple(problems.found))


def is_dialect_file(name: str) -> bool:
    """Rather than the name of a built-in dialect."""
    return name.lower().endswith((".yaml", ".yml"))


def table_names(content: Cursor) -> Iterator[Cursor]:
    """The name of each file that a job's `tables` refer to: the tables, and then any dialects."""
    for item in (*content["tables"]["members"], *content["tables"]["forces"]):
        name = item["file"] if isinstance(item.data, Mapping) else item
        if isinstance(name.data, str):
            yield name
    for item in content["tables"]["forces"]:
        if is_dialect_file(str(item["dialect"].data)):
            yield item["dialect"]


def with_tables(source: JobSource, forces: Sequence[Path] = (), members: Sequence[Path] = ()) -> JobSource:
    """The job with these files in place of the tables that it names. Its options for one table hold for all of them.

    The files go in under their base names, so that the content and the files alone make the same job again.
    """
    at = source.content
    if not (forces or members) or not isinstance(at.data, Mapping) or not isinstance(at["tables"].data or {}, Mapping):
        return source
    given = {key: paths for key, paths in (("forces", forces), ("members", members)) if paths}
    content, tables, files = _copy(at), _copy(at["tables"]), dict(source.files)
    kept = Cursor({"tables": {key: item for key, item in tables.items() if key not in given}})
    taken, names = {*files, *(str(name.data) for name in table_names(kept))}, dict[Path, str]()
    for key, paths in given.items():
        stated = list(at["tables"][key])
        options = [item for item in stated if isinstance(item.data, Mapping) and set(item.data) != {"file"}]
        if options and len(stated) not in (1, len(paths)):
            message = _("the job has options for {count} tables, so give that many, or none", count=len(stated))
            raise at["tables"][key].error(message)
        tables[key] = []
        for index, path in enumerate(paths):
            if path not in names:
                numbered = (f"{path.stem} ({number}){path.suffix}" for number in range(2, len(taken) + 3))
                names[path] = next(name for name in (path.name, *numbered) if name not in taken)
                taken.add(names[path])
                files[names[path]] = read_bytes(path, MOST_TABLE_BYTES)
            entry = _copy(stated[index % len(stated)] if options else Cursor(None))
            entry["file"] = names[path]
            tables[key].append(entry)
        tables[key] = tables[key][0] if len(paths) == 1 else tables[key]
    content["tables"] = tables
    return replace(source, content=Cursor(content, at.place), files=files)


def with_dialect(source: JobSource, dialect: str | None) -> JobSource:
    """The job with this dialect for every force table. A file goes in under its base name, as tables do."""
    at = source.content
    if dialect is None or not isinstance(at["tables"].data, Mapping) or not at["tables"]["forces"].data:
        return source
    content, tables, files = _copy(at), _copy(at["tables"]), dict(source.files)
    if is_dialect_file(dialect):
        path = Path(dialect)
        dialect, files[path.name] = path.name, read_bytes(path, MOST_BYTES)
    entries = [_copy(item) for item in at["tables"]["forces"]]
    for entry, item in zip(entries, at["tables"]["forces"], strict=True):
        entry.update(
            {"dialect": dialect} if isinstance(item.data, Mapping) else {"file": item.data, "dialect": dialect}
        )
    content["tables"], tables["forces"] = tables, entries if len(entries) > 1 else entries[0]
    return replace(source, content=Cursor(content, at.place), files=files)


def _copy(at: Cursor) -> Map:
    return Map(at.data if isinstance(at.data, Mapping) else None)
