"""How an assignment's verdicts become points and grades."""

from __future__ import annotations

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from mechbank.app.state import current
from mechbank.app.views.common import assignment_page, go, opened
from mechbank.grading.policy import DEFAULT_POLICY, load_policy
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.set_policy import SHARES, set_policy
from mechbank.language.teacher import tr

pages = Blueprint("policy", __name__, url_prefix="/assignments/<name>/policy")


@pages.get("")
def page(name: str, error: str = "") -> str:
    """It opens with a faulty policy.yaml too, since saving the form mends that."""
    own = opened(name)
    assignment, policy = own.assignment(), DEFAULT_POLICY
    try:
        policy = load_policy(assignment, own.home)
    except MechbankError as fault:
        error = error or str(fault)
    return assignment_page("policy.html", name, policy=policy, tasks=assignment.tasks, typed=request.form, error=error)


@pages.post("")
def save(name: str) -> ResponseReturnValue:
    own, form = opened(name), request.form
    percents = {share: form.get(share, "") for share in SHARES}
    try:
        set_policy(own.assignment(), own.home, form["scale"], percents, _fields("points."), _fields("ects."))
    except MechbankError as error:
        return page(name, str(error)), 422
    current().tell("done", tr("The rules are saved, and the marks follow them."))
    return go("marks.page", name=name)


def _fields(prefix: str) -> dict[str, str]:
    return {field.removeprefix(prefix): value for field, value in request.form.items() if field.startswith(prefix)}
