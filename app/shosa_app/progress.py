"""A progress bar on standard error, for work that turns out to take a while."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from shosa.text import Text

if TYPE_CHECKING:
    from rich.progress import Progress

#: Seconds. Shorter runs show nothing, and do not pay for importing the bar.
PATIENCE = 0.7


class ProgressBar:
    """Call it with how much is done, and of how much. It shows one stage of the work at a time."""

    def __init__(self, label: Text) -> None:
        self._label, self._start, self._wanted = label, time.monotonic(), sys.stderr.isatty()
        self._display: Progress | None = None

    def stage(self, label: Text) -> None:
        self._label = label
        self._show(0, None)

    def __call__(self, done: int, total: int) -> None:
        # What follows the last item, such as typesetting, cannot be counted, so the bar goes back to pulsing.
        self._show(done, total if done < total else None)

    def _show(self, done: int, total: int | None) -> None:
        if not self._wanted or time.monotonic() - self._start < PATIENCE:
            return
        from shosa_renderers.terminal.console import printable

        if self._display is None:
            self._display = _display()
            self._display.start()
        task = self._display.tasks[0]
        task.description, task.completed, task.total = printable(self._label), done, total

    def close(self) -> None:
        if self._display:
            self._display.stop()


@contextmanager
def progress_bar(label: Text) -> Iterator[ProgressBar]:
    """Draws only on a terminal, and leaves nothing behind, even after Ctrl-C."""
    bar = ProgressBar(label)
    try:
        yield bar
    finally:
        bar.close()


def _display() -> Progress:
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    from shosa_renderers.terminal.console import console

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    display = Progress(*columns, console=console(stderr=True), transient=True, redirect_stdout=False)
    display.add_task("", total=None)
    return display
