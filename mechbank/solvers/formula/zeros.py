"""Striking zero givens out of a formula without breaking its dimension."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.units import Dimension, Unit
from mechbank.solvers.formula.dimensions import dimension_of
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.functions import FUNCTIONS
from mechbank.solvers.formula.tree import ZERO, Call, Expr, Power, names_in, rewrite, substitute


def without_zeros(expr: Expr, zero_for: Callable[[str], Expr | None], units: Mapping[str, Unit]) -> Expr:
    """A bare zero has no unit, so F₁² + 0² would add a pure number to a force squared. Such a zero takes its power or
    root with it; and where even that will not do, as in a denominator, the given stays."""
    struck = substitute(expr, zero_for)
    if struck in (expr, ZERO):
        return struck
    wanted = _dimension(expr, units)
    if wanted is not None and _dimension(struck, units) == wanted:
        return struck
    folded = rewrite(struck, _folded)
    if wanted is None or folded == ZERO or _dimension(folded, units) == wanted:
        return folded
    return expr


def _dimension(expr: Expr, units: Mapping[str, Unit]) -> Dimension | None:
    """None where it has none, or uses a step that is yet to be written."""
    try:
        return dimension_of(expr, units)
    except MechbankError:
        return None


def _folded(node: Expr) -> Expr:
    match node:
        case Power(base, exponent) if base == ZERO and not names_in(exponent) and evaluate(exponent, {}) > 0:
            return ZERO
        case Call(function, arguments) if FUNCTIONS[function].root is not None:
            values = arguments[1:] if function == "select" else arguments
            if all(value == ZERO for value in values):
                return ZERO
    return node
