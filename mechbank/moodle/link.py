"""``moodle.json``: the activity that an assignment's folder is linked to, and what has passed between them.

Teachers share the folder, so this holds no password and no token.
"""

from __future__ import annotations

import hmac
import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from mechbank.exporters.saving import save
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import Field
from mechbank.inputs.files import read_text
from mechbank.language.teacher import tr
from mechbank.moodle.submissions import Status

FILE_NAME = "moodle.json"
FORMAT = 1


@dataclass(frozen=True)
class Fetched:
    """A student's submission when it was last fetched."""

    status: Status
    attempt: int = 0
    fingerprint: str = ""
    """Empty while the files are being replaced."""
    files: tuple[str, ...] = ()
    """Their names in the student's folder."""
    left_out: tuple[str, ...] = ()
    """The names of the files that could not be fetched."""


@dataclass
class Linked:
    """One student. A write is noted here before it is sent, so that a run that broke off is recognised as ours."""

    student: str
    """The id in the assignment."""
    user: int
    sheet_files: list[str] = field(default_factory=list)
    """What the sheet and the form are called in Moodle, once they have been seen there."""
    own_files: dict[str, str] = field(default_factory=dict)
    """By SHA-256, the part that each file of ours plays. Only these are ever replaced."""
    own_grades: dict[int, list[float | None]] = field(default_factory=dict)
    """By attempt, the grade that we left; or, during a write, both the old one and the new."""
    fetched: Fetched | None = None


@dataclass
class Link:
    site: str
    course: int
    activity: int
    groups: list[str] = field(default_factory=list)
    """With none, the whole course."""
    left_out: list[int] = field(default_factory=list)
    """The users whom the teacher has unticked."""
    topics: list[str] = field(default_factory=list)
    question_files: list[str] = field(default_factory=list)
    """With `topics`, what a late student's self-test is drawn from."""
    seals: list[str] = field(default_factory=list)
    students: list[Linked] = field(default_factory=list)

    def seal(self, token: str) -> str:
        """Shows that a token is this site's. It tells nothing of the token, and cannot be made for another site."""
        return hmac.new(token.strip().encode(errors="replace"), self.site.encode(), "sha256").hexdigest()


def save_link(folder: Path, link: Link) -> Path:
    text = json.dumps({"format": FORMAT, **asdict(link)}, ensure_ascii=False, indent=1)
    return save(folder / FILE_NAME, f"{text}\n".encode(errors="replace"))


def read_link(folder: Path) -> Link | None:
    path = folder / FILE_NAME
    if not path.exists():
        return None
    try:
        file = Field(json.loads(read_text(path)), str(path))
        if file["format"].string() != str(FORMAT):
            file.fail(tr("a newer mechbank wrote this file; install it"))
        return Link(
            site=file["site"].string(),
            course=int(file["course"].string()),
            activity=int(file["activity"].string()),
            groups=_strings(file["groups"]),
            left_out=[int(user) for user in _strings(file["left_out"])],
            topics=_strings(file["topics"]),
            question_files=_strings(file["question_files"]),
            seals=_strings(file["seals"]),
            students=[_linked(record) for record in file["students"]],
        )
    except (ValueError, RecursionError):
        cause = tr("this file is damaged; delete it, and link the folder again with 'mechbank moodle send'")
        raise MechbankError(cause, str(path)) from None


def _linked(record: Field) -> Linked:
    grades = {
        int(attempt): [None if grade.data is None else float(grade.string()) for grade in own]
        for attempt, own in record["own_grades"].items()
    }
    return Linked(
        student=record["student"].string(),
        user=int(record["user"].string()),
        sheet_files=_strings(record["sheet_files"]),
        own_files={digest: part.string() for digest, part in record["own_files"].items()},
        own_grades=grades,
        fetched=None if record["fetched"].data is None else _fetched(record["fetched"]),
    )


def _fetched(record: Field) -> Fetched:
    return Fetched(
        Status(record["status"].string()),
        int(record["attempt"].string()),
        record["fingerprint"].string(),
        tuple(_strings(record["files"])),
        tuple(_strings(record["left_out"])),
    )


def _strings(values: Field) -> list[str]:
    return [value.string() for value in values]
