from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from itertools import product
from pathlib import Path

import click

from shosa.edition.code import Entered
from shosa.errors import Place, Problems
from shosa.files.tree import Cursor
from shosa.strain.analysis.cases import AXIS, BOTH, FLANGE, read_input
from shosa.strain.analysis.study import ELEMENT_COUNTS, run_study
from shosa.strain.rules import strain_rules
from shosa_app import options
from shosa_app.solver import runner, runner_options
from shosa_renderers.output import DOCUMENT_FORMATS, check_targets, write_document


@click.command("analyse")
@click.option("--R", "widths", metavar="LIST", required=True, help="Width-thickness parameters, such as 0.3,0.5,0.7.")
@click.option("--slenderness", metavar="LIST", required=True, help="Slenderness parameters, such as 0.2,0.5.")
@click.option(
    "--model",
    type=click.Choice([*BOTH, "both"]),
    default="both",
    help="Which to run. The ultimate strain needs both, which is the default.",
)
@click.option("--bow", metavar="L/N", help="The member's bow, such as L/500.")
@click.option("--imperfection", metavar="b/N", help="The plates' imperfection, such as b/500.")
@click.option("--half-wave", metavar="NUMBER", help="Its half-wave, over the plates' width.")
@click.option("--residual-stress", metavar="NUMBER", help="The compression in mid-plate, over the yield strength.")
@click.option("--segment", metavar="NUMBER", help="The damaged segment's length, over the plates' width.")
@click.option("--elements", metavar="COUNT", help="Beam elements in the segment.")
@click.option("--mesh", metavar="COUNT", help="Shell elements across a plate.")
@click.option("--fyk", metavar="STRESS", help="The yield strength, in N/mm2.")
@click.option(
    "--strain-at",
    type=click.Choice([FLANGE, AXIS]),
    default=FLANGE,
    help="Where the strain is read. By default, at the compression flange.",
)
@runner_options
@options.edition_option
@options.outputs_option(help="Write the report as .html, .pdf or .docx. May be repeated.")
@options.json_option
def command(
    widths: str,
    slenderness: str,
    model: str,
    fyk: str | None,
    strain_at: str,
    jobs: int | None,
    timeout: float,
    edition: str | None,
    outputs: tuple[Path, ...],
    as_json: bool,
    **settings: str | None,
) -> int:
    """Find a box column's ultimate strain by fibre and shell analyses.

    "shosa show strain.model" lists the material and imperfections that hold unless they are given here.
    """
    check_targets(outputs, DOCUMENT_FORMATS)
    rules, problems = strain_rules(options.open_edition(edition)), Problems()

    def read(key: str, name: str, option: str, words: Iterable[str]) -> dict[float, Entered]:
        found = {}
        for word in words:
            with problems.collect():
                entry = read_input(rules, key, name, Cursor(word, Place(field="--" + option.replace("_", "-"))))
                found[float(entry.data)] = entry
        return found

    def single(key: str, texts: Mapping[str, str | None]) -> dict[str, Entered]:
        stated = ((name, text) for name, text in texts.items() if text is not None)
        return {name: entry for name, text in stated for entry in read(key, name, name, [text]).values()}

    plates = read("box", "R", "R", _words(widths)).values()
    lengths = read("box", "lambda_bar", "slenderness", _words(slenderness)).values()
    steel, given = single("box", {"fyk": fyk}), single("model", settings)
    problems.raise_any()
    boxes = [{"R": R, "lambda_bar": length, **steel} for R, length in product(plates, lengths)]
    kinds = [kind for kind in BOTH if model in (kind, "both")]
    with runner(jobs, timeout) as solver:
        counts = ELEMENT_COUNTS if outputs and model == "both" else ()
        study = run_study(rules, boxes, given, solver, kinds, strain_at, counts)
    if outputs:
        from shosa_renderers.reports.analyses import study_report

        write_document(study_report(study, options.report_language()), outputs)
    if as_json:
        options.print_json(study.as_dict())
    else:
        from shosa_renderers.terminal.strain import print_study

        print_study(study)
        options.wrote(*outputs)
    return options.PASSED if study.complete else options.INCOMPLETE


def _words(text: str) -> list[str]:
    """PowerShell hands on a list's commas as spaces."""
    return re.split(r"\s*[,，、]\s*|\s+", text.strip())
