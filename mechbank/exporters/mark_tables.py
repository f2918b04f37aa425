"""A class's marks as tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from mechbank.exporters.columns import aligned
from mechbank.exporters.spreadsheets import Cell
from mechbank.grading.marks import VERDICTS, ClassMarks, MarkTable, StudentMarks
from mechbank.grading.sheets import Answer
from mechbank.language import Language, say, with_decimal_sign
from mechbank.language.teacher import teacher_language, tr
from mechbank.solvers.steps import Step

SUMMARY_COLUMNS = ("student", "name", "group", "score", "max_score", "percent", "grade")
_DETAIL_COLUMNS = (
    "student",
    "task",
    "quantity",
    "typed",
    "verdict",
    "points",
    "expected",
    "from",
    "to",
    "unit",
    "reason",
)
_DECIMALS = 2
"""Of the points that people read. Totals are added up before they are rounded."""


def headings(*columns: str, lang: Language) -> list[str]:
    """Programs read the English ones, so a CSV file has no others."""
    return [say(f"marks_column_{column}", lang) for column in columns]


def verdict_words(verdict: str, lang: Language | None = None) -> str:
    return say(f"marks_verdict_{verdict}", lang or teacher_language())


def summary_rows(marks: ClassMarks, lang: Language = "en") -> Iterator[Sequence[Cell]]:
    """`lang` is that of the headings."""
    tasks = list(dict.fromkeys(task for student in marks.students for task in student.homework.variants))
    titles = marks.by_eye_titles
    teachers = [*titles, *headings("by_teacher", lang=lang)] if any(map(_teachers_part, marks.students)) else []
    yield (*headings(*SUMMARY_COLUMNS, lang=lang), *tasks, *headings("flags", lang=lang), *teachers)
    for own in marks.students:
        student, scores = own.homework.student, {task.task: round(task.score, _DECIMALS) for task in own.tasks}
        totals: list[Cell] = [round(own.score, _DECIMALS), round(own.max_score, _DECIMALS), own.percent, own.grade]
        if own.sheet.is_excused:
            totals, scores = ["", totals[1], "", ""], {}
        by_task = (scores.get(task, "") for task in tasks)
        points = {mark.title: mark.points for mark in own.by_eye}
        decided: list[Cell] = [*(points.get(title, "") for title in titles), _teachers_part(own)] if teachers else []
        yield student.id, student.name, student.group, *totals, *by_task, "; ".join(own.flags), *decided


def _teachers_part(marks: StudentMarks) -> str:
    """What in a student's marks is the teacher's doing."""
    sheet = marks.sheet
    corrected = [key for key, answer in sheet.answers.items() if answer.by_teacher]
    parts = [" ".join(key) for key in dict.fromkeys([*corrected, *sheet.teachers.rulings])]
    parts += [tr("{task} flags", task=task) for task in sorted(sheet.teachers.dismissed)]
    parts += [mark.title for mark in marks.by_eye if mark.out_of]
    return "; ".join(parts)


def correction_words(answer: Answer) -> str:
    if answer.instead_of:
        return tr("the teacher's answer, where '{typed}' was handed in", typed=answer.instead_of)
    return tr("the teacher's answer, where none was read")


def shown_band(step: Step, ends: Sequence[float]) -> list[Cell]:
    """As a student would write them: numbers in the step's unit, or names of table rows."""
    if step.named_rows:
        return [step.answer(end * step.unit.scale) if math.isfinite(end) else "" for end in ends]
    return [end if math.isfinite(end) else "" for end in ends]


def _six_figures(values: np.ndarray) -> np.ndarray:
    """A half goes away from zero, also one that float noise has left a little short."""
    with np.errstate(all="ignore"):
        scale = 10 ** (5 - np.floor(np.log10(np.maximum(abs(values), 1e-30))))
        return np.asarray(np.sign(values) * np.floor(abs(values) * scale + 0.5 + 1e-7) / scale + 0.0)


def detail_rows(marks: ClassMarks, lang: Language = "en") -> Iterator[Sequence[Cell]]:
    """`lang` is that of the headings and verdicts. Reasons are for people, and always in the teacher's language."""
    yield headings(*_DETAIL_COLUMNS, lang=lang)
    verdicts = {verdict: verdict_words(verdict, lang) for verdict in VERDICTS}
    spoken = teacher_language()
    unit_names = cache(str)
    shared: dict[MarkTable, tuple[list[str], np.ndarray]] = {}
    for own in marks.students:
        student, answers = own.homework.student.id, own.sheet.answers
        for task in own.tasks:
            table, task_id = task.table, task.task
            if table not in shared:
                shared[table] = [unit_names(step.answer_unit) for step in task.steps], _six_figures(table.expected)
            units, expected = shared[table]
            numbers = table.points[task.row].round(4).tolist(), expected[task.row].tolist()
            for step, verdict, remark, unit, points, band in zip(
                task.steps, task.verdicts, task.remarks, units, *numbers, strict=True
            ):
                answer = answers.get((task_id, step.name))
                typed, reason = (answer.typed, answer.trouble or remark.reason[spoken]) if answer else ("", "")
                if remark.by_teacher:
                    reason = remark.reason[spoken]
                if answer and answer.by_teacher:
                    reason += f"; {correction_words(answer)}"
                ends = band if step.rule is None and math.isfinite(sum(band)) else shown_band(step, band)
                yield student, task_id, step.name, typed, verdicts[verdict], points, *ends, unit, reason
        for mark in own.by_eye:
            if mark.out_of:
                yield student, "", mark.title, "", "", mark.points, "", "", mark.out_of, "", tr("the teacher's points")


def points_text(points: float, lang: Language = "en") -> str:
    text = f"{round(points, _DECIMALS):.10g}"
    return with_decimal_sign(text, lang)


def score_text(score: float, most: float) -> str:
    return f"{points_text(score)}/{points_text(most)}"


def summary_text(marks: ClassMarks) -> str:
    rows = [
        (
            own.homework.student.name,
            own.homework.student.id,
            *_shown_marks(own),
            _status(own),
        )
        for own in marks.students
    ]
    return aligned([(tr("Name"), tr("Student"), tr("Score"), "%", "", ""), *rows], right=[2, 3])


def _shown_marks(marks: StudentMarks) -> tuple[str, str, str]:
    if marks.sheet.is_excused:
        return "", "", ""
    grade = "" if marks.policy.scale == "points" else str(marks.grade)
    score, percent = score_text(marks.score, marks.max_score), f"{marks.percent:.1f}"
    if teacher_language() == "uk":
        return score.replace(".", ","), percent.replace(".", ","), grade
    return score, percent, grade


def _status(marks: StudentMarks) -> str:
    if not marks.handed_in:
        return tr("not read; see the warnings") if marks.sheet.sent_unread else "; ".join(marks.flags)
    words = [tr("flagged")] if marks.flags else []
    if _teachers_part(marks):
        words.append(tr("with your decisions"))
    return ", ".join(words)
