"""Answers in a table: long, with a row an answer, or wide, with a column a quantity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from operator import itemgetter

from mechbank.grading.sheets import Entry
from mechbank.grading.submissions.codes import Code, Codes
from mechbank.grading.submissions.typed import BLANKS
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.people import PERSON_FIELDS, PERSON_HEADERS, Person, person_in, person_stated
from mechbank.inputs.tables import Table, by_headers, clean
from mechbank.inputs.worksheet import WORKSHEET_HEADERS, is_worksheet

_ANSWER_HEADERS = {
    "task": ("task", "problem", "задача", "завдання"),
    "code": ("code", "код"),
    "quantity": ("quantity", "величина", "позначення", "параметр"),
    "value": ("value", "answer", "result", "значення", "відповідь", "результат"),
    "unit": ("unit", "units", "одиниця", "одиниці", "одиниця виміру", "одиниці виміру", "од.", "розмірність"),
    "aside": (
        *(
            "no.",
            "№ з/п",
            "№ п/п",
            "timestamp",
            "date",
            "notes",
            "note",
            "comment",
            "comments",
            "remarks",
            "позначка часу",
        ),
        *("дата", "примітка", "примітки", "коментар"),
    ),
}
_KNOWN = by_headers(PERSON_HEADERS | WORKSHEET_HEADERS | _ANSWER_HEADERS)
_WIDE = "answer"


def field_of(header: str, codes: Codes) -> str | None:
    """``I.d`` is a quantity although ``ID`` is a student's number."""
    known = _KNOWN(header)
    return _WIDE if (known is None or "." in header or "_" in header) and codes.code(header) else known


def is_known_table(fields: set[str]) -> bool:
    return _is_long(fields) or is_worksheet(fields) or (_WIDE in fields and bool(fields & PERSON_FIELDS))


def _is_long(fields: set[str]) -> bool:
    return "value" in fields and bool({"code", "quantity"} & fields)


def table_entries(table: Table, codes: Codes) -> Iterator[Entry | MechbankError]:
    """A sheet of a workbook may be named after its task."""
    table.require_single("value", "email", "student", "unit", "task")
    task = "" if table.grid.name.isdigit() else codes.task_named(table.grid.name) or ""
    yield from (_long if _is_long(set(table.columns)) else _wide)(table, codes, task)
    yield from table.damage


def _long(table: Table, codes: Codes, sheet_task: str) -> Iterator[Entry]:
    """This is the path of a whole university's answers, so what repeats from row to row is worked out once."""
    columns, width = table.columns, table.width
    stated = next(filter(None, (person_stated(row) for row in table.above)), Person())
    own = [index for index, name in enumerate(table.fields) if name in PERSON_HEADERS]
    quantity = "code" if "code" in columns else "quantity"
    who = itemgetter(*own) if own else lambda _: ""
    what = itemgetter(*(columns[name] for name in ("task", quantity, "unit") if name in columns))
    people: dict[object, Person] = {}
    questions: dict[object, Code] = {}
    at, place = columns["value"], table.place(0, "value")[:-1]
    heading, part = sheet_task, ""
    for number, row in table.rows():
        if len(row) < width:
            row = [*row, *[""] * (width - len(row))]
        if (person := people.get(who(row))) is None:
            person = people[who(row)] = named if any(named := person_in(table, row)) else stated
        if (code := questions.get(what(row))) is None:
            code = questions[what(row)] = Code(*(table.cell(row, name) for name in ("task", quantity, "unit")))
        value = clean(row[at])
        if len(row) > width and (overflow := [cell for cell in map(clean, row[width:]) if cell]):
            # An unquoted decimal comma has split the cell; reading only its first half would be a wrong mark.
            value = " | ".join([*map(clean, row[at:width]), *overflow])
        if value not in BLANKS:
            yield Entry(person, code.task or heading, code.quantity, value, code.unit, f"{place}{number}", part)
        elif not own and len(filled := {clean(cell) for cell in row} - {""}) == 1:
            text = filled.pop()
            if task := codes.heading(text):
                heading, part = task, ""
            part = codes.part_named(text) or part


def _wide(table: Table, codes: Codes, sheet_task: str) -> Iterator[Entry | MechbankError]:
    tasks, rows = _tasks_above(table, codes, sheet_task), list(table.rows())
    found = {
        index: codes.code(header) or Code("", header)
        for index, header in enumerate(table.header[: table.width])
        if table.fields[index] == _WIDE or (table.fields[index] is None and header != "№" and header != "#")
    }
    units: Sequence[str] = ()
    if rows and not any(person_in(table, rows[0][1])) and not any(clean(c)[:1].isdigit() for c in rows[0][1]):
        units = list(map(clean, rows.pop(0)[1]))
    usual_length = max(len(table.header), min((len(row) for _, row in rows), default=0))
    strays: dict[int, list[int]] = {}
    for number, row in rows:
        if any(map(clean, row[table.width :])) or (table.grid.separator == "," and len(row) > usual_length):
            cause = "more cells than the header has, perhaps from a decimal comma; the row was not marked"
            yield MechbankError(cause, table.place(number))
            continue
        person, row_task = person_in(table, row), table.cell(row, "task")
        for index, code in found.items():
            if index >= len(row) or (value := clean(row[index])) in BLANKS:
                continue
            if table.fields[index] is None:
                strays.setdefault(index, []).append(number)
                continue
            unit = code.unit or (units[index] if index < len(units) else "") or table.cell(row, "unit")
            task = code.task or row_task or tasks[index]
            yield Entry(person, task, code.quantity, value, unit, table.place(number, index))
    for index, numbers in strays.items():
        # The first column often counts the rows, under any header or none.
        if index or [clean(row[0]).rstrip(".") for _, row in rows] != [str(n + 1) for n in range(len(rows))]:
            cause = f"'{table.header[index]}' is no quantity of this assignment; {len(numbers)} cell(s) were not marked"
            yield MechbankError(cause, table.place(len(table.above) + 1, index))


def _tasks_above(table: Table, codes: Codes, task: str) -> list[str]:
    """A task named above the header holds for the columns from there to the next one."""
    above = table.above[-1] if table.above else []
    tasks = []
    for index in range(len(table.header)):
        if index < len(above) and above[index] and not above[index].isdigit():
            task = codes.heading(above[index]) or task
        tasks.append(task)
    return tasks
