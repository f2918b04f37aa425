"""Noticing work that was done for other givens: a crib, or a sheet from another year."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.causes import unseen_inputs
from mechbank.grading.marking.verdicts import VerdictTable


class Misfit(NamedTuple):
    row: int
    missed: int
    compared: int


def find_misfits(verdicts: VerdictTable) -> list[Misfit]:
    """Such work is consistent, so it would all be carried. But it goes wrong wherever a given comes in."""
    if not (verdicts.carried | verdicts.slips).any():
        return []
    tells = _brings_in_givens(verdicts) & verdicts.answers.has_number & ~verdicts.repeats
    misses = (tells & verdicts.wrong & ~verdicts.nearly_right).sum(axis=1)
    hits = (tells & ~verdicts.wrong).sum(axis=1)
    is_off = (misses > 1) & (misses > 2 * hits) & (verdicts.carried | verdicts.slips).any(axis=1)
    return [Misfit(row, int(misses[row]), int(misses[row] + hits[row])) for row in np.flatnonzero(is_off).tolist()]


def _brings_in_givens(verdicts: VerdictTable) -> np.ndarray:
    """For each answer, whether its formula brings in a given that differs between variants."""
    plan, varied = verdicts.answers.plan, verdicts.answers.varied
    behind = unseen_inputs(plan)
    asked = (line for line in plan.lines if line.column is not None)
    return np.array([bool(line.routes and behind[line.routes[0]] & varied) for line in asked])
