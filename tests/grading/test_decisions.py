"""What a teacher decides is stored with the assignment, and every later grading honours it. The class is invented."""

import json
import shutil

import pytest
from pypdf import PdfReader

import mechbank
from tests.grading.classroom import HANNA, IVAN, LUKIAN, csv_rows, graded, issue_cantilever, write, zipped
from tests.support import DATA, PARTICIPANTS, run, run_json

RIGHT = "R_A = 12,5\nM_A = -25\n"
BOTH = ["right", "right"]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    return issue_cantilever(tmp_path_factory.mktemp("клас"), PARTICIPANTS, "--no-sheets")


@pytest.fixture
def homework(issued, tmp_path):
    return shutil.copytree(issued, tmp_path / "hw")


def marks_of(student, homework, *submissions, status=0):
    marks = run_json("grade", homework, *submissions, status=status)
    return next(own for own in marks["students"] if own["student"] == student)


def page_of(homework, name):
    (page,) = (homework / "results" / "feedback").glob(f"*{name}*.html")
    return page.read_text(encoding="utf-8")


class TestGivingAFile:
    def test_it_is_followed_into_another_zip(self, homework, tmp_path):
        first = write(tmp_path / "a.zip", zipped({"work/дз.txt": RIGHT, f"{IVAN}.txt": RIGHT}))
        assert set(graded(homework, first, status=1)[0]) == {IVAN}
        run("decide", homework, "file", first / "work" / "дз.txt", "Макетна Ґанна-Євгенія")
        second = write(tmp_path / "b.zip", zipped({"дз.txt": RIGHT}))
        marks = run_json("grade", homework, second)
        assert [(file["students"], file["given_by_teacher"]) for file in marks["files"]] == [([HANNA], True)]
        assert graded(homework, second) == ({HANNA: BOTH}, [])

    def test_another_file_of_that_name_is_not_taken_for_it(self, homework, tmp_path):
        run("decide", homework, "file", write(tmp_path / "in" / "дз.txt", RIGHT), HANNA)
        write(tmp_path / "in" / "late" / "дз.txt", "R_A = 7")
        write(tmp_path / "in" / LUKIAN / "дз.txt", RIGHT)
        verdicts, (problem,) = graded(homework, tmp_path / "in", status=1)
        assert verdicts == {HANNA: BOTH, LUKIAN: BOTH}
        assert "late" in problem

    def test_a_name_in_a_table(self, homework, tmp_path):
        table = write(tmp_path / "t.csv", "ПІБ;R_A;M_A\nСтароста;12,5;-25")
        assert graded(homework, table, status=1)[0] == {}
        run("decide", homework, "name", "староста", HANNA)
        assert graded(homework, table) == ({HANNA: BOTH}, [])


class TestAnswersAndVerdicts:
    def test_a_correction_lasts_and_is_shown_as_the_teachers(self, homework, tmp_path):
        work = write(tmp_path / f"{HANNA}.txt", "R_A = 12,5\nM_A = мінус 25")
        assert graded(homework, work, status=1)[0] == {HANNA: ["right", "unreadable"]}
        run("decide", homework, "answer", HANNA, "MA", "-25")
        answers = marks_of(HANNA, homework, work)["answers"]
        assert [(answer["verdict"], answer["by_teacher"]) for answer in answers] == [("right", False), ("right", True)]
        assert "мінус 25" in (homework / "results" / "report.html").read_text(encoding="utf-8")
        assert "Цю відповідь вписав викладач" in page_of(homework, "Макетна")
        assert mechbank.grade(homework, [work])["problems"] == []

    def test_the_answers_of_a_photo(self, homework, tmp_path):
        photo = write(tmp_path / "in" / f"{HANNA}.jpg", b"\xff\xd8\xff")
        (flag,) = marks_of(HANNA, homework, photo.parent, status=1)["flags"]
        assert photo.name in flag and "nothing handed in" not in flag
        run("decide", homework, "answer", HANNA, "R_A", "12500 Н")
        assert graded(homework, photo.parent) == ({HANNA: ["right", "blank"]}, [])

    def test_a_table_of_corrections_goes_on_top(self, homework, tmp_path):
        work = write(tmp_path / f"{HANNA}.txt", RIGHT)
        run("decide", homework, "answer", HANNA, "R_A", "3")
        table = write(tmp_path / "mine.csv", f"student,quantity,value\n{HANNA},R_A,12.5\n")
        assert graded(homework, work)[0] == {HANNA: ["wrong", "right"]}
        assert graded(homework, work, "--corrections", table)[0] == {HANNA: BOTH}

    def test_a_verdict_is_overruled_either_way_and_can_be_taken_back(self, homework, tmp_path):
        work = write(tmp_path / f"{HANNA}.txt", "R_A = 12,5\nM_A = ???")
        run("decide", homework, "verdict", HANNA, "M_A", "right", "--comment", "Ціна $5 <b>і</b> $6")
        run("decide", homework, "verdict", HANNA, "R_A", "wrong")
        marks = marks_of(HANNA, homework, work)
        assert [(a["verdict"], a["points"], a["by_teacher"]) for a in marks["answers"]] == [
            ("wrong", 0, True),
            ("right", 1, True),
        ]
        assert "Ціна $5 &lt;b&gt;і&lt;/b&gt; $6" in page_of(homework, "Макетна")
        assert "2. student5@example.com: cantilever R_A is marked wrong" in run("decide", homework, "list").stdout
        run("decide", homework, "undo", 2)
        assert marks_of(HANNA, homework, work)["score"] == 2

    def test_a_later_decision_replaces_an_earlier_one(self, homework):
        for value in ("1", "2"):
            run("decide", homework, "answer", HANNA, "R_A", value)
        assert [record["value"] for record in run_json("decide", homework, "list")] == ["2"]


class TestByEye:
    def test_points_and_comments_reach_the_mark_and_the_student(self, homework, tmp_path):
        work = write(tmp_path / f"{HANNA}.txt", RIGHT)
        run("decide", homework, "points", HANNA, "Епюри", "2,5/3", "--comment", "Немає штрихування.")
        run("decide", homework, "comment", HANNA, "Гарна робота.")
        marks = marks_of(HANNA, homework, work)
        assert (marks["score"], marks["max_score"]) == (4.5, 5)
        assert "Епюри: 2,5 із 3. Немає штрихування." in page_of(homework, "Макетна")
        (row,) = (row for row in csv_rows(homework / "results" / "marks.csv") if row["student"] == HANNA)
        assert (row["percent"], row["Епюри"], row["by_teacher"]) == ("90", "2.5", "Епюри")
        run("grade", homework, work, "--feedback", "pdf")
        (page,) = (homework / "results" / "feedback").glob("*.pdf")
        assert "Гарна робота." in PdfReader(page).pages[0].extract_text()

    def test_a_student_who_has_none_yet_is_listed_and_loses_nothing(self, homework, tmp_path):
        table = write(tmp_path / "t.csv", f"email;R_A;M_A\n{HANNA};12,5;-25\n{IVAN};12,5;-25")
        run("decide", homework, "points", HANNA, "drawings", "4/5")
        (problem,) = graded(homework, table, status=1)[1]
        assert IVAN in problem and marks_of(IVAN, homework, table, status=1)["max_score"] == 2
        run("decide", homework, "points", IVAN, "Drawings", "3")
        assert marks_of(IVAN, homework, table)["by_eye"][0] == {
            "title": "drawings",
            "points": 3,
            "max_points": 5,
            "comment": "",
        }


def test_a_dismissed_flag_gives_the_follow_through_back(tmp_path):
    roster = write(tmp_path / "r.csv", "email,variant\nann@example.org,11\nbob@example.org,14\n")
    run("issue", roster, "--task", "tdatu/bar", "--from-table", "--no-sheets", "-o", tmp_path / "hw")
    theirs = [row for row in csv_rows(tmp_path / "hw" / "key.csv") if row["student"] == "bob@example.org"]
    copy = write(tmp_path / "ann@example.org.txt", "\n".join(f"{row['quantity']} = {row['value']}" for row in theirs))
    flagged = marks_of("ann@example.org", tmp_path / "hw", copy, status=1)
    assert [(flag["kind"], flag["candidates"]) for flag in flagged["notices"]] == [
        ("other_variant", ["bob@example.org"])
    ]
    run("decide", tmp_path / "hw", "dismiss", "ann@example.org")
    cleared = marks_of("ann@example.org", tmp_path / "hw", copy)
    assert cleared["flags"] == [] and cleared["score"] > flagged["score"]
    assert "dismissed by the teacher" in cleared["notices"][0]["text"]


def test_a_dismissed_problem_stays_dismissed_when_the_files_move(homework, tmp_path):
    files = {f"{HANNA}.txt": RIGHT, "розклад.txt": "Пара о 8:30"}
    notices = run_json("grade", homework, write(tmp_path / "a.zip", zipped(files)), status=1)["notices"]
    (problem,) = (notice for notice in notices if notice["is_problem"])
    run("decide", homework, "dismiss", "--problem", problem["id"])
    assert graded(homework, write(tmp_path / "b.zip", zipped(files))) == ({HANNA: BOTH}, [])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("answer", "Іван Тестенко", "R_A", "1"), "could be"),
        (("answer", HANNA, "R_B", "1"), "R_A"),
        (("answer", HANNA, "R_A", "5 мм"), "cannot be converted"),
        (("points", HANNA, "drawings", "4"), "out of"),
        (("points", HANNA, "drawings", "6/5"), "cannot be given"),
        (("points", HANNA, "drawings", "-1/5"), "not a number of points"),
        (("dismiss", HANNA, "--task", "beam"), "no task"),
        (("file", "absent.txt", HANNA), "no such file"),
        (("undo", "1"), "no decision 1"),
    ],
)
def test_a_decision_that_fits_nothing_is_refused(homework, arguments, cause):
    assert cause in run("decide", homework, *arguments, status=2).stderr
    assert not (homework / "decisions.json").exists()


def test_stored_decisions_of_format_1_are_honoured_and_a_strangers_is_listed(homework, tmp_path):
    shutil.copy(DATA / "format-1" / "decisions" / "decisions.json", homework)
    work = write(tmp_path / f"{HANNA}.txt", "R_A = 1\nM_A = 2")
    marks = run_json("grade", homework, work, status=1)
    assert [own["score"] for own in marks["students"] if own["student"] == HANNA] == [6]
    assert [problem for problem in marks["problems"] if "nobody@example.com" in problem] == marks["problems"]


def test_a_damaged_file_of_decisions_stops_the_grading_and_is_kept(homework, tmp_path):
    damaged = json.dumps({"format": 1, "decisions": [{"kind": "verdict", "student": HANNA, "verdict": "fine"}]})
    write(homework / "decisions.json", damaged)
    assert "decisions[1]" in run("grade", homework, write(tmp_path / f"{HANNA}.txt", RIGHT), status=2).stderr
    run("decide", homework, "comment", HANNA, "text", status=2)
    assert (homework / "decisions.json").read_text(encoding="utf-8") == damaged
