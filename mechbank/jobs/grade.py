"""From submitted files to a class's marks."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from mechbank.generators.assignment import Assignment
from mechbank.generators.assignment_file import FILE_NAME, folder_of, read_assignment
from mechbank.generators.quiz import RECORD_SUFFIX
from mechbank.grading.marking.judging import Judge, judge_all
from mechbank.grading.marking.labs import mark_with_readings
from mechbank.grading.policy import Policy, load_policy
from mechbank.grading.results import Results
from mechbank.grading.rulings import with_problems_dismissed
from mechbank.grading.submissions.repeated_responses import Which
from mechbank.grading.submissions.statuses import with_statuses
from mechbank.grading.worksheet_grades import Allowed, WorksheetGrades, worksheet_grades
from mechbank.inputs.archives import Upload, uploads_in
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import tidy
from mechbank.inputs.worksheet import WorksheetStatus
from mechbank.jobs.collect import Collected, collect, nothing_read
from mechbank.jobs.grade_quiz import grade_quiz, quiz_name
from mechbank.jobs.grading_memory import GradingMemory
from mechbank.jobs.stage_answers import keep_answers, with_earlier_answers
from mechbank.language.teacher import tr
from mechbank.processes.second_core import second_core

RESULTS = "results"


@second_core("mechbank.grading.marking.judging")
def grade(
    folder: str | Path,
    submissions: Sequence[str | Path],
    *,
    policy: str | Path | None = None,
    corrections: Sequence[str | Path] = (),
    attempt: Which | None = None,
    regrade: bool = False,
    regrade_resubmitted: bool = False,
    drafts: bool = False,
    name: str | None = None,
    output: str | Path | None = None,
) -> Results:
    """Mark the submitted files. Nothing is written, but that a stage of a task keeps its answers for the next.

    `folder` is what `issue` wrote, or the ``.variants.json`` of an export for a quiz's Responses report; those of the
    quiz's other exports stand among the `submissions`. `name` is for the new column in Moodle's gradebook. `output` is
    where the results will go, so that a folder of submissions is read without them.
    """
    folder, policy_file = Path(folder), Path(policy) if policy else None
    own = [default_output(folder), *([Path(output)] if output else [])]
    paths, name = [Path(path) for path in submissions], tidy(name or "")
    _require_order(folder, paths)
    with no_garbage_collection():
        if is_quiz(folder):
            if corrections:
                raise MechbankError(
                    tr("--corrections is for an assignment; change a quiz's answers in the report itself")
                )
            records = [folder, *filter(is_quiz, paths)]
            reports = [path for path in paths if not is_quiz(path)]
            if not reports:
                raise MechbankError(tr("give the quiz's Responses report too, after the .variants.json files"))
            name = name or quiz_name(records, reports)
            return grade_quiz(records, _uploads(reports, own), policy_file, attempt or "best", name)
        home = folder_of(folder)
        if any(Path(path).resolve() == home.resolve() for path in submissions):
            cause = tr("this is the assignment's own folder, with the key; name the answers in it")
            raise MechbankError(cause, str(home))
        assignment = read_assignment(folder)
        chosen_policy = load_policy(assignment, folder, policy_file)
        collected = collect(assignment, home, submissions, corrections, own, attempt, chosen_policy)
        if collected.is_empty:
            raise nothing_read([notice for notice in collected.notices if notice.is_problem])
        allowed = Allowed(regrade, regrade_resubmitted, drafts)
        return replace(_homework(assignment, home, collected, chosen_policy, allowed), name=name)


def grade_homework(home: Path, submissions: Sequence[Path], allowed: Allowed, memory: GradingMemory) -> Results:
    """As `grade`, for a caller who marks one assignment again and again. With no files, every sheet is blank."""
    assignment = memory.assignment(home)
    policy = load_policy(assignment, home)
    collected = collect(assignment, home, submissions, (), [default_output(home)], None, policy, memory.read_upload)
    return _homework(assignment, home, collected, policy, allowed, memory.judge)


def _require_order(folder: Path, submissions: Sequence[Path]) -> None:
    def holds_key(path: Path) -> bool:
        return is_quiz(path) or path.name == FILE_NAME or (path / FILE_NAME).exists()

    if folder.exists() and not holds_key(folder) and (meant := next(filter(holds_key, submissions), None)):
        command = f'mechbank grade "{meant}" "{folder}"'
        raise MechbankError(tr("the assignment comes first, then the answers: {command}", command=command))


def is_quiz(folder: Path) -> bool:
    return folder.name.lower().endswith(RECORD_SUFFIX)


def default_output(folder: Path) -> Path:
    if is_quiz(folder):
        return folder.with_name(f"{folder.name[: -len(RECORD_SUFFIX)]}-{RESULTS}")
    return folder_of(folder) / RESULTS


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """A large class is millions of small objects that all stay alive, and the collector would keep walking them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _uploads(paths: Sequence[str | Path], leave_out: Sequence[Path]) -> Iterator[Upload]:
    return (upload for path in paths for upload in uploads_in(Path(path), leave_out))


def _homework(
    assignment: Assignment, home: Path, collected: Collected, policy: Policy, allowed: Allowed, judge: Judge = judge_all
) -> Results:
    participants = collected.participants
    sheets, out_of_date = with_statuses(collected.sheets, participants)
    keep_answers(assignment, home, sheets)
    sheets, lacking_stages = with_earlier_answers(assignment, home, sheets)
    students = tuple(mark_with_readings(sheets, policy, judge))
    worksheet, numbers = participants.worksheet, participants.numbers()
    filled = WorksheetGrades()
    if worksheet:
        filled = worksheet_grades(students, worksheet, numbers, participants.sent, allowed)
    elif not allowed.drafts:  # a draft that was fetched
        filled.held_back = {
            sheet.homework.student.id for sheet in sheets if sheet.moodle_status is WorksheetStatus.DRAFT
        }
    notices = [*assignment.warnings, *collected.notices, *out_of_date, *lacking_stages, *filled.notices]
    return Results(
        students,
        tuple(with_problems_dismissed(notices, collected.decisions)),
        assignment.lang,
        home.resolve().name,
        numbers,
        worksheet,
        filled.grades,
        unchanged=frozenset(filled.unchanged),
        held_back=frozenset(filled.held_back),
        files=collected.files,
    )
