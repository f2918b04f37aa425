"""Sheets are worked here by plain arithmetic, from the first rows of the tdatu tables or from small tasks."""

from math import cos, pi, radians, sin

import pytest

from benchmarks.fairness import key_of, sheets_of
from mechbank.grading.marking.marker import mark
from mechbank.grading.sheets import Answer
from mechbank.language import LANGUAGES
from mechbank.solvers.working import plan_of
from mechbank.variants.task import Setting
from tests.grading.sheet_work import marked, not_right, own_task, tdatu, verdicts

SIN, COS = sin(radians(20)), cos(radians(20))
SHAFT = """
givens: {T: {unit: N*m, draw: [500, 600]}, tau_allow: {unit: MPa, draw: [20, 25]}}
steps:
  - {name: d_min, unit: mm, formula: cbrt(T/(k_Wp*tau_allow))}
  - {name: d, unit: mm, round_up: d_min, to: 5}
  - {name: tau, unit: MPa, formula: T/(k_Wp*d^3)}
"""


def test_one_number_for_every_answer_does_not_earn_the_verdict_that_it_hits():
    variant = tdatu("bar")
    ones = dict.fromkeys(variant.answers, 1)
    assert variant.answers["strong"] == 1
    assert marked(variant, ones).score == 0
    assert verdicts(variant, {"strong": 1}) == {"strong": "right"}
    assert verdicts(variant, ones | {"N_1": -10})["strong"] == "right"


class TestHonestWork:
    def test_sines_to_two_decimals_and_results_to_two_figures(self):
        answers = {"I.R_Ay": 11 * 0.34 + 34, "I.M_A": 92, "I.R_Ax": 10, "II.R_By": 5.4}
        assert set(verdicts(tdatu("reactions"), answers).values()) == {"right"}

    def test_two_figures_must_be_rounded_correctly(self):
        assert verdicts(tdatu("reactions"), {"I.R_Ax": 11}) == {"I.R_Ax": "wrong"}

    def test_two_figures_may_be_cut_short_only_where_little_is_lost(self):
        (answer,) = (a for a in marked(tdatu("reactions"), {"I.R_Ay": 37}).answers if a.answer)
        assert (answer.verdict, "two figures" in answer.reason) == ("right", True)
        assert verdicts(tdatu("bending"), {"II.R_By": 12}) == {"II.R_By": "wrong"}

    @pytest.mark.parametrize(("factor", "d"), [(0.2, 50), (pi / 16, 55), (3.14 / 16, 55)])
    def test_later_steps_follow_the_size_that_either_convention_gives(self, factor, d):
        shaft = own_task(SHAFT, T=495, tau_allow=20)
        answers = {"d_min": (495e3 / factor / 20) ** (1 / 3), "d": d, "tau": 495e3 / (factor * d**3)}
        assert set(verdicts(shaft, answers).values()) == {"right"}

    def test_a_size_that_the_sheet_does_not_tell_is_tried_both_ways(self):
        shaft = own_task(SHAFT + "ask: [tau]", T=495, tau_allow=20)
        found = [verdicts(shaft, {"tau": 495e3 / (0.2 * d**3)})["tau"] for d in (50, 55, 60)]
        assert found == ["right", "right", "wrong"]

    def test_the_sizes_of_two_conventions_cannot_be_mixed(self):
        shaft = own_task(SHAFT, T=495, tau_allow=20)
        assert verdicts(shaft, {"d": 55, "tau": 495e3 / (0.2 * 50**3)}) == {"d": "right", "tau": "wrong"}

    @pytest.mark.parametrize(("remainder", "verdict"), [(0, "right"), (-0.003, "right"), (0.1, "wrong")])
    def test_a_zero_may_come_out_as_a_small_remainder(self, remainder, verdict):
        assert verdicts(tdatu("torsion"), {"Mk_3": remainder}) == {"Mk_3": verdict}

    @pytest.mark.parametrize(
        ("answers", "expected"),
        [
            ({"psi": 0.37, "b": 74}, ["right", "right"]),
            ({"psi": 0.37, "b": 60}, ["right", "wrong"]),
            ({"psi": 0.6, "b": 120}, ["wrong", "carried"]),
            ({"b": 74}, ["right"]),
            ({"b": 120}, ["wrong"]),
        ],
    )
    def test_a_value_from_a_range_is_the_students_own(self, answers, expected):
        steps = "[{name: psi, choose: 0.3, from: 0.25, to: 0.4}, {name: b, unit: mm, formula: psi*a}]"
        wheel = own_task("givens: {a: {unit: mm, draw: [200, 250]}}\nsteps: " + steps, a=200)
        assert list(verdicts(wheel, answers).values()) == expected


class TestFollowThrough:
    def test_one_error_costs_once(self):
        # N_2R = -26 for -20; the areas are 10 and 20 cm², and F2 adds 15 kN.
        changes = {"N_2R": -26, "N_3": -11, "sigma_2R": -13, "sigma_3": -5.5, "sigma_max": 13}
        changes |= {"dl_nn": -(18e3 * 2000 + 11e3 * 1000) / (2.1e5 * 2000), "d_min": (4 * 26e3 / (pi * 100)) ** 0.5}
        # Segment 2 ties with segment 1 in the key, so it is right as it stands.
        assert not_right(tdatu("bar"), changes | {"segment": 2}) == dict.fromkeys(changes, "carried") | {
            "N_2R": "wrong"
        }

    def test_a_sheet_in_two_figures_may_have_been_worked_with_three(self):
        # 10.4 kN·m is handed in as 10; over 140 MPa it needs 74.3 cm³.
        assert verdicts(tdatu("bending"), {"II.M_max": 10, "II.W_min": 74})["II.W_min"] == "carried"
        assert verdicts(tdatu("bending"), {"II.M_max": 10, "II.W_min": 74.3})["II.W_min"] == "wrong"

    def test_a_moment_may_follow_from_the_area_of_the_shear_diagram(self):
        # The wall's moment is -10 kN·m, and the first segment is 1 m long.
        assert not_right(tdatu("bending"), {"I.Q_1": 28.5, "I.M_1R": 18.5}) == {"I.Q_1": "wrong", "I.M_1R": "carried"}

    def test_a_slip_of_the_pen_does_not_spoil_later_right_answers(self):
        assert not_right(tdatu("bar"), {"N_2R": -26}) == {"N_2R": "wrong"}

    def test_a_second_reaction_follows_from_the_first_but_not_both_ways(self):
        found = not_right(tdatu("reactions"), {"II.R_Ay": 25, "II.R_By": 34 + 11 * SIN - 25})
        assert found == {"II.R_Ay": "wrong", "II.R_By": "carried"}

    def test_an_error_in_a_step_that_is_not_asked_costs_once(self):
        shaft = tdatu("torsion")
        twists = {name: 1.4 * value for name, value in key_of(shaft).items() if name.startswith("phi")}
        assert list(not_right(shaft, twists).values()) == ["wrong", "carried", "carried", "carried"]

    def test_a_misread_given_costs_once(self):
        marks = marked(tdatu("bar"), key_of(tdatu("bar", A=16)))
        assert [answer.step.name for answer in marks.answers if not answer.points] == ["sigma_1"]
        assert any("wrong value of A" in answer.reason for answer in marks.answers)

    def test_unrelated_errors_each_cost(self):
        assert not_right(tdatu("bar"), {"sigma_2L": -6.1, "sigma_3": -1.7}) == {"sigma_2L": "wrong", "sigma_3": "wrong"}

    @pytest.mark.parametrize("moment", [0, 1, 0.001234, 3.7e6])
    def test_a_value_that_makes_later_steps_trivial_carries_nothing(self, moment):
        found = not_right(tdatu("bending"), {"II.M_max": moment, "II.W_min": moment / 0.14})
        assert "carried" not in found.values() and len(found) == 2

    def test_a_constant_carries_nothing(self):
        stresses = dict.fromkeys(("sigma_1", "sigma_2L", "sigma_2R", "sigma_3", "sigma_max"), 17)
        assert "carried" not in not_right(tdatu("bar"), stresses).values()

    def test_consistent_work_on_made_up_givens_carries_nothing(self):
        marks = marked(tdatu("bending"), key_of(tdatu("bending", F=14, q=23, M=9, a=1.3, sigma_allow=110)))
        assert marks.score == 0
        assert "do not fit this variant" in marks.flags[0]


class TestNamedMistakes:
    @pytest.mark.parametrize(
        ("task", "name", "value", "slip"),
        [
            ("reactions", "I.R_Ax", -11 * COS, "sign"),
            ("reactions", "I.R_Ay", 37760, "power_of_ten"),
            ("reactions", "I.R_Ax", 11 * cos(20), "degrees"),
            ("torsion", "phi_1R", 0.004572 * 180 / pi, "degrees"),
            ("reactions", "I.R_Ax", 11 * SIN, "sine"),
            ("torsion", "tau_d", 2.2e6 / (0.2 * 45**3), "radius"),
            ("bar", "d_min", 11.28 / 2, "radius"),
            ("torsion", "tau_d", 2.2e6 / (0.1 * 90**3), "section"),
            ("reactions", "I.M_A", 11 * SIN + 34 * 3, "load"),
            ("reactions", "I.M_A", 11 * SIN + 34 * 4 - 14, "arm"),
            ("reactions", "I.M_A", 11 * SIN + 34 * 2 - 14, "arm"),
            ("bending", "II.b", 65, "rounded_down"),
            ("bending", "II.I_beam", 184, "rounded_down"),
        ],
    )
    def test_each_is_named_with_a_hint_in_both_languages(self, task, name, value, slip):
        variant = tdatu(task)
        (answer,) = (a for a in marked(variant, key_of(variant) | {name: value}).answers if a.step.name == name)
        assert (answer.verdict, answer.slip, answer.points) == ("slip", slip, 0)
        assert len({answer.hint[lang] for lang in LANGUAGES} - {""}) == 2

    def test_a_mistake_is_still_named_after_many_other_schemes_were_marked(self):
        variant, sine_for_cosine = tdatu("reactions"), {"I.R_Ax": 11 * SIN}
        assert verdicts(variant, sine_for_cosine) == {"I.R_Ax": "sine"}
        plan_of.cache_clear()
        assert verdicts(variant, sine_for_cosine) == {"I.R_Ax": "sine"}

    def test_two_mistakes_with_one_value_name_neither(self):
        givens = "givens: {F1: {unit: kN, draw: [10]}, F2: {unit: kN, draw: [10]}}\n"
        task = givens + "steps: [{name: R, unit: kN, formula: F1 + F2}]"
        assert verdicts(own_task(task, F1=10, F2=10), {"R": 10}) == {"R": "wrong"}
        assert verdicts(own_task(task, F1=10, F2=14), {"R": 10}) == {"R": "load"}
        assert verdicts(own_task(task, F1=123, F2=4), {"R": 123}) == {"R": "wrong"}


class TestSomeoneElsesVariant:
    def test_it_carries_nothing_and_only_the_teacher_is_told(self):
        mine, theirs = tdatu("bar", "11"), tdatu("bar", "14")
        copier, author = mark(sheets_of([(mine, key_of(theirs)), (theirs, key_of(theirs))]))
        assert not {"carried", "slip"} & {answer.verdict for answer in copier.answers}
        assert all(words in copier.flags[0] for words in ("variant 14", "student1@example.com", "N_2R"))
        assert (author.flags, author.percent) == ((), 100)
        hints = " ".join(answer.hint["en"] for answer in copier.answers)
        assert "variant" not in hints and "student1" not in hints

    def test_it_is_seen_even_if_the_classmate_hands_in_nothing(self):
        mine, theirs = tdatu("bar", "11"), tdatu("bar", "14")
        assert "variant 14" in mark(sheets_of([(mine, key_of(theirs)), (theirs, {})]))[0].flags[0]

    def test_a_design_is_matched_with_the_classmates_own_choices_and_keeps_what_is_right(self):
        task = """
givens: {T: {draw: [100, 300]}}
steps:
  - {name: psi, choose: 0.3, from: 0.2, to: 0.5}
  - {name: a, formula: T/psi}
  - {name: b, formula: a*psi^2}
  - {name: c, formula: a + b}
  - {name: d, formula: c*2}
  - {name: e, formula: c*3}
  - {name: f, formula: c*4}
"""
        mine = own_task(task, T=100)
        (theirs,) = mine.task.solve([Setting("2", mine.scheme, {"T": 300})])
        sheet = {"psi": 0.4, "a": 750, "b": 120, "c": 870, "d": 1740, "e": 2610, "f": 3480}
        copier, author = mark(sheets_of([(mine, sheet), (theirs, sheet)]))
        assert [answer.step.name for answer in marked(mine, sheet).answers if not answer.points] == ["a"]
        assert [answer.step.name for answer in copier.answers if answer.points] == ["psi"]
        assert author.percent == 100

    @pytest.mark.parametrize("classmates", [0, 2])
    def test_inexact_work_is_not_a_copy_of_its_own_variant(self, classmates):
        variant = tdatu("bar")
        key = key_of(variant)
        inexact = key | {"N_1": -10.2, "N_3": 0.98 * key["N_3"], "sigma_2L": 1.02 * key["sigma_2L"], "d_min": 11.52}
        marks = mark(sheets_of([(variant, inexact), *[(variant, key)] * classmates]))[0]
        assert marks.flags == ()
        assert marks.percent > 60

    def test_those_who_share_a_variant_are_not_flagged(self):
        variant = tdatu("bar")
        assert [marks.flags for marks in mark(sheets_of([(variant, key_of(variant) | {"N_1": 3})] * 2))] == [(), ()]


def test_blank_and_unreadable_are_not_wrong():
    (sheet,) = sheets_of([(tdatu("bar"), {"sigma_1": -10})])
    sheet.answers["tdatu/bar", "N_1"] = Answer("ten", "B2", None, "'ten' is not a number")
    assert [answer.verdict for answer in mark([sheet])[0].answers[:4]] == ["unreadable", "blank", "blank", "right"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("value", [1e308, -1e308, 1e-308, -1.0])
def test_absurd_numbers_are_merely_wrong(value):
    variant = tdatu("torsion")
    assert marked(variant, dict.fromkeys(key_of(variant), value)).score <= 1


def test_a_mark_is_explained():
    marks = marked(tdatu("bar"), {"N_2R": -26, "sigma_2R": -13, "d_min": 11.28})
    (answer,) = (a for a in marks.answers if a.step.name == "sigma_2R")
    assert (answer.answer.typed, answer.reason) == ("-13", "right given the student's own earlier values")
    assert answer.expected == pytest.approx((-10, -10.1, -9.9))
    assert answer.followed == pytest.approx((-13, -13.13, -12.87))


def test_a_plain_tolerance_replaces_the_honest_range():
    beam = tdatu("reactions")
    assert verdicts(beam, {"I.R_Ax": 10, "I.R_Ay": 37.9}, tolerance=0.005) == {"I.R_Ax": "wrong", "I.R_Ay": "right"}
    assert verdicts(beam, {"I.R_Ay": 39.5}, tolerance=0.05) == {"I.R_Ay": "right"}
