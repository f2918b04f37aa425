"""The words that go with a verdict: a reason for the teacher, and a hint for the student."""

from __future__ import annotations

from functools import cache

from mechbank.grading.marking.slips import Slip
from mechbank.grading.marks import Remark
from mechbank.language import phrase

_SLIPS = {
    "sign": "the sign is wrong",
    "power_of_ten": "off by a power of ten, as with a wrong unit",
    "degrees": "degrees and radians are mixed up",
    "sine": "sine and cosine are swapped",
    "radius": "radius and diameter are mixed up",
    "section": "the axial and polar section constants (W and Wp, J and Jp) are mixed up",
    "load": "the load {subject} is left out",
    "arm": "the arm of the distributed load is taken to its end, not its middle",
    "rounded_down": "the size is rounded down, not up",
}


@cache
def by_verdict() -> tuple[Remark, ...]:
    """In the order of `VERDICTS`."""
    return (
        Remark("within the accepted range"),
        Remark("right given the student's own earlier values", phrase("mark_hint_carried")),
        Remark("a named mistake"),
        Remark("not what the givens or the student's own earlier values give", phrase("mark_hint_wrong")),
        Remark("no answer", phrase("mark_hint_blank")),
        Remark("the answer could not be read or checked", phrase("mark_hint_unreadable")),
    )


def two_figures() -> Remark:
    return Remark("outside the range only because it is written to two figures")


def from_own_rounding() -> Remark:
    return Remark("follows from the student's own earlier answers, which are right as rounded")


@cache
def slip(named: Slip) -> Remark:
    hint = phrase(f"mark_slip_{named.id}", subject=named.subject)
    return Remark(_SLIPS[named.id].format(subject=named.subject), hint, named.id)


@cache
def same_cause(name: str) -> Remark:
    reason = f"follows from the same error as an earlier answer: one wrong value of {name} gives both"
    return Remark(reason, phrase("mark_hint_same_cause"))


def off_givens() -> Remark:
    reason = "follows from earlier values, but is not carried: most of the work does not fit this variant's givens"
    return Remark(reason, phrase("mark_hint_wrong"))


def guessed() -> Remark:
    return Remark(
        "earns nothing, because one number was typed for every answer of this task", phrase("mark_hint_wrong")
    )


def other_variant() -> Remark:
    return Remark("earns nothing, because the sheet fits another issued variant", phrase("mark_hint_wrong"))
