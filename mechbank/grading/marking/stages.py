"""A later stage is judged together with the student's answers to the earlier ones, which earn nothing again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from mechbank.grading.marking.answers import AnswerTable
from mechbank.grading.marking.judging import Judge
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.sheets import Sheet
from mechbank.variants.problem import Problem


def judge_stage(
    task: str, groups: Sequence[Sequence[Sheet]], tolerance: float | None, judge: Judge
) -> list[VerdictTable]:
    """The sheets of a group share a chain. The verdicts are on their own answers only."""
    own = [AnswerTable.of(task, sheets, tolerance) for sheets in groups]
    if not groups[0][0].homework.variants[task].task.asked_earlier:
        return judge(own)
    with_earlier = [[_with_earlier_answers(sheet, task) for sheet in sheets] for sheets in groups]
    together = judge([AnswerTable.of(task, sheets, tolerance) for sheets in with_earlier])
    return [verdicts.on(answers) for verdicts, answers in zip(together, own, strict=True)]


def _with_earlier_answers(sheet: Sheet, task: str) -> Sheet:
    variant = sheet.homework.variants[task]
    whole = replace(variant, problem=_asking_too(variant.problem, variant.task.asked_earlier))
    # Where a stage asks for something again, only the new answer counts, even if it is blank.
    asked_now = {(task, step.name) for step in variant.chain.asked}
    earlier = {code: answer for code, answer in sheet.earlier.items() if code not in asked_now}
    return Sheet(replace(sheet.homework, variants={task: whole}), earlier | sheet.answers)


@lru_cache(maxsize=256)
def _asking_too(problem: Problem, names: frozenset[str]) -> Problem:
    return problem.with_steps(lambda step: replace(step, asked=step.asked or step.name in names))
