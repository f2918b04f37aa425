"""Writing a class's results: for the teacher, for the students and for Moodle."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from operator import call
from pathlib import Path
from typing import Literal

from mechbank.exporters.mark_tables import detail_rows, headings, summary_rows
from mechbank.exporters.moodle_uploads import (
    Delivery,
    csv_parts,
    feedback_zips,
    gradebook_rows,
    is_part_of,
    named_parts,
    worksheet_rows,
)
from mechbank.exporters.results.feedback import feedback
from mechbank.exporters.results.feedback_page import feedback_page
from mechbank.exporters.results.feedback_pdf import feedback_pdf
from mechbank.exporters.results.report import report
from mechbank.exporters.saving import file_stem, refuse_to_replace, remove, save, sole_writer, staged
from mechbank.exporters.spreadsheets import Rows, csv_bytes, xlsx_bytes
from mechbank.grading.marks import StudentMarks
from mechbank.grading.results import Results
from mechbank.inputs.errors import MechbankError
from mechbank.jobs.moodle_steps import assignment_steps, gradebook_steps, too_large
from mechbank.jobs.outputs import require_folder, spare_others_work
from mechbank.jobs.report import Progress, Report, silent
from mechbank.language import say
from mechbank.language.teacher import teacher_language, tr, tr_count
from mechbank.processes.second_core import second_core, shared_map

FeedbackFormat = Literal["html", "pdf", "none"]
LARGE_CLASS = 500
"""Above this, students' feedback is written only when it is asked for."""

_FEEDBACK = "feedback"
_OTHER_FILES = (".pdf", ".html", ".json", ".txt", ".xls", ".ods", ".docx", ".zip")
_GRADEBOOK, _WORKSHEET, _ZIP = "moodle-gradebook.csv", "moodle-worksheet.csv", "moodle-feedback.zip"


@second_core(__name__)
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
            cause = tr("feedback and solutions need a folder as the output, and this is a file")
            raise MechbankError(cause, str(output))
        is_csv = output.suffix.lower() == ".csv"
        return Report((save(output, csv_bytes(summary_rows(results)) if is_csv else marks_workbook(results)),))

    if output.suffix.lower() in _OTHER_FILES and not output.is_dir():
        cause = tr("-o takes a folder for all the results, or a .csv or .xlsx file for the marks")
        raise MechbankError(cause, str(output))
    require_folder(output)
    kind = feedback_as or ("none" if is_large and not solutions else "html")
    stems = [file_stem(marks.homework.sheet) for marks in results.students]
    names, upload_sizes = [], {}
    with sole_writer(output):
        earlier = _left_by_earlier_runs(output, stems)
        with _sparing_the_collector(), staged(output, last="marks.csv") as draft:
            for name, data in _files(results, stems, kind, solutions, progress):
                names.append(name)
                if is_part_of(_ZIP, name):
                    upload_sizes[name] = len(data)
                save(draft / name, data)
            for path in (*earlier, *(output / name for name in names)):
                refuse_to_replace(path, inputs)
        for path in set(earlier) - {output / name for name in names}:
            remove(path)
    written = tuple(dict.fromkeys(output / Path(name).parts[0] for name in names))
    notes = *_notes(results, names, kind == "none" and not feedback_as, solutions), *_moodle_notes(results, names)
    return Report(written, tuple(too_large(upload_sizes)), notes)


def _left_by_earlier_runs(output: Path, stems: Sequence[str]) -> list[Path]:
    """These would disagree with the new marks, and may hold solutions that are no longer released."""
    uploads = (_GRADEBOOK, _WORKSHEET, _ZIP)
    earlier = [path for path in output.glob("moodle-*") if any(is_part_of(name, path.name) for name in uploads)]
    if (output / _FEEDBACK).is_dir():
        earlier += [output / _FEEDBACK / f"{stem}.{suffix}" for stem in stems for suffix in ("html", "pdf")]
    return earlier


@contextmanager
def _sparing_the_collector() -> Iterator[None]:
    """The solved tasks and the marks are no garbage, and searching them for it takes a tenth of the writing's time."""
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


def marks_workbook(results: Results) -> bytes:
    lang = teacher_language()
    sheets: dict[str, Rows] = {"marks": summary_rows(results, lang)}
    if len(results.students) <= LARGE_CLASS:
        sheets["details"] = detail_rows(results, lang)
    problems = [[str(notice), notice.student, notice.id] for notice in results.notices if notice.is_problem]
    sheets["problems"] = [headings("problem", "student", "id", lang=lang), *problems]
    if passed_over := [[str(notice), notice.student] for notice in results.notices if not notice.is_problem]:
        sheets["passed_over"] = [headings("what", "student", lang=lang), *passed_over]
    return xlsx_bytes({say(f"marks_sheet_{name}", lang): rows for name, rows in sheets.items()})


def _files(
    results: Results, stems: Sequence[str], kind: FeedbackFormat, solutions: bool, progress: Progress
) -> Iterator[tuple[str, bytes]]:
    # One who has handed in nothing may still do so, and so gets no solution.
    readers = {stem: marks for marks, stem in zip(results.students, stems, strict=True) if marks.handed_in}
    if kind == "none":
        readers = {}
    work = [partial(report, results), partial(marks_workbook, results)]
    work += [partial(_feedback_file, marks, results, kind, solutions) for marks in readers.values()]
    # Without feedback, sending a large class to the helper would cost more than it saves.
    made = shared_map(call, work) if readers else map(call, work)
    yield "report.html", next(made)
    yield "marks.xlsx", next(made)
    yield from _tables(results)

    deliveries = []
    for done, ((stem, marks), data) in enumerate(zip(readers.items(), made, strict=True)):
        if kind == "pdf" or solutions:
            progress(tr("Feedback"), done, len(readers))
        yield f"{_FEEDBACK}/{stem}.{kind}", data
        student = marks.homework.student
        # Where Moodle keeps another grade, this feedback would contradict it.
        if student.id in (results.worksheet_grades if results.worksheet else results.participants):
            deliveries.append(Delivery(student.name, results.participants[student.id], f"feedback.{kind}", data))
    yield from named_parts(_ZIP, feedback_zips(deliveries)).items()


def _tables(results: Results) -> Iterator[tuple[str, bytes]]:
    yield "marks.csv", csv_bytes(summary_rows(results))
    yield "details.csv", csv_bytes(detail_rows(results))
    yield from named_parts(_GRADEBOOK, csv_parts(gradebook_rows(results))).items()
    yield from named_parts(_WORKSHEET, csv_parts(worksheet_rows(results))).items()


def _feedback_file(marks: StudentMarks, results: Results, kind: FeedbackFormat, solutions: bool) -> bytes:
    content = feedback(marks, results, solutions)
    return feedback_pdf(content) if kind == "pdf" else feedback_page(content)


def _notes(results: Results, names: Sequence[str], left_out: bool, solutions: bool) -> Iterator[str]:
    if not any(marks.handed_in for marks in results.students):
        yield tr("No answers were found. If you typed them in, save the file and run this again.")
    yield tr("Open report.html first; it holds the answers, so keep it from students.")
    has_feedback = any(name.startswith(_FEEDBACK) for name in names)
    if left_out:
        yield tr("With over {limit} students, feedback is written only with --feedback html or pdf.", limit=LARGE_CLASS)
    elif has_feedback and solutions:
        yield tr("The feedback holds the worked solutions.")
    elif has_feedback:
        yield tr("The feedback holds no answers; --solutions adds them.")


def _moodle_notes(results: Results, names: Sequence[str]) -> Iterator[str]:
    def parts(upload: str) -> list[str]:
        return [name for name in names if is_part_of(upload, name)]

    unmatched = len(results.final_marks) - len(gradebook_rows(results)[1:])
    if _GRADEBOOK in names and unmatched:
        yield tr_count(
            "{file} leaves out {count} student who has no email in the roster.",
            "{file} leaves out {count} students who have no email in the roster.",
            unmatched,
            file=_GRADEBOOK,
        )
    new_grades = len(results.worksheet_grades) - len(results.unchanged)
    yield from assignment_steps(parts(_ZIP), parts(_WORKSHEET), new_grades)
    if _GRADEBOOK in names and results.name:
        yield from gradebook_steps(results, parts(_GRADEBOOK))
