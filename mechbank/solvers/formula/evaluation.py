"""The value of a formula in SI, for one variant (floats) or many at once (arrays)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.functions import FUNCTIONS, TRIGONOMETRIC
from mechbank.solvers.formula.tree import Call, Constant, Expr, Name, Negative, Number, Power, Product, Quotient, Sum

Value: TypeAlias = Any
"""A float, or a numpy array with an element for each variant."""

FLOAT_NOISE = 1e-11
"""A sum this much smaller than its terms is zero: a key of 3e-15 would be a wrong key."""


def evaluate(expr: Expr, values: Mapping[str, Value]) -> Value:
    """Division by zero and roots of negatives give inf or nan, for the caller to report."""
    with np.errstate(all="ignore"):
        return _value(expr, values)


def _value(expr: Expr, values: Mapping[str, Value]) -> Value:
    match expr:
        case Name(name):
            return values[name]
        case Product(factors):
            result = _value(factors[0], values)
            for factor in factors[1:]:
                result = result * _value(factor, values)
            return result
        case Number(value, unit):
            return value.numerator / value.denominator * unit.scale
        case Negative(operand):
            return 0.0 - _value(operand, values)
        case Sum(terms):
            return clean_sum([_value(term, values) for term in terms])
        case Quotient(upper, lower):
            return np.divide(_value(upper, values), _value(lower, values))
        case Power(base, exponent):
            return np.power(_value(base, values), _value(exponent, values))
        case Call(function, arguments):
            return apply(function, [_value(argument, values) for argument in arguments])
        case Constant(name):
            return CONSTANTS[name][0]
    raise TypeError(expr)


def clean_sum(terms: list[Value]) -> Value:
    result = sum(terms)
    return result * (abs(result) > FLOAT_NOISE * sum(map(abs, terms))) + 0.0


def apply(function: str, arguments: list[Value]) -> Value:
    result = FUNCTIONS[function].apply(*arguments)
    return result * (abs(result) > FLOAT_NOISE) + 0.0 if function in TRIGONOMETRIC else result
