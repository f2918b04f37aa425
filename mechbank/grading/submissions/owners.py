"""Whose a file is, and whose each answer in it. Students are their positions in the assignment."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from functools import cached_property

from mechbank.generators.assignment import Assignment
from mechbank.generators.stamps import stamp_of
from mechbank.grading.decisions import Decision, GivenFile, GivenName, of_kind
from mechbank.grading.submissions.class_list import ClassList
from mechbank.grading.submissions.participants import Participants
from mechbank.inputs.archives import Upload
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.names import name_words, person_key
from mechbank.inputs.notices import NoticeError, notice
from mechbank.inputs.people import Person
from mechbank.inputs.worksheet import participant_in


def folder_name(upload: Upload) -> str:
    return upload.names[-2] if len(upload.names) > 1 else ""


def content_hash(upload: Upload) -> str:
    return hashlib.sha256(upload.read()).hexdigest()


class Owners:
    def __init__(self, assignment: Assignment, decisions: Sequence[Decision]) -> None:
        self.assignment = assignment
        self.people = ClassList(assignment.homework)
        self.participants = Participants(self.people)
        self.index = {homework.student.id: index for index, homework in enumerate(assignment.homework)}
        self._files = [file for file in of_kind(decisions, GivenFile) if file.student in self.index]
        names = (name for name in of_kind(decisions, GivenName) if name.student in self.index)
        self._names = {person_key(name.name): self.index[name.student] for name in names}

    def ids(self, students: set[int]) -> list[str]:
        return self.people.ids(students)

    def given(self, upload: Upload) -> int | None:
        """The student to whom the teacher gave this file."""
        namesakes = [file for file in self._files if file.name == upload.names[-1]]
        if not namesakes:
            return None
        try:
            digest = content_hash(upload)
        except MechbankError:
            return None
        same = [file for file in namesakes if file.sha256 == digest]
        # An identical file in a classmate's own folder is the classmate's.
        in_own_folder = upload.sender or participant_in(upload.names) or self.people.in_name(folder_name(upload))
        found = [file for file in same if file.folder == folder_name(upload)] or ([] if in_own_folder else same)
        return self.index[found[-1].student] if found else None

    def by_place(self, upload: Upload) -> set[int]:
        """Those whom the file's name, its folder or Moodle's zip says that it is from."""
        if upload.sender:
            return {self.index[upload.sender]}
        sender = participant_in(upload.names)
        return self.participants.candidates(sender) if sender else self.people.in_names(upload.names)

    def stamped(self, stamp: str) -> int | None:
        """The student who was issued the form with this code."""
        return self._stamps.get(stamp.split()[0].casefold())

    @cached_property
    def _stamps(self) -> dict[str, int]:
        return {stamp_of(own, self.assignment.seed): index for index, own in enumerate(self.assignment.homework)}

    def is_retitled(self, titled: Person, stated: Person, issued_to: int) -> bool:
        """Whether a form's title was changed to another name, while its «Студент» cell was left as it was issued."""
        own, typed = name_words(self.people.students[issued_to].name), name_words(str(titled))
        if not own or not typed or own <= typed or typed <= own:
            return False
        return issued_to in self.people.candidates(stated) and issued_to not in self.people.candidates(titled)

    def refuse_strangers_name(self, upload: Upload, student: int) -> None:
        """Neither a folder nor a form's code outweighs the name of someone else in the file's own name."""
        if participant_in(upload.names):
            return
        names = upload.names if self.by_place(upload) else upload.names[-1:]
        if stranger := self.people.stranger_in(names, student):
            raise NoticeError(notice("file_names_stranger", read=stranger, candidates=self.ids({student})))

    def of_answer(self, upload: Upload, person: Person, is_teachers: bool = False) -> int:
        """A student's own file never puts answers on a classmate's sheet. The teacher's may be named after anyone."""
        person = self._as_decided(person)
        if upload.sender:
            return self._of_sender(upload.sender, person)
        if sender := participant_in(upload.names):
            return self.participants.find(sender, person)
        filed = self.people.in_names(upload.names)
        if not any(person):
            if len(filed) > 1:
                raise NoticeError(notice("file_name_fits_several", read=upload.names[-1], candidates=self.ids(filed)))
            if not filed:
                return self._unnamed(upload)
            self.refuse_strangers_name(upload, min(filed))
            return min(filed)
        if len(both := filed & self.people.candidates(person)) == 1:
            return min(both)
        found = self.people.find(person)
        if filed and not (is_teachers and upload.named_by_user):
            candidates = self.ids(filed | {found})
            owner = self.people.named(filed)
            raise NoticeError(notice("file_names_another", read=str(person), candidates=candidates, owner=owner))
        return found

    def _of_sender(self, sender: str, stated: Person) -> int:
        claimed = self.people.candidates(stated)
        if claimed and self.index[sender] not in claimed:
            both = [sender, *self.ids(claimed)]
            raise NoticeError(notice("participant_names_another", student=sender, read=str(stated), candidates=both))
        return self.index[sender]

    def _unnamed(self, upload: Upload) -> int:
        if likely := self.likely(upload):
            raise NoticeError(notice("file_name_resembles", read=upload.names[-1], candidates=likely))
        return self.people.find(Person())

    def likely(self, upload: Upload) -> list[str]:
        """The ids of those whose file this could be."""
        return self.ids(self.by_place(upload)) or self.people.likely(upload.names)

    def _as_decided(self, person: Person) -> Person:
        for text in (str(person), *person):
            if text and (index := self._names.get(person_key(text))) is not None:
                return Person(self.people.students[index].id)
        return person
