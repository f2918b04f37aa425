"""From submitted files to a class's marks."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from mechbank.exporters.moodle.acceptance import WRONG_SIGN_PERCENT
from mechbank.exporters.saving import distinct_stems
from mechbank.generators.assignment import Assignment
from mechbank.generators.assignment_file import FILE_NAME, folder_of, read_assignment
from mechbank.generators.quiz import RECORD_SUFFIX, read_quiz
from mechbank.grading.marking.labs import mark_with_readings
from mechbank.grading.marks import StudentMarks
from mechbank.grading.policy import DEFAULT_POLICY, Policy, load_policy
from mechbank.grading.results import Results, worksheet_grades
from mechbank.grading.rulings import with_problems_dismissed
from mechbank.grading.sheets import Sheet
from mechbank.grading.submissions.attempts import as_assignment, quiz_sheets
from mechbank.grading.submissions.repeated_responses import Which
from mechbank.inputs.archives import Upload, uploads_in
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import notice_of
from mechbank.inputs.responses import Attempt, attempts_in, responses_tables
from mechbank.jobs.collect import Collected, collect, nothing_read

RESULTS = "results"


def grade(
    folder: str | Path,
    submissions: Sequence[str | Path],
    *,
    policy: str | Path | None = None,
    corrections: Sequence[str | Path] = (),
    attempt: Which | None = None,
    regrade: bool = False,
    output: str | Path | None = None,
) -> Results:
    """Mark the submitted files. Nothing is written.

    `folder` is what `issue` wrote, or the ``.variants.json`` of an export for a quiz's Responses report. `output` is
    where the results will go, so that a folder of submissions is read without them.
    """
    folder, policy_file = Path(folder), Path(policy) if policy else None
    own = [default_output(folder), *([Path(output)] if output else [])]
    _require_order(folder, [Path(path) for path in submissions])
    with no_garbage_collection():
        if is_quiz(folder):
            if corrections:
                raise MechbankError("--corrections is for an assignment; change a quiz's answers in the report itself")
            return _quiz(folder, _uploads(submissions, own), policy_file, attempt or "best")
        home = folder_of(folder)
        if any(Path(path).resolve() == home.resolve() for path in submissions):
            raise MechbankError("this is the assignment's own folder, with the key; name the answers in it", str(home))
        assignment = read_assignment(folder)
        chosen_policy = load_policy(assignment, folder, policy_file)
        collected = collect(assignment, home, submissions, corrections, own, attempt, chosen_policy)
        return _homework(assignment, home, collected, chosen_policy, regrade)


def _require_order(folder: Path, submissions: Sequence[Path]) -> None:
    def holds_key(path: Path) -> bool:
        return is_quiz(path) or path.name == FILE_NAME or (path / FILE_NAME).exists()

    if folder.exists() and not holds_key(folder) and (meant := next(filter(holds_key, submissions), None)):
        raise MechbankError(f'the assignment comes first, then the answers: mechbank grade "{meant}" "{folder}"')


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


def _homework(assignment: Assignment, home: Path, collected: Collected, policy: Policy, regrade: bool) -> Results:
    students = tuple(mark_with_readings(collected.sheets, policy))
    worksheet, numbers = collected.participants.worksheet, collected.participants.numbers()
    grades, ungraded = worksheet_grades(students, worksheet, numbers, regrade) if worksheet else ({}, [])
    notices = with_problems_dismissed([*assignment.warnings, *collected.notices, *ungraded], collected.decisions)
    title = home.resolve().name
    return Results(students, tuple(notices), assignment.lang, title, numbers, worksheet, grades, files=collected.files)


def _quiz(record: Path, uploads: Iterator[Upload], policy_file: Path | None, which: Which) -> Results:
    quiz = read_quiz(record)
    policy = load_policy(as_assignment(quiz), record, policy_file)
    if policy is DEFAULT_POLICY:  # marking again must not take back the part marks that Moodle gave
        policy = replace(policy, slip=WRONG_SIGN_PERCENT / 100)
    policy = replace(policy, is_even=True)
    attempts: list[Attempt] = []
    unread: list[MechbankError] = []
    for upload in uploads:
        try:
            if not (tables := responses_tables(upload.read(), upload.place)):
                raise MechbankError(
                    "this is not a quiz's Responses report: it has no 'Response 1' column", upload.place
                )
            for table in tables:
                attempts += attempts_in(table)
                unread += table.damage
        except MechbankError as error:
            unread.append(error)
    if not attempts:
        raise nothing_read([notice_of(error) for error in unread or [MechbankError("the report has no attempts")]])

    def marked(sheets: Sequence[Sheet], copies: Mapping[str, str]) -> list[StudentMarks]:
        return mark_with_readings(sheets, _for_copies(policy, copies))

    found = quiz_sheets(quiz, attempts, which, lambda sheets, copies: [m.percent for m in marked(sheets, copies)])
    stems = distinct_stems(f"{s.homework.student.name} {s.homework.student.email}" for s in found.sheets)
    sheets = [replace(s, homework=replace(s.homework, sheet=n)) for s, n in zip(found.sheets, stems, strict=True)]
    problems = (*quiz.warnings, *map(notice_of, unread), *found.problems)
    title = f"{record.name[: -len(RECORD_SUFFIX)]}, {which} attempt"
    return Results(tuple(marked(sheets, found.copies)), problems, quiz.lang, title)


def _for_copies(policy: Policy, copies: Mapping[str, str]) -> Policy:
    weights = {copy: policy.weights[task] for copy, task in copies.items() if task in policy.weights}
    points = {copy: policy.points[task] for copy, task in copies.items() if task in policy.points}
    return replace(policy, weights={**policy.weights, **weights}, points={**policy.points, **points})
