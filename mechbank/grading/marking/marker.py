"""Marking a class: all the students who share a chain are judged at once, and the policy turns verdicts into points."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.copying import Likeness, find_likenesses
from mechbank.grading.marking.rules import judge
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.marking.weights import default_points
from mechbank.grading.marks import WRONG, MarkTable, Remark, StudentMarks, TaskMarks
from mechbank.grading.policy import DEFAULT_POLICY, Policy
from mechbank.grading.sheets import Sheet
from mechbank.solvers.steps import Chain

NOTHING_HANDED_IN = "nothing handed in"
_MOST_NAMED = 4


def mark(sheets: Sequence[Sheet], policy: Policy = DEFAULT_POLICY) -> list[StudentMarks]:
    """Give a sheet for every student, even an empty one: their variants are what the others are compared with."""
    sharing: dict[str, dict[Chain, list[int]]] = {}
    for number, sheet in enumerate(sheets):
        for task, variant in sheet.homework.variants.items():
            if variant.chain.asked:
                sharing.setdefault(task, {}).setdefault(variant.chain, []).append(number)
    marks: list[dict[str, TaskMarks]] = [{} for _ in sheets]
    flags: list[list[str]] = [[] if sheet.answers else [NOTHING_HANDED_IN] for sheet in sheets]
    for task, chains in sharing.items():
        groups = [[sheets[number] for number in numbers] for numbers in chains.values()]
        with np.errstate(all="ignore"):
            judged = [judge(AnswerTable.of(task, group, policy.tolerance)) for group in groups]
            flagged = _flag(task, groups, judged)
        for place, (numbers, verdicts) in enumerate(zip(chains.values(), judged, strict=True)):
            for row, own in enumerate(_scored(task, verdicts, policy)):
                marks[numbers[row]][task] = own
                if (place, row) in flagged:
                    flags[numbers[row]].append(flagged[place, row])
    return [
        StudentMarks(sheet, tuple(own[task] for task in sheet.homework.variants if task in own), tuple(noted), policy)
        for sheet, own, noted in zip(sheets, marks, flags, strict=True)
    ]


def _flag(task: str, groups: Sequence[Sequence[Sheet]], judged: Sequence[VerdictTable]) -> dict[tuple[int, int], str]:
    """The flags, by group and row. A flagged sheet loses its follow-through here, and keeps what is right."""
    # Classmates in a laboratory share their readings.
    likenesses = [] if judged[0].answers.plan.chain.recorded else list(find_likenesses(judged))
    flags = {}
    for place, verdicts in enumerate(judged):
        misfits = {row: doubted for row, doubted in enumerate(verdicts.doubted.tolist()) if doubted}
        copies = [likeness for likeness in likenesses if likeness.group == place]
        _withhold(verdicts, [likeness.row for likeness in copies], remarks.other_variant())
        _withhold(verdicts, list(misfits), remarks.off_givens())
        for row, doubted in misfits.items():
            flags[place, row] = (
                f"{task}: nothing is carried, because the answers that use {_listed(doubted)} "
                "do not fit this variant's givens"
            )
        for likeness in copies:
            flags[place, likeness.row] = _evidence(task, likeness, groups)
    return flags


def _withhold(verdicts: VerdictTable, rows: Sequence[int], remark: Remark) -> None:
    if rows:
        is_flagged = np.isin(np.arange(len(verdicts.codes)), rows)
        verdicts.set(is_flagged[:, None] & (verdicts.carried | verdicts.slips), WRONG, remark)


def _evidence(task: str, likeness: Likeness, groups: Sequence[Sequence[Sheet]]) -> str:
    others = [groups[place][row].homework for place, row in likeness.others]
    return (
        f"{task}: nothing is carried, because {likeness.fitting} of {likeness.compared} answers fit variant "
        f"{others[0].variants[task].label}, issued to {_listed(other.student.id for other in others)}; "
        f"{_listed(likeness.quantities)} fit it and not the student's own"
    )


def _listed(names: Iterable[str]) -> str:
    every = list(names)
    more = f" and {len(every) - _MOST_NAMED} more" if len(every) > _MOST_NAMED else ""
    return ", ".join(every[:_MOST_NAMED]) + more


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
