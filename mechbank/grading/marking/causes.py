"""Finding the one unseen error behind several wrong answers: a misread given, or a step that was not asked.

A wrong answer tells what value each of its inputs would have to have. That value is the cause if it also gives another
wrong answer, and spoils none that is sound.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.own_work import OwnWork, matches
from mechbank.grading.marking.verdicts import VerdictTable, first_in_row
from mechbank.solvers.formula.operations import Calculator, Node
from mechbank.solvers.working import Plan

MOST_CAUSES = 2
"""With more, any sheet could be explained."""
_FIRSTS = 3
"""So many of a sheet's wrong answers are each tried as the one where the error first shows."""
_PROBE = 1.1
_INEXACT = 0.13
"""Careless arithmetic looks like a value that is off by this share: under a cube root, it is 4 %."""
_FARTHEST = 20.0
"""A value further off than this makes the working trivial, unless it is off by a power of ten."""


class Inputs(NamedTuple):
    """The givens and unasked steps that reach some answer through no asked step."""

    names: list[str]
    routes: list[Node]
    """Every route of every computed answer."""
    columns: np.ndarray
    """For each route, its answer."""
    first_route: np.ndarray
    """For an answer and an input, the first route that reads that input; -1 if none does."""


class _Suspects(NamedTuple):
    """Guesses to try, all at once: for this student, this input is what made this answer wrong."""

    students: np.ndarray
    answers: np.ndarray
    inputs: np.ndarray


def _unseen_inputs(plan: Plan) -> dict[Node, frozenset[str]]:
    """For each formula and each input of a choice, the givens and unasked steps that it reads through no asked step."""
    behind = {given.name: frozenset([given.name]) for given in plan.chain.givens}
    found: dict[Node, frozenset[str]] = {}
    for line in plan.lines:
        for node in (*line.inputs, *line.routes):
            found[node] = frozenset().union(*(behind.get(name, ()) for name in node.names))
        if line.column is None and not line.step.rule:
            behind[line.name] = found[line.routes[0]] | {line.name}
        elif line.column is None:
            # A table's cell may be misread. The given that led to it is no number to scale.
            behind[line.name] = frozenset() if line.step.is_verdict else frozenset([line.name])
    return found


@lru_cache(maxsize=64)
def _inputs_of(plan: Plan) -> Inputs:
    routes = [(line.column, route) for line in plan.lines if line.column is not None for route in line.routes]
    behind = _unseen_inputs(plan)
    names = sorted(frozenset().union(*(behind[route] for _, route in routes)))
    first_route = np.full((len(plan.chain.asked), len(names)), -1)
    for number, (column, route) in reversed(list(enumerate(routes))):
        first_route[column, [names.index(name) for name in behind[route]]] = number
    return Inputs(names, [route for _, route in routes], np.array([column for column, _ in routes]), first_route)


def charge_unseen_errors_once(verdicts: VerdictTable, work: OwnWork) -> None:
    # A named slip that stands alone may be a chance likeness, so it too may turn out to share a cause.
    lone_slips = verdicts.slips & ~verdicts.repeats.any(axis=1, keepdims=True)
    unexplained = (verdicts.wrong | lone_slips) & work.answers.computed & work.followed
    if not (unexplained.sum(axis=1) > 1).any():
        return
    search = _Search(verdicts, work, unexplained)
    students = np.arange(len(unexplained))
    for _ in range(MOST_CAUSES):
        students = search.find_one_cause(students)


class _Search:
    def __init__(self, verdicts: VerdictTable, work: OwnWork, unexplained: np.ndarray) -> None:
        self.verdicts, self.work, self.unexplained = verdicts, work, unexplained
        self.inputs = _inputs_of(work.answers.plan)
        self.sound = work.fit.fits & work.answers.computed
        self.factors = np.ones((len(unexplained), len(self.inputs.names)))
        """For each student, by what each input has been found to be off."""

    def find_one_cause(self, students: np.ndarray) -> np.ndarray:
        """Returns those for whom one was found."""
        suspects = self._suspects(students)
        if not len(suspects.students):
            return suspects.students
        work = self.work.rows(suspects.students)
        before = _route_values(work, self.inputs, self.factors[suspects.students])
        factor = self._factor_needed(suspects, work, before)
        factors = self._factors_with(suspects, factor)
        after = _route_values(work, self.inputs, factors)

        columns, each = self.inputs.columns, np.arange(len(factor))
        typed, slack = work.answers.typed[:, columns], work.slack[:, columns]
        hits = matches(typed, after, slack, work.answers.scales[columns])
        moved = np.abs(after - before) > 2 * slack * np.abs(before)
        explained = self._by_any_route(hits & moved & (typed != 0))
        is_main_route = np.diff(columns, prepend=-1) > 0
        unharmed = self._by_any_route(hits | (~moved & is_main_route))

        # The value may be found from a later answer, where an earlier one is too coarse to tell it.
        errors = explained & self.unexplained[suspects.students]
        gained = errors & ~first_in_row(errors)
        spoils = (self.sound[suspects.students] & ~unharmed).any(axis=1)
        holds = explained[each, suspects.answers] & ~spoils & _is_plausible(factor)
        best = _best_of_each(suspects.students, gained.sum(axis=1) * holds)

        found = suspects.students[best]
        self.factors[found] = factors[best]
        self.unexplained[found] &= ~explained[best]
        self.sound[found] |= explained[best]
        self._carry(found, suspects.inputs[best], gained[best])
        self._show_values(found, hits[best] & gained[best][:, columns], after[best])
        return np.asarray(found)

    def _suspects(self, students: np.ndarray) -> _Suspects:
        """Every input that an early wrong answer shares with another."""
        unexplained = self.unexplained[students]
        places, firsts = np.nonzero(unexplained & (unexplained.cumsum(axis=1) <= _FIRSTS))
        rows = students[places]
        reads = self.inputs.first_route >= 0
        is_shared = reads[firsts] & (self._others(rows, firsts) @ reads)
        pairs, inputs = np.nonzero(is_shared & (self.factors[rows] == 1))
        return _Suspects(rows[pairs], firsts[pairs], inputs)

    def _others(self, students: np.ndarray, firsts: np.ndarray) -> np.ndarray:
        return np.asarray(self.unexplained[students] & (np.arange(self.unexplained.shape[1]) != firsts[:, None]))

    def _by_any_route(self, of_routes: np.ndarray) -> np.ndarray:
        return np.asarray(of_routes @ (self.inputs.columns[:, None] == np.arange(self.unexplained.shape[1])))

    def _factors_with(self, suspects: _Suspects, factor: np.ndarray) -> np.ndarray:
        is_suspect = suspects.inputs[:, None] == np.arange(len(self.inputs.names))
        return np.where(is_suspect, factor[..., None], self.factors[suspects.students])

    def _factor_needed(self, suspects: _Suspects, work: OwnWork, before: np.ndarray) -> np.ndarray:
        each = np.arange(len(suspects.students))
        routes = self.inputs.first_route[suspects.answers, suspects.inputs]

        def answer_with(factor: np.ndarray) -> np.ndarray:
            values = _route_values(work, self.inputs, self._factors_with(suspects, factor), np.unique(routes))
            return values[..., each, routes]

        return _solved(answer_with, before[each, routes], work.answers.typed[each, suspects.answers])

    def _carry(self, students: np.ndarray, inputs: np.ndarray, gained: np.ndarray) -> None:
        for student, number in zip(students.tolist(), inputs.tolist(), strict=True):
            if abs(self.factors[student, number] - 1) > _INEXACT:
                self.verdicts.misread[student] += (self.inputs.names[number],)
        for number in np.unique(inputs):
            where = np.zeros(self.unexplained.shape, bool)
            where[students] = gained & (inputs == number)[:, None]
            self.verdicts.set_repeated(where, remarks.same_cause(self.inputs.names[number]))

    def _show_values(self, students: np.ndarray, hits: np.ndarray, values: np.ndarray) -> None:
        places, routes = np.nonzero(hits)
        at = students[places], self.inputs.columns[routes]
        value = values[places, routes]
        margin = self.work.slack[at] * np.abs(value)
        self.verdicts.followed[at] = np.stack((value, value - margin, value + margin), axis=-1)


def _route_values(work: OwnWork, inputs: Inputs, factors: np.ndarray, wanted: np.ndarray | None = None) -> np.ndarray:
    """The working again with the inputs scaled. The last axis runs along the routes; only the `wanted` are filled."""
    plan = work.answers.plan
    is_changed = (factors != 1).reshape(-1, len(inputs.names)).any(axis=0)
    scaled = {inputs.names[number]: factors[..., number] for number in np.flatnonzero(is_changed)}
    values = {}
    for name, value in work.answers.givens.items():
        values[name] = value * scaled[name] if name in scaled else value
    calculator = Calculator(values)
    for line in plan.lines:
        if line.name not in plan.read:
            continue
        value = work.fit.values[line.name]
        if not line.step.rule and not work.is_always_followed(line):
            value = work.going_on_with(line, calculator(line.inputs[0]))
        values[line.name] = value * scaled[line.name] if line.name in scaled else value
    results = np.empty((*factors.shape[:-1], len(inputs.routes)))
    for number in range(len(inputs.routes)) if wanted is None else wanted:
        results[..., number] = calculator(inputs.routes[number])
    return results


def _solved(result: Callable[[np.ndarray], np.ndarray], start: np.ndarray, target: np.ndarray) -> np.ndarray:
    """The factor that gives `target`. Nearly every formula is a straight line or a power of its input; for the rest,
    the answer lies on the secant through those two guesses."""
    probed = result(np.full(len(start), _PROBE))
    line = 1 + (_PROBE - 1) * (target - start) / (probed - start)
    power = np.abs(target / start) ** (np.log(_PROBE) / np.log(probed / start)) * np.sign(target / start)
    line_miss, power_miss = result(np.array((line, power))) - target
    secant = line - line_miss * (line - power) / (line_miss - power_miss)
    is_exact = [np.abs(miss) <= 1e-4 * np.abs(target) for miss in (line_miss, power_miss)]
    return np.asarray(np.select(is_exact, [line, power], secant))


def _is_plausible(factor: np.ndarray) -> np.ndarray:
    powers = np.log10(np.abs(factor))
    is_power_of_ten = np.abs(powers - np.rint(powers)) < 0.005
    return np.asarray((np.abs(powers) <= np.log10(_FARTHEST)) | is_power_of_ten)


def _best_of_each(students: np.ndarray, merit: np.ndarray) -> np.ndarray:
    """For each student who has one, the position of the guess with the most merit above none."""
    order = np.lexsort((-merit, students))
    best = order[np.flatnonzero(np.diff(students[order], prepend=-1))]
    return np.asarray(best[merit[best] > 0])
