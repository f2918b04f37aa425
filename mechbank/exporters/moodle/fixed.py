"""Questions with the numbers put in: one Cloze question a variant, or one numerical question an answer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from mechbank.exporters.document import Line, Markup
from mechbank.exporters.moodle.acceptance import fixed_answers
from mechbank.exporters.moodle.questions import Category, NumericAnswer, Question, Subject
from mechbank.exporters.moodle.wording import closing, request, row_hint, statement_for, step_title, working
from mechbank.exporters.solution import solution
from mechbank.exporters.statement import answer_tables, statement, title, variant_name
from mechbank.generators.quiz import as_quizzed
from mechbank.language import Language
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import Outcome
from mechbank.variants.task import Variant, outcomes_of

# A field is as wide as its longest alternative, so each gets one that is longer than any real answer.
_WIDTH_DUMMY = "%0%-9876543.21098:0"


def cloze_categories(variants: Sequence[Variant], name: str, stamp: str, lang: Language) -> Iterator[Category]:
    quizzed = list(map(as_quizzed, variants))
    questions = [_cloze(*each, stamp, lang) for each in zip(variants, quizzed, outcomes_of(quizzed), strict=True)]
    yield Category([name], questions)


def _cloze(solved: Variant, variant: Variant, ways: Sequence[Outcome], stamp: str, lang: Language) -> Question:
    def cell(step: Step) -> Line:
        hint = row_hint(step, lang)
        return [_field(fixed_answers(step, ways, lang)), *([Markup("<br>"), *hint] if hint else [])]

    fields = answer_tables(variant, lang, cell, coded=False)
    text = [*statement(variant, lang), *fields, *closing(variant, None, lang)]
    tags = ("mechbank", variant.task.id)
    idnumber, subject = f"{stamp}-{variant.label}", Subject(variant, variant.chain.asked)
    return Question("cloze", title(variant, lang), idnumber, text, solution(solved, lang), tags, subject=subject)


def _field(answers: Sequence[NumericAnswer]) -> Markup:
    """The feedback is our own wording, which has none of the characters that Cloze reserves."""
    alternatives = [
        f"%{answer.percent}%{answer.value}:{answer.tolerance:.6g}" + f"#{answer.feedback}".rstrip("#")
        for answer in answers
    ]
    return Markup("{1:NUMERICAL:" + "~".join([*alternatives, _WIDTH_DUMMY]) + "}")


def numerical_categories(variants: Sequence[Variant], name: str, stamp: str, lang: Language) -> Iterator[Category]:
    quizzed = list(map(as_quizzed, variants))
    for variant, ways in zip(quizzed, outcomes_of(quizzed), strict=True):
        questions = [
            Question(
                "numerical",
                f"{title(variant, lang)}. {step_title(step, position)}",
                f"{stamp}-{variant.label}-{step.name}",
                [*statement_for(variant, step, lang), request(variant, step, lang), *closing(variant, step, lang)],
                working(variant, step, lang),
                ("mechbank", variant.task.id, step.name),
                answers=fixed_answers(step, ways, lang),
                subject=Subject(variant, [step]),
            )
            for position, step in enumerate(variant.chain.asked, start=1)
        ]
        yield Category([name, variant_name(variant, lang)], questions)
