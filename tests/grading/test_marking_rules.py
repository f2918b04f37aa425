"""One mistake is charged once, marks follow the method, and a student's numbers are held to the physics."""

from math import cos, pi, radians, sin, sqrt

import pytest

from benchmarks.fairness import key_of
from mechbank.variants.catalogue import built_in
from mechbank.variants.task import Setting
from tests.grading.sheet_work import marked, not_right, own_task, tdatu, verdicts


def charged(marks):
    """What loses points: each answer with its mistake's name, or its verdict."""
    return {a.step.name: a.slip or a.verdict for a in marks.answers if a.points < a.max_points}


def with_givens(task_id, **givens):
    task = built_in(task_id)
    return task.solve([Setting("", task.schemes[0], givens)])[0]


# F = 12 kN at 1 m, q = 4 kN/m from 2 to 5 m, and a counter-clockwise couple of 7 kN·m at 2 m, on a span of 5 m.
BEAM = """
givens: {F: {unit: kN, draw: [12, 20]}, q: {unit: kN/m, draw: [4, 6]}, M: {unit: kN*m, draw: [7, 5]}}
member:
  kind: beam
  length: 5
  supports: [{name: A, type: pin, x: 0}, {name: B, type: roller, x: 5}]
  loads: [{type: force, x: 1, fy: -F}, {type: udl, from: 2, to: 5, q: -q}, {type: couple, x: 2, m: M}]
ask: [R_Ay, R_By]
"""


@pytest.mark.parametrize(
    ("mistake", "about_B", "about_A"),
    [
        ("load", 12 * 1.5 + 7, 12 * 3.5 - 7),
        ("load_direction", -12 * 4 + 12 * 1.5 + 7, -12 + 12 * 3.5 - 7),
        ("couple_sign", 12 * 4 + 12 * 1.5 - 7, 12 + 12 * 3.5 + 7),
        ("couple_arm", 12 * 4 + 12 * 1.5 + 7 * 3, 12 + 12 * 3.5 - 7 * 2),
        ("q_as_force", 12 * 4 + 4 * 1.5 + 7, 12 + 4 * 3.5 - 7),
        ("arm", 12 * 4 + 12 * 3 + 7, 12 + 12 * 5 - 7),
    ],
)
def test_a_mistake_of_statics_in_both_equations_is_named_and_charged_once(mistake, about_B, about_A):
    marks = marked(own_task(BEAM, F=12, q=4, M=7), {"R_Ay": about_B / 5, "R_By": about_A / 5})
    assert list(charged(marks).values()) == [mistake]


class TestMistakesInFormulas:
    def test_the_allowable_twist_left_in_degrees(self):
        task = """
givens: {T: {unit: N*m, draw: [500]}, theta: {unit: deg/m, draw: [0.5]}, G: {unit: MPa, value: 8e4}}
steps: [{name: d, unit: mm, formula: root4(T/(k_Jp*G*theta))}]
"""
        d = (500e3 / (0.1 * 8e4 * 0.5e-3)) ** 0.25
        assert verdicts(own_task(task, T=500, theta=0.5, G=8e4), {"d": d}) == {"d": "twist_in_degrees"}

    def test_revolutions_for_radians(self):
        task = """
givens: {P: {unit: kW, draw: [7]}, n: {unit: rpm, draw: [960]}}
steps: [{name: T, unit: N*m, formula: P/n}]
"""
        assert verdicts(own_task(task, P=7, n=960), {"T": 7000 / 960}) == {"T": "rpm"}

    def test_angles_of_twist_that_are_not_added_up(self):
        per_torque = 1e3 / (8e10 * pi * 0.09**4 / 32)
        own = {"phi_2R": 2.2 * 0.8 * per_torque, "phi_3R": 0, "phi_4R": 0.6 * 1.2 * per_torque}
        shaft = tdatu("torsion")
        assert charged(marked(shaft, key_of(shaft) | own)) == {"phi_2R": "not_accumulated"}

    def test_no_parallel_axis_term(self):
        task = """
givens: {b: {unit: cm, draw: [10]}, h: {unit: cm, draw: [4]}, a: {unit: cm, draw: [7]}}
steps: [{name: A, unit: cm^2, formula: b*h}, {name: J, unit: cm^4, formula: b*h^3/12 + A*a^2}]
"""
        assert verdicts(own_task(task, b=10, h=4, a=7), {"J": 10 * 4**3 / 12}) == {"J": "parallel_axis"}

    @pytest.mark.parametrize(("factor", "mistake"), [(4, "theory"), (0, "no_torsion")])
    def test_the_strength_theory(self, factor, mistake):
        task = """
givens: {sigma: {unit: MPa, draw: [80]}, tau: {unit: MPa, draw: [45]}}
steps: [{name: sigma_eq, unit: MPa, formula: sqrt(sigma^2 + 3*tau^2)}]
"""
        found = verdicts(own_task(task, sigma=80, tau=45), {"sigma_eq": sqrt(80**2 + factor * 45**2)})
        assert found == {"sigma_eq": mistake}

    def test_a_rings_constant_taken_as_its_area_is(self):
        shaft = tdatu("torsion")
        ratio = (1 - 0.5**4) / (1 - 0.5**2)
        key = key_of(shaft)
        own = {"Dh_tau": key["Dh_tau"] * ratio ** (1 / 3), "Dh_theta": key["Dh_theta"] * ratio ** (1 / 4)}
        assert verdicts(shaft, own) == {"Dh_tau": "hollow_section", "Dh_theta": "carried"}

    def test_two_lengths_exchanged(self):
        task = """
givens: {l1: {unit: m, draw: [2]}, l2: {unit: m, draw: [3.4]}, l3: {unit: m, draw: [1.1]}}
steps: [{name: x, unit: m, formula: l1 + 2*l2 + 5*l3}, {name: y, unit: m, formula: 7*l1 + l2 + 3*l3}]
"""
        found = verdicts(own_task(task, l1=2, l2=3.4, l3=1.1), {"x": 1.1 + 6.8 + 10, "y": 7.7 + 3.4 + 6})
        assert found == {"x": "swapped", "y": "carried"}

    def test_a_mistake_is_named_beside_others_and_the_student_is_not_flagged(self):
        sine, cosine = sin(radians(20)), cos(radians(20))
        own = {"I.R_Ay": 11 * cosine + 34, "I.R_Ax": 11 * sine, "I.M_A": 131.7, "II.R_By": 8.83}
        marks = marked(tdatu("reactions"), own)
        assert (charged(marks)["I.R_Ay"], marks.flags) == ("sine", ())

    def test_holes_left_in_both_sections(self):
        joint = with_givens("tntu/riveted-lap", P=100, d=20, b=200, s=10, tau_allow=115, sigma_allow=160)
        whole = {"sigma_1": 100e3 / 2000, "sigma_2": 60e3 / 2000}
        assert charged(marked(joint, key_of(joint) | whole)) == {"sigma_1": "holes"}


class TestSizes:
    TWO = """
givens: {a: {unit: mm, draw: [41.3]}, b: {unit: mm, draw: [57.4]}, c: {unit: mm, draw: [72.9]}}
steps:
  - {name: d, unit: mm, round_up: "max(a, b)", to: 5}
  - {name: D, unit: mm, round_up: "max(a, c)", to: 5}
"""

    @pytest.mark.parametrize(
        ("d", "D", "mistake"),
        [(55, 70, "rounded_down"), (57.4, 72.9, "not_rounded"), (45, 45, "smaller_need"), (6, 7.5, "centimetres")],
    )
    def test_a_habit_is_charged_once(self, d, D, mistake):
        assert charged(marked(own_task(self.TWO, a=41.3, b=57.4, c=72.9), {"d": d, "D": D})) == {"d": mistake}


class TestTables:
    # A shaft of 52 mm takes a key of 16 × 14 with a keyway of 9 mm, and one of 62 mm a key of 18 × 16 with 10 mm.
    @staticmethod
    def key_design(T, d, b, h):
        F_t = 2 * T / d
        l_p = 1000 * F_t / (h / 2 * 100)
        length = next(size for size in (63, 70, 80, 90, 100) if size >= l_p + b)
        sigma = 1000 * F_t / (h / 2 * (length - b))
        given = {"b": b, "h": h, "k": h / 2, "sigma_allow": 100, "F_t": F_t, "l_p": l_p, "l_calc": l_p + b}
        return given | {"l": length, "sigma": sigma, "l_to_d": length / d}

    def test_cells_of_one_wrong_row_are_one_mistake(self):
        marks = marked(with_givens("techmech/key", T=1100, d=52), self.key_design(1100, 52, 18, 16) | {"k": 8})
        assert "b" in charged(marks) and "h" not in charged(marks)

    def test_a_misread_given_that_leads_to_another_row_is_one_mistake(self):
        marks = marked(with_givens("techmech/key", T=1200, d=52), self.key_design(1200, 62, 18, 16))
        assert (list(charged(marks)), marks.flags) == (["b"], ())

    def test_a_crib_carries_nothing(self):
        marks = marked(with_givens("techmech/key", T=600, d=52), self.key_design(1200, 62, 18, 16))
        assert marks.percent < 10
        assert "T, d do not fit" in str(marks.flags[0])


def test_two_separate_errors_on_the_students_own_variant_are_no_crib():
    task = """
givens: {a: {draw: {from: 1, to: 20}}, b: {draw: {from: 1, to: 20}}, c: {draw: {from: 1, to: 20}}}
steps: [{name: x, formula: 7*a}, {name: y, formula: x*b}, {name: z, formula: y*c}, {name: w, formula: 3*z}]
"""
    variant = own_task(task, a=2, b=3, c=5)
    assert marked(variant, {"x": 19, "y": 71, "z": 355, "w": 1065}).flags == ()
    assert marked(variant, {"x": 19, "y": 71, "z": 480, "w": 1440}).flags != ()


class TestPhysics:
    def test_a_jump_where_no_force_acts_is_said(self):
        beam = tdatu("bending")
        marks = marked(beam, key_of(beam) | {"II.Q_3": -15.5})
        (answer,) = (a for a in marks.answers if a.step.name == "II.Q_3")
        assert answer.verdict == "wrong" and "jump" in answer.hint["en"]

    def test_reactions_that_do_not_balance_are_said(self):
        marks = marked(own_task(BEAM, F=12, q=4, M=7), {"R_Ay": 17.7, "R_By": 11.1})
        assert marks.score == 0
        assert "do not balance" in " ".join(answer.hint["en"] for answer in marks.answers)

    def test_a_largest_moment_below_the_students_own_ordinate_is_said(self):
        beam = tdatu("bending")
        (answer,) = (a for a in marked(beam, key_of(beam) | {"II.M_max": 24.3}).answers if a.step.name == "II.M_max")
        assert "larger in size" in answer.hint["en"]

    def test_no_extremum_is_wrong_where_the_students_own_shear_crosses_zero(self):
        beam = tdatu("bending")
        assert not_right(beam, {"II.x_2": None, "II.M_2ext": None}) == {"II.x_2": "wrong", "II.M_2ext": "carried"}


class TestWeights:
    @staticmethod
    def points(variant, **policy):
        return {a.step.name: a.max_points for a in marked(variant, key_of(variant), **policy).answers}

    def test_the_method_weighs_most_and_the_total_is_the_number_of_answers(self):
        points = self.points(tdatu("bending"))
        assert points["II.R_Ay"] > points["II.d"] > points["II.M_1R"]
        assert sum(points.values()) == pytest.approx(26)

    def test_a_verdict_weighs_least(self):
        points = self.points(tdatu("bar"))
        assert points["strong"] == min(points.values()) < points["N_1"] / 2

    def test_a_policy_overrides_them(self):
        assert set(self.points(tdatu("bending"), weights={"tdatu/bending": {"others": 1}}).values()) == {1}

    def test_a_step_may_state_its_weight(self):
        task = "givens: {a: {draw: [2, 3]}}\nsteps: [{name: x, formula: 2*a, weight: 3}, {name: y, formula: 5*a}]"
        assert self.points(own_task(task, a=2)) == {"x": 1.5, "y": 0.5}

    def test_working_that_new_sheets_ask_for_does_not_raise_the_total(self):
        givens = {"M": 2, "k1": 2, "k2": 1, "l1": 0.8, "l2": 0.4, "l3": 0.4, "d1": 65, "d2": 80, "G": 8e4}
        points = self.points(with_givens("techmech/fixed-shaft", **givens, tau_allow=100))
        assert (len(points), sum(points.values())) == (10, pytest.approx(8))
        assert points["delta_11"] + points["Delta_1F"] + points["T_B"] == pytest.approx(4)


class TestExact:
    TEETH = "givens: {z1: {value: 31}, u: {value: 4}}\nsteps: [{name: z2, formula: z1*u, exact: true}]"
    LIMIT = """
givens: {D: {unit: mm, value: 50}, ES: {unit: mm, value: 0.025}}
steps: [{name: D_max, formula: D + ES, unit: mm, exact: true}]
"""

    @pytest.mark.parametrize(("typed", "is_right"), [(124, True), (120, False), (123, False), (124.4, False)])
    def test_a_count(self, typed, is_right):
        assert (verdicts(own_task(self.TEETH, z1=31, u=4), {"z2": typed})["z2"] == "right") == is_right

    @pytest.mark.parametrize(("typed", "is_right"), [(50.025, True), (49.975, False), (50, False), (50.03, False)])
    def test_a_limit_size(self, typed, is_right):
        assert (verdicts(own_task(self.LIMIT, D=50, ES=0.025), {"D_max": typed})["D_max"] == "right") == is_right


def test_shear_stress_in_the_web_by_either_route():
    # I-beam 22 under 39 kN: h = 220, b = 110, s = 5.4 and t = 8.7 mm; J = 2550 cm⁴ and S = 131 cm³.
    from_flange = 110 * 8.7 * (220 - 8.7) / 2
    from_table = 131e3 - 5.4 * (110 - 8.7) ** 2 / 2
    beam = built_in("khpi/bending").table_variant(1)
    for static_moment in (from_flange, from_table):
        assert not_right(beam, {"III.tau_web": 39e3 * static_moment / (2550e4 * 5.4)}) == {}


def test_a_shaft_worked_without_torsion_loses_marks_in_every_table_variant():
    for shaft in built_in("khpi/shaft").table_variants():
        key = key_of(shaft)
        bending_alone = {"Meq_max": shaft.values["Mb_max"] / 1e3, "Meq_end": 0}
        assert not_right(shaft, {name: value for name, value in bending_alone.items() if name in key})
