"""How often each given, and each term of a task's own formulas, makes a difference to an answer.

A student who leaves out something that makes none gets full marks, and so the task does not teach it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from mechbank.solvers.formula.evaluation import FLOAT_NOISE, Value
from mechbank.solvers.formula.tree import ZERO, Call, Expr, Sum, names_in, rewrite, split_sign, total, walk
from mechbank.solvers.steps import Chain, Step
from mechbank.solvers.tolerance import outcomes
from mechbank.variants.problem import Problem
from mechbank.variants.task import Variant

Kind = Literal["given", "limit", "term", "case"]
"""A limit is a given that only choices and verdicts read. A case is an argument of a max or a min."""
LEAST_SHARE: dict[Kind, float] = {"given": 0.5, "limit": 0.1, "term": 0.25, "case": 0.1}
"""In what share of the variants each should matter. A limit or a case matters only where it governs."""


class Effect(NamedTuple):
    kind: Kind
    name: str
    """Of the given; or of the step that has the term or the case."""
    formula: Expr = ZERO
    """The term, or the argument of a max or a min."""


class Influence(NamedTuple):
    effect: Effect
    times: int
    """In how many variants an answer leaves its accepted range without it."""
    total: int


def influences(variants: Sequence[Variant]) -> list[Influence]:
    by_problem: dict[Problem, list[Variant]] = {}
    for variant in variants:
        by_problem.setdefault(variant.problem, []).append(variant)
    times: Counter[Effect] = Counter()
    totals: Counter[Effect] = Counter()
    for problem, group in by_problem.items():
        for effect, matters in _tried(problem, group):
            times[effect] += int(matters.sum())
            totals[effect] += len(matters)
    return [Influence(effect, times[effect], count) for effect, count in totals.items() if count]


def idle_effects(variants: Sequence[Variant]) -> list[Influence]:
    return [each for each in influences(variants) if each.times < LEAST_SHARE[each.effect.kind] * each.total]


def _tried(problem: Problem, variants: Sequence[Variant]) -> Iterator[tuple[Effect, np.ndarray]]:
    """Each effect, with whether it matters in each of the variants that have it."""
    chain = problem.chain
    givens = {given.name: np.array([variant.givens[given.name] for variant in variants]) for given in chain.givens}
    keys = np.array([ways[0].array for ways in outcomes(chain, [variant.givens for variant in variants])])
    needed = _leading_to_answers(chain)
    read = _names_read_by(needed)
    in_formulas = _names_read_by([step for step in needed if not step.rule])
    readings = {given.name for given in variants[0].task.readings}

    # A given that no answer needs describes the thing, guides the student, or belongs to another scheme.
    for name, column in givens.items():
        if name in read - readings:
            matters = _moves_an_answer(chain, chain.evaluate({**givens, name: 0 * column}), keys)
            if name not in in_formulas:
                matters |= _moves_an_answer(chain, chain.evaluate({**givens, name: 2 * column}), keys)
            yield Effect("given" if name in in_formulas else "limit", name), matters[column != 0]
    if readings:
        return  # A lab's formulas must provide for whatever is measured.

    values = chain.evaluate(givens)
    for step in _own_steps(problem, needed):
        for effect, shortened in _shortenings(step, chain):
            with np.errstate(all="ignore"):
                instead = {step.name: shortened.value(values)}
            yield effect, _moves_an_answer(chain, chain.evaluate(givens, instead), keys)


def _names_read_by(steps: Sequence[Step]) -> set[str]:
    return {name for step in steps for name in step.reads}


def _moves_an_answer(chain: Chain, values: Mapping[str, Value], keys: np.ndarray) -> np.ndarray:
    """`keys` has a value, a low and a high end for each variant and asked step. Having no value counts as moving."""
    moved = np.zeros(len(keys), bool)
    for column, step in enumerate(chain.asked):
        value, (_, low, high) = values[step.name] / step.unit.scale, keys[:, column].T
        noise = FLOAT_NOISE * np.abs(value)
        with np.errstate(all="ignore"):
            moved |= ~(np.isfinite(value) & (low - noise <= value) & (value <= high + noise))
    return moved


def _leading_to_answers(chain: Chain) -> list[Step]:
    """What only guides the key's own open choice leads to none."""
    needed = {step.name for step in chain.asked}
    for step in reversed(chain.steps):
        if step.name in needed and not step.is_open_choice:
            needed |= step.reads
    return [step for step in chain.steps if step.name in needed and not step.is_open_choice]


def _own_steps(problem: Problem, steps: Sequence[Step]) -> list[Step]:
    """Those whose terms are tried. A solver's terms are the loads, which are tried as givens."""
    written = {part.full_names[name] for part in problem.parts for name in part.plan.written_steps}
    return [step for step in steps if step.name in written and not step.is_verdict and not step.has_minor_terms]


def _shortenings(step: Step, chain: Chain) -> Iterator[tuple[Effect, Step]]:
    """The step with each term of a sum, and each case of a max or a min, left out.

    A bare number is no effect, and nor is the verdict that picks a branch in ``select(1 + fits, a, b)``.
    """
    verdicts = {other.name for other in chain.steps if other.is_verdict}
    for node in dict.fromkeys(node for formula in step.inputs for node in walk(formula)):
        if isinstance(node, Sum):
            for place, term in enumerate(node.terms):
                rest = total(node.terms[:place] + node.terms[place + 1 :])
                if set(names_in(term)) - verdicts:
                    yield Effect("term", step.name, split_sign(term)[1]), _with_replaced(step, node, rest)
        elif isinstance(node, Call) and node.function in ("max", "min") and all(map(names_in, node.arguments)):
            for place, case in enumerate(node.arguments):
                others = node.arguments[:place] + node.arguments[place + 1 :]
                rest = Call(node.function, others) if len(others) > 1 else others[0]
                yield Effect("case", step.name, case), _with_replaced(step, node, rest)


def _with_replaced(step: Step, old: Expr, new: Expr) -> Step:
    # Rewriting tidies signs and ones on its way up, so `old` is looked for as it will then be.
    tidied = rewrite(old, lambda node: node)
    inputs = (rewrite(formula, lambda node: new if node == tidied else node) for formula in step.inputs)
    return replace(step, inputs=tuple(inputs))
