"""Writing the results: for the teacher's register, for the students and for Moodle."""

from __future__ import annotations

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.views.common import assignment_folder, assignment_page, in_background, opened, results_of
from mechbank.app.views.files import as_zip
from mechbank.grading.worksheet_grades import Allowed
from mechbank.jobs.grade import default_output
from mechbank.jobs.hand_back import hand_back
from mechbank.jobs.report import Progress, Report
from mechbank.jobs.workspace import visible_files
from mechbank.language.teacher import tr

pages = Blueprint("returning", __name__, url_prefix="/assignments/<name>")


@pages.get("/return")
def page(name: str) -> ResponseReturnValue:
    results, own = results_of(name), opened(name)
    output = default_output(own.home)
    return assignment_page(
        "return.html",
        name,
        results=results,
        files=visible_files(output),
        has_feedback=bool(visible_files(output / "feedback")),
        is_stale=own.has_changed_since(output / "marks.csv"),
        ticked=request.args.getlist("option"),
    )


@pages.post("/return")
def write(name: str) -> ResponseReturnValue:
    own, ticked = opened(name), request.form.getlist("option")
    allowed = Allowed("regrade" in ticked, "resubmitted" in ticked, "drafts" in ticked)

    def run(progress: Progress) -> Report:
        results = own.results_with(allowed, progress)
        return hand_back(
            results,
            default_output(own.home),
            solutions="solutions" in ticked,
            feedback_as="pdf" if "pdf" in ticked else "html",
            progress=progress,
        ).without_notes()

    here = url_for(".page", name=name, option=ticked)
    return in_background(tr("Writing the results of {name}", name=name), run, here, here)


@pages.get("/feedback.zip")
def feedback_files(name: str) -> ResponseReturnValue:
    folder = default_output(assignment_folder(name)) / "feedback"
    return as_zip(visible_files(folder), f"{name} - feedback.zip")
