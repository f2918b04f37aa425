"""Wrong answers that can be seen to be wrong without working them again. Each gets a hint of its own."""

from __future__ import annotations

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.marking.weights import is_free_choice
from mechbank.grading.marks import WRONG

_ROUNDING = 1.02


def explain_plain_errors(verdicts: VerdictTable) -> None:
    answers, wrong = verdicts.answers, verdicts.wrong & verdicts.answers.has_number
    for line in answers.plan.lines:
        rule, column = line.step.rule, line.column
        if column is None or not wrong[:, column].any():
            continue
        if is_free_choice(line.step):
            verdicts.set(verdicts.only(column, wrong[:, column]), WRONG, remarks.outside_range())
        elif line.step.group == "largest" and not rule:
            ordinates = [answers.columns[name] for name in line.inputs[0].names if name in answers.columns]
            alike = [other for other in ordinates if answers.steps[other].unit == line.step.unit]
            is_below = (np.abs(answers.typed[:, alike]) > _ROUNDING * np.abs(answers.typed[:, [column]])).any(axis=1)
            verdicts.set(verdicts.only(column, wrong[:, column] & is_below), WRONG, remarks.below_own_ordinate())
