"""Where in a file something stands: ``marks.xlsx, sheet 'A', cell B4``."""

from __future__ import annotations

from mechbank.language.teacher import teacher_language, tr, tr_later

_LINE = tr_later("line {name}")
_ROW = tr_later("row {name}")
_CELL = tr_later("cell {name}")
_SHEET = tr_later("sheet '{name}'")
_VARIANT = tr_later("variant {name}")
_QUESTION = tr_later("question {name}")
_FIELD = "{name}"


class Place(str):
    """As a string it is English, so caches, notices' ids and JSON are the same in every language.

    `str(place)` and an f-string word it in the teacher's language. A plain string, such as a file's name, is a place
    too, and the functions here take either.
    """

    __slots__ = ("name", "row", "spot", "within")
    within: str
    spot: str
    """The message that words the last piece, with the field ``{name}``."""
    name: str
    row: int
    """The number of the line or row, from 1; 0 where the last piece is neither."""

    def __str__(self) -> str:
        if teacher_language() == "en":
            return super().__str__()
        spot = tr(self.spot, name=self.name)
        return f"{self.within}, {spot}" if self.within else spot

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)


def _place(within: str, spot: str, name: str, row: int = 0) -> Place:
    english = spot.replace("{name}", name)
    # Unlike an f-string, + takes the English of `within`.
    place = Place(within + ", " + english if within else english)
    place.within, place.spot, place.name, place.row = within, spot, name, row
    return place


def line_in(file: str, number: int) -> Place:
    return _place(file, _LINE, str(number), number)


def row_in(sheet: str, number: int) -> Place:
    return _place(sheet, _ROW, str(number), number)


def cell_in(sheet: str, letters: str, row: int) -> Place:
    return _place(sheet, _CELL, f"{letters}{row}", row)


def sheet_in(file: str, name: str) -> Place:
    return _place(file, _SHEET, name)


def field_in(place: str, path: str) -> Place:
    return _place(place, _FIELD, path)


def question_in(file: str, name: str) -> Place:
    return _place(file, _QUESTION, name)


def variant_of(task: str, label: str) -> Place:
    return _place(task, _VARIANT, label)


def surrounding(place: str) -> str:
    """The sheet of a cell, or the file of a line."""
    return place.within if isinstance(place, Place) else place


def file_of(place: str) -> str:
    return file_of(place.within) if isinstance(place, Place) else place


def row_of(place: str) -> int:
    """0 for a place that is no line, row or cell."""
    return place.row if isinstance(place, Place) else 0


def without_variant(place: str) -> str:
    return place.within if isinstance(place, Place) and place.spot == _VARIANT else place
