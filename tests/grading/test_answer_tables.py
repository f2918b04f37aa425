"""Tables of answers as teachers, students and survey services lay them out."""

import pytest

from mechbank.grading.sheets import Entry, Stamp
from tests.grading.answer_files import HANNA, IVAN, OLEH, read_sheet, read_sheets, read_text

FORM = ["Задача", "Код", "Величина", "Відповідь", "Одиниця"]


def form(name, login, *rows):
    top = [f"Індивідуальне завдання · {name} · МБ-21", ["Студент", f"{login}@example.com"], "", FORM]
    return [*top, "Задача 1. Реакції опор", *(["tdatu/reactions", *row] for row in rows)]


def test_stacked_blocks_each_follow_their_own_header():
    rows = ["МБ-21", ["ПІБ", "I.R_Ay", "I.M_A"], [IVAN, "1", "2"], "", "МБ-22", ["Студент", "I.M_A", "I.R_Ay"]]
    rows += [[HANNA, "3", "4"], ["Середнє", "2", "3"], ["email", "code", "value"], ["oleh@example.com", "I.M_A", "5"]]
    answers = {"ivan 1 I.R_Ay": 1, "ivan 1 I.M_A": 2, "hanna 1 I.M_A": 3, "hanna 1 I.R_Ay": 4, "oleh 1 I.M_A": 5}
    assert read_sheet(rows)[:2] == (answers, [])


@pytest.mark.parametrize("header", [["ПІБ", "X", "Y"], ["Друга група", "Момент", "Реакція"]])
def test_an_unknown_header_ends_the_one_before(header):
    read = read_sheet([["ПІБ", "I.R_Ay", "I.M_A"], [IVAN, "1", "2"], header, [HANNA, "3", "4"]])
    assert read[:2] == ({"ivan 1 I.R_Ay": 1, "ivan 1 I.M_A": 2}, ["not_an_answer"])


def test_stacked_forms_and_their_stamps():
    first, second = form(IVAN, "ivan", ["I.M_A", "", "1", "кН·м"]), form(HANNA, "hanna", ["I.M_A", "", "2", "кН·м"])
    read = read_sheet(["mechbank/1 a", *first, ["", "", "", "", "", "mechbank/1 b"], *second])
    assert read[:2] == ({"ivan 1 I.M_A": 1, "hanna 1 I.M_A": 2}, [])
    assert [type(item) for item in read.found[:4]] == [Stamp, Entry, Stamp, Entry]
    assert "mechbank/" not in str(read.found[4:])


def test_a_blank_form_is_listed():
    assert read_sheet(form(IVAN, "ivan", ["I.M_A", "Момент", "", "кН·м"]))[:2] == ({}, [])


@pytest.mark.parametrize("cells", [["", "16,5 кН"], ["", "16,5"], ["", "кН", "16,5"]])
def test_answers_typed_outside_their_column_are_listed_once(cells):
    read = read_sheet(form(IVAN, "ivan", ["I.R_Ay", "", *cells], ["I.R_Ax", "", *cells], ["I.M_A", "", "5", "кН·м"]))
    assert read[:2] == ({"ivan 1 I.M_A": 5}, ["answers_outside_column"])


def test_a_note_beside_the_table_costs_nothing_and_an_answer_there_is_listed():
    rows = [["I.R_Ay", "", "1", "кН", "", "чернетка", "15"], ["I.M_A", "", "2", "кН·м", "див. фото"]]
    read = read_sheet(form(IVAN, "ivan", *rows))
    assert read[:2] == ({"ivan 1 I.R_Ay": 1, "ivan 1 I.M_A": 2}, [])
    assert len(read.notices("notes_passed_over")) == 1
    read = read_sheet([["ПІБ", "I.M_A"], [IVAN, "1", "перездача"], [HANNA, "2", "", "I.R_Ay = 3"]])
    assert read[:2] == ({"ivan 1 I.M_A": 1, "hanna 1 I.M_A": 2}, ["answer_beside_table"])


def test_a_unit_in_a_column_without_a_header_is_no_note():
    assert read_text("Код;Відповідь\nI.R_Ax;1500;Н", "ivan")[:2] == ({"ivan 1 I.R_Ax": 1.5}, [])


def test_a_decimal_comma_does_not_spill_into_a_comment():
    assert read_text("code,value,comment\nI.M_A,12,5", "ivan").answers == {"ivan 1 I.M_A": None}


@pytest.mark.parametrize("corner", ["", "ПІБ"])
def test_tasks_and_parts_above_the_columns(corner):
    rows = [["", "Задача 1", "", "", "Задача 2"], [corner, "Балка 1", "", "Балка II", "Балка II", "Балка III"]]
    rows += [["" if corner else "ПІБ", "R_Ay", "M_A", "R_Ay", "R_Ay", "R_By"], [IVAN, "1", "2", "3", "4", "5"]]
    answers = {"ivan 1 I.R_Ay": 1, "ivan 1 I.M_A": 2, "ivan 1 II.R_Ay": 3, "ivan 2 II.R_Ay": 4}
    assert read_sheet(rows)[:2] == (answers, ["unknown_part"])


def test_a_heading_between_the_rows_of_a_wide_table():
    rows = ["Задача 1", ["ПІБ", "II.R_Ay"], [IVAN, "1"], "Задача 2", [IVAN, "2"]]
    assert read_sheet(rows)[:2] == ({"ivan 1 II.R_Ay": 1, "ivan 2 II.R_Ay": 2}, [])


def test_columns_of_names_and_parts_under_unknown_headers():
    rows = [["Хто", "Задача", "Що", "Величина", "Значення"], [HANNA, "1", "Балка 2", "R_Ay", "1"]]
    assert read_sheet(rows, "ivan")[:2] == ({"hanna 1 II.R_Ay": 1}, [])
    assert read_sheet([["", "I.M_A", "I.R_Ax"], [HANNA, "1", ""]], "ivan")[:2] == ({"hanna 1 I.M_A": 1}, [])


def test_a_column_for_each_student():
    read = read_sheet([["Величина", IVAN, HANNA, "John Smith"], ["I.M_A", "1", "2", "3"]])
    assert read[:2] == ({"ivan 1 I.M_A": 1, "hanna 1 I.M_A": 2}, ["stranger"])


def test_every_sheet_is_used_passed_over_or_listed():
    sheets = {IVAN: [["Код", "Відповідь"], ["I.M_A", "1"]], HANNA: ["I.M_A = 2"]}
    read = read_sheets(sheets | {"Нотатки": ["до п’ятниці"], "Чернетка": ["I.M_A = 3"]})
    assert read[:2] == ({"ivan 1 I.M_A": 1, "hanna 1 I.M_A": 2}, ["sheet_without_header"])
    assert len(read.notices("sheet_passed_over")) == 1


def test_an_unknown_column_is_listed_with_the_likely_code():
    read = read_sheet([["№", "ПІБ", "I.M_A", "I.R_Ayy", "Зауваження"], ["1", IVAN, "1", "2", "добре"]])
    assert [(own.read, own.candidates) for own in read.notices("unknown_column")] == [("I.R_Ayy", ("I.R_Ay",))]
    assert read.listed == ["unknown_column"]


def test_a_class_table_of_a_self_test():
    read = read_sheet([["№", "ПІБ", "1", "2", "3", "4"], ["1", IVAN, "K", "а", "", ""], ["2", HANNA, "", "", "", "М"]])
    assert read[:2] == ({"ivan 3 test1": 3, "ivan 3 test2": 1, "hanna 3 test4": 4}, [])


@pytest.mark.parametrize(
    ("header", "key", "value"),
    [
        ("I.R_Ay — Вертикальна реакція опори A, кН", "1 I.R_Ay", 2),
        ("Реактивний момент у закріпленні A (I.M_A), Н·м", "1 I.M_A", 0.002),
        ("Балка I. Реакція опори A, R_Ay (кН)", "1 I.R_Ay", 2),
        ("2. Enter I.R_Ay, N", "1 I.R_Ay", 0.002),
        ("2. I.R_Ay", "1 I.R_Ay", 2),
        ("Задача 2. Введіть II.R_By (у кН)", "2 II.R_By", 2),
        ("Реактивний момент у закріпленні А", "1 I.M_A", 2),
        ("Задача 1, балка 2: вертикальна реакція опори B, кН", "1 II.R_By", 2),
        ("Прийнята висота, h (см)", "2 II.h", 20),
        ("Прийнята висота, h", "2 II.h", 2),
        ("R_Ay (балка 1)", "1 I.R_Ay", 2),
        ("Введіть I.R_Ay (фунти)", "1 I.R_Ay", None),
    ],
)
def test_a_question_as_a_header(header, key, value):
    read = read_sheet(
        [["Позначка часу", "Електронна адреса", header], ["01.12.2026 10:15:22", "ivan@example.com", "2"]]
    )
    assert read[:2] == ({f"ivan {key}": value}, [])


@pytest.mark.parametrize("header", ["Сума I.R_Ay і I.R_Ax", "Похибка I.M_A, %", "Момент від сили I.R_Ay", "Опора A"])
def test_a_question_about_something_else_is_listed(header):
    read = read_sheet([["Timestamp", "Email", "I.R_Ax", header], ["12/1/2026 10:15", "ivan@example.com", "1", "2"]])
    assert read[:2] == ({"ivan 1 I.R_Ax": 1}, ["unknown_column"])


@pytest.mark.parametrize(
    "text",
    [
        '"Timestamp","Username","Total score","Your name","Your name [Score]",'
        '"I.M_A","I.M_A [Score]","I.M_A [Feedback]"\n'
        f'"2026/12/01 1:15:22 PM GMT+2","ivan@example.com","1.00 / 1","{IVAN}","-- / 0","5","1.00 / 1","Good"',
        "Позначка часу;Електронна адреса;Результат;Ваше прізвище та ім’я;Ваша група;I.M_A;I.M_A [Оцінка];Ваш email\n"
        f"01.12.2026 10:15:22;private@example.org;1 / 1;{IVAN};МБ-21;5;1;ivan@example.com",
        "ID;Start time;Completion time;Email;Name;Total points;Quiz feedback;Name2;Points - Name2;"
        "I.M_A;Points - I.M_A\n"
        f"2;12/1/26 10:00:00;12/1/26 10:05:00;anonymous;;1;;{IVAN};0;5;1",
        "Ідентифікатор;Час початку;Час завершення;Електронна пошта;Ім’я;Прізвище;Ім’я2;По батькові;I.M_A;Бали – I.M_A\n"
        "2;01.12.26 10:00:00;01.12.26 10:05:00;анонімний;;Іваненко;Іван;Ілліч;5;1",
    ],
)
def test_a_surveys_export_as_it_comes(text):
    read = read_text(text)
    assert (read[:2], read.found[-1].response) == (({"ivan 1 I.M_A": 5}, []), 1)


def test_a_typed_name_that_contradicts_the_automatic_one_is_listed():
    read = read_sheet([["Start time", "Name", "ПІБ", "I.M_A"], ["12/1/26 10:00", IVAN, HANNA, "5"]])
    assert read[:2] == ({}, ["stranger"])


def test_a_responses_id_is_not_the_rosters_number():
    read = read_sheet(
        [["ID", "Email", "Name", "I.M_A"], ["1", "", "John Smith", "4"], ["2", "oleh@example.com", OLEH, "5"]]
    )
    assert read[:2] == ({"oleh 1 I.M_A": 5}, ["stranger"])
    assert read_sheet([["ID", "I.M_A"], ["2", "5"]])[:2] == ({"hanna 1 I.M_A": 5}, [])


@pytest.mark.parametrize(
    ("times", "ranks", "listed"),
    [
        (
            ["2026/12/01 1:05:00 PM GMT+2", "2026/12/01 11:05:00 AM GMT+2", "2026/12/01 12:05:00 AM GMT+2"],
            [3, 2, 1],
            [],
        ),
        (["2026/12/01 1:05:00 пп GMT+2", "2026/12/01 11:05:00 дп GMT+2"], [2, 1], []),
        (["01.12.2026 10:00:09", "02.11.2026 10:00:00", "01.12.2026 10:00:01"], [3, 1, 2], []),
        (["12/1/2026 10:00:00", "11/2/2026 10:00:00", "11/30/2026 10:00:00"], [3, 1, 2], []),
        (["1/12/2026 10:00:00", "2/11/2026 10:00:00", "30/11/2026 10:00:00"], [3, 1, 2], []),
        (["2/11/2026 10:00:00", "1/12/2026 10:00:00"], [1, 2], []),
        (["2026-12-01T10:00:00", "46356,5"], [2, 1], []),
        (["вчора", "сьогодні"], [1, 2], ["times_unclear"]),
    ],
)
def test_responses_are_ranked_in_time(times, ranks, listed):
    read = read_sheet([["Timestamp", "Email", "I.M_A"], *([time, "ivan@example.com", "5"] for time in times)])
    assert ([item.response for item in read.found if isinstance(item, Entry)], read.listed) == (ranks, listed)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        *(("25/2", 12.5), ("−25 / 2 кН", -12.5), ("R_Ay = 16,5 кН", 16.5), ("RАу = F/2 = 16500 Н", 16.5)),
        *(("I.R_Ay ≈ 33/2", 16.5), ("33/2 = 16,5", 16.5), ("1000 кгс", 9.80665), ("2 тс", 19.6133)),
        *(("R_By = 16,5", None), ("II.R_Ay = 16,5", None), ("R_Ay = 1 кН, R_By = 2", None), ("R_Ay =", None)),
        *(("1 1/2", None), ("1/2/3", None), ("25/0", None)),
    ],
)
def test_what_is_typed_in_a_cell(typed, value):
    for rows in ([["Код", "Відповідь"], ["I.R_Ay", typed]], [["ПІБ", "I.R_Ay"], [IVAN, typed]]):
        assert read_sheet(rows, "ivan").answers == {"ivan 1 I.R_Ay": value}
