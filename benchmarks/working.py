"""How a simulated student means to work a variant, rightly or not."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from random import Random
from typing import Any

from mechbank.inputs.units import KN_M, M
from mechbank.solvers.formula.bare_factors import with_named_factors
from mechbank.solvers.formula.tree import Call, Expr, Name, rewrite
from mechbank.solvers.steps import Chain, Step
from mechbank.variants.problem import Part, Problem
from mechbank.variants.task import Variant


@dataclass(frozen=True)
class Working:
    chain: Chain
    givens: Mapping[str, float]
    factors: Mapping[str, float] = field(default_factory=dict)
    """By which steps are miscalculated. The work goes on from the wrong value."""
    typed: Callable[[Step, float], float] | None = None
    """What becomes of a value on its way to the answer sheet. The work goes on from the right one."""
    blank: frozenset[str] = frozenset()
    goes_back: bool = True
    """Whether a design that fails its check is made again."""
    seeks_extrema: bool = True


StepChange = Callable[[Step, Chain], Step | None]
"""Gives the step as the student works it, or None to keep it."""
NodeChange = Callable[[Expr], Expr | None]
"""Gives what the student writes for a node of a formula, or None to keep it."""
Mistake = Callable[[Variant, Random], Working | None]
"""Gives None where the task has no room for the mistake."""


def honest_working(variant: Variant) -> Working:
    return Working(chain_of(variant.problem), variant.givens)


def with_steps(variant: Variant, change: StepChange, **details: Any) -> Working | None:
    """The honest working with every step passed through `change`; None where that changes nothing."""
    chain = _changed(chain_of(variant.problem), change)
    return Working(chain, variant.givens, **details) if chain else None


@lru_cache(maxsize=1024)
def _changed(chain: Chain, change: StepChange) -> Chain | None:
    steps = tuple(change(step, chain) or step for step in chain.steps)
    return Chain(chain.givens, steps) if steps != chain.steps else None


def with_nodes(step: Step, change: NodeChange) -> Step:
    """A worked step with every node of its formulas passed through `change`, which gives None to keep the node."""
    if step.rule:
        return step
    return step.with_formulas(lambda formula: rewrite(formula, lambda node: change(node) or node))


def with_formula(step: Step, formula: Expr) -> Step:
    return replace(step, inputs=(formula,), rule=None, other_routes=(), alternatives=())


def local_name(name: str) -> str:
    """Without the part's name: ``M_max`` of ``II.M_max``."""
    return name.rpartition(".")[2]


def prefix_of(part: Part) -> str:
    return f"{part.plan.name}." if part.plan.name else ""


def is_beam(part: Part) -> bool:
    return part.layout is not None and part.layout.scheme.kind == "beam"


def counting(step: Step, moments: Sequence[Expr]) -> Step:
    """Where the step seeks the largest bending moment, these moments are looked at too."""
    match local_name(step.name):
        case "M_max":
            return with_formula(step, Call("max", (step.formula, *map(abs, moments))))
        case "M_sag":
            return with_formula(step, Call("max", (step.formula, *moments)))
        case "M_hog":
            return with_formula(step, Call("min", (step.formula, *moments)))
    return step


@lru_cache(maxsize=1024)
def chain_of(problem: Problem) -> Chain:
    """The steps as a student sees them: π/16 may be 0.2, and M may peak in any segment under a distributed load."""
    steps: list[Step] = []
    for part in problem.parts:
        steps += _with_every_extremum(part) if is_beam(part) else part.steps
    return Chain(problem.chain.givens, tuple(step.with_formulas(with_named_factors) for step in steps))


def _with_every_extremum(part: Part) -> list[Step]:
    """The key has an extremum only where its own Q crosses zero, and a student's Q may cross elsewhere."""
    assert part.layout
    prefix = prefix_of(part)
    names = {step.name for step in part.steps}
    steps: list[Step] = []
    peaks: list[Expr] = []
    for step in part.steps:
        steps.append(counting(step, peaks) if peaks else step)
        if not (found := re.fullmatch(r"M_(\d+)R", local_name(step.name))):
            continue
        n = int(found[1])
        if f"{prefix}Q_{n}L" in names and f"{prefix}x_{n}" not in names:
            left, right, start = (Name(prefix + name) for name in (f"Q_{n}L", f"Q_{n}R", f"M_{n}L"))
            place, peak = Name(f"{prefix}x_{n}"), Name(f"{prefix}M_{n}ext")
            to_zero = part.layout.segments[n - 1].length * left / (left - right)
            steps.append(Step(place.name, M, inputs=(to_zero,), of_extremum=True))
            steps.append(Step(peak.name, KN_M, inputs=(start + left * place / 2,), of_extremum=True))
            peaks.append(peak)
    return steps
