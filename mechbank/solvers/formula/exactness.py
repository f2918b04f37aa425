"""What may be written for a count, a limit size or exact geometry, where being 1 % off is a mistake."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.formula.operations import Calculator, Node
from mechbank.solvers.formula.rounding import HAND_FIGURES, Span, last_place

_MOST_LOST = 0.1
"""Of the formula's smallest term. So 196.5 = 204 − 7.5 may be written 197, and 50.025 = 50 + 0.025 never 50."""
_MOST_PLACES = 8
_NUDGE = 1e-11
_FINER = np.repeat(10.0 ** np.arange(_MOST_PLACES), 2)
_NUDGES = np.tile((1 - _NUDGE, 1 + _NUDGE), _MOST_PLACES)
"""Each place comes twice: with the value nudged down, and nudged up."""


def roundings(shown: Value) -> np.ndarray:
    """A value rounded to three figures and to each finer place, but never beyond a whole number.

    The first axis runs along the roundings. A half goes either way.
    """
    coarsest = np.minimum(last_place(shown, HAND_FIGURES), 1.0)
    places = np.moveaxis(np.divide.outer(coarsest, _FINER), -1, 0)
    return np.asarray(np.rint(np.multiply.outer(_NUDGES, shown) / places) * places)


def exact_span(formula: Node, calculator: Calculator, value: np.ndarray, scale: float) -> Span:
    """From the least to the greatest rounding of `value` that keeps every term of its formula in sight."""
    written = roundings(value / scale) * scale
    most_lost = np.full(len(value), np.inf)
    for addition in _additions(formula):
        first, second = (np.abs(calculator(term)) for term in addition.operands)
        share = np.minimum(first, second) / np.abs(calculator(addition))
        most_lost = np.where(share > 0, np.fmin(most_lost, _MOST_LOST * share * np.abs(value)), most_lost)
    kept = np.where(np.abs(written - value) <= most_lost, written, value)
    return np.array((np.fmin(kept.min(axis=0), value), np.fmax(kept.max(axis=0), value)))


def _additions(node: Node) -> Iterator[Node]:
    if node.kind == "add":
        yield node
    for operand in node.operands:
        yield from _additions(operand)
