"""Issuing homework to a roster."""

import csv
import json
import re

import pytest
from pypdf import PdfReader

from mechbank.jobs import issue, papers
from mechbank.variants.catalogue import built_in_files
from tests.support import DATA, PARTICIPANTS, run, run_json

TASKS = ("--task", "tdatu/reactions", "--task", "tdatu/bar")


def roster(path, rows, header="Name,Email"):
    path.write_text("\n".join([header, *rows]), encoding="utf-8")
    return path


def people(count):
    return [f"Invented {n},s{n}@example.com" for n in range(count)]


def key(folder):
    rows = csv.DictReader((folder / "key.csv").read_text(encoding="utf-8-sig").splitlines())
    return {(row["student"], row["task"], row["quantity"]): row["value"] for row in rows}


def text_of(path):
    return "".join(page.extract_text() for page in PdfReader(path).pages)


def labels(folder):
    students = json.loads((folder / "assignment.json").read_text(encoding="utf-8"))["students"]
    return [student["variants"][0]["variant"] for student in students]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("завдання") / "дз 1"
    run("issue", PARTICIPANTS, *TASKS, "-o", folder, "--seed", "secret-seed", "--skip", "teacher@example.com")
    return folder


def test_each_student_gets_a_sheet_and_namesakes_are_told_apart(issued):
    sheets = {path.name for path in (issued / "sheets").glob("*.pdf")}
    assert len(sheets) == 6
    assert "Тестенко Іван student2@example.com.pdf" in sheets


def test_printed_on_both_sides_each_student_starts_a_leaf(tmp_path):
    issued = tmp_path / "hw"
    run("issue", roster(tmp_path / "r.csv", people(2)), "--task", "tdatu/reactions", "-o", issued, "--from-table")
    printed = [page.extract_text() for page in PdfReader(issued / "print.pdf").pages]
    sheets = [[page.extract_text() for page in PdfReader(path).pages] for path in (issued / "sheets").glob("*.pdf")]
    assert any(len(sheet) % 2 for sheet in sheets)
    for sheet in sheets:
        start = printed.index(sheet[0])
        assert start % 2 == 0 and printed[start : start + len(sheet)] == sheet
    assert sum(map(bool, printed)) == sum(map(len, sheets))


def test_the_key_is_short_unless_solutions_are_asked_for(tmp_path):
    command = ("issue", roster(tmp_path / "r.csv", people(2)), *TASKS[:2], "-o", tmp_path / "hw", "--from-table")
    run(*command)
    record = (tmp_path / "hw" / "assignment.json").read_bytes()
    run(*command, "--solutions")
    short, full = (tmp_path / "hw" / name for name in ("teacher-key.pdf", "teacher-key (2).pdf"))
    assert (text_of(short).count("Розв’язання"), text_of(full).count("Розв’язання")) == (0, 2)
    bookmarks = [item.title for item in PdfReader(full).outline if not isinstance(item, list)]
    assert [re.findall(r"s\d(?=@)", title) for title in bookmarks] == [["s0"], ["s1"]]
    assert (tmp_path / "hw" / "assignment.json").read_bytes() == record


def test_answers_are_in_the_teachers_key_and_in_nothing_for_students(issued):
    # Answers with four figures and a fraction cannot be givens by chance.
    shown = {f"{abs(float(value)):.4g}".replace(".", ",") for value in key(issued).values()}
    telling = {value for value in shown if len(value) >= 5 and "," in value}
    for_students = text_of(issued / "print.pdf") + "".join(map(text_of, (issued / "sheets").glob("*.pdf")))
    for_teacher = text_of(issued / "teacher-key.pdf")
    assert len(telling) > 20
    assert sum(value in for_teacher for value in telling) >= 0.9 * len(telling)  # a half may be rounded the other way
    assert not [value for value in [*telling, "secret-seed"] if value in for_students]
    assert "Схемискладенодляmechbank" in re.sub(r"\W", "", for_teacher)


def test_the_key_is_a_submission_with_full_marks(issued, tmp_path):
    marks = run_json("grade", issued, issued / "key.csv", "-o", tmp_path / "marks.csv")
    assert [student["score"] / student["max_score"] for student in marks["students"]] == [1] * 6


def test_an_assignment_is_never_overwritten(issued):
    before = {path: path.read_bytes() for path in issued.rglob("*") if path.is_file()}
    for arguments in (
        TASKS[:2],
        (*TASKS, "--seed", "2"),
        (*TASKS, "--from-table"),
        (*TASKS, "--skip", "teacher@example.com"),
    ):
        assert "never overwritten" in run("issue", PARTICIPANTS, *arguments, "-o", issued, status=2).stderr
    assert {path: path.read_bytes() for path in issued.rglob("*") if path.is_file()} == before


def test_neither_the_order_of_the_roster_nor_of_the_tasks_nor_its_format_matters(tmp_path):
    run("issue", PARTICIPANTS, *TASKS, "-o", tmp_path / "a", "--seed", 7, "--no-sheets")
    header, *rows = PARTICIPANTS.read_text(encoding="utf-8-sig").splitlines()
    for n, source in enumerate([roster(tmp_path / "r.csv", rows[::-1], header), DATA / "moodle" / "participants.xlsx"]):
        run("issue", source, *TASKS[2:], *TASKS[:2], "-o", tmp_path / str(n), "--seed", 7, "--no-sheets")
        assert key(tmp_path / str(n)) == key(tmp_path / "a")


def test_a_late_student_is_added_and_nobody_else_changes(tmp_path):
    folder = tmp_path / "hw"
    run("issue", roster(tmp_path / "r.csv", people(4)[1:]), *TASKS[:2], "-o", folder)
    before, files = (
        key(folder),
        {path: path.read_bytes() for path in folder.rglob("*") if path.suffix in (".pdf", ".xlsx")},
    )
    run("issue", roster(tmp_path / "r.csv", people(4)[:3]), *TASKS[:2], "-o", folder)
    assert before.items() < key(folder).items()
    assert {student for student, _, _ in key(folder).keys() - before.keys()} == {"s0@example.com"}
    assert all(path.read_bytes() == data for path, data in files.items())
    assert (folder / "sheets" / "Invented 0.pdf").exists()


def test_with_no_seed_a_fresh_one_is_stored_and_gives_the_same_again(tmp_path):
    arguments = ("issue", roster(tmp_path / "r.csv", people(2)), *TASKS[:2], "--no-sheets", "-o")
    run(*arguments, tmp_path / "a")
    run(*arguments, tmp_path / "b")
    stored = json.loads((tmp_path / "a" / "assignment.json").read_text(encoding="utf-8"))
    run(*arguments, tmp_path / "c", "--seed", stored["seed"])
    assert stored["format"] == 1
    assert key(tmp_path / "c") == key(tmp_path / "a") != key(tmp_path / "b")


@pytest.mark.parametrize(
    ("column", "cells", "expected"),
    [("Варіант", ["37", "5"], ["37", "05"]), ("Залікова книжка", ["МБ-2137", "400"], ["37", "00"])],
)
def test_table_variants_follow_the_roster(tmp_path, column, cells, expected):
    source = roster(tmp_path / "r.csv", map(",".join, zip(people(2), cells, strict=True)), f"Name,Email,{column}")
    run("issue", source, *TASKS[:2], "-o", tmp_path / "hw", "--from-table", "--no-sheets")
    assert labels(tmp_path / "hw") == expected


def test_a_table_too_small_for_the_class_is_used_up_and_reported(tmp_path):
    source = roster(tmp_path / "r.csv", people(103))
    told = run("issue", source, *TASKS[:2], "-o", tmp_path / "hw", "--from-table", "--no-sheets", status=1).stderr
    assert "3 of 103 students got the same variant" in told
    assert len(set(labels(tmp_path / "hw"))) == 100


def test_marking_does_not_depend_on_a_later_edit_of_the_task(tmp_path):
    run("init", tmp_path)
    task = tmp_path / "tie-rod.yaml"
    run("issue", roster(tmp_path / "r.csv", people(2)), "--task", task, "-o", tmp_path / "hw", "--no-sheets")
    task.write_text(task.read_text(encoding="utf-8").replace("formula: F/A", "formula: 2*F/A"), encoding="utf-8")
    marks = run_json("grade", tmp_path / "hw", tmp_path / "hw" / "key.csv")
    assert {answer["verdict"] for student in marks["students"] for answer in student["answers"]} == {"right"}


def test_a_large_classs_pages_are_split_and_nobody_is_left_out(tmp_path, monkeypatch):
    monkeypatch.setattr(issue, "STUDENTS_IN_A_PRINT", 2)
    monkeypatch.setattr(papers, "STUDENTS_IN_A_KEY", 2)
    run("issue", roster(tmp_path / "r.csv", people(3)), *TASKS[:2], "-o", tmp_path / "hw", "--from-table")
    for stem in ("print", "teacher-key"):
        texts = [text_of(tmp_path / "hw" / name) for name in (f"{stem}.pdf", f"{stem} (2).pdf")]
        assert [set(re.findall(r"s\d(?=@)", text)) for text in texts] == [{"s0", "s1"}, {"s2"}]


def test_a_manuals_name_means_on_an_old_assignment_what_it_did(tmp_path):
    old = [task for task in built_in_files() if task.startswith("techmech/") and task != "techmech/project"]
    options = ("-o", tmp_path / "hw", "--no-sheets", "--seed", 1)
    run("issue", roster(tmp_path / "r.csv", people(1)), "--task", *old, *options)
    run("issue", roster(tmp_path / "r.csv", people(2)), "--task", "techmech", *options)
    assert {task for student, task, _ in key(tmp_path / "hw") if student == "s1@example.com"} == set(old)
    more = ("--task", "techmech", "techmech/project")
    assert "other tasks" in run("issue", roster(tmp_path / "r.csv", people(3)), *more, *options, status=2).output


@pytest.mark.parametrize(("task", "has_diagrams"), [("tdatu/bar", True), ("course/section", False)])
def test_only_a_sheet_with_diagrams_speaks_of_ordinates(tmp_path, task, has_diagrams):
    run(
        "issue",
        roster(tmp_path / "r.csv", people(1)),
        "--task",
        task,
        "--lang",
        "en",
        "--seed",
        1,
        "-o",
        tmp_path / "hw",
    )
    assert ("An ordinate" in " ".join(text_of(tmp_path / "hw" / "print.pdf").split())) == has_diagrams


def test_a_statement_longer_than_a_page_stays_on_the_paper(tmp_path):
    text = "\\n\\n".join(f"Paragraph {n}" for n in range(90))
    task = f'title: Long\ntext: "{text}"\ngivens: {{F: {{draw: [1, 2]}}}}\nsteps: [{{name: R, formula: 2*F}}]'
    (tmp_path / "long.yaml").write_text(task, encoding="utf-8")
    run("issue", roster(tmp_path / "r.csv", people(1)), "--task", tmp_path / "long.yaml", "-o", tmp_path / "hw")
    counts = [page.extract_text().count("Paragraph") for page in PdfReader(tmp_path / "hw" / "print.pdf").pages]
    assert sum(counts) == 90
    assert 0 < counts[0] < 70


def test_a_name_stays_text(tmp_path):
    name = '../#panic("x") $a$ <b>_*'
    source = roster(tmp_path / "r.csv", ['"' + name.replace('"', '""') + '"', "=1+1", "CON"], "Name")
    run("issue", source, *TASKS[:2], "-o", tmp_path / "hw")
    assert name in text_of(tmp_path / "hw" / "print.pdf")
    assert {path.parent.name for path in tmp_path.rglob("*.pdf")} == {"hw", "sheets"}
    assert "'=1+1" in {student for student, _, _ in key(tmp_path / "hw")}
    assert all(
        s["score"] == s["max_score"]
        for s in run_json("grade", tmp_path / "hw", tmp_path / "hw" / "key.csv")["students"]
    )
