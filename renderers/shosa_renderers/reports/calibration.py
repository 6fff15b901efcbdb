"""The report of `calibrate`: each factor from its statistics, beside the value that the edition adopts."""

from __future__ import annotations

from collections.abc import Iterator

from shosa.safety.calibration.derive import Calibration, Factor
from shosa.safety.calibration.specimens import Experiment
from shosa.text import Text, _, prose
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.clauses import appendix, numbering, source_text
from shosa_renderers.document.model import Block, Column, Document, Heading, Line, Link, Paragraph, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import number_text
from shosa_renderers.figures.plot import Reference, Series, plot
from shosa_renderers.figures.scales import Axis
from shosa_renderers.reports.study import axis_title, cautions, traced
from shosa_renderers.reports.verdicts import provisional_tag


def computed_text(factor: Factor) -> str:
    return f"{factor.computed.data:.{max(4, factor.recipe.decimals + 1)}f}"


def adopted_text(factor: Factor) -> str:
    """With the decimals of the rounded value, or more if it has more."""
    short = f"{factor.adopted:.{factor.recipe.decimals}f}"
    return short if float(short) == factor.adopted else f"{factor.adopted:.4f}"


def standing(factor: Factor) -> Text | None:
    if factor.agrees:
        return None
    return _("new value") if factor.revised else _("adopted value differs")


def remarks(result: Calibration) -> list[Text]:
    """Each once, with the clauses that it concerns."""
    found: dict[Text, list[str]] = {}
    items: list[Experiment | Factor] = [*result.experiments, *result.factors]
    for item in items:
        for warning in item.warnings:
            found.setdefault(warning, []).append(item.recipe.name)
    texts = [_("{names}: warning: {message}", names=", ".join(names), message=text) for text, names in found.items()]
    if names := ", ".join(f"{clause.id} ({step.name})" for clause, step in result.underived):
        texts.append(
            _("The edition holds no statistics for these factors, which stay as they are: {names}", names=names)
        )
    return texts


def calibration_report(result: Calibration, lang: str) -> Document:
    values = traced(factor.computed for factor in result.factors)
    cited = {experiment.recipe.clause.id for experiment in result.experiments}
    notation = numbering(Notation(lang), values, (result.code.clauses[id] for id in cited))
    say, chapter = notation.say, 3 if result.experiments else 2
    blocks: list[Block] = [*_summary(result, notation)]
    if result.experiments:
        blocks.append(Heading(1, "2", say(_("Tests against the prediction")), "tests"))
        for number, experiment in enumerate(result.experiments, 1):
            blocks += _experiment(experiment, number, notation)
    blocks.append(Heading(1, str(chapter), say(_("Derivation")), "derivation"))
    for number, factor in enumerate(result.factors, 1):
        blocks += _derivation(result, factor, f"{chapter}.{number}", f"factor-{number}", notation)
    blocks += appendix(result.code, values, notation, cited)
    return Document(lang, say(_("Derivation of the partial factors")), tuple(blocks))


def _title(item: Factor | Experiment, notation: Notation) -> str:
    recipe = item.recipe
    parts = [recipe.clause.id] * recipe.clause.id[0].isdigit() + (
        [recipe.label.to(notation.lang)] if recipe.label else []
    )
    return notation.aside(recipe.clause.title.to(notation.lang), notation.listing(parts))


def _summary(result: Calibration, notation: Notation) -> Iterator[Block]:
    say, lang = notation.say, notation.lang
    yield Heading(1, "1", say(_("Computed and adopted values")), "summary")
    yield Paragraph((say(_("Design code: ")), f"{result.code.title.to(lang)} [{result.code.name}]"))
    columns = (
        Column((say(_("Clause")),), weight=4.5),
        Column((say(_("Factor")),), "center", 0.8),
        Column((say(_("Computed")),), "right", 1.2),
        Column((say(_("Rounded")),), "right", 1.2),
        Column((say(_("Adopted")),), "right", 1.2),
        Column((say(_("Remark")),), weight=2),
    )
    rows: list[tuple[Line, ...]] = []
    for number, factor in enumerate(result.factors, 1):
        mark = standing(factor)
        rows.append(
            (
                (Link(_title(factor, notation), f"factor-{number}"),),
                (notation.symbol(factor.recipe.factor),),
                (computed_text(factor),),
                (str(factor.rounded),),
                (adopted_text(factor),),
                (mark.to(lang) if mark else "", *provisional_tag(factor.provisional, lang)),
            )
        )
    yield Table(say(_("Table 1.1 The factors")), columns, tuple(rows))
    note = say(_("Checks under this edition use the adopted value. A new value takes effect only in a new edition."))
    yield Paragraph((note,), "note")
    yield from cautions(remarks(result), lang)


def _derivation(result: Calibration, factor: Factor, number: str, anchor: str, notation: Notation) -> Iterator[Block]:
    say, recipe = notation.say, factor.recipe
    yield Heading(2, number, _title(factor, notation), anchor)
    origin = say(_("Statistics: ")) + source_text(result.code, recipe.source, notation)
    given = [part for name in factor.given for part in (say(_(", ")), notation.symbol(recipe.by.inputs[name]))]
    lead = [say(_(". Given by the user: "))] if given else []
    yield Paragraph((origin, *lead, *given[1:]), "note")
    yield from Derivations(notation, anchor).blocks([factor.computed], headings=False)
    outcome = say(_("Rounded: {rounded}. Adopted: {adopted}.", rounded=factor.rounded, adopted=adopted_text(factor)))
    yield Paragraph((outcome,))
    if not factor.agrees and not factor.revised and recipe.clause.commentary:
        yield Paragraph((prose(recipe.clause.commentary, notation.lang),), "note")


def _experiment(experiment: Experiment, number: int, notation: Notation) -> Iterator[Block]:
    say, specimens = notation.say, experiment.specimens
    yield Heading(2, f"2.{number}", _title(experiment, notation), f"tests-{number}")
    first = specimens[0]
    summary = say(
        _(
            "{table} has {count} tests. Test over prediction has the mean {bias:.4f} and the coefficient of variation "
            "{cov:.4f}. The prediction has every partial factor at 1. Clause: ",
            table=experiment.table,
            count=len(specimens),
            bias=experiment.bias,
            cov=experiment.cov,
        )
    )
    yield Paragraph((summary, notation.link(experiment.recipe.clause.id)))
    along = [specimen.along or specimen.predicted for specimen in specimens]
    across = first.predicted.scope.run.code.practical(along[0].unit)
    ratio = say(_("Test / prediction"))
    yield plot(
        say(_("Figure 2.{number} Test over prediction", number=number)),
        Axis(axis_title(along[0], notation), low=0),
        Axis(ratio),
        [Series([one.data / across.factor for one in along], [one.ratio for one in specimens], line=False, marks=True)],
        references=[Reference(y=1.0), Reference(y=experiment.bias, label=say(_("Mean")))],
    )
    unit = first.predicted.scope.run.code.practical(first.predicted.unit)
    columns = (
        Column((say(_("Specimen")),)),
        Column((notation.symbol(along[0].declaration),), "right"),
        Column((notation.aside(say(_("Test")), unit.pretty),), "right"),
        Column((notation.aside(say(_("Prediction")), unit.pretty),), "right"),
        Column((ratio,), "right"),
    )
    rows = tuple(
        (
            (one.label,),
            (number_text(place.data / across.factor),),
            (number_text(one.measured / unit.factor),),
            (number_text(one.predicted.data / unit.factor),),
            (f"{one.ratio:.3f}",),
        )
        for one, place in zip(specimens, along, strict=True)
    )
    yield Table(say(_("Table 2.{number} The tests", number=number)), columns, rows)
