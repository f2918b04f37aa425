"""A given that is misread throughout: one mistake, though it leads to other rows of tables and other standard sizes.

`causes.py` solves for the value that was used, which is quick but needs a smooth formula. Where that leaves errors
that all read one given, every value of it is tried here.
"""

from __future__ import annotations

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.givens import answers_with, borne_out, varied_givens
from mechbank.grading.marking.own_work import OwnWork, matches
from mechbank.grading.marking.verdicts import VerdictTable, first_in_row

_FACTORS = np.geomspace(1 / 3, 3, 551)[:, None]
"""They are 0.4 % apart. A number further off than these is no slip of the eye."""
_AT_ONCE = 50


def charge_a_misread_given_once(verdicts: VerdictTable, work: OwnWork) -> None:
    answers = verdicts.answers
    names, brought_in, _ = varied_givens(answers.plan, answers.varied)
    errors = (verdicts.charged | verdicts.repeats) & work.followed & brought_in.any(axis=1)
    in_every_error = ~(errors @ ~brought_in)
    is_charged_twice = (errors & verdicts.charged).sum(axis=1) > 1
    rows = np.flatnonzero(is_charged_twice & in_every_error.any(axis=1))
    if not len(rows):
        return

    suspects = np.zeros(in_every_error.shape, bool)
    suspects[rows] = in_every_error[rows] & ~borne_out(answers.rows(rows), work.fit.fits[rows])
    for number, name in enumerate(names):
        students = np.flatnonzero(suspects[:, number])
        is_found = np.zeros(len(errors), bool)
        for start in range(0, len(students), _AT_ONCE):
            some = students[start : start + _AT_ONCE]
            is_found[some] = _one_value_gives(errors[some], name, work.rows(some))
        suspects[is_found] = False
        _charge_once(verdicts, errors & is_found[:, None], name)


def _one_value_gives(errors: np.ndarray, name: str, work: OwnWork) -> np.ndarray:
    """For each student, whether some value of the given would give all of these errors."""
    answers = work.answers
    guesses = answers_with(answers, {name: _FACTORS})
    gives = matches(answers.typed, guesses, work.slack, answers.scales)
    # An open choice has no one value to compare with, so it neither proves nor disproves.
    compared = errors & [not step.is_open_choice for step in answers.steps]
    return np.asarray((gives | ~compared).all(axis=2).any(axis=0) & (compared.sum(axis=1) > 1))


def _charge_once(verdicts: VerdictTable, errors: np.ndarray, name: str) -> None:
    first = first_in_row(errors)
    verdicts.set_repeated(errors & ~first, remarks.same_cause(name))
    for student in np.flatnonzero(errors.any(axis=1)):
        verdicts.misread[student] = (name,)
