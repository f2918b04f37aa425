"""A class list: Moodle's participants download, or any table with names or emails."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import person_key
from mechbank.inputs.tables import Table, read_tables

EMAIL_HEADERS = ("email", "email address", "mail", "електронна пошта", "ел. пошта", "пошта", "адреса електронної пошти")
_HEADERS = {
    "first": ("first name", "given name", "ім'я"),
    "last": ("last name", "surname", "family name", "прізвище"),
    "middle": ("middle name", "patronymic", "по батькові"),
    "full": (
        *("name", "full name", "student", "student name", "студент", "ПІБ", "ПІП", "повна назва", "повне ім'я"),
        *("прізвище та ім'я", "прізвище, ім'я", "прізвище, ім'я, по батькові", "ПІБ студента", "здобувач"),
    ),
    "email": EMAIL_HEADERS,
    "number": (
        *("id", "id number", "student id", "student number", "number", "record book", "record book number"),
        *("індивідуальний номер", "номер", "залікова книжка", "номер залікової книжки", "№ залікової книжки"),
        *("залікова", "шифр"),
    ),
    "group": ("group", "groups", "група", "групи"),
    "variant": ("variant", "variant number", "варіант", "номер варіанта", "№ варіанта"),
}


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


def read_roster(path: Path) -> list[Student]:
    tables = read_tables(
        path,
        _HEADERS,
        lambda fields: bool(fields & {"last", "full", "email", "number"}),
        "a roster needs a column headed Email, Name or Last name (Електронна пошта, ПІБ, Прізвище)",
    )
    students: dict[str, tuple[Student, str]] = {}
    for table in tables:
        for number, row in table.rows:
            student, place = _student(table, row), f"{table.source}, row {number}"
            if any(row[table.width :]):
                raise MechbankError("more cells than the header has; put a name with a comma in quotes", place)
            if not student.id:
                raise MechbankError("this row has no name, email or student number", place)
            if student.email and "@" not in student.email:
                raise MechbankError(f"'{student.email}' is not an email address", table.place(number, "email"))
            if earlier := students.get(person_key(student.id)):
                raise MechbankError(
                    f"'{student.id}' already stands in {earlier[1]}; remove the repeat, "
                    "or tell namesakes apart with an Email or ID number column",
                    place,
                )
            students[person_key(student.id)] = (student, place)
    if not students:
        raise MechbankError("the roster has a header but no students", str(path))
    return [student for student, _ in students.values()]


def _student(table: Table, row: list[str]) -> Student:
    last, first, middle, full, email = (table.cell(row, key) for key in ("last", "first", "middle", "full", "email"))
    # Beside a surname column, a column headed just "Name" holds the first name.
    if last and not first and last not in full:
        first, full = full, ""
    if not email and "@" in full and " " not in full:
        email, full = full, ""
    name = full or " ".join(filter(None, (last, first, middle)))
    return Student(name, email, *(table.cell(row, key) for key in ("number", "group", "variant")))
