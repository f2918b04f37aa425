from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from mechbank.cli.common import PATH, finish, finish_with, show_progress, tell
from mechbank.cli.issue_options import labs_and_selftest_options, seed_option, sheet_language_option, solutions_option
from mechbank.language.teacher import tr, tr_count

if TYPE_CHECKING:
    from mechbank.jobs.moodle.plan import ReturnPlan
    from mechbank.moodle.session import Session

_folder_argument = click.argument("folder", type=PATH, metavar="DIR")


@click.group(epilog="Example: mechbank moodle courses --site https://moodle.example.edu --username olena --remember")
def command() -> None:
    """Send, fetch and return homework over a connection to Moodle.

    The site's mobile web service must be on, and you must sign in to it with a password or have a token. Otherwise use
    'mechbank issue' and 'mechbank grade' with the files that Moodle gives.
    """


def _account_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for option in (
        click.option("--remember", is_flag=True, help="Keep the token in your own settings on this computer."),
        click.option("--token", envvar="MOODLE_TOKEN", show_envvar=True, default="", help="In place of a password."),
        click.option("--username", default="", metavar="NAME", help="Sign in; the password is asked for, and hidden."),
        click.option(
            "--site", envvar="MOODLE_URL", show_envvar=True, default="", metavar="URL", help="Your Moodle's address."
        ),
    ):
        command = option(command)
    return command


def _session(folder: Path | None, options: dict[str, Any]) -> Session:
    """Takes the account's options out of `options`. The session ends with the command."""
    from mechbank.jobs.moodle import account

    given, username, token, keeps = (options.pop(name) for name in ("site", "username", "token", "remember"))
    site = account.site_to_use(folder, given, "" if username else token)
    session = None
    if not username:
        session = account.with_token(site, token) if token else account.remembered(site)
    if session is None:
        username = username or _ask(tr("Your username at {site}", site=site))
        password = _ask(tr("Password of {username} at {site}", username=username, site=site), hidden=True)
        session = account.sign_in(site, username, password)
    click.get_current_context().call_on_close(session.close)
    if keeps:
        path = account.remember(session)
        tell(tr("The token is kept in {path}; 'mechbank moodle forget' deletes it.", path=path))
    return session


def _ask(question: str, hidden: bool = False) -> str:
    from mechbank.inputs.errors import MechbankError

    try:
        return str(click.prompt(question, hide_input=hidden, err=True))
    except click.Abort:
        raise MechbankError(tr("not signed in; a script can give a token in MOODLE_TOKEN")) from None


@command.command(epilog="Example: mechbank moodle courses --site https://moodle.example.edu --username olena")
@_account_options
def courses(**options: Any) -> None:
    """List your courses and their assignments."""
    from mechbank.jobs.moodle.classes import list_courses

    session = _session(None, options)
    found = list_courses(session)
    for course in found:
        click.echo(course.name)
        for activity in course.activities:
            about = activity.obstacle or tr("out of {maximum}", maximum=f"{activity.maximum:g}")
            click.echo(f"{activity.id:>8}  {activity.name}  ({about})")
        if not course.activities:
            click.echo(" " * 10 + tr("no assignments; add one in Moodle"))
    if found:
        tell(tr("To send homework: mechbank moodle send DIR --assignment NUMBER --task TASK"))
    else:
        tell(tr("{name} teaches no course on this site.", name=session.user_name))


@command.command(epilog="Example: mechbank moodle send homework1 --assignment 412 --task tdatu/bar")
@_folder_argument
@click.option("--assignment", default="", metavar="A", help="In Moodle: its number, its name or its page's address.")
@click.option("--group", "groups", multiple=True, metavar="NAME", help="Only this group; may be repeated.")
@click.option("--skip", multiple=True, metavar="PERSON", help="Leave out this email or name, now and later.")
@click.option("--add", multiple=True, metavar="PERSON", help="Take back an earlier --skip.")
@click.option("--task", "tasks", multiple=True, metavar="TASK", help="As for 'mechbank issue'; may be repeated.")
@click.option("--only", multiple=True, metavar="PART|GROUP", help="Ask only this part or group; may be repeated.")
@seed_option
@click.option("--from-table", is_flag=True, help="Hand out the manual's table variants.")
@solutions_option
@labs_and_selftest_options
@sheet_language_option
@_account_options
def send(
    folder: Path, assignment: str, groups: tuple[str, ...], skip: tuple[str, ...], add: tuple[str, ...], **options: Any
) -> None:
    """Give each student their sheet and form.

    The class is taken from the course, without teachers or suspended students. A new DIR needs --assignment and --task.
    Run it again with DIR alone to add late students.
    """
    from mechbank.jobs.moodle.classes import find_activity, read_class
    from mechbank.jobs.moodle.send import WorkToSend, send

    session = _session(folder, options)
    roster = read_class(session, find_activity(session, assignment, folder), folder, show_progress)
    if groups:
        roster = roster.in_groups(groups)
    roster = roster.without(skip).with_again(add)
    finish_with(send(session, folder, roster, WorkToSend(**options), show_progress).report)


@command.command(epilog="Example: mechbank moodle fetch homework1")
@_folder_argument
@_account_options
def fetch(folder: Path, **options: Any) -> None:
    """Download the submissions, and show their status."""
    from mechbank.exporters.columns import aligned
    from mechbank.jobs.moodle.fetch import fetch

    arrivals = fetch(_session(folder, options), folder, show_progress)
    rows = [(own.student.name, own.student.id, str(len(own.files) or ""), own.words) for own in arrivals.students]
    click.echo(aligned([(tr("Name"), tr("Student"), tr("Files"), tr("Status")), *rows], right=[2]))
    finish_with(arrivals.report)


@command.command("return", epilog="Example: mechbank moodle return homework1")
@_folder_argument
@click.option("--yes", is_flag=True, help="Write without asking.")
@click.option("--policy", type=PATH, metavar="FILE", help="Weights, scale and credit.  [default: DIR/policy.yaml]")
@click.option("--corrections", type=PATH, multiple=True, metavar="FILE", help="As for 'mechbank grade'.")
@click.option("--solutions", is_flag=True, help="Release the answers and worked solutions in the feedback.")
@click.option(
    "--feedback", type=click.Choice(["html", "pdf", "none"]), default="html", show_default=True, help="Its format."
)
@click.option("--regrade", is_flag=True, help="Also replace grades that were set by hand in Moodle.")
@click.option("--drafts", is_flag=True, help="Also grade drafts that were never submitted.")
@click.option("--unsettled", is_flag=True, help="Also grade work of which something could not be read.")
@_account_options
def give_back(folder: Path, yes: bool, **options: Any) -> None:
    """Mark what was fetched, and return grades and feedback.

    It shows what will change and asks before it writes. No comment or file is erased. After a broken connection, run it
    again.
    """
    from mechbank.jobs.moodle.give_back import give_back
    from mechbank.jobs.moodle.plan import Choices, plan_return

    session = _session(folder, options)
    plan = plan_return(session, folder, Choices(**options), show_progress)
    click.echo(_plan_text(plan))
    if not plan.writes:
        tell(tr("There is nothing to write to Moodle."))
        finish(plan.warnings)
    tell(*(tr("Warning: {warning}", warning=warning) for warning in plan.warnings))
    if not yes and not _agrees(plan):
        tell(tr("Nothing was written."))
        click.get_current_context().exit(2)
    report = give_back(session, plan, show_progress).report
    tell(*report.notes)
    if plan.warnings and not report.warnings:
        click.get_current_context().exit(1)
    finish(report.warnings)


def _plan_text(plan: ReturnPlan) -> str:
    from mechbank.exporters.columns import aligned

    def shown(grade: float | None) -> str:
        return "" if grade is None else f"{grade:g}"

    mark = tr("Mark of {maximum}", maximum=shown(plan.activity.maximum))
    rows = [
        (own.student.name, own.student.id, shown(own.present), shown(own.grade), own.outcome.words)
        for own in plan.changes
    ]
    return aligned([(tr("Name"), tr("Student"), tr("In Moodle"), mark, ""), *rows], right=[2, 3])


def _agrees(plan: ReturnPlan) -> bool:
    question = tr_count(
        "Write to '{name}' for {count} student? Type yes or no",
        "Write to '{name}' for {count} students? Type yes or no",
        len(plan.writes),
        name=plan.activity.name,
    )
    try:
        answer = click.prompt(question, default="", show_default=False, err=True)
    except click.Abort:
        return False
    return answer.strip().casefold() in ("y", "yes", "т", "так")


@command.command()
def forget() -> None:
    """Delete the tokens that --remember kept."""
    from mechbank.jobs.moodle.account import forget

    tell(tr("The kept tokens are deleted.") if forget() else tr("No token was kept."))
