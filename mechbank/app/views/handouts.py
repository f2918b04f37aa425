"""What an assignment gives the teacher to hand out, kept apart from the key."""

from __future__ import annotations

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from mechbank.app.views.common import assignment_folder, assignment_page, in_background, opened, paged, shown_pdf
from mechbank.app.views.filters import matching
from mechbank.app.views.quizzes import quiz_options
from mechbank.exporters.handouts import key_chapter
from mechbank.grading.decisions import read_decisions, students_left_out
from mechbank.jobs.own_quizzes import own_quizzes
from mechbank.jobs.workspace import summary_of, visible_files
from mechbank.language.teacher import teacher_language, tr

pages = Blueprint("handouts", __name__, url_prefix="/assignments/<name>")


@pages.get("")
def page(name: str) -> ResponseReturnValue:
    home = assignment_folder(name)
    summary, files = summary_of(home), visible_files(home)
    students, number, count = paged(list(zip(summary.students, summary.sheets, strict=True)))
    return assignment_page(
        "handouts.html",
        name,
        home=home,
        to_print=matching(files, "print*.pdf"),
        for_moodle=matching(files, "moodle-sheets*.zip"),
        backups=matching(files, "*.mbz"),
        keys=matching(files, "teacher-key*.pdf"),
        tables=matching(files, "key.csv", "answers*.xlsx", "answers*.csv"),
        has_sheets=(home / "sheets").is_dir(),
        students=students,
        left_out=students_left_out(read_decisions(home)),
        pages=(number, count),
    )


@pages.get("/solution")
def solution(name: str) -> ResponseReturnValue:
    """It needs no marks, so it opens before anything is handed in."""
    everyone = {own.student.id: own for own in opened(name).assignment().homework}
    homework = everyone.get(request.args.get("student", "")) or abort(404)
    chapter = key_chapter(homework, teacher_language())
    return shown_pdf(chapter.title, chapter)


@pages.post("/personal-quizzes")
def personal_quizzes(name: str) -> ResponseReturnValue:
    home, options, here = assignment_folder(name), quiz_options(request.form), url_for(".page", name=name)
    title = tr("Making a quiz for each student")
    return in_background(title, lambda progress: own_quizzes(home, options, progress=progress), here, here)
