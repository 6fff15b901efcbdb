from __future__ import annotations

import click

from shosa.files.yaml_reader import narrow
from shosa.text import _, language
from shosa_app import options


@click.command("show")
@click.argument("clause", required=False)
@options.edition_option
@options.reading_option
@options.json_option
def command(clause: str | None, edition: str | None, readings: tuple[str, ...], as_json: bool) -> int:
    """Show a clause: its formulas, tables, source and commentary. Without CLAUSE, list the edition's clauses."""
    from shosa.text import prose
    from shosa_renderers.document.clauses import clause_blocks, in_reading_order
    from shosa_renderers.document.notation import Notation
    from shosa_renderers.terminal.console import console, printable, table
    from shosa_renderers.terminal.document import print_blocks

    code = options.open_edition(edition, readings)
    if clause is not None:
        found = code.clause(narrow(clause))
        if as_json:
            options.print_json({"edition": code.name, "hash": found.hash, "clause": found.content.data})
        else:
            print_blocks(clause_blocks(code, found, Notation(language.get(), linked=False)))
        return options.PASSED
    clauses = in_reading_order(code.clauses.values())
    if as_json:
        listed = [
            {"id": one.id, "version": one.version, "title": one.title.as_dict(), "basis": one.source.basis}
            for one in clauses
        ]
        options.print_json({"edition": code.name, "clauses": listed})
    else:
        rows = table(_("Clause"), _("Version"), _("Basis"), _("Title"), right=(1,))
        for one in clauses:
            rows.add_row(printable(one.id), str(one.version), one.source.basis, printable(one.title))
        console().print(rows)
        if code.notice:
            options.say(prose(code.notice, language.get()))
    return options.PASSED
