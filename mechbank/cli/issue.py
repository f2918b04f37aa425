from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from mechbank.cli.common import PATH, finish_with, show_progress, start_helper
from mechbank.cli.issue_options import labs_and_selftest_options, seed_option, sheet_language_option, solutions_option
from mechbank.cli.quiz_options import TakesDates, quiz_options


@click.command(cls=TakesDates, epilog="Example: mechbank issue participants.csv --task tdatu/bar -o homework1")
@click.argument("roster", type=PATH)
@click.argument("more_tasks", nargs=-1, metavar="")
@click.option(
    "--task",
    "tasks",
    multiple=True,
    metavar="TASK",
    help="An id from 'mechbank tasks', a whole manual, or your own file or folder; may be repeated.",
)
@click.option(
    "--only",
    multiple=True,
    metavar="PART|GROUP",
    help="Ask only this part (II) or group of answers (reactions, II.Q); may be repeated. TASK:NAME is for one task. "
    "An unknown name is answered with a list of them all.",
)
@click.option(
    "--after",
    type=PATH,
    metavar="DIR",
    help="The folder of the stage before. Students keep their variants, and are marked from their choices there.",
)
@click.option("-o", "--output", "folder", type=PATH, required=True, metavar="DIR", help="The assignment's folder.")
@seed_option
@click.option(
    "--from-table", is_flag=True, help="Hand out table variants, by the roster's variant or ID number column."
)
@click.option("--sheets/--no-sheets", default=True, help="Whether to write the PDF files and the answer forms.")
@solutions_option
@click.option("--skip", multiple=True, metavar="PERSON", help="Leave out this email or name, such as your own.")
@labs_and_selftest_options
@click.option("--mbz", is_flag=True, help="Also write a Moodle quiz for each student, which only that student sees.")
@quiz_options
@sheet_language_option
def command(roster: Path, more_tasks: tuple[str, ...], tasks: tuple[str, ...], folder: Path, **options: Any) -> None:
    """Give each student of a roster a personal variant.

    ROSTER is a Moodle assignment's grading worksheet, Moodle's participants download, or any table with names or
    emails. Give students the files in sheets/ and forms/, upload moodle-sheets.zip (written for a worksheet), or print
    print.pdf; the rest of the folder is for you. Run it again with a longer roster to add late students.
    """
    start_helper("mechbank.jobs.issue")
    from mechbank.jobs.issue import issue

    finish_with(issue(roster, [*tasks, *more_tasks], folder, progress=show_progress, **options))
