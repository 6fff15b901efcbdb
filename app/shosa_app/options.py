"""What the commands share: options, output and exit statuses."""

from __future__ import annotations

import json
from collections.abc import Iterable
from functools import partial
from pathlib import Path

import click

from shosa.edition.code import DesignCode
from shosa.edition.loader import DEFAULT_EDITION, load
from shosa.edition.settings import with_settings
from shosa.errors import Place, Problems, error
from shosa.files.tree import Cursor
from shosa.job.verdicts import NG, OK
from shosa.text import LANGUAGES, _

PASSED, FAILED, BAD_INPUT, INCOMPLETE = 0, 1, 2, 3
FILE = click.Path(path_type=Path, readable=False)


def _choose_language(context: click.Context, _option: click.Parameter, lang: str | None) -> None:
    if lang:
        context.meta["lang"] = lang


def report_language() -> str:
    """Reports are in Japanese unless --lang says otherwise, whatever the locale."""
    return str(click.get_current_context().meta.get("lang", "ja"))


language_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    callback=_choose_language,
    expose_value=False,
    is_eager=True,
    help="Language of messages and reports. Without it, reports are in Japanese.",
)
edition_option = click.option("-e", "--edition", metavar="EDITION", help="A built-in edition, or an edition's folder.")
reading_option = click.option(
    "--reading", "readings", metavar="NAME=CHOICE", multiple=True, help="Choose a reading other than the default."
)
#: Takes the `help` that names the command's formats.
outputs_option = partial(click.option, "-o", "--output", "outputs", type=FILE, multiple=True, metavar="FILE")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON alone, in N and mm.")
accept_option = click.option("--accept-unverified", is_flag=True, help="Let provisional results exit with 0.")


def pairs(words: Iterable[str]) -> dict[str, str]:
    """NAME=VALUE arguments."""
    found: dict[str, str] = {}
    for word in words:
        name, equals, value = word.replace("＝", "=").partition("=")
        if not equals or not name:
            raise error(_("write this as NAME=VALUE"), Place(field=word))
        if name in found:
            raise error(_("this is given twice"), Place(field=name))
        found[name] = value
    return found


def open_edition(name: str | None, readings: Iterable[str] = (), factors: Iterable[str] = ()) -> DesignCode:
    problems, warnings = Problems(), Problems()
    chosen = Cursor(pairs(readings), Place("--reading")), Cursor(pairs(factors), Place("--factor"))
    code = with_settings(load(name or DEFAULT_EDITION), *chosen, problems, warnings)
    problems.raise_any()
    for warning in warnings.found:
        click.echo(str(_("warning: {message}", message=warning.text)), err=True)
    return code


def say(message: object, err: bool = False) -> None:
    from shosa_renderers.terminal.console import printable

    click.echo(printable(message), err=err)


def wrote(*paths: Path | None) -> None:
    for path in filter(None, paths):
        say(_("Wrote {file}", file=str(path)))


def print_json(data: object) -> None:
    """In ASCII, which every console and pipe can carry."""
    click.echo(json.dumps(data, allow_nan=False))


def exit_status(verdict: str, provisional: bool = False, accept_unverified: bool = False) -> int:
    if verdict == NG:
        return FAILED
    return PASSED if verdict == OK and (accept_unverified or not provisional) else INCOMPLETE
