"""A clause's strength curve, with the point of one call on it."""

from __future__ import annotations

import numpy as np

from shosa.evaluation.sweep import sweep
from shosa.evaluation.value import Scope
from shosa_renderers.document.model import Figure
from shosa_renderers.figures.plot import Marker, Series, plot
from shosa_renderers.figures.quantities import axis_title, equation, shown_unit
from shosa_renderers.figures.scales import Axis

#: Room above the curve, so that a plateau does not run along the frame, and above the point, for its label.
_ABOVE_CURVE, _ABOVE_POINT = 1.05, 1.15


def curve_figure(scope: Scope, caption: str, lang: str) -> Figure | None:
    """None if the clause names no curve, or refuses the call's own point."""
    curve = scope.clause.curve
    if curve is None:
        return None
    x, y = scope.value(curve.x), scope.value(curve.y)
    swept = None if x.absent or y.absent else sweep(scope, curve)
    if swept is None:
        return None
    across, up = shown_unit(x).factor, shown_unit(y).factor
    heights = swept.y / up
    return plot(
        caption,
        Axis(axis_title(x, lang), swept.low / across, swept.high / across),
        Axis(axis_title(y, lang), include=(0, float(np.nanmax(heights)) * _ABOVE_CURVE, y.data / up * _ABOVE_POINT)),
        [Series(swept.x / across, heights)],
        points=[Marker(x.data / across, y.data / up, (*equation(x, lang), ",  ", *equation(y, lang)), guides=True)],
        width_mm=120,
        height_mm=66,
    )
