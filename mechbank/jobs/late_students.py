"""Adding students to an assignment, with the options that it was issued with."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from mechbank.exporters.spreadsheets import csv_bytes
from mechbank.generators.assignment_file import read_assignment
from mechbank.inputs.students import Student
from mechbank.jobs.issue import issue
from mechbank.jobs.questions import chosen_bank
from mechbank.jobs.report import Progress, Report, silent
from mechbank.variants.catalogue import built_in_files


def roster_bytes(students: Sequence[Student]) -> bytes:
    rows = [(student.name, student.email, student.number, student.group) for student in students]
    return csv_bytes([("Name", "Email", "ID number", "Group"), *rows])


def add_students(folder: Path, roster: Path, question_files: Sequence[Path], progress: Progress = silent) -> Report:
    """A late student's self-test is drawn from the topics that the class's questions are on."""
    assignment = read_assignment(folder)
    # A teacher's own task is named by its file, and the stored one is used.
    tasks = [task.id if task.id in built_in_files() else f"{task.id}.yaml" for task in assignment.tasks]
    readings = [reading for task in assignment.tasks for reading in task.readings]
    length = max((len(homework.selftest) for homework in assignment.homework), default=0)
    files = question_files if length else ()
    used = {question.topic for homework in assignment.homework for question in homework.selftest}
    known = chosen_bank(files, (), already_issued=True).topics if length else {}
    return issue(
        roster,
        tasks,
        folder,
        from_table=assignment.from_table,
        simulate_readings=bool(readings) and not any(reading.recorded for reading in readings),
        selftest=length,
        topics=[topic for topic in known if topic in used],
        question_files=files,
        progress=progress,
    )
