"""Slips in a task's file: never misread, refused by every command, and no bar to what is already issued."""

from dataclasses import replace

import pytest
import yaml

from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import FILE_NAME, assignment_bytes, read_assignment
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.fields import parse_yaml
from mechbank.inputs.roster import Student
from mechbank.jobs.solve import Selection, select
from tests.support import run, run_json, task_from

ROD = """
title: Rod
text: Find the stress.
givens:
  F: {unit: kN, draw: {from: 10, to: 90}}
  A: {unit: mm^2, draw: {from: 100, to: 900}}
table: {columns: [F, A], rows: {1: [10, 100], 2: [20, 170]}}
steps:
  - {name: sigma, formula: F/A, unit: MPa}
"""
CANTILEVER = """
title: Cantilever
givens: {F1: {unit: kN, draw: {from: 1, to: 900}}, F2: {unit: kN}}
table: {columns: [F1, F2], rows: {1: [3, 4], 2: [5, 0]}}
member:
  kind: beam
  length: 2
  supports: [{name: A, type: fixed, x: 0}]
  loads: [{type: force, x: 2, fy: "%s"}]
steps: [{solve: reactions}]
"""
BEAM = """
kind: beam
length: %s
supports: [{name: A, type: pin, x: %s}, {name: B, type: roller, x: %s}]
loads: [{type: udl, from: 0, to: 3.3, q: -10}]
"""
FAILING_DESIGN = """  - {name: n, round_up: "F/10[kN]", to: 1}
  - {name: strong, holds: "sigma <= 110[MPa]", checks: n}
"""
ISSUED_BEFORE = {
    "unknown TeX": (ROD.replace("the stress", r"$\binom{a}{b}$"), r"line 3, text: $\binom"),
    "a split list": (ROD.replace("{from: 10, to: 90}", "[10,5, 20,7]"), "'10,5' would be two"),
    "an unsolved group": (CANTILEVER % "F1" + "ask: [reactions, M]", "add {solve: diagrams}"),
}
FAULTS = ISSUED_BEFORE | {
    "a row with no answer": (ROD.replace("[20, 170]", "[20, 0]"), "variant 2"),
    "nothing asked": (ROD + "ask: []", "nothing is asked"),
    "a bad condition": (ROD + "draw: {require: [sigma <= 5]}", "draw.require[1]"),
    "a failing design": (ROD + FAILING_DESIGN, "fails this check"),
    "TeX in a heading": (ROD.replace("MPa}", r"MPa, heading: '$\foo$'}"), "steps[1].heading"),
    "a split argument": (ROD.replace("F/A", '"select(1, 0,5, 2)*F/A"'), "'0,5' would be two"),
    "a Cyrillic name": (ROD.replace("F/A", "F/А"), "has a Cyrillic А"),
    "a Cyrillic field": (BEAM.replace("x: %s}]", "х: %s}]") % (3.3, 0, 3.3), "has a Cyrillic х"),
}
DOUBTS = {
    "TeX in a symbol": (ROD.replace("MPa}", r"MPa, symbol: '\sigma'}"), "steps[1].symbol"),
    "twin names": (ROD + "  - {name: А, formula: 2*A, unit: mm^2}", "two names look the same"),
    "TeX outside a formula": (ROD.replace("the stress", r"\sigma"), "outside a formula"),
}


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def store(folder, task):
    """As a release that did not refuse the task would have issued it."""
    (variant,), _ = select(task, Selection())
    homework = Homework(Student(email="a@example.com"), {task.id: variant}, "a")
    (folder / FILE_NAME).write_bytes(assignment_bytes(Assignment((task,), (homework,), "uk", "1", False)))
    return variant


@pytest.mark.parametrize("fault", FAULTS)
def test_what_check_fails_is_refused(tmp_path, fault):
    text, told = FAULTS[fault]
    task = written(tmp_path, "own.yaml", text)
    assert told in run("check", task, "-n", 1, status=1).stderr
    refusal = run("export", task, "-o", tmp_path / "quiz.xml", status=2).stderr
    assert told in refusal
    assert "own.yaml" in refusal


@pytest.mark.parametrize("doubt", DOUBTS)
def test_what_is_only_doubtful_is_pointed_out_and_still_works(tmp_path, doubt):
    text, told = DOUBTS[doubt]
    task = written(tmp_path, "own.yaml", text)
    assert told in run("check", task, "-n", 1, status=1).stderr
    run("export", task, "--all", "-o", tmp_path / "quiz.xml")


def test_solve_refuses_only_what_would_mislead(tmp_path):
    for fault in ("a split argument", "an unsolved group", "a split list"):
        text, told = FAULTS[fault]
        assert told in run("solve", written(tmp_path, "own.yaml", text), status=2).stderr
    run("solve", written(tmp_path, "own.yaml", FAULTS["a row with no answer"][0]), "--variant", 1)


def test_export_and_issue_refuse_too_and_write_nothing(tmp_path):
    text, told = FAULTS["a row with no answer"]
    task, roster = written(tmp_path, "own.yaml", text), written(tmp_path, "roster.csv", "email\na@example.com\n")
    for command in (
        ("export", task, "-o", tmp_path / "quiz.xml"),
        ("issue", roster, "--task", task, "-o", tmp_path / "hw"),
    ):
        assert told in run(*command, status=2).stderr
    assert {path.name for path in tmp_path.iterdir()} == {"own.yaml", "roster.csv"}


def test_a_misspelt_task_in_a_folder_is_not_passed_over(tmp_path):
    written(tmp_path, "good.yaml", ROD)
    written(tmp_path, "bad.yaml", "title: Rod\ngiven: {}\n")
    assert "did you mean 'givens'" in run("solve", tmp_path, status=2).stderr


def test_a_question_with_unknown_tex_is_refused(tmp_path):
    text = "topic: mine\ntitle: Mine\nquestions: {q: {text: '$\\foo$', right: a, wrong: [b]}}"
    questions, roster = written(tmp_path, "q.yaml", text), written(tmp_path, "roster.csv", "email\na@example.com\n")
    for command in (
        ("selftest", "-o", tmp_path / "test.html"),
        ("export", "bank", "-o", tmp_path / "bank.xml"),
        ("issue", roster, "--selftest", 3, "-o", tmp_path / "hw"),
    ):
        assert r"\foo is not among" in run(*command, "--questions", questions, status=2).stderr


@pytest.mark.parametrize("fault", ISSUED_BEFORE)
def test_an_assignment_issued_with_a_fault_still_takes_a_late_student(tmp_path, fault):
    text, folder = ISSUED_BEFORE[fault][0], tmp_path / "hw"
    folder.mkdir()
    store(folder, task_from(yaml.load(text, yaml.BaseLoader)))
    roster = written(tmp_path, "roster.csv", "email\na@example.com\nb@example.com\n")
    run("issue", roster, "--task", written(tmp_path, "own.yaml", text), "-o", folder, "--no-sheets")
    students = run_json("grade", folder, folder / "key.csv")["students"]
    assert [student["score"] == student["max_score"] for student in students] == [True, True]


@pytest.mark.parametrize(
    "text", ["[0,5, 0,7]", "[1, 1,5, 2]", "[0,5,0,7]", "[1,5,2,2,5]", "[0,05]", "[0,5*F]", "[1,5 m, 2 m]", "[-0,5, 1]"]
)
def test_a_list_cut_at_its_decimal_commas_is_refused(text):
    with pytest.raises(MechbankError, match="decimals with a point"):
        list(parse_yaml(text, "list"))


@pytest.mark.parametrize(
    "text", ["[10,20,30]", "[0,2,5,8]", "[40,20,30]", "[0.5,1,1.5]", "[84,1.5, 140]", "[F1,2*F1]", "[1,2,3, 4,5,6]"]
)
def test_a_list_with_no_spaces_is_read_as_it_stands(text):
    assert [item.string() for item in parse_yaml(text, "list")] == [item.strip() for item in text[1:-1].split(",")]


def test_a_decimal_comma_in_a_mapping_is_read():
    task = task_from(ROD.replace("{from: 10, to: 90}", "{from: 0,5, to: 1,5, step: 0,5}"))
    assert task.givens[0].drawn_from == (0.5, 1, 1.5)


@pytest.mark.parametrize(
    "force", ["-sqrt(F1^2 + F2^2)", "-F1 - abs(F2)", "-F1 - sqrt(F1*F2)", "-F1 - max(F2, 2*F2)", "-F1*sin(atan(F1/F2))"]
)
def test_a_zero_given_may_stand_in_any_formula(force):
    assert task_from(CANTILEVER % force).table_variant(2).answers["R_Ay"] == pytest.approx(5)


@pytest.mark.parametrize(
    "places",
    [(3.3, 0, "3.3000000000000003"), ("3*1.1", 0, 3.3), (3.3, "1e-17", "3.2999999999999994"), (3.3, -1e-17, 3.3)],
)
def test_float_noise_makes_no_segment(places):
    exact = task_from(BEAM % (3.3, 0, 3.3)).table_variant("").answers
    assert task_from(BEAM % places).table_variant("").answers == pytest.approx(exact)


def test_a_sheet_handed_out_with_a_sliver_keeps_its_numbering(tmp_path):
    task = task_from(BEAM % (3.3, "1e-17", 3.3))
    handed_out = store(tmp_path, replace(task, keeps_slivers=True))
    assignment = read_assignment(tmp_path)
    assert "Q_2R" in handed_out.answers
    assert assignment.homework[0].variants["own"].answers == handed_out.answers
    assert not assignment.warnings


@pytest.mark.parametrize(
    ("givens", "formula", "right", "wrong"),
    [
        ("{z: {value: 31}, u: {value: 4}}", "z*u", "124", "120"),
        ("{D: {value: 50}, e: {value: 0.025}}", "D + e", "50.025", "49.975"),
    ],
)
def test_an_exact_step_takes_no_near_miss(tmp_path, givens, formula, right, wrong):
    store(tmp_path, task_from(f"title: t\ngivens: {givens}\nsteps: [{{name: x, formula: {formula}, exact: true}}]"))
    for value, is_right in ((right, True), (wrong, False)):
        answers = written(tmp_path, "answers.csv", f"student,task,quantity,value\na@example.com,own,x,{value}\n")
        (student,) = run_json("grade", tmp_path, answers)["students"]
        assert (student["answers"][0]["verdict"] == "right") == is_right
