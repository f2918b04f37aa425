"""Issuing homework: who gets it, which tasks, a look at one sheet, and the issue itself."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from flask import Blueprint, Response, render_template, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.drafts import Form
from mechbank.app.state import current
from mechbank.app.views.choices import offered_task, offered_topics, own_questions, question_topics, ticked_tasks
from mechbank.app.views.common import go, in_background, students_language, uploaded, whole_number
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import MAX_FILE_BYTES
from mechbank.inputs.roster import Roster, Student, read_class_list
from mechbank.jobs.issue import issue
from mechbank.jobs.report import Progress, Report
from mechbank.jobs.sample_sheet import sample_sheet
from mechbank.jobs.workspace import safe_path
from mechbank.language.teacher import tr
from mechbank.variants.narrowing import choices_of

pages = Blueprint("issuing", __name__, url_prefix="/issue")
DRAFT = "issue"
_LONGEST_SELFTEST = 120


@pages.get("")
def page() -> ResponseReturnValue:
    drafts = current().drafts
    draft, path, roster, error = drafts.read(DRAFT), drafts.file(DRAFT), None, ""
    try:
        roster = read_class_list(path) if path else None
    except MechbankError as failure:
        error = str(failure)
    return render_template(
        "issue.html",
        draft=draft,
        roster=roster,
        roster_file=path,
        error=error,
        left_out=_left_out(draft),
        topics=offered_topics(),
        question_topics=question_topics(),
        usual_title=_usual_title(),
    )


@pages.post("/roster")
def take_roster() -> ResponseReturnValue:
    name, content = next(uploaded())
    use_roster(safe_path(name).name, content.read(MAX_FILE_BYTES + 1))
    return go(".page")


def use_roster(name: str, data: bytes) -> Path:
    """Everyone in a new roster starts ticked."""
    drafts = current().drafts
    draft = drafts.read(DRAFT)
    for field in ("listed", "student"):
        draft.poplist(field)
    drafts.write(DRAFT, draft)
    return drafts.keep_file(DRAFT, name, data)


@pages.get("/parts/<path:task_id>")
def parts(task_id: str) -> ResponseReturnValue:
    """A piece of the page, fetched when a task is ticked."""
    choices, draft = choices_of(offered_task(task_id)), current().drafts.read(DRAFT)
    return render_template("task_parts.html", task_id=task_id, choices=choices, ticked=draft.getlist("only"))


@pages.post("/preview")
def preview() -> ResponseReturnValue:
    form, path = request.form, current().drafts.file(DRAFT)
    current().drafts.write(DRAFT, form)
    students = _ticked_students(read_class_list(path), form) if path else []
    tasks, options = _work_in(form)
    return Response(sample_sheet(students[0] if students else None, tasks, **options), mimetype="application/pdf")


@pages.post("")
def start() -> ResponseReturnValue:
    state, form = current(), request.form
    state.drafts.write(DRAFT, form)
    path = state.drafts.file(DRAFT)
    if path is None:
        raise MechbankError(tr("Add the class list first, in step 1."))
    roster = read_class_list(path)
    students = _ticked_students(roster, form)
    if not students:
        raise MechbankError(tr("Tick at least one student in step 1."))
    tasks, options = _work_in(form)
    skip = [student.id for student in roster.students if student not in students]
    folder = state.workspace.new_assignment(form.get("title", "").strip() or _usual_title())

    def run(progress: Progress) -> Report:
        report = issue(path, tasks, folder, skip=skip, progress=progress, **options)
        state.drafts.discard(DRAFT)
        return report.without_notes()

    then = url_for("handouts.page", name=folder.name)
    return in_background(tr("Issuing {name}", name=folder.name), run, then, url_for(".page"))


def _usual_title() -> str:
    return tr("Homework {number}", number=len(current().workspace.assignment_folders()) + 1)


def _left_out(form: Form) -> set[str]:
    """Only those who were on the page can have been unticked."""
    return set(form.getlist("listed")) - set(form.getlist("student"))


def _ticked_students(roster: Roster, form: Form) -> list[Student]:
    left_out = _left_out(form)
    return [student for student in roster.students if student.id not in left_out]


def _work_in(form: Form) -> tuple[list[str], dict[str, Any]]:
    """The tasks, and the options that say what else is on a sheet."""
    tasks = ticked_tasks(form)
    length = whole_number(form, "selftest", 0, 0, _LONGEST_SELFTEST)
    if not tasks and not length:
        raise MechbankError(tr("Tick at least one task in step 2."))
    ids = {task.id for task in tasks}
    options = {
        "lang": students_language(form),
        "only": [name for name in form.getlist("only") if name.rpartition(":")[0] in ids],
        "from_table": "from_table" in form,
        "simulate_readings": "simulate_readings" in form,
        "selftest": length,
        "topics": form.getlist("topic") if length else [],
        "question_files": own_questions() if length else [],
    }
    return [task.name for task in tasks], options
