"""The pages and tables of an assignment: students' sheets, the teacher's key, and the table of answers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from mechbank.drawing.canvas import Picture
from mechbank.exporters.bank.tickets import homework_key, homework_test
from mechbank.exporters.document import (
    Block,
    Chapter,
    Code,
    Figures,
    Heading,
    Inline,
    Line,
    Paragraph,
    Strong,
    Table,
    Together,
)
from mechbank.exporters.lab_report import report_opening, report_procedure, report_results
from mechbank.exporters.readings import sample_readings
from mechbank.exporters.solution import answer_line, credit, solution
from mechbank.exporters.spreadsheets import Cell
from mechbank.exporters.statement import answer_tables, given_line, statement, title, variant_name
from mechbank.figures.pictures import solution_pictures
from mechbank.generators.assignment import Homework
from mechbank.inputs.students import Student
from mechbank.language import Language, say
from mechbank.solvers.diagrams import Diagram
from mechbank.variants.task import Variant

KEY_COLUMNS = ("student", "task", "quantity", "value", "unit")
_SHORT_CODE = 14
"""In letters. With its answer, it fits in a quarter of a page's width."""


def student_title(student: Student) -> str:
    return " · ".join(dict.fromkeys(filter(None, (student.name, student.group, student.id))))


def _task_heading(number: int, variant: Variant, lang: Language) -> Heading:
    name = say("task_number", lang, n=number, title=variant.task.title)
    return Heading([name, f" ({', '.join(filter(None, (variant.task.id, variant_name(variant, lang).lower())))})"], 2)


def sheet(homework: Homework, lang: Language) -> Chapter:
    blocks: list[Block] = [
        Heading([say("homework", lang)]),
        Paragraph([Strong(student_title(homework.student))]),
    ]
    if homework.calculations:
        advice = [say("how_to_answer", lang)]
        if _has_diagrams(homework):
            advice.append(say("ordinates_once", lang))
        if any(step.of_extremum for variant in homework.calculations for step in variant.chain.asked):
            advice.append(say("no_extremum", lang))
        blocks.append(Paragraph([" ".join(advice)], small=True))
    for number, variant in enumerate(homework.calculations, start=1):
        posed = statement(variant, lang, procedure=report_procedure(variant, lang))
        blocks.append(Together([_task_heading(number, variant, lang), *report_opening(variant, lang), *posed]))
        blocks += report_results(variant, lang, answer_tables(variant, lang, lambda _: []))
    return Chapter(student_title(homework.student), [*blocks, *homework_test(homework, lang)])


def _has_diagrams(homework: Homework) -> bool:
    parts = (part for variant in homework.variants.values() for part in variant.problem.parts)
    return any(isinstance(drawing, Diagram) for part in parts for drawing in part.diagrams)


def solved(variant: Variant, lang: Language, steps: bool = True) -> list[Block]:
    """The statement, the answers and the working, to go under a heading."""
    answers = answer_tables(variant, lang, lambda step: answer_line(step, variant.values[step.name], lang))
    working = [Heading([say("solution", lang)], 3), *solution(variant, lang)] if steps else []
    posed = [*statement(variant, lang), *credit(variant, lang), *sample_readings(variant, lang)]
    return [*posed, Heading([say("answers", lang)], 3), *answers, *working]


def solved_chapter(variant: Variant, lang: Language, steps: bool = True) -> Chapter:
    return Chapter(title(variant, lang), [Heading([title(variant, lang)]), *solved(variant, lang, steps)])


def _answer_columns(variant: Variant, lang: Language) -> list[Block]:
    """A column is one cell of several lines: a cell for each answer would double the time that Typst takes."""
    asked = variant.chain.asked
    if not asked:
        return []
    count = 4 if all(len(step.name) <= _SHORT_CODE for step in asked) else 2
    height = math.ceil(len(asked) / count)
    columns: list[Line] = []
    for start in range(0, height * count, height):
        steps = asked[start : start + height]
        width = max((len(step.name) for step in steps), default=0)
        column: list[Inline] = []
        for step in steps:
            answer = answer_line(step, variant.values[step.name], lang)
            column += [Code(step.name.ljust(width + 1, "\u00a0")), *answer, f" {step.answer_unit.shown(lang)}", "\n"]
        columns.append(column[:-1])
    return [Table((), [columns], (-1,) * count, dense=True)]


def _answers_and_diagrams(heading: Heading, variant: Variant, lang: Language) -> list[Block]:
    """Enough to check a student's paper by. The answers have the codes and the order of the sheet."""
    givens: list[Inline] = [Strong(say("givens", lang) + ":")]
    for given in variant.problem.shown_givens:
        if given not in variant.task.readings:
            givens += [" ", *given_line(variant, lang, given), ";"]
    opening: list[Block] = [heading]
    if len(givens) > 1:
        opening.append(Paragraph([*givens[:-1], "."], small=True))

    pictures: list[Picture] = []
    for part in variant.problem.parts:
        pictures += solution_pictures(variant, part, lang)
    figures = [Figures(pictures, small=True)] if pictures else []
    return [Together([*opening, *sample_readings(variant, lang), *_answer_columns(variant, lang)]), *figures]


def key_chapter(homework: Homework, lang: Language, solutions: bool = True) -> Chapter:
    """Without `solutions`, only the givens, the answers and the diagrams."""
    name = student_title(homework.student)
    blocks: list[Block] = [
        Heading([name]),
        Paragraph([Strong(say("teachers_key", lang) + ". "), say("keep_private", lang)]),
    ]
    for number, variant in enumerate(homework.calculations, start=1):
        heading = _task_heading(number, variant, lang)
        if solutions:
            blocks += [heading, *solved(variant, lang)]
        else:
            blocks += _answers_and_diagrams(heading, variant, lang)
    return Chapter(f"{say('teachers_key', lang)} · {name}", [*blocks, *homework_key(homework, lang)])


def sources_chapter(homework: Sequence[Homework], lang: Language) -> Chapter:
    """The manuals and our departures from them, which a short key gives once and not for each student."""
    credits: dict[str, list[Block]] = {}
    for own in homework:
        for variant in own.calculations:
            if variant.task.id not in credits and (lines := credit(variant, lang)):
                credits[variant.task.id] = [Heading([variant.task.title[lang]], 3), *lines]
    return Chapter(say("teachers_key", lang), [block for blocks in credits.values() for block in blocks])


def key_rows(homework: Sequence[Homework]) -> Iterator[Sequence[Cell]]:
    """Itself a submission."""
    yield KEY_COLUMNS
    for own in homework:
        for task_id, variant in own.variants.items():
            answers = {**variant.givens, **variant.answers}
            for step in variant.chain.entered:
                yield own.student.id, task_id, step.name, answers[step.name], str(step.answer_unit)


def class_table_rows(homework: Sequence[Homework]) -> Iterator[Sequence[Cell]]:
    """For the teacher to type a class's answers into."""
    yield (*KEY_COLUMNS, "name")
    for own in homework:
        for task_id, variant in own.variants.items():
            for step in variant.chain.entered:
                yield own.student.id, task_id, step.name, "", str(step.answer_unit), own.student.name


def answer_key_rows(variants: Sequence[Variant]) -> Iterator[Sequence[Cell]]:
    """A row for each given and each answer."""
    yield ("task", "variant", "kind", "quantity", "value", "unit")
    for variant in variants:
        head, answers = (variant.task.id, variant.label), variant.answers
        for given in variant.chain.givens:
            yield *head, "given", given.name, variant.givens[given.name], str(given.unit)
        for step in variant.chain.listed:
            yield *head, "answer", step.name, answers[step.name], str(step.answer_unit)
