"""Filters that the app's templates use on files and messages."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from flask import Blueprint, url_for

from mechbank.app.state import current
from mechbank.inputs.students import Student
from mechbank.jobs.inbox import WORK_FOLDERS
from mechbank.jobs.workspace import OWN_FILES, QUIZZES
from mechbank.language.teacher import teacher_language
from mechbank.variants.index import built_in_index

pages = Blueprint("filters", __name__)


@pages.app_template_filter()
def download_url(path: Path) -> str:
    return url_for("files.download", relative=path.relative_to(current().workspace.folder).as_posix())


@pages.app_template_filter()
def matching(paths: Iterable[Path], *patterns: str) -> list[Path]:
    """With "print.pdf" before "print (2).pdf"."""
    found = [path for path in paths if any(path.match(pattern) for pattern in patterns)]
    return sorted(found, key=lambda path: (len(path.name), path.name))


@pages.app_template_filter()
def short(text: object) -> str:
    """A message or a place without the folders that the teacher never has to look into."""
    folder = re.escape(f"{current().workspace.folder}{os.sep}")
    work = rf"(?:{QUIZZES}.)?[^/\\]+.(?:{'|'.join(WORK_FOLDERS)})."
    return re.sub(rf"{folder}(?:{work}|\.app.[a-z]+.|{OWN_FILES}.)?", "", str(text))


@pages.app_template_filter()
def with_names(text: str, students: Iterable[Student]) -> str:
    """Messages know a student by email, and a teacher by name. Namesakes keep their emails."""
    everyone = list(students)
    bearers = Counter(student.name for student in everyone)
    names = {student.email: student.name for student in everyone if student.name and bearers[student.name] == 1}
    return re.sub(r"[\w.+-]+@[\w.-]*\w", lambda email: names.get(email[0], email[0]), text)


@pages.app_template_filter()
def task_title(task_id: str) -> str:
    """A teacher's own task goes by its file's name."""
    entry = built_in_index().get(task_id)
    return entry.title[teacher_language()] if entry else task_id
