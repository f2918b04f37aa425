"""Documents and tables as plain text, for the console."""

from __future__ import annotations

from collections.abc import Iterable

from mechbank.exporters.columns import aligned
from mechbank.exporters.document import (
    Block,
    Code,
    Heading,
    Line,
    Paragraph,
    SolutionStep,
    Strong,
    Table,
    Together,
)
from mechbank.typesetting import dialects
from mechbank.typesetting.boxes import Box


def plain_line(line: Line) -> str:
    texts = (dialects.plain(p) if isinstance(p, Box) else p.text if isinstance(p, Strong | Code) else p for p in line)
    return "".join(text for text in texts if isinstance(text, str))


def plain_text(blocks: Iterable[Block]) -> str:
    return "\n".join(filter(None, map(_block, blocks))).strip("\n")


def _block(block: Block) -> str:
    match block:
        case Heading(line, level):
            text = plain_line(line)
            return f"\n{text}\n{'=-'[level > 2] * len(text)}" if level < 4 else f"\n{text}"
        case Paragraph(line):
            return plain_line(line)
        case SolutionStep(label, lines):
            heading = [f"  {plain_line(label)}"] if label else []
            return "\n".join([*heading, *(f"    {dialects.plain(line)}" for line in lines)])
        case Table(header, rows):
            return aligned([header, *([plain_line(cell) for cell in row] for row in rows)])
        case Together(blocks):
            return "\n".join(filter(None, map(_block, blocks)))
    return ""
