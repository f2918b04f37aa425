"""Reading all that was handed in for an assignment, with the teacher's corrections and decisions on top."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from mechbank.generators.assignment import Assignment
from mechbank.generators.quiz import RECORD_SUFFIX
from mechbank.grading.decisions import Decision, read_decisions, students_left_out
from mechbank.grading.marking.labs import mark_with_readings
from mechbank.grading.policy import Policy
from mechbank.grading.rulings import apply_decisions
from mechbank.grading.sheets import FileRecord, Sheet
from mechbank.grading.submissions.collecting import Collector, Reader
from mechbank.grading.submissions.copies import work_in
from mechbank.grading.submissions.participants import Participants
from mechbank.grading.submissions.repeated_responses import Which
from mechbank.grading.submissions.uploads import read_upload
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import Notice, notice
from mechbank.jobs.moodle.fetched import fetch_notices, fetched_records, with_fetched_statuses, with_senders
from mechbank.language.teacher import tr

_MOST_LISTED = 20


@dataclass(frozen=True)
class Collected:
    sheets: list[Sheet]
    notices: list[Notice]
    files: tuple[FileRecord, ...]
    participants: Participants
    decisions: list[Decision]
    is_empty: bool
    """Whether no file could be read, and there is nothing else to mark."""


def collect(
    assignment: Assignment,
    home: Path,
    submissions: Sequence[str | Path],
    corrections: Sequence[str | Path],
    outputs: Sequence[Path],
    attempt: Which | None,
    policy: Policy,
    reader: Reader = read_upload,
) -> Collected:
    """`outputs` are where results are written, which are never read as work."""

    def score(sheet: Sheet) -> float:
        return mark_with_readings([sheet], policy)[0].score

    decisions = read_decisions(home)
    collector = Collector(assignment, decisions, attempt or "last", score, reader)
    left_out: list[Notice] = []
    for path in map(Path, submissions):
        for upload in with_senders(work_in([path], [home, *outputs], left_out), path, assignment, home):
            collector.read(upload)
    fetched = fetched_records(map(Path, submissions), home)
    left_out += fetch_notices(fetched, assignment, home)
    collector.settle()
    # A table given now is the teacher's later word, so it goes on top of what is stored.
    unused = apply_decisions(collector.filler, decisions)
    for upload in work_in(corrections, [home, *outputs], left_out):
        collector.correct(upload)
    if attempt and not collector.has_responses:
        raise MechbankError(
            tr(
                "--attempt is for a quiz, marked with its {suffix} file in place of DIR, "
                "or for the export of a Google or Microsoft form",
                suffix=RECORD_SUFFIX,
            )
        )

    files, notices = collector.account()
    notices = [*left_out, *notices]
    has_work = any(sheet.has_work for sheet in collector.sheets)
    has_scans = any(notice.student and notice.kind in ("scan", "packed", "other_format") for notice in notices)
    is_empty = not collector.has_read_any and not has_work and not has_scans
    sheets = with_fetched_statuses(_with_senders_noted(collector.sheets, notices), fetched)
    collected = Collected(sheets, [*notices, *unused], tuple(files), collector.owners.participants, decisions, is_empty)
    return _without(collected, students_left_out(decisions))


def _without(collected: Collected, students: set[str]) -> Collected:
    """A file of someone who is left out may be a namesake's, so it is listed."""
    if not students:
        return collected
    sheets = [sheet for sheet in collected.sheets if sheet.homework.student.id not in students]
    notices = [each for each in collected.notices if each.student not in students]
    for file in collected.files:
        if file.students and students.issuperset(file.students):
            notices.append(notice("file_of_left_out", file.place, read=file.students[0]))
    return replace(collected, sheets=sheets, notices=notices)


def _with_senders_noted(sheets: Sequence[Sheet], notices: Sequence[Notice]) -> list[Sheet]:
    """A student whom any problem may concern is never said to have handed in nothing."""
    places: dict[str, str] = {}
    for each in notices:
        for student in (each.student, *each.candidates) if each.is_problem else ():
            places.setdefault(student, each.place)
    return [replace(sheet, sent_unread=places.get(sheet.homework.student.id, "")) for sheet in sheets]


def nothing_read(reasons: Sequence[Notice]) -> MechbankError:
    if len(reasons) == 1:
        return MechbankError(reasons[0].cause(), reasons[0].place)
    return MechbankError("\n".join([tr("no submitted file could be read"), *map(str, reasons[:_MOST_LISTED])]))
