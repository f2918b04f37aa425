"""How far a formula's value can move when it is worked by hand: interval arithmetic with rounding put in.

By hand, each term of a sum is written down to three figures, and a sine or cosine to two decimals.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.evaluation import FLOAT_NOISE, Value, apply, clean_sum, evaluate
from mechbank.solvers.formula.functions import TRIGONOMETRIC
from mechbank.solvers.formula.tree import Call, Constant, Expr, Name, Negative, Power, Product, Quotient, Sum, children

HAND_FIGURES = 3


class Interval(NamedTuple):
    low: Value
    high: Value


def hull(*values: Value) -> Interval:
    """The smallest interval that holds them all; a route that gives nan is ignored."""
    return Interval(reduce(np.fmin, values), reduce(np.fmax, values))


def last_place(value: Value, figures: int) -> Value:
    """The worth of the last digit when `value` is written to so many figures."""
    magnitude = np.abs(value) * (1 + FLOAT_NOISE)
    return np.where(magnitude > 0, 10.0 ** (np.floor(np.log10(np.maximum(magnitude, 1e-300))) + 1 - figures), 0.0)


def written_down(interval: Interval, scale: float = 1.0) -> Interval:
    """Widened by half the last digit, unless it is one number that three figures hold exactly."""
    low, high = interval.low / scale, interval.high / scale
    place = last_place(np.maximum(np.abs(low), np.abs(high)), HAND_FIGURES)
    digits = low / np.where(place > 0, place, 1.0)
    exact = (high - low <= 1e-6 * place) & (np.abs(digits - np.round(digits)) < 1e-6)
    margin = np.where(exact, 0.0, place / 2) * scale
    return Interval(interval.low - margin, interval.high + margin)


def by_hand(expr: Expr, known: Mapping[str, Interval], convention: int) -> Interval:
    if isinstance(expr, Name):
        return known[expr.name]
    parts = [by_hand(child, known, convention) for child in children(expr)]
    match expr:
        case Product():
            return reduce(_times, parts)
        case Negative():
            return Interval(-parts[0].high, -parts[0].low)
        case Sum(terms):
            rounded = [
                part if _is_copied(term) else written_down(part) for term, part in zip(terms, parts, strict=True)
            ]
            return Interval(clean_sum([part.low for part in rounded]), clean_sum([part.high for part in rounded]))
        case Quotient():
            return _times(parts[0], Interval(np.divide(1, parts[1].high), np.divide(1, parts[1].low)))
        case Power():
            base, exponent = parts
            return hull(*(np.power(b, e) for b in (*base, np.clip(0, *base)) for e in exponent))
        case Call(function):
            return _called(function, parts)
        case Constant(name):
            return Interval(CONSTANTS[name][convention], CONSTANTS[name][convention])
    value = evaluate(expr, {})
    return Interval(value, value)


def _is_copied(term: Expr) -> bool:
    """A given or an earlier result is copied as it stands, not rounded again."""
    return not children(term.operand if isinstance(term, Negative) else term)


def _times(first: Interval, second: Interval) -> Interval:
    return hull(*(a * b for a in first for b in second))


def _called(function: str, arguments: list[Interval]) -> Interval:
    ends = [apply(function, [argument[side] for argument in arguments]) for side in (0, 1)]
    if function in TRIGONOMETRIC:
        ends += [np.round(end, decimals) for end in ends for decimals in (2, 3)]
    elif function in ("abs", "sqrt", "root4"):
        ends.append(apply(function, [np.clip(0, *arguments[0])]))
    return hull(*ends)
