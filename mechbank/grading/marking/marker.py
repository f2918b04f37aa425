"""Marking a class: all the students who share a chain are judged at once, and the policy turns verdicts into points."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from mechbank.grading.marking.copying import Likeness, find_likenesses
from mechbank.grading.marking.fitting import Papers
from mechbank.grading.marking.judging import Judgement
from mechbank.grading.marks import MarkTable, StudentMarks, TaskMarks
from mechbank.grading.policy import DEFAULT_POLICY, Policy
from mechbank.grading.sheets import Sheet
from mechbank.solvers.steps import Chain
from mechbank.solvers.working import given_columns, plan_of

NOTHING_HANDED_IN = "nothing handed in"
_MOST_NAMED = 4
_UNREAD = math.inf
"""Tells an unreadable answer from a blank one, which is nan, until the array is made."""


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
            judged = [_judged(task, chain, group, policy) for chain, group in zip(chains, groups, strict=True)]
            flagged = _flagged(task, groups, judged)
        for place, (numbers, judgement) in enumerate(zip(chains.values(), judged, strict=True)):
            for row, own in enumerate(_scored(task, judgement, policy)):
                marks[numbers[row]][task] = own
                if (place, row) in flagged:
                    flags[numbers[row]].append(flagged[place, row])
    return [
        StudentMarks(sheet, tuple(own[task] for task in sheet.homework.variants if task in own), tuple(noted), policy)
        for sheet, own, noted in zip(sheets, marks, flags, strict=True)
    ]


def _judged(task: str, chain: Chain, sheets: Sequence[Sheet], policy: Policy) -> Judgement:
    keys = [(task, step.name) for step in chain.asked]
    answers = (answer for sheet in sheets for answer in map(sheet.answers.get, keys))
    values = [math.nan if a is None else _UNREAD if a.value is None else a.value for a in answers]
    typed = np.array(values, float).reshape(len(sheets), len(keys))
    unreadable = typed == _UNREAD
    typed = np.where(unreadable, np.nan, typed) * [step.unit.scale for step in chain.asked]
    givens = given_columns(chain, [sheet.homework.variants[task].givens for sheet in sheets])
    papers = Papers.of(plan_of(chain), givens, np.clip(typed, -1e100, 1e100), policy.tolerance)
    return Judgement(papers, unreadable, sheets[0].homework.variants[task].task.varied)


def _flagged(task: str, groups: Sequence[Sequence[Sheet]], judged: Sequence[Judgement]) -> dict[tuple[int, int], str]:
    """By group and row. A sheet that fits someone else's variant loses its follow-through here."""
    flags = {
        (place, row): f"{task}: nothing is carried, because {missed} of the {count} answers that use the givens "
        "do not fit this variant's"
        for place, judgement in enumerate(judged)
        for row, (missed, count) in judgement.off_givens.items()
    }
    if judged[0].papers.plan.chain.recorded:
        return flags  # classmates in a laboratory share their readings
    rows: dict[int, list[int]] = {}
    for likeness in find_likenesses(judged):
        rows.setdefault(likeness.group, []).append(likeness.row)
        flags[likeness.group, likeness.row] = _evidence(task, likeness, groups)
    for place, theirs in rows.items():
        judged[place].withhold(np.array(theirs))
    return flags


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


def _scored(task: str, found: Judgement, policy: Policy) -> list[TaskMarks]:
    steps, scales = found.papers.plan.chain.asked, found.papers.scales[:, None]
    most = policy.max_points(task, [step.name for step in steps])
    # The shares run along `VERDICTS`.
    points = np.array([1.0, policy.carried, policy.slip, 0.0, 0.0, 0.0])[found.verdicts] * most
    verdicts, remark_numbers = found.verdicts.astype(np.int8), found.remark_numbers.astype(np.int16)
    bands = found.expected / scales, found.followed / scales
    table = MarkTable(task, steps, verdicts, points, most, *bands, found.remarks, remark_numbers)
    max_score = round(sum(most), 9)
    return [TaskMarks(table, row, score, max_score) for row, score in enumerate(points.sum(axis=1).round(9).tolist())]
