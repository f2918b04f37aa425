"""HTML that survives Moodle: its filters, its wildcards and its Cloze fields."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape

from mechbank.exporters.document import Inline
from mechbank.exporters.figures.canvas import Picture
from mechbank.exporters.html import HtmlWriter
from mechbank.exporters.maths import dialects
from mechbank.exporters.maths.boxes import Box

# Brackets would become emoticons, braces wildcards or answer fields, and dollars or a backslash TeX.
_INERT = {ord(char): f"&#{ord(char)};" for char in "(){}$\\"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


@lru_cache(maxsize=4096)
def _inert(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text)).translate(_INERT)


@lru_cache(maxsize=4096)
def _on_one_line(box: Box) -> str | None:
    return dialects.html(box).translate(_INERT) if dialects.is_flat(box) else None


class MoodleHtml(HtmlWriter):
    """One for each text field, as each has attachments of its own. GIFT has none, so there pictures are embedded."""

    top_heading = 3
    table_attributes = ' class="table table-sm" style="width:auto"'

    def __init__(self, attach: bool, varying: Mapping[Picture, tuple[str, Sequence[Picture]]] | None = None) -> None:
        self.attach = attach
        self.varying = varying or {}
        self.files: dict[str, bytes] = {}

    def text(self, text: str) -> str:
        return _inert(text)

    def inline(self, piece: Inline) -> str:
        if isinstance(piece, str):
            return _inert(piece)
        return (isinstance(piece, Box) and _on_one_line(piece)) or super().inline(piece)

    def display(self, box: Box) -> str:
        return f"\\({escape(dialects.tex(box), quote=False)}\\)"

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
