"""Who got which variants."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from mechbank.inputs.roster import Student
from mechbank.language import Language
from mechbank.variants.task import Task, Variant


@dataclass(frozen=True)
class Homework:
    """One student's."""

    student: Student
    variants: Mapping[str, Variant]
    """By task id."""
    sheet: str
    """The name of the student's files, without a suffix."""


@dataclass(frozen=True)
class Assignment:
    tasks: tuple[Task, ...]
    homework: tuple[Homework, ...]
    lang: Language
    seed: str
    from_table: bool
    warnings: tuple[str, ...] = ()
    """What the teacher should know about the file that this was read from."""
