"""What the nearest classmate's answers are worth in a large invented class: python -m benchmarks.copying"""

import csv
import tempfile
from pathlib import Path

import numpy as np

from mechbank import grade, issue

FOUR = ("tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tdatu/bending")
SIZE = 300


def shares_earned(folder: Path, size: int, tasks: tuple[str, ...] = FOUR) -> list[float]:
    """Each student hands in the key of the classmate whose answers are nearest theirs, and the real grader marks it."""
    students = [f"s{n}@example.com" for n in range(size)]
    (folder / "roster.csv").write_text("\n".join(["Email", *students]), encoding="utf-8")
    issue(folder / "roster.csv", tasks, folder / "hw", seed="1", sheets=False)
    keys: dict[str, dict[tuple[str, str], str]] = {student: {} for student in students}
    for row in csv.DictReader((folder / "hw" / "key.csv").read_text(encoding="utf-8-sig").splitlines()):
        keys[row["student"]][row["task"], row["quantity"]] = row["value"]

    questions = sorted({question for key in keys.values() for question in key})
    values = np.array(
        [[float(key[q].replace("a", ".5")) if q in key else np.nan for q in questions] for key in keys.values()]
    )
    near = (np.abs(values[:, None] - values[None]) <= 0.02 * np.abs(values[:, None])).sum(axis=2)
    np.fill_diagonal(near, -1)
    with (folder / "copied.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("student", "task", "quantity", "value"))
        for student, source in zip(students, near.argmax(axis=1), strict=True):
            writer.writerows((student, *q, value) for q, value in keys[students[source]].items() if q in keys[student])

    marks = grade(folder / "hw", [folder / "copied.csv"])
    return [student["score"] / student["max_score"] for student in marks["students"]]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        shares = shares_earned(Path(scratch), SIZE)
    print(f"Of {SIZE} copies the best earns {max(shares):.1%}, and they average {np.mean(shares):.1%}.")
