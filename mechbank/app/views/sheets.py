"""One student's sheet beside their files: typing answers, overruling verdicts, and points by eye."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from flask import Blueprint, Response, abort, get_template_attribute, jsonify, request
from flask.typing import ResponseReturnValue

from mechbank.app.state import current
from mechbank.app.views.common import assignment_page, go, opened, results_of, shown_document, wants_json
from mechbank.app.views.files import as_download
from mechbank.exporters.results.answer_rows import answer_rows
from mechbank.exporters.results.feedback import feedback
from mechbank.exporters.results.feedback_page import feedback_page
from mechbank.grading.decisions import ByEye, CorrectedAnswer, Ruling, of_kind
from mechbank.grading.marks import StudentMarks
from mechbank.grading.results import Results
from mechbank.grading.sheets import FileRecord
from mechbank.inputs.archives import outer_file
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy
from mechbank.jobs.file_views import FileView, content_at, picture_of, picture_type, view_of
from mechbank.jobs.workspace import safe_path
from mechbank.language.teacher import teacher_language, tr

pages = Blueprint("sheets", __name__, url_prefix="/assignments/<name>")
pages.add_app_template_global(answer_rows)
_MOST_FILES = 20


class ShownFile(NamedTuple):
    number: int
    """Its place among the files of the results."""
    record: FileRecord
    view: FileView
    trouble: str


@pages.get("/students/<int:number>")
def page(name: str, number: int) -> ResponseReturnValue:
    results = results_of(name)
    marks = _student(results, number)
    student = marks.homework.student
    stored = of_kind(opened(name).decider().decisions, ByEye)
    return assignment_page(
        "sheet.html",
        name,
        results=results,
        number=number,
        marks=marks,
        notices=[*marks.notices, *(own for own in results.notices if own.student == student.id and own.is_problem)],
        files=files_beside(results, None, student.id, [student.id, student.name]),
        by_eye_titles={mark.title: mark.out_of for mark in stored if mark.out_of},
    )


def marks_of(results: Results, student: str) -> int | None:
    """The student's place in the results."""
    return next((n for n, marks in enumerate(results.students) if marks.homework.student.id == student), None)


def files_beside(results: Results, first: FileRecord | None, student: str, words: Sequence[str]) -> list[ShownFile]:
    """`first`, and then the student's other files; pictures come before typed answers, which the page has anyway."""
    student = student or (first.students[0] if first and len(first.students) == 1 else "")
    own = [(n, file) for n, file in enumerate(results.files) if file is first or student in file.students]
    own.sort(key=lambda pair: (pair[1] is not first, pair[1].answers > 0))
    shown = []
    for number, file in own[:_MOST_FILES]:
        try:
            shown.append(ShownFile(number, file, view_of(_inside_folder(file.place), words), ""))
        except MechbankError as error:
            shown.append(ShownFile(number, file, FileView(), error.cause))
    return shown


@pages.post("/students/<int:number>/answer")
def type_answer(name: str, number: int) -> ResponseReturnValue:
    """Typing back what was handed in takes the correction away."""
    marks, decider = _student(results_of(name), number), opened(name).decider()
    student, task, code = marks.homework.student.id, request.form["task"], request.form["code"]
    typed, now = tidy(request.form["value"]), marks.sheet.answers.get((task, code))
    if now and now.by_teacher and typed == now.instead_of:
        decider.withdraw(CorrectedAnswer, student, task, code)
    elif typed != (now.typed if now else ""):
        decider.correct(student, code, typed, task)
    return _marks_now(name, number)


@pages.post("/students/<int:number>/verdict")
def overrule(name: str, number: int) -> ResponseReturnValue:
    marks, decider = _student(results_of(name), number), opened(name).decider()
    student, task, code = marks.homework.student.id, request.form["task"], request.form["code"]
    if verdict := request.form["value"]:
        decider.overrule(student, code, verdict, task)
    else:
        decider.withdraw(Ruling, student, task, code)
    return _marks_now(name, number)


def _marks_now(name: str, number: int) -> Response:
    """The pieces of the page that a decision can change, by their ids."""
    marks = _student(results_of(name), number)
    outcome, score = (get_template_attribute("sheet_parts.html", macro) for macro in ("outcome", "score"))
    pieces = {"total": score(marks)}
    for place, task in enumerate(marks.tasks):
        pieces[f"score-{place}"] = score(task)
        for line, row in enumerate(answer_rows(marks, task, teacher_language())):
            pieces[f"outcome-{place}-{line}"] = outcome(row)
    return jsonify(pieces=pieces)


@pages.post("/students/<int:number>/by-eye")
def by_eye(name: str, number: int) -> ResponseReturnValue:
    """Each row of the form is a title, points and what they are out of. Emptied points are taken back."""
    student = _student(results_of(name), number).homework.student.id
    decider, form = opened(name).decider(), request.form
    # First, so that points that are refused do not cost the comment.
    if form["comment"].strip():
        decider.comment(student, form["comment"])
    else:
        decider.withdraw(ByEye, student, "")
    earlier = {mark.title: mark.comment for mark in of_kind(decider.decisions, ByEye) if mark.student == student}
    for title, points, most in zip(*map(form.getlist, ("title", "points", "out_of")), strict=False):
        if points.strip():
            decider.add_points(student, title, f"{points}/{most}", earlier.get(title, ""))
        elif title:
            decider.withdraw(ByEye, student, title)
    if wants_json():
        return _marks_now(name, number)
    return go(".page", name=name, number=number + 1 if "next" in form else number)


@pages.get("/students/<int:number>/feedback")
def students_feedback(name: str, number: int) -> ResponseReturnValue:
    results = results_of(name)
    return shown_document(feedback_page(feedback(_student(results, number), results, solutions=False)))


@pages.get("/handed-in/<int:file>")
def original(name: str, file: int) -> ResponseReturnValue:
    place = _place_of(name, file)
    return as_download(content_at(place), safe_path(place).name)


@pages.post("/handed-in/<int:file>")
def give_away(name: str, file: int) -> ResponseReturnValue:
    student = request.form["student"]
    opened(name).decider().give_file(_place_of(name, file), student)
    number = marks_of(results_of(name), student)
    return go("marks.page", name=name) if number is None else go(".page", name=name, number=number)


@pages.get("/handed-in/<int:file>/<int:index>")
def picture(name: str, file: int, index: int) -> ResponseReturnValue:
    data = picture_of(_place_of(name, file), index)
    return Response(data, mimetype=picture_type(data))


def _student(results: Results, number: int) -> StudentMarks:
    return results.students[number] if number < len(results.students) else abort(404)


def _place_of(name: str, number: int) -> str:
    files = results_of(name).files
    return _inside_folder(files[number].place) if number < len(files) else abort(404)


def _inside_folder(place: str) -> str:
    """A link among the submissions may lead anywhere."""
    outer = outer_file(place)
    if outer and not current().workspace.holds(outer):
        raise MechbankError(tr("this is a link to a file outside the working folder, so it is not shown"), place)
    return place
