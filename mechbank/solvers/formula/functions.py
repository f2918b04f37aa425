"""The functions that a formula may call."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

import numpy as np


class Function(NamedTuple):
    apply: Callable[..., Any]
    variadic: bool = False
    root: Fraction | None = None
    """The power that the function raises its argument's unit to; None where the argument must be a pure number."""


def _select(position: Any, *options: Any) -> Any:
    return np.select([np.asarray(position == index) for index in range(1, len(options) + 1)], options, np.nan)


FUNCTIONS = {
    "sin": Function(np.sin),
    "cos": Function(np.cos),
    "tan": Function(np.tan),
    "asin": Function(np.arcsin),
    "acos": Function(np.arccos),
    "atan": Function(np.arctan),
    "exp": Function(np.exp),
    "ln": Function(np.log),
    "abs": Function(np.abs, root=Fraction(1)),
    "sqrt": Function(np.sqrt, root=Fraction(1, 2)),
    "cbrt": Function(np.cbrt, root=Fraction(1, 3)),
    "root4": Function(lambda value: np.sqrt(np.sqrt(value)), root=Fraction(1, 4)),
    "max": Function(lambda *values: reduce(np.maximum, values), variadic=True, root=Fraction(1)),
    "min": Function(lambda *values: reduce(np.minimum, values), variadic=True, root=Fraction(1)),
    "select": Function(_select, variadic=True, root=Fraction(1)),
}
"""``select(i, a, b, c)`` is the i-th of the rest, counting from 1."""

TRIGONOMETRIC = ("sin", "cos", "tan")
