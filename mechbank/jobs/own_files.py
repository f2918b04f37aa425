"""A teacher's own tasks and questions, as they lie in one folder."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal

from mechbank.bank.catalogue import built_in_bank, is_question_file
from mechbank.bank.imported.formats import is_imported_file
from mechbank.exporters.saving import sole_writer, staged
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import read_yaml
from mechbank.jobs.browse import variant_of
from mechbank.jobs.inbox import Incoming, copy_within_limit
from mechbank.jobs.questions import chosen_bank
from mechbank.jobs.workspace import safe_path, visible_files
from mechbank.language import Language
from mechbank.language.teacher import teacher_language
from mechbank.variants.catalogue import YAML_SUFFIXES, find_tasks, is_task_file
from mechbank.variants.task import Task

_EARLIER = ".earlier"


@dataclass(frozen=True)
class OwnFile:
    path: Path
    kind: Literal["task", "questions", "other"]
    task: Task | None = None
    fault: str = ""
    """Why it cannot be read."""


def own_files(folder: Path) -> list[OwnFile]:
    paths = [path for path in visible_files(folder) if not path.is_symlink()]
    # A task may take its table from another file, so a change to any of them counts for all.
    state = tuple((path.name, path.stat().st_mtime_ns) for path in paths)
    return [_read(path, state, teacher_language()) for path in paths]


def question_files(folder: Path) -> list[Path]:
    """Those that can be used."""
    return [file.path for file in own_files(folder) if file.kind == "questions" and not file.fault]


def add_own_files(folder: Path, files: Iterable[Incoming]) -> list[Path]:
    """A file replaces its earlier version, which is kept in a hidden folder."""
    names = []
    with sole_writer(folder), staged(folder, last="") as draft:
        for name, content in files:
            names.append(safe_path(name).name)
            copy_within_limit(content, draft / names[-1], names[-1])
        for name in names:
            if (folder / name).is_file():
                put_away(folder / name)
    return [folder / name for name in names]


def put_away(path: Path) -> None:
    with sole_writer(path.parent):
        (path.parent / _EARLIER).mkdir(exist_ok=True)
        path.replace(path.parent / _EARLIER / f"{path.stem}-{path.stat().st_mtime_ns}{path.suffix}")


@lru_cache(maxsize=256)
def _read(path: Path, state: object, lang: Language) -> OwnFile:
    kind: Literal["task", "questions"] = "task"
    try:
        file = read_yaml(path) if path.suffix.lower() in YAML_SUFFIXES else None
        if is_imported_file(path) or (file is not None and is_question_file(file)):
            kind = "questions"
            chosen_bank([path], list(built_in_bank().topics))
            return OwnFile(path, kind)
        if file is not None and is_task_file(file):
            task = find_tasks([path])[0]
            variant_of(task)  # A fault in a formula shows only when it is solved.
            return OwnFile(path, kind, task)
    except MechbankError as error:
        return OwnFile(path, kind, fault=str(error))
    return OwnFile(path, "other")
