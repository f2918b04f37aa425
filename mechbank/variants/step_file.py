"""Reading the `steps` of a task: formulas, choices, a solver's stages, and extra drawings."""

from __future__ import annotations

import re
from dataclasses import dataclass

from mechbank.inputs.errors import located
from mechbank.inputs.fields import Field
from mechbank.inputs.units import MM, MPA, Unit
from mechbank.solvers import standards
from mechbank.solvers.choices import AtMost, FirstAtLeast, RoundUp, Rule
from mechbank.solvers.diagrams import ShearDiagram
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.syntax import NAME, parse
from mechbank.solvers.formula.tree import Expr
from mechbank.solvers.steps import Step
from mechbank.variants.scheme_file import read_formula

_COMMON = ("name", "unit", "label", "symbol", "heading")


@dataclass(frozen=True)
class Instruction:
    action: Step | ShearDiagram | str
    """A string names a stage of the member's solver."""
    place: str


def read_instruction(item: Field) -> Instruction:
    if "solve" in item:
        return Instruction(item.only("solve")["solve"].string(), item.place)
    if "draw" in item:
        item.only("draw", "d", "bore", "tau")["draw"].one_of(["shear_stress"])
        sizes = read_formula(item["d"], MM), read_formula(item.get("bore", 0), MM)
        return Instruction(ShearDiagram(*sizes, read_formula(item["tau"], MPA)), item.place)
    unit = item.get("unit", "").unit()
    inputs, rule = _inputs_and_rule(item, unit)
    step = Step(
        quantity_name(item["name"].string(), item["name"]),
        unit,
        item.get("label", "").text(),
        item.get("symbol", "").string(),
        inputs=inputs,
        rule=rule,
        heading=item.get("heading", "").text(),
    )
    return Instruction(step, item.place)


def quantity_name(name: str, field: Field) -> str:
    if not re.fullmatch(NAME, name) or len(name) > 40:
        field.fail(f"'{name}' cannot be a name: use letters, digits and _, starting with a letter")
    if name in CONSTANTS:
        field.fail(f"'{name}' is the name of a built-in constant")
    return name


def _inputs_and_rule(item: Field, unit: Unit) -> tuple[tuple[Expr, ...], Rule | None]:
    if "round_up" in item:
        item.only(*_COMMON, "round_up", "to", "endings")
        period, endings = item["to"].number(unit), [ending.number(unit) for ending in item.get("endings", [0])]
        if period <= 0 or not endings:
            item["to"].fail("the series needs a positive period and at least one ending")
        rule = RoundUp(period * unit.scale, tuple(ending * unit.scale for ending in endings))
        return (read_formula(item["round_up"], unit),), rule
    if "at_least" in item:
        item.only(*_COMMON, "at_least", "table", "column")
        with located(item.place):
            column = standards.column(item["table"].string(), item["column"].string())
        labels = tuple(sorted(column, key=column.__getitem__))
        rows = FirstAtLeast(tuple(column[label] for label in labels), labels, item["column"].string())
        return (read_formula(item["at_least"], unit),), rows
    if "holds" in item:
        sides = re.split("<=|≤", item.only(*_COMMON, "holds")["holds"].string())
        if len(sides) != 2:
            item["holds"].fail("a condition is written 'left <= right'")
        with located(item["holds"].place):
            return tuple(map(parse, sides)), AtMost()
    return (read_formula(item.only(*_COMMON, "formula")["formula"], unit),), None
