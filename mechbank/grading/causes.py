"""Finding the one unseen error behind several wrong answers: a misread given, or a step that was not asked."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from mechbank.grading.trials import OwnWork, matches
from mechbank.solvers.formula.operations import Calculator, Node
from mechbank.solvers.working import Plan

MOST_CAUSES = 2
"""With more, any sheet could be explained."""
_ATTEMPTS = 3
_PROBE = 1.1
_FARTHEST = 20.0
"""A value further off than this makes the working trivial, unless it is off by a power of ten."""


class Causes(NamedTuple):
    names: list[str]
    cause: np.ndarray
    """For each answer that follows from an unseen error, the position of its name; else -1."""
    values: np.ndarray
    """What the working gives with that error."""


def unseen_inputs(plan: Plan) -> dict[Node, frozenset[str]]:
    """For each route of an asked step, the givens and unasked steps that reach it through no asked step."""
    behind = {given.name: frozenset([given.name]) for given in plan.chain.givens}
    found: dict[Node, frozenset[str]] = {}
    for line in (line for line in plan.lines if not line.step.rule):
        for route in line.routes if line.column is not None else line.routes[:1]:
            found[route] = frozenset().union(*(behind.get(name, ()) for name in route.names))
        if line.column is None:
            behind[line.name] = found[line.routes[0]] | {line.name}
    return found


def find_causes(work: OwnWork, unexplained: np.ndarray) -> Causes:
    """The first unexplained answer tells what value each of its inputs would need. That value is the cause if it also
    gives some other unexplained answer, and spoils none that fit."""
    search = _Search(work, unexplained)
    for _ in range(_ATTEMPTS):
        search.attempt()
    return Causes(search.names, search.cause, search.values)


class _Search:
    def __init__(self, work: OwnWork, unexplained: np.ndarray) -> None:
        self.work, self.open = work, unexplained.copy()
        plan = work.papers.plan
        asked = [(line.column, route) for line in plan.lines if line.column is not None for route in line.routes]
        self.columns, self.routes = np.array([column for column, _ in asked]), [route for _, route in asked]
        inputs = unseen_inputs(plan)
        self.names = sorted(frozenset().union(*(inputs[route] for route in self.routes)))
        self.through = np.full((unexplained.shape[1], len(self.names)), -1)
        """For an answer and an input, the first route from the one to the other."""
        for number, (column, route) in reversed(list(enumerate(asked))):
            self.through[column, [self.names.index(name) for name in inputs[route]]] = number
        self.factors = np.ones((len(unexplained), len(self.names)))
        self.sound = work.fit.fits & work.papers.computed
        self.cause, self.values = np.full(unexplained.shape, -1), np.full(unexplained.shape, np.nan)

    def attempt(self) -> None:
        students = np.flatnonzero((self.open.sum(axis=1) > 1) & ((self.factors != 1).sum(axis=1) < MOST_CAUSES))
        firsts = self.open[students].argmax(axis=1)
        self.open[students, firsts] = False
        # Only an input that also reaches another unexplained answer is worth trying.
        shared = self.open[students] @ (self.through >= 0)
        pairs, inputs = np.nonzero((self.through[firsts] >= 0) & shared & (self.factors[students] == 1))
        if not len(pairs):
            return
        rows, firsts = students[pairs], firsts[pairs]
        work, tried = self.work.rows(rows), np.eye(len(self.names), dtype=bool)[inputs]
        factor = self._solved(work, self.factors[rows], tried, firsts, self.through[firsts, inputs])
        factors = np.where(tried, factor[:, None], self.factors[rows])

        before, after = (self._results(work, each) for each in (self.factors[rows], factors))
        columns = self.columns
        typed, slack = work.papers.typed[:, columns], work.slack[:, columns]
        hits = matches(typed, after, slack, work.papers.scales[columns])
        moved = np.abs(after - before) > 2 * slack * np.abs(before)
        of_answer = columns[:, None] == np.arange(self.open.shape[1])
        fitting, explained = hits @ of_answer, (hits & moved & (typed != 0)) @ of_answer
        unmoved = (~moved & (np.diff(columns, prepend=-1) > 0)) @ of_answer
        gains = explained & self.open[rows]
        holds = explained[np.arange(len(rows)), firsts] & ~(self.sound[rows] & ~fitting & ~unmoved).any(axis=1)
        merit = gains.sum(axis=1) * (holds & _is_plausible(factor))

        order = np.lexsort((-merit, rows))
        best = order[np.flatnonzero(np.diff(rows[order], prepend=-1))]
        best = best[merit[best] > 0]
        rows, gains = rows[best], gains[best]
        self.factors[rows] = factors[best]
        self.open[rows] &= ~gains
        self.sound[rows] |= explained[best]
        self.cause[rows] = np.where(gains, inputs[best, None], self.cause[rows])
        student, route = np.nonzero(hits[best] & gains[:, columns])
        self.values[rows[student], columns[route]] = after[best][student, route]

    def _results(self, work: OwnWork, factors: np.ndarray, wanted: np.ndarray | None = None) -> np.ndarray:
        """A column for each route; only the `wanted` ones are filled."""
        calculator = Calculator({})
        changed = np.flatnonzero((factors != 1).any(axis=0))
        altered = {self.names[n]: partial(np.multiply, factors[:, n]) for n in changed}
        work.rework(calculator, altered)
        results = np.empty((len(factors), len(self.routes)))
        for number in range(len(self.routes)) if wanted is None else wanted:
            results[:, number] = calculator(self.routes[number])
        return results

    def _solved(
        self, work: OwnWork, factors: np.ndarray, tried: np.ndarray, columns: np.ndarray, routes: np.ndarray
    ) -> np.ndarray:
        """The factor on each tried input that makes the route give the typed answer."""
        each, wanted = np.arange(len(routes)), np.unique(routes)
        target = work.papers.typed[each, columns]

        def result(factor: np.ndarray | float) -> np.ndarray:
            trial = np.where(tried, np.reshape(factor, (-1, 1)), factors)
            return np.asarray(self._results(work, trial, wanted)[each, routes])

        # Nearly every formula is a straight line or a power of its input; a secant step mends the rest.
        start, probe = result(1.0), result(_PROBE)
        line = 1 + (_PROBE - 1) * (target - start) / (probe - start)
        power = np.abs(target / start) ** (np.log(_PROBE) / np.log(probe / start)) * np.sign(target / start)
        line_miss, power_miss = result(line) - target, result(power) - target
        is_power = (np.abs(power_miss) < np.abs(line_miss)) | np.isnan(line_miss)
        factor, miss = np.where(is_power, power, line), np.where(is_power, power_miss, line_miss)
        last, last_miss = np.ones(len(each)), start - target
        for _ in range(2):
            if not (rough := np.abs(miss) > 1e-3 * np.abs(target)).any():
                break
            factor, last = np.where(rough, factor - miss * (factor - last) / (miss - last_miss), factor), factor
            miss, last_miss = result(factor) - target, miss
        return np.asarray(factor)


def _is_plausible(factor: np.ndarray) -> np.ndarray:
    powers = np.log10(np.abs(factor))
    plausible: np.ndarray = (np.abs(powers) <= np.log10(_FARTHEST)) | (np.abs(powers - np.rint(powers)) < 0.005)
    return plausible
