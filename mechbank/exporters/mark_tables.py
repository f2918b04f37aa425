"""A class's marks as tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from mechbank.exporters.plain import aligned
from mechbank.exporters.spreadsheets import Cell
from mechbank.grading.marks import ClassMarks


def summary_rows(marks: ClassMarks) -> Iterator[Sequence[Cell]]:
    tasks = list(dict.fromkeys(task for student in marks.students for task in student.homework.variants))
    yield ("student", "name", "group", "score", "max_score", "percent", *tasks, "flags")
    for own in marks.students:
        student = own.homework.student
        by_task = (sum(answer.points for answer in own.answers if answer.task == task) for task in tasks)
        yield (
            student.id,
            student.name,
            student.group,
            own.score,
            own.max_score,
            own.percent,
            *by_task,
            "; ".join(own.flags),
        )


def detail_rows(marks: ClassMarks) -> Iterator[Sequence[Cell]]:
    yield ("student", "task", "quantity", "typed", "verdict", "points", "expected", "from", "to", "unit")
    for own in marks.students:
        for mark in own.answers:
            step, band = mark.step, mark.expected
            accepted = (step.answer(float(f"{end * step.unit.scale:.6g}")) for end in (band.value, band.low, band.high))
            typed = mark.answer.typed if mark.answer else ""
            yield (
                own.homework.student.id,
                mark.task,
                step.name,
                typed,
                mark.verdict.value,
                mark.points,
                *accepted,
                str(step.answer_unit),
            )


def summary_text(marks: ClassMarks) -> str:
    rows = [
        (
            own.homework.student.name,
            own.homework.student.id,
            f"{own.score:g}/{own.max_score:g}",
            f"{own.percent:.1f}",
            "; ".join(own.flags),
        )
        for own in marks.students
    ]
    return aligned([("Name", "Student", "Score", "%", ""), *rows], right=[2, 3])
