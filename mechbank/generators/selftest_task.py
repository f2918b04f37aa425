"""A personal self-test as a variant of one more task, so that keys, marks and reports need no second path.

Each question is a step whose answer is a named row, the rows being the option letters.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from mechbank.bank.letters import LETTERS
from mechbank.bank.question import Question
from mechbank.inputs.fields import Field
from mechbank.inputs.units import PURE
from mechbank.language import phrase
from mechbank.solvers.choices import Series
from mechbank.solvers.formula.tree import Name
from mechbank.solvers.steps import Chain, Quantity, Step
from mechbank.variants.problem import Problem
from mechbank.variants.task import Given, SchemeSource, Task, Variant

SELFTEST = "selftest"
"""The task's id in key.csv and in submissions."""

OPTION_LETTERS = Series(tuple(float(n + 1) for n in range(len(LETTERS))), tuple(LETTERS), direction="nearest")
_NOTHING = Field({}, SELFTEST)


class _Secret(Problem):
    @property
    def shown_givens(self) -> tuple[Quantity, ...]:
        """None, because they are the key."""
        return ()


def answer_code(number: int) -> str:
    return f"test{number}"


@cache
def _task_and_problem(count: int) -> tuple[Task, Problem]:
    givens = tuple(Given(f"key{n}", PURE) for n in range(1, count + 1))
    steps = tuple(
        Step(
            answer_code(n),
            PURE,
            phrase("bank_question", number=n),
            inputs=(Name(given.name),),
            rule=OPTION_LETTERS,
            asked=True,
        )
        for n, given in enumerate(givens, start=1)
    )
    task = Task(
        id=SELFTEST,
        title=phrase("bank_heading"),
        givens=givens,
        members=lambda _: [],
        table={},
        schemes=(),
        definition=_NOTHING,
    )
    return task, _Secret(Chain(givens, steps), (), ())


def selftest_variant(test: Sequence[Question]) -> Variant:
    task, problem = _task_and_problem(len(test))
    places = [OPTION_LETTERS.values[question.right] for question in test]
    givens = {given.name: place for given, place in zip(task.givens, places, strict=True)}
    answers = {step.name: place for step, place in zip(problem.chain.steps, places, strict=True)}
    return Variant(task, "", SchemeSource("", _NOTHING), givens, problem, givens | answers)
