from __future__ import annotations

import json
from typing import TYPE_CHECKING

import click

from mechbank.cli.common import json_option, language_option

if TYPE_CHECKING:
    from mechbank.language import Language


@click.command(epilog="Example: mechbank tasks tdatu --lang en")
@click.argument("names", nargs=-1, metavar="[MANUAL|FOLDER]...")
@json_option
@language_option
def command(names: tuple[str, ...], as_json: bool, lang: Language) -> None:
    """List the tasks, with the number of table variants of each."""
    from mechbank.exporters.plain import aligned
    from mechbank.variants.catalogue import built_in_files, find_tasks

    tasks = [(task.id, task.title[lang], len(task.table)) for task in find_tasks(names or built_in_files())]
    if as_json:
        click.echo(json.dumps([dict(zip(("id", "title", "variants"), task, strict=True)) for task in tasks], indent=1))
    else:
        rows = [(task_id, str(count or "-"), title) for task_id, title, count in tasks]
        click.echo(aligned([("Task", "Table", "Title"), *rows], right=[1]))
