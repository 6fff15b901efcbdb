"""The text of a job with its members sized."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from shosa.edition.loader import built_in
from shosa.edition.starter import path_from, reference
from shosa.files.tree import Yaml
from shosa.files.yaml_editor import spliced
from shosa.files.yaml_reader import parse_yaml
from shosa.sizing.search import Sizing


def sized_job(sizing: Sizing, original: str, target: Path, paths: Mapping[str, Path], edition: str | None) -> str:
    """`original` is the job's text, and `paths` says where each file that it was read with lies.

    Comments are kept, and names of files are made to hold from the folder of `target`. Members that came from a table
    are written into the job, since their sections are no longer the table's.
    """
    job, folder = sizing.job, target.resolve().parent
    content, data = job.source.content, dict(parse_yaml(original, "").data)
    changes = {id: keys for group in sizing.groups for id, keys in group.after.changes.items()}
    data["members"] = [{**member.content.data, **changes.get(member.id, {})} for member in job.members]

    def moved(table: Yaml) -> Yaml:
        if isinstance(table, list):
            return [moved(one) for one in table]
        if isinstance(table, Mapping):
            return {**table, **{key: moved(table[key]) for key in ("file", "dialect") if table.get(key) in paths}}
        return path_from(folder, paths[table])

    if "tables" in content:
        data["tables"] = {key: moved(item.data) for key, item in content["tables"].items() if key != "members"}
    if edition or "edition" in content:
        name = edition or str(content["edition"].data)
        data["edition"] = name if name in built_in() or not job.code.folder else reference(job.code, folder)
    return spliced(original, data)
