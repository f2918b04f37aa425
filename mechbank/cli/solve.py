from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechbank.cli.common import PATH, finish, json_option, language_option, selection_options, tell
from mechbank.language.teacher import tr

if TYPE_CHECKING:
    from mechbank.language import Language


def _changes(context: click.Context, option: click.Parameter, settings: tuple[str, ...]) -> dict[str, str]:
    pairs = [setting.partition("=") for setting in settings]
    if not all(name.strip() and value.strip() for name, _, value in pairs):
        raise click.BadParameter(tr("write it as NAME=VALUE, such as F=12"))
    return {name.strip(): value for name, _, value in pairs}


@click.command(epilog="Example: mechbank solve tdatu/bending --variant 37 --steps -o solution.pdf")
@click.argument("names", nargs=-1, required=True, metavar="TASK|FILE.yaml...")
@selection_options
@click.option("--set", "changes", multiple=True, metavar="NAME=VALUE", callback=_changes, help="Change a given.")
@click.option("--steps", is_flag=True, help="Show the worked solution; in a PDF, with the diagrams.")
@json_option
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write a .pdf, .csv, .xlsx, .json or .txt file.")
@language_option
def command(
    names: tuple[str, ...],
    variant: str | None,
    whole_table: bool,
    count: int | None,
    seed: str,
    changes: dict[str, str],
    steps: bool,
    as_json: bool,
    output: Path | None,
    lang: Language,
) -> None:
    """Solve variants of a task, or a beam, bar or shaft from a file.

    TASK is an id from 'mechbank tasks'. With no --variant, --all or -n, the table's first variant is solved, or one is
    drawn.
    """
    from mechbank.jobs.solve import Selection, answers_json, answers_text, save_answers, select
    from mechbank.jobs.sound_tasks import require_read_as_meant
    from mechbank.variants.catalogue import find_tasks

    selection = Selection(variant, whole_table, count, seed)
    found = [select(task, selection, changes) for task in find_tasks(names)]
    for solved, _ in found:
        require_read_as_meant(solved[0].task, solved)
    variants = [variant for variants, _ in found for variant in variants]
    if output:
        tell(tr("Wrote {path}", path=save_answers(output, variants, lang, steps)))
    if as_json or not output:
        click.echo(answers_json(variants) if as_json else answers_text(variants, lang, steps))
    finish(warning for _, warnings in found for warning in warnings)
