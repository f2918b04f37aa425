"""Issuing homework: who gets it, which tasks, a look at one sheet, and the issue itself."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, render_template, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.drafts import Form
from mechbank.app.state import current
from mechbank.app.views.choices import (
    offered_task,
    offered_topics,
    own_questions,
    question_topics,
    ticked_bank,
    ticked_tasks,
)
from mechbank.app.views.common import go, in_background, students_language, uploaded, whole_number
from mechbank.generators.assignment_file import FILE_NAME
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import MAX_FILE_BYTES
from mechbank.inputs.roster import Roster, Student, read_class_list
from mechbank.jobs.enrolment import HAS_LEFT
from mechbank.jobs.issue import issue
from mechbank.jobs.moodle.classes import MoodleClass
from mechbank.jobs.moodle.send import WorkToSend, send
from mechbank.jobs.report import Progress, Report
from mechbank.jobs.sample_sheet import sample_sheet
from mechbank.jobs.workspace import safe_path
from mechbank.language.teacher import tr
from mechbank.moodle.members import Member
from mechbank.variants.narrowing import choices_of

pages = Blueprint("issuing", __name__, url_prefix="/issue")
DRAFT = "issue"
_LONGEST_SELFTEST = 120


@pages.get("")
def page() -> ResponseReturnValue:
    state, roster, error = current(), None, ""
    try:
        roster = _roster()
    except MechbankError as failure:
        error = str(failure)
    draft, path = state.drafts.read(DRAFT), state.drafts.file(DRAFT)
    return render_template(
        "issue.html",
        draft=draft,
        roster=roster,
        source=state.moodle_class.activity.name if state.moodle_class else path and path.name,
        error=error,
        left_out=_left_out(draft) | (_have_left(roster) - set(draft.getlist("listed"))),
        topics=offered_topics(),
        question_topics=question_topics(),
        usual_title=_usual_title(),
        earlier=[folder.name for folder in state.workspace.assignment_folders()],
    )


def _roster() -> Roster | None:
    state = current()
    if state.moodle_class:
        return Roster(list(_by_student(state.moodle_class)))
    path = state.drafts.file(DRAFT)
    return read_class_list(path) if path else None


def _by_student(moodle_class: MoodleClass) -> dict[Student, Member]:
    """Moodle's own number tells namesakes apart where the site hides their emails."""
    return {Student(own.name, own.email, str(own.id), ", ".join(own.groups)): own for own in moodle_class.members}


@pages.post("/roster")
def take_roster() -> ResponseReturnValue:
    name, content = next(uploaded())
    state = current()
    state.moodle_class = None
    state.drafts.keep_file(DRAFT, safe_path(name).name, content.read(MAX_FILE_BYTES + 1))
    return go(".page")


def use_moodle_class(moodle_class: MoodleClass) -> None:
    current().drafts.drop_file(DRAFT)
    current().moodle_class = moodle_class


@pages.get("/parts/<path:task_id>")
def parts(task_id: str) -> ResponseReturnValue:
    """A piece of the page, fetched when a task is ticked."""
    choices, draft = choices_of(offered_task(task_id)), current().drafts.read(DRAFT)
    return render_template("task_parts.html", task_id=task_id, choices=choices, ticked=draft.getlist("only"))


@pages.post("/preview")
def preview() -> ResponseReturnValue:
    form, roster = request.form, _roster()
    current().drafts.write(DRAFT, form)
    students = _ticked_students(roster, form) if roster else []
    tasks, options = _work_in(form)
    sheet = sample_sheet(students[0] if students else None, tasks, after=_earlier_stage(form), **options)
    return Response(sheet, mimetype="application/pdf")


@pages.post("")
def start() -> ResponseReturnValue:
    state, form = current(), request.form
    state.drafts.write(DRAFT, form)
    roster = _roster()
    if roster is None:
        raise MechbankError(tr("Add the class list first, in step 1."))
    students = _ticked_students(roster, form)
    if not students:
        raise MechbankError(tr("Tick at least one student in step 1."))
    tasks, options = _work_in(form)
    options["solutions"] = "solutions" in form
    after = _earlier_stage(form)
    left_out = [student for student in roster.students if student not in students]
    folder = state.workspace.new_assignment(form.get("title", "").strip() or _usual_title())
    session, moodle_class = state.moodle, state.moodle_class

    def run(progress: Progress) -> Report:
        try:
            if session and moodle_class:
                unticked = frozenset(_by_student(moodle_class)[student].id for student in left_out)
                chosen = replace(moodle_class, unticked=unticked)
                return send(session, folder, chosen, WorkToSend(tasks, **options), progress).summary()
            ticked = replace(roster, students=students, notices=())  # the form has shown them
            return issue(ticked, tasks, folder, after=after, progress=progress, **options).without_notes()
        finally:
            if (folder / FILE_NAME).exists():
                state.drafts.discard(DRAFT)
                state.moodle_class = None

    title, then = tr("Issuing {name}", name=folder.name), url_for("handouts.page", name=folder.name)
    return in_background(title, run, then, url_for(".page"), makes=folder / FILE_NAME)


def _earlier_stage(form: Form) -> Path | None:
    state, name = current(), form.get("after", "")
    if not name:
        return None
    if state.moodle_class:
        raise MechbankError(tr("A later stage is issued from a class list. Add one in step 1."))
    if not form.getlist("only"):
        raise MechbankError(tr("Tick the parts that this stage asks, under the task in step 2."))
    for folder in state.workspace.assignment_folders():
        if folder.name == name:
            return folder
    raise MechbankError(tr("The earlier stage, {name}, is no longer in the working folder.", name=name))


def _usual_title() -> str:
    state = current()
    if state.moodle_class:
        return state.moodle_class.activity.name
    return tr("Homework {number}", number=len(state.workspace.assignment_folders()) + 1)


def _left_out(form: Form) -> set[str]:
    """Only those who were on the page can have been unticked."""
    return set(form.getlist("listed")) - set(form.getlist("student"))


def _have_left(roster: Roster | None) -> set[str]:
    """They start unticked."""
    return {notice.student for notice in roster.notices if notice.kind in HAS_LEFT} if roster else set()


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
    bank, topics = ticked_bank(form) if length else (None, [])
    options = {
        "lang": students_language(form),
        "only": [name for name in form.getlist("only") if name.rpartition(":")[0] in ids],
        "from_table": "from_table" in form,
        "simulate_readings": "simulate_readings" in form,
        "selftest": length,
        "bank": bank,
        "topics": topics,
        "question_files": own_questions() if length else [],
    }
    return [task.name for task in tasks], options
