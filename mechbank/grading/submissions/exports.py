"""The exports whose questions one quiz holds, and which of them a question is from."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from mechbank.generators.quiz import Quiz, code_in
from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr
from mechbank.solvers.steps import Step
from mechbank.variants.records import givens_and_answers
from mechbank.variants.task import Variant


class Asked(NamedTuple):
    quiz: Quiz
    variant: Variant
    steps: tuple[Step, ...]


class Exports:
    def __init__(self, by_source: Mapping[str, Quiz]) -> None:
        quizzes = list(by_source.values())
        self.variants = [variant for quiz in quizzes for variant in quiz.variants]
        self.warnings = tuple(warning for quiz in quizzes for warning in quiz.warnings)
        self.lang = quizzes[0].lang
        self._by_source = by_source
        self._found: dict[tuple[str, str, str], Asked | None] = {}

    def asked_in(self, question_text: str) -> Asked | None:
        """None for a question that is in no export."""
        if (code := code_in(question_text)) is None:
            return None
        if code not in self._found:
            self._found[code] = self._find(question_text, is_whole=code[2] == "all")
        return self._found[code]

    def _find(self, question_text: str, is_whole: bool) -> Asked | None:
        found: dict[str, Asked] = {}
        for source, quiz in self._by_source.items():
            # A Cloze export may have the same variant as a one-answer question of another export.
            if (is_whole or quiz.form != "cloze") and (asked := quiz.asked_in(question_text)):
                found[source] = Asked(quiz, *asked)
        if not found:
            return None
        (source, first), *others = found.items()
        for other_source, other in others:
            if givens_and_answers(other.variant) != givens_and_answers(first.variant):
                cause = tr(
                    "variant {variant} of {task} differs here and in {other}, and the report does not say which "
                    "was asked; give only the export that the quiz uses",
                    variant=first.variant.label,
                    task=first.variant.task.id,
                    other=other_source,
                )
                raise MechbankError(cause, source)
        return first
