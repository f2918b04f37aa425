"""Finding tasks by id, by their manual's short name, or by file."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.fields import read_yaml
from mechbank.variants.member_file import read_member
from mechbank.variants.task import Task
from mechbank.variants.task_file import read_task

YAML_SUFFIXES = (".yaml", ".yml")


@cache
def built_in_files() -> dict[str, Path]:
    """A file is named ``2-bar.yaml``: the number keeps the manual's order and is no part of the id."""
    files = sorted(Path(__file__).parent.glob("*/*.yaml"), key=lambda p: (p.parent.name, int(p.stem.partition("-")[0])))
    return {f"{file.parent.name}/{file.stem.partition('-')[2]}": file for file in files}


@cache
def built_in(task_id: str) -> Task:
    return read_task(task_id, read_yaml(built_in_files()[task_id]))


def find_tasks(names: Iterable[str | Path]) -> list[Task]:
    return list({task.id: task for name in names for task in _named(str(name))}.values())


def _named(name: str) -> list[Task]:
    if name.lower().endswith(YAML_SUFFIXES):
        file = read_yaml(Path(name))
        return [read_member(name, file) if "title" not in file else read_task(Path(name).stem, file)]
    wanted = name.replace("\\", "/").strip("/ ").lower()
    if ids := [task_id for task_id in built_in_files() if wanted in (task_id, task_id.partition("/")[0])]:
        return [built_in(task_id) for task_id in ids]
    same_end = [task_id for task_id in built_in_files() if task_id.endswith(f"/{wanted}")]
    hint = f"did you mean {' or '.join(same_end)}?" if same_end else choices_hint(wanted, built_in_files())
    raise MechbankError(f"there is no task '{name}'; {hint} ('mechbank tasks' lists them)")
