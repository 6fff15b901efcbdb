from __future__ import annotations

import click

from shosa.edition.loader import DEFAULT_EDITION, load, locate
from shosa.errors import Place, Problems
from shosa.files.tree import Cursor
from shosa.text import _
from shosa_app import options


@click.command("lint")
@click.argument("edition", default=DEFAULT_EDITION)
@options.reading_option
@click.option("--lock", is_flag=True, help="If the edition passes, record its clauses' versions in versions.lock.")
@options.json_option
def command(edition: str, readings: tuple[str, ...], lock: bool, as_json: bool) -> int:
    """Proofread an edition: names, units, tables, cases, jumps, examples and versions.

    EDITION is a built-in edition or a folder. Exit status 1 means that a fault was found.
    """
    from shosa.revision.lint import versions
    from shosa.revision.lint.proofread import proofread
    from shosa_renderers.output import write_files
    from shosa_renderers.terminal.lint import print_proofreading

    folder, warnings = locate(edition), Problems()
    result = proofread(folder, Cursor(options.pairs(readings), Place("--reading")), warnings, locking=lock)
    for warning in warnings.found:
        options.say(_("warning: {message}", message=warning.text), err=True)
    path = folder / versions.LOCK
    if lock and result.passed:
        write_files({path: versions.locked(versions.read_lock(folder), versions.own_clauses(load(folder)))})
    if as_json:
        options.print_json(result.as_dict())
    else:
        print_proofreading(result)
        if lock:
            done = _("Wrote {file}", file=str(path)) if result.passed else _("Nothing was locked.")
            options.say(done)
    return options.PASSED if result.passed else options.FAILED
