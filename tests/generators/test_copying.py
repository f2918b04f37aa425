"""What a classmate's answers are worth on one's own sheet."""

import csv

import numpy as np

from tests.support import run, run_json

FOUR = ("tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tdatu/bending")
SIZE = 300


def test_in_a_class_of_300_nobody_earns_a_fifth_by_copying(tmp_path):
    """Each student hands in the key of the classmate whose answers are nearest theirs, and the real grader marks it."""
    students = [f"s{n}@example.com" for n in range(SIZE)]
    (tmp_path / "roster.csv").write_text("\n".join(["Email", *students]), encoding="utf-8")
    run("issue", tmp_path / "roster.csv", "--task", *FOUR, "--seed", 1, "--no-sheets", "-o", tmp_path / "hw")
    keys = {student: {} for student in students}
    for row in csv.DictReader((tmp_path / "hw" / "key.csv").read_text(encoding="utf-8-sig").splitlines()):
        keys[row["student"]][row["task"], row["quantity"]] = row["value"]

    questions = sorted({question for key in keys.values() for question in key})
    values = np.array(
        [[float(key[q].replace("a", ".5")) if q in key else np.nan for q in questions] for key in keys.values()]
    )
    near = (np.abs(values[:, None] - values[None]) <= 0.02 * np.abs(values[:, None])).sum(axis=2)
    np.fill_diagonal(near, -1)
    with (tmp_path / "copied.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("student", "task", "quantity", "value"))
        for student, source in zip(students, near.argmax(axis=1), strict=True):
            writer.writerows((student, *q, value) for q, value in keys[students[source]].items() if q in keys[student])

    marks = run_json("grade", tmp_path / "hw", tmp_path / "copied.csv", "-o", tmp_path / "marks.csv", status=1)
    shares = [student["score"] / student["max_score"] for student in marks["students"]]
    assert len(shares) == SIZE
    assert max(shares) < 0.2, sorted(shares)[-10:]
