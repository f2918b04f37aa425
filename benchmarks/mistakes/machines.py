"""Mistakes in drives, gears, bearings and joints."""

import re

from benchmarks.mistakes.kinds import factors_of, in_formulas, in_steps, is_named, is_number, mentions
from benchmarks.working import Mistake, NodeChange, local_name, with_formula, with_nodes
from mechbank.solvers.formula.tree import (
    ONE,
    Call,
    Expr,
    Name,
    Negative,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
    number,
    walk,
)
from mechbank.solvers.steps import Chain, Step


def _in_named(pattern: str, change: NodeChange) -> Mistake:
    """`change` is for the nodes of those steps alone whose names fit."""
    return in_steps(
        lambda step, chain: with_nodes(step, change) if re.fullmatch(pattern, local_name(step.name)) else None
    )


def _diameter_as_arm(step: Step, chain: Chain) -> Step | None:
    """F_t = T/d, and T = F·D for a wheel."""

    def whole_diameter(node: Expr) -> Expr | None:
        if not isinstance(node, Quotient):
            return None
        upper = factors_of(node.upper)
        if is_number(upper[0], 2) and is_named(upper[-1], "T", "M_t") and mentions(node.lower, "d", "D"):
            return node / 2
        if step.group == "pulleys" and is_number(node.lower, 2):
            return node.upper
        return None

    return with_nodes(step, whole_diameter)


def _speed_from_diameter(step: Step, chain: Chain) -> Step | None:
    """v = ω·d."""
    if local_name(step.name) == "v" and mentions(step.formula, "omega"):
        return with_formula(step, 2 * step.formula)
    return None


def _tooth_heights_exchanged(step: Step, chain: Chain) -> Step | None:
    """The tip and the root circle both grow by twice the clearance."""
    if step.rule or not re.fullmatch(r"d_[af]e?\d", local_name(step.name)):
        return None
    if "c" in names_in(step.formula):
        return with_formula(step, step.formula + 2 * Name("c") * Name("m"))
    root = next((each for each in chain.steps if each.name == step.name.replace("d_a", "d_f")), step)
    depth = 2.4 if any(is_number(node, 2.4) for node in walk(root.formula)) else 2.5

    def exchanged(node: Expr) -> Expr | None:
        return number(depth) if is_number(node, 2) else number(2) if is_number(node, depth) else None

    return with_nodes(step, exchanged)


def _times_efficiency(node: Expr) -> Expr | None:
    if isinstance(node, Quotient) and is_named(node.upper, "P") and mentions(node.lower, "eta"):
        return node.upper * node.lower
    return None


def _cone_angles_exchanged(node: Expr) -> Expr | None:
    return Call("atan", (ONE / node.arguments[0],)) if isinstance(node, Call) and node.function == "atan" else None


def _sine_for_tangent(node: Expr) -> Expr | None:
    return Call("sin", node.arguments) if isinstance(node, Call) and node.function == "tan" else None


def _roller_exponent(node: Expr) -> Expr | None:
    return node.base ** (number(10) / 3) if isinstance(node, Power) and is_number(node.exponent, 3) else None


def _leg_for_throat(node: Expr) -> Expr | None:
    return node / number(0.7) if isinstance(node, Product) and is_number(node.factors[0], 0.7) else None


def _holes_not_deducted(node: Expr) -> Expr | None:
    match node:
        case Sum((Name("b") as width, Negative(holes))) if mentions(holes, "d"):
            return width
    return None


def _single_shear(step: Step, chain: Chain) -> Step | None:
    return with_formula(step, step.formula / 2) if step.name == "P_sh" else None


def _flat_thread(node: Expr) -> Expr | None:
    return ONE if isinstance(node, Call) and node.function == "cos" else None


def _no_collar_friction(node: Expr) -> Expr | None:
    if isinstance(node, Product) and Name("f") in node.factors and Name("R") in node.factors:
        return number(0)
    return None


def _thread_alone(step: Step, chain: Chain) -> Step | None:
    is_screw = "psi" in chain.quantities and "phi" in chain.quantities
    return with_nodes(step, _no_collar_friction) if is_screw else None


MISTAKES = {
    "F_t = T/d": in_steps(_diameter_as_arm),
    "v = ω·d": in_steps(_speed_from_diameter),
    "addendum and dedendum exchanged": in_steps(_tooth_heights_exchanged),
    "power times efficiency": in_formulas(_times_efficiency),
    "cone angles exchanged": _in_named(r"delta_?[12]", _cone_angles_exchanged),
    "sine for tangent in gear forces": _in_named(r"F_[ra]1?", _sine_for_tangent),
    "a roller bearing's exponent for a ball bearing": _in_named(r"L|L_h", _roller_exponent),
    "a weld's leg for its throat": _in_named(r"l_sum|A_w", _leg_for_throat),
    "holes not deducted": in_formulas(_holes_not_deducted),
    "single shear for double": in_steps(_single_shear),
    "friction as in a square thread": _in_named("phi", _flat_thread),
    "friction under the nut left out": in_steps(_thread_alone),
}
