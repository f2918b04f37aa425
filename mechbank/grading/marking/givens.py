"""How a task's answers depend on its givens, and which givens a student's answers bear out."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.answers import AnswerTable
from mechbank.solvers.formula.operations import Calculator
from mechbank.solvers.working import Plan

_PROBE, _FELT = 1.25, 0.04
"""An answer bears a given out only if it would move by this share, were the given so many times larger or smaller."""


class VariedGivens(NamedTuple):
    names: list[str]
    brought_in: np.ndarray
    """For each answer, which of them reach it through no other answer."""
    from_answers_alone: np.ndarray
    """For each answer, whether one of its routes needs none of them, as the second of two parts of a whole."""


@lru_cache(maxsize=64)
def varied_givens(plan: Plan, varied: frozenset[str]) -> VariedGivens:
    names = [given.name for given in plan.chain.givens if given.name in varied]
    behind = {name: {name} for name in names}
    brought_in = np.zeros((len(plan.chain.asked), len(names)), bool)
    from_answers_alone = np.zeros(len(plan.chain.asked), bool)
    for line in plan.lines:
        own = {given for node in line.inputs for name in node.names for given in behind.get(name, ())}
        if line.column is None:
            behind[line.name] = own
        elif not line.step.is_verdict:
            brought_in[line.column] = [name in own for name in names]
            from_answers_alone[line.column] = not all(any(map(behind.get, route.names)) for route in line.routes)
    return VariedGivens(names, brought_in, from_answers_alone)


def answers_with(answers: AnswerTable, factors: Mapping[str, np.ndarray]) -> np.ndarray:
    """Every answer, worked from the student's earlier ones with some givens scaled.

    Each factor is a column with a row for each try. The result's axes are the try, the student and the answer.
    """
    values = dict(answers.givens)
    for name, factor in factors.items():
        values[name] = values[name] * factor
    calculator = Calculator(values)
    tries = max(map(len, factors.values()))
    results = np.empty((tries, *answers.typed.shape))
    for line in answers.plan.lines:
        value = line.value(calculator)
        if line.column is not None:
            results[..., line.column] = value
            is_typed, typed = answers.has_number[:, line.column], answers.typed[:, line.column]
            value = typed if is_typed.all() else np.where(is_typed, typed, value)
        values[line.name] = value
    return results


def borne_out(answers: AnswerTable, fitting: np.ndarray) -> np.ndarray:
    """For each student and varied given, whether one of the `fitting` answers shows that its true value was used."""
    names = varied_givens(answers.plan, answers.varied).names
    tries = np.arange(1 + len(names))[:, None]
    moves = np.ones((len(names), *fitting.shape), bool)
    for probe in (_PROBE, 1 / _PROBE):
        factors = {name: np.where(tries == number, probe, 1.0) for number, name in enumerate(names, start=1)}
        results = answers_with(answers, factors)
        moves &= np.abs(results[1:] - results[0]) > _FELT * np.abs(results[0])
    # Verdicts and open choices fit too many variants to show anything.
    is_telling = [not step.is_verdict and not step.is_open_choice for step in answers.steps]
    return np.asarray((moves & fitting & is_telling).any(axis=2).T)
