"""Telling angles from pure numbers. Neither has a dimension, so that check would let degrees pass for radians."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.units import DEG, PURE, RAD, Unit
from mechbank.language.teacher import tr
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import Call, Expr, Name, Negative, Number, Product, Quotient, Sum, split_sign


def is_angle(expr: Expr, units: Mapping[str, Unit]) -> bool:
    """Whether it plainly is one. ``alpha/1[deg]`` and ``atan(x)*57.3`` are not: they are numbers of degrees."""
    match expr:
        case Name(name):
            return units.get(name) in (DEG, RAD)
        case Number(_, unit):
            return unit in (DEG, RAD)
        case Call(function):
            return function in ("asin", "acos", "atan")
        case Negative(inner):
            return is_angle(inner, units)
        case Quotient(inner, Number(parts, unit)):
            return unit == PURE and parts >= 1 and is_angle(inner, units)
        case Product((Number() as times, inner)) | Product((inner, Number() as times)):
            return times.unit == PURE and not _is_beyond_a_turn(times) and is_angle(inner, units)
        case Sum(terms):
            return any(is_angle(term, units) for term in terms)
    return False


def refuse_bare_degrees(angles: Sequence[Expr]) -> None:
    """Nobody means more than a full turn in radians."""
    for _, size in map(split_sign, angles):
        if _is_beyond_a_turn(size):
            raise MechbankError(tr("here {angle} would be taken for radians; write {angle}[deg]", angle=write(size)))


def refuse_bare_degrees_among(alike: Sequence[Expr], units: Mapping[str, Unit]) -> None:
    """For values that are added or compared: if one is an angle, all are."""
    if any(is_angle(part, units) for part in alike):
        refuse_bare_degrees(alike)


def _is_beyond_a_turn(size: Expr) -> bool:
    return isinstance(size, Number) and size.unit == PURE and size.value > math.tau
