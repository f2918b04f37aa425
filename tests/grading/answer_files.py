"""An invented class with two tasks of two parts and a self-test, and what the readers make of its files."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from mechbank.grading.sheets import Entry
from mechbank.grading.submissions.class_list import ClassList
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.layouts import found_in_sheets, found_in_yaml
from mechbank.grading.submissions.typed import typed_answer
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import Notice, notice_of
from mechbank.inputs.tables import Grid, grids_in
from mechbank.jobs.grade import grade
from tests.grading.classroom import write
from tests.support import run

NAMES = {"ivan": "Іваненко Іван Ілліч", "hanna": "Зразок Ганна Йосипівна", "oleh": "Тестенко Олег Петрович"}
IVAN, HANNA, OLEH = NAMES.values()
TASKS = {"1": "tdatu/reactions", "2": "tdatu/bending", "3": "selftest"}


@cache
def homework():
    """All three have table variant 11, so both tasks ask them for II.R_Ay and II.R_By. Their numbers are 1, 2, 3."""
    rows = [f"{name},{login}@example.com,{n},11" for n, (login, name) in enumerate(NAMES.items(), start=1)]
    with TemporaryDirectory() as name:
        folder = Path(name)
        roster = write(folder / "roster.csv", "\n".join(["name,email,id,variant", *rows]))
        tasks = ("--task", TASKS["1"], "--task", TASKS["2"], "--selftest", 4)
        run("issue", roster, *tasks, "--from-table", "--no-sheets", "--seed", 1, "-o", folder / "hw", status=1)
        marks = grade(folder / "hw", [folder / "hw" / "key.csv"])
    return [student.sheet.homework for student in marks.students]


@cache
def codes():
    return Codes(homework())


class Read(NamedTuple):
    answers: dict
    """By "login task-number code", the value in the sheet's unit; None where it is unreadable."""
    listed: list
    """The kinds of the problems. An entry that belongs to nobody in the class is a "stranger"."""
    found: list
    places: dict
    """The keys of `answers` by value, including the values that a later answer to the same question hides."""

    def notices(self, kind):
        return [item for item in self.found if isinstance(item, Notice) and item.kind == kind]


def settled(found, owner):
    """`owner` is the login of the student who sent the file."""
    people, numbers = ClassList(homework()), {task: number for number, task in TASKS.items()}
    answers, places, listed, found = {}, {}, [], list(found)
    for item in found:
        if isinstance(item, Notice):
            assert item.text("uk") != item.text("en")
            listed += [item.kind] * item.is_problem
        if not isinstance(item, Entry):
            continue
        students = people.candidates(item.person) if any(item.person) else {list(NAMES).index(owner)} if owner else ()
        if len(students) != 1:
            listed.append("stranger")
            continue
        try:
            task, step = codes().step(homework()[min(students)], item.task, item.quantity, item.part)
        except MechbankError as error:
            assert notice_of(error).text("uk") != notice_of(error).text("en")
            listed.append(notice_of(error).kind)
            continue
        key = f"{list(NAMES)[min(students)]} {numbers[task]} {step.name}"
        answers[key] = typed_answer(step, item.value, item.unit, item.place).value
        places[answers[key]] = key
    return Read(answers, listed, found, places)


def read_text(text, owner=None):
    data = text.encode()
    return settled(found_in_sheets(grids_in(data, "file"), "file", codes(), data), owner)


def read_yaml(text, owner=None):
    return settled(found_in_yaml(text, "file", codes()), owner)


def read_document(rows, owner=None):
    """A string is a paragraph, and a list is a table's row."""
    cells = [[row] if isinstance(row, str) else row for row in rows]
    return settled(found_in_sheets([[Grid("file", cells.__iter__)]], "file", codes(), None), owner)


def read_sheets(sheets, owner=None):
    """By name. As in a workbook, all the rows of a sheet have one length."""
    grids = []
    for name, rows in sheets.items():
        cells = [[row] if isinstance(row, str) else row for row in rows]
        width = max(map(len, cells))
        padded = [[*row, *[""] * (width - len(row))] for row in cells]
        grids.append([Grid(f"file, sheet '{name}'", padded.__iter__, name)])
    return settled(found_in_sheets(grids, "file", codes(), None), owner)


def read_sheet(rows, owner=None):
    return read_sheets({"Аркуш1": rows}, owner)
