"""Mistakes with loads and heating: one left out or reversed, a resultant and its arm, a couple given an arm."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from mechbank.grading.marking.mistakes.trial import Mistake, Trial, formula_steps, names_read
from mechbank.inputs.names import unprefixed
from mechbank.inputs.units import KN, KN_M, KN_PER_M, PURE, M, read_unit
from mechbank.solvers.diagrams import Diagram
from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.formula.operations import Calculator, Change, Node
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import (
    Expr,
    Name,
    Number,
    Power,
    Product,
    Quotient,
    names_in,
    number,
    product,
    split_sign,
    substitute,
    terms_of,
    walk,
)
from mechbank.solvers.steps import Quantity
from mechbank.solvers.working import Plan
from mechbank.structures.member.layout import MemberLayout
from mechbank.structures.member.loads import Couple, LinearLoad, UniformLoad
from mechbank.variants.problem import Part, Problem

_METRE = number(1, M)
_KELVIN = read_unit("K")


def left_out_or_reversed(problem: Problem, plan: Plan) -> Iterator[Trial]:
    sizes = _load_sizes(problem, plan)
    for size, is_couple in sizes.items():
        # Where F and 2F both act, what is done to F must not reach 2F.
        multiples = [other for other in sizes if other != size and size in walk(other)]
        spared = {plan.operations.of(other): _unchanged(plan.operations.of(other)) for other in multiples}
        subject = write(size, lambda part: unprefixed(part.name) if isinstance(part, Name) else None)
        for mistake, factor in (("load", 0.0), ("couple_sign" if is_couple else "load_direction", -1.0)):
            yield Trial(Mistake(mistake, subject), scaled={plan.operations.of(size): factor}, changed=spared)
            if spared:
                yield Trial(Mistake(mistake, subject), scaled={plan.operations.of(size): factor})


def _unchanged(node: Node) -> Change:
    return lambda calculator, _: Calculator(calculator.values)(node)


def _load_sizes(problem: Problem, plan: Plan) -> dict[Expr, bool]:
    """Each load's size without its sign, and whether it is a couple or a torque."""
    sizes: dict[Expr, bool] = {Name(given.name): _is_moment(given) for given in plan.chain.givens if is_load(given)}
    for part in problem.parts:
        reactions = {step.name for _, step in part.reactions}
        loads = [*part.layout.scheme.loads] if part.layout else []
        loads += [load for drawing in part.diagrams if isinstance(drawing, Diagram) for load in drawing.loads]
        for load in loads:
            for size in load.sizes:
                if names_in(size) and reactions.isdisjoint(names_in(size)):
                    sizes[split_sign(size)[1]] = load.is_couple
    return {size: is_couple for size, is_couple in sizes.items() if plan.read.issuperset(names_in(size))}


def is_load(quantity: Quantity) -> bool:
    """A force, a force on a metre, a moment or a power."""
    force, length, time, _ = map(float, quantity.unit.dimension)
    return force == 1 and (length, time) in ((-1, 0), (0, 0), (1, 0), (1, -1))


def _is_moment(quantity: Quantity) -> bool:
    return quantity.unit.dimension == KN_M.dimension


def distributed(plan: Plan) -> Iterator[Trial]:
    as_force: dict[Node, Change] = {}
    arm_to_end: dict[int, dict[Node, Change]] = {1: {}, -1: {}}
    for load, resultant, whole in _resultants(plan):
        as_force[resultant] = partial(_intensity_alone, load)
        if whole is not resultant:
            for side, changes in arm_to_end.items():
                changes[whole] = partial(_arm_to_end, side, load, resultant)
    yield Trial(Mistake("q_as_force"), changed=as_force)
    for changes in arm_to_end.values():
        yield Trial(Mistake("arm"), changed=changes)


def derived_intensity_as_force(problem: Problem, plan: Plan) -> Iterator[Trial]:
    """Where the only load is written as ``2*P/l``, its length has cancelled out of every formula."""
    for part in problem.parts:
        loads = part.layout.scheme.loads if part.layout else ()
        if len(loads) != 1 or not isinstance(load := loads[0], UniformLoad):
            continue
        length = plan.operations.of((load.end - load.start) / _METRE)
        forces = names_read(plan, lambda quantity: quantity.unit.dimension == KN.dimension)
        changed = {node: partial(_over, length) for node in forces if node.detail in names_in(load.size)}
        yield Trial(Mistake("q_as_force"), changed=dict(changed))


def _over(length: Node, calculator: Calculator, force: Value) -> Value:
    return force / calculator(length)


def _resultants(plan: Plan) -> Iterator[tuple[Node, Node, Node]]:
    """For each product ``q·length`` or ``q·length·arm``: its ``q``, its ``q·length``, and the whole."""
    intensities = {Name(name) for name, unit in plan.chain.units.items() if unit.dimension == KN_PER_M.dimension}
    if not intensities:
        return
    formulas = (formula for step in formula_steps(plan) for formula in (step.formula, *step.other_routes))
    for factors in dict.fromkeys(p.factors for formula in formulas for p in walk(formula) if isinstance(p, Product)):
        sized = [n for n, factor in enumerate(factors) if not (isinstance(factor, Number) and factor.unit == PURE)]
        if len(sized) > 1 and factors[sized[0]] in intensities and not isinstance(factors[sized[1]], Power):
            ends = (sized[0] + 1, sized[1] + 1, len(factors))
            load, resultant, whole = (plan.operations.of(product(factors[:end])) for end in ends)
            yield load, resultant, whole


def _intensity_alone(load: Node, calculator: Calculator, _resultant: Value) -> Value:
    return calculator(load)


def _arm_to_end(side: int, load: Node, resultant: Node, calculator: Calculator, moment: Value) -> Value:
    """The arm is measured to the load's far or near end, not to its middle."""
    force = calculator(resultant)
    length = np.abs(force / calculator(load))
    return moment + side * np.sign(moment) * np.abs(force) * length / 2


def triangular(problem: Problem, plan: Plan) -> Iterator[Trial]:
    """The resultant is written ``q·l/2``, and its arm has a term ``l/3`` or ``2·l/3``."""
    loads = (load for part in problem.parts if part.layout for load in part.layout.scheme.loads)
    heights = {split_sign(size)[1] for load in loads if isinstance(load, LinearLoad) for size in load.sizes}
    if not heights:
        return

    def is_resultant(part: Expr) -> bool:
        match part:
            case Quotient(Product(factors), lower):
                return lower == number(2) and any(product(factors[:end]) in heights for end in (1, 2))
        return False

    formulas = (formula for step in formula_steps(plan) for formula in (step.formula, *step.other_routes))
    parts = list(dict.fromkeys(part for formula in formulas for part in walk(formula)))
    doubled = {plan.operations.of(part): 2.0 for part in parts if is_resultant(part)}
    arms = (part.factors[-1] for part in parts if isinstance(part, Product) and is_resultant(part.factors[0]))
    thirds = {plan.operations.of(term): count for arm in arms for term, count in _thirds_in(arm)}
    at_middle = {node: 1.5 / count for node, count in thirds.items()}
    yield Trial(Mistake("triangle_middle"), scaled=at_middle)
    yield Trial(Mistake("triangle_third"), scaled={node: (3 - count) / count for node, count in thirds.items()})
    yield Trial(Mistake("triangle_as_rectangle"), scaled=doubled | at_middle)


def _thirds_in(arm: Expr) -> Iterator[tuple[Expr, int]]:
    """Each term that is one or two thirds of a length, and which."""
    for _, term in map(split_sign, terms_of(arm)):
        if isinstance(term, Quotient) and term.lower == number(3):
            yield term, 2 if isinstance(term.upper, Product) and term.upper.factors[0] == number(2) else 1


def heating(plan: Plan) -> Iterator[Trial]:
    changes = names_read(plan, lambda quantity: quantity.unit.dimension == _KELVIN.dimension)
    yield Trial(Mistake("no_heating"), scaled=dict.fromkeys(changes, 0.0))
    yield Trial(Mistake("heating_sign"), scaled=dict.fromkeys(changes, -1.0))


def couple_times_arm(problem: Problem, plan: Plan) -> Iterator[Trial]:
    """The couple is multiplied by its distance from the pivot, keeping its own sense or turning as a force would."""
    keeping_sense: dict[str, Callable[[Expr], Expr]] = {}
    as_a_force: dict[str, Callable[[Expr], Expr]] = {}
    for part in problem.parts:
        couples = _couples_on_beam(part, plan)
        for name, pivot in _pivots(part) if couples else ():
            arms = {couple: (x - pivot) / _METRE for couple, x in couples.items()}
            keeping_sense[name] = partial(_with_arms, {couple: abs(arm) for couple, arm in arms.items()})
            as_a_force[name] = partial(_with_arms, arms)
    for edited in (keeping_sense, as_a_force):
        yield Trial(Mistake("couple_arm"), edited=edited)


def _with_arms(arms: dict[str, Expr], formula: Expr) -> Expr:
    return substitute(formula, lambda name: Name(name) * arms[name] if name in arms else None)


def _couples_on_beam(part: Part, plan: Plan) -> dict[str, Expr]:
    """Where each stands, by the given that is its size."""
    if not part.layout or part.layout.scheme.kind != "beam":
        return {}
    couples = (load for load in part.layout.scheme.loads if isinstance(load, Couple))
    sized = ((name, couple.x) for couple in couples for name in names_in(couple.size))
    return {name: x for name, x in sized if _is_moment(plan.chain.quantities[name])}


def _pivots(part: Part) -> Iterator[tuple[str, Expr]]:
    """Each step that is a sum of moments, and the point about which they are taken."""
    assert isinstance(part.layout, MemberLayout)
    supports = {f"ΣM_{support.name}": support.x for support in part.layout.scheme.supports}
    for _, step in part.reactions:
        if step.equation and step.equation.symbol in supports:
            yield step.name, supports[step.equation.symbol]
    for diagram in part.diagrams:
        if isinstance(diagram, Diagram) and diagram.kind == "moment":
            for segment, piece in zip(part.layout.segments, diagram.pieces, strict=True):
                for ordinate, x in ((piece.left, segment.left), (piece.right, segment.right)):
                    if isinstance(ordinate, Name):
                        yield ordinate.name, x
