"""The fairness benchmark's tables. They lead with the worst task, which an average over all tasks would hide."""

from benchmarks import measures
from benchmarks.measures import MEASURES
from benchmarks.tally import overall

_SCORES_WITH_MISTAKE = (measures.MISTAKE_SCORE, measures.MISTAKE_SCORE_SHORT)


def _row(*cells):
    return "| " + " | ".join(map(str, cells)) + " |"


def summary(tally):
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


def by_task(tally):
    for measure in MEASURES:
        if cells := tally.cells(measure):
            yield f"\n{measure.name} {measure.target}\n{'mean':>8}{'worst':>8}{'cases':>8}"
        for cell in cells:
            remark = "" if measure.is_met_by(cell.percent) else "  MISSED"
            yield f"{cell.percent:8.2f}{cell.worst:8.1f}{cell.cases:8}  {cell.name}{remark}"


def worst_sheets(tally, words):
    """One sheet for each missed target; or, given words, for each line of the measures whose names have them."""
    for measure in MEASURES:
        if words and words not in measure.name:
            continue
        for cell in tally.cells(measure) if words else tally.misses(measure):
            yield f"\n== {measure.name}, {cell.name}: {cell.percent:.2f} %\n{cell.worst_sheet}"
