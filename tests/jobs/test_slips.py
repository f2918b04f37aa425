"""What a teacher in a hurry types by mistake loses nothing, and the answer says what to type."""

import os
import runpy
import shutil
import subprocess
import sys

import pytest

from tests.support import DATA, run

ISSUE = ("issue", "група 21.csv", "--no-sheets", "--task")


@pytest.fixture(autouse=True)
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = "ПІБ;Шифр\nЗразок Ганна;1\nМакет Іван;2\nПроба Ліна;3\nКуратор групи;\nВикладач ________;\n"
    (tmp_path / "група 21.csv").write_text(rows, encoding="cp1251")
    issued = run(*ISSUE, "tdatu/bar", "--from-table", "-o", "hw")
    (tmp_path / "in").mkdir()
    shutil.copy("hw/key.csv", "in/all.csv")
    shutil.copy("hw/answers.xlsx", "in")
    return issued


def test_a_post_and_a_line_to_sign_on_are_no_students(desk):
    assert "to 3 students in" in desk.stderr
    assert "row 5: a post or a signature: 'Куратор групи'" in desk.stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("solve", "tdatu/bar", "-o", "hw/assignment.json"), "part of an assignment"),
        (("solve", "tdatu/bar", "-o", "hw/key.csv"), "part of an assignment"),
        (("grade", "hw", "in", "-o", "hw/answers.xlsx"), "other than marks"),
        (("grade", "hw", "in", "-o", "група 21.csv"), "other than marks"),
        (("grade", "hw", "in", "-o", "in/all.csv"), "other than marks"),
        (("solve", "група 21.csv"), "must end in .yaml"),
        (("grade", "hw", "in", "-o", "in"), "mixed with the submissions"),
        (("grade", "hw", "in", "-o", "marks.pdf"), "a .csv or .xlsx file"),
        (("grade", "in", "hw"), 'mechbank grade "hw" "in"'),
        ((*ISSUE, "tdatu/bar", "-o", "група 21.csv"), "needs a folder"),
        ((*ISSUE, "tdatu/torsion", "-o", "hw"), "late students with --task tdatu/bar --from-table"),
        (("issue", "група", "21.csv", "-o", "new"), 'did you mean "група 21.csv", with the quotes?'),
        (("export", "tdatu/bar", "quiz.xml"), "Example: mechbank export"),
        (("solve", "tdatu/bar", "-o", "x" * 300 + ".csv"), "Error: xxx"),
    ],
)
def test_a_slip_changes_no_file(tmp_path, arguments, said):
    def files():
        return {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}

    before = files()
    assert said in run(*arguments, status=2).stderr
    assert files() == before


@pytest.mark.parametrize("marks", ["in/marks.csv", "in/marks.xlsx"])
def test_earlier_marks_among_the_submissions_are_replaced(marks):
    for _ in range(2):
        assert "Wrote" in run("grade", "hw", "in", "-o", marks).stderr


def test_an_empty_table_is_pointed_out():
    assert "No answers were found" in run("grade", "hw", "hw/answers.xlsx").stderr


def test_replacing_the_record_of_another_export_is_pointed_out():
    def export(variant):
        return run("export", "tdatu/reactions", "--variant", variant, "-o", "quiz.gift").stderr

    assert ["another export" in export(variant) for variant in (11, 11, 12)] == [False, False, True]


def test_a_task_with_a_cyrillic_name_under_an_ascii_locale(tmp_path):
    run("init", "own")
    shutil.copy("own/tie-rod.yaml", "тяга.yaml")
    ascii_locale = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    arguments = ["export", tmp_path / "тяга.yaml", "-n", "2", "-o", tmp_path / "тест.xml"]
    command = [sys.executable, "-m", "mechbank", *arguments]
    done = subprocess.run(command, env=ascii_locale, capture_output=True, cwd=DATA.parents[1])
    assert done.returncode == 0, done.stderr.decode()
    assert "тест.xml" in done.stderr.decode()
    assert '"тяга"' in (tmp_path / "тест.variants.json").read_text(encoding="utf-8")


@pytest.mark.parametrize("library", ["Lib", "lib/python3.11"])
def test_the_launcher_links_a_cyrillic_folder_in_ascii(tmp_path, library):
    root = tmp_path / "Мої документи"
    link = root / ".venv" / library / "site-packages" / "_editable_impl_mechbank.pth"
    link.parent.mkdir(parents=True)
    link.write_text(str(root), encoding="utf-8")
    runpy.run_path(str(DATA.parents[1] / "run.py"))["link_relatively"](root / ".venv", root)
    assert (link.parent / link.read_text(encoding="ascii").strip()).samefile(root)
