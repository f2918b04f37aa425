"""The settings of a ready quiz, which `export` and `issue` share."""

from __future__ import annotations

import click

from mechbank.cli.common import Command

QUIZ_OPTIONS = ("opens", "closes", "attempts", "practice", "points")
_DATED = ("--opens", "--closes")


class TakesDates(click.Command):
    """A command on which ``--closes 25.12.2026 18:00`` needs no quotes."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        from mechbank.inputs.deadlines import is_time_of_day

        joined: list[str] = []
        for argument in args:
            before, last = ["", "", *joined][-2:]
            follows_date = before in _DATED or ("=" in last and last.partition("=")[0] in _DATED)
            if follows_date and is_time_of_day(argument):
                joined[-1] += f" {argument}"
            else:
                joined.append(argument)
        return super().parse_args(ctx, joined)


def quiz_options(command: Command) -> Command:
    for option in (
        click.option("--points", type=int, metavar="P", help="A .mbz quiz's maximum grade.  [default: 10]"),
        click.option("--practice", is_flag=True, help="Three tries at each question, with hints."),
        click.option(
            "--attempts",
            type=int,
            metavar="N",
            help="Attempts at a .mbz quiz; 0 is no limit.  [default: 1; 0 with --practice]",
        ),
        click.option("--closes", metavar="T", help="When a .mbz quiz closes and shows solutions: 25.12.2026 18:00."),
        click.option("--opens", metavar="T", help="When a .mbz quiz opens, by this computer's clock."),
    ):
        command = option(command)
    return command
