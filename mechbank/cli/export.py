from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from mechbank.cli.common import PATH, finish_with, language_option, selection_options, show_progress, start_helper
from mechbank.cli.quiz_options import QUIZ_OPTIONS, TakesDates, quiz_options
from mechbank.cli.selftest import bank_options
from mechbank.language.teacher import tr


@click.command(cls=TakesDates, epilog="Example: mechbank export tdatu/bending -o bending.mbz --closes 25.12.2026 18:00")
@click.argument("names", nargs=-1, required=True, metavar="TASK...|bank")
@click.option("-o", "--output", type=PATH, required=True, metavar="FILE", help="A .mbz, .xml or .gift file.")
@click.option(
    "--as",
    "form",
    type=click.Choice(["calculated", "cloze", "numerical"]),
    help="The kind of question.  [default: cloze in .mbz, calculated in XML, numerical in GIFT]",
)
@selection_options
@click.option(
    "--schemes", type=int, metavar="K", help="Spread calculated variants over K schemes.  [default: 1 per 100]"
)
@quiz_options
@bank_options
@language_option
def command(
    names: tuple[str, ...], output: Path, topics: tuple[str, ...], question_files: tuple[Path, ...], **options: Any
) -> None:
    """Write a ready quiz for Moodle to restore (.mbz), or questions for it to import.

    TASK is an id from 'mechbank tasks', a whole manual, or your own file or folder.

    Cloze is one question a variant, with a field for each answer and the worked solution as feedback. Calculated and
    numerical are one question an answer. With no -n, --all or --variant, 30 variants are drawn (5 for numerical).
    'bank' exports the self-test questions; with -n, one drawn test of N. As a .mbz, each attempt draws
    its own N. 'bank:control' is the further questions, and 'bank:all' both.
    """
    if any(name == "bank" or name.startswith("bank:") for name in names):
        from mechbank.generators.quiz_settings import QuizOptions
        from mechbank.jobs.selftest import export_bank

        if len(names) > 1 or any(options[name] for name in ("form", "variant", "schemes")):
            raise click.UsageError(tr("export 'bank' by itself, without tasks, --as, --variant or --schemes"))
        drawing = {name: options[name] for name in ("lang", "count", "seed")}
        drawing["whole_bank"] = options["whole_table"]
        settings = QuizOptions(**{name: options[name] for name in QUIZ_OPTIONS})
        finish_with(export_bank(output, own=question_files, topics=topics, options=settings, name=names[0], **drawing))
    if topics or question_files:
        raise click.UsageError(tr("--topic and --questions go with 'export bank'"))
    start_helper("mechbank.jobs.export")
    from mechbank.jobs.export import export

    finish_with(export(names, output, progress=show_progress, **options))
