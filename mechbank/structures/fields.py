"""Reading the fields of a scheme. Each size is a number in the field's own unit, or a formula."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from mechbank.inputs.errors import MechbankError, located
from mechbank.inputs.fields import Field
from mechbank.inputs.numbers import read_number
from mechbank.inputs.units import Unit, convert, read_unit
from mechbank.language.teacher import tr
from mechbank.solvers.choices import Rounding
from mechbank.solvers.formula.angles import is_angle
from mechbank.solvers.formula.dimensions import dimension_of, require
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import parse
from mechbank.solvers.formula.tree import Expr, Number, names_in, number, terms_of, total, walk

MAX_ITEMS = 60


def read_formula(field: Field, unit: Unit) -> Expr:
    """``6``, ``600 cm``, ``3*a`` or ``alpha - 180``: a bare number, alone or as a term, is in `unit`."""
    text = field.string()
    with located(field.place):
        if literal := _number_with_unit(text):
            value, typed = literal
            return number(convert(value, typed, unit) if typed.factors else value, unit)
        return total(number(_finite(term), unit) if _is_bare(term) else term for term in terms_of(parse(text)))


def _number_with_unit(text: str) -> tuple[float, Unit] | None:
    with suppress(MechbankError):
        value, typed = read_number(text)
        return value, read_unit(typed)
    return None


def _is_bare(term: Expr) -> bool:
    has_unit = any(isinstance(node, Number) and node.unit.factors for node in walk(term))
    return not (names_in(term) or has_unit or is_angle(term, {}))


def _finite(term: Expr) -> float:
    dimension_of(term, {})  # for its checks: only the value goes on from here
    value = float(evaluate(term, {}))
    if not abs(value) < 1e30:
        raise MechbankError(tr("this has no finite value"))
    return value


@dataclass(frozen=True)
class SizeReader:
    units: Mapping[str, Unit]
    """Of the givens."""
    later: frozenset[str] = frozenset()
    """The steps that a cross-section may use before they are worked out."""

    def read(self, field: Field, unit: Unit) -> Expr:
        expr = read_formula(field, unit)
        if not self.later.intersection(names_in(expr)):
            with located(field.place):
                require(expr, unit.dimension, self.units)
        return expr

    def optional(self, field: Field, key: str, unit: Unit) -> Expr | None:
        return self.read(field[key], unit) if key in field else None


def listed(field: Field, key: str) -> list[Field]:
    items = list(field.get(key, []))
    if len(items) > MAX_ITEMS:
        field[key].fail(tr("more than {limit} {key}", limit=MAX_ITEMS, key=key))
    return items


def read_name(field: Field) -> str:
    if not re.fullmatch(r"[^\W_]{1,12}", field.string()):
        field.fail(tr("a name is a few letters or digits, such as A"))
    return field.string()


def read_rounding(item: Field, unit: Unit) -> Rounding:
    """Sizes that repeat with the period `to`, and have the given `endings`."""
    period, endings = item["to"].number(unit), [ending.number(unit) for ending in item.get("endings", [0])]
    if period <= 0 or not endings:
        item["to"].fail(tr("the sizes need a positive period and at least one ending"))
    return Rounding(period * unit.scale, tuple(ending * unit.scale for ending in endings))


def has_repeats(names: Sequence[str]) -> bool:
    return len(set(names)) < len(names)
