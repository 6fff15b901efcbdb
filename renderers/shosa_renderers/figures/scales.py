"""An axis's range and ticks, at round numbers."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike

from shosa.formula.arrays import Floats
from shosa_renderers.document.maths import Digits, Script
from shosa_renderers.figures.lettering import Label

#: Numbers beyond it are left out of a plot, so that no difference between two of them overflows.
LARGEST = 1e150


@dataclass(frozen=True)
class Axis:
    title: Label = ""
    #: An end that is not given follows the data, out to a round number. What lies outside is cut off.
    low: float | None = None
    high: float | None = None
    log: bool = False
    #: Values that the range must hold besides the data, such as zero.
    include: tuple[float, ...] = ()


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: tuple[tuple[float, Label], ...]
    log: bool = False

    def share(self, values: ArrayLike) -> Floats:
        """0 at the low end and 1 at the high end; NaN for what cannot be shown."""
        numbers, ends = drawable(values, self.log), np.array([self.low, self.high])
        if self.log:
            numbers, ends = np.log10(numbers), np.log10(ends)
        with np.errstate(over="ignore"):
            return np.asarray(np.clip((numbers - ends[0]) / (ends[1] - ends[0]), -1e9, 1e9))


def drawable(values: ArrayLike, log: bool) -> Floats:
    numbers = np.atleast_1d(np.asarray(values, dtype=np.float64))
    return np.where((np.abs(numbers) < LARGEST) & (numbers > 1 / LARGEST if log else True), numbers, np.nan)


def fit(axis: Axis, values: Floats, most: int) -> Scale:
    """The scale that shows `values` with at most about `most` intervals."""
    values = drawable(np.concatenate((values, axis.include)), axis.log)
    values = values[~np.isnan(values)]
    given_low, given_high = (
        None if end is None or np.isnan(drawable(end, axis.log)[0]) else float(end) for end in (axis.low, axis.high)
    )
    known = values if values.size else np.array([1.0, 10.0] if axis.log else [0.0, 1.0])
    low = float(known.min()) if given_low is None else given_low
    high = float(known.max()) if given_high is None else given_high
    if high - low <= max(1e-9 * max(abs(low), abs(high)), 1 / LARGEST):
        middle = high if given_low is None else low
        reach = abs(middle) / 10 if abs(middle) > 1 / LARGEST else 1.0
        keeps_high = given_high is not None and given_low is None
        low, high = middle - reach * (given_low is None), middle + reach * (not keeps_high)
        given_high = given_high if keeps_high else None
    return (_decades if axis.log else _even)(low, high, given_low is None, given_high is None, most)


def _even(low: float, high: float, free_low: bool, free_high: bool, most: int) -> Scale:
    rough = (high - low) / most
    power = math.floor(math.log10(rough))
    step = next(size for m in (1, 2, 5, 10) if (size := Decimal(m).scaleb(power)) >= rough * (1 - 1e-9)).normalize()
    first, last = low / float(step), high / float(step)
    start = math.floor(first + 1e-6) if free_low else math.ceil(first - 1e-6)
    stop = math.ceil(last - 1e-6) if free_high else math.floor(last + 1e-6)
    marks = [step * index for index in range(start, stop + 1)]
    order = max(map(abs, marks), default=step).adjusted()
    shared = 0 if -4 <= order < 6 else order // 3 * 3
    ticks = tuple((float(mark), _tick(mark, shared)) for mark in marks)
    return Scale(float(step * start) if free_low else low, float(step * stop) if free_high else high, ticks)


def _decades(low: float, high: float, free_low: bool, free_high: bool, most: int) -> Scale:
    start, stop = math.floor(math.log10(low) + 1e-9), math.ceil(math.log10(high) - 1e-9)
    stop = max(stop, start + 1)
    low, high = 10.0**start if free_low else low, 10.0**stop if free_high else high
    stride = math.ceil((stop - start) / most)
    multiples = (1, 2, 5) if 3 * (stop - start) <= most else (1,)
    marks = [Decimal(m).scaleb(power) for power in range(start, stop + 1, stride) for m in multiples]
    small = start >= -3 and stop <= 5
    ticks = tuple(
        (float(mark), _tick(mark, 0 if small else mark.adjusted(), bare=True))
        for mark in marks
        if low * (1 - 1e-9) <= float(mark) <= high * (1 + 1e-9)
    )
    return Scale(low, high, ticks, log=True)


def _tick(mark: Decimal, power: int, bare: bool = False) -> Label:
    if not mark:
        return "0"
    digits = f"{mark.scaleb(-power):f}".replace("-", "−")
    if not power:
        return digits
    scale = Script(Digits("10"), sup=Digits(str(power).replace("-", "−")))
    return scale if bare and digits == "1" else (f"{digits}×", scale)
