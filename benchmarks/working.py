"""How a simulated student means to work a variant, rightly or not, and the answers that come of it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from benchmarks.hand import EXACT, Habits, Student, to_figures
from mechbank.inputs.units import KN_M, M
from mechbank.solvers.formula.bare_factors import with_named_factors
from mechbank.solvers.formula.tree import Call, Name, rewrite
from mechbank.solvers.steps import Chain, Step

UNWORKABLE = (ValueError, ZeroDivisionError, OverflowError, IndexError)
REAL_CHANGE = 0.02
"""A mistake that moves no answer by this share is lost in ordinary rounding."""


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


def honest_working(variant):
    return Working(chain_of(variant.problem), variant.givens)


def with_steps(variant, change, **details):
    """The honest working with every step passed through `change`; None where that changes nothing."""
    chain = _changed(chain_of(variant.problem), change)
    return chain and Working(chain, variant.givens, **details)


@lru_cache(maxsize=1024)
def _changed(chain, change):
    steps = tuple(change(step, chain) or step for step in chain.steps)
    return Chain(chain.givens, steps) if steps != chain.steps else None


def with_nodes(step, change):
    """A worked step with every node of its formulas passed through `change`, which gives None to keep the node."""
    if step.rule:
        return step
    return step.with_formulas(lambda formula: rewrite(formula, lambda node: change(node) or node))


def with_formula(step, formula):
    return replace(step, inputs=(formula,), rule=None, other_routes=(), alternatives=())


def local_name(name):
    """Without the part's name: ``M_max`` of ``II.M_max``."""
    return name.rpartition(".")[2]


def prefix_of(part):
    return f"{part.plan.name}." if part.plan.name else ""


def is_beam(part):
    return bool(part.layout) and part.layout.scheme.kind == "beam"


def counting(step, moments):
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
def chain_of(problem):
    """The steps as a student sees them: π/16 may be 0.2, and M may peak in any segment under a distributed load."""
    steps = []
    for part in problem.parts:
        steps += _with_every_extremum(part) if is_beam(part) else part.steps
    return Chain(problem.chain.givens, tuple(step.with_formulas(with_named_factors) for step in steps))


def _with_every_extremum(part):
    """The key has an extremum only where its own Q crosses zero, and a student's Q may cross elsewhere."""
    prefix, names = prefix_of(part), {step.name for step in part.steps}
    steps, peaks = [], []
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


def answers_of(variant, working, habits=EXACT, seed=0):
    """What is handed in; None where the work leads off a table or to the root of a negative number."""
    try:
        values = Student(habits, seed).solve(working)
    except UNWORKABLE:
        return None
    answers = {}
    for step in variant.chain.asked:
        if step.name not in working.blank:
            value = values[step.name]
            answers[step.name] = to_figures(working.typed(step, value), 12) if value and working.typed else value
    return answers


def by_hand(variant, dice, working=None, **habits):
    """The answers of a student with ordinary habits of rounding."""
    drawn = replace(Habits.drawn(dice), **habits)
    return answers_of(variant, working or honest_working(variant), drawn, dice.random())


def mistaken_by_hand(variant, dice, working):
    """As `by_hand`, but None too where the same student would have had the same answers without the mistake."""
    habits, seed = Habits.drawn(dice), dice.random()
    unrounded = replace(EXACT, own_choices=habits.own_choices)
    wrong = answers_of(variant, working, unrounded, seed)
    right = wrong and answers_of(variant, honest_working(variant), unrounded, seed)
    if right and any(_differ(step, right[step.name], wrong.get(step.name)) for step in variant.chain.asked):
        return answers_of(variant, working, habits, seed)
    return None


def _differ(step, right, wrong):
    if right is None or wrong is None:
        return right != wrong
    share = 1e-9 if step.exact or step.rule else REAL_CHANGE
    return abs(wrong - right) > share * abs(right) + 1e-12
