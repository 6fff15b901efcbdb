"""Writes files, whole or not at all, in the format that their ending names."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from shosa.errors import Place, Problems, error, unknown
from shosa.text import Text, _

if TYPE_CHECKING:
    from shosa_renderers.document.model import Document

#: File ending to the package of its writer.
DOCUMENT_FORMATS = {".html": "html", ".pdf": "pdf", ".docx": "word"}


def render_document(document: Document, ending: str, template: Path | None = None) -> bytes:
    content: bytes = import_module(f"shosa_renderers.{DOCUMENT_FORMATS[ending]}.writer").render(document, template)
    return content


def write_document(document: Document, paths: Iterable[Path], template: Path | None = None) -> None:
    write_files({path: render_document(document, path.suffix.lower(), template) for path in paths})


def check_targets(paths: Iterable[Path], endings: Collection[str], inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, an output that has no format, has no folder, or is one of the inputs."""
    problems, taken = Problems(), {path.resolve() for path in inputs}
    for path in paths:
        place = Place(str(path))
        if path.suffix.lower() not in endings:
            problems.add(place, unknown(_("file ending"), path.suffix, endings))
        elif path.resolve() in taken:
            problems.add(place, _("this file is an input, and would be overwritten. Choose another name."))
        elif os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
            problems.add(place, _("cannot write the file: {cause}", cause=_("it is a folder")))
        elif not os.path.isdir(path.parent):  # noqa: PTH112
            problems.add(place, _("cannot write the file: {cause}", cause=_("its folder does not exist")))
    problems.raise_any()


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Each is written beside its target and then renamed, so a failure or Ctrl-C never leaves part of a file."""
    drafts = {path: path.with_name(f".shosa-{os.getpid()}-{index}.tmp") for index, path in enumerate(contents)}
    path = Path()
    try:
        for path, draft in drafts.items():
            if path.exists():
                # Renaming would pass over a read-only file, and fail late for one that another program holds.
                path.open("r+b").close()
            draft.write_bytes(contents[path])
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as caught:
        cause: Text | str = caught.strerror or str(caught)
        if isinstance(caught, PermissionError):
            cause = _("it is open in another program, such as Excel, or is read-only. Close it and run again.")
        raise error(_("cannot write the file: {cause}", cause=cause), Place(str(path))) from None
    finally:
        for draft in drafts.values():
            if os.path.exists(draft):  # noqa: PTH110
                draft.unlink()
