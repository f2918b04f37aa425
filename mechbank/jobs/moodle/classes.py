"""Choosing the activity in Moodle, and the students who are to get the assignment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import parse_qs

from mechbank.generators.assignment_file import folder_of
from mechbank.inputs.errors import MechbankError, choices_hint
from mechbank.inputs.names import person_key, tidy
from mechbank.jobs.moodle.linked import linked_activity, require_same_site
from mechbank.jobs.report import Progress, silent
from mechbank.language.teacher import tr
from mechbank.moodle.courses import Activity, Course, graded_courses
from mechbank.moodle.link import Link, read_link
from mechbank.moodle.members import Member, members_of
from mechbank.moodle.session import Session


@dataclass(frozen=True)
class MoodleClass:
    """The roster of an activity, with the teacher's ticks."""

    activity: Activity
    members: tuple[Member, ...]
    groups: tuple[str, ...] = ()
    """Those chosen. With none, the whole course."""
    unticked: frozenset[int] = frozenset()

    @property
    def all_groups(self) -> list[str]:
        return sorted({group for member in self.members for group in member.groups})

    @property
    def chosen(self) -> list[Member]:
        in_groups = [member for member in self.members if not self.groups or set(member.groups) & set(self.groups)]
        return [member for member in in_groups if member.id not in self.unticked]

    def in_groups(self, names: Sequence[str]) -> MoodleClass:
        known = {group.casefold(): group for group in self.all_groups}
        for name in names:
            if tidy(name).casefold() not in known:
                hint = choices_hint(name, self.all_groups)
                raise MechbankError(tr("no student is in a group '{name}'; {hint}", name=name, hint=hint))
        return replace(self, groups=tuple(known[tidy(name).casefold()] for name in names))

    def without(self, people: Sequence[str]) -> MoodleClass:
        """Each is named by email, name or Moodle's id."""
        return replace(self, unticked=self.unticked | {self._member(person).id for person in people})

    def with_again(self, people: Sequence[str]) -> MoodleClass:
        return replace(self, unticked=self.unticked - {self._member(person).id for person in people})

    def _member(self, person: str) -> Member:
        key = person_key(person)
        found = [own for own in self.members if key and key in map(person_key, (own.email, own.name, str(own.id)))]
        if len(found) == 1:
            return found[0]
        hint = choices_hint(
            person, (own.email or (str(own.id) if found else own.name) for own in found or self.members)
        )
        raise MechbankError(tr("'{person}' must name one student of the course; {hint}", person=person, hint=hint))


def list_courses(session: Session) -> list[Course]:
    """Those in which the teacher may grade, each with its Assignment activities."""
    return graded_courses(session)


def find_activity(session: Session, wanted: str = "", folder: str | Path | None = None) -> Activity:
    """By its number, its page's address or its name; or else the one that `folder` is linked to."""
    if not wanted:
        if folder and (link := read_link(folder_of(Path(folder)))):
            return linked_activity(session, link, Path(folder))
        raise MechbankError(tr("name the assignment in Moodle with --assignment; 'mechbank moodle courses' lists them"))
    activities = [activity for course in graded_courses(session) for activity in course.activities]
    text = tidy(wanted)
    if "/mod/assign/" in text:
        text = parse_qs(text.partition("?")[2].partition("#")[0]).get("id", [text])[0]
    found = [activity for activity in activities if str(activity.id) == text]
    found = found or [activity for activity in activities if activity.name.casefold() == text.casefold()]
    if len(found) == 1:
        return found[0]
    if found:
        raise MechbankError(
            tr("several assignments are called '{name}'; give the number from 'mechbank moodle courses'", name=text)
        )
    raise MechbankError(tr("your courses have no assignment '{name}'; 'mechbank moodle courses' lists them", name=text))


def read_class(
    session: Session, activity: Activity, folder: str | Path | None = None, progress: Progress = silent
) -> MoodleClass:
    """The students, without teachers or the suspended; ticked as they were when `folder` was last sent."""
    progress(tr("Reading the class"), 0, 1)
    everyone = MoodleClass(activity, tuple(members_of(session, activity)))
    if folder and (link := read_link(folder_of(Path(folder)))):
        require_same_activity(link, session, activity, Path(folder))
        return replace(everyone, groups=tuple(link.groups), unticked=frozenset(link.left_out))
    return everyone


def require_same_activity(link: Link, session: Session, activity: Activity, folder: Path) -> None:
    require_same_site(link, session.site, folder)
    if link.activity != activity.id:
        cause = tr(
            "this folder is linked to another assignment in Moodle (number {id}); "
            "choose a new folder, or delete its moodle.json to link it afresh",
            id=link.activity,
        )
        raise MechbankError(cause, str(folder))
