"""The files with which a firm starts an edition of its own."""

from __future__ import annotations

import os
import re
from pathlib import Path

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.loader import HEAD, built_in, load
from shosa.edition.rules import RULE_KEYS
from shosa.files.tree import as_json
from shosa.text import _

_HEAD = _("""\
# An edition states only what differs from the one that it extends. Each change is a clause file beside this one.
format: 1
name: {name}
title: {name}  # Printed on the cover. Two languages: {{ja: ..., en: ...}}
extends: {extends}
# The documents that your clause files cite, by a key of your choice.
documents:
  own: Our design manual
# withdrawn: [ID]  # Clauses of the base that this edition does not have
# notice: ...      # Printed at the head of every report
# safety: ...      # The safety format in a sentence, if it is not the base's
""")
_SAMPLE = _("""\
# A sample revision. It has no effect until ".sample" is taken off its name.
id: {id}
version: {version}  # Higher than the base's, and raised again with each change
amends: true  # Whatever this file does not restate stays as in the base
# basis is primary (read in the document), secondary (read in one that quotes it), derived,
# or unverified (which makes results provisional).
source: {{document: own, at: "1.1", basis: unverified}}
# A factor and its curve are calibrated together: to change either, restate both.
{entries}""")


def starter_files(folder: Path, extends: str) -> dict[Path, bytes]:
    """An edition that loads at once and equals its base, with a sample revision to switch on."""
    base = load(extends)
    texts = {HEAD: str(_HEAD).format(name=as_json(own_name(folder, base)), extends=as_json(reference(base, folder)))}
    if clause := _paired(base):
        stem = re.sub(r"[^\w.-]", "_", clause.id).lstrip(".")
        sample = str(_SAMPLE).format(id=as_json(clause.id), version=clause.version + 1, entries=_restated(clause))
        texts[f"{stem}.yaml.sample"] = sample
    return {folder / file: text.encode() for file, text in texts.items()}


def own_name(folder: Path, base: DesignCode) -> str:
    name = folder.resolve().name or "own"
    return f"{name}-own" if name in (*built_in(), base.name) else name


def reference(code: DesignCode, folder: Path) -> str:
    """How a file in `folder` names the edition."""
    assert code.folder
    if code.folder in built_in().values():
        return code.folder.name
    path = path_from(folder, code.folder)
    return f"./{path}" if path in built_in() else path


def path_from(folder: Path, path: Path) -> str:
    """Relative if it can be, so that the two can move together."""
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:
        # On Windows no relative path leads to another drive.
        return path.resolve().as_posix()


def _paired(code: DesignCode) -> Clause | None:
    paired = (clause for clause in code.clauses.values() if clause.calibrated_together)
    return next((clause for clause in paired if set(clause.calibrated_together) <= set(clause.steps)), None)


def _restated(clause: Clause) -> str:
    lines = []
    for group in ("parameters", "steps"):
        names = [name for name in clause.calibrated_together if name in clause.content[group]]
        lines += [f"{group}:"] * bool(names)
        for name in names:
            lines.append(f"  {name}:")
            for key, item in clause.content[group][name].items():
                if key == "cases":
                    lines += ["    cases:", *(f"      - {_flow(case.data)}" for case in item)]
                elif key in RULE_KEYS:
                    lines.append(f"    {key}: {_flow(item.data)}")
    return "".join(f"{line}\n" for line in lines)


def _flow(data: object) -> str:
    return re.sub(r'(?<=[{ ])"(when|expr|value|basis)": ', r"\1: ", as_json(data))
