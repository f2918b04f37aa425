"""Reading submitted files into entries: who typed what for which quantity, and where."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mechbank.inputs.roster import EMAIL_HEADERS
from mechbank.inputs.tables import read_tables

_HEADERS = {
    "student": ("student", "name", "full name", "студент", "ПІБ", *EMAIL_HEADERS),
    "task": ("task", "задача", "завдання"),
    "quantity": ("quantity", "code", "величина", "код"),
    "value": ("value", "answer", "значення", "відповідь"),
    "unit": ("unit", "units", "одиниця", "одиниці"),
}


class Entry(NamedTuple):
    """All as it was typed."""

    student: str
    task: str
    quantity: str
    value: str
    unit: str
    place: str


def read_submission(path: Path) -> Iterator[Entry]:
    needs = "a table of answers needs the columns student, task, quantity and value, as in key.csv"
    for table in read_tables(path, _HEADERS, lambda fields: {"student", "quantity", "value"} <= fields, needs):
        for number, row in table.rows:
            student, task, quantity, value, unit = (table.cell(row, field) for field in _HEADERS)
            if overflow := [cell for cell in row[table.width :] if cell]:
                # An unquoted decimal comma has split the cell; reading only its first half would be a wrong mark.
                value, unit = " | ".join([value, unit, *overflow]), ""
            yield Entry(student, task, quantity, value, unit, table.place(number, "value"))
