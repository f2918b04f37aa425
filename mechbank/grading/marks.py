"""The result of marking. Every output is written from these, so they always agree."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from mechbank.generators.assignment import Homework
from mechbank.grading.sheets import Answer
from mechbank.language import Text
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import Band


class Verdict(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"
    SLIP = "slip"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"


class AnswerMark(NamedTuple):
    task: str
    step: Step
    answer: Answer | None
    verdict: Verdict
    points: float
    max_points: float
    expected: Band
    """The value expected and the range accepted, in the step's unit."""
    hint: Text = Text()
    """For the student; it never gives the key away."""


@dataclass(frozen=True)
class StudentMarks:
    homework: Homework
    answers: tuple[AnswerMark, ...]
    flags: tuple[str, ...] = ()
    """For the teacher only."""

    @cached_property
    def score(self) -> float:
        return round(sum(answer.points for answer in self.answers), 6)

    @cached_property
    def max_score(self) -> float:
        return round(sum(answer.max_points for answer in self.answers), 6)

    @property
    def percent(self) -> float:
        return round(100 * self.score / (self.max_score or 1), 1)

    @property
    def handed_in(self) -> bool:
        return any(answer.verdict != Verdict.BLANK for answer in self.answers)


@dataclass(frozen=True)
class ClassMarks:
    students: tuple[StudentMarks, ...]
    problems: tuple[str, ...]
    """What could not be read or placed, each with its file and cell."""

    def as_json(self) -> dict[str, Any]:
        students = [
            {
                "student": marks.homework.student.id,
                "score": marks.score,
                "max_score": marks.max_score,
                "flags": list(marks.flags),
                "answers": [
                    {"task": a.task, "quantity": a.step.name, "verdict": a.verdict.value} for a in marks.answers
                ],
            }
            for marks in self.students
        ]
        return {"students": students, "problems": list(self.problems)}
