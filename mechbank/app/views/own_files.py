"""The teacher's own task and question files, and what `check` says of them."""

from __future__ import annotations

from pathlib import Path

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from mechbank.app.state import current
from mechbank.app.views.common import go, in_background, uploaded
from mechbank.jobs.check import check
from mechbank.jobs.init import init
from mechbank.jobs.own_files import add_own_files, own_files, put_away
from mechbank.language.teacher import tr

pages = Blueprint("own_files", __name__, url_prefix="/my-tasks")


@pages.get("")
def page() -> ResponseReturnValue:
    return render_template("own_files.html", files=own_files(current().workspace.own_files))


@pages.post("/add")
def add() -> ResponseReturnValue:
    folder = current().workspace.own_files
    added = add_own_files(folder, uploaded())
    return _checking([file.path for file in own_files(folder) if file.path in added and file.kind != "other"])


@pages.post("/check")
def check_file() -> ResponseReturnValue:
    return _checking(_named_in_form())


@pages.post("/remove")
def remove() -> ResponseReturnValue:
    for path in _named_in_form():
        put_away(path)
        current().tell("done", tr("{file} is taken off the list. A copy is kept in the folder.", file=path.name))
    return go(".page")


@pages.post("/examples")
def examples() -> ResponseReturnValue:
    init(current().workspace.own_files)
    current().tell("done", tr("The examples are added. Download one, change it in any text editor, and add it again."))
    return go(".page")


def _named_in_form() -> list[Path]:
    return [file.path for file in own_files(current().workspace.own_files) if file.path.name == request.form["file"]]


def _checking(paths: list[Path]) -> Response:
    if not paths:
        return go(".page")
    title = tr("Checking {files}", files=", ".join(path.name for path in paths))
    return in_background(title, lambda progress: check(paths, progress=progress), url_for(".page"), url_for(".page"))
