from __future__ import annotations

from pathlib import Path

import click

from shosa.edition.loader import DEFAULT_EDITION
from shosa.errors import Place, Problems
from shosa.files.yaml_reader import narrow
from shosa.job.verdicts import OK
from shosa.revision.compare import names_of
from shosa.revision.curve_inputs import Subject
from shosa.revision.curves import sweep_curves
from shosa_app import options
from shosa_renderers.output import check_targets, write_files


@click.command("curves")
@click.argument("clause")
@click.argument("value")
@click.argument("fixed", nargs=-1, metavar="[NAME=VALUE]...")
@click.option(
    "--over",
    multiple=True,
    metavar="NAME=RANGE",
    help="FROM:TO, FROM:TO:COUNT or A,B,C. The first runs along the x axis; a second gives a curve for each value.",
)
@click.option(
    "-e", "--edition", "editions", multiple=True, metavar="EDITION", help="An edition that has CLAUSE. May be repeated."
)
@click.option(
    "--also", nargs=3, multiple=True, metavar="EDITION CLAUSE VALUE", help="Add a curve of another clause or value."
)
@options.reading_option
@options.outputs_option(help="Write .svg or .csv. May be repeated.")
@options.accept_option
@options.json_option
def command(
    clause: str,
    value: str,
    fixed: tuple[str, ...],
    over: tuple[str, ...],
    editions: tuple[str, ...],
    also: tuple[tuple[str, str, str], ...],
    readings: tuple[str, ...],
    outputs: tuple[Path, ...],
    accept_unverified: bool,
    as_json: bool,
) -> int:
    """Sweep a value of a clause: shosa curves 5.2.1 sigma_rd --over R=0.2:2 fyk=315 -o plate.svg

    NAME is an input, a field such as section.tf, or a step, which is then replaced.
    Write NAME/OTHER for what the clauses name differently.
    """
    from shosa_renderers import curves

    check_targets(outputs, curves.ENDINGS)
    wanted = list(dict.fromkeys([*((edition, clause, value) for edition in editions or [DEFAULT_EDITION]), *also]))
    codes = {typed: options.open_edition(typed, readings) for typed in dict.fromkeys(one[0] for one in wanted)}
    names, problems, subjects = dict(zip(codes, names_of(list(codes.items())), strict=True)), Problems(), []
    for typed, id, path in wanted:
        with problems.collect(Place(names[typed])):
            subjects.append(Subject(names[typed], codes[typed], codes[typed].clause(narrow(id)), narrow(path)))
    problems.raise_any()
    swept = sweep_curves(subjects, options.pairs(map(narrow, over)), options.pairs(map(narrow, fixed)))
    write_files({path: curves.render(swept, path.suffix.lower(), options.report_language()) for path in outputs})
    if as_json:
        options.print_json(swept.as_dict())
    else:
        from shosa_renderers.terminal.curves import print_curves

        print_curves(swept)
        options.wrote(*outputs)
    return options.exit_status(OK, swept.provisional, accept_unverified)
