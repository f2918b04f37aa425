"""From roster to gradebook, and from a quiz's export to its Responses report, in a real Moodle."""

import json
import subprocess
from base64 import b64decode
from pathlib import Path
from uuid import uuid4

import pytest
from python_calamine import CalamineWorkbook

from tests.grading.classroom import csv_rows, issue_cantilever, workbook, write
from tests.grading.test_quiz import CHOICES
from tests.moodle.probe import needs_moodle
from tests.support import run, run_json

pytestmark = needs_moodle
INVENTED = [("Іван", "Тестенко"), ("Іван", "Тестенко"), ("Мар'яна", "Приклад-Зразкова"), ("Юрій", "Без_відповідний")]


class Course:
    def __init__(self, names=INVENTED):
        self.id, self.emails = 0, [f"{uuid4().hex[:8]}@example.com" for _ in names]
        students = [(*name, email) for name, email in zip(names, self.emails, strict=True)]
        self.id = self("create", students=students)["course"]

    def __call__(self, step, to=None, **fields):
        request = json.dumps({"step": step, "course": self.id, **fields}, default=str).encode()
        done = subprocess.run(["php", Path(__file__).with_name("course.php")], input=request, capture_output=True)
        assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")
        return write(to, done.stdout) if to else json.loads(done.stdout.removesuffix(b"</body></html>"))


@pytest.fixture
def moodle():
    course = Course()
    yield course
    course("delete")


def test_from_roster_to_gradebook(moodle, tmp_path):
    by_form, by_text, by_hand, absent = moodle.emails
    homework, results = tmp_path / "hw", tmp_path / "hw" / "results"
    roster = moodle("download worksheet", tmp_path / "roster.csv")
    run("issue", roster, "--task", "tdatu/reactions", "--from-table", "-o", homework)
    moodle("upload zip", file=homework / "moodle-sheets.zip")
    delivered = moodle("look")
    assert [set(own["files"]) for own in delivered.values()] == [{"assignment.pdf", "answers.xlsx"}] * 4

    keys = {email: {} for email in moodle.emails}
    for row in csv_rows(homework / "key.csv"):
        keys[row["student"]][row["quantity"]] = f"{float(row['value']):.4g}".replace(".", ",")
    form = write(tmp_path / "form.xlsx", b64decode(delivered[by_form]["files"]["answers.xlsx"]))
    rows = CalamineWorkbook.from_path(form).get_sheet_by_index(0).to_python()
    filled = [[*row[:3], keys[by_form].get(row[1], row[3]), row[4]] for row in rows]
    moodle("submit", student=by_form, file=workbook(tmp_path / "answers.xlsx", answers=filled))
    for email in (by_text, by_hand):
        lines = [f"{name.replace('_', '<sub>')}</sub> = {value}" for name, value in keys[email].items()]
        moodle("submit", student=email, text=f"<p>{'<br>'.join(lines[:2])}</p>")
    comment = '<p>See <a href="https://example.com/">this</a>.</p>'
    moodle("grade by hand", student=by_hand, grade=9, comment=comment)
    moodle("grade by hand", student=by_text, grade="", comment=comment)
    moodle("let time pass")

    downloads = moodle("download submissions", tmp_path / "s.zip"), moodle("download worksheet", tmp_path / "w.csv")
    (problem,) = run_json("grade", homework, *downloads, status=1)["problems"]
    assert "keeps the 9" in problem
    moodle("upload worksheet", file=results / "moodle-worksheet.csv")
    moodle("upload zip", file=results / "moodle-feedback.zip")
    assert moodle("import gradebook", file=results / "moodle-gradebook.csv", column="Out of 100") == []

    after, share = moodle("look"), {email: 2 / len(key) for email, key in keys.items()}
    assert {email: own["grades"] for email, own in after.items()} == {
        by_form: {"Homework": 10, "Out of 100": 100},
        by_text: {"Homework": round(10 * share[by_text], 2), "Out of 100": round(100 * share[by_text], 2)},
        by_hand: {"Homework": 9, "Out of 100": round(100 * share[by_hand], 2)},
        absent: {},
    }
    assert after[by_text]["comment"] == after[by_hand]["comment"] == comment
    assert {email for email, own in after.items() if "feedback.html" in own["files"]} == {by_form, by_text}
    assert by_text in b64decode(after[by_text]["files"]["feedback.html"]).decode()


@pytest.mark.parametrize(
    ("form", "field", "kind"),
    [("cloze", "sub1_answer", "xlsx"), ("calculated", "answer", "csv"), ("numerical", "answer", "ods")],
)
def test_a_quiz_is_marked_again_from_its_responses(moodle, tmp_path, form, field, kind):
    twice, unfinished, _, _ = moodle.emails
    run("export", "tdatu/bending", "--as", form, "--variant", 15, "-o", tmp_path / "quiz.xml")
    quiz = moodle("make quiz", file=tmp_path / "quiz.xml")["quiz"]
    moodle("attempt", quiz=quiz, student=twice)
    moodle("attempt", quiz=quiz, student=twice, typed={"1": {field: "-98765"}})
    moodle("attempt", quiz=quiz, student=unfinished, finish=False)
    download = "excel" if kind == "xlsx" else kind
    report = moodle("download responses", tmp_path / f"responses.{kind}", quiz=quiz, format=download)

    def verdicts(attempt):
        marks = run_json("grade", tmp_path / "quiz.variants.json", report, "--attempt", attempt, status=1)
        assert [unfinished in problem for problem in marks["problems"]] == [True]
        return [answer["verdict"] for own in marks["students"] if own["student"] == twice for answer in own["answers"]]

    count = len(run_json("solve", "tdatu/bending", "--variant", 15)[0]["answers"])
    assert verdicts("best") == verdicts("first") == ["right"] * count
    assert verdicts("last") == ["wrong"] + ["right"] * (count - 1)


@pytest.mark.parametrize(
    ("form", "suffix", "kind"), [("cloze", "xml", "csv"), ("numerical", "xml", "xlsx"), ("numerical", "gift", "ods")]
)
def test_what_was_picked_from_a_list_is_marked_again(moodle, tmp_path, form, suffix, kind):
    right, wrong, _, _ = moodle.emails
    run("export", write(tmp_path / "own.yaml", CHOICES), "--as", form, "--all", "-o", tmp_path / f"quiz.{suffix}")
    quiz = moodle("make quiz", file=tmp_path / f"quiz.{suffix}")["quiz"]
    # The first profile of the list, and the second verdict: no.
    field = "option" if suffix == "gift" else "sub1_answer"
    picked = {"1": {field: 0, "sub2_answer": 1}} if form == "cloze" else {"1": {field: 0}, "2": {field: 1}}
    moodle("attempt", quiz=quiz, student=right)
    moodle("attempt", quiz=quiz, student=wrong, typed=picked)
    download = "excel" if kind == "xlsx" else kind
    report = moodle("download responses", tmp_path / f"responses.{kind}", quiz=quiz, format=download)
    run("grade", *tmp_path.glob("*.variants.json"), report, "-o", tmp_path / "results")
    rows = csv_rows(tmp_path / "results" / "details.csv")
    answers = {email: [(r["typed"], r["verdict"]) for r in rows if r["student"] == email] for email in (right, wrong)}
    assert answers[right] == [("№ 20a", "right"), ("так", "right")]
    assert answers[wrong] == [("№ 10", "wrong"), ("ні", "wrong")]


def test_a_quiz_from_several_exports_is_marked_as_one_and_counted_once(moodle, tmp_path):
    student = moodle.emails[0]
    exports = {
        "a": ("tdatu/bending", "cloze"),
        "b": ("tdatu/reactions", "calculated"),
        "c": ("tdatu/reactions", "cloze"),
    }
    for name, (task, form) in exports.items():
        run("export", task, "--as", form, "--variant", 15, "-o", tmp_path / f"{name}.xml")
    made = moodle("make quiz", files=[tmp_path / f"{name}.xml" for name in exports], name="Модуль 1", grade=10)
    moodle("attempt", quiz=made["quiz"], student=student)
    report = moodle("download responses", tmp_path / f"{made['report']}.csv", quiz=made["quiz"], format="csv")

    marks = run_json("grade", *(tmp_path / f"{name}.variants.json" for name in exports), report)
    count = sum(len(run_json("solve", task, "--variant", 15)[0]["answers"]) for task, _ in exports.values())
    assert [own["score"] for own in marks["students"] if own["student"] == student] == [count]

    gradebook = tmp_path / "a-results" / "moodle-gradebook.csv"
    column = list(csv_rows(gradebook)[0])[-1]
    assert "Модуль 1" in column
    assert moodle("import gradebook", file=gradebook, column=column) == []
    assert moodle("look")[student]["grades"] == {"Модуль 1": 10, column: 100}
    assert moodle("course total", student=student) == [110, 110]
    moodle("count once", column=column)
    assert moodle("course total", student=student) == [10, 10]


RIGHT, HALF_RIGHT = "<p>R_A = 12,5<br>M_A = -25</p>", "<p>R_A = 12,5</p>"
DAY = 24 * 3600
# What a Ukrainian site puts in a worksheet, by the file of its language pack.
UKRAINIAN = {
    "langconfig": {"decsep": ",", "thousandssep": " ", "locale": "uk_UA.UTF-8", "thislanguage": "Українська"}
    | {"strftimedaydatetime": "%A %d %B %Y %H:%M %p"},
    "moodle": {"gradenoun": "Оцінка", "email": "Електронна пошта", "fullname": "Повна назва", "yes": "Так"},
    "assign": {
        "recordid": "Ідентифікатор",
        "hiddenuser": "Учасник",
        "status": "Статус",
        "maxgrade": "Максимальна оцінка",
        "lastmodifiedgrade": "Востаннє змінювалося (оцінка)",
        "lastmodifiedsubmission": "Востаннє змінювалося (здача)",
        "submissionstatus_": "Не здано",
        "submissionstatus_draft": "Чорновик (не здано)",
        "submissionstatus_reopened": "Дозволено перездати",
        "submissionstatus_submitted": "Здано на оцінення",
        "graded": "Оцінено",
        "gradedfollowupsubmit": "Оцінено",  # its wording is not known, so the dates must do
    },
}


def ukrainian_pack(folder):
    for name, strings in UKRAINIAN.items():
        lines = [f"$string['{key}'] = '{words}';" for key, words in strings.items()]
        write(folder / "uk" / f"{name}.php", "\n".join(["<?php", *lines]))
    return folder


class Teacher:
    """Takes a course's homework round by files, with the given time zones, language or group."""

    def __init__(self, course, folder, *options, **settings):
        self.course, self.folder, self.settings = course, folder, settings
        self.homework = issue_cantilever(folder, course("download worksheet", folder / "roster.csv"), *options)
        self.results = self.homework / "results"

    def grade(self, *options, status=0):
        work = self.course("download submissions", self.folder / "s.zip", **self.settings)
        worksheet = self.course("download worksheet", self.folder / "w.csv", **self.settings)
        return run_json("grade", self.homework, work, worksheet, *options, status=status)

    def upload(self, **more):
        """Returns the grades that Moodle then has."""
        self.course("upload worksheet", file=self.results / "moodle-worksheet.csv", **self.settings | more)
        return [own["grades"].get("Homework") for own in map(self.course("look").get, self.course.emails)]


def problems(marks):
    return {(notice["kind"], notice["student"]) for notice in marks["notices"] if notice["is_problem"]}


@pytest.mark.parametrize("zones", [("Europe/Kyiv", "Europe/Warsaw"), ("Pacific/Kiritimati", "Pacific/Pago_Pago")])
def test_a_teacher_behind_the_server_loses_no_grade_and_no_later_edit(moodle, tmp_path, zones):
    first, second, edited, _ = moodle.emails
    teacher = Teacher(moodle, tmp_path, zones=zones)
    moodle("upload zip", file=teacher.homework / "moodle-sheets.zip")
    for student, text in ((first, RIGHT), (second, HALF_RIGHT), (edited, RIGHT)):
        moodle("submit", student=student, text=text)
    moodle("let time pass", seconds=2 * DAY)
    teacher.grade()
    moodle("grade by hand", student=edited, grade=3, comment="")

    filled = teacher.results / "moodle-worksheet.csv"
    as_written = filled.read_bytes()
    write(filled, as_written.replace(b" -12:00", b""))
    assert teacher.upload() == [None, None, 3, None]  # the dates as Moodle printed them
    write(filled, as_written)
    assert teacher.upload() == [10, 5, 3, None]
    assert teacher.upload(overwrite=True) == [10, 5, 10, None]


def test_feedback_uploaded_before_the_worksheet_costs_no_grade(moodle, tmp_path):
    teacher = Teacher(moodle, tmp_path, "--no-sheets")
    moodle("submit", student=moodle.emails[0], text=RIGHT)
    teacher.grade()
    moodle("upload zip", file=teacher.results / "moodle-feedback.zip")
    assert teacher.upload() == [10, None, None, None]


def test_a_selected_group_is_noticed(moodle, tmp_path):
    teacher = Teacher(moodle, tmp_path, "--no-sheets")
    for student in moodle.emails:
        moodle("submit", student=student, text=RIGHT)
    group = moodle("make group", students=moodle.emails[:2])["group"]
    teacher.settings = {"group": group}
    marks = teacher.grade(status=1)
    (problem,) = marks["problems"]
    assert "'All participants'" in problem and all(email in problem for email in moodle.emails[2:])

    teacher.settings = {"group": 0}
    teacher.grade()
    assert teacher.upload(group=group) == [10, 10, None, None]  # which the closing message warns of
    assert teacher.upload() == [10] * 4


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_drafts_resubmissions_reopened_and_suspended_students(tmp_path, request, lang):
    moodle = Course([*INVENTED, ("Ґанна", "Макетна")])
    request.addfinalizer(lambda: moodle("delete"))
    again, by_hand, reopened, suspended, draft = moodle.emails
    settings = {"packs": ukrainian_pack(tmp_path / "packs")} if lang == "uk" else {}
    teacher = Teacher(moodle, tmp_path, "--no-sheets", zones=("Europe/Kyiv", "Europe/Lisbon"), **settings)
    for student in moodle.emails[:4]:
        moodle("submit", student=student, text=HALF_RIGHT)
    teacher.grade()
    assert teacher.upload() == [5, 5, 5, 5, None]

    moodle("let time pass")
    moodle("submit", student=again, text=RIGHT)
    moodle("grade by hand", student=by_hand, grade=7, comment="")
    moodle("suspend", student=suspended)
    moodle("allow drafts and attempts", drafts=1)
    moodle("reopen", student=reopened)
    moodle("submit", student=draft, text=RIGHT)
    marks = teacher.grade(status=1)
    assert ("Дозволено перездати" in (tmp_path / "w.csv").read_text(encoding="utf-8")) == (lang == "uk")
    assert {own["student"]: own["moodle_status"] for own in marks["students"]} == {
        again: "resubmitted",
        by_hand: "submitted",
        reopened: "reopened",
        suspended: "unlisted",
        draft: "draft",
    }
    standing = {("grade_kept", by_hand), ("worksheet_lacks_students", "")}
    assert problems(marks) == standing | {("grade_kept_resubmitted", again), ("draft_held_back", draft)}

    teacher.grade("--regrade-resubmitted", status=1)
    assert teacher.upload() == [10, 7, 5, 5, None]
    assert problems(teacher.grade("--drafts", status=1)) == standing
    assert teacher.upload() == [10, 7, 5, 5, 10]


def test_the_sheets_of_forty_students_arrive_in_parts(tmp_path, request):
    moodle = Course([("Студент", f"Вигаданий {number}") for number in range(40)])
    request.addfinalizer(lambda: moodle("delete"))
    roster = moodle("download worksheet", tmp_path / "roster.csv")
    run("issue", roster, "--task", "tdatu/reactions", "--task", "tdatu/bar", "-o", tmp_path / "hw")
    parts = list((tmp_path / "hw").glob("moodle-sheets*.zip"))
    assert sum(part.stat().st_size for part in parts) > 2 * 1024**2
    for part in parts:
        assert part.stat().st_size <= 2_000_000
        moodle("upload zip", file=part)
    assert [set(own["files"]) for own in moodle("look").values()] == [{"assignment.pdf", "answers.xlsx"}] * 40
