"""Giving each student of a roster a variant of each task."""

from __future__ import annotations

import re
from collections.abc import Sequence

from mechbank.generators.assignment import Assignment
from mechbank.generators.dealing import deal_from_table, deal_sheets
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import person_key
from mechbank.inputs.roster import Student
from mechbank.variants.task import Task, Variant


def variants_for(assignment: Assignment, newcomers: Sequence[Student]) -> tuple[list[dict[str, Variant]], list[str]]:
    """For each newcomer their variants by task, unlike those already issued; and what the teacher should know."""
    keys = [person_key(student.id) for student in newcomers]
    # Sorted, so that the order of the roster does not matter.
    students = dict(sorted(zip(keys, newcomers, strict=True), key=lambda pair: pair[0]))
    by_key = sorted(assignment.homework, key=lambda homework: person_key(homework.student.id))
    earlier = {task: [homework.variants[task.id] for homework in by_key] for task in assignment.tasks}
    drawn = {} if assignment.from_table else deal_sheets(earlier, assignment.seed, students)
    dealt, warnings = {}, []
    for task in assignment.tasks:
        if assignment.from_table:
            wanted = {key: _wanted_label(task, student) for key, student in students.items()}
            dealt[task.id] = deal_from_table(task, assignment.seed, wanted, earlier[task])
            cause = "the roster's numbers repeat" if any(wanted.values()) else f"the table has only {len(task.table)}"
            problem = f"the same variant as a classmate, because {cause}"
        else:
            dealt[task.id] = drawn[task.id]
            problem = "nearly the same answers as a classmate, because the task has too few different variants"
        if alike := dealt[task.id].alike:
            warnings.append(f"{task.id}: {alike} of {len(students)} students got {problem}")
    return [{task_id: result.variants[key] for task_id, result in dealt.items()} for key in keys], warnings


def _wanted_label(task: Task, student: Student) -> str | None:
    """The roster's variant; or else the last two digits of the record-book number, counted round the table."""
    if not task.table:
        raise MechbankError("this task has no variant table; issue it without --from-table", task.id)
    if student.variant:
        if (label := task.table_label(student.variant)) is None:
            raise MechbankError(
                f"the roster gives {student.id} variant '{student.variant}', which {task.id} does not have"
            )
        return label
    if digits := re.sub("[^0-9]", "", student.number)[-2:]:
        labels = task.table_labels
        return task.table_label(digits) or labels[(int(digits) - 1) % len(labels)]
    return None
