"""Givens that are drawn near a formula of other values, so that a variant's numbers agree with one another."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from mechbank.inputs.units import Unit
from mechbank.solvers.formula.evaluation import Value, evaluate
from mechbank.solvers.formula.tree import Expr


@dataclass(frozen=True)
class Follower:
    name: str
    near: Expr
    scatter: Expr
    """The most that the value strays from `near`, either way."""
    step: float
    """In its own unit, the value is a multiple of this: an instrument's division. Zero leaves it unrounded."""


@dataclass(frozen=True)
class Following:
    followers: tuple[Follower, ...] = ()
    """Each comes after those that it depends on."""
    hidden: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """Values that are drawn but never shown, such as a specimen's true strength, and what each is drawn from."""
    units: Mapping[str, Unit] = field(default_factory=dict)

    def apply(self, drawn: Mapping[str, Value], noise: Callable[[], Value]) -> dict[str, Value]:
        """`drawn`, in its own units, with the followers worked out. `noise` gives numbers from -1 to 1."""
        own = dict(drawn)
        values = {name: value * self.units[name].scale for name, value in own.items()}
        for follower in self.followers:
            scale = self.units[follower.name].scale
            value = (evaluate(follower.near, values) + evaluate(follower.scatter, values) * noise()) / scale
            if follower.step:
                value = np.round(np.round(value / follower.step) * follower.step, 9) + 0.0
            own[follower.name], values[follower.name] = value, value * scale
        return own
