"""Trying tasks and questions hard before students see them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from mechbank.bank.catalogue import is_question_file
from mechbank.bank.imported.formats import imported_files, is_imported_file
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import read_yaml
from mechbank.jobs.questions import import_notes
from mechbank.jobs.report import Progress, Report, silent
from mechbank.jobs.selftest import check_questions
from mechbank.jobs.solve import DEFAULT_SEED
from mechbank.jobs.trial import DRAWN, try_task
from mechbank.jobs.weak_spots import weak_spots
from mechbank.language.teacher import tr, tr_count, tr_later, translation
from mechbank.solvers.formula.bare_factors import has_bare_factor, with_named_factors
from mechbank.solvers.formula.tree import Constant, Expr, walk
from mechbank.solvers.steps import Step
from mechbank.variants.catalogue import YAML_SUFFIXES, built_in_files, find_tasks, is_task_file, yaml_files
from mechbank.variants.task import Variant

_MOST_REPORTED = 10
_SECTION_FACTORS = {
    "pi_16": ("π/16", "0.2·d³", tr_later("'pi_16*d^3' for 'pi*d^3/16', and 'T/pi_16' for '16*T/pi'")),
    "pi_32": (
        "π/32",
        tr_later("0.1·d³ or 0.1·d⁴"),
        tr_later("'pi_32*d^3' for 'pi*d^3/32', and 'M/pi_32' for '32*M/pi'"),
    ),
    "pi_64": ("π/64", "0.05·d⁴", tr_later("'pi_64*d^4' for 'pi*d^4/64', and 'J/pi_64' for '64*J/pi'")),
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
        if isinstance(place, Path) and is_imported_file(place):
            questions.append(place)
            continue
        try:
            file = read_yaml(place) if isinstance(place, Path) else None
            if file is not None and is_question_file(file):
                questions.append(Path(place))
            elif file is None or is_task_file(file) or Path(place) in map(Path, places):
                tasks.append(place)
            else:
                notes.append(tr("{place}: neither a task nor questions, so not checked", place=place))
        except MechbankError as error:
            failures.append(str(error))
    for done, place in enumerate(tasks):
        progress(tr("Checking"), done, len(tasks))
        found, doubts, summary = _check_place(place, count, str(seed))
        failures += found[:_MOST_REPORTED]
        if rest := found[_MOST_REPORTED:]:
            failures.append(tr("{place}: and {count} more", place=place, count=len(rest)))
        notes += [*doubts, summary]
    if questions:
        found = check_questions(questions)
        failures += found
        notes += import_notes(questions)
        verdict = tr("FAILED") if found else tr("ok")
        notes.append(
            tr_count(
                "{count} question file: {verdict}", "{count} question files: {verdict}", len(questions), verdict=verdict
            )
        )
    return Report((), tuple(failures), tuple(notes))


def _expanded(places: Sequence[str | Path]) -> Iterator[str | Path]:
    """Files as paths, and built-in tasks as ids."""
    for place in places:
        path = Path(place)
        if path.is_dir():
            if not (files := imported_files(path) + yaml_files(path)):
                raise MechbankError(tr("this folder holds no .yaml files; 'mechbank init' starts one"), str(path))
            yield from files
        elif path.is_file() and (path.suffix.lower() in YAML_SUFFIXES or is_imported_file(path)):
            yield path
        else:
            yield from (task.id for task in find_tasks([place]))


def _check_place(place: str | Path, count: int, seed: str) -> tuple[list[str], list[str], str]:
    """What is wrong, what only makes the task easier than it looks, and a summary."""
    try:
        (task,) = find_tasks([place])
    except MechbankError as error:
        return [str(error)], [], f"{place}: {tr('FAILED')}"
    trial = try_task(task, count, seed)
    warnings = [fault.text(task.id) for fault in trial.warnings]
    warnings += [f"{task.id}, {warning}" for warning in _bare_factors(trial.variants)]
    doubts = [tr("Warning: {text}", text=fault.text(task.id)) for fault in weak_spots(trial.drawn)]
    verdict = tr("ok, but see the warnings") if warnings or doubts else tr("ok")
    if trial.failures:
        verdict = tr("FAILED")
    tried = tr_count(
        "{table} table and {count} drawn variant",
        "{table} table and {count} drawn variants",
        count,
        table=len(task.table),
    )
    if trial.alike:
        tried += " " + tr("(only {count} of them clearly different)", count=count - trial.alike)
    failures = [fault.text(task.id) for fault in trial.failures]
    return failures + warnings, doubts, f"{task.id}: {tried}: {verdict}"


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
    fields = {"step": step.name, "factor": factor, "rounded": translation(rounded), "spelling": tr(spelling)}
    # Marking finds a bare factor only in a formula step.
    if step.rule:
        return tr(
            "{step}: its bare {factor} looks like a round section's factor, "
            "but inside a choice or a verdict {rounded} is not accepted; write {spelling}",
            **fields,
        )
    return tr(
        "{step}: its bare {factor} is taken for a round section's factor, "
        "so work with {rounded} is accepted too; write {spelling}",
        **fields,
    )
