"""What the fairness benchmark measures, each in per cent, and the targets that every task must meet."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Measure:
    name: str
    high_is_good: bool
    limit: float | None = None
    limit_is_met: bool = True
    """Whether a figure equal to the limit meets the target."""

    @property
    def target(self) -> str:
        if self.limit is None:
            return ""
        signs = "≥>" if self.high_is_good else "≤<"
        return f"{signs[not self.limit_is_met]} {self.limit:g}"

    def badness(self, percent: float) -> float:
        return -percent if self.high_is_good else percent

    def is_met_by(self, percent: float) -> bool:
        if self.limit is None:
            return True
        return self.limit_is_met if percent == self.limit else self.badness(percent) < self.badness(self.limit)


HIGH, LOW = True, False

HONEST_CREDITED = Measure("honest answers with full credit", HIGH, 99.5)
HONEST_FULL_MARKS = Measure("honest sheets with full marks", HIGH)
HONEST_IN_RANGES = Measure("honest answers inside the ranges alone", HIGH, 99.5)
HONEST_FLAGGED = Measure("honest sheets flagged", LOW, 0)
HONEST_UNFINISHED = Measure("honest students who cannot finish", LOW)
INEXACT_SCORE = Measure("score of an inexact sheet", HIGH)
INEXACT_FLAGGED = Measure("inexact sheets flagged", LOW, 0)
OFF_REFUSED = Measure("one answer 10 % off refused", HIGH)
AFTER_ERROR_CREDITED = Measure("after one miscalculation, other answers with full credit", HIGH)
ERROR_FLAGGED = Measure("sheets with one miscalculation flagged", LOW)
MISTAKE_SCORE = Measure("score with one classic mistake, six answers or more", HIGH, 65)
MISTAKE_SCORE_SHORT = Measure("score with one classic mistake, under six answers", HIGH)
MISTAKE_COSTLY = Measure("one-mistake sheets under 65 %, six answers or more", LOW)
MISTAKE_FLAGGED = Measure("one-mistake sheets flagged", LOW)
MISTAKE_NAMED = Measure("one-mistake sheets with a mistake named", HIGH)
MISTAKE_UNNOTICED = Measure("one-mistake sheets with full marks", LOW)
FORCE_METHOD_SCORE = Measure("score with the force method skipped", LOW, 55)
REACTIONS_SCORE = Measure("score with invented reactions", LOW)
SIZE_SCORE = Measure("score with a size out of the air", LOW)
SIZE_CREDITED = Measure("sizes out of the air with full credit", LOW)
VERDICTS_SCORE = Measure("score with verdicts only", LOW)
CRIB_SCORE = Measure("score of a crib", LOW, 25, limit_is_met=False)
BEST_CRIB_SCORE = Measure("score of the best of several cribs", LOW, 25, limit_is_met=False)
COPY_SCORE = Measure("score of a classmate's sheet", LOW, 25, limit_is_met=False)
COPY_FLAGGED = Measure("classmates' sheets flagged", HIGH)
MADE_UP_SCORE = Measure("score of a sheet for made-up givens", LOW)
NO_WORK_SCORE = Measure("score with no work", LOW)

MEASURES = [value for value in list(globals().values()) if isinstance(value, Measure)]
