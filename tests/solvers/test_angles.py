"""An angle has no dimension, so degrees taken for radians would pass the check of dimensions and give a wrong key."""

import pytest

from mechbank.inputs.errors import MechbankError
from tests.support import task_from


def answer_at_40_degrees(**step):
    givens = {"alpha": {"unit": "deg", "value": 40}}
    table = {"columns": ["alpha"], "rows": {"1": [40]}}
    task = task_from({"title": "Angles", "givens": givens, "table": table, "steps": [{"name": "y", **step}]})
    return task.table_variant(1).answers["y"]


@pytest.mark.parametrize(
    ("formula", "degrees"),
    [
        ("atan(3/4)", 36.8699),
        ("180 - 2*atan(3/4)", 106.2602),
        ("atan(3/4)*180/pi", 36.8699),
        ("atan(3/4)*57.3", 36.8726),
        ("180 - alpha", 140),
        ("(180[deg] - alpha)/2", 70),
        ("(pi - alpha)/2", 70),
    ],
)
def test_an_angle_comes_out_in_degrees(formula, degrees):
    assert answer_at_40_degrees(formula=formula, unit="deg") == pytest.approx(degrees, abs=1e-4)


@pytest.mark.parametrize(
    ("step", "advice"),
    [
        ({"formula": "(180 - alpha)/2", "unit": "deg"}, "180"),
        ({"formula": "min(alpha, 30)", "unit": "deg"}, "30"),
        ({"formula": "cos(180 - alpha)"}, "180"),
        ({"formula": "-10*sin(30)", "unit": "kN"}, "30"),
        ({"holds": "alpha >= 30"}, "30"),
    ],
)
def test_degrees_that_would_be_taken_for_radians_are_refused(step, advice):
    with pytest.raises(MechbankError, match=rf"write {advice}\[deg\]"):
        answer_at_40_degrees(**step)


def test_an_angle_divided_by_its_unit_is_a_plain_number():
    assert answer_at_40_degrees(formula="0.5*(180 - alpha/1[deg])") == pytest.approx(70)


def test_a_force_along_a_3_4_5_triangle_splits_as_3_to_4():
    beam = task_from("""
        kind: beam
        length: 2
        supports: [{name: A, type: fixed, x: 0}]
        loads: [{type: inclined_force, x: 2, f: 10, angle_deg: "-atan(3/4)"}]
    """)
    answers = beam.table_variants()[0].answers
    assert (answers["R_Ax"], answers["R_Ay"]) == pytest.approx((-8, 6))
