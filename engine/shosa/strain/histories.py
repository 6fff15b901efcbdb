"""Reads strain histories from tables, and averages them over a segment's elements."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from shosa.errors import Place, error, suggestion
from shosa.formula.arrays import Floats
from shosa.formula.units import unit
from shosa.strain.units import STRAIN, refuse_huge, strain_unit
from shosa.tables.cells import ColumnHeading, folded
from shosa.tables.lookup import column, has, needed, tables_with
from shosa.tables.table import SheetTable
from shosa.text import _

TIME = ("time", "時刻", "時間", "t", "time/step")
STEP = ("step", "ステップ")
ELEMENT = ("element", "要素", "elem", "要素番号", "member", "部材")
LOAD = ("load", "荷重", "case", "load case", "wave", "ケース", "荷重ケース", "地震動", "地震波")
FIBRE = ("fibre", "ファイバー", "fiber", "ファイバ", "cell", "セル")
PART = ("part", "位置", "position", "point", "積分点")


@dataclass(frozen=True, eq=False)
class History:
    time: Floats
    #: With the sign that the table has.
    strain: Floats


@dataclass(frozen=True, eq=False)
class Average:
    """The segment's strain under one ground motion, in one fibre."""

    load: str
    fibre: str
    history: History


@dataclass
class Histories:
    #: The folded names of the elements to keep.
    wanted: Collection[str]
    #: The heading of the time column.
    clock: str = ""
    #: Element, then (load, fibre), then the position in the element, to the pieces that were read.
    pieces: dict[str, dict[tuple[str, str], dict[str, list[tuple[History, Place]]]]] = field(default_factory=dict)
    loads: dict[str, None] = field(default_factory=dict)

    def read(self, content: bytes, file: str, load: str = "") -> None:
        """`load` names the ground motion of a table that has no column for it."""
        tables = tables_with(
            content, file, [TIME], lambda row: has(row, (*TIME, *STEP)) and sum(bool(at.text) for at in row) > 1
        )
        for table in tables:
            clock = column(table, TIME) or needed(table, STEP)
            self.clock = self.clock or clock.text
            # A sheet with headings of its own is another ground motion, unless a column says which.
            sheet = table.sheet.name if sum(bool(one.row) for one in tables) > 1 else ""
            named = " ".join(filter(None, [load, sheet]))
            found = _long(table, clock) if column(table, ELEMENT) else _wide(table, clock, self.wanted)
            for element, case, fibre, part, history, place in found:
                self.loads[case or named] = None
                series = self.pieces.setdefault(folded(element), {})
                if history and folded(element) in self.wanted:
                    series.setdefault((case or named, fibre), defaultdict(list))[part].append((history, place))

    def averages(self, weights: Mapping[str, float], place: Place) -> list[Average]:
        """Every element must have every step of every ground motion, since a gap could hide the peak."""
        for element in weights:
            if folded(element) not in self.pieces:
                hint = suggestion(element, self.pieces)
                raise error(_('the histories have no element "{element}". {hint}', element=element, hint=hint), place)
        own = {element: self.pieces[folded(element)] for element in weights}
        fibres = dict.fromkeys(fibre for series in own.values() for _load, fibre in series)
        averages = []
        for key in ((load, fibre) for load in self.loads for fibre in fibres):
            found = []
            for element, weight in weights.items():
                if key not in own[element]:
                    message = _(
                        "element {element} has no history for {case}", element=element, case=" ".join(key).strip()
                    )
                    raise error(message, place)
                parts = own[element][key].values()
                found += [(element, _whole(pieces, element), weight / len(parts)) for pieces in parts]
            first, reference, _weight = found[0]
            for element, history, _weight in found:
                if not np.array_equal(history.time, reference.time):
                    message = _(
                        "the histories of elements {one} and {other} are not at the same times",
                        one=first,
                        other=element,
                    )
                    raise error(message, place)
            strain = np.average([one.strain for _element, one, _w in found], axis=0, weights=[w for *_rest, w in found])
            averages.append(Average(*key, History(reference.time, strain)))
        return averages


def _whole(pieces: Sequence[tuple[History, Place]], element: str) -> History:
    time, strain = np.concatenate([(history.time, history.strain) for history, _place in pieces], axis=1)
    order = np.argsort(time, kind="stable")
    if (twice := np.flatnonzero(np.diff(time[order]) == 0)).size:
        message = _(
            "element {element} has more than one strain at {time:g}. A column headed load, fibre or part must tell "
            "such rows apart.",
            element=element,
            time=time[order[twice[0]]],
        )
        raise error(message, pieces[-1][1])
    return History(time[order], strain[order])


_Found = Iterator[tuple[str, str, str, str, History | None, Place]]


def _long(table: SheetTable, clock: ColumnHeading) -> _Found:
    """A row for each element and step."""
    strain = needed(table, STRAIN)
    keys = [column(table, names) for names in (ELEMENT, LOAD, FIBRE, PART)]
    for words, rows, numbers in _groups(table, clock, [strain], keys):
        history = History(numbers[clock], numbers[strain])
        yield words[0], words[1], words[2], words[3], history, table.place(rows, strain)


def _wide(table: SheetTable, clock: ColumnHeading, wanted: Collection[str]) -> _Found:
    """A row for each step, and a column for each element. Columns that are not wanted may hold anything."""
    load = column(table, LOAD)
    others = [at for at in table.headings if at.text and at not in (clock, load, column(table, STEP))]
    for words, _row, numbers in _groups(table, clock, [at for at in others if folded(at.name) in wanted], [load]):
        for at in others:
            history = History(numbers[clock], numbers[at]) if at in numbers else None
            yield at.name, words[0], "", "", history, table.place(table.row, at)


def _groups(
    table: SheetTable, clock: ColumnHeading, strains: Sequence[ColumnHeading], keys: Sequence[ColumnHeading | None]
) -> Iterator[tuple[list[str], int, dict[ColumnHeading, Floats]]]:
    """For each set of rows that agree in `keys`: those words, the first row's number, and the numbers."""
    present = [key for key in keys if key]
    columns = table.read({clock: unit("s"), **{at: strain_unit(table, at) for at in strains}}, present)
    columns.raise_problems()
    if not len(columns.rows):
        raise error(_("the table has headings but no rows"), table.place())
    for at in strains:
        refuse_huge(table, columns, at)
    group = np.zeros(len(columns.rows), np.int64)
    for key in present:
        words = columns.words[key]
        if blank := [code for code, text in enumerate(words.texts) if not text]:
            row = int(columns.rows[np.isin(words.codes, blank).argmax()])
            raise error(_("must not be empty"), table.place(row, key))
        group = np.unique(group * len(words.texts) + words.codes, return_inverse=True)[1]
    order = np.argsort(group, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(group[order])) + 1):
        texts = [columns.words[key][rows[0]] if key else "" for key in keys]
        yield texts, int(columns.rows[rows[0]]), {at: values[rows] for at, values in columns.numbers.items()}
