"""Send, fetch and return against recorded replies. Ivan 1 has both answers right, and Ivan 2 one of the two."""

import io
import shutil
from dataclasses import replace
from pathlib import Path

import httpx
import pytest
from pypdf import PdfReader

from mechbank.generators.assignment import Homework
from mechbank.grading.decisions import GivenName
from mechbank.inputs.roster import Roster, Student
from mechbank.jobs.issue import issue
from mechbank.jobs.moodle import fetch as fetching
from mechbank.jobs.moodle.account import with_token
from mechbank.jobs.moodle.classes import find_activity, read_class
from mechbank.jobs.moodle.give_back import give_back
from mechbank.jobs.moodle.matching import match
from mechbank.jobs.moodle.plan import Choices, GradeOutcome, plan_return
from mechbank.moodle.link import Link, Linked, read_link, save_link
from mechbank.moodle.members import Member
from tests.connection.recorded import SITE, TOKEN, VERSIONS
from tests.grading.classroom import csv_rows
from tests.support import run

LEVER = Path(__file__).with_name("lever.yaml")
ACTIVE = ("ivan1", "ivan2", "drafter", "again")
HW = Path("hw")


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued") / "hw"
    students = [Student("Іван Тестенко" if "ivan" in who else who, f"{who}@example.com") for who in (*ACTIVE, "gone")]
    issue(Roster(students), [LEVER], folder, sheets=False)
    return folder


@pytest.fixture
def session(site, issued):
    """With a folder that is linked as `send` would leave it."""
    shutil.copytree(issued, HW)
    students = [Linked(f"{who}@example.com", user) for who, user in site.users.items()]
    save_link(HW, Link(SITE, site.activity["course"], site.activity["cmid"], students=students))
    return with_token(SITE, TOKEN)


def outcomes(session, **choices):
    plan = plan_return(session, HW, Choices(**choices))
    return {change.student.id.partition("@")[0]: change.outcome for change in plan.changes}


def fetched_names(who):
    return {path.name for path in HW.glob(f"moodle-submissions/*{who}*/*")}


def test_sending_keeps_what_is_there_and_remembers_who_is_left_out(site):
    first = ["--assignment", f"{SITE}/mod/assign/view.php?id={site.activity['cmid']}", "--group", "МБ-21"]
    run("moodle", "send", HW, *first, "--task", LEVER, "--skip", "ivan2@example.com")
    assert site.files("ivan1").keys() == {"feedback.html", "assignment.pdf", "answers.xlsx"}
    assert (site.grade("ivan1"), site.comment("ivan1")) == (-1, "<p>Див. <b>рисунок</b></p>")
    run("moodle", "send", HW)
    assert len(site.saves) == 1
    assert "other tasks" in run("moodle", "send", HW, "--task", "tdatu/bar", status=2).output
    run("moodle", "send", HW, "--add", "ivan2@example.com", status=1)  # the lever's variants are alike
    assert [linked.user for linked in read_link(HW).students] == [site.users["ivan1"], site.users["ivan2"]]
    assert site.files("ivan2")["assignment.pdf"].startswith(b"%PDF")
    assert TOKEN not in (HW / "moodle.json").read_text(encoding="utf-8")


def test_solutions_go_into_the_teachers_key_and_to_no_student(site):
    def text_of(data):
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)

    def key(name):
        return text_of((HW / name).read_bytes())

    first = ["--assignment", "Homework", "--group", "МБ-21", "--task", LEVER, "--skip", "ivan2@example.com"]
    run("moodle", "send", HW, *first, "--lang", "en", "--solutions")
    assert "Solution" in key("teacher-key.pdf")
    assert "Solution" not in text_of(site.files("ivan1")["assignment.pdf"])
    run("moodle", "send", HW, "--add", "ivan2@example.com", status=1)  # the lever's variants are alike
    assert "Solution" not in key("teacher-key (2).pdf")

    issued, saves = (HW / "assignment.json").read_bytes(), len(site.saves)
    run("moodle", "send", HW, "--solutions")
    assert key("teacher-key (3).pdf").count("Solution") == 2
    assert ((HW / "assignment.json").read_bytes(), len(site.saves)) == (issued, saves)


@pytest.mark.parametrize(
    "setting",
    [
        {"markingworkflow": 1},
        {"teamsubmission": 1},
        {"blindmarking": 1},
        {"grade": -2},
        {"configs": []},
        {"attemptreopenmethod": "automatic"},
    ],
)
def test_an_activity_that_would_lose_something_is_refused_before_issuing(site, setting):
    site.activity.update(setting)
    assert (
        "Error: Homework: " in run("moodle", "send", HW, "--assignment", "Homework", "--task", LEVER, status=2).output
    )
    assert not HW.exists() and not site.saves


@pytest.mark.parametrize("site", VERSIONS, indirect=True)
def test_from_the_class_to_the_grades(site, session):
    roster = read_class(session, find_activity(session, "homework"))
    assert {member.email for member in roster.chosen} == {f"{who}@example.com" for who in ACTIVE}
    words = {own.student.id.partition("@")[0]: own.words for own in fetching.fetch(session, HW).students}
    assert words.pop("ivan2").endswith("days late")
    assert words == {
        "ivan1": "submitted",
        "drafter": "a draft, not submitted",
        "again": "reopened, no new work yet, attempt 2",
        "gone": "suspended, or no longer in the course",
    }
    assert "Nothing was written" in run("moodle", "return", HW, status=2).output
    assert not site.saves
    run("moodle", "return", HW, "--yes", status=1)
    assert [site.grade(who) for who in ("ivan1", "ivan2", "drafter")] == [15, 7.5, -1]
    assert site.comment("ivan1") == "<p>Див. <b>рисунок</b></p>"
    files = site.files("ivan1")
    assert files["feedback.html"] == b"the teacher's own" and b"ivan1@example.com" in files["feedback (2).html"]
    assert outcomes(session, drafts=True) == {
        "ivan1": GradeOutcome.UP_TO_DATE,
        "ivan2": GradeOutcome.UP_TO_DATE,
        "drafter": GradeOutcome.NEW_GRADE,
        "again": GradeOutcome.REOPENED,
        "gone": GradeOutcome.SUSPENDED,
    }


def test_grade_reads_the_fetched_folder_and_no_name_moves_a_file(site, session):
    names = ("ivan1@example.com.txt", "../../key.csv", "drafter_5_assignsubmission_file_a.txt", "assignment.json")
    site.hand_in("ivan2", dict(zip(names, ("M = 30", "M = 30", "M = 30", '{"M": 30}'), strict=True)))
    site.hand_in("ivan1", {"a.txt": "Студент: drafter@example.com\nM = 1"})
    key = (HW / "key.csv").read_bytes()
    run("moodle", "fetch", HW)
    said = run("grade", HW, HW / "moodle-submissions", "--feedback", "none", status=1).output
    assert "ivan1@example.com sent this file, but it says" in said and "only a draft" in said
    scores = {row["student"].partition("@")[0]: row["percent"] for row in csv_rows(HW / "results" / "marks.csv")}
    assert (float(scores["ivan2"]), float(scores["drafter"]), scores["again"]) == (50, 100, "")
    assert [row["Email address"] for row in csv_rows(HW / "results" / "moodle-gradebook.csv")] == ["ivan2@example.com"]
    assert (HW / "key.csv").read_bytes() == key


def test_a_file_that_cannot_be_fetched_holds_the_mark_back(site, session):
    _, large, elsewhere, missing, longer = site.hand_in("ivan1", dict.fromkeys(["a.txt", *"bcde"], "M = 30"))
    large["filesize"] = fetching.MAX_FILE_BYTES + 1
    elsewhere["fileurl"] = elsewhere["fileurl"].replace(SITE, "https://example.org")
    site.replies[httpx.URL(missing["fileurl"]).path] = next(
        own for key, own in site.replies.items() if "no such" in key
    )
    site.replies[httpx.URL(longer["fileurl"]).path]["bytes"] *= 100_000
    assert len(fetching.fetch(session, HW).report.warnings) == 4
    assert fetched_names("ivan1") == {"a.txt"}
    assert {request.url.host for request in site.requests} == {"moodle.example.edu"}
    assert outcomes(session)["ivan1"] is GradeOutcome.UNSETTLED
    assert outcomes(session, unsettled=True)["ivan1"] is GradeOutcome.NEW_GRADE


def test_new_work_is_not_given_the_old_works_mark(site, session):
    fetching.fetch(session, HW)
    run("decide", HW, "verdict", "ivan1@example.com", "q", "wrong")
    plan = plan_return(session, HW)
    site.hand_in("ivan1", {"new.txt": "M = 1"})
    assert [change.student.id for change in give_back(session, plan).stored] == ["ivan2@example.com"]
    assert outcomes(session)["ivan1"] is GradeOutcome.CHANGED
    (warning,) = fetching.fetch(session, HW).report.warnings
    assert "your decisions about the earlier work" in warning
    assert fetched_names("ivan1") == {"new.txt"}


def test_a_grade_set_or_cleared_by_hand_stays(site, session):
    fetching.fetch(session, HW)
    give_back(session, plan_return(session, HW))
    site.status("ivan1")["feedback"]["grade"]["grade"] = "-1.00000"
    site.status("ivan2")["feedback"]["grade"]["grade"] = "9.00000"
    assert list(outcomes(session).values())[:2] == [GradeOutcome.BY_HAND] * 2
    give_back(session, plan_return(session, HW, Choices(regrade=True)))
    assert (site.grade("ivan1"), site.grade("ivan2")) == (15, 7.5)


def test_a_grade_that_moodle_did_not_store_is_reported(site, session):
    fetching.fetch(session, HW)
    plan = plan_return(session, HW)
    site.trouble = "too large"
    assert "could not be uploaded" in give_back(session, plan).report.warnings[0]
    assert not site.saves
    site.trouble, site.stores_grades = "", False
    returned = give_back(session, plan)
    assert not returned.stored and "did not store the grade" in returned.report.warnings[0]


@pytest.mark.parametrize("breaks_at", ["/webservice/upload.php", "mod_assign_save_grade"])
def test_a_broken_return_can_be_run_again_even_with_another_policy(site, session, breaks_at):
    def lose_the_reply(key):
        if key.startswith(breaks_at) and site.grade("ivan1") == 15 and key.split()[-1] != str(site.users["ivan1"]):
            raise httpx.ReadError("connection reset")

    fetching.fetch(session, HW)
    site.after = lose_the_reply
    assert "Stopped after 1 of 2" in run("moodle", "return", HW, "--yes", status=2).output
    site.after = lambda key: None
    (HW / "policy.yaml").write_text("weights: {lever: {M: 2, q: 1}}")
    run("moodle", "return", HW, "--yes", status=1)
    assert (site.grade("ivan1"), site.grade("ivan2")) == (15, 10)
    assert list(site.files("ivan2")) == ["feedback.html"]
    assert not (HW / "moodle-spare-copies").exists()


def test_users_are_matched_with_another_rosters_students_only_beyond_doubt():
    names = ("Тестенко Іван Петрович", "Зразок Ганна Іванівна", "Приклад Юрій")
    homework = [Homework(Student(name), {}, name) for name in names]
    ivan, hanna = Member(1, "Іван Тестенко", "ivan@example.com"), Member(2, "Ганна Зразок", "hanna@example.com")
    members = [ivan, replace(ivan, id=3, email="ivan3@example.com"), hanna, Member(4, "Ann Lee"), Member(5, "Ann Lee")]
    found = match(members, homework, [], [])
    assert {linked.user: linked.student for linked in found.links} == {2: names[1], 4: "moodle4", 5: "moodle5"}
    assert len(found.warnings) == 3 and names[2] in found.warnings[-1]
    found = match(members[:2], homework, [], [GivenName(names[0], "ivan3@example.com")])
    assert {linked.user: linked.student for linked in found.links} == {3: names[0], 1: "ivan@example.com"}
