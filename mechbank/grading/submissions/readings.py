"""A lab's table of readings as one student filled it in, and the values that it gives to work with."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from mechbank.grading.sheets import Answer
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.numbers import read_number, without_fraction
from mechbank.inputs.units import GRAVITY
from mechbank.language.teacher import tr
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.tree import names_in
from mechbank.solvers.steps import Chain
from mechbank.variants.readings import is_too_fine, runs_backwards
from mechbank.variants.task import Variant


@dataclass(frozen=True)
class Readings:
    values: dict[str, float]
    """Those that can be worked with, by name and in their own units. Every gauge runs forwards."""
    impossible: dict[str, str]
    """Why each of the others that was read cannot."""
    turned: frozenset[str]
    """Those whose sign was changed, because their gauge ran backwards."""


def readings_from(issued: Variant, typed: Mapping[str, Answer]) -> Readings:
    """`typed` is all that was handed in for this lab, by name."""
    values = _numbers(issued, typed)
    turned = _of_backward_gauges(issued, values)
    impossible = {}
    for given in issued.task.readings:
        if given.name in turned:
            values[given.name] = -values[given.name]
        if given.name in values:
            try:
                given.check(values[given.name])
            except MechbankError as error:
                impossible[given.name] = error.cause
                del values[given.name]
    blank = {given.name for given in issued.task.readings if given.name not in typed or typed[given.name].says_none}
    return Readings(_with_blanks_filled(issued, values, blank), impossible, turned)


def _numbers(issued: Variant, typed: Mapping[str, Answer]) -> dict[str, float]:
    numbers = {}
    for given in issued.task.readings:
        answer = typed.get(given.name)
        if answer and answer.value is not None and not answer.says_none:
            numbers[given.name] = answer.value
    return numbers


def _of_backward_gauges(issued: Variant, values: Mapping[str, float]) -> frozenset[str]:
    gauges: dict[str, list[str]] = {}
    for given in issued.task.readings:
        if given.gauge and given.name in values:
            gauges.setdefault(given.gauge, []).append(given.name)
    turned: set[str] = set()
    for names in gauges.values():
        if runs_backwards([values[name] for name in names]):
            turned.update(names)
    return frozenset(turned)


def _with_blanks_filled(issued: Variant, values: Mapping[str, float], blank: set[str]) -> dict[str, float]:
    """A blank that the procedure does not allow stays missing, and so does every blank whose rule rests on it."""
    chain = issued.chain
    rules = {given.name: given.if_blank for given in issued.task.readings if given.if_blank and given.name in blank}
    filled = dict(values)
    while rules:
        for name, rule in rules.items():
            known = chain.evaluate({**issued.givens, **filled})
            filled[name] = float(evaluate(rule.value, known)) / chain.units[name].scale
        known = chain.evaluate({**issued.givens, **filled})
        unknown = depending_on(chain, (step.name for step in chain.recorded if step.name not in filled))
        allowed = {name: rule for name, rule in rules.items() if rule.applies(known) and not rule.names & unknown}
        if len(allowed) == len(rules):
            break
        rules, filled = allowed, dict(values)
    return filled


def depending_on(chain: Chain, names: Iterable[str]) -> set[str]:
    """These names, and the steps that are worked out from them."""
    found = set(names)
    for step in chain.steps:
        if any(not found.isdisjoint(names_in(formula)) for formula in (*step.inputs, *step.alternatives)):
            found.add(step.name)
    return found


def too_fine(issued: Variant, typed: Mapping[str, Answer]) -> list[str]:
    """The readings that have more digits than their instrument gives, each as it was typed."""
    found, numbers = [], _numbers(issued, typed)
    for given in issued.task.readings:
        if not given.division or not numbers.get(given.name):
            continue
        answer = typed[given.name]
        written = _written(answer)
        if not written:
            continue
        # Twelve figures drop the float noise that a spreadsheet adds.
        exponent = int(Decimal(f"{written:.12g}").as_tuple().exponent)
        last_digit = 10.0**exponent * _unit_size(answer)
        if is_too_fine(numbers[given.name], last_digit, given.division, given.unit):
            unit = f" {given.unit}" if given.unit.factors else ""
            found.append(
                tr(
                    "{given} = {typed} (read to {division:g}{unit})",
                    given=given.name,
                    typed=answer.typed[:60],
                    division=given.division,
                    unit=unit,
                )
            )
    return found


def is_in_kilograms(answer: Answer) -> bool:
    """Whether it was handed in as kgf or tf, alone or in a compound unit."""
    powers_of_ten = math.log10(_unit_size(answer) / GRAVITY)
    return abs(powers_of_ten - round(powers_of_ten)) < 1e-9


def _unit_size(answer: Answer) -> float:
    """How many of the sheet's units make one of the student's, which may have stood in another cell or a header."""
    written = _written(answer)
    if not answer.value or not written:
        return 1.0
    return abs(answer.value / written)


def _written(answer: Answer) -> float | None:
    """The number in the student's own unit. None for a word or a name, and for text too long to have been kept."""
    try:
        return read_number(without_fraction(answer.typed.rpartition("=")[2]))[0]
    except MechbankError:
        return None
