"""Walks the trace of a single evaluation: what each value was made from, along the branches that were taken."""

from __future__ import annotations

import gc
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from shosa.evaluation.value import Chosen, Option, Read, Value


@dataclass(slots=True)
class Resolved:
    """How a value came about, with its cases and readings resolved."""

    #: The value at the end of the branches. Its `how` is neither Chosen (unless no case applied) nor Read.
    outcome: Value
    #: For each level of cases, outermost first: the options passed over, and the one taken.
    choices: tuple[tuple[tuple[Option, ...], Option | None], ...] = ()
    readings: tuple[Read, ...] = ()

    @property
    def conditions(self) -> tuple[Value, ...]:
        """The conditions that were tested, in order."""
        if not self.choices:
            return ()
        options = (option for passed, taken in self.choices for option in (*passed, taken) if option)
        return tuple(option.condition for option in options if option.condition)


def outcome_of(value: Value) -> Value:
    """The `outcome` of its derivation, which is found sooner alone."""
    how = value.how
    if isinstance(how, Chosen) and how.taken:
        assert isinstance(how.taken.outcome, Value)
        return outcome_of(how.taken.outcome)
    return outcome_of(how.value) if isinstance(how, Read) else value


def derivation(value: Value) -> Resolved:
    how = value.how
    if isinstance(how, Read):
        inner = derivation(how.value)
        return Resolved(inner.outcome, inner.choices, (how, *inner.readings))
    if not isinstance(how, Chosen):
        return Resolved(value)
    if how.taken is None:
        return Resolved(value, ((how.passed, None),))
    assert isinstance(how.taken.outcome, Value)
    inner, choice = derivation(how.taken.outcome), (how.passed, how.taken)
    return Resolved(inner.outcome, (choice, *inner.choices), inner.readings)


def sources(value: Value) -> list[Value]:
    """The values that this one directly rests on: those in its conditions, then those in its formula or its keys."""
    return list(value.how.sources)


def in_order(values: Iterable[Value], known: Container[Value] = ()) -> list[Value]:
    """These values and all that they rest on, each once, and each after its sources. `known` ones are passed over."""
    done: dict[Value, None] = {}

    def visit(value: Value) -> None:
        if value not in done and value not in known:
            for source in value.how.sources:
                visit(source)
            done[value] = None

    for value in values:
        visit(value)
    return list(done)


@contextmanager
def collected() -> Iterator[None]:
    """A trace refers to itself, so only the collector frees it. One that is made in here goes at once and cheaply."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        if was_enabled:
            gc.enable()
