"""Moodle's real downloads in, and what goes back to Moodle, the students and the teacher."""

import os
import re
import subprocess
import sys
import zipfile

import pytest
from lxml import html
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from mechbank.jobs import hand_back
from tests.grading.classroom import (
    HANNA,
    IVAN,
    LUKIAN,
    MARIANA,
    MOODLE,
    NAMESAKE,
    YURII,
    csv_rows,
    graded,
    issue_cantilever,
    workbook,
    write,
    zipped,
)
from tests.support import DATA, run

BOTH = ["right", "right"]
WORKSHEET = MOODLE / "worksheet.csv"
DOWNLOADS = (MOODLE / "submissions.zip", WORKSHEET)


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    return issue_cantilever(tmp_path_factory.mktemp("клас"), WORKSHEET)


def cells(path, sheet=0):
    return CalamineWorkbook.from_path(path).get_sheet_by_index(sheet).to_python(skip_empty_area=False)


def text_of(path):
    return " ".join(html.fromstring(path.read_text(encoding="utf-8")).find("body").itertext())


@pytest.mark.parametrize("archive", ["submissions.zip", "submissions-flat.zip", "submissions-uk.zip"])
@pytest.mark.parametrize("worksheet", ["worksheet.csv", "worksheet-uk.csv"])
def test_moodles_zip_with_its_worksheet(homework, archive, worksheet):
    verdicts, problems = graded(homework, MOODLE / archive, MOODLE / worksheet, status=1)
    assert verdicts == {IVAN: BOTH, NAMESAKE: BOTH, MARIANA: ["right", "blank"], LUKIAN: BOTH, HANNA: BOTH}
    assert len(problems) == 1 and "'E = 2,1·10^5 МПа; σ < 160' was not understood" in problems[0]


def test_without_the_worksheet_namesakes_are_not_guessed(homework):
    verdicts, problems = graded(homework, MOODLE / "submissions.zip", status=1)
    assert set(verdicts) == {MARIANA, LUKIAN, HANNA}
    assert sum(f"could be {IVAN} or {NAMESAKE}; give the assignment's grading worksheet" in p for p in problems) == 2


def test_the_worksheets_damaged_text_is_not_marked(homework):
    verdicts, problems = graded(homework, WORKSHEET, status=1)
    assert (verdicts, len(problems)) == ({}, 5)


def test_a_worksheet_of_another_assignment_returns_nothing_to_moodle(homework, tmp_path):
    archive = write(tmp_path / "s.zip", zipped({"Юрій Безвідповідний_4_assignsubmission_file/a.txt": "R_A = 12.5"}))
    result = run("grade", homework, archive, WORKSHEET, "-o", tmp_path / "out", status=1)
    assert "from the same Moodle assignment" in result.stderr
    assert not list((tmp_path / "out").glob("moodle-*"))


def test_a_participant_cannot_pose_as_another(homework, tmp_path):
    posing = zipped({"Юрій Безвідповідний_5_assignsubmission_file/a.txt": "R_A = 12.5"})
    own = "Лук’ян Вигаданець_2_assignsubmission_file/"
    archive = write(tmp_path / "s.zip", zipped({f"{own}a.zip": posing, f"{own}b.txt": f"Студент: {HANNA}\nM_A = 1"}))
    verdicts, (problem,) = graded(homework, archive, status=1)
    assert verdicts == {LUKIAN: ["right", "blank"]}
    assert f"{LUKIAN} sent this file" in problem


def test_issue_delivers_each_participant_a_sheet_and_a_form_with_no_answer(homework, tmp_path):
    with zipfile.ZipFile(homework / "moodle-sheets.zip") as archive:
        assert len(archive.namelist()) == 12
        form = write(tmp_path / "a.xlsx", archive.read("Іван Тестенко_1_assignfeedback_file_answers.xlsx"))
        page = write(tmp_path / "a.pdf", archive.read("Іван Тестенко_1_assignfeedback_file_assignment.pdf"))
    assert NAMESAKE in PdfReader(page).pages[0].extract_text()
    rows = cells(form)
    assert not re.search(r"\b(12[.,]5|25)\b", str(rows))
    verdicts, (problem,) = graded(homework, form, status=1)
    assert verdicts == {} and NAMESAKE in problem
    for row in rows:
        row[3] = {"R_A": "12,5", "M_A": -25}.get(row[1], row[3])
    assert graded(homework, workbook(tmp_path / "filled.xlsx", answers=rows)) == ({NAMESAKE: BOTH}, [])


def test_a_class_issued_from_another_roster_gets_its_zip_later(tmp_path):
    homework = issue_cantilever(tmp_path, MOODLE / "participants.csv", "--no-sheets")
    before = (homework / "assignment.json").read_bytes()
    run("issue", MOODLE / "worksheet-uk.csv", "--task", tmp_path / "cantilever.yaml", "-o", homework)
    assert len(zipfile.ZipFile(homework / "moodle-sheets.zip").namelist()) == 12
    assert (homework / "assignment.json").read_bytes() == before


def test_the_empty_class_table_is_a_submission_once_filled(homework, tmp_path):
    rows = cells(homework / "answers.xlsx")
    rows[1][3], rows[2][3] = "12,5", "-25"
    assert graded(homework, workbook(tmp_path / "filled.xlsx", answers=rows)) == ({IVAN: BOTH}, [])


def test_marks_feedback_worksheet_and_gradebook_agree(homework, tmp_path):
    run("grade", homework, MOODLE / "submissions-uk.zip", MOODLE / "worksheet-uk.csv", "-o", tmp_path, status=1)
    percent = {IVAN: 100, NAMESAKE: 100, MARIANA: 50, LUKIAN: 100, HANNA: 100}
    assert {row[0]: row[5] for row in cells(tmp_path / "marks.xlsx")[1:]} == percent | {YURII: 0}
    gradebook, worksheet = csv_rows(tmp_path / "moodle-gradebook.csv"), csv_rows(tmp_path / "moodle-worksheet.csv")
    assert {row["Email address"]: float(row["Out of 100"]) for row in gradebook} == percent
    assert {row["Електронна пошта"]: 10 * float(row["Оцінка"]) for row in worksheet} == percent
    assert "Відгук - коментарем" not in worksheet[0]
    with zipfile.ZipFile(tmp_path / "moodle-feedback.zip") as archive:
        assert len(archive.namelist()) == 5
        page = archive.read("Мар'яна Приклад-Зразкова_6_assignfeedback_file_feedback.html").decode()
    assert "Бали: 1 із 2. Оцінка: 50 із 100. У Moodle: 5 із 10." in page


def test_a_grade_already_in_moodle_stays_unless_regraded(homework, tmp_path):
    text = WORKSHEET.read_text(encoding="utf-8").replace('grading",,10.00,Yes', 'grading",7.50,10.00,Yes', 1)
    sheet = write(tmp_path / "w.csv", text.replace('grading",,10.00,Yes', 'grading",,10.00,No', 1))

    def filled(*options):
        result = run("grade", homework, DOWNLOADS[0], sheet, "-o", tmp_path / "out", *options, status=1)
        return result.stderr, {row["Email address"] for row in csv_rows(tmp_path / "out" / "moodle-worksheet.csv")}

    warnings, students = filled()
    assert students == {MARIANA, LUKIAN, HANNA}
    assert f"{IVAN} keeps the 7.50" in warnings and f"{NAMESAKE} is locked" in warnings
    assert filled("--regrade")[1] == {IVAN, MARIANA, LUKIAN, HANNA}


def test_solutions_are_given_only_while_released(homework, tmp_path):
    answers, page = write(tmp_path / f"{HANNA}.txt", "R_A = 3\nM_A = 4"), "Макетна"
    run("grade", homework, answers, "-o", tmp_path / "out", "--solutions", "--feedback", "pdf")
    (released,) = (tmp_path / "out" / "feedback").glob(f"*{page}*")
    assert "25" in PdfReader(released).pages[0].extract_text()
    run("grade", homework, answers, "-o", tmp_path / "out")
    (withheld,) = (tmp_path / "out" / "feedback").iterdir()
    assert "Неправильно" in text_of(withheld)
    assert not re.search(r"12[.,]5|25", text_of(withheld))


def test_a_large_class_gets_feedback_only_on_request(homework, tmp_path, monkeypatch):
    monkeypatch.setattr(hand_back, "LARGE_CLASS", 3)
    assert "only with --feedback" in run("grade", homework, homework / "key.csv", "-o", tmp_path).stderr
    assert not (tmp_path / "feedback").exists()


def test_an_input_is_never_replaced(homework, tmp_path):
    answers = write(tmp_path / "details.csv", (homework / "key.csv").read_bytes())
    for output in (tmp_path, answers, homework / "key.csv"):
        assert "one of the inputs" in run("grade", homework, answers, "-o", output, status=2).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["details.csv"]


def test_names_and_answers_stay_text(tmp_path):
    names = ["=1+1", "<script>alert(1)</script>", "../../#panic() $x$", "<r>&</r>"]
    roster = write(tmp_path / "r.csv", "name;email\n" + "".join(f"{n};s{i}@example.org\n" for i, n in enumerate(names)))
    homework = issue_cantilever(tmp_path, roster)
    table = "email;R_A\n" + "".join(f"s{i}@example.org;{name}\n" for i, name in enumerate(names))
    run("grade", homework, write(tmp_path / "t.csv", table), status=1)
    results = homework / "results"
    assert [row[1].rstrip("\u2060") for row in cells(results / "marks.xlsx")[1:]] == names
    assert csv_rows(results / "marks.csv")[0]["name"] == csv_rows(results / "details.csv")[0]["typed"] == "'=1+1"
    pages = [results / "report.html", *(results / "feedback").iterdir()]
    assert len(pages) == 5
    assert not any("<script>alert" in page.read_text(encoding="utf-8") for page in pages)
    assert all(name in text_of(pages[0]) for name in names)


def test_cyrillic_names_under_an_ascii_locale(homework, tmp_path):
    write(tmp_path / "здане" / "Макетна Ґанна-Євгенія.txt", "R_A = 12,5 кН")
    ascii_locale = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "mechbank", "grade", homework, tmp_path / "здане", "-o", tmp_path / "оцінки"]
    done = subprocess.run(command, env=ascii_locale, capture_output=True, cwd=DATA.parents[1])
    assert done.returncode == 0, done.stderr.decode()
    assert [path.stem for path in (tmp_path / "оцінки" / "feedback").iterdir()] == ["Ґанна-Євгенія Макетна"]


def test_a_student_with_only_a_number_is_told_to_lack_an_email(tmp_path):
    roster = write(tmp_path / "r.csv", "ПІБ;Залікова книжка;Email\nЗразок Ганна;47;h@example.com\nМакет Іван;48;\n")
    folder = issue_cantilever(tmp_path, roster)
    assert "leaves out 1 student who has no email in the roster" in run("grade", folder, folder / "key.csv").stderr
