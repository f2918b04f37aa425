"""The answers in a document, which may also hold the statement, pages of working, and pictures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from mechbank.grading.sheets import Entry
from mechbank.grading.submissions.codes import Codes
from mechbank.grading.submissions.layouts import Found, found_in_sheets
from mechbank.grading.submissions.report_parts import ReportPart, is_report, parts_of, with_whole_equations
from mechbank.grading.submissions.scope import Scope
from mechbank.grading.submissions.task_sheet import is_key_or_feedback, is_task_sheet, without_statements
from mechbank.inputs.documents.document import Document, Row
from mechbank.inputs.errors import LimitError, MechbankError
from mechbank.inputs.names import quantity_key, unprefixed
from mechbank.inputs.notices import Notice, NoticeError, notice, notice_of, passed_over
from mechbank.inputs.numbers import read_number
from mechbank.inputs.people import Person
from mechbank.inputs.places import row_of
from mechbank.inputs.tables import Grid
from mechbank.inputs.units import read_unit

_STRAY_KINDS = ("not_an_answer", "more_not_answers", "line_too_long")
_MOST_MARGIN_ROWS = 100
_FEW_STRAY_LINES = 5
"""A document with more lines that are not understood is a report, though it has no heading to say so."""


_GIVEN, _FORMULA, _WORKED_OUT, _FINAL = range(4)
"""Ranks. Of the values for one quantity, only those of the highest are answers."""


class _Candidate(NamedTuple):
    """Whose and what a value is. A field is empty where the document does not say."""

    person: str
    task: str
    part: str
    rank: int

    def outranks(self, other: _Candidate) -> bool:
        pairs = ((self.person, other.person), (self.task, other.task), (self.part, other.part))
        return self.rank > other.rank and all(ours == theirs or not (ours and theirs) for ours, theirs in pairs)


def found_in_document(document: Document, place: str, codes: Codes) -> Iterator[Found]:
    if is_key_or_feedback(document.rows):
        raise NoticeError(notice("own_key", place))
    rows, is_sheet = with_whole_equations(document.rows), is_task_sheet(document.rows)
    if is_sheet:
        rows = list(without_statements(rows, codes))
    try:
        found = list(found_in_sheets([[Grid(place, rows.__iter__)]], place, codes, None))
    except LimitError:
        raise
    except MechbankError:
        found = []
    found = _Sifter(rows, codes, place).answers_among(found)
    if any(isinstance(item, Entry) for item in found):
        found = _with_author(found, _named_in(document.margins, codes))
        return iter([*found, *_pictures_left(document, place)])
    if is_sheet:
        raise NoticeError(notice("blank_sheet", place))
    raise NoticeError(notice("scan" if document.pictures else "document_without_answers", place))


def _named_in(margins: Sequence[Row], codes: Codes) -> Person:
    """The one student of the class whom the page headers and footers name, or nobody."""
    people: dict[frozenset[int], Person] = {}
    for row in margins[:_MOST_MARGIN_ROWS]:
        scope, cells = Scope(codes), [cell[:200] for cell in row if cell]
        if cells and not scope.stated(cells):
            scope.named(", ".join(cells))
        if students := codes.students(scope.person):
            people[frozenset(students)] = scope.person
    return next(iter(people.values())) if len(people) == 1 else Person()


def _with_author(found: list[Found], author: Person) -> list[Found]:
    """Only where the text itself names nobody."""
    if not any(author) or any(isinstance(item, Entry) and any(item.person) for item in found):
        return found
    return [item._replace(person=author) if isinstance(item, Entry) else item for item in found]


def _pictures_left(document: Document, place: str) -> Iterator[Notice]:
    if document.scanned_pages:
        yield passed_over("scanned_pages_not_read", place, read=", ".join(map(str, document.scanned_pages)))
    elif document.pictures:
        yield passed_over("pictures_not_read", place, count=document.pictures)


def _is_number(value: str) -> bool:
    try:
        read_unit(read_number(value)[1])
    except MechbankError:
        return False
    return True


class _Sifter:
    def __init__(self, rows: Sequence[Row], codes: Codes, place: str) -> None:
        self.rows, self.codes, self.place = rows, codes, place
        self.parts = list(parts_of(rows, codes))

    def answers_among(self, found: Sequence[Found]) -> list[Found]:
        """Without the statement and the working, for which one notice stands."""
        strays = {id(item) for item in found if self._is_stray_line(item)}
        has_working = is_report(self.rows) or len(strays) > _FEW_STRAY_LINES
        rivals: dict[str, set[_Candidate]] = defaultdict(set)
        for entry in (item for item in found if isinstance(item, Entry)):
            rivals[_bare_name(entry)].add(self._candidate(entry))
        if has_working and all(rival.rank <= _FORMULA for own in rivals.values() for rival in own):
            return []
        kept: list[Found] = []
        for item in found:
            if isinstance(item, Entry):
                kept += self._sifted(item, rivals[_bare_name(item)])
            elif not (has_working and id(item) in strays):
                kept.append(item)
        if left_out := {_place_of(item) for item in found} - {_place_of(item) for item in kept}:
            note = passed_over("working_not_read", self.place, count=len(left_out))
            lines = (" ".join(self._row_at(place)[0]) for place in sorted(left_out))
            kept.append(replace(note, passed=tuple(lines)))
        return kept

    def _sifted(self, entry: Entry, rivals: set[_Candidate]) -> list[Found]:
        candidate = self._candidate(entry)
        if any(rival.outranks(candidate) for rival in rivals):
            return []
        if candidate.rank > _GIVEN:
            return [entry]
        is_surely_given = not self.codes.code(entry.quantity) or (entry.task and self._is_given(entry))
        if is_surely_given or _is_sought(entry):
            return []
        return [notice("given_or_answer", entry.place, read=f"{entry.quantity} = {entry.value}")]

    def _row_at(self, place: str) -> tuple[Row, ReportPart]:
        number = row_of(place)
        if not 0 < number <= len(self.rows):
            return [], ReportPart.FINAL
        return self.rows[number - 1], self.parts[number - 1]

    def _is_given(self, entry: Entry) -> bool:
        return self.codes.is_given(entry.task, entry.quantity)

    def _rank(self, entry: Entry) -> int:
        row, part = self._row_at(entry.place)
        if self._is_given(entry):
            # With no task named, one task's given may bear the name of another's answer.
            may_be_answer = not entry.task and part is ReportPart.FINAL and self.codes.code(entry.quantity)
            if not may_be_answer:
                return _GIVEN
        stands_among_givens = part is ReportPart.GIVENS and not self.codes.is_reading(entry.quantity)
        if stands_among_givens or _is_sought(entry):
            return _GIVEN
        if part is ReportPart.FINAL:
            return _FINAL
        return _FORMULA if "=" in " ".join(row) and not _is_number(entry.value) else _WORKED_OUT

    def _candidate(self, entry: Entry) -> _Candidate:
        task = self.codes.task_named(entry.task) or entry.task
        part = entry.quantity.rpartition(".")[0] or entry.part
        return _Candidate(str(entry.person), task, part, self._rank(entry))

    def _is_stray_line(self, item: Found) -> bool:
        """A complaint of a line that is no answer. One of an unknown heading or name is something else."""
        reason = notice_of(item) if isinstance(item, MechbankError) else item
        if not isinstance(reason, Notice) or self._row_at(reason.place)[1] is ReportPart.FINAL:
            return False
        return reason.kind in _STRAY_KINDS


def _is_sought(entry: Entry) -> bool:
    """As a statement lists it: ``R_A = ?``."""
    return entry.value.strip(" .,;") == "?"


def _bare_name(entry: Entry) -> str:
    return quantity_key(unprefixed(entry.quantity))


def _place_of(item: Found) -> str:
    return getattr(item, "place", "")
