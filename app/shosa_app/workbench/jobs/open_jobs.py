"""Every job that the workbench holds. Each has a folder, named by its id, and the latest are also in memory."""

from __future__ import annotations

import re
import secrets
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from shosa.errors import InputError, Place, error
from shosa.text import _
from shosa_app.workbench.jobs.drafts import JOURNAL, DraftFolder
from shosa_app.workbench.jobs.open_job import NotFound, OpenJob

MOST_IN_MEMORY = 30
#: Work that the user has in a file of their own is cleared away after so long. Other work stays until it is discarded.
DAYS_KEPT = 30
_ID = re.compile(r"[0-9a-f]{24}")
_GONE = _("This job is no longer open. Open its file again.")


class OpenJobs:
    def __init__(self, root: Path) -> None:
        self.root, self._lock = root, threading.Lock()
        self._jobs: dict[str, OpenJob] = {}
        self._locks: dict[str, threading.Lock] = {}
        try:
            root.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not (file := root / "key").is_file() or not file.read_bytes():
                file.touch(mode=0o600)
                file.write_text(secrets.token_hex(16), encoding="ascii")
            #: Only who can read the folder may list what is in it.
            self.key = file.read_text(encoding="ascii", errors="ignore").strip()
        except OSError as caught:
            cause = caught.strerror or str(caught)
            message = _("work cannot be kept in this folder ({cause}). Name another with --drafts.", cause=cause)
            raise error(message, Place(str(root))) from None
        self._clear_away()

    def add(self, make: Callable[[DraftFolder], OpenJob]) -> str:
        id = secrets.token_hex(12)
        try:
            self._remember(id, make(DraftFolder(self.root / id)))
        except BaseException:
            shutil.rmtree(self.root / id, ignore_errors=True)
            raise
        return id

    @contextmanager
    def held(self, id: str) -> Iterator[OpenJob]:
        """The job, for one request at a time."""
        with self._lock_of(id):
            job = self._jobs.get(id)
            if job is None or job.folder.changed_elsewhere:
                if not (folder := DraftFolder(self.root / id)).journal.exists():
                    raise NotFound(_GONE)
                job = OpenJob(folder, folder.read())
            self._remember(id, job)
            yield job

    def discard(self, id: str) -> None:
        with self._lock_of(id), self._lock:
            self._jobs.pop(id, None)
            shutil.rmtree(self.root / id, ignore_errors=True)

    def drafts(self) -> list[dict[str, object]]:
        """Those that were edited, the latest first."""
        found: list[dict[str, object]] = []
        for folder, changed in sorted(self._folders(), key=lambda pair: -pair[1]):
            about = {"id": folder.path.name, "changed": datetime.fromtimestamp(changed).isoformat(" ", "minutes")}
            try:
                draft = folder.read(with_files=False)
            except InputError as caught:
                found.append(about | {"name": "", "title": str(caught), "members": 0, "saved": False})
                continue
            if draft.revision:
                names = {"name": draft.name, "title": str(draft.content.get("title") or "")}
                found.append(about | names | {"members": len(draft.members), "saved": draft.saved == draft.revision})
        return found

    def _folders(self) -> Iterator[tuple[DraftFolder, float]]:
        for path in (path for path in self.root.iterdir() if _ID.fullmatch(path.name)):
            with suppress(OSError):
                yield DraftFolder(path), (path / JOURNAL).stat().st_mtime

    def _clear_away(self) -> None:
        for folder, changed in self._folders():
            with suppress(InputError):
                if time.time() - changed > DAYS_KEPT * 86400 and (draft := folder.read(False)).saved == draft.revision:
                    self.discard(folder.path.name)

    def _lock_of(self, id: str) -> threading.Lock:
        if not _ID.fullmatch(id):
            raise NotFound(_GONE)
        with self._lock:
            return self._locks.setdefault(id, threading.Lock())

    def _remember(self, id: str, job: OpenJob) -> None:
        with self._lock:
            # Those used longest ago come first.
            self._jobs.pop(id, None)
            self._jobs[id] = job
            for other in [other for other, one in self._jobs.items() if not one.folder.problem][:-MOST_IN_MEMORY]:
                del self._jobs[other]
