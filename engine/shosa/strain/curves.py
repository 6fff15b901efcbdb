"""Finds the ultimate strain from two analyses. The clause has the share and the formulas; this finds the points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from shosa.edition.code import Entered
from shosa.errors import Place, error
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import Scope, Value
from shosa.formula.arrays import Floats
from shosa.formula.units import ONE
from shosa.strain.rules import StrainRules
from shosa.strain.units import STRAIN, refuse_huge, strain_unit
from shosa.tables.lookup import Names, needed, tables_with
from shosa.text import Text, _

MOST_BYTES = 50_000_000
DISPLACEMENT = ("displacement", "変位", "disp", "disp.", "軸方向変位", "delta", "δ", "u")
LOAD = ("load", "荷重", "force", "軸力", "反力", "P", "N")


@dataclass(frozen=True, eq=False)
class Pushover:
    """One analysis that pushes one way, with that way positive on both axes. In base units."""

    file: str
    x: Floats
    y: Floats


@dataclass(frozen=True, eq=False)
class Procedure:
    loads: Pushover
    strains: Pushover
    #: The call of the procedure's clause.
    scope: Scope
    warnings: tuple[Text, ...]

    @property
    def strain(self) -> Value:
        return self.scope.value("eps_u")

    def as_dict(self) -> dict[str, object]:
        names = {"peak_load": "P_max", "ultimate_load": "P_u", "displacement": "d_u", "ultimate_strain": "eps_u"}
        return {
            **{key: float(self.scope.value(name).data) for key, name in names.items()},
            "provisional": self.strain.provisional,
            "warnings": [str(warning) for warning in self.warnings],
        }


def read_loads(rules: StrainRules, content: bytes, file: str) -> Pushover:
    return _read(rules, content, file, LOAD)


def read_strains(rules: StrainRules, content: bytes, file: str) -> Pushover:
    return _read(rules, content, file, STRAIN)


def _read(rules: StrainRules, content: bytes, file: str, names: Names) -> Pushover:
    table, *others = tables_with(content, file, [DISPLACEMENT, names])
    if others:
        raise error(_("more than one sheet holds such a curve. Keep one."), others[0].place())
    x, y = needed(table, DISPLACEMENT), needed(table, names)
    length, force = (rules.code.job_unit(rules.procedure.inputs[name]) for name in ("d_1", "P_1"))
    unit = strain_unit(table, y) if names is STRAIN else table.scale(y, force)
    columns = table.read({x: table.scale(x, length), y: unit})
    columns.raise_problems()
    if len(columns.rows) < 2:
        raise error(_("a curve needs at least two points"), table.place())
    if names is STRAIN:
        refuse_huge(table, columns, y)
    return Pushover(file, _forwards(columns.numbers[x]), _forwards(columns.numbers[y]))


def _forwards(values: Floats) -> Floats:
    return 0.0 - values if values[np.abs(values).argmax()] < 0 else values


def ultimate_share(rules: StrainRules) -> float:
    """Of the peak load, at the ultimate state."""
    scope = Run(rules.code).start(rules.procedure, Supplied({"P_max": Entered(np.float64(1))}))
    return float(scope.value("P_u").data)


def ultimate_strain(rules: StrainRules, loads: Pushover, strains: Pushover) -> Procedure:
    known: dict[str, float] = {}

    def call(place: str, name: str, **more: float) -> tuple[Scope, float]:
        known.update(more)
        inputs = Supplied({key: Entered(np.float64(data)) for key, data in known.items()})
        value = (scope := Run(rules.code).start(rules.procedure, inputs)).value(name)
        if value.refusal:
            raise error(value.refusal.message, Place(place))
        return scope, float(value.data)

    x, y, peak = loads.x, loads.y, int(loads.y.argmax())
    _scope, level = call(loads.file, "P_u", P_max=y[peak])
    if not (fallen := np.flatnonzero(y[peak:] <= level)).size:
        message = _(
            "the load never falls to {share:g} % of its peak: after the peak it gets no lower than {lowest:.1f} %. "
            "Carry the analysis with local buckling further.",
            share=round(100 * level / y[peak], 6),
            lowest=np.ceil(1000 * y[peak:].min() / y[peak] - 1e-9) / 10,
        )
        raise error(message, Place(loads.file))
    end = peak + int(fallen[0])
    _scope, moved = call(loads.file, "d_u", d_1=x[end - 1], P_1=y[end - 1], d_2=x[end], P_2=y[end])
    if not (passed := np.flatnonzero((strains.x[:-1] < moved) & (strains.x[1:] >= moved))).size:
        unit = rules.procedure.steps["d_u"].unit or ONE
        message = _(
            "the strain is needed at a displacement of {wanted}, but this curve runs from {low} to {high}",
            **{
                key: f"{number / unit.factor:.4g} {unit.text}"
                for key, number in (("wanted", moved), ("low", strains.x.min()), ("high", strains.x.max()))
            },
        )
        raise error(message, Place(strains.file))
    (d_3, d_4), (eps_3, eps_4) = (values[passed[0] : passed[0] + 2] for values in (strains.x, strains.y))
    scope, strain = call(strains.file, "eps_u", d_3=d_3, eps_3=eps_3, d_4=d_4, eps_4=eps_4)
    if strain <= 0:
        raise error(
            _("the strain at that displacement is zero, or of the other sign than the rest"), Place(strains.file)
        )
    return Procedure(loads, strains, scope, _doubts(x[: end + 1], y[: peak + 1], level))


def _doubts(moves: Floats, rise: Floats, level: float) -> tuple[Text, ...]:
    doubts, highest = [], np.maximum.accumulate(rise)
    if (np.diff(moves) < 0).any():
        doubts.append(_("the displacement turns back before the load has fallen. The procedure is for a one-way push."))
    # Ripples at the foot of the curve are noise.
    if ((rise <= highest * level / rise[-1]) & (highest > rise[-1] / 2)).any():
        doubts.append(_("the load has fallen as far from an earlier, lower peak. The highest peak is used."))
    return tuple(doubts)
