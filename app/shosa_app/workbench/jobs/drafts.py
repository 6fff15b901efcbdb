"""A job as it is kept on disk while it is edited. docs/workbench.md gives the format."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from shosa.audit.inputs import restored, stored
from shosa.errors import InputError, Place, Problem, error
from shosa.text import _
from shosa_renderers.output import write_files

FORMAT = 1
JOURNAL, FILES, EDITIONS = "draft.jsonl", "files", "editions"
#: Past this size a journal is written afresh.
MOST_JOURNAL_BYTES = 30_000_000

MemberInput = Mapping[str, object]
#: A member's place in a members table: the table's entry in the job, as JSON, and the member's number in it.
Home = tuple[str, int]


@dataclass
class Draft:
    """All that the user has given."""

    name: str
    #: The job file as it was opened, for its comments and layout.
    text: str
    #: The job's top level, without its members.
    content: dict[str, object]
    #: By their keys, in order.
    members: dict[int, MemberInput] = field(default_factory=dict)
    homes: dict[int, Home] = field(default_factory=dict)
    #: Tables and dialects, by name.
    files: dict[str, bytes] = field(default_factory=dict)
    #: Counts the changes.
    revision: int = 0
    #: The revision that the user has in a file of their own.
    saved: int = 0

    def change(self, members: Mapping[int, MemberInput | None], order: Sequence[int] = ()) -> None:
        """None removes a member. Those that `order` leaves out come last."""
        given = {key: data for key, data in members.items() if data is not None}
        if not order and len(given) == len(members):
            return self.members.update(given)
        every = {**dict.fromkeys(order), **self.members, **members}
        self.members = {key: data for key, data in every.items() if data is not None}


class DraftFolder:
    """A failure to write never stops the work. It stands in `problem`, and the next change tries again."""

    def __init__(self, path: Path) -> None:
        self.path, self.journal = path, path / JOURNAL
        self.problem: Problem | None = None
        self._size = 0
        self._hashes: dict[bytes, str] = {}

    @property
    def changed_elsewhere(self) -> bool:
        """By another workbench that uses the same folder."""
        return not self.problem and self._size_now() not in (0, self._size)

    def write(self, draft: Draft) -> None:
        self._hashes = {one: self._hashes.get(one) or hashlib.sha256(one).hexdigest() for one in draft.files.values()}
        line = _line(
            format=FORMAT,
            name=draft.name,
            text=draft.text,
            content=stored(draft.content),
            members=[[key, stored(data)] for key, data in draft.members.items()],
            homes=[[key, *home] for key, home in draft.homes.items()],
            files={name: self._hashes[content] for name, content in draft.files.items()},
            revision=draft.revision,
            saved=draft.saved,
        )
        files = {self.path / FILES / digest: content for content, digest in self._hashes.items()}
        try:
            (self.path / FILES).mkdir(parents=True, exist_ok=True)
            write_files({**{path: content for path, content in files.items() if not path.exists()}, self.journal: line})
            for path in set((self.path / FILES).iterdir()) - set(files):
                path.unlink()
            self.problem, self._size = None, len(line)
        except (OSError, InputError) as caught:
            self._failed(caught)

    def append(self, draft: Draft, members: Mapping[int, MemberInput | None], order: Sequence[int] = ()) -> None:
        """`draft` has this change already."""
        if self.problem or self._size > MOST_JOURNAL_BYTES or self._size_now() != self._size:
            return self.write(draft)
        changes = [[key, stored(data)] for key, data in members.items()]
        line = _line(members=changes, order=order, revision=draft.revision, saved=draft.saved)
        try:
            with self.journal.open("ab") as stream:
                stream.write(line)
            self._size += len(line)
        except OSError as caught:
            self._failed(caught)

    def read(self, with_files: bool = True) -> Draft:
        place = Place(str(self.journal))
        try:
            # What follows the last line break was cut short, and was never acknowledged.
            first, *later = map(json.loads, (content := self.journal.read_bytes()).split(b"\n")[:-1])
            if first["format"] > FORMAT:
                raise error(_("this work was kept by a later Shosa. Upgrade to open it."), place)
            draft = Draft(first["name"], first["text"], restored(first["content"]))
            draft.homes = {key: (table, number) for key, table, number in first["homes"]}
            for entry in (first, *later):
                draft.change({key: restored(data) for key, data in entry["members"]}, entry.get("order", ()))
                draft.revision, draft.saved = entry["revision"], entry["saved"]
            for name, digest in first["files"].items() if with_files else ():
                draft.files[name] = (self.path / FILES / bytes.fromhex(digest).hex()).read_bytes()
        except InputError:
            raise
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            raise error(_("the work that was kept here is damaged, and cannot be opened"), place) from None
        self._size = len(content)
        return draft

    def _size_now(self) -> int:
        try:
            return self.journal.stat().st_size
        except OSError:
            return 0

    def _failed(self, caught: OSError | InputError) -> None:
        cause = caught.problems[0].message if isinstance(caught, InputError) else caught.strerror or str(caught)
        message = _("Your work is not being kept on disk ({cause}). Save the job now.", cause=cause)
        self.problem = Problem(Place(str(self.path)), message)


def _line(**entry: object) -> bytes:
    return json.dumps(entry, separators=(",", ":")).encode("ascii") + b"\n"
