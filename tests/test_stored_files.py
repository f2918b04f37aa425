"""Files that users stored with format 1 must open in every later release. Never regenerate them to make this pass."""

import json
import shutil

from mechbank.generators.quiz import read_quiz
from tests.support import DATA, run, run_json

STORED = DATA / "format-1"


def test_a_stored_assignment_still_gives_its_key_full_marks(tmp_path):
    marks = run_json("grade", STORED, STORED / "key.csv", "-o", tmp_path / "marks.csv")
    (student,) = marks["students"]
    rows = len((STORED / "key.csv").read_text(encoding="utf-8-sig").splitlines()) - 1
    assert marks["problems"] == []
    assert student["score"] == student["max_score"] > 0.9 * rows  # a lab's readings are rows, but earn nothing


def test_a_stored_quiz_record_still_knows_its_questions():
    quiz = read_quiz(STORED / "quiz.variants.json")
    variant, steps = quiz.asked_in("mechbank tdatu/bar #37 all;")
    assert (quiz.warnings, len(steps), variant.answers["N_1L"]) == ((), 12, -108)


def test_stored_task_files_still_solve():
    assert len(run_json("solve", STORED / "tasks", "--all")) == 20 + 3 + 3


def test_a_damaged_or_newer_assignment_is_reported(tmp_path):
    def graded(change, status):
        stored = json.loads((STORED / "assignment.json").read_text(encoding="utf-8"))
        change(stored, stored["students"][0]["variants"][0])
        (tmp_path / "assignment.json").write_text(json.dumps(stored), encoding="utf-8")
        return run("grade", tmp_path, tmp_path / "key.csv", "-o", tmp_path / "marks.csv", status=status).stderr

    shutil.copy(STORED / "key.csv", tmp_path)
    assert "install a newer one" in graded(lambda file, _: file.update(format=2), 2)
    assert "students[1].variants[1].givens" in graded(lambda _, variant: variant["givens"].pop("F"), 2)
    assert "stored key of I.R_Ay" in graded(lambda _, variant: variant["key"].update({"I.R_Ay": 1e6}), 1)


def test_a_late_student_leaves_the_stored_tasks_and_students_as_they_were(tmp_path):
    before = json.loads((STORED / "mistakes" / "kilogram-force" / "assignment.json").read_text(encoding="utf-8"))
    shutil.copy(STORED / "mistakes" / "kilogram-force" / "assignment.json", tmp_path)
    (tmp_path / "late.csv").write_text("name,email\nПізній Остап,late@example.com\n", encoding="utf-8")
    (task,) = before["tasks"]
    simulated = ["--simulate-readings"] if before["tasks"][task].get("readings") == "simulated" else []
    run("issue", tmp_path / "late.csv", "--task", task, *simulated, "--no-sheets", "-o", tmp_path)
    after = json.loads((tmp_path / "assignment.json").read_text(encoding="utf-8"))
    assert after["tasks"] == before["tasks"]
    assert [own["student"] for own in after["students"]] == [before["students"][0]["student"], "late@example.com"]
    assert after["students"][0]["variants"][0]["givens"] == before["students"][0]["variants"][0]["givens"]
