"""How much a new variant has in common with those already assigned."""

from __future__ import annotations

import numpy as np

from mechbank.generators.variant_pool import Candidate
from mechbank.solvers.steps import Chain

SAME_VARIANT = 2.0
_MARGINS = np.array([[0], [-0.01], [0.01]])
"""Marking is a little kinder than a key's band, since it also follows the student's own rounding."""
_FEWEST_TO_SCALE = 6
"""In a task of fewer answers, nearly every variant is in proportion to another."""
_MOST_OF_A_SHEET = 0.7
_REMEMBERED = 600
"""Each variant is compared with this many before it, which keeps the time linear for a whole university."""


class Classmates:
    """The keys assigned so far, a column for each answer's name."""

    def __init__(self) -> None:
        self.labels: set[str] = set()
        self.columns: dict[str, int] = {}
        self.places: dict[Chain, tuple[np.ndarray, np.ndarray]] = {}
        self.bands = np.full((3, 0, _REMEMBERED), np.nan)
        self.sizes = np.ones(_REMEMBERED)
        self.count = 0

    @property
    def is_crowd(self) -> bool:
        """Whether there are more than can be compared. A new variant then need only be clearly different."""
        return self.count >= _REMEMBERED

    def _rows(self, candidate: Candidate) -> tuple[np.ndarray, np.ndarray]:
        """Open choices are left out: every key takes the same ones, and a copied sheet earns nothing for them."""
        if candidate.chain not in self.places:
            counted = [(n, step.name) for n, step in enumerate(candidate.chain.asked) if not step.is_open_choice]
            rows = [self.columns.setdefault(name, len(self.columns)) for _, name in counted]
            self.places[candidate.chain] = np.array(rows, int), np.array([n for n, _ in counted], int)
            more = np.full((3, len(self.columns) - self.bands.shape[1], _REMEMBERED), np.nan)
            self.bands = np.concatenate([self.bands, more], axis=1)
        columns, steps = self.places[candidate.chain]
        bands = candidate.key.array[steps].T
        return columns, bands + _MARGINS * np.abs(bands[0])

    def add(self, candidate: Candidate) -> None:
        rows, bands = self._rows(candidate)
        place = self.count % _REMEMBERED
        self.bands[:, :, place] = np.nan
        self.bands[:, rows, place] = bands
        self.sizes[place] = len(candidate.key) or 1
        self.labels.add(candidate.setting.label)
        self.count += 1

    def matches(self, candidate: Candidate) -> np.ndarray:
        """For each classmate, how many answers copying gets right, either way."""
        rows, bands = self._rows(candidate)
        (value, low, high), (theirs, their_low, their_high) = bands[:, :, None], self.bands[:, rows, : self.count]
        agree = ((low <= theirs) & (theirs <= high)) | ((their_low <= value) & (value <= their_high))
        return np.asarray(agree.sum(axis=0))

    def has_multiple(self, candidate: Candidate) -> bool:
        """Whether most of a classmate's answers are these times one number, as on one scheme with twice the load.

        One mistake, such as a couple taken times an arm, then gives that classmate's sheet, and is flagged as copying.
        """
        rows, bands = self._rows(candidate)
        if len(rows) < _FEWEST_TO_SCALE:
            return False
        with np.errstate(all="ignore"):
            ratios = self.bands[0, rows, : self.count] / bands[0, :, None]
            middle = np.partition(ratios, len(rows) // 2, axis=0)[len(rows) // 2]
            in_proportion = np.abs(ratios / middle - 1) < 0.01
        return bool((in_proportion.mean(axis=0) >= _MOST_OF_A_SHEET).any())

    def likeness(self, candidate: Candidate) -> float:
        """The largest share of a sheet that copying gets right."""
        if candidate.setting.label in self.labels:
            return SAME_VARIANT
        return float(
            (self.matches(candidate) / np.minimum(self.sizes[: self.count], len(candidate.key) or 1)).max(initial=0)
        )
