"""The six worked examples of the khpi manual, through the built-in tasks: every recomputed value."""

import pytest

from mechbank.solvers.formula.evaluation import evaluate
from mechbank.solvers.formula.syntax import parse
from tests.support import worked_example
from tests.validation.khpi_examples import EXAMPLES, givens_of


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_the_example_gives_its_right_values(example_id):
    variant, formulas, part, scales, adopted = EXAMPLES[example_id]()
    instead = {part + name: size for name, size in (adopted or {}).items()}
    values = variant.chain.evaluate(variant.givens, instead) | {name: variant.values[name] for name in instead}
    values |= {name.removeprefix(part): value for name, value in values.items() if name.startswith(part)}
    results = {result["name"]: result for result in worked_example(example_id)["results"]}
    assert formulas.keys() == results.keys()
    for name, formula in formulas.items():
        if results[name]["unit"] == "number":
            assert variant.answers[part + formula] == results[name]["right"]
        else:
            ours = evaluate(parse(formula), values) / scales[results[name]["unit"]]
            assert ours == pytest.approx(results[name]["right"], rel=6e-5, abs=1e-9), name


def test_the_first_two_examples_are_rows_of_the_tables():
    assert dict(EXAMPLES["khpi-1"]().variant.givens) == givens_of("khpi-1")
    assert givens_of("khpi-2").items() <= EXAMPLES["khpi-2"]().variant.givens.items()
