"""Ready quizzes in a real Moodle: restored by an editing teacher, and sat by invented students."""

import json
import re
import subprocess
import zipfile
from collections import Counter
from datetime import UTC, datetime
from pathlib import Path

import pytest

from mechbank.bank.catalogue import built_in_bank
from tests.grading.classroom import csv_rows, write
from tests.moodle.probe import needs_moodle, probe
from tests.moodle.test_grading import Course
from tests.support import run, run_json

pytestmark = needs_moodle
SOLUTION, HINT = 'class="generalfeedback"', 'class="hint"'


class QuizCourse(Course):
    def do(self, step, **fields):
        request = json.dumps({"step": step, "course": self.id, **fields}, default=str)
        script = Path(__file__).with_name("backup.php")
        done = subprocess.run(["php", script], input=request, capture_output=True, encoding="utf-8")
        assert (done.returncode, done.stderr, done.stdout[:1]) == (0, "", "{"), done.stdout[:3000] + done.stderr
        return json.loads(done.stdout)

    def restore(self, file):
        restored = self.do("restore", file=file)
        assert not restored["complaints"]
        return restored["quizzes"]

    def sit(self, quiz, student, answers):
        """`answers` gives a question's response."""
        started = self.do("start", quiz=quiz["id"], student=student)
        typed = list(map(answers, started["questions"]))
        return self.do("answer", attempt=started["attempt"], student=student, typed=typed)


@pytest.fixture
def moodle():
    course = QuizCourse()
    yield course
    course("delete")


def moodles_own(question):
    return question["right"]


def fields_of(values, decimal="."):
    return {f"sub{n}_answer": f"{float(value):.4g}".replace(".", decimal) for n, value in enumerate(values, start=1)}


def drop_downs_in(question):
    return re.findall(r'<select[^>]*name="[^"]*_(sub[0-9]+_answer)"', question["html"])


def code_in(question):
    return re.search(r"mechbank (\S+) #([0-9]+) (\S+);", question["html"]).groups()


def test_a_quiz_of_two_tasks_from_restore_to_marking_again(moodle, tmp_path):
    careful, hasty, *_ = moodle.emails
    tasks, drawn = ("tdatu/bar", "tdatu/reactions"), ("-n", 3)
    dates = ("--opens", "01.09.2025 08:30 +03:00", "--closes", "25.12.2090 18:00 +02:00")
    run("export", *tasks, *drawn, *dates, "--points", 20, "-o", tmp_path / "quiz.mbz")
    (quiz,) = moodle.restore(tmp_path / "quiz.mbz")
    assert datetime.fromtimestamp(int(quiz["timeopen"]), UTC) == datetime(2025, 9, 1, 5, 30, tzinfo=UTC)
    assert datetime.fromtimestamp(int(quiz["timeclose"]), UTC) == datetime(2090, 12, 25, 16, tzinfo=UTC)
    keys = {(task, v["variant"]): v["answers"] for task in tasks for v in run_json("solve", task, *drawn)}

    def by_the_key(question):
        values = {name: answer["value"] for name, answer in keys[code_in(question)[:2]].items()}
        if "strong" in values:
            # A drop-down takes its option's position from 0: yes, no; and segments 1, 2, 3.
            values |= {"strong": 1 - values["strong"], "segment": values["segment"] - 1}
        return fields_of(values.values(), decimal=",")

    done = moodle.sit(quiz, careful, by_the_key)
    assert [code_in(question)[0] for question in done["questions"]] == list(tasks)
    assert done["grade"] == 20
    assert "refused" in moodle.do("start", quiz=quiz["id"], student=careful)

    slipped = moodle.sit(quiz, hasty, lambda question: by_the_key(question) | {"sub1_answer": "98765"})
    shares = [question["mark"] / question["out_of"] for question in slipped["questions"]]
    assert shares == pytest.approx([1 - 1 / len(question["right"]) for question in slipped["questions"]])

    later, closed = (moodle.do("review later", attempt=done["attempt"], student=careful, closed=c) for c in (0, 1))
    for question in (*done["questions"], *later["questions"]):
        assert SOLUTION not in question["html"] and "The correct answer" not in question["html"]
    for before, after in zip(done["questions"], closed["questions"], strict=True):
        assert SOLUTION in after["html"] and "The correct answer" in after["html"]
        assert len(after["pictures"]) >= len(before["pictures"]) > 0 and all(after["pictures"])
    assert len(closed["questions"][0]["pictures"]) > len(done["questions"][0]["pictures"]), "the bar's diagrams"

    report = moodle("download responses", tmp_path / "responses.csv", quiz=quiz["id"], format="csv")
    marks = run_json("grade", tmp_path / "quiz.mbz.variants.json", report)
    verdicts = {own["student"]: Counter(a["verdict"] for a in own["answers"]) for own in marks["students"]}
    assert set(verdicts[careful]) == {"right"} and verdicts[hasty]["wrong"] == 2


def test_with_no_closing_time_solutions_wait_for_one(moodle, tmp_path):
    student = moodle.emails[0]
    run("export", "tdatu/bar", "--variant", 37, "--attempts", 2, "--lang", "en", "-o", tmp_path / "quiz.mbz")
    (quiz,) = moodle.restore(tmp_path / "quiz.mbz")
    assert not quiz["lang"]
    first, second = moodle.sit(quiz, student, moodles_own), moodle.sit(quiz, student, lambda question: {})
    assert (second["grade"], "refused" in moodle.do("start", quiz=quiz["id"], student=student)) == (10, True)
    reviews = [moodle.do("review later", attempt=first["attempt"], student=student, closed=c) for c in (0, 1)]
    assert [SOLUTION in review["questions"][0]["html"] for review in (first, *reviews)] == [False, False, True]


def test_calculated_questions_share_their_numbers(moodle, tmp_path):
    run("export", "tdatu/reactions", "--as", "calculated", "-n", 20, "-o", tmp_path / "quiz.mbz")
    (quiz,) = moodle.restore(tmp_path / "quiz.mbz")
    record = json.loads((tmp_path / "quiz.mbz.variants.json").read_text(encoding="utf-8"))
    keys = {variant["variant"]: variant["key"] for variant in record["variants"]}

    def by_the_key(question):
        _, variant, step = code_in(question)
        return {"answer": f"{keys[variant][step]:.4g}".replace(".", ",")}

    for student in moodle.emails[:2]:
        done = moodle.sit(quiz, student, by_the_key)
        assert len({code_in(question)[1] for question in done["questions"]}) == 1 < len(done["questions"])
        assert done["grade"] == 10
        assert all(question["pictures"] and all(question["pictures"]) for question in done["questions"])


def test_drop_downs_and_every_kind_of_field_mark_as_they_do_from_xml(moodle, tmp_path):
    options = ("tdatu/bending", "--as", "cloze", "--variant", 15)
    for name in ("quiz.mbz", "quiz.xml"):
        run("export", *options, "-o", tmp_path / name)
    (restored,) = moodle.restore(tmp_path / "quiz.mbz")
    imported = {"id": moodle("make quiz", file=tmp_path / "quiz.xml")["quiz"]}

    def wrong_signs(question):
        typed = {name: str(-float(str(value).replace(",", "."))) for name, value in question["right"].items()}
        return typed | dict.fromkeys(drop_downs_in(question), 0)

    for student, answers in zip(moodle.emails, (moodles_own, wrong_signs), strict=False):
        ours, theirs = (moodle.sit(quiz, student, answers)["questions"][0] for quiz in (restored, imported))
        assert (ours["mark"], ours["out_of"]) == (theirs["mark"], theirs["out_of"])
        assert drop_downs_in(ours) == drop_downs_in(theirs)
        assert len(drop_downs_in(ours)) == 1


def test_the_self_test_draws_across_topics(moodle, tmp_path):
    bank = built_in_bank()
    run("export", "bank", "-n", 16, "-o", tmp_path / "bank.mbz")
    (quiz,) = moodle.restore(tmp_path / "bank.mbz")
    tests = []
    for student in moodle.emails[:2]:
        done = moodle.sit(quiz, student, moodles_own)
        asked = [bank.questions[str(int(question["name"][:3]))] for question in done["questions"]]
        assert len({question.family or question.id for question in asked}) == 16
        assert len({question.topic for question in asked}) >= 6
        assert done["grade"] == 10
        tests.append({question.id for question in asked})
    assert tests[0] != tests[1]


def test_options_keep_their_pictures(moodle, tmp_path):
    run("export", "bank", "--all", "--topic", "drives", "-o", tmp_path / "bank.mbz")
    (quiz,) = moodle.restore(tmp_path / "bank.mbz")
    questions = moodle.do("start", quiz=quiz["id"], student=moodle.emails[0])["questions"]
    assert len(questions) == 14
    assert max(len(question["pictures"]) for question in questions) == 4
    assert all(exists for question in questions for exists in question["pictures"])


def test_practice_gives_three_tries_with_a_hint_between(moodle, tmp_path):
    student = moodle.emails[0]
    run("export", "tdatu/reactions", "--variant", 37, "--practice", "-o", tmp_path / "quiz.mbz")
    (quiz,) = moodle.restore(tmp_path / "quiz.mbz")
    started = moodle.do("start", quiz=quiz["id"], student=student)
    right = started["questions"][0]["right"]

    def press(response):
        seen = moodle.do("answer", attempt=started["attempt"], student=student, typed=[response], finish=False)
        return seen["questions"][0]

    hints = []
    for _ in range(2):
        html = press(right | {"sub1_answer": "98765", "-submit": 1})["html"]
        assert SOLUTION not in html and "The correct answer" not in html
        hints.append(html.partition(HINT)[2])
        press(right | {"sub1_answer": "", "-tryagain": 1})
    assert "вихідні дані" in hints[0] and "Sigma" in hints[1]
    last = press(right | {"-submit": 1})
    assert last["mark"] == pytest.approx(len(right) - 2 / 3, abs=1e-4)
    assert SOLUTION in last["html"]


@pytest.mark.parametrize("what", ["tdatu/bar --as cloze -n 1", "tdatu/reactions -n 2", "bank -n 3"])
def test_xml_with_hints_imports(tmp_path, what):
    run("export", *what.split(), "--practice", "-o", tmp_path / "quiz.xml")
    assert probe(tmp_path / "quiz.xml")["ok"]


def test_a_site_without_the_language_pack_takes_a_point_only(moodle, tmp_path):
    """Basque stands in for Ukrainian: it has a decimal comma too, and the site lacks its pack."""
    run("export", "tdatu/reactions", "--variant", 37, "-o", tmp_path / "uk.mbz")
    with zipfile.ZipFile(tmp_path / "uk.mbz") as ours, zipfile.ZipFile(tmp_path / "eu.mbz", "w") as changed:
        for name in ours.namelist():
            changed.writestr(name, ours.read(name).replace(b"<lang>uk</lang>", b"<lang>eu</lang>"))
    (quiz,) = moodle.restore(tmp_path / "eu.mbz")
    assert quiz["lang"] == "eu"
    key = [answer["value"] for answer in run_json("solve", "tdatu/reactions", "--variant", 37)[0]["answers"].values()]
    assert moodle.sit(quiz, moodle.emails[0], lambda _: fields_of(key))["grade"] == 10
    assert moodle.sit(quiz, moodle.emails[1], lambda _: fields_of(key, decimal=","))["grade"] < 10


def test_each_student_sees_their_own_quiz_alone(moodle, tmp_path):
    *on_time, late = moodle.emails
    folder, options = tmp_path / "hw", ("--task", "tdatu/reactions", "--selftest", 2, "--mbz", "--no-sheets")
    roster = write(tmp_path / "roster.csv", "\n".join(["email", *map(str.upper, on_time)]))
    run("issue", roster, *options, "--closes", "25.12.2090", "-o", folder)
    quizzes = moodle.restore(folder / "moodle-quizzes.mbz")
    assert moodle.do("visible", students=[late]) == {late: {"open": [], "listed": []}}
    run("issue", write(roster, "\n".join(["email", *moodle.emails])), *options, "-o", folder)
    quizzes += moodle.restore(folder / "moodle-quizzes (2).mbz")
    assert len(quizzes) == 4 and len({quiz["timeclose"] for quiz in quizzes}) == 1

    (tmp_path / "responses").mkdir()
    visible = moodle.do("visible", students=moodle.emails)
    for student in moodle.emails:
        (own,) = (quiz for quiz in quizzes if student in quiz["name"].lower())
        assert visible[student] == {"open": [int(own["id"])], "listed": [int(own["id"])]}
        rows = [row for row in csv_rows(folder / "key.csv") if row["student"].lower() == student]
        typed = fields_of((row["value"] for row in rows if row["task"] == "tdatu/reactions"), decimal=",")
        done = moodle.sit(own, student, lambda q, typed=typed: typed if q["type"] == "multianswer" else q["right"])
        assert (len(done["questions"]), done["grade"]) == (3, 10)
        moodle("download responses", tmp_path / "responses" / f"{own['id']}.csv", quiz=own["id"], format="csv")
    marks = run_json("grade", folder / "moodle-quizzes.variants.json", tmp_path / "responses", status=1)
    assert {own["student"]: own["score"] / own["max_score"] for own in marks["students"]} == dict.fromkeys(visible, 1)
    assert len(marks["problems"]) == 2, "the self-test's questions are left to Moodle"
