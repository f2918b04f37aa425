"""An extremum is judged by the student's own diagram, which may have one where the key has none, or the reverse."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from mechbank.grading.marking import remarks
from mechbank.grading.marking.own_work import matches
from mechbank.grading.marking.physics import written_values
from mechbank.grading.marking.verdicts import VerdictTable
from mechbank.grading.marks import BLANK, CARRIED, WRONG
from mechbank.inputs.names import unprefixed
from mechbank.solvers.formula.evaluation import Value, evaluate
from mechbank.structures.laws import Curve, curves_of
from mechbank.variants.problem import Part

_SLACK = np.array(0.02)


def judge_extrema(verdicts: VerdictTable) -> None:
    answers = verdicts.answers
    curved = [(part, curves) for part in answers.problem.parts if (curves := _curves(part))]
    if not curved:
        return
    typed = {step.name: answers.typed[:, column] for column, step in enumerate(answers.steps)}
    values = written_values(answers.plan.chain, answers.givens, typed)
    for part, curves in curved:
        for curve in curves:
            _refuse_place_outside(verdicts, curve, values)
            _credit_saying_none(verdicts, curve, values)
        _carry_largest_moment(verdicts, part, curves, values)


@lru_cache(maxsize=256)
def _curves(part: Part) -> list[Curve]:
    return curves_of(part)


def _refuse_place_outside(verdicts: VerdictTable, curve: Curve, values: Mapping[str, Value]) -> None:
    """The formula gives a number even where there is no extremum. It is for the student to see that."""
    column = verdicts.answers.columns.get(curve.place)
    if column is None:
        return
    x, length = values[curve.place], evaluate(curve.length, values)
    is_outside = (x < 0) | (x > length * (1 + _SLACK))
    where = verdicts.only(column, is_outside)
    verdicts.add_remark(where & verdicts.charged, remarks.outside_segment())
    verdicts.set(where & verdicts.carried & ~verdicts.repeats, WRONG, remarks.outside_segment())


def _credit_saying_none(verdicts: VerdictTable, curve: Curve, values: Mapping[str, Value]) -> None:
    """With no extremum on the student's own diagram, there is nothing to write: a dash or a blank says so too."""
    left, right = (evaluate(end, values) for end in curve.slopes)
    for name in (curve.place, curve.peak):
        column = verdicts.answers.columns.get(name)
        if column is None:
            continue
        says_none = verdicts.answers.says_none[:, column]
        is_blank = verdicts.codes[:, column] == BLANK
        verdicts.set(verdicts.only(column, says_none), WRONG, remarks.has_extremum())
        is_right_to = (says_none | is_blank) & (left * right >= 0)
        verdicts.set(verdicts.only(column, is_right_to), CARRIED, remarks.no_extremum())
    place, peak = (verdicts.answers.columns.get(name) for name in (curve.place, curve.peak))
    if place is not None and peak is not None:
        missed = verdicts.answers.says_none & verdicts.wrong
        both = verdicts.only(peak, missed[:, place] & missed[:, peak])
        verdicts.set_repeated(both, remarks.same_formula(curve.place))


def _carry_largest_moment(verdicts: VerdictTable, part: Part, curves: list[Curve], values: Mapping[str, Value]) -> None:
    """The largest moment of the student's own diagram, with the extrema that it really has."""
    largest = [step for step in part.steps if step.asked and unprefixed(step.name) == "M_max"]
    ordinates = [step for step in part.steps if step.asked and step.group == "M" and not step.of_extremum]
    # Under a varying load, Q's end ordinates do not say where it crosses zero.
    if not largest or not ordinates or any(len(curve.piece.inner) > 1 for curve in curves):
        return
    answers = verdicts.answers
    own = np.zeros(len(answers.typed))
    for step in ordinates:
        own = np.maximum(own, np.abs(values[step.name]))
    for curve in curves:
        left, right = (evaluate(end, values) for end in curve.slopes)
        x = evaluate(curve.length, values) * left / (left - right)
        peak = evaluate(curve.piece.left, values) + left * x / 2
        own = np.where(left * right < 0, np.maximum(own, np.abs(peak)), own)
    column = answers.columns[largest[0].name]
    follows = matches(answers.typed[:, column], own, _SLACK / 2, answers.scales[column])
    is_moved = ~np.isclose(own, answers.keys[:, column], rtol=_SLACK)
    verdicts.set(verdicts.only(column, follows & is_moved) & verdicts.charged, CARRIED)
