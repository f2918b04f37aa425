"""Trying a guess at what a student did: the working again, from their own values, with one thing changed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from mechbank.grading.marking.fitting import Fit, Papers, rounds_to
from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.formula.operations import Calculator

_LEAST_SLACK, _MOST_SLACK = 0.01, 0.04


@dataclass(frozen=True)
class OwnWork:
    """Sheets with errors on them, followed from their own values."""

    papers: Papers
    followed: np.ndarray
    """The answers that the working went on from."""
    fit: Fit

    def rows(self, rows: np.ndarray) -> OwnWork:
        values = {name: value[rows] for name, value in self.fit.values.items()}
        return OwnWork(
            self.papers.rows(rows), self.followed[rows], Fit(self.fit.fits[rows], self.fit.bands[rows], values)
        )

    @property
    def slack(self) -> np.ndarray:
        """By what share hand work may miss a guessed value: about as much as it may miss the right one."""
        value, low, high = self.fit.bands.transpose(2, 0, 1)
        share: np.ndarray = np.fmin(
            np.fmax(np.maximum(high - value, value - low) / np.abs(value), _LEAST_SLACK), _MOST_SLACK
        )
        return share

    def rework(self, calculator: Calculator, altered: Mapping[str, Callable[[Value], Value]] = {}) -> None:
        """Fill the calculator's values. Choices and followed answers stay; `altered` changes givens and other steps."""
        plan, values = self.papers.plan, calculator.values
        for given in plan.chain.givens:
            values[given.name] = altered.get(given.name, _as_it_is)(self.fit.values[given.name])
        for line in (line for line in plan.lines if line.name in plan.read):
            value = self.fit.values[line.name]
            if line.column is None and not line.step.rule:
                value = altered.get(line.name, _as_it_is)(calculator(line.inputs[0]))
            elif not line.step.rule and not (kept := self.followed[:, line.column]).all():
                value = np.where(kept, value, calculator(line.inputs[0]))
            values[line.name] = value


def _as_it_is(value: Value) -> Value:
    return value


def matches(typed: np.ndarray, guess: np.ndarray, slack: np.ndarray, scale: np.ndarray) -> np.ndarray:
    """Whether hand work that aims at `guess` can give `typed`."""
    gap, size = np.abs(typed - guess), np.abs(guess)
    found: np.ndarray = (gap <= slack * size) & np.isfinite(guess)
    if (near := ~found & (gap <= 0.05 * size)).any():
        typed, guess, scale = (np.broadcast_to(each, near.shape)[near] for each in (typed, guess, scale))
        found[near] = rounds_to(typed, guess, guess, scale)
    return found
