"""Numbers on which textbooks differ. A key uses the first reading; marking accepts every one."""

from __future__ import annotations

import math

Readings = tuple[float, float, float]


def _rounded_first(rounded: float, divisor: int) -> Readings:
    return (rounded, math.pi / divisor, 3.14 / divisor)


def _exact_first(rounded: float, divisor: int) -> Readings:
    return (math.pi / divisor, rounded, 3.14 / divisor)


CONSTANTS: dict[str, Readings] = {
    "pi": (math.pi, 3.14, 3.14),
    "k_Wp": _rounded_first(0.2, 16),
    "k_Jp": _rounded_first(0.1, 32),
    "k_W": _rounded_first(0.1, 32),
    "k_J": _rounded_first(0.05, 64),
    "pi_16": _exact_first(0.2, 16),
    "pi_32": _exact_first(0.1, 32),
    "pi_64": _exact_first(0.05, 64),
}
"""The section factors of a circle come in two spellings: ``k_Wp`` is 0.2 in the key, ``pi_16`` is π/16."""
