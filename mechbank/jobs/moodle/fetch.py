"""Downloading a class's submissions into the assignment's folder."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from mechbank.exporters.saving import remove, save, sole_writer
from mechbank.generators.assignment_file import FILE_NAME, folder_of, read_assignment
from mechbank.grading.decisions import ByEye, CorrectedAnswer, Ruling, read_decisions
from mechbank.inputs.archives import MAX_DOCUMENT_BYTES
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.students import Student
from mechbank.jobs.inbox import FETCHED
from mechbank.jobs.moodle.classes import read_class
from mechbank.jobs.moodle.fetched import student_folders
from mechbank.jobs.moodle.linked import link_of, linked_activity, linked_homework, named, one_student
from mechbank.jobs.report import Progress, Report, silent
from mechbank.language.teacher import tr, tr_count
from mechbank.moodle.errors import MoodleError, Reason
from mechbank.moodle.file_names import safe_name
from mechbank.moodle.link import Fetched, Link, Linked, save_link
from mechbank.moodle.session import Session
from mechbank.moodle.submissions import Status, Submission, seconds_late, submissions_to

MAX_FILE_BYTES = MAX_DOCUMENT_BYTES
MAX_STUDENT_BYTES = 200 * 2**20
MAX_STUDENT_FILES = 100
_TEXT = "onlinetext.html"
_PAGE = (
    '<!DOCTYPE html><html><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; img-src data: file:; form-action 'none'\"></head><body>{}</body></html>"
)
"""The teacher may open a student's text in a browser, where it must run nothing."""


@dataclass(frozen=True)
class Arrival:
    """One student's submission."""

    student: Student
    status: Status
    attempt: int
    """Counted from 1."""
    seconds_late: int
    files: tuple[Path, ...]
    is_new: bool
    """Whether these files came in this run."""

    @property
    def words(self) -> str:
        """The status, for the teacher."""
        words = [status_words(self.status)]
        if self.attempt > 1:
            words.append(tr("attempt {number}", number=self.attempt))
        if self.seconds_late:
            words.append(_lateness(self.seconds_late))
        return ", ".join(words)


@dataclass(frozen=True)
class Arrivals:
    folder: Path
    """What to give to `grade`."""
    students: tuple[Arrival, ...]
    report: Report


def fetch(session: Session, folder: str | Path, progress: Progress = silent) -> Arrivals:
    """Run again, it downloads only what has changed, and a student's new work replaces the old."""
    home = folder_of(Path(folder))
    assignment = read_assignment(home)
    with sole_writer(home):
        link = link_of(home)
        activity = linked_activity(session, link, home)
        if activity.is_for_teams or activity.is_anonymous:
            raise MechbankError(activity.obstacle, activity.name)
        roster = read_class(session, activity, home, progress)
        active = {member.id for member in roster.members}
        submissions = submissions_to(session, activity)
        pairs, folders = linked_homework(link, assignment, home), student_folders(assignment)
        ours = {linked.user: submissions.get(linked.user, Submission()) for linked, _ in pairs}
        late = seconds_late(session, activity, {user: own for user, own in ours.items() if user in active})
        decided = {own.student for own in read_decisions(home) if isinstance(own, CorrectedAnswer | Ruling | ByEye)}

        arrivals: list[Arrival] = []
        warnings: list[str] = []
        for done, (linked, homework) in enumerate(pairs):
            progress(tr("Fetching submissions"), done, len(pairs))
            student, submission, before = homework.student, ours[linked.user], linked.fetched
            own_folder = home / FETCHED / folders[student.id]
            with one_student(student, warnings, done, len(pairs)):
                if not _is_up_to_date(before, submission, own_folder):
                    files, left_out = _download(session, submission)
                    _replace_files(home, link, linked, own_folder, files)
                    linked.fetched = Fetched(
                        submission.status, submission.attempt, submission.fingerprint, tuple(files), tuple(left_out)
                    )
                    save_link(home, link)
                    warnings += [f"{named(student)}: {cause}" for cause in left_out.values()]
            assert linked.fetched
            status = submission.status if linked.user in active else Status.SUSPENDED
            linked.fetched = replace(linked.fetched, status=status)
            paths = tuple(own_folder / name for name in linked.fetched.files)
            is_new = bool(paths) and (before is None or before.fingerprint != submission.fingerprint)
            arrivals.append(Arrival(student, status, submission.attempt + 1, late.get(linked.user, 0), paths, is_new))
            if is_new and before and student.id in decided:
                warnings.append(_stale_decisions(student))
        (home / FETCHED).mkdir(exist_ok=True)
        save_link(home, link)
    if strangers := [str(member) for member in roster.chosen if member.id not in ours]:
        warnings.append(
            tr("These students have no variant; run 'mechbank moodle send' again: {names}", names=", ".join(strangers))
        )
    report = Report(warnings=tuple(warnings), notes=tuple(_notes(home, arrivals)))
    return Arrivals(home / FETCHED, tuple(arrivals), report)


def _is_up_to_date(before: Fetched | None, submission: Submission, own_folder: Path) -> bool:
    if before is None or before.fingerprint != submission.fingerprint or before.left_out:
        return False
    return all((own_folder / name).is_file() for name in before.files)


def _download(session: Session, submission: Submission) -> tuple[dict[str, bytes], dict[str, str]]:
    """The files by their safe names; and why each of the others was left out."""
    files: dict[str, bytes] = {}
    left_out: dict[str, str] = {}
    if submission.text.strip():
        files[_TEXT] = _PAGE.format(submission.text.replace("@@PLUGINFILE@@/", "")).encode(errors="replace")
    room = MAX_STUDENT_BYTES
    # The smallest first, so that a film does not crowd out the answers.
    for file in sorted(submission.files, key=lambda file: file.size):
        # A folder that holds an assignment.json would be taken for the teacher's own.
        name = safe_name(file.name, (_TEXT, FILE_NAME, *files, *left_out))
        try:
            if file.size > min(MAX_FILE_BYTES, room) or len(files) >= MAX_STUDENT_FILES:
                raise _over_the_limit()
            files[name] = file.read(session)
            room -= file.size
        except MoodleError as error:
            if error.reason is not Reason.REFUSED:
                raise
            left_out[name] = tr("'{name}' was not fetched: {cause}", name=name, cause=error.cause)
    return files, left_out


def _over_the_limit() -> MoodleError:
    cause = tr(
        "the limit is {file} MB for a file, and {total} MB or {files} files for a student",
        file=MAX_FILE_BYTES // 2**20,
        total=MAX_STUDENT_BYTES // 2**20,
        files=MAX_STUDENT_FILES,
    )
    return MoodleError(Reason.REFUSED, cause)


def _replace_files(home: Path, link: Link, linked: Linked, own_folder: Path, files: Mapping[str, bytes]) -> None:
    """Only files that were fetched are deleted, and a run that is killed here leaves nothing that looks complete."""
    old = linked.fetched.files if linked.fetched else ()
    if not old and not files:
        return
    linked.fetched = Fetched(Status.NOTHING, files=tuple(dict.fromkeys((*old, *files))))
    save_link(home, link)
    # The link may come from anyone, so its names are looked for in the folder and never joined to a path.
    for path in list(own_folder.glob("*")):
        if path.name in old:
            remove(path)
    for name, data in files.items():
        save(own_folder / name, data)
    with suppress(OSError):  # it is not empty
        own_folder.rmdir()


def status_words(status: Status) -> str:
    return {
        Status.NOTHING: tr("nothing handed in"),
        Status.DRAFT: tr("a draft, not submitted"),
        Status.SUBMITTED: tr("submitted"),
        Status.REOPENED: tr("reopened, no new work yet"),
        Status.SUSPENDED: tr("suspended, or no longer in the course"),
    }[status]


def _lateness(seconds: int) -> str:
    minutes = max(1, seconds // 60)
    if minutes < 60:
        return tr_count("{count} minute late", "{count} minutes late", minutes)
    if minutes < 24 * 60:
        return tr_count("{count} hour late", "{count} hours late", minutes // 60)
    return tr_count("{count} day late", "{count} days late", minutes // (24 * 60))


def _stale_decisions(student: Student) -> str:
    return tr(
        "{student} has handed in new work, and your decisions about the earlier work still apply; "
        "look through them with 'mechbank decide'",
        student=named(student),
    )


def _notes(home: Path, arrivals: Sequence[Arrival]) -> Iterator[str]:
    with_work = sum(bool(arrival.files) for arrival in arrivals)
    if not with_work:
        yield tr("Nobody has handed in anything yet.")
        return
    yield tr_count(
        "The work of {count} student is in {folder}; new this time: {new}.",
        "The work of {count} students is in {folder}; new this time: {new}.",
        with_work,
        folder=home / FETCHED,
        new=sum(arrival.is_new for arrival in arrivals),
    )
    yield tr('To see the marks and the report: mechbank grade "{home}" "{work}"', home=home, work=home / FETCHED)
    yield tr('To put marks and feedback into Moodle: mechbank moodle return "{home}"', home=home)
