"""Marking a lab against the student's own readings."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from mechbank.grading.marking.marker import mark
from mechbank.grading.marks import StudentMarks
from mechbank.grading.policy import DEFAULT_POLICY, Policy
from mechbank.grading.sheets import Answer, Sheet
from mechbank.inputs.errors import MechbankError
from mechbank.solvers.formula.tree import Expr, names_in
from mechbank.solvers.steps import Chain
from mechbank.variants.task import Variant


def mark_with_readings(sheets: Sequence[Sheet], policy: Policy = DEFAULT_POLICY) -> list[StudentMarks]:
    """Each lab is solved again from the readings handed in, and then marked like any task."""
    prepared = [_with_own_readings(sheet) for sheet in sheets]
    marks = mark([sheet for sheet, _ in prepared], policy)
    return [replace(own, flags=(*own.flags, *flags)) for own, (_, flags) in zip(marks, prepared, strict=True)]


def _with_own_readings(sheet: Sheet) -> tuple[Sheet, list[str]]:
    variants, answers, flags = dict(sheet.homework.variants), dict(sheet.answers), []
    for task_id, issued in sheet.homework.variants.items():
        typed = {s.name: answers[task_id, s.name] for s in issued.chain.entered if (task_id, s.name) in answers}
        if not issued.chain.recorded or not typed:
            continue
        readings, impossible = _possible_readings(issued, typed)
        lacking = [step.name for step in issued.chain.recorded if step.name not in readings]
        variant, unworkable = _solved(issued, readings)
        variants[task_id] = variant
        unknown = _depending_on(variant.chain, [*lacking, *unworkable])
        unchecked = [step.name for step in variant.chain.asked if step.name in unknown and step.name in typed]
        for name in unchecked:
            trouble = "it cannot be checked without sound readings"
            answers[task_id, name] = typed[name]._replace(value=None, trouble=trouble)

        breaches = [*impossible.values(), *_breaches(variant, unknown)]
        if unworkable:
            breaches.append(f"the working has no result with these {', '.join(unworkable)}")
        if breaches:
            flags.append(f"{task_id}: implausible readings: {', '.join(breaches)}")
        if missing := [name for name in lacking if name not in impossible]:
            flags.append(f"{task_id}: no reading of {', '.join(missing)}")
        if unchecked:
            flags.append(f"{task_id}: {len(unchecked)} answer(s) cannot be checked without sound readings")
    return replace(sheet, homework=replace(sheet.homework, variants=variants), answers=answers), flags


def _possible_readings(issued: Variant, typed: Mapping[str, Answer]) -> tuple[dict[str, float], dict[str, str]]:
    """The readings that can be worked with; and why each of the others that was read cannot."""
    readings, impossible = {}, {}
    for given in issued.task.givens:
        if given.recorded and given.name in typed and (value := typed[given.name].value) is not None:
            try:
                given.check(value)
                readings[given.name] = value
            except MechbankError as error:
                impossible[given.name] = error.cause
    return readings, impossible


def _solved(issued: Variant, readings: Mapping[str, float]) -> tuple[Variant, list[str]]:
    """The variant for these readings, and those of them that had to be set aside because a step has no value.

    The issued sample stands in for a reading that is lacking or set aside; nothing that depends on it is marked.
    """
    chain, kept = issued.chain, dict(readings)
    while kept:
        givens = {**issued.givens, **kept}
        with suppress(MechbankError):
            variant = issued.task.solve([replace(issued.setting, givens=givens)])[0]
            return variant, [name for name in readings if name not in kept]
        values = chain.evaluate(givens)
        failed = next((step.name for step in chain.steps if not math.isfinite(values[step.name])), None)
        culprits = [name for name in kept if failed in _depending_on(chain, [name])] or list(kept)
        kept = {name: value for name, value in kept.items() if name not in culprits}
    return issued, list(readings)


def _depending_on(chain: Chain, names: Iterable[str]) -> set[str]:
    """These names, and the steps that are worked out from them."""
    found = set(names)
    for step in chain.steps:
        if any(_uses(formula, found) for formula in step.inputs):
            found.add(step.name)
    return found


def _uses(formula: Expr, names: Collection[str]) -> bool:
    return any(name in names for name in names_in(formula))


def _breaches(variant: Variant, unknown: Collection[str]) -> list[str]:
    limits = (limit for limit in variant.task.plausible if not _uses(limit.value, unknown))
    return [breach for limit in limits if (breach := limit.breach(variant.values, variant.chain.units))]
