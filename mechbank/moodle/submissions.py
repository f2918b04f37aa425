"""What students have handed in to an activity."""

from __future__ import annotations

import hashlib
import html
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from mechbank.language.teacher import tr
from mechbank.moodle.courses import Activity
from mechbank.moodle.errors import MoodleError, Reason, reading_reply
from mechbank.moodle.session import Session

_HTML, _PLAIN = 1, 2
"""Moodle's formats of text."""


class Status(StrEnum):
    NOTHING = "new"
    DRAFT = "draft"
    SUBMITTED = "submitted"
    REOPENED = "reopened"
    SUSPENDED = "suspended"
    """Ours, for anyone who is no longer among the activity's students. The others are Moodle's own words."""


@dataclass(frozen=True)
class RemoteFile:
    folder: str
    name: str
    size: int
    modified: int
    address: str

    def read(self, session: Session) -> bytes:
        data = session.download(self.address, max(self.size, 2**16))
        if len(data) != self.size:
            raise MoodleError(Reason.REFUSED, tr("'{name}' did not arrive whole", name=self.name))
        return data


@dataclass(frozen=True)
class Submission:
    """A student's latest attempt."""

    status: Status = Status.NOTHING
    attempt: int = 0
    modified: int = 0
    text: str = ""
    """The online text, as HTML."""
    files: tuple[RemoteFile, ...] = ()

    @property
    def fingerprint(self) -> str:
        """Changes whenever the work does. Moodle makes an empty record for a student who only looks at the page."""
        modified = 0 if self.status is Status.NOTHING else self.modified
        files = sorted((file.folder, file.name, file.size, file.modified) for file in self.files)
        return hashlib.sha256(ascii((self.status.value, self.attempt, modified, self.text, files)).encode()).hexdigest()


def submissions_to(session: Session, activity: Activity) -> dict[int, Submission]:
    """By user."""
    reply = session.call("mod_assign_get_submissions", assignmentids=[activity.instance])
    with reading_reply(session.site):
        if not reply["assignments"]:
            raise MoodleError(Reason.REFUSED, tr("you may not see this assignment's submissions"), activity.name)
        return {int(record["userid"]): submission_in(record) for record in reply["assignments"][0]["submissions"]}


def submission_in(record: Mapping[str, Any]) -> Submission:
    text, files = "", list[RemoteFile]()
    for plugin in record.get("plugins", ()):
        files += files_of(plugin)
        if plugin["type"] == "onlinetext":
            text = "".join(_as_html(field["text"], field["format"]) for field in plugin.get("editorfields", ()))
    status = Status(record["status"])
    return Submission(status, int(record["attemptnumber"]), int(record["timemodified"]), text, tuple(files))


def files_of(plugin: Mapping[str, Any]) -> list[RemoteFile]:
    return [
        RemoteFile(file["filepath"], file["filename"], int(file["filesize"]), file["timemodified"], file["fileurl"])
        for area in plugin.get("fileareas", ())
        for file in area.get("files", ())
    ]


def _as_html(text: str, text_format: int) -> str:
    if text_format == _HTML:
        return text
    return (html.escape(text) if text_format == _PLAIN else text).replace("\n", "<br>\n")


def seconds_late(session: Session, activity: Activity, submissions: Mapping[int, Submission]) -> dict[int, int]:
    """By user, for those who handed in after the due date, and after any extension or date of their own."""
    late = {
        user: submission.modified
        for user, submission in submissions.items()
        if submission.status is Status.SUBMITTED and 0 < activity.due < submission.modified
    }
    if not late:
        return {}
    with reading_reply(session.site):
        reply = session.call("mod_assign_get_user_flags", assignmentids=[activity.instance])
        flags = [flag for found in reply["assignments"] for flag in found["userflags"]]
        extended = {flag["userid"]: int(flag["extensionduedate"]) for flag in flags}
        due = {user: extended.get(user) or _own_due_date(session, activity, user) for user in late}
    return {user: moment - due[user] for user, moment in late.items() if 0 < due[user] < moment}


def _own_due_date(session: Session, activity: Activity, user: int) -> int:
    try:
        return int(session.call("mod_assign_get_participant", assignid=activity.instance, userid=user)["duedate"])
    except MoodleError as error:
        # Moodle refuses this for a student whom the teacher's filters hide in the table of submissions.
        if error.reason is not Reason.REFUSED:
            raise
        return activity.due
