"""What the pages share: finding an assignment, starting long work, and reading a form."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, TypeVar

from flask import abort, redirect, render_template, request, url_for
from werkzeug.wrappers import Response

from mechbank.app.background import Action, Work
from mechbank.app.drafts import Form
from mechbank.app.guards import OWN_DOCUMENT
from mechbank.app.state import current
from mechbank.exporters.document import Chapter
from mechbank.exporters.pdf import pdf
from mechbank.grading.results import Results
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.inbox import Incoming
from mechbank.jobs.open_assignment import OpenAssignment
from mechbank.jobs.report import Progress
from mechbank.jobs.workspace import summary_of
from mechbank.language import Language
from mechbank.language.teacher import teacher_language, tr
from mechbank.moodle import link

Item = TypeVar("Item")
_MOMENT = 1.0
"""Seconds. Work that ends sooner needs no page of progress."""
ON_A_PAGE = 50


def go(endpoint: str, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), 303)


def wants_json() -> bool:
    """Whether a page's script is asking, and not the browser itself."""
    return request.accept_mimetypes.best == "application/json"


def shown_pdf(title: str, chapter: Chapter) -> Response:
    """For the teacher to read in the browser."""
    return Response(pdf(title, [chapter], teacher_language()), mimetype="application/pdf")


def shown_document(html: str | bytes) -> Response:
    """A report or a feedback page, kept apart from the app's own pages."""
    return Response(html, mimetype="text/html", headers={"Content-Security-Policy": OWN_DOCUMENT})


def assignment_folder(name: str) -> Path:
    """Only ever one that the working folder lists, so no name can lead elsewhere."""
    return next((path for path in current().workspace.assignment_folders() if path.name == name), None) or abort(404)


def opened(name: str) -> OpenAssignment:
    return current().opened(assignment_folder(name))


def assignment_page(template: str, name: str, **values: Any) -> str:
    """One of an assignment's tabs."""
    own = opened(name)
    summary, is_linked = summary_of(own.home), (own.home / link.FILE_NAME).exists()
    return render_template(template, name=name, summary=summary, is_linked=is_linked, waiting=own.waiting(), **values)


def results_of(name: str) -> Results:
    """Where they are not at hand, the teacher watches the marking, and then comes back to this page."""
    own = opened(name)
    if not own.is_quick():

        def mark(progress: Progress) -> None:
            own.results(progress)

        here = request.url if request.method == "GET" else url_for("marks.page", name=name)
        back = url_for("marks.files", name=name)
        work = current().worker.start(Work(tr("Marking {name}", name=name), here, back), mark)
        work.ended.wait(_MOMENT)
        if work.status != "done":
            abort(go("work.page", work_id=work.id))
    return own.results()


def in_background(title: str, action: Action, then: str, back: str, makes: Path | None = None) -> Response:
    work = current().worker.start(Work(title, then, back, makes), action)
    work.ended.wait(_MOMENT)
    return go("work.page", work_id=work.id)


def uploaded() -> Iterator[Incoming]:
    files = [file for file in request.files.getlist("files") if file.filename]
    if not files:
        raise MechbankError(tr("No file came. Choose one, or drop it onto the box."))
    return ((file.filename or "", file.stream) for file in files)


def whole_number(form: Form, field: str, default: int, least: int, most: int) -> int:
    typed = form.get(field, "").strip()
    if not typed:
        return default
    if not (typed.isdecimal() and len(typed) < 10 and least <= int(typed) <= most):
        cause = tr(
            "'{typed}' will not do: type a whole number from {least} to {most}.", typed=typed, least=least, most=most
        )
        raise MechbankError(cause)
    return int(typed)


def students_language(form: Form) -> Language:
    return "en" if form.get("lang") == "en" else "uk"


def paged(items: Sequence[Item]) -> tuple[Sequence[Item], int, int]:
    """The items on the page asked for, that page's number, and how many there are."""
    count = max(1, -(-len(items) // ON_A_PAGE))
    number = min(max(request.args.get("page", 1, int), 1), count)
    return items[(number - 1) * ON_A_PAGE : number * ON_A_PAGE], number, count
