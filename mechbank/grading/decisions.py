"""What the teacher has decided about a class's work. It is kept in the assignment's folder, apart from the marks."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any, TypeVar

from mechbank.inputs.fields import Field
from mechbank.variants.records import open_record

FILE_NAME = "decisions.json"
FORMAT = 1
RULINGS = ("right", "carried", "wrong")


@dataclass(frozen=True)
class GivenFile:
    """This file is this student's. It is known by its name and content, so it may be moved or zipped again."""

    student: str
    name: str
    folder: str
    sha256: str

    @property
    def subject(self) -> tuple[str, ...]:
        return self.name, self.folder, self.sha256


@dataclass(frozen=True)
class GivenName:
    """Wherever a file names someone so, it means this student."""

    student: str
    name: str

    @property
    def subject(self) -> tuple[str, ...]:
        return (self.name,)


@dataclass(frozen=True)
class CorrectedAnswer:
    """It stands in place of what was handed in, and is marked like any answer. An empty one makes it blank."""

    student: str
    task: str
    quantity: str
    value: str

    @property
    def subject(self) -> tuple[str, ...]:
        return self.student, self.task, self.quantity


@dataclass(frozen=True)
class Ruling:
    """A verdict in place of the marker's."""

    student: str
    task: str
    quantity: str
    verdict: str
    comment: str = ""

    @property
    def subject(self) -> tuple[str, ...]:
        return self.student, self.task, self.quantity


@dataclass(frozen=True)
class DismissedFlags:
    """The task is marked as if it had no flag."""

    student: str
    task: str

    @property
    def subject(self) -> tuple[str, ...]:
        return self.student, self.task


@dataclass(frozen=True)
class DismissedProblem:
    """It has been looked at, and needs nothing."""

    id: str

    @property
    def subject(self) -> tuple[str, ...]:
        return (self.id,)


@dataclass(frozen=True)
class ByEye:
    """Points for what no program marks, such as drawings. With no title and no points, it is only a comment."""

    student: str
    title: str
    points: float
    out_of: float
    comment: str = ""

    @property
    def subject(self) -> tuple[str, ...]:
        return self.student, self.title


@dataclass(frozen=True)
class LeftOut:
    """The student has left, or was added by mistake. They keep their variant, and are in no results."""

    student: str

    @property
    def subject(self) -> tuple[str, ...]:
        return (self.student,)


Decision = GivenFile | GivenName | CorrectedAnswer | Ruling | DismissedFlags | DismissedProblem | ByEye | LeftOut
KINDS: dict[str, type[Decision]] = {
    "file": GivenFile,
    "name": GivenName,
    "answer": CorrectedAnswer,
    "verdict": Ruling,
    "flags": DismissedFlags,
    "problem": DismissedProblem,
    "points": ByEye,
    "left_out": LeftOut,
}
_Kind = TypeVar("_Kind", bound=Decision)


def of_kind(decisions: Iterable[Decision], kind: type[_Kind]) -> list[_Kind]:
    return [decision for decision in decisions if isinstance(decision, kind)]


def students_left_out(decisions: Iterable[Decision]) -> set[str]:
    return {decision.student for decision in of_kind(decisions, LeftOut)}


def with_decision(decisions: Sequence[Decision], new: Decision) -> list[Decision]:
    """It replaces an earlier one about the same thing."""
    kept = [old for old in decisions if type(old) is not type(new) or old.subject != new.subject]
    return [*kept, new]


def as_record(decision: Decision) -> dict[str, Any]:
    (name,) = (name for name, kind in KINDS.items() if kind is type(decision))
    return {"kind": name, **asdict(decision)}


def decision_id(decision: Decision) -> str:
    """Unlike its place in the list, this stays when another is taken back."""
    return hashlib.sha256(repr(decision).encode(errors="replace")).hexdigest()[:12]


def decisions_bytes(decisions: Iterable[Decision]) -> bytes:
    """A line for each, so that a person can read it."""
    lines = ",\n".join(json.dumps(as_record(decision), ensure_ascii=False) for decision in decisions)
    return f'{{"format": {FORMAT}, "decisions": [\n{lines}\n]}}\n'.encode(errors="replace")


def read_decisions(folder: Path) -> list[Decision]:
    path = folder / FILE_NAME
    if not path.exists():
        return []
    return [_decision(record) for record in open_record(path, FORMAT)["decisions"]]


def _decision(record: Field) -> Decision:
    kind = KINDS[record["kind"].one_of(KINDS)]
    values: dict[str, Any] = {}
    for field in fields(kind):
        if field.type == "float":
            values[field.name] = record[field.name].number()
        elif field.name == "verdict":
            values[field.name] = record[field.name].one_of(RULINGS)
        else:
            values[field.name] = record.get(field.name, "").string()
    return kind(**values)
