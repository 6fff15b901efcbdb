"""Runs the examples that a clause carries."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from shosa.edition.clause import Clause
from shosa.edition.code import DesignCode
from shosa.edition.settings import with_settings
from shosa.errors import InputError, Problem, Problems
from shosa.evaluation.result import Evaluation, evaluate, scope_of
from shosa.evaluation.value import Value
from shosa.files.tree import Cursor
from shosa.formula.units import quantity
from shosa.text import _


@dataclass(frozen=True)
class ExampleResult:
    example: Cursor
    #: None if the clause refused the inputs.
    evaluation: Evaluation | None
    problems: tuple[Problem, ...]


def run_examples(code: DesignCode, clause: Clause) -> Iterator[ExampleResult]:
    for example in clause.content["examples"]:
        problems, evaluation = Problems(), None
        edition = with_settings(code, example["readings"], example["factors"], problems, Problems())
        try:
            evaluation = evaluate(edition, clause, example["given"])
        except InputError as caught:
            problems.found += () if example["refused"].data else caught.problems
        if evaluation is not None and example["refused"].data:
            problems.add(example.place, _("the clause should refuse these inputs, and does not"))
        for name, expected in example["expect"].items() if evaluation is not None else ():
            with problems.collect(expected.place):
                assert evaluation is not None
                _compare(scope_of(evaluation).value(name), expected, example["tolerance"].data)
        yield ExampleResult(example, evaluation, tuple(problems.found))


def _compare(value: Value, expected: Cursor, tolerance: float | None) -> None:
    """Without a relative `tolerance`, a number must be right to one unit of its last written digit."""
    if value.refusal:
        raise expected.error(value.refusal.message)
    found = value.data
    if isinstance(found, float):
        wanted = quantity(expected.data, value.unit)
        digits = str(expected.data).split()[0].replace(",", "")
        last = Decimal(digits).as_tuple().exponent if digits[-1].isdigit() else 0
        scale = abs(wanted / float(digits)) if digits[-1].isdigit() and wanted else value.unit.factor
        # A whole number such as 1 would otherwise pass anything from 0 to 2.
        unit = min(10.0 ** int(last) * scale, max(0.01 * abs(wanted), 1e-9))
        agrees = abs(found - wanted) <= (tolerance * abs(wanted) if tolerance else unit)
        found = f"{found / value.unit.factor:.7g} {value.unit.text}".strip()
    else:
        agrees = found == expected.data
    if not agrees:
        raise expected.error(
            _("the example expects {wanted}, the clause gives {found}", wanted=str(expected.data), found=str(found))
        )
