"""The first page, and the app's own controls."""

from __future__ import annotations

import threading
from urllib.parse import urlsplit

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict

from mechbank.app.state import current
from mechbank.app.views.common import go, in_background, students_language
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.inbox import has_work
from mechbank.jobs.invented_homework import invented_homework
from mechbank.jobs.workspace import summary_of
from mechbank.language.teacher import teacher_language, tr

pages = Blueprint("home", __name__)
_FORMS_WITH_DRAFTS = ("issue", "quiz", "selftest")


@pages.get("/")
def page() -> ResponseReturnValue:
    workspace = current().workspace
    assignments, damaged = [], []
    for folder in workspace.assignment_folders():
        try:
            assignments.append((summary_of(folder), has_work(folder)))
        except MechbankError as error:
            damaged.append(str(error))
    return render_template("home.html", assignments=assignments, damaged=damaged, quizzes=workspace.quiz_folders())


@pages.post("/invented-class")
def invented_class() -> ResponseReturnValue:
    folder, lang = current().workspace.new_assignment(tr("Invented class")), teacher_language()
    return in_background(
        tr("Making the invented class"),
        lambda progress: invented_homework(folder, lang, progress),
        then=url_for("marks.page", name=folder.name),
        back=url_for("home.page"),
    )


@pages.post("/language")
def language() -> ResponseReturnValue:
    state = current()
    state.language = students_language(request.form)
    state.drafts.write("settings", MultiDict({"language": state.language}))
    is_own = urlsplit(request.referrer or "").netloc == request.host
    return redirect(request.referrer, 303) if is_own else go("home.page")


@pages.post("/drafts/<name>")
def keep_draft(name: str) -> ResponseReturnValue:
    if name not in _FORMS_WITH_DRAFTS:
        abort(404)
    current().drafts.write(name, request.form)
    return {}


@pages.post("/quit")
def quit_app() -> ResponseReturnValue:
    # A moment later, so that this page and its styles still reach the browser.
    threading.Timer(0.7, current().quitting.set).start()
    return render_template("closed.html", text=tr("mechbank has stopped, and all is saved. You may close this tab."))
