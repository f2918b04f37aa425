from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechbank.cli.common import PATH, json_option, tell
from mechbank.language.teacher import tr

if TYPE_CHECKING:
    from mechbank.grading.decisions import Decision
    from mechbank.jobs.decide import Decider

_task_option = click.option("--task", default="", metavar="TASK", help="Where the assignment has several.")
_comment_option = click.option("--comment", default="", metavar="TEXT", help="The student reads it in the feedback.")
# So that a negative answer is not taken for an option.
_TAKES_MINUS = {"ignore_unknown_options": True}


@click.group(epilog="Example: mechbank decide homework1 points ivan@example.com drawings 4/5")
@click.argument("folder", type=PATH, metavar="DIR")
def command(folder: Path) -> None:
    """Settle what grading left to you.

    A decision is stored in DIR, the folder that 'mechbank issue' wrote, and every later 'mechbank grade' honours it.
    A STUDENT is an email, a number or a name.
    """


def _decider() -> Decider:
    from mechbank.jobs.decide import Decider

    group = click.get_current_context().parent
    assert group
    return Decider(group.params["folder"])


def _stored(decision: Decision) -> None:
    from mechbank.jobs.decide import describe

    tell(
        tr("Stored: {decision}.", decision=describe(decision)),
        tr("Run 'mechbank grade' again to see the marks with it."),
    )


@command.command("file")
@click.argument("file", type=PATH)
@click.argument("student")
def give_file(file: Path, student: str) -> None:
    """FILE is this student's. It may be in a zip: work.zip/1.txt."""
    _stored(_decider().give_file(file, student))


@command.command("name")
@click.argument("name")
@click.argument("student")
def give_name(name: str, student: str) -> None:
    """NAME, wherever a file has it, means this student."""
    _stored(_decider().give_name(name, student))


@command.command(context_settings=_TAKES_MINUS)
@click.argument("student")
@click.argument("quantity")
@click.argument("value")
@_task_option
def answer(student: str, quantity: str, value: str, task: str) -> None:
    """VALUE stands in place of what was handed in, and is marked."""
    _stored(_decider().correct(student, quantity, value, task))


@command.command()
@click.argument("student")
@click.argument("quantity")
@click.argument("verdict", type=click.Choice(["right", "carried", "wrong"]))
@_task_option
@_comment_option
def verdict(student: str, quantity: str, verdict: str, task: str, comment: str) -> None:
    """Overrule one answer's verdict."""
    _stored(_decider().overrule(student, quantity, verdict, task, comment))


@command.command()
@click.argument("student", required=False)
@_task_option
@click.option("--problem", metavar="ID", help="A problem that needs nothing, by its id in the report.")
def dismiss(student: str | None, task: str, problem: str | None) -> None:
    """Mark a task as if it had no flag."""
    if student and not problem:
        _stored(_decider().dismiss_flags(student, task))
    elif problem and not student:
        _stored(_decider().dismiss_problem(problem))
    else:
        raise click.UsageError(tr("give either a STUDENT or --problem ID"))


@command.command(context_settings=_TAKES_MINUS)
@click.argument("student")
@click.argument("title")
@click.argument("points")
@_comment_option
def points(student: str, title: str, points: str, comment: str) -> None:
    """Add POINTS, such as 4/5, for TITLE, such as drawings."""
    _stored(_decider().add_points(student, title, points, comment))


@command.command()
@click.argument("student")
@click.argument("text")
def comment(student: str, text: str) -> None:
    """Add a comment to the student's feedback."""
    _stored(_decider().comment(student, text))


@command.command("leave-out")
@click.argument("student")
def leave_out(student: str) -> None:
    """Give no mark to someone who has left, or was added by mistake."""
    _stored(_decider().leave_out(student))


@command.command("list")
@json_option
def list_decisions(as_json: bool) -> None:
    """Show the decisions, numbered."""
    from mechbank.grading.decisions import as_record
    from mechbank.jobs.decide import describe

    decisions = _decider().decisions
    if as_json:
        click.echo(json.dumps([as_record(decision) for decision in decisions]))
        return
    lines = [f"{number}. {describe(decision)}" for number, decision in enumerate(decisions, start=1)]
    click.echo("\n".join(lines) or tr("There are no decisions yet."))


@command.command()
@click.argument("number", type=int)
def undo(number: int) -> None:
    """Take back the decision that 'list' shows under NUMBER."""
    from mechbank.jobs.decide import describe

    tell(tr("Taken back: {decision}.", decision=describe(_decider().undo(number))))
