"""Noticing that a sheet fits a variant which was issued to someone else. It is evidence for the teacher, no more."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.judging import Judgement
from mechbank.grading.marking.trials import matches
from mechbank.grading.marks import RIGHT

_LOOSE, _CLOSE = 0.025, 0.007
_MOSTLY = 0.7
_NEAR_OWN = 0.06
"""An answer this close to the student's own is inexact work, whoever else's key it happens to fit."""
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


def find_likenesses(groups: Sequence[Judgement]) -> Iterator[Likeness]:
    """`groups` hold everyone who was issued one task. Choices are left out: they often agree by chance."""
    suspects = [np.flatnonzero(_could_be_shown(group)) for group in groups]
    if not any(map(len, suspects)):
        return
    keys = _Keys(groups)
    for number, (group, rows) in enumerate(zip(groups, suspects, strict=True)):
        for row in rows.tolist():
            if likeness := keys.likeness(number, group, row):
                yield likeness


def _could_be_shown(group: Judgement) -> np.ndarray:
    answered = ~np.isnan(group.papers.typed) & group.papers.computed
    missed = (answered & (group.verdicts != RIGHT)).sum(axis=1)
    bound_to_givens = (answered & ~group.papers.designed).sum(axis=1)
    enough: np.ndarray = group.unexplained.any(axis=1) & (missed >= _TELLING) & (missed > bound_to_givens / 3)
    return enough


class _Keys:
    """Every issued key, a column for each name, and each column sorted so that near values are found at once."""

    def __init__(self, groups: Sequence[Judgement]) -> None:
        asked = [group.papers.plan.chain.asked for group in groups]
        self.names = list(dict.fromkeys(step.name for steps in asked for step in steps))
        self.places = [np.array([self.names.index(step.name) for step in steps]) for steps in asked]
        # Where a student makes choices, the answers that follow from them are a key of their own.
        own = [(n, group.expected[..., 0]) for n, group in enumerate(groups) if group.papers.designed.any()]
        blocks = [*((n, group.papers.keys) for n, group in enumerate(groups)), *own]
        self.owners = [(n, row) for n, block in blocks for row in range(len(block))]
        self.keys = np.full((len(self.owners), len(self.names)), np.nan)
        start = 0
        for n, block in blocks:
            self.keys[start : (start := start + len(block)), self.places[n]] = block
        self.order = np.argsort(self.keys.T, axis=1)
        self.sorted = np.take_along_axis(self.keys.T, self.order, axis=1)

    def _near(self, place: int, value: float) -> np.ndarray:
        first, last = self.sorted[place].searchsorted((value - 0.05 * abs(value), value + 0.05 * abs(value)))
        return self.order[place, first:last]

    def likeness(self, number: int, group: Judgement, row: int) -> Likeness | None:
        papers = group.papers
        columns = np.flatnonzero(papers.computed & (np.abs(papers.typed[row]) > 0))
        typed, places = papers.typed[row, columns], self.places[number][columns]
        unexplained, missed = group.unexplained[row, columns], group.verdicts[row, columns] != RIGHT
        own = group.expected[row, columns, 0]
        unexplained = unexplained & (np.abs(typed - own) > _NEAR_OWN * np.abs(own))
        if not unexplained.any():
            return None
        near = np.concatenate([self._near(places[n], typed[n]) for n in np.flatnonzero(unexplained)[: 2 * _TELLING]])
        owners, counts = np.unique(near, return_counts=True)
        owners = owners[counts >= min(2, unexplained.sum())]
        owners = owners[[self.owners[n] != (number, row) for n in owners]] if len(owners) else owners
        keys = self.keys[owners[:, None], places]
        fits = matches(typed, keys, np.array(_LOOSE), papers.scales[columns])
        fitting, compared = fits.sum(axis=1), (keys == keys).sum(axis=1)
        mostly = ((fits & unexplained).sum(axis=1) >= _TELLING) & (fitting >= _MOSTLY * compared)
        wholly = (np.abs(keys - typed) <= _CLOSE * np.abs(keys)).all(axis=1)
        wholly &= unexplained.sum() > 1 or len(typed) >= 2 * _TELLING  # in a short task one error can give another key
        merit = fitting * ((mostly | wholly) & (fitting > (~missed).sum()))
        if not merit.any():
            return None
        best = merit.argmax()
        same = owners[(merit > 0) & ((keys == keys[best]) | np.isnan(keys[best])).all(axis=1)]
        others = list(dict.fromkeys(self.owners[n] for n in same))
        quantities = [self.names[place] for place in places[fits[best] & missed]]
        return Likeness(number, row, others, quantities, fitting[best], compared[best])
