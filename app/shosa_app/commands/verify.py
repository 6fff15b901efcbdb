from __future__ import annotations

from pathlib import Path

import click

from shosa.audit.reader import read_record
from shosa.audit.verify import verify
from shosa.edition.loader import load
from shosa.text import _
from shosa_app import options
from shosa_app.progress import progress_bar


@click.command("verify")
@click.argument("record", type=options.FILE)
@click.option(
    "-e",
    "--edition",
    metavar="EDITION",
    help="The edition to compare the record's clauses with. By default, the built-in one of the same name.",
)
@options.json_option
def command(record: Path, edition: str | None, as_json: bool) -> int:
    """Recompute an audit record from its own contents, and say which clauses have changed since."""
    with progress_bar(_("Recomputing")) as bar:
        found = verify(read_record(record), load(edition) if edition else None, bar)
    if as_json:
        options.print_json(found.as_dict())
    else:
        from shosa_renderers.terminal.verification import print_verification

        print_verification(found)
    return options.FAILED if found.faults else options.PASSED
