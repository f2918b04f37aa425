"""The limits within which a lab's readings, and what follows from them, are physically plausible."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from mechbank.inputs.errors import located
from mechbank.inputs.units import Unit
from mechbank.solvers.formula.dimensions import require
from mechbank.solvers.formula.evaluation import FLOAT_NOISE, evaluate
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import Expr, number


@dataclass(frozen=True)
class Limit:
    value: Expr
    unit: Unit
    low: float
    high: float
    """Both in `unit`."""
    why: str
    """For the teacher: what a value outside the limits means."""
    place: str

    @property
    def conditions(self) -> tuple[tuple[Expr, Expr, str], ...]:
        """As a task's `require` has them, so that simulated readings keep within the limits too."""
        low, high = (number(end, self.unit) for end in (self.low, self.high))
        return (low, self.value, self.place), (self.value, high, self.place)

    def breach(self, values: Mapping[str, float], units: Mapping[str, Unit]) -> str:
        """What is wrong with these SI values; empty if nothing is."""
        with located(self.place):
            require(self.value, self.unit.dimension, units)
        found = float(evaluate(self.value, values)) / self.unit.scale
        noise = FLOAT_NOISE * max(abs(self.low), abs(self.high))
        if self.low - noise <= found <= self.high + noise:
            return ""
        unit, why = f" {self.unit}" * bool(self.unit.factors), f" ({self.why})" * bool(self.why)
        return f"{write(self.value)} = {found:.4g}{unit} is outside {self.low:g} to {self.high:g}{why}"
