from __future__ import annotations

from collections.abc import Mapping

import click

from shosa.errors import Place, error
from shosa.evaluation.result import evaluate
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow, parse_yaml
from shosa.job.verdicts import OK
from shosa.text import _, language
from shosa_app import options


@click.command("eval")
@click.argument("clause")
@click.argument("inputs", nargs=-1, metavar="NAME=VALUE...")
@options.edition_option
@options.reading_option
@click.option("--factor", "factors", metavar="NAME=VALUE", multiple=True, help="Set a factor, as a job would.")
@options.accept_option
@options.json_option
def command(
    clause: str,
    inputs: tuple[str, ...],
    edition: str | None,
    readings: tuple[str, ...],
    factors: tuple[str, ...],
    accept_unverified: bool,
    as_json: bool,
) -> int:
    """Evaluate one clause: shosa eval 5.2.1 b=600 t=12 fyk=315

    A bare number is in the unit that the clause declares; ell=8m also works. Give a record as section.H=400.
    """
    code = options.open_edition(edition, readings, factors)
    evaluation = evaluate(code, code.clause(narrow(clause)), Cursor(_nested(options.pairs(inputs))))
    if as_json:
        options.print_json(evaluation.as_dict())
    else:
        from shosa_renderers.reports.evaluation import evaluation_blocks
        from shosa_renderers.terminal.document import print_blocks

        print_blocks(evaluation_blocks(evaluation, language.get()))
    return options.exit_status(OK, evaluation.provisional, accept_unverified)


def _nested(pairs: Mapping[str, str]) -> dict[str, object]:
    given: dict[str, object] = {}
    for path, text in pairs.items():
        *outer, name = narrow(path).split(".")
        holder: object = given
        for part in outer:
            holder = holder.setdefault(part, {}) if isinstance(holder, dict) else None
        if not isinstance(holder, dict) or name in holder:
            raise error(_("this is given twice"), Place(field=path))
        holder[name] = parse_yaml(text, path).data if text.startswith(("{", "[{")) else text
    return given
