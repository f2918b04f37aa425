"""A class's marks with all that is needed to hand them back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from mechbank.grading.marks import ClassMarks, StudentMarks
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import Notice, notice
from mechbank.inputs.numbers import read_value
from mechbank.inputs.units import PURE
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


def worksheet_grades(
    students: Sequence[StudentMarks], worksheet: Worksheet, participants: Mapping[str, int], regrade: bool
) -> tuple[dict[str, tuple[float, float]], list[Notice]]:
    """Only for those who handed in answers; a grade already in Moodle stays unless `regrade`."""
    table, grades, problems = worksheet.table, {}, []
    if "maximum" not in table.columns:
        return {}, [notice("worksheet_has_no_maximum", table.grid.source)]
    for marks in students:
        student = marks.homework.student.id
        if not marks.handed_in:
            continue
        if (row := worksheet.rows.get(participants.get(student, -1))) is None:
            problems.append(notice("worksheet_has_no_row", table.grid.source, student=student))
            continue
        present, place = table.cell(row.cells, "grade").strip("-"), table.place(row.number, "grade")
        try:
            maximum = read_value(table.cell(row.cells, "maximum"), PURE)
            grade = mark_out_of(marks, maximum)
            is_other = bool(present) and abs(read_value(present, PURE) - grade) > 0.005
        except MechbankError as error:
            problems.append(
                notice("worksheet_row_unreadable", table.place(row.number), student=student, cause=error.cause)
            )
            continue
        if table.cell(row.cells, "changeable").casefold() in ("no", "ні"):
            problems.append(notice("grade_locked", place, student=student))
        elif is_other and not regrade:
            problems.append(notice("grade_kept", place, student=student, read=present, grade=f"{grade:g}"))
        else:
            grades[student] = grade, maximum
    return grades, problems
