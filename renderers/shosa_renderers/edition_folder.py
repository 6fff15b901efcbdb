"""Writes the folder of a user's edition, whole or not at all."""

from __future__ import annotations

import os
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

from shosa.edition.code import DesignCode
from shosa.edition.confirmations import Confirmation
from shosa.edition.loader import load
from shosa.errors import InputError, Place, error
from shosa.revision.confirm import edition_files, with_confirmations
from shosa.text import _
from shosa_renderers.output import write_files


def check_folder(folder: Path) -> None:
    """An edition that checks may rest on is never overwritten."""
    place = Place(str(folder))
    if os.path.lexists(folder) and not (folder.is_dir() and not any(folder.iterdir())):
        raise error(_("this exists already. Choose a new name for the edition."), place)
    if not os.path.isdir(folder.parent):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        raise error(_("cannot write the file: {cause}", cause=_("its folder does not exist")), place)


def write_edition(folder: Path, files: Mapping[str, str]) -> None:
    """The edition is loaded before it gets its name, so one that is there can be used."""
    target = folder.resolve()
    draft = target.with_name(f".shosa-{os.getpid()}.tmp")
    try:
        draft.mkdir()
        for name, text in files.items():
            (draft / name).write_bytes(text.encode("utf-8"))
        load(draft)
        if target.is_dir():
            for name in files:
                (draft / name).rename(target / name)
        else:
            draft.rename(target)
    except OSError as caught:
        raise unwritable(caught, folder) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def keep_confirmations(code: DesignCode, folder: Path, new: Sequence[Confirmation]) -> None:
    """Nothing is written for a correction with which the edition would not load."""
    if any(one.corrections for one in new):
        with_confirmations(code, new)
    files = edition_files(code, folder, new)
    folder.mkdir(exist_ok=True)
    write_files(files)


def unwritable(caught: OSError, file: Path | str) -> InputError:
    return error(_("cannot write the file: {cause}", cause=caught.strerror or str(caught)), Place(str(file)))
