"""From submitted files to a class's marks."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from mechbank.exporters.mark_tables import detail_rows, summary_rows
from mechbank.exporters.saving import refuse_to_replace, save
from mechbank.exporters.spreadsheets import csv_bytes
from mechbank.generators.assignment_file import read_assignment
from mechbank.grading.marking import mark
from mechbank.grading.marks import ClassMarks
from mechbank.grading.sheets import fill_sheets
from mechbank.grading.submissions import Entry, read_submission
from mechbank.inputs.errors import MechbankError


def grade(folder: str | Path, submissions: Sequence[str | Path]) -> ClassMarks:
    """Mark the submitted files against the assignment in `folder`. Nothing is written."""
    assignment = read_assignment(Path(folder))
    entries: list[Entry] = []
    unread: list[MechbankError] = []
    for path in submissions:
        try:
            entries += read_submission(Path(path))
        except MechbankError as error:
            unread.append(error)
    if unread and len(unread) == len(submissions):
        raise unread[0]
    sheets, problems = fill_sheets(assignment, entries)
    return ClassMarks(tuple(mark(sheets)), (*assignment.warnings, *map(str, unread), *problems))


def save_marks(marks: ClassMarks, output: Path, inputs: Sequence[Path] = ()) -> list[Path]:
    """`output` is a folder, or a .csv file for the marks alone."""
    tables = {output: summary_rows}
    if output.suffix.lower() != ".csv":
        tables = {output / "marks.csv": summary_rows, output / "details.csv": detail_rows}
    for path in tables:
        refuse_to_replace(path, inputs)
    return [save(path, csv_bytes(rows(marks))) for path, rows in tables.items()]
