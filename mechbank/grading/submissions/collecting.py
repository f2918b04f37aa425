"""From files to each student's sheet. What is doubtful becomes a notice; it is never guessed or dropped."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from mechbank.generators.assignment import Assignment
from mechbank.grading.decisions import Decision
from mechbank.grading.sheets import AnswerKey, Entry, FileRecord, Sheet, Stamp
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.filling import SheetFiller
from mechbank.grading.submissions.layouts import Found
from mechbank.grading.submissions.owners import Owners
from mechbank.grading.submissions.repeated_responses import Answers, Scorer, Which, choose_responses
from mechbank.grading.submissions.second_looks import blanks_in_doubt
from mechbank.grading.submissions.uploads import read_upload
from mechbank.inputs.archives import Upload
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import Notice, notice, notice_of, passed_over
from mechbank.inputs.people import Person
from mechbank.inputs.places import surrounding
from mechbank.inputs.worksheet import Worksheet, participant_in

Reader = Callable[[Upload, Codes], Iterable[Found]]
_PICTURE_KINDS = ("pictures_not_read", "scanned_pages_not_read")


@dataclass
class _File:
    """One file while it is being read."""

    upload: Upload
    given_to: int | None = None
    """The student to whom the teacher gave it."""
    is_correction: bool = False
    is_of_class: bool = False
    """Whether the teacher named it and it has several people's answers, so that its own name may be anyone's."""
    was_read: bool = True
    is_worksheet: bool = False
    students: set[int] = field(default_factory=set)
    answers: int = 0
    notices: list[Notice] = field(default_factory=list)


class Collector:
    """Give it every file with `read`, then call `settle`, then `correct` with any corrections."""

    def __init__(
        self,
        assignment: Assignment,
        decisions: Sequence[Decision],
        which: Which,
        score: Scorer,
        reader: Reader = read_upload,
    ) -> None:
        self.codes = Codes(assignment.homework)
        self.owners = Owners(assignment, decisions)
        self.filler = SheetFiller(assignment.homework, self.codes)
        self.has_responses = False
        self._which, self._score, self._reader = which, score, reader
        self._files: list[_File] = []
        self._waiting: list[tuple[_File, list[Found]]] = []
        self._corrected: set[tuple[int, AnswerKey]] = set()

    @property
    def sheets(self) -> list[Sheet]:
        return self.filler.sheets

    @property
    def has_read_any(self) -> bool:
        return any(file.was_read for file in self._files)

    def read(self, upload: Upload) -> None:
        file = _File(upload, self.owners.given(upload))
        self._files.append(file)
        sender = None if upload.sender else participant_in(upload.names)
        if sender:
            self.owners.participants.sent.setdefault(sender.number, (sender, upload.place))
        try:
            found = self._reader(upload, self.codes)
            if sender:
                # The worksheet that says who this is may come later.
                self._waiting.append((file, list(found)))
            else:
                self._take(file, found)
        except MechbankError as error:
            file.was_read = False
            file.notices.append(notice_of(error))

    def settle(self) -> None:
        for file, found in self._waiting:
            self._take(file, found)
        self._waiting = []

    def correct(self, upload: Upload) -> None:
        """The teacher's own table, whose answers stand in place of those handed in."""
        self._files.append(file := _File(upload, is_correction=True))
        self._take(file, read_upload(upload, self.codes))

    def account(self) -> tuple[list[FileRecord], list[Notice]]:
        """What became of every file, and all that there is to say."""
        records = []
        notices: list[Notice] = []
        for file in self._files:
            students = self._students_of(file)
            records.append(FileRecord(file.upload.place, tuple(students), file.answers, file.given_to is not None))
            notices += self._notices_of(file, students)
        in_worksheet = self.owners.participants.problems()
        return records, [*notices, *in_worksheet, *self.filler.unreadable.values(), *self.filler.grouped_thousands()]

    def _students_of(self, file: _File) -> list[str]:
        if file.given_to is not None:
            return self.owners.ids({file.given_to})
        if file.students or file.is_worksheet or file.is_correction:
            return self.owners.ids(file.students)
        by_place = self.owners.by_place(file.upload)
        return self.owners.ids(by_place) if len(by_place) == 1 else []

    def _notices_of(self, file: _File, students: Sequence[str]) -> Iterable[Notice]:
        notices = list(file.notices)
        if not file.answers and not file.is_worksheet and not any(each.is_problem for each in notices):
            notices.append(self._empty(file, students))
        for each in notices:
            if len(students) == 1 and not each.student and not each.candidates:
                each = replace(each, student=students[0], names_sender=not file.answers)
            elif not file.was_read and not students and not each.candidates:
                each = replace(each, candidates=tuple(self.owners.likely(file.upload)))
            if each.kind == "scan" and each.student and self._has_typed_every_task(each.student):
                each = passed_over("scan_beside_answers", each.place, student=each.student)
            if each.kind in _PICTURE_KINDS and not all(map(self._has_typed_every_task, students)):
                tasks = dict.fromkeys(task for student in students for task in self._blank_tasks(student))
                each = notice("pictures_and_blank_task", each.place, student=each.student, tasks=", ".join(tasks))
            yield each
        if len(students) == 1 and file.answers:
            yield from self._blanks_in_doubt(file, students[0])

    def _blanks_in_doubt(self, file: _File, student: str) -> Iterable[Notice]:
        """Text may be passed over quietly only where no answer is missed."""
        sheet = self.sheets[self.owners.index[student]]
        notes = [each for each in file.notices if each.passed]
        if names := dict.fromkeys(name for note in notes for name in blanks_in_doubt(sheet, note)):
            yield notice("blank_and_text_not_read", file.upload.place, student=student, names=", ".join(names))

    def _has_typed_every_task(self, student: str) -> bool:
        """Then their pictures are drawings and working. Otherwise a task's answers may be in one."""
        return not self._blank_tasks(student)

    def _blank_tasks(self, student: str) -> list[str]:
        sheet = self.sheets[self.owners.index[student]]
        answered = {task for task, _ in sheet.answers}
        return [task for task in sheet.homework.variants if task not in answered]

    def _empty(self, file: _File, students: Sequence[str]) -> Notice:
        # Moodle keeps a page for the empty text box of a student who attached a file.
        is_text_box = file.upload.names[-1].endswith("onlinetext.html")
        if len(students) == 1 and not is_text_box and not self.sheets[self.owners.index[students[0]]].answers:
            return notice("nothing_filled_in", file.upload.place)
        return passed_over("nothing_filled_in", file.upload.place)

    def _take(self, file: _File, found: Iterable[Found]) -> None:
        """This is the path of a whole university's answers, so each person's sheet is looked for only once."""
        owners: dict[Person, int | Notice] = {}
        lost: Counter[Notice] = Counter()
        responses: dict[int, dict[int, Answers]] = {}
        stamp: Stamp | None = None
        marks_thousands = ""
        if file.upload.named_by_user and not file.is_correction and self.owners.by_place(file.upload):
            found = list(found)
            file.is_of_class = len({item.person for item in found if type(item) is Entry and any(item.person)}) > 1
        for item in found:
            if type(item) is Entry:
                if (student := owners.get(item.person)) is None:
                    student = owners[item.person] = self._owner(file, item, stamp)
                if isinstance(student, Notice):
                    lost[student] += 1
                    continue
                self._enter(file, student, item, responses)
                if "," in item.value and "." in item.value:
                    marks_thousands = surrounding(item.place)
            elif isinstance(item, Stamp):
                stamp, owners = item, {}
                self._note_stamp(file, item)
            elif isinstance(item, Worksheet):
                self._add_worksheet(file, item)
            elif isinstance(item, Notice):
                file.notices.append(item)
        file.notices += [replace(reason, unmarked=count) for reason, count in lost.items()]
        self._choose_responses(file, responses)
        if marks_thousands:
            self.filler.doubt_thousands(marks_thousands)

    def _note_stamp(self, file: _File, stamp: Stamp) -> None:
        """A form that was left blank still tells whose it is, unless it lies among a classmate's files."""
        issued_to = self.owners.stamped(stamp.text)
        if issued_to is not None and self.owners.by_place(file.upload) <= {issued_to}:
            file.students.add(issued_to)

    def _owner(self, file: _File, entry: Entry, stamp: Stamp | None) -> int | Notice:
        if file.given_to is not None:
            return file.given_to
        issued_to = self.owners.stamped(stamp.text) if stamp else None
        person = entry.person
        if issued_to is not None and not any(person):
            person = Person(self.owners.ids({issued_to})[0])
        if stamp and issued_to is not None and self.owners.is_retitled(stamp.titled, person, issued_to):
            person = stamp.titled
        try:
            student = self.owners.of_answer(file.upload, person, file.is_of_class or file.is_correction)
            if stamp and not file.is_of_class and not file.is_correction:
                self.owners.refuse_strangers_name(file.upload, student)
        except MechbankError as error:
            if stamp and issued_to is None:
                return notice("other_assignment", stamp.place, read=stamp.text)
            return notice_of(error).at(entry.place)
        name = self.owners.ids({student})[0]
        if stamp and issued_to is None:
            return notice("other_assignment", stamp.place, student=name, read=stamp.text)
        if stamp and issued_to is not None and issued_to != student:
            file.students.discard(issued_to)
            owner = self.owners.ids({issued_to})[0]
            file.notices.append(notice("classmates_form", stamp.place, student=name, owner=owner))
        file.students.add(student)
        return student

    def _enter(self, file: _File, student: int, entry: Entry, responses: dict[int, dict[int, Answers]]) -> None:
        try:
            key, answer = self.filler.read(student, entry)
        except MechbankError as error:
            name = self.sheets[student].homework.student.id
            file.notices.append(replace(notice_of(error), place=entry.place, student=name, names_student=True))
            return
        if entry.response:
            responses.setdefault(student, {}).setdefault(entry.response, {}).setdefault(key, []).append(answer)
            return
        file.answers += 1
        if file.is_correction and (student, key) not in self._corrected:
            self._corrected.add((student, key))
            self.filler.correct(student, key, answer)
        else:
            self.filler.enter(student, key, answer)

    def _choose_responses(self, file: _File, responses: dict[int, dict[int, Answers]]) -> None:
        self.has_responses |= bool(responses)
        for student, own in responses.items():
            for item in choose_responses(self.sheets[student].homework, own, self._which, self._score):
                if isinstance(item, Notice):
                    file.notices.append(item)
                    continue
                file.answers += 1
                (self.filler.correct if file.is_correction else self.filler.enter)(student, *item)

    def _add_worksheet(self, file: _File, worksheet: Worksheet) -> None:
        if file.is_correction or file.upload.sender or participant_in(file.upload.names):
            file.notices.append(notice("misplaced_worksheet", file.upload.place))
            return
        file.is_worksheet = True
        try:
            self.owners.participants.add_worksheet(worksheet)
        except MechbankError as error:
            file.notices.append(notice_of(error))
