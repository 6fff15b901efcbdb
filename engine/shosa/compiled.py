"""Keeps what is made from Shosa's own data files, as Python keeps compiled modules, so that a run starts sooner.

A copy lies in this package's own `__pycache__`, and is trusted as far as the bytecode beside it. It is used only while
every file that went into it is the same, byte for byte. Nothing of a user's is ever kept.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from types import MappingProxyType
from typing import TypeVar

T = TypeVar("T")

STORE = Path(__file__).resolve().parent / "__pycache__"


def compiled(name: str, sources: Callable[[], Iterable[Path]], make: Callable[[], T]) -> T:
    """`sources` lists all that `make` depends on: the data, and the code that reads it."""
    path, seal = STORE / f"{name}.{sys.implementation.cache_tag}.pickle", _seal(sources())
    with suppress(OSError, EOFError, pickle.UnpicklingError), path.open("rb") as file:
        if file.read(len(seal)) == seal:
            kept: T = pickle.load(file)
            return kept
    made = make()
    if _seal(sources()) == seal:
        _keep(made, seal, path)
    return made


def _seal(sources: Iterable[Path]) -> bytes:
    digest = hashlib.sha256()
    for name in sorted(map(str, sources)):
        digest.update(os.fsencode(name))
        with suppress(OSError):
            digest.update(Path(name).read_bytes())
    return digest.digest()


def _keep(made: object, seal: bytes, path: Path) -> None:
    """Where nothing can be written, it is made each time."""
    draft = path.with_suffix(f".{os.getpid()}-{id(made)}")
    try:
        path.parent.mkdir(exist_ok=True)
        with draft.open("wb") as file:
            file.write(seal)
            pickler = pickle.Pickler(file, pickle.HIGHEST_PROTOCOL)
            pickler.dispatch_table = {MappingProxyType: lambda mapping: (_read_only, (dict(mapping),))}
            pickler.dump(made)
        draft.replace(path)
    except OSError:
        with suppress(OSError):
            draft.unlink()


def _read_only(mapping: dict[object, object]) -> MappingProxyType[object, object]:
    return MappingProxyType(mapping)
