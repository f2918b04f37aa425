"""Finding tasks by id, by their manual's short name, or by file."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

from mechbank.inputs.errors import MechbankError, choices_hint, either
from mechbank.inputs.fields import Field, read_yaml
from mechbank.language.teacher import tr
from mechbank.variants.readers.composition import with_parts_resolved
from mechbank.variants.readers.member_file import read_member
from mechbank.variants.readers.task_file import read_task
from mechbank.variants.task import Task

YAML_SUFFIXES = (".yaml", ".yml")
_MANUALS = ("tdatu", "khpi", "techmech", "tntu", "ukrdazt", "course")
"""The last follows no manual: it has the topics of a course that the others leave out."""
ADDED_TO_MANUALS = ("techmech/project",)
"""Tasks that joined a manual after a release, and that older assignments of the whole manual therefore lack."""


@cache
def built_in_files() -> dict[str, Path]:
    """A file is named ``2-bar.yaml``: the number keeps the manual's order and is no part of the id."""
    files = sorted(Path(__file__).parent.glob("*/[0-9]*-*.yaml"), key=_catalogue_order)
    return {f"{file.parent.name}/{file.stem.partition('-')[2]}": file for file in files}


def _catalogue_order(file: Path) -> tuple[int, int]:
    return _MANUALS.index(file.parent.name), int(file.stem.partition("-")[0])


@cache
def built_in(task_id: str) -> Task:
    return read_task(task_id, _built_in_file(task_id))


def find_tasks(names: Iterable[str | Path] | Path) -> list[Task]:
    """Each name is a task's id, a manual's short name, a YAML file, or a folder of them."""
    found: dict[str, Task] = {}
    for task in (task for name in ([names] if isinstance(names, str | Path) else names) for task in _named(str(name))):
        if found.setdefault(task.id, task).definition.data != task.definition.data:
            raise MechbankError(
                tr("two different tasks are called '{task}'; rename one file", task=task.id), task.definition.source
            )
    return list(found.values())


def yaml_files(folder: Path) -> list[Path]:
    visible = (file for file in folder.rglob("*") if not any(p.startswith(".") for p in file.relative_to(folder).parts))
    return sorted(file for file in visible if file.suffix.lower() in YAML_SUFFIXES)


def is_task_file(file: Field) -> bool:
    """A teacher's folder may also hold questions and a marking policy."""
    if any(key in file for key in ("kind", "givens", "based_on", "steps", "schemes", "parts")):
        return True
    # A task with a misspelt field is to be refused, not passed over.
    return "title" in file and not any(key in file for key in ("topic", "questions", "change", "remove"))


def task_files(folder: Path) -> list[Path]:
    return [path for path in yaml_files(folder) if is_task_file(read_yaml(path))]


def read_definition(task_id: str, file: Field, folder: Path | None = None) -> Task:
    """`folder` is where a table's file is looked for. A stored task has none, and so never opens another file."""
    if "based_on" not in file and ("kind" in file or "loads" in file):
        return read_member(task_id, with_parts_resolved(file, _built_in_definition))
    file = _standing_alone(file)
    if folder:
        # Here, so that a built-in task does not load the readers of spreadsheets.
        from mechbank.variants.readers.table_file import with_table_inlined

        file = with_table_inlined(file, folder)
    return read_task(task_id, file)


def _standing_alone(file: Field) -> Field:
    """With all that it takes from built-in tasks written into it."""
    file = with_parts_resolved(file, _built_in_definition)
    return _over_its_base(file) if "based_on" in file else file


def _over_its_base(file: Field) -> Field:
    base = _built_in_definition(file["based_on"])
    # The built-in notes speak of the built-in schemes and table.
    left_out = {"note", "table_note"}
    # The further working is asked by the built-in text, of the built-in steps.
    if any(key in file for key in ("text", "member", "steps", "ask")):
        left_out |= {"ask_working", "ask_instead"}
    # A lab's procedure tells how to take the built-in readings.
    if any(key in file for key in ("text", "steps")):
        left_out.add("report")
    merged = file.over(replace(base, data={key: value for key, value in base.data.items() if key not in left_out}))
    del merged.data["based_on"]
    # The figures of the built-in solution draw the built-in steps.
    if "steps" in file and "figure" not in file and isinstance(figures := base.data.get("figure"), list):
        merged.data["figure"] = [figure for figure in figures if figure.get("in") != "solution"]
    if "givens" in file:
        merged.data["givens"] = file["givens"].over(base["givens"]).data
    return merged


def _built_in_definition(task_id: Field) -> Field:
    return _built_in_file(task_id.one_of(built_in_files()))


@cache
def _built_in_file(task_id: str) -> Field:
    return _standing_alone(read_yaml(built_in_files()[task_id]))


def _read_file(path: Path) -> Task:
    return read_definition(path.stem, read_yaml(path), path.parent)


def _named(name: str) -> list[Task]:
    if name.lower().endswith(YAML_SUFFIXES):
        return [_read_file(Path(name))]
    wanted = name.replace("\\", "/").strip("/ ").lower()
    if ids := [task_id for task_id in built_in_files() if wanted in (task_id, task_id.partition("/")[0])]:
        return [built_in(task_id) for task_id in ids]
    if name and Path(name).is_dir():
        if files := task_files(Path(name)):
            return [_read_file(path) for path in files]
        raise MechbankError(tr("this folder holds no task files (.yaml)"), name)
    if Path(name).is_file():
        raise MechbankError(tr("a task's file must end in .yaml; Notepad may have added .txt to its name"), name)
    same_end = [task_id for task_id in built_in_files() if task_id.endswith(f"/{wanted}")]
    same_end += [name + suffix for suffix in YAML_SUFFIXES if Path(name + suffix).is_file()]
    hint = tr("did you mean {names}?", names=either(same_end)) if same_end else choices_hint(wanted, built_in_files())
    raise MechbankError(tr("there is no task '{name}'; {hint} ('mechbank tasks' lists them)", name=name, hint=hint))
