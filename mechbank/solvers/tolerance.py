"""The answers that honest work can give: read off the chain, for many variants at once.

A variant has several outcomes where rounding or a convention can tip a choice (75 or 80 mm), because the later steps
follow the choice.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from mechbank.solvers.formula.conventions import CONVENTIONS
from mechbank.solvers.formula.evaluation import Value
from mechbank.solvers.formula.rounding import Interval, by_hand, hull, written_down
from mechbank.solvers.formula.tree import Expr, names_in
from mechbank.solvers.steps import Chain, Step

LEAST_TOLERANCE = 0.01
"""Relative. It covers orders of working that the chain does not spell out."""
ZERO_TOLERANCE = 0.002
"""For a key of zero: this share of the largest value in the chain that has the same unit."""
_MOST_OUTCOMES = 64


@dataclass(frozen=True)
class Band:
    """In the step's own unit."""

    value: float
    low: float
    high: float


Outcome = dict[str, Band]
"""A band for every asked step; a choice's band is the one value chosen."""


def outcomes(chain: Chain, variants: Sequence[Mapping[str, float]]) -> list[list[Outcome]]:
    """For each variant's givens, its outcomes. The first is the key's."""
    givens = {given.name: np.array([variant[given.name] for variant in variants], float) for given in chain.givens}
    with np.errstate(all="ignore"):
        rows = _Rows(chain, givens, len(variants))
        for step in chain.steps:
            if step.rule:
                rows.branch(step)
        columns = rows.bands()
    found: list[list[Outcome]] = [[] for _ in variants]
    for row, owner in enumerate(rows.owners.tolist()):
        found[owner].append({name: Band(*column[row]) for name, column in columns.items()})
    return found


class _Rows:
    """One row for each variant and each way its choices can go."""

    def __init__(self, chain: Chain, givens: dict[str, Value], count: int) -> None:
        self.chain = chain
        self.givens = givens
        self.owners = np.arange(count)
        self.chosen: dict[str, Value] = {}

    def spans(self, until: Step | None = None) -> list[dict[str, Interval]]:
        """Under each convention, the interval of every step before `until`."""
        steps = self.chain.steps[: self.chain.steps.index(until)] if until else self.chain.steps
        exact = {given.name: self.givens[given.name] * given.unit.scale for given in self.chain.givens} | self.chosen
        found = []
        for convention in CONVENTIONS:
            known = {name: Interval(value, value) for name, value in exact.items()}
            # Another route may go through a later step, so the main formulas are worked first.
            for with_routes in (False, True):
                for step in (step for step in steps if not step.rule):
                    routes = [r for r in step.other_routes if with_routes and set(names_in(r)) <= known.keys()]
                    ends = (end for route in (step.formula, *routes) for end in by_hand(route, known, convention))
                    known[step.name] = written_down(hull(*ends), step.unit.scale)
            found.append(known)
        return found

    def _column(self, value: Value) -> Value:
        return np.broadcast_to(value, self.owners.shape)

    def branch(self, step: Step) -> None:
        assert step.rule
        spans = self.spans(until=step)

        def reach(expr: Expr) -> list[tuple[float, float]]:
            ends = hull(*(end for c in CONVENTIONS for end in by_hand(expr, spans[c], c)))
            return list(zip(self._column(ends.low).tolist(), self._column(ends.high).tolist(), strict=True))

        defaults = self._column(self.chain.evaluate(self.givens, self.chosen)[step.name]).tolist()
        crowded = np.bincount(self.owners)[self.owners] >= _MOST_OUTCOMES
        options = [
            list(dict.fromkeys([default, *([] if full else step.rule.admissible(ranges))]))
            for default, full, *ranges in zip(defaults, crowded, *map(reach, step.inputs), strict=True)
        ]
        repeats = [len(option) for option in options]
        self.owners = np.repeat(self.owners, repeats)
        self.givens = {name: np.repeat(value, repeats) for name, value in self.givens.items()}
        self.chosen = {name: np.repeat(value, repeats) for name, value in self.chosen.items()}
        self.chosen[step.name] = np.array([value for option in options for value in option])

    def bands(self) -> dict[str, list[list[float]]]:
        values, spans = self.chain.evaluate(self.givens, self.chosen), self.spans()
        columns = {}
        for step in self.chain.asked:
            value = self._column(values[step.name])
            low = high = value
            if not step.rule:
                peers = (np.abs(values[name]) for name, unit in self.chain.units.items() if unit == step.unit)
                least = np.where(value == 0, ZERO_TOLERANCE * hull(*peers).high, LEAST_TOLERANCE * np.abs(value))
                low, high = hull(value - least, value + least, *(end for span in spans for end in span[step.name]))
            columns[step.name] = (np.column_stack([value, low, high]) / step.unit.scale).tolist()
        return columns
