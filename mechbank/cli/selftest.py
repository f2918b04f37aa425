from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from mechbank.cli.common import PATH, Command, finish_with, language_option

TOPICS = "statics, tension, torsion, bending, drives, gears, reducers, shafts"
MORE_TOPICS = "diagrams, deflections, strength, linkages, gear-cutting, joints, bearings, labs"


def bank_options(command: Command) -> Command:
    """Which questions there are to draw from."""
    topic = click.option(
        "--topic",
        "topics",
        multiple=True,
        metavar="T",
        help=f"Only this topic; may be repeated. One of: {TOPICS}; in bank:control also {MORE_TOPICS}; "
        "or your own topic, category or question file.",
    )
    files = click.option(
        "--questions",
        "question_files",
        multiple=True,
        type=PATH,
        metavar="FILE",
        help="Your own questions, in YAML, GIFT, Moodle XML or Aiken; may be repeated.",
    )
    return topic(files(command))


bank_choice = click.option(
    "--bank",
    metavar="NAME",
    help="bank (the 120 questions), bank:control (the further ones) or bank:all.  [default: bank]",
)


@click.command(epilog="Example: mechbank selftest -o tickets.pdf -n 10 --tickets 30 --topic statics")
@click.option("-o", "--output", type=PATH, required=True, metavar="FILE", help="FILE.html or FILE.pdf.")
@click.option("-n", "count", type=int, metavar="N", help="Questions in a test.  [default: 20]")
@click.option("--all", "whole_bank", is_flag=True, help="Every question, in order, for study or proofreading.")
@bank_choice
@bank_options
@click.option("--tickets", type=int, default=1, show_default=True, metavar="K", help="How many different tests.")
@click.option("--seed", metavar="S", help="The same seed gives the same tests.  [default: a fresh one]")
@click.option("--old-draw", is_flag=True, help="Draw as the first release did, for the key of tickets with no code.")
@language_option
def command(output: Path, bank: str | None, **options: Any) -> None:
    """Draw a multiple-choice test from a bank of questions.

    FILE.html is one page that works offline, marks itself and explains. FILE.pdf holds tickets to print, and their
    key goes to FILE-key.pdf.
    """
    from mechbank.jobs.selftest import selftest

    finish_with(selftest(output, bank=bank or "bank", **options))
