"""HTML that survives Moodle: its filters, its wildcards and its Cloze fields."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from mechbank.drawing.canvas import Picture
from mechbank.exporters.document import Block, Inline, Line, Table
from mechbank.exporters.html import HtmlWriter
from mechbank.exporters.moodle.narrow import END, UNBROKEN, bands, formula_html
from mechbank.typesetting import dialects
from mechbank.typesetting.boxes import Box
from mechbank.typesetting.breaking import ROOM
from mechbank.typesetting.widths import width

# Brackets would become emoticons, braces wildcards or answer fields, and dollars or a backslash TeX.
_INERT = {ord(char): f"&#{ord(char)};" for char in "(){}$\\"}
_BAND_ATTRIBUTES = (
    ' class="table table-sm table-bordered"'
    ' style="display:inline-table;width:auto;vertical-align:top;margin:0 .5em .75em 0;font-size:.875em"'
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


@lru_cache(maxsize=4096)
def _inert(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text)).translate(_INERT)


@lru_cache(maxsize=4096)
def _on_one_line(box: Box) -> str | None:
    if not dialects.is_flat(box):
        return None
    html = dialects.html(box).translate(_INERT)
    # A given stays whole, from its letter to its unit. What is wider than a phone breaks at its spaces.
    return UNBROKEN.html + html + END.html if " " in html and width(box) <= ROOM else html


class WrittenHtml(NamedTuple):
    """A text field that is written already, with its attachments."""

    html: str
    files: Mapping[str, bytes]


def written_html(blocks: Sequence[Block]) -> WrittenHtml:
    writer = MoodleHtml(attach=True)
    return WrittenHtml(writer.blocks(blocks), writer.files)


class MoodleHtml(HtmlWriter):
    """One for each text field, as each has attachments of its own. GIFT has none, so there pictures are embedded."""

    top_heading = 3
    table_attributes = ' class="table table-sm" style="width:auto"'

    def __init__(self, attach: bool, varying: Mapping[Picture, tuple[str, Sequence[Picture]]] | None = None) -> None:
        self.attach = attach
        self.varying = varying or {}
        self.files: dict[str, bytes] = {}

    def field(self, content: Sequence[Block] | WrittenHtml) -> str:
        if isinstance(content, WrittenHtml):
            assert self.attach  # it names its pictures as attachments
            self.files |= content.files
            return content.html
        return self.blocks(content)

    def block(self, block: Block) -> str:
        if isinstance(block, Table) and not block.header:
            return f"<div>{' '.join(map(self._band, bands(block.rows)))}</div>"
        return super().block(block)

    def working(self, html: str) -> str:
        # MathJax keeps an unseen copy of each formula for screen readers. It is wider, and would make the line scroll.
        return super().working(f'<span style="display:block;min-width:min-content;overflow-x:clip">{html}</span>')

    def _band(self, rows: Sequence[Sequence[Line]]) -> str:
        body = ""
        for head, *cells in rows:
            body += f'<tr><th scope="row">{self.line(head)}</th>'
            body += "".join(f"<td>{self.line(cell)}</td>" for cell in cells) + "</tr>"
        return f"<table{_BAND_ATTRIBUTES}><tbody>{body}</tbody></table>"

    def text(self, text: str) -> str:
        return _inert(text)

    def inline(self, piece: Inline) -> str:
        if isinstance(piece, str):
            return _inert(piece)
        return (isinstance(piece, Box) and _on_one_line(piece)) or super().inline(piece)

    def display(self, box: Box) -> str:
        return formula_html(box)

    def source(self, picture: Picture) -> str:
        if not self.attach:
            return super().source(picture)
        stem = "figure-" + hashlib.sha256(picture.svg.encode()).hexdigest()[:8]
        if picture not in self.varying:
            self.files[f"{stem}.svg"] = picture.svg.encode()
            return f"@@PLUGINFILE@@/{stem}.svg"
        wildcard, versions = self.varying[picture]
        self.files |= {f"{stem}-{n}.svg": version.svg.encode() for n, version in enumerate(versions, start=1)}
        return f"@@PLUGINFILE@@/{stem}-{{{wildcard}}}.svg"
