"""Putting the teacher's stored decisions onto the sheets, before they are marked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mechbank.grading.decisions import (
    FILE_NAME,
    ByEye,
    CorrectedAnswer,
    Decision,
    DismissedFlags,
    DismissedProblem,
    Ruling,
    of_kind,
)
from mechbank.grading.sheets import Sheet, TeachersMarks
from mechbank.grading.submissions.filling import SheetFiller
from mechbank.grading.submissions.typed import typed_answer
from mechbank.inputs.notices import Notice, notice
from mechbank.solvers.steps import Step


def apply_decisions(filler: SheetFiller, decisions: Sequence[Decision]) -> list[Notice]:
    """Returns a notice for each that fits nothing in this assignment, as after the file was copied from another."""
    index = {sheet.homework.student.id: number for number, sheet in enumerate(filler.sheets)}
    by_student: dict[int, list[Decision]] = {}
    notices = []
    for decision in decisions:
        if isinstance(decision, DismissedProblem):
            continue
        if decision.student not in index:
            notices.append(notice("decision_unused", FILE_NAME, read=decision.student))
            continue
        student = index[decision.student]
        if isinstance(decision, CorrectedAnswer | Ruling):
            step = _step(filler.sheets[student], decision)
            if step is None:
                notices.append(notice("decision_unused", FILE_NAME, read=" ".join(decision.subject)))
                continue
            if isinstance(decision, CorrectedAnswer):
                answer = typed_answer(step, decision.value, "", FILE_NAME) if decision.value else None
                filler.correct(student, (decision.task, step.name), answer)
            else:
                filler.unreadable.pop((student, (decision.task, step.name)), None)
        by_student.setdefault(student, []).append(decision)

    for student, own in by_student.items():
        marks = TeachersMarks(
            {(ruling.task, ruling.quantity): ruling for ruling in of_kind(own, Ruling)},
            frozenset(dismissed.task for dismissed in of_kind(own, DismissedFlags)),
            tuple(of_kind(own, ByEye)),
        )
        filler.sheets[student] = replace(filler.sheets[student], teachers=marks)
    return [*notices, *_not_yet_looked_at(filler.sheets)]


def _step(sheet: Sheet, decision: CorrectedAnswer | Ruling) -> Step | None:
    variant = sheet.homework.variants.get(decision.task)
    if variant is None:
        return None
    steps = variant.chain.asked if isinstance(decision, Ruling) else variant.chain.entered
    return next((step for step in steps if step.name == decision.quantity), None)


def _not_yet_looked_at(sheets: Sequence[Sheet]) -> Iterator[Notice]:
    """Where some have points for the drawings and others none, their marks are not out of the same total."""
    titles = dict.fromkeys(mark.title for sheet in sheets for mark in sheet.teachers.by_eye if mark.out_of)
    for title in titles:
        for sheet in sheets:
            if sheet.has_work and title not in (mark.title for mark in sheet.teachers.by_eye):
                yield notice("not_marked_by_eye", FILE_NAME, student=sheet.homework.student.id, read=title)


def with_problems_dismissed(notices: Sequence[Notice], decisions: Sequence[Decision]) -> list[Notice]:
    dismissed = {decision.id for decision in of_kind(decisions, DismissedProblem)}
    if not dismissed:
        return list(notices)
    return [replace(each, is_problem=False, is_dismissed=True) if each.id in dismissed else each for each in notices]
