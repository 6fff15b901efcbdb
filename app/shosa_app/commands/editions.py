from __future__ import annotations

import click

from shosa.edition.loader import DEFAULT_EDITION, EditionFiles, built_in, read_files
from shosa.edition.rule_reader import optional_text, text
from shosa.text import _
from shosa_app import options


@click.command("editions")
@options.json_option
def command(as_json: bool) -> int:
    """List the built-in editions."""
    editions = {name: read_files(folder) for name, folder in built_in().items()}
    if as_json:
        options.print_json({"editions": [_entry(name, files) for name, files in editions.items()]})
        return options.PASSED
    from shosa_renderers.terminal.editions import print_editions

    print_editions(editions)
    click.echo(str(_("Use one with -e NAME. To list its clauses: shosa show -e NAME")))
    return options.PASSED


def _entry(name: str, files: EditionFiles) -> dict[str, object]:
    description = optional_text(files.head["description"])
    return {
        "name": name,
        "title": text(files.head["title"]).as_dict(),
        "description": description.as_dict() if description else None,
        "extends": files.bases[0] if files.bases else None,
        "default": name == DEFAULT_EDITION,
    }
