"""Rosters, archives, workbooks and YAML: what is read, and what is refused before it costs anything."""

import zipfile

import pytest
import xlsxwriter

from mechbank.inputs import archives, tables
from mechbank.inputs.archives import uploads_in
from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.inputs.fields import parse_yaml
from mechbank.inputs.roster import Student, read_class_list
from mechbank.inputs.web_text import page_rows
from mechbank.inputs.workbooks import read_sheets
from tests.grading.classroom import MOODLE, write, zipped


@pytest.mark.parametrize("name", ["participants.csv", "participants-uk.csv", "participants.xlsx"])
def test_moodles_participants(name):
    students = read_class_list(MOODLE / name).students
    assert len(students) == 7
    assert students[1] == Student("Вигаданець Лук’ян", "student4@example.com", group="МБ-21")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
def test_a_roster_under_a_title_that_is_itself_a_header(tmp_path, encoding):
    text = 'Студенти\r\n\r\n№;піб;Залікова книжка\r\n1; "Зразок  Мар’яна" ;="007"\r\n;;\r\n'
    roster = read_class_list(write(tmp_path / "r.csv", text, encoding))
    assert roster.students == [Student("Зразок Мар’яна", number="007")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name\nІван Тестенко\nТестенко Іван\n", "row 3: 'Тестенко Іван' already stands in"),
        ("name,email\nLee, Ann,ann@example.org\n", "row 2: more cells"),
        ('name,email\n"Ann,ann@example.org\nBob,bob@example.org\n', "row 2: a quotation mark"),
        ("name,email\nAnn,ann\n", "cell B2: 'ann' is not an email"),
        ("name,id\nAnn,1.04E+11\n", "cell B2: a spreadsheet has rounded"),
        ("name\nҐанна\n".encode() + b"Zo\xeb\n", "line 3: the file is UTF-8, but"),
        ("name,email\n", "no students"),
        ("Ann\nBob\n", "no header row"),
    ],
)
def test_a_doubtful_roster_is_refused_with_its_place(tmp_path, text, message):
    with pytest.raises(MechbankError, match=message):
        read_class_list(write(tmp_path / "r.csv", text))


def test_a_totals_row_is_no_student_and_whole_numbers_lose_their_decimals(tmp_path):
    roster = write(tmp_path / "r.csv", "name;id;variant\nЛіна Віт;417,0;12.00\nРазом:;;1", "cp1251")
    assert read_class_list(roster).students == [Student("Ліна Віт", number="417", variant="12")]


def test_a_name_merged_down_belongs_to_each_row(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet("one")
        sheet.merge_range("A1:A2", "Ann")
        sheet.write_column("B1", [1, 2.5])
    assert read_sheets((tmp_path / "t.xlsx").read_bytes(), "t") == {"one": [["Ann", "1"], ["Ann", "2.5"]]}


def test_a_cell_far_from_the_table_is_refused_before_the_sheet_is_built(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "name")
        sheet.write("XFD1048576", 1)
    with pytest.raises(LimitError, match="stray cells"):
        read_sheets((tmp_path / "t.xlsx").read_bytes(), "t")


def test_so_is_a_repeated_ods_cell():
    with zipfile.ZipFile(MOODLE / "responses-plain.ods") as source:
        members = {name: source.read(name) for name in source.namelist()}
    repeated = b'<table:table-row table:number-rows-repeated="9999999"'
    members["content.xml"] = members["content.xml"].replace(b"<table:table-row", repeated, 1)
    with pytest.raises(LimitError):
        read_sheets(zipped(members), "t")


def test_too_many_rows_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "MAX_ROWS", 2)
    with pytest.raises(LimitError, match="more than 2 rows"):
        read_class_list(write(tmp_path / "r.csv", "name\na\nb\n"))


def contents(path):
    found = {}
    for upload in uploads_in(path):
        try:
            found[upload.names[-1]] = upload.read()
        except MechbankError as error:
            found[upload.names[-1]] = error.cause
    return found


def test_a_zip_is_unpacked_only_within_the_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "MAX_MEMBER_BYTES", 1000)
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 2000)
    members = {"a": bytes(1001), "b.zip": zipped({"c.zip": zipped({"d": "1"})})}
    found = contents(write(tmp_path / "in.zip", zipped(members | dict.fromkeys("wxyz", bytes(1000)))))
    assert "unpacks to more" in found["a"] and "only 2 deep" in found["c.zip"] and "the rest" in found["in.zip"]
    assert found["w"] == bytes(1000) and "z" not in found


@pytest.mark.parametrize("encoding", ["cp866", "utf-8"])
def test_names_in_a_zip_that_does_not_state_their_encoding(tmp_path, encoding):
    name = "Тестенко.txt".encode(encoding)
    data = zipped({"x" * len(name): "1"}).replace(b"x" * len(name), name)
    assert contents(write(tmp_path / "in.zip", data)) == {"Тестенко.txt": b"1"}


@pytest.mark.parametrize(
    "text",
    [
        "[" * 100 + "]" * 100,
        "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(40)),
    ],
    ids=["nesting", "aliases"],
)
def test_yaml_past_the_limits_is_refused(text):
    with pytest.raises(LimitError):
        parse_yaml(text, "t.yaml")


def test_yaml_pasted_from_a_page():
    file = parse_yaml("a:\n\xa0\xa0kind:\xa0BEAM\n\xa0 text: 5\xa0kN\n\xa0 name: Q", "t")["a"]
    assert (file["kind"].one_of(["beam", "bar"]), file["text"].string()) == ("beam", "5\xa0kN")
    with pytest.raises(MechbankError):
        file["name"].one_of(["q"])


def test_yaml_builds_no_objects_and_guesses_no_types():
    assert parse_yaml("a: 010\nb: !!python/name:os.system no", "t").data == {"a": "010", "b": "no"}


def test_paragraphs_in_a_cell_do_not_run_into_one_number():
    html = "<table><tr><td><p>R</p></td><td><p>12</p><p>500</p></td></tr></table><script>x</script><pre>a\nb</pre>"
    assert page_rows(html) == [["R", "12 ; 500"], ["a"], ["b"]]
