"""What the app does with its folder, tried without a browser."""

import io
import re
import threading

import pytest
from pypdf import PdfReader

from mechbank.app.views import issuing
from mechbank.exporters.mark_tables import summary_rows
from mechbank.generators.assignment_file import read_assignment
from mechbank.grading.decisions import read_decisions
from mechbank.jobs.browse import built_in_topics
from mechbank.jobs.grade import grade
from mechbank.jobs.inbox import received
from mechbank.jobs.invented_homework import invented_homework
from mechbank.jobs.issue import issue
from mechbank.jobs.open_assignment import OpenAssignment
from mechbank.jobs.report import silent
from mechbank.jobs.workspace import summary_of
from mechbank.variants.catalogue import built_in_files
from tests.app.teacher import ROSTER
from tests.grading.classroom import CANTILEVER, MOODLE, workbook, write, zipped

ORIGIN = "http://127.0.0.1:8765"
JSON = {"Accept": "application/json"}


def test_every_built_in_task_is_under_one_topic():
    listed = [task.id for topic in built_in_topics() for task in topic.tasks]
    assert sorted(listed) == sorted(built_in_files())


@pytest.mark.slow
def test_marks_that_are_kept_between_decisions_equal_a_fresh_grading(tmp_path):
    home = tmp_path / "hw"
    invented_homework(home, "uk", silent)
    own = OpenAssignment(home)
    questions = [item.question for item in own.items()]
    assert questions == ["whose_name", "type_answers", "which_value", "flag", "flag"]
    name, photo, value, flag, _ = own.items()
    decider = own.decider()
    for decide in (
        lambda: decider.give_name(name.notice.read, name.candidates[0]),
        lambda: decider.correct(value.notice.student, value.notice.quantity, "1", value.notice.task),
        lambda: decider.overrule(photo.notice.student, "sigma_max", "right"),
        lambda: decider.dismiss_flags(flag.notice.student, flag.notice.task),
        lambda: decider.undo(3),
        lambda: write(home / "policy.yaml", "tolerance: 20%"),
        lambda: write(home / "submissions" / "dz1.txt", "Студент: Мар’яна\nI.R_Ay = 1"),
    ):
        before = own.results().as_json()
        decide()
        assert own.results().as_json() == grade(home, [home / "submissions"]).as_json() != before


def test_a_students_solution_opens_before_anything_is_handed_in(visitor):
    links = re.findall(r'href="([^"]*/solution[^"]*)"', visitor.get("/assignments/hw").text)
    text = PdfReader(io.BytesIO(visitor.get(links[-1]).data)).pages[0].extract_text()
    assert summary_of(visitor.home).students[-1].name in text and "Solution" in text
    assert f'href="{links[-1]}"' in visitor.get("/assignments/hw/students/2").text
    assert visitor.get("/assignments/hw/solution?student=nobody").status_code == 404


def test_the_key_has_solutions_where_they_are_ticked(visitor):
    visitor.add({"r.csv": ROSTER}, "/issue/roster")
    visitor.post("/issue", {"task": "tntu/axle", "title": "full", "solutions": "on"})
    assert "Розв’язання" in PdfReader(visitor.home.with_name("full") / "teacher-key.pdf").pages[0].extract_text()


def test_cancelled_work_leaves_nothing_and_the_form_as_it_was(visitor, monkeypatch):
    under_way, issue = threading.Event(), issuing.issue

    def issue_until_cancelled(*arguments, progress, **options):
        def wait_at_second_sheet(doing, done, total):
            if done == 1:
                under_way.set()
                visitor.state.worker.running()[0].cancelling.wait()
            progress(doing, done, total)

        return issue(*arguments, progress=wait_at_second_sheet, **options)

    monkeypatch.setattr(issuing, "issue", issue_until_cancelled)
    visitor.add({"r.csv": ROSTER}, "/issue/roster")
    form = {"task": "tntu/axle", "title": "Друге"}
    work = visitor.client.post("/issue", data=form, base_url=ORIGIN, headers={"Origin": ORIGIN}).location
    assert under_way.wait(60)
    page = visitor.post(f"{work}/cancel").text
    assert "Cancelled" in page and 'value="Друге"' in page and "Макет Іван" in page
    assert [path.name for path in visitor.home.parent.glob("[!.]*")] == ["hw"]


def test_namesake_files_are_both_kept_and_a_repeat_is_kept_once(visitor):
    for text in ("Студент: Макет Іван\nR_A = 12,5", "Студент: Проба Ліна\nR_A = 1", "Студент: Проба Ліна\nR_A = 1"):
        visitor.add({"answers.txt": text})
    assert [path.name for path in received(visitor.home)] == ["answers (2).txt", "answers.txt"]


def test_a_later_download_from_moodle_replaces_the_earlier(visitor):
    ivan, lina = "Іван Макет_7_assignsubmission_file/a.txt", "Ліна Проба_8_assignsubmission_file/a.txt"
    worksheet = (MOODLE / "worksheet.csv").read_bytes()
    visitor.add({"all.zip": zipped({ivan: "R_A = 1"}), "own.zip": zipped({"a.txt": "1"}), "w.csv": worksheet})
    visitor.add({"all (1).zip": zipped({ivan: "R_A = 12,5", lina: "R_A = 1"}), "w (1).csv": worksheet})
    assert [path.name for path in received(visitor.home)] == ["all (1).zip", "own.zip", "w (1).csv"]
    assert sorted(path.name for path in (visitor.home / "set-aside").iterdir()) == ["all.zip", "w.csv"]


def test_typing_back_what_was_handed_in_takes_the_correction_away(visitor):
    visitor.add({"Зразок Ганна.txt": "R_A = 7"})

    def typed(value):
        return visitor.post(
            "/assignments/hw/students/0/answer", {"task": "beam", "code": "R_A", "value": value}, **JSON
        )

    assert typed("12,5").json["pieces"]["total"] == "1 / 2"
    assert "not a number" in typed("12,,5").json["error"]
    assert [decision.value for decision in read_decisions(visitor.home)] == ["12,5"]
    assert typed("7").json["pieces"]["total"] == "0 / 2"
    assert read_decisions(visitor.home) == []


def test_the_policy_form_keeps_weights_and_what_was_typed(visitor):
    visitor.add({"Зразок Ганна.txt": "R_A = 12,5"})
    write(visitor.home / "policy.yaml", "weights: {beam: {R_A: 3}}  # mine")
    refused = visitor.post("/assignments/hw/policy", {"scale": "ects", "carried": "150"})
    assert "150%" in refused.text and 'value="150"' in refused.text
    assert "7.5 / 10" in visitor.post("/assignments/hw/policy", {"scale": "100", "points.beam": "10,0"}).text
    assert "# mine" in (visitor.home / "policy-with-comments.txt").read_text(encoding="utf-8")


def test_a_late_student_of_an_own_task_that_is_not_in_the_working_folder(visitor):
    assert "Added: Пізня Ольга" in visitor.post("/assignments/hw/late-student", {"student": "Пізня Ольга"}).text
    assert "already" in visitor.post("/assignments/hw/late-student", {"student": "Макет Іван"}).text


def ticks(page):
    return {name: bool(on) for name, on in re.findall(r'name="student" value="([^"]*)"( checked)?>', page.text)}


def test_doubtful_newcomers_wait_unticked(visitor):
    asked = visitor.post("/assignments/hw/late-student", {"student": "Іван"})
    assert ticks(asked) == {"Іван": False} and "May be Макет Іван" in asked.text
    newer = "ПІБ;Примітка\nЗразок Ганна;\nПізня Ольга;\nВибулий Петро;відрахований"
    assert ticks(visitor.add({"r.csv": newer}, "/issue/roster"))["Вибулий Петро"] is False
    asked = visitor.add({"r.csv": newer}, "/assignments/hw/late-students")
    assert ticks(asked) == {"Пізня Ольга": True, "Вибулий Петро": False} and "--skip" not in asked.text
    visitor.post("/assignments/hw/late-students/add", {"student": "Пізня Ольга"})
    assert [student.name for student in summary_of(visitor.home).students[3:]] == ["Пізня Ольга"]


def test_a_newer_list_whose_only_new_row_is_not_read_says_so(visitor):
    newer = "ПІБ\nЗразок Ганна\nМакет Іван\nПроба Ліна\nТарас"
    assert "Тарас" in visitor.add({"r.csv": newer}, "/assignments/hw/late-students").text


def scores(visitor):
    results = grade(visitor.home, [visitor.home / "submissions"])
    return {own.homework.student.name: own.score for own in results.students}


def test_someone_left_out_has_no_mark_and_their_file_can_go_to_another(visitor):
    visitor.add({"Макет Іван.txt": "R_A = 12,5"})
    visitor.post("/assignments/hw/leave-out", {"student": "ivan@example.com"})
    assert scores(visitor) == {"Зразок Ганна": 0, "Проба Ліна": 0}
    assert "Whose file is this?" in visitor.get("/assignments/hw/attention").text
    visitor.post("/assignments/hw/handed-in/0", {"student": "lina@example.com"})
    visitor.post("/assignments/hw/leave-out", {"student": "ivan@example.com", "back": "1"})
    assert scores(visitor) == {"Зразок Ганна": 0, "Макет Іван": 0, "Проба Ліна": 1}


def settle(visitor, **form):
    item = re.search(r'name="item" value="(\w+)"', visitor.get("/assignments/hw/attention").text)[1]
    return visitor.post("/assignments/hw/attention", {"item": item, **form})


def test_work_handed_in_again_is_settled_in_one_click(visitor):
    visitor.add({"Макет Іван.txt": "R_A = 1\nM_A = 7"})
    visitor.add({"Макет Іван.txt": "R_A = 12,5\nM_A = -25"})
    assert "Nothing needs your eye" in settle(visitor, action="newer_file").text
    assert scores(visitor)["Макет Іван"] == 2 and read_decisions(visitor.home) == []


def test_a_photo_that_was_not_typed_in_is_no_zero(visitor):
    visitor.add({"IMG_1.png": b"\x89PNG\r\n\x1a\n", "Проба Ліна.txt": "R_A = 12,5", "x.txt": "R_A = 1,,2\nщось 5"})
    assert "1 of 2" in visitor.get("/assignments/hw/attention").text
    assert "type what could not be read" in settle(visitor, student="ivan@example.com", action="owner").text
    visitor.post("/assignments/hw/files/set-aside", {"file": "x.txt"})
    assert re.search("Макет Іван.* has no mark", settle(visitor, action="leave").text)
    assert "Left as it is: IMG_1.png" in visitor.get("/assignments/hw/decisions").text
    rows = list(summary_rows(grade(visitor.home, [visitor.home / "submissions"])))
    assert [row[3] for row in rows] == ["score", 0, "", 1]


def test_points_for_drawings_are_asked_of_the_rest(visitor):
    visitor.add({"Макет Іван.txt": "R_A = 12,5", "Проба Ліна.txt": "R_A = 12,5"})
    form = {"title": "Епюри", "points": "7", "out_of": "5", "comment": "Охайно"}
    assert "out of 5" in visitor.post("/assignments/hw/students/1/by-eye", form, **JSON).json["error"]
    assert [decision.comment for decision in read_decisions(visitor.home)] == ["Охайно"]
    visitor.post("/assignments/hw/students/1/by-eye", form | {"points": "4"})
    settle(visitor, action="points", points="2,5")
    assert scores(visitor) == {"Зразок Ганна": 0, "Макет Іван": 5, "Проба Ліна": 3.5}
    assert "Епюри" in visitor.get("/assignments/hw/marks").text


def test_only_some_parts_are_issued(visitor):
    assert 'value="tdatu/reactions:II"' in visitor.get("/issue/parts/tdatu/reactions").text
    form = {"task": "tdatu/reactions", "only": ["tdatu/reactions:II", "tdatu/bar:N"], "title": "II"}
    assert visitor.post("/issue/preview", form).mimetype == "application/pdf"
    visitor.add({"r.csv": "ПІБ\nЗразок Ганна"}, "/issue/roster")
    visitor.post("/issue", form)
    key = (visitor.home.parent / "II" / "key.csv").read_text(encoding="utf-8")
    assert re.findall(r",(I+)\.", key) == ["II"] * 3


def test_a_later_stage_keeps_the_variants_and_is_marked_from_the_earlier_answers(visitor):
    def issue_stage(title, **form):
        visitor.add({"r.csv": "ПІБ\nЗразок Ганна"}, "/issue/roster")
        return visitor.post("/issue", {"task": "tdatu/reducer", "title": title, **form})

    issue_stage("first", only="tdatu/reducer:drive")
    assert 'value="first"' in visitor.get("/issue").text
    assert "Tick the parts" in issue_stage("second", after="first").text
    issue_stage("second", only="tdatu/reducer:gear", after="first")
    first, second = (read_assignment(visitor.home.parent / name).homework[0] for name in ("first", "second"))
    assert first.variants["tdatu/reducer"].givens == second.variants["tdatu/reducer"].givens

    code = next(iter(first.variants["tdatu/reducer"].answers))
    visitor.add({"Зразок Ганна.txt": f"{code} = 12345"}, "/assignments/first/files")
    visitor.get("/assignments/first/marks")
    assert "12345" in (visitor.home.parent / "first" / "stage-answers.json").read_text(encoding="utf-8")


def test_a_later_stages_marks_follow_an_earlier_stage_that_is_marked_afterwards(visitor, tmp_path):
    first, second = visitor.home.parent / "first", visitor.home.parent / "second"
    issue(tmp_path / "r.csv", ["tdatu/reactions"], first, only=["I"], sheets=False)
    issue(tmp_path / "r.csv", [], second, only=["II"], after=first, sheets=False)

    def hand_in(stage):
        code = next(iter(read_assignment(stage).homework[0].variants["tdatu/reactions"].answers))
        visitor.add({"Зразок Ганна.txt": f"{code} = 12345"}, f"/assignments/{stage.name}/files")

    hand_in(second)
    visitor.post("/assignments/second/return")
    opened = visitor.state.opened(second)
    assert [item.notice.kind for item in opened.items()] == ["earlier_stage_missing"]
    hand_in(first)
    assert opened.items() == []
    assert opened.has_changed_since(second / "results" / "marks.csv")


def test_a_part_of_a_lab_is_previewed(visitor):
    offered = visitor.get("/issue/parts/ukrdazt/tension").text
    form = {"task": "ukrdazt/tension", "only": re.findall(r'name="only" value="([^"]+)"', offered)[0]}
    assert visitor.post("/issue/preview", form).mimetype == "application/pdf"


def test_the_preview_of_a_later_stage_is_the_sheet_that_is_issued(visitor):
    def from_the_task_on(pdf):
        text = PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
        return " ".join(text[text.index("Task 1") : text.index("Signs.")].split())

    first = {"task": "tdatu/reactions", "only": "tdatu/reactions:I", "title": "first", "lang": "en"}
    second = first | {"only": "tdatu/reactions:II", "title": "second", "after": "first"}
    visitor.add({"r.csv": "ПІБ\nЗразок Ганна"}, "/issue/roster")
    visitor.post("/issue", first)
    with_no_list = visitor.post("/issue/preview", second).data

    visitor.add({"r.csv": "ПІБ\nМакет Іван"}, "/issue/roster")
    assert "no variant for Макет Іван" in visitor.post("/issue/preview", second).text

    visitor.add({"r.csv": "ПІБ\nЗразок Ганна"}, "/issue/roster")
    assert "Tick the parts" in visitor.post("/issue/preview", second | {"only": []}).text
    preview = visitor.post("/issue/preview", second).data
    visitor.post("/issue", second)
    issued = (visitor.home.parent / "second" / "sheets" / "Зразок Ганна.pdf").read_bytes()
    assert "The variant is the same as before" in from_the_task_on(preview)
    assert from_the_task_on(preview) == from_the_task_on(with_no_list) == from_the_task_on(issued)


def test_a_workbook_is_shown_beside_the_sheet(visitor, tmp_path):
    book = workbook(tmp_path / "a.xlsx", one=[["Величина", "Відповідь"], ["R_A", "дванадцять"]])
    visitor.add({"Проба Ліна.xlsx": book.read_bytes()})
    assert re.search(r'class="found".*дванадцять', visitor.get("/assignments/hw/attention").text)


def test_a_self_test_comes_from_the_chosen_bank_and_hidden_topics_do_not_count(visitor):
    for bank, numbers in (("bank", range(106, 121)), ("bank:control", range(461, 496))):
        visitor.post("/self-test", {"bank": bank, "topic": ["shafts", "joints"], "file": "xml", "title": bank[-4:]})
        (written,) = visitor.state.workspace.folder.rglob(f"{bank[-4:]}.xml")
        found = {int(number) for number in re.findall(r"bank-(\d+)", written.read_text(encoding="utf-8"))}
        assert (min(found), max(found)) == (numbers[0], numbers[-1])


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_every_page_opens_in_its_language(visitor, lang):
    visitor.post("/language", {"lang": lang})
    visitor.add({"Зразок Ганна.txt": "R_A = -12,5\nM_A = 3", "1.txt": "R_A = 1"})
    write(visitor.state.workspace.own_files / "beam.yaml", CANTILEVER)
    tabs = ("", "/marks", "/attention", "/difficulties", "/policy", "/return", "/files", "/decisions", "/students/0")
    pages = ["/", "/tasks", "/tasks/beam", "/my-tasks", "/issue", "/quiz", "/self-test", "/moodle"]
    for path in (*pages, *(f"/assignments/hw{tab}" for tab in (*tabs, "/report"))):
        reply = visitor.get(path)
        assert reply.status_code == 200 and f'<html lang="{lang}">' in reply.text, path
        words = re.sub(r"(?s)<(style|script)>.*?</\1>|<[^>]*>|\([^()]*\)", " ", reply.text)
        assert bool(re.search(r"(?i)\b(the|and|of|to|your|with|is) [a-z]", words)) == (lang == "en"), path
