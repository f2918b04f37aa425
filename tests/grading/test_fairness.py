"""A small run of benchmarks/fairness.py, with invented students. The published figures come from the full one."""

from functools import cache
from random import Random

import pytest

from benchmarks import measures
from benchmarks.answering import answers_of, by_hand
from benchmarks.fairness import TARGET_TRIALS, key_of, simulate
from benchmarks.mistakes.beams import Statics, worked_by
from benchmarks.trials import TRIALS
from benchmarks.working import honest_working
from mechbank.variants.catalogue import find_tasks

TASKS = ["tdatu/reactions", "tdatu/bar", "techmech/fixed-shaft", "techmech/key"]
"""One of statics, one with diagrams and sizing, one of the force method, and one of design."""
TARGETS = [
    measures.HONEST_CREDITED,
    measures.HONEST_FLAGGED,
    measures.INEXACT_FLAGGED,
    measures.MISTAKE_SCORE,
    measures.CRIB_SCORE,
    measures.COPY_SCORE,
]


@cache
def tally_of(task):
    return simulate([task], students=8, seed="test")


def assert_is_met(measure, tally):
    assert tally.cells(measure), "no student was tried"
    misses = [f"{cell.name}: {cell.percent:.1f} %\n{cell.worst_sheet}" for cell in tally.misses(measure)]
    assert not misses, "\n\n".join(misses)


def table_variants(name):
    (task,) = find_tasks([name])
    return task.table_variants()


@pytest.mark.parametrize("measure", TARGETS, ids=lambda measure: measure.name)
@pytest.mark.parametrize("task", TASKS)
@pytest.mark.slow
def test_target(task, measure):
    assert_is_met(measure, tally_of(task))


def test_skipping_the_force_method_costs():
    # A whole class, as the target is set for: one invented number in thirty happens to look like a misread given.
    tally = simulate(["techmech/fixed-shaft"], 30, "test", {"skipped_method": TARGET_TRIALS["skipped_method"]})
    assert_is_met(measures.FORCE_METHOD_SCORE, tally)


def test_a_student_who_rounds_nothing_gets_the_key():
    for variant in table_variants("tdatu/torsion")[:10]:
        assert answers_of(variant, honest_working(variant)) == pytest.approx(key_of(variant))


def test_the_statics_that_mistakes_are_put_into_gives_the_key():
    for variant in table_variants("tdatu/reactions")[:10]:
        working = worked_by(Statics)(variant, Random(0))
        assert answers_of(variant, working) == pytest.approx(key_of(variant))


def test_honest_work_is_rough_enough_to_fail_a_flat_rule():
    variants = table_variants("tdatu/reactions")
    rng = Random(0)
    passed = [by_hand(variant, rng) == pytest.approx(key_of(variant), rel=0.01) for variant in variants]
    assert sum(passed) < 0.85 * len(variants)


def test_loose_arithmetic_that_adds_up_along_a_frame_is_not_taken_for_other_givens():
    tally = simulate(["course/frame"], students=30, seed="1", trials={"inexact": TRIALS["inexact"]})
    assert tally.cells(measures.INEXACT_FLAGGED)
    assert not tally.misses(measures.INEXACT_FLAGGED)
