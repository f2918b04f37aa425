"""The options that `issue` and `moodle send` share."""

from __future__ import annotations

import click

from mechbank.cli.common import LANGUAGE, Command
from mechbank.cli.selftest import bank_choice, bank_options

seed_option = click.option("--seed", metavar="S", help="The same seed gives the same variants.  [default: a fresh one]")
solutions_option = click.option(
    "--solutions", is_flag=True, help="Put the worked solutions in the teacher's key, which makes it long."
)
sheet_language_option = click.option(
    "--lang", type=LANGUAGE, help="The language of all that students read.  [default: uk]"
)
"""With no default of its own, so that a late student gets the language of the rest."""


def labs_and_selftest_options(command: Command) -> Command:
    for option in (
        bank_options,
        bank_choice,
        click.option(
            "--selftest", type=int, default=0, metavar="N", help="Add a personal test of N questions from the bank."
        ),
        click.option("--simulate-readings", is_flag=True, help="For distance students: supply the labs' readings."),
    ):
        command = option(command)
    return command
