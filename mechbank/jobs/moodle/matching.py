"""Which of Moodle's users already have a variant, and as whom the others enter the assignment."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from mechbank.generators.assignment import Assignment, Homework
from mechbank.grading.decisions import Decision, GivenName, of_kind, read_decisions
from mechbank.grading.submissions.class_list import ClassList
from mechbank.inputs.names import person_key
from mechbank.inputs.people import Person
from mechbank.inputs.students import Student
from mechbank.language.teacher import tr
from mechbank.moodle.link import Linked, read_link
from mechbank.moodle.members import Member


@dataclass
class Matching:
    links: list[Linked] = field(default_factory=list)
    """The new ones, those of the newcomers included."""
    newcomers: list[Student] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def match(
    members: Sequence[Member], homework: Sequence[Homework], linked: Sequence[Linked], decisions: Sequence[Decision]
) -> Matching:
    """A user who is linked stays so, whatever becomes of their name or email."""
    users, taken = {own.user for own in linked}, {own.student for own in linked}
    strangers = [member for member in members if member.id not in users]
    free = [own for own in homework if own.student.id not in taken]
    meant = _students_meant(strangers, free, decisions)
    suitors = Counter(student for found in meant.values() for student in found)

    matching, new = Matching(), []
    for member in strangers:
        found = meant[member]
        if not found:
            new.append(member)
        elif len(found) == 1 and suitors[found[0]] == 1:
            matching.links.append(Linked(found[0], member.id))
        else:
            matching.warnings.append(
                tr(
                    "{member} got no sheet: it is unclear whether this is {students} of the assignment. "
                    "Say who is, and send again: mechbank decide DIR name {label} STUDENT",
                    member=member,
                    students=", ".join(found),
                    label=member.email or _stand_in(member),
                )
            )
    matching.newcomers = _as_students(new, [own.student for own in homework])
    matching.links += [Linked(student.id, member.id) for student, member in zip(matching.newcomers, new, strict=True)]
    unmatched = [own.student.id for own in free if own.student.id not in suitors]
    if new and unmatched:
        matching.warnings.append(
            tr(
                "Check that nobody now has two variants. New from Moodle: {new}. Issued before, and not found among "
                "those chosen in Moodle: {unmatched}.",
                new=", ".join(member.name for member in new),
                unmatched=", ".join(unmatched),
            )
        )
    return matching


def _students_meant(
    members: Sequence[Member], free: Sequence[Homework], decisions: Sequence[Decision]
) -> dict[Member, list[str]]:
    """For an assignment that was issued from another roster. A name counts only for those whom nothing surer claims."""
    ids = {own.student.id for own in free}
    known = {person_key(text): own.student.id for own in free for text in (own.student.email, own.student.number)}
    known |= {person_key(given.name): given.student for given in of_kind(decisions, GivenName) if given.student in ids}
    known.pop("", None)
    meant = {}
    for member in members:
        keys = map(person_key, (_stand_in(member), member.email, member.number, member.name))
        meant[member] = [known[key] for key in keys if key in known][:1]
    claimed = {student for found in meant.values() for student in found}
    if rest := [own for own in free if own.student.id not in claimed]:
        people = ClassList(rest)
        for member in members:
            meant[member] = meant[member] or people.ids(people.candidates(Person(name=member.name, email=member.email)))
    return meant


def _as_students(members: Sequence[Member], issued: Sequence[Student]) -> list[Student]:
    students = [Student(member.name, member.email, member.number, ", ".join(member.groups)) for member in members]
    bearers = Counter(person_key(student.id) for student in (*issued, *students))
    distinct = []
    for member, student in zip(members, students, strict=True):
        # Namesakes whose emails the site hides, or two accounts with one email.
        if bearers[person_key(student.id)] > 1 or not student.id:
            student = replace(student, email="", number=_stand_in(member))
        distinct.append(student)
    return distinct


def _stand_in(member: Member) -> str:
    return f"moodle{member.id}"


def without_variant(members: Sequence[Member], assignment: Assignment, home: Path) -> list[Member]:
    """Those who would be issued one, if the assignment were sent to them."""
    link = read_link(home)
    matching = match(members, assignment.homework, link.students if link else [], read_decisions(home))
    newcomers = {student.id for student in matching.newcomers}
    users = {linked.user for linked in matching.links if linked.student in newcomers}
    return [member for member in members if member.id in users]
