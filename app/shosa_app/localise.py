"""Chooses the language of messages, and makes output safe for whatever the console can encode."""

from __future__ import annotations

import codecs
import inspect
import io
import locale
import os
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy

import click

from shosa.text import LANGUAGES, Text, _

#: What a console that lacks one of these shows instead. CP932 lacks them all.
_STAND_INS = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "—": "-",
        "·": "*",
        "≤": "<=",
        "≥": ">=",
        "≦": "<=",
        "≧": ">=",
        "≠": "!=",
        "×": "x",
        "√": "sqrt",
        "…": "...",
        "′": "'",
        "ℓ": "l",
        "\u0304": "_bar",
        "“": '"',
        "”": '"',
        "→": "->",
        "≈": "~",
        "─": "-",
        "│": "|",
        "├": "+",
        "└": "`",
        "━": "-",
        "╸": "-",
        "╺": "-",
    }
)

#: click's own messages that users meet. click looks them up with gettext, so they are answered from our catalogue.
CLICK_MESSAGES = (
    _("Usage:"),
    _("Options"),
    _("Commands"),
    _("Show this message and exit."),
    _("Show the version and exit."),
    _("Error: {message}"),
    _("Try '{command} {option}' for help."),
    _("Missing argument"),
    _("Missing option"),
    _("Missing command."),
    _("No such command {name!r}."),
    _("No such option {name!r}."),
    _("Did you mean {possibility}?"),
    _("(Did you mean one of: {possibilities}?)"),
    _("Invalid value for {param_hint}: {message}"),
    _("{value!r} is not one of {choices}."),
    _("{value!r} is not a valid {number_type}."),
    _("{value} is not in the range {range}."),
    _("Option {name!r} requires an argument."),
    _("Option {name!r} does not take a value."),
    _("Got unexpected extra argument ({args})"),
    _("Got unexpected extra arguments ({args})"),
    _("default: {default}"),
    _("required"),
)


def wanted_language(arguments: Sequence[str]) -> str:
    """--lang, then SHOSA_LANG, then the locale. Read before parsing, so that help and usage errors follow it."""
    for word, following in zip(arguments, [*arguments[1:], ""], strict=False):
        chosen = following if word == "--lang" else word.removeprefix("--lang=") if word.startswith("--lang=") else ""
        if chosen in LANGUAGES:
            return chosen
    settings = (os.environ.get(name) for name in ("SHOSA_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    try:
        # Windows has none of those variables, and calls the locale Japanese_Japan.
        name = next(filter(None, settings), None) or locale.getlocale()[0] or ""
    except ValueError:
        name = ""
    return "ja" if name.lower().startswith("ja") else "en"


def translated(command: click.Command) -> click.Command:
    """A copy whose help is in the current language."""
    command = copy(command)
    command.help = command.help and str(Text(inspect.cleandoc(command.help)))
    if command.help and not command.help.isascii():
        command.short_help = command.help.split("\n")[0].split("．")[0]
    command.params = [copy(parameter) for parameter in command.params]
    for option in command.params:
        if isinstance(option, click.Option) and option.help:
            option.help = str(Text(option.help))
    return command


@contextmanager
def click_translated() -> Iterator[None]:
    """click binds gettext's process-wide functions at import, and those know only compiled catalogues."""

    def one(message: str) -> str:
        return str(Text(message))

    def several(singular: str, plural: str, count: int) -> str:
        return one(singular if count == 1 else plural)

    modules = [module for name, module in sys.modules.items() if name.startswith("click.")]
    saved = [
        (module, name, getattr(module, name))
        for module in modules
        for name in ("_", "ngettext")
        if hasattr(module, name)
    ]
    for module, name, _function in saved:
        setattr(module, name, one if name == "_" else several)
    try:
        yield
    finally:
        for module, name, function in saved:
            setattr(module, name, function)


def tolerate_any_console() -> None:
    """A character that the console or pipe cannot encode is spelt another way, and never stops the output."""
    codecs.register_error("shosa", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="shosa")


def _spell(caught: UnicodeError) -> tuple[str, int]:
    assert isinstance(caught, UnicodeEncodeError)

    def spelt(character: str) -> str:
        for candidate in (character.translate(_STAND_INS), unicodedata.normalize("NFKC", character)):
            if candidate.isascii():
                return candidate
        name = unicodedata.name(character, "")
        return name.split()[-1].lower() if name.startswith("GREEK") else "?"

    return "".join(map(spelt, caught.object[caught.start : caught.end])), caught.end
