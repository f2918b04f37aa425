"""Noticing work that was done for other givens: a crib, or a sheet from another year.

Such work is consistent, so nearly all of it would be carried. But it goes wrong wherever a given comes in, while a
student who worked on their own variant has answers that bear its givens out, however many errors stand between them.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.solvers.formula.operations import Calculator
from mechbank.solvers.working import Plan

_LEAST = 2
"""One error, or one given that nothing bears out, is an ordinary mistake."""
_PROBE, _FELT = 1.25, 0.04
"""An answer bears a given out only if it would move by this share, were the given so many times as large."""


class Misfit(NamedTuple):
    row: int
    doubted: list[str]
    """The givens that come into wrong answers and that no answer bears out."""


def find_misfits(verdicts: VerdictTable) -> list[Misfit]:
    answers = verdicts.answers
    names, brought_in = _givens_brought_in(answers.plan, answers.varied)
    is_inexact = verdicts.nearly_right & answers.by_hand
    errors = (verdicts.wrong | verdicts.repeats) & answers.has_number & ~is_inexact & brought_in.any(axis=1)
    has_marks_to_lose = (verdicts.carried | verdicts.slips).any(axis=1)
    rows = np.flatnonzero((errors.sum(axis=1) >= _LEAST) & has_marks_to_lose)
    if not len(rows):
        return []

    borne_out = _borne_out(verdicts.rows(rows), names)
    doubted = (errors[rows] @ brought_in) & ~borne_out
    is_off = (doubted.sum(axis=1) >= _LEAST) & (doubted.sum(axis=1) > borne_out.sum(axis=1))
    return [Misfit(int(rows[n]), np.array(names)[doubted[n]].tolist()) for n in np.flatnonzero(is_off)]


@lru_cache(maxsize=64)
def _givens_brought_in(plan: Plan, varied: frozenset[str]) -> tuple[list[str], np.ndarray]:
    """The varied givens; and for each answer, which of them reach it through no other answer."""
    names = [given.name for given in plan.chain.givens if given.name in varied]
    behind = {name: {name} for name in names}
    brought_in = np.zeros((len(plan.chain.asked), len(names)), bool)
    for line in plan.lines:
        own = {given for node in line.inputs for name in node.names for given in behind.get(name, ())}
        if line.column is None:
            behind[line.name] = own
        elif not line.step.is_verdict:
            brought_in[line.column] = [name in own for name in names]
    return names, brought_in


def _borne_out(verdicts: VerdictTable, names: list[str]) -> np.ndarray:
    """For each student and given. Verdicts and open choices fit too many variants to bear anything out."""
    answers = verdicts.answers
    is_telling = [not step.is_verdict and not step.is_open_choice for step in answers.steps]
    is_from_wrong_row = verdicts.repeats & ~answers.computed
    fitting = answers.has_number & ~verdicts.wrong & ~is_from_wrong_row & is_telling
    borne_out = (_felt(answers, names) & fitting).any(axis=2).T
    for row, misread in enumerate(verdicts.misread):
        borne_out[row] &= [name not in misread for name in names]
    return np.asarray(borne_out)


def _felt(answers: AnswerTable, names: list[str]) -> np.ndarray:
    """For each given, student and answer: whether the answer would move with the given, the earlier answers staying."""
    layers = np.arange(1 + len(names))[:, None]
    values = dict(answers.givens)
    for layer, name in enumerate(names, start=1):
        values[name] = values[name] * np.where(layers == layer, _PROBE, 1.0)
    calculator = Calculator(values)
    results = np.empty((len(layers), *answers.typed.shape))
    for line in answers.plan.lines:
        value = line.value(calculator)
        if line.column is not None:
            results[..., line.column] = value
            value = np.where(answers.has_number[:, line.column], answers.typed[:, line.column], value)
        values[line.name] = value
    return np.asarray(np.abs(results[1:] - results[0]) > _FELT * np.abs(results[0]))
