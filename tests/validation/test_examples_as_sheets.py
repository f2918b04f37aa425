"""Each manual's worked example, handed in with its printed values as a student's sheet."""

from dataclasses import replace
from functools import cache, partial

import pytest

from benchmarks.fairness import sheets_of
from mechbank.grading.marking import mark
from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import parse
from mechbank.solvers.formula.tree import Name, names_in
from mechbank.solvers.steps import Chain
from tests.support import worked_example
from tests.validation import tdatu_appendix, techmech_and_ukrdazt, test_tdatu_appendix, tntu_examples


def with_steps(variant, change):
    chain = Chain(variant.chain.givens, tuple(map(change, variant.chain.steps)))
    return replace(variant, problem=replace(variant.problem, chain=chain), values=chain.evaluate(variant.givens))


def tdatu(example_id):
    variant, formulas = test_tdatu_appendix.solved(example_id), tdatu_appendix.EXAMPLES[example_id].steps
    if example_id == "tdatu-torsion":
        # The task sizes the hollow shaft for stiffness too; the example is only asked for strength.
        variant = with_steps(variant, lambda s: replace(s, inputs=(Name("Dh_tau"),)) if s.name == "Dh" else s)
    return variant, {"x2_zero_shear": "2*a - I.x_2"} | formulas


def techmech(example_id):
    example = techmech_and_ukrdazt.EXAMPLES[example_id]
    return techmech_and_ukrdazt.solved(example), example.steps


def tntu(example_id):
    return tntu_examples.solved(example_id), tntu_examples.EXAMPLES[example_id].steps


EXAMPLES = {
    example_id: partial(solved, example_id)
    for module, solved in ((tdatu_appendix, tdatu), (techmech_and_ukrdazt, techmech), (tntu_examples, tntu))
    for example_id in module.EXAMPLES
}


def as_answer(variant, formula, result):
    """The step behind a printed value, and that value in the step's unit; None if it is not one step's."""
    expr, values = parse(formula.replace("I.", "I__")), {n.replace("I.", "I__"): v for n, v in variant.values.items()}
    steps = [step for step in variant.chain.steps if step.name.replace("I.", "I__") in names_in(expr)]
    if len(steps) != 1:
        return None
    step = steps[0]
    if step.named_rows and isinstance(result["printed"], str):
        return step, step.in_unit(step.named_rows.values[step.named_rows.labels.index(result["printed"])])
    key = variant.values[step.name]
    if not result["right"]:
        return step, result["printed"]
    ours, doubled = (float(evaluate(expr, values | {step.name.replace("I.", "I__"): v})) for v in (key, 2 * key))
    # The two agree but for the unit, which is nearly always a power of ten.
    scale = ours / result["right"]
    scale = next((s for s in (float(f"{scale:.0e}"), step.unit.scale) if s == pytest.approx(scale, rel=1e-3)), scale)
    return step, step.in_unit(key + key * (result["printed"] * scale - ours) / (doubled - ours))


@cache
def verdicts(example_id):
    """For each printed result its verdict. Steps that the task does not ask for are marked as if it did."""
    variant, formulas = EXAMPLES[example_id]()
    printed = [r for r in worked_example(example_id)["results"] if r["status"] in ("agrees", "misprint", "carried")]
    found = {r["name"]: as_answer(variant, formulas[r["name"]], r) for r in printed if formulas.get(r["name"])}
    found = {name: answer for name, answer in found.items() if answer}
    sheet = {step.name: value for step, value in reversed(found.values())}
    variant = with_steps(variant, lambda step: replace(step, asked=step.asked or step.name in sheet))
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
    assert [result["name"] for result, own in results_of(example_id, "agrees") if own.points != 1] == []


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_a_misprint_has_none(example_id):
    misprints = results_of(example_id, "misprint")
    assert [r["name"] for r, own in misprints if abs(r["printed"] / r["right"] - 1) > 0.05 and own.points] == []


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_what_follows_from_a_misprint_is_carried(example_id):
    assert [result["name"] for result, own in results_of(example_id, "carried") if own.verdict != "carried"] == []
