"""Whose answers come next on a sheet, and to which task and part. Lines and tables share this."""

from __future__ import annotations

import re
from collections.abc import Sequence

from mechbank.grading.submissions.authors import (
    TEACHER,
    Likeness,
    as_person,
    author_stated,
    bare,
    joined,
    likeness,
    mentioned,
    names_in,
)
from mechbank.grading.submissions.codes import TASK_NUMBER, Codes
from mechbank.inputs.people import Person

_NAME_PIECE = re.compile(r"(?i)(?:прізвище|ім.я|по.батькові|(?:last|first) name|surname)\s*[:=;, ]\s*([^\s:]+)")
_LONGEST_HEADING_WORDS = 6


class Scope:
    def __init__(self, codes: Codes, sheet_name: str = "") -> None:
        self.codes = codes
        self.person = Person()
        self.task = self.part = ""
        self.people: list[Person] = []
        """All whom a line has named, in order."""
        self.answered = False
        """Since the last person was named."""
        self.began_unnamed = False
        self.rows_name_people = False
        self._is_stated = self._teacher_is_next = self._author_is_next = self._name_goes_on = False
        self._own_headings = self._fresh_heading = False
        if likeness(sheet_name, codes) == Likeness.SURE:
            self._meet(as_person(sheet_name), is_stated=False)
        elif sheet_name and not sheet_name.isdigit():
            self.heading(sheet_name)
        self.is_named = bool(self.task or self.part or self.people)
        """Whether the sheet's own name says whose or what its answers are."""

    def answer(self) -> Person:
        """The person of an answer that names nobody itself."""
        self.began_unnamed |= not self.people
        self.answered = True
        self._fresh_heading = self._teacher_is_next = self._author_is_next = self._name_goes_on = False
        return self.person

    def row_names(self, person: Person) -> None:
        """After a table's row about someone else, the person named above the table no longer holds."""
        self.rows_name_people = self.answered = True
        if any(self.person) and not self.codes.students(self.person) & self.codes.students(person):
            self.person = Person()

    def heading(self, text: str) -> bool:
        """Whether the text opens a task or a part. If so, that one holds from here, known or not."""
        text, is_labelled = re.subn(r"(?i)^(?:task|задача|завдання)\s*[:=]\s*", "", text.strip(" #*=-[]:"))
        # A bare number may be an answer that lost its name.
        if text.isdigit() and self.answered and not is_labelled:
            return False
        task = self.codes.heading(text) or self._task_among_words(text)
        parts = self.codes.parts_in(text)
        if is_labelled and not task and not parts and len(text.split()) <= 2:
            task = text
        if task:
            last = self.codes.part_named(re.split(r"[,.:;]\s*", text)[-1])
            parts = parts or ([last] if last else [])
            self.task = task
        if task or parts:
            self.part = parts[0] if len(parts) == 1 else ""
            self._own_headings = self._fresh_heading = True
        return bool(task or parts)

    def prose(self, text: str) -> None:
        """A short line in the words of another task's title may open that task, so the present one ends."""
        if self.task and len(text.split()) <= _LONGEST_HEADING_WORDS and not self._fresh_heading:
            hinted = self.codes.tasks_hinted(text)
            if hinted and self.task not in hinted and text[:1].isupper() and not text.endswith((".", ":")):
                self.task = self.part = ""

    def stated(self, cells: Sequence[str]) -> bool:
        """Whether the line says outright whose work this is, or who checks it."""
        line = " ".join(cells)
        if teacher := TEACHER.search(line):
            if teacher.start() and line[: teacher.start()].strip():
                self.stated([line[: teacher.start()].strip()])
            if "=" in line or len(line) > 120:
                return False
            self._teacher_is_next = not re.search(r"[А-ЯІЇЄҐA-Z]", line[teacher.end() :])
            return True
        if piece := _NAME_PIECE.fullmatch(line):
            name = f"{self.person.name} {piece[1]}" if self._name_goes_on else piece[1]
            self._meet(Person(name=name), is_stated=True)
            self._name_goes_on = True
            return True
        if (person := author_stated(cells, self.codes)) is None:
            return False
        if any(person):
            self._meet(person, is_stated=True)
        else:
            if self.answered and self.people:
                self._meet(Person(), is_stated=False)
            self._author_is_next, self._teacher_is_next = True, False
        return True

    def named(self, line: str) -> bool:
        """Whether the line is a name and nothing more. A name among other words also ends the previous person."""
        names, sure, is_all = names_in(line, self.codes)
        if sure and self._teacher_is_next:
            self._teacher_is_next = False
            return is_all
        if sure < self._likeness_needed(is_all):
            self._doubt_mention(line)
            return False
        person = as_person(", ".join(names))
        own, others = self.codes.students(self.person), self.codes.students(person)
        if own and own <= others:
            return is_all
        is_title = "·" in line or any(self.codes.heading(piece.strip()) for piece in re.split("[,:;—–]", line))
        if is_all or (others and (is_title or not (any(self.person) or self.answered))):
            self._meet(person, is_stated=False)
        elif others or self.answered:
            self._meet(Person(name=line), is_stated=False)
        return is_all

    def _likeness_needed(self, is_whole_line: bool) -> Likeness:
        """A title page has many capitals. Once answers could go to the wrong person, less is taken for a name."""
        if self._author_is_next or (is_whole_line and self.answered):
            return Likeness.CAPITALS
        return Likeness.CAPITALISED if is_whole_line and any(self.person) else Likeness.SURE

    def _doubt_mention(self, line: str) -> None:
        if any(self.person) or self.answered:
            others = mentioned(line, self.codes)
            if others and not others & self.codes.students(self.person):
                self._meet(Person(name=line), is_stated=False)

    def _task_among_words(self, text: str) -> str | None:
        """``2. Згин балок``, ``Варіант 5, задача 2``, ``Відповіді до задачі 2``."""
        rest = bare(text)
        if rest != text and len(rest) > 3 and (task := self.codes.heading(rest)):
            return task
        declined = re.sub(r"(?i)\bзадач[іу]\b", "задача", text[:200])
        if re.search(r"(?i)(?:домашнє|індивідуальне|розрахункове|контрольне|home\w*) +(?:завдання|task)", declined):
            return None
        found = {self.codes.heading(number[0]) for number in TASK_NUMBER.finditer(declined)}
        return found.pop() if len(found) == 1 else None

    def _meet(self, person: Person, is_stated: bool) -> None:
        if self.people and not self.answered:
            earlier = self.people.pop()
            # What a form's «Студент» cell says overrules its title.
            if self._is_stated or not person.label:
                person = joined(earlier, person)
        elif self.people and self._own_headings and not self._fresh_heading:
            # The last person's last heading says nothing about where the next person starts.
            self.task = self.part = ""
        self.people.append(person)
        self.person, self._is_stated = person, is_stated
        self.answered = self._own_headings = self._author_is_next = self._teacher_is_next = self._name_goes_on = False
