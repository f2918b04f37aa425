"""The rules of marking, in the order they are applied to the sheets that share a chain."""

from __future__ import annotations

import numpy as np

from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.causes import charge_unseen_errors_once
from mechbank.grading.marking.design_checks import fail_unsound_designs
from mechbank.grading.marking.extrema import judge_extrema
from mechbank.grading.marking.follow_through import carry_errors, credit_honest_work, set_aside_trivial_values
from mechbank.grading.marking.misreading import charge_a_misread_given_once
from mechbank.grading.marking.naming import name_mistakes
from mechbank.grading.marking.other_givens import doubt_the_givens
from mechbank.grading.marking.own_work import follow_own_values
from mechbank.grading.marking.physics import hold_to_statics
from mechbank.grading.marking.plain_errors import explain_plain_errors
from mechbank.grading.marking.repeats import charge_a_wrong_formula_once, charge_a_wrong_row_once
from mechbank.grading.marking.shortcuts import refuse_one_number_for_all, refuse_skipped_method
from mechbank.grading.marking.verdicts import VerdictTable

_AT_ONCE = 1000
"""So many sheets with errors are looked into together. More would take memory and save no time."""


def judge(answers: AnswerTable) -> VerdictTable:
    # An answer that honest work on this variant can give is right, whatever else is on the sheet.
    verdicts, values = credit_honest_work(answers)

    with_errors = np.flatnonzero(verdicts.wrong.any(axis=1))
    for start in range(0, len(with_errors), _AT_ONCE):
        rows = with_errors[start : start + _AT_ONCE]
        part = verdicts.rows(rows)
        for name, own in _look_into_errors(part).items():
            values[name][rows] = own
        verdicts.put(rows, part)

    # Every step of a design can be right while the design fails its own check.
    fail_unsound_designs(verdicts, values)
    return verdicts


def _look_into_errors(verdicts: VerdictTable) -> dict[str, np.ndarray]:
    """Returns every step as each student's working went on with it."""
    work = follow_own_values(verdicts.answers, verdicts.answers.has_number)

    # A classic mistake is named, and charged once however many answers it touches.
    name_mistakes(verdicts, work)

    # Nothing is earned by working on from a value that leaves nothing to work out, such as an unexplained zero.
    work = set_aside_trivial_values(verdicts, work)

    # An answer that follows from the student's own earlier values holds no new error.
    carry_errors(verdicts, work)

    # Nor does one that shares its error with an earlier answer: a misread given, formula or row of a table.
    charge_unseen_errors_once(verdicts, work)
    charge_a_wrong_formula_once(verdicts, work)
    charge_a_wrong_row_once(verdicts)
    charge_a_misread_given_once(verdicts, work)

    # Numbers that follow from each other must still be possible.
    judge_extrema(verdicts)
    explain_plain_errors(verdicts)
    hold_to_statics(verdicts)

    # Follow-through is for work. Neither a guess nor a crib is work, however neatly it is carried on.
    refuse_skipped_method(verdicts)
    refuse_one_number_for_all(verdicts)
    doubt_the_givens(verdicts, work)
    return work.fit.values
