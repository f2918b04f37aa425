"""Trying tasks and questions hard before students see them."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from mechbank.bank.catalogue import is_question_file
from mechbank.exporters.document import unread_formulas
from mechbank.exporters.handouts import key_rows, solved_chapter
from mechbank.exporters.pdf import pdf
from mechbank.exporters.spreadsheets import csv_bytes
from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import FILE_NAME, assignment_bytes
from mechbank.generators.dealing import deal
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import read_yaml
from mechbank.inputs.roster import Student
from mechbank.jobs.grade import grade
from mechbank.jobs.report import Progress, Report, silent
from mechbank.jobs.selftest import check_questions
from mechbank.jobs.solve import DEFAULT_SEED
from mechbank.language import LANGUAGES
from mechbank.solvers.formula.bare_factors import has_bare_factor, with_named_factors
from mechbank.solvers.formula.tree import Constant, Expr, walk
from mechbank.solvers.steps import Step
from mechbank.variants.catalogue import YAML_SUFFIXES, built_in_files, find_tasks, is_task_file, yaml_files
from mechbank.variants.task import Task, Variant

DRAWN = 1000
_MOST_REPORTED = 10
_SCHEMES_DRAWN = 12
_SECTION_FACTORS = {
    "pi_16": ("π/16", "0.2·d³", "'pi_16*d^3' for 'pi*d^3/16', and 'T/pi_16' for '16*T/pi'"),
    "pi_32": ("π/32", "0.1·d³ or 0.1·d⁴", "'pi_32*d^3' for 'pi*d^3/32', and 'M/pi_32' for '32*M/pi'"),
    "pi_64": ("π/64", "0.05·d⁴", "'pi_64*d^4' for 'pi*d^4/64', and 'J/pi_64' for '64*J/pi'"),
}
"""Each constant's value, what students take for it, and how to write it."""


def check(
    places: Sequence[str | Path] = (),
    *,
    count: int = DRAWN,
    seed: str | int = DEFAULT_SEED,
    progress: Progress = silent,
) -> Report:
    """Each place is a file, a folder or a built-in task; with none, all the built-in tasks. Failures are warnings."""
    tasks: list[str | Path] = []
    questions: list[Path] = []
    failures: list[str] = []
    notes: list[str] = []
    for place in _expanded(places or list(built_in_files())):
        try:
            file = read_yaml(place) if isinstance(place, Path) else None
            if file is not None and is_question_file(file):
                questions.append(Path(place))
            elif file is None or is_task_file(file) or "title" in file or Path(place) in map(Path, places):
                tasks.append(place)
            else:
                notes.append(f"{place}: neither a task nor questions, so not checked")
        except MechbankError as error:
            failures.append(str(error))
    for done, place in enumerate(tasks):
        progress("Checking", done, len(tasks))
        found, summary = _check_place(place, count, str(seed))
        more = [f"{place}: and {len(found) - _MOST_REPORTED} more"] * (len(found) > _MOST_REPORTED)
        failures += found[:_MOST_REPORTED] + more
        notes.append(summary)
    if questions:
        failures += (found := check_questions(questions))
        notes.append(f"{len(questions)} question file(s): {'FAILED' if found else 'ok'}")
    return Report((), tuple(failures), tuple(notes))


def _expanded(places: Sequence[str | Path]) -> Iterator[str | Path]:
    """Files as paths, and built-in tasks as ids."""
    for place in places:
        path = Path(place)
        if path.is_dir():
            if not (files := yaml_files(path)):
                raise MechbankError("this folder holds no .yaml files; 'mechbank init' starts one", str(path))
            yield from files
        elif path.suffix.lower() in YAML_SUFFIXES and path.is_file():
            yield path
        else:
            yield from (task.id for task in find_tasks([place]))


def _check_place(place: str | Path, count: int, seed: str) -> tuple[list[str], str]:
    try:
        (task,) = find_tasks([place])
    except MechbankError as error:
        return [str(error)], f"{place}: FAILED"
    failures: list[str] = []
    variants: dict[str, Variant] = {}
    for label in task.table_labels:
        try:
            variants[f"variant {label}"] = task.table_variant(label)
        except MechbankError as error:
            failures.append(f"{task.id}, variant {label}: {_without(task, error)}")
    alike = 0
    try:
        dealt = deal(task, seed, map(str, range(count)))
        variants |= {f"seed {seed}, drawn variant {int(n) + 1}": variant for n, variant in dealt.variants.items()}
        alike = dealt.alike
    except MechbankError as error:
        failures.append(f"{task.id}, seed {seed}: {_without(task, error)}")
    if variants:
        found = (*_on_paper(variants), *_failed_designs(variants), *_keys_marked(task, variants))
        failures += [f"{task.id}, {failure}" for failure in found]
    warnings = [f"{task.id}, {warning}" for warning in _bare_factors(variants)]
    verdict = "ok, but see the warnings" if warnings else "ok"
    if failures:
        verdict = "FAILED"
    few = f" (only {count - alike} of them clearly different)" if alike else ""
    return failures + warnings, f"{task.id}: {len(task.table)} table and {count} drawn variants{few}: {verdict}"


def _without(task: Task, error: MechbankError) -> str:
    """The error, less a place that would only repeat the task's name."""
    return error.cause if error.place.partition(", variant ")[0] in (task.id, task.definition.source) else str(error)


def _on_paper(variants: dict[str, Variant]) -> Iterator[str]:
    """Words, draws and typesets a variant of several schemes."""
    samples = list({variant.problem: (name, variant) for name, variant in variants.items()}.values())
    name, first = samples[0]
    if not first.chain.asked:
        yield "ask: nothing is asked"
    parts, steps = first.problem.parts, first.chain.quantities.values()
    texts = [
        ("text", first.task.text),
        *(("text", part.plan.text) for part in parts),
        *((s.name, s.label) for s in steps),
    ]
    for field, piece in dict.fromkeys((field, piece) for field, text in texts for piece in unread_formulas(text)):
        yield f"{field}: {piece} cannot be read as a formula, so it would be printed as it stands"
    try:
        for lang in LANGUAGES:
            pdf(first.task.id, [solved_chapter(first, lang)], lang)
        for name, variant in samples[1:_SCHEMES_DRAWN]:  # noqa: B007 (the name is for the error)
            solved_chapter(variant, "uk")
    except MechbankError as error:
        yield f"{name}: {error}"


def _bare_factors(variants: dict[str, Variant]) -> list[str]:
    """A warning for each step that has π/16, π/32 or π/64 written out."""
    warnings = []
    for chain in dict.fromkeys(variant.chain for variant in variants.values()):
        for step in chain.steps:
            for formula in filter(has_bare_factor, (*step.inputs, *step.alternatives)):
                warnings += [_bare_factor_warning(step, constant) for constant in _constants_for(formula)]
    return list(dict.fromkeys(warnings))


def _constants_for(formula: Expr) -> list[str]:
    """Those that `formula` should have in place of its bare factors."""
    written, named = list(walk(formula)), list(walk(with_named_factors(formula)))
    return [name for name in _SECTION_FACTORS if named.count(Constant(name)) > written.count(Constant(name))]


def _bare_factor_warning(step: Step, constant: str) -> str:
    factor, rounded, spelling = _SECTION_FACTORS[constant]
    # Marking finds a bare factor only in a formula step.
    if step.rule:
        effect = f"looks like a round section's factor, but inside a choice or a verdict {rounded} is not accepted"
    else:
        effect = f"is taken for a round section's factor, so work with {rounded} is accepted too"
    return f"{step.name}: its bare {factor} {effect}; write {spelling}"


def _failed_designs(variants: dict[str, Variant]) -> Iterator[str]:
    """A key is a design too, and must pass the checks that a student's must."""
    for name, variant in variants.items():
        for step in variant.chain.steps:
            if step.checks and not variant.values[step.name]:
                yield (
                    f"{name}, {step.name}: the key fails this check of its own design; "
                    "change the numbers, or put the condition under 'draw.require' too"
                )


def _keys_marked(task: Task, variants: dict[str, Variant]) -> Iterator[str]:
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
