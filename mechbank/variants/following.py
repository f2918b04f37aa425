"""Givens that are drawn near a formula of other values, so that a variant's numbers agree with one another."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

import numpy as np

from mechbank.inputs.errors import MechbankError, choices_hint, located
from mechbank.inputs.fields import Field
from mechbank.inputs.units import Unit
from mechbank.solvers.formula.dimensions import require
from mechbank.solvers.formula.evaluation import Value, evaluate
from mechbank.solvers.formula.tree import Expr, names_in
from mechbank.variants.readers.scheme_file import read_formula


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


def follows(item: Field) -> bool:
    return "draw" in item and isinstance(item["draw"].data, dict) and "near" in item["draw"]


def read_followers(items: Mapping[str, Field], units: Mapping[str, Unit]) -> tuple[Follower, ...]:
    """Of these givens and hidden values, those that follow others."""
    followers = {name: _follower(name, item["draw"], units) for name, item in items.items() if follows(item)}
    needs = {name: (*names_in(f.near), *names_in(f.scatter)) for name, f in followers.items()}
    try:
        return tuple(followers[name] for name in TopologicalSorter(needs).static_order() if name in followers)
    except CycleError as error:
        circle = error.args[1]
        items[circle[0]].fail(f"these values are drawn from one another in a circle: {', '.join(circle)}")


def _follower(name: str, draw: Field, units: Mapping[str, Unit]) -> Follower:
    draw.only("near", "scatter", "step")
    formulas = []
    for item in (draw["near"], draw.get("scatter", 0)):
        formulas.append(read_formula(item, units[name]))
        with located(item.place):
            if unknown := [used for used in names_in(formulas[-1]) if used not in units]:
                hint = choices_hint(unknown[0], units)
                raise MechbankError(f"'{unknown[0]}' is neither a given nor a hidden value; {hint}")
            require(formulas[-1], units[name].dimension, units)
    step = draw["step"].number(units[name])
    if step < 0:
        draw["step"].fail("the step cannot be negative")
    return Follower(name, formulas[0], formulas[1], step)
