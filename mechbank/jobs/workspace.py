"""A teacher's working folder: a folder for each assignment and each quiz, and one of their own tasks and questions."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path, PurePosixPath

from mechbank.exporters.saving import distinct_stems, file_stem
from mechbank.generators.assignment_file import FILE_NAME
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import read_text
from mechbank.inputs.students import Student
from mechbank.language.teacher import tr

OWN_FILES = "my-tasks"
QUIZZES = "quizzes"
_LONGEST_SUFFIX = 10


@dataclass(frozen=True)
class AssignmentSummary:
    """What can be told without solving any variant, which takes seconds for a large class."""

    name: str
    issued: datetime
    tasks: tuple[str, ...]
    students: tuple[Student, ...]
    sheets: tuple[str, ...]
    """For each student, the name of their files."""
    selftest: int


def default_folder() -> Path:
    documents = Path.home() / "Documents"
    return (documents if documents.is_dir() else Path.home()) / "mechbank"


class Workspace:
    def __init__(self, folder: Path) -> None:
        if folder.is_file():
            raise MechbankError(tr("this is a file, and the app needs a folder to work in"), str(folder))
        if (folder / FILE_NAME).exists():
            raise MechbankError(tr("this is one assignment's folder; give the folder that holds it"), str(folder))
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder.resolve()
        self.own_files = self.folder / OWN_FILES
        self.quizzes = self.folder / QUIZZES

    def holds(self, path: Path) -> bool:
        """With links followed, so that none leads out of the folder."""
        try:
            return path.resolve().is_relative_to(self.folder)
        except (OSError, ValueError):
            return False

    def assignment_folders(self) -> list[Path]:
        """The newest first."""
        found = [folder for folder in self._folders_in(self.folder) if (folder / FILE_NAME).is_file()]
        return sorted(found, key=lambda folder: -(folder / FILE_NAME).stat().st_mtime)

    def quiz_folders(self) -> list[Path]:
        found = [folder for folder in self._folders_in(self.quizzes) if any(visible_files(folder))]
        return sorted(found, key=lambda folder: -folder.stat().st_mtime)

    def new_assignment(self, title: str) -> Path:
        return self._free_folder(self.folder, title, (OWN_FILES, QUIZZES))

    def new_quiz(self, title: str) -> Path:
        return self._free_folder(self.quizzes, title, ())

    def _folders_in(self, parent: Path) -> Iterator[Path]:
        for path in parent.glob("[!.]*"):
            if path.is_dir() and self.holds(path):
                yield path

    def _free_folder(self, parent: Path, title: str, reserved: tuple[str, ...]) -> Path:
        """A folder with only hidden files was left by a run that was killed, and may be used again."""
        taken = [path.name for path in parent.glob("*") if path.is_file() or any(path.glob("[!.]*"))]
        # It is shown as the work's name, where an underscore for each forbidden sign would read badly.
        title = re.sub(r"\s*[:/|]\s+", " – ", title).replace("/", "-").replace('"', "'")
        return parent / distinct_stems([title], [*taken, *reserved])[0]


def visible_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("[!.]*") if path.is_file())


def safe_path(name: str) -> Path:
    """A name that a browser sent, with its folders, as a relative path that every system takes."""
    parts = [part for part in PurePosixPath(name.replace("\\", "/")).parts if part.strip("./ ")]
    *folders, last = parts or ["_"]
    stem, dot, suffix = last.rpartition(".")
    if not stem or not suffix.isalnum() or len(suffix) > _LONGEST_SUFFIX:
        stem, dot, suffix = last, "", ""
    return Path(*map(file_stem, folders[-3:]), f"{file_stem(stem)}{dot}{suffix}")


def summary_of(folder: Path) -> AssignmentSummary:
    path = folder / FILE_NAME
    found = path.stat()
    return _summary(path, found.st_mtime, found.st_size)


@lru_cache(maxsize=256)
def _summary(path: Path, modified: float, size: int) -> AssignmentSummary:
    with suppress(ValueError, KeyError, TypeError, AttributeError, RecursionError):
        file = json.loads(read_text(path))
        records = file["students"]
        return AssignmentSummary(
            path.parent.name,
            datetime.fromtimestamp(modified),
            tuple(file["tasks"]),
            tuple(_student(record) for record in records),
            tuple(file_stem(record["sheet"]) for record in records),
            max((len(record.get("selftest", ())) for record in records), default=0),
        )
    raise MechbankError(tr("this file is damaged, so the assignment cannot be opened"), str(path))


def _student(record: dict[str, object]) -> Student:
    return Student(*(str(record.get(field, "")) for field in ("name", "email", "number", "group")))
