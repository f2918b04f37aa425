"""Sorting entries onto each student's sheet. What is ambiguous becomes a problem; it is never guessed or dropped."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from mechbank.generators.assignment import Assignment, Homework
from mechbank.grading.reading import BLANKS, read_answer
from mechbank.grading.submissions import Entry
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.names import person_key, quantity_key
from mechbank.solvers.steps import Chain, Step


class Answer(NamedTuple):
    typed: str
    place: str
    value: float | None
    """In the step's unit; None where it could not be read."""
    trouble: str = ""


@dataclass(frozen=True)
class Sheet:
    homework: Homework
    answers: dict[tuple[str, str], Answer] = field(default_factory=dict)
    """By task id and step name. Blank answers are left out."""


def fill_sheets(assignment: Assignment, entries: Iterable[Entry]) -> tuple[list[Sheet], list[str]]:
    """A sheet for every student of the assignment, and the problems met."""
    sheets = [Sheet(homework) for homework in assignment.homework]
    owners: dict[str, list[Sheet]] = {}
    for sheet in sheets:
        student = sheet.homework.student
        for key in {person_key(name) for name in (student.email, student.number, student.name) if name}:
            owners.setdefault(key, []).append(sheet)
    problems: list[str] = []
    strangers: dict[str, list[Entry]] = {}
    for entry in entries:
        if entry.value in BLANKS:
            continue
        if len(found := owners.get(person_key(entry.student), [])) != 1:
            strangers.setdefault(entry.student, []).append(entry)
            continue
        try:
            _enter(found[0], entry)
        except MechbankError as error:
            problems.append(f"{entry.place}: {error.cause}")
    for name, theirs in strangers.items():
        namesakes = [sheet.homework.student.id for sheet in owners.get(person_key(name), [])]
        cause = f"could be {' or '.join(namesakes)}" if namesakes else "is not a student of this assignment"
        problems.append(f"{theirs[0].place}: '{name}' {cause}; {len(theirs)} answer(s) were not marked")
    return sheets, problems


def _enter(sheet: Sheet, entry: Entry) -> None:
    task_id, step = _question(sheet.homework, entry)
    try:
        answer = Answer(entry.value, entry.place, read_answer(step, entry.value, entry.unit))
    except MechbankError as error:
        answer = Answer(entry.value, entry.place, None, error.cause)
    earlier = sheet.answers.setdefault((task_id, step.name), answer)
    if earlier.value != answer.value:
        trouble = f"'{entry.value}' differs from '{earlier.typed}' at {earlier.place}"
        answer = sheet.answers[task_id, step.name] = Answer(entry.value, entry.place, None, trouble)
    if answer.value is None:
        raise MechbankError(f"{sheet.homework.student.id}, {task_id} {step.name}: {answer.trouble}")


def _question(homework: Homework, entry: Entry) -> tuple[str, Step]:
    typed = entry.task.casefold()
    numbered = enumerate(homework.variants, start=1)
    tasks = [t for n, t in numbered if typed in ("", t.casefold(), t.rpartition("/")[2].casefold(), str(n))]
    if not tasks:
        raise MechbankError(f"there is no task '{entry.task}'; {choices_hint(entry.task, homework.variants)}")
    found = [(task, step) for task in tasks for step in _steps_named(homework.variants[task].chain, entry.quantity)]
    if len(found) > 1:
        raise MechbankError(f"'{entry.quantity}' could be {' or '.join(f'{t} {step.name}' for t, step in found)}")
    if not found:
        hint = choices_hint(entry.quantity, (s.name for task in tasks for s in homework.variants[task].chain.asked))
        raise MechbankError(f"{homework.student.id} was not asked for '{entry.quantity}'; {hint}")
    return found[0]


@lru_cache(maxsize=65536)
def _steps_named(chain: Chain, typed: str) -> list[Step]:
    exact = [step for step in chain.asked if step.name == typed]
    return exact or [step for step in chain.asked if quantity_key(step.name) == quantity_key(typed)]
