"""Taking in students' files, and the class's marks."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from mechbank.app.state import current
from mechbank.app.views.common import (
    assignment_folder,
    assignment_page,
    go,
    opened,
    paged,
    results_of,
    shown_document,
    uploaded,
)
from mechbank.app.views.files import as_download
from mechbank.exporters.handouts import student_title
from mechbank.exporters.results.report import report
from mechbank.grading.decisions import Decision, DismissedProblem, decision_id
from mechbank.grading.results import Results
from mechbank.grading.statistics import spread_of, tally
from mechbank.inputs.names import person_key
from mechbank.jobs.decide import describe
from mechbank.jobs.hand_back import marks_workbook
from mechbank.jobs.inbox import receive, received, set_aside
from mechbank.language.teacher import tr

pages = Blueprint("marks", __name__, url_prefix="/assignments/<name>")


@pages.get("/marks")
def page(name: str) -> ResponseReturnValue:
    results, wanted = results_of(name), person_key(request.args.get("find", ""))
    numbered = list(enumerate(results.students))
    found = [(number, own) for number, own in numbered if wanted in person_key(student_title(own.homework.student))]
    students, number, count = paged(found)
    handed_in = [own for own in results.students if own.handed_in]
    return assignment_page(
        "marks.html",
        name,
        results=results,
        students=students,
        pages=(number, count),
        handed_in=len(handed_in),
        titles=results.by_eye_titles,
        spread=spread_of(handed_in),
    )


@pages.get("/difficulties")
def difficulties(name: str) -> ResponseReturnValue:
    results = results_of(name)
    handed_in = [own for own in results.students if own.handed_in]
    found = tally(handed_in)
    return assignment_page("difficulties.html", name, results=results, found=found, spread=spread_of(handed_in))


@pages.post("/files")
def add_files(name: str) -> ResponseReturnValue:
    for old in receive(assignment_folder(name), uploaded()):
        current().tell("done", tr("{file} was an earlier download of the same work, and is set aside.", file=old.name))
    return go(".page", name=name)


@pages.get("/files")
def files(name: str) -> ResponseReturnValue:
    """It opens even where marking fails or is cancelled, so that the file at fault can be taken out."""
    own = opened(name)
    results = own.results() if own.is_quick() else None
    paths, number, count = paged(received(own.home))
    return assignment_page("files.html", name, paths=paths, pages=(number, count), results=results)


@pages.post("/files/set-aside")
def remove_file(name: str) -> ResponseReturnValue:
    home = assignment_folder(name)
    for path in received(home):
        if path.name == request.form["file"]:
            put_aside(home, path)
    return go(".page", name=name)


def put_aside(home: Path, path: Path) -> None:
    kept = set_aside(home, path)
    current().tell("done", tr("{file} no longer counts. It is kept in {folder}.", file=path.name, folder=kept.parent))


@pages.get("/marks.xlsx")
def workbook(name: str) -> ResponseReturnValue:
    return as_download(marks_workbook(results_of(name)), f"{name}.xlsx")


@pages.get("/report")
def full_report(name: str) -> ResponseReturnValue:
    return shown_document(report(results_of(name)))


@pages.get("/decisions")
def decisions(name: str) -> ResponseReturnValue:
    results = results_of(name)
    stored, number, count = paged(opened(name).decider().decisions[::-1])
    shown = [(decision_id(decision), _in_words(decision, results)) for decision in stored]
    return assignment_page("decisions.html", name, decisions=shown, pages=(number, count))


def _in_words(decision: Decision, results: Results) -> str:
    """A problem's id means nothing to the teacher, so the problem itself is quoted while it lasts."""
    if isinstance(decision, DismissedProblem):
        flags = (flag for own in results.students for flag in own.notices)
        for notice in (*results.notices, *flags):
            if notice.id == decision.id:
                quoted = replace(notice, is_dismissed=False, names_student=bool(notice.student and not notice.place))
                return tr("Left as it is: {problem}", problem=quoted)
    return describe(decision)


@pages.post("/decisions/undo")
def undo(name: str) -> ResponseReturnValue:
    results, decider = results_of(name), opened(name).decider()
    for decision in decider.decisions:
        if decision_id(decision) == request.form["decision"]:
            decider.withdraw(type(decision), *decision.subject)
            current().tell("done", tr("Taken back: {decision}.", decision=_in_words(decision, results)))
    return go(".decisions", name=name)
