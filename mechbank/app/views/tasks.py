"""Browsing the tasks, and one variant with its worked solution."""

from __future__ import annotations

import secrets

from flask import Blueprint, Response, abort, render_template, request
from flask.typing import ResponseReturnValue

from mechbank.app.state import current
from mechbank.app.views.choices import offered_task, offered_topics
from mechbank.app.views.common import go, shown_pdf
from mechbank.exporters.document import Line
from mechbank.exporters.handouts import solved_chapter
from mechbank.exporters.solution import answer_line, credit, solution
from mechbank.exporters.statement import answer_tables, statement, variant_name
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.browse import first_picture, variant_of, with_givens
from mechbank.language import with_decimal_sign
from mechbank.language.teacher import teacher_language
from mechbank.solvers.steps import Quantity
from mechbank.typesetting.boxes import symbol
from mechbank.variants.task import Task, Variant

pages = Blueprint("tasks", __name__)
_GIVEN = "given."


@pages.get("/tasks")
def page() -> ResponseReturnValue:
    return render_template("tasks.html", topics=offered_topics())


@pages.get("/figures/<path:task_id>")
def figure(task_id: str) -> ResponseReturnValue:
    picture = first_picture(offered_task(task_id), teacher_language())
    return Response(picture.svg if picture else '<svg xmlns="http://www.w3.org/2000/svg"/>', mimetype="image/svg+xml")


@pages.get("/tasks/<path:task_id>")
def task(task_id: str) -> ResponseReturnValue:
    found, lang = offered_task(task_id), teacher_language()
    variant, error = _variant_asked_for(found)
    return render_template(
        "task.html",
        task=found,
        variant=variant,
        variant_name=variant_name(variant, lang),
        error=error,
        typed=request.args if error else {},
        givens=_givens(variant),
        statement=[*statement(variant, lang), *credit(variant, lang)],
        answers=answer_tables(variant, lang, lambda step: answer_line(step, variant.values[step.name], lang)),
        solution=solution(variant, lang),
        next_seed=secrets.randbelow(10**6),
    )


@pages.get("/solutions/<path:task_id>")
def as_pdf(task_id: str) -> ResponseReturnValue:
    variant, _ = _variant_asked_for(offered_task(task_id))
    lang = teacher_language()
    return shown_pdf(variant.task.title[lang], solved_chapter(variant, lang))


@pages.post("/use/<path:task_id>")
def use(task_id: str) -> ResponseReturnValue:
    """Ticks the task in the form for homework or for a quiz."""
    offered_task(task_id)
    name, drafts = request.form["in"], current().drafts
    if name not in ("issue", "quiz"):
        abort(400)
    draft = drafts.read(name)
    draft.add("task", task_id)
    drafts.write(name, draft)
    return go("issuing.page" if name == "issue" else "quizzes.page")


def _variant_asked_for(task: Task) -> tuple[Variant, str]:
    """Where it cannot be solved as asked, the nearest that can, and why."""
    variant = variant_of(task)
    try:
        variant = variant_of(task, request.args.get("number", "").strip(), request.args.get("seed", ""))
        typed = {name.removeprefix(_GIVEN): value for name, value in request.args.items() if name.startswith(_GIVEN)}
        return with_givens(variant, typed), ""
    except MechbankError as error:
        return variant, error.cause


def _givens(variant: Variant) -> list[tuple[Quantity, Line, str]]:
    """Those of the statement, and any that the teacher has set to zero, which the statement then leaves out."""
    lang = teacher_language()
    rows: list[tuple[Quantity, Line, str]] = []
    for given in variant.chain.givens:
        if given in variant.problem.shown_givens or _GIVEN + given.name in request.args:
            value = with_decimal_sign(f"{variant.givens[given.name]:.10g}", lang)
            rows.append((given, [symbol(given.symbol, lang)], value))
    return rows
