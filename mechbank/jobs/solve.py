"""Choosing variants of tasks, and saving their answers."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.language import Language
from mechbank.language.teacher import tr, tr_count
from mechbank.variants.records import givens_and_answers
from mechbank.variants.task import Changes, Task, Variant

DEFAULT_SEED = "1"
MOST_VARIANTS = 100_000


@dataclass(frozen=True)
class Selection:
    """Which variants are wanted. With nothing set: the table's first, or one drawn variant."""

    variant: str | None = None
    whole_table: bool = False
    count: int | None = None
    seed: str = DEFAULT_SEED

    def __post_init__(self) -> None:
        if (self.variant is not None) + self.whole_table + (self.count is not None) > 1:
            raise MechbankError(tr("choose one of --variant, --all and -n"))
        if self.count is not None and not 1 <= self.count <= MOST_VARIANTS:
            raise MechbankError(tr("-n takes a number from 1 to {limit}", limit=MOST_VARIANTS))


def select(task: Task, selection: Selection, changes: Changes | None = None) -> tuple[list[Variant], list[str]]:
    """The variants, and what the teacher should know about them."""
    if selection.variant is not None:
        return [task.table_variant(selection.variant, changes)], []
    if selection.whole_table:
        if not task.table:
            raise MechbankError(tr("this task has no variant table; draw variants with -n 30"), task.id)
        return task.table_variants(changes), []
    if selection.count is None and task.table:
        return [task.table_variant(next(iter(task.table)), changes)], []
    from mechbank.generators.assigning import assign_variants  # here, so that solving a table's variant starts sooner

    assigned = assign_variants(task, selection.seed, map(str, range(selection.count or 1)))
    variants = list(assigned.variants.values())
    warning = tr_count(
        "{task} has too few different variants: {count} of {total} is much like another",
        "{task} has too few different variants: {count} of {total} are much like another",
        assigned.alike,
        task=task.id,
        total=len(variants),
    )
    if changes:
        variants = task.solve([variant.setting for variant in variants], changes)
    return variants, [warning] if assigned.alike else []


def answers_json(variants: Sequence[Variant]) -> str:
    return "[\n" + ",\n".join(json.dumps(givens_and_answers(variant)) for variant in variants) + "\n]"


def answers_text(variants: Sequence[Variant], lang: Language, steps: bool) -> str:
    from mechbank.exporters.console import variant_text

    return "\n\n".join(variant_text(variant, lang, steps) for variant in variants)


def save_answers(path: Path, variants: Sequence[Variant], lang: Language, steps: bool) -> Path:
    from mechbank.exporters.handouts import answer_key_rows, solved_chapter
    from mechbank.exporters.pdf import pdf
    from mechbank.exporters.saving import save
    from mechbank.exporters.spreadsheets import table_bytes
    from mechbank.jobs.outputs import spare_assignment

    spare_assignment(path)
    match path.suffix.lower():
        case ".csv" | ".xlsx":
            return save(path, table_bytes(path, answer_key_rows(variants), "key"))
        case ".pdf":
            chapters = [solved_chapter(variant, lang, steps) for variant in variants]
            return save(path, pdf(variants[0].task.title[lang], chapters, lang))
        case ".json":
            return save(path, f"{answers_json(variants)}\n".encode())
        case ".txt":
            return save(path, f"{answers_text(variants, lang, steps)}\n".encode())
    raise MechbankError(tr("answers are written as .csv, .xlsx, .json, .txt or .pdf"), str(path))
