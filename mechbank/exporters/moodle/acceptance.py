"""What Moodle must accept for one answer, as ranges with a centre and a half-width."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from mechbank.exporters.moodle.questions import NumericAnswer
from mechbank.language import Language, say
from mechbank.solvers.choices import AtMost, Largest
from mechbank.solvers.steps import Step
from mechbank.solvers.tolerance import Outcome

WRONG_SIGN_PERCENT = 50
EXACT = 1e-5
"""Relative: room for the six figures that values are written with."""


class Range(NamedTuple):
    centre: float
    half: float

    def holds(self, other: Range) -> bool:
        return abs(other.centre - self.centre) + other.half <= self.half * (1 + 1e-9)


def accepted(step: Step, ways: Sequence[Outcome]) -> list[Range]:
    """The first is centred on the key, which Moodle shows as the right answer."""
    found: list[Range] = []
    for band in (outcome[step.name] for outcome in ways):
        exact = Range(band.value, EXACT * abs(band.value) or EXACT)
        near, far = sorted((band.value - band.low, band.high - band.value))
        # Nearly even bands are made even, which saves an answer.
        if far <= 1.25 * near or far < exact.half:
            found.append(Range(band.value, max(far, exact.half)))
        else:
            found += [Range(band.value, max(near, exact.half)), Range((band.low + band.high) / 2, (near + far) / 2)]
        if not step.rule:
            found += [Range(short, exact.half) for short in _to_two_figures(band.value)]
    return uncovered(found)


def _to_two_figures(value: float) -> list[float]:
    """A half may go either way."""
    return list(dict.fromkeys(float(f"{value * nudge:.2g}") for nudge in (1 + 1e-9, 1 - 1e-9)))


def uncovered(ranges: Sequence[Range]) -> list[Range]:
    kept: list[Range] = []
    for candidate in ranges:
        if not any(earlier.holds(candidate) for earlier in kept):
            kept.append(candidate)
    return kept


def has_sign(step: Step) -> bool:
    return not step.named_rows and not isinstance(step.rule, AtMost | Largest)


def fixed_answers(step: Step, ways: Sequence[Outcome], lang: Language) -> list[NumericAnswer]:
    """For a question with the numbers put in. Moodle takes the first answer that fits, so the right ones lead."""
    ranges = accepted(step, ways)
    answers = [NumericAnswer(f"{centre + 0.0:.6g}", _padded(centre, half)) for centre, half in ranges]
    if has_sign(step) and (key := ways[0][step.name]).value:
        centre, half = -(key.low + key.high) / 2, max((key.high - key.low) / 2, ranges[0].half)
        answers.append(
            NumericAnswer(f"{centre:.6g}", _padded(centre, half), WRONG_SIGN_PERCENT, say("wrong_sign", lang))
        )
    return answers


def _padded(centre: float, half: float) -> float:
    """So that writing both to six figures takes nothing off the range."""
    return half * (1 + EXACT) + abs(centre - float(f"{centre:.6g}"))
