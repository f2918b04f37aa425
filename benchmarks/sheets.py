"""From simulated answers to marks. This is the benchmark's only contact with the marker."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from mechbank.generators.assignment import Homework
from mechbank.grading.marking.marker import mark
from mechbank.grading.marks import AnswerMark
from mechbank.grading.sheets import Answer, Sheet
from mechbank.inputs.roster import Student as Person
from mechbank.variants.task import Variant

Answers = Mapping[str, float | None]
"""By step, each in the step's unit. None stands for "there is no extremum"."""
Work = tuple[Variant, Answers]


def _answer(value: float | None) -> Answer:
    return Answer("none", "", 0.0, says_none=True) if value is None else Answer(str(value), "", value)


def sheets_of(work: Iterable[Work]) -> list[Sheet]:
    """From pairs of a variant and the answers to it; the students are invented."""
    return [
        Sheet(
            Homework(Person(email=f"student{number}@example.com"), {variant.task.id: variant}, ""),
            {(variant.task.id, name): _answer(value) for name, value in answers.items()},
        )
        for number, (variant, answers) in enumerate(work)
    ]


def key_of(variant: Variant) -> dict[str, float]:
    """The right answers, each in its step's unit."""
    return {step.name: step.in_unit(variant.values[step.name]) for step in variant.chain.asked}


class Marked(NamedTuple):
    variant: Variant
    percent: float
    flags: tuple[str, ...]
    answers: tuple[AnswerMark, ...]

    @property
    def credited(self) -> dict[str, bool]:
        """By step, whether it has full credit. An answer that is worth nothing says nothing, and is left out."""
        return {each.step.name: each.points == each.max_points for each in self.answers if each.max_points}

    def __str__(self) -> str:
        variant, key = self.variant, key_of(self.variant)
        givens = ", ".join(f"{given.name} = {variant.givens[given.name]:g}" for given in variant.problem.shown_givens)
        lines = [f"variant {variant.label}, scheme {variant.scheme.name or '-'}: {givens}", f"score {self.percent} %"]
        lines += [f"flag: {flag}" for flag in self.flags]
        lines.append(f"{'answer':24}{'typed':>14}{'key':>12}  {'points':12}{'verdict':9}reason")
        for each in self.answers:
            typed = each.answer.typed if each.answer else "-"
            points = f"{each.points:.2f}/{each.max_points:.2f}"
            reason = f"[{each.slip}] {each.reason}" if each.slip else each.reason
            name = each.step.name
            lines.append(f"{name:24}{typed:>14}{key[name]:>12.5g}  {points:12}{each.verdict:9}{reason}")
        return "\n".join(lines)


def marked(work: Sequence[Work], classmates: Iterable[Variant] = ()) -> list[Marked]:
    """The sheets are marked together, as one class. Those of `classmates` who have no work hand in nothing."""
    if not work:
        return []
    present = {variant for variant, _ in work}
    # The marker compares a sheet with every variant of the class, so the class must have its full size.
    absent: list[Work] = [(variant, {}) for variant in classmates if variant not in present]
    found = mark(sheets_of([*work, *absent]))[: len(work)]
    return [
        Marked(variant, marks.percent, marks.flags, marks.answers)
        for (variant, _), marks in zip(work, found, strict=True)
    ]
