"""Mistakes in adopting a standard size. A habit of this kind touches every size of a task, and is charged once."""

from __future__ import annotations

import numpy as np

from mechbank.grading.marking.mistakes.trial import Mistake
from mechbank.grading.marking.own_work import OwnWork, matches
from mechbank.solvers.choices import Listed, Sizing
from mechbank.solvers.formula.operations import Calculator

_SLACK = np.array(0.015)
"""A needed size that is not on the sheet was worked by hand too."""


def sizing_mistakes(work: OwnWork, errors: np.ndarray) -> dict[Mistake, np.ndarray]:
    """For each mistake, the errors that it gives. No error is given to two."""
    answers, calculator = work.answers, Calculator(work.fit.values)
    rounded_down, not_rounded = np.zeros(errors.shape, bool), np.zeros(errors.shape, bool)
    for line in answers.plan.lines:
        rule, column = line.step.rule, line.column
        if not isinstance(rule, Sizing) or column is None or not errors[:, column].any():
            continue
        size, needed = answers.typed[:, column], calculator(line.inputs[0])
        if rule.direction == "up":
            is_too_small = size < work.fit.bands[:, column, 0]
            below = [rule.below(needed * share) for share in (1 - _SLACK, 1)]
            rounded_down[:, column] = is_too_small & np.isclose(size, below, atol=0).any(axis=0)
        if not line.step.named_rows and not isinstance(rule, Listed):
            not_rounded[:, column] = matches(size, needed + np.zeros(len(size)), _SLACK, answers.scales[column])
    rounded_down &= errors
    not_rounded &= errors

    # A needed size may happen to be a standard one. It then goes with the habit that the rest of the sheet shows.
    leaves_unrounded = (not_rounded & ~rounded_down).any(axis=1, keepdims=True)
    rounded_down &= ~(not_rounded & leaves_unrounded)
    return {Mistake("rounded_down"): rounded_down, Mistake("not_rounded"): not_rounded & ~rounded_down}
