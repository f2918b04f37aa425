"""Putting the app together: its guards, its language, its pages and what it says of errors."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any
from urllib.parse import urlsplit

from flask import Flask, g, jsonify, redirect, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import ChoiceLoader
from werkzeug.exceptions import HTTPException

from mechbank.app import guards
from mechbank.app.background import explained
from mechbank.app.state import AppState, current
from mechbank.app.views import (
    attention,
    files,
    filters,
    handouts,
    home,
    issuing,
    late_students,
    marks,
    moodle,
    own_files,
    policy,
    quizzes,
    returning,
    sheets,
    tasks,
    work,
)
from mechbank.app.views.common import wants_json
from mechbank.exporters.templates import equip, results_templates
from mechbank.inputs.errors import MechbankError
from mechbank.language import Language
from mechbank.language.teacher import speaking, tr

_VIEWS = (
    home,
    tasks,
    own_files,
    issuing,
    handouts,
    late_students,
    marks,
    attention,
    sheets,
    policy,
    returning,
    moodle,
    quizzes,
    filters,
    files,
    work,
)


def create_site(state: AppState) -> Flask:
    site = Flask("mechbank.app")
    site.config.update(
        STATE=state,
        MAX_CONTENT_LENGTH=guards.MAX_REQUEST_BYTES,
        MAX_FORM_PARTS=guards.MAX_FILES,
        MAX_FORM_MEMORY_SIZE=2**23,
    )
    assert site.jinja_env.loader
    site.jinja_env.loader = ChoiceLoader([site.jinja_env.loader, results_templates()])
    equip(site.jinja_env)
    site.before_request(_speak_the_teachers_language)
    site.before_request(guards.admit)
    site.after_request(guards.protect)
    site.teardown_request(lambda _: g.pop("speaking", ExitStack()).close())
    site.context_processor(_on_every_page)
    site.register_error_handler(HTTPException, _refused)
    site.register_error_handler(Exception, _failed)
    for view in _VIEWS:
        site.register_blueprint(view.pages)
    return site


def _speak_the_teachers_language() -> None:
    g.speaking = ExitStack()
    g.speaking.enter_context(speaking(current().language or _browsers_language()))


def _browsers_language() -> Language:
    """Whoever lists Ukrainian at all reads it; English is in nearly every browser's list by default."""
    return "uk" if any(tag.lower().startswith("uk") for tag in request.accept_languages.values()) else "en"


def _on_every_page() -> dict[str, Any]:
    state = current()
    return {"state": state, "ended_work": state.worker.works.get(request.args.get("work", ""))}


def _refused(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 400
    if status == 404:
        text = tr("There is no such page. What it showed may have been moved or renamed.")
    elif status == 413:
        text = tr(
            "That is too much at once, and nothing was added. Give up to {files} files and {gigabytes} GB at a time.",
            files=guards.MAX_FILES,
            gigabytes=guards.MAX_REQUEST_BYTES // 2**30,
        )
    elif status in (401, 403, 421):
        text = tr("This page is closed. Open the address that mechbank printed when it started, or start it again.")
        # Nothing of the teacher's is on this page, not even the folder's name.
        return render_template("closed.html", text=text), status
    else:
        text = tr("The page sent something that mechbank did not expect. Go back, reload it and try again.")
    return _error_page(text, status)


def _failed(error: Exception) -> ResponseReturnValue:
    text = explained(error)
    came_from = urlsplit(request.referrer or "")
    if request.method == "POST" and came_from.netloc == request.host and not wants_json():
        current().tell("error", text)
        return redirect(came_from.geturl(), 303)
    return _error_page(text, 422 if isinstance(error, MechbankError | OSError) else 500)


def _error_page(text: str, status: int) -> ResponseReturnValue:
    return jsonify(error=text) if wants_json() else render_template("error.html", text=text), status
