"""The console that all commands print through."""

from __future__ import annotations

import re
import shutil
import sys

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text as Styled

from shosa.job.verdicts import NG, OK
from shosa.text import Text, _

UNLIMITED = 200
LEAST_ROOM = 24
#: What stays together: a word or one wide character, with the brackets and punctuation that belong to it.
_PIECE = re.compile(r"[（「]*(?:[^\s\u3000-\uffff]+|\S)[，．：）」ー]*\s*")


def console(stderr: bool = False) -> Console:
    """Markup is off, so a user's [brackets] print as typed. A pipe gets long lines instead of wrapped ones."""
    stream = sys.stderr if stderr else sys.stdout
    width = shutil.get_terminal_size().columns if stream.isatty() else UNLIMITED
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, width=width)


def printable(text: object) -> str:
    """Users' text without the control characters that would drive the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "?", str(text))


def print_line(out: Console, text: Styled | str, style: str = "", first: str = "", rest: str = "") -> None:
    """A line that is wrapped on a terminal, and whole in a pipe. `first` leads it, and `rest` what wraps over.

    rich breaks only at spaces, which Japanese lacks, and the terminal itself breaks inside numbers.
    """
    text = Styled(text, style) if isinstance(text, str) else text
    room, used, cuts = max(out.width - cell_len(first), LEAST_ROOM), 0, []
    for piece in _PIECE.finditer(text.plain) if out.is_terminal else ():
        if used and used + cell_len(piece[0].rstrip()) > room:
            cuts.append(piece.start())
            used = 0
        used = 0 if piece[0].endswith("\n") else used + cell_len(piece[0])
    for index, line in enumerate(text.divide(cuts)):
        line.rstrip()
        out.print(Styled.assemble((rest if index else first, "dim"), line), soft_wrap=True)


def table(*headings: Text | str, right: tuple[int, ...] = ()) -> Table:
    """A plain table. `right` lists the columns that are aligned to the right."""
    made = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for index, heading in enumerate(headings):
        made.add_column(printable(heading), justify="right" if index in right else "left", overflow="fold")
    return made


def verdict(word: str, provisional: bool = False) -> Styled:
    shown = Styled(
        word if word in (OK, NG) else str(_("NOT CHECKED")), {OK: "green", NG: "bold red"}.get(word, "bold yellow")
    )
    return shown.append(f" ({_('provisional')})", "yellow") if provisional else shown
