"""Finding tasks for a command, and refusing those of a teacher's that `check` would fail."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.places import file_of
from mechbank.jobs.faults import Fault
from mechbank.jobs.solve import DEFAULT_SEED
from mechbank.language.teacher import tr
from mechbank.variants.catalogue import ADDED_TO_MANUALS, YAML_SUFFIXES, built_in_files, find_tasks, task_files
from mechbank.variants.narrowing import whole
from mechbank.variants.records import open_record, stored_tasks
from mechbank.variants.task import Task, Variant

_DRAWN_AT_FIRST = 20
_MOST_TOLD = 5


def sound_tasks(names: Iterable[str | Path]) -> list[Task]:
    tasks = find_tasks(names)
    for task in filter(_needs_trial, tasks):
        _refuse(_failures(task), task)
    return tasks


def require_read_as_meant(task: Task, variants: Sequence[Variant]) -> None:
    """`solve` is how an author looks into a faulty task, so it refuses only what would make its answers mislead."""
    if not _needs_trial(task):
        return
    from mechbank.jobs.task_wording import asked_in_vain, split_arguments

    _refuse([*split_arguments(task), *asked_in_vain(task, variants)], task)


def _failures(task: Task) -> list[Fault]:
    from mechbank.jobs.trial import DRAWN, try_task  # here, so that a built-in task is solved sooner

    trial = try_task(task, _DRAWN_AT_FIRST, DEFAULT_SEED)
    # Most faults show in any variant, but a design's own check may fail in only a few.
    if not trial.failures and any(step.checks for variant in trial.variants.values() for step in variant.chain.steps):
        trial = try_task(task, DRAWN, DEFAULT_SEED)
    return trial.failures


def tasks_to_issue(names: Iterable[str | Path], folder: Path) -> list[Task]:
    """For a late student the stored tasks count, whatever has become of their files, so those are only named."""
    from mechbank.generators.assignment_file import FILE_NAME

    if not (folder / FILE_NAME).exists():
        return sound_tasks(names)
    stored = stored_tasks(open_record(folder / FILE_NAME))
    tasks: list[Task] = []
    for name in [names] if isinstance(names, str | Path) else names:
        files: Sequence[str | Path] = task_files(Path(name)) if name and Path(name).is_dir() else []
        for place in files or [name]:
            path = Path(place)
            is_stored = path.suffix.lower() in YAML_SUFFIXES and path.stem in stored
            tasks += [whole(stored[path.stem])] if is_stored else _as_issued(find_tasks([place]), stored)
    return list({task.id: task for task in tasks}.values())


def _as_issued(named: list[Task], stored: Collection[str]) -> list[Task]:
    """A manual's name goes on meaning the tasks that it meant when the assignment was issued."""
    if len(named) == 1:
        return named
    return [task for task in named if task.id in stored or task.id not in ADDED_TO_MANUALS]


def require_sound_keys(variants: Iterable[Variant]) -> None:
    """A trial draws a sample, so the variants that are about to be handed out are checked too."""
    own = [variant for variant in variants if _needs_trial(variant.task)]
    if not own:
        return
    from mechbank.jobs.trial import failed_designs

    for variant in own:
        name = tr("variant {name}", name=variant.label)
        _refuse(list(failed_designs({name: variant})), variant.task)


def _needs_trial(task: Task) -> bool:
    """The built-in tasks are tried by the tests. A lone beam has no wording or choices: solving it shows its faults."""
    return task.id not in built_in_files() and "kind" not in task.definition


def _refuse(failures: Sequence[Fault], task: Task) -> None:
    if not failures:
        return
    # A fault that many variants show is told once.
    by_cause: dict[Fault, str] = {}
    for failure in failures:
        by_cause.setdefault(failure._replace(variant=""), _in_file(failure, task))
    lines = list(by_cause.values())[:_MOST_TOLD]
    if len(failures) > len(lines):
        lines.append(tr('To list every fault: mechbank check "{source}"', source=task.definition.source))
    raise MechbankError("\n".join(lines))


def _in_file(failure: Fault, task: Task) -> str:
    """With the file's name in place of the task's, unless it names the file already."""
    source = task.definition.source
    return failure.text(task.id if file_of(failure.place) == source else source)
