"""The report of `reliability`: the statistics, each member's index by three methods, and how even the safety is."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from shosa.safety.reliability.along import Evenness
from shosa.safety.reliability.distributions import probability
from shosa.safety.reliability.results import MemberReliability, Reliability
from shosa.safety.reliability.sampling import Sample
from shosa.safety.reliability.variables import Variable
from shosa.text import Text, _, joined, prose
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.clauses import appendix, numbering
from shosa_renderers.document.model import Block, Bullets, Column, Document, Heading, Line, Link, Paragraph, Table
from shosa_renderers.document.notation import BASES, Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.document.typeset import numeral, symbol
from shosa_renderers.figures.plot import Marker, Reference, Series, plot
from shosa_renderers.figures.scales import Axis
from shosa_renderers.reports.study import axis_title, by_member, cautions, traced, with_cover
from shosa_renderers.reports.verdicts import provisional_tag, verdict_cell

FIRST_CHAPTER = 3
_DISTRIBUTIONS = {
    "normal": _("Normal"),
    "lognormal": _("Lognormal"),
    "gumbel": _("Gumbel"),
    "frechet": _("Fréchet"),
    "fixed": _("Fixed"),
}


def beta_text(beta: float | None) -> str:
    """Rounded down, so that an index below its target never prints as the target."""
    return "—" if beta is None or not math.isfinite(beta) else f"{math.floor(beta * 100 + 1e-9) / 100:.2f}"


def chance_text(beta: float | None) -> str:
    return "—" if beta is None else f"{probability(beta):.2e}"


def sample_text(sample: Sample | None) -> str:
    if not sample:
        return "—"
    low, high = sample.beta_interval
    top = f"{math.ceil(high * 100) / 100:.2f}" if math.isfinite(high) else ""
    if sample.beta is None:
        return f"> {beta_text(low)}" if 2 * sample.failures < sample.size else f"< {top}"
    return f"{beta_text(sample.beta)} ({beta_text(low)} – {top})"


def loading_text(member: MemberReliability) -> Text:
    loading = member.mode.state.loading if member.mode else None
    if not loading:
        return joined([])
    situation = loading.situation.name if loading.situation else None
    return joined(filter(None, [loading.label, loading.position, situation]))


def remarks(result: Reliability) -> list[Text]:
    doubt = _("provisional: rests on values not compared with any document")
    own = ((member.id, [*member.remarks, *[doubt] * member.provisional]) for member in result.members)
    return [*(_("warning: {message}", message=warning) for warning in result.warnings), *by_member(own)]


def reliability_report(result: Reliability, lang: str) -> Document:
    job, values = result.job, traced(member.moments.index for member in result.members if member.moments)
    notation = numbering(Notation(lang), values)
    blocks = [*_conditions(result, notation), *_summary(result, notation)]
    for number, member in enumerate(result.members, FIRST_CHAPTER):
        blocks += _chapter(result, member, number, notation)
    blocks += appendix(job.code, values, notation)
    notices = [prose(job.code.notice, lang)] if job.code.notice else []
    return with_cover(_("Reliability analysis"), blocks, notation, job.cover, result.provisional, notices)


def _chance(beta: float | None) -> Line:
    return ("—",) if beta is None else (numeral(chance_text(beta).replace("e-0", "e-").removesuffix("e+00")),)


def _name(variable: Variable, notation: Notation) -> str:
    label = variable.label.to(notation.lang)
    return label if label == variable.name else notation.aside(label, variable.name)


def _conditions(result: Reliability, notation: Notation) -> Iterator[Block]:
    say, code, lang = notation.say, result.job.code, notation.lang
    yield Heading(1, "1", say(_("Conditions", context="analysis")), "conditions")
    lines = [
        say(_("Design code: ")) + f"{code.title.to(lang)} [{code.name}]",
        say(
            _(
                "A member fails when one of the code's checks exceeds 1 with every partial factor at 1. Values for "
                "which a clause gives no answer count as failure."
            )
        ),
        say(
            _(
                "The variables are independent, and each multiplies a nominal value. The probability is for the period "
                "that the statistics of the loads describe, under the likeliest combination to fail."
            )
        ),
    ]
    lines += [say(used.summary) for used in result.job.tables]
    if result.job.neglect:
        lines.append(say(_("Forces that are set aside: ")) + notation.listing(list(result.job.neglect)))
    lines += [f"{code.readings[name].title.to(lang)}{say(_(': '))}{choice}" for name, choice in code.chosen.items()]
    yield Bullets(tuple((line,) for line in lines))
    columns = (
        Column((say(_("Variable")),), weight=2.2),
        Column((say(_("Distribution")),), weight=1.2),
        Column((say(_("Mean / nominal")),), "right", 1.5),
        Column((say(_("COV")),), "right"),
        Column((say(_("Source")),), weight=4.5),
    )
    rows: list[tuple[Line, ...]] = []
    for variable in result.variables:
        source = say(_("The job"))
        if cited := variable.source:
            place = f"[{cited.document}] {cited.at}" if cited.document else cited.at
            source = notation.aside(place.strip(), BASES[cited.basis].to(lang))
        origin = say(_(". ")).join([source, *([prose(variable.note, lang)] if variable.note else [])])
        law = variable.law
        cells = (_name(variable, notation), _DISTRIBUTIONS[law.kind].to(lang), f"{law.mean:g}", f"{law.cov:g}", origin)
        rows.append(tuple((cell,) for cell in cells))
    if rows:
        yield Table(say(_("Table 1.1 Random variables")), columns, tuple(rows))
    for key in dict.fromkeys(one.source.document for one in result.variables if one.source and one.source.document):
        yield Paragraph((f"[{key}] {code.documents[key].to(lang)}",), "note")


def _summary(result: Reliability, notation: Notation) -> Iterator[Block]:
    say, lang, judged = notation.say, notation.lang, result.target is not None
    yield Heading(1, "2", say(_("Summary of results", context="analysis")), "summary")
    if judged:
        target = say(_("The target index is {target:g}. Overall: ", target=result.target))
        yield Paragraph((target, *verdict_cell(result.verdict, result.provisional, notation)))
    columns = (
        Column((say(_("Member")),)),
        Column((say(_("Design ratio")),), "right", 1.2),
        Column((say(_("Governing check")),), weight=2),
        Column((say(_("Load")),), weight=1.3),
        Column((symbol("β"),), "right", 0.8),
        Column((symbol("P_f"),), "right", 1.4),
        Column((say(_("Verdict")) if judged else "",), "center", 1.2 if judged else 0.6),
    )
    rows: list[tuple[Line, ...]] = [
        (
            (Link(member.id, f"member-{number}"),),
            (ratio_text(member.design.ratio),),
            (member.check_label.to(lang) if member.check_label else "—",),
            (loading_text(member).to(lang),),
            (f"> {member.beyond:g}" if member.beyond else beta_text(member.beta),),
            _chance(member.beta),
            verdict_cell(member.verdict(result.target), member.provisional, notation)
            if judged
            else provisional_tag(member.provisional, lang),
        )
        for number, member in enumerate(result.members, FIRST_CHAPTER)
    ]
    yield Table(say(_("Table 2.1 Reliability of each member")), columns, tuple(rows))
    note = say(_("The index is FORM's, unless a remark says that Monte Carlo's is used. Indices are rounded down."))
    yield Paragraph((note,), "note")
    yield from cautions(remarks(result), lang)


def _chapter(result: Reliability, member: MemberReliability, number: int, notation: Notation) -> Iterator[Block]:
    say = notation.say
    yield Heading(1, str(number), say(_("Member ")) + member.id, f"member-{number}", new_page=bool(member.mode))
    if member.check_label:
        governing = notation.aside(member.check_label.to(notation.lang), loading_text(member).to(notation.lang))
        yield Paragraph((say(_("Governing check: ")) + governing,))
        yield _methods(member, f"{number}.1", notation)
        yield _shares(member, f"{number}.2", notation)
    yield from cautions(member.remarks, notation.lang)
    if member.moments:
        yield Heading(2, "", say(_("Second-moment format")), f"moments-{number}", listed=False)
        note = say(_("The check is made linear about the means to find the coefficients of variation."))
        if member.moments.relative:
            note += say(
                _(" This check has no single resistance, so 1 stands for that, and its ratio for the load effect.")
            )
        yield Paragraph((note,), "note")
        yield from Derivations(notation, f"steps-{number}").blocks([member.moments.index], headings=False)
    if member.evenness:
        yield Heading(2, "", say(_("Along the strength curve")), f"along-{number}", listed=False)
        yield from _along(result, member, member.evenness, f"{number}.1", notation)


def _methods(member: MemberReliability, number: str, notation: Notation) -> Table:
    say, sample = notation.say, member.sample
    moments = member.moments.beta if member.moments else None
    search = say(_("Converged")) if member.form_beta is not None else say(_("Did not converge"))
    rows: list[tuple[Line, ...]] = [
        ((say(_("Second moment")),), (beta_text(moments),), _chance(moments), ()),
        (("FORM",), (beta_text(member.form_beta),), _chance(member.form_beta), (search,)),
    ]
    if sample:
        counted = _("{failed:,} of {all:,} samples fail (seed {seed})")
        remark = say(counted.filled(failed=sample.failures, all=sample.size, seed=sample.seed))
        rows.append(((say(_("Monte Carlo (95 % interval)")),), (sample_text(sample),), _chance(sample.beta), (remark,)))
    columns = (
        Column((say(_("Method")),), weight=2.8),
        Column((symbol("β"),), "right", 1.8),
        Column((symbol("P_f"),), "right", 1.2),
        Column((say(_("Remark")),), weight=3.2),
    )
    return Table(say(_("Table {number} Index by each method", number=number)), columns, tuple(rows))


def _shares(member: MemberReliability, number: str, notation: Notation) -> Table:
    assert member.mode
    say, state, point, sample = notation.say, member.mode.state, member.mode.point, member.sample
    shares = (
        member.moments.shares if member.moments else None,
        point.alpha**2 if point else None,
        sample.shares if sample and sample.beta is not None else None,
    )
    x = state.multipliers(point.u[None, :]) if point else None
    titles = (
        say(_("Second moment")),
        "FORM",
        say(_("Monte Carlo")),
        say(_("Design point / nominal")),
    )
    rows = tuple(
        (
            (_name(variable, notation),),
            *(("—" if one is None else f"{100 * one[index]:.1f} %",) for one in shares),
            (f"{x[variable][0]:.3f}" if x else "—",),
        )
        for index, variable in enumerate(state.random)
    )
    columns = (Column((say(_("Variable")),), weight=2), *(Column((title,), "right") for title in titles))
    return Table(say(_("Table {number} Share of each variable (α²)", number=number)), columns, rows)


def _along(
    result: Reliability, member: MemberReliability, found: Evenness, number: str, notation: Notation
) -> Iterator[Block]:
    say, lang, unit = notation.say, notation.lang, result.job.code.practical(found.own.unit)
    low, high = beta_text(np.nanmin(found.beta)), beta_text(np.nanmax(found.beta))
    text = say(
        _(
            "The same section is made longer or shorter, and its loads are scaled so that the ratio of one check "
            "({check}) is exactly 1.0. FORM's index then lies between {low} and {high}. "
            "The flatter the line, the more even the safety.",
            check=found.check.label.to(lang),
            low=low,
            high=high,
        )
    )
    yield Paragraph((text,))
    own = member.beta if member.mode and member.mode.check == found.check.id else None
    label = notation.aside(member.id, say(_("ratio ")) + ratio_text(found.check.ratio))
    yield plot(
        notation.aside(say(_("Figure {number} Reliability index", number=number)), found.curve.title.to(lang)),
        Axis(axis_title(found.own, notation), low=0),
        Axis(
            (say(_("Reliability index ")), symbol("β")),
            include=(0.0, 1.15 * max(np.nanmax(found.beta), own or 0, result.target or 0)),
        ),
        [Series(found.x / unit.factor, found.beta, marks=True)],
        points=[] if own is None else [Marker(found.own.data / unit.factor, own, label)],
        references=[] if result.target is None else [Reference(y=result.target, label=say(_("Target")))],
        height_mm=65,
    )
