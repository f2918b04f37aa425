"""The answers of all the students who share a chain, as one table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechbank.grading.sheets import Sheet
from mechbank.inputs.units import Unit
from mechbank.solvers.formula.operations import Calculator
from mechbank.solvers.formula.rounding import fits_in
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import largest_alike
from mechbank.solvers.working import Plan, given_columns, plan_of
from mechbank.variants.problem import Problem

_LARGEST = 1e100
"""Larger answers are cut to this, so that working on from them does not overflow."""
_FEW_VALUES = 6
_NUMBER, _BLANK, _UNREADABLE, _SAYS_NONE = range(4)


@dataclass(frozen=True)
class AnswerTable:
    """Every array has a row for each student and a column for each asked step. Values are in SI."""

    problem: Problem
    plan: Plan
    varied: frozenset[str]
    """The givens that differ between variants."""
    coarse: frozenset[str]
    """Those of them that have only a few values."""
    tolerance: float | None
    """The policy's plain share, in place of the range that honest work gives."""
    givens: Mapping[str, np.ndarray]
    typed: np.ndarray
    """nan where there is no number."""
    kinds: np.ndarray
    """Tells apart the reasons for there being no number."""
    keys: np.ndarray
    sizes: np.ndarray
    """The largest value of the solution that is in the answer's unit."""

    @classmethod
    def of(cls, task: str, sheets: Sequence[Sheet], tolerance: float | None) -> AnswerTable:
        variant = sheets[0].homework.variants[task]
        plan = plan_of(variant.chain)
        givens = given_columns(variant.chain, [sheet.homework.variants[task].givens for sheet in sheets])
        typed, kinds = _typed(task, variant.chain.asked, sheets)
        keys, sizes = _keys_and_sizes(plan, givens, len(sheets))
        coarse = frozenset(given.name for given in variant.task.givens if 1 < len(set(given.drawn_from)) <= _FEW_VALUES)
        return cls(variant.problem, plan, variant.task.varied, coarse, tolerance, givens, typed, kinds, keys, sizes)

    def __getstate__(self) -> dict[str, Any]:
        """Another process makes the plan again, which is quicker than sending it."""
        return self.__dict__ | {"plan": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, plan=plan_of(state["problem"].chain))

    def rows(self, rows: np.ndarray) -> AnswerTable:
        return replace(
            self,
            givens={name: value[rows] for name, value in self.givens.items()},
            typed=self.typed[rows],
            kinds=self.kinds[rows],
            keys=self.keys[rows],
            sizes=self.sizes[rows],
        )

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.plan.chain.asked

    @cached_property
    def columns(self) -> dict[str, int]:
        return {step.name: column for column, step in enumerate(self.steps)}

    @property
    def has_number(self) -> np.ndarray:
        return np.asarray(self.kinds == _NUMBER)

    @property
    def is_unreadable(self) -> np.ndarray:
        return np.asarray(self.kinds == _UNREADABLE)

    @property
    def says_none(self) -> np.ndarray:
        """Where the student wrote that there is no extremum."""
        return np.asarray(self.kinds == _SAYS_NONE)

    @cached_property
    def computed(self) -> np.ndarray:
        """For each column, whether it is worked out rather than chosen."""
        return np.array([step.rule is None for step in self.steps])

    @cached_property
    def by_hand(self) -> np.ndarray:
        """For each column, whether it is worked out and may be rounded."""
        return np.array([step.rule is None and not step.exact for step in self.steps])

    @cached_property
    def designed(self) -> np.ndarray:
        """For each column, whether it is a choice that is left to the student, or follows from one."""
        names: set[str] = set()
        for line in self.plan.lines:
            if line.step.is_open_choice or line.reads & names:
                names.add(line.name)
        return np.array([step.name in names for step in self.steps])

    @cached_property
    def is_terse(self) -> np.ndarray:
        """For each student, whether every result is handed in to two figures, and so hides those it was worked with."""
        shown = (self.typed / self.scales)[:, self.computed]
        return np.asarray((fits_in(shown, 2) | np.isnan(shown)).all(axis=1))

    @cached_property
    def scales(self) -> np.ndarray:
        return np.array([step.unit.scale for step in self.steps])


def _typed(task: str, steps: Sequence[Step], sheets: Sequence[Sheet]) -> tuple[np.ndarray, np.ndarray]:
    codes = [(task, step.name) for step in steps]
    numbers: list[float] = []
    others: dict[int, int] = {}
    for sheet in sheets:
        for answer in map(sheet.answers.get, codes):
            if answer is None:
                numbers.append(np.nan)
            elif answer.value is None or answer.says_none:
                others[len(numbers)] = _SAYS_NONE if answer.says_none else _UNREADABLE
                numbers.append(np.nan)
            else:
                numbers.append(answer.value)
    typed = np.array(numbers, float).reshape(len(sheets), len(steps))
    kinds = np.where(np.isnan(typed), _BLANK, _NUMBER).astype(np.int8)
    kinds.flat[list(others)] = list(others.values())
    scales = np.array([step.unit.scale for step in steps])
    return np.clip(typed * scales, -_LARGEST, _LARGEST), kinds


def _keys_and_sizes(plan: Plan, givens: Mapping[str, np.ndarray], count: int) -> tuple[np.ndarray, np.ndarray]:
    values = dict(givens)
    calculator = Calculator(values)
    for line in plan.lines:
        values[line.name] = line.value(calculator) + np.zeros(count)
    largest: dict[Unit, np.ndarray] = {}
    for step in plan.chain.asked:
        if step.unit not in largest:
            largest[step.unit] = np.asarray(largest_alike(step, values, plan.chain))
    keys = np.array([values[step.name] for step in plan.chain.asked])
    sizes = np.array([largest[step.unit] for step in plan.chain.asked])
    return keys.T, sizes.T
