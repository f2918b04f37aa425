"""What an assignment gives the teacher to hand out, kept apart from the key; and adding a late student."""

from __future__ import annotations

import tempfile
from pathlib import Path

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.views.choices import own_questions
from mechbank.app.views.common import assignment_folder, assignment_page, in_background, paged, uploaded
from mechbank.app.views.filters import matching
from mechbank.app.views.quizzes import quiz_options
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import MAX_FILE_BYTES
from mechbank.inputs.students import Student
from mechbank.jobs.late_students import add_students, roster_bytes
from mechbank.jobs.own_quizzes import own_quizzes
from mechbank.jobs.report import Progress, Report
from mechbank.jobs.workspace import safe_path, summary_of, visible_files
from mechbank.language.teacher import tr

pages = Blueprint("handouts", __name__, url_prefix="/assignments/<name>")


@pages.get("")
def page(name: str) -> ResponseReturnValue:
    home = assignment_folder(name)
    summary, files = summary_of(home), visible_files(home)
    students, number, count = paged(list(zip(summary.students, summary.sheets, strict=True)))
    return assignment_page(
        "handouts.html",
        name,
        home=home,
        to_print=matching(files, "print*.pdf"),
        for_moodle=matching(files, "moodle-sheets*.zip"),
        backups=matching(files, "*.mbz"),
        keys=matching(files, "teacher-key*.pdf"),
        tables=matching(files, "key.csv", "answers*.xlsx", "answers*.csv"),
        has_sheets=(home / "sheets").is_dir(),
        students=students,
        pages=(number, count),
    )


@pages.post("/late-student")
def late_student(name: str) -> ResponseReturnValue:
    student = Student(*(request.form.get(field, "").strip() for field in ("student", "email", "number", "group")))
    if not student.id:
        raise MechbankError(tr("Type the student's name or email."))
    return _adding(name, "student.csv", roster_bytes([student]))


@pages.post("/late-students")
def late_students(name: str) -> ResponseReturnValue:
    file_name, content = next(uploaded())
    return _adding(name, safe_path(file_name).name, content.read(MAX_FILE_BYTES + 1))


def _adding(name: str, file_name: str, roster: bytes) -> ResponseReturnValue:
    home, questions = assignment_folder(name), own_questions()

    def run(progress: Progress) -> Report:
        before = len(summary_of(home).students)
        with tempfile.TemporaryDirectory() as scratch:
            path = Path(scratch, file_name)
            path.write_bytes(roster)
            try:
                report = add_students(home, path, questions, progress)
            except MechbankError as error:
                raise MechbankError(error.cause, str(error.place).replace(str(path), file_name)) from None
        added = [student.name or student.id for student in summary_of(home).students[before:]]
        done = tr("Added: {students}. The others keep their variants.", students=", ".join(added))
        return Report(warnings=report.warnings, notes=(done,) if added else report.notes)

    here = url_for(".page", name=name)
    return in_background(tr("Adding students to {name}", name=name), run, here, here)


@pages.post("/personal-quizzes")
def personal_quizzes(name: str) -> ResponseReturnValue:
    home, options, here = assignment_folder(name), quiz_options(request.form), url_for(".page", name=name)
    title = tr("Making a quiz for each student")
    return in_background(title, lambda progress: own_quizzes(home, options, progress=progress), here, here)
