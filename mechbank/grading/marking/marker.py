"""Marking a class: all the students who share a chain are judged at once, and the policy turns verdicts into points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.flags import absence, flag_other_variants
from mechbank.grading.marking.judging import Judge, judge_all
from mechbank.grading.marking.stages import judge_stage
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.marking.weights import default_points
from mechbank.grading.marks import VERDICTS, MarkTable, StudentMarks, TaskMarks, Verdict
from mechbank.grading.policy import DEFAULT_POLICY, Policy
from mechbank.grading.sheets import Sheet
from mechbank.solvers.steps import Chain


def mark(sheets: Sequence[Sheet], policy: Policy = DEFAULT_POLICY, judge: Judge = judge_all) -> list[StudentMarks]:
    """Give a sheet for every student, even an empty one: their variants are what the others are compared with."""
    sharing: dict[str, dict[Chain, list[int]]] = {}
    for number, sheet in enumerate(sheets):
        for task, variant in sheet.homework.variants.items():
            if variant.chain.asked:
                sharing.setdefault(task, {}).setdefault(variant.chain, []).append(number)
    marks: list[dict[str, TaskMarks]] = [{} for _ in sheets]
    flags = [absence(sheet) for sheet in sheets]
    for task, chains in sharing.items():
        groups = [[sheets[number] for number in numbers] for numbers in chains.values()]
        with np.errstate(all="ignore"):
            judged = judge_stage(task, groups, policy.tolerance, judge)
            flagged = flag_other_variants(task, groups, judged)
        for place, (numbers, verdicts) in enumerate(zip(chains.values(), judged, strict=True)):
            _overrule(task, groups[place], verdicts)
            for row, own in enumerate(_scored(task, verdicts, policy)):
                marks[numbers[row]][task] = own
                if (place, row) in flagged:
                    flags[numbers[row]].append(flagged[place, row])
    return [
        StudentMarks(sheet, tuple(own[task] for task in sheet.homework.variants if task in own), tuple(noted), policy)
        for sheet, own, noted in zip(sheets, marks, flags, strict=True)
    ]


def _overrule(task: str, sheets: Sequence[Sheet], verdicts: VerdictTable) -> None:
    """The teacher has the last word."""
    for row, sheet in enumerate(sheets):
        for ruling in sheet.teachers.rulings.values():
            if ruling.task == task:
                answer = verdicts.only(verdicts.answers.columns[ruling.quantity], np.arange(len(sheets)) == row)
                verdicts.set(answer, VERDICTS.index(Verdict(ruling.verdict)), remarks.overruled(ruling.comment))


def _scored(task: str, verdicts: VerdictTable, policy: Policy) -> list[TaskMarks]:
    answers = verdicts.answers
    names = [step.name for step in answers.steps]
    most = policy.max_points(task, names, default_points(answers.problem, answers.varied))
    points = np.zeros(verdicts.codes.shape)
    points += verdicts.right * np.array(most)
    points += verdicts.carried * np.array(most) * policy.carried
    points += verdicts.slips * np.array(policy.slip_points(task, most))
    table = MarkTable(
        task,
        answers.steps,
        verdicts.codes.astype(np.int8),
        points,
        most,
        verdicts.expected / answers.scales[:, None],
        verdicts.followed / answers.scales[:, None],
        list(verdicts.remarks),
        verdicts.remark_numbers.astype(np.int16),
        verdicts.broken.tolist(),
    )
    max_score = round(sum(most), 9)
    return [TaskMarks(table, row, score, max_score) for row, score in enumerate(points.sum(axis=1).round(9).tolist())]
