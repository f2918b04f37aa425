"""Class lists as dean's offices, Canvas and teachers make them. All the people are invented."""

import pytest
import xlsxwriter

from mechbank.inputs.files import decode
from mechbank.inputs.notices import NoticeError
from mechbank.inputs.roster import Student, read_class_list
from tests.grading.classroom import workbook, write
from tests.inputs.documents import word

IVAN, HANNA = "Іваненко Іван Ілліч", "Зразок Ганна Йосипівна"
MARIANA, ANDRII = "Лук’янчук Мар’яна Євгенівна", "Київський Андрій Юрійович"
NUMBERED = f"№;ПІБ\n1;{IVAN}\n2;{HANNA}\n"
PLAIN = f"ПІБ\n{IVAN}\n{HANNA}\n"
TWO_GROUPS = [(IVAN, "МБ-21"), (HANNA, "МБ-21"), (MARIANA, "МБ-22"), (ANDRII, "МБ-22")]


def rows_of(text):
    return [line.split(";") for line in text.splitlines()]


@pytest.fixture(params=["csv", "xlsx"])
def read(request, tmp_path):
    def read(text):
        if request.param == "csv":
            return read_class_list(write(tmp_path / "r.csv", text, "cp1251"))
        return read_class_list(workbook(tmp_path / "r.xlsx", one=rows_of(text)))

    return read


def read_book(tmp_path, **sheets):
    return read_class_list(workbook(tmp_path / "r.xlsx", **{name: rows_of(text) for name, text in sheets.items()}))


def ids(roster):
    return [student.id for student in roster.students]


def groups(roster):
    return [(student.name, student.group) for student in roster.students]


def problems(roster):
    return [found.kind.removeprefix("roster_") for found in roster.notices if found.is_problem]


@pytest.mark.parametrize(
    "header",
    [
        "№;Прізвище, ім'я, по батькові",
        "№ з/п;П.І.Б. студентів",
        "N;П. І. П.",
        ";Прізвище та ініціали здобувача вищої освіти",
        "№;Студент (ПІБ)",
        "№ п/п;ФИО",
        "Номер;Прізвище І.Б.",
        "№;Прізвище, ім'я\nз/п;по батькові",
        "№;Дані студента\n;ПІБ",
        "№;ПІБ\n1;2",
        "Студенти\nМеханічний факультет\n№;ПІБ",
        "Прізвища подано за абеткою\nВикладач (ПІБ);Вигаданий П.П.\n№;ПІБ",
        "Список студентів (ПІБ)\n\n№;ПІБ",
    ],
)
def test_a_header_is_worded_freely(read, header):
    roster = read(f"{header}\n1;{IVAN}\n2;{HANNA}\n")
    assert (ids(roster), problems(roster)) == ([IVAN, HANNA], [])


@pytest.mark.parametrize(
    "header",
    [
        "№;ПІБ;;;Корпоративний e-mail;№ зал. книжки",
        "№;Студент;;;Контакти;Номер\n;Прізвище;Ім'я;По батькові;Email;залікової книжки",
        "Номер;Прізвище студента;Ім'я студента;По-батькові;Ел. адреса;Залікова книжка",
    ],
)
def test_a_name_in_three_cells(read, header):
    roster = read(f"{header}\n1;Іваненко;Іван;Ілліч;i@example.com;21001\n")
    assert (roster.students, problems(roster)) == ([Student(IVAN, "i@example.com", "21001")], [])


@pytest.mark.parametrize("above", [NUMBERED, PLAIN])
@pytest.mark.parametrize(
    "footer",
    [
        "Декан факультету",
        "Декан Факультету",
        "ДЕКАН ФАКУЛЬТЕТУ",
        "Декан факультету Вигаданий Петро Петрович",
        "Заст. декана ______ П.П. Вигаданий",
        "Староста Зразок Г.Й.",
        "Всього: 2 студенти",
        "Усього у групі МБ-21: 2",
        "Примітка: список станом на 01.09",
        "М.П.",
        "(підпис) (прізвище та ініціали)",
    ],
)
def test_a_footer_is_passed_over(tmp_path, above, footer):
    roster = read_class_list(write(tmp_path / "r.csv", above + ";" * (";" in above) + footer))
    assert (ids(roster), problems(roster)) == ([IVAN, HANNA], [])
    assert [found.read for found in roster.notices] == [footer]


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("Декан;Вигаданий Петро Петрович", []),
        ("3;Декан факультету", []),
        ("3;Декан П.П. Вигаданий", []),
        ("3;\n4;-", []),
        ("3;резерв", []),
        (";Декан факультету\n;Вигаданий П.П.", ["name_apart"]),
        ("\n;Вигаданий П.П.", ["name_apart"]),
        (";Звірено з базою", ["not_a_name"]),
        (f"{MARIANA};", ["row_unnamed"]),
    ],
)
def test_other_rows_under_a_list_give_no_student(read, rows, told):
    roster = read(NUMBERED + rows)
    assert (ids(roster), problems(roster)) == ([IVAN, HANNA], told)


def test_a_surname_may_be_a_post_and_a_name_may_bear_a_remark(read):
    roster = read(f"ПІБ\n1. Староста Олег\nГолова Ніна\n3) {IVAN} (староста)\n{HANNA}*")
    assert (ids(roster), problems(roster)) == (["Староста Олег", "Голова Ніна", IVAN, HANNA], [])


@pytest.mark.parametrize(
    "heading",
    [
        ";Група {}",
        "Група {};",
        "{};",
        ";{}",
        "Група:;{}",
        ";гр. {} (куратор Вигаданий П.П.)",
        "\nСписок студентів групи {}\n№;ПІБ",
        ";2 курс, група {}",
    ],
)
def test_a_group_row_heads_those_below_it(read, heading):
    first, second = heading.format("МБ-21"), heading.format("МБ-22")
    roster = read(f"№;ПІБ\n{first}\n1;{IVAN}\n2;{HANNA}\n;Всього: 2\n{second}\n1;{MARIANA}\n2;{ANDRII}")
    assert (groups(roster), problems(roster)) == (TWO_GROUPS, [])


@pytest.mark.parametrize(("heading", "told"), [("Другі механіки", ["not_a_name"]), ("Заочне відділення", [])])
def test_another_heading_ends_the_group_before_it(read, heading, told):
    roster = read(f"ПІБ\nГрупа МБ-21\n{IVAN}\n{HANNA}\n{heading}\n{MARIANA}")
    assert (groups(roster)[1:], problems(roster)) == ([(HANNA, "МБ-21"), (MARIANA, "")], told)


def test_an_examination_sheet(read):
    roster = read(
        "ЗАТВЕРДЖУЮ\nДекан;Вигаданий П.П.\nКурс;2;Група;МБ-21\n"
        "№;ПІБ;№ залікової книжки;Оцінка;;Підпис викладача\n;;;бали;ECTS;\n1;2;3;4;5;6\n"
        f"1;{IVAN};МБ-21/01;90;A;\n2;{HANNA};МБ-21/02\n\n"
        "Декан факультету;;______;Вигаданий П.П.\n;;(підпис);(прізвище та ініціали)\n"
        "Всього оцінок;Сума балів;Оцінка ECTS\n;90-100;A\n;82-89;B"
    )
    assert (groups(roster), problems(roster)) == (TWO_GROUPS[:2], [])


def test_a_tally_is_no_student_and_an_odd_name_is_doubted(read):
    roster = read(f"ПІБ;Шифр\n{IVAN};21001\n{HANNA};21002\n{ANDRII};21003\nВигаданий П.П.;\nЧоловіків;2")
    assert (ids(roster)[3:], problems(roster)) == (["Вигаданий П.П."], ["not_a_name", "odd_name"])


def test_a_title_or_a_translation_does_not_take_the_names_place(read):
    roster = read(f"№;ПІБ;Прізвище англ.\n1;{IVAN};Ivanenko\nСтуденти;;\n2;{HANNA};Zrazok")
    assert ids(roster) == [IVAN, HANNA]


@pytest.mark.parametrize("second", ["ПІБ", "Прізвище та ім'я"])
def test_lists_side_by_side(read, second):
    roster = read(f"Група МБ-21;;;Група МБ-22;\n№;ПІБ;;№;{second}\n1;{IVAN};;1;{MARIANA}\n2;{HANNA};;2;{ANDRII}")
    assert (groups(roster), problems(roster)) == (TWO_GROUPS, [])


def test_a_second_list_may_have_other_columns(read):
    roster = read(f"{NUMBERED}\nEmail;№;Прізвище та ім'я\nm@example.com;1;{MARIANA}")
    assert (ids(roster), problems(roster)) == ([IVAN, HANNA, "m@example.com"], [])


def test_a_dash_is_no_number_and_no_email(read):
    roster = read(f"ПІБ;Шифр;Email\n{IVAN};21001;-\n{HANNA};—;немає\n{MARIANA};б/н;\n{ANDRII};-;")
    assert (ids(roster), problems(roster)) == (["21001", HANNA, MARIANA, ANDRII], [])


@pytest.mark.parametrize("number", ["21 037", "21,037", "21037,00"])
def test_a_number_is_read_however_a_spreadsheet_shows_it(read, number):
    assert ids(read(f"ПІБ;Шифр\n{IVAN};{number}")) == ["21037"]


def test_someone_who_has_left_gets_a_variant_and_a_warning(read):
    roster = read(f"ПІБ;Примітка\n{IVAN};староста\n{HANNA};академвідпустка\nВідраховані:;\n{MARIANA};")
    assert ids(roster) == [IVAN, HANNA, MARIANA]
    assert [found.student for found in roster.notices if found.is_problem] == [HANNA, MARIANA]


def test_sheets_are_groups_and_their_counters_are_no_numbers(tmp_path):
    sheets = {"МБ-21": f"Номер;ПІБ\n1;{IVAN}\n2;{HANNA}", "МБ-22": f"Номер;П.І.Б.\n1;{MARIANA}\n2;{ANDRII}"}
    roster = read_book(tmp_path, **sheets, Аркуш3="")
    assert (groups(roster), problems(roster)) == (TWO_GROUPS, [])
    assert ids(roster) == [IVAN, HANNA, MARIANA, ANDRII]


def test_a_sheet_of_people_with_no_header_is_a_problem(tmp_path):
    roster = read_book(tmp_path, a=PLAIN, b=f"1;{MARIANA}", c="1;Київський;Андрій", d="Розклад занять\nпонеділок;8:30")
    assert problems(roster) == ["sheet_headless", "sheet_headless"]
    assert roster.notices[-1].kind == "roster_sheet_no_list"


@pytest.mark.parametrize(
    "text",
    [
        f"Група МБ-21\n1. {IVAN}\n2. {HANNA}\n\nГрупа МБ-22\n1) {MARIANA}\n2) {ANDRII}",
        f"МБ-21;МБ-22\n{IVAN};{MARIANA}\n{HANNA};{ANDRII}",
        f"Група МБ-21;;Група МБ-22\n1;{IVAN};1;{MARIANA}\n2;{HANNA};2;{ANDRII}",
        f"{IVAN};МБ-21\n{HANNA};МБ-21\n{MARIANA};МБ-22\n{ANDRII};МБ-22",
        f"sep=;\nПІБ;Група\n{IVAN};МБ-21\n{HANNA};МБ-21\n{MARIANA};МБ-22\n{ANDRII};МБ-22",
    ],
)
def test_groups_with_no_header(read, text):
    roster = read(text)
    assert (groups(roster), problems(roster)) == (TWO_GROUPS, [])


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (f"{IVAN}\n{HANNA}", [IVAN, HANNA]),
        (f"Список\n1;Голова Іван Ілліч\n2;{IVAN}\n3;{HANNA}\n;Декан П. Вчитель", ["Голова Іван Ілліч", IVAN, HANNA]),
        ("Лі Вей\n\nЗразок Ганна\nТестенко Олег", ["Лі Вей", "Зразок Ганна", "Тестенко Олег"]),
        ("1;Іваненко;Іван;Ілліч\n2;Зразок;Ганна;Йосипівна", [IVAN, HANNA]),
        (f"{IVAN};i@example.com\n{HANNA};h@example.com", ["i@example.com", "h@example.com"]),
    ],
)
def test_a_bare_column_of_names(read, text, found):
    roster = read(text)
    assert (ids(roster), problems(roster)) == (found, [])


@pytest.mark.parametrize("text", [f"{IVAN};{MARIANA}\n{HANNA};{MARIANA}", "Опір Матеріалів\nДеталі Машин"])
def test_with_no_header_it_must_be_plain_who_the_students_are(read, text):
    with pytest.raises(NoticeError) as raised:
        read(text)
    assert raised.value.notice.kind == "roster_no_header"


def test_a_groups_sheet_needs_no_header_of_its_own(tmp_path):
    roster = read_book(tmp_path, **{"МБ-21": NUMBERED, "МБ-22": f"1;{MARIANA}\n2;{ANDRII}"})
    assert (groups(roster), problems(roster)) == (TWO_GROUPS, [])


def test_a_list_in_word(tmp_path):
    data = word("Список групи МБ-21", rows_of(NUMBERED), "Декан факультету П. Вчитель")
    roster = read_class_list(write(tmp_path / "r.docx", data))
    assert (groups(roster), problems(roster)) == (TWO_GROUPS[:2], [])


@pytest.mark.parametrize(
    "rows",
    [
        f";Бали;100\n1;{IVAN}\n2;{HANNA}\n;Присутніх;2\n;Тема заняття;Ферми",
        f";Державне замовлення\n1;{IVAN}\n;За кошти юридичних осіб\n2;{HANNA}",
        f"1;{IVAN} *\n2;{HANNA} (б)\n;* вільне відвідування",
    ],
)
def test_the_usual_notes_of_a_register_warn_nobody(read, rows):
    roster = read(f"№;ПІБ;1.09\n{rows}")
    assert (ids(roster), problems(roster)) == ([IVAN, HANNA], [])


def test_names_after_a_gap_are_late_students_unless_they_are_signatures(read):
    start = f"{NUMBERED}3;Тестенко Олег Петрович\n\n"
    late, signed = read(f"{start};{MARIANA}\n;{ANDRII}"), read(f"{start};Вчитель П.П.\n;Макет Р.Р.")
    assert (ids(late)[3:], problems(late)) == ([MARIANA, ANDRII], [])
    assert (ids(signed)[3:], problems(signed)) == ([], ["name_apart", "name_apart"])


def test_the_same_people_on_two_sheets_are_listed_once(tmp_path):
    roster = read_book(tmp_path, marks=PLAIN, books=f"ПІБ;Шифр\n{HANNA};21002\n{IVAN};21001")
    assert (ids(roster), problems(roster)) == (["21001", "21002"], [])


def test_namesakes_of_two_groups_are_not_taken_for_one(tmp_path):
    with pytest.raises(NoticeError, match="already stands in"):
        read_book(tmp_path, **{"МБ-21": PLAIN, "МБ-22": PLAIN})


def test_what_a_workbook_hides_strikes_out_and_pads(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "r.xlsx") as book:
        sheet, old = book.add_worksheet(), book.add_worksheet()
        sheet.write_column("A1", ["ПІБ", IVAN, HANNA])
        sheet.write("A4", MARIANA, book.add_format({"font_strikeout": True}))
        sheet.write_column("B1", ["Шифр", 4512, 4513, 4514], book.add_format({"num_format": "000000"}))
        sheet.set_row(2, options={"hidden": True})
        old.write_column("A1", ["ПІБ", ANDRII])
        old.hide()
    roster = read_class_list(tmp_path / "r.xlsx")
    assert ids(roster) == ["004512", "004513", "004514"]
    assert problems(roster) == ["sheet_hidden", "row_hidden", "name_struck"]


def test_a_canvas_gradebook(tmp_path):
    text = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (17),Current Score\n"
        ",,,,,Manual Posting,\n"
        "    Points Possible,,,,,10.00,(read only)\n"
        '"Sample, Ann",501,A17,ann@example.com,ME 201,,\n'
        '"de Model, Bob",502,A18,bmodel,ME 201,9,90\n'
        '"Student, Test",777,,5f1c0e7a,ME 201,,\n'
    )
    roster = read_class_list(write(tmp_path / "r.csv", text))
    assert roster.students == [
        Student("Sample, Ann", "ann@example.com", "501", "ME 201"),
        Student("de Model, Bob", "", "502", "ME 201"),
    ]
    assert problems(roster) == []


@pytest.mark.parametrize("encoding", ["cp866", "cp1251"])
@pytest.mark.parametrize("text", ["Name\nЗразок Ганна\nШевчук Євген\n", "ФИО\nЗРАЗОК ГАННА\n", "R_A = 12 кН · м, сила"])
def test_ms_dos_text_is_told_from_windows_text(text, encoding):
    assert decode(text.encode(encoding), "r.csv") == text


def test_ukrainian_ms_dos_text():
    assert decode(ANDRII.encode("cp1125"), "r.csv") == ANDRII


@pytest.mark.parametrize("text", ["R = 12\xa0500\xa0кН — «так», №\xa01…", "1\xa0000\xa0000; 2\xa0000 – ні"])
def test_windows_punctuation_is_not_taken_for_ms_dos(text):
    assert decode(text.encode("cp1251"), "r.csv") == text


def test_letters_lost_in_saving_are_a_problem(tmp_path):
    roster = read_class_list(write(tmp_path / "r.csv", f"ПІБ\n{IVAN}\n{HANNA}".encode("cp866", "replace")))
    assert problems(roster) == ["letters_lost", "letters_lost"]


def test_initials_on_another_sheet_are_the_same_people(tmp_path):
    roster = read_book(tmp_path, marks="ПІБ\nІваненко І.І.\nЗразок Г. Й.", names=f"ПІБ\n{IVAN}\n{HANNA}")
    assert (ids(roster), problems(roster)) == ([IVAN, HANNA], [])


def test_initials_that_fit_two_people_give_neither_their_number(tmp_path):
    roster = read_book(tmp_path, names=f"ПІБ\n{IVAN}\nІваненко Ігор Ілліч", books="ПІБ;Шифр\nІваненко І.І.;21001")
    assert ids(roster) == [IVAN, "Іваненко Ігор Ілліч", "21001"]


@pytest.mark.parametrize("remark", ["Організатор", "забрала документи"])
def test_someone_who_is_no_student_by_their_own_row(read, remark):
    assert problems(read(f"ПІБ;Примітка\n{IVAN};\n{HANNA};{remark}")) == ["student_gone"]


def test_googles_headers(read):
    assert ids(read("First Name [Required];Last Name [Required]\nГанна;Зразок")) == ["Зразок Ганна"]
