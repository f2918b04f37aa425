"""The fairness benchmark's tables. They lead with the worst task, which an average over all tasks would hide."""

from collections.abc import Iterator

from benchmarks import measures
from benchmarks.measures import MEASURES
from benchmarks.tally import Cell, Tally, overall

_SCORES_WITH_MISTAKE = (measures.MISTAKE_SCORE, measures.MISTAKE_SCORE_SHORT)
_HEADER = f"{'mean':>8}{'worst':>8}{'cases':>8}"


def _line(cell: Cell) -> str:
    return f"{cell.percent:8.2f}{cell.worst:8.1f}{cell.cases:8}  {cell.name}"


def _row(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def summary(tally: Tally) -> Iterator[str]:
    yield _row("Per cent", "Target", "Worst", "Where", "Tasks that miss", "Overall", "Cases")
    yield "|---|---:|---:|---|---:|---:|---:|"
    for measure in MEASURES:
        if not (cells := tally.cells(measure)):
            continue
        missing = len({cell.task for cell in tally.misses(measure)}) if measure.target else ""
        where = f"{cells[0].name} ({cells[0].cases:,})"
        totals = f"{overall(cells):.2f}", f"{sum(cell.cases for cell in cells):,}"
        yield _row(measure.name, measure.target, f"{cells[0].percent:.2f}", where, missing, *totals)
        if measure in _SCORES_WITH_MISTAKE:
            lowest = min(cells, key=lambda cell: cell.worst)
            yield _row("… its lowest single sheet", "", f"{lowest.worst:.2f}", lowest.name, "", "", "")
    for reason in tally.skipped:
        yield f"\nNot tried: {reason}"


def misses(tally: Tally) -> Iterator[str]:
    """Every task and kind of student that misses a target."""
    for measure in MEASURES:
        if cells := tally.misses(measure):
            yield f"\nMissed: {measure.name} {measure.target}\n{_HEADER}"
            yield from map(_line, cells)


def by_task(tally: Tally) -> Iterator[str]:
    for measure in MEASURES:
        if cells := tally.cells(measure):
            yield f"\n{measure.name} {measure.target}\n{_HEADER}"
        for cell in cells:
            remark = "" if measure.is_met_by(cell.percent) else "  MISSED"
            yield _line(cell) + remark


def worst_sheets(tally: Tally, words: str) -> Iterator[str]:
    """The worst sheet of each target and miss; or, given words, of each line of the measures so named."""
    for measure in MEASURES:
        cells = []
        if words and words in measure.name:
            cells = tally.cells(measure)
        elif not words and measure.target:
            cells = tally.misses(measure) or tally.cells(measure)[:1]
        for cell in cells:
            yield f"\n== {measure.name}, {cell.name}: {cell.percent:.2f} %\n{cell.worst_sheet}"
