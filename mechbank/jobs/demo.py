"""The whole cycle on an invented class, through the same jobs that a teacher runs."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from mechbank.exporters.handouts import KEY_COLUMNS
from mechbank.exporters.saving import save, sole_writer
from mechbank.exporters.spreadsheets import csv_bytes
from mechbank.generators.assignment_file import read_assignment
from mechbank.generators.invented import invented_answers, invented_class
from mechbank.grading.marks import ClassMarks
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.export import export
from mechbank.jobs.grade import grade
from mechbank.jobs.hand_back import hand_back
from mechbank.jobs.issue import issue
from mechbank.jobs.report import Progress, Report
from mechbank.language import Language
from mechbank.language.teacher import tr
from mechbank.processes.second_core import second_core

TASKS = ("tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tdatu/bending")
CLASS_SIZE = 30
_FOLDER = "mechbank-demo"


@second_core(__name__)
def demo(folder: Path | None, lang: Language, progress: Progress) -> tuple[ClassMarks, Report]:
    names = (Path(_FOLDER if n == 1 else f"{_FOLDER}-{n}") for n in count(1))
    folder = folder or next(name for name in names if not name.exists())
    with sole_writer(folder):
        return _demo_in(folder, lang, progress)


def _demo_in(folder: Path, lang: Language, progress: Progress) -> tuple[ClassMarks, Report]:
    homework, moodle = folder / "homework", folder / "moodle"
    if homework.exists():
        raise MechbankError(tr("a demo has already been run here; choose another folder"), str(folder))

    people = [(student.name, student.email, student.group) for student in invented_class(CLASS_SIZE)]
    roster = save(folder / "invented-roster.csv", csv_bytes([("Name", "Email", "Group"), *people]))
    issued = issue(roster, TASKS, homework, seed="demo", lang=lang, progress=progress)
    export(TASKS[:1], moodle / "calculated.xml", count=20, lang=lang)
    export(TASKS, moodle / "cloze.xml", form="cloze", count=5, lang=lang, progress=progress)
    export(TASKS[:1], moodle / "numerical.gift", lang=lang)
    rows = invented_answers(read_assignment(homework).homework)
    answers = save(folder / "invented-answers.csv", csv_bytes([KEY_COLUMNS, *rows]))
    marks = grade(homework, [answers])
    results = hand_back(marks, homework / "results").files

    tour = [
        (homework / "print.pdf", tr("the students' sheets; one file each is in sheets")),
        (homework / "teacher-key.pdf", tr("answers and diagrams")),
        (moodle / "cloze.xml", tr("a quiz to import into Moodle; two more kinds are beside it")),
        (answers, tr("what the class handed in")),
        (results[0], tr("the marks, explained; the tables and students' feedback are beside it")),
    ]
    width = max(len(str(path)) for path, _ in tour)
    notes = ("", tr("All these students are invented. Open:"), *(f"  {path!s:{width}}  {what}" for path, what in tour))
    return marks, Report((), (*issued.warnings, *marks.problems), notes)
