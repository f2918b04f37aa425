from __future__ import annotations

from pathlib import Path

import click

from mechbank.cli.common import finish_with, show_progress

MOST_DRAWN = 100_000


@click.command(epilog="Example: mechbank check my-tasks")
@click.argument("places", nargs=-1, metavar="[PATH]...")
@click.option(
    "-n",
    "count",
    type=click.IntRange(1, MOST_DRAWN),
    metavar="N",
    default=1000,
    show_default=True,
    help="Variants to draw.",
)
@click.option("--seed", metavar="S", default="1", show_default=True, help="The seed to draw them with.")
def command(places: tuple[str, ...], count: int, seed: str) -> None:
    """Try your own tasks and questions before students see them.

    Solves each table variant and many drawn ones, and marks each key as a submission. PATH is a file, a folder or a
    built-in task. With none: this folder if it has .yaml files, or else all the built-in tasks.
    """
    from mechbank.jobs.check import check

    here = ["."] if any(Path().glob("[!.]*.y*ml")) else []
    finish_with(check(places or here, count=count, seed=seed, progress=show_progress))
