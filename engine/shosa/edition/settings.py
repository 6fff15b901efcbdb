"""The readings and factors that a user chooses for an edition."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import chain
from types import MappingProxyType

from shosa.edition.code import DesignCode, Entered
from shosa.edition.confirmations import lapsed
from shosa.edition.loader import built_in, load
from shosa.errors import NOWHERE, Problems, unknown
from shosa.files.tree import Cursor
from shosa.formula.units import ONE, quantity
from shosa.text import Text, _, joined

#: A factor this many times too small is a slip of the decimal point, and would pass anything.
SLIP = 5


def with_settings(
    code: DesignCode, readings: Cursor, factors: Cursor, problems: Problems, warnings: Problems
) -> DesignCode:
    """The same edition under these settings. One that belongs to another edition is a warning, a typo a problem."""
    chosen, overrides = dict(code.chosen), dict(code.overrides)
    for name, item in readings.items():
        with problems.collect(item.place):
            if name not in code.readings:
                unused(name, item, _("reading"), code, lambda edition: edition.readings, warnings)
            elif str(item.data) not in code.readings[name].choices:
                raise item.error(unknown(_("choice"), str(item.data), code.readings[name].choices))
            else:
                chosen[name] = str(item.data)
    for name, item in factors.items():
        with problems.collect(item.place):
            if name in code.factors:
                overrides[code.shared_names[name].id, name] = _factor(code, name, item, warnings)
            elif any(name in clause.calibrated_together for clause in code.clauses.values()):
                raise item.error(
                    _("{name} is calibrated together with its strength curve, so a job cannot change it", name=name)
                )
            else:
                unused(name, item, _("factor"), code, lambda edition: edition.factors, warnings)
    for one in lapsed(code.content):
        message = _(
            "{name} of clause {clause} has changed since {by} confirmed it. Run shosa confirm again.",
            name=one.of,
            clause=one.clause,
            by=one.by,
        )
        warnings.add(NOWHERE, message)
    return replace(code, chosen=MappingProxyType(chosen), overrides=MappingProxyType(overrides))


def unused(
    name: str,
    at: Cursor,
    what: Text,
    code: DesignCode,
    names: Callable[[DesignCode], Iterable[str]],
    warnings: Problems,
    typo: Text | None = None,
) -> None:
    """Warn of a name that only other editions know, so that one job runs under all. Raise if none knows it."""
    # An edition without a folder comes from a record, which must replay whatever is installed.
    if code.folder and not any(name in names(other) for other in chain(code.peers, map(load, built_in()))):
        raise at.error(typo or unknown(what, name, names(code)))
    message = _(
        'the {what} "{name}" is unused: edition {edition} does not have it', what=what, name=name, edition=code.name
    )
    warnings.add(at.place, message)


def _factor(code: DesignCode, name: str, at: Cursor, warnings: Problems) -> Entered:
    step = code.factors[name]
    declared = step.unit or ONE
    value = quantity(at.data, declared)
    if value <= 0:
        raise at.error(_("must be above {bound}", bound=0))
    if step.adjustable and value / declared.factor < step.adjustable.low / SLIP:
        raise at.error(
            _(
                "{value} is far below the edition's {low}. Check the decimal point.",
                value=str(at.data),
                low=str(step.adjustable.low),
            )
        )
    if (allowed := step.adjustable) and not allowed.low <= value / declared.factor <= allowed.high:
        span = str(allowed.low) if allowed.low == allowed.high else f"{allowed.low}–{allowed.high}"
        message = _(
            "{name} = {value} is outside what the edition gives ({span}).", name=name, value=str(at.data), span=span
        )
        warnings.add(at.place, joined([message, allowed.warning], ja="") if allowed.warning else message)
    return Entered(value, at.place, str(at.data))
