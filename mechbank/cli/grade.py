from __future__ import annotations

import json
from pathlib import Path

import click

from mechbank.cli.common import PATH, finish, json_option, tell


@click.command(epilog="Example: mechbank grade homework1 homework1/answers.xlsx")
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("submissions", nargs=-1, required=True, type=PATH, metavar="SUBMISSION...")
@click.option("-o", "--output", type=PATH, metavar="OUT", help="A folder, or a .csv file.  [default: DIR/results]")
@json_option
def command(folder: Path, submissions: tuple[Path, ...], output: Path | None, as_json: bool) -> None:
    """Mark the answers to an assignment.

    DIR is the folder that 'mechbank issue' wrote.
    """
    from mechbank.exporters.mark_tables import summary_text
    from mechbank.jobs.grade import grade, save_marks

    marks = grade(folder, submissions)
    home = folder if folder.is_dir() else folder.parent
    written = save_marks(marks, output or home / "results", [*submissions, home / "key.csv"])
    click.echo(json.dumps(marks.as_json()) if as_json else summary_text(marks))
    tell(*(f"Wrote {path}" for path in written))
    finish(marks.problems)
