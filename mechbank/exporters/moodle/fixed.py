"""Questions with the numbers put in: one Cloze question a variant, or one short question an answer."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from mechbank.exporters.document import Block, Heading, Line, Markup, Paragraph, Strong
from mechbank.exporters.moodle.acceptance import fixed_answers, fixed_options
from mechbank.exporters.moodle.markup import WrittenHtml, written_html
from mechbank.exporters.moodle.narrow import END, UNBROKEN, field_row
from mechbank.exporters.moodle.questions import Category, MoodleOption, MoodleQuestion, NumericAnswer, Subject
from mechbank.exporters.moodle.wording import code_line, how_to_type, request, statement_for, step_title, working
from mechbank.exporters.plain import plain_line
from mechbank.exporters.solution import solution
from mechbank.exporters.statement import statement, step_label, title, unit_text, variant_name
from mechbank.generators.quiz import as_quizzed, listed_answers
from mechbank.language import Language
from mechbank.processes.second_core import shared_map
from mechbank.solvers.steps import Chain, Step
from mechbank.solvers.tolerance import Outcome
from mechbank.variants.task import Variant, outcomes_of

# A field is as wide as its longest alternative, so each gets one that is longer than any real answer.
_WIDTH_DUMMY = "%0%-9876543.21098:0"
_FEWEST_IN_A_BATCH = 4
_BATCHES_OF_A_LARGE_EXPORT = 50


def cloze_categories(variants: Sequence[Variant], name: str, stamp: str, lang: Language) -> Iterator[Category]:
    batches = _by_chain(variants)
    written = itertools.chain.from_iterable(shared_map(partial(_cloze_texts, lang), batches))
    texts = dict(zip(itertools.chain.from_iterable(batches), written, strict=True))
    yield Category([name], [_cloze(as_quizzed(variant), *texts[variant], stamp, lang) for variant in variants])


def _cloze(variant: Variant, text: WrittenHtml, feedback: WrittenHtml, stamp: str, lang: Language) -> MoodleQuestion:
    tags = ("mechbank", variant.task.id)
    idnumber, subject = f"{stamp}-{variant.label}", Subject(variant, variant.chain.asked)
    return MoodleQuestion("cloze", title(variant, lang), idnumber, text, feedback, tags, subject=subject)


def _cloze_texts(lang: Language, batch: Mapping[Variant, list[Outcome]]) -> list[tuple[WrittenHtml, WrittenHtml]]:
    """For each solved variant and its outcomes as quizzed, the question's text and its feedback."""
    return [
        (written_html(_cloze_text(as_quizzed(variant), ways, lang)), written_html(solution(variant, lang)))
        for variant, ways in batch.items()
    ]


def _by_chain(variants: Sequence[Variant]) -> list[dict[Variant, list[Outcome]]]:
    """Small batches for the cores to share. Variants with the same steps stay together, as they share their layout."""
    alike: dict[Chain, list[tuple[Variant, list[Outcome]]]] = {}
    for variant, ways in zip(variants, outcomes_of(list(map(as_quizzed, variants))), strict=True):
        alike.setdefault(variant.chain, []).append((variant, ways))
    # With one chain, both processes lay it out whatever the batches are.
    fewest = _FEWEST_IN_A_BATCH if len(alike) > 1 else 1
    size = max(fewest, len(variants) // _BATCHES_OF_A_LARGE_EXPORT)
    # The largest go first, so that the cores finish together.
    groups = sorted(alike.values(), key=len, reverse=True)
    return [dict(group[start : start + size]) for group in groups for start in range(0, len(group), size)]


def _cloze_text(variant: Variant, ways: Sequence[Outcome], lang: Language) -> list[Block]:
    text = statement(variant, lang)
    if not all(listed_answers(step, lang) for step in variant.chain.asked):
        text.append(how_to_type(None, lang))
    for part in variant.problem.parts:
        asked = [step for step in part.steps if step.asked]
        if asked and part.plan.title:
            text.append(Heading([Strong(part.plan.title[lang])], 4))
        text += [field_row(step_label(variant, step, lang), _field(step, ways, lang)) for step in asked]
    return [*text, code_line(variant, None, lang)]


def _field(step: Step, ways: Sequence[Outcome], lang: Language) -> Line:
    if options := fixed_options(step, ways, lang):
        return [_drop_down(options)]
    box, unit = _number_box(fixed_answers(step, ways, lang)), unit_text(step, lang)
    return [box, " ", UNBROKEN, unit, END] if unit else [box]


def _number_box(answers: Sequence[NumericAnswer]) -> Markup:
    """The feedback is our own wording, which has none of the characters that Cloze reserves."""
    alternatives = [
        f"%{answer.percent}%{answer.value}:{answer.tolerance:.6g}" + f"#{answer.feedback}".rstrip("#")
        for answer in answers
    ]
    return Markup("{1:NUMERICAL:" + "~".join([*alternatives, _WIDTH_DUMMY]) + "}")


def _drop_down(options: Sequence[MoodleOption]) -> Markup:
    """Unshuffled. The words are ours or a standard table's, and so have nothing that Cloze reserves either."""
    alternatives = [f"%{100 if option.is_right else 0}%{plain_line(option.line)}" for option in options]
    return Markup("{1:MULTICHOICE:" + "~".join(alternatives) + "}")


def numerical_categories(
    variants: Sequence[Variant], name: str, stamp: str, lang: Language, drop_downs: bool = True
) -> Iterator[Category]:
    """Only Cloze has drop-downs. Without them, as in GIFT, a choice is a multiple-choice question."""
    quizzed = list(map(as_quizzed, variants))
    for variant, ways in zip(quizzed, outcomes_of(quizzed), strict=True):
        questions = [_one_answer(variant, step, ways, stamp, lang, drop_downs) for step in variant.chain.asked]
        yield Category([name, variant_name(variant, lang)], questions)


def _one_answer(
    variant: Variant, step: Step, ways: Sequence[Outcome], stamp: str, lang: Language, drop_downs: bool
) -> MoodleQuestion:
    options = fixed_options(step, ways, lang)
    asking: list[Block] = [*statement_for(variant, step, lang), request(variant, step, lang, is_typed=not options)]
    code = code_line(variant, step, lang)
    question = MoodleQuestion(
        "multichoice",
        f"{title(variant, lang)}. {step_title(step, variant.chain.asked.index(step) + 1)}",
        f"{stamp}-{variant.label}-{step.name}",
        [*asking, code],
        working(variant, step, lang),
        ("mechbank", variant.task.id, step.name),
        subject=Subject(variant, [step]),
    )
    if not options:
        text = [*asking, how_to_type(step, lang), code]
        return replace(question, kind="numerical", text=text, answers=fixed_answers(step, ways, lang))
    if drop_downs:
        return replace(question, kind="cloze", text=[*asking, Paragraph([_drop_down(options)]), code])
    return replace(question, options=options, is_shuffled=False)
