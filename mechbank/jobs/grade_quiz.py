"""From a quiz's Responses report to a class's marks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from mechbank.exporters.moodle.acceptance import WRONG_SIGN_PERCENT
from mechbank.exporters.saving import distinct_stems
from mechbank.generators.quiz import RECORD_SUFFIX, read_quiz
from mechbank.grading.marking.labs import mark_with_readings
from mechbank.grading.marks import StudentMarks
from mechbank.grading.policy import DEFAULT_POLICY, Policy, load_policy
from mechbank.grading.results import Results
from mechbank.grading.sheets import Sheet
from mechbank.grading.submissions.attempts import as_assignment, quiz_sheets
from mechbank.grading.submissions.exports import Exports
from mechbank.grading.submissions.repeated_responses import Which
from mechbank.inputs.archives import Upload
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import notice_of
from mechbank.inputs.responses import Attempt, attempts_in, responses_tables
from mechbank.jobs.collect import nothing_read
from mechbank.language.teacher import tr, tr_later

_REPORT_NAME = re.compile(r"(?i)(.+-.+)-(?:responses|відповіді)(?: ?\([0-9]+\))?")
"""Moodle's name for the download: the course's short name, then the quiz's. Either may have hyphens of its own."""
_TITLES: dict[Which, str] = {
    "best": tr_later("{name}, best attempt"),
    "first": tr_later("{name}, first attempt"),
    "last": tr_later("{name}, last attempt"),
}


def quiz_name(records: Sequence[Path], reports: Sequence[Path]) -> str:
    """From the name that Moodle gave the report; failing that, from the exports' names."""
    names = {named[1] for report in reports if (named := _REPORT_NAME.fullmatch(report.stem))}
    if len(names) == 1:  # reports of several quizzes, such as one for each student, are not named after one of them
        return names.pop()
    return " + ".join(dict.fromkeys(record.name[: -len(RECORD_SUFFIX)] for record in records))


def grade_quiz(
    records: Sequence[Path], reports: Iterable[Upload], policy_file: Path | None, which: Which, name: str
) -> Results:
    """`records` are of the exports whose questions the quiz has. The first sets the language and the policy's place."""
    exports = Exports({str(record): read_quiz(record) for record in records})
    policy = load_policy(as_assignment(exports), records[0], policy_file)
    if policy is DEFAULT_POLICY:  # marking again must not take back the part marks that Moodle gave
        policy = replace(policy, slip=WRONG_SIGN_PERCENT / 100)
    policy = replace(policy, is_even=True)
    attempts, unread = _attempts_in(reports)

    def marked(sheets: Sequence[Sheet], copies: Mapping[str, str]) -> list[StudentMarks]:
        return mark_with_readings(sheets, _for_copies(policy, copies))

    found = quiz_sheets(exports, attempts, which, lambda sheets, copies: [m.percent for m in marked(sheets, copies)])
    stems = distinct_stems(f"{s.homework.student.name} {s.homework.student.email}" for s in found.sheets)
    sheets = [replace(s, homework=replace(s.homework, sheet=n)) for s, n in zip(found.sheets, stems, strict=True)]
    problems = (*exports.warnings, *map(notice_of, unread), *found.problems)
    students = tuple(marked(sheets, found.copies))
    return Results(students, problems, exports.lang, tr(_TITLES[which], name=name), name=name, is_quiz=True)


def _attempts_in(reports: Iterable[Upload]) -> tuple[list[Attempt], list[MechbankError]]:
    attempts: list[Attempt] = []
    unread: list[MechbankError] = []
    for upload in reports:
        try:
            if not (tables := responses_tables(upload.read(), upload.place)):
                cause = tr("this is not a quiz's Responses report: it has no 'Response 1' column")
                raise MechbankError(cause, upload.place)
            for table in tables:
                attempts += attempts_in(table)
                unread += table.damage
        except MechbankError as error:
            unread.append(error)
    if not attempts:
        raise nothing_read([notice_of(error) for error in unread or [MechbankError(tr("the report has no attempts"))]])
    return attempts, unread


def _for_copies(policy: Policy, copies: Mapping[str, str]) -> Policy:
    weights = {copy: policy.weights[task] for copy, task in copies.items() if task in policy.weights}
    points = {copy: policy.points[task] for copy, task in copies.items() if task in policy.points}
    return replace(policy, weights={**policy.weights, **weights}, points={**policy.points, **points})
