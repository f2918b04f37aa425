"""Answers as lines, in YAML and in documents: whose they are, what they answer, and what becomes of the rest."""

import pytest

from mechbank.inputs.notices import NoticeError
from tests.grading.answer_files import HANNA, IVAN, read_document, read_text, read_yaml

M_A = "Задача 1\nI.M_A = 5"


@pytest.mark.parametrize(
    "lines",
    [
        f"Виконав: {IVAN}",
        f"Виконав(ла): ст. гр. МБ-21 {IVAN}",
        f"Виконав студент групи МБ-21 {IVAN}",
        f"Виконав: студент 2 курсу групи МБ-21\n{IVAN}\nПеревірив: к.т.н., доцент\nВчитель Петро Петрович",
        f"Виконав: {IVAN}    Перевірив: Вчитель П.П.",
        f"Студент: {IVAN}, група МБ-21, варіант 11",
        f"Група МБ-21 {IVAN}",
        f"Done by {IVAN} (ivan@example.com)",
        "Прізвище: Іваненко\nІм’я: Іван\nПо батькові: Ілліч",
        f"Домашня робота — {IVAN}",
        IVAN.upper(),
    ],
)
def test_a_line_names_the_author(lines):
    assert read_text(f"{lines}\n{M_A}")[:2] == ({"ivan 1 I.M_A": 5}, [])


def test_a_title_page_is_one_notice_and_warns_nobody():
    page = [
        *("МІНІСТЕРСТВО ОСВІТИ І НАУКИ УКРАЇНИ", "Вигаданий Державний Університет", "імені Тараса Шевченка"),
        *("Кафедра технічної механіки", "РОЗРАХУНКОВО-ГРАФІЧНА РОБОТА №1", "з дисципліни «Опір матеріалів»"),
        *("Варіант 11", "Виконав:", "студент групи МБ-21", IVAN, "Перевірив:", "Вчитель П.П.", "Київ – 2026"),
        *("Задача 1", "Вихідні Дані", "Балка I", "Рівняння Рівноваги", "ΣM_A = 0", "M_A = 5", "ВИСНОВОК", "R_Ay = 6"),
    ]
    read = read_document(page)
    assert read[:2] == ({"ivan 1 I.M_A": 5, "ivan 1 I.R_Ay": 6}, [])
    assert len(read.notices("lines_passed_over")) == len(read.notices("working_passed_over")) == 1


@pytest.mark.parametrize(
    "line", [HANNA, f"2. {HANNA}", f"{HANNA} (МБ-21):", f"Варіант 3, {HANNA}", f"Виконала {HANNA}", "hanna@example.com"]
)
def test_a_second_student_in_one_file(line):
    read = read_text(f"Студент: {IVAN}\n{M_A}\n\n{line}\nI.R_Ay = 6")
    assert read[:2] == ({"ivan 1 I.M_A": 5, "hanna 1 I.R_Ay": 6}, [])


@pytest.mark.parametrize(
    "line", ["Сторонній Петро Петрович", "Сторонній П.", "John Smith", "Петренко", f"А тепер те, що дала {HANNA} вчора"]
)
def test_answers_under_an_unknown_name_never_go_to_the_student_before(line):
    assert read_text(f"Студент: {IVAN}\n{M_A}\n{line}\nI.R_Ay = 6")[:2] == ({"ivan 1 I.M_A": 5}, ["stranger"])


def test_a_name_before_an_answer_on_its_line():
    read = read_text(f"{IVAN}: I.M_A = 5\n{HANNA}: I.M_A = 6")
    assert read[:2] == ({"ivan 1 I.M_A": 5, "hanna 1 I.M_A": 6}, [])


def test_answers_before_the_first_name_stay_the_senders():
    read = read_text(f"{M_A}\nСтудент: {HANNA}\nI.R_Ay = 6", "ivan")
    assert read.answers == {"ivan 1 I.M_A": 5, "hanna 1 I.R_Ay": 6}


def test_names_under_their_answers():
    assert read_text(f"{M_A}\nВиконав:\n{IVAN}")[:2] == ({"ivan 1 I.M_A": 5}, [])
    with pytest.raises(NoticeError) as raised:
        read_text(f"{M_A}\nВиконав: {IVAN}\nI.R_Ay = 6\nВиконала: {HANNA}")
    assert (raised.value.notice.kind, raised.value.notice.candidates) == ("names_unclear", (IVAN, HANNA))


@pytest.mark.parametrize(
    ("heading", "kind"),
    [
        ("Балка III", "unknown_part"),
        ("Балка 3:", "unknown_part"),
        ("Задача 7", "unknown_task"),
        ("Задача ІІ", "unknown_task"),
        ("tdatu/torsion", "unknown_task"),
        ("Згин", "ambiguous_quantity"),
    ],
)
def test_an_unknown_heading_ends_the_one_before(heading, kind):
    read = read_text(f"Задача 1\nБалка I\nM_A = 5\n{heading}\nR_Ay = 6", "ivan")
    assert read[:2] == ({"ivan 1 I.M_A": 5}, [kind])


@pytest.mark.parametrize(
    "heading", ["Балка 2", "Балка №2.", "Друга балка", "Beam 2", "Розглянемо балку II.", "Задача 1 (балка 2)"]
)
def test_a_part_by_its_number(heading):
    read = read_text(f"Задача 1\nБалка 1\nR_Ay = 5\n{heading}\nR_Ay = 6", "ivan")
    assert read[:2] == ({"ivan 1 I.R_Ay": 5, "ivan 1 II.R_Ay": 6}, [])


@pytest.mark.parametrize(
    "lines",
    [
        "1. K\n2. а",
        "1) K\n2) A",
        "Запитання 1: K\nЗапитання 2: A",
        "Питання №1 — К\nQuestion 2. A",
        "Тест: 1-K, 2-A",
        "1 K\n2;A",
        "№\tВідповідь\n1\tK\n2\tA",
        "Запитання;Відповідь\n1;K\n2;A",
        "1;2;3;4\nK;A;;",
    ],
)
def test_a_self_test(lines):
    assert read_text(lines, "ivan")[:2] == ({"ivan 3 test1": 3, "ivan 3 test2": 1}, [])


def test_a_document_with_tables_and_lines_among_its_prose():
    rows = [f"Виконав: {IVAN}", *["Розглянемо рівновагу."] * 40, "Задача 1", "Балка 1"]
    rows += [["Величина", "Значення", "Од. вим."], ["Вертикальна реакція опори A, R_Ay", "1", "кН"], "M_A = 2 кН·м"]
    rows += ["Балка 2", ["R_Ay, кН", "R_By, Н"], ["3", "4000"], "Задача 2. Згин балок"]
    rows += [["Величина", "Балка I", "Балка II"], ["M_1R", "5", "6"], "Балка II", ["R_Ay", "7"], "R_By = 8"]
    names = ("1 I.R_Ay", "1 I.M_A", "1 II.R_Ay", "1 II.R_By", "2 I.M_1R", "2 II.M_1R", "2 II.R_Ay", "2 II.R_By")
    assert read_document(rows)[:2] == ({f"ivan {name}": n for n, name in enumerate(names, start=1)}, [])


def test_many_doubtful_lines_are_pooled():
    read = read_text(M_A + "".join(f"\nщось дорівнює {n},5" for n in range(30)), "ivan")
    assert read.listed == ["not_an_answer"] * 10 + ["more_not_answers"]


@pytest.mark.parametrize("read", [read_text, read_yaml])
def test_a_file_with_no_answers(read):
    with pytest.raises(NoticeError) as raised:
        read("Див. фото")
    assert raised.value.notice.kind == "no_answers"


def test_a_stamp_in_text_or_yaml_comes_before_the_answers():
    for read in (read_text(f"mechbank/1 ab12\n{M_A}", "ivan"), read_yaml("I.M_A: 5\nform: mechbank/1 ab12", "ivan")):
        assert ([read.found[0].text], len(read.found)) == (["mechbank/1 ab12"], 2)


@pytest.mark.parametrize(
    ("text", "answers", "listed"),
    [
        (f"Виконала: {HANNA}\nreactions:\n  Балка 2: {{R_Ay: 5}}", {"hanna 1 II.R_Ay": 5}, []),
        ("reactions:\n  2:\n    R_Ay: 5", {"ivan 1 II.R_Ay": 5}, []),
        ("тест: {1: K, 2: A}", {"ivan 3 test1": 3, "ivan 3 test2": 1}, []),
        (f"student: {IVAN}\n{HANNA}:\n  I.M_A: 5", {"hanna 1 I.M_A": 5}, []),
        (f"student: {IVAN}\nstudents:\n- {{name: John Smith, I.M_A: 5}}", {}, ["stranger"]),
        ("reactions:\n  Балка III: {R_By: 5}", {}, ["unknown_part"]),
        ("reactions:\n\tI.M_A: 5\ntorsion:\n\tI.R_Ay: 6", {"ivan 1 I.M_A": 5}, ["unknown_task"]),
    ],
)
def test_yaml(text, answers, listed):
    assert read_yaml(text, "ivan")[:2] == (answers, listed)
