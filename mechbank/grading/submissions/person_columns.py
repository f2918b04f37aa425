"""Whom a row of a table of answers is about, where several columns may say."""

from __future__ import annotations

from collections.abc import Sequence

from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.headers import Header
from mechbank.grading.submissions.surveys import TIME_FIELDS
from mechbank.inputs.names import header_key
from mechbank.inputs.people import Person
from mechbank.inputs.tables import clean

NAMING_FIELDS = ("student", "first", "last", "middle", "full", "email", "login", "number")
_NOBODY = ("anonymous", "анонім", "анонімно", "анонімний", "анонімний користувач", "-", "–", "—")
_LONGEST_COUNTER = 4


class PersonColumns:
    def __init__(self, header: Header, codes: Codes) -> None:
        self._codes = codes
        self._columns = {name: header.columns(name) for name in NAMING_FIELDS}
        self._counter: int | None = None
        numbers = self._columns["number"]
        if numbers and numbers[0] == 0 and header_key(header.cells[0]) == "id":
            if header.columns(*TIME_FIELDS):
                numbers.pop(0)
            else:
                self._counter = 0
        firsts, self._extra_names = self._columns["first"], []
        # Microsoft's automatic «Ім’я» is a whole name; only the last such column goes with a typed surname.
        if firsts and (len(firsts) > 1 or not self._columns["last"] or header.columns(*TIME_FIELDS)):
            is_typed = self._columns["last"] and abs(firsts[-1] - self._columns["last"][0]) == 1 and firsts[-1] != 4
            self._extra_names = firsts[:-1] if is_typed else list(firsts)
            self._columns["first"] = firsts[-1:] if is_typed else []

    @property
    def indexes(self) -> list[int]:
        return sorted([index for own in self._columns.values() for index in own] + self._extra_names)

    def add(self, index: int) -> None:
        """A column that turns out to hold names, whatever its header."""
        self._columns["student"].append(index)

    def person(self, row: Sequence[str]) -> Person:
        emails = [text.removeprefix("mailto:") for text in self._cells(row, "email", "login")]
        labels, numbers = self._cells(row, "student"), self._cells(row, "number")
        names = self._names(row)
        if self._counter is not None and numbers[:1] == [clean(row[0])] and self._is_counter(numbers[0], emails, names):
            numbers.pop(0)
        email, other_emails = self._best("email", emails)
        name, other_names = self._best("name", names)
        number, other_numbers = self._best("number", numbers)
        # What names another student must stay in sight, so that the row is listed.
        label = next(iter([*other_emails, *other_names, *other_numbers, *labels]), "")
        return Person(label, email, number, name)

    def _cells(self, row: Sequence[str], *fields: str) -> list[str]:
        return _filled(row, [index for name in fields for index in self._columns[name]])

    def _names(self, row: Sequence[str]) -> list[str]:
        last, first, middle = ("".join(self._cells(row, name)[:1]) for name in ("last", "first", "middle"))
        names = self._cells(row, "full") + _filled(row, self._extra_names)
        # Beside a surname column, a column headed just "Name" holds the first name.
        if last and not first and names and last not in names[-1] and " " not in names[-1]:
            first = names.pop()
        if last and (first or not any(last in name for name in names)):
            names.append(" ".join(filter(None, (last, first, middle))))
        return names or ([first] if first else [])

    def _is_counter(self, number: str, emails: list[str], names: list[str]) -> bool:
        """A short first column headed ID may count the responses, and the roster may count its students."""
        if not number.isdigit() or len(number) > _LONGEST_COUNTER:
            return False
        return bool(emails) or (bool(names) and not self._codes.students(Person(name=names[0])))

    def _best(self, field: str, texts: list[str]) -> tuple[str, list[str]]:
        """Of an automatic and a typed column, the one that the class knows; and any that means someone else."""
        if len(texts) < 2:
            return "".join(texts), []
        meant = {text: self._codes.students(Person(**{field: text})) for text in texts}
        known = sorted((text for text in texts if meant[text]), key=lambda text: len(meant[text]))
        if not known:
            return texts[0], []
        return known[0], [text for text in known if not meant[text] & meant[known[0]]]


def _filled(row: Sequence[str], indexes: Sequence[int]) -> list[str]:
    cells = (clean(row[index]) for index in indexes if index < len(row))
    return [cell for cell in cells if cell and cell.casefold() not in _NOBODY]
