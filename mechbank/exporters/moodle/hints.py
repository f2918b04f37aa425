"""Hints for a practice quiz. Each buys another try, and none holds a value of the variant or names an option."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from mechbank.exporters.document import Block, Line, Paragraph, SolutionStep, Strong
from mechbank.exporters.moodle.questions import Category, MoodleQuestion, Subject
from mechbank.exporters.step_lines import limited_formula
from mechbank.language import Language, phrasebook, say
from mechbank.solvers.formula.tree import Call, names_in, walk
from mechbank.solvers.steps import Chain, Step
from mechbank.typesetting.boxes import EQUALS, Box, Digits, Sign, joined, symbol
from mechbank.typesetting.text import rich
from mechbank.typesetting.typeset import in_symbols


def with_hints(category: Category, lang: Language) -> Category:
    """For the questions of a task: first what to check and the order of the work, then the method in symbols."""
    return replace(category, questions=[_hinted(question, lang) for question in category.questions])


def choice_hints(topic: str, lang: Language) -> list[list[Block]]:
    """For a self-test question: how to go about any, then how to think about this topic."""
    key = f"hint_topic_{topic}"
    second = key if key in phrasebook(lang) else "hint_any_topic"
    return [[Paragraph([say("hint_choice", lang)])], [Paragraph([say(second, lang)])]]


def _hinted(question: MoodleQuestion, lang: Language) -> MoodleQuestion:
    if (subject := question.subject) is None:
        return question
    steps = _leading_to(subject)
    checks: list[Block] = [Paragraph([say("hint_checks", lang)]), *_order_of_work(subject, steps, lang)]
    if question.kind == "cloze":
        checks.insert(0, Paragraph([say("hint_cleared", lang)]))
    method = _method(subject, steps, lang)
    lead = Paragraph([say("hint_method" if method else "hint_no_method", lang)])
    return replace(question, hints=[checks, [lead, *method]])


def _leading_to(subject: Subject) -> list[Step]:
    """The asked steps and all that they stand on, in the order of solving."""
    needed = subject.variant.chain.leading_to(step.name for step in subject.steps)
    return [step for step in subject.variant.chain.steps if step.name in needed]


def _order_of_work(subject: Subject, steps: Sequence[Step], lang: Language) -> list[Block]:
    """The headings of the solution's stages that these steps lie in."""
    chain, names = subject.variant.chain, {step.name for step in steps}
    headings, heading = [], ""
    for step in chain.steps:
        heading = step.heading[lang] or heading
        if heading and step.name in names and heading not in headings:
            headings.append(heading)
    if len(headings) < 2:
        return []
    line: Line = [piece for heading in headings for piece in (" → ", *rich(heading, lang, chain.quantities))]
    return [Paragraph([Strong(say("hint_order", lang) + ": "), *line[1:], "."])]


def _method(subject: Subject, steps: Sequence[Step], lang: Language) -> list[Block]:
    shown = {step.name for step in steps if _can_be_shown(step)}
    blocks: list[Block] = []
    for part in subject.variant.problem.parts:
        own = [step for step in part.steps if step.name in shown]
        if own and part.plan.title:
            blocks.append(Paragraph([Strong(part.plan.title[lang])]))
        blocks += [_relation(step, subject.variant.chain, lang) for step in own]
    return blocks


def _relation(step: Step, chain: Chain, lang: Language) -> SolutionStep:
    typeset = in_symbols(lang, chain.quantities)
    label, letter = rich(step.label[lang], lang, chain.quantities), symbol(step.symbol, lang)
    if limited := limited_formula(step):
        limits = joined([typeset(limited.low), letter, typeset(limited.high)], Sign("≤"))
        return SolutionStep(label, [joined([letter, typeset(limited.formula)], EQUALS), limits])
    sides: list[Box] = [letter, typeset(step.formula)]
    if equation := step.equation:
        # Solving it is left to the student.
        named = [symbol(equation.symbol, lang)] if equation.symbol else []
        sides = [*named, typeset(equation.left_side), Digits("0")]
    return SolutionStep(label, [joined(sides, EQUALS)])


def _can_be_shown(step: Step) -> bool:
    """A formula of no quantities is the key itself, and a choice has no formula."""
    if step.rule or not names_in(step.formula):
        return False
    return not any(isinstance(node, Call) and node.function == "select" for node in walk(step.formula))
