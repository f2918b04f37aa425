"""Working through what needs the teacher's eye, one item at a time."""

from __future__ import annotations

from flask import Blueprint, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest

from mechbank.app.state import current
from mechbank.app.views.common import assignment_page, go, opened, results_of
from mechbank.app.views.filters import with_names
from mechbank.app.views.marks import put_aside
from mechbank.app.views.sheets import files_beside, marks_of
from mechbank.grading.decisions import ByEye, Decision, DismissedProblem, GivenFile, of_kind
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.places import row_of
from mechbank.jobs.attention import Item, older_version
from mechbank.jobs.decide import Decider, describe
from mechbank.language.teacher import tr

pages = Blueprint("attention", __name__, url_prefix="/assignments/<name>/attention")


@pages.get("")
def page(name: str) -> ResponseReturnValue:
    results, items = results_of(name), opened(name).items()
    if not items:
        unread = [(n, own) for n, own in enumerate(results.students) if own.sheet.sent_unread and not own.handed_in]
        return assignment_page("attention_done.html", name, results=results, unread=unread)
    position = (request.args.get("at", 1, int) - 1) % len(items)
    item = items[position]
    number = marks_of(results, item.notice.student)
    words = [item.notice.read, item.notice.student]
    shows_all_files = item.question in ("flag", "by_eye")
    by_eye = of_kind(opened(name).decider().decisions, ByEye) if item.question == "by_eye" else []
    return assignment_page(
        "attention.html",
        name,
        results=results,
        item=item,
        position=position + 1,
        count=len(items),
        students={marks.homework.student.id: marks.homework.student for marks in results.students},
        number=number,
        files=files_beside(results, item.file, item.notice.student if shows_all_files else "", words),
        row=row_of(item.notice.place) if item.question == "which_value" else 0,
        older=older_version(item, results, opened(name).home),
        out_of=next((mark.out_of for mark in by_eye if mark.title == item.notice.read), 0),
    )


@pages.post("")
def settle(name: str) -> ResponseReturnValue:
    results, own, form = results_of(name), opened(name), request.form
    position = form.get("at", 1, int)
    # Typing a photo's answers may have settled its item already.
    item = next((item for item in own.items() if item.id == form["item"]), None)
    if item and form.get("action") == "newer_file":
        if older := older_version(item, results, own.home):
            put_aside(own.home, older)
    elif item:
        decision = _decide(own.decider(), item)
        if not isinstance(decision, DismissedProblem):
            students = [marks.homework.student for marks in results.students]
            current().tell("done", tr("Stored: {decision}.", decision=with_names(describe(decision), students)))
        if isinstance(decision, GivenFile) and item.file:
            # While the file is still in view: a photo's answers are typed next.
            same = (n for n, other in enumerate(own.items(), 1) if other.file and other.file.place == item.file.place)
            position = next(same, position)
    return go(".page", name=name, at=position)


def _decide(decider: Decider, item: Item) -> Decision:
    form, notice = request.form, item.notice
    student = form.get("candidate") or form.get("student", "")
    match form.get("action", "owner"):
        case "owner" if not student:
            raise MechbankError(tr("Choose the student from the list."))
        case "owner" if item.question == "whose_name":
            return decider.give_name(notice.read, student)
        case "owner" if item.file:
            return decider.give_file(item.file.place, student)
        case "value":
            if not form["value"].strip():
                raise MechbankError(tr("Type the answer that is to count."))
            return decider.correct(notice.student, notice.quantity, form["value"], notice.task)
        case "points":
            return decider.add_points(notice.student, notice.read, form["points"])
        case "dismiss_flag":
            return decider.dismiss_flags(notice.student, notice.task)
        case "leave":
            return decider.dismiss_problem(item.id)
    raise BadRequest
