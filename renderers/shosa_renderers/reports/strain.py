"""The report of `strain`: each segment's history against its limit, and where the limit comes from."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from pathlib import PurePath

from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Value
from shosa.strain.checking import StrainResult, StrainResults
from shosa.strain.curves import Procedure
from shosa.text import Text, _, prose
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.clauses import appendix, numbering
from shosa_renderers.document.maths import plain
from shosa_renderers.document.model import Block, Bullets, Column, Document, Heading, Line, Link, Paragraph, Table
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import number_text, ratio_text
from shosa_renderers.figures.lettering import Label
from shosa_renderers.figures.plot import Marker, Reference, Series, plot
from shosa_renderers.figures.scales import Axis
from shosa_renderers.reports.analyses import conditions, figures, model_values
from shosa_renderers.reports.job.inputs import brief
from shosa_renderers.reports.study import by_member, cautions, traced, with_cover
from shosa_renderers.reports.verdicts import bar_cell, verdict_cell, verdict_mark

FIRST_CHAPTER = 3


def strain_text(strain: float | None) -> str:
    return "—" if strain is None else f"{strain:.6f}"


def sign_text(sign: str) -> Text:
    if sign == "tension-positive":
        return _("The histories are positive in tension. Results are positive in compression.")
    return _("The histories and the results are positive in compression.")


def limit_name(member: StrainResult) -> Text:
    names = {"curves": _("analysis curves"), "table": _("the table"), "analysis": _("its own analyses")}
    return names.get(member.segment.limit, _("the formula"))


def _case(member: StrainResult) -> str:
    return " ".join(filter(None, [member.governing.load, member.governing.fibre]))


def when(member: StrainResult) -> str:
    return f"{member.time:g} ({_case(member)})" if _case(member) else f"{member.time:g}"


def _remarks(member: StrainResult) -> list[Text]:
    texts = [_("not checked: {reason}", reason=member.reason)] if member.reason else []
    texts += [_("warning: {message}", message=warning) for warning in member.warnings]
    if member.provisional:
        clauses = ", ".join(dict.fromkeys(note.clause for note in member.judged.notes if note.kind == "unverified"))
        texts.append(_("provisional: rests on values not compared with any document, in {clauses}", clauses=clauses))
    return texts


def remarks(result: StrainResults) -> list[Text]:
    return by_member((member.id, _remarks(member)) for member in result.members)


def _wanted(member: StrainResult) -> list[Value]:
    """The values that a chapter derives before the check."""
    guards = (value for guard in member.scope.guards if (value := guard.holds) is not None)
    rests_on = [value for value in traced(guards) if value.scope is member.member]
    models = [value for analysis in member.limits.analyses for value in model_values(analysis)]
    # Where the job does not say where strain is read, an OK rests on the limit on the axis too.
    names = ("L_e",) if member.segment.strain_at else ("L_e", "eps_ux")
    limits = [one for name in names if isinstance(one := member.limits.values.get(name), Value)]
    return [value for value in (*rests_on, *models, *limits, member.own("eps_u")) if not value.refusal]


def strain_report(result: StrainResults, lang: str) -> Document:
    job, code = result.job, result.job.rules.code
    shown = [value for member in result.members for value in (*_wanted(member), member.own("ratio"))]
    shown += [member.segment.procedure.strain for member in result.members if member.segment.procedure]
    values = traced(shown)
    notation = numbering(Notation(lang), values, [job.rules.check])
    blocks = [*_conditions(result, notation), *_summary(result, notation)]
    for number, member in enumerate(result.members, FIRST_CHAPTER):
        blocks += _chapter(result, member, number, notation)
    blocks += appendix(code, values, notation, [job.rules.check.id])
    return with_cover(_("Strain-based seismic check"), blocks, notation, job.cover, result.provisional)


def procedure_report(found: Procedure, lang: str) -> Document:
    values = traced([found.strain])
    notation = numbering(Notation(lang), values)
    title = found.scope.clause.title.to(lang)
    blocks = [
        *_procedure(found, "", Derivations(notation, "steps"), notation),
        *cautions(found.warnings, lang),
        *appendix(found.scope.run.code, values, notation),
    ]
    return Document(lang, title, tuple(blocks))


def _conditions(result: StrainResults, notation: Notation) -> Iterator[Block]:
    say, job, lang = notation.say, result.job, notation.lang
    yield Heading(1, "1", say(_("Conditions")), "conditions")
    limits = traced(member.own("eps_u") for member in result.members if member.picked)
    assumed = dict.fromkeys(value.clause for value in limits if value.clause is not job.rules.check)
    lines = [
        say(_("Strain histories: ")) + notation.listing(list(job.tables)),
        sign_text(job.sign).to(lang),
        say(
            _(
                "At each step, the strains of a segment's elements are averaged by their lengths. The ground motion "
                "and the fibre with the most compression govern."
            )
        ),
        *(prose(text, lang) for clause in (job.rules.check, *assumed) for text in clause.assumptions),
    ]
    yield Bullets(tuple((line,) for line in lines))


def _summary(result: StrainResults, notation: Notation) -> Iterator[Block]:
    say, check = notation.say, result.job.rules.check
    yield Heading(1, "2", say(_("Summary of results")), "summary")
    yield Paragraph((say(_("Overall: ")), *verdict_cell(result.verdict, result.provisional, notation)))
    columns = (
        Column((say(_("Member")),)),
        Column((notation.symbol(check.inputs["eps_a"]),), "right", 1.1),
        Column((notation.symbol(check.steps["eps_u"]),), "right", 1.1),
        Column((say(_("Limit from")),), weight=1.5),
        Column((say(_("Ratio")),), "right"),
        Column((), weight=1.3),
        Column((say(_("Verdict")),), "center", 1.6),
    )
    rows: list[tuple[Line, ...]] = [
        (
            (Link(member.id, f"member-{number}"),),
            (strain_text(member.number("eps_a")),),
            (strain_text(member.number("eps_u")),),
            (limit_name(member).to(notation.lang),),
            (ratio_text(member.number("ratio")),),
            bar_cell(member.number("ratio"), member.verdict),
            verdict_cell(member.verdict, member.provisional, notation),
        )
        for number, member in enumerate(result.members, FIRST_CHAPTER)
    ]
    yield Table(say(_("Table 2.1 Strain of each member")), columns, tuple(rows))
    yield from cautions(remarks(result), notation.lang)


def _chapter(result: StrainResults, member: StrainResult, number: int, notation: Notation) -> Iterator[Block]:
    say, segment, derivations = notation.say, member.segment, Derivations(notation, f"steps-{number}")
    yield Heading(1, str(number), say(_("Member ")) + member.id, f"member-{number}", new_page=True)
    if segment.member.note:
        yield Paragraph((segment.member.note,))
    yield Bullets(tuple((line,) for line in _data(member, notation)))
    yield _history(member, result.job.clock, f"{number}.1", notation)
    if segment.procedure:
        yield Heading(2, "", segment.procedure.scope.clause.title.to(notation.lang), f"curves-{number}", listed=False)
        yield from _procedure(segment.procedure, f"{number}.", derivations, notation, first=2)
    yield from _analysed(member, number, notation)
    if (ratio := member.own("ratio")).refusal or member.reason:
        yield from derivations.blocks([*_wanted(member), *([] if ratio.refusal else [ratio])])
        yield Paragraph((say(_("Verdict: ")), verdict_mark(member.verdict, notation)))
    else:
        yield from derivations.judged(_wanted(member), ratio, verdict_mark(member.verdict, notation))
    yield from cautions(_remarks(member), notation.lang)


def _analysed(member: StrainResult, number: int, notation: Notation) -> Iterator[Block]:
    say, analyses = notation.say, member.limits.analyses
    numbers = (f"{number}.{index}" for index in count(4 if member.segment.procedure else 2))
    titles = (_("Analyses with the bow across the flanges"), _("Analyses with the bow across the webs"))
    for index, analysis in enumerate(analyses):
        yield Heading(2, "", say(titles[index]), f"analyses-{number}-{index}", listed=False)
        if not index:
            yield from conditions(analysis, f"{number}.1", notation)
        yield from figures(analysis, numbers, notation)
    if len(analyses) > 1:
        yield Paragraph((say(_("The lower strain of the two analyses is taken.")),))


def _data(member: StrainResult, notation: Notation) -> Iterator[str]:
    say, code, segment = notation.say, member.member.run.code, member.segment
    for name, part in segment.member.inputs.entries.items():
        declared = member.member.clause.inputs[name]
        if isinstance(part, Supplied):
            text = brief(code, code.original(declared), part, notation, symbols=True)
        else:
            text = plain(notation.amount(member.member.value(name)))
        yield notation.label(declared) + say(_(": ")) + text
    if member.picked and isinstance(place := member.picked.own("strain_at"), Value):
        yield notation.label(place.declaration) + say(_(": ")) + plain(notation.amount(place))
    lengths = [
        notation.aside(name, f"{number_text(length)} mm" if length else "") for name, length in segment.elements.items()
    ]
    listed = say(_("Elements of the segment: ")) + notation.listing(lengths)
    unmeasured = say(_("No lengths are given: they count as equal, and as making up the segment"))
    yield listed if all(segment.elements.values()) else notation.aside(listed, unmeasured)


def _history(member: StrainResult, clock: str, number: str, notation: Notation) -> Block:
    def label(name: str, strain: float) -> Label:
        return notation.symbol(member.own(name).declaration), f" = {strain_text(strain)}"

    say, limit, peak = notation.say, member.number("eps_u"), float(member.compression.max())
    caption = say(_("Figure {number} History of the average strain", number=number))
    return plot(
        notation.aside(caption, _case(member)),
        Axis(clock),
        Axis(say(_("Strain, compression positive")), include=(0.0, 1.1 * max(limit or 0, peak))),
        [Series(member.governing.history.time, member.compression)],
        points=[Marker(member.time, peak, label("eps_a", peak))],
        references=[Reference(y=limit, label=label("eps_u", limit))] if limit else [],
        width_mm=150,
    )


def _procedure(
    found: Procedure, chapter: str, derivations: Derivations, notation: Notation, first: int = 1
) -> Iterator[Block]:
    say, code = notation.say, found.scope.run.code
    level, moved, strain = (found.scope.value(name) for name in ("P_u", "d_u", "eps_u"))
    force, length = code.practical(level.unit), code.practical(moved.unit)
    across, at = Axis(say(_("Displacement")) + f" ({length.pretty})", low=0), moved.data / length.factor
    titles = (
        _("Figure {number} With local buckling"),
        _("Figure {number} Without local buckling"),
    )
    upright = (say(_("Load")) + f" ({force.pretty})", say(_("Average strain")))
    for index, (points, value, scale) in enumerate(((found.loads, level, force.factor), (found.strains, strain, 1.0))):
        yield plot(
            notation.aside(say(titles[index].filled(number=f"{chapter}{first + index}")), PurePath(points.file).name),
            across,
            Axis(upright[index], low=0),
            [Series(points.x / length.factor, points.y / scale)],
            points=[Marker(at, value.data / scale, notation.symbol(value.declaration), guides=True)],
            height_mm=60,
        )
    yield from derivations.blocks([strain], headings=False)
