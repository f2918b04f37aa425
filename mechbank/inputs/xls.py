"""What the reader of workbooks does not say of an XLS file: how far its cells reach, and which hold errors."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

from mechbank.inputs.compound import DAMAGE, CompoundFile
from mechbank.inputs.notices import NoticeError, notice

_BEGIN, _END, _SHEET, _PASSWORD = 0x0809, 0x000A, 0x0085, 0x002F
_FORMULA, _FLAG_OR_ERROR, _SEVERAL_NUMBERS = 0x0006, 0x0205, 0x00BD
_CELLS = {_FORMULA, _FLAG_OR_ERROR, _SEVERAL_NUMBERS, 0x0203, 0x0204, 0x027E, 0x00FD, 0x00D6}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


@dataclass
class Outline:
    """Of one sheet."""

    rows: int = 0
    columns: int = 0
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    """By row and column, from 0."""


def outlines(data: bytes, place: str) -> list[Outline]:
    """For each sheet, in the workbook's order."""
    try:
        file = CompoundFile(data)
        if "EncryptedPackage" in file:
            raise NoticeError(notice("password", place))
        name = next((name for name in ("Workbook", "Book") if name in file), None)
        if name is None:
            raise NoticeError(notice("workbook_without_sheets", place))
        stream = file.stream(name)
        starts = []
        for kind, body in _records(stream, 0):
            if kind == _PASSWORD:
                raise NoticeError(notice("password", place))
            if kind == _SHEET:
                starts.append(int.from_bytes(body[:4], "little"))
        return [_outline(stream, start) for start in starts]
    except DAMAGE:
        raise NoticeError(notice("damaged", place)) from None


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """To the end of the sheet. A chart inside it has a beginning and an end of its own."""
    depth = 0
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if kind == _END and depth <= 0:
            return
        if depth <= 1:
            yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _outline(stream: bytes, start: int) -> Outline:
    outline = Outline()
    for kind, body in _records(stream, start):
        if kind not in _CELLS:
            continue
        row, column = struct.unpack_from("<HH", body)
        if kind == _SEVERAL_NUMBERS:
            column = int.from_bytes(body[-2:], "little")
        elif kind == _FLAG_OR_ERROR and body[7:8] == b"\x01":
            outline.errors[row, column] = _ERRORS.get(body[6], "#N/A")
        elif kind == _FORMULA and body[12:14] == b"\xff\xff" and body[6] == 2:
            outline.errors[row, column] = _ERRORS.get(body[8], "#N/A")
        outline.rows = max(outline.rows, row + 1)
        outline.columns = max(outline.columns, column + 1)
    return outline
