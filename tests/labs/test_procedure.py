"""What the manual's procedure allows costs nothing, and what it forbids is flagged."""

import pytest

from tests.labs import worked
from tests.labs.handing_in import TENSION, having, marked

BENDING, TORSION, INVOLUTE = "ukrdazt/bending", "ukrdazt/torsion", "ukrdazt/involute"
STEEL = worked.tension() | {"grade": 3}


def flags_of_right_work(labs, tmp_path, work, task):
    verdicts, flags = marked(labs, tmp_path, work, task)
    assert verdicts == dict.fromkeys(verdicts, "right")
    return flags


@pytest.mark.parametrize("blank", ["", "-", "—", "– мм", "немає"])
def test_a_break_in_the_middle_third_needs_no_adjoining_part(labs, tmp_path, blank):
    assert flags_of_right_work(labs, tmp_path, STEEL | {"l_b": blank}, TENSION) == ""


def test_a_break_off_centre_needs_its_adjoining_part(labs, tmp_path):
    verdicts, flags = marked(labs, tmp_path, STEEL | {"l_a": 55, "l_b": "—"})
    assert {"l_z", "delta"} <= having(verdicts, "unreadable")
    assert "no reading of l_b" in flags


def test_a_dash_for_another_reading_is_not_zero(labs, tmp_path):
    verdicts, flags = marked(labs, tmp_path, STEEL | {"d_1": "– мм"})
    assert having(verdicts, "unreadable") == {"A", "psi"}
    assert "no reading of d_1" in flags


@pytest.mark.parametrize("negative", [("m",), ("a",), ("m", "a"), ("a", "epsilon", "sigma_e"), ("m", "f_e")])
def test_the_beams_gauges_may_read_below_zero(labs, tmp_path, negative):
    work = worked.bending()
    for name in negative:
        work[name] = -work[name]
    assert flags_of_right_work(labs, tmp_path, work, BENDING) == ""


def test_a_negative_size_is_still_impossible(labs, tmp_path):
    _, flags = marked(labs, tmp_path, worked.bending() | {"h": -50}, BENDING)
    assert "h = -50 is not allowed" in flags


@pytest.mark.parametrize(("zero", "sign"), [(0, 1), (0, -1), (100, -1), (-30, 1)])
@pytest.mark.parametrize("taken", [10, 11, 12])
def test_the_twist_may_be_read_either_way_and_only_up_to_the_jump(labs, tmp_path, zero, sign, taken):
    twists = [round(zero + sign * reading, 1) for reading in worked.TWISTS[:taken]]
    assert flags_of_right_work(labs, tmp_path, worked.torsion(twists), TORSION) == ""


@pytest.mark.parametrize("twists", [worked.TWISTS[:9], (*worked.TWISTS[:7], "—", *worked.TWISTS[8:])])
def test_a_gap_before_the_jump_leaves_only_the_limit_unchecked(labs, tmp_path, twists):
    verdicts, flags = marked(labs, tmp_path, worked.torsion(twists), TORSION)
    assert having(verdicts, "unreadable") == {"T_pr", "tau_pr"}
    assert "no reading of a_" in flags


@pytest.mark.parametrize(
    "loads",
    [
        {"F_T": "2002 кгс", "F_max": "3364 кгс"},
        {"F_T": "2,002 тс", "F_max": "3364 кг"},
        # The manual takes a kilogram-force as 10 N.
        {"F_T": "1963 кгс", "F_max": "3,299 тс"},
    ],
)
def test_loads_may_be_in_kilograms_or_tonnes(labs, tmp_path, loads):
    assert flags_of_right_work(labs, tmp_path, STEEL | loads, TENSION) == ""


def test_the_manuals_torques_may_be_in_kilogram_centimetres(labs, tmp_path):
    torques = {"T_0": "60 кгс·см", "dT": "30 кгс·см", "T_max": "760 кгс·см"}
    assert flags_of_right_work(labs, tmp_path, worked.torsion() | torques, TORSION) == ""


def test_stresses_may_be_in_kilograms_too(labs, tmp_path):
    work = STEEL | {"F_T": "2000 кгс", "F_max": "3300 кгс", "sigma_T": "2546 кгс/см²", "sigma_B": "42,02 кг/мм2"}
    assert flags_of_right_work(labs, tmp_path, work, TENSION) == ""


def test_kilonewtons_made_from_kilograms_are_not_too_fine(labs, tmp_path):
    assert flags_of_right_work(labs, tmp_path, STEEL | {"F_T": 2002 * 0.00981}, TENSION) == ""


def test_readings_to_four_decimals_are_flagged(labs, tmp_path):
    flags = flags_of_right_work(labs, tmp_path, STEEL | {"d_0": "10,0012", "F_max": 32.9871}, TENSION)
    assert "finer than the instrument gives: d_0 = 10,0012 (read to 0.01 mm), F_max = 32.9871" in flags


@pytest.mark.parametrize("d_0", ["10,0000", "10,005", "10,0033", "1,0005 см", "10.000000000000002"])
def test_a_mean_or_an_estimated_digit_is_not_flagged(labs, tmp_path, d_0):
    assert flags_of_right_work(labs, tmp_path, STEEL | {"d_0": d_0}, TENSION) == ""


@pytest.mark.parametrize(("load", "is_flagged"), [(10, False), (10.5, True), (14.5, True)])
def test_a_beam_loaded_over_its_allowable_force_is_flagged(labs, tmp_path, load, is_flagged):
    flags = flags_of_right_work(labs, tmp_path, worked.bending(load), BENDING)
    assert ("F/F_allow" in flags, bool(flags)) == (is_flagged, is_flagged)


@pytest.mark.parametrize(
    ("z", "x", "is_flagged"),
    [
        (9, 0.3, False),
        (9, 0.226, False),
        (10, 0.35, False),
        (10, 0.333, False),
        (11, 0.345, False),
        (11, 0.395, False),
        (12, 0.444, False),
        (12, 0.466, False),
        (12, 0.3, True),
        (9, 0.8, True),
        # Tables 5.1 and 5.4 have no entry for these.
        (8, 0.55, False),
        (14, 0.2, False),
    ],
)
def test_a_shift_that_is_not_the_manuals_is_flagged(labs, tmp_path, z, x, is_flagged):
    flags = flags_of_right_work(labs, tmp_path, worked.involute(x, z), INVOLUTE)
    assert (f"x = {x} is not" in flags, bool(flags)) == (is_flagged, is_flagged)


def test_a_vanishingly_small_reading_does_not_stop_the_marking(labs, tmp_path):
    _, flags = marked(labs, tmp_path, STEEL | {"d_0": "1e-320"})
    assert "d_0 = 1e-320" in flags
