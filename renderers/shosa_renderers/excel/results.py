"""A row for each member and check, for CSV and for the workbook."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from shosa.edition.code import DesignCode
from shosa.formula.arrays import Floats, Indices
from shosa.formula.units import ONE
from shosa.formula.units import unit as unit_named
from shosa.job.result_columns import NUMBERS, VERDICTS, CheckColumn
from shosa.job.results import JobResult
from shosa.job.situations import situations_of
from shosa.job.verdicts import CheckResult
from shosa.tables.columns import TextColumn, chained, one_of_each, words_of
from shosa.text import _
from shosa_renderers.csv_text import csv_cells, csv_file, csv_lines

T = TypeVar("T")
STRESS = unit_named("N/mm2")
_HEADINGS = {
    "member": _("Member"),
    "check": _("Check", context="id"),
    "name": _("Name", context="check"),
    "clause": _("Clause"),
    "load": _("Load"),
    "position": _("Position"),
    "unit": _("Unit"),
    "verdict": _("Verdict"),
    "provisional": _("Provisional"),
    "remarks": _("Remarks", context="column"),
    "situation": _("Situation"),
}


class ResultRow(NamedTuple):
    member: str
    check: str
    name: str
    clause: str
    load: str
    position: str
    demand: float | None
    resistance: float | None
    unit: str
    stress: float | None
    limit: float | None
    ratio: float | None
    verdict: str
    provisional: str
    remarks: str
    situation: str

    def under(self, keys: Iterable[str]) -> list[str | float | None]:
        cells = self._asdict()
        return [cells[key] for key in keys]


def headings(code: DesignCode, lang: str) -> dict[str, str]:
    """By field of ResultRow. Only an edition that has stresses or situations has columns for them."""
    words = {key: text.to(lang) for key, text in {**_HEADINGS, **code.terms}.items()}
    for key in ("stress", "limit"):
        word = words.pop(key)
        words |= {key: f"{word} ({code.practical(STRESS).pretty})"} if code.compares_stresses else {}
    if not situations_of(code):
        del words["situation"]
    return {key: words[key] for key in ResultRow._fields if key in words}


#: A field for each of some rows: one text for all, a text for each, or a number for each with NaN for none.
CsvColumn = str | TextColumn | Floats


def result_rows(result: JobResult, lang: str) -> Iterator[ResultRow]:
    """Values are in the edition's practical units."""

    def rows(fields: Mapping[str, CsvColumn], count: int) -> list[ResultRow]:
        cells = (_cells(key, fields[key], count) for key in ResultRow._fields)
        return list(map(ResultRow._make, zip(*cells, strict=True)))

    return iter(_in_order(result, lang, rows))


def _cells(key: str, field: CsvColumn, count: int) -> Sequence[str | float | None]:
    if isinstance(field, str):
        return [None if key in NUMBERS else field] * count
    if isinstance(field, TextColumn):
        return field.at(slice(None))
    return [float(text) if text else None for text in _numerals(key, field)]


@np.errstate(invalid="ignore")
def _numerals(key: str, numbers: Floats) -> list[str]:
    """The ratio is not rounded. The others lose the last bits, which a change of unit leaves in doubt."""
    if key == "ratio" or ((np.round(numbers, 4) == numbers) & (np.abs(numbers) < 1e10)).all():
        texts = list(map(repr, numbers.tolist()))
        return ["" if text == "nan" else text for text in texts] if np.isnan(numbers).any() else texts
    texts = (("%.15g\n" * len(numbers)) % tuple(numbers.tolist())).split()
    for row in np.flatnonzero(~(np.abs(numbers - np.rint(numbers)) > 1e-13 * np.abs(numbers))).tolist():
        texts[row] = "" if texts[row] == "nan" else repr(float(texts[row]))
    return texts


def _in_order(result: JobResult, lang: str, rows: Callable[[Mapping[str, CsvColumn], int], list[T]]) -> list[T]:
    """`rows` makes those of one check from their fields. They come back member by member."""
    table = result.columns
    ids, found = [member.id for member in table.members], list[T]()
    for column in table.columns:
        fields = _fields(result.job.code, column, lang)
        found += rows({**fields, "member": TextColumn(column.members, ids)}, len(column.members))
    order = np.argsort(chained([column.members for column in table.columns]), kind="stable")
    return list(map(found.__getitem__, order.tolist()))


def _fields(code: DesignCode, column: CheckColumn, lang: str) -> dict[str, CsvColumn]:
    numbers: dict[str, CsvColumn] = dict.fromkeys(NUMBERS, "")
    unit, compares = code.practical(column.unit), ~np.isnan(column.values[:, 1:3]).all(axis=1)
    for name, values, own in zip(
        NUMBERS, column.values.T, (ONE, unit, unit, *[code.practical(STRESS)] * 2), strict=False
    ):
        numbers[name] = "" if np.isnan(values).all() else values / own.factor
    sorts, cases, positions = column.captions.sorts, column.captions.cases, column.captions.positions
    noted = list(column.results(one_of_each(column.noted)))
    return numbers | {
        "check": column.id,
        "name": column.label.to(lang),
        "clause": column.clause,
        "load": _picked([case.label.to(lang) if case and case.label else "" for case in cases], sorts),
        "position": words_of(positions) if any(positions) else "",
        "unit": unit.pretty if compares.all() else _picked(["", unit.pretty], np.asarray(compares, np.intp)),
        "verdict": _picked(VERDICTS, column.verdicts),
        "provisional": _picked([_("provisional").to(lang) * check.provisional for check in noted], column.noted),
        "remarks": _picked([remarks([check], lang) for check in noted], column.noted),
        "situation": _picked(
            [case.situation.name.to(lang) if case and case.situation else "" for case in cases], sorts
        ),
    }


def _picked(texts: Sequence[str], codes: Indices) -> CsvColumn:
    return texts[0] if len(set(texts)) == 1 else TextColumn(codes, texts)


def remarks(checks: Sequence[CheckResult], lang: str) -> str:
    """Why they could not be checked, their warnings, and what makes them provisional."""
    texts = [check.reason for check in checks if check.reason]
    notes = [note for check in checks for note in check.notes]
    texts += [note.message for note in notes if note.kind == "warning"]
    if clauses := ", ".join(dict.fromkeys(note.clause for note in notes if note.kind == "unverified")):
        texts.append(_("Rests on unverified values in {clauses}.", clauses=clauses))
    return " / ".join(dict.fromkeys(text.to(lang) for text in texts))


def results_csv(result: JobResult, lang: str) -> bytes:
    titles = headings(result.job.code, lang)
    # The rows stay as they are, so how another program's tables were read goes in a last column of the first.
    read = " / ".join(use.summary.to(lang) for use in result.job.tables if use.is_translated)

    def cells(key: str, field: CsvColumn) -> str | list[str]:
        if isinstance(field, TextColumn):
            if len(field.texts) > len(field.codes):
                return csv_cells(field.at(slice(None)))
            return TextColumn(field.codes, csv_cells(list(field.texts))).at(slice(None))
        return csv_cells(field) if isinstance(field, str) else _numerals(key, field)

    def lines(fields: Mapping[str, CsvColumn], count: int) -> list[str]:
        return csv_lines([*(cells(key, fields[key]) for key in titles), *[""] * bool(read)], count)

    head = ",".join(csv_cells([*titles.values(), *[_("Force tables").to(lang)] * bool(read)]))
    first, *rest = _in_order(result, lang, lines)
    return csv_file([head, first + csv_cells(read), *rest])
