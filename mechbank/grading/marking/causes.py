"""Finding the one unseen error behind several wrong answers: a misread given, or a step that was not asked."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking.trials import OwnWork, matches
from mechbank.solvers.formula.operations import Calculator, Node
from mechbank.solvers.working import Plan

MOST_CAUSES = 2
"""With more, any sheet could be explained."""
_FIRSTS = 3
"""So many of a sheet's unexplained answers are each tried as the one where the error first shows."""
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
    """An unexplained answer tells what value each of its inputs would need. That value is the cause if it also
    gives a later unexplained answer, and spoils none that fit."""
    search = _Search(work, unexplained)
    students = np.arange(len(unexplained))
    for _ in range(MOST_CAUSES):
        students = search.attempt(students)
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

    def attempt(self, students: np.ndarray) -> np.ndarray:
        """Returns those for whom a cause was found."""
        places, reaches = np.arange(self.open.shape[1]), self.through >= 0
        at, firsts = np.nonzero(self.open[students] & (self.open[students].cumsum(axis=1) <= _FIRSTS))
        rows = students[at]
        later = self.open[rows] & (places > firsts[:, None])
        pairs, inputs = np.nonzero(reaches[firsts] & (later @ reaches) & (self.factors[rows] == 1))
        if not len(pairs):
            return pairs
        rows, firsts, later = rows[pairs], firsts[pairs], later[pairs]
        work, tried = self.work.rows(rows), np.eye(len(self.names), dtype=bool)[inputs]

        def factors_with(factor: np.ndarray) -> np.ndarray:
            return np.where(tried, factor[..., None], self.factors[rows])

        each, routes = np.arange(len(rows)), self.through[firsts, inputs]
        before, probed = self._results(work, factors_with(np.array([[1.0], [_PROBE]])))
        factor = _solved(
            lambda guesses: self._results(work, factors_with(guesses), np.unique(routes))[:, each, routes],
            before[each, routes],
            probed[each, routes],
            work.papers.typed[each, firsts],
        )
        factors = factors_with(factor)
        after = self._results(work, factors)
        columns = self.columns
        typed, slack = work.papers.typed[:, columns], work.slack[:, columns]
        hits = matches(typed, after, slack, work.papers.scales[columns])
        moved = np.abs(after - before) > 2 * slack * np.abs(before)
        of_answer = columns[:, None] == places
        fitting, explained = hits @ of_answer, (hits & moved & (typed != 0)) @ of_answer
        unmoved = (~moved & (np.diff(columns, prepend=-1) > 0)) @ of_answer
        gains = explained & later
        holds = explained[each, firsts] & ~(self.sound[rows] & ~fitting & ~unmoved).any(axis=1)
        merit = gains.sum(axis=1) * (holds & _is_plausible(factor))

        order = np.lexsort((-merit, rows))
        best = order[np.flatnonzero(np.diff(rows[order], prepend=-1))]
        best = best[merit[best] > 0]
        rows, gains = rows[best], gains[best]
        self.factors[rows] = factors[best]
        self.open[rows] &= ~explained[best]
        self.sound[rows] |= explained[best]
        self.cause[rows] = np.where(gains, inputs[best, None], self.cause[rows])
        student, route = np.nonzero(hits[best] & gains[:, columns])
        self.values[rows[student], columns[route]] = after[best][student, route]
        return np.asarray(rows)

    def _results(self, work: OwnWork, factors: np.ndarray, wanted: np.ndarray | None = None) -> np.ndarray:
        """The last axis runs along the routes, of which only the `wanted` are filled."""
        calculator = Calculator({})
        changed = np.flatnonzero((factors != 1).reshape(-1, len(self.names)).any(axis=0))
        work.rework(calculator, {self.names[n]: partial(np.multiply, factors[..., n]) for n in changed})
        results = np.empty((*factors.shape[:-1], len(self.routes)))
        for number in range(len(self.routes)) if wanted is None else wanted:
            results[..., number] = calculator(self.routes[number])
        return results


def _solved(
    result: Callable[[np.ndarray], np.ndarray], start: np.ndarray, probed: np.ndarray, target: np.ndarray
) -> np.ndarray:
    """The factor that gives `target`. Nearly every formula is a straight line or a power of its input; for the rest,
    the answer lies on the secant through those two guesses."""
    line = 1 + (_PROBE - 1) * (target - start) / (probed - start)
    power = np.abs(target / start) ** (np.log(_PROBE) / np.log(probed / start)) * np.sign(target / start)
    line_miss, power_miss = result(np.array((line, power))) - target
    secant = line - line_miss * (line - power) / (line_miss - power_miss)
    is_exact = [np.abs(miss) <= 1e-4 * np.abs(target) for miss in (line_miss, power_miss)]
    return np.asarray(np.select(is_exact, [line, power], secant))


def _is_plausible(factor: np.ndarray) -> np.ndarray:
    powers = np.log10(np.abs(factor))
    plausible: np.ndarray = (np.abs(powers) <= np.log10(_FARTHEST)) | (np.abs(powers - np.rint(powers)) < 0.005)
    return plausible
