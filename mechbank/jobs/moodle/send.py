"""Issuing an assignment to a Moodle class, and giving each student their sheet and form as feedback files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from mechbank.exporters.forms import answer_form
from mechbank.exporters.handouts import sheet
from mechbank.exporters.pdf import pdf
from mechbank.exporters.saving import sole_writer
from mechbank.generators.assignment import Assignment, Homework
from mechbank.generators.assignment_file import FILE_NAME, read_assignment
from mechbank.grading.decisions import read_decisions
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.roster import Roster, Student
from mechbank.jobs.issue import issue, require_same
from mechbank.jobs.issue_only import narrowing_notes
from mechbank.jobs.late_students import selftest_length, selftest_topics, simulates_readings, task_names
from mechbank.jobs.moodle.classes import MoodleClass, require_same_activity
from mechbank.jobs.moodle.linked import add_seal, linked_homework, one_student
from mechbank.jobs.moodle.matching import match
from mechbank.jobs.outputs import require_folder
from mechbank.jobs.report import Progress, Report, silent
from mechbank.jobs.sound_tasks import tasks_to_issue
from mechbank.language import Language
from mechbank.language.teacher import tr, tr_count
from mechbank.moodle.courses import Activity, require_writable
from mechbank.moodle.delivery import Courier, File
from mechbank.moodle.errors import MoodleError, Reason
from mechbank.moodle.grades import standing_of
from mechbank.moodle.link import Link, Linked, read_link, save_link
from mechbank.moodle.session import Session
from mechbank.variants.labs import labs_as_issued


@dataclass(frozen=True)
class WorkToSend:
    """What to issue, as for `issue`. A folder that has an assignment needs none of it."""

    tasks: Sequence[str | Path] = ()
    only: Sequence[str] = ()
    seed: str | None = None
    from_table: bool = False
    lang: Language | None = None
    simulate_readings: bool = False
    selftest: int = 0
    topics: Sequence[str] = ()
    question_files: Sequence[str | Path] = ()
    bank: str | None = None
    solutions: bool = False


@dataclass(frozen=True)
class Sent:
    report: Report

    def summary(self) -> Report:
        """Without the last note, which names the next command."""
        return replace(self.report, notes=self.report.notes[:-1])


def send(
    session: Session,
    folder: str | Path,
    roster: MoodleClass,
    work: WorkToSend | None = None,
    progress: Progress = silent,
) -> Sent:
    """Run again, it adds late students and delivers whatever is missing. Grades and comments stay as they are."""
    folder, work, activity = Path(folder), work or WorkToSend(), roster.activity
    require_folder(folder)
    _require_deliverable(session, activity)
    if not roster.chosen:
        raise MechbankError(tr("there is no student to send it to"), activity.name)
    with sole_writer(folder):
        link = read_link(folder) or Link(session.site, activity.course, activity.id)
        require_same_activity(link, session, activity, folder)
        newcomers, issuing = _issue_and_link(folder, roster, work, link, progress)
        add_seal(link, session)
        files = (*issuing.files, save_link(folder, link))

        assignment, warnings = read_assignment(folder), list(issuing.warnings)
        courier, chosen = Courier(session, activity, folder, link), {member.id for member in roster.chosen}
        waiting = [pair for pair in linked_homework(link, assignment, folder) if pair[0].user in chosen]
        delivered = had_it = 0
        for done, (linked, homework) in enumerate(waiting):
            progress(tr("Sending sheets"), done, len(waiting))
            with one_student(homework.student, warnings, done, len(waiting)):
                if _deliver(courier, linked, homework, assignment):
                    delivered += 1
                else:
                    had_it += 1
    notes = _notes(folder, activity, newcomers, delivered, had_it)
    if newcomers:
        notes = [*narrowing_notes(assignment), *notes]
    return Sent(Report(files, tuple(warnings), tuple(notes)))


def _require_deliverable(session: Session, activity: Activity) -> None:
    require_writable(session, activity)
    if not activity.takes_feedback_files:
        cause = tr("sheets are given as feedback files; in its settings, under Feedback types, tick Feedback files")
        raise MechbankError(cause, activity.name)
    if activity.reopens_on_feedback:
        cause = tr("a sheet would use up each student's first attempt; set Grant attempts to Manually while you send")
        raise MechbankError(cause, activity.name)


def _issue_and_link(
    folder: Path, roster: MoodleClass, work: WorkToSend, link: Link, progress: Progress
) -> tuple[list[Student], Report]:
    before = read_assignment(folder) if (folder / FILE_NAME).exists() else None
    homework = before.homework if before else ()
    if before:
        linked_homework(link, before, folder)
        work = _as_before(work, before, link)
    elif link.students:
        read_assignment(folder)  # says that it is missing
    matching = match(roster.chosen, homework, link.students, read_decisions(folder))
    warnings, report = matching.warnings, Report()
    if matching.newcomers or (before and work.solutions):
        # With all who have a variant in the roster, no newcomer is taken for a namesake among them.
        everyone = Roster([*(own.student for own in homework), *matching.newcomers])
        options = {name: value for name, value in vars(work).items() if name != "tasks"}
        report = issue(everyone, work.tasks, folder, progress=progress, **options)
    elif before:
        tasks = labs_as_issued(tasks_to_issue(work.tasks, folder), work.simulate_readings)
        require_same(before, tasks, work.seed, work.from_table, work.lang, work.selftest, work.only, folder)
    if matching.newcomers:
        link.topics = list(work.topics)
        link.question_files = [_anywhere(file) for file in work.question_files]
    link.students += matching.links
    link.groups, link.left_out = list(roster.groups), sorted(roster.unticked)
    return matching.newcomers, replace(report, warnings=(*warnings, *report.warnings))


def _as_before(work: WorkToSend, before: Assignment, link: Link) -> WorkToSend:
    """Whatever is not said again is as it was issued."""
    files = work.question_files or link.question_files
    return replace(
        work,
        tasks=work.tasks or task_names(before),
        from_table=work.from_table or before.from_table,
        simulate_readings=work.simulate_readings or simulates_readings(before),
        selftest=work.selftest or selftest_length(before),
        topics=work.topics or link.topics or selftest_topics(before, files),
        question_files=files,
    )


def _anywhere(file: str | Path) -> str:
    """A name that still works when the command is run from another folder."""
    return str(Path(file).resolve()) if Path(file).exists() else str(file)


def _deliver(courier: Courier, linked: Linked, homework: Homework, assignment: Assignment) -> bool:
    """False where the student has the files already, with this attempt or an earlier one."""
    now = standing_of(courier.session, courier.activity, linked.user)
    names = {file.name for given in now.by_attempt.values() for file in given.files}
    if linked.sheet_files and names >= set(linked.sheet_files):
        return False
    if now.feedback.grade is None and any(given.grade is not None for given in now.by_attempt.values()):
        cause = tr("no sheet was sent, since that would clear the earlier attempt's grade from the gradebook")
        raise MoodleError(Reason.REFUSED, cause)
    # Made anew, since the teacher may have typed answers into the folder's copy of a form.
    chapter = sheet(homework, assignment.lang)
    page = pdf(chapter.title, [chapter], assignment.lang)
    form = answer_form(homework, assignment.lang, courier.folder.resolve().name, assignment.seed)
    files = {"sheet": File("assignment.pdf", page), "form": File("answers.xlsx", form)}
    linked.sheet_files = courier.deliver(linked, now, files, now.feedback.grade)
    save_link(courier.folder, courier.link)
    return True


def _notes(folder: Path, activity: Activity, newcomers: Sequence[Student], delivered: int, had_it: int) -> list[str]:
    notes = []
    if newcomers:
        names = "; ".join(student.name for student in newcomers)
        notes.append(
            tr_count(
                "Issued to {count} student: {names}.",
                "Issued to {count} students: {names}.",
                len(newcomers),
                names=names,
            )
        )
    if delivered:
        notes.append(
            tr_count(
                "{count} student now has a sheet and a form under Feedback in '{name}'.",
                "{count} students now have a sheet and a form under Feedback in '{name}'.",
                delivered,
                name=activity.name,
            )
        )
    if had_it:
        notes.append(tr_count("{count} student had them already.", "{count} students had them already.", had_it))
    notes.append(tr('When they have handed in: mechbank moodle fetch "{folder}"', folder=folder))
    return notes
