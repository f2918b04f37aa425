"""What each student handed in, read but not yet marked."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from mechbank.generators.assignment import Homework
from mechbank.inputs.people import Person


class Entry(NamedTuple):
    """One answer as a file has it. The person and the task are empty where the file does not say."""

    person: Person
    task: str
    quantity: str
    value: str
    unit: str
    place: str
    part: str = ""
    """Of the task, where the answer stands under that part's heading."""
    response: int = 0
    """Where a survey's export has a row for each response: which of the file's this is, counting in time from 1."""


class Stamp(NamedTuple):
    """What an answer form says of itself. It holds for the entries that follow it in the same file."""

    text: str
    place: str


class Answer(NamedTuple):
    typed: str
    place: str
    value: float | None
    """In the step's unit; None where it could not be read."""
    trouble: str = ""
    says_none: bool = False
    """The student wrote that there is no such value, as of an extremum. `value` is then 0."""


@dataclass(frozen=True)
class Sheet:
    homework: Homework
    answers: dict[tuple[str, str], Answer] = field(default_factory=dict)
    """By task id and step name. Blank answers are left out."""
