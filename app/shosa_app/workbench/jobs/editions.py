"""A job's editions of the user's own. They lie side by side in a folder, and can name nothing outside it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from shosa.edition.code import DesignCode
from shosa.edition.confirmations import Confirmation
from shosa.edition.loader import HEAD, MOST_BYTES, built_in, load
from shosa.errors import InputError, Place, Problem, error, unknown
from shosa.files.yaml_reader import read_yaml
from shosa.job.source import JobSource
from shosa.text import _
from shosa_renderers.edition_folder import keep_confirmations, unwritable

_NAMED = Place(field="edition")
#: An edition's files, by their paths in its folder.
Folder = Mapping[str, bytes]


def folder_name(name: str) -> str:
    """A job could not tell such a folder from the built-in edition."""
    return f"{name}-own" if name in built_in() else name


def editions_in(files: Mapping[str, bytes], stem: str) -> tuple[dict[str, Folder], dict[str, bytes]]:
    """The editions among an archive's files, and the other files. One that has no folder goes by `stem`."""
    roots = [path.parent for path in map(PurePosixPath, files) if path.name == HEAD]
    editions = {root: dict[str, bytes]() for root in roots}
    others = {}
    for name, content in files.items():
        path = PurePosixPath(name)
        if root := next((parent for parent in path.parents if parent in editions), None):
            editions[root][str(path.relative_to(root))] = content
        else:
            others[name] = content
    named: dict[str, Folder] = {}
    for root, own in editions.items():
        if named.setdefault(folder_name(root.name or stem), own) is not own:
            raise error(_("this is given twice"), Place(root.name))
    return named, others


class OwnEditions:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._loaded: dict[str, DesignCode] = {}

    def names(self) -> list[str]:
        return sorted(head.parent.name for head in self.root.glob(f"*/{HEAD}"))

    def code(self, name: str, place: Place = _NAMED) -> DesignCode:
        """Built in, or the user's."""
        if name not in self._loaded:
            if name not in (known := [*built_in(), *self.names()]):
                raise error(unknown(_("edition"), name, known), place)
            self._loaded[name] = load(name) if name in built_in() else _load(self.root, name)
        return self._loaded[name]

    def files(self) -> dict[str, bytes]:
        paths = sorted(path for path in self.root.rglob("*") if path.is_file())
        return {path.relative_to(self.root).as_posix(): path.read_bytes() for path in paths}

    def add(self, editions: Mapping[str, Folder]) -> None:
        """Each takes the place of its namesake. Unless all of them load, nothing changes."""
        if not editions:
            return
        with TemporaryDirectory() as folder:
            trial = OwnEditions(Path(folder))
            if self.root.exists():
                shutil.copytree(self.root, folder, dirs_exist_ok=True)
            trial._write(editions)
            for name in trial.names():
                _load(trial.root, name)
        self._write(editions)

    def confirm(self, name: str, new: Sequence[Confirmation]) -> str:
        """Gives the edition that holds them: this one if it is the user's, or else one that extends it."""
        own = f"{name}-confirmed" if name in built_in() else name
        code = self.code(own if own in self.names() else name, Place())
        self.root.mkdir(parents=True, exist_ok=True)
        keep_confirmations(code, self.root / own, new)
        self._loaded.clear()
        return own

    def _write(self, editions: Mapping[str, Folder]) -> None:
        self._loaded.clear()
        for name, files in editions.items():
            shutil.rmtree(self.root / name, ignore_errors=True)
            for path, content in files.items():
                try:
                    (target := self.root / name / path).parent.mkdir(parents=True, exist_ok=True)
                    target.write_bytes(content)
                except OSError as caught:
                    raise unwritable(caught, f"{name}/{path}") from None


def _load(root: Path, name: str) -> DesignCode:
    try:
        beside = {f"../{head.parent.name}": head for head in root.glob(f"*/{HEAD}")}
        for head in beside.values():
            base = read_yaml(head, MOST_BYTES)["extends"]
            if base.data is not None and str(base.data).rstrip("/") not in beside and str(base.data) not in built_in():
                raise base.error(unknown(_("edition"), str(base.data), [*built_in(), *beside]))
        return load(root / name)
    except InputError as caught:
        raise InputError(*(_within(root, problem) for problem in caught.problems)) from None


def _within(root: Path, problem: Problem) -> Problem:
    file = problem.place.file.removeprefix(f"{root}{os.sep}").replace(os.sep, "/")
    return Problem(replace(problem.place, file=file), problem.message)


@dataclass(frozen=True, eq=False)
class HeldSource(JobSource):
    """A job whose tables and editions are all held by the workbench."""

    editions: OwnEditions = field(kw_only=True)

    def edition(self, name: str, place: Place) -> DesignCode:
        return self.editions.code(name, place)
