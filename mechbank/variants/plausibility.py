"""The limits within which a lab's readings, and what follows from them, are physically plausible."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from mechbank.inputs.errors import either, located
from mechbank.inputs.units import Unit
from mechbank.language.teacher import tr, translation
from mechbank.solvers.formula.dimensions import require
from mechbank.solvers.formula.evaluation import FLOAT_NOISE, evaluate
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import Expr, number


@dataclass(frozen=True)
class Limit:
    """What a formula of givens and steps is expected to come to."""

    value: Expr
    unit: Unit
    why: str
    """For the teacher: what a breach means. The catalogue has those of the built-in labs."""
    place: str

    @property
    def formulas(self) -> tuple[Expr, ...]:
        return (self.value,)

    @property
    def conditions(self) -> tuple[tuple[Expr, Expr, str], ...]:
        """As a task's `require` has them, so that simulated readings keep within the limit too."""
        return ()

    def check_dimensions(self, units: Mapping[str, Unit]) -> None:
        with located(self.place):
            for formula in self.formulas:
                require(formula, self.unit.dimension, units)

    def breach(self, values: Mapping[str, float]) -> str:
        """What is wrong with these SI values; empty if nothing is."""
        found = self._in_unit(self.value, values)
        fault = self._fault(found, values)
        if not fault:
            return ""
        unit = f" {self.unit}" if self.unit.factors else ""
        why = f" ({translation(self.why)})" if self.why else ""
        return f"{write(self.value)} = {found:.4g}{unit} {fault}{why}"

    def _in_unit(self, formula: Expr, values: Mapping[str, float]) -> float:
        return float(evaluate(formula, values)) / self.unit.scale

    def _fault(self, found: float, values: Mapping[str, float]) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Between(Limit):
    low: float
    high: float
    """Both in `unit`."""

    @property
    def conditions(self) -> tuple[tuple[Expr, Expr, str], ...]:
        low, high = (number(end, self.unit) for end in (self.low, self.high))
        return (low, self.value, self.place), (self.value, high, self.place)

    def _fault(self, found: float, values: Mapping[str, float]) -> str:
        noise = FLOAT_NOISE * max(abs(self.low), abs(self.high))
        if self.low - noise <= found <= self.high + noise:
            return ""
        return tr("is outside {low:g} to {high:g}", low=self.low, high=self.high)


@dataclass(frozen=True)
class OneOf(Limit):
    """A setting that the procedure takes from a table. Where the table has no entry, any setting will do."""

    options: tuple[Expr, ...]
    within: float
    """How far from an option the setting may be, in `unit`."""

    @property
    def formulas(self) -> tuple[Expr, ...]:
        return (self.value, *self.options)

    def _fault(self, found: float, values: Mapping[str, float]) -> str:
        options = [self._in_unit(option, values) for option in self.options]
        allowed = [option for option in options if math.isfinite(option)]
        margin = self.within + FLOAT_NOISE * abs(found)
        if not allowed or any(abs(found - option) <= margin for option in allowed):
            return ""
        return tr("is not {options}", options=either(dict.fromkeys(f"{option:g}" for option in allowed)))
