"""Drawing variants and assigning them to a class."""

import pytest

from mechbank.generators.assigning import assign_variants
from mechbank.generators.seeding import RandomStream
from mechbank.variants.catalogue import built_in
from mechbank.variants.task import outcomes_of
from tests.support import run_json, task_from

FOUR = ("tdatu/reactions", "tdatu/bar", "tdatu/torsion", "tdatu/bending")


@pytest.fixture(scope="module", params=FOUR)
def drawn(request):
    return list(assign_variants(built_in(request.param), "7", map(str, range(10))).variants.values())


def test_dice_are_pythons_documented_generator_seeded_by_a_hash():
    """Pinned: a change here would give every stored seed other variants."""
    rng = RandomStream("1", "tdatu/bar", 5)
    assert [rng.below(1000) for _ in range(4)] == [460, 631, 304, 602]


def test_the_seed_alone_decides_the_variants():
    first, again, other = (run_json("solve", FOUR[0], "-n", 3, "--seed", seed) for seed in (1, 1, 2))
    assert first == again != other


def test_drawn_schemes_are_new_and_about_as_hard_as_the_tables(drawn):
    task = drawn[0].task
    schemes = {variant.scheme.key for variant in drawn}
    sizes = [len(variant.answers) for variant in task.table_variants()]
    assert len(schemes - {scheme.key for scheme in task.schemes}) >= 4
    assert all(min(sizes) <= len(variant.answers) <= max(sizes) for variant in drawn)


def test_no_variant_is_a_classmates_with_the_load_scaled():
    """One mistake, such as a couple taken times an arm, would give the classmate's sheet."""
    givens = {"F": {"unit": "kN", "draw": {"from": 10, "to": 90}}, "a": {"unit": "m", "draw": {"from": 1, "to": 9}}}
    steps = [{"name": f"M{n}", "formula": f"F*(a + {n * n}[m]*{n}*a/(a + 3[m]))^2/a", "unit": "kN*m"} for n in range(6)]
    task = task_from({"title": "T", "givens": givens, "steps": steps})
    variants = assign_variants(task, "1", map(str, range(8))).variants.values()
    assert len({variant.givens["a"] for variant in variants}) == 8


def test_drawn_givens_are_round_and_no_answer_is_lost_in_cancellation(drawn):
    for variant, ways in zip(drawn, outcomes_of(drawn), strict=True):
        assert all(float(f"{value:.3g}") == value for value in variant.givens.values())
        for step in (step for step in variant.chain.asked if not step.rule):
            band = ways[0][step.name]
            assert band.high - band.low < 0.1 * abs(band.value)


def test_a_given_that_strays_beyond_its_bounds_is_drawn_again():
    task = task_from(
        "title: T\nsteps: [{name: c, formula: a*b}]\n"
        "givens: {a: {draw: {from: 1, to: 30}}, b: {above: 0, draw: {near: a, scatter: 20, step: 1}}}"
    )
    assert min(variant.givens["b"] for variant in assign_variants(task, "1", map(str, range(60))).variants.values()) > 0
