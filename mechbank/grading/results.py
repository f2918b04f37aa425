"""A class's marks with all that is needed to hand them back."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from mechbank.grading.marks import ClassMarks, StudentMarks
from mechbank.inputs.worksheet import Worksheet
from mechbank.language import Language


@dataclass(frozen=True)
class Results(ClassMarks):
    lang: Language = "uk"
    title: str = ""
    participants: Mapping[str, int] = field(default_factory=dict)
    """Moodle's numbers by student id, where its zip or worksheet was given."""
    worksheet: Worksheet | None = None
    worksheet_grades: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """By student id, the grade that the worksheet is to get, and its maximum."""
    unchanged: frozenset[str] = frozenset()
    """The ids among those whose grade is in Moodle already."""
    held_back: frozenset[str] = frozenset()
    """The ids of those whose work is not final, such as a draft. No file for Moodle has their marks."""
    name: str = ""
    """What a new column of Moodle's gradebook is called after."""
    is_quiz: bool = False

    @property
    def final_marks(self) -> list[StudentMarks]:
        """Of those who handed in answers, and are not held back."""
        return [own for own in self.students if own.handed_in and own.homework.student.id not in self.held_back]

    @property
    def warnings(self) -> tuple[str, ...]:
        """All that needs the teacher's eye. A student who handed in nothing is no surprise."""
        flags = (flag for own in self.students for flag in own.notices if flag.is_problem)
        return (*self.problems, *(f"{flag.student}: {flag}" for flag in flags))


def mark_out_of(marks: StudentMarks, maximum: float) -> float:
    """A policy with a 100-point or ECTS scale rounds to a whole percent first, so that every mark says the same."""
    if marks.policy.scale == "points":
        return round(maximum * marks.score / (marks.max_score or 1), 2)
    hundred = replace(marks.policy, scale="100").grade(marks.score, marks.max_score)
    return round(maximum * float(hundred) / 100, 2)
