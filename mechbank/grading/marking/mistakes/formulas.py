"""Misremembered formulas, and units put into a formula unconverted."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from itertools import combinations
from string import digits

from mechbank.grading.marking.mistakes.loads import is_load
from mechbank.grading.marking.mistakes.trial import Mistake, Trial, formula_steps, names_read, short_name
from mechbank.grading.marking.mistakes.writing import DEGREES, is_radial
from mechbank.inputs.units import RAD_PER_S, M, read_unit
from mechbank.solvers.formula.evaluation import apply
from mechbank.solvers.formula.functions import TRIGONOMETRIC
from mechbank.solvers.formula.operations import Change, Node
from mechbank.solvers.formula.tree import (
    Call,
    Constant,
    Expr,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Sum,
    names_in,
    number,
    rewrite,
    terms_of,
    total,
    walk,
)
from mechbank.solvers.steps import Quantity, Step
from mechbank.solvers.working import Plan

_PI = Constant("pi")
_INVERSE = ("asin", "acos", "atan")
_RPM, _INERTIA = read_unit("rpm"), read_unit("m^4")
_OTHER_SECTION = (
    {"k_Wp": 0.5, "k_Jp": 0.5, "pi_16": 0.5, "pi_32": 0.5},
    {"k_W": 2.0, "k_J": 2.0, "pi_32": 2.0, "pi_64": 2.0},
)
"""An axial constant for a polar one, and the reverse. π/32 is in both W and Jp."""
_OTHER_THEORY = {Fraction(3, 4): 4 / 3, Fraction(3): 4 / 3, Fraction(1): 3 / 4, Fraction(4): 3 / 4}
"""By the coefficient of T² or τ²: what the other of the third and fourth theories makes of that term."""


def area_without_quarter(plan: Plan) -> Iterator[Trial]:
    """A = πd², and the diameter found from it."""

    def with_whole_pi(formula: Expr) -> Expr:
        return rewrite(formula, lambda part: 4 * part if part == _PI else part)

    edited = {}
    for step in formula_steps(plan):
        parts = list(walk(step.formula))
        is_area = any(_is_square(part) or _is_root(part) for part in parts)
        if is_area and _PI in parts and number(4) in parts and not isinstance(step.formula, Sum):
            edited[step.name] = with_whole_pi
    yield Trial(Mistake("area"), edited=edited)


def radius_used_for_diameter(plan: Plan) -> Iterator[Trial]:
    radial = list(names_read(plan, is_radial))
    cells = (line.step for line in plan.lines if line.step.rule and line.column is None)
    radial += [plan.operations.node("name", detail=step.name) for step in cells if is_radial(step)]
    for factor in (0.5, 2.0):
        yield Trial(Mistake("radius"), scaled=dict.fromkeys(radial, factor))


def section_constants(plan: Plan) -> Iterator[Trial]:
    constants = [node for node in plan.operations.nodes.values() if node.kind == "constant"]
    for factors in _OTHER_SECTION:
        scaled = {node: factors[node.detail] for node in constants if node.detail in factors}
        yield Trial(Mistake("section"), scaled=scaled)


def trigonometry(plan: Plan) -> Iterator[Trial]:
    def called(function: str, angle: Node, factor: float = 1.0) -> Change:
        return lambda calculator, _: apply(function, [calculator(angle) * factor])

    calls = [node for node in plan.operations.nodes.values() if node.kind == "call" and node.detail in TRIGONOMETRIC]
    in_radian_mode = {node: called(node.detail, node.operands[0], DEGREES) for node in calls}
    angles = [node for node in plan.operations.nodes.values() if node.kind == "call" and node.detail in _INVERSE]
    yield Trial(
        Mistake("degrees", scope="calculator"), scaled=dict.fromkeys(angles, 1 / DEGREES), changed=in_radian_mode
    )
    other = {"sin": "cos", "cos": "sin"}
    swapped = {node: called(other[node.detail], node.operands[0]) for node in calls if node.detail in other}
    yield Trial(Mistake("sine"), changed=swapped)


def unconverted_units(plan: Plan) -> Iterator[Trial]:
    """A number goes into the formula as it stands, though the formula needs it in another unit."""
    twists = names_read(plan, lambda quantity: quantity.unit.factors == (("deg", 1), ("m", -1)))
    yield Trial(Mistake("twist_in_degrees"), scaled=dict.fromkeys(twists, DEGREES))

    speeds = names_read(plan, lambda quantity: quantity.unit.dimension == _RPM.dimension)
    for unit, factor in ((_RPM, 30 / math.pi), (RAD_PER_S, math.pi / 30)):
        in_unit = [node for node, quantity in speeds.items() if quantity.unit == unit]
        yield Trial(Mistake("rpm"), scaled=dict.fromkeys(in_unit, factor))

    forces = names_read(plan, is_load)
    for power in (-6, -3, 3):
        yield Trial(Mistake("power_of_ten", scope=str(power)), scaled=dict.fromkeys(forces, 10.0**power))

    lengths = names_read(plan, lambda quantity: len(quantity.unit.factors) == 1)
    for atom, mistake, factor in (
        ("m", Mistake("power_of_ten", scope="m"), 1e-3),
        ("mm", Mistake("power_of_ten", scope="mm"), 1e3),
        ("mm", Mistake("centimetres"), 10.0),
        ("cm", Mistake("centimetres"), 0.1),
    ):
        units = {node: quantity.unit.factors[0] for node, quantity in lengths.items()}
        yield Trial(mistake, scaled={node: factor**power for node, (name, power) in units.items() if name == atom})


def strength_theories(plan: Plan) -> Iterator[Trial]:
    other_theory: dict[Node, float] = {}
    for step in formula_steps(plan):
        for root in filter(_is_root, walk(step.formula)):
            assert isinstance(root, Call)
            twisting = terms_of(root.arguments[0])[-1]
            if coefficient := _coefficient_of_torsion(step, twisting, plan):
                other_theory[plan.operations.of(twisting)] = _OTHER_THEORY[coefficient]
    yield Trial(Mistake("theory"), scaled=other_theory, is_subtle=True)
    yield Trial(Mistake("no_torsion"), scaled=dict.fromkeys(other_theory, 0.0), is_subtle=True)


def _coefficient_of_torsion(step: Step, term: Expr, plan: Plan) -> Fraction | None:
    """Of the last term under a root, if that is the torsion in an equivalent moment or stress."""
    if step.unit.dimension.force != 1 or not any(map(_is_square, walk(term))):
        return None
    if isinstance(term, Product) and isinstance(term.factors[0], Number) and len(term.factors) == 2:
        return term.factors[0].value if term.factors[0].value in _OTHER_THEORY else None
    read = [plan.chain.quantities[name] for name in names_in(term)]
    is_torque = all(isinstance(quantity, Step) and quantity.group in ("T", "largest") for quantity in read)
    return Fraction(1) if step.group == "Meq" and is_torque else None


def no_parallel_axis_term(plan: Plan) -> Iterator[Trial]:
    scaled = {}
    for step in formula_steps(plan):
        if step.unit.dimension == _INERTIA.dimension and isinstance(step.formula, Sum):
            for term in step.formula.terms:
                if isinstance(term, Product) and _is_square(term.factors[-1]):
                    scaled[plan.operations.of(term)] = 0.0
    yield Trial(Mistake("parallel_axis"), scaled=scaled)


def not_accumulated(plan: Plan) -> Iterator[Trial]:
    """Each displacement or angle is given as its own segment's deformation alone."""

    def last_term(formula: Expr) -> Expr:
        return total(terms_of(formula)[-1:])

    summed = [step for step in formula_steps(plan) if step.group in ("u", "phi") and not step.of_extremum]
    yield Trial(Mistake("not_accumulated"), edited={step.name: last_term for step in summed})


def tooth_heights(plan: Plan) -> Iterator[Trial]:
    """With the addendum and the dedendum exchanged, both diameters come out half a module too large."""
    edited: dict[str, Callable[[Expr], Expr]] = {}
    for step in formula_steps(plan):
        modules = [name for name in names_in(step.formula) if short_name(plan.chain.quantities[name]) == "m"]
        if modules and step.unit.dimension == M.dimension and short_name(step).startswith(("d_a", "d_f")):
            edited[step.name] = partial(Expr.__add__, Name(modules[0]) / 2)
    yield Trial(Mistake("tooth_height"), edited=edited, is_subtle=True)


def hollow_section(plan: Plan) -> Iterator[Trial]:
    """The area's 1 − α² stands in a ring's section constant, for 1 − α⁴."""

    def squared(ratio: Node) -> Change:
        return lambda calculator, _: calculator(ratio) ** 2

    changed = {}
    for step in formula_steps(plan):
        for part in walk(step.formula):
            last = part.terms[-1] if isinstance(part, Sum) and part.terms[0] == number(1) else None
            if isinstance(last, Negative) and isinstance(last.operand, Power) and last.operand.exponent == number(4):
                changed[plan.operations.of(last.operand)] = squared(plan.operations.of(last.operand.base))
    yield Trial(Mistake("hollow_section"), changed=changed, is_subtle=True)


def swapped_lengths(plan: Plan) -> Iterator[Trial]:
    """Two lengths of one letter, such as l₁ and l₃, are each put where the other belongs."""

    def instead(name: str) -> Change:
        return lambda calculator, _: calculator.values[name]

    def is_given_length(quantity: Quantity) -> bool:
        return not isinstance(quantity, Step) and quantity.unit.dimension == M.dimension

    lengths = names_read(plan, is_given_length)
    for (first, one), (second, other) in combinations(lengths.items(), 2):
        if one.name.rstrip(digits) == other.name.rstrip(digits):
            changed = {first: instead(other.name), second: instead(one.name)}
            yield Trial(Mistake("swapped", f"{one.name}, {other.name}"), changed=changed, needs_two_answers=True)


def holes_not_deducted(plan: Plan) -> Iterator[Trial]:
    """A width less so many diameters, as in ``b - 2*d``, is taken whole."""

    def is_diameter(term: Expr) -> bool:
        return any(is_radial(plan.chain.quantities[name]) for name in names_in(term))

    scaled = {}
    for step in formula_steps(plan):
        for part in walk(step.formula):
            if isinstance(part, Sum) and len(part.terms) == 2 and part is not step.formula:
                width, holes = part.terms
                is_width = isinstance(width, Name) and not is_diameter(width)
                if is_width and isinstance(holes, Negative) and is_diameter(holes):
                    scaled[plan.operations.of(holes)] = 0.0
    yield Trial(Mistake("holes"), scaled=scaled)


def _is_square(part: Expr) -> bool:
    return isinstance(part, Power) and part.exponent == number(2)


def _is_root(part: Expr) -> bool:
    return isinstance(part, Call) and part.function == "sqrt"
