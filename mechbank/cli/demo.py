from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechbank.cli.common import PATH, finish_with, language_option, show_progress, start_helper

if TYPE_CHECKING:
    from mechbank.language import Language


@click.command(epilog="Example: mechbank demo")
@click.argument("folder", type=PATH, metavar="[DIR]", required=False)
@language_option
def command(folder: Path | None, lang: Language) -> None:
    """Run the whole cycle on an invented class of 30.

    Issues variants, exports a Moodle quiz, invents the students' answers and marks them, in DIR or in mechbank-demo.
    """
    start_helper("mechbank.jobs.demo")
    from mechbank.exporters.mark_tables import summary_text
    from mechbank.jobs.demo import demo

    marks, report = demo(folder, lang, show_progress)
    click.echo(summary_text(marks))
    finish_with(report)
