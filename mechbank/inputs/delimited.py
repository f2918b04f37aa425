"""Rows of CSV and TSV text. A stray quotation mark costs its own row, and not the rows after it."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence

SEPARATORS = "\t;,|"
BROKEN = None
"""Stands for a row whose quotation marks do not pair up."""


def split_lines(text: str) -> list[str]:
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    lines = text.split("\n")
    # A first line "sep=;" tells Excel the separator, and is no row.
    if re.fullmatch(r'(?i)"?sep=[;,|\t]"?[;,]*', lines[0]):
        lines[0] = ""
    # Text copied from a chat keeps its code fence.
    return ["" if line.startswith("```") else line for line in lines] if "```" in text else lines


def delimited_rows(lines: Sequence[str], separator: str) -> Iterator[list[str] | None]:
    index, count = 0, len(lines)
    while index < count:
        line = lines[index]
        if '"' not in line:
            yield line.split(separator)
            index += 1
        else:
            row, used = _quoted_row(lines, index, separator)
            yield row
            index += used


def _quoted_row(lines: Sequence[str], start: int, separator: str) -> tuple[list[str] | None, int]:
    """The row that starts on this line, and how many lines it takes."""
    following = (lines[index] + "\n" for index in range(start, len(lines)))
    # Strict reading refuses a space after a closing mark, which is harmless where the marks pair up within the line.
    is_open = lines[start].count('"') % 2 == 1
    reader = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=is_open)
    try:
        row = next(reader)
    except csv.Error:
        return BROKEN, 1
    if reader.line_num > 1 and _are_rows(lines[start : start + reader.line_num], separator, len(row)):
        return BROKEN, 1
    return row, reader.line_num


def _are_rows(lines: Sequence[str], separator: str, width: int) -> bool:
    """Whether two stray marks have joined lines that are each a whole row."""
    return width > 1 and all(line.count(separator) >= width - 1 for line in lines if line)
