"""What the jobs on a linked folder share."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import read_assignment
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.students import Student
from mechbank.language.teacher import tr
from mechbank.moodle.courses import Activity, graded_courses
from mechbank.moodle.errors import MoodleError, Reason
from mechbank.moodle.link import FILE_NAME, Link, Linked, read_link
from mechbank.moodle.session import Session


def link_of(folder: Path) -> Link:
    if link := read_link(folder):
        return link
    read_assignment(folder)
    raise MechbankError(tr("this assignment is not linked to Moodle; run 'mechbank moodle send' first"), str(folder))


def require_same_site(link: Link, site: str, folder: Path) -> None:
    if link.site != site:
        raise MechbankError(
            tr("this folder is linked to {linked}, not {site}", linked=link.site, site=site), str(folder)
        )


def linked_activity(session: Session, link: Link, folder: Path) -> Activity:
    """With its settings as they are now. The link is given the seal of the token that has just worked."""
    require_same_site(link, session.site, folder)
    for course in graded_courses(session, link.course):
        for activity in course.activities:
            if activity.id == link.activity:
                add_seal(link, session)
                return activity
    cause = tr("its assignment in Moodle (number {id}) was deleted, or you do not teach that course", id=link.activity)
    raise MechbankError(cause, str(folder))


def add_seal(link: Link, session: Session) -> None:
    if link.seal(session.token) not in link.seals:
        link.seals.append(link.seal(session.token))


def linked_homework(link: Link, assignment: Assignment, folder: Path) -> list[tuple[Linked, Homework]]:
    """In the assignment's order."""
    by_student = {linked.student: linked for linked in link.students}
    if by_student.keys() - {homework.student.id for homework in assignment.homework}:
        cause = tr("this file belongs to another assignment; delete it, and run 'mechbank moodle send' again")
        raise MechbankError(cause, str(folder / FILE_NAME))
    return [(by_student[own.student.id], own) for own in assignment.homework if own.student.id in by_student]


def named(student: Student) -> str:
    """So that namesakes differ."""
    return student.id if student.name in ("", student.id) else f"{student.name} ({student.id})"


@contextmanager
def one_student(student: Student, warnings: list[str], done: int, total: int) -> Iterator[None]:
    """A refusal costs only this student. Anything worse stops the job, which then says how far it got."""
    try:
        yield
    except MoodleError as error:
        if error.reason is Reason.REFUSED:
            warnings.append(f"{named(student)}: {error.cause}")
            return
        how_far = tr(
            "Stopped after {done} of {total}. Run the same command again: it does only what is left.",
            done=done,
            total=total,
        )
        raise MoodleError(error.reason, "\n".join([error.cause, *warnings, how_far]), error.place) from None
