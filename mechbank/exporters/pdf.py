"""Documents as PDF, through Typst and its embedded fonts."""

from __future__ import annotations

import json
import re
import threading
from collections.abc import Sequence
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from mechbank.drawing.canvas import Picture
from mechbank.exporters.document import (
    Block,
    Chapter,
    Code,
    Figures,
    Heading,
    Inline,
    Line,
    Paragraph,
    SolutionStep,
    Strong,
    Table,
    Together,
)
from mechbank.language import Language
from mechbank.typesetting import dialects
from mechbank.typesetting.boxes import Box, Digits, Row, Sign, Symbol, Word

_MM_A_PIXEL = 0.24
_TALLEST_TOGETHER = 170
"""Of a page's 270 mm. What is taller must be free to break, or it could run off the page and be lost."""
_RANGE = re.compile(r"([0-9,.]+…[0-9,.]*[0-9])")
_LONG_DOCUMENT = 150
"""In blocks: about five pages of a worked solution."""
_one_at_a_time = threading.Lock()
"""The app's threads share the one compiler."""


def pdf(title: str, chapters: Sequence[Chapter], lang: Language) -> bytes:
    data = _encoded(title, chapters, lang)
    with _one_at_a_time:
        document = _compiled(data)
        # Typst keeps what it laid out in its last ten runs: for a large class's files, gigabytes. Empty runs clear it.
        for _ in range(11 if _is_long(chapters) else 4):
            _compiled(_encoded("", [], "en"))
    return document


def _is_long(chapters: Sequence[Chapter]) -> bool:
    return len(chapters) > 1 or any(len(chapter.blocks) > _LONG_DOCUMENT for chapter in chapters)


def _encoded(title: str, chapters: Sequence[Chapter], lang: Language) -> str:
    encoder = _Encoder()
    data = {
        "title": title,
        "lang": lang,
        "chapters": [
            {"title": c.title, "blocks": list(map(encoder.block, c.blocks)), "starts_sheet": c.starts_sheet}
            for c in chapters
        ],
        "pictures": [{"svg": p.svg, "width": p.width, "height": p.height, "alt": p.alt} for p in encoder.pictures],
    }
    return json.dumps(data, ensure_ascii=False)


def _compiled(data: str) -> bytes:
    return bytes(_compiler().compile(format="pdf", sys_inputs={"data": data}, pdf_tags=False))


@cache
def _compiler() -> Any:
    import typst

    return typst.Compiler(Path(__file__).with_name("page.typ"), ignore_system_fonts=True)


def _rough_height(block: Block) -> float:
    """In mm. Having Typst measure a block would lay it out twice, which doubles the time of a class's sheets."""

    def of_line(line: Line) -> float:
        letters = sum(len(piece) if isinstance(piece, str) else 12 for piece in line)
        pictures = sum(piece.height * _MM_A_PIXEL for piece in line if isinstance(piece, Picture))
        return 5 + letters / 20 + 3 * line.count("\n") + pictures

    match block:
        case Heading(line) | Paragraph(line):
            return of_line(line)
        case SolutionStep(label, lines):
            return of_line(label) + 15 * len(lines)
        case Figures(pictures):
            heights = [picture.height * _MM_A_PIXEL for picture in pictures]
            return sum(sorted(heights, reverse=True)[: (len(heights) + 1) // 2])
        case Table(_, rows):
            return sum(max(map(of_line, row), default=0) for row in rows)
        case Together(blocks):
            return sum(map(_rough_height, blocks))


def _is_plain(box: Box) -> bool:
    if isinstance(box, Row):
        return all(map(_is_plain, box.items))
    return isinstance(box, Symbol | Digits | Sign | Word)


def _joined_runs(box: Box) -> list[dialects.Run]:
    """Typst's time goes by the number of pieces, so neighbours in one style are made one. No space breaks a line."""
    styles = groupby(dialects.runs(box), key=lambda run: (run.italic, run.level))
    return [dialects.Run("".join(run.text for run in runs).replace(" ", "\u00a0"), *style) for style, runs in styles]


class _Encoder:
    def __init__(self) -> None:
        self.pictures: dict[Picture, int] = {}

    def block(self, block: Block) -> dict[str, Any]:
        match block:
            case Heading(line, level):
                return {"kind": "heading", "line": self.line(line), "level": level}
            case Paragraph(line, small):
                pieces = self.small_line(line) if small else self.line(line)
                return {"kind": "paragraph", "line": pieces, "small": small}
            case SolutionStep(label, lines):
                return {"kind": "working", "label": self.line(label), "lines": list(map(dialects.typst, lines))}
            case Figures(pictures, captions, small):
                numbers = list(map(self.picture, pictures))
                return {"kind": "figures", "pictures": numbers, "captions": captions, "small": small}
            case Table(header, rows, widths, dense):
                cell = self.small_line if dense else self.line
                return {
                    "kind": "table",
                    "header": header,
                    "rows": [list(map(cell, row)) for row in rows],
                    "widths": widths or [0] * len(header or rows[0]),
                    "dense": dense,
                }
            case Together(blocks):
                breakable = _rough_height(block) > _TALLEST_TOGETHER
                return {"kind": "together", "blocks": list(map(self.block, blocks)), "breakable": breakable}

    def line(self, line: Line) -> list[Any]:
        pieces: list[Any] = []
        for piece in line:
            if isinstance(piece, str) and "…" in piece:
                # A range stays on one line. A rule in Typst that searched all the text would cost a fifth of the time.
                texts = enumerate(_RANGE.split(piece))
                pieces += [{"unbroken": text} if index % 2 else text for index, text in texts]
            else:
                pieces.append(self.inline(piece))
        return pieces

    def small_line(self, line: Line) -> list[Any]:
        """Symbols and numbers are set as text, which Typst does several times as fast as mathematics."""
        pieces: list[Any] = []
        for piece in line:
            if isinstance(piece, Box) and _is_plain(piece):
                pieces.append({"runs": _joined_runs(piece)})
            else:
                pieces += self.line([piece])
        return pieces

    def inline(self, piece: Inline) -> Any:
        match piece:
            case Box():
                return {"maths": dialects.typst(piece)}
            case Strong(text):
                return {"strong": text}
            case Code(text):
                return {"code": text}
            case Picture():
                return {"picture": self.picture(piece)}
            case str():
                return piece
        raise TypeError(piece)

    def picture(self, picture: Picture) -> int:
        return self.pictures.setdefault(picture, len(self.pictures))
