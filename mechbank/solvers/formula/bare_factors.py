"""Finding π/16, π/32 and π/64 written out, where a student may rightly take 0.2, 0.1 or 0.05."""

from __future__ import annotations

from mechbank.inputs.units import PURE
from mechbank.solvers.formula.tree import Constant, Expr, Number, Product, Quotient, product, rewrite, walk

_PI = Constant("pi")
_DIVISORS = (16, 32, 64)


def has_bare_factor(formula: Expr) -> bool:
    return any(_named(node) is not node for node in walk(formula))


def with_named_factors(formula: Expr) -> Expr:
    """``16*T/(pi*d^3)`` becomes ``T/(pi_16*d^3)``, which has the same value and both conventions."""
    return rewrite(formula, _named)


def _named(node: Expr) -> Expr:
    """Only π on one side of a fraction line with 16, 32 or 64 on the other is taken for a section's factor."""
    if isinstance(node, Product):
        return _named_in_product(node)
    if not isinstance(node, Quotient):
        return node
    upper, lower = _factors(node.upper), _factors(node.lower)
    for with_pi, with_divisor in ((upper, lower), (lower, upper)):
        divisor = next((factor for factor in with_divisor if _is_divisor(factor)), None)
        if _PI in with_pi and isinstance(divisor, Number):
            with_pi[with_pi.index(_PI)] = Constant(f"pi_{divisor.value}")
            with_divisor.remove(divisor)
            return product(upper) / product(lower)
    return node


def _named_in_product(node: Product) -> Expr:
    """As in ``pi*(d^3/16)`` or ``16*(T/pi)``."""
    fractions = [factor for factor in node.factors if isinstance(factor, Quotient)]
    if not fractions:
        return node
    upper = product(factor.upper if isinstance(factor, Quotient) else factor for factor in node.factors)
    whole = Quotient(upper, product(fraction.lower for fraction in fractions))
    named = _named(whole)
    return node if named is whole else named


def _factors(expr: Expr) -> list[Expr]:
    return list(expr.factors) if isinstance(expr, Product) else [expr]


def _is_divisor(factor: Expr) -> bool:
    return isinstance(factor, Number) and factor.unit == PURE and factor.value in _DIVISORS
