"""The ranges that honest rounding can give."""

import numpy as np
import pytest

from mechbank.solvers.formula.rounding import written_down
from mechbank.solvers.tolerance import outcomes
from tests.grading.test_marking import SHAFT, own_task


@pytest.mark.parametrize(
    ("value", "low", "high"),
    [
        (17.34, 17.3, 17.34),
        (17.36, 17.36, 17.4),
        (-17.36, -17.4, -17.36),
        (17.35, 17.3, 17.4),
        (148, 148, 148),
        (0, 0, 0),
    ],
)
def test_writing_down_moves_a_value_only_towards_its_three_figures(value, low, high):
    assert written_down(np.array([[value]], float))[:, 0] == pytest.approx([low, high])


def ways(text, **givens):
    return outcomes(own_task(text, **givens).chain, [givens])[0]


def test_a_small_difference_is_wide_only_where_its_terms_get_rounded():
    task = "givens: {a: {draw: [1]}, b: {draw: [1]}}\nsteps: [{name: x, formula: a*b - 100}]"
    assert ways(task, a=12, b=8.5)[0]["x"] == pytest.approx((2, 1.98, 2.02))
    assert ways(task, a=12.8, b=8)[0]["x"] == pytest.approx((2.4, 2, 2.424))


def test_a_convention_that_tips_a_size_makes_a_second_outcome():
    assert [way["d"].value for way in ways(SHAFT, T=495, tau_allow=20)] == pytest.approx([50, 55])
    assert len(ways(SHAFT, T=450, tau_allow=20)) == 1


def test_an_open_choice_is_taken_as_in_the_key():
    (way,) = ways("givens: {a: {draw: [1]}}\nsteps: [{name: n, round_either: a, to: 5}]", a=12)
    assert way["n"] == (10, 10, 10)
