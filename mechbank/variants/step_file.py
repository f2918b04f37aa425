"""Reading the `steps` of a task: formulas, choices, a solver's stages, and extra drawings."""

from __future__ import annotations

import re
from dataclasses import dataclass

from mechbank.inputs.errors import located
from mechbank.inputs.fields import Field
from mechbank.inputs.units import MM, MPA, Unit
from mechbank.solvers import standards
from mechbank.solvers.choices import AtMost, Direction, Lookup, Rounding, Rule, Series, Within
from mechbank.solvers.diagrams import ShearDiagram
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.syntax import NAME, parse
from mechbank.solvers.formula.tree import Expr
from mechbank.solvers.steps import Step
from mechbank.variants.scheme_file import read_formula

_COMMON = ("name", "unit", "label", "symbol", "heading")
_DIRECTIONS: dict[str, Direction] = {
    "round_up": "up",
    "round_down": "down",
    "round": "nearest",
    "round_either": "either",
}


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


def read_condition(field: Field) -> tuple[Expr, Expr]:
    """``a <= b`` or ``b >= a``, as (a, b)."""
    sides = re.split("(<=|≤|>=|≥)", field.string())
    if len(sides) != 3:
        field.fail("a condition is written 'left <= right'")
    with located(field.place):
        left, right = parse(sides[0]), parse(sides[2])
    return (left, right) if sides[1] in ("<=", "≤") else (right, left)


def _inputs_and_rule(item: Field, unit: Unit) -> tuple[tuple[Expr, ...], Rule | None]:
    for key, direction in _DIRECTIONS.items():
        if key in item:
            item.only(*_COMMON, key, "to", "endings", "series", "table", "column", "answer", "under", "over")
            return (read_formula(item[key], unit),), _sizing(item, unit, direction)
    if "look_up" in item:
        item.only(*_COMMON, "look_up", "table", "key", "column")
        keys, cells = _column(item, "key"), _column(item, "column", unit).cells
        rows = sorted(keys.cells.keys() & cells.keys(), key=lambda row: (keys.cells[row], row))
        rule = Lookup(tuple(keys.cells[row] for row in rows), tuple(cells[row] for row in rows), keys.unit)
        return (read_formula(item["look_up"], keys.unit),), rule
    if "choose" in item:
        item.only(*_COMMON, "choose", "from", "to")
        return tuple(read_formula(item[key], unit) for key in ("choose", "from", "to")), Within()
    if "holds" in item:
        return read_condition(item.only(*_COMMON, "holds")["holds"]), AtMost()
    return (read_formula(item.only(*_COMMON, "formula")["formula"], unit),), None


def _column(item: Field, key: str, unit: Unit | None = None) -> standards.Column:
    with located(item[key].place):
        column = standards.column(item["table"].string(), item[key].string())
    if unit is not None and unit.dimension != column.unit.dimension:
        item[key].fail(f"this column is in {column.unit}, and the step's unit is {unit}")
    return column


def _sizing(item: Field, unit: Unit, direction: Direction) -> Rounding | Series:
    under, over = (item.get(key, 0).number() for key in ("under", "over"))
    if "table" in item:
        cells = _column(item, "column", unit).cells
        rows = tuple(sorted(cells, key=cells.__getitem__))
        labels = rows if item.get("answer", "value").one_of(("value", "row")) == "row" else ()
        values = tuple(cells[row] for row in rows)
        return Series(values, labels, item["column"].string(), direction=direction, under=under, over=over)
    if "series" in item:
        if not (values := tuple(sorted({size.number(unit) * unit.scale for size in item["series"]}))):
            item["series"].fail("the series is empty")
        return Series(values, direction=direction, under=under, over=over)
    period, endings = item["to"].number(unit), [ending.number(unit) for ending in item.get("endings", [0])]
    if period <= 0 or not endings:
        item["to"].fail("the sizes need a positive period and at least one ending")
    sizes = period * unit.scale, tuple(ending * unit.scale for ending in endings)
    return Rounding(*sizes, direction=direction, under=under, over=over)
