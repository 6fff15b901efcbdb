"""Swept curves as a plot and as a table of numbers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from shosa.formula.units import ONE, Unit
from shosa.revision.curve_inputs import SweptRange
from shosa.revision.curves import Curves, SweptCurve
from shosa_renderers.csv_text import csv_bytes
from shosa_renderers.document.maths import Maths, Words
from shosa_renderers.document.model import Figure
from shosa_renderers.document.notation import PROVISIONAL, Notation, described
from shosa_renderers.document.numbers import number_text
from shosa_renderers.figures.plot import Series, plot
from shosa_renderers.figures.scales import Axis
from shosa_renderers.plain_text import line_text

ENDINGS = (".svg", ".csv")
Pieces = tuple[str | Maths, ...]


def render(curves: Curves, ending: str, lang: str) -> bytes:
    return figure(curves, lang).svg.encode() if ending == ".svg" else csv_bytes(_rows(curves, Notation(lang)))


def span_unit(curves: Curves, span: SweptRange) -> Unit:
    return curves.swept[0].subject.code.practical(span.target.unit or ONE)


def value_unit(curves: Curves) -> Unit:
    first = curves.swept[0]
    return first.subject.code.practical(first.value.unit)


def label(curves: Curves, curve: SweptCurve, notation: Notation) -> Pieces:
    """The edition, and whatever else tells this curve from the others."""
    subject, others = curve.subject, [other.subject for other in curves.swept]
    words = [subject.name]
    words += [subject.clause.id] * any(other.clause.id != subject.clause.id for other in others)
    words += [subject.value] * any(other.value != subject.value for other in others)
    pieces: Pieces = (" ".join(words),)
    if (by := curves.by) and curve.by is not None:
        at, unit = by.values[curve.by], span_unit(curves, by)
        shown = f"{number_text(at / unit.factor, 6)} {unit.pretty}".strip() if by.target.unit else at
        pieces += (", ", notation.symbol(by.target.declared), f" = {shown}")
    return (*pieces, notation.aside("", PROVISIONAL.to(notation.lang))) if curve.provisional else pieces


def titles(curves: Curves, notation: Notation) -> tuple[Pieces, Pieces]:
    """Of the x axis and the y axis."""
    found = []
    for declared, unit in (
        (curves.x.target.declared, span_unit(curves, curves.x)),
        (described(curves.swept[0].value), value_unit(curves)),
    ):
        symbol = notation.symbol(declared)
        words = f"{notation.label(declared)} " if declared.label and not isinstance(symbol, Words) else ""
        found.append((words, symbol, f" ({unit.pretty})" if unit.text else ""))
    return found[0], found[1]


def figure(curves: Curves, lang: str) -> Figure:
    notation = Notation(lang)
    x, factor = np.array(curves.x.values) / span_unit(curves, curves.x).factor, value_unit(curves).factor
    series = [Series(x, curve.y / factor, label(curves, curve, notation)) for curve in curves.swept]
    across, up = titles(curves, notation)
    # Room above the highest curve, so that a plateau does not run along the frame.
    top = float(np.nanmax([curve.y for curve in curves.swept])) / factor * 1.03
    return plot(line_text(up), Axis(across), Axis(up, include=(0, top)), series, width_mm=150, height_mm=90)


def _rows(curves: Curves, notation: Notation) -> Iterator[list[str | float | None]]:
    """A column for each curve, which is the form that a spreadsheet plots."""
    across, up = span_unit(curves, curves.x), value_unit(curves)
    heads = [f"{line_text(label(curves, curve, notation))}: {curve.subject.value}" for curve in curves.swept]
    units = [across, *[up] * len(heads)]
    yield [
        f"{head} ({unit.text})" if unit.text else head
        for head, unit in zip([curves.x.target.name, *heads], units, strict=True)
    ]
    columns = [np.array(curves.x.values) / across.factor, *(curve.y / up.factor for curve in curves.swept)]
    for row in np.column_stack(columns).tolist():
        yield [None if np.isnan(cell) else float(f"{cell:.15g}") for cell in row]
