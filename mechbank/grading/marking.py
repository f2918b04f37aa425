"""Marking sheets against what honest work can give."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mechbank.grading.marks import RIGHT, VERDICTS, MarkTable, Remark, StudentMarks, TaskMarks, Verdict
from mechbank.grading.policy import DEFAULT_POLICY, Policy
from mechbank.grading.sheets import Answer, Sheet
from mechbank.solvers.tolerance import Band, Outcome
from mechbank.variants.task import Variant, outcomes_of

NOTHING_HANDED_IN = "nothing handed in"


def mark(sheets: Sequence[Sheet], policy: Policy = DEFAULT_POLICY) -> list[StudentMarks]:
    variants = [variant for sheet in sheets for variant in sheet.homework.variants.values()]
    ways = dict(zip(variants, outcomes_of(variants), strict=True))
    return [
        StudentMarks(
            sheet,
            tuple(_mark_task(sheet, v, ways[v], policy) for v in sheet.homework.variants.values()),
            () if sheet.answers else (NOTHING_HANDED_IN,),
            policy,
        )
        for sheet in sheets
    ]


def _mark_task(sheet: Sheet, variant: Variant, ways: Sequence[Outcome], policy: Policy) -> TaskMarks:
    """Where a choice can go more than one way, by the way that suits the student best."""
    task, steps = variant.task.id, variant.chain.asked
    most = policy.max_points(task, [step.name for step in steps])

    def marked(outcome: Outcome) -> TaskMarks:
        found = [_verdict(sheet.answers.get((task, s.name)), outcome[s.name], s.rule is not None) for s in steps]
        codes = np.array([[VERDICTS.index(verdict) for verdict in found]])
        bands = np.array([[(band.value, band.low, band.high) for band in outcome.values()]])
        points = (codes == RIGHT) * np.array(most)
        table = MarkTable(task, steps, codes, points, most, bands, bands * np.nan, [Remark("")], codes * 0)
        return TaskMarks(table, 0, float(points.sum()), sum(most))

    return max(map(marked, ways), key=lambda marks: marks.score)


def _verdict(answer: Answer | None, band: Band, exact: bool) -> Verdict:
    if answer is None:
        return Verdict.BLANK
    if answer.value is None:
        return Verdict.UNREADABLE
    noise = 1e-9 * abs(band.value)
    two_figures = not exact and answer.value == float(f"{band.value:.2g}")
    return Verdict.RIGHT if two_figures or band.low - noise <= answer.value <= band.high + noise else Verdict.WRONG
