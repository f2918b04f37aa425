"""Rules for steps that pick a value rather than work it out: a standard size, a table row, a verdict.

A rule reads its step's inputs. Given the range over which honest rounding can move them, it knows every value that
a student could rightly have picked.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Literal

import numpy as np

from mechbank.inputs.units import Unit
from mechbank.language import Text, phrase
from mechbank.solvers.formula.evaluation import FLOAT_NOISE, Value

Ranges = Sequence[tuple[float, float]]
Direction = Literal["up", "down", "nearest", "either"]
_MOST_SIZES = 12


@dataclass(frozen=True, kw_only=True)
class Sizing:
    """A standard size for a needed value."""

    direction: Direction = "up"
    """With ``either`` the key takes the nearest size, and the one on the other side is right too."""
    under: float = 0.0
    over: float = 0.0
    """By what share the manual lets the needed value be lowered, or raised, before the size is picked."""

    @property
    def is_open(self) -> bool:
        """Whether the manual itself allows more than one size."""
        return self.direction == "either" or bool(self.under or self.over)

    def above(self, needed: Value) -> Value:
        raise NotImplementedError

    def below(self, needed: Value) -> Value:
        raise NotImplementedError

    def pick(self, inputs: Sequence[Value]) -> Value:
        noise = FLOAT_NOISE * abs(inputs[0])  # so that 75.00000000000001 mm stays 75
        above, below = self.above(inputs[0] - noise), self.below(inputs[0] + noise)
        if self.direction in ("up", "down"):
            return above if self.direction == "up" else below
        return np.where((inputs[0] + noise >= (above + below) / 2) | np.isnan(below), above, below)

    def admissible(self, ranges: Ranges) -> list[float]:
        low, high = ranges[0][0] * (1 - self.under), ranges[0][1] * (1 + self.over)
        if self.direction == "either":
            first, last = self.below(low * (1 + FLOAT_NOISE)), self.above(high * (1 - FLOAT_NOISE))
        else:
            first, last = self.pick([low]), self.pick([high])
        sizes = [float(self.above(low) if math.isnan(first) else first)]
        while not sizes[-1] >= last and not math.isnan(sizes[-1]) and len(sizes) < _MOST_SIZES:
            sizes.append(float(self.above(sizes[-1] + 1e-7 * (abs(sizes[-1]) or 1))))
        return [size for size in sizes if not math.isnan(size)]


@dataclass(frozen=True)
class Rounding(Sizing):
    """Sizes that repeat: with a period of 10 mm and endings 0, 2, 5, 8, 50.2 goes up to 52."""

    period: float
    endings: tuple[float, ...] = (0.0,)

    def _sizes(self, needed: Value, whole: Callable[[Value], Value]) -> list[Value]:
        return [np.round(whole((needed - end) / self.period) * self.period + end, 12) + 0.0 for end in self.endings]

    def above(self, needed: Value) -> Value:
        return reduce(np.minimum, self._sizes(needed, np.ceil))

    def below(self, needed: Value) -> Value:
        return reduce(np.maximum, self._sizes(needed, np.floor))


@dataclass(frozen=True)
class Series(Sizing):
    """Sizes from a list or a table's column, ascending. Where the rows have `labels`, students name the row."""

    values: tuple[float, ...]
    labels: tuple[str, ...] = ()
    column: str = ""
    """The symbol of the column that `values` come from."""

    def above(self, needed: Value) -> Value:
        return np.array([*self.values, math.nan])[np.searchsorted(self.values, needed)]

    def below(self, needed: Value) -> Value:
        found = np.array([math.nan, *self.values])[np.searchsorted(self.values, needed, side="right")]
        return np.where(np.isnan(needed), math.nan, found)

    def label(self, value: float) -> str:
        return self.labels[int(np.argmin(np.abs(np.array(self.values) - value)))]


@dataclass(frozen=True)
class Lookup:
    """A table's cell, from the first row whose key reaches the input: the key's width for this shaft."""

    keys: tuple[float, ...]
    values: tuple[float, ...]
    key_unit: Unit

    def _row(self, key: Value) -> Value:
        return np.searchsorted(self.keys, key - FLOAT_NOISE * abs(key))

    def pick(self, inputs: Sequence[Value]) -> Value:
        return np.array([*self.values, math.nan])[self._row(inputs[0])]

    def admissible(self, ranges: Ranges) -> list[float]:
        return list(self.values[self._row(ranges[0][0]) : self._row(ranges[0][1]) + 1])


@dataclass(frozen=True)
class Within:
    """Any value from the second input to the third is right; the key takes the first."""

    def pick(self, inputs: Sequence[Value]) -> Value:
        return inputs[0]

    def admissible(self, ranges: Ranges) -> list[float]:
        """They cannot be listed: a marker asks `admits` about the student's own value."""
        return []

    @staticmethod
    def admits(value: Value, ranges: Ranges) -> Value:
        return (ranges[1][0] - FLOAT_NOISE * abs(value) <= value) & (value <= ranges[2][1] + FLOAT_NOISE * abs(value))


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


Rule = Rounding | Series | Lookup | Within | AtMost | Largest
