"""A quiz's attempts as sheets, so that they are marked as homework is, with follow-through."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import cycle

from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.quiz import Quiz, as_quizzed, code_in, listed_answers
from mechbank.grading.sheets import Answer, Sheet
from mechbank.grading.submissions.exports import Exports
from mechbank.grading.submissions.filling import unreadable_notice
from mechbank.grading.submissions.repeated_responses import Which
from mechbank.grading.submissions.typed import BLANKS, NO_SUCH_ROW, typed_answer
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import person_key
from mechbank.inputs.notices import Notice, notice
from mechbank.inputs.responses import Attempt, Response, cloze_parts
from mechbank.inputs.students import Student
from mechbank.language import Language
from mechbank.language.teacher import tr, tr_count
from mechbank.solvers.steps import Step
from mechbank.variants.problem import Problem
from mechbank.variants.task import Task, Variant

_THREE_FIGURES = 5e-3


@dataclass
class _Taker:
    student: Student
    attempts: list[Attempt] = field(default_factory=list)


@dataclass
class QuizSheets:
    sheets: list[Sheet] = field(default_factory=list)
    problems: list[Notice] = field(default_factory=list)
    copies: dict[str, str] = field(default_factory=dict)
    """Where one attempt holds several variants of a task, the later ones' ids, each with the task's own."""


def as_assignment(exports: Exports) -> Assignment:
    """Every variant in someone's homework, which is what a policy is checked against."""
    by_task: dict[str, list[Variant]] = {}
    for variant in exports.variants:
        by_task.setdefault(variant.task.id, []).append(as_quizzed(variant))
    rows = zip(range(max(map(len, by_task.values()), default=0)), *map(cycle, by_task.values()), strict=False)
    homework = tuple(Homework(Student(), {v.task.id: v for v in variants}, "") for _, *variants in rows)
    tasks = tuple(variants[0].task for variants in by_task.values())
    return Assignment(tasks, homework, exports.lang, "", False, exports.warnings)


def quiz_sheets(
    exports: Exports,
    attempts: Iterable[Attempt],
    which: Which,
    shares: Callable[[Sequence[Sheet], dict[str, str]], list[float]],
) -> QuizSheets:
    """One sheet a student. `shares` marks sheets, for choosing the best."""
    result, foreign = QuizSheets(), dict[int, Response]()
    takers = _takers(attempts, result.problems)
    candidates = [
        [_sheet(exports, taker.student, attempt, result.copies, foreign) for attempt in _chosen(taker, which, result)]
        for taker in takers
    ]
    if foreign and not any(sheet.homework.variants for own in candidates for sheet in own):
        raise MechbankError(
            tr(
                "no question of the report is from this export; "
                "give the .variants.json that was written with the file you imported"
            ),
            next(iter(foreign.values())).place,
        )
    earned = iter(shares([sheet for own in candidates if len(own) > 1 for sheet in own], result.copies))
    for taker, own in zip(takers, candidates, strict=True):
        ranks = [next(earned) for _ in own] if len(own) > 1 else [0.0]
        sheet = own[ranks.index(max(ranks))] if own else Sheet(Homework(taker.student, {}, ""))
        result.sheets.append(sheet)
        unreadable = ((key, answer) for key, answer in sheet.answers.items() if answer.value is None)
        result.problems += [unreadable_notice(sheet.homework, key, answer) for key, answer in unreadable]
    result.problems += [_left_out(response) for _, response in sorted(foreign.items())]
    return result


def _left_out(response: Response) -> Notice:
    if code := code_in(response.question):
        return notice("question_of_other_export", response.place, read=str(response.number), task=code[0])
    return notice("question_from_elsewhere", response.place, read=str(response.number))


def _takers(attempts: Iterable[Attempt], problems: list[Notice]) -> list[_Taker]:
    takers: dict[str, _Taker] = {}
    for attempt in attempts:
        label, email, number, name = attempt.person
        student = Student(name or label, email, number)
        if student.id:
            takers.setdefault(person_key(student.id), _Taker(student)).attempts.append(attempt)
        else:
            problems.append(notice("attempt_of_nobody", attempt.place))
    for key, taker in list(takers.items()):
        if len(taker.attempts) > 1 and not (taker.student.email or taker.student.number):
            problems.append(notice("attempts_of_namesakes", taker.attempts[1].place, read=taker.student.name))
            del takers[key]
    return list(takers.values())


def _chosen(taker: _Taker, which: Which, result: QuizSheets) -> list[Attempt]:
    finished = [attempt for attempt in taker.attempts if attempt.finished]
    if not finished and (begun := next((attempt for attempt in taker.attempts if attempt.state), None)):
        result.problems.append(notice("attempt_unfinished", begun.place, student=taker.student.id, read=begun.state))
    if which == "best" or len(finished) < 2:
        return finished
    if all(attempt.when for attempt in finished):
        finished.sort(key=lambda attempt: attempt.when)
    else:
        result.problems.append(
            notice("attempt_dates_unreadable", finished[0].place, student=taker.student.id, which=which)
        )
    return [finished[0 if which == "first" else -1]]


def _sheet(
    exports: Exports, student: Student, attempt: Attempt, copies: dict[str, str], foreign: dict[int, Response]
) -> Sheet:
    groups: list[tuple[Variant, dict[str, Answer | None]]] = []
    for response in attempt.responses:
        if (asked := exports.asked_in(response.question)) is None:
            foreign.setdefault(response.number, response)
            continue
        quiz, variant, steps = asked
        # Random questions are drawn one by one, so they may be of several variants, or repeat one.
        answers = next((own for other, own in groups if other is variant and steps[0].name not in own), None)
        if answers is None:
            groups.append((variant, answers := {}))
        answers |= _answers(response, steps, quiz)
    sheet = Sheet(Homework(student, variants := {}, ""))
    for count, (variant, answers) in enumerate(groups):
        if earlier := sum(other.task.id == variant.task.id for other, _ in groups[:count]):
            copies[f"{variant.task.id} ({earlier + 1})"] = variant.task.id
        task = _copy(variant.task, earlier)
        variants[task.id] = replace(variant, task=task, problem=_asking(variant.problem, frozenset(answers), earlier))
        sheet.answers.update({(task.id, name): answer for name, answer in answers.items() if answer})
    return sheet


@lru_cache(maxsize=1024)
def _copy(task: Task, earlier: int) -> Task:
    return replace(task, id=f"{task.id} ({earlier + 1})") if earlier else task


@lru_cache(maxsize=4096)
def _asking(problem: Problem, names: frozenset[str], _copy_number: int) -> Problem:
    """Each copy of a task gets a chain of its own, because marking takes a chain to belong to one task."""
    return problem.with_steps(lambda step: replace(step, asked=step.name in names))


def _answers(response: Response, steps: Sequence[Step], quiz: Quiz) -> dict[str, Answer | None]:
    if response.typed in BLANKS:
        return dict.fromkeys(step.name for step in steps)
    parts = cloze_parts(response.typed, len(steps))
    # Of the questions with one answer, only a drop-down is a Cloze.
    if quiz.form != "cloze" and not (parts and listed_answers(steps[0], quiz.lang)):
        parts = [response.typed]
    if parts is None:
        trouble = tr_count(
            "the response does not split into {count} part",
            "the response does not split into {count} parts",
            len(steps),
        )
        return {step.name: Answer(response.typed[:200], response.place, None, trouble) for step in steps}
    return {
        step.name: None if typed in BLANKS else _answer(step, typed, response.place, quiz.lang)
        for step, typed in zip(steps, parts, strict=True)
    }


def _answer(step: Step, typed: str, place: str, lang: Language) -> Answer:
    """What was picked from a list, or typed. A numeric field takes a table row's value in place of its name."""
    if (picked := listed_answers(step, lang).get(" ".join(typed.split()))) is not None:
        return Answer(typed, place, picked)
    if not (rows := step.named_rows):
        return typed_answer(step, typed, "", place)
    answer = typed_answer(replace(step, rule=None), typed, "", place)
    if (value := answer.value) is None:
        return answer
    nearest = min(map(step.in_unit, rows.values), key=lambda size: abs(size - value))
    return answer._replace(value=nearest if math.isclose(nearest, value, rel_tol=_THREE_FIGURES) else NO_SUCH_ROW)
