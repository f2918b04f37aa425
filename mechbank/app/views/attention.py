"""Working through what needs the teacher's eye, one item at a time."""

from __future__ import annotations

from flask import Blueprint, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest

from mechbank.app.state import current
from mechbank.app.views.common import assignment_page, go, opened, results_of
from mechbank.app.views.filters import with_names
from mechbank.app.views.sheets import files_beside, marks_of
from mechbank.grading.decisions import Decision, DismissedProblem
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.attention import Item
from mechbank.jobs.decide import Decider, describe
from mechbank.language.teacher import tr

pages = Blueprint("attention", __name__, url_prefix="/assignments/<name>/attention")


@pages.get("")
def page(name: str) -> ResponseReturnValue:
    results, items = results_of(name), opened(name).items()
    if not items:
        return assignment_page("attention_done.html", name, results=results)
    position = (request.args.get("at", 1, int) - 1) % len(items)
    item = items[position]
    number = marks_of(results, item.notice.student)
    words = [item.notice.read, item.notice.student]
    return assignment_page(
        "attention.html",
        name,
        results=results,
        item=item,
        position=position + 1,
        count=len(items),
        students={marks.homework.student.id: marks.homework.student for marks in results.students},
        number=number,
        files=files_beside(results, item.file, item.notice.student if item.question == "flag" else "", words),
    )


@pages.post("")
def settle(name: str) -> ResponseReturnValue:
    students = [marks.homework.student for marks in results_of(name).students]
    own, form = opened(name), request.form
    # Typing a photo's answers may have settled its item already.
    if item := next((item for item in own.items() if item.id == form["item"]), None):
        decision = _decide(own.decider(), item)
        if not isinstance(decision, DismissedProblem):
            current().tell("done", tr("Stored: {decision}.", decision=with_names(describe(decision), students)))
    return go(".page", name=name, at=form.get("at", 1, int))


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
            return decider.correct(notice.student, notice.quantity, form["value"], notice.task)
        case "dismiss_flag":
            return decider.dismiss_flags(notice.student, notice.task)
        case "leave":
            return decider.dismiss_problem(item.id)
    raise BadRequest
