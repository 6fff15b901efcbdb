"""The report of `analyse`, and the parts of it that a strain job's report shows for a member's own analyses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

import numpy as np

from shosa.evaluation.value import Value
from shosa.strain.analysis.cases import AXIS, FLANGE, Analysis, place_name
from shosa.strain.analysis.study import Study, StudyCase
from shosa.strain.rules import OPTIONS
from shosa.text import Text, _, joined, prose
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.clauses import appendix, numbering
from shosa_renderers.document.maths import Letter, Maths, Script, Words
from shosa_renderers.document.model import Block, Bullets, Column, Document, Heading, Paragraph, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.figures.buckled import buckled_shape
from shosa_renderers.figures.lettering import Label
from shosa_renderers.figures.plot import Marker, Reference, Series, plot
from shosa_renderers.figures.scales import Axis
from shosa_renderers.reports.study import cautions, traced, with_cover

FIRST_CHAPTER = 3
#: The style that is black, for the usual formula, and the most series that one figure tells apart well.
_BLACK, _MOST_SERIES = 3, 6
_LAMBDA = Letter("λ", bar=True)


def _sub(letter: str, subscript: str) -> Script:
    return Script(Letter(letter), Words(subscript))


def _over_yield(letter: str, subscript: str = "") -> tuple[str | Maths, ...]:
    return (_sub(letter, subscript) if subscript else Letter(letter), " / ", _sub(letter, "y"))


def _figure(number: float | None, decimals: int) -> str:
    return "—" if number is None else f"{number:.{decimals}f}"


def _name(trial: StudyCase) -> Text:
    return _("R = {R:g}, slenderness {slenderness:g}", R=trial.R, slenderness=trial.slenderness)


def where_text(at: str) -> Text:
    if at == AXIS:
        return _("The strain is the segment's average on the member's axis.")
    return _("The strain is the segment's average at the compression flange.")


def results(study: Study) -> tuple[list[Text | str], list[list[str]]]:
    """The headings and rows of the summary."""
    headings: list[Text | str] = ["R", "λ̄", _("Fibre P/P_y"), _("Shell P/P_y"), "ε_u", "ε_u/ε_y", _("Usual formula")]
    rows = [
        [
            *(f"{trial.R:g}", f"{trial.slenderness:g}"),
            *(_figure(trial.analysis.peak(kind), 3) for kind in ("fibre", "shell")),
            _figure(trial.analysis.strain(study.at), 6),
            _figure(trial.analysis.ductility(study.at), 2),
            _figure(study.formula(trial.R), 2),
        ]
        for trial in study.trials
    ]
    return headings, rows


def _remarks(analysis: Analysis) -> list[Text]:
    failed = [_("no ultimate strain was found, as {cause}", cause=analysis.failure)] if analysis.failure else []
    return [*failed, *(_("warning: {message}", message=warning) for warning in analysis.warnings)]


def study_remarks(study: Study) -> list[Text]:
    return [joined([_name(trial), text], ": ", "：") for trial in study.trials for text in _remarks(trial.analysis)]


def model_values(analysis: Analysis) -> list[Value]:
    return [analysis.case.scope.value(name) for name in ("t_f", "t_w", "b", "h", "delta_0", "a", "L_e")]


def study_report(study: Study, lang: str) -> Document:
    code, first = study.rules.code, study.trials[0].analysis
    shown = [value for trial in study.trials for value in _derived(trial.analysis, study.at)]
    values, formula = traced([*shown, *_settings(first)]), study.rules.named("formula")
    notation = numbering(Notation(lang), values, [formula])
    say = notation.say
    blocks: list[Block] = [
        Heading(1, "1", say(_("Conditions of the analyses")), "conditions"),
        *conditions(first, "1.1", notation),
        Heading(1, "2", say(_("Results of the analyses")), "summary"),
        *_summary(study, notation),
    ]
    for number, trial in enumerate(study.trials, FIRST_CHAPTER):
        blocks += [
            Heading(1, str(number), say(_name(trial)), f"case-{number}", new_page=True),
            *cautions(_remarks(trial.analysis), lang),
            *figures(trial.analysis, (f"{number}.{index}" for index in count(1)), notation),
            *Derivations(notation, f"steps-{number}").blocks(_derived(trial.analysis, study.at)),
        ]
    blocks += appendix(code, values, notation, [formula.id])
    return with_cover(_("Ultimate strain by fibre and shell analyses"), blocks, notation, {})


def _derived(analysis: Analysis, at: str) -> list[Value]:
    return [*model_values(analysis), *([analysis.procedures[at].strain] if analysis.procedures else [])]


def _settings(analysis: Analysis) -> list[Value]:
    names = ("fyk", "modulus", "poisson", "hardening", "tension", *OPTIONS)
    return [analysis.case.scope.value(name) for name in names]


def conditions(analysis: Analysis, number: str, notation: Notation) -> Iterator[Block]:
    say, clause = notation.say, analysis.case.scope.clause
    method = _(
        "The solver is {solver}. The fibre model has corotational beam elements, and no local buckling. The shell "
        "model is a quarter of the member in corotational four-node elements of von Mises steel.",
        solver=analysis.solver,
    )
    yield Bullets(((say(method),), *((prose(text, notation.lang),) for text in clause.assumptions)))
    columns = (
        Column((say(_("Item")),), weight=4),
        Column((say(_("Symbol")),)),
        Column((say(_("Value")),), "right", 1.6),
    )
    rows = tuple(
        ((notation.label(value.declaration),), (notation.symbol(value.declaration),), (notation.amount(value),))
        for value in _settings(analysis)
    )
    yield Table(say(_("Table {number} Material, imperfections and meshes", number=number)), columns, rows)


def _summary(study: Study, notation: Notation) -> Iterator[Block]:
    say, (_headings, rows) = notation.say, results(study)
    load, strain = _over_yield("P"), _over_yield("ε", "u")
    titles = [
        *((Letter("R"),), (_LAMBDA,)),
        *((say(name) + "\n", *load) for name in (_("Fibre peak"), _("Shell peak"))),
        *((_sub("ε", "u"),), strain, (say(_("Usual formula")) + "\n", *strain)),
    ]
    yield Table(
        say(_("Table 2.1 Peak loads and ultimate strains")),
        tuple(Column(title, "right", weight) for title, weight in zip(titles, (1, 1, 2, 2, 2, 1.5, 2), strict=True)),
        tuple(tuple((cell,) for cell in row) for row in rows),
    )
    doubt = _("The usual formula has been compared with no document. It is shown only for comparison.")
    yield Paragraph((say(joined([where_text(study.at), doubt], ja="")),), "note")
    yield from cautions(study_remarks(study), notation.lang)
    if any(trial.analysis.procedures for trial in study.trials):
        yield from _trends(study, notation)
        yield from _by_elements(study, notation)


def _series(x: Sequence[float], analyses: Iterable[Analysis], at: str, label: Label, index: int) -> Series:
    order = np.argsort(x)
    y = np.array([analysis.ductility(at) for analysis in analyses], dtype=float)
    return Series(np.array(x)[order], y[order], label, marks=True, style=index + (index >= _BLACK))


def _upright(study: Study, trials: Iterable[StudyCase]) -> Axis:
    highest = max(trial.analysis.ductility(study.at) or 0 for trial in trials)
    return Axis(_over_yield("ε", "u"), low=0, include=(1.1 * highest,))


def _trends(study: Study, notation: Notation) -> Iterator[Block]:
    say, upright = notation.say, _upright(study, study.trials)
    widths, lengths = (sorted({getattr(trial, name) for trial in study.trials}) for name in ("R", "slenderness"))
    found = {(trial.R, trial.slenderness): trial.analysis for trial in study.trials}
    series = [
        _series(widths, (found[R, length] for R in widths), study.at, (_LAMBDA, f" = {length:g}"), index)
        for index, length in enumerate(lengths)
    ]
    fine = np.linspace(max(widths[0] - 0.05, 0.01), widths[-1] + 0.05, 101).round(9)
    usual = np.array([study.formula(R) for R in fine], dtype=float)
    yield plot(
        say(_("Figure 2.1 Ultimate strain against the width-thickness parameter")),
        Axis(Letter("R")),
        upright,
        [*series, Series(fine, usual, say(_("Usual formula")), style=_BLACK)],
    )
    yield plot(
        say(_("Figure 2.2 Ultimate strain against the slenderness parameter")),
        Axis(_LAMBDA, low=0, include=(1.1 * lengths[-1],)),
        upright,
        [
            _series(lengths, (found[R, length] for length in lengths), study.at, (Letter("R"), f" = {R:g}"), index)
            for index, R in enumerate(widths)
        ],
        references=[
            Reference(y=level, label=(say(_("Usual formula")) + " ", Letter("R"), f" = {R:g}"))
            for R in widths
            if (level := study.formula(R))
        ],
    )


def _by_elements(study: Study, notation: Notation) -> Iterator[Block]:
    trials = [trial for trial in study.trials if trial.by_elements and trial.analysis.procedures]
    for number, start in enumerate(range(0, len(trials), _MOST_SERIES), 3):
        series = [
            _series(
                list(trial.by_elements),
                trial.by_elements.values(),
                study.at,
                (Letter("R"), f" = {trial.R:g}, ", _LAMBDA, f" = {trial.slenderness:g}"),
                index,
            )
            for index, trial in enumerate(trials[start : start + _MOST_SERIES])
        ]
        yield plot(
            notation.say(
                _("Figure 2.{number} Ultimate strain against the segment's number of elements", number=number)
            ),
            Axis(notation.say(_("Elements in the segment")), low=0, include=(max(trials[0].by_elements) + 1,)),
            _upright(study, trials[start : start + _MOST_SERIES]),
            series,
        )


def figures(analysis: Analysis, numbers: Iterator[str], notation: Notation) -> Iterator[Block]:
    """The curves and the buckled shape, as far as the runs have given them."""
    say, model, responses = notation.say, analysis.case.shell, analysis.responses
    if not any(response.load for response in responses.values()):
        return
    names = {"fibre": _("Fibre model"), "shell": _("Shell model")}
    marks = {at: found.scope for at, found in analysis.procedures.items()}
    # The fibre model is pushed much further than is of use here.
    reach = max(responses["shell"].shortening, default=0) * 1.25 if "shell" in responses else 0
    across = Axis(say(_("Shortening")) + " (mm)", low=0, high=reach or None)
    yield plot(
        say(_("Figure {number} Load against displacement", number=next(numbers))),
        across,
        Axis(_over_yield("P"), low=0, include=(1.05,)),
        [
            Series(response.shortening, np.array(response.load) / model.yield_load, say(names[kind]))
            for kind, response in responses.items()
        ],
        points=[
            Marker(scope.value("d_u").data, scope.value("P_u").data / model.yield_load, _sub("P", "u"), guides=True)
            for scope in list(marks.values())[:1]
        ],
        height_mm=55,
    )
    if marks:
        fibre = responses["fibre"]
        end = int(np.searchsorted(np.maximum.accumulate(fibre.shortening), reach)) + 1
        curves = ((fibre.flange, place_name(FLANGE)), (fibre.axis, place_name(AXIS)))
        yield plot(
            say(_("Figure {number} The segment's average strain in the fibre model", number=next(numbers))),
            across,
            Axis(_over_yield("ε"), low=0),
            [Series(fibre.shortening[:end], np.array(y[:end]) / model.yield_strain, say(name)) for y, name in curves],
            points=[
                Marker(marks[at].value("d_u").data, ductility, f"{ductility:.2f}", guides=True)
                for at in (FLANGE, AXIS)
                if (ductility := analysis.ductility(at))
            ],
            height_mm=55,
        )
    if "shell" in responses and responses["shell"].ending == "finished":
        caption = _("Figure {number} Buckled shape about midspan at the last step (deflections × {times})")
        number = next(numbers)
        yield buckled_shape(
            model,
            responses["shell"],
            lambda times: say(caption.filled(number=number, times=times)),
            (say(_("Inwards")), say(_("Outwards"))),
        )
