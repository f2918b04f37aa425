"""A quiz's Responses report, marked again from the export's record."""

import csv

import pytest

import mechbank
from mechbank.inputs.responses import attempts_in, cloze_parts, responses_tables
from tests.grading.classroom import HANNA, IVAN, LUKIAN, MOODLE, YURII, csv_rows, graded, write
from tests.support import run, run_json

LEVER = """
title: Lever
givens: {F: {unit: kN}, L: {unit: m}}
table: {columns: [F, L], rows: {1: [10, 2], 2: [30, 3]}}
steps:
  - {name: R, unit: kN, formula: 1.5*F}
  - {name: M, unit: kN*m, formula: R*L}
"""
CHOICES = """
title: Lever
givens: {W: {unit: cm^3}, F: {unit: kN}}
table: {columns: [W, F], rows: {1: [195, 2]}}
steps:
  - {name: beam, round_up: W, table: i_beams, column: W_x, answer: row, unit: cm^3}
  - {name: holds, holds: "F <= 5[kN]"}
"""


def exported(folder, form):
    run("export", write(folder / "lever.yaml", LEVER), "--as", form, "--all", "-o", folder / "quiz.xml")
    return folder / "quiz.variants.json"


def report(folder, *attempts):
    """Each attempt is an email, a start, and pairs of a question's code and the response."""
    count = (len(attempts[0]) - 2) // 2
    numbered = [f"{word} {n + 1}" for n in range(count) for word in ("Питання", "Відповідь")]
    with (folder / "responses.csv").open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Електронна пошта", "Стан", "Розпочато", *numbered])
        for email, started, *cells in attempts:
            texts = [cell if n % 2 else f"Дано: F.\n mechbank lever {cell};" for n, cell in enumerate(cells)]
            writer.writerow([email, "Завершено" if started != "-" else "В процесі", started, *texts])
    return folder / "responses.csv"


@pytest.mark.parametrize(
    ("attempt", "verdicts"),
    [("first", ["wrong", "carried"]), ("best", ["right", "right"]), ("last", ["right", "blank"])],
)
def test_the_teacher_picks_the_attempt_and_errors_are_carried(tmp_path, attempt, verdicts):
    responses = report(
        tmp_path,
        (IVAN, "середа 2 вересня 2026 13:05 PM", "#2 all", "частина 1: 45; частина 2: "),
        (IVAN, "31 серпня 2026 09:00 AM", "#1 all", "part 1: 17,3; part 2: 34.6"),
        (IVAN, "2 вересня 2026 12:10 PM", "#1 all", "part 1: 15; part 2: 3·10^1"),
    )
    assert graded(exported(tmp_path, "cloze"), responses, "--attempt", attempt) == ({IVAN: verdicts}, [])


def test_a_wrong_sign_keeps_the_part_marks_that_moodle_gave(tmp_path):
    responses = report(tmp_path, (IVAN, "31 серпня 2026 09:00 AM", "#1 all", "part 1: 15; part 2: -30"))
    (student,) = mechbank.grade(exported(tmp_path, "cloze"), [responses])["students"]
    assert student["score"] == 1.5


@pytest.mark.parametrize(
    ("form", "responses", "verdicts"),
    [
        ("cloze", ["#1 all", "part 1: № 20a; part 2: так"], ["right", "right"]),
        ("cloze", ["#1 all", "part 1: № 20; part 2: ні"], ["slip", "wrong"]),
        ("cloze", ["#1 all", "part 1: ; part 2: так"], ["blank", "right"]),
        ("numerical", ["#1 beam", "частина 1: № 20a", "#1 holds", "так"], ["right", "right"]),
        # Before there were drop-downs, a profile was typed as its W and a verdict as 1 or 0.
        ("cloze", ["#1 all", "part 1: 203; part 2: 1"], ["right", "right"]),
        ("numerical", ["#1 beam", "184", "#1 holds", "0"], ["slip", "wrong"]),
    ],
)
def test_a_choice_is_read_whether_it_was_picked_or_typed(tmp_path, form, responses, verdicts):
    """GOST 8239 gives No. 20 a W of 184 cm³, and No. 20a one of 203. To round down is a slip."""
    run("export", write(tmp_path / "lever.yaml", CHOICES), "--as", form, "--all", "-o", tmp_path / "quiz.xml")
    handed_in = report(tmp_path, (IVAN, "1 May 2026 9:00 AM", *responses))
    assert graded(tmp_path / "quiz.variants.json", handed_in) == ({IVAN: verdicts}, [])


def test_one_answer_questions_count_only_what_was_asked_of_each_variant(tmp_path):
    responses = report(
        tmp_path,
        (IVAN, "1 May 2026 9:00 AM", "#1 R", "15", "#2 M", "135", "#7 other", "A"),
        (HANNA, "1 May 2026 9:00 AM", "#2 R", "'-45", "#2 R", "-", "#7 other", "A"),
        (LUKIAN, "-", "#2 R", "-", "#2 M", "-", "#7 other", "-"),
    )
    marks = run_json("grade", exported(tmp_path, "numerical"), responses, status=1)
    assert [[(a["task"], a["quantity"], a["verdict"]) for a in own["answers"]] for own in marks["students"]] == [
        [("lever", "R", "right"), ("lever (2)", "M", "right")],
        [("lever", "R", "slip"), ("lever (2)", "R", "blank")],
        [],
    ]
    unfinished, foreign = marks["problems"]
    assert LUKIAN in unfinished and "question 3 is not" in foreign
    assert (tmp_path / "quiz-results" / "moodle-gradebook.csv").exists()


def test_a_quiz_from_several_exports_is_marked_as_one(tmp_path):
    records = [exported(tmp_path / "a", "cloze"), exported(tmp_path / "b", "numerical")]
    answers = ("#1 all", "part 1: 17; part 2: 34", "#1 R", "15", "#1 M", "7")
    responses = report(tmp_path, (IVAN, "1 May 2026 9:00 AM", *answers))
    verdicts, problems = graded(records[0], responses, status=1)
    assert verdicts == {IVAN: ["wrong", "carried"]} and "give that export's .variants.json too" in problems[0]
    policy = write(tmp_path / "p.yaml", "points: {lever: 10}")
    (student,) = mechbank.grade(records[0], [responses, records[1]], policy=policy)["students"]
    assert [answer["verdict"] for answer in student["answers"]] == ["wrong", "carried", "right", "wrong"]
    assert (student["score"], student["max_score"]) == (10, 20)


def test_exports_of_a_task_that_was_edited_between_them(tmp_path):
    edited = LEVER.replace("{1: [10, 2], 2: [30, 3]}", "{1: [10, 2, 1], 3: [20, 1, 2]}").replace("1.5*F", "k*F")
    edited = edited.replace("[F, L]", "[F, L, k]").replace("L: {unit: m}", "L: {unit: m}, k: {unit: '1'}")
    run("export", write(tmp_path / "b" / "lever.yaml", edited), "--as", "cloze", "--all", "-o", tmp_path / "b.xml")
    records = [exported(tmp_path, "cloze"), tmp_path / "b.variants.json"]
    day = "1 May 2026 9:00 AM"
    responses = report(
        tmp_path, (IVAN, day, "#2 all", "part 1: 45; part 2: 7"), (HANNA, day, "#3 all", "part 1: 41; part 2: 41")
    )
    assert graded(*records, responses) == ({IVAN: ["right", "wrong"], HANNA: ["wrong", "carried"]}, [])
    responses = report(tmp_path, (IVAN, day, "#1 all", "part 1: 15; part 2: 30"))
    assert "variant 1 of lever differs" in run("grade", *records, responses, status=2).stderr


@pytest.mark.parametrize(
    ("file", "options", "name"),
    [("responses", (), "quiz"), ("ОМ-Тест 1-responses (2)", (), "ОМ-Тест 1"), ("r", ("--name", "Модуль"), "Модуль")],
)
def test_the_new_column_is_named_after_the_quiz(tmp_path, file, options, name):
    responses = report(tmp_path, (IVAN, "1 May 2026 9:00 AM", "#1 all", "part 1: 15; part 2: 7"))
    said = run("grade", exported(tmp_path, "cloze"), responses.rename(tmp_path / f"{file}.csv"), *options).stderr
    (row,) = csv_rows(tmp_path / "quiz-results" / "moodle-gradebook.csv")
    assert row[f"{name} (mechbank)"] == row["Out of 100"] == "50"
    assert f"map '{name} (mechbank)'" in said and "weight of the quiz itself to 0" in said


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("responses-plain.csv", "tick 'question text'"),
        ("responses-full.csv", "no question of the report is from this export"),
        ("gradebook.csv", "not a quiz's Responses report"),
    ],
)
def test_a_report_that_cannot_be_marked_says_why(tmp_path, name, cause):
    assert cause in run("grade", exported(tmp_path, "cloze"), MOODLE / name, status=2).stderr


@pytest.mark.parametrize("name", ["full.csv", "full.xlsx", "full.ods", "full-uk.csv", "full-uk.xlsx"])
def test_moodles_own_reports_are_read(name):
    (table,) = responses_tables((MOODLE / f"responses-{name}").read_bytes(), name)
    attempts = list(attempts_in(table))
    assert [(a.person.email, a.state) for a in attempts if not a.finished and not a.state] == [(YURII, "")]
    assert [a.responses[0].typed for a in attempts if a.finished and a.person.email == IVAN] == ["-21,25", "12,50"]
    first, second = (attempt for attempt in attempts if attempt.person.email == HANNA)
    assert first.when < second.when
    assert cloze_parts(first.responses[1].typed, 3) == ["1,25e1", "−25", "0; 0"]
    assert cloze_parts(second.responses[1].typed, 3) == ["12,5", "-25,1", "0"]


def test_a_response_that_imitates_a_part_is_not_split():
    assert cloze_parts("part 1: 5; part 2: 6; part 2: 7", 2) is None
