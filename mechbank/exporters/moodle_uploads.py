"""The files that a Moodle assignment and the gradebook take in."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mechbank.exporters.saving import file_stem
from mechbank.exporters.spreadsheets import Cell
from mechbank.grading.results import Results, mark_out_of
from mechbank.inputs.dates import read_moment
from mechbank.inputs.tables import clean


class Delivery(NamedTuple):
    """A file for one participant."""

    student_name: str
    participant: int
    file_name: str
    data: bytes


def feedback_zip(deliveries: Iterable[Delivery]) -> bytes:
    """For "Upload multiple feedback files in a zip". Moodle splits a name at its underscores, and skips hidden ones."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, participant, file_name, data in deliveries:
            owner = re.sub("[_~]", " ", file_stem(name)).strip(" .") or "student"
            member = zipfile.ZipInfo(f"{owner}_{participant}_assignfeedback_file_{file_name}")
            member.external_attr = 0o644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def gradebook_rows(results: Results) -> list[Sequence[Cell]]:
    """Empty where nobody can be matched. A blank cell would erase a grade, and a blank email refuse the whole file,
    so only those who handed in answers and can be matched have a row."""
    handed_in = [(marks.homework.student, marks) for marks in results.students if marks.handed_in]
    by_email = any(student.email for student, _ in handed_in)
    rows: list[Sequence[Cell]] = [
        (key, student.name, round(marks.score, 2), mark_out_of(marks, 100))
        for student, marks in handed_in
        if (key := student.email if by_email else student.number)
    ]
    return rows and [("Email address" if by_email else "ID number", "Name", "Score", "Out of 100"), *rows]


def worksheet_rows(results: Results) -> Iterator[Sequence[Cell]]:
    """The teacher's own download, because Moodle wants the headers in the teacher's language. It has only the rows
    that get a grade, and no comments: the download has lost their formatting, and an empty one would erase."""
    if (worksheet := results.worksheet) is None:
        return
    table = worksheet.table
    # Of the columns after the date of the grade, each belongs to some kind of feedback.
    last = max(
        table.columns[name] for name in ("participant", "grade", "maximum", "graded_on") if name in table.columns
    )
    kept = [index for index in range(last + 1) if table.fields[index] not in ("comment", "online_text")]
    yield [table.header[index] for index in kept]
    for student, (grade, _) in results.worksheet_grades.items():
        cells = [*map(clean, worksheet.rows[results.participants[student]].cells), *[""] * last]
        if (dated := table.columns.get("graded_on")) is not None:
            cells[dated] = _iso_date(cells[dated])
        yield [grade if index == table.columns["grade"] else cells[index] for index in kept]


def _iso_date(text: str) -> str:
    """Moodle cannot read back its own Ukrainian dates, and then skips the row as out of date."""
    return "{:04}-{:02}-{:02} {:02}:{:02}".format(*moment) if (moment := read_moment(text)) else text
