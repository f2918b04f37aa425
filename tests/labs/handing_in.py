"""Issuing the labs to one student, and marking what she hands in."""

import csv
from collections import defaultdict
from itertools import count
from pathlib import Path

from mechbank.grading.worksheet_grades import Allowed
from mechbank.jobs.grade import grade_homework
from mechbank.jobs.grading_memory import GradingMemory
from tests.support import run

STUDENT = "olena@example.org"
TENSION = "ukrdazt/tension"
STORED = Path(__file__).parent / "format-1"
"""The five labs as format 1 first stored them. Never regenerate it."""
_MEMORIES = defaultdict(GradingMemory)
"""Opening five labs takes longer than marking a sheet, so each assignment is opened once."""
_NUMBERS = count()


def issued(folder, *options, status=0):
    roster = folder / "roster.csv"
    roster.write_text(f"name,email\nOlena Vyhadana,{STUDENT}\n", encoding="utf-8")
    result = run("issue", roster, "-o", folder / "lab", "--seed", 1, "--no-sheets", *options, status=status)
    return folder / "lab" if status == 0 else result


def marked(folder, tmp_path, work, task=TENSION):
    """The verdicts by quantity, and the flags."""
    with (submission := tmp_path / f"work-{next(_NUMBERS)}.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [(STUDENT, task, name, value) for name, value in work.items()]
        csv.writer(file).writerows([("student", "task", "quantity", "value"), *rows])
    student = grade_homework(folder, [submission], Allowed(), _MEMORIES[folder]).as_json()["students"][0]
    return {a["quantity"]: a["verdict"] for a in student["answers"] if a["task"] == task}, " | ".join(student["flags"])


def having(verdicts, verdict):
    return {name for name, found in verdicts.items() if found == verdict}
