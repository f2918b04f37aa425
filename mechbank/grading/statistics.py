"""What a class found hard. A task counts only for the students who answered some of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from mechbank.grading.marks import BLANK, SLIP, VERDICTS, MarkTable, StudentMarks, Verdict
from mechbank.solvers.steps import Step
from mechbank.variants.task import Variant


@dataclass
class StepTally:
    variant: Variant
    """Any one that asks this step."""
    step: Step
    verdicts: Counter[Verdict] = field(default_factory=Counter)

    @property
    def missed(self) -> int:
        """An answer carried from an earlier mistake is that earlier step's difficulty."""
        return self.verdicts[Verdict.WRONG] + self.verdicts[Verdict.SLIP] + self.verdicts[Verdict.BLANK]


@dataclass
class MistakeTally:
    reasons: Counter[str] = field(default_factory=Counter)
    steps: Counter[str] = field(default_factory=Counter)
    students: set[str] = field(default_factory=set)


def tally(students: Sequence[StudentMarks]) -> tuple[list[StepTally], dict[str, MistakeTally]]:
    """The steps that were missed, hardest first; and the named mistakes by id, commonest first."""
    tables: dict[MarkTable, dict[int, StudentMarks]] = {}
    for marks in students:
        for task in marks.tasks:
            tables.setdefault(task.table, {})[task.row] = marks
    steps: dict[tuple[str, str], StepTally] = {}
    mistakes: dict[str, MistakeTally] = {}
    for table, owners in tables.items():
        variant, rows = next(iter(owners.values())).homework.variants[table.task], list(owners)
        verdicts = table.verdicts[rows]
        tried = verdicts[(verdicts != BLANK).any(axis=1)]
        counts = (tried[:, :, None] == np.arange(len(VERDICTS))).sum(axis=0).tolist()
        for step, own in zip(table.steps, counts, strict=True):
            if (table.task, step.name) not in steps:
                steps[table.task, step.name] = StepTally(variant, step)
            steps[table.task, step.name].verdicts.update(dict(zip(VERDICTS, own, strict=True)))
        for row, column in np.argwhere(verdicts == SLIP).tolist():
            remark = table.remarks[table.remark_numbers[rows[row], column]]
            mistake = mistakes.setdefault(remark.slip, MistakeTally())
            mistake.reasons[remark.reason] += 1
            mistake.steps[f"{table.task} {table.steps[column].name}"] += 1
            mistake.students.add(owners[rows[row]].homework.student.id)
    # The two imagined successes keep a step that one student was asked, and missed, from heading the list.
    hardest = sorted((s for s in steps.values() if s.missed), key=lambda s: -s.missed / (s.verdicts.total() + 2))
    return hardest, dict(sorted(mistakes.items(), key=lambda item: -len(item[1].students)))
