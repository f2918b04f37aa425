"""The control questions: what they cover, the diagrams from the solvers, and the ways to ask for them."""

import json
import re
from collections import Counter

import pytest
from lxml import etree

from mechbank.bank.catalogue import built_in_bank
from mechbank.bank.members import read_member, read_pieces
from mechbank.bank.numeric_options import value_of
from mechbank.bank.question import QuestionFigure
from mechbank.bank.records import question_record, stored_question
from mechbank.bank.sameness import repeated_options
from mechbank.figures.bank.pictures import picture_of
from mechbank.generators.selftest import chosen_questions, longest_test
from mechbank.generators.selftest_cues import cueing_pairs
from mechbank.generators.selftest_pools import question_pools
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import Field
from mechbank.jobs.questions import chosen_bank
from mechbank.typesetting.text import formula_faults
from tests.bank.draws import draws_of
from tests.bank.statics import axial_force, bending_moment, shear_force
from tests.support import run

CONTROL, ALL = built_in_bank("bank:control"), built_in_bank("bank:all")
IN_MANUALS = {"tdatu": (24, 20, 15, 12, 15, 14, 11), "ukrdazt": (14, 21, 15, 11, 13)}
"""How many control questions end each lesson or laboratory work."""
INTERNAL_FORCES = {"N": axial_force, "T": axial_force, "Q": shear_force, "M": bending_moment}


def test_every_control_question_of_the_manuals_has_a_counterpart():
    printed = {
        f"{manual} {lesson}.{number}"
        for manual, counts in IN_MANUALS.items()
        for lesson, count in enumerate(counts, start=1)
        for number in range(1, count + 1)
    }
    assert {name for question in CONTROL.questions.values() for name in question.counterparts} == printed


def test_the_banks_do_not_overlap_and_their_cues_name_what_exists():
    assert len(ALL.questions) == 120 + len(CONTROL.questions) >= 270
    names = {*ALL.questions, *(question.family for question in ALL.questions.values())}
    assert {name for question in ALL.questions.values() for name in question.cues} <= names


@pytest.mark.parametrize("numbers", ["105 443", "97 98 445", "118 463", "119 462", "108 110 111 461", "537 538 539"])
def test_questions_that_ask_the_same_are_one_family(numbers):
    (family,) = {ALL.questions[number].family for number in numbers.split()}
    assert family


def test_the_sign_of_a_projection_does_not_single_out_the_key():
    for version in draws_of("203", 60):
        signs = [value_of(option) > 0 for option in version.options]
        assert signs.count(signs[version.right]) > 1


@pytest.mark.parametrize("number", ["313", "378", "392", "506"])
def test_rounded_options_have_three_digits(number):
    values = [value_of(option) for version in CONTROL.questions[number].versions() for option in version.options]
    assert values == [float(f"{value:.3g}") for value in values]


def test_half_the_questions_change_their_answer_between_draws():
    changing = [n for n in CONTROL.questions if len({repr(v.options[v.right]) for v in draws_of(n)}) > 1]
    assert len(changing) > len(CONTROL.questions) / 2


def test_every_question_is_explained_and_typeset_in_both_languages():
    for version in (version for number in CONTROL.questions for version in draws_of(number)[:2]):
        texts = [version.text, version.why, *(option.text for option in version.options)]
        assert re.search("[а-яіїє]{3}", version.text.uk) and version.why.uk and version.why.en, version.id
        assert not re.search("[а-яіїє]", " ".join(text.en for text in texts)), version.id
        assert not any(formula_faults(text) or "{" in text.uk + text.en for text in texts), version.id
        assert not repeated_options(version.options), version.id


@pytest.mark.parametrize("number", [number for number, question in CONTROL.questions.items() if question.diagram])
def test_only_the_keyed_diagram_is_that_of_the_drawn_member(number):
    internal_force = INTERNAL_FORCES[CONTROL.questions[number].diagram.letter]
    for version in draws_of(number):
        member, fits = read_member(version.figure.settings), []
        for option in version.options:
            errors = [
                abs(piece.at(share) - internal_force(member, piece.start + share * (piece.end - piece.start)))
                for piece in read_pieces(option.figure.settings["pieces"])
                for share in (0.01, 0.3, 0.55, 0.99)
            ]
            fits.append(max(errors) < 1e-3)
        assert fits == [place == version.right for place in range(4)]


def test_figures_are_stored_whole_and_their_labels_find_room():
    for version in (draws_of(number)[0] for number in CONTROL.questions):
        record = json.loads(json.dumps(question_record(version, "uk")))
        stored = stored_question(Field(record, "assignment.json"))
        assert (stored.figures, stored.right, stored.why.uk) == (version.figures, version.right, version.why.uk)
        assert not any(picture_of(figure, "uk").crowded for figure in version.figures), version.id


@pytest.mark.parametrize("loads", ["force 5", "wind 5 1", "force nan 1", "udl 5 3 2"])
def test_a_figure_that_makes_no_sense_is_refused(loads):
    figure = QuestionFigure("member", {"body": "beam", "length": "4", "held": "fixed 0", "loads": loads})
    with pytest.raises(MechbankError, match="cannot be drawn"):
        picture_of(figure, "en")


@pytest.mark.parametrize("bank", [CONTROL, ALL], ids=["control", "all"])
def test_no_question_cues_another_on_paper_or_in_moodle(bank):
    assert not any(cueing_pairs(chosen_questions(bank, 40, seed)) for seed in range(5))
    pools = question_pools(bank, 20)
    pool_of = {question.id: number for number, pool in enumerate(pools) for question in pool}
    pairs = cueing_pairs([question for pool in pools for question in pool])
    assert all(pool_of[first] == pool_of[second] for first, second in pairs)
    assert max(map(len, pools)) <= 50
    assert len(pool_of) > 0.9 * len(bank.questions)


def test_a_test_too_long_to_avoid_cues_says_so(tmp_path):
    options = ("-o", tmp_path / "t.xml", "--topic", "gears", "-n")
    longest = longest_test(chosen_bank([], ["gears"]))
    assert "hint at others" in run("export", "bank", *options, longest).output
    assert "hint at others" not in run("export", "bank", *options, longest - 1).output


def test_export_takes_a_banks_name(tmp_path):
    run("export", "bank:all", "--topic", "shafts", "-o", tmp_path / "t.xml")
    numbers = etree.parse(tmp_path / "t.xml").xpath("question[@type='multichoice']/idnumber/text()")
    assert Counter(number[:6] for number in numbers) == {"bank-1": 13, "bank-4": 7}
    assert "it is in bank:all" in run("export", "bank", "--topic", "joints", "-o", tmp_path / "t.xml", status=2).stderr
    assert "no bank 'bank:x'" in run("export", "bank:x", "-o", tmp_path / "t.xml", status=2).stderr


def test_one_file_of_changes_serves_every_bank(tmp_path):
    own = tmp_path / "own.yaml"
    own.write_text("change: {291: {note: Mine}}\nremove: [5, 205]", encoding="utf-8")
    sizes = [len(chosen_bank([own], [], name).questions) for name in ("bank", "control", "all")]
    assert sizes == [119, len(CONTROL.questions) - 1, len(ALL.questions) - 2]


def test_a_late_student_gets_the_same_bank_and_feedback_explains(tmp_path):
    roster, folder = tmp_path / "roster.csv", tmp_path / "hw"
    options = ("-o", folder, "--selftest", 2, "--topic", "bending", "--no-sheets", "--lang", "en")
    roster.write_text("name,email\nann,ann@example.org\n", encoding="utf-8")
    run("issue", roster, *options, "--bank", "bank:control", "--seed", 1)
    roster.write_text("name,email\nann,ann@example.org\nbob,bob@example.org\n", encoding="utf-8")
    run("issue", roster, *options)
    students = json.loads((folder / "assignment.json").read_text(encoding="utf-8"))["students"]
    assert [q["id"] in CONTROL.questions for student in students for q in student["selftest"]] == [True] * 4
    first = students[0]["selftest"][0]
    answers = tmp_path / "answers.csv"
    answers.write_text(f"email,test1\nann@example.org,{'E' if first['key'] == 'A' else 'A'}\n", encoding="utf-8")
    run("grade", folder, answers, "--solutions")
    page = (folder / "results" / "feedback" / "ann.html").read_text(encoding="utf-8")
    assert all(max(re.split("[$']", first[part]), key=len) in page for part in ("text", "why"))
    assert ("Go over this topic" in page, "Check this step" in page) == (True, False)
