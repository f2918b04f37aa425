"""From roster to gradebook, and from a quiz's export to its Responses report, in a real Moodle."""

import json
import subprocess
from base64 import b64decode
from pathlib import Path
from uuid import uuid4

import pytest
from python_calamine import CalamineWorkbook

from tests.grading.classroom import csv_rows, workbook, write
from tests.moodle.probe import needs_moodle
from tests.support import run, run_json

pytestmark = needs_moodle
INVENTED = [("Іван", "Тестенко"), ("Іван", "Тестенко"), ("Мар'яна", "Приклад-Зразкова"), ("Юрій", "Без_відповідний")]


class Course:
    def __init__(self):
        self.id, self.emails = 0, [f"{uuid4().hex[:8]}@example.com" for _ in INVENTED]
        students = [(*name, email) for name, email in zip(INVENTED, self.emails, strict=True)]
        self.id = self("create", students=students)["course"]

    def __call__(self, step, to=None, **fields):
        request = json.dumps({"step": step, "course": self.id, **fields}, default=str).encode()
        done = subprocess.run(["php", Path(__file__).with_name("course.php")], input=request, capture_output=True)
        assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")
        return write(to, done.stdout) if to else json.loads(done.stdout.removesuffix(b"</body></html>"))


@pytest.fixture
def moodle():
    course = Course()
    yield course
    course("delete")


def test_from_roster_to_gradebook(moodle, tmp_path):
    by_form, by_text, by_hand, absent = moodle.emails
    homework, results = tmp_path / "hw", tmp_path / "hw" / "results"
    roster = moodle("download worksheet", tmp_path / "roster.csv")
    run("issue", roster, "--task", "tdatu/reactions", "--from-table", "-o", homework)
    moodle("upload zip", file=homework / "moodle-sheets.zip")
    delivered = moodle("look")
    assert [set(own["files"]) for own in delivered.values()] == [{"assignment.pdf", "answers.xlsx"}] * 4

    keys = {email: {} for email in moodle.emails}
    for row in csv_rows(homework / "key.csv"):
        keys[row["student"]][row["quantity"]] = f"{float(row['value']):.4g}".replace(".", ",")
    form = write(tmp_path / "form.xlsx", b64decode(delivered[by_form]["files"]["answers.xlsx"]))
    rows = CalamineWorkbook.from_path(form).get_sheet_by_index(0).to_python()
    filled = [[*row[:3], keys[by_form].get(row[1], row[3]), row[4]] for row in rows]
    moodle("submit", student=by_form, file=workbook(tmp_path / "answers.xlsx", answers=filled))
    for email in (by_text, by_hand):
        lines = [f"{name.replace('_', '<sub>')}</sub> = {value}" for name, value in keys[email].items()]
        moodle("submit", student=email, text=f"<p>{'<br>'.join(lines[:2])}</p>")
    comment = '<p>See <a href="https://example.com/">this</a>.</p>'
    moodle("grade by hand", student=by_hand, grade=9, comment=comment)
    moodle("grade by hand", student=by_text, grade="", comment=comment)
    moodle("let time pass")

    downloads = moodle("download submissions", tmp_path / "s.zip"), moodle("download worksheet", tmp_path / "w.csv")
    (problem,) = run_json("grade", homework, *downloads, status=1)["problems"]
    assert "keeps the 9" in problem
    moodle("upload worksheet", file=results / "moodle-worksheet.csv")
    moodle("upload zip", file=results / "moodle-feedback.zip")
    assert moodle("import gradebook", file=results / "moodle-gradebook.csv", column="Out of 100") == []

    after, share = moodle("look"), {email: 2 / len(key) for email, key in keys.items()}
    assert {email: own["grades"] for email, own in after.items()} == {
        by_form: {"Homework": 10, "Out of 100": 100},
        by_text: {"Homework": round(10 * share[by_text], 2), "Out of 100": round(100 * share[by_text], 2)},
        by_hand: {"Homework": 9, "Out of 100": round(100 * share[by_hand], 2)},
        absent: {},
    }
    assert after[by_text]["comment"] == after[by_hand]["comment"] == comment
    assert {email for email, own in after.items() if "feedback.html" in own["files"]} == {by_form, by_text}
    assert by_text in b64decode(after[by_text]["files"]["feedback.html"]).decode()


@pytest.mark.parametrize(
    ("form", "field", "kind"),
    [("cloze", "sub1_answer", "xlsx"), ("calculated", "answer", "csv"), ("numerical", "answer", "ods")],
)
def test_a_quiz_is_marked_again_from_its_responses(moodle, tmp_path, form, field, kind):
    twice, unfinished, _, _ = moodle.emails
    run("export", "tdatu/bending", "--as", form, "--variant", 15, "-o", tmp_path / "quiz.xml")
    quiz = moodle("make quiz", file=tmp_path / "quiz.xml")["quiz"]
    moodle("attempt", quiz=quiz, student=twice)
    moodle("attempt", quiz=quiz, student=twice, typed={"1": {field: "-98765"}})
    moodle("attempt", quiz=quiz, student=unfinished, finish=False)
    download = "excel" if kind == "xlsx" else kind
    report = moodle("download responses", tmp_path / f"responses.{kind}", quiz=quiz, format=download)

    def verdicts(attempt):
        marks = run_json("grade", tmp_path / "quiz.variants.json", report, "--attempt", attempt, status=1)
        assert [unfinished in problem for problem in marks["problems"]] == [True]
        return [answer["verdict"] for own in marks["students"] if own["student"] == twice for answer in own["answers"]]

    count = len(run_json("solve", "tdatu/bending", "--variant", 15)[0]["answers"])
    assert verdicts("best") == verdicts("first") == ["right"] * count
    assert verdicts("last") == ["wrong"] + ["right"] * (count - 1)
