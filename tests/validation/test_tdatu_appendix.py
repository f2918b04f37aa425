"""The worked examples in the tdatu manual's appendix."""

import pytest

from mechbank.variants.catalogue import built_in
from tests.support import worked_example
from tests.validation.tdatu_appendix import EXAMPLES


def solved(example_id):
    example = EXAMPLES[example_id]
    givens = {
        example.renamed_givens.get(name, name): f"{given['value']} {given['unit']}".removesuffix(" 1")
        for name, given in worked_example(example_id)["givens"].items()
    }
    givens.pop(None, None)
    return built_in(example.task).table_variant(example.variant, givens)


@pytest.mark.parametrize("example_id", EXAMPLES)
def test_the_example_gives_its_right_values(example_id):
    variant = solved(example_id)
    values = variant.values
    if example_id == "tdatu-torsion":
        # The task sizes the hollow shaft for stiffness too; the example stops at strength.
        rounded = variant.chain.quantities["Dh"].rule.pick([values["Dh_tau"]])
        values = variant.chain.evaluate(variant.givens, {"Dh": rounded})
    for result in worked_example(example_id)["results"]:
        if (example_id, result["name"]) == ("tdatu-beam-1", "x2_zero_shear"):
            # The manual measures from the other end of the 2a segment.
            assert 2 * variant.givens["a"] - values["I.x_2"] == pytest.approx(result["right"])
            continue
        name = EXAMPLES[example_id].steps[result["name"]]
        step = variant.chain.quantities[name.lstrip("-")]
        ours = step.answer(values[step.name] * (-1 if name.startswith("-") else 1))
        assert ours == (result["right"] if step.named_rows else pytest.approx(result["right"], rel=1e-4)), name
        assert step.named_rows or str(step.unit) == result["unit"]
