from __future__ import annotations

from pathlib import Path

import click

from mechbank.cli.common import PATH, finish_with


@click.command(epilog="Example: mechbank init my-tasks")
@click.argument("folder", type=PATH, metavar="DIR")
def command(folder: Path) -> None:
    """Start a folder for your own tasks, with commented examples."""
    from mechbank.jobs.init import init

    finish_with(init(folder))
