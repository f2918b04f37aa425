"""Sorting entries onto each student's sheet. What is ambiguous becomes a problem; it is never guessed or dropped."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from mechbank.generators.assignment import Homework
from mechbank.grading.sheets import Answer, Entry, Sheet
from mechbank.grading.submissions.class_list import ClassList
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.layouts import Found
from mechbank.grading.submissions.participants import Participants
from mechbank.grading.submissions.typed import typed_answer
from mechbank.grading.submissions.uploads import is_for_the_eye, read_upload
from mechbank.inputs.archives import Upload
from mechbank.inputs.errors import MechbankError
from mechbank.inputs.notices import Notice
from mechbank.inputs.numbers import misread_thousands
from mechbank.inputs.people import Person
from mechbank.inputs.worksheet import Participant, Worksheet, participant_in
from mechbank.solvers.steps import Chain, Step

_Key = tuple[str, str]


class Collector:
    """Give it every file with `read`, then call `settle`, then `correct` with any corrections."""

    def __init__(self, homework: Sequence[Homework]) -> None:
        self.sheets = [Sheet(own) for own in homework]
        self.people, self.codes = ClassList(homework), Codes(homework)
        self.participants = Participants(self.people)
        self.unread: list[MechbankError] = []
        self.files_read = 0
        self._problems: list[str] = []
        self._unreadable: dict[tuple[int, _Key], str] = {}
        self._from_moodle: list[tuple[Upload, Participant, list[Found]]] = []
        self._attachments: list[tuple[Upload, MechbankError]] = []
        self._steps: dict[Chain, dict[str, tuple[_Key, Step]]] = {}
        self._corrected: set[tuple[int, _Key]] | None = None

    @property
    def problems(self) -> list[str]:
        return [*map(str, self.unread), *self._problems, *self._unreadable.values()]

    def read(self, upload: Upload) -> None:
        if participant := participant_in(upload.names):
            self.participants.sent.setdefault(participant.number, (participant, upload.place))
        try:
            found = read_upload(upload, self.codes)
        except MechbankError as error:
            if is_for_the_eye(upload):
                self._attachments.append((upload, error))
            else:
                self.unread.append(error)
            return
        self.files_read += 1
        if participant:
            # The worksheet that says who this is may come later.
            self._from_moodle.append((upload, participant, list(found)))
        else:
            self._take(found, partial(self._owner, upload), self.participants.add_worksheet)

    def settle(self) -> None:
        for upload, participant, found in self._from_moodle:
            self._take(found, partial(self._uploader, participant), _refuse_worksheet(upload))
        self._problems += self.participants.problems()
        beside_answers = []
        for upload, error in self._attachments:
            sender = participant_in(upload.names)
            owners = self.participants.candidates(sender) if sender else self.people.in_names(upload.names)
            if len(owners) == 1 and self.sheets[min(owners)].answers:
                beside_answers.append(upload.place)
            else:
                self.unread.append(error)
        if beside_answers:
            self._problems.append(
                f"{beside_answers[0]}: this and {len(beside_answers) - 1} more scan(s) or document(s) were not read; "
                "their authors' typed answers were marked"
            )

    def correct(self, upload: Upload) -> None:
        """The teacher's own table, whose answers stand in place of those handed in."""
        self._corrected = self._corrected or set()
        self.files_read += 1
        self._take(read_upload(upload, self.codes), partial(self._owner, upload), _refuse_worksheet(upload))

    def _owner(self, upload: Upload, person: Person) -> int:
        """A student's own file never puts answers on a classmate's sheet."""
        filed = self.people.in_names(upload.names)
        if not any(person):
            if len(filed) > 1:
                raise MechbankError(f"by its name this file could be from {self.people.named(filed)}")
            return min(filed) if filed else self.people.find(person)
        if len(both := filed & self.people.candidates(person)) == 1:
            return min(both)
        found = self.people.find(person)
        if filed and not upload.named_by_user:
            raise MechbankError(f"the file is named after {self.people.named(filed)}, but it says '{person}'")
        return found

    def _uploader(self, participant: Participant, person: Person) -> int:
        return self.participants.find(participant, person)

    def _take(
        self, found: Iterable[Found], owner: Callable[[Person], int], worksheet: Callable[[Worksheet], None]
    ) -> None:
        owners: dict[Person, int | str] = {}
        lost: Counter[Person] = Counter()
        source = ""
        for item in found:
            try:
                if type(item) is Entry:
                    if (index := owners.get(item.person)) is None:
                        try:
                            index = owners[item.person] = owner(item.person)
                        except MechbankError as error:
                            index = owners[item.person] = f"{item.place}: {error.cause}"
                    if isinstance(index, str):
                        lost[item.person] += 1
                    else:
                        self._enter(index, item)
                        if "," in item.value and "." in item.value:
                            source = item.place.rpartition(", ")[0]
                elif isinstance(item, Worksheet):
                    worksheet(item)
                elif isinstance(item, MechbankError) or (isinstance(item, Notice) and item.is_problem):
                    self._problems.append(str(item))
            except MechbankError as error:
                self._problems.append(str(error))
        self._problems += [f"{owners[person]}; {count} answer(s) were not marked" for person, count in lost.items()]
        if source:
            self._doubt_thousands(source)

    def _doubt_thousands(self, source: str) -> None:
        """For a file that has a number with both a comma and a point."""
        own = [
            (index, key, answer)
            for index, sheet in enumerate(self.sheets)
            for key, answer in sheet.answers.items()
            if answer.place.startswith(f"{source}, ")
        ]
        doubtful = misread_thousands([answer.typed for _, _, answer in own])
        for index, key, answer in own:
            if answer.typed in doubtful:
                trouble = f"'{answer.typed}' may be thousands or a decimal, as this file marks thousands elsewhere"
                self.sheets[index].answers[key] = answer = answer._replace(value=None, trouble=trouble)
                self._unreadable[index, key] = unreadable_problem(self.sheets[index].homework, key, answer)

    def _enter(self, index: int, entry: Entry) -> None:
        sheet = self.sheets[index]
        key, step = self._question(sheet.homework, entry)
        answer = typed_answer(step, entry.value, entry.unit, entry.place)
        if self._corrected is not None and (index, key) not in self._corrected:
            self._corrected.add((index, key))
            sheet.answers.pop(key, None)
            self._unreadable.pop((index, key), None)
        earlier = sheet.answers.setdefault(key, answer)
        if earlier is not answer:
            is_same = (earlier.value, earlier.says_none) == (answer.value, answer.says_none)
            if is_same and (answer.value is not None or earlier.typed == answer.typed):
                return
            trouble = f"'{answer.typed[:60]}' differs from '{earlier.typed[:60]}' at {earlier.place}"
            answer = sheet.answers[key] = Answer(f"{earlier.typed} | {answer.typed}"[:200], entry.place, None, trouble)
        if answer.value is None:
            self._unreadable[index, key] = unreadable_problem(sheet.homework, key, answer)

    def _question(self, homework: Homework, entry: Entry) -> tuple[_Key, Step]:
        if variant := homework.variants.get(entry.task):
            chain = variant.chain
            if (steps := self._steps.get(chain)) is None:
                steps = self._steps[chain] = {step.name: ((entry.task, step.name), step) for step in chain.entered}
            if not entry.part and (found := steps.get(entry.quantity)):
                return found
        try:
            task, step = self.codes.step(homework, entry.task, entry.quantity, entry.part)
        except MechbankError as error:
            raise MechbankError(f"{homework.student.id}: {error.cause}", entry.place) from None
        return (task, step.name), step


def unreadable_problem(homework: Homework, key: _Key, answer: Answer) -> str:
    return f"{answer.place}: {homework.student.id}, {' '.join(key)}: {answer.trouble}"


def _refuse_worksheet(upload: Upload) -> Callable[[Worksheet], None]:
    def refuse(_: Worksheet) -> None:
        raise MechbankError("a grading worksheet does not belong here, and was not used", upload.place)

    return refuse
