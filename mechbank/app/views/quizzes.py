"""Making a quiz or a self-test, and marking a quiz's responses again."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.drafts import Form
from mechbank.app.state import current
from mechbank.app.views.choices import offered_topics, own_questions, question_topics, ticked_bank, ticked_tasks
from mechbank.app.views.common import in_background, shown_document, students_language, uploaded, whole_number
from mechbank.generators.quiz import FORMS
from mechbank.generators.quiz_settings import QuizOptions
from mechbank.generators.seeding import fresh_seed
from mechbank.grading.submissions.repeated_responses import Which
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import read_bytes
from mechbank.jobs.export import export
from mechbank.jobs.grade import RESULTS, grade, is_quiz
from mechbank.jobs.hand_back import hand_back
from mechbank.jobs.inbox import receive, received, set_aside
from mechbank.jobs.report import Progress, Report
from mechbank.jobs.selftest import MAX_TICKETS, export_bank, selftest
from mechbank.jobs.workspace import visible_files
from mechbank.language.teacher import teacher_language, tr

pages = Blueprint("quizzes", __name__)
_MOST_VARIANTS, _MOST_QUESTIONS = 1000, 1000
_ATTEMPTS: tuple[Which, ...] = ("best", "first", "last")


@pages.get("/quiz")
def page() -> ResponseReturnValue:
    return render_template("quiz_form.html", draft=current().drafts.read("quiz"), topics=offered_topics())


@pages.post("/quiz")
def make_quiz() -> ResponseReturnValue:
    form = request.form
    current().drafts.write("quiz", form)
    tasks, suffix = ticked_tasks(form), _one_of(form, "file", ("mbz", "xml", "gift"))
    if not tasks:
        raise MechbankError(tr("Tick at least one task."))
    count, lang = whole_number(form, "count", 30, 1, _MOST_VARIANTS), students_language(form)
    kind = next((kind for kind in FORMS if suffix == "xml" and kind == form.get("kind")), None)
    options = _options_for(suffix, form)

    def write(output: Path, progress: Progress) -> Report:
        names, seed = [task.name for task in tasks], fresh_seed()
        return export(names, output, form=kind, count=count, seed=seed, lang=lang, progress=progress, **asdict(options))

    title = form.get("title", "").strip() or tasks[0].title[teacher_language()]
    return _making("quiz", title, suffix, write, url_for(".page"))


@pages.get("/self-test")
def selftest_page() -> ResponseReturnValue:
    draft = current().drafts.read("selftest")
    return render_template("selftest_form.html", draft=draft, question_topics=question_topics())


@pages.post("/self-test")
def make_selftest() -> ResponseReturnValue:
    form = request.form
    current().drafts.write("selftest", form)
    suffix, lang = _one_of(form, "file", ("mbz", "html", "pdf", "xml")), students_language(form)
    count = whole_number(form, "count", 0, 1, _MOST_QUESTIONS) or None
    tickets = whole_number(form, "tickets", 30, 1, MAX_TICKETS)
    bank, topics = ticked_bank(form)
    files, options = own_questions(), _options_for(suffix, form)

    def write(output: Path, progress: Progress) -> Report:
        if suffix in ("html", "pdf"):
            return selftest(
                output, count=count, topics=topics, tickets=tickets, question_files=files, lang=lang, bank=bank
            )
        length = count if suffix == "mbz" else None
        return export_bank(
            output, lang=lang, count=length, seed=fresh_seed(), own=files, topics=topics, options=options, name=bank
        )

    title = form.get("title", "").strip() or tr("Self-test")
    return _making("selftest", title, suffix, write, url_for(".selftest_page"))


def quiz_options(form: Form) -> QuizOptions:
    attempts = whole_number(form, "attempts", 1, 0, 10) if form.get("attempts") else None
    points = whole_number(form, "points", 10, 1, 1000)
    return QuizOptions(form.get("opens") or None, form.get("closes") or None, attempts, "practice" in form, points)


def _options_for(suffix: str, form: Form) -> QuizOptions:
    """The form hides what a kind of file cannot carry, but still sends it."""
    return quiz_options(form) if suffix == "mbz" else QuizOptions(practice=suffix == "xml" and "practice" in form)


def _one_of(form: Form, field: str, values: tuple[str, ...]) -> str:
    return form[field] if form[field] in values else abort(400)


def _making(
    draft: str, title: str, suffix: str, write: Callable[[Path, Progress], Report], back: str
) -> ResponseReturnValue:
    state = current()
    folder = state.workspace.new_quiz(title)

    def run(progress: Progress) -> Report:
        report = write(folder / f"{folder.name}.{suffix}", progress)
        state.drafts.discard(draft)
        return report.without_notes()

    return in_background(tr("Making {name}", name=folder.name), run, url_for(".quiz", name=folder.name), back)


@pages.get("/quizzes/<name>")
def quiz(name: str) -> ResponseReturnValue:
    folder = _folder(name)
    files = visible_files(folder)
    return render_template(
        "quiz.html",
        name=name,
        quiz_files=[path for path in files if not is_quiz(path)],
        can_be_marked=any(map(is_quiz, files)),
        files=visible_files(folder / RESULTS),
    )


@pages.post("/quizzes/<name>/responses")
def mark_again(name: str) -> ResponseReturnValue:
    """A new report has all that the last one had, so it takes its place."""
    folder, files = _folder(name), uploaded()
    record = next(filter(is_quiz, visible_files(folder)), None) or abort(404)
    attempt = next((which for which in _ATTEMPTS if which == request.form.get("attempt")), None)
    for earlier in received(folder):
        set_aside(folder, earlier)
    receive(folder, files)

    def run(progress: Progress) -> Report:
        results = grade(record, received(folder), attempt=attempt, name=name)
        report = hand_back(results, folder / RESULTS, progress=progress)
        return Report(warnings=results.warnings) + report.without_notes()

    here = url_for(".quiz", name=name)
    return in_background(tr("Marking {name}", name=name), run, here, here)


@pages.get("/quizzes/<name>/report")
def report(name: str) -> ResponseReturnValue:
    path = _folder(name) / RESULTS / "report.html"
    if not path.is_file() or not current().workspace.holds(path):
        abort(404)
    return shown_document(read_bytes(path))


def _folder(name: str) -> Path:
    return next((path for path in current().workspace.quiz_folders() if path.name == name), None) or abort(404)
