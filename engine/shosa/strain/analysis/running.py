"""Runs models side by side, each in a process of its own, and keeps every finished one."""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import partial
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from shosa.errors import error
from shosa.job.threads import SECONDS_BETWEEN_REPORTS, Advance, cores, side_by_side
from shosa.strain.analysis.model import NO_SOLVER, QUESTION, RESPONSE, Model, Response
from shosa.text import Text, _

SOLVER = "opensees"
#: Raise it with any change to the models that changes a response. Kept runs of another format are run again.
FORMAT = 1
#: Seconds for one run.
TIMEOUT = 1800.0
_WORKER = ("-P", "-m", "shosa.strain.analysis.worker")

#: A response, or why there is none.
Attempt = Response | Text


@dataclass(frozen=True)
class Runner:
    #: How many at a time. By default, one for each core.
    processes: int | None = None
    timeout: float = TIMEOUT
    #: Is told how many runs are done, and of how many.
    report: Callable[[int, int], None] = lambda _done, _total: None

    def run(self, models: Iterable[Model]) -> dict[Model, Attempt]:
        # The longest go first, so that no core is left to end alone.
        wanted = sorted(dict.fromkeys(models), key=lambda model: (model.kind != "shell", -model.length / model.width))
        if not wanted:
            return {}
        solver, folder = installed_solver(), _store()
        paths = {model: folder / f"{_key(model, solver)}.json" for model in wanted}
        kept: dict[Model, Attempt] = {model: found for model in wanted if (found := _read(paths[model]))}
        left = [model for model in wanted if model not in kept]
        tasks = [partial(_solve, model, paths[model], self.timeout) for model in left]
        threads = max(min(self.processes or cores(), len(tasks)), 1)
        outcomes = side_by_side(tasks, threads, lambda done: self.report(len(kept) + done, len(wanted)))
        return kept | dict(zip(left, outcomes, strict=True))


def installed_solver() -> str:
    """Its name and version."""
    with suppress(metadata.PackageNotFoundError):
        if find_spec(SOLVER):
            return f"{SOLVER} {metadata.version(SOLVER)}"
    raise error(_('The analyses need a solver that is not installed. Add it with: pip install "shosa[analysis]"'))


def _store() -> Path:
    home = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    folder = Path(os.environ.get("SHOSA_CACHE") or Path(home or Path.home() / ".cache") / "shosa") / "analyses"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as caught:
        message = _(
            "Finished analyses cannot be kept in {folder} ({cause}). Name another folder in SHOSA_CACHE.",
            folder=str(folder),
            cause=caught.strerror,
        )
        raise error(message) from None
    return folder.resolve()


def _key(model: Model, solver: str) -> str:
    fields = {name: f"{item:.10g}" if isinstance(item, float) else item for name, item in asdict(model).items()}
    return hashlib.sha256(json.dumps([FORMAT, solver.split()[-1], fields], sort_keys=True).encode()).hexdigest()[:32]


def _read(path: Path) -> Response | None:
    """None if it is missing or damaged."""
    with suppress(OSError, ValueError, TypeError):
        digest, content = path.read_bytes().split(b"\n", 1)
        if digest == _digest(content):
            return Response(**json.loads(content))
    return None


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()


def _solve(model: Model, path: Path, timeout: float, advance: Advance) -> Attempt:
    with tempfile.TemporaryDirectory(prefix="shosa-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / QUESTION).write_text(json.dumps(asdict(model)), encoding="ascii")
        status = _work(folder, timeout, advance)
        if status == 0 and (folder / RESPONSE).is_file():
            content = (folder / RESPONSE).read_bytes()
            path.write_bytes(_digest(content) + b"\n" + content)
            outcome: Attempt = Response(**json.loads(content))
        elif status is None:
            outcome = _("timed out after {seconds:g} s (see --timeout)", seconds=timeout).of_kind("timed-out")
        elif status == NO_SOLVER:
            raise error(_("The solver is installed, but does not load ({cause}).", cause=_last_words(folder)))
        else:
            cause = ", ".join(filter(None, [str(status), _last_words(folder)]))
            outcome = _("crashed (exit status {cause})", cause=cause).of_kind("crashed")
    advance(1)
    return outcome


def _work(folder: Path, timeout: float, advance: Advance) -> int | None:
    """The process's exit status, or None if its time ran out."""
    # The solver leaves files among the temporary ones, and would take every core for itself.
    settings = {"TMPDIR": str(folder), "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}
    if paths := os.environ.get("PYTHONPATH"):
        settings["PYTHONPATH"] = os.pathsep.join(str(Path(path).absolute()) for path in paths.split(os.pathsep))
    deadline = time.monotonic() + timeout
    with (
        (folder / "log").open("wb") as log,
        subprocess.Popen(
            [sys.executable, *_WORKER],
            cwd=folder,
            env={**os.environ, **settings},
            stdin=subprocess.PIPE,
            stdout=log,
            stderr=log,
        ) as process,
    ):
        try:
            while time.monotonic() < deadline:
                with suppress(subprocess.TimeoutExpired):
                    return process.wait(SECONDS_BETWEEN_REPORTS)
                advance(0)
            return None
        finally:
            process.kill()
            process.wait()


def _last_words(folder: Path) -> str:
    lines = (folder / "log").read_bytes()[-2000:].decode(errors="replace").strip().splitlines()
    # The solver's own notes, of steps that were then halved, are in colour.
    return "".join(line[:200] for line in lines[-1:] if line.isprintable())
