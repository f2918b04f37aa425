"""Marking a lab against the student's own readings."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from mechbank.grading.marking.flags import flag
from mechbank.grading.marking.judging import Judge, judge_all
from mechbank.grading.marking.marker import mark
from mechbank.grading.marks import StudentMarks
from mechbank.grading.policy import DEFAULT_POLICY, Policy
from mechbank.grading.sheets import Answer, Sheet
from mechbank.grading.submissions.readings import depending_on, is_in_kilograms, readings_from, too_fine
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import Detail, Notice
from mechbank.inputs.units import GRAVITY
from mechbank.language.teacher import tr
from mechbank.solvers.formula.tree import names_in
from mechbank.variants.task import Variant


@dataclass(frozen=True)
class _Work:
    """One student's lab, ready to be marked like any task."""

    variant: Variant
    answers: Mapping[str, Answer]
    flags: Mapping[str, Mapping[str, Detail]] = field(default_factory=dict)
    """By kind, each with its details."""


def mark_with_readings(
    sheets: Sequence[Sheet], policy: Policy = DEFAULT_POLICY, judge: Judge = judge_all
) -> list[StudentMarks]:
    """Each lab is solved again from the readings handed in, and then marked like any task."""
    prepared = [_with_own_readings(sheet, policy) for sheet in sheets]
    marks = mark([sheet for sheet, _ in prepared], policy, judge)
    return [replace(own, notices=(*own.notices, *flags)) for own, (_, flags) in zip(marks, prepared, strict=True)]


def _with_own_readings(sheet: Sheet, policy: Policy) -> tuple[Sheet, list[Notice]]:
    variants, answers, flags = dict(sheet.homework.variants), dict(sheet.answers), []
    for task_id, issued in sheet.homework.variants.items():
        if not issued.task.readings:
            continue
        typed = {s.name: answers[task_id, s.name] for s in issued.chain.entered if (task_id, s.name) in answers}
        if not typed:
            continue
        work = _worked(issued, typed)
        if any(map(is_in_kilograms, typed.values())):
            # The manuals take a kilogram-force as 10 N, which is 2 % more. The student may have done either.
            with_ten = _worked(issued, _with_ten_newtons(typed))
            if _score(sheet, task_id, with_ten, policy) > _score(sheet, task_id, work, policy):
                work = with_ten
        variants[task_id] = work.variant
        answers.update(_keyed(task_id, work))
        flags += [flag(kind, sheet, task_id, **details) for kind, details in work.flags.items()]
        if invented := too_fine(issued, typed):
            flags.append(flag("readings_too_fine", sheet, task_id, names=", ".join(invented)))
    return replace(sheet, homework=replace(sheet.homework, variants=variants), answers=answers), flags


def _keyed(task_id: str, work: _Work) -> dict[tuple[str, str], Answer]:
    return {(task_id, name): answer for name, answer in work.answers.items()}


def _score(sheet: Sheet, task_id: str, work: _Work, policy: Policy) -> float:
    alone = Sheet(replace(sheet.homework, variants={task_id: work.variant}), _keyed(task_id, work))
    return mark([alone], policy)[0].score


def _with_ten_newtons(typed: Mapping[str, Answer]) -> dict[str, Answer]:
    answers = dict(typed)
    for name, answer in typed.items():
        if answer.value and is_in_kilograms(answer):
            answers[name] = answer._replace(value=float(f"{answer.value * 10 / GRAVITY:.12g}"))
    return answers


def _worked(issued: Variant, typed: Mapping[str, Answer]) -> _Work:
    if not issued.chain.recorded:
        return _Work(issued, typed)
    readings = readings_from(issued, typed)
    lacking = [step.name for step in issued.chain.recorded if step.name not in readings.values]
    variant, unworkable = _solved(issued, readings.values)
    answers = _with_signs_turned(variant, typed, readings.turned)
    unknown = depending_on(variant.chain, [*lacking, *unworkable])
    unchecked = [step.name for step in variant.chain.asked if step.name in unknown and step.name in typed]
    for name in unchecked:
        answers[name] = typed[name]._replace(value=None, trouble=tr("it cannot be checked without sound readings"))

    flags: dict[str, dict[str, Detail]] = {}
    breaches = [*readings.impossible.values(), *_breaches(variant, unknown)]
    if unworkable:
        breaches.append(tr("the working has no result with these {names}", names=", ".join(unworkable)))
    if breaches:
        flags["readings_implausible"] = {"breaches": ", ".join(breaches)}
    if missing := [name for name in lacking if name not in readings.impossible]:
        flags["readings_missing"] = {"names": ", ".join(missing)}
    if unchecked:
        flags["answers_unchecked"] = {"count": len(unchecked)}
    return _Work(variant, answers, flags)


def _with_signs_turned(variant: Variant, typed: Mapping[str, Answer], turned: Collection[str]) -> dict[str, Answer]:
    """An answer that takes its sign from a gauge that ran backwards is right with either sign."""
    answers = dict(typed)
    if not turned:
        return answers
    as_read = variant.chain.evaluate({**variant.givens, **{name: -variant.givens[name] for name in turned}})
    for step in variant.chain.asked:
        answer, key = typed.get(step.name), variant.values[step.name]
        if answer and answer.value and math.isclose(as_read[step.name], -key):
            answers[step.name] = answer._replace(value=math.copysign(answer.value, key))
    return answers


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
        culprits = [name for name in kept if failed in depending_on(chain, [name])] or list(kept)
        kept = {name: value for name, value in kept.items() if name not in culprits}
    return issued, list(readings)


def _breaches(variant: Variant, unknown: set[str]) -> list[str]:
    breaches = []
    for limit in variant.task.plausible:
        is_known = all(unknown.isdisjoint(names_in(formula)) for formula in limit.formulas)
        if is_known and (breach := limit.breach(variant.values)):
            breaches.append(breach)
    return breaches
