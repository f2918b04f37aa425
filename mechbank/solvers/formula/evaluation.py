"""The value of a formula in SI, for one variant (floats) or many at once (arrays)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.functions import FUNCTIONS, TRIGONOMETRIC
from mechbank.solvers.formula.tree import (
    Call,
    Constant,
    Expr,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
)

Value: TypeAlias = Any
"""A float, or a numpy array with an element for each variant."""

FLOAT_NOISE = 1e-11
"""A sum this much smaller than its terms is zero: a key of 3e-15 would be a wrong key."""


def evaluate(expr: Expr, values: Mapping[str, Value], known: dict[Expr, Value] | None = None) -> Value:
    """Division by zero and roots of negatives give inf or nan, for the caller to report.

    `known` remembers the parts that were worked out, for further formulas over the same values.
    """
    if type(expr) is Name:
        return values[expr.name]
    known = {} if known is None else known
    if expr in known:
        return known[expr]
    with np.errstate(all="ignore"):
        return _value(expr, values, known)


def _value(expr: Expr, values: Mapping[str, Value], known: dict[Expr, Value]) -> Value:
    # Every node of every formula comes through here: a `match`, or a list of a node's children, is twice as slow.
    if type(expr) is Name:
        return values[expr.name]
    if (result := known.get(expr)) is not None:
        return result
    if type(expr) is Product:
        result = _value(expr.factors[0], values, known)
        for factor in expr.factors[1:]:
            result = result * _value(factor, values, known)
    elif type(expr) is Sum:
        result = clean_sum([_value(term, values, known) for term in expr.terms])
    elif type(expr) is Negative:
        result = 0.0 - _value(expr.operand, values, known)
    elif type(expr) is Number:
        result = expr.value.numerator / expr.value.denominator * expr.unit.scale
    elif type(expr) is Quotient:
        result = _plain(np.divide(_value(expr.upper, values, known), _value(expr.lower, values, known)))
    elif type(expr) is Power:
        result = _plain(np.power(_value(expr.base, values, known), _value(expr.exponent, values, known)))
    elif type(expr) is Call:
        result = _plain(apply(expr.function, [_value(argument, values, known) for argument in expr.arguments]))
    else:
        assert type(expr) is Constant
        result = CONSTANTS[expr.name][0]
    known[expr] = result
    return result


def _plain(value: Value) -> Value:
    """Arithmetic on one of numpy's own floats is several times as slow as on Python's."""
    return float(value) if type(value) is np.float64 else value


def clean_sum(terms: list[Value]) -> Value:
    result = sum(terms)
    return result * (abs(result) > FLOAT_NOISE * sum(map(abs, terms))) + 0.0


def apply(function: str, arguments: list[Value]) -> Value:
    result = FUNCTIONS[function].apply(*arguments)
    return result * (abs(result) > FLOAT_NOISE) + 0.0 if function in TRIGONOMETRIC else result
