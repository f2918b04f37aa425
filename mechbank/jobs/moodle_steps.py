"""What the teacher is told to do in Moodle with the files. The names of menus are those of Moodle 4.4 and 5.0."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from mechbank.exporters.moodle.files import LARGEST_FILE
from mechbank.language.teacher import tr, tr_count

if TYPE_CHECKING:
    from mechbank.grading.results import Results


def assignment_steps(zips: Sequence[str], worksheets: Sequence[str] = (), new_grades: int = 0) -> Iterator[str]:
    """The files are given by name. `new_grades` is how many grades the worksheets will set."""
    if not zips and not worksheets:
        return
    yield tr(
        "In the Moodle assignment open Submissions > Actions (up to Moodle 4.4: View all submissions > Grading "
        "action). If there is a group menu, choose 'All participants' first: Moodle silently skips the other groups."
    )
    if worksheets and new_grades:
        yield tr_count(
            "Choose 'Upload grading worksheet' and give it {files}. Moodle must list {count} grade to set.",
            "Choose 'Upload grading worksheet' and give it {files}. Moodle must list {count} grades to set.",
            new_grades,
            files=_in_turn(worksheets),
        )
        yield tr(
            "If it lists fewer, upload again with 'Allow updating records that have been modified more recently in "
            "Moodle than in the spreadsheet' ticked. That also replaces grades that you changed after the download."
        )
    elif worksheets:
        yield tr("Moodle has these grades already, so the worksheet need not be uploaded.")
    if zips:
        yield tr(
            "Choose 'Upload feedback files in a zip' (up to 4.4: 'Upload multiple feedback files in a zip') "
            "and give it {files}.",
            files=_in_turn(zips),
        )


def question_bank_steps() -> str:
    return tr(
        "In Moodle 5.x the import is under More > Question banks: open a bank, or press 'Create default question "
        "bank'. In the quiz's Add dialog, press 'Switch bank' to reach it."
    )


def gradebook_steps(results: Results, gradebooks: Sequence[str]) -> Iterator[str]:
    from mechbank.exporters.moodle_uploads import gradebook_column  # here, so that `export` does not load the marker

    column = gradebook_column(results)
    yield tr(
        "To put the marks into Moodle, open Grades > Import > CSV file, give it {files}, and map '{column}' to "
        "'New grade item'. If an earlier import made such an item, delete that one.",
        files=_in_turn(gradebooks),
        column=column,
    )
    if len(gradebooks) > 1:
        yield tr("From the second file on, map it to the item that the first file made.")
    if not results.is_quiz:
        return
    yield tr(
        "The course total will then count the quiz twice. To count it once, open Grades > Gradebook setup and set the "
        "weight of the quiz itself to 0. '{column}' is out of 100: to keep the quiz's share of the total, edit that "
        "item, choose 'Rescale existing grades: Yes' and give it the quiz's maximum grade.",
        column=column,
    )
    if any(notice.kind in ("question_from_elsewhere", "question_of_other_export") for notice in results.notices):
        yield tr("The new column leaves out some questions (see the warnings). At weight 0 they will earn nothing.")


def too_large(sizes: Mapping[str, int]) -> Iterator[str]:
    """A warning for each upload that could not be split any further. `sizes` are in bytes, by file name."""
    for name, size in sizes.items():
        if size > LARGEST_FILE:
            yield tr("{file} holds one student's files of over 2 MB, which a stock Moodle refuses", file=name)


def _in_turn(names: Sequence[str]) -> str:
    if len(names) == 1:
        return names[0]
    return tr("{files}, one after another (Moodle takes 2 MB at a time)", files=", ".join(names))
