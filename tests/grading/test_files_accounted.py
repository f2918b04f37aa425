"""Forms say whose they are, a copy of an assignment is no work, and whatever came is accounted for."""

import io
import shutil
import zipfile

import pytest

from tests.grading.classroom import HANNA, IVAN, NAMESAKE, graded, issue_cantilever, write, zipped
from tests.support import PARTICIPANTS, run, run_json

BOTH = ["right", "right"]
RIGHT = "R_A = 12,5\nM_A = -25\n"
ROSTER = "name,email\nЗразок Ганна,hanna@example.org\nПриклад Андрій,andrii@example.org\n"


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    return issue_cantilever(tmp_path_factory.mktemp("клас"), PARTICIPANTS, "--no-sheets")


@pytest.fixture(scope="module")
def two_assignments(tmp_path_factory):
    folders = [tmp_path_factory.mktemp("forms") for _ in range(2)]
    return [issue_cantilever(folder, write(folder / "r.csv", ROSTER), "--seed", n) for n, folder in enumerate(folders)]


def filled(form, **replaced):
    """The form with the right answers in its two yellow cells, and with some of its words changed."""
    with zipfile.ZipFile(form) as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}
    sheet = parts["xl/worksheets/sheet1.xml"]
    for cell, value in (("D7", 12.5), ("D8", -25)):
        start = sheet.index(f'<c r="{cell}"')
        end = sheet.index("<c ", start + 1)
        sheet = f'{sheet[:start]}<c r="{cell}"><v>{value}</v></c>{sheet[end:]}'
    parts["xl/worksheets/sheet1.xml"] = sheet
    for old, new in replaced.items():
        parts["xl/sharedStrings.xml"] = parts["xl/sharedStrings.xml"].replace(old, new)
    return io.BytesIO(zipped(parts)).getvalue()


def flags(homework, *submissions):
    marks = run_json("grade", homework, *submissions, "-o", homework.parent / "marks.csv", status=1)
    return {own["student"]: " ".join(own["flags"]) for own in marks["students"]}


class TestForms:
    def test_its_own_form_is_marked_under_any_name(self, two_assignments, tmp_path):
        first, _ = two_assignments
        form = write(tmp_path / "дз.xlsx", filled(first / "forms" / "Зразок Ганна.xlsx"))
        assert graded(first, form) == ({"hanna@example.org": BOTH}, [])

    def test_another_assignments_form_is_listed_and_not_marked(self, two_assignments, tmp_path):
        first, second = two_assignments
        form = write(tmp_path / "дз.xlsx", filled(second / "forms" / "Зразок Ганна.xlsx"))
        verdicts, (problem,) = graded(first, form, status=1)
        assert verdicts == {} and "another assignment" in problem
        assert "дз.xlsx" in flags(first, form)["hanna@example.org"]

    def test_a_classmates_form_with_the_name_changed_is_marked_and_told(self, two_assignments, tmp_path):
        first, _ = two_assignments
        form = write(tmp_path / "дз.xlsx", filled(first / "forms" / "Зразок Ганна.xlsx", hanna="andrii"))
        verdicts, (problem,) = graded(first, form, status=1)
        assert verdicts == {"andrii@example.org": BOTH} and "issued to hanna@example.org" in problem

    def test_a_form_left_blank_is_not_nothing_handed_in(self, two_assignments, tmp_path):
        first, _ = two_assignments
        form = shutil.copy(first / "forms" / "Зразок Ганна.xlsx", tmp_path / "дз.xlsx")
        found = flags(first, form)
        assert "дз.xlsx" in found["hanna@example.org"] and found["andrii@example.org"] == "nothing handed in"


@pytest.mark.parametrize("packed", [False, True])
def test_a_copy_of_the_assignments_folder_is_not_work(homework, tmp_path, packed):
    copy = shutil.copytree(homework, tmp_path / "in" / "hw - копія")
    if packed:
        shutil.make_archive(str(tmp_path / "in" / "backup"), "zip", copy)
        shutil.rmtree(copy)
    write(tmp_path / "in" / f"{HANNA}.txt", RIGHT)
    verdicts, (problem,) = graded(homework, tmp_path / "in", status=1)
    assert verdicts == {HANNA: BOTH} and "holds a key" in problem


def test_a_copy_named_as_the_submission_marks_nothing(homework, tmp_path):
    copy = shutil.copytree(homework, tmp_path / "copy")
    assert "holds a key" in run("grade", homework, copy, "-o", tmp_path / "out", status=2).stderr


@pytest.mark.parametrize(
    ("name", "content"),
    [("work.rar", b"Rar!\x1a\x07\x00"), ("work.txt", "Z_9 = 4"), ("work.txt", ""), ("work.xlsx", b"PK\x03\x04 cut")],
)
def test_a_file_that_came_is_never_nothing_handed_in(homework, tmp_path, name, content):
    write(tmp_path / "in" / HANNA / name, content)
    write(tmp_path / "in" / f"{IVAN}.txt", RIGHT)
    found = flags(homework, tmp_path / "in")
    assert name in found[HANNA] and found[NAMESAKE] == "nothing handed in"


def test_a_namesakes_file_is_held_against_both(homework, tmp_path):
    found = flags(homework, write(tmp_path / "Іван Тестенко.txt", RIGHT))
    assert "Іван Тестенко.txt" in found[IVAN] and "Іван Тестенко.txt" in found[NAMESAKE]


def test_every_file_has_its_record(homework, tmp_path):
    files = {f"{HANNA}.txt": RIGHT, f"{HANNA}/епюра.png": b"\x89PNG", "хтось.txt": RIGHT}
    marks = run_json("grade", homework, write(tmp_path / "in.zip", zipped(files)), "-o", tmp_path / "out", status=1)
    records = {file["place"].partition(".zip/")[2]: (file["students"], file["answers"]) for file in marks["files"]}
    assert records == {f"{HANNA}.txt": ([HANNA], 2), f"{HANNA}/епюра.png": ([HANNA], 0), "хтось.txt": ([], 0)}
    assert [notice["is_problem"] for notice in marks["notices"]] == [False, True]


class TestOnlineForm:
    EXPORT = (
        "Timestamp,Email Address,R_A,M_A\n"
        f"2026/10/02 9:15:00 AM GMT+3,{HANNA},12.5,-25\n"
        f"2026/10/01 8:00:00 PM GMT+3,{HANNA},3.3,7.7\n"
        f"2026/10/02 1:05:00 PM GMT+3,{HANNA},12.5,7.7\n"
    )

    @pytest.mark.parametrize(
        ("options", "expected"),
        [((), ["right", "wrong"]), (("--attempt", "first"), ["wrong", "wrong"]), (("--attempt", "best"), BOTH)],
    )
    def test_the_latest_response_counts_unless_told_otherwise(self, homework, tmp_path, options, expected):
        assert graded(homework, write(tmp_path / "form.csv", self.EXPORT), *options) == ({HANNA: expected}, [])

    def test_a_last_response_that_mends_one_answer_is_told(self, homework, tmp_path):
        export = write(tmp_path / "form.csv", f"{self.EXPORT}2026/10/03 9:00:00 AM GMT+3,{HANNA},,-25\n")
        verdicts, problems = graded(homework, export, status=1)
        assert verdicts == {HANNA: ["blank", "right"]} and "lacks: R_A" in problems[0]
