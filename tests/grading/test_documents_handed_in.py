"""Which of a document's numbers are answers, and what the teacher is told of a file that gives none."""

import io

import pypdf
import pytest

from mechbank.generators.assignment_file import read_assignment
from mechbank.grading.sheets import Entry
from mechbank.grading.submissions import uploads
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.uploads import read_upload
from mechbank.inputs.archives import Upload
from mechbank.inputs.notices import Notice, NoticeError, notice_of
from tests.grading.classroom import CANTILEVER, graded, write, zipped
from tests.inputs.documents import PICTURE, bare_pdf, compound, pdf, word
from tests.support import run

ANN = "ann@example.com"
# Its given M_A is the cantilever's answer, and its statement has an equation for its own answer.
LEVER = """
title: {uk: Важіль, en: Lever}
text: {uk: "Візьміть $h = 2*b$.", en: "Take $h = 2*b$."}
givens: {M_A: {unit: kN*m, draw: [7]}, b: {unit: m, draw: [3]}}
steps: [{name: h, unit: m, formula: 2*b}]
"""
HEADER = ["Код", "Величина", "Відповідь", "Одиниця"]


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    tasks = [write(folder / "cantilever.yaml", CANTILEVER), write(folder / "lever.yaml", LEVER)]
    roster = write(folder / "roster.csv", f"name,email\nЗразок Ганна,{ANN}\n")
    run("issue", roster, "--task", *tasks, "--selftest", 3, "--seed", 1, "-o", folder / "hw")
    return folder / "hw"


@pytest.fixture(scope="module")
def read(homework):
    codes = Codes(read_assignment(homework).homework)

    def read(data, name="work.docx"):
        """The answers, the kinds of the problems, and the kinds of what was passed over."""
        found = list(read_upload(Upload(name, (name,), lambda: data), codes))
        told = [item if isinstance(item, Notice) else notice_of(item) for item in found if type(item) is not Entry]
        answers = [f"{item.quantity}={item.value.rstrip('.')}" for item in found if type(item) is Entry]
        return answers, [n.kind for n in told if n.is_problem], [n.kind for n in told if not n.is_problem]

    return read


def refusal(read, data, name):
    with pytest.raises(NoticeError) as caught:
        read(data, name)
    return caught.value.notice.kind


def test_a_report_gives_its_results_and_not_its_givens_or_working(read):
    report = word(
        *("Задача 1", "Дано:", "F = 12,5 кН", "L = 2 м", "Знайти:", "R_{A} = ?", "Розв’язання", "ΣM_{A} = 0"),
        *("R_{A} = F", "R_{A} = 25/2 =", "= 12,5 кН\t(1)", "M_{A} = 25 кН·м", "Відповідь:", "M_{A} = -25 кН·м"),
        *("Задача 2", "Дано: M_{A} = 7 кН·м; b = 3 м.", "h = 2b", "Отже, h = 6 м.", PICTURE),
    )
    answers, problems, passed = read(report)
    assert (answers, problems) == (["R_A=12,5 кН", "M_A=-25 кН·м", "h=6 м"], [])
    assert {"working_not_read", "pictures_not_read"} <= set(passed)


def test_a_given_with_the_name_of_another_tasks_answer_is_listed(read):
    assert read(word("На важіль діє момент M_{A} = 7 кН·м", "h = 6 м"))[:2] == (["h=6 м"], ["given_or_answer"])


def test_a_table_of_givens_is_no_table_of_answers(read):
    givens = [["Величина", "Значення"], ["M_{A}", "7"], ["b", "3"], ["h", "6"]]
    assert read(word(givens))[:2] == (["h=6"], ["given_or_answer"])


def test_a_slip_in_a_bare_list_is_still_reported(read):
    answers, problems, _ = read(word("R_A = 12,5", "Z_9 = 4"))
    assert answers == ["R_A=12,5"] and problems


def test_our_own_pages_give_no_answers(read, homework):
    assert refusal(read, (homework / "sheets" / "Зразок Ганна.pdf").read_bytes(), "a.pdf") == "blank_sheet"
    assert refusal(read, (homework / "print.pdf").read_bytes(), "a.pdf") == "blank_sheet"
    assert refusal(read, (homework / "teacher-key.pdf").read_bytes(), "a.pdf") == "own_key"


def test_answers_typed_into_the_sheets_table(homework, tmp_path):
    sheet = pypdf.PdfWriter(clone_from=homework / "sheets" / "Зразок Ганна.pdf")
    spots = {}
    sheet.pages[0].extract_text(visitor_text=lambda text, matrix, *_: spots.setdefault(text.strip(), matrix[4:]))
    typed = b"BT /F 9 Tf %f %f Td (12,5) Tj ET" % (spots["Відповідь"][0], spots["R_A"][1])
    sheet.pages[0].merge_page(pypdf.PdfReader(io.BytesIO(with_index(bare_pdf(typed)))).pages[0])
    sheet.write(tmp_path / "work.pdf")
    assert graded(homework, tmp_path / "work.pdf") == ({ANN: ["right", *["blank"] * 5]}, [])


def with_index(data):
    """pypdf rebuilds a file's index only where it finds a wrong one."""
    return data.replace(b"%%EOF", b"startxref\n1\n%%EOF")


def locked_pdf():
    file, data = pypdf.PdfWriter(), io.BytesIO()
    file.add_blank_page(99, 99)
    file.encrypt("secret")
    file.write(data)
    return data.getvalue()


@pytest.mark.parametrize(
    ("name", "make", "kind"),
    [
        ("a.jpg", bytes, "scan"),
        ("a.pdf", lambda: b"\xff\xd8\xff\xe0", "scan"),
        ("a.docx", lambda: word("Студент: Зразок Ганна", PICTURE), "scan"),
        ("a.pdf", lambda: bare_pdf(b"595 0 0 842 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"), "scan"),
        ("a.docx", lambda: word("Задача 2", "Дано: b = 3 м", "h = 2b"), "document_without_answers"),
        ("a.7z", bytes, "packed"),
        ("a.docx", lambda: b"Rar!\x1a\x07\0", "packed"),
        ("a.xlsx", lambda: zipped({"a.txt": "R_A = 1"}), "packed"),
        ("a.cdw", bytes, "other_format"),
        ("a.docx", lambda: compound("WordDocument", b""), "other_format"),
        ("a.doc", lambda: rb"{\rtf1 R_A = 1}", "other_format"),
        ("a.xlsx", lambda: compound("EncryptedPackage", b""), "password"),
        ("a.pdf", locked_pdf, "password"),
        ("a.pdf", lambda: b"%PDF-1.7 cut short", "damaged"),
        ("a.docx", bytes, "damaged"),
    ],
)
def test_why_a_file_gives_nothing(read, name, make, kind):
    assert refusal(read, make(), name) == kind


def test_a_file_is_known_by_its_content(homework, tmp_path):
    table = [HEADER, ["R_A", "Реакція", "1,25·10^{4}", "Н"]]
    write(tmp_path / "in" / f"{ANN}.zip", word(table))
    write(tmp_path / "in" / f"{ANN}.doc", pdf("Задача 1\n\nM#sub[A] = -25"))
    write(tmp_path / "in" / f"{ANN}.pdf", "h = 6")
    assert graded(homework, tmp_path / "in") == ({ANN: ["right"] * 3 + ["blank"] * 3}, [])


def test_a_fault_in_a_reader_costs_one_file(read, monkeypatch):
    monkeypatch.setattr(uploads, "grids_in", lambda *_: 1 / 0)
    assert refusal(read, b"R_A = 1", "a.txt") == "reader_failed"
