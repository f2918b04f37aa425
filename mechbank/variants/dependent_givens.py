"""Givens that are drawn near a formula of other values, so that a variant's numbers agree with one another."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from mechbank.inputs.units import Unit
from mechbank.solvers.formula.evaluation import Value, evaluate
from mechbank.solvers.formula.tree import Expr


@dataclass(frozen=True)
class DependentGiven:
    name: str
    near: Expr
    scatter: Expr
    """The most that the value strays from `near`, either way."""
    step: float
    """In its own unit, the value is a multiple of this: an instrument's division. Zero leaves it unrounded."""


@dataclass(frozen=True)
class DependentGivens:
    givens_in_order: tuple[DependentGiven, ...] = ()
    """Each comes after those that it depends on."""
    hidden: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """Values that are drawn but never shown, such as a specimen's true strength, and what each is drawn from."""
    units: Mapping[str, Unit] = field(default_factory=dict)

    def apply(self, drawn: Mapping[str, Value], noise: Callable[[], Value]) -> dict[str, Value]:
        """`drawn`, in its own units, with the dependent givens worked out. `noise` gives numbers from -1 to 1."""
        own = dict(drawn)
        values = {name: value * self.units[name].scale for name, value in own.items()}
        for given in self.givens_in_order:
            scale = self.units[given.name].scale
            value = (evaluate(given.near, values) + evaluate(given.scatter, values) * noise()) / scale
            if given.step:
                value = np.round(np.round(value / given.step) * given.step, 9) + 0.0
            own[given.name], values[given.name] = value, value * scale
        return own
