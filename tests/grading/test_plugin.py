"""Marking through pytest."""

import json
import tomllib
from pathlib import Path

import pytest
from lxml import etree

import mechbank.jobs.plugin_run  # noqa: F401 (pytester forgets modules first imported inside a run)
from tests.grading.classroom import write
from tests.support import run

pytest_plugins = ["pytester"]

ROOT = Path(__file__).parents[2]
PLUGIN = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["entry-points"]["pytest11"]["mechbank"]
TASK = """
title: {uk: Консоль, en: Cantilever}
givens: {F: {unit: kN, draw: [12.7]}, L: {unit: m, draw: [2]}}
steps:
  - {name: R_A, unit: kN, formula: F}
  - {name: M_A, unit: kN*m, formula: -R_A*L}
"""
ANSWERS = """student,task,quantity,value
ann@example.com,beam,R_A,12.7
ann@example.com,beam,M_A,25.4
bob@example.com,beam,R_A,15
bob@example.com,beam,M_A,-30
"""


@pytest.fixture
def pytest_with(pytester, monkeypatch):
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    return lambda *arguments: pytester.runpytest("-p", PLUGIN, *arguments)


@pytest.fixture
def homework(pytester):
    home = pytester.path
    roster = write(home / "class.csv", "name,email\nAnn Lys,ann@example.com\nBob Kit,bob@example.com\n")
    task = write(home / "tasks" / "beam.yaml", TASK)
    run("issue", roster, "--task", task, "-o", home / "hw", "--no-sheets", "--lang", "en", status=1)
    write(home / "in" / "answers.csv", ANSWERS)
    return "--mechbank", "hw", "in/answers.csv"


def test_an_item_for_each_answer_with_the_verdicts_of_grade(pytest_with, homework, pytester):
    result = pytest_with(*homework, "--junitxml", "report.xml")
    result.assert_outcomes(passed=2, failed=2)
    result.stdout.fnmatch_lines(["*collected 4 items*", "*mechbank scores*", "ann@example.com*1/2*50.0*", "bob@*1/2*"])
    cases = etree.parse(pytester.path / "report.xml").iter("testcase")
    found = [(c.get("classname"), c.get("name"), c.find("*/property[@name='verdict']").get("value")) for c in cases]
    graded = json.loads(run("grade", "hw", "in/answers.csv", "--json", "-o", "marks.csv").stdout)["students"]
    assert found == [(f"{s['student']}.beam", a["quantity"], a["verdict"]) for s in graded for a in s["answers"]]
    assert [verdict for _, _, verdict in found] == ["right", "slip", "wrong", "carried"]


def test_a_failure_shows_the_hint_and_the_key_only_on_request(pytest_with, homework, pytester):
    result = pytest_with(*homework, "-k", "bob", "--junitxml", "report.xml", "--showlocals")
    result.stdout.fnmatch_lines(["wrong '15': Check this step*"])
    assert (
        "12.7" not in result.stdout.str() + (pytester.path / "report.xml").read_text("utf-8").partition("<failure")[2]
    )
    pytest_with(*homework, "--mechbank-key").stdout.fnmatch_lines(["key: 12.7 kN, accepted from 12.573 to 12.827"])


@pytest.mark.parametrize(("words", "passed", "failed"), [("Lys", 1, 1), ("M_A and bob", 1, 0), ("slip", 0, 1)])
def test_k_selects_by_student_quantity_or_verdict(pytest_with, homework, words, passed, failed):
    pytest_with(*homework, "-k", words).assert_outcomes(passed=passed, failed=failed, deselected=4 - passed - failed)


def test_the_policy_counts(pytest_with, homework, pytester):
    write(pytester.path / "strict.yaml", "carried: 0")
    pytest_with(*homework, "--mechbank-policy", "strict.yaml").assert_outcomes(passed=1, failed=3)


def test_what_could_not_be_placed_fails_the_run(pytest_with, homework, pytester):
    write(pytester.path / "late.csv", "student,task,quantity,value\neve@example.com,beam,R_A,1\n")
    result = pytest_with("--mechbank", "hw", "hw/key.csv", "late.csv")
    result.assert_outcomes(passed=4, failed=1)
    result.stdout.fnmatch_lines(["*eve@example.com*"])


def test_python_files_among_the_submissions_are_not_run(pytest_with, homework, pytester):
    for name in ("conftest.py", "test_mine.py"):
        write(pytester.path / "in" / name, "open('ran', 'w').close()")
    assert pytest_with("--mechbank", "hw", "in").parseoutcomes()["passed"] == 2
    assert not (pytester.path / "ran").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--mechbank", "hw"), "*name the answers too*"),
        (("--mechbank", "tasks", "in/answers.csv"), "*there is no assignment.json*"),
        (("--mechbank-key",), "*needs --mechbank DIR*"),
        (("--mechbank-check", "tdatu/bendng"), "*did you mean*"),
    ],
)
def test_bad_use_is_told_plainly(pytest_with, homework, arguments, message):
    result = pytest_with(*arguments)
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    result.stderr.fnmatch_lines([message])


@pytest.mark.parametrize("option", ["--mechbank-check", "--mechbank"])
def test_a_teachers_files_are_checked(pytest_with, pytester, option):
    write(pytester.path / "tasks" / "good.yaml", TASK)
    write(pytester.path / "tasks" / "bad.yaml", TASK.replace("-R_A*L", "-R_A*K"))
    write(pytester.path / "tasks" / "policy.yaml", "slip: 0.5")
    write(pytester.path / "tasks" / "keyless.gift", "::Moment:: Its unit is {~N ~Pa}")
    result = pytest_with(option, "tasks", "--mechbank-count", "3")
    result.assert_outcomes(passed=1, failed=2)
    result.stdout.fnmatch_lines(["*bad.yaml*'K' is neither a given nor an earlier step*"])


def test_without_its_options_it_changes_nothing_and_imports_nothing_heavy(pytester, monkeypatch):
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    pytester.makepyfile(f"""
        import sys
        def test_modules():
            assert "{PLUGIN}" in sys.modules
            assert not {{"numpy", "yaml", "click", "typst", "lxml"}} & set(sys.modules)
    """)
    result = pytester.runpytest_subprocess("-p", PLUGIN)
    result.assert_outcomes(passed=1)
    result.stdout.no_fnmatch_line("*mechbank scores*")
