"""Reading the givens whose `draw` is `near` a formula of others."""

from __future__ import annotations

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from mechbank.inputs.errors import MechbankError, choices_hint, located
from mechbank.inputs.fields import Field
from mechbank.inputs.units import Unit
from mechbank.language.teacher import tr
from mechbank.solvers.formula.dimensions import require
from mechbank.solvers.formula.tree import names_in
from mechbank.structures.fields import read_formula
from mechbank.variants.dependent_givens import DependentGiven


def is_dependent(item: Field) -> bool:
    return "draw" in item and isinstance(item["draw"].data, dict) and "near" in item["draw"]


def read_dependent_givens(items: Mapping[str, Field], units: Mapping[str, Unit]) -> tuple[DependentGiven, ...]:
    """Of these givens and hidden values, those that depend on others, each after those that it needs."""
    dependent = {name: _dependent(name, item["draw"], units) for name, item in items.items() if is_dependent(item)}
    needs = {name: (*names_in(given.near), *names_in(given.scatter)) for name, given in dependent.items()}
    try:
        return tuple(dependent[name] for name in TopologicalSorter(needs).static_order() if name in dependent)
    except CycleError as error:
        circle = error.args[1]
        items[circle[0]].fail(
            tr("these values are drawn from one another in a circle: {names}", names=", ".join(circle))
        )


def _dependent(name: str, draw: Field, units: Mapping[str, Unit]) -> DependentGiven:
    draw.only("near", "scatter", "step")
    formulas = []
    for item in (draw["near"], draw.get("scatter", 0)):
        formulas.append(read_formula(item, units[name]))
        with located(item.place):
            if unknown := [used for used in names_in(formulas[-1]) if used not in units]:
                hint = choices_hint(unknown[0], units)
                raise MechbankError(
                    tr("'{name}' is neither a given nor a hidden value; {hint}", name=unknown[0], hint=hint)
                )
            require(formulas[-1], units[name].dimension, units)
    step = draw["step"].number(units[name])
    if step < 0:
        draw["step"].fail(tr("the step cannot be negative"))
    return DependentGiven(name, formulas[0], formulas[1], step)
