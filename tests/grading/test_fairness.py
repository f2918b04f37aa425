"""A small run of benchmarks/fairness.py. The published figures come from the full one."""

import pytest

from benchmarks.fairness import simulate
from mechbank.variants.catalogue import find_tasks


@pytest.fixture(scope="module")
def tally():
    tasks = find_tasks(["tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tntu/axle"])
    return simulate(tasks, students=12, seed="test", rounds=5)


@pytest.mark.parametrize(
    ("measure", "least", "most"),
    [
        ("honest answers with full credit, drawn variants", 99.9, 100),
        ("honest answers with full credit, table variants", 99.9, 100),
        ("honest answers inside the ranges alone", 99.9, 100),
        ("honest sheets flagged", 0, 0),
        ("one answer 10 % off refused, drawn variants", 99, 100),
        ("one answer 10 % off refused, table variants", 97, 100),
        ("after one error, other answers with full credit", 98, 100),
        ("score of a sheet of zeros", 0, 10),
        ("score of a sheet of ones", 0, 10),
        ("score of a sheet of random numbers", 0, 10),
        ("score of a classmate's sheet", 0, 20),
        ("score of a sheet for made-up givens", 0, 20),
    ],
)
def test_target(tally, measure, least, most):
    assert least <= tally.percent(measure) <= most


def test_the_simulated_work_is_rough_enough_to_fail_a_flat_rule(tally):
    assert tally.percent("honest sheets with full marks", "flat 1 %") < 85
