"""The worked solution: the steps under their headings, with the explanations and figures that go with them."""

from __future__ import annotations

from functools import lru_cache

from mechbank.exporters.document import Block, Figures, Heading, Inline, Line, Paragraph, SolutionStep
from mechbank.exporters.step_lines import StepLines, equation_line
from mechbank.figures.pictures import illustrations, solution_pictures
from mechbank.inputs.units import M
from mechbank.language import Language, say
from mechbank.solvers.choices import AtMost
from mechbank.solvers.explanations import Calculation, Equations, Explanation, Illustration, InternalForces, Sentence, Z
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.nested import map_formulas
from mechbank.solvers.formula.syntax import write
from mechbank.solvers.formula.tree import renaming
from mechbank.solvers.steps import Chain, Quantity, Step
from mechbank.typesetting.boxes import (
    EQUALS,
    Box,
    Digits,
    Fenced,
    Sign,
    Symbol,
    joined,
    numeral,
    row,
    symbol,
    with_unit,
)
from mechbank.typesetting.forms import Filled, Form
from mechbank.typesetting.placeholders import words_and_names
from mechbank.typesetting.text import rich
from mechbank.typesetting.typeset import in_symbols
from mechbank.variants.problem import Part
from mechbank.variants.task import Variant


def answer_line(step: Step, value: float, lang: Language) -> Line:
    """The answer for this SI value, without its unit."""
    if isinstance(step.rule, AtMost):
        return [f"{value:g} ({step.rule.word(value)[lang]})"]
    answer = step.answer(value)
    return [answer if isinstance(answer, str) else numeral(answer, lang)]


def credit(variant: Variant, lang: Language) -> list[Block]:
    """The manual, and where the task departs from it."""
    task = variant.task
    source = f"{say('source', lang)}: {task.source[lang]}. " if task.source else ""
    notes = task.note[lang]
    if variant.label in task.table:
        notes = f"{notes} {task.table_note[lang]}".strip()
    return [Paragraph(rich(source + notes, lang), small=True)] if source or notes else []


def solution(variant: Variant, lang: Language, figures: bool = True) -> list[Block]:
    blocks: list[Block] = []
    lines = StepLines(variant, lang)
    for part in variant.problem.parts:
        if part.plan.title:
            blocks.append(Heading([part.plan.title[lang]], 3))
        blocks += _PartSolution(variant, part, lines, figures).blocks()
        if figures and (pictures := solution_pictures(variant, part, lang)):
            blocks += [Figures(group) for group in (pictures[:1], pictures[1:]) if group]
    return blocks


class _PartSolution:
    def __init__(self, variant: Variant, part: Part, lines: StepLines, figures: bool) -> None:
        self.variant, self.part, self.lines, self.figures = variant, part, lines, figures
        self.lang = lines.lang
        self.quantities = _quantities(variant.chain, part)

    def blocks(self) -> list[Block]:
        blocks: list[Block] = []
        heading = ""
        for step in self.part.steps:
            heading = step.heading[self.lang] or heading
            if step.name in self.variant.problem.left_out:
                continue
            if heading:
                blocks.append(Heading(rich(heading, self.lang, self.quantities), 4))
                heading = ""
            before, after = _explanations(self.part).get(step.name, ((), ()))
            for explanation in before:
                blocks += self._explained(explanation, step)
            if self._is_shown(step):
                label = rich(step.label[self.lang], self.lang, self.quantities)
                blocks.append(SolutionStep(label, self.lines.of(step)))
            for explanation in after:
                blocks += self._explained(explanation, step)
        return blocks

    def _is_shown(self, step: Step) -> bool:
        if step.asked:
            return True
        if step.for_other_routes:
            return step.name in _read_by_formulas(self.variant.chain)
        return not step.idle_where_zero or self.variant.values[step.name] != 0

    def _explained(self, explanation: Explanation, step: Step) -> list[Block]:
        if isinstance(explanation, Sentence):
            says_no = explanation.if_no and not self.variant.values[step.name]
            words = explanation.if_no if says_no else explanation.text
            return [Paragraph(self._with_values(words[self.lang]))]
        if isinstance(explanation, Illustration):
            if not self.figures:
                return []
            return [Figures(illustrations(self.variant, self.part, explanation, self.lang))]
        label = rich(explanation.label[self.lang], self.lang, self.quantities)
        if isinstance(explanation, Calculation):
            return [SolutionStep(label, [self._calculated(explanation)])]
        lines = _in_symbols(self.variant.chain, explanation, self.lang)
        if isinstance(explanation, InternalForces):
            lines = [self._limits(explanation), *lines]
        return [SolutionStep(label, lines)]

    def _calculated(self, calculation: Calculation) -> Box:
        (line,) = self.lines.of(_as_step(calculation))
        if calculation.at_most is None:
            return line
        found, limit = (evaluate(each, self.variant.values) for each in (calculation.formula, calculation.at_most))
        sign = Sign("≤" if AtMost().pick([found, limit]) else ">")
        return row(line, sign, self.lines.stated(calculation.at_most, calculation.unit))

    def _limits(self, forces: InternalForces) -> Box:
        return joined([Digits("0"), Symbol(forces.letter), self.lines.stated(forces.length, M)], Sign("≤"))

    def _with_values(self, words: str) -> Line:
        line: list[Inline] = []
        for index, piece in enumerate(words_and_names(words)):
            if index % 2 == 0:
                line += rich(piece, self.lang, self.quantities)
                continue
            quantity = self.quantities[piece]
            value = self.variant.values[quantity.name]
            if isinstance(quantity, Step) and quantity.named_rows:
                line.append(quantity.named_rows.label(value))
            else:
                line.append(with_unit(numeral(quantity.in_unit(value), self.lang), quantity.unit, self.lang))
        return line


@lru_cache(maxsize=512)
def _quantities(chain: Chain, part: Part) -> dict[str, Quantity]:
    """Inside a part, its own steps go by their short names too."""
    return chain.quantities | {short: chain.quantities[name] for short, name in part.full_names.items()}


@lru_cache(maxsize=512)
def _read_by_formulas(chain: Chain) -> set[str]:
    return {name for step in chain.steps for name in step.reads}


@lru_cache(maxsize=512)
def _explanations(part: Part) -> dict[str, tuple[tuple[Explanation, ...], ...]]:
    """By step, what stands before and after it, with the steps' full names in its formulas."""
    in_full = renaming(part.full_names)
    found: dict[str, tuple[tuple[Explanation, ...], ...]] = {}
    for step in part.steps:
        if step.before or step.after:
            around = (step.before, step.after)
            found[step.name] = map_formulas(around, in_full) if part.plan.name else around
    return found


@lru_cache(maxsize=4096)
def _as_step(calculation: Calculation) -> Step:
    """It is not in the chain, and its name is like no other step's."""
    name = f"{calculation.symbol} = {write(calculation.formula)}"
    return Step(name, calculation.unit, calculation.label, calculation.symbol, inputs=(calculation.formula,))


@lru_cache(maxsize=4096)
def _in_symbols(chain: Chain, explanation: InternalForces | Equations, lang: Language) -> list[Box]:
    """The same for every variant of the chain."""
    if isinstance(explanation, Equations):
        return [equation_line(equation, chain, lang) for equation in explanation.equations]
    typeset = in_symbols(lang, chain.quantities | {Z.name: Quantity(Z.name, M, symbol=explanation.letter)})
    lines: list[Box] = []
    for letters, formula in explanation.functions:
        function = row(symbol(letters, lang), Fenced(Symbol(explanation.letter)))
        lines.append(Filled(Form(joined([function, typeset(formula)], EQUALS))))
    return lines
