"""An ODT file, which is what LibreOffice Writer saves."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from itertools import groupby

from mechbank.inputs.archives import opened_zip
from mechbank.inputs.documents.document import (
    MAX_COLUMNS,
    PICTURE,
    Document,
    Row,
    fraction,
    paragraph_rows,
    require_short,
    table_row,
    with_script,
)
from mechbank.inputs.documents.packages import Element, attribute, below, children, count_in, name_of, xml_part

_UNREAD = ("tracked-changes", "annotation", "note", "table-of-content")
_SIGNS = {"s": " ", "tab": "\t", "line-break": "\n"}
_MOST_REPEATS = 1000


def read_open_text(data: bytes, place: str) -> Document:
    with opened_zip(data, place) as archive:
        content = xml_part(archive, "content.xml", place)
        reader = _Reader(archive, content, place)
        rows = [row for body in children(content, "body") for row in reader.rows(body)]
    return Document(rows, reader.pictures)


def _formula_text(element: Element) -> str:
    """From MathML."""
    parts = list(map(_formula_text, element))
    match name_of(element), parts:
        case "annotation", _:
            return ""
        case "mfrac", [above, under]:
            return fraction(above, under)
        case "msub", [base, index]:
            return with_script(base, "_", index)
        case "msup", [base, power]:
            return with_script(base, "^", power)
        case "msubsup", [base, index, power]:
            return with_script(with_script(base, "_", index), "^", power)
        case "msqrt" | "mroot", _:
            return f"√({' '.join(parts)})"
        case "mtable", _:
            return "\n".join(parts)
    return "".join(parts) if parts else element.text or ""


class _Reader:
    def __init__(self, archive: zipfile.ZipFile, content: Element, place: str) -> None:
        self.archive, self.place = archive, place
        self.pictures = self.characters = 0
        shared = below(xml_part(archive, "styles.xml", place), "styles")
        own = below(content, "automatic-styles")
        styles = [*children(shared, "style"), *children(own, "style")]
        lists = [*children(shared, "list-style"), *children(own, "list-style")]
        self.looks = {attribute(style, "name"): below(style, "text-properties") for style in styles}
        self.first_levels = {attribute(style, "name"): next(iter(style), None) for style in lists}
        self.last_number = 0

    def rows(self, container: Element) -> Iterator[Row]:
        for block in container:
            kind = name_of(block)
            if kind in ("p", "h"):
                yield from self._paragraph(block)
            elif kind == "table":
                yield from ([], *self._table(block), [])
            elif kind == "list":
                yield from self._list(block)
            elif kind == "image":
                self.pictures += 1
            elif kind not in _UNREAD:
                yield from self.rows(block)

    def _count(self, characters: int) -> None:
        self.characters += characters
        require_short(self.characters, self.place)

    def _list(self, items: Element) -> Iterator[Row]:
        is_numbered = attribute(self.first_levels.get(attribute(items, "style-name")), "num-format") == "1"
        continues = attribute(items, "continue-numbering") == "true" or attribute(items, "continue-list")
        number = self.last_number if continues else 0
        for item in items:
            rows = list(self.rows(item))
            if is_numbered and name_of(item) == "list-item":
                number = self.last_number = count_in(attribute(item, "start-value"), number + 1, _MOST_REPEATS)
                if rows and rows[0]:
                    rows[0] = [f"{number}. {rows[0][0]}", *rows[0][1:]]
            yield from rows

    def _table(self, table: Element) -> Iterator[Row]:
        merged: dict[int, tuple[list[Row], int]] = {}
        """By column: what a cell that is merged down holds, and the row where it ends."""
        groups = (group if name_of(group) != "table-row" else [group] for group in table)
        rows = (row for group in groups for row in group if name_of(row) == "table-row")
        for number, row in enumerate(rows):
            cells: list[list[Row]] = []
            for cell in row:
                content = list(self.rows(cell))
                above, end = merged.get(len(cells), ([], 0))
                if name_of(cell) == "covered-table-cell":
                    content = above if number < end else []
                else:
                    height = count_in(attribute(cell, "number-rows-spanned"), 1, _MOST_REPEATS)
                    merged[len(cells)] = content, number + height
                repeats = count_in(attribute(cell, "number-columns-repeated"), 1, MAX_COLUMNS)
                self._count(repeats * (1 + sum(len(text) for line in content for text in line)))
                cells += [content] * repeats
            yield from table_row(cells)

    def _paragraph(self, paragraph: Element) -> list[Row]:
        boxes: list[Row] = []
        pieces = [piece for piece in self._pieces(paragraph, "", boxes) if piece[1]]
        self._count(1 + sum(len(text) for _, text in pieces))
        line = ""
        for sign, same in groupby(pieces, key=lambda piece: piece[0]):
            line = with_script(line, sign, "".join(text for _, text in same))
        return paragraph_rows(line) + boxes

    def _pieces(self, element: Element, sign: str, boxes: list[Row]) -> Iterator[tuple[str, str]]:
        """Each with the sign of an index or a power, if any."""
        look = self.looks.get(attribute(element, "style-name"))
        if attribute(look, "text-line-through-style") not in ("", "none") or attribute(look, "display") == "none":
            return
        if position := attribute(look, "text-position"):
            sign = "_" if position.startswith(("sub", "-")) else "^"
            if position.startswith("0"):
                sign = ""
        yield sign, element.text or ""
        for child in element:
            if name_of(child) in _SIGNS:
                yield "", _SIGNS[name_of(child)]
            elif ":drawing:" in child.tag:
                yield "", self._drawing(child, boxes)
            elif name_of(child) not in _UNREAD:
                yield from self._pieces(child, sign, boxes)
            yield sign, child.tail or ""

    def _drawing(self, frame: Element, boxes: list[Row]) -> str:
        if (embedded := below(frame, "object")) is not None:
            folder = attribute(embedded, "href").strip("./")
            content = xml_part(self.archive, f"{folder}/content.xml", self.place)
            if name_of(content) == "math":
                return _formula_text(content)
        if inside := list(self.rows(frame)):
            boxes += inside
            return ""
        self.pictures += below(frame, "image") is None
        return PICTURE if attribute(frame, "anchor-type") == "as-char" else ""
