"""Adding students to an assignment that is already issued, after a look at who they are."""

from __future__ import annotations

from dataclasses import replace

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.state import current
from mechbank.app.views.choices import own_questions
from mechbank.app.views.common import assignment_folder, assignment_page, go, in_background, opened, uploaded
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import MAX_FILE_BYTES
from mechbank.inputs.roster import Roster, read_class_list
from mechbank.inputs.students import Student
from mechbank.jobs.late_students import Newcomer, add_students, newcomers_in, roster_bytes
from mechbank.jobs.report import Progress, Report
from mechbank.jobs.workspace import safe_path, summary_of
from mechbank.language.teacher import tr

pages = Blueprint("late_students", __name__, url_prefix="/assignments/<name>")
_DRAFT = "late"


@pages.post("/late-student")
def one(name: str) -> ResponseReturnValue:
    student = Student(*(request.form.get(field, "").strip() for field in ("student", "email", "number", "group")))
    if not student.id:
        raise MechbankError(tr("Type the student's name or email."))
    roster = read_class_list(current().drafts.keep_file(_DRAFT, "student.csv", roster_bytes([student])))
    if any(newcomer.resembles for newcomer in _newcomers(name, roster)):
        return go(".page", name=name)
    return _adding(name, replace(roster, notices=()))  # a name that the teacher typed is in no doubt


@pages.post("/late-students")
def listed(name: str) -> ResponseReturnValue:
    file_name, content = next(uploaded())
    path = current().drafts.keep_file(_DRAFT, safe_path(file_name).name, content.read(MAX_FILE_BYTES + 1))
    roster = read_class_list(path)
    return go(".page", name=name) if _newcomers(name, roster) else _adding(name, roster)


@pages.get("/late-students")
def page(name: str) -> ResponseReturnValue:
    if (path := current().drafts.file(_DRAFT)) is None:
        return go("handouts.page", name=name)
    roster = read_class_list(path)
    problems = [notice for notice in roster.notices if notice.is_problem and not notice.student]
    return assignment_page("late_students.html", name, newcomers=_newcomers(name, roster), problems=problems)


@pages.post("/late-students/add")
def add(name: str) -> ResponseReturnValue:
    if (path := current().drafts.file(_DRAFT)) is None:
        return go("handouts.page", name=name)
    roster, ticked = read_class_list(path), request.form.getlist("student")
    newcomers = [newcomer.student for newcomer in _newcomers(name, roster)]
    students = [student for student in roster.students if student not in newcomers or student.id in ticked]
    if not roster.participants and not set(newcomers) & set(students):
        return go("handouts.page", name=name)
    return _adding(name, replace(roster, students=students, notices=()))  # the page has shown them


@pages.post("/leave-out")
def leave_out(name: str) -> ResponseReturnValue:
    decider, student = opened(name).decider(), request.form["student"]
    if "back" in request.form:
        decider.take_back_in(student)
    else:
        decider.leave_out(student)
    return go("handouts.page", name=name, page=request.form.get("page", 1, int))


def _newcomers(name: str, roster: Roster) -> list[Newcomer]:
    return newcomers_in(roster, summary_of(assignment_folder(name)).students)


def _adding(name: str, roster: Roster) -> ResponseReturnValue:
    home, questions, drafts = assignment_folder(name), own_questions(), current().drafts

    def run(progress: Progress) -> Report:
        before = len(summary_of(home).students)
        report = add_students(home, roster, questions, progress)
        drafts.discard(_DRAFT)
        added = [student.name or student.id for student in summary_of(home).students[before:]]
        done = tr("Added: {students}. The others keep their variants.", students=", ".join(added))
        return Report(warnings=report.warnings, notes=(done,) if added else report.notes)

    here = url_for("handouts.page", name=name)
    return in_background(tr("Adding students to {name}", name=name), run, here, here)
