"""The progress of long work."""

from __future__ import annotations

from urllib.parse import parse_qsl, urlencode, urlsplit

from flask import Blueprint, jsonify, redirect, render_template
from flask.typing import ResponseReturnValue

from mechbank.app.background import Work
from mechbank.app.state import current
from mechbank.app.views.common import go

pages = Blueprint("work", __name__, url_prefix="/work/<work_id>")


@pages.get("")
def page(work_id: str) -> ResponseReturnValue:
    work = current().worker.works.get(work_id)
    if work is None:
        return go("home.page")
    if work.status == "running":
        return render_template("work.html", work=work)
    return redirect(_page_after(work))


@pages.get("/progress")
def progress(work_id: str) -> ResponseReturnValue:
    work = current().worker.works.get(work_id)
    if work is None or work.status != "running":
        return jsonify(ended=True)
    doing, done, total = work.step
    return jsonify(ended=False, doing=doing, done=done, total=total)


@pages.post("/cancel")
def cancel(work_id: str) -> ResponseReturnValue:
    if work := current().worker.works.get(work_id):
        work.cancelling.set()
    return go("work.page", work_id=work_id)


def _page_after(work: Work) -> str:
    """The address names the work, so that its warnings or its error are still there after a reload."""
    goes_on = work.status == "done" or (work.makes is not None and work.makes.exists())
    address = urlsplit(work.then if goes_on else work.back)
    query = [pair for pair in parse_qsl(address.query) if pair[0] != "work"]
    return address._replace(query=urlencode([*query, ("work", work.id)])).geturl()
