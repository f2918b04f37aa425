"""A variant as a student gets it: text, givens, figures, signs and what is asked. Nothing here holds an answer."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from mechbank.exporters.document import Block, Code, Figures, Heading, Line, Paragraph, Strong, Table, Together
from mechbank.exporters.excerpts import excerpts
from mechbank.exporters.readings import readings_blocks
from mechbank.figures.pictures import statement_pictures
from mechbank.inputs.names import unprefixed
from mechbank.language import Language, say
from mechbank.solvers.choices import AtMost, Largest
from mechbank.solvers.steps import Quantity, Step
from mechbank.typesetting.boxes import EQUALS, EXACT_FIGURES, numeral, row, symbol, with_unit
from mechbank.typesetting.text import rich
from mechbank.variants.task import Variant

_MM_A_LETTER = 1.63
"""Of a code in a dense table."""


def variant_name(variant: Variant, lang: Language) -> str:
    return say("variant_changed" if variant.changed else "variant", lang, label=variant.label) if variant.label else ""


def title(variant: Variant, lang: Language) -> str:
    return ". ".join(filter(None, (variant.task.title[lang], variant_name(variant, lang))))


def statement(
    variant: Variant, lang: Language, shown: Callable[[Quantity], Line] | None = None, procedure: Sequence[Block] = ()
) -> list[Block]:
    """`shown` prints a given in place of its value, as a Moodle wildcard does. `procedure` goes before the readings."""
    problem, quantities = variant.problem, variant.chain.quantities
    shown = shown or partial(given_line, variant, lang)
    blocks = [*_what_is_set(variant, lang), *_paragraphs(variant.task.text[lang], lang, quantities)]
    for part in problem.parts:
        own_steps = {unprefixed(step.name): step for step in part.steps}
        blocks += _paragraphs(part.plan.text[lang], lang, quantities | own_steps, Strong(part.plan.title[lang] + ". "))
    givens = [
        [*rich(f"{given.label[lang]} " if given.label else "", lang, quantities), *shown(given), "; "]
        for given in problem.shown_givens
        if given not in variant.task.readings
    ]
    if givens:
        blocks.append(Paragraph([Strong(say("givens", lang) + ": "), *[p for line in givens for p in line][:-1], "."]))
    drawn = [(part, pictures) for part in problem.parts if (pictures := statement_pictures(variant, part, lang))]
    if drawn:
        pictures = tuple(picture for _, own in drawn for picture in own)
        blocks.append(
            Figures(pictures, ["" if n else part.plan.title[lang] for part, own in drawn for n in range(len(own))])
        )
    conventions = dict.fromkeys(convention[lang] for part in problem.parts for convention in part.conventions)
    if conventions:
        blocks.append(Paragraph([Strong(say("signs", lang) + ". "), *rich(" ".join(conventions), lang)], small=True))
    blocks += excerpts(_steps_with_tables(variant), lang)
    return [*blocks, *procedure, *readings_blocks(variant, lang, shown)]


def given_line(variant: Variant, lang: Language, given: Quantity) -> Line:
    value = with_unit(numeral(variant.givens[given.name], lang, EXACT_FIGURES), given.unit, lang)
    return [row(symbol(given.symbol, lang), EQUALS, value)]


def _what_is_set(variant: Variant, lang: Language) -> list[Block]:
    """The text is that of the whole task, so a narrowed one first says how much of it to do."""
    if not variant.task.picks:
        return []
    pieces = []
    for part in variant.problem.parts:
        picks = [pick for pick in variant.task.picks if pick.part == part.plan.name]
        groups = ", ".join(_quoted(pick.title[lang], lang) for pick in picks if not pick.is_whole_part)
        if picks:
            pieces.append(" — ".join(filter(None, (part.plan.title[lang] or part.plan.name, groups))))
    words = [say("only_text", lang)]
    if variant.task.asked_earlier:
        words.append(say("only_goes_on", lang))
    if variant.problem.asks_choices_too:
        words.append(say("only_choices", lang))
    return [Paragraph([Strong(say("only_lead", lang, what="; ".join(pieces)) + " "), " ".join(words)])]


def _quoted(words: str, lang: Language) -> str:
    return f"«{words}»" if lang == "uk" else f"“{words}”"


def _steps_with_tables(variant: Variant) -> list[Step]:
    """A table is printed with one step, and may be read by others."""
    steps = variant.chain.steps
    read = {step.table for step in steps if step.name not in variant.problem.left_out}
    return [step for step in steps if step.table in read]


def _paragraphs(text: str, lang: Language, quantities: Mapping[str, Quantity], *opening: Strong) -> list[Block]:
    """An empty line separates two paragraphs."""
    pieces = enumerate(filter(None, text.split("\n\n")))
    return [Paragraph([*(() if n else opening), *rich(piece, lang, quantities)]) for n, piece in pieces]


def step_label(variant: Variant, step: Step, lang: Language) -> Line:
    """What an asked step is, in words and by its symbol."""
    label = rich(step.label[lang], lang, variant.chain.quantities)
    if label and (step.named_rows or isinstance(step.rule, AtMost | Largest)):
        return label
    exactly = [f" ({say('exactly', lang)})"] if step.exact else []
    return [*label, ", " if label else "", symbol(step.symbol, lang), *exactly]


def unit_text(step: Step, lang: Language) -> str:
    return say("yes_or_no", lang) if isinstance(step.rule, AtMost) else step.answer_unit.shown(lang)


def answer_tables(variant: Variant, lang: Language, answer: Callable[[Step], Line]) -> list[Block]:
    """A table for each part, with `answer` filling the column for the answers."""
    header = [say(key, lang) for key in ("column_code", "column_quantity", "column_answer", "column_unit")]
    # With stated widths a task's tables line up, and Typst need not lay their cells out twice.
    longest_code = max((len(step.name) for step in variant.chain.asked), default=0)
    widths = (max(12, 3 + _MM_A_LETTER * longest_code), -1, 30, 24)
    blocks: list[Block] = []
    for part in variant.problem.parts:
        rows: Sequence[Sequence[Line]] = [
            [[Code(step.name)], step_label(variant, step, lang), answer(step), [unit_text(step, lang)]]
            for step in part.steps
            if step.asked
        ]
        if rows:
            heading = [Heading([part.plan.title[lang]], 4)] if part.plan.title else []
            table = Table(header, rows, widths, dense=True)
            blocks += [Together([*heading, table])] if len(rows) < 8 else [*heading, table]
    return blocks
