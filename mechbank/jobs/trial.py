"""Trying a task before students see it. `check` reports what a trial finds, and the other commands refuse it."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from mechbank.exporters.handouts import key_rows, solved_chapter
from mechbank.exporters.pdf import pdf
from mechbank.exporters.spreadsheets import csv_bytes
from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import FILE_NAME, assignment_bytes
from mechbank.generators.dealing import deal
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.roster import Student
from mechbank.jobs.grade import grade
from mechbank.jobs.task_wording import asked_in_vain, split_arguments, wording_doubts, wording_faults
from mechbank.language import LANGUAGES
from mechbank.variants.task import Task, Variant

DRAWN = 1000
_SCHEMES_DRAWN = 12


@dataclass
class Trial:
    failures: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    variants: dict[str, Variant] = field(default_factory=dict)
    """Those that were solved, by what a message calls them."""
    alike: int = 0
    """How many of the drawn ones are much like another."""


def try_task(task: Task, count: int, seed: str) -> Trial:
    """On every variant of its table, and `count` drawn ones."""
    trial = Trial([*wording_faults(task), *split_arguments(task)], wording_doubts(task))
    for label in task.table_labels:
        try:
            trial.variants[f"variant {label}"] = task.solve([task.table[label]])[0]
        except MechbankError as error:
            trial.failures.append(f"{task.id}, variant {label}: {_without(task, error)}")
    try:
        dealt = deal(task, seed, map(str, range(count)))
        for number, variant in enumerate(dealt.variants.values(), start=1):
            trial.variants[f"seed {seed}, drawn variant {number}"] = variant
        trial.alike = dealt.alike
    except MechbankError as error:
        found = trial.failures if _is_meant_to_be_drawn(task) else trial.warnings
        found.append(f"{task.id}, seed {seed}: {_without(task, error)}")
    if variants := trial.variants:
        trial.failures += asked_in_vain(task, list(variants.values()))
        faults = (*_on_paper(variants), *failed_designs(variants), *_keys_marked(task, variants))
        trial.failures += [f"{task.id}, {fault}" for fault in faults]
    return trial


def _is_meant_to_be_drawn(task: Task) -> bool:
    """A task that has only a table is sound without new variants: it can be issued from the table."""
    file = task.definition
    return not task.table or "draw" in file or any("draw" in given for _, given in file.get("givens", {}).items())


def _without(task: Task, error: MechbankError) -> str:
    """The error, less a place that would only repeat the task's name."""
    return error.cause if error.place.partition(", variant ")[0] in (task.id, task.definition.source) else str(error)


def _on_paper(variants: Mapping[str, Variant]) -> Iterator[str]:
    """Words, draws and typesets a variant of several schemes."""
    samples = list({variant.problem: (name, variant) for name, variant in variants.items()}.values())
    name, first = samples[0]
    if not first.chain.asked:
        yield "ask: nothing is asked"
    try:
        for lang in LANGUAGES:
            pdf(first.task.id, [solved_chapter(first, lang)], lang)
        for name, variant in samples[1:_SCHEMES_DRAWN]:  # noqa: B007 (the name is for the error)
            solved_chapter(variant, "uk")
    except MechbankError as error:
        yield f"{name}: {error}"


def failed_designs(variants: Mapping[str, Variant]) -> Iterator[str]:
    """A key is a design too, and must pass the checks that a student's must."""
    for name, variant in variants.items():
        for step in variant.chain.steps:
            if step.checks and not variant.values[step.name]:
                yield (
                    f"{name}, {step.name}: the key fails this check of its own design; "
                    "change the numbers, or put the condition under 'draw.require' too"
                )


def _keys_marked(task: Task, variants: Mapping[str, Variant]) -> Iterator[str]:
    """Through the very files that `issue` writes and `grade` reads."""
    names = {f"student{number}@example.com": name for number, name in enumerate(variants)}
    homework = tuple(Homework(Student(email=email), {task.id: variants[name]}, email) for email, name in names.items())
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, FILE_NAME).write_bytes(assignment_bytes(Assignment((task,), homework, "uk", "", False)))
        Path(folder, "key.csv").write_bytes(csv_bytes(key_rows(homework)))
        marks = grade(folder, [Path(folder, "key.csv")]).as_json()
    yield from (problem.replace(folder, "") for problem in marks["problems"])
    for student in marks["students"]:
        for answer in (answer for answer in student["answers"] if answer["verdict"] != "right"):
            yield f"{names[student['student']]}, {answer['quantity']}: its own key is marked {answer['verdict']}"
