from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import click

from mechbank.cli.common import PATH, finish_with, json_option, show_progress, start_helper


@click.command(epilog="Example: mechbank grade homework1 submissions.zip worksheet.csv")
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("submissions", nargs=-1, type=PATH, metavar="[SUBMISSION]...")
@click.option(
    "-o", "--output", type=PATH, metavar="OUT", help="A folder, or a .csv or .xlsx file.  [default: DIR/results]"
)
@click.option("--policy", type=PATH, metavar="FILE", help="Weights, scale and credit.  [default: DIR/policy.yaml]")
@click.option(
    "--corrections",
    type=PATH,
    multiple=True,
    metavar="FILE",
    help="Your table of answers that replace those handed in.",
)
@click.option("--solutions", is_flag=True, help="Release the answers and worked solutions in the feedback.")
@click.option(
    "--feedback",
    type=click.Choice(["html", "pdf", "none"]),
    help="The format of students' feedback.  [default: html; none for over 500 students]",
)
@click.option("--regrade", is_flag=True, help="Replace grades that the Moodle worksheet already has.")
@click.option("--regrade-resubmitted", is_flag=True, help="Replace only the grades of work that was handed in again.")
@click.option("--drafts", is_flag=True, help="Give Moodle the marks of drafts too, which students did not submit.")
@click.option("--name", metavar="TEXT", help="For the new column in Moodle's gradebook.  [default: the quiz's name]")
@click.option(
    "--attempt",
    type=click.Choice(["best", "first", "last"]),
    help="Which attempt counts.  [default: best in a quiz; last in an online form]",
)
@json_option
def command(
    folder: Path,
    submissions: tuple[Path, ...],
    output: Path | None,
    solutions: bool,
    feedback: Any,
    as_json: bool,
    **options: Any,
) -> None:
    """Mark the answers to an assignment or a quiz.

    DIR is the folder that 'mechbank issue' wrote. A SUBMISSION is a class table, a student's own file, a folder or zip
    of those, or Moodle's 'Download all submissions' zip with its grading worksheet. With none, the work that the app
    has taken in, or that was fetched from Moodle, is marked.

    For a quiz, DIR is the .variants.json that 'mechbank export' wrote, and SUBMISSION is Moodle's Responses report.
    If the quiz has questions from several exports, give each one's .variants.json.
    """
    start_helper("mechbank.grading.marking.judging", "mechbank.jobs.hand_back", "xlsxwriter")
    from dataclasses import replace

    from mechbank.exporters.mark_tables import summary_text
    from mechbank.jobs.grade import default_output, grade, no_garbage_collection
    from mechbank.jobs.hand_back import hand_back
    from mechbank.jobs.inbox import work_folders

    submissions = submissions or tuple(work_folders(folder))
    if not submissions:
        raise click.MissingParameter(param_hint="'SUBMISSION...'", param_type="argument")
    with no_garbage_collection():
        results = grade(folder, submissions, output=output, **options)
        inputs = [*submissions, *options["corrections"], default_output(folder).with_name("key.csv")]
        output = output or default_output(folder)
        report = hand_back(
            results, output, solutions=solutions, feedback_as=feedback, inputs=inputs, progress=show_progress
        )
        click.echo(json.dumps(results.as_json()) if as_json else summary_text(results))
    finish_with(replace(report, warnings=(*results.warnings, *report.warnings)))
