"""The fairness benchmark's counts, kept apart for each task and each kind of student so that no average hides one."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from benchmarks.measures import Measure
from benchmarks.sheets import Marked


@dataclass
class Cell:
    task: str
    kind: str
    """Of student, where a measure has several: the mistake, for one."""
    total: float = 0.0
    cases: int = 0
    worst: float = math.nan
    """The figure of the worst single sheet."""
    worst_sheet: str = ""

    @property
    def percent(self) -> float:
        return self.total / self.cases

    @property
    def name(self) -> str:
        return f"{self.task}: {self.kind}" if self.kind else self.task


def overall(cells: Sequence[Cell]) -> float:
    return sum(cell.total for cell in cells) / sum(cell.cases for cell in cells)


class Tally:
    def __init__(self) -> None:
        self._cells: dict[tuple[Measure, str, str], Cell] = {}
        self.skipped: list[str] = []
        """Why a task could not be tried."""

    def score(self, measure: Measure, sheet: Marked, kind: str = "") -> None:
        self._add(measure, sheet.variant.task.id, kind, sheet.percent, 1, sheet)

    def count(self, measure: Measure, sheet: Marked, results: Iterable[bool], kind: str = "") -> None:
        """`results` says of each case in the sheet whether it is one that the measure counts."""
        self.count_in(sheet.variant.task.id, measure, results, kind, sheet)

    def count_in(
        self, task: str, measure: Measure, results: Iterable[bool], kind: str = "", sheet: Marked | str = ""
    ) -> None:
        if results := list(results):
            self._add(measure, task, kind, 100 * sum(results), len(results), sheet)

    def _add(self, measure: Measure, task: str, kind: str, total: float, cases: int, sheet: Marked | str) -> None:
        cell = self._cells.setdefault((measure, task, kind), Cell(task, kind))
        if not cell.cases or measure.badness(total / cases) > measure.badness(cell.worst):
            cell.worst, cell.worst_sheet = total / cases, str(sheet)
        cell.total += total
        cell.cases += cases

    def include(self, other: "Tally") -> None:
        """The tally of other tasks."""
        self._cells |= other._cells
        self.skipped += other.skipped

    def cells(self, measure: Measure) -> list[Cell]:
        """The worst first."""
        cells = [cell for (own, _, _), cell in self._cells.items() if own == measure]
        return sorted(cells, key=lambda cell: measure.badness(cell.percent), reverse=True)

    def misses(self, measure: Measure) -> list[Cell]:
        return [cell for cell in self.cells(measure) if not measure.is_met_by(cell.percent)]
