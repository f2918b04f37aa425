"""Rules for steps that pick a value rather than work it out: a standard size, a table row, a verdict.

A rule reads its step's inputs. Given the range over which honest rounding can move them, it knows every value that
a student could rightly have picked.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from mechbank.language import Text, phrase
from mechbank.solvers.formula.evaluation import FLOAT_NOISE, Value

Ranges = Sequence[tuple[float, float]]
_JUST_UNDER = 1 - FLOAT_NOISE  # so that 75.00000000000001 mm stays 75
_MOST_SIZES = 12


@dataclass(frozen=True)
class RoundUp:
    """The next size in a series that repeats: with a period of 10 mm and endings 0, 2, 5, 8, 50.2 becomes 52."""

    period: float
    endings: tuple[float, ...] = (0.0,)

    def pick(self, inputs: Sequence[Value]) -> Value:
        needed = inputs[0] * _JUST_UNDER
        sizes = (np.ceil((needed - ending) / self.period) * self.period + ending for ending in self.endings)
        return np.round(reduce(np.minimum, sizes), 12) + 0.0

    def admissible(self, ranges: Ranges) -> list[float]:
        low, high = ranges[0]
        sizes, last = [float(self.pick([low]))], self.pick([high])
        while sizes[-1] < last and len(sizes) < _MOST_SIZES:
            sizes.append(float(self.pick([sizes[-1] + self.period * 1e-6])))
        return sizes


@dataclass(frozen=True)
class FirstAtLeast:
    """The first row of a table that reaches what is needed. The step's value is that row's; students name the row."""

    values: tuple[float, ...]
    labels: tuple[str, ...]
    column: str
    """The symbol of the column that `values` come from."""

    def pick(self, inputs: Sequence[Value]) -> Value:
        return np.array([*self.values, math.nan])[np.searchsorted(self.values, inputs[0] * _JUST_UNDER)]

    def admissible(self, ranges: Ranges) -> list[float]:
        first, last = np.searchsorted(self.values, np.array(ranges[0]) * _JUST_UNDER)
        return list(self.values[first : last + 1])

    def label(self, value: float) -> str:
        return self.labels[int(np.argmin(np.abs(np.array(self.values) - value)))]


@dataclass(frozen=True)
class AtMost:
    """A verdict: 1 where the first input does not exceed the second, else 0."""

    def pick(self, inputs: Sequence[Value]) -> Value:
        return 1.0 * (inputs[0] - FLOAT_NOISE * abs(inputs[0]) <= inputs[1])

    def admissible(self, ranges: Ranges) -> list[float]:
        (least, most), (lowest_limit, highest_limit) = ranges
        return sorted({float(self.pick([least, highest_limit])), float(self.pick([most, lowest_limit]))})

    @staticmethod
    def word(value: float) -> Text:
        return phrase("yes" if value else "no")


@dataclass(frozen=True)
class Largest:
    """Which input is the largest, counting from 1; the first of equals."""

    def pick(self, inputs: Sequence[Value]) -> Value:
        stacked = np.array(np.broadcast_arrays(*inputs))
        top = stacked.max(axis=0)
        return 1.0 + np.argmax(stacked >= top - FLOAT_NOISE * abs(top), axis=0)

    def admissible(self, ranges: Ranges) -> list[float]:
        bar = max(low for low, _ in ranges)
        return [float(n) for n, (_, high) in enumerate(ranges, start=1) if high >= bar - FLOAT_NOISE * abs(bar)]


Rule = RoundUp | FirstAtLeast | AtMost | Largest
