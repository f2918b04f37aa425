"""What a laboratory's procedure allows in the table of readings: a blank, a gauge that runs backwards, a mean."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechbank.inputs.errors import located
from mechbank.inputs.units import GRAVITY, Unit
from mechbank.solvers.choices import AtMost
from mechbank.solvers.formula.dimensions import dimension_of, require
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.tree import Expr, names_in

_MOST_AVERAGED = 6
"""Three places, each measured two ways. With more, nearly half of all invented numbers would pass for means."""
_NEWTONS_IN_A_KILOGRAM = (GRAVITY, 9.81, 9.8)
_NOISE = 1e-6


@dataclass(frozen=True)
class BlankRule:
    """What a reading stands for when the procedure lets it be left out."""

    value: Expr
    """A formula of the givens that come before the reading."""
    condition: tuple[Expr, Expr] | None
    """The first must not exceed the second, once the blanks are filled. Otherwise the reading is missing."""
    place: str

    @property
    def names(self) -> set[str]:
        """The givens and steps that it reads."""
        formulas = (self.value, *(self.condition or ()))
        return {name for formula in formulas for name in names_in(formula)}

    def check_dimensions(self, unit: Unit, units: Mapping[str, Unit]) -> None:
        with located(self.place):
            require(self.value, unit.dimension, units)
            if self.condition:
                low, high = self.condition
                dimension = dimension_of(low if names_in(low) else high, units)
                require(low, dimension, units)
                require(high, dimension, units)

    def applies(self, values: Mapping[str, float]) -> bool:
        """`values` are the givens and steps in SI."""
        if self.condition is None:
            return True
        return bool(AtMost().pick([evaluate(side, values) for side in self.condition]))


def runs_backwards(readings: Sequence[float]) -> bool:
    """Whether one gauge's readings, in the order taken, fall as the load rises. A lone one is counted from zero.

    Rises and falls are counted rather than added up, so that one miscopied reading does not turn the gauge round.
    """
    if len(readings) == 1:
        return readings[0] < 0
    rises = sum(later > earlier for earlier, later in pairwise(readings))
    falls = sum(later < earlier for earlier, later in pairwise(readings))
    return falls > rises


def is_too_fine(value: float, last_digit: float, division: float, unit: Unit) -> bool:
    """Whether no honest use of an instrument gives `value`. All three numbers are in `unit`.

    Honest are one digit more than the division, a mean of a few measurements, and newtons made from kilograms.
    """
    if last_digit >= division / 10 * (1 - _NOISE):
        return False
    grids = [division / count for count in range(1, _MOST_AVERAGED + 1)]
    if unit.dimension.force:
        grids += [division * newtons / 10 for newtons in _NEWTONS_IN_A_KILOGRAM]
    return not any(_is_on_grid(abs(value), last_digit, grid) for grid in grids)


def _is_on_grid(value: float, last_digit: float, grid: float) -> bool:
    """Whether a multiple of `grid` gives `value` when it is rounded, or when its further digits are cut off."""
    dropped = -math.remainder(value, grid)
    return -(0.5 + _NOISE) * last_digit <= dropped < (1 - _NOISE) * last_digit
