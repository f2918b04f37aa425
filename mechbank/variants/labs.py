"""A lab is a task with readings among its givens. They are simulated, unless the student is to record them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from mechbank.inputs.errors import MechbankError
from mechbank.language.teacher import tr
from mechbank.variants.picks import with_picks
from mechbank.variants.readers.task_file import read_task
from mechbank.variants.task import Task


def labs_as_issued(tasks: Sequence[Task], simulated: bool) -> list[Task]:
    """Who takes the readings becomes part of each lab's definition, so an assignment stores it."""
    if simulated and not any(task.readings for task in tasks):
        raise MechbankError(tr("--simulate-readings is for labs, and none of these tasks has readings"))
    return [_with_readings(task, "simulated" if simulated else "recorded") if task.readings else task for task in tasks]


def _with_readings(lab: Task, kind: str) -> Task:
    """What was picked from the lab stays picked."""
    definition = replace(lab.definition, data={**lab.definition.data, "readings": kind})
    whole = read_task(lab.id, with_picks(definition, ()))
    return replace(whole, definition=definition, picks=lab.picks, asked_earlier=lab.asked_earlier)
