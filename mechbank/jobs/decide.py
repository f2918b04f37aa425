"""Storing what the teacher decides, so that every later grading honours it."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import Path

from mechbank.exporters.mark_tables import points_text, verdict_words
from mechbank.exporters.saving import save, sole_writer
from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import folder_of, read_assignment
from mechbank.grading import decisions as stored
from mechbank.grading.decisions import (
    ByEye,
    CorrectedAnswer,
    Decision,
    DismissedFlags,
    DismissedProblem,
    GivenFile,
    GivenName,
    LeftOut,
    Ruling,
)
from mechbank.grading.submissions.class_list import ClassList
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.owners import content_hash, folder_name
from mechbank.grading.submissions.typed import BLANKS, typed_answer
from mechbank.inputs.archives import Upload, outer_file, uploads_in
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.names import tidy
from mechbank.inputs.numbers import read_value
from mechbank.inputs.people import Person
from mechbank.inputs.units import PURE
from mechbank.language.teacher import teacher_language, tr
from mechbank.solvers.steps import Step

_MOST_POINTS = 1e6


class Decider:
    """Each method checks one decision against the assignment, stores it and returns it.

    Students, tasks and quantities are named in any of the ways that a submission may name them.
    """

    def __init__(self, folder: str | Path, assignment: Assignment | None = None) -> None:
        self.homework = (assignment or read_assignment(Path(folder))).homework
        self.folder = folder_of(Path(folder))
        self.people, self.codes = ClassList(self.homework), Codes(self.homework)

    @property
    def decisions(self) -> list[Decision]:
        return stored.read_decisions(self.folder)

    def give_file(self, file: str | Path, student: str) -> Decision:
        owner, upload = self._homework(student).student.id, _upload_at(Path(file))
        return self._store(GivenFile(owner, upload.names[-1], folder_name(upload), content_hash(upload)))

    def give_name(self, name: str, student: str) -> Decision:
        if not tidy(name):
            raise MechbankError(tr("give the name as the file has it"))
        return self._store(GivenName(self._homework(student).student.id, tidy(name)))

    def correct(self, student: str, quantity: str, value: str, task: str = "") -> Decision:
        homework = self._homework(student)
        task, step = self._step(homework, quantity, task)
        value = "" if tidy(value) in BLANKS else tidy(value)
        if value and (answer := typed_answer(step, value, "", "")).value is None:
            raise MechbankError(f"{step.name}: {answer.trouble}")
        return self._store(CorrectedAnswer(homework.student.id, task, step.name, value))

    def overrule(self, student: str, quantity: str, verdict: str, task: str = "", comment: str = "") -> Decision:
        homework = self._homework(student)
        task, step = self._step(homework, quantity, task)
        if not step.asked:
            raise MechbankError(tr("{step} is a reading, and has no verdict", step=step.name))
        if verdict not in stored.RULINGS:
            raise MechbankError(
                tr(
                    "'{verdict}' is no verdict to give; {hint}",
                    verdict=verdict,
                    hint=choices_hint(verdict, stored.RULINGS),
                )
            )
        return self._store(Ruling(homework.student.id, task, step.name, verdict, tidy(comment)))

    def dismiss_flags(self, student: str, task: str = "") -> Decision:
        homework = self._homework(student)
        if not task and len(homework.variants) > 1:
            raise MechbankError(tr("name the flagged task with --task: {tasks}", tasks=", ".join(homework.variants)))
        found = self.codes.task_named(task) if task else next(iter(homework.variants))
        if found is None:
            raise MechbankError(
                tr("there is no task '{task}'; {hint}", task=task, hint=choices_hint(task, homework.variants))
            )
        return self._store(DismissedFlags(homework.student.id, found))

    def dismiss_problem(self, problem_id: str) -> Decision:
        if not re.fullmatch("[0-9a-f]{6}", problem_id.lower()):
            raise MechbankError(tr("'{id}' is no problem's id, which is six letters and digits", id=problem_id))
        return self._store(DismissedProblem(problem_id.lower()))

    def add_points(self, student: str, title: str, points: str, comment: str = "") -> Decision:
        """`points` is ``4/5``; or ``4``, once any student has a mark of that title."""
        owner, title = self._homework(student).student.id, tidy(title)
        if not title:
            raise MechbankError(tr("say what the points are for, such as 'drawings'"))
        earned, _, most = points.partition("/")
        marks = stored.of_kind(self.decisions, ByEye)
        alike = [mark for mark in marks if mark.title.casefold() == title.casefold()]
        if not most and not alike:
            raise MechbankError(tr("say what '{title}' is out of, as in 4/5", title=title))
        mark = ByEye(
            owner, alike[0].title if alike else title, _points(earned), _points(most) if most else alike[0].out_of
        )
        if not mark.out_of or mark.points > mark.out_of:
            raise MechbankError(
                tr("{points} cannot be given out of {most}", points=_shown(mark.points), most=_shown(mark.out_of))
            )
        if others := [other for other in alike if other.out_of != mark.out_of and other.student != owner]:
            raise MechbankError(
                tr(
                    "'{title}' is out of {most} for {student}",
                    title=title,
                    most=_shown(others[0].out_of),
                    student=others[0].student,
                )
            )
        return self._store(replace(mark, comment=tidy(comment)))

    def comment(self, student: str, text: str) -> Decision:
        if not tidy(text):
            raise MechbankError(tr("the comment is empty"))
        return self._store(ByEye(self._homework(student).student.id, "", 0, 0, tidy(text)))

    def leave_out(self, student: str) -> Decision:
        own = self._homework(student).student.id
        if {homework.student.id for homework in self.homework} <= stored.students_left_out(self.decisions) | {own}:
            raise MechbankError(tr("the last student of an assignment cannot be left out"))
        return self._store(LeftOut(own))

    def take_back_in(self, student: str) -> None:
        self.withdraw(LeftOut, self._homework(student).student.id)

    def undo(self, number: int) -> Decision:
        """`number` counts `decisions` from 1."""
        with sole_writer(self.folder):
            decisions = self.decisions
            if not 1 <= number <= len(decisions):
                raise MechbankError(
                    tr(
                        "there is no decision {number}; 'list' shows the {count} that there are",
                        number=number,
                        count=len(decisions),
                    )
                )
            undone = decisions.pop(number - 1)
            save(self.folder / stored.FILE_NAME, stored.decisions_bytes(decisions))
        return undone

    def withdraw(self, kind: type[Decision], *subject: str) -> None:
        """Take back the decision of this kind about this subject, if there is one."""
        with sole_writer(self.folder):
            decisions = self.decisions
            kept = [old for old in decisions if type(old) is not kind or old.subject != subject]
            if len(kept) < len(decisions):
                save(self.folder / stored.FILE_NAME, stored.decisions_bytes(kept))

    def _store(self, decision: Decision) -> Decision:
        with sole_writer(self.folder):
            decisions = stored.with_decision(self.decisions, decision)
            save(self.folder / stored.FILE_NAME, stored.decisions_bytes(decisions))
        return decision

    def _homework(self, student: str) -> Homework:
        exact = (homework for homework in self.homework if homework.student.id == student)
        return next(exact, None) or self.homework[self.people.find(Person(tidy(student)))]

    def _step(self, homework: Homework, quantity: str, task: str) -> tuple[str, Step]:
        code = self.codes.code(tidy(quantity))
        if code is None:
            return self.codes.step(homework, task, tidy(quantity))
        return self.codes.step(homework, task or code.task, code.quantity)


def _points(text: str) -> float:
    points = read_value(text, PURE)
    if not math.isfinite(points) or not 0 <= points <= _MOST_POINTS or "%" in text:
        raise MechbankError(tr("'{text}' is not a number of points", text=text))
    return points


def _upload_at(path: Path) -> Upload:
    """A file on the disk, or one inside a zip, as a problem names it: ``work.zip/scans/1.txt``."""
    outer = outer_file(str(path))
    if outer is None:
        if path.exists():
            raise MechbankError(tr("this is a folder; give one file"), str(path))
        raise MechbankError(tr("no such file; give its path as the problem does"), str(path))
    inside = tuple(map(tidy, path.relative_to(outer).parts))
    for upload in uploads_in(outer):
        if upload.names[1:] == inside:
            # A zip's member can be read only while the zip is open.
            data = upload.read()
            names = upload.names if inside else (tidy(outer.resolve().parent.name), *upload.names)
            return replace(upload, names=names, read=data.__bytes__)
    cause = tr("the zip has no such file") if inside else tr("this is a zip; name one file in it, as the problem does")
    raise MechbankError(cause, str(path))


def describe(decision: Decision) -> str:
    match decision:
        case GivenFile(student, name):
            return tr("{student}: the file {name} is theirs", student=student, name=name)
        case GivenName(student, name):
            return tr("{student}: the name '{name}' means them", student=student, name=name)
        case CorrectedAnswer(student, task, quantity, value):
            if not value:
                return tr("{student}: {task} {quantity} is blank", student=student, task=task, quantity=quantity)
            return tr(
                "{student}: {task} {quantity} is {value}", student=student, task=task, quantity=quantity, value=value
            )
        case Ruling(student, task, quantity, verdict, comment):
            return tr(
                "{student}: {task} {quantity} is marked {verdict}",
                student=student,
                task=task,
                quantity=quantity,
                verdict=verdict_words(verdict),
            ) + _quoted(comment)
        case DismissedFlags(student, task):
            return tr("{student}: the flags on {task} are dismissed", student=student, task=task)
        case LeftOut(student):
            return tr("{student} is left out of the marks", student=student)
        case DismissedProblem(problem_id):
            return tr("problem {id} is dismissed", id=problem_id)
        case ByEye(student, title, points, out_of, comment):
            mark = (
                tr("{points} of {most} for {title}", points=_shown(points), most=_shown(out_of), title=title)
                if out_of
                else tr("a comment")
            )
            return f"{student}: {mark}{_quoted(comment)}"
    raise TypeError(decision)


def _shown(points: float) -> str:
    return points_text(points, teacher_language())


def _quoted(comment: str) -> str:
    return f' ("{comment}")' if comment else ""
