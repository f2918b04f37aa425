"""A Moodle question, apart from the format that it is written in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from mechbank.drawing.canvas import Picture
from mechbank.exporters.document import Block, Line
from mechbank.exporters.moodle.markup import WrittenHtml
from mechbank.solvers.steps import Step
from mechbank.variants.task import Variant

TOP_CATEGORY = "mechbank"
PENALTY = 0.3333333
"""The share of its mark that an answer loses with each further try."""


@dataclass(frozen=True)
class NumericAnswer:
    value: str
    """A number, or in a calculated question a formula."""
    tolerance: float
    percent: int = 100
    feedback: str = ""
    relative: bool = False
    """Only a calculated question can have this."""
    figures: int = 4
    """How a calculated question shows it; 0 is a whole number."""


@dataclass(frozen=True)
class MoodleOption:
    line: Line
    is_right: bool


@dataclass(frozen=True)
class Wildcard:
    name: str
    values: Sequence[str]
    shared: bool = False


@dataclass(frozen=True)
class Subject:
    """What a question asks of a task."""

    variant: Variant
    steps: Sequence[Step]


@dataclass(frozen=True)
class MoodleQuestion:
    kind: Literal["calculated", "cloze", "numerical", "multichoice"]
    name: str
    idnumber: str
    text: Sequence[Block] | WrittenHtml
    feedback: Sequence[Block] | WrittenHtml = ()
    tags: Sequence[str] = ()
    answers: Sequence[NumericAnswer] = ()
    options: Sequence[MoodleOption] = ()
    is_shuffled: bool = True
    """Moodle shuffles all the options or none. Only XML can say which."""
    wildcards: Sequence[Wildcard] = ()
    varying_pictures: Mapping[Picture, tuple[str, Sequence[Picture]]] = field(default_factory=dict)
    """For a picture in the text that differs from item to item: the wildcard that numbers its versions, and those."""
    subject: Subject | None = None
    hints: Sequence[Sequence[Block]] = ()
    """Each is shown after a wrong try, and allows another."""


@dataclass(frozen=True)
class Category:
    path: Sequence[str]
    """Under the top category."""
    questions: Sequence[MoodleQuestion]

    @property
    def moodle_path(self) -> str:
        # A slash inside a name is doubled; one at its end would join the separator.
        names = (short_name(name).strip("/").replace("/", "//") for name in (TOP_CATEGORY, *self.path))
        # With no context named, they land in the bank that the teacher has open; 5.x would send $course$ to another.
        return "/".join(["top", *names])


def short_name(text: str, limit: int = 200) -> str:
    """Moodle drops all that follows a ``<`` in a name, and fails on a long one. The end tells names apart: it stays."""
    name = " ".join(text.replace("<", "‹").replace(">", "›").split())
    return name if len(name) <= limit else f"{name[: limit - 41]}…{name[-40:]}"
