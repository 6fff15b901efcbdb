"""The few points of each curve that `curves` prints."""

from __future__ import annotations

import numpy as np

from shosa.revision.curves import Curves
from shosa.text import _, language
from shosa_renderers.curves import label, span_unit, titles, value_unit
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import number_text
from shosa_renderers.plain_text import line_text
from shosa_renderers.terminal.console import console, print_line, printable, table

COLUMNS = 6


def print_curves(curves: Curves) -> None:
    out, notation, count = console(), Notation(language.get()), len(curves.x.values)
    across, up = (line_text(title) for title in titles(curves, notation))
    picked = sorted({round(index) for index in np.linspace(0, count - 1, COLUMNS)})
    heads = [number_text(curves.x.values[index] / span_unit(curves, curves.x).factor) for index in picked]
    rows = table(across, *heads, right=tuple(range(1, COLUMNS + 1)))
    remarks: dict[str, dict[str, None]] = {}
    for curve in curves.swept:
        cells = (curve.y[picked] / value_unit(curves).factor).tolist()
        name = printable(line_text(label(curves, curve, notation)))
        rows.add_row(name, *("—" if np.isnan(cell) else number_text(cell) for cell in cells))
        held = ", ".join(f"{key} = {text}" for key, text in curve.given.items())
        texts = [_("held fixed: {values}", values=held)] if held else []
        texts += [_("no value at some points: {reason}", reason=gap) for gap in curve.gaps]
        for text in (*texts, *(_("warning: {message}", message=warning) for warning in curve.warnings)):
            remarks.setdefault(str(text), {})[curve.subject.name] = None
    out.print(printable(up), style="bold")
    out.print(rows)
    if len(picked) < count:
        out.print(str(_("{shown} of {count} points. For all, add -o curves.csv.", shown=len(picked), count=count)))
    for remark, names in remarks.items():
        print_line(out, printable(f"{', '.join(names)}: {remark}"))
    if curves.provisional:
        out.print(str(_("A provisional curve rests on values not compared with any document.")), style="yellow")
