"""Answers as plain lines, ``R_A = 12,5 кН``, under headings that name a task or a part of one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from mechbank.grading.sheets import Entry
from mechbank.grading.submissions.codes import Code, Codes
from mechbank.grading.submissions.typed import BLANKS
from mechbank.inputs.delimited import delimited_rows
from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.inputs.numbers import read_number
from mechbank.inputs.people import Person, is_aside, person_stated
from mechbank.inputs.tables import clean
from mechbank.inputs.units import read_unit

MAX_LINES = 5_000
MAX_LINE_LENGTH = 2_000

_BULLET = re.compile(r"^(?:[-*•–—>]\s+|#+\s*|[0-9]{1,3}\)\s*|[0-9]{1,3}\.\s+)")
_NEXT_ANSWER = re.compile(r"\s*;\s*(?=[^=;]+[=≈])|,\s*(?=[^\W\d][\w.]*\s*[=≈])")
# Words that may stand before a name. With "sum", a sign or a symbol there, the line is an equation and no answer.
_WORDS = re.compile(r"(?i)(?!.*(?:\bsum|\bсума|Σ|\bminus|\bмінус|-$))(?=.*[^\W\d_]{4})(?:[^\W\d_]|[ ,:'’-])+")


def line_entries(rows: Sequence[Sequence[str]], source: str, codes: Codes) -> Iterator[Entry | MechbankError]:
    """A row is a line of text, or the cells of a table that has no header."""
    if len(rows) > MAX_LINES:
        raise LimitError(f"it has no header row of a table, and more than {MAX_LINES} lines", source)
    reader = _Reader(codes)
    for number, row in enumerate(rows, start=1):
        place = f"{source}, line {number}"
        if sum(map(len, row)) > MAX_LINE_LENGTH:
            yield MechbankError(f"the line is longer than {MAX_LINE_LENGTH} characters, and was not read", place)
        elif cells := [cell for cell in map(clean, row) if cell]:
            reader.take(cells, place)
    # A name at the foot of the page counts as one at its head does.
    only = reader.people[0] if len(reader.people) == 1 else None
    yield from (e._replace(person=only) if only and isinstance(e, Entry) else e for e in reader.found)


def _is_value(text: str, with_unit: bool = False) -> bool:
    try:
        return bool(read_unit(read_number(text)[1]).factors) or not with_unit
    except MechbankError:
        return False


class _Reader:
    def __init__(self, codes: Codes) -> None:
        self.codes = codes
        self.found: list[Entry | MechbankError] = []
        self.people: list[Person] = []
        self.task = self.part = self.place = ""
        self.answered = False

    def take(self, cells: list[str], place: str) -> None:
        self.place, line = place, " ".join(cells)
        if person := person_stated(cells):
            self._meet(person)
        elif is_aside(line) or self._cells(cells):
            return
        elif "=" in line or "≈" in line:
            self._equations(_BULLET.sub("", "; ".join(cells) if line.count("=") == len(cells) else line))
        elif not (self._pair(_BULLET.sub("", line)) or self._heading(line)) and re.search("[0-9]", line):
            self._pass_over(line)

    def _meet(self, person: Person) -> None:
        """Lines that follow each other, a name and then an email, are about one person."""
        if self.people and not self.answered:
            person = Person(*(new or old for new, old in zip(person, self.people.pop(), strict=True)))
        self.people.append(person)
        self.answered = False

    def _add(self, code: Code, value: str, unit: str = "") -> bool:
        self.answered = True
        if (value := value.strip()) not in BLANKS and not re.fullmatch(r"[_.…]+.*", re.sub(r"^\.\d", "0", value)):
            person, part = self.people[-1] if self.people else Person(), "" if code.task else self.part
            task = code.task or self.task
            self.found.append(Entry(person, task, code.quantity, value, unit or code.unit, self.place, part))
        return True

    def _pass_over(self, text: str) -> None:
        self.found.append(MechbankError(f"'{text[:80]}' was not understood as an answer", self.place))

    def _heading(self, text: str) -> bool:
        text = re.sub(r"(?i)^(?:task|задача|завдання)\s*[:=]\s*", "", text.strip(" #*=-[]:"))
        # A bare number may be an answer that lost its name.
        if task := None if text.isdigit() and self.answered else self.codes.heading(text):
            self.task, self.part = task, self.codes.part_named(re.split(r"[,.:;]\s*", text)[-1]) or ""
        elif part := self.codes.part_named(text):
            self.part = part
        return bool(task or part)

    def _cells(self, cells: list[str]) -> bool:
        if len(cells) == 1 and "=" not in cells[0]:
            # In "R 1,5" the comma is a decimal one, and does not part R1 from 5.
            separators = ";|" if re.match(r"[^,]*\s[0-9]+,", cells[0]) else ";|,"
            splits = (row or [] for separator in separators for row in delimited_rows(cells, separator))
            return any(len(row) > 1 and self._cells([c for c in map(clean, row) if c] or [""]) for row in splits)
        cells = [cell for cell in cells if cell != "="]
        task = self.codes.task_named(cells[0]) if len(cells) > 2 and not cells[0].isdigit() else None
        name, *rest = cells[bool(task) :] or [""]
        if not rest or "=" in rest[0] or not (code := self.codes.code(name.rstrip(" =:"))):
            return False
        if not re.search("[0-9]", " ".join(rest)) and ":" in rest[0]:
            return False
        value, unit = (rest[0], "".join(rest[1:])) if len(rest) <= 2 else (" | ".join(rest), "")
        return self._add(code._replace(task=task or code.task), value, unit)

    def _pair(self, line: str) -> bool:
        """``R_A: 12,5`` or ``R_A 12,5``."""
        name, colon, value = line.rpartition(":")
        if colon and not value.strip() and self._heading(name):
            return True
        if colon and (code := self._named(name)):
            return self._add(code, value)
        name, _, value = line.partition(" ")
        if not (code := self.codes.code(name)) or not (re.match(r"\W*[0-9]", value) or len(value) == 1):
            return False
        # In "R_A - 12,5" the dash may be a minus or not, so the whole line stays as the unreadable answer.
        return self._add(code, line if re.match(r"[-–—]\s", value) else value)

    def _named(self, text: str) -> Code | None:
        """The code at the end of `text`, after a heading or plain words if there are any."""
        text = text.strip(" *$:")
        if code := self.codes.code(text):
            return code
        for gap in re.finditer(r"[\s:]+", text[:200]):
            before, code = text[: gap.start()], self.codes.code(text[gap.end() :])
            if code and (self._heading(before) or _WORDS.fullmatch(before)):
                return code
        return None

    def _equations(self, line: str) -> None:
        start = 0
        for gap in _NEXT_ANSWER.finditer(line):
            if re.search("[=≈]", line[start : gap.start()]):
                self._equation(line[start : gap.start()])
                start = gap.end()
        self._equation(line[start:])

    def _equation(self, text: str) -> None:
        """The last side is the answer; those between are working, or other quantities with the same value."""
        left, right = re.split("[=≈]", text, maxsplit=1)
        if not (code := self._named(left)):
            if not self._heading(text):
                self._pass_over(text)
            return
        *working, value = (side.strip(" *$") for side in right.split("="))
        names = [code]
        for index, side in enumerate(working):
            head, _, tail = side.rpartition(" ")
            if not _is_value(side) and _is_value(head) and re.match(r"[^\W\d]", tail):
                # Two answers with only a space between them, unless "h = 2 b = 170" is a product.
                if _is_value(head, with_unit=True):
                    value = head
                    self._equation("=".join([tail, *right.split("=")[index + 1 :]]))
                else:
                    value = right
                break
            if len(names) == index + 1 and not working[index + 1 :] and (same := self.codes.code(side)):
                names.append(same)
        for name in names:
            self._add(name, value)
