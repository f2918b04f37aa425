"""A lab's readings in its statement: a form to fill in, or values that are marked as simulated."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from mechbank.exporters.document import Block, Code, Line, Paragraph, Strong, Table
from mechbank.language import Language, say
from mechbank.solvers.steps import Quantity
from mechbank.typesetting.boxes import EXACT_FIGURES, numeral, symbol
from mechbank.typesetting.text import rich
from mechbank.variants.task import Variant


def readings_blocks(variant: Variant, lang: Language, stated: Callable[[Quantity], Line]) -> list[Block]:
    """`stated` prints a simulated reading with its symbol, value and unit."""
    if variant.chain.recorded:
        return _log(variant, lang, "lab_record", lambda _: [])
    rows = [[_label(variant, reading, lang), stated(reading)] for reading in variant.task.readings]
    header = [say("column_quantity", lang), say("column_value", lang)]
    return [_lead("lab_simulated", lang), Table(header, rows, [-1, 0])] if rows else []


def sample_readings(variant: Variant, lang: Language) -> list[Block]:
    """For the teacher's key to a lab done in the laboratory: the readings that its answers are worked from."""
    if not variant.chain.recorded:
        return []
    return _log(variant, lang, "lab_sample", lambda step: [numeral(variant.givens[step.name], lang, EXACT_FIGURES)])


def handed_in_readings(variant: Variant, lang: Language, typed: Mapping[str, str]) -> list[Block]:
    """For feedback: the readings as the student typed them, by name."""
    if not variant.chain.recorded:
        return []
    blanks = {given.name: "—" if given.if_blank else say("lab_missing", lang) for given in variant.task.readings}
    return _log(variant, lang, "lab_handed_in", lambda step: [typed.get(step.name, blanks[step.name])])


def _log(variant: Variant, lang: Language, lead: str, value: Callable[[Quantity], Line]) -> list[Block]:
    rows: list[list[Line]] = [
        [
            [Code(step.name)],
            [*_label(variant, step, lang), ", " if step.label else "", symbol(step.symbol, lang)],
            value(step),
            [step.unit.shown(lang)],
        ]
        for step in variant.chain.recorded
    ]
    header = [say(key, lang) for key in ("column_code", "column_quantity", "lab_column_reading", "column_unit")]
    return [_lead(lead, lang), Table(header, rows, [0, -1, 30, 0])]


def _label(variant: Variant, reading: Quantity, lang: Language) -> Line:
    return rich(reading.label[lang], lang, variant.chain.quantities)


def _lead(key: str, lang: Language) -> Paragraph:
    return Paragraph([Strong(say(key, lang) + ". "), say(f"{key}_text", lang)])
