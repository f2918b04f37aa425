"""A size that follows from the module and the tooth count is right or wrong, never nearly right."""

import pytest

from tests.labs import worked
from tests.labs.handing_in import having, marked

GEAR, INVOLUTE = "ukrdazt/gear", "ukrdazt/involute"


@pytest.mark.parametrize(("m", "z"), [(2, 80), (2.25, 63), (2.5, 79), (2.75, 45), (6, 70)])
def test_the_addendum_and_the_dedendum_cannot_be_swapped(labs, tmp_path, m, z):
    work = worked.gear(m, z)
    verdicts, flags = marked(labs, tmp_path, work, GEAR)
    assert (set(verdicts.values()), flags) == ({"right"}, "")
    for name, size in (("d_a0", m * z + 2.5 * m), ("d_f0", m * z - 2 * m)):
        verdicts, _ = marked(labs, tmp_path, work | {name: size}, GEAR)
        assert having(verdicts, "slip") == {name}


def test_a_measured_diameter_is_not_the_nominal_one(labs, tmp_path):
    work = worked.gear(2, 80)
    verdicts, _ = marked(labs, tmp_path, work | {"d_a0": work["d_a"]}, GEAR)
    assert having(verdicts, "wrong") == {"d_a0"}


def test_an_exact_size_may_be_rounded_to_a_hundredth(labs, tmp_path):
    verdicts, _ = marked(labs, tmp_path, worked.gear(2.25, 63) | {"d_f0": "136,13"}, GEAR)
    assert set(verdicts.values()) == {"right"}


def test_a_shifted_diameter_may_be_worked_from_the_rounded_shift(labs, tmp_path):
    rounded = {"l": 6.22, "d_a2": 208.44, "d_f2": 145.44}
    verdicts, _ = marked(labs, tmp_path, worked.involute() | rounded, INVOLUTE)
    assert set(verdicts.values()) == {"right"}


def test_a_clearance_of_a_fifth_of_the_module_is_wrong(labs, tmp_path):
    verdicts, _ = marked(labs, tmp_path, worked.involute() | {"d_f1": 14 * (12 - 2.4)}, INVOLUTE)
    assert verdicts["d_f1"] == "wrong"
