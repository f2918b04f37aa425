"""How a task's points are shared among its answers: by what the task teaches."""

from __future__ import annotations

from collections.abc import Sequence

from mechbank.inputs.units import PURE, M
from mechbank.solvers.choices import Interpolation, Listed, Lookup, Sizing, Within
from mechbank.solvers.formula.tree import names_in
from mechbank.solvers.steps import Chain, Step
from mechbank.variants.problem import Problem

REACTION = 3.0
DESIGN_DECISION = 2.0
EQUIVALENT_MOMENT = 2.0
ORDINARY = 1.0
TABLE_CELL = 0.5
FROM_SIZES = 0.4
VERDICT = 0.25
FREE = 0.1
_IN_FORCE_METHOD = {"unit_displacement": 1.0, "load_displacement": 2.0, "redundant": 1.0}
"""Among themselves. Together they weigh as much as the rest of their part."""


def default_points(problem: Problem, varied: frozenset[str]) -> list[float]:
    """For each asked step. They add up to the number of answers, not counting those that only show the working."""
    chain = problem.chain
    unbound = _from_free_choices_alone(chain, varied)
    from_sizes = _from_adopted_sizes_alone(chain, varied)
    weights = {step.name: _weight(step, chain, unbound, from_sizes) for step in chain.asked}
    for part in problem.parts:
        weights |= _force_method_weights([step for step in part.steps if step.asked], weights)
    total = sum(not step.is_extra for step in chain.asked)
    point = total / (sum(weights.values()) or 1)
    return [weight * point for weight in weights.values()]


def _weight(step: Step, chain: Chain, unbound: set[str], from_sizes: set[str]) -> float:
    if step.weight is not None:
        return step.weight
    if step.group == "reactions":
        return REACTION
    if step.group == "Meq":
        return EQUIVALENT_MOMENT
    if step.is_verdict:
        return VERDICT
    if is_free_choice(step) or step.name in unbound:
        return FREE
    if isinstance(step.rule, Lookup | Interpolation):
        return TABLE_CELL
    if step.name in from_sizes:
        return FROM_SIZES
    if _is_design_decision(step, chain):
        return DESIGN_DECISION
    return ORDINARY


def is_free_choice(step: Step) -> bool:
    """Any value of a range or of a list will do."""
    return isinstance(step.rule, Within | Listed) and not isinstance(step.rule, Interpolation)


def _is_design_decision(step: Step, chain: Chain) -> bool:
    """The standard size that is adopted for a worked-out need."""
    if not isinstance(step.rule, Sizing) or step.rule.direction == "nearest" or not step.unit.factors:
        return False
    needs = [chain.quantities[name] for name in names_in(step.formula)]
    return any(isinstance(need, Step) and not need.rule for need in needs)


def _from_free_choices_alone(chain: Chain, varied: frozenset[str]) -> set[str]:
    """The steps that would be right on anyone's sheet, because they follow from a free choice and no varied given."""
    bound, free = set(varied), set[str]()
    for step in chain.steps:
        read = step.reads
        if read & bound:
            bound.add(step.name)
        elif is_free_choice(step) or read & free:
            free.add(step.name)
    return free if varied else set()


def _from_adopted_sizes_alone(chain: Chain, varied: frozenset[str]) -> set[str]:
    """Sizes and counts that are plain arithmetic on a standard size, and so the same for all who adopt it."""
    chosen, found = set[str](), set[str]()
    fixed = {given.name for given in chain.givens} - varied
    for step in chain.steps:
        read = step.reads - fixed
        is_size = step.unit.dimension in (M.dimension, PURE.dimension)
        if read and is_size and read <= chosen | found:
            found.add(step.name)
        elif step.rule:
            chosen.add(step.name)
    return found


def _force_method_weights(asked: Sequence[Step], weights: dict[str, float]) -> dict[str, float]:
    """With a redundant invented, all the rest is plain statics, so that rest is only half of the marks."""
    method = [step for step in asked if step.force_method and step.weight is None]
    rest = sum(weights[step.name] for step in asked if not step.force_method)
    if not method or not rest:
        return {}
    unit = rest / sum(_IN_FORCE_METHOD[step.force_method] for step in method)
    return {step.name: _IN_FORCE_METHOD[step.force_method] * unit for step in method}
