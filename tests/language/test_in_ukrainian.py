"""Real commands for a teacher who reads Ukrainian. The class is invented."""

import json
import re
import shutil

import pytest

from mechbank.cli import commands
from mechbank.inputs.apart import read_apart
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import decode
from mechbank.inputs.workbooks import read_sheets
from mechbank.jobs.grade import grade
from mechbank.language import teacher
from mechbank.language.teacher import speaking
from tests.grading.classroom import HANNA, IVAN, csv_rows, issue_cantilever, write
from tests.support import PARTICIPANTS, run
from tools.update_messages import translations

TWO_ENGLISH_WORDS = re.compile(r"(?<![-\w./=])[A-Za-z][a-z]+,? [a-z]{2,}(?![-\w./=])|\b(?:line|row|cell) [A-Z]?\d")
TYPED_AS_IT_IS = re.compile(
    r"(?m)(?:mechbank|commands) [a-z].*|«[^»]*»|(?:одне|Одна)\s+з:[^;]*|^  (?:-.*?|[a-z]+)  |\[[^]]*\]"
    r"|\([A-Z][a-z]+ [A-Za-z >]+\)"
)
"""Commands, quotations, lists of names, the options in the help, and Moodle's English names for its menus."""
FAULTY_TASK = """
title: Тяга
text: Знайдіть $\\frak{F}$.
givens: {F: {unit: kN, value: 0}}
table: {columns: [F], rows: {1: [0]}}
steps: [{name: k, formula: "1[kN]/F", label: Частка}]
"""


def sheets_of(path):
    return read_sheets(path.read_bytes(), path.name)


def english_in(text):
    return TWO_ENGLISH_WORDS.findall(TYPED_AS_IT_IS.sub("…", text))


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("клас")
    write(folder / "work" / "table.csv", f"student,quantity,value\n{IVAN},R_A,багато\n{IVAN},M_A,25\nхтось,R_A,1\n")
    write(folder / "work" / f"{HANNA}.yaml", "R_A: 12.5\nR_A: 13\nM_A: -25 кг\n")
    write(folder / "work" / "cut.yaml", "R_A: [1,\n")
    write(folder / "faulty.yaml", FAULTY_TASK)
    write(folder / "beam.yaml", "kind: beam\nlength: 4\nsupports: [{name: A, type: fixed, x: 5}]\nloads: []\n")
    issue_cantilever(folder, PARTICIPANTS, "--no-sheets").rename(folder / "дз")
    return folder


@pytest.fixture
def desk(issued, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(issued, tmp_path / "desk"))
    monkeypatch.setenv("MECHBANK_LANG", "uk")
    return tmp_path / "desk"


@pytest.mark.parametrize(
    ("command", "status", "said"),
    [
        ("grade дз work -o marks.csv", 1, "table.csv, клітинка C2: "),
        ("check faulty.yaml -n 2", 1, "варіант 1: faulty.yaml, рядок 6, steps[1]: за цих вихідних даних k"),
        ("solve beam.yaml", 2, "рядок 3, supports[1]: опора A у точці x = 5 м"),
        ("solve tdatu/bendin", 2, "Помилка: задачі «tdatu/bendin» немає"),
        ("solve tdatu/bar -n багато", 2, "Хибне значення"),
        ("issue roster.csv", 2, "Бракує параметра"),
        (f"issue {PARTICIPANTS.name} --task tdatu/reactions -o new --no-sheets", 0, "Видано 1 задачу для "),
        ("export tdatu/reactions --as numerical -n 2 -o quiz.gift", 0, "2 варіанти"),
        (f"decide дз verdict {IVAN} M_A right", 0, "оцінено як «правильно»"),
    ],
)
def test_a_command_says_nothing_in_english(desk, command, status, said):
    shutil.copy(PARTICIPANTS, desk)
    output = run(*command.split(), status=status).output
    assert said in output
    assert english_in(output) == []


def test_the_help_is_ukrainian_and_the_english_is_kept(desk, monkeypatch):
    for name in ("", *commands.commands):
        assert english_in(run(*name.split(), "--help").output) == [], name
    monkeypatch.setenv("MECHBANK_LANG", "en")
    assert {"Usage:", "Show this message and exit."} <= set(re.findall(r"Usage:|Show this.*", run("init", "-h").output))


def test_json_is_the_same_in_both_languages(desk, monkeypatch):
    printed = run("grade", "дз", "work", "--json", status=1).stdout
    monkeypatch.setenv("MECHBANK_LANG", "en")
    assert printed == run("grade", "дз", "work", "--json", status=1).stdout
    assert "table.csv, cell C2: " in "\n".join(json.loads(printed)["problems"])


def test_ids_and_marks_are_the_same_in_both_languages(desk):
    seen = {}
    for lang in ("uk", "en"):
        with speaking(lang):
            results = grade("дз", ["work"])
            notices = [*results.notices, *(flag for own in results.students for flag in own.notices)]
            seen[lang] = [each.id for each in notices], [own.score for own in results.students]
    assert len(seen["en"][0]) > 5
    assert seen["uk"] == seen["en"]


@pytest.mark.parametrize(("first", "then"), [("uk", "en"), ("en", "uk")])
def test_a_problem_dismissed_in_one_language_stays_so_in_the_other(desk, monkeypatch, first, then):
    monkeypatch.setenv("MECHBANK_LANG", first)
    run("grade", "дз", "work", "-o", "marks.xlsx", status=1)
    _, *problems = list(sheets_of(desk / "marks.xlsx").values())[2]
    for _, _, problem_id in problems:
        run("decide", "дз", "dismiss", "--problem", problem_id)
    monkeypatch.setenv("MECHBANK_LANG", then)
    # This also shows that the workbook is known for our own, and may be replaced.
    run("grade", "дз", "work", "-o", "marks.xlsx", status=0)


def test_the_workbook_is_for_people_and_the_csv_files_for_programs(desk):
    run("grade", "дз", "work", "--feedback", "none", status=1)
    book = sheets_of(desk / "дз/results/marks.xlsx")
    assert list(book["Оцінки"][0][:4]) == ["Студент", "ПІБ", "Група", "Бали"]
    assert "типова помилка" in [row[4] for row in book["Відповіді"]]
    slip = next(row for row in csv_rows(desk / "дз/results/details.csv") if row["verdict"] == "slip")
    assert (slip["student"], slip["quantity"]) == (IVAN, "M_A")
    assert "знак" in slip["reason"]


def test_a_child_process_speaks_as_its_parent():
    for lang, said in (("uk", "a.txt: це не текстовий файл"), ("en", "a.txt: this is not a text file")):
        with speaking(lang), pytest.raises(MechbankError, match=said):
            read_apart(decode, b"ab\0c", "a.txt", 60, 2**33)


def test_our_reader_of_catalogues_agrees_with_babel():
    expected = {}
    for english, ukrainian in translations().items():
        is_single = isinstance(english, str)
        expected[english if is_single else english[0]] = (ukrainian,) if is_single else ukrainian
    assert teacher._ukrainian() == expected
