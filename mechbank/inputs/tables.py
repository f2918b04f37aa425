"""Tables from CSV, TSV, XLSX, XLS and ODS files, with their columns found by header."""

from __future__ import annotations

import csv
import datetime
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from mechbank.inputs.errors import MechbankError
from mechbank.inputs.files import decode, read_bytes
from mechbank.inputs.names import header_key, tidy

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_HEADER_SEARCH_ROWS = 30
# Spreadsheet-safe CSV, ours and Moodle's, puts an apostrophe before text that could pass for a formula.
_FORMULA_GUARD = re.compile(r"^'(?=[-+=@])")

Headers = Mapping[str, Sequence[str]]
"""For each field, the headers that may name it."""


@dataclass(frozen=True)
class Table:
    source: str
    columns: dict[str, int]
    rows: list[tuple[int, list[str]]]
    """The rows under the header that are not empty, each with its number in the file."""
    width: int
    """Columns up to the last one that has a header."""

    def cell(self, row: Sequence[str], field: str) -> str:
        index = self.columns.get(field)
        return row[index] if index is not None and index < len(row) else ""

    def place(self, number: int, field: str) -> str:
        if field not in self.columns:
            return f"{self.source}, row {number}"
        return f"{self.source}, cell {_column_letters(self.columns[field])}{number}"


def read_tables(path: Path, headers: Headers, enough: Callable[[set[str]], bool], needs: str) -> list[Table]:
    """Every sheet of the file with a header row whose fields are `enough`; `needs` says what that takes."""
    data = read_bytes(path)
    fields = {header_key(header): field for field, spellings in headers.items() for header in spellings}
    if data.startswith(_WORKBOOK_MARKS):
        found = [_under_header(source, rows, fields, enough) for source, rows in _sheets(data, path)]
    else:
        text = decode(data, str(path))
        readings = (_under_header(str(path), _rows(text, mark, path), fields, enough) for mark in "\t;,|")
        # A wrong separator leaves the header in fewer known pieces than the right one does.
        found = [max(filter(None, readings), key=lambda table: (len(table.columns), table.width), default=None)]
    if tables := [table for table in found if table]:
        return tables
    raise MechbankError(f"no header row found in the first {_HEADER_SEARCH_ROWS} rows; {needs}", str(path))


def _rows(text: str, separator: str, path: Path) -> Iterator[Sequence[str]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        for row in reader:
            if any(cell.count("\n") > 1 and cell.count(separator) > 3 for cell in row):
                raise csv.Error("a quotation mark opened above is not closed, and swallows whole rows")
            yield row
    except csv.Error as error:
        raise MechbankError(f"not readable as CSV: {error}", f"{path}, line {reader.line_num}") from None


def _sheets(data: bytes, path: Path) -> list[tuple[str, list[list[str]]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except CalamineError as error:
        raise MechbankError(f"not readable as a spreadsheet ({error})", str(path)) from None
    return [
        (f"{path}, sheet '{name}'" if len(grids) > 1 else str(path), [list(map(_as_text, row)) for row in grid])
        for name, grid in grids.items()
    ]


def _as_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell.isoformat() if isinstance(cell, datetime.date) else str(cell)


def _under_header(
    source: str, grid: Iterable[Sequence[str]], fields: Mapping[str, str], enough: Callable[[set[str]], bool]
) -> Table | None:
    numbered = enumerate(grid, start=1)
    for number, header in numbered:
        named = [(fields[key], index) for index, cell in enumerate(header) if (key := header_key(tidy(cell))) in fields]
        columns = dict(reversed(named))
        if enough(set(columns)):
            cleaned = ((n, [_FORMULA_GUARD.sub("", tidy(cell)) for cell in row]) for n, row in numbered)
            repeat = [tidy(cell) for cell in header]
            width = max(index for index, cell in enumerate(repeat) if cell) + 1
            return Table(source, columns, [(n, row) for n, row in cleaned if any(row) and row != repeat], width)
        if number >= _HEADER_SEARCH_ROWS:
            break
    return None


def _column_letters(index: int) -> str:
    return (_column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
