"""The courses that a teacher grades in, and their Assignment activities."""

from __future__ import annotations

import html
from dataclasses import dataclass
from typing import Any

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy
from mechbank.language.teacher import tr
from mechbank.moodle.errors import by_files, reading_reply
from mechbank.moodle.session import Session


@dataclass(frozen=True)
class Activity:
    """An Assignment in Moodle. Elsewhere in mechbank an assignment is the folder that `issue` writes."""

    id: int
    """The number in its page's address."""
    instance: int
    """The number by which the service knows it."""
    course: int
    name: str
    maximum: float
    """Zero or less where it is not graded in points."""
    due: int
    """In seconds since 1970, or 0."""
    takes_feedback_files: bool
    is_for_teams: bool
    is_anonymous: bool
    has_workflow: bool
    reopens_on_feedback: bool

    @property
    def obstacle(self) -> str:
        """Why the connection cannot serve it, or nothing."""
        if self.is_for_teams:
            return tr("students submit in groups, and mechbank marks each student's own variant")
        if self.is_anonymous:
            return tr("submissions are anonymous; reveal the students' identities first")
        if self.has_workflow:
            # Until it is released the service shows no comment or file, and saving a grade would erase them.
            return tr("it uses a marking workflow, which hides your comments from the connection; turn that off")
        if self.maximum <= 0:
            return tr("it is not graded in points; in its settings, set the grade's type to Point")
        return ""


@dataclass(frozen=True)
class Course:
    id: int
    name: str
    activities: tuple[Activity, ...]


def graded_courses(session: Session, only: int | None = None) -> list[Course]:
    wanted = [] if only is None else [only]
    reply = session.call("mod_assign_get_assignments", courseids=wanted, capabilities=["mod/assign:grade"])
    with reading_reply(session.site):
        return [
            Course(int(course["id"]), plain_name(course["fullname"]), tuple(map(_activity, course["assignments"])))
            for course in reply["courses"]
        ]


def plain_name(name: str) -> str:
    """Moodle gives the names of courses, activities and groups as HTML."""
    return tidy(html.unescape(name))


def _activity(record: dict[str, Any]) -> Activity:
    plugins = {(setting["subtype"], setting["plugin"]) for setting in record["configs"]}
    return Activity(
        id=int(record["cmid"]),
        instance=int(record["id"]),
        course=int(record["course"]),
        name=plain_name(record["name"]),
        maximum=float(record["grade"]),
        due=int(record["duedate"]),
        takes_feedback_files=("assignfeedback", "file") in plugins,
        is_for_teams=bool(record["teamsubmission"]),
        is_anonymous=bool(record["blindmarking"] and not record["revealidentities"]),
        has_workflow=bool(record["markingworkflow"]),
        reopens_on_feedback=record["attemptreopenmethod"] == "automatic" and record["maxattempts"] != 1,
    )


def require_writable(session: Session, activity: Activity) -> None:
    if activity.obstacle:
        raise MechbankError(activity.obstacle, activity.name)
    reply = session.call("core_course_get_course_module", cmid=activity.id)
    with reading_reply(session.site):
        # Only a teacher who may edit the activity is told this.
        if any(area.get("method") for area in reply["cm"].get("advancedgrading", ())):
            raise MechbankError(by_files(rubric_in_the_way()), activity.name)


def rubric_in_the_way() -> str:
    """Moodle would work the grade out from an empty rubric, in place of the one that is sent."""
    return tr("the assignment has a rubric or a marking guide; set its grading method to Simple direct grading.")
