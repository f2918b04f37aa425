"""The named mistakes of the `course` tasks. The simulated student who makes them shares no code with the marker."""

from random import Random

import pytest

from benchmarks.answering import answers_of
from benchmarks.mistakes import MISTAKES
from mechbank.variants.catalogue import built_in
from mechbank.variants.narrowing import choices_of
from mechbank.variants.task import Setting
from tests.course_variants import drawn
from tests.grading.sheet_work import marked, own_task, verdicts

NAMED = {
    "a triangle taken as a rectangle": ("hinged-beam", "triangle_as_rectangle"),
    "a triangle's resultant at the middle": ("hinged-beam", "triangle_middle"),
    "a triangle's resultant at the wrong third": ("hinged-beam", "triangle_third"),
    "heating left out": ("bar-system", "no_heating"),
    # It shows in Δ1t alone, where it is a wrong sign like any other.
    "cooling for heating": ("bar-system", "sign"),
    "the sign of an angle's product of inertia": ("section", "product_sign"),
    "an angle's product of inertia left out": ("section", "no_own_product"),
    "the half lost in Mohr's radius": ("stress-state", "mohr_half"),
    "the double angle not halved": ("stress-state", "double_angle"),
    "the zero principal stress overlooked": ("stress-state", "zero_principal"),
    "the length factor left out": ("buckling", "no_length_factor"),
    "the greater second moment for the least": ("buckling", "stiffer_axis"),
    "Euler's formula at any slenderness": ("buckling", "critical_formula"),
}


def sheets_with(mistake, task):
    """Those on which the mistake changes an answer."""
    for variant in drawn(task):
        answers = answers_of(variant, MISTAKES[mistake](variant, Random(0)))
        if answers and answers != pytest.approx(variant.answers):
            yield variant, answers


@pytest.mark.parametrize("mistake", NAMED)
def test_a_course_mistake_is_named(mistake):
    task, name = NAMED[mistake]
    found = verdicts(*next(sheets_with(mistake, task)))
    assert set(found.values()) - {"right", "carried", "wrong"} == {name}, found


HEATED_BAR = """
givens: {dt: {unit: K, draw: [30]}}
member:
  kind: bar
  length: 2
  area: 400
  E: 2e5
  alpha: 1.25e-5
  heating: dt
  supports: [{name: A, type: fixed, x: 0}, {name: B, type: fixed, x: 2}]
  loads: [{type: force, x: 1, fx: 20}]
ask: [reactions]
"""


def test_cooling_for_heating_is_named_where_no_coefficient_is_asked():
    # The force gives −10 kN at each wall, and E·A·α·Δt is 30 kN.
    variant = own_task(HEATED_BAR, dt=30)
    assert set(verdicts(variant, {"R_Bx": -40, "R_Ax": 20}).values()) == {"right"}
    assert verdicts(variant, {"R_Bx": 20, "R_Ax": -40}) == {"R_Bx": "heating_sign", "R_Ax": "carried"}


BAR = {"F": 200, "l1": 0.5, "l2": 0.5, "l3": 0.5, "A_a": 10, "A_b": 20, "dt": 20, "alpha": 1.25e-5, "E": 2e5}
RODS = {"P": 60, "a": 1, "b": 3, "c": 2, "h": 1, "beta": 30, "A_r1": 5, "A_r2": 10, "delta": 0.65, "sigma_allow": 160}


def bar_system():
    task = built_in("course/bar-system")
    return task.solve([Setting("", task.schemes[0], BAR | RODS)])[0]


def bar_sheet(redundant):
    """Plain statics, from the reaction of the right-hand wall."""
    left = 200 + redundant
    found = {"R_Bx": redundant, "R_Ax": -left, "N_1": left, "N_3": redundant}
    found |= {"sigma_1": left, "sigma_2": left / 2, "sigma_3": redundant / 2}
    return {f"bar.{name}": value for name, value in found.items()}


def rods_sheet(from_load, from_assembly):
    """Plain statics, from rod I's force under the load and rod II's from assembly. The arms are 1 and 1.5 m."""
    found = {"N_P1": from_load, "N_P2": (120 - from_load) / 1.5, "N_d2": from_assembly, "N_d1": -1.5 * from_assembly}
    stresses = {"sigma_r1": 2 * (found["N_P1"] + found["N_d1"]), "sigma_r2": found["N_P2"] + found["N_d2"]}
    found |= stresses | {"strong": float(max(map(abs, stresses.values())) <= 160)}
    return {f"rods.{name}": value for name, value in found.items()}


def rods_solved_with(k):
    """Both flexibilities are 0.01 mm/kN."""
    return {"rods.k": k, "rods.f_1": 0.01, "rods.f_2": 0.01} | rods_sheet(120 / (1 + 1.5 * k), 65 / (1 + 1.5 * k))


BAR_SOLVED = {"bar.delta_11": 5e-6, "bar.Delta_1F": 7.5e-4, "bar.Delta_1t": 3.75e-4} | bar_sheet(-225)


def test_both_bar_systems_worked_by_hand_earn_everything():
    assert marked(bar_system(), BAR_SOLVED | rods_solved_with(1.5)).percent == 100


def test_guessed_redundants_earn_under_half_of_the_bar_systems():
    assert 35 < marked(bar_system(), bar_sheet(-130) | rods_sheet(55, 12)).percent < 50


def test_a_wrong_condition_of_compatibility_is_charged_once():
    found = verdicts(bar_system(), BAR_SOLVED | rods_solved_with(2.2))
    assert [name for name, verdict in found.items() if verdict not in ("right", "carried")] == ["rods.k"]


def test_the_rods_forces_are_not_carried_from_invented_terms():
    k, f_1, f_2 = 2.2, 0.006, 0.023
    sheet = rods_sheet(120 / (1 + 1.5 * k * f_1 / f_2), 0.65 / (f_2 + 1.5 * k * f_1))
    found = verdicts(bar_system(), BAR_SOLVED | sheet | {"rods.k": k, "rods.f_1": f_1, "rods.f_2": f_2})
    assert [found[f"rods.{name}"] for name in ("N_P1", "N_P2", "N_d2", "N_d1")] == ["wrong", "carried"] * 2


@pytest.mark.parametrize("second", [(120 - 47) / 1.5, 1.5 * 47], ids=["equilibrium", "compatibility"])
def test_the_second_rods_force_may_follow_from_either_equation(second):
    sheet = rods_solved_with(1.5) | {"rods.N_P1": 47, "rods.N_P2": second}
    assert verdicts(bar_system(), sheet)["rods.N_P2"] == "carried"


def test_the_rods_answers_are_issued_by_their_headings():
    names = [choice.name for choice in choices_of(built_in("course/bar-system"))]
    assert {"equilibrium-and-compatibility", "forces-from-load", "forces-from-assembly"} <= set(names)
