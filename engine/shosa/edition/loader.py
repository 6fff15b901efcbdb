"""Finds an edition's files: its own, its packs' and its base's."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path

from shosa.compiled import compiled
from shosa.edition.assemble import assemble
from shosa.edition.clause import Clause
from shosa.edition.clause_reader import read_clause
from shosa.edition.code import DesignCode
from shosa.edition.confirmations import CONFIRMATIONS, Confirmation, confirmed, listed, read_confirmations
from shosa.edition.first_release import Release, first_release, notice_of, outdated, suspected
from shosa.edition.form_revision import taken_up
from shosa.edition.pairing import keep_pairs, refuse_near_misses
from shosa.edition.revision import amended, overlaid
from shosa.edition.stranded import stranded
from shosa.errors import NOWHERE, InputError, Place, Problems, error, unknown
from shosa.files.bundled import bundled
from shosa.files.schema import missing_key, schema_problems, wrong_kind
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import read_yaml
from shosa.text import _

DEFAULT_EDITION = "jsce-draft"
MOST_BYTES = 500_000
MOST_CLAUSES = 2000
MOST_BASES = 8
HEAD = "edition.yaml"


@dataclass(frozen=True)
class EditionFiles:
    head: Cursor
    clauses: Mapping[str, Cursor]
    bases: tuple[str, ...]
    #: Its bases' too. They are laid last, so that any later change makes one lapse.
    confirmations: tuple[Confirmation, ...]
    #: What has been read of a built-in base already, by its content.
    read: Mapping[Cursor, Clause] = field(default_factory=dict)
    #: The clauses of the edition that it extends.
    inherited: Mapping[str, Cursor] = field(default_factory=dict)


def built_in() -> dict[str, Path]:
    """The default edition comes first."""
    folders = sorted(head.parent for head in bundled("clauses").glob(f"*/{HEAD}"))
    return {folder.name: folder for folder in sorted(folders, key=lambda folder: folder.name != DEFAULT_EDITION)}


def locate(name: str | Path, beside: Path | None = None, place: Place = NOWHERE) -> Path:
    """The folder of a built-in edition, or the folder `name` itself, taken from `beside` if it is relative."""
    if isinstance(name, str) and name in built_in():
        return built_in()[name]
    folder = (beside or Path()) / name
    folder = folder.parent if folder.name == HEAD else folder
    try:
        if (folder / HEAD).is_file():
            return folder
        if folder.is_dir():
            raise error(_("the folder {folder} has no edition.yaml", folder=str(folder)), place)
    except OSError:
        pass
    raise error(unknown(_("edition"), str(name), built_in()), place)


def load(name: str | Path = DEFAULT_EDITION, beside: Path | None = None, place: Place = NOWHERE) -> DesignCode:
    folder = locate(name, beside, place)
    # A user's folder is read afresh each time, because it may be being edited.
    return _load_built_in(folder)[1] if folder in built_in().values() else _assembled(read_files(folder), folder)


def _assembled(files: EditionFiles, folder: Path) -> DesignCode:
    head, clauses = confirmed(files.head, files.clauses, files.confirmations)
    return assemble(head, clauses.values(), files.bases, folder, files.read)


@cache
def _load_built_in(folder: Path) -> tuple[EditionFiles, DesignCode]:
    def loaded() -> tuple[EditionFiles, DesignCode]:
        code = _assembled(files := read_files(folder), folder)
        # Every report cites hashes, so they are worked out to be kept too.
        for clause in code.clauses.values():
            _hash = clause.hash
        return replace(files, read={content: read_clause(content) for content in files.clauses.values()}), code

    return compiled(folder.name, partial(sources_of, folder), loaded)


def sources_of(folder: Path) -> Iterator[Path]:
    """The files of a built-in edition and of those beside it, the schemas, and the source that reads them."""
    yield from folder.parent.rglob("*.*")
    yield from bundled("schemas").iterdir()
    for pattern in ("*.py", "files/*.py", "formula/*.py", "edition/*.py"):
        yield from Path(__file__).resolve().parents[1].glob(pattern)


def read_files(folder: Path) -> EditionFiles:
    """An edition whose own names its built-in base has since taken keeps its meaning, on the base that it knew."""
    root, own = _lineage(folder)
    if not own or not root or not (release := first_release(root.name)):
        return _read(folder)
    now = _load_built_in(root)[0].clauses
    if not (clashes := outdated(own, now, release.clauses)) and (clashes := suspected(own, now, release.clauses)):
        with suppress(InputError):
            _assembled(files := _read(folder), folder)
            return files
    if clashes:
        with suppress(InputError):
            _assembled(files := _read(folder, release=release), folder)
            notice = files.head["notice"]
            # Today's notice says whether the standard is still in force.
            notice = _load_built_in(root)[0].head["notice"] if notice.data == release.head["notice"].data else notice
            files.head.data["notice"] = notice_of(root.name, clashes, notice)
            return files
    return _read(folder)


def _lineage(folder: Path) -> tuple[Path | None, list[Cursor]]:
    """The built-in edition beneath a user's, and the clause files above it. Problems are left for `_read` to report."""
    own: list[Cursor] = []
    with suppress(InputError):
        for _depth in range(MOST_BASES + 1):
            if folder in built_in().values():
                return folder, own
            own += [read_yaml(path, MOST_BYTES) for path in _clause_files(folder)]
            if not isinstance(base := read_yaml(folder / HEAD, MOST_BYTES)["extends"].data, str):
                break
            folder = locate(base, folder)
    return None, []


def _read(folder: Path, extenders: tuple[Path, ...] = (), release: Release | None = None) -> EditionFiles:
    head = read_yaml(folder / HEAD, MOST_BYTES)
    if found := schema_problems(head, "edition"):
        raise InputError(*found)
    head.data.setdefault("title", str(head.data.setdefault("name", folder.resolve().name)))
    clauses: dict[str, Cursor] = {}
    bases: tuple[str, ...] = ()
    withdrawn: list[str] = []
    confirmations = (*listed(head), *read_confirmations(folder))
    merged = overlaid(Cursor(None), head)
    base = EditionFiles(Cursor(None), {}, (), ())
    if "extends" in head:
        chain, other = (*extenders, folder.resolve()), locate(head["extends"].data, folder, head["extends"].place)
        if other.resolve() in chain or len(chain) > MOST_BASES:
            message = _("editions extend each other in a circle, or more than {most} deep", most=MOST_BASES)
            raise head["extends"].error(message.of_kind("cycle"))
        shipped = built_in().values()
        if other not in shipped or folder in shipped:
            base = _read(other, chain, release)
        else:
            base = (
                EditionFiles(release.head, release.clauses, release.bases, ()) if release else _load_built_in(other)[0]
            )
        clauses, bases = dict(base.clauses), (str(base.head["name"].data), *base.bases)
        confirmations = (*base.confirmations, *confirmations)
        withdrawn = list(base.head["withdrawn"].data or ())
        merged = overlaid(base.head, head, without=["description"])
        for key in ("documents", "members", *["terms"] * ("terms" in merged)):
            merged[key] = overlaid(base.head[key], head[key])
    problems = Problems()
    for item in head["withdrawn"]:
        if clauses.pop(str(item.data), None) is None and str(item.data) not in withdrawn:
            problems.add(item.place, unknown(_("clause"), str(item.data), clauses))
        withdrawn.append(str(item.data))
    for item in head["packs"]:
        with problems.collect():
            pack = _pack(item)
            merged["documents"] = overlaid(
                read_yaml(pack / "pack.yaml", MOST_BYTES)["documents"], Cursor(merged)["documents"]
            )
            _lay(pack, clauses, withdrawn, problems)
    _lay(folder, clauses, withdrawn, problems)
    for item in (item for item in head["withdrawn"] if str(item.data) in clauses):
        message = _(
            "clause {id} is withdrawn here, but this edition also gives it. To replace it, the file is enough.",
            id=str(item.data),
        )
        problems.add(item.place, message)
    problems.raise_any()
    for id in stranded(base.clauses, clauses, withdrawn, Cursor(merged)):
        del clauses[id]
        withdrawn.append(id)
    if "forms" in merged:
        merged["forms"] = taken_up(head["forms"], clauses, base.head["forms"], base.clauses, problems)
        problems.raise_any()
    for key in ("extends", "withdrawn", "packs", "confirmations"):
        merged.pop(key, None)
    # Kept, so that whoever asks for such a clause is told why it is not there.
    if gone := [id for id in dict.fromkeys(withdrawn) if id not in clauses]:
        merged["withdrawn"] = gone
    return EditionFiles(Cursor(merged, head.place), clauses, bases, confirmations, base.read, base.clauses)


def _pack(item: Cursor) -> Path:
    packs = {head.parent.name: head.parent for head in sorted(bundled("clauses").glob("packs/*/pack.yaml"))}
    if item.data not in packs:
        raise item.error(unknown(_("pack"), item.data, packs))
    return packs[item.data]


def _clause_files(folder: Path) -> list[Path]:
    paths = sorted(
        (path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != "."),
        key=lambda path: path.stem,
    )
    if len(paths) > MOST_CLAUSES:
        raise error(_("more clause files than the limit of {most}", most=MOST_CLAUSES), Place(str(folder)))
    return [path for path in paths if path.name not in (HEAD, "pack.yaml", CONFIRMATIONS)]


def _lay(folder: Path, clauses: dict[str, Cursor], withdrawn: list[str], problems: Problems) -> None:
    """Add a folder's clauses, replacing or amending those of the same id."""
    paths = _clause_files(folder)
    # Notepad adds this ending, and Windows hides it. Passing over the file would leave the base's clause in force.
    for path in (path for path in folder.iterdir() if path.name.lower().endswith((".yaml.txt", ".yml.txt"))):
        problems.add(Place(str(path)), _('this file would be ignored. Take ".txt" off its name, or move it away.'))
    for path in _in_subfolders(folder):
        problems.add(Place(str(path)), _("this clause would be ignored. Put it beside edition.yaml, or move it away."))
    seen: dict[str, Path] = {}
    for path in paths:
        with problems.collect():
            content = read_yaml(path, MOST_BYTES)
            if not isinstance(content.data, Mapping):
                raise content.error(wrong_kind(content.data, "object"))
            if content["id"].data is None:
                raise content.error(missing_key("id"))
            id = str(content["id"].data)
            if seen.setdefault(id, path) != path:
                raise content["id"].error(_("clause {id} is also in {file}", id=id, file=seen[id].name))
            clauses[id] = _revised(id, content, clauses, withdrawn)


def _in_subfolders(folder: Path) -> Iterator[Path]:
    """Clause files one level down, unless that folder is an edition of its own."""
    for path in itertools.islice(folder.glob("[!.]*/*.y*ml"), MOST_CLAUSES):
        if not (path.parent / HEAD).exists():
            with suppress(InputError):
                content = read_yaml(path, MOST_BYTES)
                yield from [path] if "id" in content and "source" in content else []


def _revised(id: str, content: Cursor, clauses: Mapping[str, Cursor], withdrawn: list[str]) -> Cursor:
    if content["amends"].data is not True:
        if id in clauses and "title" not in content:
            raise content["id"].error(
                _('this would replace clause {id} whole. To change a part, add "amends: true".', id=id)
            )
        if id in clauses:
            keep_pairs(clauses[id], content, content)
        return content
    if id not in clauses and id in withdrawn:
        raise content["id"].error(_("clause {id} is withdrawn, so it cannot be amended. State it whole.", id=id))
    if id not in clauses:
        raise content["id"].error(unknown(_("clause to amend"), id, clauses))
    revised = amended(clauses[id], content)
    refuse_near_misses(clauses[id], revised, content)
    keep_pairs(clauses[id], revised, content)
    return revised
