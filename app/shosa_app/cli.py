"""The `shosa` program: finds the command, and turns its outcome into an exit status."""

from __future__ import annotations

import errno
import os
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from typing import NoReturn

import click

from shosa.errors import InputError
from shosa.text import _, language
from shosa.version import VERSION
from shosa_app import CRASHED
from shosa_app.localise import click_translated, tolerate_any_console, translated, wanted_language
from shosa_app.options import BAD_INPUT, PASSED, language_option

#: Each is imported only when it is run, so that start-up stays short.
COMMANDS = (
    "check",
    "explain",
    "init",
    "size",
    "serve",
    "verify",
    "eval",
    "show",
    "editions",
    "lint",
    "confirm",
    "diff",
    "compare",
    "curves",
    "calibrate",
    "reliability",
    "strain",
    "analyse",
)
INTERRUPTED, PIPE_CLOSED = 130, 141


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [name for name in COMMANDS if find_spec(f"shosa_app.commands.{name}")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"shosa_app.commands.{cmd_name}").command
        return translated(
            command if any(option.name == "lang" for option in command.params) else language_option(command)
        )


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="shosa")
@language_option
def shosa() -> None:
    """Check steel members against a design code, and write the calculation report.

    Exit status: 0 all OK; 1 something is NG; 2 bad input; 3 something is NOT CHECKED or provisional; 4 Shosa failed.
    """


def run(arguments: Sequence[str]) -> int:
    language.set(wanted_language(arguments))
    try:
        with click_translated():
            status = _run(arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return INTERRUPTED
    # A panic in a compiled library is no Exception.
    except BaseException as caught:
        if _pipe_closed(caught):
            _drop_output()
            return PIPE_CLOSED
        return PASSED if isinstance(caught, SystemExit) else _crashed(caught)


def _run(arguments: Sequence[str]) -> int:
    try:
        return int(translated(shosa).main(arguments, "shosa", standalone_mode=False) or 0)
    except InputError as caught:
        from shosa_renderers.terminal.console import printable

        _complain(printable(caught))
        return BAD_INPUT
    except click.ClickException as caught:
        caught.show()
        return BAD_INPUT
    except click.Abort:
        return INTERRUPTED


def _pipe_closed(caught: BaseException) -> bool:
    """The reader has gone, as `head` does. click and rich then exit with 1, which says NG."""
    if isinstance(caught, SystemExit):
        return bool(caught.code)
    # Windows says EINVAL. It says that of a bad file name too, but then gives the name.
    return isinstance(caught, OSError) and caught.errno in (errno.EPIPE, errno.EINVAL) and caught.filename is None


def _drop_output() -> None:
    """Python flushes the stream once more as it exits, and would fail again."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _crashed(caught: BaseException) -> int:
    if os.environ.get("SHOSA_TRACEBACK"):
        traceback.print_exception(caught)
    # This frees the job's arrays, so that there is memory to word the message.
    traceback.clear_frames(caught.__traceback__)
    cause = "".join(c if c.isprintable() else " " for c in f"{type(caught).__name__}: {caught}"[:300])
    if isinstance(caught, MemoryError) or getattr(caught, "errno", None) == errno.ENOMEM:
        _complain(_("Shosa ran out of memory, and gives no verdict. Close other programs, or split the job."))
    elif isinstance(caught, OSError):
        _complain(_("The system refused Shosa ({cause}), so it gives no verdict.", cause=cause))
    else:
        message = _(
            "Shosa had an internal error ({cause}), and gives no verdict. "
            "Please report it, with what is printed when SHOSA_TRACEBACK=1 is set.",
            cause=cause,
        )
        _complain(message)
    try:
        sys.stdout.flush()
    except OSError:
        _drop_output()
    return CRASHED


def _complain(message: object) -> None:
    with suppress(OSError):
        click.echo(message, err=True)


def main() -> NoReturn:
    tolerate_any_console()
    status = run(sys.argv[1:])
    if sys.getprofile() or sys.gettrace():
        sys.exit(status)
    # Every file is closed by now. Python would go on to free a large job's objects one by one, which
    # only a profiler or a debugger need wait for.
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, AttributeError):
            stream.flush()
    os._exit(status)
