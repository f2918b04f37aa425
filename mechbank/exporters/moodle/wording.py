"""The text around a quiz's answer fields, the same in every kind of question."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from mechbank.exporters.document import Block, Inline, Line, Paragraph, SolutionStep, Strong
from mechbank.exporters.solution import solution
from mechbank.exporters.statement import statement, step_label, unit_text
from mechbank.generators.quiz import code_around_label, typed_symbol
from mechbank.language import Language, say
from mechbank.solvers.steps import Quantity, Step
from mechbank.typesetting.boxes import symbol
from mechbank.variants.problem import Problem
from mechbank.variants.task import Variant


def _field_unit(step: Step, lang: Language) -> Line:
    """What a numeric field takes."""
    if not step.named_rows:
        return [unit_text(step, lang)]
    return [
        say("type_table_value", lang),
        " ",
        symbol(typed_symbol(step), lang),
        f", {step.unit.shown(lang)}".rstrip(", "),
    ]


def working(variant: Variant, step: Step, lang: Language) -> list[Block]:
    """This one step of the worked solution."""
    bare = replace(step, before=(), after=())
    parts = tuple(replace(part, steps=(bare,)) for part in variant.problem.parts if step in part.steps)
    blocks = solution(replace(variant, problem=replace(variant.problem, parts=parts)), lang, figures=False)
    return [block for block in blocks if isinstance(block, SolutionStep)]


def how_to_type(step: Step | None, lang: Language) -> Block:
    """Stands above the field of this step, or above all the fields of a question."""
    return Paragraph([say("how_to_type_choice" if step and step.is_verdict else "how_to_type", lang)], small=True)


def code_line(variant: Variant, step: Step | None, lang: Language, label: Inline | None = None) -> Block:
    before, after = code_around_label(variant.task.id, step)
    code = [say("question_code", lang), ": ", before, label or variant.label, after]
    return Paragraph(code, small=True)


def statement_for(
    variant: Variant, step: Step, lang: Language, shown: Callable[[Quantity], Line] | None = None
) -> list[Block]:
    """With only those parts of the task that this step stands on."""
    return statement(replace(variant, problem=_needed_for(variant.problem, step.name)), lang, shown)


def request(variant: Variant, step: Step, lang: Language, is_typed: bool = True) -> Block:
    part = next(part for part in variant.problem.parts if step in part.steps)
    where = f"{part.plan.title[lang]}. " if part.plan.title else ""
    unit = [piece for piece in _field_unit(step, lang) if piece] if is_typed else []
    label = step_label(variant, step, lang)
    return Paragraph([Strong(f"{where}{say('find', lang)}: "), *label, *((" (", *unit, ")") if unit else ())])


@lru_cache(maxsize=4096)
def _needed_for(problem: Problem, name: str) -> Problem:
    needed = problem.chain.leading_to([name])
    return _with_parts(problem, tuple(any(step.name in needed for step in part.steps) for part in problem.parts))


@lru_cache(maxsize=1024)
def _with_parts(problem: Problem, kept: tuple[bool, ...]) -> Problem:
    return replace(problem, parts=tuple(part for part, keep in zip(problem.parts, kept, strict=True) if keep))


def step_title(step: Step, position: int) -> str:
    """Numbered, so that Moodle's list of questions, which is sorted by name, keeps the order of solving."""
    return f"{position:02} {step.name}"
