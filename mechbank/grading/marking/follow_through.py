"""Right answers, and answers that are right given the student's own earlier values."""

from __future__ import annotations

import math

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.comparing import compare, is_inside
from mechbank.grading.marking.own_work import OwnWork, follow_own_values
from mechbank.grading.marking.shortcuts import is_one_number
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.marks import CARRIED, RIGHT, WRONG
from mechbank.solvers.choices import AtMost
from mechbank.solvers.formula.rounding import last_place

_TOO_SMALL, _TOO_LARGE = 1 / 50, 20
"""Against the key, and against the largest value in that unit: beyond these, later steps become trivial."""


def credit_honest_work(answers: AnswerTable) -> tuple[VerdictTable, dict[str, np.ndarray]]:
    """The first verdicts, and every step as the givens and each student's admissible choices give it."""
    fit = compare(answers, tries_unasked=False)
    # Trying every way of the choices that are not asked is slow, so it is done only where something does not fit.
    rows = np.flatnonzero((answers.has_number & ~fit.fits).any(axis=1))
    if len(rows) and any(line.step.rule and not line.step.asked for line in answers.plan.lines):
        fit = fit.with_rows(rows, compare(answers.rows(rows)))
    verdicts = VerdictTable.of(answers, fit.fits, fit.bands)
    is_outside = ~is_inside(answers.typed, fit.bands[..., 1], fit.bands[..., 2])
    verdicts.set(fit.fits & is_outside, RIGHT, remarks.two_figures())
    return verdicts, {name: value.copy() for name, value in fit.values.items()}


def set_aside_trivial_values(verdicts: VerdictTable, work: OwnWork) -> OwnWork:
    """The working again, going on with the right value in place of each unexplained trivial one."""
    answers = verdicts.answers
    trivial = verdicts.wrong & answers.has_number & ~work.fit.fits & _is_trivial(answers, verdicts.wrong)
    rows = np.flatnonzero(trivial.any(axis=1))
    if not len(rows):
        return work
    followed = work.followed & ~trivial
    again = follow_own_values(answers.rows(rows), followed[rows])
    fit = work.fit.with_rows(rows, again.fit)
    verdicts.set(verdicts.wrong & work.fit.fits & ~fit.fits, WRONG, remarks.from_trivial_value())
    return OwnWork(answers, followed, fit)


def _is_trivial(answers: AnswerTable, wrong: np.ndarray) -> np.ndarray:
    size, key = np.abs(answers.typed), np.abs(answers.keys)
    is_usual = (size >= _TOO_SMALL * key) & (size <= _TOO_LARGE * answers.sizes)
    # A value in another unit is as hard to work on from as the right one.
    ratio = size / key
    for nearest in (last_place(ratio * 1.05, 1), 180 / math.pi, math.pi / 180):
        is_usual |= np.abs(ratio / nearest - 1) < 0.05
    is_stray_one = np.isclose(size, answers.scales) & ((key >= 2 * size) | (size >= 2 * key))
    is_filler = answers.computed & (is_stray_one | is_one_number(answers, wrong))
    trivial = ~is_usual | (size == 0) | is_filler
    for column, step in enumerate(answers.steps):
        if isinstance(step.rule, AtMost):
            trivial[:, column] = False
        elif step.named_rows:
            trivial[:, column] = answers.typed[:, column] <= 0  # there is no such row
    return np.asarray(trivial)


def carry_errors(verdicts: VerdictTable, work: OwnWork) -> None:
    not_right = ~verdicts.right & verdicts.answers.has_number
    follows = not_right & work.fit.fits
    verdicts.set(follows, CARRIED)
    if verdicts.answers.tolerance is None:
        verdicts.set(_from_right_answers(work, not_right, follows), RIGHT, remarks.from_own_rounding())
    differs = ~np.isclose(work.fit.bands[..., 0], verdicts.expected[..., 0], atol=0)
    shown = not_right & (differs | follows)
    verdicts.followed[shown] = work.fit.bands[shown]


def _from_right_answers(work: OwnWork, not_right: np.ndarray, follows: np.ndarray) -> np.ndarray:
    """Of the answers that follow, those with no error behind them: they differ from the key only by rounding."""
    clean = follows.copy()
    if not clean.any():
        return clean
    holds_error: dict[str, np.ndarray] = {}
    for line in work.answers.plan.lines:
        inherits = np.zeros(len(clean), bool)
        for name in holds_error.keys() & line.reads:
            inherits |= holds_error[name]
        column = line.column
        if column is not None:
            clean[:, column] &= ~inherits
            is_in_error = not_right[:, column] & ~clean[:, column]
            inherits = np.where(work.followed[:, column], is_in_error, inherits)
        holds_error[line.name] = inherits
    return clean
