"""Sheets with one kind of mistake each, on assignments of format 1. The students are invented, and the fair ranges
are model-labelled."""

import pytest

from tests.support import DATA, run_json


def graded(case, folder, status=0):
    stored = DATA / "format-1" / "mistakes" / case
    marks = run_json("grade", stored, stored / "answers.csv", "-o", folder / "marks.csv", status=status)
    return marks["students"][0]


@pytest.mark.parametrize(
    ("case", "least", "most"),
    [
        ("own-variant", 65, 100),
        ("sine-for-cosine", 65, 90),
        ("area-without-quarter", 80, 97),
        ("moments-other-sign", 85, 98),
        ("sizes-in-cm", 88, 98),
        ("invented-redundant", 0, 55),
        ("invented-redundants", 0, 55),
        ("out-of-equilibrium", 30, 80),
        ("kilogram-force", 100, 100),
    ],
)
def test_the_mark_is_fair_and_nobody_is_flagged(tmp_path, case, least, most):
    student = graded(case, tmp_path)
    assert least <= 100 * student["score"] / student["max_score"] <= most
    assert student["flags"] == []


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("no-extremum", {"II.x_2": "carried", "II.M_2ext": "carried"}),
        ("extremum-outside", {"II.x_2": "wrong"}),
    ],
)
def test_an_extremum_is_judged_by_the_students_own_diagram(tmp_path, case, expected):
    verdicts = {answer["quantity"]: answer["verdict"] for answer in graded(case, tmp_path)["answers"]}
    assert {name: verdicts[name] for name in expected} == expected


def test_a_steel_may_be_named(tmp_path):
    verdicts = {answer["quantity"]: answer["verdict"] for answer in graded("steel-by-name", tmp_path)["answers"]}
    assert verdicts["grade"] == "right"
