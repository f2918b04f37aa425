"""The jobs whose results a program gets as plain data, the same that ``--json`` prints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Literal

from mechbank.jobs.solve import DEFAULT_SEED, Selection, select
from mechbank.jobs.sound_tasks import require_read_as_meant
from mechbank.variants.catalogue import find_tasks
from mechbank.variants.records import givens_and_answers


def solve(
    task: str | Path,
    *,
    variant: str | int | None = None,
    whole_table: bool = False,
    count: int | None = None,
    seed: str | int = DEFAULT_SEED,
    givens: Mapping[str, str | float] | None = None,
) -> list[dict[str, Any]]:
    """The givens and answers of one table variant, all of them, or `count` drawn ones. `givens` changes some."""
    selection = Selection(None if variant is None else str(variant), whole_table, count, str(seed))
    solved: list[dict[str, Any]] = []
    for each in find_tasks([task]):
        variants, _ = select(each, selection, givens)
        require_read_as_meant(each, variants)
        solved += map(givens_and_answers, variants)
    return solved


def grade(
    folder: str | Path,
    submissions: Sequence[str | Path],
    *,
    policy: str | Path | None = None,
    corrections: Sequence[str | Path] = (),
    attempt: Literal["best", "first", "last"] | None = None,
) -> dict[str, Any]:
    """Mark the submitted files against the assignment in `folder`, or a quiz's record.

    Nothing is written, but that a stage of a task keeps its answers for the next.
    """
    from mechbank.jobs import grade as job

    return job.grade(folder, submissions, policy=policy, corrections=corrections, attempt=attempt).as_json()
