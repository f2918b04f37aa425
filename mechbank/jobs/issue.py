"""From a roster to a folder with everyone's sheet, the keys, and the assignment that marking reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from mechbank.bank.catalogue import bank_of
from mechbank.exporters.handouts import class_table_rows, key_rows
from mechbank.exporters.moodle_uploads import Delivery, feedback_zips, is_part_of, named_parts
from mechbank.exporters.pdf_joining import joined_for_printing
from mechbank.exporters.saving import distinct_stems, file_stem, save, sole_writer, staged
from mechbank.exporters.spreadsheets import csv_bytes, xlsx_bytes
from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import FILE_NAME, assignment_bytes, folder_of, read_assignment
from mechbank.generators.issuing import variants_for
from mechbank.generators.quiz_settings import QuizOptions
from mechbank.generators.seeding import fresh_seed
from mechbank.generators.selftest import draw_test
from mechbank.generators.selftest_task import SELFTEST
from mechbank.inputs.errors import MechbankError, both
from mechbank.inputs.names import person_key
from mechbank.inputs.notices import notice
from mechbank.inputs.roster import Roster, Student, read_class_list
from mechbank.jobs.enrolment import enrol, without
from mechbank.jobs.issue_only import asks_the_same, narrowing_notes, only_options
from mechbank.jobs.moodle_steps import assignment_steps, too_large
from mechbank.jobs.outputs import require_folder
from mechbank.jobs.own_quizzes import own_quizzes, require_quiz_options, require_quizzable
from mechbank.jobs.papers import students_papers, teachers_keys
from mechbank.jobs.questions import chosen_bank, cue_notes, import_notes, warnings_of
from mechbank.jobs.report import Progress, Report, silent
from mechbank.jobs.roster_summary import whom_it_found
from mechbank.jobs.sound_tasks import require_sound_keys, tasks_to_issue
from mechbank.jobs.stages import follows, same_variants, stage_after
from mechbank.language import Language
from mechbank.language.teacher import tr, tr_count
from mechbank.processes.second_core import second_core
from mechbank.variants.labs import labs_as_issued
from mechbank.variants.narrowing import narrowed_tasks
from mechbank.variants.task import Task

STUDENTS_IN_A_PRINT = 100
"""A large class's pages are split into files that a viewer and a printer can manage."""
STUDENTS_IN_A_WORKBOOK = 1000
"""The empty table of a larger class is CSV, which is quick to write and has no limit on its rows."""

_ZIP_STEM = "moodle-sheets"
_KEY_STEM = "teacher-key"


@second_core(__name__)
def issue(
    roster: str | Path | Roster,
    tasks: Sequence[str | Path],
    folder: str | Path,
    *,
    seed: str | int | None = None,
    from_table: bool = False,
    sheets: bool = True,
    lang: Language | None = None,
    skip: Sequence[str] = (),
    simulate_readings: bool = False,
    selftest: int = 0,
    topics: Sequence[str] = (),
    question_files: Sequence[str | Path] = (),
    mbz: bool = False,
    opens: str | datetime | None = None,
    closes: str | datetime | None = None,
    attempts: int | None = None,
    practice: bool = False,
    points: int | None = None,
    only: Sequence[str] = (),
    bank: str | None = None,
    solutions: bool = False,
    after: str | Path | None = None,
    progress: Progress = silent,
) -> Report:
    """Give each student a personal variant of each task. Run again on the same folder, it only adds new students.

    `only` names the parts and groups of answers to ask, as ``--only`` does. The self-test's `bank` is by default the
    one that the assignment already draws from. `after` is the folder of an earlier stage, whose variants are kept.
    With `solutions`, the teacher's key has the worked solutions too; where nobody is new, such a key is written for
    the whole class.
    """
    listed = without(roster if isinstance(roster, Roster) else read_class_list(Path(roster)), skip)
    folder = Path(folder)
    stage = None
    if after is None:
        wanted = labs_as_issued(tasks_to_issue(tasks, folder), simulate_readings)
    elif (folder / FILE_NAME).exists():
        stored = read_assignment(folder)
        if not follows(stored, folder, Path(after)):
            raise MechbankError(tr("an assignment that does not follow that stage is already here"), str(folder))
        wanted, from_table = list(stored.tasks), stored.from_table
    else:
        stage = stage_after(Path(after), tasks_to_issue(tasks, folder_of(Path(after))), only, folder, lang)
        wanted = list(stage.tasks)
    require_folder(folder)
    _require_work(wanted, selftest, bool(topics or question_files or bank))
    quiz_options = QuizOptions(opens, closes, attempts, practice, points)
    require_quiz_options(mbz, quiz_options, folder)
    if mbz:
        require_quizzable(wanted, listed.students)
    with sole_writer(folder):
        if (folder / FILE_NAME).exists():
            before = read_assignment(folder)
            require_same(before, wanted, None if seed is None else str(seed), from_table, lang, selftest, only, folder)
        elif stage:
            before = stage
        else:
            first_seed = fresh_seed() if seed is None else str(seed)
            before = Assignment(tuple(narrowed_tasks(wanted, only)), (), lang or "uk", first_seed, from_table)
        enrolment = enrol(listed, [homework.student for homework in before.homework])
        newcomers, participants = enrolment.newcomers, enrolment.participants
        if not newcomers:
            if not (mbz or solutions or (participants and sheets)):
                nobody_new = notice("roster_nobody_new").cause()
                raise MechbankError("\n".join((nobody_new, *enrolment.warnings)), str(folder))
            again = Report(warnings=enrolment.warnings)
            if mbz:
                again += own_quizzes(folder, quiz_options, emails=enrolment.emails, progress=progress)
            elif participants and sheets:
                again += _deliver_again(folder, before, participants, progress)
            if solutions:
                again += _solutions_for_all(folder, before, progress)
            return again

        progress(tr("Drawing variants"), 0, 1)
        drawing_warnings: list[str] = []
        if before.after:
            variants = same_variants(before, folder, newcomers)
        else:
            variants, drawing_warnings = variants_for(before, newcomers, listed.counters)
        if not before.homework:
            require_sound_keys(variant for own in variants for variant in own.values())
        stems = distinct_stems(_sheet_names(newcomers, listed.students), (h.sheet for h in before.homework))
        added = tuple(map(Homework, newcomers, variants, stems))
        about_cues: tuple[str, ...] = ()
        if selftest:
            name = bank or bank_of(question.id for homework in before.homework for question in homework.selftest)
            chosen = chosen_bank(question_files, topics, name, already_issued=bool(before.homework))
            tests = [draw_test(chosen, selftest, before.seed, person_key(h.student.id)) for h in added]
            drawing_warnings = [*drawing_warnings, *warnings_of(chosen)]
            about_cues = cue_notes(tests, chosen)
            added = tuple(map(Homework.with_selftest, added, tests))
        assignment = replace(before, homework=before.homework + added)
        with staged(folder, last=FILE_NAME) as draft:
            names = _write(draft, folder, assignment, added, sheets, participants, progress)
            if sheets or solutions:
                for key in teachers_keys(added, assignment.lang, solutions, progress):
                    names.append(_free_name(folder, _KEY_STEM, ".pdf", names))
                    save(draft / names[-1], key)

    notes = [_what_was_issued(len(assignment.tasks), selftest, len(added), folder)]
    notes += narrowing_notes(assignment)
    notes += import_notes(question_files)
    notes += about_cues
    if before.homework:
        notes.append(
            tr_count(
                "The {count} who already had a variant keeps it.",
                "The {count} who already had a variant keep it.",
                len(before.homework),
            )
        )
    notes += whom_it_found(listed, newcomers)
    if _recorded(assignment.tasks):
        notes.append(
            tr("Students record their own lab readings; for distance students, issue with --simulate-readings.")
        )
    zips = {name: (folder / name).stat().st_size for name in names if name.startswith(_ZIP_STEM)}
    notes += assignment_steps(list(zips))
    if sheets:
        notes.append(
            tr("Students get sheets and forms, or print.pdf on paper. Keep the key and assignment.json from them.")
        )
    notes.append(tr('To mark what they hand in: mechbank grade "{folder}" FOLDER-OR-FILES', folder=folder))
    warnings = (*map(str, before.warnings), *enrolment.warnings, *drawing_warnings, *too_large(zips))
    report = Report(tuple(folder / name for name in names), warnings, tuple(notes))
    if mbz:
        report += own_quizzes(folder, quiz_options, emails=enrolment.emails, progress=progress)
    return report


def _what_was_issued(task_count: int, question_count: int, student_count: int, folder: Path) -> str:
    tasks = tr_count("Issued {count} task", "Issued {count} tasks", task_count)
    if question_count:
        tasks += " " + tr_count(
            "and a self-test of {count} question", "and a self-test of {count} questions", question_count
        )
    return tr_count(
        "{issued} to {count} student in {folder}.",
        "{issued} to {count} students in {folder}.",
        student_count,
        issued=tasks,
        folder=folder,
    )


def _write(
    draft: Path,
    folder: Path,
    assignment: Assignment,
    added: Sequence[Homework],
    sheets: bool,
    participants: Mapping[str, int],
    progress: Progress,
) -> list[str]:
    lang, names = assignment.lang, [FILE_NAME, "key.csv"]
    save(draft / FILE_NAME, assignment_bytes(assignment))
    save(draft / "key.csv", csv_bytes(key_rows(assignment.homework)))

    def add(stem: str, suffix: str, data: bytes) -> None:
        names.append(_free_name(folder, stem, suffix, names))
        save(draft / names[-1], data)

    if len(added) <= STUDENTS_IN_A_WORKBOOK:
        add("answers", ".xlsx", xlsx_bytes({"answers": class_table_rows(added)}))
    else:
        add("answers", ".csv", csv_bytes(class_table_rows(added)))
    if not sheets:
        return names
    pages, deliveries = [], []
    papers = students_papers(added, lang, folder.resolve().name, assignment.seed, progress)
    for homework, (page, form) in zip(added, papers, strict=True):
        pages.append(page)
        save(draft / "sheets" / f"{file_stem(homework.sheet)}.pdf", page)
        save(draft / "forms" / f"{file_stem(homework.sheet)}.xlsx", form)
        deliveries += _deliveries(homework, participants, page, form)
    names += ["sheets", "forms"]
    for name, data in _zips(folder, deliveries).items():
        names.append(name)
        save(draft / name, data)
    for start in range(0, len(added), STUDENTS_IN_A_PRINT):
        progress(tr("Pages to print"), start, len(added))
        add("print", ".pdf", joined_for_printing(pages[start : start + STUDENTS_IN_A_PRINT]))
    return names


def _solutions_for_all(folder: Path, assignment: Assignment, progress: Progress) -> Report:
    """For a class that was issued with the short key, which stays."""
    keys = teachers_keys(assignment.homework, assignment.lang, True, progress)
    written = tuple(save(folder / _free_name(folder, _KEY_STEM, ".pdf"), key) for key in keys)
    return Report(written, (), (tr("Everyone keeps their variant. The new key has the worked solutions."),))


def _free_name(folder: Path, stem: str, suffix: str, planned: Sequence[str] = ()) -> str:
    """A file of that name may hold the teacher's own typing, or earlier students' pages."""
    taken = [*(path.stem for path in folder.glob(f"*{suffix}")), *(Path(name).stem for name in planned)]
    return distinct_stems([stem], taken)[0] + suffix


def _zips(folder: Path, deliveries: Sequence[Delivery]) -> dict[str, bytes]:
    """Earlier zips hold other students' sheets, so these get a name that no part of those has."""
    present = [path.name for path in folder.glob("*.zip")]
    name, count = f"{_ZIP_STEM}.zip", 1
    while any(is_part_of(name, other.casefold()) for other in present):
        count += 1
        name = f"{_ZIP_STEM} ({count}).zip"
    return named_parts(name, feedback_zips(deliveries))


def _deliveries(homework: Homework, participants: Mapping[str, int], page: bytes, form: bytes) -> list[Delivery]:
    if (number := participants.get(person_key(homework.student.id))) is None:
        return []
    name = homework.student.name
    return [Delivery(name, number, "assignment.pdf", page), Delivery(name, number, "answers.xlsx", form)]


def _deliver_again(folder: Path, assignment: Assignment, participants: Mapping[str, int], progress: Progress) -> Report:
    """For a class that was issued from another roster, before its Moodle assignment existed."""
    deliveries = []
    papers = students_papers(assignment.homework, assignment.lang, folder.resolve().name, assignment.seed, progress)
    for homework, (page, form) in zip(assignment.homework, papers, strict=True):
        deliveries += _deliveries(homework, participants, page, form)
    zips = _zips(folder, deliveries)
    written = tuple(save(folder / name, data) for name, data in zips.items())
    notes = tr("Everyone in the worksheet already has a variant, and keeps it."), *assignment_steps(list(zips))
    return Report(written, tuple(too_large({name: len(data) for name, data in zips.items()})), notes)


def _sheet_names(newcomers: Sequence[Student], students: Sequence[Student]) -> list[str]:
    bearers = Counter(student.name.casefold() for student in students)
    return [s.name if s.name and bearers[s.name.casefold()] == 1 else f"{s.name} {s.id}".strip() for s in newcomers]


def _require_work(tasks: Sequence[Task], selftest: int, chooses_questions: bool) -> None:
    if chooses_questions and not selftest:
        raise MechbankError(
            tr("--bank, --topic and --questions choose a self-test's questions; give its length with --selftest N")
        )
    if not tasks and not selftest:
        raise MechbankError(
            tr("there is nothing to issue; give --task TASK ('mechbank tasks' lists them), --selftest N or both")
        )
    if any(task.id == SELFTEST for task in tasks):
        raise MechbankError(
            tr("a task cannot be called '{name}', which is the self-test's name; rename its file", name=SELFTEST)
        )


def _recorded(tasks: Sequence[Task]) -> bool:
    return any(reading.recorded for task in tasks for reading in task.readings)


def _options_of(assignment: Assignment) -> str:
    options = [f"--task {task.id}" for task in assignment.tasks]
    options += only_options(assignment.tasks)
    if length := max((len(homework.selftest) for homework in assignment.homework), default=0):
        options.append(f"--selftest {length}")
    if assignment.from_table:
        options.append("--from-table")
    if any(task.readings for task in assignment.tasks) and not _recorded(assignment.tasks):
        options.append("--simulate-readings")
    return " ".join(options)


def require_same(
    before: Assignment,
    tasks: Sequence[Task],
    seed: str | None,
    from_table: bool,
    lang: Language | None,
    selftest: int,
    only: Sequence[str],
    folder: Path,
) -> None:
    has_same_tasks = {task.id for task in tasks} == {task.id for task in before.tasks}
    differences = {
        tr("other tasks"): not has_same_tasks,
        tr("other parts of its tasks"): has_same_tasks and not asks_the_same(before.tasks, only),
        tr("another length of self-test"): any(len(homework.selftest) != selftest for homework in before.homework),
        tr("the other kind of lab readings"): _recorded(tasks) != _recorded(before.tasks),
        tr("another seed"): seed not in (None, before.seed),
        tr("another language"): lang not in (None, before.lang),
        tr("variants from the table"): before.from_table and not from_table,
        tr("variants that were drawn"): from_table and not before.from_table,
    }
    if found := [what for what, differs in differences.items() if differs]:
        raise MechbankError(
            tr(
                "an assignment with {differences} is already here, and it is never overwritten; "
                "choose another folder, or add late students with {options}",
                differences=both(found),
                options=_options_of(before),
            ),
            str(folder),
        )
