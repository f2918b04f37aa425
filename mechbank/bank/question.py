"""A multiple-choice question, and the bank that holds them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from mechbank.bank.placeholders import Values, fill
from mechbank.language import Text


@dataclass(frozen=True)
class Figure:
    """What to draw, not the drawing: one of `figure_file.KINDS` with its settings, or a teacher's picture."""

    kind: str
    settings: Mapping[str, str] = field(default_factory=dict)

    def filled(self, values: Values) -> Figure:
        return replace(self, settings={name: fill(Text(s, s), values).en for name, s in self.settings.items()})


@dataclass(frozen=True)
class Option:
    text: Text = field(default_factory=Text)
    figure: Figure | None = None

    def filled(self, values: Values) -> Option:
        return Option(fill(self.text, values), self.figure and self.figure.filled(values))


@dataclass(frozen=True, kw_only=True)
class Question:
    id: str
    """The manual's number, or ``file/name`` for a teacher's own question."""
    topic: str
    text: Text
    options: tuple[Option, ...]
    right: int = 0
    """The index of the right option."""
    why: Text = field(default_factory=Text)
    figure: Figure | None = None
    family: str = ""
    """Questions of one family give each other's answers away, so a test takes at most one of them."""
    note: str = ""
    """For the teacher: how and why the question departs from the manual."""
    data: tuple[Sequence[Values], ...] = ()
    """Lists to draw from, one entry of each, for the placeholders."""

    @property
    def version_count(self) -> int:
        return math.prod(map(len, self.data))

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
