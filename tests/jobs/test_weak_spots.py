"""Answers that can be guessed, and effects too small to count. `mechbank check -n 200` measures every built-in task."""

import json
from itertools import count

import pytest

from mechbank.generators.assigning import assign_variants
from mechbank.generators.variant_pool import VariantPool
from mechbank.jobs.weak_spots import weak_spots
from mechbank.variants.catalogue import built_in
from mechbank.variants.records import Recorder
from tests.support import run, task_from

ROD = {
    "title": "A rod",
    "givens": {
        "F": {"unit": "kN", "draw": {"from": 20, "to": 90}},
        "G": {"unit": "N", "draw": [10, 20]},
        "A": {"unit": "mm^2", "draw": {"from": 600, "to": 900, "step": 5}},
    },
    "steps": [
        {"name": "sigma", "formula": "(F + G)/A", "unit": "MPa"},
        {"name": "margin", "formula": "160[MPa]/sigma"},
        {"name": "strong", "holds": "sigma <= 160[MPa]"},
    ],
    "ask": ["sigma", "strong"],
}
MENDED = ROD | {"givens": ROD["givens"] | {"G": {"unit": "kN", "draw": [5, 9]}}, "ask_instead": {"strong": "margin"}}


def a_sample(task):
    """Under a hundred variants, `weak_spots` would find nothing whatever the task."""
    pool, settings, numbers = VariantPool(task, "1"), [], count()
    while len(settings) < 120:
        settings += [candidate.setting for candidate in pool.batch(next(numbers))]
    return task.solve(settings)


def test_check_warns_of_both_and_still_passes(tmp_path):
    (tmp_path / "rod.yaml").write_text(json.dumps(ROD), encoding="utf-8")
    said = run("check", tmp_path / "rod.yaml", "-n", 100).stderr
    assert "strong: the answer is 'no' in only 0 of 100" in said
    assert "G: leaving this given out" in said and "sigma: leaving out G" in said
    assert "F:" not in said


def test_a_margin_is_asked_in_place_of_a_verdict_that_solve_still_gives():
    drawn = a_sample(task_from(MENDED))
    assert weak_spots(drawn) == []
    assert list(drawn[0].answers) == ["sigma", "margin", "strong"]
    assert list(Recorder().variant(drawn[0])["key"]) == ["sigma", "margin"]


def test_a_teacher_who_names_the_answers_gets_those():
    own = task_from({"based_on": "tntu/key", "ask": ["tau_sh", "shear_holds"]})
    assert [step.name for step in a_sample(own)[0].chain.asked] == ["tau_sh", "shear_holds"]


def test_a_condition_that_never_governs_is_found():
    fixed_twist = {"theta_allow": {"unit": "deg/m", "value": 0.25}}
    own = task_from(
        {"based_on": "techmech/stepped-shaft", "givens": fixed_twist, "draw": {"hidden": {"shape": {"draw": [1]}}}}
    )
    assert "d_1" in {fault.subject for fault in weak_spots(a_sample(own))}


@pytest.mark.parametrize("name", ["spur", "bevel", "shaft", "belt", "pulley-shaft"])
def test_a_built_in_design_has_no_weak_spot(name):
    assert weak_spots(a_sample(built_in(f"techmech/{name}"))) == []


def test_both_second_moments_and_the_proportional_limit_count_in_buckling():
    issued = assign_variants(built_in("course/buckling"), "1", map(str, range(120)))
    assert weak_spots(list(issued.variants.values())) == []


@pytest.mark.parametrize("name", ["key", "riveted-butt"])
def test_the_verdicts_nearest_to_the_limit_are_balanced_in_a_class(name):
    issued = assign_variants(built_in(f"tntu/{name}"), "1", map(str, range(200)))
    assert weak_spots(list(issued.variants.values())) == []
