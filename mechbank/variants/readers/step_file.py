"""Reading the `steps` of a task: formulas, choices, a solver's stages, and extra drawings."""

from __future__ import annotations

import re

from mechbank.inputs.errors import located
from mechbank.inputs.fields import Field
from mechbank.inputs.units import MM, MPA, Unit
from mechbank.language.teacher import tr
from mechbank.solvers.choices import AtMost, Rule
from mechbank.solvers.diagrams import ShearDiagram
from mechbank.solvers.explanations import Sentence
from mechbank.solvers.formula.conventions import CONSTANTS
from mechbank.solvers.formula.syntax import NAME, parse
from mechbank.solvers.formula.tree import Expr, Name
from mechbank.solvers.steps import MethodRole, Step
from mechbank.structures.fields import read_formula
from mechbank.variants.problem import Instruction
from mechbank.variants.readers.choice_file import read_choice, read_excerpt

_WORDING = ("label", "symbol", "heading", "condition", "conclusion")
_COMMON = ("name", "unit", *_WORDING, "weight", "exact", "prefixes", "minor_terms")
_MOST_WEIGHT = 1000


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
        before=(Sentence(item["condition"].text()),) if "condition" in item else (),
        after=(_conclusion(item["conclusion"], rule),) if "conclusion" in item else (),
        table=item.get("table", "").string(),
        excerpt=read_excerpt(item) if "show" in item else None,
        empirical=item.is_set("empirical"),
        alternatives=tuple(read_formula(formula, unit) for formula in item.get("also_right", [])),
        weight=_weight(item["weight"]) if "weight" in item else None,
        has_minor_terms=item.is_set("minor_terms"),
        exact=item.is_set("exact"),
        checks=Name(item["checks"].string()) if "checks" in item else None,
        prefixes=tuple(prefix.string() for prefix in item.get("prefixes", [])),
        force_method=_role(item),
    )
    return Instruction(step, item.place)


def _conclusion(field: Field, rule: Rule | None) -> Sentence:
    """A yes-or-no step has one for each answer."""
    if isinstance(rule, AtMost):
        field.only("yes", "no")
        return Sentence(field["yes"].text(), if_no=field["no"].text())
    return Sentence(field.text())


def _role(item: Field) -> MethodRole:
    """A task's own compatibility equation is marked as a solver's canonical equations are."""
    if "compatibility" not in item:
        return ""
    return "redundant" if item["compatibility"].one_of(["term", "redundant"]) == "redundant" else "unit_displacement"


def _weight(field: Field) -> float:
    if "%" in field.string() or not 0 <= field.number() <= _MOST_WEIGHT:
        field.fail(tr("a weight is a plain number from 0 to {limit}; an ordinary answer has 1", limit=_MOST_WEIGHT))
    return field.number()


def quantity_name(name: str, field: Field) -> str:
    if not re.fullmatch(NAME, name) or len(name) > 40:
        field.fail(tr("'{name}' cannot be a name: use letters, digits and _, starting with a letter", name=name))
    if name in CONSTANTS:
        field.fail(tr("'{name}' is the name of a built-in constant", name=name))
    return name


def read_condition(field: Field) -> tuple[Expr, Expr]:
    """``a <= b`` or ``b >= a``, as (a, b)."""
    sides = re.split("(<=|≤|>=|≥)", field.string())
    if len(sides) != 3:
        field.fail(tr("a condition is written 'left <= right'"))
    with located(field.place):
        left, right = parse(sides[0]), parse(sides[2])
    return (left, right) if sides[1] in ("<=", "≤") else (right, left)


def _inputs_and_rule(item: Field, unit: Unit) -> tuple[tuple[Expr, ...], Rule | None]:
    if choice := read_choice(item, unit, _COMMON):
        return choice
    if "holds" in item:
        return read_condition(item.only(*_COMMON, "holds", "checks")["holds"]), AtMost()
    item.only(*_COMMON, "formula", "empirical", "also_right", "compatibility")
    return (read_formula(item["formula"], unit),), None
