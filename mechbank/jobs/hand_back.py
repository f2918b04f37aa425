"""Writing a class's results: for the teacher, for the students and for Moodle."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from mechbank.exporters.mark_tables import detail_rows, summary_rows
from mechbank.exporters.moodle_uploads import Delivery, feedback_zip, gradebook_rows, worksheet_rows
from mechbank.exporters.results.feedback import feedback
from mechbank.exporters.results.feedback_page import feedback_page
from mechbank.exporters.results.feedback_pdf import feedback_pdf
from mechbank.exporters.results.report import report
from mechbank.exporters.saving import file_stem, refuse_to_replace, remove, save, sole_writer, staged
from mechbank.exporters.spreadsheets import Rows, csv_bytes, xlsx_bytes
from mechbank.grading.results import Results
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.outputs import require_folder, spare_others_work
from mechbank.jobs.report import Progress, Report, silent

FeedbackFormat = Literal["html", "pdf", "none"]
LARGE_CLASS = 500
"""Above this, students' feedback is written only when it is asked for."""

_FEEDBACK = "feedback"
_OTHER_FILES = (".pdf", ".html", ".json", ".txt", ".xls", ".ods", ".docx", ".zip")
_GRADEBOOK, _WORKSHEET, _ZIP = "moodle-gradebook.csv", "moodle-worksheet.csv", "moodle-feedback.zip"


def hand_back(
    results: Results,
    output: str | Path,
    *,
    solutions: bool = False,
    feedback_as: FeedbackFormat | None = None,
    inputs: Sequence[Path] = (),
    progress: Progress = silent,
) -> Report:
    """`output` is a folder for everything, or a .csv or .xlsx file for the marks alone."""
    output, is_large = Path(output), len(results.students) > LARGE_CLASS
    refuse_to_replace(output, filter(Path.is_file, inputs))
    spare_others_work(output, inputs)
    if output.suffix.lower() in (".csv", ".xlsx"):
        if solutions or feedback_as in ("html", "pdf"):
            raise MechbankError("feedback and solutions need a folder as the output, and this is a file", str(output))
        is_csv = output.suffix.lower() == ".csv"
        return Report((save(output, csv_bytes(summary_rows(results)) if is_csv else _workbook(results)),))

    if output.suffix.lower() in _OTHER_FILES and not output.is_dir():
        raise MechbankError("-o takes a folder for all the results, or a .csv or .xlsx file for the marks", str(output))
    require_folder(output)
    kind = feedback_as or ("none" if is_large and not solutions else "html")
    stems = [file_stem(marks.homework.sheet) for marks in results.students]
    # What an earlier run left would disagree with these marks, and may hold solutions that are no longer released.
    earlier = [output / name for name in (_GRADEBOOK, _WORKSHEET, _ZIP)]
    if (output / _FEEDBACK).is_dir():
        earlier += [output / _FEEDBACK / f"{stem}.{suffix}" for stem in stems for suffix in ("html", "pdf")]
    names = []
    with sole_writer(output):
        with _sparing_the_collector(), staged(output, last="marks.csv") as draft:
            for name, data in (*_tables(results), *_feedback(results, stems, kind, solutions, progress)):
                names.append(name)
                save(draft / name, data)
            for path in (*earlier, *(output / name for name in names)):
                refuse_to_replace(path, inputs)
        for path in set(earlier) - {output / name for name in names}:
            remove(path)
    written = tuple(dict.fromkeys(output / Path(name).parts[0] for name in names))
    return Report(written, notes=tuple(_notes(results, names, kind == "none" and not feedback_as, solutions)))


@contextmanager
def _sparing_the_collector() -> Iterator[None]:
    """The solved tasks and the marks are no garbage, and searching them for it takes a tenth of the writing's time."""
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


def _workbook(results: Results) -> bytes:
    sheets: dict[str, Rows] = {"marks": summary_rows(results)}
    if len(results.students) <= LARGE_CLASS:
        sheets["details"] = detail_rows(results)
    problems = [[str(notice), notice.student, notice.id] for notice in results.notices if notice.is_problem]
    sheets["problems"] = [["problem", "student", "id"], *problems]
    if passed_over := [[str(notice), notice.student] for notice in results.notices if not notice.is_problem]:
        sheets["passed over"] = [["what", "student"], *passed_over]
    return xlsx_bytes(sheets)


def _tables(results: Results) -> Iterator[tuple[str, bytes]]:
    yield "report.html", report(results)
    yield "marks.xlsx", _workbook(results)
    yield "marks.csv", csv_bytes(summary_rows(results))
    yield "details.csv", csv_bytes(detail_rows(results))
    if rows := gradebook_rows(results):
        yield _GRADEBOOK, csv_bytes(rows)
    if results.worksheet_grades:
        yield _WORKSHEET, csv_bytes(worksheet_rows(results))


def _feedback(
    results: Results, stems: Sequence[str], kind: FeedbackFormat, solutions: bool, progress: Progress
) -> Iterator[tuple[str, bytes]]:
    deliveries = []
    for done, (marks, stem) in enumerate(zip(results.students, stems, strict=True)):
        student = marks.homework.student
        # One who has handed in nothing may still do so, and so gets no solution.
        if kind == "none" or not marks.handed_in:
            continue
        if kind == "pdf" or solutions:
            progress("Feedback", done, len(stems))
        content = feedback(marks, results, solutions)
        data = feedback_pdf(content) if kind == "pdf" else feedback_page(content)
        yield f"{_FEEDBACK}/{stem}.{kind}", data
        # Where Moodle keeps another grade, this feedback would contradict it.
        if student.id in (results.worksheet_grades if results.worksheet else results.participants):
            deliveries.append(Delivery(student.name, results.participants[student.id], f"feedback.{kind}", data))
    if deliveries:
        yield _ZIP, feedback_zip(deliveries)


def _notes(results: Results, names: Sequence[str], left_out: bool, solutions: bool) -> Iterator[str]:
    if not any(marks.handed_in for marks in results.students):
        yield "No answers were found. If you typed them in, save the file and run this again."
    yield "Open report.html first; it holds the answers, so keep it from students."
    if left_out:
        yield f"With over {LARGE_CLASS} students, feedback is written only with --feedback html or pdf."
    elif any(name.startswith(_FEEDBACK) for name in names):
        yield "The feedback " + (
            "holds the worked solutions." if solutions else "holds no answers; --solutions adds them."
        )
    unmatched = sum(marks.handed_in for marks in results.students) - len(gradebook_rows(results)[1:])
    if _GRADEBOOK in names and unmatched:
        yield f"{_GRADEBOOK} leaves out {unmatched} student(s) who have no email or ID number in the roster."
    if _WORKSHEET in names:
        yield f"In the Moodle assignment, upload {' and then '.join(n for n in (_WORKSHEET, _ZIP) if n in names)}."
        yield "If Moodle skips some grades, the worksheet was out of date: download it afresh and grade again."
