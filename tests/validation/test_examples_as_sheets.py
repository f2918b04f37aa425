"""Each manual's worked example, handed in with its printed values as a student's sheet."""

import math
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import pytest

from benchmarks.fairness import sheets_of
from mechbank.grading.marking.marker import mark
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import parse
from mechbank.solvers.formula.tree import Name, names_in, substitute
from mechbank.variants.task import Variant
from tests.support import worked_example
from tests.validation import (
    drive_examples,
    khpi_examples,
    tdatu_appendix,
    techmech_and_ukrdazt,
    test_tdatu_appendix,
    tntu_examples,
)


def with_steps(variant, change):
    problem = variant.problem.with_steps(change)
    return replace(variant, problem=problem, values=problem.chain.evaluate(variant.givens))


class Example(NamedTuple):
    variant: Variant
    formulas: dict
    """How each result reads in our names."""
    choices: dict | None = None
    """Those that the manual makes without listing them as results, in the steps' units."""
    part: str = ""
    adopted: dict | None = None
    """Sizes that it goes on with in place of the printed ones."""


def tdatu(example_id):
    variant, formulas = test_tdatu_appendix.solved(example_id), tdatu_appendix.EXAMPLES[example_id].steps
    if example_id == "tdatu-torsion":
        # The task sizes the hollow shaft for stiffness too; the example is only asked for strength.
        variant = with_steps(variant, lambda s: replace(s, inputs=(Name("Dh_tau"),)) if s.name == "Dh" else s)
    part = "II." if example_id[-1] == "2" else "I."
    own = {name: formula.replace(part, "") for name, formula in formulas.items()}
    return Example(variant, {"x2_zero_shear": "2*a - x_2"} | own, part=part)


def drive(example_id):
    example = drive_examples.EXAMPLES[example_id]
    formulas = {result["name"]: result["name"] for result in worked_example(example_id)["results"]} | example.steps
    return Example(drive_examples.solved(example_id), formulas | {"motor": None}, example.choices)


def khpi(example_id):
    example = khpi_examples.EXAMPLES[example_id]()
    # With its signs swapped, the example's stresses are no longer the largest tensile and compressive ones.
    by_place = {"sigma_bottom_at_B": "sigma_bottom_hog", "sigma_top_at_B": "sigma_top_hog"}
    adopted = {example.part + name: size for name, size in (example.adopted or {}).items()}
    sizes = {name: example.variant.chain.quantities[name].in_unit(size) for name, size in adopted.items()}
    return Example(example.variant, example.formulas | by_place, part=example.part, adopted=sizes)


def techmech(example_id):
    example = techmech_and_ukrdazt.EXAMPLES[example_id]
    return Example(techmech_and_ukrdazt.solved(example), example.steps)


def tntu(example_id):
    example = tntu_examples.EXAMPLES[example_id]
    return Example(tntu_examples.solved(example_id), example.steps, example.choices)


MANUALS = {
    tdatu: tdatu_appendix,
    drive: drive_examples,
    khpi: khpi_examples,
    techmech: techmech_and_ukrdazt,
    tntu: tntu_examples,
}
EXAMPLES = {name: partial(solved, name) for solved, module in MANUALS.items() for name in module.EXAMPLES}


def as_answer(example, result):
    """The step behind a printed value, and that value in the step's unit; None if it is not one step's."""
    chain, values = example.variant.chain, {**example.variant.values}
    expr = parse(example.formulas.get(result["name"]) or "0")
    expr = substitute(expr, lambda name: Name(example.part + name) if example.part + name in values else None)
    if len(steps := [step for step in chain.steps if step.name in names_in(expr)]) != 1:
        return None
    (step,), printed = steps, result["printed"]
    if step.named_rows and isinstance(printed, str):
        return step, step.in_unit(step.named_rows.values[step.named_rows.labels.index(printed)])
    if not result["right"] or isinstance(printed, str):
        return step, float(printed)
    key = values[step.name]
    ours, doubled = (float(evaluate(expr, values | {step.name: value})) for value in (key, 2 * key))
    # The example's unit is ours times a power of ten, which the recomputed value tells.
    scale = step.unit.scale * 10 ** round(math.log10(ours / result["right"] / step.unit.scale))
    return step, step.in_unit(key + key * (printed * scale - ours) / (doubled - ours))


@cache
def verdicts(example_id):
    """For each printed result its verdict. Steps that the task does not ask for are marked as if it did."""
    example = EXAMPLES[example_id]()
    printed = [r for r in worked_example(example_id)["results"] if r["status"] in ("agrees", "misprint", "carried")]
    found = {result["name"]: answer for result in printed if (answer := as_answer(example, result))}
    sheet = (example.choices or {}) | {step.name: value for step, value in reversed(found.values())}
    sheet |= example.adopted or {}
    variant = with_steps(example.variant, lambda step: replace(step, asked=step.asked or step.name in sheet))
    # Where a manual prints one step twice, each value gets a sheet of its own.
    marks = mark(sheets_of([(variant, sheet | {step.name: value}) for step, value in found.values()]))
    return {
        name: next(answer for answer in own.answers if answer.step.name == step.name)
        for (name, (step, _)), own in zip(found.items(), marks, strict=True)
    }


def results_of(example_id, status):
    found = verdicts(example_id)
    return [
        (r, found[r["name"]])
        for r in worked_example(example_id)["results"]
        if r["status"] == status and r["name"] in found
    ]


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_what_agrees_has_full_credit(example_id):
    assert [result["name"] for result, own in results_of(example_id, "agrees") if own.points != own.max_points] == []


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_a_misprint_has_none(example_id):
    misprints = results_of(example_id, "misprint")
    assert [r["name"] for r, own in misprints if abs(r["printed"] / r["right"] - 1) > 0.05 and own.points] == []


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_what_follows_from_a_misprint_is_carried(example_id):
    # The 50 mm that khpi-2 rounds down to is what Wp = 0.2·d³ gives: 620 N·m at 25 MPa needs 49.87 mm.
    verdict = "right" if example_id == "khpi-2" else "carried"
    assert [result["name"] for result, own in results_of(example_id, "carried") if own.verdict != verdict] == []


def test_nearly_every_printed_value_is_on_a_sheet():
    """The rest are givens, or are made of several steps."""
    counts = {
        status: sum(len(results_of(name, status)) for name in EXAMPLES) for status in ("agrees", "misprint", "carried")
    }
    assert counts == {"agrees": 333, "misprint": 18, "carried": 19}
