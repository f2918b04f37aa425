"""Who in a roster is to get a variant: not those left out, nor those who already have one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.names import name_words, person_key, tidy
from mechbank.inputs.notices import Notice, NoticeError, notice
from mechbank.inputs.roster import Roster, Student
from mechbank.inputs.roster_words import is_nothing, without_remark
from mechbank.inputs.students import are_told_apart, number_key
from mechbank.language import say
from mechbank.language.teacher import teacher_language, tr

HAS_LEFT = ("roster_student_gone", "roster_name_struck")
"""The kinds of notice by which a list says that someone in it is no student of the class."""
_MOST_WARNINGS_OF_A_KIND = 20


@dataclass(frozen=True)
class Enrolment:
    newcomers: list[Student]
    participants: dict[str, int]
    """Moodle's numbers, by the key of the id that the assignment knows the student by."""
    problems: tuple[Notice, ...]
    emails: dict[str, str]
    """What this roster gives for those who already have a variant, by the id that the assignment knows them by."""

    @property
    def warnings(self) -> tuple[str, ...]:
        by_kind: dict[str, list[Notice]] = {}
        for problem in self.problems:
            by_kind.setdefault(problem.kind, []).append(problem)
        shown = []
        for problems in by_kind.values():
            shown += problems[:_MOST_WARNINGS_OF_A_KIND]
            if rest := problems[_MOST_WARNINGS_OF_A_KIND:]:
                shown.append(notice("roster_more_alike", rest[0].place, rows=len(rest)))
        return tuple(map(_warning, shown))


def _warning(problem: Notice) -> str:
    if problem.kind in (*HAS_LEFT, "roster_row_hidden", "roster_odd_name"):
        return say("roster_got_variant", teacher_language(), doubt=str(problem))
    return str(problem)


def without(roster: Roster, skip: Sequence[str]) -> Roster:
    """The roster less the people named, and less the warnings about them."""
    students, notices = roster.students, list(roster.notices)
    for person in skip:
        named = [s for s in students if person_key(person) in map(person_key, (s.email, s.number, s.name))]
        if len(named) == 1:
            students = [student for student in students if student is not named[0]]
            notices = [found for found in notices if found.student != named[0].id]
            continue
        words = name_words(person)
        rows = [found for found in notices if words and not found.student and words <= name_words(found.read)]
        if named or not rows:
            hint = tr("give the email") if named else choices_hint(person, (student.id for student in students))
            raise MechbankError(
                tr("--skip '{person}' must name one person in the roster; {hint}", person=person, hint=hint)
            )
        # The row gave no student anyway, and the teacher has now said that this is right.
        notices = [found for found in notices if not (found.is_problem and found in rows)]
    return replace(roster, students=students, notices=tuple(notices))


def enrol(roster: Roster, issued: Sequence[Student]) -> Enrolment:
    problems = [found for found in roster.notices if found.is_problem]
    known = _by_id(roster.students, issued)
    claimed = set(known.values())
    unclaimed: dict[str, list[Student]] = {}
    for earlier in issued:
        if earlier not in claimed:
            for key in _issued_keys(earlier):
                unclaimed.setdefault(key, []).append(earlier)
    # The surest key first, so that a newcomer does not take a namesake's place.
    for keys_of in (_sure_keys, _former_keys):
        suitors: dict[Student, list[Student]] = {}
        for student in roster.students:
            if student not in known and unclaimed:
                bearers = (earlier for key in keys_of(student) for earlier in unclaimed.get(key, ()))
                for earlier in dict.fromkeys(bearers):
                    if earlier not in claimed and _may_be_same(student, earlier):
                        suitors.setdefault(earlier, []).append(student)
        for earlier, students in suitors.items():
            if free := [student for student in students if student not in known]:
                known[free[0]] = earlier
                claimed.add(earlier)
            if len(free) > 1:
                names = [student.id for student in free]
                problems.append(notice("roster_issued_unsure", read=earlier.id, candidates=names, taken=names[0]))
    newcomers = [student for student in roster.students if student not in known]
    listed = (student for student in roster.students if student in roster.participants)
    participants = {person_key(known.get(student, student).id): roster.participants[student] for student in listed}
    emails = {earlier.id: student.email for student, earlier in known.items() if student.email}
    return Enrolment(newcomers, participants, tuple(problems), emails)


def _by_id(students: Sequence[Student], issued: Sequence[Student]) -> dict[Student, Student]:
    by_id = {person_key(earlier.id): earlier for earlier in issued}
    names = {person_key(student.name) for student in students if student.name}
    known = {}
    for student in students:
        if earlier := by_id.get(person_key(student.id)):
            known[student] = earlier
            is_renamed = student.name and person_key(student.name) != person_key(earlier.name)
            if is_renamed and not student.email and person_key(earlier.name) in names:
                raise NoticeError(notice("roster_renumbered", read=student.id, now=student.name, before=earlier.name))
    return known


def _issued_keys(earlier: Student) -> set[str]:
    """An assignment may hold a name with its row's number, with a remark, or with the rest of its row."""
    keys = set(_sure_keys(earlier))
    for cell in re.split("[;|]", earlier.name):
        name = without_remark(re.sub(r"^[0-9]+[.)]? ?", "", cell))
        keys |= {person_key(name), person_key(" ".join(name.split()[:3]))}
    return keys - {""}


def _sure_keys(student: Student) -> Iterator[str]:
    if student.name:
        yield person_key(student.name)
    if student.number:
        yield f"#{number_key(student.number)}"


def _former_keys(student: Student) -> Iterator[str]:
    """What an assignment holds of a name where only a part of it was read, or MS-DOS text was taken for Windows'."""
    words = student.name.split()
    for count in range(1, len(words)):
        yield person_key(" ".join(words[:count]))
    for code_page in ("cp866", "cp1125"):
        yield person_key(tidy(student.name.encode(code_page, "replace").decode("cp1251", "replace")))


def _may_be_same(student: Student, earlier: Student) -> bool:
    # An assignment may hold a dash, or the row's place in the list, as the number.
    is_counter = len(earlier.number) <= 3 < len(number_key(student.number))
    if is_nothing(earlier.number) or is_counter:
        earlier = replace(earlier, number="")
    return not are_told_apart(student, earlier)
