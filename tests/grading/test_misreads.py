"""Ordinary files that could put a value on the wrong answer or student. All the people are invented."""

import io

import docx
import pytest

from mechbank.generators.assignment_file import read_assignment
from mechbank.generators.stamps import stamp_of
from mechbank.grading.submissions.collecting import Collector
from mechbank.inputs.archives import Upload
from tests.grading.answer_files import HANNA, IVAN, read_sheet, read_text
from tests.grading.classroom import write
from tests.inputs.documents import PICTURE, word
from tests.support import run

# By hand: A = 60 kN / 100 MPa = 600 mm², d = 27.6 → 28 mm, σ = 97.4 MPa; T = 50 N/mm² · 45 mm · 10 mm = 22500 N.
ROD = """
title: {uk: Тяга, en: Rod}
givens: {F: {unit: kN, draw: [60]}, sigma_allow: {unit: MPa, draw: [100]}}
steps:
  - {name: A, unit: mm^2, formula: F/sigma_allow}
  - {name: d_min, unit: mm, formula: sqrt(4*A/pi)}
  - {name: d, unit: mm, round_up: d_min, to: 2}
  - {name: sigma, unit: MPa, formula: 4*F/(pi*d^2)}
"""
PIN = """
title: {uk: Розрахунок шарніра, en: Hinge}
givens: {d: {unit: mm, draw: [45]}, p: {unit: MPa, draw: [50]}}
steps: [{name: T, unit: N, formula: "p*d*10[mm]"}]
"""
OWN = "Іваненко.txt"


@pytest.fixture(scope="module")
def assignment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    tasks = [write(folder / "rod.yaml", ROD), write(folder / "pin.yaml", PIN)]
    roster = write(folder / "roster.csv", f"name,email\n{IVAN},ivan@example.com\n{HANNA},hanna@example.com\n")
    run("issue", roster, "--task", *tasks, "--no-sheets", "-o", folder / "hw", status=1)
    return read_assignment(folder / "hw")


@pytest.fixture(scope="module")
def read(assignment):
    def read(content, path=OWN):
        """The values by login and quantity, and the kinds of the problems."""
        data, names = content if isinstance(content, bytes) else content.encode(), tuple(path.split("/"))
        collector = Collector(assignment, [], "last", lambda sheet: 0)
        collector.read(Upload(path, names, lambda: data, named_by_user=len(names) == 1))
        values = {
            f"{sheet.homework.student.id.partition('@')[0]} {name}": answer.value
            for sheet in collector.sheets
            for (_, name), answer in sheet.answers.items()
        }
        problems = [found for found in collector.account()[1] if found.is_problem]
        assert all(found.text("uk") != found.text("en") for found in problems)
        return values, [found.kind for found in problems]

    return read


@pytest.mark.parametrize(
    "text",
    [
        "σ = 97,4 МПа ≤ [σ] = 100 МПа",
        "σ = F/A = 97,4 <= σ_доп = 100",
        "σ = 97,4 МПа (< 100 МПа)",
        "σ = 97,4 МПа, що менше за [σ] = 100 МПа",
        "σ = 97,4 МПа при F = 60 кН",
        "[σ] = 100 МПа > σ = 97,4 МПа",
        "σ: 97,4 < [σ] = 100",
        "σ\t97,4 < [σ] = 100",
        "Величина;Відповідь\nsigma;97,4 МПа ⩽ [σ] = 100 МПа",
        "Величина;Відповідь\nsigma;σ = 97,4 < 100",
    ],
)
def test_the_value_before_a_limit_is_the_answer(read, text):
    assert read(text) == ({"ivan sigma": 97.4}, [])


def test_a_limit_in_a_document(read):
    assert read(word("Розв’язок", "σ = 97,4 МПа < [σ] = 100 МПа"), "Іваненко.docx") == ({"ivan sigma": 97.4}, [])


@pytest.mark.parametrize("link", [" →", " =>", ", приймаємо", " мм, отже", " <"])
def test_one_answer_leads_to_the_next(read, link):
    assert read(f"d_min = 27,6{link} d = 28") == ({"ivan d_min": 27.6, "ivan d": 28}, [])


@pytest.mark.parametrize("cell", ["27,6 -> 28", "27,6 < d = 28", "27,6 → d = 28", "≥ 28"])
def test_a_cell_that_may_mean_either_value_is_listed(read, cell):
    assert read(f"Величина;Відповідь\nd;{cell}") == ({"ivan d": None}, ["unreadable_answer"])


def test_a_dash_is_no_minus_before_a_size(read):
    assert read("A - 600\nd_min – 27,6\nd — Ø28") == ({"ivan A": 600, "ivan d_min": 27.6, "ivan d": 28}, [])
    assert read("σ — 97,4") == ({"ivan sigma": None}, ["unreadable_answer"])
    assert read("σ — -97,4") == ({"ivan sigma": -97.4}, [])


@pytest.mark.parametrize(
    ("above", "listed"),
    [
        ("Задача 2\nd = 45 мм", []),
        ("Шарнір:\nd = 45", []),
        ("Шарнір\nd = 54", ["not_asked"]),
        ("d = 45", ["given_or_answer"]),
    ],
)
def test_one_tasks_given_is_not_anothers_answer(read, above, listed):
    assert read(f"{above}\nT = 22500") == ({"ivan T": 22500}, listed)


@pytest.mark.parametrize(
    "text",
    [
        "Задача 1 (розміри в см)\nd = 2,8\nσ = 97",
        "Усі довжини у сантиметрах.\nЗадача 1\nd = 2,8\nσ = 97",
        "Розміри, см\nЗадача 1\nd = 28 мм\nσ = 97",
        "Розміри на рисунку в см\nd = 28\nσ = 97",
        "Задача 2 (розміри в см)\nЗадача 1\nd = 28\nσ = 97",
        f"Розміри в см\nПІБ;d;sigma\n{IVAN};2,8;97",
        "Розміри в см\nВеличина;Відповідь\nd;2,8\nsigma;97",
    ],
)
def test_a_headings_unit_holds_for_bare_numbers_of_its_kind(read, text):
    assert read(text) == ({"ivan d": 28, "ivan sigma": 97}, [])


@pytest.mark.parametrize("line", ["d = 28", "A = 6"])
def test_a_headings_unit_that_may_not_be_meant_is_listed(read, line):
    assert read(f"Розміри в см\n{line}\nσ = 97") == ({"ivan sigma": 97}, ["unit_unclear"])


@pytest.mark.parametrize(
    ("text", "listed"),
    [
        ("T = 22.500\nσ = 97,4", ["may_be_thousands"]),
        ("T = 22.500\nσ = 97.4", []),
        ("T = 22.500 кН", []),
        ("T = 31.500", []),
    ],
)
def test_a_mark_that_may_part_thousands(read, text, listed):
    assert read(text)[1] == listed


@pytest.mark.parametrize(
    "remark",
    [
        "сидорчук вася\n",
        "це від олі\n",
        "А це Женя просив передати:\n",
        "\nрудий\n",
        "від саші: ",
        "Задача 1 від Петра\n",
    ],
)
def test_an_unknown_name_in_small_letters_ends_the_student_before(read, remark):
    values, listed = read(f"{IVAN}\nd = 28\n{remark}σ = 90", "чат.txt")
    assert (values, len(listed)) == ({"ivan d": 28}, 1)


@pytest.mark.parametrize(
    "remark", ["звідси маємо", "макс напруження", "площа від кола", "Тепер перевіряємо міцність тяги."]
)
def test_a_remark_on_the_work_ends_nobody(read, remark):
    assert read(f"{IVAN}\nd = 28\n\n{remark}\nσ = 97\nДякую, Олено Петрівно", "чат.txt") == (
        {"ivan d": 28, "ivan sigma": 97},
        [],
    )


def form(assignment, titled):
    stamp = stamp_of(assignment.homework[0], assignment.seed)
    return f"Індивідуальне завдання · hw · {titled}\nСтудент;ivan@example.com\n{stamp}\nКод;Відповідь\nd;28"


@pytest.mark.parametrize(
    ("titled", "name", "expected"),
    [
        (IVAN, "бланк.csv", ({"ivan d": 28}, [])),
        (IVAN, "Зразок Ганна.csv", ({}, ["file_names_another"])),
        (IVAN, "Сторонній Петро.csv", ({}, ["file_names_stranger"])),
        (HANNA, "бланк.csv", ({"hanna d": 28}, ["classmates_form"])),
        ("Сторонній Петро Петрович", "бланк.csv", ({}, ["person_unknown"])),
    ],
)
def test_a_classmates_form(read, assignment, titled, name, expected):
    assert read(form(assignment, titled), name) == expected


def test_a_table_of_the_class_may_be_named_after_anyone(read):
    assert read(f"ПІБ;d\n{IVAN};28\n{HANNA};30", "Зразок.csv") == ({"ivan d": 28, "hanna d": 30}, [])


@pytest.mark.parametrize("name", ["Сидорчук", "Сторонній Петро Петрович", "Сторонній П.П.", "дз/Іваненко Олена"])
def test_a_folders_name_does_not_outweigh_a_strangers(read, name):
    assert read("d = 28", f"{IVAN}.zip/{name}.txt") == ({}, ["file_names_stranger"])


@pytest.mark.parametrize("name", ["Іван", "Іваненко чернетка", "робота Іваненка", "Іванченко", "Нова Тяга", "d max"])
def test_a_students_own_files_may_be_named_anyhow(read, name):
    assert read("d = 28", f"{IVAN}.zip/{name}.txt") == ({"ivan d": 28}, [])


def test_pictures_are_a_problem_where_a_task_is_blank(read):
    assert read(word("σ = 97", PICTURE), "Іваненко.docx")[1] == ["pictures_and_blank_task"]
    assert read(word("σ = 97", PICTURE, "T = 1"), "Іваненко.docx")[1] == []


@pytest.mark.parametrize(("first_line", "owner"), [("Задача 1", "ivan"), (f"Виконала: {HANNA}", "hanna")])
def test_a_page_header_names_the_author_unless_the_text_does(read, first_line, owner):
    document, data = docx.Document(io.BytesIO(word(first_line, "σ = 97"))), io.BytesIO()
    document.sections[0].header.paragraphs[0].text = "Іваненко І.І., група МБ-21"
    document.save(data)
    assert read(data.getvalue(), "Документ.docx") == ({f"{owner} sigma": 97}, [])


def test_a_question_about_sigma_is_no_sum(read):
    assert read(f"ПІБ;Яке напруження σ (МПа)?\n{IVAN};97") == ({"ivan sigma": 97}, [])


def test_a_surveys_grid_of_test_answers():
    assert read_text(f"ПІБ,Тест [1],Оберіть відповіді на запитання [№ 2]\n{IVAN},K,A")[:2] == (
        {"ivan 3 test1": 3, "ivan 3 test2": 1},
        [],
    )


@pytest.mark.parametrize("heading", ["Ламана балка\n", "Наступна:\n", "Інша балка: ", "Розглянемо шарнірну балку.\n"])
def test_an_unknown_heading_ends_the_part_before(heading):
    found = read_text(f"Задача 1\nБалка I\nM_A = 5\n{heading}R_Ay = 6", "ivan")
    assert found[:2] == ({"ivan 1 I.M_A": 5}, ["ambiguous_quantity"])


@pytest.mark.parametrize("line", ["Розрахункова схема", "Звідси", "Опори", "Складаємо рівняння рівноваги балки:"])
def test_the_words_of_a_solution_end_no_part(line):
    found = read_text(f"Задача 1\nБалка I\nM_A = 5\n{line}\nR_Ay = 6", "ivan")
    assert found[:2] == ({"ivan 1 I.M_A": 5, "ivan 1 I.R_Ay": 6}, [])


@pytest.mark.parametrize(
    "text",
    [
        "Балка 1: Ray=5\nБалка 2: Ray=6",
        "Консольна балка\nR_Ay = 5\nБалка на двох опорах: R_Ay = 6",
        "Балка I\nR_Ay = 5\nДвохопорна балка\nR_Ay = 6",
    ],
)
def test_parts_by_number_on_the_answers_line_or_by_the_sheets_words(text):
    assert read_text(f"Задача 1\n{text}", "ivan")[:2] == ({"ivan 1 I.R_Ay": 5, "ivan 1 II.R_Ay": 6}, [])


@pytest.mark.parametrize(
    ("rows", "answers", "strangers"),
    [
        (f"{IVAN};1;I.M_A;1|;;II.R_Ay;2|{HANNA};2;II.R_Ay;3", ["ivan 1 I.M_A", "ivan 1 II.R_Ay", "hanna 2 II.R_Ay"], 0),
        (f"{IVAN};1;I.M_A;1|;1;I.M_A;2|;1;I.R_Ay;3", ["ivan 1 I.M_A"], 2),
        (f"{IVAN};1;I.M_A;1|;;;|;1;I.R_Ay;2", ["ivan 1 I.M_A"], 1),
        (f"{IVAN};1;I.M_A;1|{IVAN};1;I.R_Ay;2|;1;II.R_Ay;3", ["ivan 1 I.M_A", "ivan 1 I.R_Ay"], 1),
        (f";1;I.M_A;1|{IVAN};1;I.R_Ay;2|;1;I.M_A;3", ["ivan 1 I.R_Ay"], 2),
    ],
)
def test_a_name_on_a_students_first_row_only(rows, answers, strangers):
    found = read_sheet([row.split(";") for row in f"Студент;Задача;Величина;Відповідь|{rows}".split("|")])
    assert (list(found.answers), found.listed) == (answers, ["stranger"] * strangers)


def test_excels_separator_line_is_no_row():
    assert read_text("sep=,\nquantity,value\nI.M_A,5", "ivan")[:2] == ({"ivan 1 I.M_A": 5}, [])


def test_answers_with_only_spaces_between_them():
    found = read_text("Задача 2\nБалка II\nQ1=5кН M1R=6кНм Q3=7кН", "ivan")
    assert (list(found.answers.values()), found.listed) == ([5, 6, 7], [])


@pytest.mark.parametrize(
    "lines",
    [
        ("σ = F/A = 97400", "кПа."),
        ("σ = 60000/", "616 = 97,4 МПа"),
        ("σ = 4·60000", "/(π·28^2) = 97,4 МПа"),
    ],
)
def test_a_line_that_wraps_at_the_edge_of_a_page(read, lines):
    assert read(word(*lines), "Іваненко.docx") == ({"ivan sigma": pytest.approx(97.4)}, [])


def test_an_answer_after_its_equation_of_equilibrium():
    assert read_text("Задача 1\nБалка II\nΣM_A = 0: R_By = 518/7 = 74 кН.", "ivan")[:2] == ({"ivan 1 II.R_By": 74}, [])


def test_a_headers_unit_in_words(read):
    assert read(f"ПІБ;Сила, T (у кілоньютонах)\n{IVAN};22,5") == ({"ivan T": 22500}, [])


@pytest.mark.parametrize(("note", "listed"), [("виправив: 28", 1), ("стиск", 1), ("за ГОСТ 6636", 0)])
def test_a_note_that_changes_the_answer_beside_it(read, note, listed):
    assert read(f"Величина;Відповідь;;\nd;26;;{note}")[1] == ["answer_beside_table"] * listed


def test_text_is_passed_over_quietly_only_where_it_cannot_hold_a_blank_answer(read):
    report = ("Дано: F = 60 кН", "Розв’язання", "A = 600 мм^2", "Напруження дорівнює 90 МПа.")
    assert read(word(*report), "Іваненко.docx") == ({"ivan A": 600}, ["blank_and_text_not_read"])
    whole = ("Відповідь: d_min = 27,6; d = 28; σ = 90",)
    assert read(word(*report, *whole), "Іваненко.docx")[1] == []
    assert read("A = 600\nF = 60")[1] == []


def test_a_surveys_boxes_of_several_answers(read):
    rows = (
        "Позначка часу,ПІБ,Відповіді до задачі 1,Задача 2",
        f'12.10.2025 10:00:00,{IVAN},"d = 28\nσ = 97,4",T = 1',
        f'12.10.2025 10:05:00,{HANNA},"Студент: {IVAN}\nd = 30",T = 2',
    )
    values = {"ivan d": 28, "ivan sigma": 97.4, "ivan T": 1, "hanna T": 2}
    assert read("\n".join(rows), "форма.csv") == (values, ["not_an_answer"])


def test_a_bullet_is_no_operator(read):
    assert read(word("* A = 600", "* σ = 97"), "Іваненко.docx") == ({"ivan A": 600, "ivan sigma": 97}, [])
