"""A DOCX file as its reader sees it: changes accepted, and nothing hidden or struck out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from mechbank.inputs.archives import opened_zip
from mechbank.inputs.documents.document import (
    MAX_COLUMNS,
    PICTURE,
    Document,
    Row,
    from_symbol_font,
    paragraph_rows,
    require_short,
    table_row,
    with_script,
)
from mechbank.inputs.documents.packages import Element, attribute, below, children, count_in, name_of, xml_part
from mechbank.inputs.documents.word_lists import Lists
from mechbank.inputs.documents.word_maths import formula_text

_MARGIN = re.compile(r"word/(?:header|footer)[0-9]*\.xml")
_MOST_MARGINS = 12
_DELETED = ("del", "moveFrom")
# A Fallback repeats its Choice for older programs.
_UNREAD = (*_DELETED, "Fallback", "pPr", "rPr", "sdtPr")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SCRIPTS = {"subscript": "_", "superscript": "^"}

_Piece = tuple[str, str]
"""The sign of an index or a power, if any, and the text."""


def read_word(data: bytes, place: str) -> Document:
    with opened_zip(data, place) as archive:
        main = next(name for name in sorted(archive.namelist()) if name.startswith("word/document"))
        body = xml_part(archive, main, place)
        lists = Lists(xml_part(archive, "word/numbering.xml", place), xml_part(archive, "word/styles.xml", place))
        names = sorted(filter(_MARGIN.fullmatch, archive.namelist()))[:_MOST_MARGINS]
        # A logo there is no picture of the work, so these have a reader of their own.
        of_margins = _Reader(lists, place)
        reader = _Reader(lists, place)
        rows = reader.rows(body)
        margins = [row for name in names for row in of_margins.rows(xml_part(archive, name, place))]
    return Document(rows, reader.pictures, margins=tuple(margins))


def _within(element: Element, *names: str) -> Iterator[Element]:
    """The outermost elements of these names, through any content controls and insertions around them."""
    for child in element:
        if name_of(child) in names:
            yield child
        elif name_of(child) not in _UNREAD and not _is_prompt(child):
            yield from _within(child, *names)


def _is_prompt(element: Element) -> bool:
    """An empty field of a form shows words such as "Click to enter text". One that wraps a cell must keep its place."""
    is_empty_field = name_of(element) == "sdt" and below(element, "sdtPr", "showingPlcHdr") is not None
    return is_empty_field and below(element, "sdtContent", "tc") is None


def _is_on(style: Element | None, name: str) -> bool:
    setting = below(style, name)
    return setting is not None and attribute(setting, "val") not in ("0", "false", "off")


class _Reader:
    def __init__(self, lists: Lists, place: str) -> None:
        self.lists, self.place = lists, place
        self.pictures = self.characters = 0

    def rows(self, container: Element) -> list[Row]:
        rows: list[Row] = []
        text = ""
        for block in _within(container, "p", "tbl", "altChunk"):
            if name_of(block) == "altChunk":
                self.pictures += 1
            elif name_of(block) == "tbl":
                rows += [*paragraph_rows(text), [], *self._table(block), []]
                text = ""
            else:
                boxes: list[Row] = []
                text += self._paragraph(block, boxes)
                # Where the end of a paragraph is deleted, the next one continues it.
                if all(below(block, "pPr", "rPr", name) is None for name in _DELETED):
                    rows += paragraph_rows(self.lists.label(block) + text)
                    text = ""
                rows += boxes
        return rows + paragraph_rows(text)

    def _count(self, characters: int) -> None:
        self.characters += characters
        require_short(self.characters, self.place)

    def _table(self, table: Element) -> Iterator[Row]:
        above: list[list[Row]] = []
        for row in _within(table, "tr"):
            if below(row, "trPr", "del") is not None:
                continue
            skipped = count_in(attribute(below(row, "trPr", "gridBefore"), "val"), 0, MAX_COLUMNS)
            cells: list[list[Row]] = [[]] * skipped
            for cell in _within(row, "tc"):
                merge = below(cell, "tcPr", "vMerge")
                if merge is not None and attribute(merge, "val") != "restart" and len(cells) < len(above):
                    # A name merged down beside several answers belongs to each of them.
                    cells.append(above[len(cells)])
                    self._count(sum(len(text) for line in cells[-1] for text in line))
                else:
                    cells.append(self._cell(cell))
                span = count_in(attribute(below(cell, "tcPr", "gridSpan"), "val"), 1, MAX_COLUMNS)
                cells += [[]] * (span - 1)
                self._count(span)
            above = cells
            yield from table_row(cells)

    def _cell(self, cell: Element) -> list[Row]:
        before = self.pictures
        rows = self.rows(cell)
        return rows or ([[PICTURE]] if self.pictures > before else [])

    def _paragraph(self, paragraph: Element, boxes: list[Row]) -> str:
        """`boxes` gets the rows of the text boxes that hang on it."""
        pieces: list[_Piece] = []
        for element in _within(paragraph, "r", "oMath", "oMathPara"):
            if name_of(element) == "r":
                pieces += self._run(element, boxes)
            else:
                pieces.append(("", formula_text(element)))
        self._count(1 + sum(len(text) for _, text in pieces))
        line = ""
        for sign, same in groupby((piece for piece in pieces if piece[1]), key=lambda piece: piece[0]):
            line = with_script(line, sign, "".join(text for _, text in same))
        return line

    def _run(self, run: Element, boxes: list[Row]) -> Iterator[_Piece]:
        style = below(run, "rPr")
        if any(_is_on(style, name) for name in ("vanish", "strike", "dstrike")):
            return
        if attribute(below(style, "rStyle"), "val") == "PlaceholderText":
            return
        sign = _SCRIPTS.get(attribute(below(style, "vertAlign"), "val"), "")
        is_symbol = attribute(below(style, "rFonts"), "ascii") == "Symbol"
        for element in _within(run, "t", "sym", "drawing", "pict", "object", *_SIGNS):
            kind = name_of(element)
            if kind == "t":
                yield sign, from_symbol_font(element.text or "") if is_symbol else element.text or ""
            elif kind == "sym":
                is_known = attribute(element, "font") == "Symbol"
                yield sign, from_symbol_font(chr(int(attribute(element, "char")[-2:], 16))) if is_known else " "
            elif kind in _SIGNS:
                yield "", _SIGNS[kind]
            else:
                yield "", self._drawing(element, boxes)

    def _drawing(self, drawing: Element, boxes: list[Row]) -> str:
        contents = list(_within(drawing, "txbxContent"))
        for content in contents:
            boxes += self.rows(content)
        if contents and next(_within(drawing, "blip", "imagedata"), None) is None:
            return ""
        self.pictures += 1
        is_floating = next(children(drawing, "anchor"), None) is not None
        return "" if is_floating else PICTURE
