"""The files that a Moodle assignment and the gradebook take in, each in parts under PHP's default upload limit."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from mechbank.exporters.moodle.files import LARGEST_FILE
from mechbank.exporters.saving import file_stem
from mechbank.exporters.spreadsheets import Cell, csv_bytes
from mechbank.grading.results import Results, mark_out_of
from mechbank.inputs.tables import clean
from mechbank.inputs.worksheet import WorksheetRow

Piece = TypeVar("Piece")
_OUT_OF_100 = "Out of 100"
_LONGEST_NAME = 200
"""Moodle stores 255 characters of a column's name."""
_LAST_TIME_ZONE = "-12:00"


class Delivery(NamedTuple):
    """A file for one participant."""

    student_name: str
    participant: int
    file_name: str
    data: bytes


def feedback_zip(deliveries: Iterable[Delivery]) -> bytes:
    """For "Upload feedback files in a zip". Moodle splits a name at its underscores, and skips hidden ones."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, participant, file_name, data in deliveries:
            owner = re.sub("[_~]", " ", file_stem(name)).strip(" .") or "student"
            member = zipfile.ZipInfo(f"{owner}_{participant}_assignfeedback_file_{file_name}")
            member.external_attr = 0o644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def feedback_zips(deliveries: Iterable[Delivery]) -> list[bytes]:
    """All of a student's files are in one zip."""
    by_participant: dict[int, list[Delivery]] = {}
    for delivery in deliveries:
        by_participant.setdefault(delivery.participant, []).append(delivery)
    return _in_parts(list(by_participant.values()), lambda part: feedback_zip(file for own in part for file in own))


def csv_parts(rows: Iterable[Sequence[Cell]]) -> list[bytes]:
    """Each has the first row as its header. There are none for a table with no other row."""
    table = list(rows)
    return _in_parts(table[1:], lambda part: csv_bytes([table[0], *part]))


def _in_parts(pieces: Sequence[Piece], pack: Callable[[Sequence[Piece]], bytes]) -> list[bytes]:
    """The fewest files that keep the order. `pack` makes a file, to whose size each piece adds a size of its own."""
    if not pieces:
        return []
    if len(whole := pack(pieces)) <= LARGEST_FILE:
        return [whole]
    overhead = len(pack([]))
    parts: list[list[Piece]] = []
    room = 0
    for piece in pieces:
        size = len(pack([piece])) - overhead
        if size > room:
            parts.append([])
            room = LARGEST_FILE - overhead
        parts[-1].append(piece)
        room -= size
    return [pack(part) for part in parts]


def named_parts(name: str, parts: Sequence[bytes]) -> dict[str, bytes]:
    """``a.zip``, then ``a-2.zip`` and so on."""
    stem, _, suffix = name.rpartition(".")
    return {name if number == 1 else f"{stem}-{number}.{suffix}": data for number, data in enumerate(parts, start=1)}


def is_part_of(name: str, other: str) -> bool:
    """Whether `named_parts` could give the name `other` for `name`."""
    stem, _, suffix = name.rpartition(".")
    return bool(re.fullmatch(rf"{re.escape(stem)}(-[1-9][0-9]{{0,2}})?\.{suffix}", other))


def gradebook_column(results: Results) -> str:
    """Moodle calls a new column of its gradebook by the header that it was imported from."""
    return f"{results.name[:_LONGEST_NAME]} (mechbank)" if results.name else _OUT_OF_100


def gradebook_rows(results: Results) -> list[Sequence[Cell]]:
    """Empty where nobody can be matched. A blank cell would erase a grade, and a blank email refuse the whole file,
    so only those who handed in answers and can be matched have a row."""
    ready = [(marks.homework.student, marks) for marks in results.final_marks]
    by_email = any(student.email for student, _ in ready)
    # Scripts read "Out of 100", so a named column stands beside it.
    columns = list(dict.fromkeys((_OUT_OF_100, gradebook_column(results))))
    rows: list[Sequence[Cell]] = [
        (key, student.name, round(marks.score, 2), *[mark_out_of(marks, 100)] * len(columns))
        for student, marks in ready
        if (key := student.email if by_email else student.number)
    ]
    return rows and [("Email address" if by_email else "ID number", "Name", "Score", *columns), *rows]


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
        row = worksheet.rows[results.participants[student]]
        cells = [*map(clean, row.cells), *[""] * last]
        if (dated := table.columns.get("graded_on")) is not None:
            cells[dated] = _date_for_upload(row, student not in results.unchanged)
        yield [grade if index == table.columns["grade"] else cells[index] for index in kept]


def _date_for_upload(row: WorksheetRow, is_new_grade: bool) -> str:
    """Moodle silently skips a row if its own record of the grade is later than this date.

    It is in ISO form, because Moodle cannot read back its own Ukrainian dates.
    """
    if row.graded_on and is_new_grade:
        # Moodle prints the date in the teacher's time zone, and reads it in the server's unless it names one. Neither
        # is known here, so it names the zone that makes it latest. A change on a later day is still protected.
        return f"{_iso(row.graded_on)} {_LAST_TIME_ZONE}"
    if row.graded_on:
        return _iso(row.graded_on)
    if row.submitted_on and row.cell("graded_on") == "-":
        # There is no record yet. Uploading the feedback first makes one, which Moodle dates as the submission.
        return _iso(row.submitted_on)
    return row.cell("graded_on")


def _iso(moment: tuple[int, ...]) -> str:
    return "{:04}-{:02}-{:02} {:02}:{:02}".format(*moment)
