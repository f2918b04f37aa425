"""A task's table in a spreadsheet."""

import pytest

from mechbank.exporters.spreadsheets import xlsx_bytes
from mechbank.generators.quiz import read_quiz
from mechbank.inputs.errors import MechbankError
from mechbank.variants.catalogue import find_tasks
from tests.support import run, run_json

TASK = """
title: Strut
givens:
  d: {unit: mm, draw: {from: 10, to: 90, step: 0.1}}
  l: {unit: m}
  mu: {label: коефіцієнт зведення}
  E: {unit: MPa, value: 2e5}
table: %s
steps: [{name: sigma, formula: pi^2*E*(d/(4*mu*l))^2, unit: MPa}]
"""
PLAIN = "Варіант;d;l;mu\n1;32;2,5;0,7\n2;34;3;2\n"
ROWS = {"1": [32, 2.5, 0.7], "2": [34, 3, 2]}


def task_file(folder, text, table="варіанти.csv"):
    (folder / "варіанти.csv").write_bytes(text.encode("utf-8-sig" if "μ" in text else "cp1251"))
    (folder / "strut.yaml").write_text(TASK % table, encoding="utf-8")
    return folder / "strut.yaml"


def rows_of(path):
    (task,) = find_tasks([path])
    return {label: [row.givens[name] for name in ("d", "l", "mu")] for label, row in task.table.items()}


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        "Таблиця 1;;;\n;;;\n№ вар.;Діаметр d, см;l (мм);μ\n1.;3,2;2 500;0,7\n;;;\n2.;3,4;3 000;2\nСклав доц. Зразок;;;",
        "№;D;L;Коефіцієнт зведення;Примітка\n;см;м;-;\n1;3,2;2,5;0,7;легкий\n2;3,4;3;2;",
        "Дані до задачі\nВеличина;Од.;Варіант;\n;;1;2\nd;см;3,2;3,4\nl;м;2,5;3\nmu;;0,7;2",
        "Варіант;1;2\nd, мм;32;34\nl, м;2,5;3\nmu;0,7;2\nПримітка: розміри номінальні",
        ";Діаметр, см;Довжина, м;\nВаріант;d;l;mu\n1;2;3;4\n1;3,2;2,5;0,7\n2;3,4;3;2",
        'd,l,mu\n3.2 cm,"2,5",0.7\n34,3,2',
        "№\tВаріант\tmu\tl\td\n1\t2\t2\t3\t34\n2\t1\t0,7\t2,5\t32",
    ],
)
def test_tables_are_read_as_teachers_lay_them_out(tmp_path, text):
    assert rows_of(task_file(tmp_path, text)) == ROWS


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (PLAIN.replace(";34", ";"), "cell B3: d has no value"),
        (PLAIN.replace("2,5", "02.тра"), "cell C2: '02.тра' is a date"),
        (PLAIN.replace(";d;", ";d, кН;"), "cell B1: the unit kN"),
        (PLAIN.replace(";d;", ";d, вершки;"), "cell B1: 'вершки' is not a known unit"),
        (PLAIN.replace("\n2;", "\n01;"), "cell A3: two variants"),
        (PLAIN.replace(";mu", ";m"), "no header names the given 'mu'"),
        (PLAIN + "Разом;66;5,5;2,7", "cell A4: a variant's number"),
        (PLAIN + "3;;;", "cell B4: d has no value"),
        ("Варіант;d;l;mu;Ee\n1;32;2,5;0,7;70000", "cell E1: 'Ee' is not a given"),
        ("Варіант;d;l;mu;E\n1;32;2,5;0,7;70.000", "cell E2: '70.000' may have"),
        ("Варіант,d,l,mu\n1,32,2,5,1", "cell E2: this value has no header"),
        (";Розміри, см;;\nВаріант;d;l;mu\n1;3,2;250;1", "cell C2: is this in см"),
        ("Варіант;1;2\nd;32;x\nl;2;3\nmu;1;1", "cell C2: 'x' is not a number"),
        ("", "no row or column names"),
    ],
)
def test_what_is_doubtful_is_refused_with_its_cell(tmp_path, text, told):
    with pytest.raises(MechbankError) as refusal:
        rows_of(task_file(tmp_path, text))
    assert "варіанти.csv" in str(refusal.value)
    assert told in str(refusal.value)


def test_a_workbook_of_several_tables_needs_its_sheet_named(tmp_path):
    header = ["Варіант", "d, мм", "l, м", "μ", "Відповідь"]
    rows = [[int(label), *values, 9] for label, values in ROWS.items()]
    (tmp_path / "book.xlsx").write_bytes(xlsx_bytes({"old": [header, rows[0]], "new": [header, *rows]}))
    with pytest.raises(MechbankError, match="'old' and 'new' both"):
        rows_of(task_file(tmp_path, "", "book.xlsx"))
    assert rows_of(task_file(tmp_path, "", "{file: book.xlsx, sheet: new, ignore: [Відповідь]}")) == ROWS


def test_a_share_in_a_workbook_is_not_taken_for_a_percentage(tmp_path):
    (tmp_path / "book.xlsx").write_bytes(xlsx_bytes({"one": [["d", "l", "mu"], [32, 2, 0.05]]}))
    (tmp_path / "strut.yaml").write_text(TASK.replace("mu: {", "mu: {unit: '%%', ") % "book.xlsx", encoding="utf-8")
    with pytest.raises(MechbankError, match=r"cell C2: 0\.05 may be a share"):
        rows_of(tmp_path / "strut.yaml")


def test_an_assignment_and_a_quiz_outlive_the_table(tmp_path):
    task, roster = task_file(tmp_path, PLAIN), tmp_path / "roster.csv"
    roster.write_text("email\na@example.com\n", encoding="utf-8")
    issuing = ("issue", roster, "--task", task, "--from-table", "--no-sheets", "-o", tmp_path / "hw")
    run(*issuing)
    run("export", task, "--all", "--as", "cloze", "-o", tmp_path / "quiz.xml")
    (tmp_path / "варіанти.csv").unlink()
    assert "варіанти.csv: no such file" in run("solve", task, status=2).stderr
    roster.write_text("email\na@example.com\nb@example.com\n", encoding="utf-8")
    run(*issuing)
    students = run_json("grade", tmp_path / "hw", tmp_path / "hw" / "key.csv")["students"]
    assert [student["score"] == student["max_score"] for student in students] == [True, True]
    assert [variant.givens["d"] for variant in read_quiz(tmp_path / "quiz.variants.json").variants] == [32, 34]


SMALL = (
    "title: Lever\ngivens: {F: {unit: kN}, l: {unit: m}}\ntable: t.csv\nsteps: [{name: M, formula: F*l, unit: kN*m}]"
)


def small_table(folder, text):
    (folder / "t.csv").write_text(text, encoding="utf-8")
    (folder / "lever.yaml").write_text(SMALL, encoding="utf-8")
    (task,) = find_tasks([folder / "lever.yaml"])
    return {label: [row.givens["F"], row.givens["l"]] for label, row in task.table.items()}


@pytest.mark.parametrize(
    ("lines", "rows"),
    [
        ("1;2;3\n7;40;5", {"7": [40, 5]}),
        ("1;2;3\n1;40;5\n№;F;l\n1;2;3\n2;50;6", {"1": [40, 5], "2": [50, 6]}),
        ("1;2;3\n2;40;5", {"1": [2, 3], "2": [40, 5]}),
    ],
)
def test_the_numbers_of_three_columns_are_no_variant_unless_the_count_goes_on(tmp_path, lines, rows):
    assert small_table(tmp_path, f"№;F;l\n{lines}") == rows


def test_with_no_numbers_for_the_variants_a_first_line_of_1_2_is_refused(tmp_path):
    with pytest.raises(MechbankError, match="may be the columns' numbers"):
        small_table(tmp_path, "F;l\n1;2\n40;5")
