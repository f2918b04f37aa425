"""Issuing the labs to one student, and marking what she hands in."""

import csv
from pathlib import Path

from mechbank.jobs.grade import grade
from tests.support import run

STUDENT = "olena@example.org"
TENSION = "ukrdazt/tension"
STORED = Path(__file__).parent / "format-1"
"""The five labs as format 1 first stored them. Never regenerate it."""


def issued(folder, *options, status=0):
    roster = folder / "roster.csv"
    roster.write_text(f"name,email\nOlena Vyhadana,{STUDENT}\n", encoding="utf-8")
    result = run("issue", roster, "-o", folder / "lab", "--seed", 1, "--no-sheets", *options, status=status)
    return folder / "lab" if status == 0 else result


def marked(folder, tmp_path, work, task=TENSION):
    """The verdicts by quantity, and the flags."""
    with (submission := tmp_path / "work.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [(STUDENT, task, name, value) for name, value in work.items()]
        csv.writer(file).writerows([("student", "task", "quantity", "value"), *rows])
    student = grade(folder, [submission]).as_json()["students"][0]
    return {a["quantity"]: a["verdict"] for a in student["answers"] if a["task"] == task}, " | ".join(student["flags"])


def having(verdicts, verdict):
    return {name for name, found in verdicts.items() if found == verdict}
