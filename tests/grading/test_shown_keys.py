"""A key that ends in a half is shown rounded up, as a student would round it."""

import pytest

from mechbank.inputs.rounding import half_up
from tests.grading.classroom import IVAN, csv_rows, write
from tests.support import run


@pytest.mark.parametrize(
    ("value", "figures", "rounded"),
    [
        (0.125, 2, 0.13),
        (2.675, 3, 2.68),
        (-12.5, 2, -13),
        (1.0005e-7, 4, 1.001e-7),
        (999.95, 4, 1000),
        (2.6749, 3, 2.67),
    ],
)
def test_a_half_goes_away_from_zero(value, figures, rounded):
    assert half_up(value, figures) == rounded


def test_the_teachers_report_and_table_round_up(tmp_path):
    givens = "givens: {a: {value: 10.125}, b: {value: 100.0625}}"
    task = write(
        tmp_path / "own.yaml", f"title: Own\n{givens}\nsteps: [{{name: x, formula: a}}, {{name: y, formula: b}}]"
    )
    roster = write(tmp_path / "roster.csv", f"name,email\nІван Тестенко,{IVAN}\n")
    run("issue", roster, "--task", task, "-o", tmp_path / "hw")
    answers = write(tmp_path / "answers.csv", f"student,task,quantity,value\n{IVAN},own,x,7\n{IVAN},own,y,3\n")
    run("grade", tmp_path / "hw", answers)
    results = tmp_path / "hw" / "results"
    assert [row["expected"] for row in csv_rows(results / "details.csv")] == ["10.125", "100.063"]
    report = (results / "report.html").read_text(encoding="utf-8")
    assert "10.13" in report and "10.12" not in report
