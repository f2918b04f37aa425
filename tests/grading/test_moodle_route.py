"""Nothing is lost on the way through Moodle's files: statuses, dates, groups and the upload limit.

The worksheets are downloads from Moodle 5.0, with invented students.
"""

import zipfile
from datetime import datetime, timedelta, timezone
from random import Random

import pytest

import mechbank
from mechbank.exporters import moodle_uploads
from mechbank.exporters.moodle_uploads import Delivery, csv_parts, feedback_zips
from tests.grading.classroom import MOODLE, csv_rows, issue_cantilever, write, zipped
from tests.support import run

SAMPLES = MOODLE / "5.0"
LATER = SAMPLES / "worksheet-other-timezone.csv"
GRADED, REOPENED, _, AGAIN, SUSPENDED, SECOND_TRY, _, DRAFT = (f"s{n}@example.com" for n in range(1, 9))
PEOPLE = {row["Email address"]: row for row in csv_rows(SAMPLES / "worksheet-before.csv")}
SENDERS = [student for student in PEOPLE if student not in (REOPENED, SUSPENDED)]


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    return issue_cantilever(tmp_path_factory.mktemp("route"), SAMPLES / "worksheet-before.csv", "--no-sheets")


def submissions(folder, students=SENDERS):
    """Everyone has one of the two answers right."""
    files = {}
    for student in students:
        name, number = PEOPLE[student]["Full name"], PEOPLE[student]["Identifier"].split()[1]
        files[f"{name}_{number}_assignsubmission_file/a.txt"] = "R_A = 12.5"
    return write(folder / "s.zip", zipped(files))


def problems(homework, *files):
    notices = mechbank.grade(homework, files)["notices"]
    return {(notice["kind"], notice["student"]) for notice in notices if notice["is_problem"]}


def rows_of(path):
    return {row["Email address"]: row for row in csv_rows(path)}


def test_the_status_explains_each_student_without_a_mark(homework, tmp_path):
    result = run("grade", homework, submissions(tmp_path), LATER, "-o", tmp_path / "out", status=1)
    lines = {student: line for student in PEOPLE for line in result.stdout.splitlines() if student in line}
    assert lines[REOPENED].split(REOPENED)[1].strip() == "reopened in Moodle; no new attempt yet"
    assert lines[SUSPENDED].split(SUSPENDED)[1].strip() == "not in the worksheet: suspended, or in another group"
    percents = {row["student"]: row["percent"] for row in csv_rows(tmp_path / "out" / "marks.csv")}
    assert percents == dict.fromkeys(SENDERS, "50") | {REOPENED: "", SUSPENDED: ""}
    assert f"{DRAFT} is a draft" in result.stderr and f"{AGAIN} handed in again" in result.stderr
    for words in ("Submissions > Actions", "'All participants'", "list 1 grade to", "'Allow updating records that"):
        assert words in result.stderr


@pytest.mark.parametrize(
    ("option", "more"), [("--solutions", set()), ("--drafts", {DRAFT}), ("--regrade-resubmitted", {AGAIN})]
)
def test_drafts_and_new_grades_reach_moodle_only_when_asked(homework, tmp_path, option, more):
    out = tmp_path / "out"
    run("grade", homework, submissions(tmp_path), LATER, "-o", out, option, status=1)
    assert rows_of(out / "moodle-worksheet.csv").keys() == {SECOND_TRY} | more
    assert len(zipfile.ZipFile(out / "moodle-feedback.zip").namelist()) == 1 + len(more)
    assert (DRAFT in rows_of(out / "moodle-gradebook.csv")) == (DRAFT in more)


@pytest.mark.parametrize(
    ("words", "grade", "submitted_at", "status"),
    [
        ("Чорновик (не здано) -  - ", "", "13:00", "draft"),
        ("Чернетка (не надіслано)", "", "13:00", "draft"),
        ("Не здано - Завдання прострочено на: 2 дні", "", "", "no submission"),
        ("Немає відповіді", "", "", "no submission"),
        ("Дозволено перездати", "", "13:00", "reopened"),
        ("Здано на оцінення - Здано на 2 дні пізніше", "", "13:06", "submitted"),
        ("Здано на оцінення - Оцінено", "7,00", "13:05", "submitted"),
        ("Здано на оцінення - Оцінено", "7,00", "13:06", "resubmitted"),
        ("Submitted for grading - Graded - follow-up submission received", "7,00", "13:05", "resubmitted"),
        ("Submitted for grading - Not marked", "", "13:00", "submitted"),
        ("Щось нове", "", "13:00", "unknown"),
    ],
)
def test_statuses_in_a_ukrainian_worksheet(homework, tmp_path, words, grade, submitted_at, status):
    header = (MOODLE / "worksheet-uk.csv").read_text(encoding="utf-8").splitlines()[0]
    day = "середа 2 вересня 2026"
    submitted_on = f"{day} {submitted_at} PM" if submitted_at else "-"
    row = f'Учасник8,Іван Тестенко,{GRADED},{words},"{grade}","10,00",Так,{submitted_on},,{day} 13:05 PM,'
    marks = mechbank.grade(homework, [submissions(tmp_path, [GRADED]), write(tmp_path / "w.csv", f"{header}\n{row}")])
    assert marks["students"][0]["moodle_status"] == status
    assert any("Щось нове" in problem for problem in marks["problems"]) == (status == "unknown")


def test_downloads_that_disagree_are_named(homework, tmp_path):
    before, one_group = SAMPLES / "worksheet-before.csv", SAMPLES / "worksheet-one-group.csv"
    work = submissions(tmp_path)
    assert problems(homework, work, before) == {("worksheet_older_than_zip", "")}
    assert problems(homework, work, before, LATER) == problems(homework, work, LATER, before)
    assert ("draft_held_back", DRAFT) in problems(homework, work, before, LATER)
    assert ("worksheet_has_no_row", SECOND_TRY) in problems(homework, work, one_group)
    older = problems(homework, submissions(tmp_path, [GRADED, REOPENED]), LATER)
    assert {("reopened_with_work", REOPENED), ("submission_not_given", SECOND_TRY)} < older


def test_the_old_text_in_a_reopened_row_is_not_missed(homework, tmp_path):
    text = LATER.read_text(encoding="utf-8").replace('8:31 AM",,-', '8:31 AM",R_A = 1,-', 1)
    worksheet = write(tmp_path / "w.csv", text)
    assert rows_of(worksheet)[REOPENED]["Online text"]
    assert REOPENED not in {student for _, student in problems(homework, submissions(tmp_path), worksheet)}


def test_a_date_is_never_read_as_earlier_than_it_was_meant(homework, tmp_path):
    run("grade", homework, submissions(tmp_path), LATER, "-o", tmp_path / "out", "--regrade", status=1)
    written = rows_of(tmp_path / "out" / "moodle-worksheet.csv")[AGAIN]["Last modified (grade)"]
    for hours in (2, -8, -11):
        meant = datetime(2026, 12, 21, 8, 27, tzinfo=timezone(timedelta(hours=hours)))
        assert 0 <= (datetime.strptime(written, "%Y-%m-%d %H:%M %z") - meant).total_seconds() < 15 * 3600


def test_parts_stay_under_the_limit_and_keep_a_students_files_together(tmp_path):
    random = Random(1)
    files = [Delivery("Тестенко", n, name, random.randbytes(300_000)) for name in ("a.pdf", "b.xlsx") for n in range(4)]
    parts = feedback_zips(files)
    assert all(len(part) <= 2_000_000 for part in parts)
    names = [zipfile.ZipFile(write(tmp_path / "part.zip", part)).namelist() for part in parts]
    assert [[name.split("_")[1] for name in own] for own in names] == [list("001122"), list("33")]
    tables = csv_parts([["name"], *([letter * 900_000] for letter in "abc")])
    assert [[line[:4] for line in table.decode("utf-8-sig").split()] for table in tables] == [
        ["name", "aaaa", "bbbb"],
        ["name", "cccc"],
    ]


def test_a_later_run_removes_the_parts_that_it_does_not_write(homework, tmp_path, monkeypatch):
    out = tmp_path / "out"
    command = ("grade", homework, submissions(tmp_path), LATER, "-o", out, "--regrade")
    own = write(out / "moodle-feedback-old.zip", "the teacher's")
    with monkeypatch.context() as patch:
        patch.setattr(moodle_uploads, "LARGEST_FILE", 300)
        said = run(*command, status=1).stderr
    for name in ("moodle-feedback-5.zip", "moodle-worksheet-2.csv"):
        assert (out / name).exists() and f", {name}" in said
    run(*command, status=1)
    left = {path.name for path in out.glob("moodle-*")}
    assert left == {"moodle-feedback.zip", "moodle-worksheet.csv", "moodle-gradebook.csv", own.name}


def test_sheets_come_in_parts_that_replace_no_earlier_ones(tmp_path, monkeypatch):
    monkeypatch.setattr(moodle_uploads, "LARGEST_FILE", 300)
    two = write(tmp_path / "w.csv", "\n".join(LATER.read_text(encoding="utf-8").splitlines()[:3]))
    homework = issue_cantilever(tmp_path, two)
    (homework / "moodle-sheets.zip").unlink()
    run("issue", two, "--task", tmp_path / "cantilever.yaml", "-o", homework)
    names = {path.name for path in homework.glob("*.zip")}
    assert names == {"moodle-sheets-2.zip", "moodle-sheets (2).zip", "moodle-sheets (2)-2.zip"}
