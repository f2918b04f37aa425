"""A class list: Moodle's participants download or grading worksheet, or any table with names or emails."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import read_bytes
from mechbank.inputs.names import person_key
from mechbank.inputs.people import PERSON_FIELDS, PERSON_HEADERS, person_in
from mechbank.inputs.tables import HEADER_SEARCH_ROWS, Table, by_headers, clean, find_table, grids_in
from mechbank.inputs.worksheet import WORKSHEET_HEADERS, is_worksheet, read_worksheet

_FIELD_OF = by_headers(PERSON_HEADERS | WORKSHEET_HEADERS)
_TOTALS = ("total", "разом", "усього", "всього")


@dataclass(frozen=True)
class Student:
    name: str = ""
    email: str = ""
    number: str = ""
    group: str = ""
    variant: str = ""
    """The table variant that the roster names for this student, if it does."""

    @property
    def id(self) -> str:
        return self.email or self.number or self.name


@dataclass(frozen=True)
class Roster:
    students: list[Student]
    participants: dict[Student, int] = field(default_factory=dict)
    """Moodle's numbers, where the roster is a grading worksheet."""


def read_class_list(path: Path) -> Roster:
    students: dict[str, tuple[Student, str]] = {}
    participants: dict[Student, int] = {}
    for table in _tables(path):
        for student, place in _students(table):
            if earlier := students.get(person_key(student.id)):
                raise MechbankError(
                    f"'{student.id}' already stands in {earlier[1]}; remove the repeat, "
                    "or tell namesakes apart with an Email or ID number column",
                    place,
                )
            students[person_key(student.id)] = (student, place)
        if is_worksheet(set(table.columns)):
            participants |= {_student(table, row.cells): n for n, row in read_worksheet(table).rows.items()}
    if not students:
        raise MechbankError("the roster has a header but no students", str(path))
    return Roster([student for student, _ in students.values()], participants)


def _tables(path: Path) -> list[Table]:
    sheets = grids_in(read_bytes(path), str(path))
    found = (find_table(readings, _FIELD_OF, lambda fields: bool(fields & PERSON_FIELDS)) for readings in sheets)
    if tables := [table for table in found if table]:
        return tables
    raise MechbankError(
        f"no header row found in the first {HEADER_SEARCH_ROWS} rows; "
        "a roster needs a column headed Email, Name or Last name (Електронна пошта, ПІБ, Прізвище)",
        str(path),
    )


def _students(table: Table) -> Iterator[tuple[Student, str]]:
    table.require_single("email")
    width = table.width
    for number, row in table.rows():
        student, place = _student(table, row), table.place(number)
        if any(map(clean, row[width:])):
            raise MechbankError("more cells than the header has; put a name with a comma in quotes", place)
        if student.name.casefold().strip(":") in _TOTALS and not student.email:
            continue
        if "___" in student.name and not (student.email or student.number):  # a line to sign on
            continue
        if re.fullmatch(r"(?i)[0-9][.,][0-9]+e\+[0-9]+", student.number):
            cause = (
                f"a spreadsheet has rounded this number to {student.number}; format the column as text and retype it"
            )
            raise MechbankError(cause, table.place(number, "number"))
        if not student.id:
            raise MechbankError("this row has no name, email or student number", place)
        if student.email and (student.email.count("@") != 1 or " " in student.email):
            raise MechbankError(f"'{student.email}' is not an email address", table.place(number, "email"))
        yield student, place
    if table.damage:
        raise table.damage[0]


def _student(table: Table, row: Sequence[str]) -> Student:
    label, email, number, name = person_in(table, row)
    for text in (label, name):
        if not email and "@" in text[1:] and " " not in text:
            email = text
    if not number and label.isdigit():
        number = label
    name = next((text for text in (name, label) if text not in ("", email, number)), "")
    return Student(name, email, _whole(number), table.cell(row, "group"), _whole(table.cell(row, "variant")))


def _whole(text: str) -> str:
    """A spreadsheet may show 12 as 12,00."""
    return re.sub(r"^([0-9]+)[.,]0+$", r"\1", text)
