"""A student's marks, explained. Nothing here holds an answer unless the teacher releases the solutions."""

from __future__ import annotations

from html import escape

from mechbank.exporters.bank.tickets import homework_key
from mechbank.exporters.document import Block, Chapter, Code, Heading, Line, Paragraph, Strong, Table, rich
from mechbank.exporters.handouts import student_title
from mechbank.exporters.html import HtmlWriter
from mechbank.exporters.readings import handed_in_readings
from mechbank.exporters.results.page import page
from mechbank.exporters.solution import answer_line, solution
from mechbank.exporters.statement import statement, step_label, unit_text
from mechbank.grading.marks import AnswerMark, StudentMarks, Verdict
from mechbank.grading.results import Results, mark_out_of
from mechbank.language import Language, say
from mechbank.variants.task import Variant


def _figure(value: float, lang: Language) -> str:
    text = f"{round(value, 2):.10g}"
    return text.replace(".", ",") if lang == "uk" else text


def _share(score: float, most: float, lang: Language) -> str:
    return say("feedback_share", lang, score=_figure(score, lang), most=_figure(most, lang))


def _totals(marks: StudentMarks, results: Results) -> Line:
    lang = results.lang
    line = [say("feedback_score", lang, share=_share(marks.score, marks.max_score, lang))]
    grade = _share(mark_out_of(marks, 100), 100, lang) + f" ({marks.grade})" * isinstance(marks.grade, str)
    line.append(say("feedback_grade", lang, share=grade))
    if in_moodle := results.worksheet_grades.get(marks.homework.student.id):
        line.append(say("feedback_in_moodle", lang, share=_share(*in_moodle, lang)))
    return [Strong(" ".join(line))]


def feedback(marks: StudentMarks, results: Results, solutions: bool) -> Chapter:
    lang, homework = results.lang, marks.homework
    name = student_title(homework.student)
    blocks: list[Block] = [
        Heading([say("feedback_title", lang)]),
        Paragraph([name]),
        Paragraph(_totals(marks, results)),
    ]
    # Few columns, so that a phone shows the verdict without scrolling sideways.
    columns = [("column_quantity", -1), ("feedback_yours", 26), *[("feedback_key", 0)] * solutions]
    columns.append(("feedback_verdict", 56))
    for number, task in enumerate(marks.tasks, start=1):
        variant = homework.variants[task.task]
        title = say("task_number", lang, n=number, title=variant.task.title)
        rows = [_row(answer, variant, lang, solutions) for answer in task.answers(marks.sheet)]
        blocks.append(Heading([f"{title}: {_share(task.score, task.max_score, lang)}"], 2))
        typed = {name: a.typed[:60] for (own, name), a in marks.sheet.answers.items() if own == task.task}
        blocks += handed_in_readings(variant, lang, typed)
        blocks.append(Table([say(key, lang) for key, _ in columns], rows, [width for _, width in columns]))
        if solutions and variant in homework.calculations:
            blocks += [Heading([say("solution", lang)], 3), *statement(variant, lang), *solution(variant, lang)]
    if solutions:
        blocks += homework_key(homework, lang)
    return Chapter(f"{say('feedback_title', lang)} · {name}", blocks)


def _row(mark: AnswerMark, variant: Variant, lang: Language, solutions: bool) -> list[Line]:
    step, verdict = mark.step, say(f"feedback_{mark.verdict.value}", lang)
    remark: Line = [verdict] if mark.verdict == Verdict.RIGHT else [Strong(verdict)]
    key = [answer_line(step, mark.expected.value * step.unit.scale, lang)] if solutions else []
    # The hint for a blank would only repeat the verdict.
    hint = [". ", *rich(mark.hint[lang], lang)] if mark.hint and mark.answer else []
    unit = unit_text(step, lang)
    return [
        [Code(step.name), " ", *step_label(variant, step, lang), f" ({unit})" * bool(unit)],
        [mark.answer.typed[:60] if mark.answer else ""],
        *key,
        [*remark, f" ({_figure(mark.points, lang)}/{_figure(mark.max_points, lang)})", *hint],
    ]


def feedback_page(chapter: Chapter, lang: Language) -> bytes:
    return page(escape(chapter.title), HtmlWriter().blocks(chapter.blocks), lang)
