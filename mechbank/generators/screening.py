"""Which of many sets of numbers make sound variants of one scheme. All are tried at once, as arrays."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from mechbank.inputs.errors import located
from mechbank.language.teacher import tr, tr_later, translation
from mechbank.solvers.choices import AtMost
from mechbank.solvers.formula.dimensions import dimension_of, require
from mechbank.solvers.formula.evaluation import FLOAT_NOISE, Value, evaluate
from mechbank.solvers.formula.tree import names_in
from mechbank.solvers.tolerance import Outcome, outcomes
from mechbank.variants.problem import Problem
from mechbank.variants.task import Task

WIDEST_BAND = 0.0417
"""An answer that honest rounding can move by more than this share is lost in cancellation."""
BATCH_SIZE = 100


class SoundNumbers(NamedTuple):
    givens: dict[str, float]
    outcomes: list[Outcome]


class Screener:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.refusals: Counter[str] = Counter()
        """How often each cause has refused something, to tell the author of a task that has no sound variant."""

    def screened(self, problem: Problem, columns: Mapping[str, Value]) -> list[SoundNumbers]:
        """`columns` has an array for each given."""
        sound = np.flatnonzero(self._sound(problem, columns))[: 2 * BATCH_SIZE]
        table = np.column_stack(list(columns.values()))[sound].astype(float)
        rows = [dict(zip(columns, numbers, strict=True)) for numbers in table.tolist()]
        found = map(SoundNumbers, rows, outcomes(problem.chain, rows)) if rows else ()
        clear = [numbers for numbers in found if self._survives_rounding(numbers.outcomes[0])]
        if not any(step.is_open_choice for step in problem.chain.steps):
            # A size on the edge between two standard ones makes for arguments, so such numbers are passed over.
            fewest = min((len(numbers.outcomes) for numbers in clear), default=1)
            clear = [numbers for numbers in clear if len(numbers.outcomes) == fewest]
        return clear[:BATCH_SIZE]

    def _sound(self, problem: Problem, columns: Mapping[str, Value]) -> Value:
        values = problem.chain.evaluate(columns)
        sound = np.ones(len(next(iter(columns.values()))), bool) & problem.fits(values)
        # Each cause is worded only where it refuses something.
        tests: list[tuple[str, dict[str, str], Value]] = []
        for name, value in values.items():
            tests.append((tr_later("{name} has no value or is beyond its table"), {"name": name}, np.isfinite(value)))
        for given in self.task.givens:
            passes = given.allows(columns[given.name])
            tests.append((tr_later("{name} is out of its bounds"), {"name": given.name}, passes))
        computed = (step for step in problem.chain.asked if not step.rule and not step.obvious)
        for step in (step for step in computed if np.any(values[step.name])):
            tests.append((tr_later("{name} is zero"), {"name": step.name}, values[step.name] != 0))
        for step in (step for step in problem.chain.asked if isinstance(step.rule, AtMost)):
            left, right = (evaluate(side, values) for side in step.inputs)
            tests.append(
                (tr_later("{step} is a tie"), {"step": step.name}, abs(left - right) > FLOAT_NOISE * abs(left))
            )
        for low, high, place in self.task.draw.require:
            with located(place):
                measured = low if names_in(low) else high
                for side in (low, high):
                    require(side, dimension_of(measured, problem.chain.units), problem.chain.units)
            holds = AtMost().pick([evaluate(low, values), evaluate(high, values)])
            tests.append((tr_later("the condition at {place} fails"), {"place": place}, holds == 1))
        remaining = int(np.count_nonzero(sound))
        for cause, fields, passes in tests:
            sound &= passes
            if refused := remaining - int(np.count_nonzero(sound)):
                self.refusals[translation(cause).format(**fields)] += refused
                remaining -= refused
        return sound

    def _survives_rounding(self, key: Outcome) -> bool:
        share, name = key.widest
        if share > WIDEST_BAND:
            self.refusals[tr("{name} is lost in cancellation", name=name)] += 1
        return share <= WIDEST_BAND
