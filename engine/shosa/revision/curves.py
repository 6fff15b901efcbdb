"""Sweeps a value of a clause over one or two quantities, in one or more editions."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shosa.errors import Place, Problems, error, unknown
from shosa.evaluation.notes import refused
from shosa.evaluation.value import Value
from shosa.formula.arrays import Floats
from shosa.revision.curve_inputs import Setting, Subject, SweepTarget, SweptRange, read_span, with_unit
from shosa.text import Text, _, joined

POINTS, LINES = 201, 5
MOST_POINTS, MOST_LINES, MOST_IN_ALL = 100_001, 201, 2_000_000


@dataclass(frozen=True, eq=False)
class SweptCurve:
    """One curve: a subject along the first span, at one value of the second."""

    subject: Subject
    #: The index into the second span, if there is one.
    by: int | None
    #: In base units, with NaN where the clause gives no value.
    y: Floats
    #: The swept value, for its name, unit and notes.
    value: Value
    #: What was held fixed, under the subject's own names, as typed.
    given: Mapping[str, str]

    @property
    def provisional(self) -> bool:
        has_value = ~np.isnan(self.y)
        return any(note.kind == "unverified" and (rows & has_value).any() for note, rows in self.value.notes.items())

    @property
    def gaps(self) -> list[Text]:
        return [note.message for note in self.value.notes if note.refuses]

    @property
    def warnings(self) -> list[Text]:
        return [note.message for note in self.value.notes if note.kind == "warning"]


@dataclass(frozen=True, eq=False)
class Curves:
    x: SweptRange
    by: SweptRange | None
    swept: tuple[SweptCurve, ...]

    @property
    def provisional(self) -> bool:
        return any(curve.provisional for curve in self.swept)

    def as_dict(self) -> dict[str, object]:
        """What `curves --json` prints, in N and mm."""
        return {
            "x": self.x.as_dict(),
            "by": self.by.as_dict() if self.by else None,
            "provisional": self.provisional,
            "curves": [
                {
                    "edition": curve.subject.name,
                    "clause": curve.subject.clause.id,
                    "version": curve.subject.clause.version,
                    "value": curve.subject.value,
                    "unit": str(curve.subject.dimension),
                    "given": dict(curve.given),
                    "by": self.by.values[curve.by] if self.by and curve.by is not None else None,
                    "y": [None if math.isnan(point) else point for point in curve.y.tolist()],
                    "provisional": curve.provisional,
                    "gaps": [str(gap) for gap in curve.gaps],
                    "warnings": [str(warning) for warning in curve.warnings],
                }
                for curve in self.swept
            ],
        }


def sweep_curves(subjects: Sequence[Subject], over: Mapping[str, str], fixed: Mapping[str, str]) -> Curves:
    """`over` and `fixed` are as typed. A key such as "ell/L" lists what different clauses call one thing."""
    if not 1 <= len(over) <= 2:
        raise error(_("sweep over one or two names, each as NAME=FROM:TO or NAME=A,B,C"), Place("--over"))
    problems = Problems()
    spans: list[tuple[SweptRange, dict[Subject, SweepTarget]]] = []
    for subject in subjects:
        with problems.collect(Place(subject.name, field=subject.value)):
            if subject.dimension != subjects[0].dimension:
                raise error(_other_unit(subjects[0].value))
    for (names, text), count, most in zip(over.items(), (POINTS, LINES), (MOST_POINTS, MOST_LINES), strict=False):
        with problems.collect(Place("--over", field=names)):
            targets = _targets(subjects, names, everywhere=True)
            spans.append((read_span(targets[subjects[0]], text, count, most, numbers_only=not spans), targets))
    held = []
    for names, text in fixed.items():
        with problems.collect(Place(field=names)):
            targets = _targets(subjects, names, everywhere=False)
            held.append((targets, with_unit(text, next(iter(targets.values())))))
    problems.raise_any()
    (x, along), (by, across) = spans[0], spans[1] if len(spans) > 1 else (None, {})
    lines = list(range(len(by.values))) if by else [None]
    if len(x.values) * len(lines) * len(subjects) > MOST_IN_ALL:
        raise error(_("more points than the limit of {most}", most=f"{MOST_IN_ALL:,}"), Place("--over"))
    swept: list[SweptCurve] = []
    for subject in subjects:
        given = [(targets[subject], text) for targets, text in held if subject in targets]
        settings: list[Setting] = [*given, (along[subject], np.array(x.values))]
        typed = {target.name: text for target, text in given}
        with problems.collect(Place(subject.name, field=subject.clause.id)):
            own = []
            for line in lines:
                second = [(across[subject], by.typed[line])] if by and line is not None else []
                value = subject.evaluate([*settings, *second])
                y = np.where(refused(value.notes), np.nan, np.broadcast_to(value.data, len(x.values)))
                own.append(SweptCurve(subject, line, y, value, typed))
            if all(np.isnan(curve.y).all() for curve in own):
                causes = joined(dict.fromkeys(gap for curve in own for gap in curve.gaps), "; ", "；")
                raise error(_("{name} has no value anywhere in the sweep: {causes}", name=subject.value, causes=causes))
            swept += own
    problems.raise_any()
    return Curves(x, by, tuple(swept))


def _targets(subjects: Sequence[Subject], names: str, everywhere: bool) -> dict[Subject, SweepTarget]:
    """For each subject that has one of the names, the first that it has."""
    found: dict[Subject, SweepTarget] = {}
    for subject in subjects:
        if target := next(filter(None, map(subject.target, names.split("/"))), None):
            first = next(iter(found.values()), target)
            if target.unit and first.unit and target.unit.dimension != first.unit.dimension:
                raise error(_other_unit(first.name), Place(subject.name, field=target.name))
            found[subject] = target
        elif everywhere:
            hint = _("If the clauses name it differently, write NAME/OTHER.") if len(subjects) > 1 else ""
            message = joined(filter(None, [unknown(_("name"), names, subject.names), hint]))
            raise error(message, Place(subject.name, field=subject.clause.id))
    if not found:
        raise error(unknown(_("name"), names, (name for subject in subjects for name in subject.names)))
    return found


def _other_unit(first: str) -> Text:
    return _("this is not the same kind of quantity as {name}, so they cannot share an axis", name=first)
