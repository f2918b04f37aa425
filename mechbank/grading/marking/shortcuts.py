"""Sheets that go round the work: one number typed everywhere, or the force method's result guessed."""

from __future__ import annotations

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.comparing import NOISE
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.marks import WRONG

_REPEATS = 3


def is_one_number(answers: AnswerTable, among: np.ndarray) -> np.ndarray:
    """Of these answers, those where one number was typed for three or more that have different keys."""
    shown = np.where(among & answers.computed, np.abs(answers.typed) / answers.scales, np.nan)
    found = np.zeros(among.shape, bool)
    # Sorting finds the few students worth comparing answer with answer.
    ordered = np.sort(shown, axis=1)
    has_run = ordered[:, _REPEATS - 1 :] <= ordered[:, : 1 - _REPEATS] * (1 + NOISE)
    rows = np.flatnonzero(has_run.any(axis=1))
    same_answer = _equal_pairs(shown[rows])
    same_key = _equal_pairs(np.abs(answers.keys[rows]) / answers.scales)
    rightly_repeated = np.tril(same_answer & same_key, -1).any(axis=2)
    found[rows] = (same_answer & ~rightly_repeated[:, None]).sum(axis=2) >= _REPEATS
    return found


def _equal_pairs(values: np.ndarray) -> np.ndarray:
    return np.asarray(np.abs(values[:, :, None] - values[:, None]) <= NOISE * values[:, None])


def refuse_one_number_for_all(verdicts: VerdictTable) -> None:
    """Such a sheet is bound to hit some yes or no, and some of it is bound to follow from the rest."""
    answers = verdicts.answers
    shown = answers.typed / answers.scales
    all_equal = np.isclose(np.fmin.reduce(shown, axis=1), np.fmax.reduce(shown, axis=1), atol=0)
    guessed = np.asarray(all_equal & is_one_number(answers, ~verdicts.right).any(axis=1))
    by_luck = verdicts.carried | verdicts.slips | (verdicts.right & ~answers.computed)
    verdicts.set(guessed[:, None] & by_luck, WRONG, remarks.guessed())


def refuse_skipped_method(verdicts: VerdictTable) -> None:
    """A redundant is carried from a slip in the canonical equations, but not where none of their terms is sound."""
    columns = verdicts.answers.columns
    for part in verdicts.answers.problem.parts:
        asked = [step for step in part.steps if step.asked and step.force_method]
        terms = [columns[step.name] for step in asked if step.force_method != "redundant"]
        if not terms:
            continue
        sound = verdicts.right | verdicts.slips | verdicts.repeats | verdicts.nearly_right
        skipped = ~sound[:, terms].any(axis=1)
        for step in asked:
            where = verdicts.only(columns[step.name], skipped)
            verdicts.set(where & verdicts.carried, WRONG, remarks.skipped_method())
