"""What each student handed in, read but not yet marked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from mechbank.generators.assignment import Homework
from mechbank.grading.decisions import ByEye, Ruling
from mechbank.inputs.people import Person
from mechbank.inputs.worksheet import WorksheetStatus

AnswerKey = tuple[str, str]
"""A task's id and a step's name."""


class Entry(NamedTuple):
    """One answer as a file has it. The person and the task are empty where the file does not say."""

    person: Person
    task: str
    quantity: str
    value: str
    unit: str
    place: str
    part: str = ""
    """Of the task, where the answer stands under that part's heading."""
    response: int = 0
    """Where a survey's export has a row for each response: which of the file's this is, counting in time from 1."""
    heading_units: tuple[str, ...] = ()
    """Those that a heading above states for all the answers under it, as «усі розміри в см» does."""


class Stamp(NamedTuple):
    """What an answer form says of itself. It holds for the entries that follow it in the same file."""

    text: str
    place: str
    titled: Person = Person()
    """Whom the form's title names. A student who fills in a classmate's form may change only that."""


class Answer(NamedTuple):
    typed: str
    place: str
    value: float | None
    """In the step's unit; None where it could not be read."""
    trouble: str = ""
    says_none: bool = False
    """The student wrote that there is no such value, as of an extremum. `value` is then 0."""
    by_teacher: bool = False
    instead_of: str = ""
    """What was handed in, where the teacher has corrected it."""


class FileRecord(NamedTuple):
    """What became of one file. Whatever in it was not used has a notice."""

    place: str
    students: tuple[str, ...]
    answers: int
    given_by_teacher: bool = False


@dataclass(frozen=True)
class TeachersMarks:
    """What the teacher has decided about one student's marks."""

    rulings: Mapping[AnswerKey, Ruling] = field(default_factory=dict)
    dismissed: frozenset[str] = frozenset()
    """The tasks whose flags do not count."""
    by_eye: tuple[ByEye, ...] = ()


@dataclass(frozen=True)
class Sheet:
    homework: Homework
    answers: dict[AnswerKey, Answer] = field(default_factory=dict)
    """Blank answers are left out."""
    teachers: TeachersMarks = TeachersMarks()
    sent_unread: str = ""
    """The place of something that came, that may be this student's, and that could not be used."""
    moodle_status: WorksheetStatus | None = None
    """Where Moodle's worksheet was given."""
    earlier: Mapping[AnswerKey, Answer] = field(default_factory=dict)
    """What the student answered at the earlier stages of the same tasks."""

    @property
    def is_excused(self) -> bool:
        """Whether a mark of 0 would be untrue: something came but was not read, or Moodle explains why nothing did."""
        moodle_explains = self.moodle_status in (WorksheetStatus.REOPENED, WorksheetStatus.UNLISTED)
        return (bool(self.sent_unread) or moodle_explains) and not self.has_work

    @property
    def has_work(self) -> bool:
        """Whether there is anything to give a mark for."""
        return bool(self.answers or self.teachers.rulings or any(mark.out_of for mark in self.teachers.by_eye))
