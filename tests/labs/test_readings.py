"""A lab from issue to marks: with the student's own readings, and with simulated ones."""

import json

import pytest

from mechbank.exporters.plain import plain_text
from mechbank.exporters.statement import statement
from mechbank.generators.assignment_file import read_assignment
from tests.labs.handing_in import TENSION, having, issued, marked
from tests.support import run_json
from tests.validation.techmech_and_ukrdazt import EXAMPLES, solved

OWN = EXAMPLES["ukrdazt-lab1"]
WORK = OWN.givens | solved(OWN).answers


@pytest.fixture(scope="module")
def at_a_distance(tmp_path_factory):
    return issued(tmp_path_factory.mktemp("distance"), "--task", "ukrdazt", "--simulate-readings")


@pytest.mark.parametrize("kind", ["in_laboratory", "at_a_distance"])
def test_the_key_earns_full_marks_and_no_flag(kind, request, tmp_path):
    folder = request.getfixturevalue(kind)
    marks = run_json("grade", folder, folder / "key.csv", "-o", tmp_path)
    [student] = marks["students"]
    assert (student["score"], student["flags"], marks["problems"]) == (student["max_score"], [], [])
    assert ("F_max" in (folder / "key.csv").read_text(encoding="utf-8-sig")) == (kind == "in_laboratory")


def test_answers_are_marked_against_the_students_own_readings(in_laboratory, tmp_path):
    verdicts, flags = marked(in_laboratory, tmp_path, WORK | {"l_a": "8,7 см", "F_T": "78000 Н"})
    assert (set(verdicts.values()), flags) == ({"right"}, "")
    assert verdicts.keys().isdisjoint(OWN.givens), "a reading earns no mark"


def test_the_keys_answers_are_wrong_for_other_readings(in_laboratory, tmp_path):
    sample = read_assignment(in_laboratory).homework[0].variants[TENSION].answers
    verdicts, _ = marked(in_laboratory, tmp_path, OWN.givens | sample)
    assert having(verdicts, "right").isdisjoint({"A_0", "l_z", "A", "W"})


def test_implausible_readings_are_flagged_and_still_marked(in_laboratory, tmp_path):
    readings = OWN.givens | {"F_T": 780, "F_max": 1300}
    verdicts, flags = marked(in_laboratory, tmp_path, readings | solved(OWN._replace(givens=readings)).answers)
    assert set(verdicts.values()) == {"right"}
    assert "implausible readings: sigma_B = 4138 MPa is outside 280 to 1200" in flags


@pytest.mark.parametrize(
    ("change", "unchecked", "flag"),
    [
        ({"S": ""}, {"W", "a_sp", "eta"}, "no reading of S"),
        ({"d_1": "дванадцять"}, {"A", "psi"}, "no reading of d_1"),
        ({"x_max": 0}, {"W", "a_sp", "eta"}, "x_max = 0 is not allowed"),
        ({"l_a": 200, "l_b": 0}, {"l_z", "delta", "W", "a_sp", "eta"}, "the working has no result"),
    ],
)
def test_what_rests_on_an_unsound_reading_is_left_to_the_teacher(in_laboratory, tmp_path, change, unchecked, flag):
    verdicts, flags = marked(in_laboratory, tmp_path, WORK | change)
    assert unchecked <= having(verdicts, "unreadable")
    assert having(verdicts, "right") | having(verdicts, "unreadable") == verdicts.keys()
    assert flag in flags


def test_answers_alone_earn_nothing(in_laboratory, tmp_path):
    sample = read_assignment(in_laboratory).homework[0].variants[TENSION].answers
    verdicts, flags = marked(in_laboratory, tmp_path, sample)
    assert set(verdicts.values()) == {"unreadable"}
    assert "11 answers cannot be checked" in flags


def test_a_miscounted_gear_is_flagged(in_laboratory, tmp_path):
    gear = read_assignment(in_laboratory).homework[0].variants["ukrdazt/gear"]
    readings = {step.name: gear.givens[step.name] for step in gear.chain.recorded}
    _, flags = marked(in_laboratory, tmp_path, readings | {"z": readings["z"] + 1}, gear.task.id)
    assert "the tip diameter does not fit" in flags


def test_only_distance_students_see_simulated_readings(in_laboratory, at_a_distance):
    for folder, is_simulated in ((in_laboratory, False), (at_a_distance, True)):
        variant = read_assignment(folder).homework[0].variants[TENSION]
        blocks = statement(variant, "en")
        text, pictures = plain_text(blocks), [p for block in blocks for p in getattr(block, "pictures", ())]
        assert ("Simulated readings" in text, "Your readings" in text) == (is_simulated, not is_simulated)
        assert (f"{variant.givens['F_max']:g}" in text) == is_simulated
        assert any("simulated" in picture.alt for picture in pictures) == is_simulated


def test_the_assignment_keeps_its_kind_of_readings(tmp_path):
    folder = issued(tmp_path, "--task", "ukrdazt/bending")
    stored = json.loads((folder / "assignment.json").read_text(encoding="utf-8"))
    assert stored["tasks"]["ukrdazt/bending"]["readings"] == "recorded"
    again = issued(tmp_path, "--task", "ukrdazt/bending", "--simulate-readings", status=2)
    assert "the other kind of lab readings" in again.output


def test_simulating_needs_a_lab(tmp_path):
    assert "is for labs" in issued(tmp_path, "--task", "tdatu/bar", "--simulate-readings", status=2).output
