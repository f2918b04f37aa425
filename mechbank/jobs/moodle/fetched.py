"""The folder of fetched submissions, as `grade` reads it: a folder for each student, whose files are theirs alone."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from mechbank.exporters.saving import distinct_stems
from mechbank.generators.assignment import Assignment
from mechbank.inputs.archives import Upload
from mechbank.inputs.notices import Notice, notice
from mechbank.moodle.link import read_link
from mechbank.moodle.submissions import Status

SUBMISSIONS = "moodle-submissions"
STATUS_NOTICES = {Status.DRAFT: "fetched_draft", Status.SUSPENDED: "fetched_suspended"}


def student_folders(assignment: Assignment) -> dict[str, str]:
    """Their names, by student id."""
    names = distinct_stems(homework.sheet for homework in assignment.homework)
    return {homework.student.id: name for homework, name in zip(assignment.homework, names, strict=True)}


def with_senders(uploads: Iterable[Upload], path: Path, assignment: Assignment, home: Path) -> Iterable[Upload]:
    """`uploads` are the files under `path`. Those that were fetched are given their sender."""
    real, root = path.resolve(), (home / SUBMISSIONS).resolve()
    if not real.is_relative_to(root):
        return uploads
    owners = {name: student for student, name in student_folders(assignment).items()}
    above = real.relative_to(root).parts
    return (replace(upload, sender=owners.get((*above, *upload.names[1:], "")[0], "")) for upload in uploads)


def fetch_notices(paths: Iterable[Path], assignment: Assignment, home: Path) -> Iterator[Notice]:
    """What the fetched files do not show: that some are missing, or are no final work."""
    root = home / SUBMISSIONS
    if not any(path.resolve() == root.resolve() for path in paths) or not (link := read_link(home)):
        return
    folders = student_folders(assignment)
    for linked in link.students:
        if (fetched := linked.fetched) is None or linked.student not in folders:
            continue
        place = str(root / folders[linked.student])
        for name in fetched.left_out:
            yield notice("fetched_without", place, student=linked.student, read=name)
        if fetched.files and fetched.status in STATUS_NOTICES:
            yield notice(STATUS_NOTICES[fetched.status], place, student=linked.student)
