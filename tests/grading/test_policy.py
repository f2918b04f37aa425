"""A teacher's marking policy."""

import pytest

from benchmarks.fairness import key_of, sheets_of
from mechbank.generators.assignment import Assignment
from mechbank.grading.marking.marker import mark
from mechbank.grading.policy import Policy, load_policy
from mechbank.inputs.errors import MechbankError
from mechbank.variants.catalogue import built_in
from tests.grading.classroom import write


@pytest.fixture
def marks_under(tmp_path):
    """Six answers: three right, a slip, a wrong one and one carried from it."""
    variant = built_in("tdatu/reactions").table_variant(11)
    sheets = sheets_of([(variant, key_of(variant) | {"I.R_Ax": -10.3, "II.R_Ay": 25, "II.R_By": 12.76})])
    assignment = Assignment((variant.task,), (sheets[0].homework,), "en", "", True)

    def marked(text):
        if text is not None:
            write(tmp_path / "policy.yaml", text)
        return mark(sheets, load_policy(assignment, tmp_path))[0]

    return marked


@pytest.mark.parametrize(
    ("text", "score", "most", "grade"),
    [
        (None, 4, 6, 4),
        ("carried: 50%\nslip: 0,25", 3.75, 6, 3.75),
        ("weights: {tdatu/reactions: 2}", 8, 12, 8),
        ("weights: {reactions: {I.M_A: 5, I.R_Ax: 0}}", 8, 9, 8),
        ("weights: {reactions: {I.M_A: 5, others: 2}}\npoints: {reactions: 30}", 22, 30, 22),
        ("scale: 100", 4, 6, 67),
        ("scale: ECTS", 4, 6, "D"),
        ("ects: {D: 68}", 4, 6, "E"),
    ],
)
def test_the_policy_beside_the_assignment_sets_points_and_grade(marks_under, text, score, most, grade):
    marks = marks_under(text)
    assert (marks.score, marks.max_score, marks.grade) == (score, most, grade)


@pytest.mark.parametrize(
    ("percent", "letter"), [(100, "A"), (89.5, "A"), (89.4, "B"), (60, "E"), (59, "FX"), (34, "F")]
)
def test_a_letter_is_that_of_the_rounded_mark(percent, letter):
    assert Policy(scale="ects").grade(percent, 100) == letter


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("caried: 1", "line 1, caried: unknown field 'caried'; did you mean 'carried'"),
        ("slip: 50", "not a share"),
        ("tolerance: 2", "write it as 2% or 0.02"),
        ("weights: {bending: 2}", "not one task of this assignment"),
        ("weights: {reactions: {I.MA: 2}}", "did you mean 'I.M_A'"),
        ("points: {reactions: -1}", "not a plain number"),
        ("points: {reactions: 1, tdatu/reactions: 2}", "given twice"),
        ("scale: 12", "points, 100, ects"),
        ("ects: {B: 95}", "must fall from A to FX"),
    ],
)
def test_a_bad_policy_is_refused_with_its_place(marks_under, text, message):
    with pytest.raises(MechbankError, match=rf"policy\.yaml.*{message}"):
        marks_under(text)
