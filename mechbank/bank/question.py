"""A multiple-choice question, and the bank that holds them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

from mechbank.bank.placeholders import Values, fill
from mechbank.inputs.notices import Notice
from mechbank.language import Text

SUBTOPIC_MARK = " › "
"""Parts the names in the title of a topic that was a Moodle subcategory."""


@dataclass(frozen=True)
class QuestionFigure:
    """What to draw, not the drawing: one of `figure_file.KINDS` with its settings, or a teacher's picture."""

    kind: str
    settings: Mapping[str, str] = field(default_factory=dict)

    def filled(self, values: Values) -> QuestionFigure:
        return replace(self, settings={name: fill(Text(s, s), values).en for name, s in self.settings.items()})


@dataclass(frozen=True)
class Option:
    text: Text = field(default_factory=Text)
    figure: QuestionFigure | None = None
    is_pinned: bool = False
    """Pinned options come last, in their own order. With all of them pinned, a question is never shuffled."""
    label: str = ""
    """The letter by which other options refer to it."""

    def filled(self, values: Values) -> Option:
        return replace(self, text=fill(self.text, values), figure=self.figure and self.figure.filled(values))


@dataclass(frozen=True)
class DiagramRequest:
    """A question whose member is drawn, and whose options are worked out by a solver, each time it is asked."""

    letter: str
    """Of the internal force: N, T, Q or M."""
    layout: str
    """How the member is held: one of `members.LAYOUTS`."""


@dataclass(frozen=True, kw_only=True)
class Question:
    id: str
    """A built-in question's number, or ``file/name`` for a teacher's own question."""
    topic: str
    text: Text
    options: tuple[Option, ...]
    right: int = 0
    """The index of the right option."""
    why: Text = field(default_factory=Text)
    figure: QuestionFigure | None = None
    family: str = ""
    """Questions of one family give each other's answers away, so a test takes at most one of them."""
    cues: tuple[str, ...] = ()
    """Questions and families outside its own that it hints at. Only a test too long to avoid them has both."""
    counterparts: tuple[str, ...] = ()
    """The manuals' open control questions that it stands for, such as ``tdatu 2.11``."""
    has_spare_options: bool = False
    """Whether the options are numbers, more than a student is offered."""
    diagram: DiagramRequest | None = None
    note: str = ""
    """For the teacher: how and why the question departs from the manual."""
    data: tuple[Sequence[Values], ...] = ()
    """Lists to draw from, one entry of each, for the placeholders."""
    name: str = ""
    """What an imported question was called in Moodle."""
    file: Path | None = None
    """The file that gave it, or last changed it."""
    place: str = ""
    """That file and the line in it, for messages."""
    is_imported: bool = False
    """Whether that file is GIFT, Moodle XML or Aiken."""

    @property
    def version_count(self) -> int:
        return math.prod(map(len, self.data))

    @property
    def has_pinned_options(self) -> bool:
        return any(option.is_pinned for option in self.options)

    @property
    def figures(self) -> list[QuestionFigure]:
        """Its own, and its options'."""
        return [figure for figure in (self.figure, *(option.figure for option in self.options)) if figure]

    def versions(self) -> Iterator[Question]:
        return map(self.filled, product(*self.data))

    def filled(self, entries: Sequence[Values]) -> Question:
        values = {name: value for entry in entries for name, value in entry.items()}
        return replace(
            self,
            text=fill(self.text, values),
            options=tuple(option.filled(values) for option in self.options),
            why=fill(self.why, values),
            figure=self.figure and self.figure.filled(values),
            data=(),
        )


@dataclass(frozen=True)
class Bank:
    topics: Mapping[str, Text]
    questions: Mapping[str, Question]
    notices: tuple[Notice, ...] = ()
    """What the teacher's files hold and the bank does not."""
