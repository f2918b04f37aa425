"""A formula over values in their shown units (kN, mm) instead of SI, with as few conversion factors as it can have."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from mechbank.inputs.units import Unit
from mechbank.solvers.formula.dimensions import fixed_exponent
from mechbank.solvers.formula.functions import FUNCTIONS
from mechbank.solvers.formula.tree import (
    ZERO,
    Call,
    Expr,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
    number,
    product,
    total,
    walk,
)

FACTOR = "factor"
"""The call that marks a conversion in the result: ``factor(1000)``."""


def in_shown_units(expr: Expr, units: Mapping[str, Unit], result: Unit) -> Expr:
    return _converted(*_split(expr, units), result.scale)


def needs_conversion(expr: Expr, units: Mapping[str, Unit], result: Unit) -> bool:
    """Whether the shown numbers, put in as they are, miss the result. Degrees under a sine do not count."""
    scaled = in_shown_units(expr, units, result)
    factors = (node.arguments[0] for node in walk(scaled) if isinstance(node, Call) and node.function == FACTOR)
    return any(isinstance(factor, Number) and not math.isclose(factor.value, math.pi / 180) for factor in factors)


def _converted(expr: Expr, scale: float, wanted: float) -> Expr:
    factor = float(f"{scale / wanted:.14g}")
    return expr if math.isclose(factor, 1) or expr == ZERO else Call(FACTOR, (number(factor),)) * expr


def _split(expr: Expr, units: Mapping[str, Unit]) -> tuple[Expr, float]:
    """A formula over shown values, and the factor that takes its value to SI."""
    match expr:
        case Name(name):
            return expr, units[name].scale
        case Number(value, unit):
            return Number(value), unit.scale
        case Negative(operand):
            inner, scale = _split(operand, units)
            return -inner, scale
        case Sum(terms):
            aligned, scale = _aligned(terms, units)
            return total(aligned), scale
        case Product(factors):
            pairs = [_split(factor, units) for factor in factors]
            return product(inner for inner, _ in pairs), math.prod(scale for _, scale in pairs)
        case Quotient(upper, lower):
            (above, above_scale), (below, below_scale) = _split(upper, units), _split(lower, units)
            return above / below, above_scale / below_scale
        case Power(base, exponent) if not names_in(exponent):
            inner, scale = _split(base, units)
            return inner**exponent, scale ** float(fixed_exponent(exponent))
        case Power(base, exponent):
            return _in_si(base, units) ** _in_si(exponent, units), 1.0
        case Call("select", (position, *options)):
            aligned, scale = _aligned(options, units)
            return Call("select", (position, *aligned)), scale
        case Call(function, arguments) if FUNCTIONS[function].root == 1:
            aligned, scale = _aligned(arguments, units)
            return Call(function, tuple(aligned)), scale
        case Call(function, (argument,)) if root := FUNCTIONS[function].root:
            inner, scale = _split(argument, units)
            # The root of kN² is kN; that of kN/MPa has no unit to be shown in.
            if math.isclose(power := math.log10(scale) * root, round(power), abs_tol=1e-9):
                return Call(function, (inner,)), 10.0 ** round(power)
            return Call(function, (_converted(inner, scale, 1.0),)), 1.0
        case Call(function, arguments):
            return Call(function, tuple(_in_si(argument, units) for argument in arguments)), 1.0
    return expr, 1.0


def _in_si(expr: Expr, units: Mapping[str, Unit]) -> Expr:
    return _converted(*_split(expr, units), 1.0)


def _aligned(parts: Sequence[Expr], units: Mapping[str, Unit]) -> tuple[list[Expr], float]:
    pairs = [_split(part, units) for part in parts]
    common = next((scale for inner, scale in pairs if inner != ZERO), 1.0)
    return [_converted(inner, scale, common) for inner, scale in pairs], common
