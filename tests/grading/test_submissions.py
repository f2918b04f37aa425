"""Class tables and students' own files, as people save and type them."""

import datetime

import pytest
import xlsxwriter

from mechbank.jobs.grade import grade
from tests.grading.classroom import (
    HANNA,
    IVAN,
    LUKIAN,
    MARIANA,
    NAMESAKE,
    csv_rows,
    graded,
    issue_cantilever,
    workbook,
    write,
    zipped,
)
from tests.support import DATA, PARTICIPANTS, run

BOTH = ["right", "right"]
HEADER = "student,task,quantity,value,unit\n"


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    return issue_cantilever(tmp_path_factory.mktemp("клас"), PARTICIPANTS, "--no-sheets")


@pytest.fixture(scope="module")
def two_tasks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("two")
    roster = write(folder / "roster.csv", "name,email,variant\nAnn Lee,ann@example.org,11\n")
    tasks = ("--task", "tdatu/reactions", "--task", "tdatu/bending")
    run("issue", roster, *tasks, "--from-table", "--no-sheets", "-o", folder / "hw")
    return folder / "hw"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("separator", [";", "\t", "|"])
def test_a_long_table_in_any_encoding_under_a_title(homework, tmp_path, encoding, separator):
    rows = [
        ["Домашнє завдання 1"],
        [],
        ["ПІБ", "ВЕЛИЧИНА", "Відповідь"],
        ["Лук'ян Вигаданець", "RА", "12500 Н"],
        ["", "", ""],
        ["Вигаданець Лук`ян", "м_а", "'–25,0 кНм"],
    ]
    table = write(tmp_path / "клас.csv", "\r\n".join(map(separator.join, rows)), encoding)
    assert graded(homework, table) == ({LUKIAN: BOTH}, [])


@pytest.mark.parametrize(
    "rows",
    [
        [["№", "Email", "R_A", "M_A"], [1, HANNA.upper(), 12.5, -25]],
        [["Прізвище", "Ім’я", "Група", "RA, Н", "MA (kN-m)"], ["Макетна", "Ґанна-Євгенія", "МБ-21", "12 500", "−25"]],
        [["student", "cantilever R_A", "1.M_A [Н·м]"], [HANNA, 12.5, "-2,5·10⁴"]],
        [["", "Задача 1"], ["Студент", "R_A", "M_A"], ["", "Н", "кН·м"], [HANNA, 12500, -25]],
    ],
)
def test_a_wide_table(homework, tmp_path, rows):
    assert graded(homework, workbook(tmp_path / "class.xlsx", one=rows, empty=[])) == ({HANNA: BOTH}, [])


def test_an_excel_97_table(homework):
    assert graded(homework, DATA / "invented-class.xls") == ({LUKIAN: BOTH}, [])


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("Макетна Ґанна-Євгенія.txt", "R_A = 12,5 кН\nM_A = -25 кН·м\n"),
        ("дз1_Ґанна_Євгенія_Макетна (2).txt", "Група МБ-21\nЗадача 1\n1) RA=F=12,5кН; MA = −F·L = −25 кН·м."),
        ("student5/answers.md", "# Консоль\n- R_A: 12.5\n- Момент у закріпленні M_A ≈ -25"),
        ("a.txt", "R_A = 12,5 кН, M_A = -25\n\nСтудент: Ґанна-Євгенія Макетна"),
        ("a.txt", f"{HANNA}\nR_A = 12,5 кН M_A = -25 кН·м"),
        (f"{HANNA}.txt", "R_A\t12500\tН\nM_A -25"),
        (f"{HANNA}.csv", 'R_A,"12,5",кН\nM_A,-25'),
        (f"{HANNA}.csv", "Код;Відповідь\nR_A;12,5\nM_A;-25"),
        (f"{HANNA}.yaml", "R_A: 12,5 кН\nM_A: -25  # clockwise"),
        (f"{HANNA}.yaml", "cantilever: {R_A: 12,5, M_A: -25}"),
        (f"{HANNA}.yaml", "cantilever:\n\tR_A: 12,5\n\tM_A: -25"),
        ("a.yml", f"answers:\n  cantilever:\n    R_A: {{value: 12500, unit: N}}\n    M_A: -25\nstudent: {HANNA}"),
        ("a.yaml", f"{HANNA}:\n- {{task: 1, quantity: R_A, value: 12.5}}\n- {{quantity: M_A, value: -25}}"),
        ("a.json", f'{{"student": "{HANNA}", "answers": {{"R_A": 12.5, "M_A": "-25 kN*m"}}}}'),
        (f"{HANNA}.html", "<p>R<sub>A</sub> = <s>13</s> 1,25·10<sup>4</sup>&nbsp;Н<br><b>M_A</b> = -25"),
        (f"{HANNA}.zip", zipped({"work/answers.txt": "R_A = 12.5\nM_A = -25", "__MACOSX/._answers.txt": b"\0\1"})),
    ],
)
def test_a_students_own_file(homework, tmp_path, name, content):
    write(tmp_path / "in" / name, content)
    assert graded(homework, tmp_path / "in") == ({HANNA: BOTH}, [])


@pytest.mark.parametrize("line", ["ΣM_A = -25", "Сума M_A = -25", "2 * M_A = -25", "-M_A = -25", "F*L + M_A = -25"])
def test_an_equation_is_not_taken_for_an_answer(homework, tmp_path, line):
    verdicts, problems = graded(homework, write(tmp_path / f"{HANNA}.txt", f"R_A = 12.5\n{line}"), status=1)
    assert verdicts == {HANNA: ["right", "blank"]}
    assert "line 2" in problems[0]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("12,5,kN", "12 | 5 | kN"),
        ("12,1", "cannot be converted"),
        ("12.5 мм,", "the unit mm cannot be converted to kN"),
        ("12.тра,", "is a date"),
        ("25/0,", "not a number"),
    ],
)
def test_what_cannot_be_read_is_listed_with_its_cell(homework, tmp_path, typed, cause):
    table = write(tmp_path / "t.csv", f"{HEADER}{IVAN},,R_A,{typed}\n{IVAN},,M_A,-25,\n")
    verdicts, (problem,) = graded(homework, table, status=1)
    assert verdicts == {IVAN: ["unreadable", "right"]}
    assert "t.csv, cell D2" in problem and cause in problem


def test_a_number_that_excel_made_a_date(homework, tmp_path):
    table = workbook(tmp_path / "t.xlsx", one=[["email", "R_A", "M_A"], [IVAN, datetime.date(2026, 5, 12), -25]])
    verdicts, (problem,) = graded(homework, table, status=1)
    assert verdicts == {IVAN: ["unreadable", "right"]}
    assert "cell B2" in problem and "is a date" in problem


def test_a_failed_formula_is_not_taken_for_a_blank(homework, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["email", "R_A", "M_A"])
        sheet.write(1, 0, IVAN)
        sheet.write_formula(1, 1, "=1/0", None, "#DIV/0!")
        sheet.write_formula(1, 2, "=-50/2", None, "")
    verdicts, problems = graded(homework, tmp_path / "t.xlsx", status=1)
    assert verdicts == {IVAN: ["unreadable", "unreadable"]}
    assert "#DIV/0!" in problems[0] and "=-50/2" in problems[1]


@pytest.mark.parametrize(("other", "verdict"), [("-25", "unreadable"), ("-25,0", "right")])
def test_a_comma_is_doubted_only_in_a_file_that_marks_thousands_with_it(homework, tmp_path, other, verdict):
    table = write(tmp_path / "t.csv", f"email;R_A;M_A\n{IVAN};12,500;{other}\n{HANNA};12,500.0 N;-25")
    verdicts, _ = graded(homework, table, status=int(verdict != "right"))
    assert verdicts == {IVAN: [verdict, "right"], HANNA: BOTH}


def test_namesakes_strangers_and_stray_columns_are_listed_and_the_rest_is_marked(homework, tmp_path):
    rows = ["name;email;R_A;M_A;R_Z", "Іван Тестенко;;12,5", "Хтось Інший;;1;2", f"Іван Тестенко;{NAMESAKE};12,5;-25;7"]
    rows += [f"Іван Тестенко;{HANNA};1", "Лук’ян Вигаданець;other@example.org;1", ";;1"]
    verdicts, problems = graded(homework, write(tmp_path / "t.csv", "\n".join(rows)), status=1)
    assert verdicts == {NAMESAKE: BOTH}
    expected = ("E1: 'R_Z'", f"C2: 'Іван Тестенко' could be {IVAN} or", "C3: 'Хтось Інший' is not", "C5", "C6", "C7")
    assert [part for part, problem in zip(expected, problems, strict=True) if part not in problem] == []


def test_an_unquoted_decimal_comma_does_not_shift_a_wide_row(homework, tmp_path):
    table = write(tmp_path / "t.csv", f"email,R_A,M_A\n{IVAN},12,5,\n{HANNA},12.5,-25\n")
    verdicts, (problem,) = graded(homework, table, status=1)
    assert verdicts == {HANNA: BOTH}
    assert "row 2" in problem


@pytest.mark.parametrize("last", ["12.5,kN", '12.5",kN'])
def test_a_stray_quotation_mark_does_not_swallow_other_students(homework, tmp_path, last):
    table = f'{HEADER}{IVAN},,R_A,"12.5,kN\n{HANNA},,R_A,12.5,\n{HANNA},,M_A,-25,\n{MARIANA},,R_A,{last}\n'
    verdicts, problems = graded(homework, write(tmp_path / "t.csv", table), status=1)
    assert verdicts[HANNA] == BOTH
    assert "row 2" in problems[0]


def test_two_answers_to_one_question_wait_for_the_teachers_correction(homework, tmp_path):
    first = write(tmp_path / "a" / f"{HANNA}.txt", "R_A = 12,5\nM_A = -25")
    second = write(tmp_path / "b" / f"{HANNA}.yaml", "R_A: 12500 N\nM_A: -25\nM_A: 25")
    verdicts, (problem,) = graded(homework, first, second, status=1)
    assert verdicts == {HANNA: ["right", "unreadable"]}
    assert "yaml, line 3" in problem and "txt, line 2" in problem
    settled = write(tmp_path / "mine.csv", f"{HEADER}{HANNA},,M_A,-25,")
    assert graded(homework, first, second, "--corrections", settled) == ({HANNA: BOTH}, [])


def test_a_students_file_cannot_answer_for_a_classmate(homework, tmp_path):
    write(tmp_path / "in" / f"{HANNA}.txt", "R_A = 12.5\nM_A = -25")
    write(tmp_path / "in" / f"{IVAN}.csv", f"{HEADER}{IVAN},,R_A,12.5,\n{HANNA},,R_A,99,\n")
    verdicts, (problem,) = graded(homework, tmp_path / "in", status=1)
    assert verdicts == {HANNA: BOTH, IVAN: ["right", "blank"]}
    assert f"named after {IVAN}" in problem


def test_broken_files_do_not_stop_the_batch(homework, tmp_path):
    broken = {
        "a.xlsx": b"PK\x03\x04 cut short",
        "b.xls": b"\xd0\xcf\x11\xe0" + bytes(600),
        "c.yaml": "R_A: [1",
        "d.txt": bytes(range(256)),
        "e.zip": b"not a zip",
        "f.txt": "",
        f"{IVAN}.pdf": b"%PDF",
        "../../outside.txt": "R_A = 1",
        "Іван Тестенко.txt": "R_A = 1",
    }
    archive = write(tmp_path / "in.zip", zipped(broken | {f"{HANNA}.txt": "R_A = 12.5\nM_A = -25"}))
    verdicts, problems = graded(homework, archive, tmp_path / "absent.csv", status=1)
    assert verdicts == {HANNA: BOTH}
    assert [name for name in (*broken, "absent.csv") if not any(name in problem for problem in problems)] == []
    assert not list(tmp_path.parent.rglob("outside.txt"))


def test_nothing_readable_is_nothing_done(homework, tmp_path):
    result = run("grade", homework, write(tmp_path / "t.csv", "a,b\n1,2\n"), "-o", tmp_path / "out", status=2)
    assert "t.csv: no answers were found" in result.stderr
    assert not (tmp_path / "out").exists()


def test_the_key_is_never_read_as_part_of_a_folder(tmp_path):
    homework = issue_cantilever(tmp_path, PARTICIPANTS, "--no-sheets")
    write(tmp_path / f"{HANNA}.txt", "R_A = 12.5\nM_A = -25")
    assert graded(homework, tmp_path, status=1)[0] == {HANNA: BOTH}
    assert "own folder" in run("grade", homework, homework, status=2).stderr


def test_headings_tell_tasks_and_parts_apart(two_tasks, tmp_path):
    lines, last = [], None
    for row in csv_rows(two_tasks / "key.csv"):
        part, _, name = row["quantity"].partition(".")
        if (row["task"], part) != last:
            lines += ["Задача 2. Згин балок"] * (row["task"] == "tdatu/bending" and part == "I")
            lines += ["tdatu/reactions"] * (last is None) + [f"Балка {part.replace('I', 'І')}:"]
        last = row["task"], part
        lines.append(f"{name} = {row['value']} {row['unit'] if row['unit'] != '1' else ''}")
    verdicts, problems = graded(two_tasks, write(tmp_path / "ann.txt", "\n".join(lines)))
    assert (set(verdicts["ann@example.org"]), problems) == ({"right"}, [])


def test_names_that_differ_only_by_an_index_a_case_or_a_sign(tmp_path):
    steps = "".join(f"  - {{name: {name}, unit: mm, formula: 2*q}}\n" for name in ("d", "D", "d1", "Q", "sigma_1"))
    task = write(tmp_path / "t.yaml", f"title: T\ngivens: {{q: {{unit: mm, draw: [1, 2]}}}}\nsteps:\n{steps}")
    run("issue", write(tmp_path / "r.csv", "name\nAnn"), "--task", task, "--no-sheets", "-o", tmp_path / "hw")
    marks = grade(tmp_path / "hw", [write(tmp_path / "ann.txt", "d 1,5\nD,3\nq = 4\nσ₁ = 5\nd1' = 6")])
    read = {name: answer.value for (_, name), answer in marks.students[0].sheet.answers.items()}
    assert (read, len(marks.problems)) == ({"d": 1.5, "D": 3, "sigma_1": 5}, 2)


def test_a_name_that_two_parts_share_is_not_guessed(two_tasks, tmp_path):
    verdicts, (problem,) = graded(two_tasks, write(tmp_path / "Lee Ann.txt", "Task 1\nR_Ay = 5"), status=1)
    assert not verdicts
    assert "could be tdatu/reactions I.R_Ay or tdatu/reactions II.R_Ay" in problem


def test_thousands_in_one_file_cast_no_doubt_on_a_file_whose_name_begins_alike(homework, tmp_path):
    other = write(tmp_path / "group11", f"email;R_A;M_A\n{IVAN};12,500;-25")
    table = write(tmp_path / "group1", f"email;R_A;M_A\n{HANNA};12,500.0 N;-25")
    assert graded(homework, other, table)[0] == {IVAN: BOTH, HANNA: BOTH}
