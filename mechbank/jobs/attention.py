"""What needs the teacher's eye, as a list of items, each with the way to settle it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from mechbank.grading.decisions import Decision, DismissedProblem, of_kind
from mechbank.grading.results import Results
from mechbank.grading.sheets import FileRecord
from mechbank.inputs.names import name_words
from mechbank.inputs.notices import Notice
from mechbank.inputs.worksheet import participant_in
from mechbank.jobs.inbox import SUBMISSIONS

Question = Literal["whose_name", "whose_file", "which_value", "type_answers", "by_eye", "flag", "look"]

_OF_A_NAME = ("person_ambiguous", "person_contradicted", "person_unknown", "person_resembles")
_OF_A_FILE = (
    *("person_unnamed", "file_name_fits_several", "file_name_resembles", "file_names_another", "other_assignment"),
    *("participant_names_another", "participant_ambiguous", "participant_unknown", "participant_differs"),
    "file_names_stranger",
)
_OF_A_VALUE = ("unreadable_answer", "two_answers", "thousands_or_decimal")
_FEW = 4


@dataclass(frozen=True)
class Item:
    notice: Notice
    question: Question
    file: FileRecord | None
    candidates: tuple[str, ...]
    """The ids of the students whose work it may be."""

    @property
    def id(self) -> str:
        return self.notice.id


def items_in(results: Results, decisions: Sequence[Decision]) -> list[Item]:
    """Owners come first, because settling one may bring up more. A flag that the teacher lets stand is no item."""
    ids = {marks.homework.student.id for marks in results.students}
    items = []
    for notice in results.notices:
        if notice.is_problem:
            file = _record_of(notice, results.files)
            named = (*notice.candidates, notice.student)
            candidates = tuple(dict.fromkeys(student for student in named if student in ids))
            question = _question(notice, file)
            if not candidates and question in ("whose_name", "whose_file"):
                candidates = _likely_owners(notice, results)
            items.append(Item(notice, question, file, candidates))
    items.sort(key=lambda item: (item.question not in ("whose_name", "whose_file"), item.question == "by_eye"))
    items = _with_each_owner_asked_once(items)
    seen = {decision.id for decision in of_kind(decisions, DismissedProblem)}
    for marks in results.students:
        items += [Item(flag, "flag", None, ()) for flag in marks.notices if flag.is_problem and flag.id not in seen]
    return list({item.id: item for item in items}.values())


def _with_each_owner_asked_once(items: Sequence[Item]) -> list[Item]:
    """A file with no owner may have other faults too. They come up once it is known whose it is."""
    asked: dict[FileRecord | None, Item] = {}
    for item in items:
        if item.question == "whose_file" and (item.file not in asked or item.notice.kind in _OF_A_FILE):
            asked[item.file] = item
    return [item for item in items if item.question != "whose_file" or asked[item.file] is item]


def older_version(item: Item, results: Results, home: Path) -> Path | None:
    """Where two answers differ because the student has handed in again: the earlier file, if it may be set aside."""
    if item.notice.kind != "two_answers" or item.file is None:
        return None
    other = _record_of(item.notice.at(item.notice.detail("other_place")), results.files)
    own = [file for file in results.files if file.students == (item.notice.student,) and file.answers]
    pair = [file for file in own if file is item.file or file is other]
    if len(pair) != 2 or not all(Path(file.place).parent == home / SUBMISSIONS for file in pair):
        return None
    older, newer = sorted(pair, key=lambda file: Path(file.place).stat().st_mtime_ns)
    return Path(older.place) if newer.answers >= older.answers else None


def _likely_owners(notice: Notice, results: Results) -> tuple[str, ...]:
    """Of those who have no work yet: any who share a word with the name; or else all of them, if they are few."""
    waiting = [marks.homework.student for marks in results.students if not marks.handed_in]
    alike = [student for student in waiting if name_words(student.name) & name_words(notice.read)]
    likely = alike or waiting
    return tuple(student.id for student in likely) if len(likely) <= _FEW else ()


def _record_of(notice: Notice, files: Sequence[FileRecord]) -> FileRecord | None:
    """A place is a file's, with the spot in it after a comma."""
    own = [file for file in files if notice.place == file.place or notice.place.startswith(f"{file.place}, ")]
    return max(own, key=lambda file: len(file.place), default=None)


def _question(notice: Notice, file: FileRecord | None) -> Question:
    if notice.kind in _OF_A_NAME:
        # In Moodle's zip it is the sender who is unknown, whatever name the file gives.
        return "whose_file" if file and participant_in(Path(file.place).parts) else "whose_name"
    if notice.kind in _OF_A_VALUE:
        return "which_value"
    if notice.kind == "not_marked_by_eye":
        return "by_eye"
    if notice.kind == "file_of_left_out":
        return "whose_file"
    if file is None:
        return "look"
    if notice.kind in _OF_A_FILE:
        # Giving away a class's table would put everyone's answers on one sheet.
        return "whose_file" if not file.answers else "look"
    if notice.student:
        return "type_answers"
    return "whose_file" if not file.students else "look"
