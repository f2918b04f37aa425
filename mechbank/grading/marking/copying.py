"""Noticing that a sheet fits a variant which was issued to someone else. It is evidence for the teacher, no more."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.own_work import matches
from mechbank.grading.marking.verdicts import VerdictTable

_SEARCHED, _LOOSE, _CLOSE = 0.05, 0.025, 0.007
_MOSTLY = 0.7
_TELLING = 3
"""So many separate errors do not all land on one classmate's key by chance."""


class Likeness(NamedTuple):
    group: int
    row: int
    others: list[tuple[int, int]]
    """The group and row of each student whose key the sheet fits."""
    quantities: list[str]
    """The answers that fit that key and not the student's own."""
    fitting: int
    compared: int


def find_likenesses(groups: Sequence[VerdictTable]) -> Iterator[Likeness]:
    """`groups` hold everyone who was issued one task. Choices are left out: they often agree by chance."""
    errors = [_telling_errors(group) for group in groups]
    if not any(own.any() for own in errors):
        return
    keys = _Keys(groups)
    for number, (group, own) in enumerate(zip(groups, errors, strict=True)):
        for row in np.flatnonzero(own.any(axis=1)).tolist():
            if likeness := keys.likeness(number, group, row, own[row]):
                yield likeness


def _telling_errors(group: VerdictTable) -> np.ndarray:
    """The errors that another variant would explain, on the sheets where enough is amiss for that to be shown.

    An answer near the student's own is inexact work, whoever else's key it happens to fit.
    """
    answers = group.answers
    answered = answers.has_number & answers.computed
    missed = (answered & ~group.right).sum(axis=1)
    bound_to_givens = (answered & ~answers.designed).sum(axis=1)
    is_enough = (missed >= _TELLING) & (missed > bound_to_givens / 3)
    errors = answered & (group.charged | group.repeats) & ~group.nearly_right & (answers.typed != 0)
    return np.asarray(errors & is_enough[:, None])


class _Keys:
    """Every issued key, a column for each name, and each column sorted so that near values are found at once."""

    def __init__(self, groups: Sequence[VerdictTable]) -> None:
        self.names = list(dict.fromkeys(step.name for group in groups for step in group.answers.steps))
        self.places = [np.array([self.names.index(step.name) for step in group.answers.steps]) for group in groups]
        blocks = [(number, group.answers.keys) for number, group in enumerate(groups)]
        # Where a student makes choices, the answers that follow from them are a key of their own.
        blocks += [(n, group.expected[..., 0]) for n, group in enumerate(groups) if group.answers.designed.any()]
        self.owners = [(number, row) for number, block in blocks for row in range(len(block))]
        self.keys = np.full((len(self.owners), len(self.names)), np.nan)
        start = 0
        for number, block in blocks:
            self.keys[start : start + len(block), self.places[number]] = block
            start += len(block)
        self.order = np.argsort(self.keys.T, axis=1)
        self.sorted = np.take_along_axis(self.keys.T, self.order, axis=1)

    def _near(self, place: int, value: float) -> np.ndarray:
        margin = _SEARCHED * abs(value)
        first, last = self.sorted[place].searchsorted((value - margin, value + margin))
        return self.order[place, first:last]

    def _candidates(self, places: np.ndarray, errors: np.ndarray) -> np.ndarray:
        """The keys that are near two of the first few errors, or near the only one."""
        near = [self._near(place, value) for place, value in zip(places[: 2 * _TELLING], errors, strict=False)]
        owners, counts = np.unique(np.concatenate(near), return_counts=True)
        return np.asarray(owners[counts >= min(2, len(errors))])

    def likeness(self, number: int, group: VerdictTable, row: int, errors: np.ndarray) -> Likeness | None:
        answers = group.answers
        columns = np.flatnonzero(answers.computed & (np.abs(answers.typed[row]) > 0))
        typed, places = answers.typed[row, columns], self.places[number][columns]
        errors, missed = errors[columns], ~group.right[row, columns]
        owners = self._candidates(places[errors], typed[errors])
        owners = np.array([owner for owner in owners.tolist() if self.owners[owner] != (number, row)], int)

        keys = self.keys[owners[:, None], places]
        fits = matches(typed, keys, np.array(_LOOSE), answers.scales[columns])
        fitting, compared = fits.sum(axis=1), (~np.isnan(keys)).sum(axis=1)
        mostly = ((fits & errors).sum(axis=1) >= _TELLING) & (fitting >= _MOSTLY * compared)
        wholly = (np.abs(keys - typed) <= _CLOSE * np.abs(keys)).all(axis=1)
        # In a short task, one error can give another variant's key.
        wholly &= errors.sum() > 1 or len(typed) >= 2 * _TELLING
        merit = fitting * ((mostly | wholly) & (fitting > (~missed).sum()))
        if not merit.any():
            return None
        best = merit.argmax()
        has_same_key = ((keys == keys[best]) | np.isnan(keys[best])).all(axis=1)
        others = list(dict.fromkeys(self.owners[owner] for owner in owners[(merit > 0) & has_same_key]))
        quantities = [self.names[place] for place in places[fits[best] & missed]]
        return Likeness(number, row, others, quantities, fitting[best], compared[best])
