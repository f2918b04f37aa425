"""Moodle's grading worksheet of an assignment, and the names in its zips."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.people import Person, person_in
from mechbank.inputs.tables import Table

WORKSHEET_HEADERS = {
    "participant": ("identifier", "ідентифікатор"),
    "grade": ("grade", "оцінка"),
    "maximum": ("maximum grade", "максимальна оцінка"),
    "changeable": ("grade can be changed", "оцінка може бути змінена"),
    "online_text": ("online text", "текст онлайн"),
    "graded_on": ("last modified (grade)", "востаннє змінювалося (оцінка)"),
    "comment": ("feedback comments", "відгук - коментарем", "відгук коментарем", "коментар до відгуку"),
}
_ENTRY = re.compile(r"(.*?)_([0-9]{1,12})_assignsubmission_[a-z]+(?:_.*)?")


class Participant(NamedTuple):
    """The number is Moodle's for this person in one assignment only."""

    number: int
    person: Person


@dataclass(frozen=True)
class WorksheetRow:
    participant: Participant
    number: int
    cells: Sequence[str]


@dataclass(frozen=True)
class Worksheet:
    table: Table
    rows: dict[int, WorksheetRow]
    """By participant number."""


def is_worksheet(fields: set[str]) -> bool:
    return {"participant", "grade"} <= fields and bool({"graded_on", "maximum"} & fields)


def read_worksheet(table: Table) -> Worksheet:
    rows = {}
    for number, cells in table.rows():
        identifier = table.cell(cells, "participant")
        if not (digits := re.fullmatch(r"\D*([0-9]{1,12})", identifier)):
            cause = f"'{identifier}' is not an identifier such as 'Participant 4'; use the worksheet as Moodle gave it"
            raise MechbankError(cause, table.place(number, "participant"))
        rows[int(digits[1])] = WorksheetRow(Participant(int(digits[1]), person_in(table, cells)), number, cells)
    if table.damage:
        raise table.damage[0]
    return Worksheet(table, rows)


def participant_in(names: Sequence[str]) -> Participant | None:
    """From a path in "Download all submissions". The outermost counts, since a student chooses the inner names."""
    found = next(filter(None, map(_ENTRY.fullmatch, names)), None)
    return found and Participant(int(found[2]), Person(name=found[1]))
