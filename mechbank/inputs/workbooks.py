"""The sheets of XLSX, XLS and ODS files, as text."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from typing import Any

from mechbank.inputs.apart import read_apart
from mechbank.inputs.archives import MAX_UNPACKED_BYTES, opened_zip, unpack
from mechbank.inputs.notices import NoticeError, NoticeLimitError, notice
from mechbank.inputs.xls import outlines

MAX_CELLS = 10_000_000
"""From A1 to the last filled cell: the reader allocates that whole rectangle."""
MAX_SECONDS = 120
MAX_MEMORY = 4 * 2**30

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)([0-9]{1,12})["'][^<>]*(?<!/)>""")
_UNCALCULATED = re.compile(rb'<c (r="[A-Z]+[0-9]+")(?: s="[0-9]+")?><f>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)((?:\s[^<>]*)?/?)>")
_ODS_ERROR = re.compile(rb"""<table:table-cell\s[^<>]*calcext:value-type="error"[^<>]*>""")
_ODS_VALUE = re.compile(rb'\soffice:(?:string-value|value|value-type)="[^"]*"')
_ODS_REPEAT = re.compile(rb"""number-(?:rows|columns)-repeated=["']([0-9]{1,18})""")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def read_sheets(data: bytes, place: str) -> dict[str, list[list[str]]]:
    if data.startswith(_ZIP):
        data = _checked(data, place)
    return read_apart(_sheets, data, place, MAX_SECONDS, MAX_MEMORY)


def _sheets(data: bytes, place: str) -> dict[str, list[list[str]]]:
    from python_calamine import CalamineWorkbook

    errors = _xls_errors(data, place) if data.startswith(_OLE) else {}
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = enumerate(book.sheet_names)
        return {name: _rows(book.get_sheet_by_name(name), errors.get(index, {})) for index, name in sheets}
    except (KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic in the reader's Rust code is no Exception
        raise NoticeError(notice("not_a_workbook", place, read=str(error))) from None


def _xls_errors(data: bytes, place: str) -> dict[int, dict[tuple[int, int], str]]:
    """The error cells of each sheet, if the workbook is within the limit."""
    sheets = outlines(data, place)
    _require_few_cells(sum(sheet.rows * sheet.columns for sheet in sheets), place)
    return {index: sheet.errors for index, sheet in enumerate(sheets)}


def _require_few_cells(cells: int, place: str) -> None:
    if cells > MAX_CELLS:
        raise NoticeLimitError(notice("too_many_cells", place, limit=MAX_CELLS))


def _rows(sheet: Any, errors: dict[tuple[int, int], str]) -> list[list[str]]:
    rows = [list(map(_as_text, row)) for row in sheet.to_python(skip_empty_area=False)]
    for (number, column), error in errors.items():
        rows[number][column] = error
    # A name merged down beside several answers belongs to each of them.
    for (top, left), (bottom, right) in getattr(sheet, "merged_cell_ranges", None) or ():
        if left == right and top < len(rows) and left < len(rows[top]):
            for row in rows[top + 1 : bottom + 1]:
                row[left] = rows[top][left]
    return rows


def _as_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell.isoformat() if isinstance(cell, datetime.date) else str(cell)


def _checked(data: bytes, place: str) -> bytes:
    """The workbook, if it is within the limits; rewritten where it has cells that the reader would take for empty."""
    with opened_zip(data, place) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise NoticeLimitError(notice("unpacks_too_large", place, megabytes=MAX_UNPACKED_BYTES // 2**20))
        parts = {member.filename: unpack(archive, member, place) for member in archive.infolist()}
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise NoticeError(notice("password", place))
    cells = sum((_ods_cells if name == "content.xml" else _xlsx_cells)(xml) for name, xml in parts.items())
    _require_few_cells(cells, place)
    shown = {name: _failures_as_text(xml) for name, xml in parts.items() if name.startswith("xl/worksheets/")}
    if "content.xml" in parts:
        shown["content.xml"] = _ODS_ERROR.sub(_as_text_cell, parts["content.xml"])
    if all(xml == parts[name] for name, xml in shown.items()):
        return data
    rewritten = io.BytesIO()
    with zipfile.ZipFile(rewritten, "w") as archive:
        for name, xml in (parts | shown).items():
            archive.writestr(name, xml)
    return rewritten.getvalue()


def _failures_as_text(xml: bytes) -> bytes:
    """#DIV/0!, and a formula that was never calculated, are answers that the teacher should hear of."""
    xml = _UNCALCULATED.sub(rb'<c \1 t="str"><v>=\2</v></c>', xml) if b"</f>" in xml else xml
    return xml.replace(b' t="e">', b' t="str">')


def _as_text_cell(tag: re.Match[bytes]) -> bytes:
    """An error cell of ODS states an empty value or 0, and shows the error only as its text."""
    return _ODS_VALUE.sub(b"", tag[0]).replace(b'calcext:value-type="error"', b'office:value-type="string"')


def _xlsx_cells(xml: bytes) -> int:
    columns, rows = {b"A"}, 0
    for cell in _FILLED_CELL.finditer(xml):
        columns.add(cell[1])
        rows = max(rows, int(cell[2]))
    return rows * max(sum((letter - 64) * 26**n for n, letter in enumerate(c.upper()[:8][::-1])) for c in columns)


def _ods_cells(xml: bytes) -> int:
    total = rows = columns = last_row = last_column = 0
    for tag in _ODS_TAG.finditer(xml):
        repeat = int(found[1]) if (found := _ODS_REPEAT.search(tag[2])) else 1
        if tag[1] == b"table":
            total, rows, last_row, last_column = total + last_row * last_column, 0, 0, 0
        elif tag[1] == b"table-row":
            rows, columns = rows + repeat, 0
        else:
            columns += repeat
            if b"value" in tag[2] or not tag[2].endswith(b"/"):
                last_row, last_column = rows, max(last_column, columns)
    return total + last_row * last_column
