"""The options and the reporting that several commands share."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from mechbank.language.teacher import speaking, tr

if TYPE_CHECKING:
    from mechbank.jobs.report import Report

Command = TypeVar("Command", bound=Callable[..., Any])
PATH = click.Path(path_type=Path)
LANGUAGE = click.Choice(["uk", "en"])
language_option = click.option(
    "--lang", type=LANGUAGE, default="uk", show_default=True, help="The language of all that students read."
)


def _in_english(context: click.Context, option: click.Parameter, as_json: bool) -> bool:
    """Scripts read JSON, so its words do not change with the teacher's language."""
    if as_json:
        context.with_resource(speaking("en"))
    return as_json


json_option = click.option("--json", "as_json", is_flag=True, callback=_in_english, help="Print JSON, for scripts.")


def start_helper(*modules: str) -> None:
    """Call this before importing a long job, and the second core's process loads it at the same time."""
    from mechbank.processes.second_core import second_core

    click.get_current_context().with_resource(second_core(*modules))


def selection_options(command: Command) -> Command:
    for option in (
        click.option(
            "--seed", metavar="S", default="1", show_default=True, help="The same seed draws the same variants."
        ),
        click.option("-n", "count", type=int, metavar="N", help="Draw N new variants."),
        click.option("--all", "whole_table", is_flag=True, help="Every variant of the manual's table."),
        click.option("--variant", metavar="V", help="One table variant; in tdatu, 37 is scheme 3, row 7."),
    ):
        command = option(command)
    return command


def tell(*lines: str) -> None:
    for line in lines:
        click.echo(line, err=True)


def show_progress(doing: str, done: int, total: int) -> None:
    if sys.stderr.isatty():
        counted = f" {done}/{total}" if total > 1 else ""
        click.echo(f"{doing}{counted} ...".ljust(40) + "\r", nl=False, err=True)
    elif done == 0:
        tell(f"{doing} ...")


def finish(warnings: Iterable[str]) -> None:
    lines = [tr("Warning: {warning}", warning=warning) for warning in warnings]
    tell(*lines)
    click.get_current_context().exit(1 if lines else 0)


def finish_with(report: Report) -> None:
    tell(*(tr("Wrote {path}", path=path).ljust(40 * sys.stderr.isatty()) for path in report.files), *report.notes)
    finish(report.warnings)
