"""An invented class with an issued assignment, for the tests of reading and handing back."""

import csv
import io
import zipfile

import xlsxwriter

from tests.support import DATA, PARTICIPANTS, run, run_json

MOODLE = DATA / "moodle"
IVAN, NAMESAKE, MARIANA, LUKIAN, HANNA, YURII = (f"student{n}@example.com" for n in range(1, 7))

# By hand: R_A = F = 12.5 kN and M_A = -F*L = -25 kN*m, which is what Moodle's sample downloads answer.
CANTILEVER = """
title: {uk: Консоль, en: Cantilever}
givens: {F: {unit: kN, draw: [12.5]}, L: {unit: m, draw: [2]}}
steps:
  - {name: R_A, unit: kN, formula: F}
  - {name: M_A, unit: kN*m, formula: -F*L}
"""


def issue_cantilever(folder, roster=PARTICIPANTS, *options):
    (folder / "cantilever.yaml").write_text(CANTILEVER, encoding="utf-8")
    skip = ("--skip", "teacher@example.com") if roster == PARTICIPANTS else ()
    # Everyone gets the same variant, and `issue` warns of that.
    run("issue", roster, "--task", folder / "cantilever.yaml", "-o", folder / "hw", *skip, *options, status=1)
    return folder / "hw"


def write(path, content, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm", "strings_to_formulas": False}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def graded(homework, *arguments, status=0):
    """The verdicts of those who answered, by student, and the problems."""
    marks = run_json("grade", homework, *arguments, "-o", homework.parent / "marks.csv", status=status)
    verdicts = {own["student"]: [answer["verdict"] for answer in own["answers"]] for own in marks["students"]}
    return {student: own for student, own in verdicts.items() if set(own) - {"blank"}}, marks["problems"]
