"""Marking sheets against what honest work can give."""

from __future__ import annotations

from collections.abc import Sequence

from mechbank.grading.marks import AnswerMark, StudentMarks, Verdict
from mechbank.grading.sheets import Answer, Sheet
from mechbank.solvers.tolerance import Band, Outcome
from mechbank.variants.task import Variant, outcomes_of

NOTHING_HANDED_IN = "nothing handed in"


def mark(sheets: Sequence[Sheet]) -> list[StudentMarks]:
    variants = [variant for sheet in sheets for variant in sheet.homework.variants.values()]
    ways = dict(zip(variants, outcomes_of(variants), strict=True))
    return [
        StudentMarks(
            sheet.homework,
            tuple(answer for v in sheet.homework.variants.values() for answer in _mark_task(sheet, v, ways[v])),
            () if sheet.answers else (NOTHING_HANDED_IN,),
        )
        for sheet in sheets
    ]


def _mark_task(sheet: Sheet, variant: Variant, ways: Sequence[Outcome]) -> list[AnswerMark]:
    """Where a choice can go more than one way, by the way that suits the student best."""

    def marked(outcome: Outcome) -> list[AnswerMark]:
        marks = []
        for step in variant.chain.asked:
            answer, band = sheet.answers.get((variant.task.id, step.name)), outcome[step.name]
            verdict = _verdict(answer, band, exact=step.rule is not None)
            marks.append(AnswerMark(variant.task.id, step, answer, verdict, float(verdict == Verdict.RIGHT), 1, band))
        return marks

    return max(map(marked, ways), key=lambda marks: sum(answer.points for answer in marks))


def _verdict(answer: Answer | None, band: Band, exact: bool) -> Verdict:
    if answer is None:
        return Verdict.BLANK
    if answer.value is None:
        return Verdict.UNREADABLE
    noise = 1e-9 * abs(band.value)
    two_figures = not exact and answer.value == float(f"{band.value:.2g}")
    return Verdict.RIGHT if two_figures or band.low - noise <= answer.value <= band.high + noise else Verdict.WRONG
