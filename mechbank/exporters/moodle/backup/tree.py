"""The XML of a backup, where each record has an id and each of its fields is an element."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

from lxml import etree

Element = etree._Element
HTML = 1
"""The number of a text's format."""
VERSION, RELEASE = 2022041900, "4.0"
"""The oldest Moodle with this layout of questions. A site warns only of a backup that is newer than itself."""
WRITTEN = 1_767_225_600
"""A backup must have a date. It is fixed, so that the same command writes the same bytes."""

_NULL = "$@NULL@$"
# Moodle knows a backup by exactly these bytes, and lxml would write single quotes.
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


@dataclass(frozen=True)
class QuizIds:
    quiz: int
    module: int
    context: int


class Ids:
    """Any numbers would do. These are far from a site's own, so that none can be taken for one of its records."""

    def __init__(self) -> None:
        self._next = count(900_000_000)
        self.course, self.course_context, self.section = self.new(), self.new(), self.new()

    def new(self) -> int:
        return next(self._next)

    def for_quiz(self) -> QuizIds:
        return QuizIds(self.new(), self.new(), self.new())


def root(tag: str, **attributes: object) -> Element:
    return etree.Element(tag, {name: str(value) for name, value in attributes.items()})


def add(parent: Element, tag: str, record_id: int | None = None, /, **fields: object) -> Element:
    element = etree.SubElement(parent, tag)
    if record_id is not None:
        element.set("id", str(record_id))
    fill(element, **fields)
    return element


def fill(element: Element, /, **fields: object) -> None:
    for name, value in fields.items():
        if isinstance(value, bool):
            value = int(value)
        etree.SubElement(element, name).text = _NULL if value is None else str(value)


def file_bytes(element: Element) -> bytes:
    return _DECLARATION + etree.tostring(element, encoding="utf-8") + b"\n"
