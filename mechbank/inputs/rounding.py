"""Rounding for people to read. Python's own sends a half to the even digit, or where its binary form lies."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context

_TRUE_FIGURES = 12
"""Beyond these a computed value holds float noise: 2.675 is stored as 2.67499999999999982."""


def half_up(value: float, figures: int) -> float:
    """To so many significant figures, a half going away from zero, as on paper."""
    if not math.isfinite(value):
        return value
    rounded = Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(f"{value:.{max(figures, _TRUE_FIGURES)}g}")
    return float(rounded) + 0.0
