"""Finding the student whom a row, a file's name or a Moodle participant means. Students are their positions here."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

from mechbank.generators.assignment import Homework
from mechbank.grading.submissions.short_names import NameFit, ShortNames
from mechbank.inputs.errors import close_match, either
from mechbank.inputs.names import EMAIL, name_words, person_key
from mechbank.inputs.notices import NoticeError, notice
from mechbank.inputs.people import Person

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
        self._fits: dict[str, list[NameFit]] = {}

    def find(self, person: Person) -> int:
        if len(found := self.candidates(person)) == 1:
            return min(found)
        read = str(person)
        if found:
            raise NoticeError(notice("person_ambiguous", read=read, candidates=self.ids(found)))
        if not any(person):
            raise NoticeError(notice("person_unnamed"))
        if partly := {index for text in filter(None, person) for index in self._meant_by(text)}:
            raise NoticeError(notice("person_contradicted", read=read, candidates=self.ids(partly)))
        if likely := self._resembling(read) or self._close_to(read):
            raise NoticeError(notice("person_resembles", read=read, candidates=likely))
        raise NoticeError(notice("person_unknown", read=read))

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
        if person.name and not email and not self._meant_by(person.name):
            # A number is easily mistyped, or is another list's.
            return {index for index in found if self._may_bear(index, person.name)}
        return found

    def in_names(self, names: Sequence[str]) -> set[int]:
        """Those whom a file's own name means, or else the nearest of its folders that names anyone."""
        texts = _nearest_first(names)
        for depth, text in enumerate(texts):
            found = self._written_in_full(text)
            # A login may be no more than the surname.
            if found and not any(len(fit.used) == 1 for fit in self._short_fits(text)):
                return found
            if found := found or self._written_short(text):
                return self._within_folders(found, texts[depth + 1 :])
        return set()

    def in_name(self, name: str) -> set[int]:
        return self._written_in_full(name) or self._written_short(name)

    def stranger_in(self, names: Sequence[str], index: int) -> str:
        """A file's or a folder's name that is someone else's, and is nearer than any that means this student."""
        for text in _nearest_first(names):
            if self.in_name(text):
                break
            if self._short.names_another(index, text):
                return text
        return ""

    def likely(self, names: Sequence[str]) -> list[str]:
        """The ids of those whom a file's name, or else the nearest of its folders, resembles; the most alike first."""
        return next(filter(None, map(self._resembling, _nearest_first(names))), [])

    def ids(self, found: Iterable[int]) -> list[str]:
        return [self.students[index].id for index in sorted(found)]

    def named(self, found: Iterable[int]) -> str:
        return either(self.ids(found))

    def _meant_by(self, text: str) -> set[int]:
        if text in self._by_id and ("@" in text or text.isdigit()):
            return {self._by_id[text]}
        if found := self._by_key.get(_key(text)):
            return found
        if email := EMAIL.search(text[:300]):
            return self._by_key.get(_key(email[0]), set())
        return set() if text.isdigit() else self._written_short(text)

    def _may_bear(self, index: int, name: str) -> bool:
        if not self.students[index].name or not any(letter.isalpha() for letter in name):
            return True
        is_other = self._short.has_other_first_name(index, self._short.read(name))
        return not is_other and index in self._short.resembling(name)

    def _written_in_full(self, text: str) -> set[int]:
        """By a whole name, email, number or login, as the roster has it."""
        if found := self._by_whole_name.get(_key(text)):
            return found
        words = name_words(text)
        held = self._held_in(words)
        fitting = [(own, index) for own, index in held if not self._is_contradicted(index, own, text)]
        # "Іван Тестенко-Зразок" holds the words of "Іван Тестенко" too.
        spellings = {own for own, _ in held}
        groups: dict[frozenset[str], set[int]] = {}
        for own, index in fitting:
            if not any(own < other for other in spellings):
                groups.setdefault(own, set()).add(index)
        if not groups:
            return set()
        return set.intersection(*groups.values()) or set.union(*groups.values())

    def _held_in(self, words: frozenset[str]) -> list[tuple[frozenset[str], int]]:
        return [(own, index) for word in words for own, index in self._by_word.get(word, ()) if own <= words]

    def _is_contradicted(self, index: int, own: frozenset[str], text: str) -> bool:
        """Whether the rest of a text that holds a student's words `own` speaks of someone else."""
        student = self.students[index]
        if self._has_other_email(index, text):
            return True
        typed = self._short.read(text)
        if own == name_words(student.number):
            return False
        if own == name_words(student.email):
            # The address may be only the end of a longer one, as in olena_ivanenko@example.com.
            start = re.search(rf"(?i)([a-z]+)[_-]{re.escape(student.email)}", text)
            return start is not None and self._short.has_other_first_name(index, self._short.read(start[1]))
        if self._short.is_of_other_group(index, typed):
            return True
        if own == name_words(student.name):
            # The words of "Іваненко І.І." are all in "Іваненко І.П." too.
            is_short = sum(len(word) > 1 for word in own) < 2 and not any(map(str.isdigit, own))
            return is_short and index not in self._written_short(text)
        # A login that is made of the name says no more than the name does.
        if self._short.shares_word(index, " ".join(own)) and not any(map(str.isdigit, "".join(own))):
            found = self._written_short(text)
            if found:
                return found != {index}
            rest = (word for word in typed.words if not word.is_about_work)
            return any(person_key(word.text) not in own for word in rest)
        return self._short.has_other_first_name(index, typed)

    def _has_other_email(self, index: int, text: str) -> bool:
        email = self.students[index].email
        if not email or not EMAIL.search(text[:300]):
            return False
        return not re.search(rf"(?i)(?<![a-z0-9.]){re.escape(email)}(?![a-z])", text)

    def _written_short(self, text: str) -> set[int]:
        return {fit.index for fit in self._short_fits(text)}

    def _short_fits(self, text: str) -> list[NameFit]:
        if text not in self._fits:
            fits = self._short.fits(EMAIL.sub(" ", text[:300]))
            self._fits[text] = [fit for fit in fits if not self._has_other_email(fit.index, text)]
        return self._fits[text]

    def _within_folders(self, found: set[int], folders: Sequence[str]) -> set[int]:
        """A short name must agree with what the folders around it say."""
        for folder in folders:
            if owners := self.in_name(folder):
                return found & owners or found | owners
            typed, namesakes = self._short.read(folder), self._short.namesakes(folder)
            found = {index for index in found - namesakes if not self._short.is_of_other_group(index, typed)}
        return found

    def _resembling(self, text: str) -> list[str]:
        held = sorted(index for _, index in self._held_in(name_words(text)))
        found = dict.fromkeys((*held, *self._short.resembling(text)))
        return [self.students[index].id for index in found]

    def _close_to(self, text: str) -> list[str]:
        """For a mistyped email or number. It weighs the whole class, so only the first few strangers get it."""
        self._hints_left -= 1
        if self._hints_left < 0:
            return []
        known = {spelling: student.id for student in self.students for spelling in (student.id, student.name)}
        close = close_match(text, known)
        return [known[close]] if close else []

    @cached_property
    def _short(self) -> ShortNames:
        tasks = {variant.task.id: variant.task for own in self.homework[:1] for variant in own.variants.values()}
        titles = " ".join(f"{task.id} {task.title.uk} {task.title.en}" for task in tasks.values())
        return ShortNames(self.students, re.findall(r"[^\W\d_]{3,}", titles))

    @cached_property
    def _by_key(self) -> dict[str, set[int]]:
        return _grouped(map(_key, filter(None, (s.email, s.number, s.name))) for s in self.students)

    @cached_property
    def _by_whole_name(self) -> dict[str, set[int]]:
        spellings = ((own.student.id, own.student.number, own.student.name, own.sheet) for own in self.homework)
        return _grouped(map(_key, filter(None, texts)) for texts in spellings)

    @cached_property
    def _by_word(self) -> dict[str, list[tuple[frozenset[str], int]]]:
        """Each spelling under its rarest word, so that a common name does not slow the look-up."""
        spellings = []
        for index, student in enumerate(self.students):
            number = student.number * (len(student.number) >= _LONG_NUMBER)
            login = student.email.partition("@")[0]
            for text in (student.name, student.email, number, login * (len(login) > 2 and not login.isdigit())):
                if words := name_words(text):
                    spellings.append((words, index))
        uses = Counter(word for words, _ in spellings for word in words)
        found: dict[str, list[tuple[frozenset[str], int]]] = {}
        for words, index in spellings:
            found.setdefault(min(words, key=lambda word: (uses[word], word)), []).append((words, index))
        return found


def _nearest_first(names: Sequence[str]) -> list[str]:
    """A file's name without its ending, and then its folders."""
    stem = names[-1].rpartition(".")[0] or names[-1]
    return [stem, *reversed(names[:-1])]


def _grouped(keys_of_each: Iterable[Iterable[str]]) -> dict[str, set[int]]:
    groups: dict[str, set[int]] = {}
    for index, keys in enumerate(keys_of_each):
        for key in keys:
            groups.setdefault(key, set()).add(index)
    return groups
