from __future__ import annotations

from pathlib import Path

import click

from mechbank.cli.common import PATH, tell
from mechbank.language.teacher import tr


@click.command(epilog="Example: mechbank app")
@click.argument("folder", type=PATH, required=False)
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", help="The port on this computer; 0 is any free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(folder: Path | None, port: int | None, no_browser: bool) -> None:
    """Do everything in a browser.

    FOLDER holds your assignments and quizzes; it is 'mechbank' in your Documents unless you name another.
    """
    from mechbank.app.server import serve
    from mechbank.jobs.workspace import default_folder

    def started(address: str) -> None:
        click.echo(address)
        tell(tr("mechbank is running at the address above. Keep this window open while you work; Ctrl-C stops it."))

    serve(folder or default_folder(), port, not no_browser, started)
