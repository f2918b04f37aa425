"""Putting answers onto the students' sheets. Two that differ are never settled by a guess."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from mechbank.generators.assignment import Homework
from mechbank.grading.sheets import Answer, AnswerKey, Entry, Sheet
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.second_looks import (
    THREE_DECIMALS,
    is_near_key,
    may_group_thousands,
    repeats_given,
    under_stated_units,
)
from mechbank.grading.submissions.typed import typed_answer
from mechbank.inputs.notices import Notice, NoticeError, notice, passed_over
from mechbank.inputs.numbers import misread_thousands
from mechbank.inputs.places import surrounding
from mechbank.language import say
from mechbank.language.teacher import teacher_language
from mechbank.solvers.steps import Chain, Step

_LONGEST_TYPED = 200


class SheetFiller:
    def __init__(self, homework: Sequence[Homework], codes: Codes) -> None:
        self.sheets = [Sheet(own) for own in homework]
        self.codes = codes
        self.unreadable: dict[tuple[int, AnswerKey], Notice] = {}
        """By student and answer. A correction takes its notice away."""
        self._steps: dict[Chain, dict[str, tuple[AnswerKey, Step]]] = {}

    def read(self, student: int, entry: Entry) -> tuple[AnswerKey, Answer]:
        """Raises where the entry names nothing that this student was asked."""
        homework = self.sheets[student].homework
        try:
            key, step = self._question(homework, entry)
        except NoticeError:
            variant = homework.variants.get(self.codes.task_named(entry.task) or "")
            if variant and repeats_given(variant, entry):
                given = f"{entry.quantity} = {entry.value}"
                raise NoticeError(passed_over("working_passed_over", read=given, count=1)) from None
            raise
        answer = typed_answer(step, entry.value, entry.unit, entry.place)
        if not entry.task:
            self._refuse_given(homework, key[0], step, entry, answer)
        if entry.heading_units:
            answer = under_stated_units(homework.variants[key[0]], step, entry, answer)
        return key, answer

    def _refuse_given(self, homework: Homework, task: str, step: Step, entry: Entry, answer: Answer) -> None:
        """With no task named, one task's given may bear the name of another's answer."""
        if not self.codes.is_given("", entry.quantity) or is_near_key(homework.variants[task], step, answer.value):
            return
        if any(repeats_given(variant, entry) for other, variant in homework.variants.items() if other != task):
            raise NoticeError(notice("given_or_answer", read=f"{entry.quantity} = {entry.value}"))

    def enter(self, student: int, key: AnswerKey, answer: Answer) -> None:
        sheet = self.sheets[student]
        earlier = sheet.answers.setdefault(key, answer)
        if earlier is answer:
            if answer.value is None:
                self.unreadable[student, key] = unreadable_notice(sheet.homework, key, answer)
            return
        is_same = (earlier.value, earlier.says_none) == (answer.value, answer.says_none)
        if is_same and (answer.value is not None or earlier.typed == answer.typed):
            return
        other = earlier.typed[:60]
        both = f"{earlier.typed} | {answer.typed}"[:_LONGEST_TYPED]
        self._withdraw(student, key, answer, both, "two_answers", other=other, other_place=earlier.place)

    def correct(self, student: int, key: AnswerKey, answer: Answer | None) -> None:
        """The teacher's answer in place of the one handed in, or of none."""
        handed_in = self.sheets[student].answers.pop(key, None)
        self.unreadable.pop((student, key), None)
        if answer:
            instead_of = "" if handed_in is None else handed_in.instead_of or handed_in.typed
            self.enter(student, key, answer._replace(by_teacher=True, instead_of=instead_of))

    def doubt_thousands(self, source: str) -> None:
        """For a file that has a number with both a comma and a point."""
        own = [
            (student, key, answer)
            for student, sheet in enumerate(self.sheets)
            for key, answer in sheet.answers.items()
            if surrounding(answer.place) == source
        ]
        doubtful = misread_thousands([answer.typed for _, _, answer in own])
        for student, key, answer in own:
            if answer.typed in doubtful:
                self._withdraw(student, key, answer, answer.typed, "thousands_or_decimal")

    def grouped_thousands(self) -> Iterator[Notice]:
        """For answers that are right only if their mark parts thousands. They are marked as read."""
        for sheet in self.sheets:
            for (task, quantity), answer in sheet.answers.items():
                if (
                    answer.by_teacher
                    or not THREE_DECIMALS.match(answer.typed)
                    or (task, quantity) in sheet.teachers.rulings
                ):
                    continue
                variant = sheet.homework.variants[task]
                step = variant.chain.quantities[quantity]
                all_typed = (own.typed for own in sheet.answers.values())
                if may_group_thousands(variant, step, answer, all_typed):
                    name, read = sheet.homework.student.id, answer.typed
                    yield notice(
                        "may_be_thousands", answer.place, student=name, task=task, quantity=quantity, read=read
                    )

    def _withdraw(self, student: int, key: AnswerKey, answer: Answer, typed: str, kind: str, **details: str) -> None:
        """The answer stays on the sheet as unreadable."""
        sheet, (task, quantity) = self.sheets[student], key
        name, read = sheet.homework.student.id, answer.typed[:60]
        cause = say(f"trouble_{kind}", teacher_language(), read=read, **details)
        details["cause"] = cause
        reason = notice(kind, answer.place, student=name, task=task, quantity=quantity, read=read, **details)
        sheet.answers[key] = answer._replace(typed=typed, value=None, says_none=False, trouble=cause)
        self.unreadable[student, key] = reason

    def _question(self, homework: Homework, entry: Entry) -> tuple[AnswerKey, Step]:
        if variant := homework.variants.get(entry.task):
            chain = variant.chain
            if (steps := self._steps.get(chain)) is None:
                steps = self._steps[chain] = {step.name: ((entry.task, step.name), step) for step in chain.entered}
            if not entry.part and (found := steps.get(entry.quantity)):
                return found
        task, step = self.codes.step(homework, entry.task, entry.quantity, entry.part)
        return (task, step.name), step


def unreadable_notice(homework: Homework, key: AnswerKey, answer: Answer) -> Notice:
    student, (task, quantity) = homework.student.id, key
    return notice(
        "unreadable_answer",
        answer.place,
        student=student,
        task=task,
        quantity=quantity,
        read=answer.typed,
        cause=answer.trouble,
    )
