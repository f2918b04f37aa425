"""Cross-sections, sized shafts and bent shafts as a teacher writes them, and what is refused."""

import re
from pathlib import Path

import pytest

from mechbank.figures.pictures import solution_pictures, statement_pictures
from mechbank.generators.assigning import assign_variants
from mechbank.inputs.errors import MechbankError
from mechbank.variants.catalogue import built_in
from tests.support import task_from

BEAM = {
    "kind": "beam",
    "length": 2,
    "supports": [{"name": "A", "type": "fixed", "x": 0}],
    "loads": [{"type": "force", "x": 2, "fy": -10}],
}
PLATE = {"shape": "rectangle", "b": 10, "h": 4}
SHAFT = {
    "kind": "shaft",
    "length": 1,
    "G": 8e4,
    "torque_unit": "N*m",
    "supports": [{"name": "A", "type": "fixed", "x": 0}],
    "loads": [{"type": "torque", "x": 0.5, "t": 900}, {"type": "torque", "x": 1, "t": 100}],
    "sizing": {"tau": 30, "theta": "0.02 rad/m", "to": 5},
}
GEAR = {"type": "gear", "name": 1, "x": 0.5, "d": 200, "at_deg": 90, "ft": 5}
BENT = {
    "kind": "bent_shaft",
    "length": 1,
    "supports": [{"name": "A", "type": "bearing", "x": 0}, {"name": "B", "type": "bearing", "x": 1}],
    "loads": [GEAR, {"type": "coupling", "x": 0}],
}


def solved(member):
    return task_from(member).table_variant("")


def test_each_segment_is_sized_by_whichever_of_strength_and_stiffness_needs_more():
    answers = solved(SHAFT).answers
    # By hand: ∛(16T/(π·30 MPa)) and ⁴√(32T/(π·8e4 MPa·0.02)), for 1000 and 100 N·m.
    needed = [answers[name] for name in ("dtau_1", "dtheta_1", "dtau_2", "dtheta_2")]
    assert needed == pytest.approx([55.37, 50.23, 25.70, 28.25], abs=0.01)
    assert (answers["T_1"], answers["T_A"], answers["d_1"], answers["d_2"]) == (1000, -1000, 60, 30)


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        (BEAM | {"cross_section": [PLATE, PLATE | {"y": 3}]}, "overlaps another"),
        (BEAM | {"cross_section": [PLATE, PLATE | {"b": 12, "h": 1, "hole": "true"}]}, "hole is not inside"),
        (BEAM | {"cross_section": [PLATE | {"y": 1}]}, "least 'y' must be 0"),
        (BEAM | {"cross_section": [PLATE, PLATE | {"y": 6}]}, "width at every level"),
        (BEAM | {"cross_section": [PLATE | {"h": 0}]}, "must be positive"),
        (BEAM | {"cross_section": [PLATE | {"gap": -1}]}, "'gap' must not be negative"),
        (BEAM | {"cross_section": [PLATE | {"h": "4 kN"}]}, "cannot be converted"),
        (BEAM | {"cross_section": [PLATE, {"shape": "circle", "d": 5, "hole": "true"}]}, "hole is not inside"),
        (BEAM | {"cross_section": [PLATE, {"shape": "circle", "d": 3, "y": 2}]}, "overlaps another"),
        (BEAM | {"redundants": ["A"]}, "must leave either one fixed support"),
        (SHAFT | {"d": 40}, "neither 'd' nor 'segments'"),
        (SHAFT | {"torque_unit": "kN"}, "either kN"),
        (SHAFT | {"length": 2}, "segment 3 carries no torque"),
        (SHAFT | {"supports": [*SHAFT["supports"], {"name": "B", "type": "fixed", "x": 1}]}, "indeterminate shaft"),
        (BENT | {"supports": BENT["supports"][:1]}, "exactly two bearings"),
        (BENT | {"loads": [GEAR]}, "torques add up to 0.5 kN"),
        (BENT | {"loads": [GEAR, GEAR | {"x": 0.7, "ft": -5}]}, "two wheels have the same name"),
    ],
)
def test_an_impossible_member_is_refused_with_its_cause(member, cause):
    with pytest.raises(MechbankError, match=cause):
        solved(member)


def test_zero_forces_and_lengths_vanish_from_a_khpi_bar():
    variant = built_in("khpi/bar").table_variant(16)
    (picture,) = statement_pictures(variant, variant.problem.parts[0], "en")
    assert not {"F1", "l1"} & {given.name for given in variant.problem.shown_givens}
    assert picture.alt.count("force") == 5
    assert [name for name in variant.answers if name.startswith("N_")] == [f"N_{n}" for n in range(1, 6)]


def test_odd_khpi_shafts_give_torques_and_even_ones_powers():
    for variant in built_in("khpi/torsion").table_variants():
        loads = {"M1", "M2", "M3"} if int(variant.label) % 2 else {"P1", "P2", "P3", "omega"}
        assert {given.name for given in variant.problem.shown_givens} == {"l1", "l2", "l3", "tau_allow", "G", *loads}


def test_khpi_bent_shafts_use_every_value_that_their_row_gives():
    for variant in built_in("khpi/shaft").table_variants():
        shown = {given.name for given in variant.problem.shown_givens}
        assert shown == {name for name, value in variant.givens.items() if value}


def test_a_section_that_is_still_to_be_chosen_shows_only_in_the_solution():
    variant = built_in("khpi/bending").table_variant(2)
    assert [len(statement_pictures(variant, part, "uk")) for part in variant.problem.parts] == [1, 2, 1]
    assert [len(solution_pictures(variant, part, "uk")) for part in variant.problem.parts] == [1, 2, 3]


def test_a_speed_that_no_power_needs_is_not_shown():
    variant = built_in("khpi/torsion").table_variant(1, {"omega": 30})
    assert "omega" not in {given.name for given in variant.problem.shown_givens}


@pytest.mark.parametrize("task", ["khpi/bar", "khpi/torsion", "khpi/bending", "khpi/shaft"])
def test_no_label_of_a_khpi_figure_touches_anything(task):
    # The first ten rows of khpi/bending have all nine sections.
    for variant in (built_in(task).table_variant(number) for number in range(1, 11)):
        for part in variant.problem.parts:
            pictures = [*statement_pictures(variant, part, "uk"), *solution_pictures(variant, part, "uk")]
            assert not any(picture.crowded for picture in pictures), variant.label


def test_the_examples_in_the_manual_page_are_solved_and_drawn():
    docs = Path(__file__).parents[2] / "docs"
    page = "".join((docs / f"{name}.md").read_text(encoding="utf-8") for name in ("members", "sections", "frames"))
    tasks = [task_from(block) for block in re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)]
    (whole,) = (task for task in tasks if not task.table)
    assert {"R_Ay", "R_By"} < assign_variants(whole, "1", ["Ann"]).variants["Ann"].answers.keys()
    variants = [task.table_variant("") for task in tasks if task.table]
    names = ("M_max", "w_max", "u_1R", "d_2", "Meq_max", "J_min", "tau_max", "M_max", "N_CD")
    for variant, name in zip(variants, names, strict=True):
        assert variant.answers[name] > 0
        assert not any(picture.crowded for picture in solution_pictures(variant, variant.problem.parts[0], "en"))
