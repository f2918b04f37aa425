"""Finding the student whom a row, a file's name or a Moodle participant means. Students are their positions here."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from mechbank.generators.assignment import Homework
from mechbank.inputs.errors import MechbankError, close_match
from mechbank.inputs.names import name_words, person_key
from mechbank.inputs.people import Person

_EMAIL = re.compile(r"[\w.+'-]{1,64}@[\w-]+(?:\.[\w-]+)+")
_LONG_NUMBER = 5
"""A shorter number inside a file's name is more likely that of a group or a year than a student's."""
_MOST_HINTS = 20


def _key(text: str) -> str:
    """A spreadsheet drops the zeros that lead a number."""
    return text.lstrip("0") or "0" if text.isdigit() else person_key(text)


class ClassList:
    def __init__(self, homework: Sequence[Homework]) -> None:
        self.homework = homework
        self.students = [own.student for own in homework]
        self._by_id = {student.id: index for index, student in enumerate(self.students)}
        self._hints_left = _MOST_HINTS

    @cached_property
    def _by_key(self) -> dict[str, set[int]]:
        return _grouped(map(_key, filter(None, (s.email, s.number, s.name))) for s in self.students)

    def find(self, person: Person) -> int:
        if len(found := self.candidates(person)) == 1:
            return min(found)
        if found:
            raise MechbankError(f"'{person}' could be {self.named(found)}")
        if not any(person):
            raise MechbankError(
                "no student is named; fill in the student, or name the file after the student's full name or email"
            )
        if partly := {index for text in filter(None, person) for index in self._meant_by(text)}:
            raise MechbankError(f"'{person}' agrees only in part with {self.named(partly)}")
        self._hints_left -= 1
        known = (text for s in self.students for text in (s.id, s.name))
        likely = close_match(str(person), known) if self._hints_left >= 0 else None
        raise MechbankError(f"'{person}' is not a student of this assignment" + f" (is it '{likely}'?)" * bool(likely))

    def candidates(self, person: Person) -> set[int]:
        """Those whom every part of `person` fits. A part that fits nobody counts only against a student who has an
        email or number of their own, since a name is spelled in many ways."""
        matches = [found for text in filter(None, person) if (found := self._meant_by(text))]
        found = set.intersection(*matches) if matches else set()
        email = person.email or person.label * ("@" in person.label)
        if email and not self._meant_by(email):
            return {index for index in found if not self.students[index].email}
        if person.number and not email and not self._meant_by(person.number):
            return {index for index in found if not self.students[index].number}
        return found

    def named(self, found: Iterable[int]) -> str:
        return " or ".join(self.students[index].id for index in sorted(found))

    def _meant_by(self, text: str) -> set[int]:
        if text in self._by_id and ("@" in text or text.isdigit()):
            return {self._by_id[text]}
        if found := self._by_key.get(_key(text)):
            return found
        email = _EMAIL.search(text[:300])
        return self._by_key.get(_key(email[0]), set()) if email else set()

    def in_names(self, names: Sequence[str]) -> set[int]:
        """Those whom a file's own name means, or else the nearest of its folders that names anyone."""
        stem = names[-1].rpartition(".")[0] or names[-1]
        return next(filter(None, map(self.in_name, (stem, *reversed(names[:-1])))), set())

    def in_name(self, name: str) -> set[int]:
        if found := self._by_whole_name.get(_key(name)):
            return found
        words = name_words(name)
        fitting = [(own, index) for word in words for own, index in self._by_word.get(word, ()) if own <= words]
        # "Іван Тестенко-Зразок" holds the words of "Іван Тестенко" too.
        fullest = {(own, index) for own, index in fitting if not any(own < other for other, _ in fitting)}
        groups = [{index for own, index in fullest if own == words} for words, _ in fullest]
        return (set.intersection(*groups) or set.union(*groups)) if groups else set()

    @cached_property
    def _by_whole_name(self) -> dict[str, set[int]]:
        spellings = ((own.student.id, own.student.number, own.student.name, own.sheet) for own in self.homework)
        return _grouped(map(_key, filter(None, texts)) for texts in spellings)

    @cached_property
    def _by_word(self) -> dict[str, list[tuple[frozenset[str], int]]]:
        found: dict[str, list[tuple[frozenset[str], int]]] = {}
        for index, student in enumerate(self.students):
            number = student.number * (len(student.number) >= _LONG_NUMBER)
            login = student.email.partition("@")[0]
            for text in (student.name, student.email, number, login * (len(login) > 2 and not login.isdigit())):
                if words := name_words(text):
                    found.setdefault(max(words, key=lambda word: (len(word), word)), []).append((words, index))
        return found


def _grouped(keys_of_each: Iterable[Iterable[str]]) -> dict[str, set[int]]:
    groups: dict[str, set[int]] = {}
    for index, keys in enumerate(keys_of_each):
        for key in keys:
            groups.setdefault(key, set()).add(index)
    return groups
